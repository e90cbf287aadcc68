---
title: Reacting to frost, heat, storm and rain
language: en
category: outdoor
tags: [weather, frost, heatwave, drought, storm, hail, rain, snow]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: frost-warning
    title: "Frost tonight: how to protect plants"
    content: |
      Protect tender plants whenever a clear, still night is forecast at 3 °C or less, because the ground gets
      colder than the air and can freeze. Carry pots indoors or into a garage first. Before sunset, cover
      tomatoes, courgettes, beans, potato shoots and flowering strawberries with garden fleece, reaching down
      to the soil and weighted at the edges. One layer of frost fleece adds about 2 °C, and upturned buckets
      or cardboard boxes also work for a night. Keep plastic sheeting off the leaves, which freeze where they
      touch it. Water dry beds in the morning, as moist soil stores more heat. Remove the covers once the air
      is above 5 °C.
    questions:
      - Frost is forecast tonight, what should I do?
      - At what temperature do I need to cover my plants?
      - How much protection does garden fleece give?
      - Can I use a bucket or plastic sheet against night frost?
      - late cold snap coming and the tomatoes are already out
      - When do I take the frost covers off?
      - How do I protect plants from frost?
      - Should I cover my plants tonight?
      - What can I use as frost cover?
      - frost protection
      - There's a freeze warning and my veggies are outside
      - Can I throw a cardboard box over my plants for one cold night?
      - Does watering beforehand help against night frost?
      - Can plants freeze when the forecast is above zero?
    metadata:
      topic: frost_protection
  - id: frost-damage
    title: "After a frost: black, limp or glassy leaves"
    content: |
      Frost damage shows within a day as limp, glassy leaves that turn brown or black, mostly on the exposed
      shoot tips. Unlike blight, frost damage appears overnight on several kinds of plant and does not spread.
      Shade frozen plants, let pots thaw slowly at 5-10 °C, and wait 7-10 days before deciding what is dead.
      Potatoes usually sprout again, and tomatoes can regrow from a firm green stem with side buds. Replace
      cucumbers, beans and basil whose stems have collapsed. On shrubs, scratch the bark with a fingernail:
      green underneath means alive, brown means dead. Cut back to living wood after the last frost, and hold
      off fertiliser until new leaves appear.
    questions:
      - leaves black and limp after a cold night
      - Will my frosted tomatoes recover?
      - My potato shoots got caught by frost
      - Should I cut off frost-damaged parts right away?
      - I left it outside and it froze, is it dead?
      - Is this frost damage or blight?
      - Will my plant recover from frost?
      - What does frost damage look like?
      - How do I save frozen plants?
      - frost damage
      - After last night's freeze my veggies look like cooked spinach
      - I forgot the pots outside in the cold and they're all mushy
      - How should a frozen pot plant be thawed?
      - Should I fertilize a plant after frost damage?
    metadata:
      topic: frost_damage
  - id: heatwave
    title: Garden plants in a heatwave
    content: |
      Above 30 °C, garden plants need deep watering in the early morning and shade around midday. Give
      vegetable beds 15-20 litres per m² every 2-3 days, and check pots morning and evening. Leaves that droop
      at noon but recover by evening are saving water, so feel the soil before watering again. A plant that is
      still limp in the morning and stands in dry soil needs water at once. Stretch shade cloth with 30-40 %
      shading over lettuce and young plants, and open every greenhouse vent. Tomatoes and beans may drop their
      flowers above 32 °C and set fruit again when the weather cools. Postpone planting, pruning, feeding and
      spraying until the heat has passed.
    questions:
      - How do I protect my garden in a heatwave?
      - Leaves droop at noon but perk up in the evening
      - What time of day should I water when it's really hot?
      - which shade cloth for vegetables
      - Should I feed or prune in 35 degree heat?
      - how much to water veg beds in extreme heat
      - How do I help plants in extreme heat?
      - How do I water during a heatwave?
      - Do plants need shade in hot weather?
      - heatwave garden
      - It's going to hit 100 this week, will my veggies cook?
      - It's a scorcher and everything in the yard hangs its head at lunchtime
      - Will beans and tomatoes set fruit again after the heat?
      - How often should I check pots in a heatwave?
    metadata:
      topic: heat_stress
  - id: drought
    title: "Weeks without rain: watering priorities in a drought"
    content: |
      In a long dry spell, water rarely but deeply, and serve the plants with the smallest root systems first.
      Seedlings, pots, fruiting vegetables and anything planted in the last 2 years come before established
      shrubs and the lawn. Give beds 20-30 litres per m² a week in 1-2 soakings, and give a young tree 20-30
      litres once a week. Dig a small hole afterwards to check that the soil is moist 15-20 cm down. Pour in
      several slow rounds, because baked soil sheds water at first. Cover the damp ground with 5 cm of straw or
      other mulch. Subtract any rain in your gauge, where 1 mm equals 1 litre per m².
    questions:
      - It hasn't rained for weeks, what do I water first?
      - Is it better to water the garden deeply or often?
      - How much water does a young tree need in a dry spell?
      - Water just runs off the baked ground
      - saving water in the garden during a drought
      - How many litres is one millimetre of rain?
      - How do I water in a drought?
      - How does my garden survive without rain?
      - Which plants get water first in dry spells?
      - drought watering
      - My yard is parched and I can't water everything
      - The ground is dusty and cracked, is a daily sprinkle enough?
      - How can I check that water soaked deep enough in a bed?
      - How many litres a week do beds need without rain?
    metadata:
      topic: drought
  - id: storm-and-hail
    title: Before and after a storm or hail
    content: |
      Secure pots and tall plants when gusts above 60 km/h are forecast. Take down hanging baskets, lay tall
      pots on their side by a wall and close the greenhouse completely. Tie tomatoes, dahlias and sunflowers
      to firm stakes every 30 cm with soft string. Against hail, stretch netting over hoops and pick ripe
      fruit beforehand. Stay indoors during the storm, and leave hanging branches on large trees to a
      professional. Afterwards, cut snapped shoots back cleanly, splint stems that are only bent, and remove
      bruised fruit before it rots. Leave torn leaves that are still mostly green, because most vegetables
      regrow within 2-3 weeks if the growing point has survived.
    questions:
      - A storm is coming, how do I secure my plants?
      - Hail shredded my vegetables, will they recover?
      - The wind snapped my sunflowers and tomatoes
      - how to protect plants from hail
      - Should the greenhouse be open or shut in a gale?
      - What do I do with hanging baskets in strong wind?
      - How do I protect plants from storms?
      - What do I do after hail damage?
      - How do I stormproof my garden?
      - hail damage
      - Ice pellets punched holes in all my veggies
      - A big gust bent my tall flowers over, can I fix them?
      - At what wind speed should I secure pots?
      - Should I remove leaves torn by hail?
    metadata:
      topic: storm_damage
  - id: heavy-rain
    title: Days of rain and waterlogged beds
    content: |
      Prolonged rain harms plants mainly by driving air out of the soil and keeping leaves wet. Roots of many
      vegetables begin to die after 24-48 hours under water, and the plants then wilt and yellow although the
      ground is wet. Empty saucers, raise pots on feet and dig a shallow channel to lead puddles away. Keep
      off sodden beds, and loosen the crust 2-3 cm deep once the surface has dried. Shelter tomatoes under an
      open-sided roof, and check every 2 days for blight, grey mould and slugs. Feed only if new growth stays
      pale after the soil has drained. Discard vegetables touched by river floodwater or sewage, since washing
      does not make them safe.
    questions:
      - It's been raining for days and my beds are waterlogged
      - Can I eat vegetables after the garden flooded?
      - How long can roots survive under water?
      - plants wilting and yellow after lots of rain
      - My outdoor pots are full of rainwater
      - What should I watch for after a long wet spell?
      - Can too much rain harm plants?
      - How do I save a waterlogged garden?
      - What helps plants in constant rain?
      - waterlogged garden
      - My backyard veggie patch has turned into a swamp
      - It won't stop pouring and there are puddles around my plants
      - Can I walk on sodden beds?
      - Should I fertilize after heavy rain?
    metadata:
      topic: waterlogging
  - id: snow-and-winter-sun
    title: Snow, hard frost and winter sun
    content: |
      Loose snow insulates garden plants, while hard frost without snow and with bright sun does the most
      winter damage. Evergreens such as cherry laurel, rhododendron and bamboo turn brown when their leaves
      lose water that the frozen roots cannot replace, which is called frost drought. Water evergreens well in
      late autumn and again every 2-3 weeks during dry, frost-free spells. Shade exposed plants with fleece or
      fir branches when bare frost below minus 10 °C is forecast. Brush heavy, wet snow off hedges and
      greenhouse roofs before it breaks them. Keep de-icing salt and salty slush away from beds. Wait until
      May before cutting out brown shoots, because many sprout again.
    questions:
      - Should I brush snow off my plants?
      - My cherry laurel turned brown over winter
      - What is frost drought?
      - Does road salt harm the garden?
      - protecting evergreens from hard frost and bright sun
      - When do I cut out winter-browned rhododendron shoots?
      - Does snow harm garden plants?
      - Why do evergreens brown in winter?
      - How do I protect shrubs in hard frost?
      - winter burn evergreens
      - My bushes look scorched after the deep freeze
      - My hedge is sagging under a heavy white load
      - Should I water evergreens during winter?
      - Below what temperature should I shade plants in bare frost?
    metadata:
      topic: winter_damage
