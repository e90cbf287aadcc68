---
title: "Brown tips, edges and spots"
language: en
category: diagnostics
tags: [brown tips, brown spots, leaf scorch, sunburn, dry air, cold damage]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: brown-tips
    title: "Brown, dry leaf tips on houseplants"
    content: |
      Brown, crisp leaf tips usually come from dry heated air, irregular watering or a build-up of salts in
      the soil. The tip is the end of the leaf's water supply, so palms, dragon trees, spider plants and peace
      lilies show stress there first. Move the plant at least 1 m from radiators and aim for 50-60 % humidity
      with a humidifier, because misting helps only for minutes. Water thoroughly when the top 2-3 cm of soil
      are dry rather than giving frequent sips. If the soil has a white crust, rinse it and halve the
      fertiliser dose. Soft, dark tips over wet soil indicate damaged roots rather than dry air. Brown tips
      never turn green again, so trim them if you like, leaving a brown margin of 1-2 mm.
    questions:
      - Why are the tips of the leaves going brown?
      - Should I snip off the brown ends?
      - my palm has dry crispy tips
      - Will brown tips ever turn green again?
      - Peace lily near the radiator is browning at the very ends
      - how to prevent dry leaf tips on houseplants
      - What causes brown leaf tips?
      - How do I fix brown tips?
      - My houseplant's leaf ends are drying out
      - brown leaf tips
      - Just the pointy bit of each leaf is dead and crunchy
      - The very ends of my spider plant look singed
      - How much margin do I leave when trimming brown tips?
      - What do soft, dark leaf tips mean compared with crisp ones?
    metadata:
      topic: brown_leaf_tips
  - id: crispy-edges
    title: "Crispy brown leaf edges: the leaf loses water too fast"
    content: |
      Leaf edges turn brown and crispy when a leaf loses water faster than the roots can replace it. Dry soil,
      hot air and wind are the usual causes, and thin-leaved calatheas, ferns, hydrangeas and Japanese maples
      suffer first. Soak a dried-out pot for 20-30 minutes and keep it evenly moist afterwards. Give calatheas
      and ferns about 60 % humidity, away from radiators and fans. Outdoors, water a scorched shrub with 10-20
      litres at a time, mulch it 5 cm deep and shelter it from wind and afternoon sun. If the soil has always
      been moist, inspect the roots for rot before adding water. Brown edges with a yellow inner band, on the
      older leaves only, suggest potassium deficiency instead.
    questions:
      - The edges of the leaves are brown and crunchy
      - Japanese maple leaves scorched around the margins
      - Why does my calathea get crispy edges?
      - Hydrangea leaf edges dried up after hot wind
      - how to help a shrub with leaf scorch
      - It's going dry and brown all round the rim of each leaf
      - What causes brown leaf edges?
      - How do I stop crispy leaf margins?
      - Why are leaves drying at the sides?
      - crispy leaf edges
      - The outline of every leaf looks toasted and crumbles
      - My fern is fried around the borders
      - How much water does a shrub with scorched leaf edges need?
      - The leaf edges are crisp but the soil was always moist, what should I check?
    metadata:
      topic: leaf_edge_scorch
  - id: sunburn-and-light-burn
    title: "Bleached or papery brown patches: sunburn and light burn"
    content: |
      Sunburn causes white, beige or brown papery patches on the leaves that face the sun or lamp, while
      shaded leaves stay healthy. Scorch typically appears within 1-3 days of moving a plant outside or to a
      south-facing window. Unlike fungal spots, sunburnt patches do not spread once the plant is shaded. Move
      a burnt houseplant 1-2 m back from the glass or put up a sheer curtain. Under a grow light, raise the
      lamp by 10-20 cm or dim it by about 25 %. Leave partly green leaves on the plant, because they still
      feed it although the patches never heal. Accustom any plant to outdoor sun over 10-14 days, starting in
      the shade, since even cacti burn after a winter indoors.
    questions:
      - white papery patches on the leaves facing the sun
      - Did my plant get sunburnt?
      - I put it outside and two days later it has beige patches
      - Should I cut off sun-scorched leaves?
      - Is it sun scorch or a fungus?
      - Papery burn marks on the side nearest the lamp or window
      - What does sunburn on leaves look like?
      - Can too much sun burn leaves?
      - How do I help a sunburned plant?
      - leaf sun scorch
      - The side toward the window has tan spots as thin as parchment
      - After a day on the porch the foliage looks cooked and washed out
      - Do sunburn patches keep spreading once the plant is in shade?
      - How far do I raise a lamp that left papery scorch patches?
    metadata:
      topic: sunburn
  - id: soft-brown-spots
    title: "Soft brown or black spots: wet roots or infection"
    content: |
      Soft, dark brown or black patches on leaves usually come from waterlogged roots or a leaf infection.
      Root damage tends to cause large blotches on the lower leaves of a plant standing in wet soil. Fungal
      spots are rounder, often ringed and edged with yellow, while bacterial spots look water-soaked and may
      smell bad. Outline one spot with a felt pen and check after 5-7 days, because a growing spot means the
      cause is still active. Remove badly spotted leaves with disinfected scissors, but take no more than a
      third of the foliage. Stop misting, water only the soil and let the top 3 cm dry first. If the pot is
      heavy or smells musty, take the plant out and look for rotten roots.
    questions:
      - soft dark brown patches on the leaves
      - Why is my plant getting mushy black spots?
      - Big brown blotches on the lower leaves and the soil is wet
      - How can I check whether a brown spot is still growing?
      - Are these squishy marks from wet roots or an infection?
      - water-soaked dark spots that smell bad
      - What causes black patches on leaves?
      - Why are there soft brown spots?
      - How do I treat mushy leaf spots?
      - black leaf spots
      - The leaves have wet bruises like an overripe banana
      - Parts of the leaf are going dark and gooey
      - Should I stop misting a plant with soft dark spots?
      - Should I cut off leaves with soft black blotches?
    metadata:
      topic: brown_leaf_spots
  - id: cold-damage
    title: "Glassy, brown or black leaves after cold"
    content: |
      Cold damage makes leaves glassy and limp, then brown or black, within 1-3 days of a chill. Tropical
      houseplants and basil can be injured below about 10 °C, without any frost. An open winter window, leaves
      touching cold glass and an unwrapped trip home from the shop are typical causes. Move a chilled plant to
      a bright place at 18-20 °C, but not next to a radiator. Remove mushy leaves, water sparingly and wait
      2-3 weeks before cutting back stems, so that you can see what has survived. Keep tropical plants above
      15 °C from then on and water them at room temperature. On frost-damaged garden shrubs, delay pruning
      until new shoots show in spring.
    questions:
      - Leaves went glassy and black after a cold night
      - I left the window open in winter, can it recover?
      - Basil turned black although there was no frost
      - When should I prune frost-damaged shrubs?
      - It went limp and brown after the chilly trip home from the shop
      - leaves touching the cold glass have turned mushy
      - What does cold damage look like?
      - My plant froze, what now?
      - Can I save a frostbitten plant?
      - frost damage
      - I left it in the freezing car and now it looks like cooked spinach
      - After a cold snap the foliage is see-through and dark
      - How long should I wait before cutting back a chilled houseplant?
      - Should I warm a frozen plant next to the radiator?
    metadata:
      topic: cold_damage
  - id: salts-and-tap-water
    title: "Brown tips with a white crust on the soil: salts and tap water"
    content: |
      Brown leaf tips together with a hard white crust on the soil or pot rim point to a build-up of
      fertiliser salts and lime. Mineral crust is dry and gritty, whereas mould is soft and fluffy. Scrape off
      the top 1-2 cm of soil and rinse the pot with 2-3 times its volume of soft water. Pause feeding for 4
      weeks, then use half the label dose. Dragon trees, spider plants and calatheas are sensitive to fluoride
      and salts, so give them rainwater if their tips keep browning. Leaving tap water to stand overnight does
      not remove fluoride or make it soft. Avoid water from a salt-regenerated household softener, because its
      sodium harms roots.
    questions:
      - Brown tips and a white crust on the soil
      - Is my tap water causing brown tips?
      - Spider plant tips keep browning, should I switch to rainwater?
      - how to rinse out salts that are burning the leaf ends
      - dragon tree has brown ends and a chalky pot rim
      - Could lime and fertiliser build-up be why the tips are dying?
      - Does salt build-up cause brown tips?
      - What is the white crust on soil?
      - How do I remove mineral deposits from soil?
      - salt buildup soil
      - There's hard chalky stuff on the dirt and the leaf ends are dying
      - My calathea has dead ends and the planter has a crystal ring from faucet water
      - Is the gritty white layer on my soil minerals or mold?
      - How long do I pause feeding after rinsing out a salt crust?
    metadata:
      topic: salt_build_up
  - id: corky-bumps-oedema
    title: "Corky brown bumps under the leaves: oedema"
    content: |
      Small watery blisters that turn into corky brown scabs under the leaves are oedema, a harmless but
      permanent result of excess water. Leaf cells burst when roots take up more water than the leaves can
      release in cool, dull or humid conditions. Pelargoniums, peperomias, succulents and chillies are prone
      to oedema, and young fiddle-leaf fig leaves show it as red-brown freckles. Scale insects can be lifted
      off with a fingernail, whereas oedema scabs are part of the leaf and are never sticky. Water in the
      morning and let the top 3 cm of soil dry in between. Give the plant more light and air movement, and
      keep the humidity below 70 %. Do not spray, because oedema is not infectious.
    questions:
      - corky brown scabs under the leaves
      - What is oedema and is it contagious?
      - Red-brown freckles on new fiddle-leaf fig leaves
      - Little bumps on my peperomia won't scrape off
      - watery blisters on the underside of chilli leaves
      - Will the rough scabby marks on my succulent go away?
      - What causes edema on leaves?
      - Why do the leaves have corky bumps?
      - How do I treat leaf oedema?
      - plant edema
      - The backs of the leaves have warts like little pimples
      - My geranium has rough, sandpapery calluses under its leaves
      - How do I tell oedema scabs from scale insects?
      - Should I spray anything on corky leaf blisters?
    metadata:
      topic: oedema
