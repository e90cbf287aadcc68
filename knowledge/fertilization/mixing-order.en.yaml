---
title: Mixing a nutrient solution in the right order
language: en
category: fertilization
tags: [mixing order, nutrient solution, silicate, CalMag, pH down, precipitation, safety]
expertise_level: [beginner, intermediate, expert]
applicable_phases: []
chunks:
  - id: the-mixing-order
    title: The order in which fertilisers go into the water
    content: |
      Mix a nutrient solution in this order: water, silicate, CalMag, base A, base B, additives and PK, and pH
      adjustment last. Only living products such as beneficial bacteria go in after the pH has been set. Start
      with nearly the full amount of water at 18-22 °C and note its EC. Add one product at a time and stir for
      1-2 minutes before the next. Skip any product you do not use, without changing the order of the rest.
      Top up to the final volume and check the EC before you correct the pH. Never pour concentrates together,
      because they react and lose nutrients. If the manufacturer's label gives a different order, follow the
      label.
    questions:
      - In what order do I mix nutrients?
      - Does CalMag go in before or after the base fertiliser?
      - how to make up a nutrient solution step by step
      - How long should I stir between products?
      - Which bottle goes into the water first?
      - The label gives a different mixing sequence, which do I follow?
      - How do I mix nutrient solution?
      - What's the correct nutrient mixing sequence?
      - Which nutrient do I add first?
      - nutrient mixing order
      - I have five bottles of plant food, does it matter what goes in when?
      - Can I just dump all my fertilizers in the bucket at once?
      - How warm should the water be for mixing nutrients?
      - Does the order change if I skip a product?
    metadata:
      topic: mixing_order

  - id: keeping-a-and-b-apart
    title: Why parts A and B must never meet undiluted
    content: |
      Two-part fertilisers come in separate bottles because concentrated calcium reacts with phosphate and
      sulphate to form solids that plants cannot absorb. Part A usually holds the calcium, and part B the
      phosphate and sulphate. Stir part A completely into the water before adding part B, and use both in the
      ratio on the label, usually 1:1. Keep a separate syringe or measuring cup for each bottle, and never
      pour leftovers back. Calculate each dose from the water volume, so 2 ml per litre in 10 litres means
      20 ml of A and 20 ml of B. Dissolve powders separately in warm water first. Treat CalMag like part A and
      keep it apart from concentrated PK booster and Epsom salt.
    questions:
      - Why does fertiliser come in A and B bottles?
      - Can I mix part A and part B together before diluting?
      - Can I use the same syringe for both bottles?
      - How much A and B for 10 litres?
      - Do I need equal amounts of two-part nutrients?
      - What happens when concentrated calcium meets phosphate?
      - How do I use A and B nutrients?
      - Why keep parts A and B separate?
      - Can I premix two-part fertilizer?
      - A+B fertilizer
      - My plant food came as twin bottles, can I combine them into one?
      - Can I measure both halves of my fertilizer in the same cup?
      - Can I pour leftover concentrate back into the bottle?
      - How do I dissolve powdered two-part nutrients?
    metadata:
      topic: nutrient_precipitation

  - id: silicate-first-microbes-last
    title: "Additives: silicate first, living products last"
    content: |
      Potassium silicate goes into plain water first, because it is strongly alkaline and forms flakes or gel
      when it meets concentrated nutrients. Stir the silicate well and wait 10-15 minutes before adding
      CalMag. If silicate has pushed the water above pH 8, follow the label, which may ask for a first pH
      correction at that point. Add PK boosters, seaweed and humic acids after the base fertiliser, and count
      them towards the total EC. Add bacteria and other living products only once the pH is set, since
      concentrated acid kills them. Never combine living products with hydrogen peroxide or chlorine. Keep
      molasses and thick organic feeds out of drippers and recirculating tanks, where they form slime.
    questions:
      - Why does silica have to go in first?
      - When do I add beneficial bacteria to the feed?
      - Can I use hydrogen peroxide together with microbes?
      - Is molasses OK in a drip system?
      - Potassium silicate pushed my pH above 8
      - when to add seaweed, humic acid and PK booster
      - When do I add silica?
      - When do additives go into the feed?
      - When should I mix in microbes?
      - silicate mixing
      - Will the acid kill the good bugs I put in my plant water?
      - Can I put sugary syrup in my hydro tank?
      - How long do I wait after stirring in silicate?
      - Do seaweed and humic acids count towards EC?
    metadata:
      topic: nutrient_additives

  - id: adjusting-ph-last
    title: Adjusting the pH after the fertiliser
    content: |
      Adjust the pH only after all fertilisers are mixed in, because each of them shifts it. Aim for pH
      5.5-6.5 in hydroponics, 5.8-6.2 in coco and 6.0-7.0 for most crops in soil. Let the solution stand for
      5-10 minutes, then measure with a calibrated meter. Add pH down or pH up a few drops at a time, diluted
      in a cup of water, then stir and measure again. Soft water needs very little acid, and the pH of hard
      water can fall suddenly once its buffer is used up. If you overshoot badly, dilute with fresh solution
      instead of alternating acid and alkali. Vinegar and lemon juice hold the pH only briefly and feed
      bacteria in a tank.
    questions:
      - Do I adjust pH before or after adding nutrients?
      - What pH should my feed be?
      - How much pH down should I add at a time?
      - How long do I wait after mixing to measure pH?
      - I overshot, can I just add pH up to fix it?
      - pH barely moved then suddenly crashed while adding acid
      - How do I adjust nutrient solution pH?
      - When do I correct the pH?
      - How do I use pH down?
      - adjusting pH
      - My plant water isn't acidic enough after I add the food
      - Can I use something from the pantry to make the feed more sour?
      - Do vinegar or lemon juice hold the pH?
      - Does soft water need less pH down?
    metadata:
      topic: ph_adjustment

  - id: handling-acids-safely
    title: Handling pH down, pH up and concentrates safely
    content: |
      The acids in pH down and the alkali in pH up are corrosive and can cause blindness, so wear goggles and
      chemical-resistant gloves. Always add acid to water, never water to acid, and work in a ventilated
      place. Never mix pH down with pH up, and never let acid meet bleach or chlorine cleaner, which releases
      toxic chlorine gas. Rinse splashes from skin or eyes with running water for at least 15 minutes, and get
      medical help at once for any eye contact. If a concentrate is swallowed, rinse the mouth, do not induce
      vomiting and call a poison centre or the emergency services (112 in Europe). Lock all products away from
      children and pets in their original bottles.
    questions:
      - Is pH down dangerous?
      - I splashed pH up in my eye
      - Do I add acid to water or water to acid?
      - My child swallowed nutrient concentrate
      - Do I need gloves and goggles for pH adjusters?
      - What happens if pH down mixes with bleach?
      - How do I handle pH down safely?
      - What if pH adjuster touches my skin?
      - Is pH up corrosive?
      - pH down safety
      - I spilled the acid for my plant water on my hand and it stings
      - Can the drops for fixing my hydro water hurt me?
      - How long should I rinse after an acid splash?
      - Can I mix pH up and pH down together?
    metadata:
      topic: chemical_safety

  - id: cloudy-solution-and-storage
    title: Cloudy solution, flakes and how long a mix keeps
    content: |
      A nutrient solution that turns milky or drops white flakes during mixing has precipitated, usually as
      calcium phosphate or gypsum. Common causes are concentrates meeting, too little water, late addition of
      silicate or a pH above 7. Discard the batch, rinse the container and mix afresh, because stirring does
      not bring the lost nutrients back reliably. Cloudiness that develops over days with slime or a bad smell
      comes from microbes and calls for a cleaned tank. An even brown tint from humic acids or seaweed is
      harmless. Keep mineral solution covered, dark and cool for up to 7 days, rechecking EC and pH before
      use. Use organic mixes within 24 hours, and store concentrates dark and frost-free.
    questions:
      - My nutrient solution turned milky
      - white flakes at the bottom after mixing fertiliser
      - How long does mixed feed keep?
      - Can I still use a batch that has precipitated?
      - The mix went slimy and smelly after a few days
      - how to store fertiliser concentrates and leftover solution
      - Why is my nutrient solution cloudy?
      - Can I store mixed fertilizer?
      - Why are there flakes in my feed?
      - nutrient precipitation
      - My plant water looks like a snow globe
      - Is last week's leftover plant food in the watering can still good?
      - Is a brown tint from seaweed or humic acid harmful?
      - How soon must an organic mix be used?
    metadata:
      topic: cloudy_nutrient_solution
