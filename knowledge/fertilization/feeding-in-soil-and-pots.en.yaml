---
title: Feeding plants in soil and pots
language: en
category: fertilization
tags: [fertiliser, houseplants, NPK, soil EC, salt build-up, overfeeding, slow-release]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: feeding-houseplants
    title: When and how often to fertilise houseplants
    content: |
      Fertilise most houseplants every 2-4 weeks from March to September, while they are making new leaves. Use
      a complete liquid fertiliser at half to full label strength, which is about 0.6-1.2 mS/cm on an EC meter.
      Give orchids, ferns and succulents a weaker feed of 0.4-0.8 mS/cm about once a month. Pour plant food only
      onto soil that is already slightly moist, because dry roots burn easily. Wait 6-8 weeks after buying or
      repotting a houseplant, since fresh soil contains fertiliser. Stop feeding in winter unless the plant
      keeps growing under a lamp. Never fertilise a wilted or waterlogged plant, and never double a dose to make
      up for a missed one.
    questions:
      - How often should I fertilise my houseplants?
      - Should I feed it in winter?
      - How soon after buying or repotting can I give plant food?
      - Can I pour fertiliser on dry soil?
      - I missed a feed, should I double the next one?
      - how much to feed orchids, ferns and succulents
      - When do I feed indoor plants?
      - How do I fertilize potted plants?
      - How much fertiliser do houseplants need?
      - houseplant feeding schedule
      - Does plant food go in every time I water?
      - It's spring and new leaves are coming, time for nutrients?
      - What EC should houseplant feed have?
      - Do houseplants under a grow lamp get fed in winter?
    metadata:
      topic: houseplant_feeding

  - id: reading-npk
    title: What the NPK numbers on fertiliser mean
    content: |
      The NPK numbers give a fertiliser's percentages of nitrogen (N), phosphorus (P, as phosphate) and
      potassium (K, as potash). A product marked 7-3-6 contains 7 % nitrogen, 3 % phosphate and 6 % potash.
      Nitrogen drives leafy growth, phosphorus supports roots and energy transfer, and potassium governs water
      balance and fruit quality. Choose a ratio near 3-1-2 for foliage plants, and a fertiliser with more
      potassium than nitrogen for tomatoes and flowering plants. Higher numbers mean a more concentrated
      product, not a better one. For pots, pick a fertiliser that also lists magnesium and trace elements such
      as iron. One all-purpose fertiliser serves most houseplants if you adjust the dose.
    questions:
      - What do the three numbers on fertiliser mean?
      - best NPK ratio for foliage plants
      - What do nitrogen, phosphorus and potassium each do?
      - Are higher NPK numbers better?
      - Can I use one all-purpose fertiliser for all my houseplants?
      - The bottle says 7-3-6, what is that?
      - What does NPK stand for?
      - How do I read a fertilizer label?
      - Which NPK ratio do I need?
      - NPK meaning
      - What's the 10-10-10 code on the plant food bag?
      - Which ingredient in plant food is for leaves and which for fruit?
      - Should pot fertiliser contain trace elements?
      - Which NPK suits tomatoes and flowering plants?
    metadata:
      topic: npk_ratio

  - id: liquid-or-slow-release
    title: Liquid, slow-release or organic fertiliser for pots
    content: |
      Liquid mineral fertiliser acts within days and is easiest to adjust, while slow-release granules feed a
      pot for 3-6 months. Mix slow-release fertiliser into the soil in spring at the label rate, typically
      2-4 g per litre, and add no liquid feed until it runs out. Coated granules release faster in heat, and
      fertiliser sticks feed only the soil around them. Organic fertilisers depend on soil life, take 1-3
      weeks to act and can smell or attract fungus gnats indoors. Feed hungry potted crops such as tomatoes
      and petunias weekly, starting 4-6 weeks after planting in fresh soil. Store all fertilisers closed and
      out of reach of children and pets.
    questions:
      - Is liquid or slow-release fertiliser better?
      - Are fertiliser sticks any good?
      - How long do slow-release granules last in a pot?
      - organic or mineral plant food indoors
      - Can I use liquid feed on top of coated pellets?
      - How often do potted petunias and tomatoes need feeding?
      - Which type of fertilizer is best for pots?
      - How do I use slow-release fertiliser?
      - Should I choose organic or synthetic feed?
      - slow-release fertilizer
      - I want plant food I put in once and forget
      - Do those little spikes you push in the dirt work?
      - Does heat make coated granules release faster?
      - Can organic fertiliser attract fungus gnats?
    metadata:
      topic: fertilizer_types

  - id: measuring-ec-in-soil
    title: Measuring EC in potting soil with the pour-through test
    content: |
      Potting soil stores nutrients, so the EC around the roots tells you more than the EC of the feed. For a
      pour-through test, water the pot fully, wait 1 hour, then pour on enough distilled water to collect
      about 50 ml. A pour-through EC of 1.0-2.5 mS/cm suits most houseplants and young plants, and
      2.5-4.5 mS/cm suits heavy feeders such as tomatoes. Feed more if a pale plant reads below its range, and
      give plain water if the reading is above it. Test the same way every 2 weeks, because the trend matters
      more than one value. Do not compare pour-through results with soil stirred into water, which reads much
      lower. Organically fed soil can be fertile despite a low EC.
    questions:
      - How do I measure EC in potting soil?
      - pour-through test step by step
      - What's a good soil EC for houseplants?
      - How can I check how much fertiliser is left in the pot?
      - Why does soil stirred into water read lower than pour-through?
      - My pour-through reads 4, is that too high?
      - How do I test soil EC?
      - What is a pour-through test?
      - What should runoff EC be in soil?
      - soil EC
      - Can the water dripping out of the pot tell me if it needs food?
      - How do I find out if my potting dirt is too salty?
      - How often should I repeat a pour-through test?
      - Is low EC a problem in organically fed soil?
    metadata:
      topic: soil_ec

  - id: too-much-fertiliser
    title: "Too much fertiliser: recognising and fixing nutrient burn"
    content: |
      Too much fertiliser draws water out of the roots, causing brown, burnt leaf tips and edges and sometimes
      wilting in moist soil. Nutrient burn typically appears on many leaves within days of a feed, whereas a
      deficiency creeps in over weeks. Remove any fertiliser sticks and visible granules at once. Flush the
      pot slowly with 3 times its volume of lukewarm plain water and let it drain completely. Repot into fresh
      soil instead if slow-release fertiliser is mixed in or the pot has no drainage hole. Give houseplants no
      fertiliser for 4-6 weeks and fast-growing crops none for 1-2 weeks, then restart at half strength. Burnt
      tips stay brown, so judge success by the new leaves.
    questions:
      - I gave it too much fertiliser, what now?
      - How do I flush an overfertilised pot?
      - Leaves burnt a few days after feeding
      - I mixed in too many slow-release granules
      - When can I feed again after fertiliser burn?
      - accidentally overdosed plant food in a pot with no drainage hole
      - How do I fix nutrient burn?
      - What does overfertilizing look like?
      - Can an overfertilized plant recover?
      - fertilizer burn
      - I poured the plant food in undiluted and now it looks fried
      - Right after feeding, the ends of all the leaves went crispy
      - How do I tell nutrient burn from a deficiency?
      - Will tips burnt by fertiliser turn green again?
    metadata:
      topic: nutrient_burn

  - id: salt-build-up
    title: "White crust on soil and pots: salt build-up"
    content: |
      A hard white or yellowish crust on the soil or pot rim is a deposit of fertiliser salts and lime left by
      evaporating water. Mould differs in being soft and fluffy, while mineral crusts feel gritty. A thin
      crust is harmless, but heavy salt build-up causes brown tips and stunted growth. Scrape off the top
      1-2 cm of soil and replace it with fresh mix. Rinse the pot from above with 2 times its volume of soft
      water every 2-3 months, and always discard the drainage water. Reduce the fertiliser dose and switch
      partly to rainwater if the crust returns quickly. Clean empty clay pots with diluted vinegar and rinse
      them well before reuse.
    questions:
      - hard white crust on top of the soil
      - How do I clean white deposits off clay pots?
      - Is the gritty yellowish stuff on the pot rim harmful?
      - Is this white layer mould or minerals?
      - how to stop salts building up in pots
      - The chalky crust keeps coming back
      - What's the white crust on my soil?
      - How do I remove salt build-up?
      - Why do my pots get white stains?
      - salt build-up
      - The dirt looks like someone sprinkled it with salt
      - My terracotta has a crusty ring like a kettle
      - How much topsoil do I scrape off to remove mineral crust?
      - Does rainwater prevent white deposits on pots?
    metadata:
      topic: salt_buildup

  - id: kitchen-remedies
    title: Coffee grounds, banana peel and eggshells as fertiliser
    content: |
      Kitchen scraps cannot replace a complete fertiliser in pots, because their nutrients are unbalanced and
      released very slowly. Coffee grounds contain about 2 % nitrogen, but go mouldy on potting soil, can
      inhibit seedlings and hardly acidify anything. Water from soaked banana peel holds a little potassium
      and almost no nitrogen, and attracts flies. Eggshells are mostly lime and take months or years to break
      down, so they do not cure an acute calcium deficiency. Put kitchen scraps on the compost heap or in a
      worm bin instead, with coffee grounds making up no more than 20 %. For natural feeding, spread 1 cm of
      finished worm compost on the pot in spring. Keep coffee grounds away from dogs and cats.
    questions:
      - Are coffee grounds good for plants?
      - Does banana peel water work as fertiliser?
      - Should I put crushed eggshells in my pots?
      - Can kitchen scraps replace plant food?
      - natural homemade fertiliser for houseplants
      - Does coffee make the soil more acidic?
      - Can I fertilize with coffee grounds?
      - Are banana peels good plant food?
      - Do eggshells feed plants?
      - coffee grounds fertilizer
      - Can I feed my plants for free with breakfast leftovers?
      - Can I empty my used coffee filter into the planter?
      - How much of a compost heap can be coffee grounds?
      - How much worm compost goes on a pot?
    metadata:
      topic: homemade_fertilizer
