---
title: Plant care for beginners
language: en
category: general
tags: [beginner, houseplants, easy plants, basics, new plant]
expertise_level: [beginner]
applicable_phases: []
chunks:
  - id: easy-first-plants
    title: Easy houseplants that are hard to kill
    content: |
      The easiest houseplants for beginners are pothos, spider plant, snake plant and ZZ plant, because they
      forgive dry air and missed waterings. Choose a snake plant or ZZ plant if you tend to forget, since both
      go 3-4 weeks without water. Choose a peace lily if you like to water often. For a dim corner within 2-3 m
      of a window, try a cast-iron plant, but no plant survives in a windowless room without a lamp. With cats,
      dogs or toddlers, pick the non-toxic spider plant, as pothos, snake plant, ZZ plant and peace lily are
      poisonous if chewed. Start with 2-3 plants, and leave calatheas, maidenhair ferns and fiddle-leaf figs for
      later.
    questions:
      - Which houseplants are almost impossible to kill?
      - I always forget to water, what plant should I get?
      - best starter plants for a total beginner
      - What can I grow in a dim corner?
      - Can any plant live in a room with no windows?
      - Which fussy houseplants should a newbie avoid?
      - Which indoor plants are easiest?
      - What's a good first houseplant?
      - Recommend a low-maintenance plant
      - unkillable houseplants
      - I have a black thumb, what won't die on me?
      - I want some greenery for my apartment that thrives on neglect
      - Which easy plant suits someone who loves watering?
      - How many plants should a beginner start with?
    metadata:
      topic: easy_plants
      species: [Epipremnum aureum, Dracaena trifasciata, Zamioculcas zamiifolia, Chlorophytum comosum]
  - id: buying-a-plant
    title: Buying a healthy plant and settling it in
    content: |
      Check a plant in the shop for firm leaves, fresh growth and pale, solid roots before you buy. Leave plants
      with webs, white fluff, sticky leaves or sour-smelling soil on the shelf. Wrap a houseplant for the
      journey when it is below 12 °C outside, and do not leave it in a parked car. At home, keep the new plant
      apart from your others for 3-4 weeks and inspect the leaf undersides weekly. Losing a few leaves in the
      first month is normal adjustment to less light, as long as the shoot tips stay healthy. Wait 2-4 weeks
      before repotting and 6 weeks before feeding. Keep the label, because the botanical name leads to the right
      care advice.
    questions:
      - What should I look for when picking a plant in the shop?
      - Just brought it home and it's losing a few leaves
      - how long to quarantine a new houseplant
      - Should I repot straight after buying?
      - How do I get a plant home from the store in cold weather?
      - I got a new plant today, what do I do first?
      - How do I choose a healthy plant?
      - How do I settle in a new plant?
      - Any tips for buying houseplants?
      - new plant acclimation
      - How do I avoid getting a dud at the nursery?
      - Can the one I just bought go right next to my other plants?
      - Can a plant wait in the parked car while I shop?
      - Why should I keep a new plant's label?
    metadata:
      topic: new_plant
  - id: choosing-a-spot
    title: Where to put a houseplant
    content: |
      Most houseplants do best within 1 m of a window, in bright light without hot midday sun. Light falls off
      steeply indoors, and 2-3 m into the room often only a tenth is left. Put cacti, succulents and herbs at
      a south window, most leafy plants and orchids at an east or west window, and ferns at a north window. To
      judge a spot, hold your hand 30 cm above paper at noon: a sharp shadow means sun, a soft one bright
      indirect light, and hardly any shadow low light. Keep tropical plants at 18-27 °C and never below 15 °C.
      Avoid radiators and cold draughts, and give the pot a quarter turn weekly.
    questions:
      - Where in my flat should I put my plant?
      - What does bright indirect light actually look like?
      - which plants suit a north, east or south window
      - How far from the window can it stand?
      - hand shadow test for light level
      - Should I turn the pot now and then?
      - What's the best spot for houseplants?
      - Which window is best for plants?
      - Is this place bright enough for a plant?
      - houseplant placement
      - My apartment gets afternoon sun, which plants go there?
      - Can my plant live on a shelf across the room?
      - How much light is left three metres from a window?
      - What room temperature do tropical houseplants like?
    metadata:
      topic: plant_placement
  - id: watering-basics
    title: How to tell when a plant needs water
    content: |
      Water a houseplant when the top 2-3 cm of soil feel dry to your finger, whatever the calendar says. Lift
      the pot as a second check, because a dry pot is noticeably light. Pour room-temperature water slowly
      over the whole surface until some runs out of the bottom. Empty the saucer or cover pot after 15
      minutes. Many houseplants need water about every 7 days in summer and every 10-20 days in winter, but
      light and pot size change that a lot. Let cacti and succulents dry out completely, and keep ferns and
      calatheas slightly moist. If you are unsure, wait 2 days and feel the soil again.
    questions:
      - How do I know when my plant needs water?
      - How often should houseplants be watered?
      - finger test for soil moisture
      - How much water do I pour in each time?
      - Do I need to empty the saucer afterwards?
      - Not sure if it's dry enough, water now or wait?
      - When should I water my plant?
      - How do I water houseplants properly?
      - Does my plant need watering yet?
      - watering basics
      - The dirt feels dry on top, is it time for a drink?
      - I have no idea how to tell if a plant is thirsty
      - Can I tell from the pot's weight when to water?
      - Should water for houseplants be cold or room temperature?
    metadata:
      topic: watering_basics
  - id: feeding-basics
    title: "Fertiliser for beginners: what, when and how much"
    content: |
      One complete liquid fertiliser, given every 2-4 weeks from March to September, is enough for most
      houseplants. The letters NPK on the bottle stand for nitrogen, phosphorus and potassium, the nutrients
      plants use most. Start at half the dose on the label, measure it, and pour it onto soil that is already
      moist. Fresh potting mix contains food for about 6-8 weeks, so do not feed straight after repotting.
      Pause from October to February unless the plant keeps growing under a lamp. Evenly pale older leaves and
      small new ones in good light suggest hunger, while brown tips with a white crust on the soil suggest too
      much. Store fertiliser away from children and pets.
    questions:
      - Do my houseplants need plant food, and how often?
      - What does NPK on the bottle mean?
      - Which fertiliser should a beginner buy?
      - in which months do I feed indoor plants
      - Should the soil be damp before I add liquid feed?
      - Never fertilised before, how much do I use?
      - How do I fertilise as a beginner?
      - Do indoor plants really need fertilizer?
      - What should I feed my houseplants?
      - fertilizer basics
      - Is water enough, or do my plants need vitamins too?
      - I bought a bottle of plant food and have no clue how to use it
      - How long does the food in fresh potting mix last?
      - How can I tell a houseplant is hungry?
    metadata:
      topic: fertilizing_basics
  - id: weekly-check
    title: A weekly care routine, and what is normal
    content: |
      A weekly check of 5-10 minutes catches most plant problems while they are still easy to fix. Feel the
      soil in each pot, tip out standing water and look under the leaves for dots, webs or stickiness. Remove
      dead leaves, and wipe dusty smooth leaves with a damp cloth once a month, without leaf-shine products.
      An occasional old leaf turning yellow at the bottom is normal, and so is a pause in growth during
      winter. Act when several leaves change within 1-2 weeks, when new growth is distorted or when a stem
      turns soft. Note the dates of watering, feeding and repotting, and take a photo monthly so that slow
      changes become visible.
    questions:
      - What should I do for my plants each week?
      - One old leaf at the bottom went yellow, should I worry?
      - How do I clean dusty leaves?
      - simple houseplant care routine checklist
      - Is leaf shine spray a good idea?
      - Which changes are normal and when do I need to act?
      - What regular care do houseplants need?
      - How often should I check my plants?
      - Is an occasional yellow leaf normal?
      - plant care routine
      - I want a quick habit for catching plant trouble early
      - My plants look gray and grimy, can I wipe them off?
      - What should I note in a plant diary?
      - Is it normal for houseplants to pause in winter?
    metadata:
      topic: care_routine
  - id: first-edible-crops
    title: The easiest vegetables for a first garden
    content: |
      Radishes, loose-leaf lettuce, chard, dwarf beans and courgettes are the most forgiving vegetables for a
      first season. Start small, with 2-4 m² of bed or a few pots of 10-40 litres, in a place with at least 6
      hours of sun and a tap nearby. Sow radishes from March for a harvest after 4-6 weeks, and add lettuce
      and chard in April. Wait until mid-May for beans and courgettes, which frost kills. Buy tomatoes and
      peppers as young plants in your first year, and leave fussy cauliflower and celeriac for later. Keep to
      the spacing on the seed packet, and plan about 10 minutes a day for watering, weeding and checking for
      slugs.
    questions:
      - What are the easiest vegetables to grow?
      - I want to start my first veg patch, where do I begin?
      - How big should a beginner's vegetable bed be?
      - How much time a day does a small veg garden take?
      - Which vegetables are too tricky for my first year?
      - foolproof things to grow and eat for newbies
      - Which vegetables are good for beginners?
      - How do I start a vegetable garden?
      - What should I grow my first season?
      - beginner vegetables
      - I'd like to grow my own food but have never gardened
      - Which veggies in the backyard are hard to mess up?
      - How much sun does a first vegetable bed need?
      - Should a beginner buy tomato and pepper plants or sow them?
    metadata:
      topic: easy_vegetables
