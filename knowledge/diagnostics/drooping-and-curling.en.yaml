---
title: "Drooping, wilting and curling leaves"
language: en
category: diagnostics
tags: [drooping, wilting, limp leaves, leaf curl, heat stress, transplant shock]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: drooping-dry-soil
    title: "Limp, drooping leaves and dry soil: the plant is thirsty"
    content: |
      A drooping plant in a light pot with dry soil is thirsty and usually recovers within 24 hours of a good
      soak. Always feel the soil 3-5 cm deep first, because overwatered plants hang their leaves in the same
      way. Very dry potting mix repels water, so a normal watering runs down the sides and misses the roots.
      Stand the pot in lukewarm water for 20-30 minutes, until no more bubbles rise, and let it drain. Keep
      the wilted plant out of the sun for a day and give no fertiliser until it is firm again. Peace lilies,
      fittonias and basil collapse dramatically and revive quickly, but each wilting costs roots and leaves.
      Check thirsty plants every 2-3 days, and balcony pots daily in summer.
    questions:
      - My plant is limp and the soil is dry
      - Peace lily has completely collapsed, the pot feels light
      - How fast does a thirsty plant perk up?
      - droopy leaves after missing a watering
      - My fittonia fainted, what do I do?
      - Should I feed it or just soak it when it's wilted and dry?
      - Why is my plant drooping?
      - Is my wilted plant thirsty?
      - How do I perk up limp leaves?
      - wilting dry soil
      - It's all floppy and the dirt is like dust
      - My basil keeled over and the pot weighs nothing
      - Should I keep a wilted plant out of the sun after soaking it?
      - Does it harm a plant to wilt from thirst again and again?
    metadata:
      topic: underwatering
  - id: drooping-wet-soil
    title: "Drooping although the soil is wet: do not water again"
    content: |
      A plant that droops in wet soil has roots that are short of oxygen or already rotting, and more water
      makes it worse. Overwatered leaves hang heavy and soft and often turn yellow, while thirsty leaves feel
      thin and dry. Pour away standing water, take the plant out of its cover pot and set the root ball on
      newspaper for 12-24 hours. If the roots are pale and firm, return the plant to a bright place at 18-24
      °C and wait until the top 3-5 cm are dry before watering. If the roots are brown and mushy, cut them
      back and repot into fresh, airy mix. Sudden drooping in moist soil just after feeding points to too much
      fertiliser, which needs rinsing out instead.
    questions:
      - It's drooping even though the soil is wet
      - I watered it and it's still wilting, should I add more?
      - leaves hanging heavy and soft in damp compost
      - Why does watering make my droopy plant worse?
      - floppy plant sitting in a soggy pot
      - Suddenly went limp in moist soil, what should I check?
      - Why is it wilting despite watering?
      - My plant droops in moist soil
      - What helps limp leaves in wet soil?
      - wilting wet soil
      - The dirt is muddy but the plant looks like it's dying of thirst
      - I keep giving it drinks and it just sags more
      - My wet, drooping plant has firm pale roots, what next?
      - Can fertilizer make a plant suddenly droop in damp soil?
    metadata:
      topic: overwatering
  - id: midday-wilting
    title: "Wilting in the midday heat"
    content: |
      Plants that wilt on a hot afternoon and stand up again by evening are under heat stress and do not
      necessarily need water. Above about 30 °C, the large leaves of courgettes, pumpkins and hydrangeas lose
      water faster than even moist soil can supply it. Check the soil 5-10 cm deep and water only if it is dry
      there. A plant that is still limp early the next morning is truly short of water or has damaged roots.
      In hot spells, water beds in the morning with 15-20 litres per m² and cover the soil with 5 cm of mulch.
      Shade sensitive plants and black pots from noon onwards, and open greenhouses early. Postpone feeding,
      spraying and transplanting until the heat has passed.
    questions:
      - It wilts every afternoon but is fine by evening
      - Courgette leaves flop in the hot sun
      - Should I water when my hydrangea droops at noon?
      - how to help garden plants through a heatwave
      - pumpkin wilting in the heat despite moist soil
      - Still limp the morning after a hot day, is that bad?
      - Why do plants wilt at midday?
      - Is afternoon wilting normal?
      - Do heat-wilted plants need water?
      - afternoon wilt
      - My zucchini looks dead at lunchtime and fine after dinner
      - Everything in the yard sags on scorching days and bounces back overnight
      - How deep do I check the soil when plants flop in the heat?
      - Should I hold off fertilizing plants that droop in a hot spell?
    metadata:
      topic: heat_stress
  - id: transplant-shock
    title: "Drooping after repotting or planting out"
    content: |
      Drooping for 3-7 days after repotting or planting out is transplant shock, caused by the loss of fine
      roots. Water once thoroughly to settle the soil, then again only when the old root ball begins to dry.
      Check the old root ball itself, because it can be dry while the new soil around it is still wet. Keep a
      repotted houseplant at 18-24 °C in bright light without direct sun, and shade outdoor transplants for 3-5
      days. Give no fertiliser for 6-8 weeks and resist repotting again. If the plant is still limp after 2
      weeks, look for rot, an oversized pot or a stem buried too deeply. Harden off seedlings for 7-14 days
      before planting out to lessen the shock.
    questions:
      - My plant is drooping after I repotted it
      - How long does transplant shock last?
      - seedlings flopped after planting out
      - It looks sad in its new pot, what should I do?
      - Still limp two weeks after repotting
      - How do I care for wilting transplants?
      - Why is it wilting after repotting?
      - What helps with transplant shock?
      - Is drooping after transplanting normal?
      - transplant shock
      - I gave it a bigger planter and now it's sulking
      - The starts I put in the ground yesterday are lying flat
      - Should I fertilize a plant that droops after repotting?
      - Can the old root ball be dry while the new soil is wet?
    metadata:
      topic: transplant_shock
  - id: leaves-curling-up
    title: "Leaves curling upwards or rolling inwards"
    content: |
      Leaves curl upwards or roll inwards to save water when the plant is too hot, too dry or too close to a
      lamp. Cupped, taco-shaped leaves only at the top point to heat and strong light, whereas rolling all
      over the plant points to dry soil or dry air. Water if the top 2-3 cm of soil are dry, and bring the
      temperature at leaf level below 28 °C. Raise a grow light by 10-20 cm and turn fans so that they do not
      blow straight at the leaves. Aim for 50-60 % humidity for tropical foliage plants. Calatheas and prayer
      plants fold their leaves upwards every evening, which is normal. Unroll a curled leaf and check inside
      for aphids or a caterpillar.
    questions:
      - Why are the leaves curling upwards?
      - taco-shaped leaves at the top
      - The leaves are rolling inwards all over the plant
      - My prayer plant folds up its leaves every evening
      - how to fix cupped leaves
      - Can heat or dry air make leaves roll up?
      - Why are my plant's leaves curling?
      - What makes leaves roll inward?
      - How do I stop leaves cupping up?
      - leaves curling up
      - The leaves are shaped like little canoes
      - The foliage is wrapping itself into tubes
      - Can a fan blowing on leaves make them curl up?
      - Could a bug be hiding inside a rolled-up leaf?
    metadata:
      topic: leaf_curl_up
  - id: leaves-curling-down
    title: "Leaves curling downwards or clawing"
    content: |
      Leaves that curl downwards usually signal too much water, too much nitrogen or cold roots. With
      overwatering, the whole leaf arches down from the stalk and feels swollen while the soil stays wet. With
      excess nitrogen, the foliage is very dark green and only the tips hook down like claws. Let the top 3-5
      cm of wet soil dry and keep the pot at 18-22 °C. For clawed, dark leaves, pause feeding in soil for 4
      weeks, or lower the EC of a nutrient solution by 0.3-0.5 mS/cm. Many plants lower their leaves at night,
      so judge them a few hours after the light comes on. Old leaves often stay bent, and flat new growth is
      the sign that the correction has worked.
    questions:
      - Why are the leaves curling downwards?
      - leaf tips hooking down like claws
      - Whole leaves arch down and feel swollen
      - Is it normal that it lowers its leaves at night?
      - Will leaves that curled under flatten out again?
      - Is the clawing from too much water or too much nitrogen?
      - What makes leaves curl under?
      - How do I fix clawing leaves?
      - My plant's leaves are bending down
      - leaf clawing
      - The leaves look like an eagle's talons
      - Each leaf is domed like an umbrella and feels puffy
      - Can cold roots make leaves curl downward?
      - How much should I lower the EC for clawed leaves?
    metadata:
      topic: leaf_curl_down
  - id: distorted-new-growth
    title: "Crinkled, twisted or deformed new leaves"
    content: |
      Crinkled or twisted new leaves are most often the work of sap-sucking pests feeding in the shoot tip.
      Look for aphids and thrips with a 10x magnifier, and suspect broad mites, only 0.2 mm long, if the tips
      are hard, glossy and bronzed. Cut off infested tips and treat the plant 3 times at intervals of 5-7 days
      with a product labelled for the pest. Hooked young leaves with brown edges suggest calcium deficiency,
      and a yellow mosaic suggests a virus. Cupped, fern-like growth on tomatoes and beans can come from
      weedkiller residues in manure or lawn clippings. Test suspect compost by growing beans in it for 3 weeks
      beside a pot of clean mix, and keep it off your beds if they distort.
    questions:
      - New leaves are coming out twisted and crinkled
      - What causes deformed growth at the shoot tips?
      - My beans have cupped, fern-like leaves since I added manure
      - How do I test compost for weedkiller residue?
      - misshapen young leaves
      - The newest growth looks crumpled, is it a pest?
      - Why are the new leaves deformed?
      - What makes young leaves crinkle?
      - How do I fix twisted new growth?
      - distorted new growth
      - The baby leaves come out all gnarled and wonky
      - Fresh shoots look like scrunched-up paper
      - Can lawn clippings with weed killer deform my plants?
      - Should I cut off crippled shoot tips?
    metadata:
      topic: distorted_growth
