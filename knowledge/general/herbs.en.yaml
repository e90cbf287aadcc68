---
title: Growing kitchen herbs
language: en
category: general
tags: [herbs, basil, rosemary, thyme, mint, parsley, chives, coriander, drying]
expertise_level: [beginner]
applicable_phases: []
chunks:
  - id: basil
    title: Keeping supermarket basil alive
    content: |
      Supermarket basil dies quickly because 20 or more seedlings are crammed into one small pot. Split the
      root ball into 3-4 clumps on the day you buy it, and plant each in 1-2 litres of rich potting mix. Keep
      basil at 20-25 °C in a bright window, and put it outdoors only when nights stay above 12 °C. Water from
      below in the morning when the surface is dry, and drain the saucer after 15 minutes. Harvest whole shoot
      tips just above a leaf pair, because plucking single leaves stops basil from branching. Pinch out flower
      buds and feed every 2 weeks. Black leaf patches usually mean cold, while dark, collapsing stems mean rot
      from wet soil.
    questions:
      - Why does my supermarket basil always die?
      - How do I pick basil so it keeps growing?
      - black patches on basil leaves
      - Should I split up a shop-bought pot of basil?
      - When is it warm enough for basil outside?
      - basil stems going dark and collapsing
      - How do I care for basil?
      - How do I keep basil alive?
      - How should I water basil?
      - basil care
      - My grocery store basil keels over after a week
      - I keep plucking leaves and my basil is just bare sticks
      - Should I pinch off basil flowers?
      - How often does basil need feeding?
    metadata:
      topic: basil_care
      species: [Ocimum basilicum]
  - id: mediterranean-herbs
    title: Rosemary, thyme, sage and oregano
    content: |
      Rosemary, thyme, sage and oregano need at least 6 hours of sun and lean, fast-draining soil, and they do
      better outdoors than in a kitchen. Mix 30 % grit or pumice into their potting compost, and water when the
      top 3 cm are dry. Feed only 1-2 times a season, because rich soil gives soft growth with little aroma. Cut
      the plants back by a third in spring, staying above the bare wood. Overwinter potted rosemary bright at
      5-10 °C, and never let its root ball dry out completely. Rosemary with brown, falling needles has either
      dried out or rotted, so feel the soil before watering. Thyme, sage and oregano can stay outside if
      protected from winter wet. Oregano is mildly toxic to cats and dogs.
    questions:
      - My rosemary is going brown and dropping needles
      - What soil do thyme and sage like?
      - How do I get potted rosemary through the winter?
      - When do I cut back sage and oregano?
      - My thyme grows soft and has hardly any scent
      - how often to water and feed Mediterranean herbs
      - How do I care for rosemary?
      - How do I grow thyme?
      - What do sage and oregano need?
      - Mediterranean herbs
      - My rosemary looks like a dead Christmas tree
      - The Italian pizza herbs sulk in my kitchen, are they better outside?
      - Can thyme and sage stay outdoors all winter?
      - Is oregano toxic to cats and dogs?
    metadata:
      topic: mediterranean_herbs
      species: [Salvia rosmarinus, Thymus vulgaris, Salvia officinalis, Origanum vulgare]
  - id: mint-and-lemon-balm
    title: "Mint and lemon balm: vigorous and thirsty"
    content: |
      Mint spreads through a bed by underground runners, so grow it alone in a pot of at least 10 litres. Give
      mint and lemon balm sun or partial shade, evenly moist soil and a feed every 4 weeks in summer. Cut both
      down to 5-10 cm as flowering begins, which brings tender new leaves and stops lemon balm from seeding
      everywhere. Divide potted mint every 1-2 years in spring, when the centre goes bare. Orange pustules under
      the leaves are mint rust, so cut all stems to the ground and bin them. Mint dies back in winter and
      sprouts again in spring, so leave the pot outside in a sheltered place. Mint is mildly toxic to cats and
      dogs.
    questions:
      - How do I stop mint taking over the bed?
      - orange spots under mint leaves
      - My potted mint has gone bare in the middle
      - Will mint come back after winter?
      - Lemon balm is seeding itself everywhere
      - when to cut mint down for fresh leaves
      - How do I grow mint?
      - How do I care for lemon balm?
      - Should mint be kept in a pot?
      - mint care
      - My peppermint is popping up all over the yard
      - My mojito herb has rusty dots on the back of its leaves
      - How big a pot does mint need?
      - How often should I feed mint and lemon balm?
    metadata:
      topic: mint_care
      species: [Mentha spicata, Mentha x piperita, Melissa officinalis]
  - id: parsley-and-chives
    title: Parsley and chives
    content: |
      Parsley and chives like rich, evenly moist soil in sun or partial shade, in pots at least 20 cm deep.
      Parsley takes 3-4 weeks to germinate, so keep the seed moist and be patient. Harvest the outer parsley
      stalks at the base and leave the heart to regrow. Parsley that yellows and stalls usually has wet or
      diseased roots, so resow in fresh soil and wait 4 years before reusing the spot. Replace parsley when it
      flowers in its second year, and do not eat the seeds, which are rich in the toxic oil apiol. Cut chives
      2-3 cm above the soil, feed every 3-4 weeks and divide the clump every 3 years. Chive flowers are edible.
      Keep cats and dogs away: chives can poison them seriously, and parsley is mildly toxic to them.
    questions:
      - My parsley is turning yellow and not growing
      - How do I cut chives so they regrow?
      - Can you eat chive flowers?
      - Parsley is flowering in its second year, what now?
      - Which parsley stalks should I pick first?
      - how to look after chives in a pot
      - How do I grow parsley?
      - How do I care for chives?
      - How do I harvest parsley?
      - parsley chives care
      - My parsley just sits there looking pale and sickly
      - My chives have purple pompoms, can they go in a salad?
      - How often should I divide a clump of chives?
      - Are parsley seeds safe to eat?
    metadata:
      topic: parsley_chives_care
      species: [Petroselinum crispum, Allium schoenoprasum]
  - id: coriander-and-dill
    title: Coriander and dill run to flower
    content: |
      Coriander (cilantro) and dill are short-lived annuals that flower after 6-8 weeks, and sooner in heat or
      drought. A tall stem with finer, feathery leaves shows that the plant is bolting, and cutting the stem
      delays the end only briefly. Sow a small batch every 3 weeks from April to August for a steady supply.
      Sow 1 cm deep straight into the bed or a pot 20 cm deep, because the taproots resent transplanting. Keep
      the soil moist, and give coriander afternoon shade above 25 °C. Start picking leaves when the plants are
      15 cm tall. Let bolted plants flower for hoverflies, then collect the brown seeds as a spice.
    questions:
      - Why does my cilantro flower so quickly?
      - coriander has a tall stem with feathery leaves
      - How do I have fresh dill all summer?
      - Can I transplant dill or should I sow it direct?
      - collecting coriander seeds for spice
      - Can I stop dill from bolting?
      - How do I grow cilantro?
      - How do I care for dill?
      - Why is my coriander bolting?
      - cilantro bolting
      - My cilantro shot up and now looks like a different plant
      - My dill is all blossoms and no leaves after two months
      - How deep do I sow dill and coriander?
      - When can I start picking coriander leaves?
    metadata:
      topic: herb_bolting
      species: [Coriandrum sativum, Anethum graveolens]
  - id: herbs-indoors
    title: Herbs on the windowsill, also in winter
    content: |
      Herbs indoors fail mostly from lack of light, because they need 5-6 hours of sun and a kitchen counter
      gives far less. Put herbs directly at a south or west window, each in its own pot with a drainage hole.
      From October to March, add a grow lamp for 14 hours a day at a PPFD of 200-400 µmol/m²/s. Keep basil at
      20-25 °C, but parsley, chives and mint cooler at 15-18 °C. Do not plant thirsty basil together with
      drought-loving rosemary. Without a lamp, grow cress or microgreens, which are ready in 7-14 days. Rinse
      aphids off with water, and use only sprays approved for edible herbs, observing the waiting period on
      the label.
    questions:
      - Why do my kitchen herbs keep dying?
      - Can I grow herbs on the windowsill in winter?
      - Do indoor herbs need a grow light?
      - Can basil and rosemary share one pot?
      - What can I grow to eat indoors in winter without a lamp?
      - greenfly on my windowsill herbs, what's safe to use
      - How do I grow herbs indoors?
      - Where should indoor herbs stand?
      - How much light do kitchen herbs need?
      - windowsill herbs
      - I want fresh seasonings in my apartment all year
      - The little herb pots on my countertop go thin and floppy
      - What temperature do parsley, chives and mint like indoors?
      - How many hours should a lamp run over herbs?
    metadata:
      topic: indoor_herbs
  - id: harvesting-and-preserving
    title: Harvesting, drying and freezing herbs
    content: |
      Herbs have the most aroma shortly before they flower, picked on a dry morning after the dew has gone.
      Take no more than a third of a plant at once. Dry thyme, oregano, sage, rosemary and mint in small
      bunches in an airy, dark place for 1-2 weeks, or in a dehydrator at 35 °C. Once the leaves crumble,
      store them in dark, airtight jars for up to 12 months, and discard any that go mouldy. Freeze basil,
      parsley, chives, dill and coriander chopped in ice cube trays, because drying destroys their flavour.
      Keep fresh herbs or garlic in oil refrigerated and use them within 3 days, since botulism bacteria can
      grow in the oil.
    questions:
      - What's the best way to preserve a glut of herbs?
      - Can I freeze dill and parsley in ice cube trays?
      - Is homemade herb or garlic oil safe to keep?
      - When do herbs have the most aroma?
      - How long do dried herbs last in a jar?
      - which herbs to dry and which to freeze
      - How do I preserve herbs?
      - Can I freeze fresh herbs?
      - How should I store homegrown herbs?
      - freezing herbs
      - I have way more basil than I can use, how do I save it?
      - I want to make my own jars of seasoning for winter
      - How do I know herbs are dry enough to store?
      - How many days does herb oil keep in the fridge?
    metadata:
      topic: herb_preservation
