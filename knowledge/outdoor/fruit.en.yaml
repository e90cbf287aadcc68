---
title: Berries, fruit trees and citrus in pots
language: en
category: outdoor
tags: [fruit, strawberry, raspberry, currant, blueberry, apple, cherry, lemon, citrus]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: strawberries
    title: Growing strawberries
    content: |
      Strawberries crop best in full sun when planted in late July or August for the following summer. Set
      strawberry plants 30 cm apart in rows 60 cm apart, with the crown level with the soil, because a buried
      crown rots. Water in the morning without wetting the fruit, and tuck straw underneath as the berries
      form. Remove berries with grey fur at once, as grey mould spreads by touch and spores. After harvest,
      cut off old leaves and unwanted runners, then feed, since next year's flower buds form in autumn.
      Berries get smaller as plants age, so renew the bed after 3 years from healthy runners. In pots, allow 3
      litres a plant.
    questions:
      - When is the best time to plant strawberries?
      - grey fur on my strawberries
      - What do I do with strawberry plants after the harvest?
      - My strawberries get smaller every year
      - Why put straw under the berries?
      - how deep and how far apart to set strawberry plants
      - How do I grow strawberries?
      - How do I care for strawberry plants?
      - When do I cut back strawberries?
      - strawberry care
      - My strawberries go fuzzy before I can pick them
      - My strawberry patch sends out long strings everywhere, do they come off?
      - When should a strawberry bed be renewed?
      - How much soil does a potted strawberry need?
    metadata:
      topic: strawberry_care
      species: [Fragaria x ananassa]
  - id: raspberries-and-currants
    title: "Raspberries, currants and gooseberries: care and pruning"
    content: |
      Raspberries and currants stay productive when old wood is removed each year and their shallow roots are
      mulched 5 cm deep. Summer raspberries fruit on last year's canes, so cut only the harvested canes to the
      ground and tie in 8-10 new ones per metre. Autumn raspberries fruit on the current year's canes, so cut
      all of them down in February. A summer raspberry that never fruits has often been pruned like an autumn
      one. On redcurrants and gooseberries, keep 8-10 main shoots and remove those older than 4 years after
      harvest. On blackcurrants, take out a third of the oldest shoots yearly. Give berry bushes 20 litres per
      m² a week in dry weather while fruit swells.
    questions:
      - How do I prune raspberries?
      - difference between summer and autumn raspberry canes
      - My raspberries never bear fruit
      - When do I cut back blackcurrants?
      - How many shoots should I leave on a gooseberry or redcurrant?
      - How much water do berry bushes need?
      - How do I care for raspberries?
      - When do I cut raspberry canes?
      - How do I prune currant bushes?
      - berry bush pruning
      - My raspberry patch is a thicket, which sticks come out?
      - Can I mow down my fall raspberries completely?
      - How many raspberry canes do I keep per metre?
      - Should currants and gooseberries be mulched?
    metadata:
      topic: soft_fruit_care
      species: [Rubus idaeus, Ribes rubrum, Ribes nigrum, Ribes uva-crispa]
  - id: blueberries
    title: Blueberries need acid soil
    content: |
      Blueberries need acid soil with a pH of 4.5-5.5 and fail in ordinary limy garden ground. Plant each
      blueberry bush in a tub of 60-80 litres filled with ericaceous (rhododendron) compost, and stand it in the
      sun. Keep the shallow roots moist with rainwater, and mulch with 5 cm of conifer bark. Young leaves that
      turn yellow between green veins show iron deficiency from too high a pH, whereas red leaves in autumn are
      normal. Feed with rhododendron fertiliser in April and June, and never add lime or wood ash. Coffee
      grounds do not acidify soil reliably. Grow 2 varieties for a better crop, and net the bushes tautly before
      the berries turn blue.
    questions:
      - What soil do blueberries need?
      - blueberry leaves yellow with green veins
      - Can I grow a blueberry bush in a tub?
      - Do I need two blueberry varieties?
      - Will coffee grounds make the soil acid enough for blueberries?
      - My blueberry's leaves turn red in autumn
      - How do I grow blueberries?
      - How should I care for a blueberry bush?
      - Why is my blueberry not thriving?
      - blueberry care
      - I stuck a blueberry in regular yard dirt and it's sickly
      - Birds steal my blueberries, when do I cover them?
      - When and with what do I feed blueberries?
      - Should I water blueberries with rainwater?
    metadata:
      topic: blueberry_care
      species: [Vaccinium corymbosum]
  - id: planting-fruit-trees
    title: Choosing and planting a fruit tree
    content: |
      Plant fruit trees between late October and March in frost-free soil, in a sunny place without standing
      water. The rootstock sets the final size: a dwarf apple needs 2-3 m of room, a full-size tree 8-10 m.
      Soak bare roots for 2 hours, and dig a hole twice as wide as the roots but no deeper. Keep the graft
      union, the bulge low on the trunk, 10-15 cm above the ground. Tie the tree to a stake and water in with
      20 litres. Keep a circle 1 m across free of grass, and mulch it without touching the trunk. Water the
      young tree weekly in dry spells for its first 2 summers.
    questions:
      - How do I plant an apple tree?
      - best time of year to plant a bare-root fruit tree
      - How much room does a dwarf fruit tree need?
      - Should the graft union be above the ground?
      - Does a newly planted tree need a stake?
      - How big a hole do I dig for a young tree?
      - How do I plant a fruit tree?
      - When should fruit trees be planted?
      - Which fruit tree size fits my garden?
      - planting fruit trees
      - I bought a baby apple tree, how does it go in the ground?
      - Should the knobby bump on the trunk be buried?
      - How long do I soak bare roots before planting a tree?
      - How long does a new fruit tree need extra watering?
    metadata:
      topic: fruit_tree_planting
      species: [Malus domestica, Pyrus communis, Prunus avium]
  - id: no-fruit-or-fruit-drop
    title: Fruit tree bears nothing or drops its fruit
    content: |
      A fruit tree that blossoms but bears nothing usually lacks a pollination partner or was caught by frost.
      Most apples, pears and many sweet cherries need a different, compatible variety flowering at the same time
      within about 30 m. Open blossom is damaged at minus 2 °C and then shows a black centre. A tree without
      blossom may be too young, since dwarf trees take 2-4 years and large ones 6-10 years. Small fruit falling
      in early summer is the natural June drop, whereas fallen apples with a hole and brown crumbs contain
      codling moth caterpillars. Clear maggoty fruit weekly. Thin apples in June to 1-2 per cluster to avoid a
      barren year after a heavy one.
    questions:
      - My apple tree blossoms but never fruits
      - Lots of little apples are falling off in June
      - Does my pear or cherry need a pollination partner?
      - How many years until a fruit tree bears?
      - fallen apples with a hole and a maggot inside
      - My tree only crops every other year
      - Why doesn't my fruit tree bear?
      - Why is my tree dropping fruit?
      - Why are there no apples this year?
      - June drop
      - My cherry tree was gorgeous in spring but there's nothing to pick
      - The lawn is covered in tiny green pears
      - How can I tell frost killed the fruit blossom?
      - How many apples per cluster should I leave?
    metadata:
      topic: fruit_set
      species: [Malus domestica, Pyrus communis, Prunus avium]
  - id: citrus-in-summer
    title: Lemon trees and other citrus in pots
    content: |
      Lemon, orange and other citrus trees do best outdoors in full sun from May to October, in a
      free-draining pot. Get the tree used to sun over 2 weeks in spring. Water thoroughly when the top 3-4 cm
      of soil are dry, and never leave water in the saucer. Give citrus fertiliser weekly from April to
      September, following the label. Yellow young leaves with green veins mean iron deficiency, often from
      wet roots or a high pH, so check drainage and apply chelated iron. Evenly pale older leaves point to too
      little nitrogen. Shedding most of the tiny fruits is normal, and lemons take 6-12 months to ripen. Repot
      every 2-3 years in spring.
    questions:
      - How do I care for a potted lemon tree?
      - How often should I feed citrus in summer?
      - lemon tree has yellow leaves with green veins
      - The tiny lemons keep falling off
      - How long do lemons take to ripen?
      - Can my orange tree stand outside in full sun?
      - How do I grow citrus in pots?
      - How often do I water a lemon tree?
      - What does an orange tree need?
      - lemon tree care
      - My patio lemon looks pale and washed out
      - I want to pick my own lemons from a planter on the deck
      - How often should citrus be repotted?
      - In which months can a lemon tree stay outdoors?
    metadata:
      topic: citrus_care
      species: [Citrus x limon]
  - id: citrus-in-winter
    title: Lemon tree loses its leaves in winter
    content: |
      A lemon tree drops its leaves in winter mainly when the room is too warm for the little light available.
      Bring citrus in before the first frost and overwinter it in a bright place at 5-10 °C, such as an
      unheated stairwell. Stand the pot on cork or wood, and water sparingly when the upper half of the soil
      is dry, often every 2-4 weeks. Give no fertiliser in cool winter quarters. If only a heated room is
      available, use a south window plus a grow lamp for 12 hours a day. Check weekly for sticky leaves from
      scale insects. Keep a bare citrus tree whose twigs are still green, because it usually sprouts again in
      spring.
    questions:
      - My lemon tree is losing its leaves in winter
      - Can a lemon tree spend winter in the living room?
      - How often do I water citrus in winter?
      - My citrus is completely bare but the twigs are green
      - sticky leaves on my lemon since bringing it indoors
      - Should I fertilise my orange tree over winter?
      - How do I overwinter a lemon tree?
      - Why is my citrus shedding indoors?
      - Where does a lemon tree spend winter?
      - citrus winter leaf drop
      - My lemon has gone bald since the heat came on
      - My little orange tree is just twigs in January, should I toss it?
      - What temperature is best for citrus in winter?
      - Does a lemon tree need a grow lamp in a heated room?
    metadata:
      topic: citrus_overwintering
      species: [Citrus x limon]
