---
title: Overwatering and how to tell it from thirst
language: en
category: irrigation
tags: [overwatering, waterlogging, underwatering, wilting, drainage, oedema]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: signs-of-overwatering
    title: "Signs of too much water: limp, yellow leaves in wet soil"
    content: |
      An overwatered plant droops and turns yellow although its soil is wet, because waterlogged roots run out
      of oxygen and stop taking up water. The lower leaves usually go yellow and soft first, and some develop
      dark, mushy patches or fall off. Other signs of overwatering are a heavy pot, a musty smell, fungus
      gnats and soil that stays wet for more than 7-10 days. Nitrogen deficiency also yellows old leaves, but
      the plant stays firm and its soil dries normally. Stop watering, empty the cover pot and wait until the
      top 3-5 cm of soil are dry. Do not fertilise a waterlogged plant. Inspect the roots at once if the stem
      base is soft or the soil smells rotten.
    questions:
      - Am I overwatering my plant?
      - What does an overwatered plant look like?
      - symptoms of too much water
      - Why is too much water bad for plants?
      - heavy musty pot, gnats and limp yellow leaves
      - Is it waterlogged or just short of nitrogen?
      - Did I give it too much water?
      - What are the signs of overwatering?
      - How do I spot a waterlogged plant?
      - overwatering symptoms
      - I think I'm loving my plant to death with the watering can
      - Could I be drowning my houseplant?
      - How many days of wet soil point to overwatering?
      - When should I inspect the roots of an overwatered plant?
    metadata:
      topic: overwatering
      remedy: rescuing-an-overwatered-plant

  - id: too-wet-or-too-dry
    title: "Too much or too little water: telling them apart"
    content: |
      Both too much and too little water make leaves hang, so judge by the soil and the weight of the pot.
      Feel the soil 5 cm down, or push a wooden skewer to the bottom and see whether it comes out damp. A
      thirsty plant has a light pot, dry soil and thin, curled leaves with crispy edges. An overwatered plant
      has a heavy pot, wet soil and soft, yellowing leaves. Water thoroughly only if the soil is dry, and
      expect a thirsty plant to perk up within 2-24 hours. Never add water to a wilting plant in moist soil. A
      plant that droops only in the midday sun and recovers by evening is reacting to heat and needs shade.
    questions:
      - Is it overwatered or underwatered?
      - I can't tell if it needs more water or less
      - Leaves are hanging, is it too wet or too dry?
      - how to tell thirst from overwatering
      - using a wooden skewer to check a wilting plant
      - Does the weight of the pot show why it's drooping?
      - Too much water or too little?
      - Is my plant thirsty or drowning?
      - Should I water more or less?
      - overwatering vs underwatering
      - It looks miserable and I have no clue whether to give it a drink
      - Is my sad plant parched or soggy?
      - Do crispy leaves or soft leaves mean too much water?
      - How deep do I feel the soil to tell too wet from too dry?
    metadata:
      topic: overwatering_vs_underwatering

  - id: rescuing-an-overwatered-plant
    title: Saving a plant that has been watered too much
    content: |
      An overwatered plant can usually be saved if air reaches its roots before they rot. Pour off all
      standing water, slide the root ball out of the pot and leave it on newspaper or an old towel for 12-24
      hours. Firm, pale roots are healthy, whereas mushy, hollow or foul-smelling roots mean root rot. Cut
      rotten roots away with clean scissors and repot into a snug pot of fresh mix with about 30 % perlite.
      Keep the recovering plant bright at 20-24 °C, away from direct sun and radiators. Water again only when
      the top 3-5 cm are dry, and give no fertiliser for 4-6 weeks. Judge recovery by the new growth, because
      yellow leaves will not turn green again.
    questions:
      - I watered it too much, how do I save it?
      - How do I dry out a soaked root ball quickly?
      - My plant has been standing in water for days
      - Can a drowned plant recover?
      - When do I water again after overwatering?
      - first aid for a waterlogged houseplant
      - How do I fix an overwatered plant?
      - What helps after too much water?
      - How do I rescue a waterlogged plant?
      - overwatering rescue
      - My neighbor flooded my plant while I was on vacation
      - Oops, I turned the pot into a mud bath
      - Where should a plant stand while it recovers from overwatering?
      - How long should I hold off fertilizer after overwatering?
    metadata:
      topic: overwatering

  - id: rescuing-a-dried-out-plant
    title: "Forgot to water: reviving a dried-out plant"
    content: |
      A dried-out plant often recovers from underwatering as long as its stems and roots are still alive.
      Scratch a stem with your fingernail: green, moist tissue is alive, while brown, brittle wood is dead.
      Move the thirsty plant into the shade and soak its pot in lukewarm water for 15-30 minutes, until no
      more bubbles rise. Let the root ball drain well and then return to normal watering, because weakened
      roots rot easily in constantly wet soil. Wait 2-3 days before removing the leaves that have stayed
      crisp. Give no fertiliser until new leaves appear. Allow woody plants 4-6 weeks to sprout again before
      you give up on them.
    questions:
      - I forgot to water it for weeks
      - How do I revive a dried-out plant?
      - Came back from holiday and everything is shrivelled
      - Should I remove the crispy leaves after it dried up?
      - How long does a parched plant take to sprout again?
      - Should I give extra water or feed after a drought?
      - How do I save an underwatered plant?
      - Can a dried-up plant come back?
      - My plant dried out, what now?
      - revive dried plant
      - Nobody watered it during my vacation and it's crunchy
      - I neglected my plant and it looks like hay
      - How long do I soak a plant that has completely dried out?
      - How can I tell if a parched plant is still alive?
    metadata:
      topic: underwatering

  - id: soil-stays-wet
    title: "Soil that never dries: pot size and drainage"
    content: |
      Soil that is still wet 10 days after watering points to poor drainage, an oversized pot or too little
      light. Use a pot with drainage holes, and treat a decorative pot without holes only as a cover pot. A
      layer of gravel or clay pebbles does not replace a hole and does not make the soil above it drier. When
      repotting, choose a pot only 2-4 cm wider, since soil without roots stays soggy. Replace old, compacted
      soil with a mix containing 20-30 % perlite, pumice or bark. Move the plant closer to a window and off
      cold floors. In winter, expect to water about half as often, because plants drink little in dim light.
    questions:
      - The soil never seems to dry out
      - Still wet two weeks after watering
      - Can I use a pot without drainage holes?
      - Does gravel at the bottom of the pot help drainage?
      - Is my pot too big if the compost stays soggy?
      - how to improve drainage in a pot
      - Why does the soil stay wet?
      - Why isn't my pot draining?
      - How do I get soil to dry faster?
      - soggy soil
      - The dirt is still muddy though I haven't watered in ages
      - My cute planter has no hole and it's always swampy
      - How much perlite fixes a mix that stays wet?
      - Can low light keep potting soil from drying?
    metadata:
      topic: poor_drainage

  - id: dripping-leaves-and-oedema
    title: "Dripping leaves and corky blisters: guttation and oedema"
    content: |
      Water drops on leaf tips and small corky blisters both show that the roots are supplying more water than
      the leaves can evaporate. Clear morning droplets, called guttation, are harmless and common on monstera,
      pothos and alocasia. Oedema appears as glassy bumps on the leaf underside that later turn brown and
      corky, often on pelargoniums, peppers and fiddle-leaf figs. Scale insects look similar, but can be
      lifted off and often leave sticky honeydew. To prevent oedema, water in the morning, let the top 3 cm of
      soil dry first and keep humidity below 70 %. Give more light and moving air, and do not spray
      pesticides. Wipe up drops from toxic plants where pets or children could lick them.
    questions:
      - Water is dripping from the leaf tips
      - Why is my monstera crying?
      - What is guttation?
      - Are the droplets on my pothos toxic to pets?
      - clear drops on the leaves every morning
      - Do dripping leaves and glassy bumps mean too much water?
      - Why are the leaves dripping?
      - Are water drops on leaves normal?
      - Why is my plant sweating?
      - guttation
      - There are little puddles on the floor under my alocasia
      - My houseplant has tears on its points when I get up
      - Does watering in the morning prevent water blisters on leaves?
      - Should I wipe up the drops that fall from a toxic plant?
    metadata:
      topic: guttation_and_oedema
