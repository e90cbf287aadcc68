---
title: Germinating seeds and raising seedlings
language: en
category: phases
tags: [germination, sowing, seeds, seedlings, damping off, pricking out]
expertise_level: [beginner, intermediate]
applicable_phases: [germination, seedling]
chunks:
  - id: how-to-sow
    title: "Sowing seeds: soil, depth and moisture"
    content: |
      Seeds need steady moisture, warmth and air to germinate, but no fertiliser. Fill clean pots with fine,
      low-nutrient seed compost and moisten it until it feels like a wrung-out sponge. Sow most seeds about 2
      times as deep as they are thick, which means 0.5-1 cm for tomatoes and peppers and 2-4 cm for beans and
      peas. Only press light germinators such as basil, lettuce and celery onto the surface. Cover the pots
      with a clear lid, keep them out of direct sun and air them daily. Water with a spray bottle or from
      below so that seeds are not washed away. Take the lid off and give plenty of light as soon as the
      seedlings appear.
    questions:
      - How deep should I plant seeds?
      - How do I sow seeds in pots?
      - Which seeds need light to germinate?
      - When do I take the lid off the seed tray?
      - How do I water without washing the seeds away?
      - Do seeds need fertiliser to sprout?
      - How do I plant seeds?
      - How do I get seeds to germinate?
      - What soil do I sow seeds in?
      - sowing seeds
      - I bought a seed packet and have no idea what to do
      - How much dirt goes on top of the seeds?
      - How wet should seed compost be?
      - Should covered seed pots stand in the sun?
    metadata:
      topic: sowing

  - id: germination-temperature-and-time
    title: How warm seeds must be and how long they take to sprout
    content: |
      Most seeds sprout within 1-2 weeks when the soil, not just the room, is at the right temperature.
      Tomatoes germinate in 5-10 days at 22-26 °C, while peppers and chillies take 10-21 days at 25-28 °C.
      Cucumbers, courgettes and cannabis usually emerge after 3-7 days at 22-26 °C. Sow lettuce at 12-18 °C,
      because its seed becomes dormant above about 25 °C. Be patient with carrots and parsley, which need 2-4
      weeks in constantly moist soil. Use a heat mat with a thermostat on a cold windowsill, since damp soil
      is cooler than the air. Under the lid, aim for 75-85 % humidity, or a VPD of 0.4-0.8 kPa.
    questions:
      - How long do seeds take to sprout?
      - What temperature do chilli seeds need to germinate?
      - Do I need a heat mat for seeds?
      - how many days until tomato seeds come up
      - What humidity under the propagator lid?
      - germination time for cannabis and cucumber seeds
      - How long does germination take?
      - How warm should seeds be kept?
      - When will my seeds come up?
      - germination temperature
      - I just planted seeds, when do I see something green?
      - Is my chilly window ledge too cold to get seeds going?
      - What temperature does lettuce need to germinate?
      - How long do carrot and parsley seeds take?
    metadata:
      topic: germination_temperature

  - id: seeds-not-germinating
    title: "Nothing comes up: why seeds fail and how to test them"
    content: |
      Seeds that do not come up are usually too cold, too wet, too deep or too old, or have dried out after
      swelling. Wait twice the germination time on the packet, then dig up a seed: a mushy one has rotted,
      while a firm one may still sprout. Test old seed by keeping 10 seeds on damp kitchen paper in a box at
      20-24 °C for 7-14 days. Buy fresh seed if fewer than 5 sprout. Onion and parsnip seed lasts only 1-2
      years, whereas tomato seed keeps for 4-6 years when cool and dry. Cold germinators, including many
      perennials and trees, first need 4-8 weeks in moist sand at 2-5 °C, a treatment called stratification.
    questions:
      - I sowed weeks ago and nothing has come up
      - How can I test if old seeds are still good?
      - How many years do seeds keep?
      - What is cold stratification?
      - My seeds went mushy in the soil
      - Why won't my seeds germinate?
      - Why aren't my seeds sprouting?
      - Are my old seeds still viable?
      - When should I give up on seeds?
      - seeds not germinating
      - I've been staring at bare dirt for a month since sowing
      - I found an expired seed packet in a drawer, worth trying?
      - How many of ten test seeds should sprout?
      - How long does onion or parsnip seed last?
    metadata:
      topic: germination_failure

  - id: damping-off
    title: "Seedlings fall over and die: damping off"
    content: |
      Seedlings that suddenly topple with a thin, brown or watery stem at soil level have damping off, caused
      by soil pathogens such as Pythium and Rhizoctonia. Seedlings that merely lack light also lean over, but
      their stems are not pinched or discoloured at the base. Collapsed seedlings cannot be saved, so remove
      them at once with the surrounding soil. Take off the lid, let the surface dry and water only from below.
      Keep the survivors at 18-22 °C with gently moving air. For the next sowing, use washed pots and fresh
      seed compost, and space the seeds 2-3 cm apart. Cinnamon and camomile tea are not reliable cures for
      damping off.
    questions:
      - My seedlings suddenly fell over and died
      - stem is thin and brown right at soil level
      - How do I prevent damping off?
      - Can collapsed seedlings be saved?
      - Does cinnamon or camomile tea stop seedlings rotting?
      - pythium in my seed tray
      - Why are my seedlings dying?
      - What is damping off?
      - Why do my seedlings collapse?
      - damping off
      - My sprouts were fine yesterday and now lie flat
      - The baby plants look pinched where they meet the dirt
      - How do I protect the remaining seedlings from damping off?
      - How do I tell damping off from lack of light?
    metadata:
      topic: damping_off

  - id: leggy-seedlings
    title: Long, thin, pale seedlings
    content: |
      Seedlings grow long, thin and floppy when they have too little light for the warmth they are kept in, a
      condition called legginess or etiolation. Move seedlings off the heat mat straight after emergence and
      keep them at 16-20 °C, or 20-22 °C for peppers and cucumbers. Give a PPFD of 100-300 µmol/m²/s for 14-16
      hours a day, for example from a small LED lamp 20-30 cm above the leaves. Without a lamp, use your
      sunniest window and delay sowing tomatoes until mid-March. A gentle fan makes the stems sturdier.
      Stretched stems never shorten, but you can replant tomato and cabbage seedlings up to their seed leaves.
      Do not try to cure leggy seedlings with fertiliser.
    questions:
      - My seedlings are tall, thin and floppy
      - Can I bury leggy seedlings deeper?
      - How far above seedlings should the lamp hang?
      - Does a fan make seedling stems stronger?
      - pale spindly sprouts on the windowsill
      - Should seedlings stay on the heat mat after sprouting?
      - Why are my seedlings leggy?
      - How do I fix stretched seedlings?
      - How much light do seedlings need?
      - leggy seedlings
      - My sprouts look like long white threads
      - My baby plants are all stem and can't hold themselves up
      - Will fertiliser strengthen leggy seedlings?
      - What temperature keeps seedlings stocky?
    metadata:
      topic: leggy_seedlings

  - id: pricking-out-and-first-feed
    title: Pricking out, first feed and hardening off
    content: |
      Prick seedlings out into their own pots when the first true leaves have opened above the seed leaves,
      usually 2-4 weeks after sowing. Lift each seedling with a stick, hold it by a leaf rather than the stem,
      and plant it in a pot 7-9 cm wide. Water the seedlings in and shade them for 2 days. Start feeding 2-3
      weeks later at a quarter to half of the label dose, or an EC of 0.4-0.8 mS/cm. In coco or rockwool, begin
      that weak feed with the first true leaves. Harden young plants off for 7-14 days before planting out,
      starting with a few hours in sheltered shade. Sow carrots and radishes directly, because their roots
      resent being moved.
    questions:
      - When do I move seedlings into their own pots?
      - How do I prick out without damaging them?
      - When should seedlings get their first fertiliser?
      - The first true leaves have appeared, what now?
      - what EC for seedlings in coco or rockwool
      - What size pot for pricking out?
      - When should I transplant seedlings?
      - How do I separate seedlings?
      - When do I start feeding seedlings?
      - pricking out
      - My sprouts are crowded together in one tray, what next?
      - Do baby plants need plant food yet?
      - Should I hold a seedling by the stem or a leaf?
      - Can carrots and radishes be pricked out?
    metadata:
      topic: seedling_care
