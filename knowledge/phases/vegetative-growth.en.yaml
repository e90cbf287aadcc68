---
title: Strong vegetative growth
language: en
category: phases
tags: [vegetative phase, growth, nitrogen, potting on, topping, training, slow growth]
expertise_level: [beginner, intermediate]
applicable_phases: [vegetative]
chunks:
  - id: vegetative-targets
    title: Light and climate for the growth phase
    content: |
      In the vegetative phase a plant builds the leaves, stems and roots that will later carry its harvest,
      and it needs long, bright, mild days. Keep warmth-loving crops at 22-26 °C by day and about 18 °C by
      night. Aim for 60-70 % humidity, or a VPD of 0.8-1.2 kPa. Give lettuce and herbs a PPFD of 200-400
      µmol/m²/s and fruiting crops at least 400 µmol/m²/s for 14-16 hours. Keep vegetative cannabis at 400-600
      µmol/m²/s for 18 hours a day. Raise the light in weekly steps after the seedling stage. Healthy
      vegetative growth shows as evenly green leaves, sturdy stems and short gaps between the leaf nodes.
    questions:
      - What temperature and humidity are best in veg?
      - How many hours of light during the growth phase?
      - PPFD and VPD for vegetative cannabis
      - What is the vegetative stage?
      - What does healthy leafy growth look like?
      - grow tent settings after the seedling stage
      - What conditions do plants need in veg?
      - What's the ideal climate for vegetative growth?
      - What light schedule for veg?
      - veg stage settings
      - How warm and bright should my tent be before it blooms?
      - My young plant is only making leaves so far, how long do I leave the lamp on?
      - What night temperature suits the growth phase?
      - How much light do lettuce and herbs need while growing?
    metadata:
      topic: vegetative_climate

  - id: vegetative-feeding
    title: Feeding for leaves and stems
    content: |
      Plants in leafy growth need a complete fertiliser with plenty of nitrogen, such as a grow formula with
      an NPK ratio near 3-1-2. Fresh, pre-fertilised potting soil feeds a plant for 4-6 weeks, so add nothing
      during that time. In coco or hydroponics, use an EC of 0.8-1.6 mS/cm for lettuce and herbs, 1.0-1.6 for
      cannabis and 1.8-2.4 for tomatoes. Start at the low end and raise the EC by no more than 0.2 mS/cm every
      few days. Evenly pale lower leaves during vegetative growth suggest nitrogen deficiency, provided that
      pH and watering are right. Very dark leaves with tips clawing downwards suggest too much nitrogen, so
      cut the dose by 25 %.
    questions:
      - Which fertiliser should I use in the growth phase?
      - What EC during veg in coco?
      - very dark leaves with tips clawing down
      - best NPK ratio for leafy growth
      - lower leaves going pale during veg
      - How quickly can I increase nutrient strength?
      - How do I feed in veg?
      - What nutrients do growing plants need?
      - How much grow fertilizer should I give?
      - veg nutrients
      - What plant food makes it big and leafy before it blooms?
      - My young plant's leaves are super dark and hooked like talons
      - How long does pre-fertilised soil feed a crop in veg?
      - What EC do tomatoes need before flowering?
    metadata:
      topic: vegetative_nutrition

  - id: potting-on
    title: Moving fast-growing crops into bigger pots
    content: |
      Pot a young crop plant on when its roots hold the soil together, before they start circling the pot. Roots
      at the drainage holes and soil that dries within a day show that the pot is too small. Step up gradually,
      for example from 0.5 litres to 3 litres and then to the final container. Allow 3-5 litres for herbs, 10-15
      litres for peppers and 20-30 litres for tall tomatoes. Water a few hours beforehand, keep the root ball
      whole and water in afterwards. Slight drooping for 3-7 days is ordinary transplant shock and calls for
      softer light, not fertiliser. Finish potting on 1-2 weeks before flowering, and sow autoflowering
      varieties directly in their final pot.
    questions:
      - When do I move young tomato plants into bigger pots?
      - Should I step up pot sizes or go straight to the final one?
      - Can autoflowers be transplanted?
      - How long before flowering should the last transplant be?
      - My young pepper's little pot dries out in a day
      - potting on vegetable plants
      - When should I pot on young plants?
      - When is it time for the final pot?
      - How do I step up pot sizes?
      - potting on
      - My veggie starts have outgrown their solo cups
      - Can my little tomato go right into the giant bucket?
      - Should I water before potting on a young crop?
      - What final pot size do peppers and tall tomatoes need?
    metadata:
      topic: potting_on

  - id: topping-and-pinching
    title: Topping and pinching for bushier plants
    content: |
      Removing the growing tip, called pinching or topping, makes a plant branch from the buds below the cut.
      Top only healthy plants with 4-6 pairs of leaves, and cut about 1 cm above a leaf node with clean
      scissors. Basil, mint, fuchsias and photoperiod cannabis all respond with bushier growth. Allow 7-14
      days of recovery before topping again or starting the flowering phase. Do not top and repot in the same
      week, because both check growth. Leave the main tip of cordon tomatoes until late summer and pinch out
      their side shoots instead. Never top a palm, since each stem has only one growing point and dies without
      it.
    questions:
      - How and when do I top my plant?
      - What happens if I cut off the growing tip?
      - How long does it need to recover after topping?
      - Can I top and repot in the same week?
      - How many leaf pairs before the first topping?
      - How do I make a young plant branch out?
      - What is topping?
      - Should I top my plant?
      - Where do I cut when topping?
      - topping
      - It's one skinny stalk and I want it fuller
      - If I snip the very top, will I get two heads?
      - Which plants get bushier after topping?
      - Should cordon tomatoes or palms be topped?
    metadata:
      topic: topping

  - id: low-stress-training
    title: An even canopy with low-stress training and a net
    content: |
      Low-stress training (LST) means bending shoots sideways so that all tips grow at the same height and
      share the lamp evenly. Start when the plant has 4-5 nodes and its stem is still flexible. Tie shoots to
      the pot rim with soft, loose ties and adjust them every 2-3 days. For a screen of green (ScrOG), stretch
      a net with 5-10 cm mesh about 20-30 cm above the pots and tuck growing shoots under it. Start flowering
      when about 70 % of the net is filled. Keep healthy large leaves, because they feed the plant, and tuck
      them aside rather than cutting them. Splint a kinked stem with tape for 2 weeks.
    questions:
      - How do I do low-stress training?
      - When can I start bending and tying down shoots?
      - what mesh size and height for a ScrOG net
      - How full should the net be before I flip?
      - I kinked a stem while bending it
      - Should I tuck big fan leaves aside or cut them?
      - What is LST?
      - How do I set up a ScrOG?
      - How do I tie down branches?
      - LST ScrOG
      - Can I make my plant grow sideways without cutting it?
      - One branch towers over the rest under my light
      - How often do I adjust LST ties?
      - What should I tie shoots down with?
    metadata:
      topic: plant_training

  - id: growth-has-stalled
    title: The plant has stopped growing
    content: |
      A plant that stays small and makes no new leaves is more often held back by wet roots, cold or dim light
      than by lack of fertiliser. A pause of 1-2 weeks after repotting is normal, and many houseplants rest
      all winter. Check first that the soil dries between waterings and that the roots are firm and have room.
      Keep the root zone of warmth-loving plants at 18-22 °C and lift pots off cold floors. Next, increase the
      light and search the leaf undersides for mites and thrips. Measure the pH, which should be 6.0-7.0 in
      soil for most crops and 5.5-6.5 in hydroponics. Change one thing at a time and judge the new growth
      after 7-14 days.
    questions:
      - My plant has stopped growing
      - no new leaves for weeks
      - Why is it staying so small?
      - Can a cold floor stunt growth?
      - Will more fertiliser get a stalled plant going?
      - what to check when growth is really slow
      - Why isn't my plant growing?
      - Why is growth so slow?
      - How do I fix stunted growth?
      - stunted growth
      - It's looked exactly the same for two months
      - My plant isn't dying, it's just doing nothing
      - Can the wrong pH stall growth?
      - How long is a growth pause after repotting normal?
    metadata:
      topic: stunted_growth
