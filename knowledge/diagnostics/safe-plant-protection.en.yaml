---
title: "Safe plant protection"
language: en
category: diagnostics
tags: [ipm, beneficial insects, insecticidal soap, neem, pre-harvest interval, resistance, safety]
expertise_level: [beginner, intermediate, expert]
applicable_phases: []
chunks:
  - id: integrated-pest-management
    title: "Integrated pest management: the gentlest effective step first"
    content: |
      Integrated pest management (IPM) means preventing problems, checking plants regularly and using
      pesticides only when gentler steps fail. Start with resistant varieties, enough light and spacing,
      moderate nitrogen and a quarantine of 3-4 weeks for new plants. Inspect every 7 days and identify the
      cause before acting, because no spray helps against wrong watering. Tolerate light damage on strong
      outdoor plants, but act at once on seedlings and indoors, where pests have no natural enemies. Try
      picking off, pruning, showering and netting first, then beneficial organisms, then soap or oil. Choose a
      more toxic pesticide last, approved for that plant and pest, and treat only the affected plants. Record
      each treatment and check the result after 5-7 days.
    questions:
      - What is integrated pest management?
      - How can I control pests with as few chemicals as possible?
      - When is a pesticide really necessary?
      - In what order should I try pest control methods?
      - Can I ignore a bit of pest damage outdoors?
      - basic IPM plan for a home garden
      - How do I prevent pests?
      - Can I manage pests without pesticides?
      - What is the gentlest pest control?
      - IPM
      - I want a bug-free garden without reaching for poison first
      - What's an eco-friendly game plan for keeping critters in check?
      - Why act faster on pests indoors than outdoors?
      - How soon do I check whether a pest treatment worked?
    metadata:
      topic: integrated_pest_management
  - id: beneficial-organisms
    title: "Beneficial insects: which natural enemy for which pest"
    content: |
      Beneficial organisms control pests without chemicals and work best when released early, indoors or in a
      greenhouse. Use lacewing larvae or Aphidius wasps against aphids, Encarsia wasps against whitefly and
      Cryptolaemus ladybirds against mealybugs. Choose Phytoseiulus predatory mites for spider mites,
      Amblyseius mites for thrips and Steinernema feltiae nematodes for fungus gnats. Release beneficials on
      the day they arrive, keep most species at 18-27 °C and repeat the release after 2 weeks. Wait until soap
      sprays have dried, and ask the supplier about other pesticides, since some residues kill beneficials for
      8-12 weeks. Expect a visible decline in pests after 2-4 weeks. These beneficials are harmless to people
      and pets and die out when their prey is gone.
    questions:
      - Which beneficial insect eats which pest?
      - Can I release ladybirds or lacewings indoors?
      - Are predatory mites and parasitic wasps safe for people and pets?
      - How soon after spraying can I use biological control?
      - What happens to the good bugs when the pests are gone?
      - how long natural predators take to work
      - How do I use beneficial insects?
      - Does biological pest control work?
      - Which natural enemies can I buy?
      - beneficial insects
      - Can I order good bugs to eat the bad bugs?
      - Will ladybugs take care of the critters on my houseplants?
      - What temperature do beneficial insects need?
      - Do I release beneficials the day they arrive?
    metadata:
      topic: beneficial_insects
  - id: soap-oil-and-neem
    title: "Using insecticidal soap, oil and neem without burning leaves"
    content: |
      Insecticidal soap and plant oil sprays kill only the pests they wet, so cover the leaf undersides and
      shoot tips thoroughly. Mix soap concentrate with soft water at the label rate, usually 10-20 ml per litre,
      and repeat after 5-7 days. Test one leaf and wait 48 hours, because ferns, succulents and hairy leaves
      scorch easily. Spray well-watered plants in the evening or in shade, below 25 °C and with grow lights off.
      Keep oil and sulphur treatments at least 4 weeks apart. Neem products containing azadirachtin stop pests
      feeding and moulting, so allow 7-10 days for the effect. Use only products approved for your crop, and
      keep even natural sprays away from aquariums, pets and flowers that are about to be harvested. After
      spraying a food crop, observe the waiting period on the label before you harvest.
    questions:
      - How do I use neem oil without burning the leaves?
      - insecticidal soap mixing ratio
      - What time of day should I spray soap or oil?
      - How long does neem take to work?
      - Is soap spray safe on ferns and succulents?
      - Should the grow lights be off when I spray?
      - How do I apply insecticidal soap?
      - How do I spray neem correctly?
      - Can oil sprays damage leaves?
      - neem oil
      - How do I use that natural soapy bug spray without frying my plant?
      - My leaves got scorch marks from an organic oil spray
      - Should I test soap spray on one leaf first?
      - How long must I wait between oil and sulfur sprays?
    metadata:
      topic: soap_and_oil_sprays
  - id: pre-harvest-interval
    title: "Waiting period: how long after spraying until you can harvest"
    content: |
      The pre-harvest interval, or waiting period, is the minimum number of days between the last treatment
      and harvest. Read the interval on the label for your exact crop, because it ranges from 0 days to
      several weeks and applies to organic products too. With a waiting period of 7 days, a crop sprayed on a
      Monday evening may be picked from the following Monday evening. Count again from every repeat treatment,
      and follow the longest interval if you used several products. Washing, peeling or drying does not
      shorten the waiting period. Never eat a crop treated with a product meant only for ornamentals, and do
      not assume that food intervals make flowers safe to inhale. Record the product, dose and date, and pick
      ripe produce before you spray.
    questions:
      - How long after spraying can I eat my vegetables?
      - What does pre-harvest interval mean?
      - Does washing the fruit shorten the waiting period?
      - I used an ornamental spray on my herbs, can I eat them?
      - Do organic sprays have a waiting time too?
      - Sprayed with two products, when can I pick?
      - When can I harvest after spraying?
      - Is sprayed produce safe to eat?
      - How long is the pesticide waiting period?
      - pre-harvest interval
      - I put bug killer on my veggies yesterday, can they go in tonight's salad?
      - How many days until the poison is off my crop?
      - Does the waiting period restart with each repeat spray?
      - Does a food waiting period make sprayed flowers safe to smoke?
    metadata:
      topic: pre_harvest_interval
  - id: pesticide-resistance
    title: "The spray has stopped working: resistance and rotation"
    content: |
      Pests and fungi become resistant when the same mode of action is used again and again, because the
      survivors breed. Spider mites, thrips, whitefly and grey mould develop resistance especially fast.
      Before blaming resistance, check that you identified the pest correctly, wetted the leaf undersides and
      repeated the treatment on time. Use one mode of action no more than 2-3 times in a row, or fewer if the
      label says so, and then switch to another group. Compare the IRAC or FRAC group of the active
      ingredient, since different brands often work in the same way. Apply the full label dose, neither less
      nor more. Include soap, oil and beneficial organisms in the rotation, as resistance to them is unlikely.
    questions:
      - The spray has stopped working
      - Can pests become immune to insecticide?
      - How often should I rotate active ingredients?
      - What are IRAC and FRAC groups?
      - I switched brands and the bugs still survive
      - Should I use a stronger dose if the pesticide no longer works?
      - Why isn't my insecticide working?
      - Are my pests resistant?
      - How do I avoid pesticide resistance?
      - pesticide resistance
      - The bugs just laugh at the stuff that used to kill them
      - I've used the same bottle five times and the critters seem used to it
      - Which pests become resistant fastest?
      - What spraying mistakes should I rule out before blaming resistance?
    metadata:
      topic: pesticide_resistance
  - id: protect-people-pets-and-bees
    title: "Spraying safely around children, pets and bees"
    content: |
      Use only plant protection products approved for home use in your country, and follow the label even
      where it differs from general advice. Wear chemical-resistant gloves, long sleeves and eye protection,
      and spray in still weather below 25 °C. Keep children and pets away until the spray has dried, or longer
      if the label requires. Pyrethrins and pyrethroids are highly toxic to fish, and permethrin in particular
      can kill cats. Do not spray insecticide on open flowers or while bees are flying. Store products locked
      away in their original containers, and take leftovers to a hazardous waste collection instead of pouring
      them down the drain. After eye contact, rinse for 15 minutes, and if a product is swallowed, call a
      poison centre or vet at once without inducing vomiting.
    questions:
      - Is it safe to spray plants around my kids and pets?
      - Is permethrin dangerous for cats?
      - How do I use insecticide without harming bees?
      - what to wear when spraying pesticides
      - Where do I dispose of leftover bug spray?
      - My dog swallowed some pesticide
      - How do I spray pesticides safely?
      - Is bug spray harmful to pets?
      - Are plant sprays dangerous for bees?
      - pesticide safety
      - I've got a toddler and a puppy and need to use bug killer
      - Some plant spray splashed in my eye
      - Is pyrethrin toxic to aquarium fish?
      - How should I store pesticides at home?
    metadata:
      topic: pesticide_safety
  - id: home-remedies
    title: "Home remedies against pests: what helps and what harms"
    content: |
      The most dependable home remedies against pests are plain water, hand-picking and cutting off infested
      shoots, repeated every 2-3 days. Washing-up liquid is a poor substitute for insecticidal soap, because
      its degreasers can strip the protective wax from leaves. Never brew tobacco or cigarette ends into a
      spray, since nicotine is highly poisonous to people, pets and bees. Household vinegar and salt scorch
      plants, and salt also damages the soil. Garlic, nettle and horsetail brews have shown weak or
      inconsistent effects and will not stop an established infestation. Keep tea tree oil and other essential
      oils away from cats and dogs, which they can poison. If washing has not reduced the pests after 2 weeks,
      switch to beneficial organisms or an approved product.
    questions:
      - Can I use washing-up liquid on bugs?
      - Which home remedies against pests really work?
      - Does garlic spray get rid of insects?
      - homemade tobacco spray for plants
      - Will vinegar kill pests or hurt my plant?
      - Is tea tree oil a safe DIY bug spray?
      - What household products kill plant pests?
      - Can I make my own bug spray?
      - Does dish soap work on pests?
      - DIY pest remedies
      - Is there something in my kitchen that gets rid of critters on plants?
      - Are grandma's tricks against bugs any good?
      - Does nettle or horsetail brew stop an infestation?
      - How long do I try home remedies before buying a product?
    metadata:
      topic: home_remedies
