---
title: Light for houseplants
language: en
category: environment
tags: [window, location, dark room, low light, winter light, sunburn, indirect light]
expertise_level: [beginner]
applicable_phases: []
chunks:
  - id: which-window
    title: Which window suits which plant
    content: |
      The direction a window faces decides which plants will thrive there. In the northern hemisphere, a south
      window gives 6 or more hours of sun and suits cacti, succulents, citrus and Mediterranean herbs. An east
      window offers 2-4 hours of mild morning sun, ideal for orchids, monstera and calathea. A west window
      brings hotter afternoon sun, which suits rubber plants, hoyas and yuccas. A north window gets almost no
      direct sun, so put ferns, pothos and peace lilies right on the sill. Trees, balconies and buildings
      opposite can make any window much darker. Screen leafy plants at a south window with a thin curtain at
      midday from April to September.
    questions:
      - Which window is best for my plant?
      - What grows in a north-facing window?
      - plants for a sunny south windowsill
      - Is an east or west window better for orchids?
      - Does the direction my window faces matter?
      - What likes hot afternoon sun indoors?
      - Which window should my plant go in?
      - What suits an east-facing window?
      - Is a south window too sunny?
      - window direction
      - My room only gets sun at breakfast time, what will be happy there?
      - The sun never shines in on my side of the apartment, what can go on the sill?
      - When does a south window need a sheer curtain?
      - Do trees or buildings outside make a window too dark?
    metadata:
      topic: window_orientation

  - id: bright-indirect-light
    title: What bright indirect light means
    content: |
      Bright indirect light means a spot where the plant faces plenty of open sky but gets no harsh midday
      sun. In figures, bright indirect light is a PPFD of 80-250 µmol/m²/s, or roughly 4000-13000 lux. Look
      for such a place within 1 m of an east or west window, or behind a thin curtain at a south window. Light
      fades quickly indoors, and 2-3 m into a room often only 10 % of the windowsill level remains. Hold your
      hand 30 cm above white paper at noon: a sharp shadow means direct sun, a soft shadow means indirect
      light and hardly any shadow means low light. Avoid the wall beside a window, which is darker than it
      looks.
    questions:
      - What does bright indirect light mean?
      - How far from the window should it stand?
      - shadow test for how bright a spot is
      - The label says bright but no direct sun, where is that?
      - How much light is left in the middle of a room?
      - Is the wall next to the window bright enough?
      - What counts as indirect light?
      - Where do I find bright, indirect light?
      - Is my spot direct or indirect light?
      - indirect light
      - The tag says filtered sun and I have no idea what that is
      - Where do I put a plant that wants it light but not sunny?
      - How many lux is bright indirect light?
      - Does a sheer curtain turn sun into indirect light?
    metadata:
      topic: indirect_light

  - id: signs-of-too-little-light
    title: Signs that a plant is too dark
    content: |
      A plant with too little light grows long, thin shoots with small, widely spaced leaves and leans towards
      the window. Variegated leaves may lose their pattern, monstera leaves stay unsplit and flowering plants
      make no buds. Soil that stays wet for 2 weeks is another clue, because a plant in the dark drinks
      little. Nutrient deficiency also makes leaves pale, but does not stretch the stems. Move the plant to
      within 0.5-1 m of a window over 1-2 weeks, or add a grow lamp. Fertiliser cannot replace light and only
      makes weak shoots longer. Cut leggy stems back in spring, and give the pot a quarter turn every week for
      even growth.
    questions:
      - How do I know if my plant isn't getting enough light?
      - It keeps leaning towards the window
      - signs that its spot is too dark
      - Is it pale from lack of light or lack of nutrients?
      - Can fertiliser make up for a gloomy position?
      - thin shoots, no buds and soil that stays wet for weeks
      - Does my plant need more light?
      - Is it too dark for my plant?
      - What are the symptoms of low light?
      - light deficiency
      - My plant is reaching for the glass like it wants to escape
      - It's gotten lanky and dull back in the gloomy part of the room
      - Can slow-drying soil be a sign of too little light?
      - How gradually do I move a light-starved plant to the window?
    metadata:
      topic: light_deficiency

  - id: plants-for-dark-rooms
    title: Plants for dark rooms, hallways and windowless bathrooms
    content: |
      The ZZ plant, snake plant, pothos, cast-iron plant and parlour palm cope best with dark rooms. Even these
      shade-tolerant plants need a PPFD of 20-80 µmol/m²/s, or roughly 1000-4000 lux, to keep growing. Choose
      plain green forms, because white-variegated leaves need more light. In a dim corner, water only when at
      least the top half of the soil is dry, and feed just 2-3 times a year. No plant survives for long in a
      windowless bathroom or hallway without a lamp running for about 12 hours a day. ZZ plant, snake plant and
      pothos harm pets and toddlers who chew them. Cast-iron plant and parlour palm are non-toxic to cats and
      dogs.
    questions:
      - Which plants survive in a dark room?
      - Can anything live in a windowless bathroom?
      - low-light plants that are safe for cats
      - best houseplant for a dim hallway
      - How do I water and feed plants in a shady corner?
      - What's the minimum light a ZZ or snake plant needs?
      - What are good low-light plants?
      - Which houseplants tolerate shade?
      - What grows without much daylight?
      - low light plants
      - My basement apartment is like a cave, what greenery can I get?
      - I want something alive in an office with no windows
      - Do variegated plants cope with dark rooms?
      - How many hours of lamp light does a plant need in a windowless room?
    metadata:
      topic: low_light_plants
      species: [Zamioculcas zamiifolia, Dracaena trifasciata, Epipremnum aureum, Aspidistra elatior, Chamaedorea elegans]

  - id: winter-light
    title: Getting houseplants through the dark months
    content: |
      In a central European winter, houseplants receive only about 10-20 % of their summer light, so slower
      growth and a few lost leaves are normal. From October to March, move plants directly to your brightest
      window, since winter sun rarely burns. Open the curtains, clean the glass and wipe dust off the leaves
      monthly. Water less often and stop feeding plants that are not growing. For light-hungry plants, hang a
      white LED lamp of 15-30 W about 30 cm above the leaves and run it for 12-14 hours on a timer. An
      ordinary white LED bulb works if it is close enough, but a ceiling light is too far away. Keep leaves
      clear of cold glass and hot radiators.
    questions:
      - How do I get my houseplants through the dark winter?
      - Do I need a grow light in winter?
      - Will an ordinary LED bulb help my plant?
      - Should I move plants closer to the window in October?
      - getting more daylight to plants on short days
      - Is the ceiling light enough during the dark months?
      - How do I give plants more winter light?
      - Do houseplants get enough light in winter?
      - Where should plants stand in winter?
      - winter light
      - It's dark by four and my plants are sulking
      - How do I help my greenery through the gray months?
      - Does dusting leaves and cleaning windows help in winter?
      - What wattage lamp do houseplants need for winter?
    metadata:
      topic: winter_light

  - id: sunburn-on-leaves
    title: "Sunburn: bleached or brown patches after a move"
    content: |
      Sunburn appears as bleached, beige or brown papery patches on the leaves that face the sun, often 1-3
      days after a move to a brighter spot. Unlike fungal leaf spots, sunburnt patches stay dry and stop
      spreading once the plant is shaded. Move a scorched plant 1 m back from the window or hang a thin
      curtain. Burnt tissue never turns green again, but keep leaves that are still more than half green.
      Accustom plants to sun over 10-14 days, starting with 1-2 hours in the early morning. Even cacti can
      burn after a dark winter. Always put houseplants in full shade first when they go outdoors, where light
      is far stronger than behind glass.
    questions:
      - Bleached patches appeared after I moved it to a brighter spot
      - How do I get a plant used to direct sun?
      - Can a cactus get sunburnt in spring?
      - putting houseplants outside for summer without scorching them
      - Will sunburnt leaves turn green again?
      - It got scorched at the window, where should I put it?
      - How do I prevent plant sunburn?
      - How do I acclimate houseplants to sun?
      - Why did it scorch after being moved?
      - sun acclimation
      - I treated my plant to a sunny spot and it got toasted
      - I want to put my indoor plants on the deck without frying them
      - How many hours of sun do I start with when acclimating?
      - Should I keep sunburned leaves that are still half green?
    metadata:
      topic: sunburn
