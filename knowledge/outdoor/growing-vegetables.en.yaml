---
title: Growing tomatoes and other vegetables
language: en
category: outdoor
tags: [vegetables, tomato, pepper, chilli, cucumber, courgette, zucchini, lettuce, carrot, potato, beans]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: tomatoes
    title: "Growing tomatoes: planting, watering and side shoots"
    content: |
      Tomatoes need 6-8 hours of sun, evenly moist soil and leaves that stay dry, ideally under a rain roof.
      Tomato plants grow best at 21-27 °C by day and 16-18 °C by night. Plant out after the last frost, 60 cm
      apart or in pots of 20-30 litres, burying the stem up to the lowest leaves. Water at the base in the
      morning, about 1-3 litres a plant on a summer day. Give tomato fertiliser weekly, as the label directs,
      from the first fruits onward. On tall cordon tomatoes, snap out the side shoots (suckers) in the leaf
      axils every week, but leave bush tomatoes unpruned. Cut off the top in mid-August so the remaining fruit
      ripens.
    questions:
      - How do I grow tomatoes?
      - Should I remove the suckers on my tomato plants?
      - How much water does a tomato plant need a day?
      - How deep and how far apart do I plant tomatoes?
      - When do I start giving tomato feed?
      - Do tomatoes need a roof against the rain?
      - How do I care for tomato plants?
      - How often should I water tomatoes?
      - How do I prune tomatoes?
      - tomato care
      - Little branches sprout in the armpits of my tomato, do they come off?
      - First time with backyard tomatoes, what do they need?
      - Do bush tomatoes need their side shoots removed?
      - When do I cut the top off cordon tomatoes?
    metadata:
      topic: tomato_care
      species: [Solanum lycopersicum]
  - id: tomato-fruit-problems
    title: Tomatoes that split, stay green or turn black underneath
    content: |
      Split tomatoes and fruit with a black bottom are usually caused by uneven watering. Skins crack when a lot
      of water follows a dry spell, so mulch 5 cm deep and pick nearly ripe fruit before rain. A sunken,
      leathery patch at the bottom of a tomato is blossom end rot, a calcium shortage in the fruit that steady
      watering usually prevents. Late blight differs by making firm brown patches anywhere on the fruit, along
      with brown leaves and stems. Tomatoes redden poorly above 30 °C and below 13 °C. Pick green tomatoes
      before frost and ripen them indoors at 18-22 °C beside an apple for 1-3 weeks. Avoid eating unripe
      tomatoes, which contain bitter glycoalkaloids.
    questions:
      - Why are my tomatoes splitting?
      - black sunken patch on the bottom of my tomatoes
      - My tomatoes won't turn red
      - how to prevent blossom end rot
      - firm brown patches on tomato fruit, is it blight?
      - Is it safe to eat unripe green tomatoes?
      - Why do my tomatoes crack?
      - Why are my tomatoes black underneath?
      - Why aren't my tomatoes ripening?
      - blossom end rot
      - My tomatoes have rotten butts
      - My tomatoes burst open after a downpour
      - At what temperatures do tomatoes stop reddening?
      - Should I pick nearly ripe tomatoes before rain?
    metadata:
      topic: tomato_fruit_disorders
      species: [Solanum lycopersicum]
  - id: peppers-and-chillies
    title: Growing sweet peppers and chillies
    content: |
      Sweet peppers and chillies need a long, warm season, so sow them indoors in February at 25-28 °C. Plant
      peppers out when nights stay above 12 °C, 40-50 cm apart or in pots of 10-15 litres against a sunny wall.
      Stake the brittle stems, keep the soil evenly moist and give tomato fertiliser every 1-2 weeks from
      flowering. Pepper flowers drop off above 32 °C, after cold nights or when the roots dry out. Indoors, tap
      the flowers every 2 days to pollinate them. Green peppers are simply unripe and need another 2-4 weeks to
      turn red or yellow. Wear gloves when cutting hot chillies, and keep your hands away from your eyes.
    questions:
      - How do I grow chillies?
      - When can pepper plants go outside?
      - My bell peppers are staying green
      - Do sweet peppers need staking?
      - what and how often to feed chilli plants
      - Why is my pepper plant losing its flowers after cold nights?
      - How do I grow bell peppers?
      - How do I care for chilli plants?
      - When do peppers turn red?
      - growing peppers
      - I want my own jalapeños on the patio, what do they need?
      - My chili plant is top-heavy and the branches snap
      - When and how warm do I sow peppers?
      - Should I wear gloves to cut hot chillies?
    metadata:
      topic: pepper_care
      species: [Capsicum annuum]
  - id: cucumbers-and-courgettes
    title: Growing cucumbers and courgettes (zucchini)
    content: |
      Cucumbers and courgettes (zucchini) need warm, compost-rich soil and about 2-3 litres of water a plant
      on hot days. Plant out from mid-May, giving each courgette 1 m² and spacing cucumbers 50 cm apart on a
      trellis. Flowers without fruit are normal at first, because male flowers on thin stalks open before the
      females. Baby courgettes that yellow and rot from the tip were usually not pollinated, so dab a male
      flower onto the female one in the morning. Do not pollinate all-female greenhouse cucumbers. Pick
      courgettes at 15-20 cm, every 2-3 days. Never eat a bitter courgette, pumpkin or strongly bitter
      cucumber, because the cucurbitacins responsible are poisonous and survive cooking.
    questions:
      - Baby zucchini turn yellow and rot from the tip
      - My courgette only has male flowers so far
      - How much water and space do cucumbers need?
      - My cucumber tastes really bitter, can I eat it?
      - Should I pollinate greenhouse cucumbers?
      - how to grow courgettes
      - How do I grow cucumbers?
      - How do I care for zucchini?
      - Why are my courgettes rotting?
      - growing zucchini
      - My summer squash has lots of blossoms and nothing to pick
      - I want cukes climbing up a fence, what do they need?
      - Does cooking make a bitter courgette safe?
      - When can cucumbers and courgettes be planted out?
    metadata:
      topic: cucurbit_care
      species: [Cucumis sativus, Cucurbita pepo]
  - id: salad-leaves
    title: Growing lettuce and spinach without bolting
    content: |
      Lettuce and spinach are cool-weather crops that grow best at 15-20 °C in evenly moist soil. Cover
      lettuce seed no more than 0.5 cm deep, and sow in the evening in summer, because germination often fails
      above 25 °C. Space head lettuce 25-30 cm apart and plant shallowly so that the base does not rot. Pick
      the outer leaves of loose-leaf lettuce from 4-6 weeks on, leaving the heart to regrow. A lettuce that
      shoots upward and turns bitter is bolting, or running to flower, in response to heat, drought and long
      days. Bolting cannot be reversed, so harvest at once and resow a summer variety in partial shade. Grow
      spinach in spring and autumn only.
    questions:
      - My lettuce is shooting upwards and tastes bitter
      - How do I stop spinach bolting?
      - Can I grow lettuce in summer heat?
      - how far apart to plant head lettuce
      - Can a bolted lettuce be saved?
      - What's the best season for growing spinach?
      - How do I grow lettuce?
      - How do I grow spinach?
      - Why is my lettuce bolting?
      - lettuce bolting
      - My salad greens turned into a tall tower
      - My romaine tastes awful since it got hot
      - How deep do I sow lettuce seed?
      - What temperature do lettuce and spinach like best?
    metadata:
      topic: lettuce_care
      species: [Lactuca sativa, Spinacia oleracea]
  - id: roots-and-potatoes
    title: Growing carrots, radishes and potatoes
    content: |
      Carrots, radishes and potatoes need loose, stone-free soil and enough room to swell. Sow carrots 1-2 cm
      deep, keep them moist for the 2-3 weeks they take to sprout, and thin to 4 cm apart. Forked carrots come
      from stones or compacted ground, while radishes with leaves but no bulb were too crowded, shaded or hot.
      Plant seed potatoes in April, 10 cm deep and 30 cm apart, in rows 60-70 cm apart. Earth up the potato
      stems when they reach 20 cm, so no light gets to the tubers. Dig early potatoes around flowering and
      storage potatoes 2 weeks after the tops die. Do not eat green potatoes, sprouts or potato berries, which
      contain poisonous solanine.
    questions:
      - Why are my carrots forked and twisted?
      - radishes are all leaves and no bulb
      - How deep and far apart do I plant seed potatoes?
      - When and why do I earth up potatoes?
      - How do I sow and thin carrots?
      - Are the green berries on potato plants edible?
      - How do I grow potatoes?
      - How do I grow carrots?
      - Why won't my radishes form bulbs?
      - growing root vegetables
      - My carrots came out with legs
      - Do I have to pile dirt around my spuds?
      - When can I dig early potatoes?
      - How far apart should carrots be thinned?
    metadata:
      topic: root_vegetables
      species: [Daucus carota, Raphanus sativus, Solanum tuberosum]
  - id: beans-and-peas
    title: Growing beans and peas
    content: |
      Peas like cool spring weather, whereas French and runner beans need soil of at least 12 °C and are killed
      by frost. Sow peas from March, 4 cm deep and 5 cm apart, beside twigs or netting. Sow beans from mid-May,
      3 cm deep, with dwarf beans 8 cm apart and 6 climbing beans around each pole. Skip nitrogen fertiliser,
      because bacteria in the root nodules supply nitrogen. Water well from flowering onward, since drought
      makes flowers drop and pods stringy. Pick every 2-3 days to keep new pods coming. Never eat French or
      runner beans raw, and boil the pods for at least 15 minutes to destroy the poisonous lectin phasin.
    questions:
      - When and how deep do I sow peas?
      - Can you eat runner beans raw?
      - Do beans need fertiliser?
      - My bean pods are tough and stringy
      - how many climbing beans per pole
      - Do peas need something to climb up?
      - How do I grow beans?
      - How do I grow peas?
      - When can I sow runner beans?
      - growing green beans
      - My string beans are chewy and woody
      - Can my kids snack on green beans right off the vine?
      - How long must French beans be boiled?
      - How warm must the soil be for beans?
    metadata:
      topic: legume_care
      species: [Phaseolus vulgaris, Pisum sativum]
