---
title: "Leggy, weak and stunted growth"
language: en
category: diagnostics
tags: [leggy, etiolation, stretching, stunted growth, small leaves, not growing]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: leggy-houseplants
    title: "Long, thin, bare shoots: the plant needs more light"
    content: |
      Long, thin shoots with wide gaps between small, pale leaves mean too little light, a condition called
      etiolation or legginess. Move the plant to within 1 m of a bright window, increasing any direct sun
      gradually over 10-14 days. Where daylight is weak, run a grow light for 10-12 hours a day at a PPFD of
      80-250 µmol/m²/s for most foliage plants. Stretched stems never shorten, so in spring cut branching
      plants back by up to a third, just above a leaf node. Root the trimmings of pothos or tradescantia and
      plant them back in for a bushier pot. Never cut the top off a palm, which cannot regrow from the stem.
      Extra fertiliser does not replace light and only makes leggy shoots softer.
    questions:
      - My plant is long and straggly
      - How do I make a leggy pothos bushy again?
      - big gaps between leaves on thin bare stems
      - What is etiolation?
      - Will stretched stems shrink back or should I cut them?
      - Can I cut the top off a lanky palm?
      - Why is my houseplant leggy?
      - How do I fix leggy growth?
      - Why are the stems so long and bare?
      - leggy houseplant
      - My vine is all string and hardly any leaves
      - It's gotten scraggly and I want it full again
      - Can I replant the trimmings to fill out a leggy plant?
      - Will fertilizer thicken up thin, stretched shoots?
    metadata:
      topic: etiolation
  - id: leggy-seedlings
    title: "Seedlings grow tall and spindly and fall over"
    content: |
      Seedlings grow tall and spindly when they are too warm for the light they get, typically on a windowsill
      above a radiator. Remove the cover as soon as the seeds sprout and grow them on at 16-20 °C, or 20-22 °C
      for peppers and cucumbers. Give seedlings 14-16 hours of light a day at a PPFD of 100-300 µmol/m²/s.
      Without a lamp, delay sowing tomatoes until mid-March and use your brightest window. Thin crowded
      seedlings and let a gentle fan strengthen the stems. Replant leggy tomatoes up to their seed leaves,
      because they root along the buried stem, but resow badly stretched lettuce and radishes. A seedling that
      topples with a brown, pinched stem base has damping off rather than a lack of light.
    questions:
      - My seedlings are tall, thin and floppy
      - Can I bury leggy tomato seedlings deeper?
      - How do I get stockier seedlings on a windowsill?
      - spindly sprouts above the radiator
      - Should I resow stretched lettuce?
      - How much light and warmth stops seedlings stretching?
      - Why are my seedlings leggy?
      - How do I fix spindly seedlings?
      - Why are my sprouts stretching?
      - leggy seedlings
      - My seed starts look like threads and can't hold themselves up
      - The baby plants shot up like bean sprouts with two tiny leaves on top
      - Does a fan strengthen weak seedling stems?
      - When should I sow tomatoes without a lamp so they don't stretch?
    metadata:
      topic: leggy_seedlings
  - id: stretched-succulents
    title: "Succulents and cacti stretching out of shape"
    content: |
      A succulent whose rosette opens into a tall stalk, or a cactus with a thin, pale tip, is stretching for
      light. Most sun-loving succulents need 4-6 hours of direct sun a day or a grow light for 12-14 hours. Move
      the plant to a south-facing window over 10-14 days so that it does not burn. Stretched growth is
      permanent, so in spring cut off an echeveria rosette with 3-5 cm of stem, dry it for 3-7 days and root it
      in gritty mix. Keep the old stump, which often sprouts new rosettes. Prevent winter stretching by keeping
      the plants almost dry, desert cacti at 5-12 °C and echeverias at 8-15 °C. A side stalk bearing buds is a
      flower stem and no sign of poor light.
    questions:
      - My echeveria has grown into a tall stalk
      - cactus has a thin pale tip
      - How do I behead and reroot a stretched succulent?
      - Why is my succulent losing its compact shape?
      - stop cacti stretching over winter
      - Is this long side shoot on my succulent a flower or lack of light?
      - Why is my succulent growing tall?
      - How do I fix a leggy succulent?
      - Why is my cactus getting skinny?
      - etiolated succulent
      - My rose-shaped succulent has turned into a tower with gaps
      - My round cactus is growing a pointy, pale nose
      - Will the stump regrow after I cut the top off a stretched echeveria?
      - How many hours of sun keep succulents compact?
    metadata:
      topic: succulent_etiolation
  - id: houseplant-not-growing
    title: "A houseplant is not growing at all"
    content: |
      A healthy-looking houseplant that makes no new leaves is usually resting or short of light. A pause from
      November to February is normal, as is a break of 4-6 weeks after repotting. ZZ plants, snake plants and
      many cacti grow in only 1-2 spurts a year even with good care. If nothing happens by early summer, move
      the plant closer to the window and keep it at 18-27 °C. Next, lift the plant out of its pot and look for
      tightly circling roots, rot or the white wool of root mealybugs. Feed every 2-4 weeks from spring to
      early autumn if the soil is more than 2 months old. Allow 4-6 weeks for each change to show, and never
      try to force growth with a stronger dose.
    questions:
      - My plant looks healthy but isn't growing
      - no new leaves for months
      - Why is my ZZ plant doing nothing?
      - Is it normal for growth to stop from November to February?
      - How can I get my houseplant to start growing again?
      - Snake plant has stayed the same size all year
      - Why isn't my plant growing?
      - Why has my houseplant stopped growing?
      - Why are no new leaves coming?
      - houseplant not growing
      - It's alive but just sits there like it's plastic
      - It looks exactly like the day I bought it
      - How long does growth pause after repotting?
      - What should I check in the roots if a plant still won't grow by summer?
    metadata:
      topic: stunted_growth
  - id: stalled-vegetables
    title: "Young vegetable plants stay small and stall"
    content: |
      Young vegetables usually stall because of cold or wet soil, exhausted seed compost or cramped roots.
      Seed compost holds few nutrients, so pot on or begin feeding at an EC of 0.4-0.8 mS/cm once the first
      true leaves have opened. Plant out tomatoes only when nights stay above 10 °C, and cucumbers and peppers
      when the soil has reached 15 °C. Cover chilled plants with fleece and allow 2 weeks of warm weather for
      them to restart. Loosen compacted ground and keep weeds 20-30 cm away from each plant. Fresh wood chips
      dug into the bed tie up nitrogen and leave plants small and yellow. If one plant lags far behind its
      neighbours, dig it up and check the roots for grubs or swellings.
    questions:
      - My vegetable plants are staying tiny
      - Seedlings stopped growing after the first true leaves
      - Cucumbers haven't moved since I planted them out
      - Veg are small and yellow since I dug in wood chips
      - one plant in the row lags far behind the rest
      - Can cold soil stunt young peppers?
      - Why aren't my vegetables growing?
      - Why are my seedlings stunted?
      - How do I restart stalled vegetable plants?
      - stunted vegetables
      - My veggie starts have been the same size for a month
      - Everything in my garden bed is runty and just sits there
      - When does seed compost run out and stall seedlings?
      - Will fleece help chilled young vegetables grow again?
    metadata:
      topic: stunted_seedlings
  - id: small-leaves-and-lost-pattern
    title: "Small new leaves, no splits, fading variegation or lopsided growth"
    content: |
      New leaves that are smaller, plainer or greener than the old ones usually show that the plant needs more
      light. A monstera develops splits and holes only with maturity, often after 2-3 years, and in bright
      light. Place the plant within 1 m of an east- or west-facing window, and tie climbers to a pole to
      encourage larger leaves. Cut all-green shoots on a variegated plant back to the last patterned leaf,
      because they outgrow the rest. Give a leaning plant a quarter turn every 1-2 weeks, unless it is in bud.
      If the light is good and the leaves still shrink, check for a root-bound pot and feed every 2-4 weeks in
      summer. Existing leaves never gain splits, so judge by the next 2-3 leaves.
    questions:
      - Why does my monstera have no holes?
      - new leaves are smaller than the old ones
      - My variegated plant is turning plain green
      - It's growing lopsided, should I turn the pot?
      - How do I get bigger leaves on a climber?
      - Should I cut off reverted all-green shoots?
      - Why are the new leaves so small?
      - Why is the variegation fading?
      - How do I get split leaves?
      - variegation reverting
      - The pretty white markings are disappearing from my plant
      - My Swiss cheese plant only makes plain, solid leaves
      - Will existing monstera leaves develop splits later?
      - Does a moss pole give a climber larger leaves?
    metadata:
      topic: small_leaves
