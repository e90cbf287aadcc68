---
title: Weeds and lawn care
language: en
category: outdoor
tags: [weeds, lawn, grass, mowing, moss, clover, reseeding]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: seed-weeds
    title: Keeping weeds out of beds
    content: |
      Annual weeds such as chickweed, fat hen and gallant soldier are easiest to beat as seedlings, before
      they flower. Hoe every 7-10 days on a dry morning, only 1-2 cm deep, and leave the seedlings to shrivel.
      Avoid deep digging, which brings buried weed seeds up to the light. Prepare seedbeds 2-3 weeks early,
      let the weeds sprout and hoe them off just before you sow. Sow vegetables in marked rows, so that
      anything between the rows is recognisably a weed. Cover open soil with 5 cm of mulch or plant ground
      cover. To clear a new plot, lay overlapping cardboard with 10 cm of soil and compost on top for 6
      months.
    questions:
      - How do I keep weeds out of my vegetable beds?
      - How often and how deep should I hoe?
      - Chickweed keeps coming up everywhere
      - clearing a new plot with cardboard
      - How do I tell weeds from my seedlings?
      - Does digging bring up more weeds?
      - How do I get rid of weeds?
      - How can I prevent weeds in beds?
      - What's the easiest way to weed?
      - weed control beds
      - Stuff I never planted keeps sprouting between my veggies
      - I'm sick of pulling weeds in the yard every weekend
      - How do I clear weeds from a seedbed before sowing?
      - What weather is best for hoeing?
    metadata:
      topic: annual_weeds
  - id: root-weeds
    title: Ground elder, couch grass, bindweed and other root weeds
    content: |
      Perennial weeds such as ground elder, couch grass, bindweed and horsetail regrow from small root pieces,
      so they must be dug out or starved. Loosen moist soil with a fork and pull the runners out whole, and
      never use a rotary tiller, which multiplies them. Remove all regrowth every 1-2 weeks for at least 2
      seasons. Cover large patches with light-proof sheeting for 12-24 months, reaching 1 m beyond the edge. A
      root barrier 40 cm deep stops ground elder and couch grass, but not deep-rooted bindweed or horsetail.
      Keep the roots out of your compost. Do not touch giant hogweed, whose sap burns skin in sunlight, and
      ask your local authority about removal.
    questions:
      - How do I get rid of ground elder?
      - Bindweed keeps coming back however much I pull
      - Can I rotavate a patch of couch grass?
      - Will a root barrier stop horsetail?
      - How long must I cover perennial weeds with sheeting?
      - I found giant hogweed in my garden
      - How do I kill perennial weeds?
      - What works against bindweed?
      - How do I remove couch grass?
      - ground elder
      - A vine with white trumpet flowers strangles everything and always returns
      - Every bit of quackgrass root I leave grows into a new weed
      - Can weed roots go in the compost?
      - How often must I pull regrowth to starve root weeds?
    metadata:
      topic: perennial_weeds
  - id: weeds-in-paving
    title: "Weeds between paving stones: why not salt or vinegar"
    content: |
      Remove weeds between paving stones with a joint scraper, a stiff brush or heat. Scrape after rain, when
      roots come out easily, and sweep every 2 weeks so that seeds find no dirt to grow in. Boiling water
      kills young weeds, but deep-rooted dandelions need repeat treatment every 2-3 weeks. With a flame
      weeder, 1-2 seconds per plant is enough; never use one in dry weather or near hedges. Do not use salt or
      vinegar, since salt damages soil and groundwater and vinegar mostly just scorches leaves. In Germany,
      weedkillers are prohibited on paths, drives and patios without a special permit, so check your local
      rules. Refill the cleaned joints with jointing sand.
    questions:
      - How do I remove weeds between paving stones?
      - Can I use vinegar or salt to kill weeds?
      - Does boiling water kill weeds?
      - Am I allowed to spray weedkiller on my driveway?
      - using a flame weeder safely
      - Stuff keeps growing in the cracks of my patio
      - How do I get weeds off my patio?
      - What kills weeds in paving joints?
      - How do I keep my driveway weed-free?
      - patio weeds
      - Grass is poking through the cracks in my sidewalk
      - Can I pour something from the kitchen on the green stuff between my pavers?
      - When is the best time to scrape paving joints?
      - What do I fill paving joints with after weeding?
    metadata:
      topic: paving_weeds
  - id: mowing-and-feeding
    title: Mowing, watering and feeding a lawn
    content: |
      A dense lawn comes from mowing high and often, watering deeply and feeding 2-3 times a year. Mow about
      weekly to 4-5 cm, or 6-7 cm in shade and heat, and never remove more than a third of the height at once.
      Keep the mower blade sharp, as frayed grass tips turn grey-brown. When footprints stay visible in dry
      weather, give 10-15 litres per m² in the early morning, up to 2 times a week. Apply lawn fertiliser at
      the label rate in April and June, and a potassium-rich autumn feed in September. Water the granules in
      before children or pets return. Run robot mowers only by day, to spare hedgehogs, and never near
      children.
    questions:
      - How short and how often should I mow?
      - When should I fertilise my lawn?
      - How much water does grass need in summer?
      - grass tips frayed and grey after cutting
      - Can the robot mower run at night?
      - Can kids and pets go on the lawn after feeding?
      - How do I care for my lawn?
      - How often should I water the lawn?
      - What's the best mowing height?
      - lawn care
      - I want thick green grass like my neighbor's
      - My footprints stay in the grass, is it thirsty?
      - Should I mow higher in heat and shade?
      - Which fertiliser does a lawn need in autumn?
    metadata:
      topic: lawn_care
  - id: moss-and-clover
    title: Moss, clover and dandelions in the lawn
    content: |
      Moss and clover take over where grass is weak, so removing them lasts only if you fix the cause. Moss
      points to shade, compacted wet soil, hunger or mowing too short, while white clover mainly signals a
      lack of nitrogen. Feed the lawn in April, then scarify 2-3 weeks later with the blades only 2-3 mm into
      the soil. Overseed the gaps with 15-20 g of seed per m². Spike compacted areas 10 cm deep and brush in
      sand. Lime only if a test shows a pH below 5.5, because lime does not kill moss. Lever out dandelions
      with the whole taproot. In deep shade, replace the grass with ground-cover plants.
    questions:
      - My lawn is full of moss
      - How do I get rid of clover in the grass?
      - When and how deep should I scarify?
      - Does lime kill moss?
      - removing dandelions from the lawn
      - Grass won't grow in deep shade, only moss
      - How do I get rid of lawn moss?
      - Why is clover taking over my lawn?
      - What helps against weeds in the lawn?
      - lawn moss
      - My yard is more spongy green carpet than grass
      - Yellow flowers and puffballs are all over my grass
      - Should I feed the lawn before or after scarifying?
      - How do I aerate a compacted mossy lawn?
    metadata:
      topic: lawn_moss
  - id: brown-patches
    title: Yellow or brown patches in the lawn
    content: |
      A lawn that turns evenly straw-brown in summer is usually just dormant from drought and greens up within
      2-4 weeks of steady rain. Small dead spots with a dark green rim come from dog urine, so rinse fresh
      spots with 5-10 litres of water. Sharp-edged yellow stripes after feeding are fertiliser burn and need a
      thorough soaking. Turf that lifts like a carpet has lost its roots to chafer grubs or leatherjackets;
      identify the larvae and apply matching nematodes in late summer, in moist soil above 12 °C. Pinkish
      threads on the blades are red thread disease, which usually grows out after nitrogen feeding. Rake out
      matted grey patches of snow mould in spring and reseed.
    questions:
      - My lawn has gone brown in summer, is it dead?
      - dead spots in the grass where the dog pees
      - yellow stripes on the lawn after feeding
      - The turf lifts up like a carpet
      - pink threads on the grass blades
      - grey matted patches in the lawn after winter
      - Why is my lawn turning yellow?
      - What causes brown patches in grass?
      - Will my burnt lawn recover?
      - brown lawn patches
      - My front yard looks like hay
      - There are fat white worms under my dying sod
      - When do I apply nematodes against lawn grubs?
      - How do I treat red thread in a lawn?
    metadata:
      topic: lawn_patches
  - id: sowing-a-lawn
    title: Sowing a new lawn and repairing bare spots
    content: |
      Sow grass in April, May or September, when the soil is moist and warmer than 10 °C. For a new lawn,
      loosen the ground 15 cm deep, remove stones and weed roots, level it and let it settle for 2 weeks. For
      bare spots, rake out the dead grass and roughen the surface. Scatter 20-25 g of seed per m², rake it in
      no deeper than 0.5 cm and press it down. Keep the surface moist for 3-4 weeks, sprinkling several times
      a day in dry weather, because germinating grass dies if it dries out. Mow for the first time at 8-10 cm,
      cutting to 6 cm. Keep games and dogs off for 8 weeks.
    questions:
      - When is the best time to sow grass seed?
      - How do I repair bare spots in my lawn?
      - how much grass seed per square metre
      - When can I mow new grass for the first time?
      - How often do I water a freshly seeded lawn?
      - How long before we can play on a new lawn?
      - How do I sow a lawn?
      - How do I reseed my grass?
      - When can I start a new lawn?
      - sowing grass seed
      - My backyard is just dirt and I want it green
      - How do I fill the bald holes in my grass?
      - How deep should grass seed be raked in?
      - How do I prepare the ground for a new lawn?
    metadata:
      topic: lawn_sowing
