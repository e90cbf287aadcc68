---
title: "Yellow leaves"
language: en
category: diagnostics
tags: [yellow leaves, chlorosis, lower leaves, overwatering, houseplants]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: yellow-lower-leaves
    title: "Lower leaves turning yellow: the likely causes in order"
    content: |
      Yellow lower leaves are most often caused by overwatering, followed by nitrogen deficiency, natural
      ageing, too little light, drought and a wrong pH. Feel the soil 3-5 cm deep first, and stop watering if
      it is wet and the yellow leaves are soft. If the moisture is right and the leaves fade evenly from the
      bottom up, suspect nitrogen deficiency and give a complete fertiliser at the label dose. Losing 1-2 old
      leaves a month is normal while new growth is healthy, and so is slow yellowing from below late in
      flowering. Yellowing between green veins on lower leaves points to magnesium deficiency. If a well-fed
      plant turns yellow, check for a pH of 6.0-7.0 in soil or 5.5-6.5 in houseplant mix and hydroponics.
      Change one thing at a time and watch for 10-14 days.
    questions:
      - Why are the bottom leaves turning yellow?
      - My plant has yellow leaves, what's wrong?
      - most common causes of yellowing
      - What should I check first when lower leaves go yellow?
      - It's yellowing from below and I don't know why
      - Are yellow lower leaves from water, feed or pH?
      - Why are my plant's leaves yellow?
      - What causes yellow lower leaves?
      - How do I fix yellowing leaves?
      - yellow leaves
      - My plant is losing its green from the ground up
      - The foliage nearest the dirt keeps going the color of a banana
      - How long do I wait to see if a fix for yellow leaves worked?
      - Which pH should I check for when a well-fed plant yellows?
    metadata:
      topic: yellow_leaves
  - id: yellow-from-overwatering
    title: "Soft yellow leaves and wet soil: overwatering"
    content: |
      Several leaves turning yellow and soft at once over wet soil mean that the plant has had too much water.
      Waterlogged soil holds no air, so the roots suffocate and stop supplying the leaves. A heavy pot, a
      musty smell and small black flies support the diagnosis of overwatering, whereas a thirsty plant has a
      light pot and crisp leaves. Empty the saucer or cover pot and check that the drainage hole is open.
      Water again only when the top 3-5 cm of soil are dry, and pour away the surplus after 15 minutes. Do not
      fertilise an overwatered plant, because salts stress the damaged roots further. If the soil is still wet
      after 10 days, lift the plant out, cut off brown, mushy roots and repot into an airy mix.
    questions:
      - Several leaves went yellow and soft at once
      - yellow leaves and wet soil
      - Can too much water turn leaves yellow?
      - It's yellowing and the pot is heavy and musty
      - Should I fertilise a yellow plant in soggy soil?
      - how to stop yellowing caused by overwatering
      - Is overwatering making my leaves yellow?
      - Why are the leaves yellow and mushy?
      - My plant is yellowing in damp soil
      - yellow leaves overwatering
      - The dirt is swampy and a bunch of leaves went pale and squishy
      - I water every day and it just gets yellower
      - How dry should the soil get before I water a plant that yellowed from wetness?
      - My yellowing plant is still wet after ten days, should I repot?
    metadata:
      topic: overwatering
  - id: yellow-from-drought
    title: "Yellow, crisp leaves and dry soil: thirst or a crowded pot"
    content: |
      A plant that dries out repeatedly gives up its older leaves, which turn yellow, then brown and papery.
      The pot feels light, the soil shrinks from the rim and water runs straight through without soaking in.
      Overwatered leaves, by contrast, are soft and the pot is heavy. Stand a dried-out pot in lukewarm water
      for 20-30 minutes, then let it drain well. From then on, check the soil every 2-3 days in summer and
      water thoroughly when the top 2-3 cm are dry. A houseplant that needs water almost daily and has roots
      circling the pot is root-bound and short of nutrients as well. Move a root-bound plant into fresh mix in
      a pot 2-4 cm wider, preferably in spring.
    questions:
      - Leaves turn yellow, then brown and papery
      - Can underwatering cause yellow leaves?
      - crisp yellow leaves and bone-dry soil
      - It needs water every day and the old leaves are yellowing
      - Older leaves go yellow each time the pot dries out
      - Could a crowded pot be making it yellow?
      - Are the leaves yellow from thirst?
      - Why are the leaves yellow and dry?
      - Does drying out make plants yellow?
      - yellow leaves underwatering
      - I often skip watering and the old leaves turn to straw
      - The dirt has pulled away from the sides and the foliage is pale and crackly
      - How do yellow leaves from drought differ from overwatered ones?
      - How often should I check a plant that yellowed from dryness?
    metadata:
      topic: underwatering
  - id: natural-leaf-ageing
    title: "A single old yellow leaf: normal ageing, and when to cut it off"
    content: |
      An occasional yellow leaf at the bottom of an otherwise healthy plant is normal ageing, known as
      senescence. The plant withdraws nutrients from its oldest leaves and reuses them, which is how dragon
      trees, yuccas and palms develop bare trunks. Losing 1-2 old leaves a month is no worry on a leafy
      houseplant that keeps making new leaves of normal size. Look for another cause if several leaves turn
      yellow within 1 week or young leaves are affected. A fully yellow leaf will not turn green again, so cut
      it off at the base with clean scissors. Remove spotted or mouldy leaves at once, but let the foliage of
      tulips and daffodils die back for 6 weeks after flowering to feed the bulb.
    questions:
      - Just one old leaf has gone yellow, should I worry?
      - Should I cut off yellow leaves?
      - Will a yellow leaf turn green again?
      - How many leaves is it normal to lose a month?
      - My yucca sheds its lowest leaves and the trunk is getting bare
      - What is leaf senescence?
      - Is one yellow leaf normal?
      - Do old leaves die off naturally?
      - When do I remove a yellowed leaf?
      - leaf aging
      - Now and then a bottom leaf gives up but the rest looks great
      - Can I just pull off the tired old leaf on my healthy plant?
      - How many yellow leaves in a week are a warning sign?
      - Should I leave yellowing tulip foliage on after flowering?
    metadata:
      topic: natural_senescence
  - id: yellow-from-light-or-cold
    title: "Yellow leaves in winter or in a dark corner"
    content: |
      Plants in too little light turn their shaded inner and lower leaves yellow and shed them, most often
      between November and February. Long, thin shoots leaning towards the window point to lack of light
      rather than hunger. Move the plant to within 1 m of a bright window, or run a grow light for 10-12 hours
      a day. Water less often in the dark months and do not try to cure winter yellowing with fertiliser. Cold
      draughts and icy windowsills also turn leaves yellow, so keep tropical houseplants at 18-27 °C and never
      below 15 °C. Too much sun looks different from too little, because it bleaches the uppermost leaves on
      the side facing the glass.
    questions:
      - Leaves go yellow every winter
      - My plant in a dark corner is yellowing
      - Can a cold draught turn leaves yellow?
      - shaded inner leaves turning yellow and dropping
      - Will fertiliser fix winter yellowing?
      - Does lack of light cause yellow leaves?
      - Why do houseplants yellow in winter?
      - Is my plant yellow from low light?
      - Can cold make leaves go yellow?
      - winter yellowing
      - Since the days got short it's been losing its green
      - The side facing away from the window is going pale and dropping
      - Should I water less when leaves yellow in the dark months?
      - How do yellow leaves from shade differ from too much sun?
    metadata:
      topic: light_deficiency
  - id: yellow-new-leaves
    title: "New leaves at the top are yellow or pale"
    content: |
      Yellow young leaves above green old ones usually mean that the roots cannot take up iron, because the pH
      is too high or the soil is cold and wet. Iron deficiency leaves a sharp net of green veins, manganese
      deficiency adds small brown specks, and sulphur deficiency pales the whole young leaf evenly. Fresh
      leaves of many houseplants are naturally light green and darken within 2-3 weeks. Bleaching only
      directly beneath a lamp is light stress, so raise the lamp by 10-20 cm. For lasting yellowing at the
      top, check the roots and bring the pH of houseplant mix or nutrient solution to 5.5-6.5. Use rainwater
      in place of hard tap water and give a complete fertiliser with trace elements at the label dose.
    questions:
      - The new leaves at the top are yellow
      - pale new growth while old leaves stay green
      - Is it normal for fresh leaves to be light green?
      - Iron, manganese or sulphur deficiency, how do I tell?
      - Why is only the youngest growth yellowing?
      - young leaves evenly pale all over
      - Why is new growth yellow?
      - Why are the top leaves so pale?
      - How do I fix yellow young leaves?
      - yellow new growth
      - The baby leaves come in lime-colored and stay that way
      - My plant is blond on top and green below
      - How long do fresh leaves take to darken?
      - Can cold, wet soil turn the youngest leaves yellow?
    metadata:
      topic: chlorosis_young_leaves
  - id: yellow-speckles-and-patches
    title: "Yellow speckles, spots or mottling: pests and disease"
    content: |
      Irregular yellow speckles or patches point to pests or disease, because nutrient shortages usually mark
      both halves of a leaf alike. Countless pale pinpricks with fine webbing mean spider mites, and silvery
      streaks with black dots mean thrips. Yellow spots on sticky leaves suggest scale insects, aphids or
      whitefly. A brown spot inside a yellow halo is typically fungal or bacterial, while a yellow-green
      mosaic on distorted young leaves may be a virus. Inspect the undersides of mottled leaves with a 10x
      magnifier before you feed or spray. Keep the plant at least 1 m from others, shower off any pests and
      remove leaves with spreading spots. Check the isolated plant again every 3-4 days.
    questions:
      - yellow spots on the leaves
      - Why are the leaves mottled and blotchy?
      - Are irregular yellow patches a pest or a deficiency?
      - My plant has yellow speckles, should I isolate it?
      - yellow flecks on sticky leaves
      - What does a brown spot with a yellow halo mean?
      - What causes yellow spots on leaves?
      - Why are the leaves speckled yellow?
      - What do yellow blotches mean?
      - yellow leaf mottling
      - The foliage looks splattered with mustard
      - My plant has random pale freckles all over
      - Should I look under yellow-spotted leaves before fertilizing?
      - How far from other plants should I keep one with yellow speckles?
    metadata:
      topic: leaf_mottling
