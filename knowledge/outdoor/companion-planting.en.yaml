---
title: "Companion planting: evidence and tradition"
language: en
category: outdoor
tags: [companion planting, intercropping, neighbours, marigold, beneficial insects]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: what-works
    title: Does companion planting work?
    content: |
      Companion planting works through better use of space, food for helpful insects and making crops harder
      for pests to find. Trials support those general effects, but most charts of good and bad neighbours rest
      on tradition and have never been tested. Strong-smelling herbs have given weak or inconsistent
      protection in field trials, so do not count on lavender to keep aphids off roses. Plan a mixed bed with
      3-4 crops from different plant families in alternating rows 25-40 cm apart. Combine plants that need
      similar amounts of water, and give each its full spacing. Where a pest returns every year, use insect
      mesh, which protects far more reliably than any neighbouring plant.
    questions:
      - Does companion planting really work?
      - Are good and bad neighbour charts based on science?
      - Does lavender keep aphids off roses?
      - How do I plan a mixed vegetable bed?
      - Do strong-smelling herbs repel pests?
      - insect mesh or companion plants, which protects better
      - What is companion planting?
      - Is companion planting a myth?
      - What are the benefits of mixed planting?
      - companion planting
      - Do some veggies really help each other grow?
      - Can smelly plants scare bugs off my garden?
      - How many different crops go in a mixed bed?
      - How far apart should rows be in a mixed bed?
    metadata:
      topic: companion_planting
  - id: tomato-neighbours
    title: What to plant next to tomatoes
    content: |
      Good neighbours for tomatoes are low plants that leave the foliage airy, such as basil, lettuce, parsley
      and French marigolds. Set the companions 25-30 cm from the tomato stem, on the sunny side. Basil shares
      the tomato's liking for warmth and rich soil, but the claim that basil improves tomato flavour is
      unproven tradition. Keep tomatoes as far from potatoes as the garden allows, because late blight spreads
      from potato leaves to tomatoes. Tomatoes and cucumbers do not harm each other, although cucumbers prefer
      more humid air. In a shared greenhouse, put the tomatoes by the door and the cucumbers at the sheltered
      back, at least 60 cm apart.
    questions:
      - What can I plant next to tomatoes?
      - Does basil make tomatoes taste better?
      - Can tomatoes and cucumbers share a greenhouse?
      - good companions for tomato plants
      - How close to the tomato stem can lettuce or basil go?
      - Is it okay to grow tomatoes beside potatoes?
      - What grows well with tomatoes?
      - Which plants pair with tomatoes?
      - Can basil and tomatoes grow together?
      - tomato companions
      - There's bare dirt under my tomatoes, what can I tuck in?
      - Which buddies do tomato plants like?
      - Where in a shared greenhouse do tomatoes and cucumbers go?
      - Are marigolds and parsley good beside tomatoes?
    metadata:
      topic: tomato_companions
      species: [Solanum lycopersicum, Ocimum basilicum]
  - id: carrots-and-onions
    title: Carrots with onions against carrot fly
    content: |
      Growing carrots beside onions can reduce carrot fly damage somewhat, but the classic pairing does not
      give reliable protection. In trials the benefit was greatest when onions far outnumbered carrots, and
      faded once the onions began to form bulbs. Rusty brown tunnels with thin white maggots in the roots are
      the sign of carrot fly. For clean carrots, cover the bed from sowing with insect mesh of 0.8 mm and bury
      the edges. Use ground where no carrots, parsnips or celery grew last year, or flies will hatch under the
      mesh. If you mix the crops, space rows 25 cm apart and choose leeks for late carrots, since ripening
      onions need dry soil.
    questions:
      - Do onions keep carrot fly away?
      - rusty brown tunnels and little maggots in my carrots
      - What mesh size stops carrot root fly?
      - Can I grow carrots and leeks together?
      - My carrots got maggots even under the net
      - row spacing for carrots mixed with onions
      - Should I plant carrots with onions?
      - How do I prevent carrot fly?
      - Are carrots and onions good companions?
      - carrot fly
      - My carrots are wormy inside
      - Something is boring holes through my carrots underground
      - When do onions stop protecting carrots?
      - When should mesh go over a carrot bed?
    metadata:
      topic: carrot_onion_intercropping
      species: [Daucus carota, Allium cepa]
  - id: marigolds-and-trap-crops
    title: Marigolds against nematodes, nasturtiums as a trap crop
    content: |
      French marigolds (Tagetes patula) have a proven effect against root-lesion and root-knot nematodes, tiny
      worms that damage roots. The effect needs a dense, weed-free stand of marigolds grown for at least 3
      months before the vegetable crop. Plant the marigolds 15-20 cm apart across the whole bed, because a few
      flowers dotted between vegetables do little against nematodes. Marigolds do not repel slugs and are in
      fact a favourite slug food. Nasturtiums attract blackfly and cabbage white butterflies, but evidence
      that this spares nearby crops is thin. If you try nasturtiums as a trap crop, grow them 1-2 m away,
      check them weekly and remove infested shoots before the pests move on.
    questions:
      - Do marigolds really work against nematodes?
      - Do marigolds keep slugs away?
      - using nasturtiums to lure blackfly away from vegetables
      - What is a trap crop?
      - How densely do I plant tagetes to clean the soil?
      - Are a few marigolds between the veg enough?
      - Do marigolds repel pests?
      - Do nasturtiums protect vegetables?
      - How do I use marigolds against nematodes?
      - marigolds nematodes
      - Can I plant a decoy flower so bugs leave my veggies alone?
      - Which flower gets rid of tiny root worms in the dirt?
      - How far from crops should trap nasturtiums grow?
      - How many months must marigolds grow to cut nematodes?
    metadata:
      topic: trap_crops
      species: [Tagetes patula, Tropaeolum majus]
  - id: flowers-for-beneficials
    title: Flowers that bring hoverflies, ladybirds and bees
    content: |
      Flowers among vegetables are one of the best-supported forms of companion planting, because nectar and
      pollen feed the natural enemies of aphids. Adult hoverflies and parasitic wasps need small, open
      flowers, and their larvae then attack the pests. Sow sweet alyssum, dill, coriander, buckwheat, phacelia
      or pot marigold on about 5-10 % of the bed area. Resow every 4 weeks so that something is in bloom from
      May to September. Choose single flowers, since double ones offer insects little food. Allow the helpers
      2-3 weeks to catch up with an aphid outbreak. Avoid insecticides near the flowers, because even natural
      pyrethrum kills hoverflies, ladybirds and bees.
    questions:
      - Which flowers attract ladybirds and hoverflies?
      - How do I bring helpful insects into my veg garden?
      - Are double flowers any use to bees?
      - How much of the bed should be flowers for aphid predators?
      - Does natural pyrethrum harm beneficial insects?
      - what to sow to feed the bugs that eat greenfly
      - How do I attract beneficial insects?
      - Which flowers belong in a vegetable garden?
      - What should I plant for hoverflies?
      - flowers for beneficials
      - I want more ladybugs in my yard
      - Which blossoms invite the good bugs that eat the bad ones?
      - How long do attracted predators take to control aphids?
      - How often should I resow flowers for helpful insects?
    metadata:
      topic: beneficial_insects
  - id: sharing-space
    title: "Sharing a bed: fast with slow crops, and the Three Sisters"
    content: |
      Pairing a fast crop with a slow one, called intercropping, reliably raises the harvest from a small bed.
      Sow radishes in the carrot row and pull them after 4-5 weeks. Plant lettuce between cabbages set 50 cm
      apart, and cut it before the cabbage leaves close over. The Three Sisters bed combines maize as a
      support, climbing beans and ground-covering squash. Plant the maize in a block at 40 cm spacing, add
      beans when it is 20 cm tall, and allow each squash 2 m². Beans make much of their own nitrogen but pass
      little to their neighbours in the same season, so still give the bed 3 litres of compost per m².
    questions:
      - How do I plant a Three Sisters bed?
      - growing corn, beans and squash together
      - Can I sow radishes in the carrot row?
      - What can go between cabbages while they're small?
      - intercropping fast and slow vegetables in a small bed
      - Do beans give nitrogen to the plants next to them?
      - What is intercropping?
      - Which vegetables can share a bed?
      - What are the Three Sisters?
      - intercropping
      - Can I slip something quick in while the slow veggies are still tiny?
      - Can beans use corn stalks as their poles?
      - How tall should maize be before I add beans?
      - How much room does squash need in a Three Sisters bed?
    metadata:
      topic: intercropping
  - id: bad-neighbours
    title: "Bad neighbours: which plants to keep apart"
    content: |
      Truly bad neighbours are plants that shade, crowd or infect each other. Put tall crops such as
      sunflowers, maize and pole beans on the north side of the bed, at least 60 cm from low sun-lovers.
      Separate potatoes from tomatoes, which share late blight, and keep spreading mint, horseradish and
      Jerusalem artichokes in their own containers. Avoid vegetable beds under walnut trees, where shade and
      dry soil hold plants back; the role of the walnut substance juglone is debated. The rules that beans
      dislike onions and that fennel harms every neighbour are mainly tradition with little field evidence. Do
      not dig up healthy plants just because a chart calls them enemies.
    questions:
      - Which vegetables shouldn't be planted together?
      - Can I grow vegetables under a walnut tree?
      - Is it true that beans hate onions?
      - Does fennel harm the plants around it?
      - Where do tall crops go so they don't shade the rest?
      - I planted two enemies side by side, must I move them?
      - Which plants are bad neighbours?
      - What should I never plant together?
      - Which crops need to be kept apart?
      - bad companion plants
      - Are there veggies that just don't get along?
      - My sunflowers hog the light from everything else, where should they go?
      - Which spreading plants need their own container?
      - Why keep potatoes away from tomatoes?
    metadata:
      topic: bad_companions
