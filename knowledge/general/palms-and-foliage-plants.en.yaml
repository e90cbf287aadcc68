---
title: Palms and foliage plants
language: en
category: general
tags: [monstera, ficus, calathea, pothos, philodendron, palm, fern, peace lily]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: monstera
    title: "Monstera: care, split leaves and aerial roots"
    content: |
      A monstera (Swiss cheese plant) needs bright, indirect light, 18-27 °C and a chunky mix that dries
      between waterings. Water a monstera when the top 3-5 cm of soil are dry, about every 7-14 days, and feed
      every 2-4 weeks from March to September. Monstera leaves without holes or splits mean the plant is young
      or too dark, and a leaf that opened whole never splits later. For larger, split leaves, move the plant
      within 1 m of an east or west window and tie its stem to a moss pole. Guide aerial roots into the pot,
      or trim a few if they are in the way. Keep monsteras away from pets and toddlers, because chewing burns
      the mouth.
    questions:
      - Why doesn't my monstera have holes in its leaves?
      - How often should I water a Swiss cheese plant?
      - What do I do with monstera aerial roots?
      - Does my monstera need a moss pole?
      - Will a solid leaf split later on?
      - monstera deliciosa light and feeding
      - How do I care for a monstera?
      - Where should my monstera stand?
      - How do I get split monstera leaves?
      - monstera care
      - My Swiss cheese plant only makes plain heart-shaped leaves
      - Long brown ropes are growing out of my monstera
      - How often should I fertilize a monstera?
      - What temperature and soil does a monstera like?
    metadata:
      topic: monstera_care
      species: [Monstera deliciosa]
  - id: ficus
    title: "Ficus: weeping fig, rubber plant and fiddle-leaf fig"
    content: |
      Weeping fig, rubber plant and fiddle-leaf fig want one permanent, very bright place at 18-24 °C without
      draughts. A ficus often drops leaves after a move or when autumn light fades, and usually regrows them
      within 4-8 weeks. Leave a shedding ficus where it is, and do not respond with extra water or fertiliser.
      Water thoroughly when the top 3-5 cm of soil are dry, and protect the pot from cold floors. On a
      fiddle-leaf fig, dark spreading patches on the lower leaves suggest wet roots, while crisp tan edges
      suggest drought. Check sticky leaves for scale insects. Wear gloves when cutting, because the milky sap
      irritates skin and can affect people with a latex allergy. Ficus is also toxic to cats and dogs.
    questions:
      - My weeping fig is dropping leaves since I moved it
      - dark brown patches on fiddle-leaf fig leaves
      - How often do I water a rubber plant?
      - Where is the best spot for a ficus?
      - ficus benjamina has sticky leaves
      - Can ficus sap trigger a latex allergy?
      - How do I care for a ficus?
      - Why is my ficus losing leaves?
      - What does a fiddle-leaf fig need?
      - rubber plant care
      - My indoor fig tree sheds all over the floor every fall
      - My rubber tree bleeds white goo, is it harmful?
      - How long until a weeping fig regrows its leaves?
      - What do crisp tan edges on a fiddle-leaf fig mean?
    metadata:
      topic: ficus_care
      species: [Ficus benjamina, Ficus elastica, Ficus lyrata]
  - id: calathea
    title: "Calathea and prayer plant: curling leaves and crispy edges"
    content: |
      Calatheas and prayer plants need evenly moist soil, soft water, 18-27 °C and humidity of about 60 %.
      Water a calathea with lukewarm rainwater or distilled water as soon as the top 1-2 cm are dry. Crispy
      brown edges come from dry air, hard tap water or too much fertiliser, so run a humidifier and feed
      monthly at half strength in summer. Misting raises humidity for only a few minutes. Calathea leaves that
      stay rolled up by day signal thirst, cold or direct sun, whereas folding upward at night is normal. Give
      bright shade, since sun bleaches the pattern. Check the undersides weekly for pale speckles and fine
      webs from spider mites.
    questions:
      - My calathea has crispy brown edges
      - Why does my prayer plant fold its leaves up at night?
      - Is tap water okay for a calathea?
      - calathea leaves stay curled during the day
      - Does misting help my maranta?
      - The pattern on my calathea is fading
      - How do I care for a calathea?
      - Why is my calathea curling?
      - How do I water a prayer plant?
      - calathea care
      - My calathea's leaves are rolled up like cigars
      - My striped plant that moves at night is getting crunchy
      - What humidity does a calathea need?
      - How often should I feed a prayer plant?
    metadata:
      topic: calathea_care
      species: [Goeppertia orbifolia, Goeppertia makoyana, Maranta leuconeura]
  - id: pothos-and-philodendron
    title: Pothos and trailing philodendron
    content: |
      Pothos (devil's ivy) and heartleaf philodendron tolerate dim rooms but grow fullest in bright, indirect
      light at 18-27 °C. Water a pothos when the top 3-5 cm of soil are dry, about every 7-14 days, and feed
      monthly from March to September. Limp, curling leaves in a light pot mean thirst, while several yellow
      leaves with black stems in wet soil mean overwatering. Long bare vines, small leaves and fading
      variegation show too little light. For a bushier pothos, shorten the vines in spring, root 4-5 cuttings
      and plant them back into the same pot. Hang both plants out of reach of pets and children, because their
      oxalate crystals burn the mouth.
    questions:
      - How do I make my pothos fuller?
      - How often should I water devil's ivy?
      - My pothos is losing its variegation
      - pothos with yellow leaves and black stems
      - heartleaf philodendron care
      - My trailing philodendron has limp curling leaves
      - How do I care for a pothos?
      - Why is my pothos turning yellow?
      - What does a trailing philodendron need?
      - pothos care
      - My hanging pothos is all string and hardly any leaves
      - My golden pothos is going plain green
      - How often should I feed a heartleaf philodendron?
      - Can pothos live in a dim room?
    metadata:
      topic: pothos_care
      species: [Epipremnum aureum, Philodendron hederaceum]
  - id: indoor-palms
    title: "Indoor palms: areca, kentia and parlour palm"
    content: |
      Indoor palms want bright, indirect light, 18-24 °C and soil that is slightly moist but never
      waterlogged. Kentia and parlour palm cope with shade, while the areca palm needs a place close to a
      window. Water a palm with low-lime water when the top 3 cm are dry, and feed monthly at half strength in
      summer. Brown tips on palm fronds usually come from dry air, irregular watering or salts, so aim for 50
      % humidity and flush the pot every 3 months. Dull, finely speckled fronds with webbing indicate spider
      mites, so shower the palm. Remove only fully brown fronds, and never cut the central spear. Repot every
      3-4 years without disturbing the roots.
    questions:
      - Why does my palm have brown tips?
      - How do I care for an areca palm?
      - Which indoor palm copes with shade?
      - palm fronds dull and speckled with webbing
      - Should I cut brown fronds off my kentia?
      - how often to water and repot a parlour palm
      - How do I care for indoor palms?
      - Why is my palm going brown?
      - When should I water my palm?
      - indoor palm care
      - The ends of my parlor palm look dry and scorched
      - My living room palm looks dusty and has tiny cobwebs
      - Can I cut the central spear of a palm?
      - How often should I fertilize a kentia?
    metadata:
      topic: palm_care
      species: [Chrysalidocarpus lutescens, Howea forsteriana, Chamaedorea elegans]
  - id: ferns
    title: "Indoor ferns: dry, brown and shedding fronds"
    content: |
      Indoor ferns turn brown and shed leaflets when the root ball or the air gets too dry. Keep a fern at
      18-24 °C and at least 50-60 % humidity, at a north window or in a bright bathroom. Water with soft water
      as soon as the surface begins to dry, often every 3-5 days, and drain the saucer. Water a bird's nest
      fern around the edge, because its centre rots. To revive a dried-out Boston or maidenhair fern, soak the
      pot for 15 minutes, cut off dead fronds and allow 3-6 weeks for new ones. Feed monthly in summer at half
      strength. Brown dots in neat rows under the fronds are harmless spore cases, not pests.
    questions:
      - My Boston fern is shedding leaflets everywhere
      - rows of brown dots under fern leaves
      - Can I revive a dried-up maidenhair fern?
      - Would a fern be happy in the bathroom?
      - How do I water a bird's nest fern?
      - Why is my indoor fern going brown and crispy?
      - How do I care for a fern?
      - How often do ferns need water?
      - Why is my fern drying out?
      - indoor fern care
      - My fern drops brown confetti all over the floor
      - Are those bug eggs lined up on the back of my fern?
      - How much humidity does a Boston fern need?
      - Should I fertilize my indoor fern?
    metadata:
      topic: fern_care
      species: [Nephrolepis exaltata, Asplenium nidus, Adiantum raddianum]
  - id: peace-lily
    title: "Peace lily: drooping leaves and no flowers"
    content: |
      A peace lily (Spathiphyllum) collapses dramatically when thirsty and stands up again within hours of
      watering. Soak a dry, drooping peace lily for 15 minutes, and in future water when the top 2 cm are dry,
      before it wilts. A peace lily that droops in wet soil has cold or rotting roots and must not get more
      water. Keep the plant at 18-27 °C, and use soft water if the tips turn brown. A peace lily without
      flowers usually needs more light, so move it within 1 m of an east window and feed monthly in summer.
      White blooms naturally turn green with age; cut them off at the base. Keep the plant away from pets,
      since chewing irritates the mouth.
    questions:
      - My peace lily has suddenly collapsed
      - Why won't my peace lily flower?
      - spathiphyllum drooping although the soil is wet
      - The white flowers are turning green
      - brown tips on peace lily leaves
      - When should I water a peace lily?
      - How do I care for a peace lily?
      - Why is my peace lily drooping?
      - How do I get peace lily blooms?
      - peace lily care
      - My peace lily fainted overnight, is it dead?
      - My plant with white sail-like flowers only makes leaves now
      - How long should I soak a dry peace lily?
      - Where do I cut old peace lily flowers?
    metadata:
      topic: peace_lily_care
      species: [Spathiphyllum wallisii]
