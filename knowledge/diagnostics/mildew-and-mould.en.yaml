---
title: "Mildew and mould"
language: en
category: diagnostics
tags: [powdery mildew, downy mildew, grey mould, botrytis, mould on soil, damping off]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: powdery-mildew
    title: "Powdery mildew: a white, floury coating on the leaves"
    content: |
      Powdery mildew is a white, flour-like coating on the upper side of leaves that wipes off but grows back.
      The fungus thrives in warm, dry weather with humid nights and is common on courgettes, cucumbers, roses,
      vines and begonias. Downy mildew differs by forming grey fuzz underneath the leaf. Remove the first
      affected leaves, thin crowded growth, keep the roots evenly moist and cut back on nitrogen. Spray an
      approved potassium bicarbonate or sulphur product at the first spots and repeat every 7-10 days as the
      label allows. Never use sulphur above 25 °C or within 4 weeks of an oil spray. Diluted milk has given
      mixed results and does not cure an established infection. Mildew on courgettes at the end of summer needs
      no treatment, and the fruit remains edible. After spraying a food crop, observe the waiting period on the
      label before you harvest.
    questions:
      - white powder on the leaves
      - My courgette leaves look dusted with flour
      - How do I treat powdery mildew?
      - Does milk spray cure mildew?
      - A white coating wipes off but keeps coming back
      - sulphur or potassium bicarbonate for mildew on roses
      - How do I get rid of mildew?
      - Why are the leaves coated white?
      - What causes powdery mildew?
      - powdery mildew
      - My cucumber plants look like someone shook baby powder on them
      - There's chalky white mold on top of the foliage
      - Do I need to treat mildew on zucchini in late summer?
      - How hot is too hot to spray sulfur on powdery mildew?
    metadata:
      topic: powdery_mildew
  - id: downy-mildew
    title: "Downy mildew: yellow patches above, grey fuzz underneath"
    content: |
      Downy mildew causes yellow, often angular patches on top of the leaf and a grey or purplish fuzz
      directly beneath them. The disease needs wet leaves and spreads quickly in damp weather on cucumbers,
      lettuce, basil, onions and vines. On basil, downy mildew resembles a nutrient deficiency until you turn
      the leaf over. Remove infected leaves at once, and pull up plants on which more than half the foliage is
      affected. Water only the soil, in the morning, and ventilate so that the leaves dry and the humidity
      stays below 85 %. Sprays protect only healthy leaves, and sulphur for powdery mildew does not control
      downy mildew. Choose resistant varieties, space them generously and wait 3 years before growing the same
      crop in that bed.
    questions:
      - yellow patches on top and grey fuzz under the leaf
      - Basil is yellowing with purplish fur underneath
      - What can I do about downy mildew?
      - angular yellow areas on cucumber leaves in damp weather
      - Does sulphur work on downy mildew too?
      - When can I grow lettuce again in a bed that had downy mildew?
      - How do I recognize downy mildew?
      - How can I prevent downy mildew?
      - Why is there gray fuzz under the leaves?
      - downy mildew
      - The backs of my basil leaves look dirty and sooty
      - My grapevine has yellow blotches with mold right below them
      - When should I pull up a plant with downy mildew?
      - What humidity keeps downy mildew away?
    metadata:
      topic: downy_mildew
  - id: grey-mould
    title: "Grey mould: fuzzy grey rot on leaves, flowers and fruit"
    content: |
      Grey mould (Botrytis) turns leaves, flowers and fruit soft and brown and covers them with a dusty grey
      fur. The fungus enters through wounds and dying tissue in still air above about 85 % humidity,
      especially at 15-22 °C. Strawberries, tomatoes, lettuce, cyclamen and overwintering pelargoniums are
      frequent victims. Slip a bag over the mouldy part to contain the spores, and cut 3-5 cm into healthy
      tissue. Clear away dead leaves and faded flowers every 2-3 days. Water the soil in the morning, space
      plants so that they do not touch and ventilate to keep the humidity below 70 %. Lay straw under
      strawberries to keep the fruit dry, and throw away mouldy berries whole instead of trimming them.
    questions:
      - My strawberries are covered in grey fur
      - How do I get rid of botrytis?
      - soft brown flowers with dusty grey fuzz
      - Cyclamen stalks are rotting and furry
      - Can I cut the mouldy bit off a berry and eat it?
      - keep overwintering geraniums from going mouldy
      - How do I treat gray mold?
      - Why is my plant going mouldy?
      - What causes botrytis?
      - gray mold
      - The fruit is rotting under a mouse-colored coat that puffs dust
      - My lettuce turned to brown mush with fluff on it
      - Does straw under strawberries prevent grey mould?
      - How do I cut out gray mold without spreading the spores?
    metadata:
      topic: botrytis
  - id: bud-rot
    title: "Bud rot: mould inside dense flowers"
    content: |
      Bud rot is grey mould growing inside dense cannabis flowers, usually in the last weeks before harvest.
      The first sign is a single small leaf that wilts and pulls easily out of a bud whose core is brown, soft
      or grey. Cut off the whole affected bud with a margin of 3-5 cm, bag it and disinfect the scissors.
      Never smoke, vaporise, eat or extract mouldy flowers, because drying and heating do not make them safe.
      Keep the humidity at 40-50 % in late flowering, including the dark period, and keep air moving through
      the canopy. Shelter outdoor plants from rain and do not spray fungicide on flowers. Inspect daily, and
      harvest the healthy buds early if new rot keeps appearing.
    questions:
      - My buds are brown and grey inside
      - Is mouldy weed safe to smoke or make edibles with?
      - How do I prevent bud rot before harvest?
      - A little leaf wilted and pulled right out of the cola
      - Should I harvest early if I find mould in cannabis flowers?
      - how much to cut away around a rotten bud
      - What does bud rot look like?
      - What do I do about moldy buds?
      - Can I save a plant with bud rot?
      - bud rot
      - I broke open a nug and it's fuzzy and dead in the middle
      - My marijuana flowers are turning to mush after the rain
      - What humidity in late flower prevents bud rot?
      - Can I spray fungicide on rotting cannabis flowers?
    metadata:
      topic: bud_rot
      species: [Cannabis sativa]
  - id: mould-on-soil
    title: "White mould or mushrooms on the potting soil"
    content: |
      White, fluffy mould on potting soil lives on dead organic matter and rarely harms the plant, but it
      shows that the surface stays too damp. A hard, gritty white crust is lime or fertiliser salt rather than
      mould. Take the pot outside, remove the top 2-3 cm of soil and replace it with fresh mix. Let the
      surface dry between waterings, air the room daily and stop adding coffee grounds or other kitchen
      scraps. Repot completely if mould runs through the root ball or the soil smells rotten. People with
      asthma, a mould allergy or a weakened immune system should leave this job to someone else and keep
      mouldy pots out of the bedroom. Remove small yellow mushrooms promptly, because they are poisonous to
      children and pets if eaten.
    questions:
      - white fluffy stuff on top of the soil
      - Little yellow mushrooms are growing in my plant pot
      - Is mouldy potting soil bad for my plant?
      - I have asthma, is mould in flower pots a risk?
      - How do I get rid of fuzz on the compost?
      - Do I need to repot if the soil has gone mouldy?
      - Why is my potting soil moldy?
      - How do I remove mold from soil?
      - Are mushrooms in my pot harmful?
      - moldy potting soil
      - The dirt in my planter is growing white hair
      - Toadstools popped up next to my houseplant overnight
      - Do coffee grounds make potting soil go mouldy?
      - Are yellow flowerpot mushrooms poisonous to pets?
    metadata:
      topic: mould_on_soil
  - id: damping-off
    title: "Damping off: seedlings collapse at soil level"
    content: |
      Seedlings that suddenly fall over with a thin, brown, pinched stem at soil level have damping off. Soil
      organisms such as Pythium and Rhizoctonia cause the disease in wet, cold or crowded trays, and it spreads
      in patches. Collapsed seedlings cannot be saved, so remove them with the surrounding soil and move healthy
      ones to fresh mix. Resow thinly, 2-3 cm apart, in new seed compost and washed trays with drainage holes.
      Germinate warmth-loving crops at 20-25 °C and take the lid off as soon as the seedlings emerge. Water from
      below with clean tap water, pour off the excess after 15 minutes and keep the air moving gently. Cinnamon
      and camomile tea are no dependable substitute for clean trays and careful watering.
    questions:
      - Seedlings suddenly fell over with a pinched brown stem
      - What is damping off and how do I prevent it?
      - Can collapsed seedlings be saved?
      - patches of sprouts dying in the seed tray
      - Does cinnamon stop seedlings rotting?
      - My baby plants rot right at the soil line
      - Why are my seedlings dying?
      - Why do seedlings collapse overnight?
      - How do I stop damping off?
      - damping off
      - My sprouts keel over as if someone squeezed them at the bottom
      - My seed starts were fine yesterday and now lie flat with a thread-thin base
      - Does bottom watering prevent damping off?
      - Should I move healthy seedlings out of a tray with damping off?
    metadata:
      topic: damping_off
