---
title: "Slugs, caterpillars and other garden pests"
language: en
category: diagnostics
tags: [slugs, caterpillars, flea beetles, vine weevil, voles, grubs, holes in leaves]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: slugs-and-snails
    title: "Slugs and snails: ragged holes and seedlings eaten overnight"
    content: |
      Ragged holes, silvery slime trails and seedlings that vanish overnight are the work of slugs and snails.
      Lettuce, basil, dahlias and hostas are most at risk in mild, damp weather. Collect slugs by torchlight
      about 2 hours after dusk, and lay out boards to gather them from underneath by day. Water in the morning
      rather than the evening, and protect young plants with slug collars or a slug fence at least 10 cm high.
      If needed, scatter ferric phosphate pellets thinly at the label rate, and store the pack away from dogs
      and children. Avoid metaldehyde pellets, which can kill pets, and call a vet at once if an animal eats
      any slug bait. Eggshells and coffee grounds are unreliable barriers, and beer traps can attract extra
      slugs.
    questions:
      - My seedlings vanished overnight
      - How do I keep slugs off my lettuce?
      - ragged holes and slimy trails on hostas
      - Are slug pellets safe for dogs?
      - Do beer traps or eggshells stop snails?
      - best time to go out and collect slugs
      - How do I get rid of slugs?
      - What keeps snails away from plants?
      - Are slugs eating my plants?
      - slug control
      - Something leaves shiny goo and chews up my basil at night
      - Slimy things without shells are destroying my yard
      - How high does a slug fence need to be?
      - Does watering in the morning reduce slugs?
    metadata:
      topic: slugs
  - id: caterpillars
    title: "Caterpillars on cabbage and box: holes and dark droppings"
    content: |
      Holes in leaves with dark green droppings and no slime mean caterpillars. Cover cabbages from planting day
      with insect mesh of 2 mm or finer, held clear of the leaves, to keep cabbage white butterflies off. Check
      the leaf undersides every 3-4 days, crush the yellow eggs and pick off any caterpillars. Box tree moth
      caterpillars are green with black stripes and feed in webs inside the bush, so part the branches weekly
      from March to September. For a heavy attack, spray Bacillus thuringiensis (Bt) on young caterpillars on a
      dry evening above 15 °C. Treat only the infested plants, because Bt also kills harmless butterfly
      caterpillars. Never touch hairy caterpillars or their nests on oaks or pines, since processionary moth
      hairs cause severe irritation. After spraying a food crop, observe the waiting period on the label before
      you harvest.
    questions:
      - Green caterpillars are eating my cabbages
      - webs and stripy worms inside my box hedge
      - holes in the leaves with dark green droppings
      - When and how do I spray Bt?
      - What netting keeps cabbage white butterflies off?
      - Are the hairy caterpillars on my oak dangerous to touch?
      - How do I get rid of caterpillars?
      - What kills box tree moth?
      - How do I protect cabbage from caterpillars?
      - cabbage worms
      - Little green worms are chewing my kale and leaving poop
      - My boxwood is stripped bare and full of webbing
      - Does Bt harm other butterflies?
      - Should I crush the yellow eggs under cabbage leaves?
    metadata:
      topic: caterpillars
  - id: flea-beetles
    title: "Flea beetles: tiny round holes in radish and rocket"
    content: |
      Many tiny round holes in the leaves of radishes, rocket and cabbage seedlings are made by flea beetles.
      The shiny black or yellow-striped beetles are 2-3 mm long and jump when disturbed, and they are worst in
      dry, sunny spring weather. Cover the bed straight after sowing with fleece or 0.8 mm mesh and seal the
      edges. Keep the soil evenly moist and hoe it often, so that seedlings grow quickly past the vulnerable
      stage. Plants with 4-6 true leaves usually outgrow flea beetle damage, so set out sturdy transplants
      where the pest is common. Choose a bed where no cabbage relatives grew last year, or beetles may emerge
      under the cover. Holed leaves are safe to eat after washing.
    questions:
      - lots of tiny round holes in my rocket
      - Little shiny black beetles jump off my radishes
      - How do I get rid of flea beetles?
      - Can I eat salad leaves that are full of pinholes?
      - Cabbage seedlings look peppered with shot
      - Will my seedlings outgrow flea beetle damage?
      - What helps against flea beetles?
      - Why do my radish leaves have holes?
      - How do I keep flea beetles away?
      - flea beetles
      - My arugula looks like it was hit with buckshot
      - Tiny dark bugs hop off my young cabbages like fleas
      - What mesh size stops flea beetles?
      - In what weather are flea beetles worst?
    metadata:
      topic: flea_beetles
  - id: vine-weevil
    title: "Vine weevil: notched leaf edges and white grubs in pots"
    content: |
      Semicircular notches in the leaf edges of rhododendron, cherry laurel or strawberry are made by adult
      vine weevils, flightless black beetles about 10 mm long. The real harm comes from their cream, legless,
      brown-headed grubs, which eat roots from autumn to spring until the plant suddenly wilts. Collect the
      beetles by torchlight on evenings from May onwards. Water in Heterorhabditis nematodes in late August to
      September or in April to May, when the soil is at least 12 °C. Apply the nematodes in the evening and
      keep the soil moist for 2 weeks or more. Tip out a collapsed pot plant, remove all grubs and replant in
      fresh soil if enough roots remain. Grubs with 6 legs are chafer larvae rather than vine weevils.
    questions:
      - half-moon notches cut out of rhododendron leaves
      - I found cream legless grubs in my pot
      - When do I apply nematodes for vine weevil?
      - Something is biting the edges of my cherry laurel
      - Potted strawberry collapsed and its roots are eaten
      - black flightless beetles on my shrubs at night
      - How do I get rid of vine weevils?
      - What is notching my leaf edges?
      - How do I kill vine weevil grubs?
      - black vine weevil
      - My rhododendron leaves look clipped by a ticket punch
      - Fat little maggots with brown heads ate the roots in my planter
      - How warm must the soil be for vine weevil nematodes?
      - Do vine weevil larvae have legs?
    metadata:
      topic: vine_weevil
  - id: voles-and-moles
    title: "Voles or moles: gnawed roots, tunnels and mounds"
    content: |
      Plants that wilt and pull out with their roots gnawed off have been attacked by voles, whereas moles eat
      only worms and grubs. Vole mounds are flat and mixed with roots, with the hole to one side, while
      molehills are tall cones with the hole in the middle. Identify the animal first, because moles are
      protected in Germany and must not be caught or killed there. Plant fruit trees and bulbs in wire baskets
      with a mesh of 13 mm at most, and line raised beds with the same mesh. Keep grass and mulch 50 cm away
      from young trunks over winter. Set covered vole traps in active tunnels between autumn and early spring,
      out of reach of children and pets. Ultrasonic devices have no proven effect, and poison baits endanger
      pets and owls.
    questions:
      - Is it a mole or a vole?
      - Plant pulled straight out with its roots gnawed off
      - mounds of earth and tunnels all over the garden
      - How do I protect bulbs and fruit trees from rodents?
      - Do ultrasonic repellers work?
      - Am I allowed to trap moles?
      - How do I get rid of voles?
      - What can I do about moles?
      - What is digging tunnels in my garden?
      - vole control
      - Piles of dirt keep popping up in my yard
      - Some burrowing animal chewed the roots off my young tree
      - What wire mesh size keeps voles out of a raised bed?
      - When is the best time to set vole traps?
    metadata:
      topic: voles
  - id: soil-grubs
    title: "Chafer grubs, wireworms and cutworms in the soil"
    content: |
      Young plants that suddenly wilt or lie severed on the ground often have a larva in the soil beside them.
      Dig 5-10 cm deep around the victim and remove what you find before replanting. Cutworms are grey-brown
      caterpillars that curl up when touched, and a collar pushed 3 cm into the soil protects stems from them.
      Wireworms are stiff, orange larvae that tunnel into potatoes, so avoid growing potatoes for 2-3 years
      after digging up lawn. Chafer grubs are white and C-shaped with 6 legs, and Heterorhabditis nematodes
      control garden chafer grubs in August and September in moist soil above 12 °C. Leave the fat grubs in
      compost heaps alone, because they are usually rose chafers that feed on dead plant matter.
    questions:
      - white C-shaped grubs in the soil
      - Young plants cut off at ground level and lying there
      - Stiff orange worms are tunnelling into my potatoes
      - Are the fat larvae in my compost heap harmful?
      - how to protect stems from cutworms
      - What controls chafer grubs?
      - How do I get rid of grubs?
      - What helps against wireworms?
      - What are these larvae in my soil?
      - cutworms
      - I dug up fat curled white worms with legs
      - Something chops down my transplants like a tiny lumberjack
      - How long after digging up lawn should I wait to plant potatoes?
      - When do I apply nematodes against chafer grubs?
    metadata:
      topic: soil_grubs
  - id: vegetable-flies
    title: "Maggots in carrots, cabbage roots, onions and leeks"
    content: |
      Maggots and rusty tunnels in carrots, radishes, onions or leeks come from vegetable flies that lay their
      eggs on or beside the plants. Carrot fly turns the foliage reddish, cabbage root fly makes young
      brassicas wilt, and allium leaf miner leaves brown pupae in leeks. No spray reaches maggots inside a
      vegetable, so cover the bed with 0.8 mm insect mesh from the day of sowing or planting. Bury the edges
      and keep leeks covered until November, because the leaf miner flies again in autumn. Move each crop
      family to a new bed for 3-4 years, or flies will hatch beneath the mesh. Fit collars 10-15 cm wide
      around cabbage stems. Lift infested vegetables promptly and keep the damaged parts out of the compost.
    questions:
      - maggots and rusty tunnels in my carrots
      - How do I prevent carrot fly?
      - little brown pupae inside my leeks
      - Young cabbages wilting with maggots on the roots
      - Can I spray against worms inside onions and radishes?
      - How long should mesh stay on against allium leaf miner?
      - Why are there maggots in my vegetables?
      - What stops cabbage root fly?
      - How do I protect leeks from flies?
      - carrot fly
      - My carrots are wormy and their tops turned red
      - I cut open an onion and found little white worms
      - Can maggoty carrots go on the compost?
      - Why do vegetable flies hatch underneath my netting?
    metadata:
      topic: vegetable_flies
  - id: potato-and-lily-beetles
    title: "Colorado potato beetles and red lily beetles"
    content: |
      Colorado potato beetles and lily beetles can strip their host plants within days, and early hand-picking
      is the best control in a garden. The Colorado beetle is about 10 mm long with yellow and black stripes,
      and its red larvae feed on potatoes and aubergines. The lily beetle is bright red and 6-8 mm long, and
      its larvae hide under their own black droppings. From spring, check the plants every 2-3 days and crush
      the orange eggs under the leaves. Hold a container below the shoot, because the beetles drop when
      disturbed. Make sure that the eggs belong to the pest, as ladybirds lay similar yellow clusters near
      aphids. For a large outbreak on potatoes, use an approved neem product on the young larvae and observe
      the waiting period.
    questions:
      - Bright red beetles are eating my lilies
      - yellow and black striped beetles on potatoes
      - How do I get rid of Colorado beetles?
      - orange eggs under my aubergine leaves
      - Slimy black blobs on lily leaves with a larva inside
      - Red larvae are stripping my potato plants
      - What helps against potato beetles?
      - How do I control lily beetles?
      - What is eating my potato leaves?
      - potato bugs
      - Round striped bugs and fat red grubs are all over my eggplant
      - My lilies are chewed to the stalk by scarlet bugs
      - How do I catch lily beetles that drop when touched?
      - Are these potato beetle eggs or ladybug eggs?
    metadata:
      topic: leaf_beetles
      species: [Solanum tuberosum, Solanum melongena, Lilium]
