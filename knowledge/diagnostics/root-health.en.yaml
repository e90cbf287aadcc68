---
title: "Root health, root rot and rescue"
language: en
category: diagnostics
tags: [roots, root rot, waterlogging, rescue, pythium, root-bound]
expertise_level: [beginner, intermediate, expert]
applicable_phases: []
chunks:
  - id: recognise-root-rot
    title: "Recognising root rot: brown, mushy roots and wilting in wet soil"
    content: |
      Root rot shows as a plant that wilts and turns yellow although its soil is wet. Waterlogging starves the
      roots of oxygen, after which fungi and water moulds such as Pythium and Phytophthora destroy them. Slide
      the plant out of its pot if the soil smells foul or stays wet for more than 10 days. Healthy roots are
      firm, smell earthy and have pale tips, whereas rotten roots are brown or black, mushy and lose their
      outer layer when pulled. Go by firmness rather than colour, because dragon trees and snake plants
      naturally have orange roots. Stop watering and feeding as soon as you suspect root rot. If only a few
      root tips are affected, dry the root ball on newspaper for 12-24 hours, and otherwise trim the roots and
      repot the same day.
    questions:
      - How do I know if it has root rot?
      - What do healthy roots look like?
      - roots are brown and mushy and the soil stinks
      - My snake plant has orange roots, are they rotten?
      - The outer layer slides off the roots when I pull
      - What causes roots to rot?
      - What does root rot look like?
      - Are my plant's roots rotting?
      - What are the signs of rotten roots?
      - root rot symptoms
      - The pot smells like a swamp and the plant is fading
      - I pulled it out and underneath it's all black and squishy
      - When should I unpot a plant to check for root rot?
      - Is color or firmness the better test for rotten roots?
    metadata:
      topic: root_rot
      remedy: rescue-from-root-rot
  - id: rescue-from-root-rot
    title: "Saving an overwatered plant with root rot"
    content: |
      A plant with root rot can often be saved if its stem base is firm and some healthy roots remain. Remove
      the wet soil, rinse the roots in lukewarm water and cut every mushy part back to firm tissue with
      scissors wiped in 70 % alcohol. Repot into a clean pot with a drainage hole, only 2-3 cm wider than the
      remaining roots. Use fresh potting mix with about 30 % perlite or pumice and moisten it lightly. If more
      than half the roots are gone, remove up to a third of the leaves to reduce water loss. Keep the rescued
      plant bright but out of direct sun at 20-24 °C, and water only when the top 3 cm are dry. Give no
      fertiliser for 4-6 weeks, until new growth appears.
    questions:
      - How do I save a plant with root rot?
      - Should I cut off the rotten roots?
      - What soil and pot size after trimming rotted roots?
      - More than half the roots are gone, can it survive?
      - aftercare following root rot treatment
      - When can I fertilise again after root rot?
      - How do I treat root rot?
      - Can root rot be cured?
      - What do I do with rotten roots?
      - root rot treatment
      - Underneath it's mostly black goo, but I want to keep it alive
      - How do I nurse a plant back after its roots went to mush?
      - Do I need to disinfect scissors when trimming rotted roots?
      - Where should a plant stand while recovering from root rot?
    metadata:
      topic: root_rot_rescue
  - id: rotten-stem-base
    title: "Soft, black stem base: save a cutting"
    content: |
      A stem that is soft and brown or black at soil level has stem or crown rot and will not recover, but its
      healthy top can often be rooted. Cut the shoot 3-5 cm above the rot with a clean knife, and keep
      trimming until the cut surface shows no brown marks. For monstera, pothos and philodendron, keep at
      least 1 node, the thickening where a leaf joins the stem. Root leafy cuttings in water or damp perlite
      at 20-25 °C, which usually takes 2-6 weeks. Let pieces of cactus or succulent dry for 3-7 days before
      setting them in dry, gritty mix. Throw away the rotten base together with its soil and scrub the pot in
      hot, soapy water.
    questions:
      - The stem is soft and black at the bottom
      - My cactus is rotting at the base, can I save the top?
      - Can a plant recover from crown rot?
      - how to take a rescue cutting from a rotting monstera
      - mushy trunk at soil level
      - Can I reuse the pot and soil after stem rot?
      - Why is the stem rotting?
      - How do I treat stem rot?
      - Can a mushy-stemmed plant be saved?
      - stem rot
      - The stalk went squishy where it meets the dirt and it toppled
      - The bottom is rotten but the top still looks great
      - How long should a cactus piece dry after I cut away the rot?
      - Does a cutting from a rotting pothos need a node?
    metadata:
      topic: stem_rot
  - id: hydroponic-root-rot
    title: "Brown, slimy roots in hydroponics"
    content: |
      Brown, slimy, foul-smelling roots in a hydroponic system usually mean Pythium root rot, encouraged by
      warm water with little oxygen. Roots merely stained by fertiliser stay firm and odourless and keep
      making white tips. Remove badly affected plants at once, because the spores swim to every plant on the
      same tank. Trim dead roots from the others, drain the system, and clean and disinfect the tank, pump and
      hoses without plants in them. Rinse thoroughly and never combine bleach with acid or pH-down, which
      releases toxic chlorine gas. Refill with half-strength solution at pH 5.5-6.5 and hold the reservoir at
      18-22 °C. Run the air pump 24 hours a day, keep light out of the tank and leave out sugary or organic
      additives.
    questions:
      - brown slimy roots in my DWC bucket
      - How do I get rid of Pythium in hydroponics?
      - Are my roots rotting or just stained by nutrients?
      - disinfecting the tank and hoses after root rot
      - The roots in my hydro system smell awful
      - Will root rot spread to other plants on the same reservoir?
      - How do I treat hydroponic root rot?
      - Why are my hydro roots brown?
      - How do I prevent rot in DWC?
      - pythium hydroponics
      - The roots hanging in my tank are coated in snot
      - My soil-free setup smells like a pond and the roots are gooey
      - Should I drop organic additives after root rot in the reservoir?
      - What strength solution do I refill with after Pythium?
    metadata:
      topic: pythium_root_rot
  - id: root-bound
    title: "Roots circling the pot or growing out of the bottom"
    content: |
      A plant is root-bound when a dense mat of roots circles the pot and hardly any soil is left. Typical signs
      are roots pushing out of the drainage holes, soil that dries within 1-2 days and ever smaller new leaves.
      A single root at the hole proves little, so lift the plant out and look. Water the day before repotting,
      loosen the outer roots with your fingers and cut through thick circling ones. Choose a pot only 2-4 cm
      wider, since a large volume of unused soil stays wet and invites rot. Keep the plant at its previous depth
      and wait 6-8 weeks before feeding. Aerial roots on orchids and monsteras are normal and do not mean that
      the pot is too small.
    questions:
      - Roots are growing out of the bottom of the pot
      - How do I know if it's root-bound?
      - Does my plant need a bigger pot?
      - Should I loosen or cut circling roots?
      - Do aerial roots mean the pot is too small?
      - pot is all roots and hardly any soil
      - Is my plant pot-bound?
      - What do I do with circling roots?
      - Has my plant outgrown its pot?
      - rootbound
      - White strings are poking through the holes under the planter
      - I pulled it out and it's one solid tangle shaped like the container
      - Does a single root at the drainage hole mean I must repot?
      - How much wider should the next pot be for a root-bound plant?
    metadata:
      topic: root_bound
  - id: prevent-root-rot
    title: "Keeping roots healthy: drainage, air and warmth"
    content: |
      Roots stay healthy when surplus water can drain away and air returns to the soil between waterings. Use
      pots with drainage holes and empty saucers and cover pots 15 minutes after watering. Test the soil with
      a finger instead of watering by the calendar, and let the top 2-3 cm dry for most houseplants. Mix 20-30
      % perlite, pumice or bark into dense potting soil, because a gravel layer at the bottom does not fix a
      soggy mix. Keep the roots of tropical plants at 18 °C or more by lifting pots off cold floors and stone
      sills. Water less in winter, when cool, wet soil causes most losses. In heavy garden soil where puddles
      stand for over 24 hours, plant on beds raised by 20-30 cm.
    questions:
      - How can I prevent root rot?
      - tips for keeping roots healthy
      - What should I mix into dense soil so the roots get air?
      - Puddles stand for days in my heavy garden soil
      - How do I avoid rotting my plants in winter?
      - Do drainage holes and emptying saucers really protect roots?
      - How do I avoid rotten roots?
      - What do healthy roots need?
      - How do I prevent waterlogging?
      - root rot prevention
      - My plants always rot from below, how do I do better next time?
      - How do I keep my houseplants from getting wet feet?
      - Does lifting pots off a cold floor prevent root rot?
      - How high should beds be raised to protect roots in wet clay?
    metadata:
      topic: root_rot_prevention
  - id: dead-or-dormant
    title: "Is the plant dead, or can it still recover?"
    content: |
      A leafless or dried-up plant can recover as long as it has living stems or firm roots. Scratch the bark
      with a fingernail, working down from the tip, and look for the moist green layer that shows life. A
      plant is dead when its stems are brown right through at the base and all roots are mushy or brittle. Cut
      dead shoots back to green tissue, and soak a bone-dry root ball for 20-30 minutes. Keep a recovering
      houseplant bright at 18-22 °C and barely moist, without fertiliser, and allow 4-8 weeks for new shoots.
      Cyclamen, caladiums and many alocasias rest without leaves, so keep any firm tuber. Wait until June
      before giving up on garden shrubs after a hard winter.
    questions:
      - Is my plant dead?
      - It has no leaves left, will it come back?
      - how to do the scratch test on bark
      - My alocasia died back but the tuber is firm
      - Shrub shows no life after a hard winter, how long do I wait?
      - dead or just dormant
      - Can my plant still be saved?
      - Is my plant still alive?
      - Will a bare plant grow back?
      - dead plant test
      - It's just a brown stick now, should I toss it?
      - I think I killed it, is there any hope?
      - How far back do I cut dead shoots on a plant that's still alive?
      - Do cyclamen and caladiums rest without any leaves?
    metadata:
      topic: plant_revival
