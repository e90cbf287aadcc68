---
title: Gardening on a balcony
language: en
category: outdoor
tags: [balcony, terrace, window box, containers, shade, geranium, petunia]
expertise_level: [beginner]
applicable_phases: []
chunks:
  - id: sunny-balcony
    title: Plants for a hot, south-facing balcony
    content: |
      A south-facing balcony with more than 6 hours of sun suits heat-loving plants, provided their pots are
      large. Choose geraniums (pelargoniums), petunias, lavender, sedum, rosemary and thyme, or grow tomatoes
      and chillies to eat. Avoid lettuce, fuchsias and hydrangeas in midsummer sun, as they scorch or wilt
      quickly. Use pale containers of at least 10 litres, because the soil in small black pots can exceed 40 °C
      and damage roots. Keep plants 20-30 cm away from hot walls and glass panels. Lower an awning or put up a
      parasol around midday when the air passes 30 °C. Let newly bought plants adjust in light shade for 5-7
      days. Geraniums, lavender and tomato leaves are toxic to cats and dogs.
    questions:
      - What can I grow on a hot south-facing balcony?
      - balcony flowers that can take full sun all day
      - Do black pots get too hot for the roots?
      - Everything gets scorched on my sunny terrace
      - Which plants should I avoid on a baking hot balcony?
      - How do I shade balcony plants at midday?
      - Which plants suit a sunny balcony?
      - What survives full sun in pots?
      - Which balcony plants tolerate heat?
      - south-facing balcony
      - My deck is like an oven all afternoon, what won't fry?
      - I want flowers for a porch with no shade at all
      - How far from a hot wall should balcony pots stand?
      - Can newly bought plants go straight into full balcony sun?
    metadata:
      topic: sunny_balcony
  - id: shady-balcony
    title: Plants for a shady or north-facing balcony
    content: |
      A north-facing balcony with under 3 hours of direct sun suits woodland plants and leafy crops. For flowers
      in the shade, plant fuchsias, begonias and busy Lizzies, and for foliage use hostas, heucheras and ferns.
      Mint, parsley, chives, loose-leaf lettuce and spinach still give a modest harvest in bright shade. East
      and west balconies with 4-6 hours of sun also carry strawberries, radishes and chard. Skip tomatoes,
      peppers and lavender in the shade, where they grow lanky and barely flower. Place pots at the railing, the
      brightest spot, and water only when the top 2-3 cm are dry. Check toxicity before planting if a cat uses
      the balcony, since chives, begonias, hostas, mint and parsley are poisonous to pets.
    questions:
      - What grows on a north-facing balcony?
      - flowers for a balcony with hardly any sun
      - Can I grow tomatoes on a shady balcony?
      - herbs and salad for pots in the shade
      - My balcony only gets morning sun, what can I plant?
      - Where's the brightest spot on a dark balcony?
      - Which plants suit a shady balcony?
      - What blooms in pots in the shade?
      - Which vegetables grow on a shaded balcony?
      - shade balcony plants
      - The building next door blocks the sun from my patio, what can I plant?
      - I want some color on my gloomy porch
      - Which foliage plants work on a north balcony?
      - Which shade balcony plants are poisonous to cats?
    metadata:
      topic: shady_balcony
  - id: container-sizes
    title: Pot sizes for vegetables and flowers on the balcony
    content: |
      Most balcony crops fail in pots that are too small, so choose the container by the adult plant. Allow
      3-5 litres for a herb, lettuce or strawberry plant, and 10-15 litres for a pepper or dwarf bush tomato.
      Give a tall tomato or cucumber 20-30 litres, and a courgette or 3 seed potatoes 40 litres. Radishes
      manage with 15 cm of soil depth, while carrots need 30 cm. Plant no more than 4-5 summer flowers in a
      window box 1 m long. Make sure every container has open drainage holes. Fill balcony pots with good
      container compost, because garden soil compacts, and leave a 2 cm rim for watering.
    questions:
      - What size pot does a balcony tomato need?
      - How deep must a container be for carrots?
      - How many flowers fit in a one metre window box?
      - how many litres for potatoes or a courgette in a tub
      - Can I fill balcony pots with garden soil?
      - Which container size for strawberries or lettuce?
      - How big should vegetable pots be?
      - What container size do I need?
      - How many litres per balcony plant?
      - container sizes
      - Is a five-gallon bucket enough for a tomato?
      - How roomy must a planter be for patio veggies?
      - How big a pot does a pepper plant need?
      - How much soil depth do radishes need in a box?
    metadata:
      topic: container_size
  - id: watering-and-feeding-boxes
    title: Watering, feeding and deadheading window boxes
    content: |
      Window boxes need a daily check in summer, because sun and wind dry their small soil volume fast and
      rain rarely reaches them. Water in the morning until the first drops run out, and check again in the
      evening above 30 °C. A box 1 m long can use 3-6 litres on a hot day. If water runs straight down the
      sides, soak the dried-out box in a tub for 20 minutes. Start weekly liquid feeding 4-6 weeks after
      planting, or mix in slow-release fertiliser at the label rate. Snap off faded geranium flowers with
      their stalks each week. Cut straggly petunias back by a third in July for fresh flowers after 2-3 weeks.
    questions:
      - How often do window boxes need watering in summer?
      - Water runs straight down the sides of my flower box
      - When do I start feeding balcony flowers?
      - My petunias have gone straggly and stopped blooming
      - How do I keep geraniums flowering all summer?
      - Do I still water the balcony boxes if it rained?
      - How do I care for window boxes?
      - How often do I water balcony flowers?
      - How should I fertilize flower boxes?
      - window box care
      - My railing planters are bone dry every evening
      - I want my porch flowers to stay pretty until fall
      - How many litres does a window box use on a hot day?
      - How far do I cut petunias back in July?
    metadata:
      topic: balcony_care
  - id: weight-and-wind
    title: Weight, wind and safe fixing on a balcony
    content: |
      Wet soil is heavy, so find out your balcony's permitted load from the landlord or a structural engineer
      before adding a raised bed. Reckon on about 1 kg per litre of wet potting mix, which makes a 300 litre
      bed roughly 300 kg plus its frame. Spread heavy tubs out and place them near the house wall. Hang window
      boxes on the inside of the railing with brackets rated for their wet weight, and check the fixings each
      spring. Tie tall plants and trellises to something solid, and never stand loose pots on the parapet.
      Keep the floor drain clear. Move tubs and benches at least 1 m from the railing if children could climb
      on them.
    questions:
      - How much weight can my balcony take?
      - Is a raised bed too heavy for a balcony?
      - How do I fix window boxes safely to the railing?
      - what does wet potting soil weigh
      - How do I stop pots falling off a windy balcony?
      - Could my child climb on the planters by the railing?
      - Are my planters too heavy for the balcony?
      - How do I secure balcony pots?
      - How do I windproof a balcony garden?
      - balcony load limit
      - Could all that dirt make my balcony collapse?
      - I'm afraid a flowerpot will blow down onto the sidewalk
      - Should window boxes hang inside or outside the railing?
      - Where on a balcony should heavy tubs stand?
    metadata:
      topic: balcony_safety
  - id: balcony-in-winter
    title: Getting balcony pots through the winter
    content: |
      Even hardy plants need winter protection in pots, because the root ball freezes through from all sides.
      Move tubs against the house wall in November, raise them on feet and remove the saucers. Wrap each pot in
      5-10 cm of jute, coir matting or bubble wrap, and use only breathable fleece around the shoots. Water on
      frost-free days every 2-3 weeks if the soil is dry, since many balcony plants dry out in winter. Bring
      geraniums, fuchsias and oleander in before frost and keep them bright at 5-10 °C. Stop feeding hardy pot
      plants in August so their shoots mature. For winter colour, plant heather, pansies and Christmas roses.
      Oleander and Christmas roses are very poisonous, so keep children and pets away from them.
    questions:
      - How do I get my balcony plants through the winter?
      - Do balcony pots need water in winter?
      - What can I plant in window boxes for winter colour?
      - wrapping tubs on the balcony against frost
      - Which balcony plants can stay out and which must come in?
      - What do I do with my balcony containers in November?
      - How do I winterize my balcony?
      - Can balcony pots stay out in winter?
      - How do I protect balcony plants from freezing?
      - balcony winter protection
      - Do my patio planters need a coat when it gets cold?
      - My railing boxes look so bare in December, what can go in?
      - When do I stop feeding hardy balcony plants?
      - Should balcony saucers come off in winter?
    metadata:
      topic: container_overwintering
