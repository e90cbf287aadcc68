---
title: "Tomato problems"
language: en
category: diagnostics
tags: [tomato, blossom end rot, splitting, leaf roll, blight, green shoulders]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: blossom-end-rot
    title: "Blossom end rot: a black, sunken patch on the bottom of the fruit"
    content: |
      A brown or black, sunken, leathery patch on the bottom of a tomato or pepper is blossom end rot, a
      calcium shortage inside the fruit. The usual cause is irregular watering rather than a lack of calcium
      in the soil, and the disorder is not contagious. Blight differs by making hard brown patches anywhere on
      the fruit and spotting the leaves too. Keep the soil evenly moist, mulch it 5 cm deep and use pots of at
      least 20 litres. Avoid overfeeding, especially with ammonium or potassium, and keep the soil pH at
      6.0-7.0 or the hydroponic EC at 2.0-3.0 mS/cm for tomatoes. Pick off affected fruit, as later trusses
      are usually healthy once the watering is steady. Eggshells and milk do not cure blossom end rot.
    questions:
      - My tomatoes are black on the bottom
      - How do I stop blossom end rot?
      - sunken leathery patch on the end of my peppers
      - Do eggshells or milk help tomatoes with rotten bottoms?
      - Is blossom end rot contagious?
      - Will later fruit also get the brown sunken base?
      - Why are my tomatoes rotting underneath?
      - What causes blossom end rot?
      - How do I prevent black-bottomed tomatoes?
      - blossom end rot
      - My tomatoes have a flat dark butt
      - The far end of my bell peppers is caved in and brown
      - What pot size helps prevent blossom end rot?
      - Should I pick off fruit with blossom end rot?
    metadata:
      topic: blossom_end_rot
      species: [Solanum lycopersicum, Capsicum annuum]
  - id: fruit-splitting
    title: "Tomatoes split or crack"
    content: |
      Tomatoes split when a lot of water follows a dry spell and the flesh swells faster than the skin can
      stretch. Ripe fruit and thin-skinned cherry varieties burst most easily, especially after heavy rain.
      Water regularly in the morning, giving a large plant about 1-3 litres a day in summer depending on the
      heat. Rewet dried-out soil in several small portions, mulch it 5 cm deep and shelter the plants from
      rain. Pick nearly ripe tomatoes before a downpour and finish them indoors at 18-22 °C. Remove no more
      than 2-3 leaves a week, because sudden leaf loss pushes more water into the fruit. Use freshly split
      tomatoes the same day, and discard any that are mouldy or smell sour.
    questions:
      - Why are my tomatoes splitting?
      - cherry tomatoes burst after heavy rain
      - Can I eat cracked tomatoes?
      - How should I water so the skins don't crack?
      - Should I pick nearly ripe tomatoes before a downpour?
      - fruit splits open on the vine
      - What makes tomatoes crack?
      - How do I stop tomatoes bursting?
      - My tomato skins are tearing open
      - tomato cracking
      - My tomatoes pop like overfilled balloons right before I pick them
      - There are deep gashes in my ripe tomatoes after the storm
      - Can removing too many leaves make tomatoes split?
      - How do I rewet dry soil without splitting the tomatoes?
    metadata:
      topic: fruit_cracking
      species: [Solanum lycopersicum]
  - id: leaf-roll
    title: "Tomato leaves rolling or curling"
    content: |
      Green tomato leaves that roll up lengthwise are usually a harmless stress reaction called physiological
      leaf roll. Heat, uneven watering, cold nights and hard pruning trigger the rolling, which starts on the
      lower leaves and hardly affects the crop. Water evenly, ventilate the greenhouse above 27 °C and remove
      side shoots weekly while they are under 10 cm long. Dark leaves curling tightly downwards at a thick
      shoot tip indicate too much nitrogen, so pause feeding in soil for 2-4 weeks. Twisted, fern-like new
      growth suggests weedkiller residue in manure or mulch. Small, yellow-edged or mottled curled leaves on a
      stunted plant may mean a virus, so check for whitefly and aphids and isolate the plant.
    questions:
      - Why are my tomato leaves curling?
      - lower tomato leaves rolled up lengthwise but still green
      - Does leaf roll reduce the crop?
      - The top of my tomato is thick and tightly curled down
      - Tomato leaves rolled after I removed lots of side shoots
      - physiological leaf roll or virus
      - What causes tomato leaf roll?
      - Are curled tomato leaves a problem?
      - How do I fix curling tomato foliage?
      - tomato leaf curl
      - My tomato leaves look like little green cigars
      - My tomato plant is twisting into corkscrews at the top
      - Can weed killer in mulch curl tomato leaves?
      - At what temperature should I vent to prevent tomato leaf roll?
    metadata:
      topic: tomato_leaf_roll
      species: [Solanum lycopersicum]
  - id: late-blight
    title: "Tomato blight: brown patches on leaves, stems and fruit"
    content: |
      Late blight (Phytophthora infestans) gives tomatoes fast-spreading grey-brown leaf patches, dark stem
      lesions and hard brown areas on the fruit. The disease needs wet leaves and strikes in rainy summer
      weather at 10-25 °C, often spreading from potatoes. Blight cannot be cured, so remove infected leaves
      daily and pull up the plant once the main stem is affected. Put diseased plants in the household waste,
      and neither eat nor preserve blighted fruit. Ripen unblemished tomatoes indoors and check them every 1-2
      days. To prevent blight, grow tomatoes under a rain roof, 60-80 cm apart, and water only the soil. Strip
      the leaves from the lowest 30 cm of tall plants and choose blight-tolerant varieties for open ground.
    questions:
      - Do my tomatoes have blight?
      - brown patches on tomato stems and fruit after rainy weather
      - Can I eat or preserve tomatoes from a blighted plant?
      - How do I prevent late blight on outdoor tomatoes?
      - Tomato plants turning brown and dying within days
      - Does a rain roof protect tomatoes?
      - How do I treat tomato blight?
      - What does late blight look like on tomatoes?
      - Why are my tomato plants turning brown?
      - tomato late blight
      - After a wet week my tomato vines look rotten and the stalks are black
      - My green tomatoes have firm, greasy brown bruises
      - Can I ripen healthy fruit from a blighted tomato indoors?
      - How far apart should tomatoes be to avoid blight?
    metadata:
      topic: late_blight
      species: [Solanum lycopersicum]
  - id: early-blight-and-leaf-mould
    title: "Spots on tomato leaves: early blight, Septoria and leaf mould"
    content: |
      Spots that start on the lower tomato leaves and climb slowly are usually early blight, Septoria leaf
      spot or leaf mould. Early blight (Alternaria) makes dry brown spots of about 1 cm with target-like rings
      and a yellow halo. Septoria makes many spots of 2-3 mm with grey centres and dark rims. Leaf mould
      occurs in greenhouses and shows as yellow patches with an olive-brown velvet underneath. Remove spotted
      leaves when dry, taking no more than a third of the foliage, and mulch to stop soil splashing up. Water
      at the base and ventilate day and night in summer to keep the humidity below 85 %. Clear all remains in
      autumn, clean the stakes and grow tomatoes elsewhere for 3 years.
    questions:
      - brown spots with target rings on lower tomato leaves
      - Lots of small grey-centred spots on my tomato foliage
      - Is it Septoria or early blight?
      - olive-brown velvet under greenhouse tomato leaves
      - How do I treat Alternaria on tomatoes?
      - Spots are slowly climbing up my tomato plant
      - Why do my tomato leaves have spots?
      - How do I treat early blight?
      - What helps against tomato leaf mold?
      - septoria tomato
      - The bottom leaves of my tomatoes have little bullseyes
      - My tomato foliage is freckled all over with dark-rimmed dots
      - Does mulch prevent leaf spot on tomatoes?
      - How long should I rotate tomatoes after early blight?
    metadata:
      topic: tomato_leaf_spots
      species: [Solanum lycopersicum]
  - id: yellow-tomato-leaves
    title: "Yellow leaves on tomato plants"
    content: |
      A few yellow leaves at the bottom of a fruiting tomato plant are normal ageing and can be removed up to
      the lowest ripening truss. Even yellowing that climbs a pale, thin plant means nitrogen deficiency,
      which is common in pots after 4-6 weeks without feeding. Give tomato fertiliser every 7 days at the
      label dose, or use a nutrient solution with an EC of 2.0-3.0 mS/cm during fruiting. Yellowing between
      green veins on older leaves is magnesium deficiency, so water once with 1 g of Epsom salt per litre and
      repeat after 2 weeks if needed. Limp yellow leaves over wet soil point to waterlogging. Ringed brown
      spots in the yellow areas indicate early blight, and one-sided yellowing with wilting indicates a wilt
      fungus.
    questions:
      - Why are my tomato leaves turning yellow?
      - Can I remove the yellow leaves at the bottom of my tomatoes?
      - potted tomato is pale and yellowing upwards
      - Tomato leaves yellow between the veins
      - What should I feed a yellowing tomato plant?
      - limp yellow tomato foliage over wet soil
      - What causes yellowing on tomato plants?
      - Are yellow tomato leaves normal?
      - How do I green up my tomatoes?
      - yellow tomato leaves
      - My patio tomato looks washed out and starved
      - The low branches on my tomato vines are losing their color
      - How much Epsom salt do I give a yellowing tomato?
      - What does yellowing on only one side of a tomato plant mean?
    metadata:
      topic: tomato_yellow_leaves
      species: [Solanum lycopersicum]
  - id: green-shoulders
    title: "Green or yellow shoulders and sunscald on tomatoes"
    content: |
      A hard green or yellow ring around the stalk of an otherwise ripe tomato is called green shoulders or
      greenback. The red pigment forms poorly when the fruit heats above about 30 °C, and low potassium and
      excess nitrogen make the problem worse. Sunscald differs by leaving a pale, papery patch on the side
      facing the sun. Keep enough leaves to shade the trusses, and shade and ventilate the greenhouse in hot
      weather. Feed every 7 days with a potassium-rich tomato fertiliser at the label dose. Green shoulders
      will not ripen with more time, so harvest the fruit, cut away the hard part and eat the rest. Many
      heirloom varieties are prone to greenback, so choose a uniformly ripening variety if it recurs.
    questions:
      - Tomatoes stay hard and green around the stalk
      - What causes greenback?
      - pale papery patch on the sunny side of the fruit
      - Can I eat tomatoes with yellow shoulders?
      - My heirloom tomatoes never colour at the top
      - how to prevent sunscald on tomatoes
      - Why are my tomatoes yellow on top?
      - How do I prevent green shoulders?
      - Can tomato fruit get sunburned?
      - tomato green shoulders
      - My tomatoes are red except for a tough collar by the stem
      - There's a whitish blister where the sun hits my tomatoes
      - Does potassium help against yellow shoulders?
      - Which tomato varieties are prone to greenback?
    metadata:
      topic: green_shoulders
      species: [Solanum lycopersicum]
  - id: not-ripening
    title: "Tomatoes stay green and will not ripen"
    content: |
      Tomatoes need about 6-8 weeks from flower to ripe fruit, and ripening stalls below about 13 °C or above 30
      °C. Warmth matters more than sun on the fruit, so do not strip the plant bare. In mid-August, cut off the
      top of outdoor plants 2 leaves above the last truss with fruit, and remove new flowers. Pick all
      full-sized tomatoes before the nights stay below 10 °C. Ripen green tomatoes at 18-22 °C in a paper bag or
      box with an apple, whose ethylene speeds up the process, and expect colour in 1-3 weeks. Check every 2
      days for rot and keep the fruit out of the fridge. Do not eat unripe tomatoes, because their alkaloids can
      upset the stomach.
    questions:
      - My tomatoes won't turn red
      - How do I ripen green tomatoes indoors?
      - How long from flower to ripe tomato?
      - When should I top tomato plants so the fruit ripens?
      - Are unripe tomatoes safe to eat?
      - nights getting cold and the fruit is still green
      - Why aren't my tomatoes ripening?
      - How can I speed up tomato ripening?
      - What do I do with green tomatoes?
      - ripen green tomatoes
      - Fall is coming and my vines are full of hard green balls
      - My tomatoes have been full size for weeks with no color
      - Does an apple in the bag help tomatoes ripen?
      - Can it be too hot for tomatoes to ripen?
    metadata:
      topic: tomato_not_ripening
      species: [Solanum lycopersicum]
