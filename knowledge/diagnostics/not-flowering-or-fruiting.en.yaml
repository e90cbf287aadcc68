---
title: "No flowers or no fruit"
language: en
category: diagnostics
tags: [not flowering, no fruit, pollination, day length, rest period, pruning]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: leaves-but-no-flowers
    title: "Plenty of leaves but no flowers"
    content: |
      A plant with plenty of leaves but no flowers most often has too little light or too much nitrogen. Give
      sun-loving plants at least 6 hours of direct sun, and keep flowering houseplants such as peace lilies
      and anthuriums within 1 m of a bright window. Lush, dark, soft growth points to excess nitrogen, so
      pause feeding for 4 weeks and then use a potassium-rich flower fertiliser at the label dose. Bloom
      fertiliser cannot make a plant flower in a dark place. Some plants are simply too young, such as a bird
      of paradise, which needs 4-6 years from seed. Avoid oversized pots, and leave the old flower spurs on a
      hoya because it blooms from them again. Deadhead balcony flowers weekly to keep new buds coming.
    questions:
      - Why won't my plant flower?
      - lots of lush leaves but no blooms
      - My peace lily hasn't flowered in ages
      - Will bloom fertiliser make it flower in a dark spot?
      - How old must a bird of paradise be to bloom?
      - How do I keep balcony flowers producing new buds?
      - How do I make my plant bloom?
      - Why are there no flowers?
      - My plant has stopped flowering
      - not blooming
      - It's a big green bush but I never get a single blossom
      - I want the red flowers back on my anthurium
      - Can too much nitrogen stop a plant flowering?
      - Should I leave old flower spurs on a hoya?
    metadata:
      topic: not_flowering
  - id: missing-cool-rest
    title: "Orchids, cacti and clivias need a cool spell to bloom again"
    content: |
      Many houseplants set buds only after a cool spell, so they never bloom again in a room that is warm all
      year. Give a moth orchid (Phalaenopsis) nights of 16-18 °C for 4-6 weeks in a bright place to start a new
      flower spike. Keep desert cacti bright and almost dry at 5-12 °C from November to February. Rest a clivia
      at about 10 °C with very little water for 8-12 weeks, until the flower stalk has grown clear of the
      leaves. Feed an amaryllis through summer, stop watering in late summer and rest the bulb at 10-15 °C for
      8-12 weeks. Give no fertiliser during a dry rest, and return to normal care gradually when buds appear.
    questions:
      - How do I get my orchid to bloom again?
      - My cactus never flowers
      - Clivia won't send up a flower stalk
      - how to rest an amaryllis so it reblooms
      - Which houseplants need a cool spell to set buds?
      - night temperature to trigger a Phalaenopsis spike
      - Why won't my orchid rebloom?
      - How do I get a cactus to flower?
      - Why doesn't my amaryllis flower again?
      - orchid reblooming
      - My grocery store orchid has been nothing but leaves for a year
      - Do I have to put my clivia somewhere chilly to get blooms?
      - Should I fertilize during the dry rest before flowering?
      - When do I stop watering an amaryllis to get new flowers?
    metadata:
      topic: flower_induction_temperature
  - id: nights-too-short
    title: "Short-day plants will not flower under evening lamps"
    content: |
      Short-day plants flower only after weeks of long, unbroken nights, and ordinary room lighting is enough
      to stop them. Give poinsettias, kalanchoes and Christmas cacti 14 hours of complete darkness every night
      for 6-8 weeks from early autumn. Use an unlit room or put a box over the plant each evening, and provide
      bright light by day. Christmas cacti also set buds when kept at 10-15 °C. Photoperiod cannabis needs 12
      hours of uninterrupted darkness and shows its first flowers 1-2 weeks after the switch, whereas
      autoflowering varieties bloom by age. If buds fail to appear, check the timer and look for light leaks
      from street lamps, doors and equipment displays.
    questions:
      - How do I get my poinsettia to flower again?
      - Kalanchoe won't rebloom in the living room
      - How many hours of darkness does a Christmas cactus need?
      - Switched to 12/12 and still no buds
      - Can evening lamps or light leaks stop flowering?
      - What is a short-day plant?
      - Why won't my Christmas cactus bloom?
      - How do I make a kalanchoe flower?
      - Which plants need darkness to bloom?
      - short-day plants
      - How do I turn last year's green poinsettia red for the holidays?
      - Do I really have to put a box over my plant at night to get flowers?
      - Do autoflowering plants need long nights to bloom?
      - How soon after switching to 12 hours of dark does cannabis flower?
    metadata:
      topic: photoperiod
      species: [Euphorbia pulcherrima, Kalanchoe blossfeldiana, Schlumbergera truncata, Cannabis sativa]
  - id: shrubs-and-bulbs-not-flowering
    title: "Hydrangeas, lilac, peonies or bulbs do not flower"
    content: |
      Garden shrubs most often fail to flower because their buds were pruned off or killed by late frost.
      Mophead hydrangeas, lilac and forsythia form their buds the summer before, so a hard cut in autumn or
      winter removes the next display. Prune lilac and forsythia within 4 weeks after flowering, and in spring
      take only dead wood and old flower heads from mophead hydrangeas. Cover sprouting hydrangeas with fleece
      when frost is forecast. Herbaceous peonies stay flowerless if their buds lie more than 3-5 cm below the
      surface, and they need 2-3 years after a move. For daffodils that make only leaves, divide crowded
      clumps, feed in spring and leave the foliage standing for 6 weeks after flowering time.
    questions:
      - My hydrangea has no flowers this year
      - Daffodils come up with only leaves
      - Why doesn't my peony bloom?
      - I pruned the lilac in winter and now it won't flower
      - When do I cut forsythia without losing the blossom?
      - Can late frost kill the flower buds on garden shrubs?
      - Why isn't my lilac blooming?
      - Why won't my hydrangea flower?
      - Why did my bulbs not bloom?
      - shrub not flowering
      - I trimmed my bushes in the fall and got no blossoms in spring
      - My daffodil patch is just a clump of grass now
      - How deep can peonies be planted and still bloom?
      - How long after moving will a peony flower again?
    metadata:
      topic: garden_plants_not_flowering
  - id: flowers-but-no-fruit
    title: "Courgettes and pumpkins flower, but the fruits stay tiny and rot"
    content: |
      Courgettes (zucchini) and pumpkins whose small fruits turn yellow and rot from the tip have usually not
      been pollinated. Female flowers sit on a miniature fruit and male flowers on a thin stalk, and only male
      flowers in the first 1-2 weeks are normal. In cool, wet weather or on a high balcony, pollinate by hand
      before 10 in the morning. Pick a freshly opened male flower, pull off the petals and dab its pollen onto
      the centre of 2-3 female flowers. Remove rotting fruitlets, water evenly and harvest courgettes at 15-20
      cm so that the plant keeps setting. Grow flowers such as borage nearby to attract bees. Do not pollinate
      all-female greenhouse cucumbers, which fruit without pollen.
    questions:
      - Baby courgettes turn yellow and rot at the tip
      - How do I hand-pollinate pumpkins?
      - My zucchini only has male flowers
      - telling male and female squash flowers apart
      - Do greenhouse cucumbers need pollinating?
      - Squash blooms a lot but the fruits stay tiny
      - Why are my baby zucchini rotting?
      - Why isn't my pumpkin setting fruit?
      - How do I pollinate courgettes?
      - zucchini pollination
      - My squash get finger-sized, then shrivel and fall off
      - No bees come to my balcony and the zucchini make nothing
      - What time of day should I hand-pollinate squash?
      - Which flowers attract bees to my pumpkins?
    metadata:
      topic: poor_pollination
      species: [Cucurbita pepo, Cucurbita maxima, Cucumis sativus]
  - id: fruit-tree-not-bearing
    title: "A fruit tree bears no fruit"
    content: |
      A fruit tree without fruit is usually too young, lacks a pollination partner or lost its blossom to
      frost. Apples on dwarfing rootstocks bear after 2-4 years, while large trees can take 6-10 years. Most
      apples and pears and many sweet cherries need a different, compatible variety flowering at the same time
      within about 30 m. Open blossom is damaged at around -2 °C and then shows a black centre, so cover small
      trees with fleece on frosty nights. Hard winter pruning and nitrogen produce shoots instead of flowers,
      so cut lightly and tie steep branches nearly horizontal. If a tree crops only every other year, thin the
      fruit of a heavy year to 1-2 per cluster within 6 weeks of flowering.
    questions:
      - My apple tree has no fruit
      - How many years before a fruit tree starts cropping?
      - Does my cherry need a second tree to pollinate it?
      - blossom has black centres after a frosty night
      - It only bears apples every other year
      - Pear tree makes lots of shoots but never any pears
      - Why won't my fruit tree produce?
      - When will my tree bear fruit?
      - Why are there no cherries this year?
      - fruit tree barren
      - My backyard tree blooms beautifully but there's never anything to pick
      - Does my lone pear tree need a buddy?
      - How close must a pollination partner be to an apple tree?
      - Does tying branches flat make a tree fruit?
    metadata:
      topic: fruit_tree_not_bearing
