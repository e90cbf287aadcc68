---
title: "Aphids, whitefly, mealybugs and scale"
language: en
category: diagnostics
tags: [aphids, whitefly, mealybugs, scale insects, honeydew, sticky leaves]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: aphids
    title: "Aphids: small green or black bugs on shoot tips"
    content: |
      Aphids, also called greenfly or blackfly, are soft green, black or pink insects of 1-4 mm that cluster
      on shoot tips, on buds and under leaves. Infested leaves curl and turn sticky, and the white flecks
      among the colony are shed skins. Squash small aphid colonies or wash them off with a firm jet of water
      every 2-3 days. If aphids return, spray insecticidal soap at the label rate, usually 10-20 ml per litre,
      and repeat after 5-7 days. Wet the insects directly and cut off tightly curled tips that the spray
      cannot enter. Outdoors, hold off spraying if ladybirds or hoverfly larvae are present, as they often
      clear aphids within 2-3 weeks. Go easy on nitrogen fertiliser, because aphids thrive on soft growth.
    questions:
      - little green bugs all over the new shoots
      - How do I get rid of aphids?
      - blackfly on my beans
      - Clusters of soft insects on the buds, with white flecks
      - Should I spray greenfly if ladybirds are around?
      - Why do aphids keep coming back?
      - What kills aphids?
      - Does my plant have aphids?
      - How do I treat greenfly?
      - aphids
      - The tips are crawling with plump little plant lice
      - Tiny pear-shaped green critters are packed on my rosebuds
      - Does too much nitrogen attract aphids?
      - How much soap per liter do I spray on aphids?
    metadata:
      topic: aphids
  - id: whitefly
    title: "Whitefly: tiny white flies rise when you touch the plant"
    content: |
      Whiteflies are white, moth-like insects of 1-2 mm that fly up in a cloud when you touch the plant. Their
      flat, scale-like larvae suck under the leaves of tomatoes, cucumbers, fuchsias and poinsettias, leaving
      them sticky and yellow. Remove the most heavily infested lower leaves and hang yellow sticky cards just
      above indoor plants. Spray the leaf undersides with insecticidal soap or a rapeseed oil product in the
      cool of the morning, 3 times at intervals of 5-7 days. In a greenhouse above 18 °C, release the parasitic
      wasp Encarsia formosa at the first sighting, and take the sticky cards down. Cabbage whitefly is a
      separate, hardy species, so cover brassicas with 0.8 mm mesh from planting and clear old stalks before
      spring. After spraying a food crop, observe the waiting period on the label before you harvest.
    questions:
      - Tiny white flies rise up when I touch the plant
      - How do I get rid of whitefly?
      - cloud of little white moths on my tomatoes
      - white flies on kale and cabbage
      - When should I release Encarsia in the greenhouse?
      - flat larvae under sticky yellow fuchsia leaves
      - What kills whiteflies?
      - What are these small white flying insects?
      - How do I control whitefly indoors?
      - whiteflies
      - It looks like flying dandruff when I shake my plant
      - White gnats swarm out from under my cucumber leaves
      - What time of day should I spray for whitefly?
      - What mesh keeps whitefly off brassicas?
    metadata:
      topic: whitefly
  - id: mealybugs
    title: "Mealybugs: white, cottony fluff in the leaf joints"
    content: |
      White, cotton-like tufts in leaf joints and under leaves are mealybugs, wax-covered insects of 2-5 mm
      that are common on orchids, cacti and succulents. Unlike mould, each tuft hides an oval insect or its
      eggs, and nearby leaves are often sticky. Isolate the plant and dab every mealybug with a cotton bud
      dipped in 70 % isopropyl alcohol, testing one leaf first and keeping away from flames. Spray larger
      infestations with a plant oil product, because water alone runs off the wax. Remove dry leaf sheaths and
      wash the pot rim, cover pot and stakes, where mealybugs hide. Repeat the check and dabbing every 7 days
      for at least 4-6 weeks, as eggs keep hatching. If mealybugs keep returning, inspect the roots too.
    questions:
      - white cottony fluff in the leaf joints
      - How do I get rid of mealybugs?
      - My orchid has fuzzy white bugs
      - Can I dab woolly insects with rubbing alcohol?
      - Are the sticky white tufts on my cactus mould or a pest?
      - Mealybugs keep returning, where do they hide?
      - What kills mealybugs?
      - Does my plant have mealybugs?
      - What is this white fluff on the stems?
      - mealybugs
      - There are bits like cotton candy stuck where the leaves attach
      - Flat, flour-dusted critters are sitting on my succulent
      - How many weeks do I keep treating mealybugs?
      - Why doesn't rinsing with water remove mealybugs?
    metadata:
      topic: mealybugs
  - id: scale-insects
    title: "Scale insects: brown bumps on stems and leaf veins"
    content: |
      Scale insects look like motionless brown or whitish bumps of 1-5 mm on stems and along leaf veins, often
      on citrus, ficus, oleander and palms. A scale lifts off with a fingernail, whereas natural cork spots
      are part of the plant. Soft scales make the leaves sticky, but armoured scales produce no honeydew.
      Isolate the plant and wipe the scales off with a soapy cloth, rinsing it often so that you do not spread
      the young. Spray stems and both leaf sides with a rapeseed or paraffin oil product, which smothers the
      insects under their shields. Repeat the oil 2-3 times at intervals of 10-14 days, out of the sun and
      within the label limit. Dead scales stay attached but are dry inside, while living ones smear when
      crushed.
    questions:
      - brown bumps on the stems that scrape off
      - How do I get rid of scale?
      - Little shells stuck along the leaf veins of my lemon tree
      - How can I tell if scale insects are dead?
      - oil spray for scale on oleander
      - hard lumps that don't move on my ficus
      - What kills scale insects?
      - Does my plant have scale?
      - How do I remove scale from leaves?
      - scale insects
      - It looks like tiny barnacles are glued to the branches
      - My palm has brown scabs I can pick off with a nail
      - Do all scale insects make leaves sticky?
      - How often do I repeat oil spray for scale?
    metadata:
      topic: scale_insects
  - id: honeydew-and-sooty-mould
    title: "Sticky leaves, black coating and ants: honeydew"
    content: |
      Sticky, shiny leaves or a sticky windowsill usually mean honeydew, the sugary waste of aphids, scale
      insects, mealybugs or whitefly. Search the leaves and stems directly above the sticky patch, because
      honeydew drips downwards. The black film that grows on honeydew is sooty mould, which blocks light but
      does not infect the plant. Wipe the leaves with lukewarm water and treat the pest, then check after 7
      days whether fresh stickiness has appeared. Ants running up a plant collect honeydew and defend the
      aphids, so fit a glue band around the trunk of an affected tree. Single sugary drops on pest-free
      orchids or philodendrons are the plant's own nectar, and watery drops at leaf tips are harmless
      guttation.
    questions:
      - Why are the leaves sticky?
      - black sooty film on the leaves
      - Ants keep running up and down my plant
      - The windowsill under it is tacky
      - Sugary drops on my orchid but no pests
      - What is honeydew and how do I clean it off?
      - What causes sticky leaves?
      - How do I remove sooty mold?
      - Why are there ants on my plant?
      - honeydew
      - The foliage feels like someone spilled syrup on it
      - The leaves are covered in black grime like exhaust dirt
      - Does sooty mould actually harm the plant?
      - Does a glue band keep ants from guarding aphids on a tree?
    metadata:
      topic: honeydew
  - id: root-mealybugs
    title: "Root mealybugs and root aphids: white wax on the roots"
    content: |
      White, waxy wool on the roots and inner pot wall of an ailing plant points to root mealybugs or root
      aphids. Affected plants stop growing, turn pale and wilt despite correct watering, and cacti in dry soil
      are especially at risk. Under a magnifier you can see slow, pale insects of 1-3 mm, whereas perlite is
      hard and fungal threads form a fine web. Shake off all the soil, discard it in a closed bag and wash the
      roots thoroughly in lukewarm water. Repot into fresh mix and a clean pot, letting succulent roots dry
      for 2-3 days first. Give the plant its own saucer, because the young spread in drainage water. Check the
      roots again after 4 weeks, and restart from cuttings if the pests are back.
    questions:
      - white waxy wool on the roots
      - How do I treat root mealybugs?
      - Is the white stuff in the root ball bugs, perlite or fungus?
      - Ailing cactus has white fluff on the inside of the pot
      - Could my plant have root aphids?
      - Can root pests spread through a shared saucer?
      - What kills root aphids?
      - Does my plant have root mealybugs?
      - What are the white bugs on the roots?
      - root mealybugs
      - When I repotted I found cottony patches all through the dirt ball
      - Pale, slow critters live underground and my plant won't grow
      - Should I wash the roots to remove root mealybugs?
      - When do I recheck the roots after treating root mealybugs?
    metadata:
      topic: root_mealybugs
