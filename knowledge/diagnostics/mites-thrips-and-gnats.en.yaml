---
title: "Spider mites, thrips and fungus gnats"
language: en
category: diagnostics
tags: [spider mites, thrips, fungus gnats, broad mites, webbing, small flies]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: spider-mite-signs
    title: "Spider mites: pale speckles and fine webs"
    content: |
      Spider mites cause countless tiny pale dots on the leaves and, in a heavy attack, fine webs between
      leaves and stems. The mites are about 0.5 mm long, yellowish-green or red, and live on the leaf
      undersides. Mist the plant to make the webbing visible, or tap a leaf over white paper and watch for
      crawling specks. Thrips differ by leaving silvery patches with black droppings and no webs. Warm, dry
      air favours spider mites, and at 30 °C a generation takes only about 7 days. Check calatheas, alocasias,
      palms, ivy, cucumbers and beans especially often in the heating season and in hot summers. Isolate an
      infested plant and shower it the same day, because speckled leaves soon turn bronze and fall.
    questions:
      - fine webs between the leaves and stems
      - How do I know if it has spider mites?
      - Leaves are covered in tiny pale dots
      - tiny red specks crawling under my alocasia leaves
      - What do spider mites look like?
      - Which plants are most prone to spider mites in dry air?
      - Are these spider mites?
      - Why are there webs on my plant?
      - What does spider mite damage look like?
      - spider mite symptoms
      - My ivy has cobwebs with moving dust in them
      - The leaves look sandblasted, with teeny spiders underneath
      - Does misting make spider mite webs visible?
      - How fast do spider mites multiply in the heat?
    metadata:
      topic: spider_mites
      remedy: spider-mite-control
  - id: spider-mite-control
    title: "Getting rid of spider mites"
    content: |
      Getting rid of spider mites takes repeated treatment, because their eggs survive a single wash or spray.
      Remove heavily webbed leaves and shower the undersides of the rest with lukewarm water. Spray a rapeseed
      oil product or insecticidal soap on both leaf sides 3 times at intervals of 5-7 days. Raise the humidity
      to about 60 %, keep the plant below 25 °C and avoid drought to slow the mites down. For many plants or
      crops close to harvest, release the predatory mite Phytoseiulus persimilis, which works best at 20-27 °C
      and above 60 % humidity. Avoid general insecticides, since many kill the predators and spare the spider
      mites. Watch the new leaves for 3-4 weeks, as old speckles never disappear. After spraying a food crop,
      observe the waiting period on the label before you harvest.
    questions:
      - How do I get rid of spider mites?
      - Spider mites came back after I washed it
      - best spray for red spider mite
      - What conditions does Phytoseiulus need to work?
      - How can I kill the web-spinning mites close to harvest?
      - Does raising humidity slow down spider mites?
      - What kills spider mites?
      - How do I treat spider mites?
      - What works against red spider?
      - spider mite treatment
      - I want those teeny web-making bugs off my plant for good
      - Can I use canola oil spray on the tiny spiders under my leaves?
      - Why do general insecticides fail on spider mites?
      - Will speckled leaves recover once the spider mites are gone?
    metadata:
      topic: spider_mites
  - id: thrips-signs
    title: "Thrips: silvery streaks with tiny black dots"
    content: |
      Thrips leave silvery or grey streaks on leaves, dotted with tiny black droppings. Adult thrips, also
      called thunderflies, are slim brown or black insects of 1-2 mm, and their larvae are pale yellow and
      wingless. New leaves may open scarred or deformed, and petals develop pale flecks. Monsteras,
      philodendrons, peppers, cucumbers and onions are frequent hosts. Spider mite damage is finer and comes
      with webbing, and springtails jump about on the soil instead of living on leaves. Tap leaves and flowers
      over white paper and hang a blue sticky card to confirm thrips. Check every plant in the room over the
      next 2 weeks, because adult thrips fly and can carry plant viruses.
    questions:
      - silvery streaks with tiny black dots on the leaves
      - What do thrips look like?
      - Slim little black insects on my monstera
      - How can I confirm it's thrips and not something else?
      - tiny pale yellow larvae crawling on the leaves
      - Can thunderflies spread to my other plants?
      - Does my plant have thrips?
      - How do I identify thrips damage?
      - Why do the leaves have silver patches?
      - thrips symptoms
      - Bugs like tiny splinters are walking on my philodendron
      - The leaves look scraped and shiny with pepper-like specks
      - Can thrips carry plant viruses?
      - Which plants do thrips attack most?
    metadata:
      topic: thrips
      remedy: thrips-control
  - id: thrips-control
    title: "Getting rid of thrips"
    content: |
      Controlling thrips takes 4-6 weeks, because their eggs lie inside the leaf and many pupate in the soil,
      out of reach of sprays. Isolate the plant, cut off flowers and badly scarred leaves, and shower it
      thoroughly. Spray insecticidal soap or a neem product approved for the plant every 5-7 days, as often as
      the label allows, and wet the undersides and folded new leaves. Alternatively, hang sachets of the
      predatory mite Amblyseius cucumeris, which eats young thrips larvae, and renew them after 4 weeks. Water
      in Steinernema feltiae nematodes against the stages in the soil. Do not spray once predatory mites are on
      the plant. End the treatment when blue sticky cards and new leaves have stayed clean for 3-4 weeks. After
      spraying a food crop, observe the waiting period on the label before you harvest.
    questions:
      - How do I get rid of thrips?
      - Why do thrips keep coming back after spraying?
      - How long does thrips treatment take?
      - using Amblyseius cucumeris sachets
      - Do I need to treat the soil for thrips too?
      - When can I be sure the thrips are gone?
      - What kills thrips?
      - How do I treat a thrips infestation?
      - What is the best spray for thrips?
      - thrips treatment
      - I want the skinny little bugs that turn leaves silver gone
      - How do I wipe out thunderbugs on my houseplants?
      - Can I spray for thrips while predatory mites are on the plant?
      - Should I cut off the flowers when treating thrips?
    metadata:
      topic: thrips
  - id: fungus-gnat-signs
    title: "Fungus gnats: small black flies around the potting soil"
    content: |
      Small black flies that run over potting soil and flutter up when you water are fungus gnats, also called
      sciarid flies. The adults are 2-4 mm long, do not bite and are harmless to people and pets. Their glassy
      larvae, about 5 mm long with a black head, live in damp soil and eat fungi and fine roots. Established
      plants are rarely harmed, but seedlings and cuttings can die. Fruit flies differ by being plump and
      brownish and by gathering on fruit. Put a yellow sticky card in each pot to find the source, and let the
      top 3 cm of soil dry between waterings. Keep bags of potting mix closed, and keep coffee grounds and tea
      leaves out of pots because they feed the larvae.
    questions:
      - little black flies around my plant pots
      - Are these fruit flies or fungus gnats?
      - Do sciarid flies bite or harm plants?
      - see-through worms with black heads in the soil
      - Tiny flies flutter up whenever I water it
      - How do I find which pot the gnats are coming from?
      - What are these tiny flies on my plants?
      - Do I have fungus gnats?
      - Where do fungus gnats come from?
      - fungus gnats
      - My apartment is full of mini mosquitoes that live in the dirt
      - Annoying black midges run around on my planters
      - Can fungus gnat larvae kill seedlings and cuttings?
      - Do coffee grounds in pots feed fungus gnats?
    metadata:
      topic: fungus_gnats
      remedy: fungus-gnat-control
  - id: fungus-gnat-control
    title: "Getting rid of fungus gnats"
    content: |
      To get rid of fungus gnats, kill the larvae in the soil and trap the adult flies at the same time. Water
      all pots with Steinernema feltiae nematodes, keep the soil slightly moist at 12-25 °C and repeat after 2
      weeks. A product with Bacillus thuringiensis israelensis (Bti), applied every 7 days for 3-4 weeks, is
      an alternative where it is approved. Set yellow sticky cards at soil level to catch the egg-laying
      adults. Once the treatment is over, water from below and let the top 3 cm of soil dry, or cover the
      surface with 1 cm of fine grit. Allow about 4 weeks, one full generation, for the flies to disappear.
      Matches stuck in the soil and cinnamon are not reliable remedies.
    questions:
      - How do I get rid of fungus gnats?
      - what kills gnat larvae in the soil
      - Nematodes or Bti for soil flies?
      - Do matches in the soil work against little flies?
      - Will a layer of grit stop the gnats?
      - How long until the flies disappear after treatment?
      - What works against fungus gnats?
      - How do I kill flies in potting soil?
      - How do I stop gnats coming back?
      - fungus gnat treatment
      - I want the pesky black bugs flying out of my planters gone
      - What can I pour on the dirt to wipe out those little midges?
      - When do I repeat nematodes for fungus gnats?
      - Does bottom watering keep fungus gnats away?
    metadata:
      topic: fungus_gnats
  - id: broad-and-russet-mites
    title: "Broad mites and russet mites: damage without visible pests"
    content: |
      Hard, twisted shoot tips or bronzed stems with no visible pest can be the work of broad mites or russet
      mites, which are only about 0.2 mm long. Broad and cyclamen mites cripple the new growth of peppers,
      begonias, African violets and strawberries. Russet mites turn tomato stems rusty brown and dry the leaves
      from the bottom up. Neither group spins webs, so confirm them at 30-60x magnification before blaming a
      virus or a deficiency. Bag and discard badly affected plants, and take no cuttings from them. Release the
      predatory mite Amblyseius swirskii against broad mites at temperatures above 20 °C. Against russet mites,
      use a sulphur product approved for the crop, but never within 4 weeks of an oil spray. After spraying a
      food crop, observe the waiting period on the label before you harvest.
    questions:
      - Hard twisted shoot tips but I can't see any pest
      - Tomato stems turning rusty bronze from the bottom up
      - How do I treat broad mites?
      - cyclamen mites crippling my African violet
      - What magnification do I need to see russet mites?
      - Are there mites too small to see that make no webs?
      - Does my plant have broad mites?
      - How do I get rid of russet mites?
      - What does cyclamen mite damage look like?
      - broad mites
      - Something invisible is making my begonia's tips stiff and gnarled
      - My tomato stalks look suntanned and the leaves are drying, but I see no bugs
      - Can I take cuttings from a plant with broad mites?
      - Does sulfur work against russet mites?
    metadata:
      topic: broad_mites
