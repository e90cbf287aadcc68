---
title: Watering by substrate
language: en
category: irrigation
tags: [watering, potting soil, coco, rockwool, clay pebbles, bark, garden bed]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: when-to-water-potting-soil
    title: How often to water plants in potting soil
    content: |
      Water a potted plant when its soil has partly dried, rather than on a fixed day of the week. Push a
      finger into the pot and water most houseplants once the top 2-3 cm feel dry. Lift the pot as a second
      check, because dry soil is much lighter than wet soil. Keep ferns, calatheas and basil evenly moist, but
      let cacti, succulents and snake plants dry right through. As a rough guide, leafy houseplants need water
      every 5-10 days in summer and every 10-21 days in winter. Small pots, unglazed clay, sunshine and
      radiators all shorten the interval. Check the soil twice a week, and wait whenever damp crumbs still
      cling to your finger.
    questions:
      - How often should I water my plant?
      - How do I know when it needs water?
      - Is once a week a good watering schedule?
      - finger test for soil moisture
      - How many days between waterings in winter?
      - Which houseplants like staying moist and which should dry out?
      - When should I water my houseplants?
      - Does my plant need water now?
      - How frequently do potted plants need watering?
      - watering frequency
      - I never know when it's time to give my plant a drink
      - Do I wait until the dirt feels dry on top?
      - Do terracotta pots need watering more often?
      - Can I tell by lifting the pot whether to water?
    metadata:
      topic: watering_frequency

  - id: how-much-water
    title: How much water a pot needs, from above or below
    content: |
      Give a pot enough water to wet the whole root ball, because small daily sips leave the deeper roots dry.
      Pour slowly over the whole soil surface until the first water runs from the drainage holes. Expect to
      use about 20-25 % of the pot volume, which is 400-500 ml for a pot holding 2 litres. Empty the saucer or
      cover pot after 15-30 minutes. Use water at room temperature and keep the leaves dry. For bottom
      watering, which suits cyclamen and African violets, stand the pot in 3-5 cm of water for 20 minutes and
      let it drain. Rinse bottom-watered pots from above every 2-3 months to wash out fertiliser salts.
    questions:
      - How much water should I give it?
      - Is it better to water from the top or the bottom?
      - How do I bottom water an African violet?
      - Are small daily sips OK or should I soak it?
      - how many ml for a 2 litre pot
      - How long can water stay in the saucer?
      - How do I water properly?
      - What's the right amount of water?
      - How does bottom watering work?
      - watering amount
      - Is a cup enough or do I pour until it drips out?
      - Can I let my plant drink from a dish?
      - Do bottom-watered pots need an occasional rinse from above?
      - How long should a pot stand in water for bottom watering?
    metadata:
      topic: watering_amount

  - id: rewetting-dry-soil
    title: "Water runs straight through: rewetting dried-out soil"
    content: |
      When water runs straight through a pot and the plant stays limp, the soil has usually dried so far that
      it repels water. Such hydrophobic soil is hard and light, and shrinks away from the pot wall. Dunk the
      pot in a bucket of lukewarm water, hold it down until no more bubbles rise, and leave it to soak for
      15-30 minutes. Let the pot drain fully and press the swollen soil gently back against the wall. Water
      heavy tubs in 3 small rounds, 10 minutes apart, instead of dunking them. Do not use washing-up liquid as
      a wetting agent, because detergents can damage roots. If the pot holds more roots than soil, repot into
      one that is 2-4 cm wider.
    questions:
      - Water runs straight through the pot
      - The soil won't absorb water any more
      - how to fix hydrophobic potting mix
      - Compost is rock hard and has shrunk from the sides
      - How do I rewet a big tub that's too heavy to dunk?
      - Can I use dish soap as a wetting agent?
      - Why won't water soak into the soil?
      - How do I rewet dry potting mix?
      - Why does water drain out immediately?
      - hydrophobic soil
      - The dirt is like a brick and water just beads on top
      - Everything I pour in ends up in the tray but the middle stays dry
      - How long do I dunk a pot with water-repellent soil?
      - Should I repot if water runs through because it's all roots?
    metadata:
      topic: hydrophobic_soil

  - id: watering-coco
    title: "Watering coco coir: often, with feed and runoff"
    content: |
      Coco coir should stay moist and receive nutrient solution at every watering, because the fibre holds
      plenty of air but very little food. Water young plants in coco every 1-2 days and well-rooted plants 1-3
      times a day. Set the solution to pH 5.8-6.2 and let 10-20 % drain away as runoff. Never let coco dry out
      as you would potting soil, since the salts left behind concentrate and burn the roots. Measure the
      runoff EC weekly, and increase the drain if the reading is more than 0.5 mS/cm above the feed. Avoid
      repeated watering with plain soft water, which upsets the calcium and magnesium balance of coco. Raise
      the pots so that they never stand in their runoff.
    questions:
      - How often should I water coco coir?
      - Do I feed at every watering in coco?
      - Should coco dry out between waterings?
      - how much runoff when watering coir
      - Can I give plain water in coco?
      - Is it OK for coco pots to sit in their runoff?
      - How do I water in coco?
      - When does coco need watering?
      - Can I water coco every day?
      - coco watering
      - I'm growing in coconut fiber, do I treat it like regular dirt?
      - How wet should that brown coconut husk stuff stay?
      - What pH should the feed be when watering coco?
      - Why do roots burn when coco dries out?
    metadata:
      topic: coco_irrigation

  - id: watering-rockwool-and-clay-pebbles
    title: Watering rockwool, clay pebbles and semi-hydroponics
    content: |
      Rockwool holds a lot of water and clay pebbles (LECA) hold very little, so the two need different
      irrigation schedules. Soak new rockwool in weak nutrient solution at pH 5.5, then let it drain without
      squeezing. Drip-feed established plants in rockwool 3-8 times during the light period, with 20-30 %
      runoff per day. Start drip irrigation 1-2 hours after the lights come on and stop 2 hours before dark.
      In an ebb-and-flow system, flood clay pebbles for 10-15 minutes every 2-4 hours by day. For houseplants
      in semi-hydroponics, fill only to the optimum mark of the level indicator. Once the indicator reaches
      minimum, wait 2-3 days before refilling so that the roots get air.
    questions:
      - How do I water plants in LECA?
      - How often should I drip-feed rockwool?
      - ebb and flow flood schedule for clay pebbles
      - When do I refill once the water level indicator hits minimum?
      - How do I soak new rockwool cubes?
      - When should drip irrigation start and stop each day?
      - How do I water rockwool?
      - How often do I flood clay pebbles?
      - How do I water in semi-hydro?
      - LECA watering
      - My office plant sits in brown balls with a little gauge, how full do I fill it?
      - How wet do I keep those spongy insulation-like grow cubes?
      - Should I squeeze rockwool after soaking?
      - How much daily runoff does rockwool need?
    metadata:
      topic: hydroponic_irrigation

  - id: watering-bark-and-gritty-mixes
    title: Watering orchid bark and gritty cactus mix
    content: |
      Coarse orchid bark and gritty cactus mix work best when you soak them thoroughly and then let them dry.
      Dunk a moth orchid in bark for 10-15 minutes when its roots look silvery, usually every 7-14 days. Green
      orchid roots and condensation inside the pot mean that the bark is still moist enough. Drain the pot
      completely and dab any water out of the heart of the leaves to prevent crown rot. Water cacti and
      succulents only when a wooden skewer comes out dry from the bottom of the pot, about every 2-3 weeks in
      summer. Keep desert cacti almost dry during a cool winter rest. Do not rely on moisture meters in coarse
      mixes, where they often read too dry.
    questions:
      - How do I water an orchid in bark?
      - How often should I water a cactus?
      - My orchid's roots look silvery
      - soak and dry method for succulents
      - Do moisture meters work in chunky mixes?
      - Water got into the crown of my orchid
      - When does my orchid need water?
      - How do I water succulents?
      - What's the right way to water cacti?
      - orchid watering
      - My plant sits in wood chips and water just falls through, how do I give it a drink?
      - How do I know when my prickly plant in gravel is thirsty?
      - What do green orchid roots and condensation in the pot mean?
      - Do desert cacti need water during their winter rest?
    metadata:
      topic: soak_and_dry_watering

  - id: watering-garden-beds
    title: Watering garden beds on sand, loam and clay
    content: |
      Water garden beds deeply and seldom, so that roots grow down into soil that stays moist. Vegetables need
      about 20-30 litres per square metre each week in summer, including rain, and 1 mm of rain equals 1 litre
      per square metre. On sandy soil, give 10-15 litres per square metre every 3-4 days. On loam and clay,
      give the whole amount slowly once a week. Dig a small hole afterwards to check that the soil is moist
      15-20 cm down. The best time of day to water is early morning, directly at the base of the plants,
      because wet nights favour slugs and fungi. Check fresh sowings, new plantings and outdoor pots daily,
      since they dry out much faster.
    questions:
      - How much water does a vegetable bed need per week?
      - What's the best time of day to water the garden?
      - How often should I water sandy soil?
      - Is it better to water beds daily or deeply once a week?
      - Was the rain enough or do I still need to water?
      - watering a garden on clay
      - How often should I water my garden?
      - How do I water vegetable beds properly?
      - When should I water outdoors?
      - garden watering
      - Do I need to hose down my veggie patch every evening?
      - How much of a soaking does my backyard plot need in summer?
      - How deep should the soil be moist after watering a bed?
      - How many liters per square meter is 1 mm of rain?
    metadata:
      topic: garden_watering
