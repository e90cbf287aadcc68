---
title: Crop rotation
language: en
category: outdoor
tags: [crop rotation, plant families, heavy feeders, green manure, clubroot]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: why-rotate
    title: Why vegetables should change beds each year
    content: |
      Crop rotation means growing vegetables of the same family in the same spot only once every 4 years. The
      break starves soil-borne diseases and pests that depend on that family, and evens out the demand for
      nutrients. Smaller harvests each year, stunted patches and wilting in moist soil are typical signs of a
      bed that has carried one crop too long. Dig up a weak plant and look for swellings or rot on the roots,
      because simple hunger leaves roots healthy and improves with feeding. Sketch your beds every year and
      keep the plans for at least 4 years. Rotation does little against problems that fly or blow in, such as
      aphids and powdery mildew.
    questions:
      - What is crop rotation and why does it matter?
      - My harvest from the same bed gets smaller every year
      - Why should vegetables change places each season?
      - signs that a bed is tired from one crop
      - Does rotating crops help against aphids or mildew?
      - Should I keep a record of what grew where?
      - Why should I rotate crops?
      - Is crop rotation really necessary?
      - What happens without crop rotation?
      - crop rotation
      - Is it bad to always put the same veggies in the same place?
      - My garden patch seems worn out after years of one thing
      - How do roots show whether a bed is diseased or just hungry?
      - How long should I keep my bed plans?
    metadata:
      topic: crop_rotation
  - id: plant-families
    title: Which vegetables belong to the same family
    content: |
      Rotate by plant family, because related vegetables share diseases even when they look nothing alike. The
      cabbage family (brassicas) includes broccoli, kale, kohlrabi, radish, rocket, turnip and mustard.
      Tomato, potato, pepper and aubergine are all nightshades. Cucumber, courgette, pumpkin and melon form
      the gourd family, while peas and beans are legumes. Carrot, parsnip, celery, fennel, dill and parsley
      are umbellifers. Onion, garlic, leek and chives belong together, as do beetroot, chard and spinach.
      Leave at least 3 full years between crops of one family, and 5 years between pea crops. Fill gaps with
      lamb's lettuce or sweetcorn, which are unrelated to the other common vegetables.
    questions:
      - Which vegetables belong to the same family?
      - Are radishes and rocket brassicas?
      - list of nightshade vegetables
      - Are beetroot, chard and spinach related?
      - How many years should I leave between pea crops?
      - Which crops are unrelated to the rest and fit any gap?
      - What are the vegetable plant families?
      - Which crops are related?
      - What counts as a brassica?
      - vegetable families
      - Are tomatoes and eggplant cousins?
      - Which veggies are kin and catch the same sicknesses?
      - Which family are carrots, celery and parsley in?
      - Do leeks and garlic count as onions in a rotation?
    metadata:
      topic: plant_families
  - id: four-bed-plan
    title: "A four-year plan: heavy, medium and light feeders"
    content: |
      A simple rotation divides the plot into 4 beds and moves each crop group on by one bed a year. In year
      1, spread 3-5 litres of compost per m² and grow heavy feeders such as cabbage, tomatoes, potatoes and
      squash. In year 2, give 2 litres per m² and follow with medium feeders such as carrots, onions, beetroot
      and lettuce. In year 3, grow light feeders such as peas, beans and lamb's lettuce without extra
      fertiliser. In year 4, rest the bed under a green manure such as phacelia. Check plant families too,
      since radishes after cabbage would carry the same diseases on. Keep rhubarb, asparagus and other
      perennials outside the rotation.
    questions:
      - Give me a simple four-year rotation plan
      - What are heavy, medium and light feeders?
      - What should I plant the year after potatoes or cabbage?
      - how to rotate vegetables through four beds
      - Where do rhubarb and asparagus fit in a rotation?
      - In what order should crops follow each other?
      - How do I plan a crop rotation?
      - What's a good rotation schedule?
      - What do I plant after tomatoes?
      - four-year rotation
      - Which veggies go where next year?
      - Do the greedy vegetables come first or the modest ones?
      - What happens to a bed in the fourth rotation year?
      - Can radishes follow cabbage?
    metadata:
      topic: rotation_plan
  - id: green-manure
    title: Green manure between crops
    content: |
      A green manure, or cover crop, protects an empty bed from weeds, rain and nutrient loss, and feeds the
      soil as it rots. Sow one whenever a bed will stand empty for more than 6 weeks. Phacelia fits any
      rotation because no vegetable is related to it; sow 2 g per m² from April to early September. Clover and
      vetch add nitrogen but count as legumes, so keep them away from the years for peas and beans. Avoid
      mustard and oil radish where you grow cabbages, since they can carry clubroot. For October sowing, use
      winter rye. Cut the green manure before it seeds, and work it in shallowly 3-4 weeks before the next
      sowing.
    questions:
      - What is green manure?
      - What can I sow to cover an empty bed?
      - When do I dig in a cover crop?
      - when and how thickly to sow phacelia
      - Is mustard a good cover crop before cabbages?
      - Which green manure can still be sown in October?
      - Which cover crop should I sow?
      - How do I use green manure?
      - When do I sow a cover crop?
      - cover crops
      - My veggie patch is bare after harvest, can something grow there as a placeholder?
      - Is there a plant you grow just to dig under?
      - Why does phacelia fit any rotation?
      - Can clover go before peas and beans?
    metadata:
      topic: green_manure
  - id: soil-borne-diseases
    title: Longer breaks after clubroot, white rot and nematodes
    content: |
      Some soil-borne diseases outlast a normal rotation and need a much longer break. Clubroot makes cabbages
      wilt on warm days and turns their roots into swollen, solid lumps, whereas cabbage root fly leaves white
      maggots. After clubroot, grow no brassicas in that bed for at least 7 years, improve drainage and lime to
      a pH of 7.0-7.5. Onion white rot, a white fluff with black specks at the bulb base, can survive more than
      20 years, so move onions and garlic elsewhere. After potato cyst nematodes, pause potatoes and tomatoes
      for 6 years and then choose resistant varieties. Put infected roots in the household waste, and wash soil
      off tools and boots.
    questions:
      - My cabbages wilt and have swollen lumpy roots
      - How long after clubroot can I grow brassicas again?
      - white fluff with black specks at the base of my onions
      - What do I do after potato cyst nematodes?
      - How long does white rot survive in the soil?
      - Is it clubroot or cabbage root fly?
      - What do I do about clubroot?
      - How do I handle onion white rot?
      - How long do soil diseases last?
      - clubroot
      - I pulled my broccoli and the roots look like fat knobby fingers
      - My garlic has cottony fuzz and black dots at the bottom
      - What pH helps against clubroot?
      - Where do I dispose of clubroot-infected roots?
    metadata:
      topic: soil_borne_disease
  - id: small-spaces
    title: "Same spot every year: rotation in raised beds and greenhouses"
    content: |
      Tomatoes and other crops can stay in the same spot for several years as long as the plants remain
      healthy, but the risk of root disease rises each season. Divide a single raised bed into 4 sections and
      move the plant families round them. In a greenhouse, swap the tomato and cucumber sides yearly, clear
      out old roots and add 3 litres of compost per m². If growth declines, plant grafted tomatoes on
      resistant rootstocks or switch to pots of 20-30 litres with fresh mix. Replace the top 30 cm of
      greenhouse soil after a wilt disease. Move strawberries after 3 harvests, and wait 4 years before
      planting them in the old place.
    questions:
      - Can I grow tomatoes in the same spot every year?
      - How do I rotate crops with only one raised bed?
      - Do I need to change the soil in my greenhouse?
      - My garden is too small for crop rotation
      - Do grafted tomatoes help in tired greenhouse soil?
      - When can strawberries go back in their old place?
      - How do I rotate in a small garden?
      - How does rotation work in a greenhouse?
      - Can vegetables stay in the same bed?
      - greenhouse crop rotation
      - I only have one sunny corner, so my tomatoes always go there
      - With just one garden box I can't move things around, is that bad?
      - How much greenhouse soil do I replace after wilt disease?
      - After how many harvests should strawberries move?
    metadata:
      topic: small_space_rotation
