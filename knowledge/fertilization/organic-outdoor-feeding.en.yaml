---
title: Organic feeding in the garden
language: en
category: fertilization
tags: [organic fertiliser, compost, horn shavings, manure, nettle feed, green manure, soil test]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: compost-by-crop
    title: How much compost heavy, medium and light feeders need
    content: |
      A yearly dose of mature compost covers most of a vegetable bed's need for phosphorus, potassium and trace
      elements. Give heavy feeders such as tomatoes, cabbages and pumpkins 3-5 litres per square metre. Give
      medium feeders such as carrots, onions and lettuce 2 litres per square metre, and light feeders such as
      beans, peas and herbs up to 1 litre. Spread the compost in spring and rake it into the top 5 cm. Only
      about 5-10 % of the nitrogen in compost is available in the first year, so add horn meal for heavy
      feeders. Thick layers every year overload the soil with phosphorus. Keep garden compost away from
      blueberries and rhododendrons, because it usually contains lime.
    questions:
      - How much compost should I put on my vegetable beds?
      - Which vegetables are heavy feeders?
      - Can you use too much compost?
      - Is garden compost OK for blueberries?
      - when and how to spread compost
      - Is compost alone enough for tomatoes and pumpkins?
      - How do I fertilize with compost?
      - How much compost does each vegetable need?
      - Is compost enough as fertiliser?
      - compost application rate
      - Do greedy veggies get more from the pile than the others?
      - Can my homemade black gold replace store-bought plant food?
      - How much of compost's nitrogen is available in the first year?
      - How much compost do beans, peas and herbs need?
    metadata:
      topic: compost_application

  - id: horn-shavings-and-pellets
    title: Horn shavings, horn meal and other organic nitrogen
    content: |
      Horn products contain about 12-14 % nitrogen and are the usual organic partner for compost. Fine horn
      meal starts working in 2-3 weeks, while coarse horn shavings need 2-3 months and then feed for the
      season. Rake in 80-120 g per square metre for heavy feeders and 40-60 g for medium feeders, and give
      peas and beans none. Soil organisms release the nitrogen only in moist soil above about 8-10 °C, so horn
      cannot fix an acute deficiency. Sheep's wool pellets and plant-based granules are alternatives, dosed by
      their labels. Dogs dig for horn and bone meal, so bury it, lock the bag away and avoid blends containing
      castor meal, which can poison them.
    questions:
      - How do I use horn shavings?
      - difference between horn meal and horn shavings
      - How long does hoof and horn take to work?
      - Is horn or bone meal dangerous for my dog?
      - Are sheep wool pellets a good alternative?
      - slow organic nitrogen source for the veg patch
      - What are horn shavings good for?
      - How much horn meal should I apply?
      - Which organic fertilizer gives nitrogen?
      - horn meal
      - What do those fingernail-like chips do for the garden?
      - My dog keeps digging where I spread natural plant food
      - Does horn fertiliser work in cold soil?
      - Do peas and beans need horn shavings?
    metadata:
      topic: organic_nitrogen

  - id: using-manure
    title: Using horse, cow and chicken manure safely
    content: |
      Use manure only after it has rotted for 6-12 months, because fresh dung scorches roots and can carry
      harmful bacteria. Work 2-3 kg of rotted horse or cow manure per square metre into beds for heavy feeders
      in early spring, in place of compost. Chicken manure is much stronger, so compost it first or use
      pellets at about 100 g per square metre. If raw manure has been spread, wait at least 120 days before
      harvesting crops that touch the soil and 90 days for others. Ask whether the pasture or hay was treated
      with weedkiller, since residues can survive composting and deform tomatoes and beans. Never use dog or
      cat faeces on food crops.
    questions:
      - Can I put fresh horse manure on my garden?
      - How long does manure need to rot?
      - How much chicken manure per square metre?
      - How long after spreading raw dung can I harvest?
      - Can I use dog or cat poo as fertiliser?
      - Could stable manure contain weedkiller?
      - How do I fertilize with manure?
      - Is horse manure good for vegetables?
      - When should I spread manure?
      - manure
      - The farm next door offered me cow poop, can my garden use it?
      - Can the droppings from my backyard hens go on the veggies?
      - How much rotted manure goes on a square metre?
      - Why are my tomatoes deformed after manuring?
    metadata:
      topic: manure

  - id: nettle-and-comfrey-feed
    title: Making liquid feed from nettles and comfrey
    content: |
      Fermented nettle feed is a mild, quick source of nitrogen, while comfrey feed supplies more potassium
      for fruiting crops. Steep 1 kg of chopped fresh leaves in 10 litres of rainwater in a plastic tub and
      stir daily. The liquid manure is ready after about 2 weeks, when it is dark and has stopped foaming.
      Dilute it 1:10 for established plants or 1:20 for young ones, and pour it on moist soil every 1-2 weeks.
      Keep the brew off leaves and fruit that you will eat. Cover the tub securely but not airtight, so that
      children and animals cannot fall in. The nutrient content of home-made feed varies, and its reputation
      as a pest cure is not well proven.
    questions:
      - How do I make nettle fertiliser?
      - comfrey tea dilution ratio
      - How do I know when my nettle brew is ready?
      - Is nettle or comfrey better for fruiting crops?
      - homemade liquid feed from garden leaves
      - How often can I water with fermented nettles?
      - How do I use nettle feed?
      - How do I make comfrey fertiliser?
      - What is nettle tea good for?
      - nettle liquid manure
      - Can I soak stinging weeds in a bucket to feed my veggies?
      - My stinky weed brew stopped bubbling, can I pour it on?
      - Does nettle brew work against pests?
      - Should the nettle tub be covered?
    metadata:
      topic: liquid_plant_feed

  - id: green-manure-and-mulch
    title: Feeding the soil with green manure and mulch
    content: |
      Green manure feeds soil life and stops nutrients from washing out of empty beds. Sow clover, vetch or
      lupins to gain nitrogen, or phacelia to hold what is already there, from April to early September. Avoid
      mustard before or after cabbages, because both carry clubroot. Cut the green manure before it sets seed
      and work it in shallowly 3-4 weeks before the next sowing. Between vegetables, spread wilted grass
      clippings 2-3 cm deep as a nitrogen-rich mulch, but never from a lawn treated with weedkiller. Bark and
      wood chips tie up nitrogen as they rot, so scatter about 50 g of horn shavings per square metre
      underneath them.
    questions:
      - What can I sow to improve an empty bed?
      - When should I dig in green manure?
      - Can I mulch vegetables with grass clippings?
      - Does bark mulch rob the soil of nitrogen?
      - cover crops that add nitrogen
      - Is mustard OK to sow before cabbages?
      - How does green manure feed the soil?
      - Which plants add nitrogen to soil?
      - Does mulch work as fertilizer?
      - nitrogen-fixing green manure
      - Can I grow my own plant food right in the bed?
      - Does what comes out of the mower nourish my veggies?
      - How much horn goes under wood chip mulch?
      - How do I stop nutrients washing out of empty beds?
    metadata:
      topic: green_manure

  - id: feeding-calendar-and-soil-test
    title: When to feed the garden, and when to test or lime
    content: |
      Feed garden plants from March to July, when they are growing and can use the nutrients. Give fruit trees,
      berry bushes, roses and perennials compost in March or April, and top up hungry vegetables in June. Stop
      giving nitrogen to shrubs and trees by mid-July, because late, soft shoots freeze. Never fertilise frozen
      or waterlogged ground, where nutrients run off into streams and groundwater. Every 3-5 years, mix soil
      from 10-15 spots in the top 20-30 cm and send it to a laboratory. Apply lime only if the test shows a pH
      below 6.0, or below 5.5 on sandy soil. Use wood ash sparingly or not at all, since it is strongly alkaline
      and can contain heavy metals.
    questions:
      - When should I fertilise my garden?
      - Is August too late to feed shrubs and trees?
      - How do I take a soil sample for testing?
      - Does my garden need lime?
      - Is wood ash good for the soil?
      - best month to feed roses and berry bushes
      - Which months do I feed garden plants?
      - When do I stop fertilizing outdoors?
      - When should fruit trees be fed?
      - garden feeding calendar
      - Do the bushes in my yard still need plant food in the fall?
      - Can I toss fireplace ashes on my garden?
      - Can I fertilise frozen or waterlogged ground?
      - When do hungry vegetables need a second feed?
    metadata:
      topic: fertilizing_schedule
