---
title: Harvest timing, drying and storing
language: en
category: phases
tags: [harvest, ripeness, trichomes, drying, curing, storage, pre-harvest interval]
expertise_level: [beginner, intermediate]
applicable_phases: [harvest]
chunks:
  - id: picking-fruiting-vegetables
    title: When tomatoes, peppers, cucumbers and courgettes are ready
    content: |
      Pick tomatoes and peppers when they are fully coloured, but take cucumbers and courgettes while they are
      young. A ripe tomato gives slightly and parts easily from the truss. Green peppers are edible but need
      another 2-4 weeks to turn sweet and red or yellow. Cut courgettes at 15-20 cm and pick cucumbers before
      they yellow, checking every 2-3 days to keep the plants cropping. Before the first frost, bring green
      tomatoes indoors and ripen them beside an apple at 18-22 °C for 1-3 weeks. Store ripe tomatoes at
      13-16 °C rather than in the fridge. Throw away any courgette or pumpkin that tastes bitter, because its
      toxic cucurbitacins survive cooking.
    questions:
      - How do I know when a tomato is ripe?
      - What size should I pick courgettes?
      - When are cucumbers ready to harvest?
      - Should tomatoes be kept in the fridge?
      - Can I pick and eat peppers while they're green?
      - ripening the last tomatoes indoors before frost
      - When do I pick tomatoes?
      - When are peppers ready to harvest?
      - When should I harvest zucchini?
      - picking ripe vegetables
      - My cukes are getting fat and yellowish, did I wait too long?
      - How do I tell if the veggies on the vine are good to eat yet?
      - How often should I check cucumbers and courgettes for picking?
      - What temperature is best for storing ripe tomatoes?
    metadata:
      topic: harvest_timing
      species: [Solanum lycopersicum, Capsicum annuum, Cucumis sativus, Cucurbita pepo]

  - id: harvesting-and-drying-herbs
    title: Cutting salad and herbs, and drying herbs
    content: |
      Salad leaves and herbs taste best when cut in the morning, before the plants come into flower. Pick the
      outer leaves of loose-leaf lettuce and leave the heart to regrow, and cut head lettuce before it bolts
      and turns bitter. Take no more than a third of a herb plant at once, cutting just above a pair of
      leaves. Hang thyme, oregano, sage and mint in small bunches in a dark, airy place at 20-30 °C for 1-2
      weeks. Keep a dehydrator at 35-40 °C to preserve the aroma. Once the leaves crumble, store them in dark,
      airtight jars for up to 12 months. Freeze basil, chives and parsley instead, because drying destroys
      much of their flavour.
    questions:
      - What time of day should I cut salad and herbs?
      - How do I harvest lettuce so it grows back?
      - How much of a herb plant can I cut at once?
      - hanging thyme and mint up to dry
      - what dehydrator temperature for herbs
      - When should I cut a head of lettuce?
      - How do I harvest herbs?
      - How do I dry herbs?
      - When do I pick lettuce?
      - harvesting salad herbs
      - Can I snip a few salad leaves and let the rest keep going?
      - I want to turn my mint into tea for winter
      - Where on the stem do I cut herbs?
      - How long do herb bunches need to hang?
    metadata:
      topic: herb_harvest

  - id: lifting-and-storing-crops
    title: Harvesting and storing potatoes, onions, carrots and pumpkins
    content: |
      Vegetables keep through the winter only if they are harvested mature, dry and undamaged. Dig maincrop
      potatoes 2 weeks after the foliage has died, and store them unwashed in the dark at 4-8 °C. Discard
      green or heavily sprouted potatoes, which contain toxic solanine. Lift onions when their tops have
      fallen over, dry them under cover for 2-3 weeks and store them cold and airy. Twist the leaves off
      carrots and bury the roots in damp sand at 1-4 °C. Cut pumpkins with their stalk before frost, once the
      skin is hard, cure them somewhere warm for 2 weeks and keep them at 10-15 °C. Store apples separately,
      and check all stored crops for rot weekly.
    questions:
      - How do I store potatoes over winter?
      - When are onions ready to lift?
      - keeping carrots fresh in sand
      - How do I know a pumpkin is ripe and how do I cure it?
      - Can I eat stored potatoes that have sprouted or gone green?
      - Can apples be stored with my vegetables?
      - How do I store my vegetable harvest?
      - When do I dig up potatoes?
      - When should I harvest pumpkins?
      - storing vegetables
      - I want my homegrown spuds to last until spring
      - My onion tops have flopped over, are they done?
      - Should I wash potatoes before storing them?
      - What temperature keeps pumpkins longest?
    metadata:
      topic: crop_storage
      species: [Solanum tuberosum, Allium cepa, Daucus carota, Cucurbita maxima]

  - id: trichome-ripeness
    title: "When cannabis is ready: reading the trichomes"
    content: |
      Cannabis is ready to harvest when most resin glands (trichomes) on the flowers are milky and about
      10-20 % have turned amber. Clear, glassy trichomes mean that the plant needs more time, while mostly
      amber ones mean that it is past its peak. Use a loupe with 30-60 times magnification on several buds,
      and ignore the small leaves, which colour earlier. Brown hairs (pistils) are only a rough sign, although
      70-90 % have usually darkened by harvest. Most varieties need 8-11 weeks of flowering, so start checking
      every 2-3 days from week 7. Harvest sooner if bud rot is spreading. Observe local law on growing and on
      the quantity you may keep.
    questions:
      - When is my cannabis ready to harvest?
      - clear, milky or amber trichomes
      - The hairs have turned brown, is it time to chop?
      - What magnification do I need to check resin glands?
      - How many weeks of flowering until the buds are ripe?
      - What percentage of amber should I wait for?
      - When should I harvest cannabis?
      - Are my buds ripe yet?
      - How do I read trichomes?
      - trichome colour
      - The sparkly crystals on my weed look cloudy, is it done?
      - How do I know it's time to cut down my marijuana?
      - Do I check trichomes on buds or sugar leaves?
      - From which week should I start checking trichomes?
    metadata:
      topic: trichome_ripeness
      species: [Cannabis sativa]

  - id: drying-and-curing-flowers
    title: Drying and curing cannabis without mould
    content: |
      Dry cannabis slowly in the dark for 7-14 days at 16-20 °C and 55-60 % humidity. Hang the branches apart
      and keep the air moving without pointing a fan at them. The flowers are ready for jars when thin stems
      snap instead of bending. For curing, fill airtight jars three quarters full, add a small hygrometer and
      hold 58-62 % humidity for 2-4 weeks. Open the jars for 10 minutes daily during the first week. If a jar
      reads above 65 %, take the flowers out and dry them for another 12-24 hours. Discard flowers that show
      mould or smell musty or of ammonia. Store the harvest cool, dark and locked away from children and pets.
    questions:
      - How do I dry cannabis without it going mouldy?
      - temperature and humidity for drying buds
      - How do I know the buds are dry enough for jars?
      - How often should I burp the jars when curing?
      - The hygrometer in my jar reads 70 percent
      - My weed smells of ammonia in the jar
      - How do I cure buds?
      - How long should cannabis dry?
      - What do I do after harvesting cannabis?
      - drying and curing
      - I just chopped my weed, where do I hang it?
      - How do I keep my homegrown stash good in mason jars?
      - Should a fan blow on drying buds?
      - How full should curing jars be?
    metadata:
      topic: drying_and_curing
      species: [Cannabis sativa]

  - id: waiting-periods-and-flushing
    title: "Before harvest: waiting periods after spraying, and flushing"
    content: |
      After any plant protection treatment, wait for the full pre-harvest interval on the label before you
      pick. Waiting periods differ by product and crop, often lie between 3 and 21 days, and can apply to
      organic sprays too. Use only products approved for that crop, and note the date of every treatment.
      Washing does not replace the waiting period, and plants treated with a product for ornamentals must not
      be eaten. Flushing, which means giving only plain water before harvest, does not remove pesticide
      residues, and trials have found little effect on flavour. For ripening cannabis, simply lower the feed
      to an EC of 0.8-1.2 mS/cm for the last 1-2 weeks.
    questions:
      - How long after spraying can I eat my vegetables?
      - Do I need to flush before harvest?
      - What does pre-harvest interval mean?
      - Can I just wash the pesticide off?
      - I used a spray for ornamentals on my tomatoes, still edible?
      - Do organic sprays have a waiting time too?
      - When can I harvest after spraying?
      - Is sprayed produce safe to eat?
      - Is flushing before harvest necessary?
      - pre-harvest interval
      - I used bug spray on my veggies yesterday, can I pick them for dinner?
      - Should I give only plain water the last weeks for better taste?
      - Does flushing remove pesticide residues?
      - What EC should cannabis get in the last two weeks?
    metadata:
      topic: pre_harvest_interval
