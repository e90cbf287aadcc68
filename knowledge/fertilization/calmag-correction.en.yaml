---
title: Correcting calcium and magnesium (CalMag)
language: en
category: fertilization
tags: [CalMag, calcium, magnesium, Epsom salt, coco, soft water, blossom end rot]
expertise_level: [intermediate, expert]
applicable_phases: []
chunks:
  - id: when-calmag-is-needed
    title: When you need CalMag and when you do not
    content: |
      CalMag, a supplement of calcium and magnesium, is mainly needed with reverse osmosis water, rainwater,
      very soft tap water or coco coir. Many fertilisers assume that tap water supplies about 40-60 mg/l of
      calcium and 10-20 mg/l of magnesium. Look up both figures in your supplier's water report and read your
      fertiliser's label before adding anything. Hard water rarely needs more calcium, although it can be
      short of magnesium. Houseplants and vegetables in fresh, limed potting soil seldom need CalMag at all.
      If deficiency symptoms appear, check the pH first, aiming for 5.8-6.2 in coco and 6.0-7.0 in soil. A
      supplement cannot help roots that are waterlogged, cold or too acidic.
    questions:
      - Do I need CalMag?
      - Is CalMag necessary with hard tap water?
      - Should houseplants in potting soil get a calcium magnesium supplement?
      - What is cal-mag for?
      - Does my tap water have enough calcium and magnesium?
      - Should I check pH before reaching for CalMag?
      - When should I use CalMag?
      - What is CalMag?
      - Is CalMag worth buying?
      - CalMag necessary
      - Everyone online says add that calcium stuff, do I have to?
      - I water from a rain barrel, are minerals missing?
      - Can hard water still lack magnesium?
      - Where do I find my tap water's calcium level?
    metadata:
      topic: calmag

  - id: correcting-calcium
    title: "Calcium deficiency: spotted, twisted new growth and blossom end rot"
    content: |
      Calcium deficiency shows on the youngest growth as hooked, crinkled leaves with brown edges or spots,
      because plants cannot move calcium out of old leaves. Sunken black bottoms on tomatoes (blossom end rot)
      and tipburn in lettuce are calcium disorders too. Magnesium deficiency differs in starting on the older
      leaves. Calcium travels with the water stream, so uneven watering, high EC and muggy air are commoner
      causes than a true shortage. Water evenly, keep the air moving and hold VPD at 0.8-1.2 kPa during leafy
      growth. With soft water, add CalMag at the label dose, typically 0.5-1.5 ml per litre. Expect healthy new
      leaves in 7-14 days, while damaged leaves and fruit stay marked.
    questions:
      - How do I correct a calcium deficiency?
      - brown spots on twisted new growth, will CalMag help?
      - How long until it recovers after adding calcium?
      - Why does lack of calcium show only on young leaves?
      - Can high EC or uneven watering block calcium?
      - Is it calcium or magnesium that's missing?
      - What does calcium deficiency look like?
      - How do I give my plant calcium?
      - What causes a lack of calcium?
      - calcium deficiency
      - The newest leaves come out crumpled with brown edges
      - The inner leaves of my lettuce have burnt rims
      - Can muggy air cause calcium problems?
      - Do leaves damaged by calcium deficiency heal?
    metadata:
      topic: calcium_deficiency

  - id: correcting-magnesium
    title: Correcting magnesium deficiency with Epsom salt
    content: |
      Magnesium deficiency turns older leaves yellow between veins that stay green, often followed by rusty
      spots. Iron deficiency makes a similar pattern on the youngest leaves, and nitrogen deficiency yellows old
      leaves evenly. Correct the pH and cut back potassium-rich boosters first, because both can block
      magnesium. Then water once with 1 g of Epsom salt (magnesium sulphate) per litre, and repeat after 2 weeks
      if needed. In a hydroponic tank, use only 0.2-0.3 g per litre, which adds 20-30 mg/l of magnesium. For
      faster help, spray the leaves with 10 g per litre in the evening, avoiding flowers. The yellowing should
      stop spreading within 7-10 days. Epsom salt contains no calcium and does not cure blossom end rot.
    questions:
      - How much Epsom salt per litre?
      - Can I spray Epsom salts on the leaves?
      - magnesium sulphate dose for a hydroponic tank
      - How do I fix magnesium deficiency?
      - Does Epsom salt cure blossom end rot?
      - How fast does Epsom salt stop the yellowing?
      - How do I use Epsom salt on plants?
      - What helps with low magnesium?
      - How do I give plants magnesium?
      - Epsom salt dosage
      - The old leaves are yellow but the lines in them stay green
      - Can I use drugstore magnesium sulfate on my plants?
      - How do I tell magnesium from iron deficiency?
      - What should I correct before adding Epsom salt?
    metadata:
      topic: magnesium_deficiency

  - id: dosing-calmag
    title: How to dose CalMag
    content: |
      Dose CalMag by measurement, adding enough to bring reverse osmosis water or rainwater to an EC of
      0.3-0.4 mS/cm. Most products need about 0.5-1.5 ml per litre for that, but concentrations differ and the
      label takes priority. Stir CalMag into the water after any silicate and before the base fertiliser, and
      adjust the pH afterwards. Count the supplement as part of the total EC. A finished solution for fruiting
      crops should contain about 120-180 mg/l of calcium and 40-60 mg/l of magnesium, a ratio near 3:1. Many
      CalMag products also contain nitrate, so use a low-nitrogen version in late flower. Never combine CalMag
      concentrate directly with PK booster or Epsom salt.
    questions:
      - How much CalMag should I add per litre?
      - What EC should CalMag bring my RO water to?
      - Does CalMag count towards the total EC?
      - ideal calcium to magnesium ratio in the feed
      - Can I keep using CalMag in late flower?
      - cal-mag dosage for rainwater
      - How do I dose CalMag?
      - What's the right amount of CalMag?
      - How do I use CalMag?
      - CalMag dosage
      - How big a splash of the calcium stuff goes in my watering can?
      - How do I put minerals back into my RO water?
      - How many mg/l of calcium should a finished feed contain?
      - Does CalMag contain nitrogen?
    metadata:
      topic: calmag_dosing

  - id: buffering-coco
    title: Why coco needs extra calcium, and how to buffer it
    content: |
      Untreated coco coir binds calcium and magnesium and releases potassium and sodium in exchange, so young
      plants can starve despite correct feeding. Bagged coco sold as washed and buffered is ready to use, but
      cheap compressed bricks often are not. Rinse unbuffered coco until the runoff EC is close to that of
      your water. Soak it for 8-24 hours in CalMag solution at an EC of about 1.5-2.0 mS/cm, then drain it.
      Rinse once more with weak nutrient solution at pH 5.8-6.2 until the runoff is below 0.8 mS/cm before
      planting seedlings. Afterwards, use a fertiliser made for coco at every watering, and add CalMag only if
      your water is soft or symptoms appear.
    questions:
      - How do I buffer coco coir?
      - Do I need to rinse coco bricks before use?
      - Why does coco need extra calcium?
      - Is pre-buffered bagged coco ready to plant in?
      - how long to soak coir in CalMag
      - Seedlings are starving in cheap coco although I feed them
      - How do I prepare coco for planting?
      - Does coco coir need buffering?
      - What does buffered coco mean?
      - buffering coco
      - I bought a dry block of coconut fiber, can I just wet it and plant?
      - Is the coconut stuff stealing nutrients from my plants?
      - What runoff EC should coco have before planting seedlings?
      - Do I still need CalMag after buffering coco?
    metadata:
      topic: coco_buffering

  - id: too-much-calmag
    title: "Too much CalMag: nutrients that block each other"
    content: |
      Too much CalMag can cause new deficiencies, because calcium, magnesium and potassium compete for uptake
      at the roots. Suspect an overdose if leaves become very dark, older leaves scorch at the edges and the
      runoff EC climbs while you keep adding more. Stop the supplement and replace the reservoir, or rinse the
      pot with 2-3 times its volume of half-strength feed. Resume with a complete fertiliser alone and watch
      the new growth for 7-14 days. As a rough guide, keep potassium, calcium and magnesium near a ratio of
      4:3:1 in the solution. Do not treat every brown spot with CalMag, since mites, leaf fungi and a wrong pH
      produce similar marks.
    questions:
      - Can you give too much CalMag?
      - I overdosed cal-mag, how do I fix it?
      - Does excess calcium block potassium and magnesium?
      - The more CalMag I add, the worse it looks
      - right ratio of potassium, calcium and magnesium
      - dark leaves and scorched edges since adding the calcium supplement
      - What does CalMag overdose look like?
      - Can CalMag harm plants?
      - Did I add too much calcium?
      - CalMag excess
      - I went heavy on the calcium stuff and my plant looks worse
      - Can one mineral crowd out the others?
      - How much do I rinse a pot after too much CalMag?
      - Should I treat every brown spot with CalMag?
    metadata:
      topic: nutrient_antagonism
