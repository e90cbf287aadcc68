---
title: Caring for orchids
language: en
category: general
tags: [orchid, phalaenopsis, moth orchid, reblooming, aerial roots, keiki]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: light-and-warmth
    title: The right place and feed for a moth orchid
    content: |
      The moth orchid (Phalaenopsis), the usual supermarket orchid, wants a bright place without midday sun,
      such as an east or west window. Keep a moth orchid at 20-27 °C by day and never below 16 °C, away from
      radiators and draughts. Aim for 50-70 % humidity. Firm, mid-green leaves show that the light is right,
      very dark floppy leaves suggest too little, and bleached or sunken dry patches are sunburn. Feed every 2-4
      weeks during growth and monthly in winter with orchid fertiliser at a weak EC of 0.4-0.8 mS/cm. Rinse the
      bark with plain water once a month, because orchid roots burn when salts build up.
    questions:
      - Where is the best place for my orchid?
      - How often should I fertilise a moth orchid?
      - what temperature and humidity for phalaenopsis
      - My orchid has very dark green leaves, enough light?
      - Can an orchid stand in direct midday sun?
      - bleached sunken patch on an orchid leaf
      - How do I care for an orchid?
      - How much light do orchids need?
      - What do I feed my orchid?
      - phalaenopsis care
      - I was given a grocery store orchid, which window does it like?
      - Is my orchid okay right above the heater?
      - Why rinse orchid bark with plain water monthly?
      - Do orchids need fertiliser in winter?
    metadata:
      topic: orchid_care
      species: [Phalaenopsis]
  - id: watering-orchids
    title: "Watering an orchid: read the roots"
    content: |
      Water a moth orchid when the roots inside the pot look silvery grey and the pot feels light. Green roots
      or droplets on the pot wall mean the orchid still has enough water. Dunk the pot in lukewarm, low-lime
      water for 10-15 minutes, then let it drain completely. Expect to water an orchid about every 7 days in
      summer and every 10-14 days in winter. Never leave water standing in the cover pot. Dab water out of the
      centre of the leaves with a tissue, because a wet crown rots. Orchids packed in moss stay wet much
      longer, so give those only a small pour. Liquid water is a better choice than ice cubes, which moisten
      the bark unevenly.
    questions:
      - How often do I water my orchid?
      - Orchid roots look silvery grey
      - Can I water orchids with ice cubes?
      - How long should I soak an orchid pot?
      - Water got into the centre of the orchid's leaves
      - watering a phalaenopsis packed in moss
      - How do I water an orchid?
      - When does my orchid need water?
      - Should I dunk my orchid?
      - orchid watering
      - There's no dirt, just wood chips, how do I give my orchid a drink?
      - My orchid's clear pot is fogged up inside, does it need more?
      - What kind of water is best for orchids?
      - Do orchids need less water in winter?
    metadata:
      topic: orchid_watering
      species: [Phalaenopsis]
  - id: reblooming
    title: "After the flowers fall: getting an orchid to bloom again"
    content: |
      A moth orchid that has lost its flowers after 2-4 months is resting and will bloom again with enough
      light and a cool spell. Cut a brown, dry flower spike off at the base. Shorten a green spike 1 cm above
      node 2 or 3 from the bottom, and a side branch often flowers about 3 months later. If a healthy orchid
      has not bloomed for a year, move it somewhere brighter and give it 4-6 weeks with nights of 16-18 °C and
      days below 25 °C. Keep watering and feeding lightly meanwhile. A new spike has a flattened,
      mitten-shaped tip, whereas a new root is round with a smooth green tip.
    questions:
      - How do I get my orchid to flower again?
      - All the orchid flowers fell off, is it dead?
      - Where do I cut the orchid stem after blooming?
      - My phalaenopsis hasn't bloomed for a year
      - Is this a new flower spike or a root?
      - orchid flower stalk turned brown and dry
      - Why won't my orchid bloom?
      - Will my orchid rebloom?
      - My orchid finished flowering, now what?
      - orchid reblooming
      - My orchid is just leaves and a bare stick
      - Something like a tiny mitten is poking out of my orchid
      - How cool must nights be to trigger an orchid spike?
      - How long do moth orchid flowers last?
    metadata:
      topic: orchid_reblooming
      species: [Phalaenopsis]
  - id: bud-drop
    title: Orchid buds shrivel and drop before opening
    content: |
      Orchid buds that yellow and fall before opening, known as bud blast, are a reaction to a sudden change.
      The usual triggers are a cold trip home, draughts, dry radiator air, too little winter light or roots
      that dried out. Ripening apples and bananas also cause bud drop through the gas ethylene, so keep the
      fruit bowl at least 2 m away. Hold a budding orchid at a steady 18-24 °C in one bright place, and wrap
      it for transport below 15 °C. Check the buds for white fluff or tiny insects, because mealybugs and
      thrips do similar damage. Old flowers wilting one by one from the base of the spike are normal.
    questions:
      - Orchid buds shrivel and fall before they open
      - What causes bud blast?
      - Can the fruit bowl make my orchid lose its buds?
      - My new orchid dropped its buds after the trip home
      - phalaenopsis buds turning yellow
      - How do I keep the buds on my orchid?
      - Why is my orchid dropping buds?
      - Why won't my orchid buds open?
      - My orchid's buds are drying up
      - orchid bud blast
      - The little balls on my orchid fall off instead of blooming
      - My orchid was about to blossom and then it all withered
      - Can thrips or mealybugs make orchid buds fall?
      - What temperature should a budding orchid be kept at?
    metadata:
      topic: orchid_bud_drop
      species: [Phalaenopsis]
  - id: limp-leaves
    title: Limp, wrinkled or yellow orchid leaves
    content: |
      Limp, leathery, wrinkled leaves mean an orchid is not getting water, either from drought or because its
      roots have rotted. Look at the roots: firm grey ones are thirsty, while brown, mushy or hollow ones are
      dead. Soak a thirsty orchid for 20 minutes, and repeat whenever the roots turn silver. For root rot, cut
      off all soft roots with a disinfected blade and repot in a small pot of fresh bark. Stand a rootless
      orchid above damp sphagnum moss in a vented clear box at 22-25 °C, and allow 2-3 months for new roots.
      One yellow bottom leaf is normal ageing, but yellowing from the centre with a black base is crown rot
      and often fatal.
    questions:
      - My orchid's leaves are floppy and wrinkled
      - orchid roots brown, mushy and hollow
      - Can I save an orchid with no roots left?
      - The bottom leaf on my orchid is turning yellow
      - orchid going yellow from the middle with a black base
      - how to treat root rot in phalaenopsis
      - Why are my orchid's leaves limp?
      - Why is my orchid turning yellow?
      - How do I save a dying orchid?
      - orchid root rot
      - My orchid's leaves hang like rubbery dog ears
      - My orchid looks shriveled even though I keep watering
      - How do I tell live orchid roots from dead ones?
      - How long does a rootless orchid take to grow new roots?
    metadata:
      topic: orchid_root_rot
      species: [Phalaenopsis]
  - id: repotting-and-aerial-roots
    title: Repotting orchids, aerial roots and keikis
    content: |
      Repot a moth orchid every 2-3 years after flowering, when the bark has turned dark and crumbly. Use
      coarse orchid bark and a clear pot with holes, never ordinary potting soil, which suffocates the roots.
      Shake off the old bark, remove any dense moss plug in the centre and trim dead roots. Choose a pot just
      1-2 cm wider, keep the leaf base above the bark and wait 3-5 days before watering. Aerial roots growing
      out of the pot are normal, so do not cut them off while they are firm. Detach a baby plant (keiki) from
      the flower spike once it has 3 roots about 5 cm long, and pot it in fine bark.
    questions:
      - When and how do I repot an orchid?
      - Can I cut off the roots growing out of my orchid's pot?
      - Can orchids go in normal potting soil?
      - A baby plant is growing on my orchid's flower stem
      - when to remove a keiki
      - The orchid bark has gone dark and crumbly
      - Does my orchid need repotting?
      - What should I pot an orchid in?
      - Are orchid air roots normal?
      - repotting orchids
      - Gray tentacles are crawling out of my orchid's pot
      - My orchid has sprouted leaves and roots high up on its stalk
      - When do I water an orchid after repotting?
      - Should I remove the moss plug inside an orchid's roots?
    metadata:
      topic: orchid_repotting
      species: [Phalaenopsis]
  - id: other-orchids
    title: Dendrobium, cymbidium, slipper orchids and cattleya
    content: |
      Many other orchids need more light or a cooler rest than the moth orchid before they will flower. Give
      Dendrobium nobile 6-8 weeks in late autumn with nights around 10 °C, very little water and no
      fertiliser, or it makes plantlets in place of buds. Keep cymbidiums outdoors in light shade from June
      until just before frost, then bright at 10-15 °C while the buds develop. Slipper orchids (Paphiopedilum)
      have no water-storing stems, so keep them slightly moist and out of direct sun. Cattleyas want 3-4 hours
      of gentle sun and bark that dries fully between waterings. Leave leafless canes and thickened stems
      (pseudobulbs) on the plant while they are firm, because they store its reserves.
    questions:
      - My dendrobium makes plantlets instead of flowers
      - How do I get a cymbidium to bloom?
      - slipper orchid care
      - How much sun does a cattleya need?
      - Should I cut off leafless canes or old pseudobulbs?
      - Can cymbidiums spend the summer outside?
      - How do I care for a dendrobium?
      - What does a cymbidium need?
      - How do I grow a cattleya?
      - paphiopedilum care
      - My orchid with bamboo-like stalks never blooms
      - How do I look after the orchid with a shoe-shaped flower?
      - How cold should Dendrobium nobile be during its rest?
      - Should cattleya bark dry out between waterings?
    metadata:
      topic: orchid_types
      species: [Dendrobium nobile]
