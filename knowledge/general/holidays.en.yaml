---
title: Plants while you are on holiday
language: en
category: general
tags: [holiday, vacation, travel, self-watering, wick, drip irrigation, plant sitter]
expertise_level: [beginner]
applicable_phases: []
chunks:
  - id: before-you-leave
    title: How long houseplants last alone, and how to prepare them
    content: |
      Most houseplants survive a holiday of 7-10 days without help if you water them thoroughly the day before
      leaving. Cacti, succulents, snake plants and ZZ plants manage 4 weeks, and moth orchids about 2 weeks.
      Ferns, calatheas, herbs and seedlings need a water supply after 3-5 days. Move plants 1-2 m back from
      sunny windows and group them in a cool, bright room, without closing the shutters. Let the pots drain
      before you go, because standing in deep water rots roots. Remove faded flowers and dead leaves, and deal
      with pests beforehand. Do not repot or fertilise in the last 2 weeks before a vacation.
    questions:
      - Will my plants survive a week without me?
      - How long can houseplants go without water?
      - What should I do with my plants before going on vacation?
      - Should I close the blinds on my plants while I'm away?
      - Is it okay to repot or feed just before a trip?
      - Can I leave them standing in water for ten days away?
      - How do I prepare plants for a holiday?
      - How long can I leave plants alone?
      - Will houseplants last ten days unwatered?
      - vacation plant prep
      - I'm out of town next week and nobody's home for the plants
      - Is one good soak enough before a short getaway?
      - Which plants can't manage five days without water?
      - Should I move plants away from the window before a trip?
    metadata:
      topic: holiday_preparation
  - id: wicks-and-cones
    title: Self-watering for two or three weeks away
    content: |
      A wick, a clay watering cone or a capillary mat keeps houseplants watered for 2-3 weeks while you are
      away. For a wick, soak a thick synthetic cord, push one end 5 cm into moist soil and weight the other
      end in a bucket. Keep the water level about as high as the soil surface or slightly lower, because a
      raised bucket can siphon empty and flood the pot. Measure a week's water use beforehand, multiply by the
      weeks away and add 30 %. Plain upturned bottles often empty within 1-2 days, so screw on a clay cone.
      Test any system for 7 days on a waterproof tray, and do not use one for cacti or succulents.
    questions:
      - How do I water plants automatically for three weeks away?
      - DIY wick watering with string and a bucket
      - Does the upside-down bottle trick work?
      - Are clay watering cones or capillary mats any good?
      - How big a water reservoir do I need for my trip?
      - My wick emptied the bucket and flooded the pot
      - How can plants water themselves while I'm away?
      - How do I make a watering wick?
      - What's the best vacation watering system?
      - DIY self-watering
      - Can a shoelace and a jug keep my plants wet for weeks?
      - I need a gadget that drips into the pots while I travel
      - How long should I test a self-watering setup?
      - Can I use a watering wick on succulents?
    metadata:
      topic: holiday_watering
  - id: balcony-and-garden
    title: Balcony and garden during a summer holiday
    content: |
      Balcony pots last only 1-2 days in summer heat, so any longer trip needs drip irrigation or a helper.
      Move containers together into the shade and mulch the soil. Set a timer to drip in the early morning,
      allowing about 2 litres a day per tomato and 3-6 litres per metre of window box. Run the system for 7
      days before you leave, and fit fresh batteries. On a balcony, feed the drippers from a tank, which
      limits the damage if a hose bursts. Established garden beds cope for about a week after 20-30 litres per
      m² and 5 cm of mulch. Pick all beans, courgettes and cucumbers, even tiny ones, so that the plants keep
      cropping.
    questions:
      - How do I keep balcony plants alive during my summer holiday?
      - setting a drip timer for tomatoes while on vacation
      - Will my vegetable beds cope if I'm gone a week?
      - Going away in August, what about the window boxes?
      - Should I pick the courgettes and beans before I travel?
      - How long do outdoor pots last unattended in the heat?
      - How do I water the garden while away?
      - Will balcony pots survive my vacation?
      - How do I holiday-proof outdoor plants?
      - vacation drip irrigation
      - We're at the beach for two weeks, will my patio planters fry?
      - I want the veggies in my yard to get water while I'm out of town
      - How many litres a day should a window box get while I'm away?
      - Is a tank safer than a tap for unattended balcony drippers?
    metadata:
      topic: holiday_garden
  - id: away-in-winter
    title: Leaving houseplants alone in winter
    content: |
      During a winter trip, cold and wet soil threaten houseplants more than drought does. Leave the heating
      on so that the room stays at 16-18 °C, because tropical plants suffer below 15 °C. Water normally 1-2
      days before leaving, and most plants will last 2-3 weeks in the cooler room. Skip wicks and reservoirs
      except for very thirsty plants such as ferns. Keep pots near the window for light, but off the cold
      glass and away from the radiator, and never leave a window tilted. Put grow lamps on a timer for 12
      hours a day. Leave cacti and succulents completely dry, and water evergreen balcony plants on a
      frost-free day before you go.
    questions:
      - Going away over Christmas, what about my houseplants?
      - Can I turn the heating off for my plants while I'm gone?
      - Do plants need a watering system during a winter trip?
      - two weeks skiing, will my plants be okay
      - What thermostat setting keeps plants safe in an empty flat?
      - Should I leave the grow lamp on during a winter holiday?
      - Can I leave plants alone in winter?
      - How do I prepare plants for winter travel?
      - Will houseplants survive my Christmas vacation?
      - winter vacation plants
      - We're visiting family over New Year and the house will be chilly
      - Will my plants freeze in the apartment while I'm gone in January?
      - Should I water cacti before a winter trip?
      - Do evergreen balcony plants need water before a winter holiday?
    metadata:
      topic: winter_absence
  - id: plant-sitter
    title: Instructions for a plant sitter
    content: |
      For more than 3 weeks away, ask someone to look in, and give exact instructions, because helpers tend to
      overwater. Sort the plants into groups labelled keep moist, water when dry and do not water. Write an
      amount on each pot, roughly 20 % of the pot's volume, and leave a measuring jug beside the plants. Ask
      the sitter to feel 2-3 cm into the soil first and to empty the saucers afterwards. Arrange a weekly
      visit for houseplants and a daily one for a summer balcony. Leave fertiliser out of the job entirely.
      Have hydroponic systems and grow tents checked every 2-3 days, since a failed pump or fan can ruin a
      crop quickly.
    questions:
      - What should I tell the neighbour who waters my plants?
      - How often does a plant sitter need to come?
      - I'm away for over a month, who looks after the plants?
      - How do I stop my friend overwatering while I'm gone?
      - Does someone need to check my grow tent while I travel?
      - care note for a house sitter
      - What instructions does a plant sitter need?
      - Do I need someone to water my plants?
      - How do I brief my plant helper?
      - plant sitter
      - My mom is minding my plants and knows nothing about them
      - My roommate drowns everything when I travel, how do I explain it?
      - How much water should I tell the sitter to give each pot?
      - Should the plant sitter fertilise too?
    metadata:
      topic: plant_sitter
  - id: back-home
    title: "Back from holiday: reviving dried-out or drowned plants"
    content: |
      Feel the soil before watering a plant that wilted during your holiday, because drowned and dried-out
      plants look alike. If the pot is light and the soil has shrunk from the rim, dunk it in lukewarm water
      for 20-30 minutes, until no more bubbles rise. Drain the pot and keep the plant out of the sun for 2-3
      days. If the pot is heavy and smells sour, pour off the water, cut away mushy roots and repot in fresh
      mix. Remove crisp leaves, but keep stems that are green under the bark, as they often sprout within 3-6
      weeks. Give no fertiliser for 4 weeks, and check for spider mites, which multiply on drought-stressed
      plants.
    questions:
      - Came back from holiday and my plants are all wilted
      - How do I revive a completely dried-out plant?
      - soil has shrunk away from the edge of the pot
      - My plant drowned while I was away
      - All the leaves went crispy during my trip, will it come back?
      - Should I feed it after weeks of neglect on vacation?
      - How do I rescue plants after vacation?
      - Can a dried-up plant recover?
      - My plant wilted while I was gone
      - revive dried plant
      - I got home after three weeks and everything looks dead
      - I forgot it for a month and the dirt is a hard brick
      - How long do I dunk a dried-out pot?
      - Which pest should I look for after a plant has dried out?
    metadata:
      topic: holiday_recovery
