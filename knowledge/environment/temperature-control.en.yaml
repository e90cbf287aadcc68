---
title: Temperature and air movement
language: en
category: environment
tags: [temperature, heat stress, cold damage, draught, ventilation, fan, root temperature]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: day-and-night-temperatures
    title: The right day and night temperatures
    content: |
      Most indoor plants grow best at 20-26 °C by day with nights a few degrees cooler. Keep tropical
      houseplants at 18-27 °C and never below 15 °C. Tomatoes prefer 21-27 °C by day and 16-18 °C by night,
      while lettuce and spinach do best at 15-20 °C. Keep cannabis at 22-28 °C with the lights on, and at the
      cooler end in late flower. Days much warmer than nights lengthen stems, so hold the difference to 2-4 °C
      for compact plants. Measure in the shade at leaf height with a minimum-maximum thermometer, because a
      sensor in direct light reads too high and a wall thermostat misses the cold at the window.
    questions:
      - What temperature is best for indoor plants?
      - How much cooler should nights be than days?
      - ideal day and night temperature for tomatoes
      - How warm should a cannabis tent be with lights on?
      - Where should I put the thermometer?
      - What room temperature do tropical houseplants like?
      - How warm should I keep my plants?
      - What's the ideal growing temperature?
      - What night temperature do plants need?
      - ideal plant temperature
      - What should I set the thermostat to for my greenery?
      - Is it OK to turn the heat down at bedtime with plants in the room?
      - Does a big day-night temperature gap make stems longer?
      - What temperature do lettuce and spinach prefer?
    metadata:
      topic: temperature_targets

  - id: heat-stress
    title: "Too hot: heat stress in a tent, room or greenhouse"
    content: |
      Most crops suffer heat stress above about 30 °C, shown by upturned leaf edges, midday wilting and
      dropped flowers. A heat-stressed plant in moist soil recovers in the evening, whereas a plant with root
      rot stays limp. In a grow tent, increase extraction, run the lamp at night and dim it by 20-30 % until
      the temperature falls. Place the LED driver outside the tent if it is designed to be detached, and draw
      in air from the coolest room. Open greenhouse vents from 24 °C and hang shade cloth on the outside.
      Water in the morning, and never use ice-cold water. Postpone repotting, pruning and spraying until the
      heat has passed.
    questions:
      - My grow tent is too hot
      - How do I cool down a greenhouse?
      - signs of heat stress in plants
      - At what temperature is it too hot for my crops?
      - Should I run the lamp at night in summer?
      - It's 35 degrees in the room and leaf edges are turning up
      - How do I cool my grow tent?
      - Is it too hot for my plants?
      - What helps against heat stress?
      - heat stress
      - My grow box is like an oven
      - My plants are baking under glass at 95 Fahrenheit
      - Does moving the LED driver outside cool the tent?
      - At what temperature should I open greenhouse vents?
    metadata:
      topic: heat_stress

  - id: cold-damage-and-draughts
    title: "Too cold: chilling, draughts and cold windows"
    content: |
      Tropical plants can suffer cold damage below about 10-12 °C, long before any frost. Chilled leaves
      droop, turn glassy or dark and may fall 1-3 days after a cold journey or a night by an open window.
      Milder, lasting cold shows as stalled growth and purple leaf undersides that resemble phosphorus
      deficiency. Move a chilled plant to 18-22 °C, away from radiators and sun, and water sparingly. Remove
      mushy parts, but wait 2-3 weeks before cutting back further. Take houseplants off the sill while airing
      in winter, keep leaves off the glass and wrap new plants in paper for the trip home. Heat a cold tent
      with a thermostat-controlled, splash-proof heater kept clear of fabric.
    questions:
      - How cold is too cold for tropical plants?
      - Do draughts from airing the room harm houseplants?
      - How can I heat a cold grow tent safely?
      - protecting plants on a cold windowsill
      - How do I get a new plant home in freezing weather?
      - stalled growth and purple undersides in a chilly room
      - Is it too cold for my plant?
      - Are drafts bad for houseplants?
      - How do I protect houseplants from cold?
      - cold draft
      - My plant sits by the front door and gets icy blasts
      - It's freezing by my window at night, will my plant mind?
      - Can leaves touch the window glass in winter?
      - Can tropical plants be damaged above freezing?
    metadata:
      topic: cold_stress

  - id: root-zone-temperature
    title: Root and reservoir temperature
    content: |
      Roots of most crops work best at 18-22 °C, which is also the target for a hydroponic reservoir. Above
      about 24 °C, nutrient solution holds less oxygen while roots need more, and Pythium root rot spreads
      easily. Keep the tank outside the lit area, insulate it and aerate it around the clock. Sealed bottles
      of frozen water cool a small reservoir briefly, but lasting heat calls for a chiller. Below 15 °C,
      warmth-loving plants absorb little water and phosphorus and may wilt in wet soil. Stand pots on cork or
      foam instead of cold stone, or use a heat mat with a thermostat. Shade black pots outdoors, because
      summer sun can heat them beyond 40 °C.
    questions:
      - What temperature should my reservoir be?
      - How do I keep the nutrient solution cool?
      - Is a cold stone floor bad for the roots?
      - Do I need a water chiller?
      - black pots overheating in the sun
      - Should I put a heat mat under the pots?
      - How warm should roots be?
      - Is my reservoir too warm?
      - What water temperature suits hydroponics?
      - root zone temperature
      - The water in my grow bucket feels like a bath
      - My pots stand on freezing tile, does that matter?
      - Can frozen bottles cool a reservoir?
      - Why is warm nutrient solution bad for roots?
    metadata:
      topic: root_zone_temperature

  - id: air-circulation
    title: Fans, air movement and wind burn
    content: |
      Gentle, constant air movement strengthens stems, evens out temperature and dries the damp pockets where
      mould starts. Aim for an air speed of about 0.3-1.0 m/s, at which leaves flutter slightly but stems do
      not bend. Point an oscillating fan above or below the canopy, never steadily at one plant. Keep
      circulation fans running 24 hours a day, including the dark period. Wind burn shows as clawed, dry or
      bronzed leaves only in the direct air stream, whereas excess nitrogen claws leaves all over the plant.
      Move the fan 50 cm further away or turn it down if you see wind burn. Use the lowest setting for
      seedlings, and keep unrooted cuttings out of the breeze.
    questions:
      - Do my plants need a fan?
      - Should the circulation fan run all night?
      - What does wind burn look like?
      - where to point an oscillating fan
      - How strong a breeze is OK for seedlings?
      - Leaves are dry and clawed only where the fan blows
      - How much airflow do plants need?
      - Where should I place my fan?
      - Is my fan too strong?
      - air circulation
      - Should the leaves be dancing or just wiggling in the breeze?
      - The air in my tent is stale and still, should I stir it up?
      - How do I tell wind burn from nitrogen claw?
      - Does moving air strengthen stems and prevent mold?
    metadata:
      topic: air_circulation

  - id: sizing-the-extractor
    title: Sizing the extractor fan for a grow tent
    content: |
      An extractor fan should replace the air in a grow tent every 1-3 minutes to remove heat and moisture and
      bring in fresh carbon dioxide. Multiply the tent volume in cubic metres by 60, then add about 50 % for
      the carbon filter and ducting. A tent of 2 m³ therefore needs a fan rated at about 180 m³/h. Mount the
      extractor at the top and leave a low intake opening 2-3 times the area of the outlet. Tent walls that
      pull slightly inwards show the right negative pressure. Keep ducts short and straight, and lead the damp
      air outdoors where possible. Never vent into a chimney, and get professional advice if the home has an
      open-flued gas appliance or stove.
    questions:
      - What size extractor fan do I need for my tent?
      - How often should the air in a grow tent be exchanged?
      - Tent walls are sucking inwards, is that OK?
      - how much extra airflow for a carbon filter
      - How big should the intake opening be?
      - Can I vent the exhaust into a chimney?
      - Which exhaust fan fits my tent?
      - How do I calculate extractor capacity?
      - How do I ventilate a grow tent?
      - exhaust fan size
      - How powerful must the blower be that sucks air out of my grow box?
      - How many CFM do I need to pull the stale air from my tent?
      - Does the extractor go at the top or bottom of the tent?
      - Is a tent extractor safe in a home with a gas stove or boiler flue?
    metadata:
      topic: ventilation
