---
title: Managing the flowering phase
language: en
category: phases
tags: [flowering, bloom, light cycle, nitrogen draw-down, PK, bud rot, pollination, cannabis]
expertise_level: [intermediate, expert]
applicable_phases: [flowering]
chunks:
  - id: light-cycle-for-flowering
    title: Starting flowering with the 12/12 light cycle
    content: |
      Photoperiod cannabis starts flowering when it gets 12 hours of light and 12 hours of unbroken darkness
      every day. Switch the timer to 12/12 once the plants are healthy and have reached no more than half
      their permitted height. The first flowers with white hairs (pistils) usually show 7-14 days after the
      switch. Give flowering plants a PPFD of 600-900 µmol/m²/s. Seal light leaks and cover indicator lamps,
      because repeated light at night delays flowering. A single power cut rarely does harm, so simply return
      to the usual schedule. Autoflowering varieties bloom by age after 3-5 weeks and can stay at 18 hours of
      light. Grow cannabis only where local law allows it.
    questions:
      - When should I switch to 12/12?
      - How do I get my cannabis to start flowering?
      - Do light leaks during the dark period matter?
      - A power cut interrupted my light schedule in bloom
      - Do autoflowers need a change in light hours?
      - how long after the flip until the first pistils
      - How do I trigger flowering?
      - What light schedule for bloom?
      - When do I flip to flower?
      - 12/12 light cycle
      - My weed plant just grows leaves, how do I make it bud?
      - Does the little glowing LED in my tent at night stop it budding?
      - What PPFD do flowering cannabis plants need?
      - How tall should plants be when I switch to flowering?
    metadata:
      topic: photoperiod
      species: [Cannabis sativa]

  - id: nitrogen-draw-down
    title: "Lower leaves turning yellow in flower: natural nitrogen draw-down"
    content: |
      A few yellow lower leaves from week 3 of flowering are usually normal in cannabis, because nitrogen
      demand drops and the plant moves stored nitrogen into its flowers. Natural nitrogen draw-down creeps up
      slowly from the oldest leaves and increases towards harvest, while the top stays green. Yellowing that
      starts earlier or climbs quickly points to a real nitrogen deficiency. Check first that the pH is
      5.8-6.5 and the feed EC is 1.4-1.8 mS/cm. If the EC is below that range, raise it to 1.4-1.6 mS/cm with
      bloom fertiliser, without increasing the share of nitrogen. Add a light dose of nitrogen only if more
      than 30 % of the leaves are yellow before the final 2 weeks. Remove dead leaves so that they cannot go
      mouldy.
    questions:
      - Lower leaves are turning yellow in week four of flower
      - Is it normal for fan leaves to fade towards harvest?
      - Should I add nitrogen during flowering?
      - natural fade or nitrogen deficiency in bloom
      - bottom leaves yellowing while buds grow, top still green
      - Yellowing is climbing fast up my flowering cannabis
      - Why are leaves yellowing during flower?
      - Are yellow leaves in bloom normal?
      - Is my flowering plant short of nitrogen?
      - late flower fade
      - My weed looks like autumn at the bottom while it buds
      - The big old leaves die off as the buds fatten up
      - Which pH and EC should I check when leaves yellow in flower?
      - Should I remove dead lower leaves during flowering?
    metadata:
      topic: nitrogen_drawdown
      species: [Cannabis sativa]

  - id: bloom-feeding-and-pk
    title: Bloom fertiliser and PK boosters
    content: |
      Flowering plants need relatively less nitrogen and plenty of potassium, so change to a bloom fertiliser
      when the first flowers form. Feed flowering cannabis at an EC of 1.4-1.8 mS/cm with an NPK ratio near
      5-15-14, and lower the EC to 0.8-1.2 mS/cm for ripening. Give flowering and fruiting tomatoes a
      potassium-rich feed at 2.0-3.0 mS/cm. A PK booster adds phosphorus and potassium, but brings little when
      a complete bloom fertiliser already covers both. If you use a booster, limit it to 1-2 weeks in
      mid-flower and reduce the base feed so that the EC stays in range. Stop the booster if leaf tips burn or
      older leaves yellow between the veins, because excess potassium blocks magnesium uptake.
    questions:
      - When do I change to bloom fertiliser?
      - Do I need a PK booster?
      - What EC for cannabis in flower?
      - best NPK ratio for flowering
      - Leaf tips burnt after adding bloom booster
      - Can too much potassium lock out magnesium?
      - How do I feed during flowering?
      - Which fertilizer is best for bloom?
      - When should I use PK?
      - bloom nutrients
      - Buds are showing, does it need different plant food now?
      - What do I give it to fatten up the buds?
      - Should I reduce base feed while using a PK booster?
      - What feed do tomatoes need once they flower?
    metadata:
      topic: flowering_nutrition
      species: [Cannabis sativa, Solanum lycopersicum]

  - id: flowering-stretch
    title: "Plants shooting up in early flower: the stretch"
    content: |
      Cannabis commonly grows 50-100 % taller during the first 3 weeks of flowering, a normal surge known as
      the stretch. Check the distance to the lamp daily during the stretch, and bend tall shoots sideways
      under a net or with soft ties. Keep nights only 2-4 °C cooler than days while stems lengthen, because a
      large difference makes them longer. Remove weak, shaded lower shoots by the end of week 3, taking no
      more than 20 % of the foliage at once. Do not top plants after flowers have formed, since you would cut
      off the future harvest. Put supports in place before the buds become heavy. Never use chemical growth
      regulators on a crop meant for consumption.
    questions:
      - My plants doubled in height after the flip
      - How long does the flowering stretch last?
      - They're growing into the lamp in early flower
      - How can I limit stretching in bloom?
      - Can I still top once buds have formed?
      - when to remove weak lower shoots in flower
      - What is the flowering stretch?
      - How much taller will it get in flower?
      - How do I control stretch?
      - flowering stretch
      - My weed is shooting up like crazy since it started budding
      - I'm running out of headroom in the tent two weeks into bloom
      - Does night temperature affect stretching in flower?
      - Can I use growth regulators to stop the stretch?
    metadata:
      topic: flowering_stretch
      species: [Cannabis sativa]

  - id: bud-rot
    title: "Bud rot: grey mould inside dense flowers"
    content: |
      Bud rot is grey mould (Botrytis) that starts inside dense flowers in humid, still air. The first sign is
      often a single wilted leaf sticking out of a bud that is brown, soft or grey and fuzzy inside. Powdery
      mildew differs in forming a white, wipeable coating on the leaf surface. Switch off the fans, put a bag
      over the rotten bud and cut 3-5 cm below it with disinfected scissors. Throw mouldy flowers away and
      never smoke, eat or extract them. To prevent bud rot, keep humidity at 40-50 % in late flower, including
      at night, and keep air moving through the plants. Do not spray the flowers, and harvest early if the rot
      keeps spreading.
    questions:
      - Buds are brown and fuzzy grey inside
      - How do I prevent bud rot?
      - Can I still smoke mouldy buds?
      - a single wilted leaf sticking out of a bud
      - What humidity stops mould in late flower?
      - how to cut out botrytis without spreading it
      - How do I spot bud rot?
      - What do I do about moldy buds?
      - Can I save a plant with bud rot?
      - bud rot
      - There's gray cobwebby stuff deep in my biggest cola
      - Part of my weed flower went mushy and dark
      - How does bud rot differ from powdery mildew?
      - Should I harvest early if bud rot spreads?
    metadata:
      topic: botrytis
      species: [Cannabis sativa]

  - id: male-and-hermaphrodite-flowers
    title: Recognising male, female and hermaphrodite flowers
    content: |
      Female cannabis flowers show 2 white hairs on a pointed bract, while male flowers are small hairless
      balls on short stalks. Inspect the leaf axils with a magnifier every 2-3 days during the first 3 weeks
      of flowering. Remove male plants before their pollen sacs open if you want a seedless harvest. A
      hermaphrodite bears both kinds of flower, or yellow, banana-shaped anthers inside its buds.
      Hermaphroditism is partly inherited and is encouraged by stress such as heat above 30 °C or an irregular
      light cycle. Pick off isolated pollen sacs with damp tweezers while the fans are off, and bag and remove
      a plant that keeps making them. Do not take cuttings or seed from hermaphrodites.
    questions:
      - How do I tell if my plant is male or female?
      - little balls where the leaves join the stem
      - yellow banana-shaped things in my buds
      - What makes a cannabis plant turn hermie?
      - How do I avoid seeds in my buds?
      - Can I just pick off a few pollen sacs?
      - How do I sex a cannabis plant?
      - Is my plant a hermaphrodite?
      - What do male cannabis flowers look like?
      - cannabis sexing
      - Is my weed plant a boy or a girl?
      - It has both white hairs and tiny sacks
      - How often should I check for pollen sacs?
      - Can I take clones from a hermie?
    metadata:
      topic: hermaphroditism
      species: [Cannabis sativa]

  - id: flowers-but-no-fruit
    title: Flowers drop without setting fruit
    content: |
      Tomato, pepper and chilli flowers usually drop because pollination has failed through heat, cold or
      still air. Pollen suffers above 30-32 °C by day and below 13 °C at night. Keep tomatoes at 21-27 °C by
      day and 16-18 °C by night, and shade and ventilate a hot greenhouse. Indoors, shake the flower trusses
      gently around midday every 2 days to release the pollen. Water evenly and avoid nitrogen-heavy
      fertiliser, which favours leaves over fruit. Pollinate courgettes and pumpkins in the morning by dabbing
      a male flower onto a female one, which has a tiny fruit behind its petals. Male courgette flowers always
      fall off and are no cause for concern.
    questions:
      - My tomato flowers fall off without making fruit
      - What causes blossom drop?
      - It blooms a lot but no fruit ever sets
      - Is my greenhouse too hot for tomatoes to set?
      - chilli blossoms dropping off
      - Is it normal for male courgette flowers to fall off?
      - Why are the flowers falling off?
      - Why isn't my plant setting fruit?
      - How do I stop blossom drop?
      - blossom drop
      - The little yellow blooms dry up and no tomatoes come
      - The ground under my peppers is littered with flowers
      - Can too much nitrogen prevent fruit set?
      - How do I recognise a female courgette flower?
    metadata:
      topic: blossom_drop
      species: [Solanum lycopersicum, Capsicum annuum, Cucurbita pepo]
