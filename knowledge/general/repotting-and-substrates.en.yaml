---
title: Repotting and potting mixes
language: en
category: general
tags: [repotting, root-bound, potting mix, substrate, perlite, coco, leca, pot size]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: when-to-repot
    title: When a plant needs a bigger pot
    content: |
      Repot when roots circle densely inside the pot, push the plant upward or dry the soil within 1-2 days. A
      single root poking out of the drainage hole does not prove a plant is root-bound, so slide the root ball
      out and look. Young houseplants usually need repotting every 1-2 years and older ones every 3-4 years.
      Repot between March and June, when roots regrow fastest. Avoid repotting in winter or during flowering,
      unless the roots are rotting or the soil smells bad. Choose a pot with drainage holes that is only 2-4
      cm wider. For tubs too big to move, replace the top 5 cm of soil each spring.
    questions:
      - How do I know if my plant needs a bigger pot?
      - A root is poking out of the drainage hole
      - Can I repot in winter or while it's flowering?
      - How often do houseplants need repotting?
      - signs of a root-bound plant
      - My tub is too heavy to repot, what can I do instead?
      - When should I repot?
      - Is my plant root bound?
      - What size pot should I go up to?
      - when to repot
      - I think my plant has outgrown its planter
      - It's all roots and hardly any dirt in there
      - Which months are best for repotting?
      - Does soil drying out in a day mean it's time to repot?
    metadata:
      topic: repotting_timing
      remedy: how-to-repot
  - id: how-to-repot
    title: Repotting step by step
    content: |
      Repot a plant at the same depth as before, in a clean pot with slightly moist, fresh mix. Water 1 day
      ahead so that the root ball holds together. Tip the pot and ease the plant out without pulling on the
      stem, cutting the pot open if necessary. Tease circling roots loose, and trim brown, soft or hollow ones
      with clean scissors. Put 2-3 cm of mix in the new pot, centre the plant and fill the sides, tapping the
      pot and pressing only lightly. Leave a rim of 2 cm, water thoroughly and let the pot drain. Cacti and
      succulents are the exception: pot them dry and wait 7 days before watering.
    questions:
      - How do I repot a plant step by step?
      - It's stuck and I can't get it out of the pot
      - Should I loosen the circling roots when repotting?
      - Do I water before or after moving it to a new pot?
      - How deep should it sit in the new pot?
      - Should I press the fresh soil down firmly?
      - How do I repot?
      - What's the right way to repot?
      - How do I transplant a houseplant?
      - repotting steps
      - I've never moved a plant into a new planter, walk me through it
      - How do I swap the container without hurting the plant?
      - Should I trim brown roots while repotting?
      - How much space do I leave below the pot's rim?
    metadata:
      topic: repotting
  - id: after-repotting
    title: "Plant droops after repotting: transplant shock"
    content: |
      Drooping for 3-7 days after repotting is usually transplant shock, caused by torn fine roots, and passes
      by itself. Keep the repotted plant bright but out of direct sun at 18-24 °C for 2 weeks. Feel both the
      old root ball and the new mix, because the old ball can dry out while the soil around it stays wet.
      Water only when the top 2-3 cm near the stem are dry. Give no fertiliser for 6-8 weeks, or about 4 weeks
      in peat-free compost. Put a clear, vented bag over thin-leaved plants for a few days to cut water loss.
      If wilting worsens after 14 days in wet soil, check for root rot and move the plant to a smaller pot.
    questions:
      - My plant is drooping since I repotted it
      - How long does transplant shock last?
      - When can I fertilise again after repotting?
      - Still wilting two weeks after getting a new pot
      - aftercare for a freshly repotted plant
      - old root ball is dry but the new soil is wet
      - Why is my plant wilting after repotting?
      - What helps with transplant shock?
      - How do I care for it after repotting?
      - transplant shock
      - I gave it a new planter and now it's sulking
      - It has looked half dead since I changed the dirt
      - Does a plastic bag help a limp repotted plant?
      - Can a freshly repotted plant stand in the sun?
    metadata:
      topic: transplant_shock
  - id: which-mix
    title: "Which soil for which plant: simple mixes"
    content: |
      A good potting mix holds moisture yet lets air back in soon after watering. For most houseplants, blend
      3 parts potting compost with 1 part perlite or pumice, at a pH of 5.5-6.5. For monstera, philodendron
      and other aroids, use 2 parts compost, 1 part pine bark and 1 part perlite. Give cacti and succulents at
      least 50 % pumice, lava or grit, and give moth orchids coarse bark without soil. Sow seeds and root
      cuttings in low-nutrient seed compost. Plant azaleas and blueberries in ericaceous compost with a pH of
      4.5-5.5. Do not fill indoor pots with garden soil, which compacts and brings in pests.
    questions:
      - What soil should I use for my houseplants?
      - aroid mix recipe for monstera
      - Can I fill indoor pots with soil from the garden?
      - Which plants need ericaceous compost?
      - How do I mix my own potting soil?
      - Do different plants need different kinds of compost?
      - Which potting mix do I need?
      - What's the best soil for indoor plants?
      - How do I make a good potting mix?
      - potting mix recipe
      - There are so many bags of dirt at the store, which one do I get?
      - Can I dig up dirt from my yard for my indoor planters?
      - What pH should houseplant compost have?
      - Which compost do I use for seeds and cuttings?
    metadata:
      topic: potting_mix
  - id: mix-ingredients
    title: Perlite, vermiculite, coco and peat-free compost
    content: |
      Perlite, pumice and bark add air to a mix, while vermiculite, coco coir and peat hold water. Add 20-30 %
      perlite to soil that stays wet too long, and dampen perlite first so that you do not breathe the dust.
      Use 10-20 % vermiculite for seedlings and thirsty plants. Coco coir contains almost no nutrients, so buy
      it washed and buffered and, in pure coco, feed with every watering at pH 5.8-6.2. Peat-free compost
      spares bogs, but it often looks dry on top while still wet below, so judge by the pot's weight. Start
      feeding after about 4 weeks in peat-free compost, because its wood fibre ties up nitrogen.
    questions:
      - What's the difference between perlite and vermiculite?
      - What can I add so the soil drains faster?
      - Does coco coir contain any nutrients?
      - Peat-free compost looks dry on top but is wet underneath
      - Is perlite dust bad to breathe?
      - What do pumice and bark do in a mix?
      - What is perlite for?
      - What does vermiculite do?
      - Is peat-free compost any good?
      - perlite vs vermiculite
      - What do the white styrofoam-like bits in potting soil do?
      - What can I stir into the dirt so it stays moist longer?
      - How much perlite should I add to wet soil?
      - Why does peat-free compost need feeding sooner?
    metadata:
      topic: substrate_components
  - id: clay-pebbles
    title: Moving a plant to clay pebbles (LECA, semi-hydro)
    content: |
      In semi-hydroponics a plant stands in expanded clay pebbles (LECA) or mineral granules and draws
      nutrient solution from a shallow reservoir. Cuttings rooted in water adapt best, while old soil-grown
      plants often lose many roots. Convert in spring, washing all soil off the roots, because leftover soil
      rots. Rinse the pebbles and soak them for 24 hours before potting. Keep only 2-3 cm of solution in the
      outer pot, below the roots, and refill 2 days after it runs out. Clay pebbles contain no food, so use a
      hydroculture fertiliser at an EC of 0.6-1.2 mS/cm and pH 5.5-6.5. Flush the pot with clear water every 4
      weeks to remove salts.
    questions:
      - How do I switch a plant from soil to LECA?
      - Can plants grow in just clay balls?
      - How much water goes in a semi-hydro reservoir?
      - which fertiliser for hydroculture
      - Do I have to rinse and soak clay pebbles first?
      - Which plants adapt best to semi-hydroponics?
      - How do I grow plants in LECA?
      - How does semi-hydro work?
      - How do I convert a plant to hydroculture?
      - LECA
      - I'd like houseplants with no dirt, just those little brown marbles
      - Can I keep my plant in pebbles with some water underneath?
      - How often do I flush clay pebbles?
      - When do I refill an empty semi-hydro reservoir?
    metadata:
      topic: semi_hydroponics
  - id: old-potting-mix
    title: Reusing and storing old potting soil
    content: |
      Old potting soil can be reused if the previous plant was healthy, but it has lost structure and
      nutrients. Sieve out roots and grubs, then mix 2 parts old soil with 1 part mature compost or fresh mix
      and some perlite. Use the refreshed soil for outdoor pots, and always take fresh mix for seeds and
      cuttings. Throw away soil from plants with root rot, wilt diseases or root mealybugs. Store opened bags
      closed, cool and dry, and use them within about 12 months. A little white mould in the bag is harmless
      to plants, but open bags outdoors and wash your hands afterwards. People with a severely weakened immune
      system should not handle potting soil.
    questions:
      - Can I reuse old potting soil?
      - There's white mould in my bag of compost
      - How long does an opened bag of soil keep?
      - how to refresh last year's container soil
      - Can I use the soil again after a plant died of root rot?
      - Is handling potting mix risky with a weak immune system?
      - Is used potting mix still good?
      - Does potting soil go bad?
      - How do I store leftover compost?
      - reuse potting soil
      - Do I have to toss the dirt from last summer's planters?
      - I found a half-empty sack of dirt in the garage, is it usable?
      - Can I sow seeds in reused soil?
      - How much fresh compost do I mix into old soil?
    metadata:
      topic: reusing_potting_mix
