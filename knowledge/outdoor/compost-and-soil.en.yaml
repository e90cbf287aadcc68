---
title: Compost and garden soil
language: en
category: outdoor
tags: [compost, soil, clay, sand, lime, mulch, raised bed]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: starting-compost
    title: "Starting a compost heap: what goes in and what stays out"
    content: |
      Good compost comes from mixing moist green waste with dry brown material in roughly equal volumes.
      Greens are vegetable peelings, grass clippings and coffee grounds, while browns are dead leaves, straw,
      shredded twigs and plain cardboard. Build a heap of about 1 m³ on bare soil in partial shade, starting
      with 15 cm of twigs. Chop material to under 5 cm and keep the heap as damp as a wrung-out sponge. Leave
      out meat, cooked food, cat litter, dog mess, coal ash and so-called compostable plastic bags. Put
      seeding weeds, couch grass roots and plants with clubroot or wilt diseases in the waste bin, because
      home heaps rarely stay above 55 °C.
    questions:
      - How do I start a compost heap?
      - What can and can't go in the compost bin?
      - ratio of greens to browns
      - Can I compost weeds or diseased plants?
      - Where in the garden should the compost pile go?
      - Are compostable bags and cat litter okay on the heap?
      - How do I make compost?
      - What can I compost?
      - What should never be composted?
      - composting basics
      - I want to turn kitchen scraps and yard waste into dirt
      - Can leftovers and meat go on the pile out back?
      - How damp should a compost heap be?
      - How big should a compost heap be?
    metadata:
      topic: composting
  - id: compost-problems
    title: Compost stinks, attracts rats or does not rot
    content: |
      A smelly compost heap is too wet and short of air, and a heap that does not rot is usually too dry or
      too woody. If compost is slimy and smells of rotten eggs or ammonia, turn it and mix in a third by
      volume of shredded twigs or cardboard. If the heap is dry inside, add 10-20 litres of water and some
      grass clippings. Keep grass layers under 5 cm, and bury kitchen scraps to discourage flies. Against
      rats, use a closed bin on wire mesh with gaps of 10 mm at most, and leave out all cooked food. White
      threads, woodlice and worms are normal helpers. Wear a dust mask when turning mouldy material.
    questions:
      - My compost stinks of rotten eggs
      - There are rats in my compost bin
      - Why isn't my heap breaking down?
      - slimy wet compost with lots of flies
      - Are woodlice and white threads in the compost bad?
      - The pile is bone dry inside and nothing happens
      - Why does my compost smell?
      - How do I keep rats out of compost?
      - Why won't my compost rot?
      - smelly compost
      - The scrap pile in my backyard reeks and is all gooey
      - A year later my bin still looks like sticks and leaves
      - How thick can grass layers in compost be?
      - Do I need a mask to turn mouldy compost?
    metadata:
      topic: compost_problems
  - id: using-compost
    title: When compost is ready and how much to spread
    content: |
      Compost is ready after about 9-12 months, when it is dark, crumbly and smells of forest soil. To test
      maturity, sow cress on a damp sample: even green growth within 7 days means the compost is safe for
      young plants. Spread 3-5 litres per m² in spring for hungry crops such as cabbage and squash, and 1-2
      litres for carrots, lettuce and perennials. A dose of 3 litres per m² is a layer only 3 mm thick, and
      far more every year overloads soil with phosphate. Rake the compost into the top 5 cm. Do not sow in
      pure compost, which is too salty, and keep it away from blueberries and rhododendrons.
    questions:
      - How do I know when compost is ready?
      - How much compost should I spread per square metre?
      - Can I sow straight into pure homemade compost?
      - cress test for compost maturity
      - Can you put too much compost on a bed?
      - Do I dig finished compost in or just rake it?
      - When is compost finished?
      - How do I use my compost?
      - How long does composting take?
      - mature compost
      - The stuff in my bin looks like dark dirt, can it go on the garden?
      - My pile smells like the woods now, is it done?
      - How thick a layer is three litres of compost per square metre?
      - Why is pure compost bad for seeds?
    metadata:
      topic: compost_use
  - id: clay-and-sand
    title: Improving heavy clay and sandy soil
    content: |
      Regular organic matter improves both heavy clay and light sand, though the change takes 2-3 years. Roll
      a lump of moist soil between your hands: sand falls apart, loam forms a cracking sausage, and clay makes
      a smooth, sticky one. Loosen hard clay 30 cm deep with a fork without turning it, and never walk on it
      when wet. A little sand does not lighten clay, so use leaf mould and deep-rooting green manure instead.
      On sandy soil, add 3 litres of compost per m² yearly, keep the surface mulched and split fertiliser into
      small doses. If water still stands in a test hole after 24 hours, grow in beds raised by 20-30 cm.
    questions:
      - How do I improve heavy clay soil?
      - My garden soil is very sandy and holds nothing
      - How can I tell what type of soil I have?
      - Will adding sand loosen clay?
      - ground is sticky when wet and rock hard when dry
      - Water stands in the hole I dug for over a day
      - How can I improve my garden soil?
      - What helps sandy soil?
      - How do I loosen compacted clay?
      - clay soil
      - The dirt in my yard is like concrete
      - My garden is like a beach and water vanishes right away
      - How many years does it take to improve soil?
      - Should I turn clay over or just fork it?
    metadata:
      topic: soil_improvement
  - id: soil-test-and-lime
    title: Testing garden soil and when to lime
    content: |
      Lime garden soil only after a test shows that it is too acid, since most crops want a pH of 6.0-7.0. Mix
      10-15 small samples from the top 20 cm of the bed and test them with a kit or send them to a laboratory.
      Repeat a laboratory test for pH, phosphate, potassium and magnesium every 3-5 years. Below pH 6.0, or 5.5
      on sandy soil, spread 100-200 g of ground limestone per m² in autumn, using the lower amount on sand, and
      retest after a year. Do not apply lime together with manure, and avoid caustic quicklime. Never lime
      blueberries or rhododendrons, which need pH 4.5-5.5. Have soil on former industrial land checked for heavy
      metals before growing food.
    questions:
      - How do I test my garden soil's pH?
      - When and how much should I lime the beds?
      - My garden soil is too acidic
      - Can I spread lime and manure together?
      - how to take soil samples for a lab
      - Is it safe to grow food on former industrial land?
      - How do I do a soil test?
      - Should I lime my soil?
      - What pH should garden soil have?
      - soil test lime
      - How do I find out what's in my yard's dirt?
      - My ground is sour, how do I sweeten it?
      - Which kind of lime is safe for garden beds?
      - Which plants must never be limed?
    metadata:
      topic: soil_ph
  - id: mulching
    title: Mulching with grass clippings, straw, leaves and bark
    content: |
      Mulch is a loose cover on the soil that holds moisture, suppresses weeds and feeds earthworms. Mulch
      vegetable beds from late May, once the ground is warm, weeded and moist. Spread wilted grass clippings
      only 2-3 cm thick, because thick fresh layers turn slimy, and spread straw or leaves 5 cm thick. Keep
      bark mulch and wood chips, 5-7 cm deep, for shrubs and paths. Woody mulch ties up nitrogen at the soil
      surface, so scatter 50 g of horn shavings per m² underneath. Leave 5-10 cm clear around stems, and keep
      mulch off seed rows where slugs are a problem. Never mulch with clippings from a lawn treated with
      weedkiller.
    questions:
      - Can I use grass clippings as mulch?
      - How thick should mulch be?
      - Is bark mulch okay on vegetable beds?
      - When should I start mulching in spring?
      - Do wood chips rob the soil of nitrogen?
      - What's the point of covering soil with straw or leaves?
      - How do I mulch properly?
      - Which mulch is best?
      - What is mulching good for?
      - mulching
      - What can I put on top of the dirt so it doesn't dry out?
      - Can I dump the mower bag around my veggies?
      - How much gap should I leave between mulch and stems?
      - Can I mulch with clippings from a lawn treated with weedkiller?
    metadata:
      topic: mulching
  - id: raised-beds
    title: Filling and planting a raised bed
    content: |
      Fill a raised bed from coarse to fine, and finish with at least 30 cm of good soil for the roots. Build
      the frame about 80 cm high and no more than 120 cm wide, with wire mesh underneath against voles. Put in
      25 cm of branches, then 15 cm of leaves or upturned turf, then 10 cm of rough compost, and the soil on
      top. The filling sinks by 10-20 cm in the first year, so top up each spring. Grow heavy feeders such as
      courgettes and cabbage first, and leave spinach and lettuce until year 3, because they store nitrate
      from the rich filling. Check moisture daily in summer, as raised beds dry quickly.
    questions:
      - How do I fill a raised bed?
      - What should I plant in a new raised bed the first year?
      - The soil in my raised bed has sunk
      - best height and width for a raised bed
      - How do I keep voles out of a raised bed?
      - order of layers, branches, leaves, compost and soil
      - What goes in a raised bed?
      - How do I set up a raised bed?
      - How do I layer a raised bed?
      - raised bed filling
      - I built a big wooden garden box, is it all just dirt inside?
      - My tall veggie planter in the yard is only half full after a year
      - Why wait until year three for lettuce in a raised bed?
      - How deep should the top soil layer in a raised bed be?
    metadata:
      topic: raised_bed
