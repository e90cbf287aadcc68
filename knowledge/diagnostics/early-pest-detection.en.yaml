---
title: "Spotting pests early"
language: en
category: diagnostics
tags: [pests, inspection, sticky traps, quarantine, identification, bugs]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: weekly-inspection
    title: "How to check plants for pests in a few minutes"
    content: |
      A weekly look under the leaves finds most pests while they are still easy to remove. Turn over 3-5
      leaves on each plant, from the top, middle and bottom, and examine them with a torch and a 10x
      magnifier. Check shoot tips for aphids, leaf joints for mealybugs, and stems and midribs for scale
      insects. Tap a shoot over white paper, where spider mites appear as crawling dots and thrips as slim,
      quick splinters. Brush the foliage and nudge the pot to flush out whitefly and fungus gnats. Inspect
      every 3-4 days above 25 °C and during the heating season, because pests breed faster in warm air.
      Examine suspect plants last and note what you find with the date and a photo.
    questions:
      - How do I check my plants for pests?
      - How often should I look for bugs?
      - Where do pests usually hide on a plant?
      - routine for catching infestations early
      - Do I need a magnifying glass to inspect leaves?
      - Should I inspect more often in warm weather?
      - Does my plant have pests?
      - How do I spot bugs early?
      - How should I inspect leaves for insects?
      - pest inspection
      - I want to make sure no critters are living on my houseplants
      - How do I give my plants a quick once-over for creepy-crawlies?
      - Why tap a shoot over white paper?
      - How many leaves per plant should I turn over when checking for pests?
    metadata:
      topic: pest_monitoring
  - id: identify-by-damage
    title: "Which pest is it? Reading the marks on the leaves"
    content: |
      The damage on the leaves often identifies a pest before you see the animal. Fine pale speckles and tiny
      webs mean spider mites, while silvery patches with black dots mean thrips. Sticky leaves come from
      aphids, whitefly, scale insects or mealybugs. White cotton-like tufts are mealybugs, and brown bumps
      that scrape off are scale insects. Ragged holes with slime trails point to slugs, holes with dark
      droppings to caterpillars, and notched leaf edges to vine weevils. Pale winding tunnels inside a leaf
      are made by leaf miners. Find a living pest before you treat, because old damage stays visible long
      after the culprit has left. If you find nothing, photograph the marks and look again after 3 days, once
      by torchlight at night.
    questions:
      - Which pest is damaging my plant?
      - Something is eating the leaves but I can't see what
      - pale winding tunnels inside the leaf
      - identify bugs from the marks they leave
      - What do different kinds of holes in leaves mean?
      - I see damage but no insects, should I treat anyway?
      - What is eating my plant?
      - Why are there holes in the leaves?
      - How do I identify a pest?
      - pest damage identification
      - Some critter is chewing up my foliage and I want to know who
      - There are white squiggly lines like doodles on the leaves
      - Could the leaf damage be old and the pest long gone?
      - Should I look at night to find what's biting my leaves?
    metadata:
      topic: pest_identification
  - id: sticky-traps
    title: "Yellow and blue sticky traps as an early warning"
    content: |
      Sticky traps reveal flying pests early, but they do not end an infestation because eggs and larvae are
      never caught. Yellow cards attract fungus gnats, whitefly and winged aphids, and blue cards attract
      thrips. Hang 1 card per 2-5 m² just above the plant tops, or set it at soil level for fungus gnats.
      Count the catch every 7 days and replace the cards after about 4 weeks. Search the plants and begin
      treatment when the count rises for 2 weeks running or as soon as thrips or whitefly appear. Clean traps
      do not rule out spider mites, which cannot fly. Do not use sticky cards outdoors, where they catch bees
      and small birds, and take them down before releasing parasitic wasps.
    questions:
      - Do yellow sticky traps actually work?
      - blue or yellow sticky cards, what's the difference?
      - Where should I hang glue traps and how many?
      - Can I use sticky traps outdoors?
      - How often do I replace the yellow cards?
      - My traps are empty, does that mean no pests?
      - How do I use sticky traps?
      - What do yellow cards catch?
      - Are glue traps enough against pests?
      - sticky traps
      - What are those gooey yellow squares people put in pots for?
      - Is flypaper for plants any use?
      - At what catch on a sticky card should I start treating?
      - Do I take glue cards down before releasing parasitic wasps?
    metadata:
      topic: sticky_traps
  - id: quarantine-new-plants
    title: "Quarantine for new plants and plants coming in from outside"
    content: |
      Most indoor pests arrive on a new plant, so keep every purchase or gifted cutting apart for 3-4 weeks.
      Use a separate room if possible, or leave at least 1 m between the newcomer and other plants. Before
      buying, look under the leaves, into the leaf joints and at the drainage holes, and reject plants with
      sticky or speckled foliage. Put a yellow sticky card in the quarantined pot and inspect the plant every
      3-4 days. Water quarantined plants last and wash your hands and tools afterwards. Give balcony plants a
      shower and the same quarantine when they come indoors in autumn. If pests turn up, treat the plant and
      restart the quarantine from the day you saw the last living one.
    questions:
      - How long should I keep a new plant away from the others?
      - What should I check for before buying a plant?
      - bringing balcony plants indoors without bringing in bugs
      - Do I need to quarantine a cutting from a friend?
      - I've no spare room to isolate a new purchase
      - how to avoid introducing pests to my collection
      - Should I quarantine new plants?
      - How do I isolate a new houseplant?
      - When can a new plant join the others?
      - plant quarantine
      - I just got one from the store and don't want it giving the rest bugs
      - How do I keep hitchhikers out when the patio pots come inside in fall?
      - Do I restart quarantine if pests show up?
      - Should I water quarantined plants last?
    metadata:
      topic: quarantine
  - id: first-steps-after-a-find
    title: "Bugs on a plant: what to do on the first day"
    content: |
      When you find bugs on a houseplant, move it away from the others at once and check all its neighbours.
      Photograph the pest for identification, then cut off the worst leaves and put them in a closed bag in
      the household waste. Wrap the pot in plastic and shower the plant with lukewarm water, especially under
      the leaves. Wipe down the windowsill and cover pot, where eggs and young pests can hide. Follow up with
      a remedy suited to the pest, such as insecticidal soap, 3 times at intervals of 5-7 days, because eggs
      survive a single treatment. Keep the plant isolated until you have seen no living pests for 3-4 weeks.
      Discard a badly infested plant that is easy to replace rather than risk the whole collection.
    questions:
      - I just found bugs on my plant, what now?
      - first thing to do about an infestation
      - How do I stop the insects spreading to my other houseplants?
      - Should I just throw away a badly infested plant?
      - How do I shower pests off?
      - When can it go back with the others after having bugs?
      - My houseplant has bugs, what do I do?
      - How do I get rid of plant pests?
      - Should I isolate an infested plant?
      - pest first aid
      - Eww, something is crawling all over my plant
      - My indoor plant is full of critters and I don't know where to start
      - Do I need to clean the windowsill after finding pests?
      - How do I dispose of bug-infested leaves?
    metadata:
      topic: pest_first_aid
  - id: harmless-look-alikes
    title: "Tiny creatures in the soil and other harmless look-alikes"
    content: |
      Many small animals in potting soil are harmless and need no treatment. Springtails are white or grey,
      1-2 mm long and jump when you water, and they feed on decaying matter and fungi. If springtails become
      numerous, let the top 3 cm of soil dry between waterings. Fast-running soil mites, woodlice and
      millipedes rarely harm established plants either. Root mealybugs, by contrast, barely move and leave
      white, waxy wool on the roots of an ailing plant. On leaves, spare the grey-and-orange larvae of
      ladybirds and the maggot-like larvae of hoverflies, which both eat aphids. Regular rows of brown dots
      under fern fronds are spore cases rather than scale insects, and white rings that wipe off with water
      are usually limescale.
    questions:
      - tiny white things jump in the soil when I water
      - Are springtails harmful?
      - There are woodlice and millipedes in my pot
      - rows of brown dots under my fern fronds
      - Little mites running around in the compost, should I worry?
      - Which creatures on my plants are harmless?
      - What are these tiny bugs in the soil?
      - Are soil mites bad for plants?
      - How do I get fewer springtails?
      - springtails
      - Little gray specks hop around like fleas in the dirt
      - There are roly-polies living in my planter
      - What do ladybug larvae look like?
      - How do I tell harmless soil bugs from root mealybugs?
    metadata:
      topic: harmless_soil_animals
