---
title: "Blights, leaf spots, wilts and viruses"
language: en
category: diagnostics
tags: [blight, leaf spot, rust, black spot, wilt, virus, clubroot, fruit tree diseases]
expertise_level: [beginner, intermediate, expert]
applicable_phases: []
chunks:
  - id: potato-blight
    title: "Potato blight: brown, fast-spreading patches in wet weather"
    content: |
      Late blight (Phytophthora infestans) causes dark, watery patches on potato leaves, with a white fringe
      underneath, and can destroy the foliage within 7-10 days. Outbreaks follow humid, rainy spells at 10-25
      °C. Early blight differs by making dry spots with concentric rings and spreading slowly. Remove the
      first blighted leaves, and once about 25 % of the foliage is affected cut all stems off at ground level.
      Wait 2-3 weeks before lifting so that the skins harden, and discard tubers with reddish-brown rot. Put
      infected tubers in the household waste and remove self-sown potatoes in spring. Plant certified seed
      potatoes of early or resistant varieties, earth them up well and keep them far from tomatoes.
    questions:
      - My potato leaves got dark wet patches after a rainy week
      - Can I still dig up and keep potatoes after blight?
      - when to cut down blighted potato stems
      - How do I stop Phytophthora hitting my spuds next year?
      - potato tops dying fast, white fringe under the leaves
      - Tubers have reddish-brown rot inside, what do I do with them?
      - How do I treat potato blight?
      - Do my potatoes have blight?
      - Why are my potato plants turning brown?
      - potato late blight
      - My whole potato patch went black and collapsed in a week
      - The tops of my taters are rotting after all this rain
      - Should I plant potatoes away from tomatoes because of blight?
      - How does early blight differ from late blight on potatoes?
    metadata:
      topic: late_blight
      species: [Solanum tuberosum]
  - id: fungal-and-bacterial-spots
    title: "Leaf spot diseases: fungal or bacterial"
    content: |
      Leaf spots that grow, multiply and carry a yellow or dark border are usually caused by fungi or bacteria
      spread by splashing water. Fungal spots tend to be round and dry, with rings or tiny black dots in the
      centre. Bacterial spots are often angular and greasy-looking and appear translucent against the light.
      Pick off spotted leaves while the plant is dry, taking no more than a third of the foliage, and wipe
      tools with 70 % alcohol. Water at the base in the morning, stop misting and give plants room to dry.
      Ordinary fungicides do nothing against bacteria, so discard a plant whose stems turn slimy. Clear fallen
      leaves in autumn and leave 3-4 years before growing the same vegetable in that bed.
    questions:
      - How can I tell if leaf spots are fungal or bacterial?
      - spots with a dark border keep multiplying on my plant
      - angular greasy marks that look see-through against the light
      - Will fungicide work on bacterial leaf spot?
      - How do I stop leaf spot disease spreading?
      - Round dry spots with rings and tiny black dots in the middle
      - How do I treat leaf spot?
      - What causes spreading spots on leaves?
      - Does my plant have a leaf fungus?
      - leaf spot disease
      - The foliage has little bullseye marks and there are more every day
      - My plant looks like it has measles, with a yellow ring around each dot
      - How many diseased, spotted leaves can I pick off at once?
      - How long before I replant the same vegetable after leaf spot?
    metadata:
      topic: leaf_spot_disease
  - id: rose-black-spot
    title: "Black spot on roses: dark blotches, yellowing and leaf fall"
    content: |
      Black spot is a fungal disease that gives rose leaves purple-black blotches with frayed edges, after
      which they turn yellow and fall. Infection starts low on the bush and needs leaves that stay wet for
      about 7 hours. Pick off spotted leaves, gather fallen ones through to winter and keep them out of the
      compost. Water roses at the base in the morning, prune for an open shape and lay 5 cm of mulch in spring
      to cover remaining spores. Fungicides protect only healthy leaves, so start an approved product at the
      first spots and repeat every 10-14 days within the label limit. Replace a rose that goes bare every
      summer with a resistant variety in an airy place with at least 6 hours of sun.
    questions:
      - My rose has black blotches and the leaves are falling off
      - how to treat black spot
      - Can I compost spotty rose leaves?
      - How often should I spray roses with fungicide?
      - Rose bush goes bare from the bottom every summer
      - purple-black marks on rose foliage, then it turns yellow
      - Why do my roses have black spots?
      - How do I prevent rose black spot?
      - What cures spotted rose leaves?
      - rose black spot
      - My rosebush looks splattered with ink and is going bald
      - Dark dots all over my roses and yellow leaves on the ground
      - Does mulching roses help against black spot?
      - Do wet leaves cause black spot on roses?
    metadata:
      topic: black_spot
      species: [Rosa]
  - id: rust
    title: "Rust: orange or brown pustules under the leaves"
    content: |
      Rust fungi form orange or brown powdery pustules under the leaves, with yellow spots on the upper side.
      Rub a pustule with white tissue, because rust leaves a coloured smear while scale insects and corky
      scabs do not. Roses, hollyhocks, leeks, beans, mint and pelargoniums each have their own rust, which
      does not jump to unrelated neighbours. Remove infected leaves early, keep the foliage dry and avoid
      heavy nitrogen feeding. Cut rusty mint down to the ground, and clear all diseased remains in autumn.
      Grow leeks and beans in a different bed for 3 years. Bright orange spots on pear leaves are pear rust,
      which overwinters on junipers and seldom needs treatment on an established tree.
    questions:
      - orange powder on the underside of the leaves
      - My leeks are covered in rusty pustules
      - Will hollyhock rust spread to my other plants?
      - Bright orange spots on my pear tree leaves
      - What should I do with rusty mint?
      - Brown bumps under the leaf leave a coloured smear on tissue
      - How do I treat plant rust?
      - What are these orange spots under leaves?
      - Is this rust fungus?
      - rust fungus
      - The backs of my bean leaves look sprinkled with cinnamon
      - Orange dust rubs off my rose leaves onto my fingers
      - Does pear rust come from junipers?
      - My geranium has rust, should I cut back on nitrogen?
    metadata:
      topic: rust
  - id: wilt-and-clubroot
    title: "Wilting in moist soil: Verticillium, Fusarium and clubroot"
    content: |
      A garden plant that keeps wilting in moist soil, often on one side first, may have a soil-borne disease
      blocking its water supply. Slice a wilted stem near the base, where a brown ring or streaks reveal
      Verticillium or Fusarium wilt. On cabbages, swollen, knobbly roots that are solid inside indicate
      clubroot. No spray cures these diseases, so dig up affected vegetables with their roots and put them in
      the household waste. Clean the soil off tools and boots, and grow resistant or grafted varieties or use
      containers with fresh mix. Keep susceptible crops off a bed with wilt for at least 4 years. After
      clubroot, improve drainage, lime the soil to pH 7.0-7.5 and grow no cabbage relatives there for at least
      7 years.
    questions:
      - One side of my plant is wilting though the bed is moist
      - Cabbage roots are swollen and knobbly
      - Is there a cure for Verticillium or Fusarium?
      - brown ring inside the stem when I cut it
      - How long after clubroot before I can grow brassicas again?
      - Does liming the soil help against clubroot?
      - What is Verticillium wilt?
      - How do I deal with clubroot?
      - Does my plant have a wilt disease?
      - fusarium wilt
      - My broccoli keeps flopping and has fat, lumpy, deformed roots
      - Half of a plant in my yard is dying even though it gets enough water
      - Can I spread wilt fungus on my boots and tools?
      - How many years should I rest a bed after Fusarium wilt?
    metadata:
      topic: soil_borne_disease
  - id: mosaic-viruses
    title: "Viruses: mosaic patterns, rings and distorted leaves"
    content: |
      Plant viruses cause an irregular yellow-green mosaic, ring patterns, narrow or puckered leaves and
      stunted growth, and they cannot be cured. A nutrient deficiency differs by being symmetrical on the leaf
      and by affecting neighbouring plants alike. Isolate a suspect plant for 2-3 weeks and rule out mites,
      thrips and weedkiller damage. If the new leaves are mottled too, put the whole plant in the household
      waste and save neither cuttings nor seed. Control aphids, thrips and whitefly, which carry viruses from
      plant to plant. Wash your hands with soap and clean tools with a disinfectant labelled for viruses,
      because alcohol does not reliably destroy tobacco mosaic virus. Plant viruses do not infect people or
      pets.
    questions:
      - Does my plant have a virus?
      - yellow-green mosaic pattern and puckered leaves
      - Can mosaic virus be cured or should I bin it?
      - Are plant viruses dangerous to people or pets?
      - How do I disinfect tools after tobacco mosaic?
      - Can I take cuttings from a plant with ring patterns and mottling?
      - What does mosaic virus look like?
      - How do I treat a plant virus?
      - How do plant viruses spread?
      - mosaic virus
      - The leaves have a weird camouflage pattern and grow narrow and wrinkly
      - My stunted plant has marbled foliage with pale circles
      - How do I tell a virus from a nutrient deficiency?
      - Does rubbing alcohol kill tobacco mosaic virus?
    metadata:
      topic: plant_virus
  - id: scab-and-peach-leaf-curl
    title: "Apple scab and peach leaf curl"
    content: |
      Apple scab and peach leaf curl are fungal diseases that infect young leaves in wet springs and can only
      be prevented, not cured. Scab causes olive-brown blotches on apple and pear leaves and corky, cracked
      patches on fruit, which remains edible but stores poorly. Rake up the fallen leaves in autumn, prune the
      crown open and choose scab-resistant varieties. Peach leaf curl makes peach and nectarine leaves
      blistered, thick and red before they drop. Keep rain off a small peach tree from January to mid-May, or
      apply an approved product when the buds swell at about 10 °C. Spraying is useless once the leaves have
      curled, so pick them off and water the tree well while it grows a healthy second flush.
    questions:
      - Peach leaves are red, thick and blistered
      - Can I eat apples with corky cracked patches?
      - When should I spray for peach leaf curl?
      - olive-brown blotches on apple tree leaves
      - how to prevent scab on pears
      - Does keeping rain off my nectarine stop the leaves curling?
      - How do I treat peach leaf curl?
      - What can I do about apple scab?
      - Why are my peach leaves curling?
      - apple scab
      - My nectarine tree has bubbly, puckered, reddish leaves
      - My pears have ugly rough dark scars on the skin
      - Do scabby apples keep in storage?
      - Will a peach tree grow new leaves after leaf curl?
    metadata:
      topic: fruit_tree_leaf_disease
      species: [Malus domestica, Pyrus communis, Prunus persica]
  - id: brown-rot-and-fire-blight
    title: "Dying shoot tips and rotting fruit: brown rot or fire blight"
    content: |
      Blossom and shoot tips that suddenly wither on cherries or apricots usually have Monilinia, the fungus
      that also causes brown rot with rings of pale pustules on fruit. Cut dead shoots back 15-20 cm into
      healthy wood in dry weather. Remove rotting fruit and the shrivelled mummies that hang on through
      winter. Fire blight is a bacterial disease of pear, apple, quince and hawthorn that leaves shoots black,
      as if burnt, with hooked tips and sometimes drops of ooze. Contact your plant health service if you
      suspect fire blight, because some regions require a report. Prune fire blight at least 30 cm below the
      visible damage and disinfect the tool after every cut. Keep all diseased wood and fruit out of the
      compost.
    questions:
      - Cherry blossom and shoot tips suddenly withered
      - Pear branches look black and burnt with hooked ends
      - Do I have to report fire blight?
      - fruit rotting on the tree with rings of pale dots
      - How far back do I prune Monilinia on an apricot?
      - Should I remove shrivelled fruit still hanging in winter?
      - How do I recognize fire blight?
      - How do I treat brown rot?
      - Why are my cherry tree's tips dying?
      - monilinia
      - My apple tree looks like someone took a blowtorch to the twigs
      - The apricots go brown and moldy while still on the branch
      - How far below the damage do I cut out fire blight?
      - Can quince and hawthorn catch fire blight?
    metadata:
      topic: monilinia_and_fire_blight
