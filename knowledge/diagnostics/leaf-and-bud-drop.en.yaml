---
title: "Dropping leaves, buds and young fruit"
language: en
category: diagnostics
tags: [leaf drop, bud drop, losing leaves, fruit drop, ficus, citrus]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: leaf-drop-after-moving
    title: "A new or moved plant is losing leaves"
    content: |
      A plant that sheds leaves in the first 2-4 weeks after purchase or a move is usually adjusting to less
      light. Weeping figs (Ficus benjamina), fiddle-leaf figs and crotons are known for dropping even green
      leaves after a change of place. Choose a bright, draught-free spot within 1 m of a window at 18-24 °C
      and leave the plant there. Water only when the top 2-3 cm of soil are dry, since fewer leaves use less
      water. Do not feed or repot in an attempt to stop the leaf fall. Expect new leaves within 4-8 weeks in
      the growing season, as long as the twigs are green under the bark. If shedding continues beyond 6 weeks,
      inspect the roots and look for pests.
    questions:
      - My new plant is dropping leaves
      - Ficus lost loads of leaves after I moved it
      - Is shedding normal after bringing it home?
      - green leaves falling since we changed its spot
      - How long until a weeping fig settles in and regrows?
      - Should I feed or repot my newly bought croton to stop leaf fall?
      - Why is my newly bought plant shedding?
      - Do plants lose leaves after moving?
      - Why is my ficus dropping leaves?
      - leaf drop relocation
      - It was perfect in the store and now it's going bald at my place
      - Since we changed apartments it's been raining leaves
      - How much should I water a plant that sheds after a move?
      - My new plant is still shedding after six weeks, what should I check?
    metadata:
      topic: acclimatisation_leaf_drop
  - id: leaf-drop-from-watering
    title: "Leaves falling off: too wet, too dry or pests"
    content: |
      Leaf drop on a plant that has not been moved usually comes from soil that is too wet or too dry. Soft
      yellow leaves falling over damp soil indicate overwatering, while dry, curled leaves and a light pot
      indicate drought. A single complete drying-out can trigger leaf fall up to 2 weeks later, when the soil
      is moist again. Let a wet pot dry 3-5 cm deep, or soak a dry one for 20-30 minutes and drain it.
      Succulents that drop plump, glassy leaves at a touch are too wet and should dry out completely. Examine
      fallen leaves for speckles, webs or stickiness, because spider mites and scale insects also strip
      plants. Clear dead leaves off the soil to prevent mould.
    questions:
      - Why is my plant losing its leaves?
      - Leaves keep falling off and I haven't moved it
      - succulent leaves drop at the slightest touch
      - Can drying out once cause leaf drop weeks later?
      - Is it shedding because it's too wet or too dry?
      - dry curled leaves all over the floor
      - Why are the leaves falling off?
      - How do I stop leaf drop?
      - Can wrong watering make leaves fall?
      - leaf drop
      - My plant is going bald in the spot it's always had
      - Every morning I sweep up more foliage from under it
      - Can pests make a plant shed its leaves?
      - Should I clear fallen leaves off the potting soil?
    metadata:
      topic: leaf_drop
  - id: winter-leaf-drop
    title: "Leaf drop in winter: too warm for the light available"
    content: |
      Evergreen plants drop leaves in winter when warmth keeps them active but the light is too weak to feed
      the foliage. Citrus trees and olives suffer most in a heated living room. Overwinter citrus and olive in
      a bright place at 5-10 °C, or add a grow light for 10-12 hours a day if they must stay warm. Stand pots
      on cork or wood, because cold roots cannot supply leaves warmed by the sun. Water sparingly and do not
      feed a resting plant. Tropical plants such as poinsettias shed leaves after cold draughts, so keep them
      above 15 °C and move them aside when you air the room. Common figs, pomegranates and fuchsias lose their
      leaves naturally and sprout again in spring.
    questions:
      - My lemon tree loses its leaves indoors in winter
      - Olive is going bare in the heated living room
      - poinsettia dropping leaves after airing the room
      - How do I overwinter citrus so it keeps its foliage?
      - Is it normal for a fig or fuchsia to be bare in winter?
      - It sheds leaves every winter once the heating is on
      - Why do leaves fall off in winter?
      - Is winter leaf loss normal?
      - How do I stop winter leaf drop?
      - winter leaf drop
      - My orange tree has been going naked since I brought it in for the cold months
      - My pomegranate is just sticks in December
      - Does standing pots on cork prevent winter leaf drop?
      - How many hours of grow light stop a warm-kept citrus shedding?
    metadata:
      topic: winter_leaf_drop
  - id: bud-drop
    title: "Flower buds dry up or fall before opening"
    content: |
      Flower buds fall before opening, known as bud blast, when light, temperature or moisture changes suddenly.
      Orchids, Christmas cacti, hibiscus, gardenias and camellias are the most sensitive. Once buds are visible,
      leave the plant in one bright place, away from radiators and cold draughts. Keep the watering regular, the
      humidity at 50-60 % and most flowering houseplants at 18-22 °C, but hold camellias below 15 °C. Move fruit
      bowls out of the room, because ripening apples and bananas release ethylene, a gas that makes buds drop.
      Open a fallen bud and look for thrips or aphids inside. Wrap plants for the journey home when it is below
      12 °C outside, and postpone repotting until flowering has finished.
    questions:
      - The buds fall off before they open
      - Orchid buds are shrivelling up
      - What causes bud blast?
      - Christmas cactus dropped all its buds when I moved it
      - Can a fruit bowl nearby make flower buds fall?
      - how to keep gardenia and hibiscus buds from dropping
      - Why is my plant dropping its buds?
      - Why do buds dry up unopened?
      - How do I prevent bud drop?
      - bud blast
      - It was about to bloom and then all the little flower balls fell off
      - My camellia's blooms never open, they just land on the floor
      - Can I repot a plant while it's in bud?
      - Could insects inside the buds be making them fall?
    metadata:
      topic: bud_drop
  - id: blossom-drop
    title: "Peppers, chillies, tomatoes and beans drop their flowers"
    content: |
      Fruiting vegetables drop their flowers when pollination fails, most often because of heat, cold nights
      or dry soil. Tomatoes and peppers set poorly above about 32 °C by day, and at night below 13 °C or above
      21 °C. Ventilate and shade a greenhouse in hot weather and cover outdoor plants with fleece on cold
      nights. Indoors, tap the flowering stems of tomatoes and chillies around midday every 1-2 days to
      release the pollen. Keep the soil evenly moist, particularly for runner beans, and use a potassium-rich
      fertiliser instead of one high in nitrogen. A plant already laden with fruit sheds surplus flowers
      naturally, so harvest regularly. New flowers usually set within 1-2 weeks once conditions improve.
    questions:
      - My chilli flowers keep falling off
      - Tomato blossoms drop without setting fruit
      - How do I pollinate peppers indoors?
      - runner beans flower but no pods form
      - At what temperature do tomatoes stop setting?
      - blossom drop in a hot greenhouse
      - Why are my pepper flowers dropping?
      - Why aren't my tomatoes setting fruit?
      - How do I stop blossom drop?
      - blossom drop
      - My bell peppers bloom and bloom but I never get any
      - The little blooms on my pole beans just dry up and fall
      - Can too much nitrogen make tomato flowers drop?
      - Do chillies loaded with fruit shed extra flowers?
    metadata:
      topic: blossom_drop
      species: [Capsicum annuum, Solanum lycopersicum, Phaseolus coccineus]
  - id: young-fruit-drop
    title: "Small fruits fall from the tree"
    content: |
      Fruit trees naturally shed surplus young fruit in early summer, which is called the June drop and needs
      no treatment. Apples, pears and plums keep only what they can feed, and citrus trees discard most of
      their pea-sized fruit. Drought makes the loss heavier, so give young trees 20-30 litres a week in dry
      weather and keep potted citrus evenly moist. After the June drop, thin apples to 1-2 fruits per cluster,
      about 10-15 cm apart. Cut a few fallen fruits open, because tunnels and brown crumbs reveal the grubs of
      codling moth, plum moth or sawfly. Pick up maggoty or mouldy windfalls every 2-3 days and put them in
      the waste bin rather than on the compost heap.
    questions:
      - Small apples are falling off my tree
      - What is June drop?
      - Lemon tree drops its pea-sized fruit
      - fallen plums have tunnels and grubs inside
      - What should I do with maggoty windfalls?
      - Is it normal for a tree to shed unripe fruit in early summer?
      - Why is my tree dropping fruit early?
      - Why do unripe plums fall?
      - How do I reduce fruit drop?
      - June drop
      - The lawn is covered in marble-sized green pears
      - My baby oranges keep falling before they get big
      - How many apples per cluster should I leave after June drop?
      - How much water does a young tree need to hold its fruit?
    metadata:
      topic: fruit_drop
