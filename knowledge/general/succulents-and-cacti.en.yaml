---
title: Succulents and cacti
language: en
category: general
tags: [succulent, cactus, aloe, jade plant, echeveria, snake plant, christmas cactus]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: soak-and-dry
    title: How often to water succulents and cacti
    content: |
      Water succulents and cacti thoroughly, then wait until the soil is dry right to the bottom of the pot.
      From April to September that usually means every 2-3 weeks, and in winter every 4-8 weeks or less. Push
      a wooden skewer down to the base, and water only if it comes out clean and dry. Pour onto the soil, keep
      rosettes dry and empty the saucer after 15 minutes. Do not just mist or give spoonfuls, because the
      water never reaches the roots. Thin, wrinkled leaves in dry soil mean thirst and plump up within 2-3
      days of a soak. Feed monthly in summer with cactus fertiliser at a weak EC of 0.4-0.8 mS/cm.
    questions:
      - How often should I water a cactus?
      - Is misting enough for succulents?
      - succulent leaves thin and wrinkled, soil dry
      - What is the soak and dry method?
      - Do cacti need fertiliser?
      - How can I check my succulent's pot is dry to the bottom?
      - How do I water succulents?
      - When does a cactus need water?
      - How much water do succulents need?
      - watering succulents
      - Is a teaspoon now and then enough for my little cactus?
      - My chubby-leaved plant is puckering like a raisin
      - How fast do thirsty succulents plump up after watering?
      - Should I keep water out of a succulent's rosette?
    metadata:
      topic: succulent_watering
  - id: stretching
    title: Succulent grows tall, thin and pale
    content: |
      A succulent that stretches, with gaps between its leaves, or a cactus with a thin pale tip is short of
      light, which is called etiolation. Give echeverias and desert cacti 5-6 hours of direct sun at a south
      window, or a grow lamp for 12-14 hours. Haworthias and gasterias manage at an east window. Increase the
      sun gradually over 2 weeks, because even cacti get white or brown sunburn scars. Stretched growth never
      shrinks back. To restart a leggy rosette, cut it off with 3 cm of stem, let the cut dry for 3-5 days and
      set it on dry, gritty mix. Keep the stump too, as it often sprouts new rosettes.
    questions:
      - My succulent is growing tall with gaps between the leaves
      - cactus has a thin pale tip
      - How do I fix a leggy echeveria?
      - How much sun do succulents need?
      - Will an etiolated succulent go back to its old shape?
      - beheading a stretched rosette
      - Why is my succulent stretching?
      - Does my cactus need more light?
      - Why is my succulent leggy?
      - succulent etiolation
      - My cute rose-shaped succulent turned into a tower
      - My cactus is growing a skinny neck
      - Is an east window enough for haworthia or gasteria?
      - Will the stump regrow after I cut off a stretched succulent?
    metadata:
      topic: etiolation
  - id: soft-and-mushy
    title: Soft, mushy cactus or succulent
    content: |
      A cactus or succulent that turns soft, translucent or black at the base is rotting from too much water.
      Hard, dry, tan bark at the foot of an old cactus is harmless corking, and papery bottom leaves on a
      rosette are normal too. At the first sign of rot, stop watering, unpot the plant and discard the wet
      soil. Cut 2 cm above the rot with a disinfected knife, and keep slicing until the flesh shows no brown
      spots. Let the healthy top dry in airy shade, 3-5 days for leafy succulents and 2-3 weeks for thick
      cacti. Stand the piece on dry mineral mix, and water lightly only once roots form after 3-6 weeks.
    questions:
      - My cactus is soft and squishy at the base
      - succulent leaves turning see-through and black
      - Can I save a rotting cactus?
      - hard tan bark at the bottom of my old cactus
      - Are dry papery lower leaves on a succulent normal?
      - is it corking or rot
      - Why is my cactus going soft?
      - Is my succulent rotting?
      - How do I save an overwatered succulent?
      - cactus rot
      - My cactus feels like jelly and is tipping over
      - My succulent's leaves look like wet gummy bears
      - How far above the rot do I cut a cactus?
      - When can I water the rescued top of a cactus?
    metadata:
      topic: succulent_rot
  - id: gritty-mix-and-pots
    title: Soil, pots and repotting for cacti and succulents
    content: |
      Cacti and succulents need a gritty mix that dries within about 7 days, in a pot with a drainage hole.
      Blend potting compost with 50 % pumice, lava or coarse grit, and use 70-80 % for desert cacti and living
      stones. Avoid fine play sand, which clogs the mix, and closed glass terrariums, which stay too damp.
      Choose an unglazed clay pot only 1-2 cm wider than the plant. Repot every 3-4 years in spring, holding
      spiny plants with a folded strip of newspaper. Pot into dry mix and wait 7 days before watering so that
      broken roots can heal. Wear gloves and eye protection with cactus-like euphorbias, whose white sap can
      seriously injure eyes.
    questions:
      - What soil is best for cacti and succulents?
      - How do I repot a cactus without getting pricked?
      - Can succulents live in a closed glass terrarium?
      - Is play sand okay in cactus mix?
      - Is terracotta the right pot for a succulent?
      - how much grit for living stones
      - How do I repot succulents?
      - How do I mix cactus soil?
      - Which pot suits a cactus?
      - cactus soil
      - Is regular bagged dirt okay for my succulents?
      - How do I hold a prickly plant to move it to a new planter?
      - How long after repotting a cactus do I wait to water?
      - Do I need eye protection to repot a euphorbia?
    metadata:
      topic: succulent_substrate
  - id: winter-rest
    title: "Winter rest: how to get a cactus to flower"
    content: |
      Most desert cacti flower only after a cool, dry winter rest. Stop feeding in August, reduce watering in
      September and keep the cacti bright at 5-12 °C from November to February. Give no water during a cool
      rest, and accept slight shrivelling as normal. If a cactus must stay in a heated room, use the brightest
      window and water lightly every 4-6 weeks. Keep echeverias at 8-15 °C and aloes and jade plants at about
      10-15 °C, while Melocactus and desert rose need at least 15 °C. Resume watering cautiously in March or
      April, once buds or fresh spines show. Mammillaria and Rebutia bloom when 2-4 years old, but large
      columnar cacti may never flower indoors.
    questions:
      - How do I get my cactus to flower?
      - Should I water my cactus in winter?
      - How cold can cacti and echeverias be kept over winter?
      - My cactus shrivels a bit during dormancy
      - When do I start watering cacti again in spring?
      - I only have a heated room for my cactus this winter
      - How do I overwinter cacti?
      - Why doesn't my cactus bloom?
      - Do succulents need a winter rest?
      - cactus dormancy
      - I've had my cactus for years and never seen a blossom
      - Does my cactus have to hibernate somewhere chilly?
      - At what age do Mammillaria and Rebutia flower?
      - When do I stop feeding cacti before winter?
    metadata:
      topic: cactus_dormancy
  - id: aloe-jade-and-snake-plant
    title: Aloe vera, jade plant, snake plant and ZZ plant
    content: |
      Aloe vera, jade plant, snake plant (Sansevieria) and ZZ plant (Zamioculcas) all store water and die far
      more often from wet soil than from drought. Let the pot dry out fully, and water about every 2-3 weeks in
      summer and every 4-6 weeks in winter. Give aloe and jade a sunny window, while snake plant and ZZ plant
      tolerate shade but want at least 15 °C. Firm aloe leaves that turn reddish brown show sun or drought
      stress and green up again in gentler conditions. Jade plants shed leaves when too wet or too dark. Snake
      plant leaves or ZZ stalks that yellow and topple from a soft base are rotting, so cut them out and repot
      in dry mix. All of these plants are toxic to cats and dogs.
    questions:
      - My aloe vera is turning reddish brown
      - Why is my jade plant dropping leaves?
      - snake plant leaves falling over with a soft base
      - How often do I water a ZZ plant?
      - how to care for a sansevieria
      - ZZ stalks going yellow and toppling
      - How do I care for aloe vera?
      - How often do I water a snake plant?
      - What does a jade plant need?
      - ZZ plant care
      - My mother-in-law's tongue is mushy and flopping over
      - My aloe looks like it got a tan
      - Can snake plants and ZZ plants live in shade?
      - How often do aloe and jade need water in winter?
    metadata:
      topic: succulent_houseplants
      species: [Aloe vera, Crassula ovata, Dracaena trifasciata, Zamioculcas zamiifolia]
  - id: christmas-cactus
    title: "Christmas cactus: care, flowering and bud drop"
    content: |
      The Christmas cactus (Schlumbergera) comes from humid forests and needs more water and less sun than a
      desert cactus. Keep a Christmas cactus in bright, indirect light at 18-24 °C, and water when the top 2-3
      cm of its airy mix are dry. To trigger flowers, give it 6 weeks from late September with 13-14 hours of
      unbroken darkness each night, ideally at 15-18 °C. Once buds show, keep the soil lightly moist and avoid
      moving the pot, since draughts, heat and drought make buds drop. Limp, wrinkled segments mean thirst if
      the soil is dry and root rot if it is wet. After flowering, water sparingly for 4-6 weeks.
    questions:
      - How do I make my Christmas cactus bloom?
      - Christmas cactus is dropping its buds
      - schlumbergera segments limp and wrinkled
      - How much water does a holiday cactus need?
      - What do I do with a Christmas cactus after flowering?
      - Does a Christmas cactus want full sun?
      - How do I care for a Christmas cactus?
      - Why won't my Christmas cactus flower?
      - When do I water a Christmas cactus?
      - schlumbergera care
      - My Thanksgiving cactus loses its blossoms before they open
      - My flat-leaved cactus that blooms in December has gone floppy
      - How many hours of darkness does a Christmas cactus need?
      - Can I move a Christmas cactus once it has buds?
    metadata:
      topic: christmas_cactus_care
      species: [Schlumbergera truncata]
