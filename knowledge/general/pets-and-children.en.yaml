---
title: Plants, pets and children
language: en
category: general
tags: [toxic plants, poisonous, cat, dog, child, pet-safe, first aid]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: pet-ate-a-plant
    title: "Cat or dog has eaten a plant: what to do now"
    content: |
      If your cat or dog has eaten a poisonous or unknown plant, phone a vet or emergency animal clinic at
      once, without waiting for symptoms. Take the plant away, and remove loose pieces from the mouth if you
      can do so safely. Do not make the animal vomit, and give no salt water, oil or human medicine. Tell the
      vet the plant's name, the amount, the time and the animal's weight, and bring a sample or photo. Drive
      to the clinic immediately for trembling, seizures, collapse or laboured breathing, and after any lily,
      sago palm, oleander or yew. Signs of organ damage can take 1-3 days to appear, so a pet that seems well
      may still need treatment.
    questions:
      - My dog just ate a plant, what do I do?
      - Should I make my cat vomit after eating leaves?
      - Cat ate an unknown plant but seems fine
      - What does the vet need to know about plant poisoning?
      - puppy trembling after chewing something in the garden
      - How long until poisoning symptoms show in a pet?
      - My cat ate a houseplant, help!
      - Has my pet been poisoned by a plant?
      - Dog ate leaves, should I call the vet?
      - pet plant poisoning
      - My kitten munched something green and is throwing up
      - My pup got into the flowers and is acting weird
      - After which plants must a pet go straight to the clinic?
      - Can I give my dog salt water or oil after eating a plant?
    metadata:
      topic: pet_poisoning
  - id: child-ate-a-plant
    title: "A child has eaten leaves or berries: first aid"
    content: |
      If a child has swallowed part of a poisonous or unknown plant, call a poison control centre straight
      away, even without symptoms. Call the emergency number, 112 in Europe, for trouble breathing, a swollen
      tongue, drowsiness or seizures. Poison centres answer on 030 19240 in Germany (Berlin), 01 406 43 43 in
      Austria and 145 in Switzerland; elsewhere use your national poison line. Clear the child's mouth, and
      give a few sips of water if the child is fully awake and can swallow. Never make a child vomit, and give
      no salt water or milk. Keep a piece of the plant for identification. Rinse sap from the eyes with
      lukewarm water for 15 minutes and get medical help.
    questions:
      - My toddler swallowed some berries from the garden
      - Baby ate a leaf, who do I call?
      - poison control phone number
      - Should I give my child milk after eating a poisonous plant?
      - My son got plant sap in his eye
      - child drowsy with a swollen tongue after eating a plant
      - My child ate a plant, help!
      - What if a kid swallows poisonous berries?
      - First aid for plant poisoning in children?
      - child plant poisoning
      - My one-year-old stuffed some houseplant in her mouth
      - My kid snacked on red things from a bush in the yard
      - Should I make my child vomit after eating berries?
      - When is a child eating a plant a reason to call an ambulance?
    metadata:
      topic: child_poisoning
  - id: lilies-and-cats
    title: Lilies are deadly to cats
    content: |
      True lilies (Lilium) and daylilies (Hemerocallis) cause fatal kidney failure in cats, and every part is
      poisonous. A bite of a leaf, pollen licked from the fur or a drink of vase water can be enough. Take a
      cat to an emergency vet immediately after any contact with lilies, because treatment begun later than 18
      hours often fails. Drooling, vomiting and tiredness start within 12 hours and may briefly ease, while
      the kidneys fail within 24-72 hours. Keep lilies out of any home or garden with cats, including in
      bouquets. Peace lily and calla are not true lilies and cause painful mouth irritation instead. Lily of
      the valley is dangerous to the heart in cats, dogs and people.
    questions:
      - Are lilies dangerous for cats?
      - My cat licked lily pollen off her fur
      - Cat drank from the vase with the lily bouquet
      - Is a peace lily as deadly as a real lily?
      - daylily kidney failure symptoms
      - Is lily of the valley poisonous?
      - Are lilies toxic to cats?
      - My cat ate a lily
      - Can I keep lilies with a cat?
      - lily poisoning cat
      - I got Easter lilies and have a kitten, is that a problem?
      - My kitty has orange dust on her nose from the bouquet
      - How quickly must a cat be treated after lily contact?
      - My cat seems better after vomiting from a lily, is the danger over?
    metadata:
      topic: lily_toxicity
      species: [Lilium, Hemerocallis]
  - id: toxic-houseplants
    title: Common houseplants that are poisonous to cats, dogs and children
    content: |
      Monstera, pothos, philodendron, peace lily, dieffenbachia, alocasia, anthurium and ZZ plant are toxic to
      cats, dogs and children when chewed. Their needle-like calcium oxalate crystals cause immediate burning,
      drooling and vomiting, which usually ease within 24 hours. Swelling of the tongue or throat is an
      emergency, and dieffenbachia is the most likely to cause it. Snake plant, dragon tree, yucca, aloe vera,
      jade plant and ivy are also toxic to pets and mainly cause vomiting or diarrhoea. Ficus and poinsettia
      have an irritating milky sap and usually cause only mild illness. After any chewing, wipe the mouth with
      a wet cloth, offer water and phone a vet or poison centre. Keep toxic houseplants in a closed room,
      because cats reach almost any shelf.
    questions:
      - Is monstera poisonous to cats?
      - Which common houseplants are toxic to pets and kids?
      - Are snake plants and aloe vera bad for dogs?
      - drooling and burning mouth after chewing dieffenbachia
      - How poisonous is a poinsettia really?
      - Is a high shelf enough to keep my cat from the pothos?
      - Which houseplants are poisonous?
      - Is pothos toxic to dogs?
      - Is my houseplant harmful to cats?
      - toxic houseplants
      - Which indoor plants could make my baby sick if she bites them?
      - Could philodendron or ZZ plant hurt my kitty?
      - Why do alocasia and anthurium burn the mouth?
      - Are ivy, yucca and jade plant poisonous to pets?
    metadata:
      topic: toxic_houseplants
      species: [Monstera deliciosa, Epipremnum aureum, Spathiphyllum wallisii, Dieffenbachia seguine, Zamioculcas zamiifolia, Dracaena trifasciata, Aloe vera, Crassula ovata, Euphorbia pulcherrima]
  - id: most-dangerous-plants
    title: The most dangerous plants in home and garden
    content: |
      Oleander, yew, foxglove, monkshood, autumn crocus, angel's trumpet and castor bean can kill children and
      pets even in small amounts. Do not grow these plants where toddlers or animals play, and treat any
      swallowed piece as an emergency. The sago palm (Cycas) causes liver failure, and 1-2 seeds can kill a
      dog. Azalea, rhododendron, kalanchoe, desert rose and cyclamen tubers can disturb the heart rhythm of
      cats and dogs. Laburnum seeds and the berries of daphne and deadly nightshade are a particular danger to
      children. Store daffodil, tulip and amaryllis bulbs out of reach, and keep dogs from grapes and onions.
      Teach children to show an adult every berry before eating it.
    questions:
      - Which garden plants can kill a child?
      - How poisonous are oleander and foxglove?
      - Are sago palm seeds deadly for dogs?
      - what not to plant where toddlers play
      - Are daffodil and tulip bulbs dangerous?
      - Can azalea or kalanchoe affect a pet's heart?
      - What are the most poisonous plants?
      - Which garden plants are deadly?
      - Which outdoor plants can kill pets?
      - deadly garden plants
      - What should I rip out of the backyard before the grandkids visit?
      - Could a tiny bite of any flower in my yard be fatal?
      - How dangerous are yew, monkshood and castor bean?
      - Which berries and seeds are especially dangerous for children?
    metadata:
      topic: highly_toxic_plants
      species: [Cycas revoluta, Nerium oleander, Taxus baccata, Digitalis purpurea, Aconitum napellus, Colchicum autumnale]
  - id: pet-safe-plants
    title: Non-toxic houseplants for homes with cats and dogs
    content: |
      Spider plant, calathea, prayer plant, Boston fern, areca palm, parlour palm, cast-iron plant and
      peperomia count as non-toxic to cats and dogs. Pet-safe choices for flowers or sunny sills are moth
      orchid, African violet, Christmas cactus, haworthia and echeveria. Among herbs, basil, rosemary, thyme
      and sage are safe, but chives and garlic are poisonous to pets. Check the botanical name against a
      veterinary list such as the ASPCA's, because sago palm and asparagus fern are toxic despite their names.
      Even a non-toxic plant can cause vomiting, and these lists do not apply to rabbits or birds. Keep new
      plants out of reach for 4 weeks because of spray residues, and offer cats a pot of soft cat grass.
    questions:
      - Which houseplants are safe for cats?
      - dog-friendly non-toxic indoor plants
      - Is a spider plant okay if my kitten nibbles it?
      - Which herbs can I grow safely around pets?
      - Are cat-safe plants also safe for rabbits and birds?
      - I want a flowering plant that won't harm my pets
      - Which plants are pet safe?
      - What non-toxic houseplants can I get?
      - Which plants can I have with dogs?
      - cat-friendly plants
      - My kitty chews everything, what greenery can I still buy?
      - We're getting a puppy and I want harmless plants
      - Are orchids and calatheas safe for cats?
      - Is asparagus fern as pet safe as Boston fern?
    metadata:
      topic: pet_safe_plants
      species: [Chlorophytum comosum, Maranta leuconeura, Nephrolepis exaltata, Chrysalidocarpus lutescens, Chamaedorea elegans, Aspidistra elatior, Phalaenopsis]
  - id: products-and-other-hazards
    title: Fertiliser, slug pellets and other hazards
    content: |
      Plant-care products can be more dangerous to children and pets than the plants, so lock them away in
      their original containers. Slug pellets with metaldehyde cause tremors and fatal seizures in dogs and
      cats, and even iron phosphate pellets are harmful in quantity. Organic fertilisers attract dogs, so
      avoid those with castor meal, and keep dogs from cocoa shell mulch and mouldy compost. Permethrin
      insecticides and tea tree oil are highly toxic to cats. Empty saucers containing fertiliser water, and
      never store nutrient solution or pH acids in drink bottles. Cover water butts and buckets, because a
      toddler can drown in 5 cm of water, and keep clay pebbles out of reach. If a product is swallowed, phone
      a poison centre or vet at once with the label to hand.
    questions:
      - Are slug pellets dangerous for dogs?
      - My dog got into the organic fertiliser
      - Is permethrin or tea tree oil spray safe around cats?
      - Is cocoa shell mulch harmful to pets?
      - How do I store plant chemicals with kids in the house?
      - Is an open water butt a risk for toddlers?
      - Is fertilizer poisonous to pets?
      - Which garden products endanger children and animals?
      - My dog ate slug pellets
      - slug pellets poisoning
      - Can snail bait in the yard hurt my puppy?
      - My cat laps up the runoff under the pots after I feed them
      - Is iron phosphate slug bait harmless to dogs?
      - Can I keep nutrient solution in a drink bottle?
    metadata:
      topic: garden_product_safety
