---
title: Getting a bigger harvest
language: en
category: general
tags: [yield, harvest, light, spacing, training, pollination]
expertise_level: [intermediate, expert]
applicable_phases: [vegetative, flowering, harvest]
chunks:
  - id: find-the-limit
    title: "Small harvest: find the limiting factor first"
    content: |
      Yield is capped by whatever the plant lacks most, so adding more of anything else changes little. Check
      in this order: light, root health and watering, temperature, pH, and only then fertiliser. Thin,
      stretched plants with few flowers point to too little light, while lush dark leaves with little fruit
      point to excess nitrogen. Plenty of flowers that drop off indicate heat or poor pollination. Keep the
      root zone at pH 6.0-7.0 in soil, 5.8-6.2 in coco and 5.5-6.5 in hydroponics. Weigh every harvest and
      record grams per m² together with the days of growth. Change only 1 factor per run, and keep a few
      plants unchanged for comparison.
    questions:
      - Why is my harvest so small?
      - What should I check first to improve my yield?
      - lots of lush dark leaves but hardly any fruit
      - How do I find my grow's limiting factor?
      - How can I compare harvests from one run to the next?
      - tracking grams per square metre
      - How do I increase my yield?
      - What is limiting my harvest?
      - Why do my plants produce so little?
      - low yield
      - All that work and I barely got anything to pick
      - I want way more out of my plants next time
      - Should I check light or fertiliser first for a poor crop?
      - How do I test whether a change really improves yield?
    metadata:
      topic: yield_limiting_factor
  - id: light-and-yield
    title: "More light, more yield: targets and limits"
    content: |
      Light is usually the strongest lever for yield indoors, and in fruiting crops 1 % more light gives up to
      about 1 % more harvest. Aim for a light intensity (PPFD) of 200-400 µmol/m²/s for leafy crops and herbs,
      and 400-800 for fruiting crops. Where cannabis may legally be grown, use 400-600 for 18 hours in
      vegetative growth and 600-900 for 12 hours in flowering. Measure at the plant tops in the centre and the
      corners, and even out dark edges with white walls. Raise intensity by no more than 10-20 % a week.
      Bleached, upward-curling leaves directly under the lamp mean too much light, so dim or raise the
      fixture.
    questions:
      - Will a stronger lamp give me a bigger harvest?
      - What PPFD should I aim for to maximise yield?
      - top leaves bleached and curling up right under the LED
      - How fast can I turn up my grow light?
      - The corners of my tent are darker than the middle
      - Can plants get too much light from a grow lamp?
      - Does more light mean more yield?
      - How much light for the biggest harvest?
      - How bright should my grow light be?
      - PPFD yield
      - Will I get more to pick if I crank up the LED?
      - Is a beefier bulb worth it for bigger crops?
      - How much extra harvest does one percent more light give?
      - Do white walls help even out a grow light?
    metadata:
      topic: light_for_yield
  - id: spacing-and-root-room
    title: Spacing and pot size for a full crop
    content: |
      Crowding more plants into the same area gives smaller fruit and more mould once their leaves already
      cover the ground. Grow about 2-3 cordon tomatoes, 4-5 peppers or 12-16 lettuces per m². Give each tomato
      or cucumber 20-30 litres of soil and each pepper 10-15 litres. A pot that dries out within half a day
      and has roots circling its base is holding the plant back. Pot on before flowering begins, because a
      cramped plant rarely catches up later. Thin direct-sown rows as soon as seedlings have 2 true leaves.
      Keep replacement seedlings ready, so that a harvested space is replanted within a week.
    questions:
      - How many tomato plants fit in a square metre?
      - Do more plants in the same space give more yield?
      - Is a cramped pot reducing my crop?
      - My crowded plants give small fruit and get mouldy
      - When should I thin out rows of seedlings?
      - planting density for peppers and lettuce
      - How close can I plant for best yield?
      - How many plants per square metre?
      - Do bigger pots give bigger harvests?
      - plant density
      - Can I squeeze in a few extra veggies to get more?
      - My plants are packed like sardines, will I pick less?
      - How many litres of soil does a cucumber need for a full crop?
      - Why keep replacement seedlings ready?
    metadata:
      topic: plant_spacing
  - id: canopy-training
    title: Topping, low-stress training and leaf removal
    content: |
      Training raises yield under lamps by spreading shoots into a flat canopy where every tip gets similar
      light. For low-stress training (LST), bend young, flexible shoots outward and fix them with soft ties,
      adjusting every 3-4 days. For a screen of green (ScrOG), guide shoots under a net 20-30 cm above the
      pots. Top branching plants such as basil, chillies or cannabis above leaf node 4-5, and allow 7-14 days
      to recover before flowering. Do not top bush tomatoes, stressed plants or autoflowering varieties that
      are already budding. Remove only shaded or diseased leaves, at most 20 % at a time, because healthy
      leaves feed the crop.
    questions:
      - Does training plants increase yield?
      - How many leaves can I remove when defoliating?
      - Should I top an autoflower that's already budding?
      - topping, LST or ScrOG for a bigger harvest
      - Which plants should not be topped for yield?
      - Does stripping leaves give a bigger crop?
      - Which training method yields the most?
      - Is defoliation worth it?
      - Does topping give a bigger harvest?
      - canopy training yield
      - Will I get more if I shape my plants flat under the light?
      - Should I pluck the big leaves so I harvest more?
      - Can bush tomatoes be topped?
      - Which leaves can I remove without costing yield?
    metadata:
      topic: plant_training
  - id: steady-feed-and-climate
    title: Steady feeding and climate beat boosters
    content: |
      Steady water, nutrients and climate raise yield more reliably than bloom boosters, which add little once
      a complete fertiliser covers the plant's needs. In hydroponics and coco, feed fruiting tomatoes at an EC
      of 2.0-3.0 mS/cm, peppers and cucumbers at 1.6-2.4, and lettuce at 0.8-1.6. Follow the product label
      where it differs. Feeding above the range makes water harder to take up, so fruit stays smaller and leaf
      tips burn. Hold the vapour pressure deficit (VPD) at 0.8-1.2 kPa during leafy growth and 1.0-1.5 kPa
      during flowering and fruiting. Never let a fruiting plant wilt, and use a drip timer if you cannot water
      at regular times.
    questions:
      - Do boosters really increase the harvest?
      - What EC for hydroponic peppers and cucumbers?
      - Will feeding more give me bigger fruit?
      - best VPD for flowering and fruiting
      - Does irregular watering reduce yield?
      - high EC, small fruit and burnt tips
      - Are bloom boosters worth it?
      - Does more fertilizer mean more yield?
      - Which feed and climate maximise harvest?
      - booster yield
      - Do those pricey miracle bottles really give more veggies?
      - My plants go limp between waterings, does that cost me fruit?
      - Why does overly strong feed make fruit smaller?
      - Is a drip timer worth it for a steadier crop?
    metadata:
      topic: yield_feeding
  - id: pollination-and-picking
    title: "Many flowers, few fruit: pollination and regular picking"
    content: |
      Flowers that drop without setting fruit have usually not been pollinated, especially indoors where wind
      and bees are missing. Shake tomato and pepper flowers every 2 days around midday, or touch the stalk
      with an electric toothbrush for 2 seconds. Dab strawberry flowers with a soft brush, and carry pollen
      from male to female squash flowers in the morning. Keep the air below 30 °C and at 50-70 % humidity,
      because heat sterilises pollen and damp makes it clump. Pick beans, cucumbers and courgettes every 2-3
      days, since fruit left to ripen seeds slows new flowering. For larger beefsteak tomatoes, thin each
      truss to 3-4 fruits.
    questions:
      - How do I hand pollinate plants indoors?
      - electric toothbrush trick for tomato flowers
      - My indoor strawberries flower but no bees can reach them
      - Does picking often make plants produce more?
      - How do I get bigger beefsteak tomatoes?
      - what humidity is best for pollination
      - How do I pollinate by hand?
      - Do indoor plants need help with pollination?
      - How do I get more flowers to fruit?
      - hand pollination
      - Do I have to play the bee for my plants?
      - No bugs get into my apartment, will the blossoms still turn into veggies?
      - How often should I shake pepper flowers?
      - How many fruits do I leave on a beefsteak truss?
    metadata:
      topic: pollination
