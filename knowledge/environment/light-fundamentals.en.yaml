---
title: Light fundamentals and grow lamps
language: en
category: environment
tags: [light, PPFD, DLI, lux, LED, grow light, lamp distance, light burn]
expertise_level: [beginner, intermediate, expert]
applicable_phases: []
chunks:
  - id: ppfd-targets
    title: "PPFD: how much light each kind of plant needs"
    content: |
      PPFD is the amount of light usable for photosynthesis (PAR, 400-700 nm) that reaches the leaves,
      measured in µmol/m²/s. Low-light houseplants need a PPFD of 20-80, and houseplants that like bright
      indirect light need 80-250. Give seedlings a PPFD of 100-300, leafy crops and herbs 200-400, and
      fruiting crops such as tomatoes 400-800. Cannabis needs a PPFD of 400-600 in vegetative growth and
      600-900 in flower. Full summer sun delivers about 2000 µmol/m²/s for comparison. Measure at the height
      of the top leaves, in the centre and in the corners, because lamps are much weaker at the edges. Start
      at the low end of the range and increase the light over 1-2 weeks.
    questions:
      - What does PPFD mean?
      - How much PPFD do seedlings need?
      - light intensity for cannabis in veg and flower
      - How many micromoles for tomatoes or herbs?
      - What is PAR?
      - How strong should the light be for different kinds of plants?
      - What PPFD should I aim for?
      - How much light intensity do plants need?
      - Is my PPFD high enough?
      - PPFD chart
      - What does the µmol number on my lamp's box mean for my plants?
      - How bright do I make it for veggies compared with houseplants?
      - What is the PPFD of full sunlight?
      - How quickly can I increase the PPFD?
    metadata:
      topic: ppfd

  - id: daily-light-integral
    title: DLI and how many hours to run the lamp
    content: |
      The daily light integral (DLI) is the total light a plant receives in a day, in mol/m². Calculate DLI as
      PPFD times hours of light times 0.0036, so 300 µmol/m²/s for 16 hours gives about 17 mol/m². Aim for a
      DLI of 2-10 for foliage houseplants, 12-17 for lettuce and herbs, 20-30 for tomatoes and peppers and
      25-40 for cannabis. Run a grow lamp on a timer for 12-14 hours for houseplants and 14-16 hours for
      vegetables. Longer hours can make up for a weaker lamp, except in short-day plants that need long nights
      to flower. Allow at least 6 hours of darkness, because continuous light damages the leaves of tomatoes
      and some other plants.
    questions:
      - How many hours a day should my grow light be on?
      - How do I calculate DLI?
      - Can I leave the lamp on 24 hours?
      - daily light integral for lettuce
      - Can longer hours make up for a weak lamp?
      - What timer setting for vegetables under lights?
      - How long should grow lights stay on?
      - What is DLI?
      - How many hours of light do plants need?
      - daily light integral
      - Do plants need to sleep or can I keep the bulb burning?
      - When should my plant lamp click on and off?
      - What DLI does cannabis need?
      - What DLI is 300 PPFD for 16 hours?
    metadata:
      topic: dli

  - id: choosing-a-grow-lamp
    title: "Choosing a grow lamp: type, colour and wattage"
    content: |
      A white full-spectrum LED is the best grow lamp for most purposes, because it gives the most light per
      watt and shows leaf problems in true colour. Look for an efficacy of at least 2.3 µmol/J and a published
      PPFD map, and ignore claims of equivalent wattage. Allow about 100-150 W of real power per square metre
      for herbs and salad, and 250-350 W for fruiting or flowering crops. A colour temperature of 3000-5000 K
      suits the whole life cycle, and purple light is not required. Sodium lamps (HPS) work too, but use more
      electricity and run much hotter. A 100 W lamp running for 16 hours uses 1.6 kWh a day. Choose
      splash-proof fittings and protect the circuit with a residual current device.
    questions:
      - Which grow light should I buy?
      - Is purple or white light better for plants?
      - How many watts per square metre do I need?
      - LED versus HPS
      - How much electricity does a grow lamp use?
      - What Kelvin colour temperature is best for growing?
      - What's the best grow lamp?
      - What wattage grow light do I need?
      - What makes a good plant LED?
      - full spectrum LED
      - Do I need one of those pink glowing things to grow indoors?
      - The listing says 1000 watt equivalent, can I trust that?
      - What efficacy in µmol per joule should a grow light have?
      - Does a grow lamp need to be splash-proof?
    metadata:
      topic: grow_lights

  - id: lamp-distance
    title: How far to hang the lamp from the plants
    content: |
      The right lamp distance depends on the lamp's power, so start with the maker's chart and confirm it by
      measuring. Hang small LED strips and bulbs of 10-30 W about 15-30 cm above the leaves. Hang LED panels
      of 100-300 W about 60-75 cm above seedlings, 45-60 cm above growing plants and 30-45 cm above flowering
      plants. Keep sodium lamps of 400-600 W at least 40-60 cm away because of their heat. Doubling the
      distance from a small lamp leaves only about a quarter of the light. Lower the lamp by 5 cm every few
      days if plants stretch, and raise it if the top leaves fade. The hand test detects heat only and cannot
      reveal too much LED light.
    questions:
      - How far should the grow light be from my plants?
      - hanging height for an LED panel over seedlings
      - How close can a small grow bulb be?
      - safe distance for a 600 W sodium lamp
      - Does the hand test work for LED height?
      - When should I lower or raise the lamp?
      - How high should I hang my grow light?
      - What's the right lamp distance?
      - Is my light too close?
      - grow light distance
      - How many inches of space go between the bulb and the leaves?
      - Can the lamp sit right on top of my plants?
      - How much light do I lose by doubling the lamp distance?
      - How high does an LED panel go above flowering plants?
    metadata:
      topic: lamp_distance

  - id: light-burn
    title: "Bleached top leaves under the lamp: light burn"
    content: |
      Light burn turns the leaves closest to the lamp yellow or white, while shaded leaves just below stay
      green. Stressed top leaves often fold upwards, and flower tips can bleach completely. Nitrogen
      deficiency differs in starting at the bottom, and iron deficiency affects young leaves whether they are
      shaded or not. Raise the lamp by 15-20 cm or dim it by 20-30 % as soon as you see bleaching. Check that
      the PPFD at the tallest shoots is within the crop's range and that leaves stay below 30 °C. Do not add
      fertiliser to treat light stress. Bleached tissue does not recover, but new growth should be green
      within 7-10 days.
    questions:
      - Top leaves are turning white under the LED
      - Is my grow light too strong?
      - bleached bud tips nearest the lamp
      - How do I tell light burn from a nutrient deficiency?
      - Will it recover from light stress?
      - Leaves closest to the lamp are yellow, those below are green
      - What does light burn look like?
      - Can LEDs give plants too much light?
      - How do I fix light bleaching?
      - light burn
      - The tallest shoots are going albino right under the bulb
      - The top of my plant looks faded and folds up since I got a stronger lamp
      - Will fertilizer help leaves bleached by a lamp?
      - How much should I dim the lamp after bleaching?
    metadata:
      topic: light_burn

  - id: measuring-light
    title: Measuring light with a lux meter or phone
    content: |
      A lux meter or phone app gives a usable estimate of plant light, whereas your eyes adapt too well to
      judge brightness. Divide lux by 54 for daylight or by about 70 for white LEDs to get the PPFD in
      µmol/m²/s. A reading of 21000 lux under a white LED therefore equals a PPFD of about 300. Lux conversion
      does not work under red and blue lamps, which need a PAR meter (quantum sensor). Hold the sensor level
      at leaf height without shading it, and average 5 positions. At a window, measure in the morning, at noon
      and in the afternoon. Treat phone readings as rough, since errors of 30 % or more are possible.
    questions:
      - Can I measure plant light with my phone?
      - convert lux to PPFD
      - Do I need a PAR meter?
      - How accurate are light meter apps?
      - Does a lux meter work under red and blue lamps?
      - Where do I hold the sensor to measure brightness?
      - How do I measure light for plants?
      - How do I use a lux meter?
      - How many lux equal one PPFD?
      - lux meter
      - Is there an app that tells me if a spot is bright enough?
      - Can I just eyeball how much light my plant gets?
      - At what times of day should I measure light at a window?
      - How many spots should I average when measuring light?
    metadata:
      topic: light_measurement
