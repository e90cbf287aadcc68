---
title: "When pH or EC is off"
language: en
category: diagnostics
tags: [ph, ec, nutrient lockout, runoff, salt build-up, hydroponics, calibration]
expertise_level: [intermediate, expert]
applicable_phases: []
chunks:
  - id: ph-too-high
    title: "pH too high: nutrient lockout and yellow new growth"
    content: |
      A pH that is too high locks out iron, manganese and phosphorus, so young leaves turn yellow although the
      plant is well fed. The target pH is 6.0-7.0 in soil, 5.8-6.2 in coco and 5.5-6.5 in hydroponics and
      houseplant mix. Hard tap water is the usual cause of a high pH, because its bicarbonate neutralises
      acid. Dilute hard water with an equal amount of rainwater or reverse osmosis water. To lower the pH of a
      nutrient solution, mix in the fertiliser first, add diluted pH-down in small amounts and measure again
      after 15 minutes. Wear gloves and goggles, always pour acid into water, and never mix acid with pH-up or
      bleach. Vinegar and lemon juice lower the pH only briefly, since microbes break them down.
    questions:
      - My pH is too high, how do I bring it down?
      - nutrient lockout from alkaline water
      - It's well fed but new growth is yellow and pH reads 7.8
      - What happens to plants when pH is too high?
      - Can I lower pH with vinegar or lemon juice?
      - Why is my root zone so alkaline?
      - How do I lower the pH?
      - What are the symptoms of high pH?
      - Why can't my plant absorb nutrients?
      - high pH
      - My test strip says the water is way too basic for my plants
      - I feed plenty but the top stays yellow and the tester shows 8
      - Do I add pH down before or after the fertilizer?
      - How do I handle pH-down acid safely?
    metadata:
      topic: ph_too_high
  - id: ph-too-low
    title: "pH too low: rusty spots and stalled roots"
    content: |
      A pH below about 5.5 restricts calcium, magnesium and phosphorus for most plants and can release harmful
      amounts of manganese. Signs of an overly acid root zone are rusty specks on older leaves, yellowing
      between the veins and short, stubby roots. Common causes are too much pH-down, ammonium-rich fertiliser,
      old peat and unbuffered rainwater or reverse osmosis water. Raise the pH of a nutrient solution with tap
      water or diluted pH-up in steps of 0.2 until it reaches 5.8-6.2. Wear gloves and goggles, because pH-up
      is caustic. Replace a badly over-acidified solution instead of dosing back and forth. Lime acid garden
      soil according to a soil test, but never lime blueberries or rhododendrons, which need pH 4.5-5.5.
    questions:
      - My pH is too low, how do I raise it?
      - signs the soil is too acidic
      - rusty specks and short stubby roots at pH 5
      - I added too much pH down
      - What makes the root zone turn acid?
      - How do I use pH up to correct an acidic solution?
      - How do I increase the pH?
      - What does low pH do to plants?
      - Is my soil too acidic?
      - low pH
      - My dirt is too sour and I want to sweeten it
      - The tester shows 4.5 and the old leaves have rust freckles
      - Should I lime acid soil around blueberries?
      - Can old peat or rainwater drag the pH down?
    metadata:
      topic: ph_too_low
  - id: ph-drift
    title: "The pH in the reservoir keeps rising or falling"
    content: |
      A slow pH rise of 0.1-0.2 a day is normal in a hydroponic reservoir, because roots make the solution
      more alkaline as they take up nitrate. Let the pH drift within 5.5-6.5 and correct it to about 5.8 only
      when it leaves that range. A jump of more than 0.5 a day points to a tank that is too small, hard water,
      algae or unrinsed clay pebbles. A falling pH comes from ammonium uptake, heavy potassium uptake during
      fruiting or decaying roots. If the pH drops and the water is cloudy or smells bad, inspect the roots,
      clean the tank and replace the solution. Keep the reservoir dark, aerated and at 18-22 °C, and measure
      at the same time each day.
    questions:
      - The pH in my reservoir keeps going up
      - Why does my tank pH drop every day?
      - How much daily pH drift is normal?
      - Should I correct the pH every time it moves?
      - pH swings wildly overnight in hydroponics
      - Can unrinsed clay pebbles make pH climb?
      - Why won't my pH stay stable?
      - Why does reservoir pH rise?
      - What causes pH drift?
      - pH drift
      - I adjust the acidity in my bucket and next morning it's off again
      - The number in my water garden tank creeps up no matter what I do
      - Can a small tank make the pH jump?
      - What does a falling pH with cloudy water mean?
    metadata:
      topic: ph_drift
  - id: ec-too-high
    title: "EC too high or creeping up: salt stress"
    content: |
      An EC (electrical conductivity) that is too high means so much dissolved salt that roots struggle to
      draw water. Salt stress shows as burnt leaf tips, small dark leaves and wilting in moist substrate. If
      the EC in the reservoir rises while the level falls, the plants are taking more water than nutrients,
      typically in heat or dry air. Top up with plain water until the EC is back in range, and mix the next
      batch 0.2-0.3 mS/cm weaker. Aim for 0.4-0.8 mS/cm for seedlings, 0.8-1.6 for lettuce and herbs and
      2.0-3.0 for fruiting tomatoes. Replace a recirculating solution every 7-14 days, because unused salts
      such as sodium accumulate. Check the pH again after every dilution.
    questions:
      - My EC is too high, what should I do?
      - symptoms of salt stress
      - What does high conductivity do to roots?
      - small dark leaves, burnt tips and a high EC reading
      - how to dilute a nutrient solution that's too strong
      - Can too much dissolved salt make it wilt?
      - How do I lower the EC?
      - Why does my EC keep rising?
      - What happens if EC is too high?
      - high EC
      - The plant food in my tank gets more concentrated as the water goes down
      - My ppm number is through the roof and the ends look burned
      - How often should I replace recirculating solution to avoid salt buildup?
      - Should I recheck pH after diluting a high EC?
    metadata:
      topic: ec_too_high
  - id: ec-too-low
    title: "EC too low or falling: hungry plants"
    content: |
      An EC that is too low starves the plant, which turns pale from the bottom up and grows thin stems. If
      both the EC and the water level in the reservoir fall, the plants are using nutrients faster than water
      and can take a stronger feed. Raise the EC with complete fertiliser in steps of 0.2 mS/cm, allowing 2-3
      days between steps. Aim for 0.6-1.2 mS/cm for houseplants, 1.6-2.4 for peppers and cucumbers and 1.4-1.8
      for flowering cannabis. Measure your plain water too, because hard tap water at 0.7 mS/cm makes a weak
      feed look adequate. In organically fed soil a low EC does not prove hunger, since much of the nutrient
      supply is not yet dissolved as salts.
    questions:
      - My EC is too low, how do I raise it?
      - pale thin plants on a weak nutrient solution
      - Does low EC in organic soil mean it's hungry?
      - Can hard tap water make a weak feed look strong enough?
      - How quickly can I step up the feed strength?
      - signs of underfeeding with low conductivity
      - How do I increase the EC?
      - Why is my EC dropping?
      - Is my nutrient solution too weak?
      - low EC
      - My plants suck the food out of the tank faster than the water
      - The ppm number is tiny and everything looks starved
      - What does it mean when EC and water level both fall?
      - What EC is too low for peppers and cucumbers?
    metadata:
      topic: ec_too_low
  - id: runoff-readings
    title: "Runoff EC or pH differs from the feed"
    content: |
      The runoff, the water draining from the pot, shows what the roots experience better than the feed does.
      Water until 10-20 % drains out, catch the runoff in a clean dish and measure EC and pH straight away. In
      coco or rockwool, a runoff EC up to about 0.5 mS/cm above the feed is normal. A runoff EC more than 1.0
      mS/cm above the feed signals salt build-up, and one below the feed signals hungry plants. Rinse salty
      substrate with half-strength nutrient solution at pH 5.8-6.2 until the runoff is within 0.5 mS/cm of
      your usual feed. Avoid flushing coco with plain water, which upsets its calcium and magnesium balance.
      In soil, runoff readings are rough, so act only on a trend over 3 waterings.
    questions:
      - Runoff EC is much higher than what I feed
      - How do I measure runoff?
      - What does the water draining from the pot tell me?
      - drain reads lower than the input
      - How do I flush salty coco?
      - Can I trust runoff pH in soil?
      - What should my runoff EC be?
      - Why does runoff differ from my feed?
      - How do I interpret runoff readings?
      - runoff EC
      - What comes out the bottom tests way stronger than what I pour in
      - Is it worth testing the leftover water in the tray?
      - How much should drain out for a runoff test?
      - When do I stop rinsing after a high runoff reading?
    metadata:
      topic: runoff_analysis
  - id: meter-errors
    title: "Odd readings: check and calibrate the meter first"
    content: |
      A surprising pH or EC reading on healthy plants is often a meter error, so check the meter before
      correcting anything. Calibrate a pH meter every 2-4 weeks with fresh buffer solutions of pH 7.0 and pH
      4.0. Check an EC meter monthly against a standard solution of 1.413 mS/cm. Keep the pH electrode in
      storage solution, never dry or in distilled water, and replace it when it responds slowly or will not
      calibrate. Stir the sample and wait until the display settles, bearing in mind that pH readings wander
      in very pure water. Compare EC rather than ppm, because 1.0 mS/cm appears as 500 or 700 ppm depending on
      the meter. Cheap metal soil probes are too imprecise to guide the dosing of acid.
    questions:
      - My pH reading seems wrong but the plants look fine
      - Are cheap soil pH probes accurate?
      - Two meters show different ppm for the same water
      - pH number keeps wandering in pure water
      - Could my meter be giving false readings?
      - sudden odd EC value, should I correct it?
      - Is my pH meter wrong?
      - How do I calibrate my pH pen?
      - How do I check my EC meter?
      - meter calibration
      - My tester gadget shows a different number every time
      - The readings are crazy, is the thing broken?
      - How should I store a pH electrode?
      - When does a pH probe need replacing?
    metadata:
      topic: meter_calibration
