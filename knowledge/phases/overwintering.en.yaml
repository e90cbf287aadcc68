---
title: Overwintering plants
language: en
category: phases
tags: [overwintering, winter, frost, dormancy, container plants, tubers, winter protection]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: when-to-bring-plants-in
    title: When to bring pot plants in for winter
    content: |
      Bring tender plants indoors according to the night temperature rather than the date. Move tropical
      houseplants and Chinese hibiscus inside before nights fall below 15 °C. Bring in citrus, pelargoniums,
      fuchsias and angel's trumpets when nights approach 5 °C, in central Europe usually in October. Oleanders
      and olives can stay by a sheltered wall through brief, light frost, but must be inside before the
      temperature falls to 5 °C below zero. Stop fertilising Mediterranean tub plants by the end of August so
      that their shoots harden. Before moving any pot, remove dead leaves and check for scale insects, aphids
      and slugs. Keep returning plants apart from your other houseplants for 3-4 weeks.
    questions:
      - When should I bring my pot plants inside for winter?
      - How cold can nights get before houseplants must come in?
      - How much frost can an olive or oleander take?
      - How do I avoid bringing bugs indoors in autumn?
      - when does hibiscus need to come inside
      - Should plants back from outdoors be kept apart from the others?
      - When do plants need to come indoors?
      - How long can tender pots stay out?
      - At what temperature do I bring plants in?
      - bringing plants inside
      - Nights are getting nippy, is it too cold for my porch plants?
      - My houseplants spent summer in the yard, when is their vacation over?
      - When do fuchsias and geraniums have to come in?
      - When do I stop feeding tub plants before winter?
    metadata:
      topic: bringing_plants_indoors

  - id: winter-quarters
    title: Winter quarters for lemon, olive, oleander and fig
    content: |
      Evergreen Mediterranean plants such as lemon, olive and oleander overwinter best in a bright, cool room
      at 5-10 °C. An unheated stairwell, a frost-free greenhouse or a garage with a window is better than a
      living room. The darker the winter quarters are, the cooler they must be, because warmth without light
      causes leaf drop and weak, pale shoots. Plants that shed their leaves, such as fig, fuchsia and angel's
      trumpet, can stand in a dark cellar at 3-8 °C. If only a heated room is available, use the brightest
      window and add a grow lamp for 10-12 hours a day. Stand citrus pots on cork or wood, and keep poisonous
      oleander and angel's trumpet away from children and pets.
    questions:
      - Where should I keep my olive tree over winter?
      - Can plants overwinter in a dark cellar?
      - Is the garage or stairwell okay for an oleander in winter?
      - best temperature for overwintering Mediterranean plants
      - Does a potted fig need light in winter?
      - I have no cool room for my tub plants
      - Where do I overwinter tub plants?
      - How do I overwinter an oleander?
      - Which room is best for wintering plants?
      - winter quarters
      - Can I stash my patio trees in the basement until spring?
      - Is the cozy living room too warm for my olive in the cold months?
      - Why must darker winter quarters be cooler?
      - Can fuchsia and angel's trumpet overwinter without light?
    metadata:
      topic: winter_quarters
      species: [Citrus x limon, Olea europaea, Nerium oleander, Ficus carica]

  - id: care-during-dormancy
    title: Watering and checking plants during their winter rest
    content: |
      Resting plants need very little water and no fertiliser, and more of them rot in winter than dry out. In
      cool quarters, check the pots every 1-2 weeks and water lightly only when the top 5 cm of soil are dry,
      often just every 3-4 weeks. Never let the root ball of an evergreen dry out completely. Keep desert
      cacti dry and bright at 5-12 °C from November to March, which also encourages flowering. Air the room on
      frost-free days and clear away fallen leaves to prevent grey mould. Look under the leaves for scale
      insects, mealybugs and spider mites at each check. If a dormant plant drops leaves, feel the soil before
      watering, since lack of light is the likelier cause.
    questions:
      - How often do I water dormant plants?
      - Do plants in winter storage need feeding?
      - grey mould on the plants overwintering in my garage
      - What should I check on plants during their winter rest?
      - My resting plant is dropping leaves, should I water more?
      - Should I air the room where the pots overwinter?
      - How do I care for dormant plants?
      - Do overwintering plants need water?
      - Should I fertilize during dormancy?
      - dormancy care
      - My pots are sleeping in the basement, can I just forget them?
      - Do hibernating plants still get thirsty?
      - Which pests show up in winter quarters?
      - Can a dormant evergreen's root ball dry out completely?
    metadata:
      topic: winter_dormancy

  - id: hardy-plants-outdoors
    title: Protecting hardy pots, roses and perennials outdoors
    content: |
      Even hardy plants need winter protection in pots, because a root ball freezes through much faster than
      garden soil. Move the pots against a sheltered wall, raise them on feet and remove the saucers. Wrap
      each pot in a 5-10 cm layer of jute, coir matting or bubble wrap, leaving the drainage hole open. Cover
      the crown only with breathable fleece, never with plastic. Water evergreens such as box and bamboo on
      frost-free days, since winter sun dries their leaves while the roots are frozen. In beds, mound 15-20 cm
      of soil around roses and cover tender perennials with leaves and fir branches. Leave ornamental grasses
      uncut until spring.
    questions:
      - How do I protect roses in winter?
      - Do hardy plants in pots need frost protection?
      - Can I wrap the whole plant in bubble wrap?
      - Should I cut ornamental grasses before winter?
      - covering tender perennials in the border for winter
      - Does potted box or bamboo need water in winter?
      - How do I protect outdoor plants in winter?
      - How do I insulate pots against frost?
      - Do perennials need winter cover?
      - winter plant protection
      - Should I bundle up my planters in burlap?
      - Will my rosebushes freeze to death in the yard?
      - How high do I mound soil around roses?
      - Why raise pots on feet in winter?
    metadata:
      topic: winter_protection

  - id: storing-tubers-and-pelargoniums
    title: Overwintering dahlias, gladioli and geraniums
    content: |
      Dahlias, cannas and gladioli do not survive frozen soil, so dig them up when the first frost has killed
      their leaves. Cut the stems to 10 cm, shake off the soil and let the tubers dry under cover for 3-7
      days. Store undamaged dahlia and canna tubers in barely moist sand in a dark place at 5-8 °C, and keep
      gladiolus corms dry in paper bags. Check monthly, discard rotten tubers and dampen the sand slightly if
      they shrivel. Bring balcony geraniums (pelargoniums) in before frost, cut them back to 15 cm and keep
      them bright and almost dry at 5-10 °C. Leave tulips, daffodils and crocuses in the ground, because they
      need the cold to flower.
    questions:
      - How do I store dahlia tubers over winter?
      - Can I keep my geraniums for next year?
      - When do I dig up gladioli and cannas?
      - My stored tubers are shrivelling
      - Do tulip and crocus bulbs need lifting for winter?
      - cutting back pelargoniums for overwintering
      - How do I overwinter dahlias?
      - How do I keep geraniums over winter?
      - Which bulbs must be lifted in autumn?
      - storing dahlia tubers
      - Do the potato-like lumps under my flowers have to come in for the cold?
      - Frost blackened my cannas, can I keep them for next summer?
      - How should gladiolus corms be stored?
      - How long do dahlia tubers dry before storage?
    metadata:
      topic: overwintering_tubers
      species: [Dahlia pinnata, Pelargonium zonale]

  - id: moving-out-in-spring
    title: Waking plants and moving them out in spring
    content: |
      Bring overwintered plants back into growth gradually, because leaves formed indoors burn in sun and
      freeze easily. In March, cut off dead wood and pale winter shoots, repot where needed and move the
      plants somewhere bright at 12-15 °C. Water more as new leaves appear, and then start feeding at half
      strength. Put olives and oleanders out from April, but keep tender plants in until the last frost has
      passed, in central Europe around mid-May. Stand the pots in sheltered shade for 7-14 days before they
      get full sun. Keep fleece ready for cold nights. Scratch the bark of a bare plant before discarding it,
      since green tissue means that it may sprout as late as June.
    questions:
      - When can my overwintered plants go back outside?
      - How do I wake plants up after winter?
      - Should I cut off the pale shoots it grew over winter?
      - When do I start feeding again after dormancy?
      - Can my olive and oleander go out in April?
      - It's spring and my tub plant is still bare, is it dead?
      - When do tub plants go out again?
      - How do I end winter dormancy?
      - What do overwintered plants need in spring?
      - moving plants out spring
      - Winter's over, can my patio trees leave the garage?
      - My pots have been in the basement for months, how do I get them going?
      - How long should overwintered plants stand in shade first?
      - How late can a bare overwintered plant still sprout?
    metadata:
      topic: ending_dormancy
