---
title: Planning the garden year
language: en
category: outdoor
tags: [sowing calendar, last frost, hardening off, succession sowing, autumn]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: last-frost-date
    title: "When to plant out: the last frost date"
    content: |
      Frost-tender plants such as tomatoes, peppers, cucumbers, courgettes and dahlias go outside only after
      the last spring frost. In lowland Central Europe the last frost is usually over by 15 May, the end of
      the days known as the Ice Saints. Mild river valleys and cities are about 2 weeks earlier, while hills
      and hollows are about 2 weeks later. Check the forecast for the next 7 days and plant out when nights
      stay above 10 °C. Hardy young plants such as lettuce, kohlrabi and onions can go into the bed from late
      March under fleece. Note your own first and last frost each year, and count all sowing dates from those
      days.
    questions:
      - When is it safe to plant tomatoes outside?
      - When is the last frost usually over?
      - What are the Ice Saints?
      - How warm must nights be before planting out?
      - Which young plants can go in the bed in late March?
      - I live in the hills, should I plant out later?
      - When can I plant out?
      - When is the risk of frost over?
      - Is it too early to plant outside?
      - last frost date
      - It's warm in April, can my veggie starts go in the yard already?
      - Why does everyone say to wait until mid-May to plant?
      - Can city gardeners plant out earlier?
      - When can dahlias and courgettes go outdoors?
    metadata:
      topic: last_frost_date
  - id: sowing-indoors
    title: When to start seeds indoors
    content: |
      Count back from planting-out day to time indoor sowing, because seedlings started too early grow long,
      pale and weak. Sow peppers, chillies and aubergines 10-12 weeks before planting out, which means late
      February for a mid-May planting. Sow tomatoes 6-8 weeks ahead, in the second half of March. Start
      cucumbers, courgettes and pumpkins only 3-4 weeks ahead, in individual pots. Keep these warmth-loving
      seeds at 22-26 °C (peppers and chillies at 25-28 °C) until they sprout, then move the seedlings to a very
      bright place at 18-20 °C. Give sowings made before March a grow lamp for 14-16 hours a day. Do not start
      carrots or parsnips indoors, since transplanting makes their roots fork.
    questions:
      - When should I start tomato seeds indoors?
      - Is January too early to sow on the windowsill?
      - how many weeks before planting out to sow chillies
      - When do I start pumpkins and cucumbers inside?
      - Can I start carrots or parsnips indoors?
      - indoor seed starting calendar
      - When do I start seeds indoors?
      - Which month do I sow peppers inside?
      - How early should I raise seedlings?
      - seed starting schedule
      - I'm itching to get my veggies going in the house, is it time?
      - I want a head start on spring with little pots by the window
      - Do sowings before March need a grow lamp?
      - How many weeks ahead do I sow aubergines?
    metadata:
      topic: indoor_sowing_dates
  - id: hardening-off
    title: Hardening off seedlings before they move outside
    content: |
      Harden off indoor-raised seedlings for 7-14 days, so that their soft leaves get used to sun, wind and
      cool air. Start on a mild day above 12 °C with 1-2 hours in sheltered shade. Add 1-2 hours outdoors each
      day, and allow morning sun from day 4. Bring tomatoes, peppers and cucumbers in whenever the night will
      fall below 10 °C. Check the small pots daily, because wind dries them quickly. White or beige papery
      patches on the upper leaves after the move are sunburn, whereas dark, glassy, limp leaves point to
      frost. Put sunburnt seedlings back in the shade for 3 days; the patches remain, but new leaves grow
      healthy.
    questions:
      - How do I harden off seedlings?
      - How do I get young plants used to being outside?
      - seedlings got white papery patches after a day outdoors
      - How many hours outside on the first day?
      - Should I bring my seedlings back in at night?
      - Can seedlings go straight from the windowsill into the garden?
      - What is hardening off?
      - How long should I harden off plants?
      - How do I move seedlings outdoors safely?
      - hardening off
      - My baby plants have only ever lived inside, how do I toughen them up?
      - Do my starts need practice time on the porch first?
      - From which day can hardening seedlings have sun?
      - What do I do with sunburnt seedlings?
    metadata:
      topic: hardening_off
  - id: spring-direct-sowing
    title: What to sow outdoors in March, April and May
    content: |
      Soil temperature decides when seeds can be sown straight into the bed, more reliably than the calendar
      does. Measure in the morning at a depth of 5 cm. From 5 °C, usually in March, sow broad beans, peas,
      spinach and radishes. From 8 °C, usually in April, sow carrots, beetroot and chard, and plant potatoes.
      Wait for 12-15 °C, around mid-May, before sowing French beans, sweetcorn and squash, whose seeds rot in
      cold, wet ground. Work the bed only when the soil crumbles and no longer sticks to your boots. Cover
      seeds about 2-3 times as deep as they are thick, and keep the row moist until seedlings show.
    questions:
      - What can I sow outside in March?
      - How warm must the ground be for direct sowing?
      - which vegetables to sow in the bed in April
      - When can sweetcorn and squash seeds go straight in the ground?
      - Is the bed still too wet to work in spring?
      - how to measure soil temperature before sowing
      - What can I sow in spring?
      - When can I sow seeds outdoors?
      - What do I direct sow in May?
      - spring direct sowing
      - The snow just melted, can any seeds go in the yard yet?
      - Which veggies can I put straight in the dirt without starting them inside?
      - At what soil temperature can carrots and beetroot be sown?
      - Why do bean seeds rot in early spring ground?
    metadata:
      topic: direct_sowing
  - id: summer-succession
    title: "Succession sowing: what to sow from June to September"
    content: |
      Small repeat sowings, called succession sowing, give a steady harvest and keep beds full into autumn.
      Sow a short row of lettuce or radishes every 2-3 weeks. In June, sow beetroot and carrots for storage
      and plant leeks. Until about 10 July, sow dwarf beans, and plant kale and endive by the end of that
      month. In August and early September, sow lamb's lettuce, spinach, rocket and Asian greens. To see
      whether a late crop will still make it, add 14 days to the growing time on the packet and count back
      from your first autumn frost. Water the seed furrow before sowing in summer, and shade the row until the
      seeds sprout.
    questions:
      - What can I still sow in July or August?
      - What is succession sowing?
      - How do I get a steady supply of lettuce and radishes?
      - Is it too late to sow for an autumn harvest?
      - vegetables to fill empty beds in late summer
      - How do I get seeds up in dry summer ground?
      - What can I sow in summer?
      - What can I still plant in September?
      - Which vegetables do I sow in June?
      - succession sowing
      - I want salad every week, not all at once
      - Summer's half over, can I still start veggies for fall?
      - What is the last date for sowing dwarf beans?
      - When do I plant kale and endive?
    metadata:
      topic: succession_sowing
  - id: autumn-and-winter-jobs
    title: "Autumn and winter jobs: getting the garden ready for winter"
    content: |
      Autumn is the time to harvest tender crops, plant for next year and cover bare soil. Pick tomatoes,
      courgettes and pumpkins before the first frost, often in October. Plant garlic 5 cm deep in October, and
      set tulip and daffodil bulbs about 3 times as deep as they are tall. Lift dahlia tubers once frost has
      blackened the leaves, and store them dark at 5-8 °C. Cover empty beds with 5 cm of fallen leaves, and
      drain outdoor taps, hoses and water butts. Leave kale, leeks and lamb's lettuce in the ground, and let
      perennial stems stand until spring as shelter for insects. Use January to draw the bed plan and order
      seeds.
    questions:
      - How do I get the garden ready for winter?
      - When do I plant garlic?
      - How deep do tulip and daffodil bulbs go?
      - garden jobs for October
      - Which vegetables can stay in the ground over winter?
      - Should I cut perennials down in autumn or leave them?
      - What garden jobs are due in autumn?
      - How do I winterize my garden?
      - What should I plant in the fall?
      - fall garden checklist
      - The season's over, how do I put my yard to bed?
      - What needs doing outside before it gets cold?
      - Do I need to drain hoses and water butts before winter?
      - What can a gardener do in January?
    metadata:
      topic: autumn_garden_tasks
