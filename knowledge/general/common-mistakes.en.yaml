---
title: Common plant-care mistakes
language: en
category: general
tags: [mistakes, overwatering, overfeeding, drainage, home remedies, myths]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: watering-too-often
    title: "Watering too often: why houseplants keep dying"
    content: |
      Watering too often is the most common reason houseplants die, because roots suffocate in soil that never
      dries. An overwatered plant droops and yellows while its pot is heavy and wet, and many owners mistake
      that for thirst and water again. A thirsty plant also droops, but its pot is light and the leaves
      recover within hours of a drink. Drop the fixed watering day, and water only when the top 2-3 cm are
      dry. Give one thorough soaking in place of daily sips. If the soil is still wet after 10 days or smells
      rotten, unpot the plant, cut off brown, mushy roots and replant in fresh, airy mix.
    questions:
      - Why do all my houseplants keep dying?
      - droopy and yellow but the soil is wet
      - How can I tell overwatered from thirsty?
      - Is a little sip of water every day okay?
      - Soil is still soggy after ten days and smells rotten
      - I think I gave it too much water, can I save it?
      - Am I overwatering my plant?
      - What are the signs of too much water?
      - Why do I keep killing my plants?
      - overwatering
      - I water it all the time and it still looks sad
      - The dirt never dries and the plant is going limp
      - Why does constantly wet soil kill roots?
      - Is a fixed watering day a mistake?
    metadata:
      topic: overwatering
  - id: pots-without-drainage
    title: Pots without a hole and pots that are too big
    content: |
      A pot without a drainage hole collects water unseen at the bottom and rots the roots. A layer of gravel
      or clay pebbles does not replace the hole, since the water still has no way out. Keep the plant in a
      plastic pot with holes and stand that inside the decorative cover pot. Raise the inner pot by 1-2 cm,
      and pour away what has collected 15 minutes after watering. An oversized pot causes the same
      waterlogging, because soil without roots stays wet for weeks. Move up only 2-4 cm in diameter at a time.
      Take gift plants out of their foil sleeves, which trap water too.
    questions:
      - Can I use a pot with no hole in the bottom?
      - Does a layer of gravel replace drainage holes?
      - Water collects inside the decorative outer pot
      - Can a pot be too big for a plant?
      - Should I take the foil wrapping off a gift plant?
      - planting straight into a cachepot
      - Do pots need drainage holes?
      - My planter has no drainage, what now?
      - Is an oversized pot bad?
      - drainage hole
      - I found a cute ceramic planter that's closed underneath, can I use it?
      - Can I just put rocks in the bottom so it won't drown?
      - How high should the inner pot sit in a cover pot?
      - Why does soil stay wet for weeks in a huge pot?
    metadata:
      topic: poor_drainage
  - id: feeding-a-sick-plant
    title: Too much fertiliser, and feeding a sick plant
    content: |
      Fertiliser does not cure a sick plant, and extra salts damage roots that are already weak. Overfeeding
      shows as burnt brown tips and edges, very dark leaves and a whitish crust on the soil. A hungry plant
      instead turns evenly pale, starting with the oldest leaves. Rule out wet soil, poor light and pests
      before you feed. After an overdose, remove any fertiliser sticks or granules and rinse the pot with
      about 3 times its volume of lukewarm water. Let the pot drain fully, give no fertiliser for 4-6 weeks,
      and restart at half the label dose. Never double a dose to make up for a missed one, and never feed a
      bone-dry root ball.
    questions:
      - I accidentally gave way too much fertiliser
      - Will plant food help my sick plant recover?
      - white crust on the soil and burnt leaf tips
      - How do I flush a pot after overfeeding?
      - I missed a feed, can I give a double dose?
      - Is it overfed or hungry?
      - Should I fertilize a sick plant?
      - Did I overfeed my plant?
      - Can fertiliser harm a weak plant?
      - overfeeding sick plant
      - It looks miserable, would extra nutrients perk it up?
      - I kept giving plant food to help and it got worse
      - What should I rule out before feeding a struggling plant?
      - Are very dark leaves a sign of overfeeding?
    metadata:
      topic: overfertilization
  - id: wrong-light
    title: Dark corners and sudden full sun
    content: |
      Most rooms are much darker than they look, so a plant placed for decoration often slowly starves. Too
      little light shows as long, thin shoots with small leaves, leaning towards the window, and soil that
      takes weeks to dry. Move the plant to within 1 m of a window, or run a grow lamp for 12-14 hours a day.
      The opposite mistake is carrying a houseplant straight into outdoor sun, which can burn bleached, papery
      patches into the leaves within 1-2 hours. Sunburn affects only the exposed side and does not spread,
      unlike fungal spots. Increase light in steps over 10-14 days, and start in full shade when moving plants
      outdoors.
    questions:
      - long thin shoots leaning towards the window
      - I put it outside and the leaves got bleached patches
      - How can I tell my plant isn't getting enough light?
      - Is it sunburn or a fungus on the leaves?
      - How do I get a houseplant used to more sun?
      - It stands in a dark corner and only makes tiny leaves
      - Is my plant getting too little light?
      - Can houseplants get sunburned?
      - Is my room too dark for plants?
      - low light symptoms
      - My plant is all stretched out and reaching sideways
      - One afternoon on the porch and the leaves look cooked and white
      - Can poor light make soil take weeks to dry?
      - How quickly can outdoor sun burn a houseplant?
    metadata:
      topic: wrong_light
  - id: summer-care-in-winter
    title: Caring for plants in winter as if it were summer
    content: |
      Houseplants use far less water and food in the dark months, so summer habits lead to rot in winter. From
      October to February, check the soil weekly but expect the gap between waterings to roughly double. Stop
      fertilising unless a plant is still making new leaves under a lamp. Move pots closer to the window, keep
      leaves off the cold glass and put cork under pots on stone sills. Keep tropical plants above 15 °C, and
      carry them away from the window before airing the room on frosty days. Leave about 1 m between plants
      and radiators. Check weekly for fine webs, because spider mites thrive in dry heated air.
    questions:
      - How should I care for houseplants differently in winter?
      - Do indoor plants need less water in the dark months?
      - Is it bad to open the window on my plants when it's freezing?
      - How far from the radiator once the heating is on?
      - cold stone windowsill and leaves touching the glass
      - Should I keep fertilising my indoor plants in December?
      - What do houseplants need in winter?
      - How often do I water in winter?
      - How do indoor plants survive heating season?
      - houseplant winter care
      - It's cold and gloomy out now, do I change anything for my plants?
      - The furnace is running all day, how do I keep my plants happy?
      - Which pest should I watch for in dry heated air?
      - Should houseplants move closer to the window in winter?
    metadata:
      topic: winter_care
  - id: changing-everything-at-once
    title: Changing everything at once when a plant looks ill
    content: |
      Repotting, feeding, spraying and moving a struggling plant all at once adds stress and hides the real
      cause. Check in a fixed order: soil moisture, light, the leaf undersides for pests, and then the roots.
      Ask what changed in the last 2-4 weeks, such as a move, the heating or a new fertiliser. Correct the
      single most likely cause and wait 2-3 weeks. Judge success by the new growth, because brown or fully
      yellow leaves will not turn green again. Act immediately only for mushy roots, a soft stem or visible
      pests. Before discarding a bare plant, scratch the stem, since green tissue under the bark means it can
      still sprout.
    questions:
      - My plant looks ill and I don't know where to start
      - Should I repot, feed and move it all at once?
      - How long until I see whether my fix worked?
      - Will yellow leaves ever turn green again?
      - what to check first on a struggling plant
      - I've tried everything and it only gets worse
      - What's wrong with my plant?
      - How do I save a dying plant?
      - How do I troubleshoot a sick houseplant?
      - sick plant checklist
      - It just looks unhappy and I'm panicking, what do I try?
      - Only bare sticks are left, should I toss my houseplant?
      - Which plant problems need action immediately?
      - Why should I change only one thing on a sick plant?
    metadata:
      topic: troubleshooting
  - id: home-remedies
    title: Coffee grounds, banana water, eggshells and other home remedies
    content: |
      Kitchen remedies are poor substitutes for fertiliser, and several do harm in pots. Coffee grounds hold
      about 2 % nitrogen but release it slowly, go mouldy on potting soil and can stunt seedlings, so compost
      them. Banana peel water contains very few nutrients and attracts flies. Eggshells break down too slowly
      to supply calcium, and they do not stop slugs. Milk, oil or mayonnaise on foliage forms a film that
      collects dust. Washing-up liquid can scorch foliage, so use a ready-made plant soap and test it on 1
      leaf for 48 hours. Never brew tobacco sprays, which are poisonous to people and pets. Feed with a
      complete fertiliser every 2-4 weeks during growth instead.
    questions:
      - Are coffee grounds good for houseplants?
      - Does banana peel water work as fertiliser?
      - Do crushed eggshells add calcium or stop slugs?
      - Can I spray washing-up liquid on the leaves?
      - wiping leaves with milk or mayonnaise
      - Do homemade kitchen plant hacks really work?
      - Do home remedies help plants?
      - Which DIY plant tricks are myths?
      - Can household remedies harm my plants?
      - plant home remedies
      - I saw a viral video about feeding plants leftovers, is it legit?
      - Is dish soap from the sink okay on my plants?
      - Is homemade tobacco spray safe?
      - How do I test plant soap before spraying everything?
    metadata:
      topic: home_remedies
