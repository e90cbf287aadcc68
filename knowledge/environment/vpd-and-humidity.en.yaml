---
title: VPD and air humidity
language: en
category: environment
tags: [VPD, humidity, dry air, condensation, humidifier, dehumidifier, misting]
expertise_level: [beginner, intermediate, expert]
applicable_phases: []
chunks:
  - id: what-vpd-means
    title: What VPD means and how to calculate it
    content: |
      Vapour pressure deficit (VPD) measures how strongly the air draws water out of leaves, and combines
      temperature and humidity in one figure. A high VPD means dry, thirsty air, while a low VPD means muggy
      air in which plants hardly transpire. To calculate air VPD, multiply the saturation vapour pressure by
      the share of humidity that is missing. Saturation pressure is 2.34 kPa at 20 °C, 3.17 kPa at 25 °C and
      4.24 kPa at 30 °C. Air at 25 °C and 60 % humidity therefore has a VPD of about 1.27 kPa. Leaves that are
      2 °C cooler than that air experience only about 0.9 kPa. Hang a shaded sensor at canopy height and check
      leaf temperature with an infrared thermometer.
    questions:
      - What is VPD?
      - How do I calculate vapour pressure deficit?
      - VPD at 25 degrees and 60 percent humidity
      - difference between leaf VPD and air VPD
      - What does a high or low VPD number mean?
      - Why does leaf temperature matter for VPD?
      - What does VPD stand for?
      - How does VPD work?
      - How do I work out my VPD?
      - VPD formula
      - My sensor shows a kPa number and I don't get it
      - Is there one figure for how thirsty the air is?
      - What is the saturation vapor pressure at 20 degrees?
      - Where do I hang the sensor to measure VPD?
    metadata:
      topic: vpd

  - id: vpd-targets-by-phase
    title: VPD and humidity targets for each growth phase
    content: |
      The ideal VPD is 0.4-0.8 kPa for cuttings and seedlings, 0.8-1.2 kPa for vegetative growth and
      1.0-1.5 kPa for flowering and fruiting. At 24 °C, with leaves as warm as the air, seedlings and cuttings
      need about 75-85 % relative humidity. At 24 °C, aim for about 60-70 % humidity in the growth phase and
      50-65 % in flower. For dense, ripening flowers, go down to 40-50 % at 20-22 °C to prevent mould. Change
      humidity by about 5 percentage points a day when moving between phases. Do not chase brief swings,
      because cheap hygrometers are often several points out and plants respond to the average over hours.
    questions:
      - What VPD should I aim for in flower?
      - ideal humidity for seedlings and cuttings
      - What humidity is right in the vegetative stage?
      - VPD chart by growth phase
      - How fast should I lower humidity between stages?
      - Do short swings on the hygrometer matter?
      - What is the ideal VPD?
      - What humidity should my grow tent have?
      - Which humidity is best during flowering?
      - VPD targets
      - How muggy should it be for baby plants versus grown ones?
      - What percent should the moisture gauge in my tent show?
      - What humidity do dense, ripening flowers need?
      - What VPD do unrooted clones want?
    metadata:
      topic: vpd_targets

  - id: vpd-too-high
    title: "Air too dry: lowering a high VPD"
    content: |
      A VPD above about 1.6 kPa makes leaves lose water faster than the roots can replace it, so their pores
      (stomata) close and growth slows. Typical signs of dry air are leaf edges curling upwards, crisp tips
      and drooping in the afternoon despite moist soil. Light burn differs in affecting only the leaves
      closest to the lamp. To lower VPD, cool the air by 2-3 °C or raise humidity by 10 percentage points with
      a humidifier. Slow the extractor fan if the temperature allows, and dim the lamp for young plants. While
      the air stays dry, water more often and reduce the feed EC by 0.2 mS/cm. Check for spider mites, which
      thrive in warm, dry air.
    questions:
      - My VPD is too high, how do I lower it?
      - The air in my grow tent is too dry
      - What happens above 1.6 kPa?
      - how to raise humidity in a tent
      - Should I feed weaker when the air is very dry?
      - edges curl up and it droops in low humidity despite moist soil
      - How do I bring VPD down?
      - What does high VPD do to plants?
      - Is my tent humidity too low?
      - high VPD
      - It's like a desert in my grow box
      - The gauge in my tent only shows 25 percent and the leaves are crisping
      - Does slowing the extractor raise humidity?
      - Does cooling the air lower VPD?
    metadata:
      topic: high_vpd

  - id: vpd-too-low
    title: Humidity too high in the tent or greenhouse
    content: |
      Humidity above about 85 %, or a VPD below 0.4 kPa, slows transpiration and invites grey mould. Warning
      signs are wet walls, droplets on leaves, soil that will not dry and brown edges on young leaves from
      poor calcium transport. To lower humidity, run the extractor day and night and lead its air out of the
      room. Remove standing runoff, water early in the day and space plants so that they barely touch. Warming
      the air by 2 °C lowers relative humidity by roughly 8 percentage points in a damp tent. A circulating
      fan only moves moisture around, so add a dehumidifier if the incoming air is humid too. Size the
      dehumidifier for roughly the litres you water each day.
    questions:
      - How do I lower the humidity in my grow tent?
      - Humidity is at 90 percent in the greenhouse
      - My VPD is too low
      - What size dehumidifier do I need?
      - wet tent walls and soil that won't dry
      - Will a fan alone bring the humidity down?
      - My grow tent is too humid
      - What does high humidity do to plants?
      - How do I raise a low VPD?
      - high humidity
      - It's like a steam room in my grow box
      - Water is running down the inside of my greenhouse
      - Does warming the air lower humidity in a tent?
      - Should the extractor run day and night against high humidity?
    metadata:
      topic: high_humidity

  - id: night-humidity-and-dew
    title: Humidity spikes and condensation at night
    content: |
      Relative humidity jumps when the lights go off, because cooling air can hold less water vapour. Air at
      26 °C and 60 % humidity reaches its dew point at about 18 °C, and any leaf that cold becomes wet. A few
      hours of leaf wetness are enough for grey mould and downy mildew to infect. Limit the night drop to
      3-5 °C in a humid grow room and keep the fans and dehumidifier running in the dark. Finish watering at
      least 2-3 hours before the lights go off. In a greenhouse, ventilate briefly in the evening and again
      early in the morning. Use a hygrometer that stores maximum readings, since daytime checks miss the night
      peak.
    questions:
      - Humidity shoots up when the lights go off
      - Why are the leaves wet with dew in the morning?
      - how to stop condensation in the greenhouse overnight
      - What is the dew point in my grow room?
      - Should the dehumidifier run during the dark period?
      - How long before lights-out should I finish watering?
      - Why does humidity rise at night?
      - How do I prevent overnight condensation?
      - How do I lower night humidity?
      - dew point
      - My tent is fine by day but dripping when I open it in the morning
      - Everything fogs up once the lamp shuts off
      - How big a night temperature drop is safe in a humid grow room?
      - Which hygrometer catches the nighttime humidity peak?
    metadata:
      topic: condensation

  - id: humidity-for-houseplants
    title: "Dry heating air and houseplants: does misting help?"
    content: |
      Most houseplants do well at 40-60 % humidity, but heated rooms often fall to 30 % in winter. Ferns,
      calatheas and other thin-leaved tropical plants then develop brown, crispy edges, while succulents do
      not mind. Misting raises humidity for only a few minutes, and pebble trays help very little in an open
      room. Move sensitive plants at least 1 m from radiators, group them together or keep them in a bright
      bathroom or glass cabinet. A humidifier is the most reliable remedy, so refill it with fresh water daily
      and clean it weekly. Keep living rooms below 60 % to avoid mould on the walls. Do not compensate for dry
      air by keeping the soil wet.
    questions:
      - Does misting my plants help?
      - What humidity do houseplants need?
      - Do pebble trays work?
      - The heating makes the air dry, what can I do for my fern?
      - Should I get a humidifier for my calathea?
      - raise humidity for plants without getting mouldy walls
      - Should I mist my houseplants?
      - How do I raise humidity for houseplants?
      - Is dry indoor air bad for plants?
      - misting houseplants
      - Is spritzing the leaves with a spray bottle worth the bother?
      - The furnace dries out my apartment and my tropicals hate it
      - Does grouping plants together raise humidity?
      - How often should I clean a plant humidifier?
    metadata:
      topic: low_humidity
