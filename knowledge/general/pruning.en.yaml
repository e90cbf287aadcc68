---
title: Pruning indoors and in the garden
language: en
category: general
tags: [pruning, cutting back, pinching, deadheading, roses, hydrangea, fruit trees, hedge]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: clean-cuts
    title: Where to cut and how much to take off
    content: |
      Make each pruning cut about 0.5 cm above a bud or leaf node that points the way you want the new shoot
      to grow. Remove dead, diseased and crossing shoots first, and only then shape the plant. Take off no
      more than a third of the living foliage at once. Use sharp bypass secateurs, and wipe the blades with 70
      % alcohol between plants and after every diseased shoot. Saw branches thicker than 2-3 cm just outside
      the swollen collar at the trunk, leaving no stub. Undercut heavy branches first so that the bark does
      not tear. Skip wound paint, which can trap moisture, and prune outdoors in dry weather above minus 5 °C.
    questions:
      - Where exactly do I cut when pruning?
      - How much can I cut off in one go?
      - Do I need to disinfect my secateurs?
      - Should I seal cuts with wound paint?
      - how to saw off a thick branch without tearing the bark
      - Can I prune when it's freezing outside?
      - How do I prune a plant properly?
      - What are the basic pruning rules?
      - How much can I safely prune?
      - pruning basics
      - I'm scared of snipping in the wrong place
      - Do I have to clean my clippers between plants?
      - Which shoots should I remove first when pruning?
      - What kind of secateurs make the best cut?
    metadata:
      topic: pruning_basics
  - id: cutting-back-houseplants
    title: Cutting back a houseplant that is too tall or bare
    content: |
      Cut back overgrown houseplants between March and June, when they sprout again within 3-8 weeks. Shorten
      the long, bare vines of pothos and philodendron above a node, leaving 2-3 leaves on each, and root the
      trimmings. Cut the trunk of a rubber plant, dragon tree or yucca about 20-30 cm below the height you
      want, because new shoots form just under the cut. Never cut the top off a true palm, since the stem has
      a single growing point and will die. Wear gloves for ficus and euphorbia, whose milky sap irritates skin
      and eyes. After pruning, water less and give more light, or the new shoots will grow leggy again.
    questions:
      - My houseplant has reached the ceiling, can I cut it?
      - How do I shorten a yucca or dragon tree?
      - When is the best time to prune indoor plants?
      - Can I cut the top off a palm that's too tall?
      - Will my rubber plant regrow if I chop the trunk?
      - trimming long bare vines on an overgrown houseplant
      - How do I prune a houseplant?
      - My indoor plant is too tall
      - Can I cut back a leggy houseplant?
      - houseplant pruning
      - My plant is taking over the living room, can I give it a haircut?
      - Can I lop the top off my dracaena?
      - How soon does a houseplant sprout after being cut back?
      - Should I water less after pruning a houseplant?
    metadata:
      topic: houseplant_pruning
  - id: pinching-and-deadheading
    title: Pinching for bushy growth, and removing dead leaves and flowers
    content: |
      Pinching out the shoot tips makes a plant bushier, because the side buds below then start to grow. Nip
      off the top 1-2 cm above a leaf pair once basil, coleus, fuchsias or dahlias have 3-4 pairs of leaves.
      Repeat every 3-4 weeks, and stop about 6 weeks before you want flowers. Remove faded blooms with their
      seed heads weekly, called deadheading, to keep summer flowers blooming. Cut off leaves that are more
      than half yellow or brown at their base, since they will not recover. Trim dry brown tips with 1-2 mm of
      brown left, so that the cut does not wound living tissue. Leave tulip and daffodil foliage for 6 weeks
      after flowering.
    questions:
      - Should I cut off yellow or dead leaves?
      - How do I trim brown leaf tips?
      - What is deadheading and how often do I do it?
      - pinching out dahlias and coleus
      - When can I cut tulip and daffodil leaves after flowering?
      - Do I take off faded flowers to keep it blooming?
      - Should I remove dead leaves?
      - How do I deadhead flowers?
      - How do I pinch for bushier growth?
      - deadheading
      - Can I snip the ugly crispy ends off my plant?
      - Do the shriveled old blossoms need to come off?
      - When should I stop pinching if I want flowers?
      - How yellow should a leaf be before I cut it off?
    metadata:
      topic: pinching
  - id: roses
    title: When and how to prune roses
    content: |
      Prune repeat-flowering roses in early spring, when the forsythia blooms and hard frosts are over. Remove
      dead, thin and inward-growing stems first, cutting back until the pith is pale. Shorten bedding and
      hybrid tea roses to 3-5 buds, about 20-30 cm high, cutting 0.5 cm above an outward-facing bud. Reduce
      shrub roses by only a third. On climbers, tie the main canes nearly horizontal and shorten the side
      shoots to 2-4 buds. Prune once-flowering roses and ramblers only after their summer bloom, or you will
      cut off the flowers. Deadhead down to the first leaf with 5 leaflets, and tear out suckers that grow
      from below the graft.
    questions:
      - When should I prune my roses?
      - How far down do I cut hybrid tea roses?
      - pruning and tying in a climbing rose
      - When do I cut back a rambler that flowers once?
      - shoots coming from below the graft on my rose
      - Where do I snip off spent rose blooms?
      - How do I prune roses?
      - When do roses get cut back?
      - How hard should I cut my roses?
      - rose pruning
      - My rosebush is a thorny tangle, what do I trim?
      - Is it true you trim roses when the yellow bushes bloom?
      - How much do I take off a shrub rose?
      - Which way should the bud face when cutting a rose stem?
    metadata:
      topic: rose_pruning
      species: [Rosa]
  - id: flowering-shrubs
    title: Pruning hydrangeas, lavender and flowering shrubs
    content: |
      Prune spring-flowering shrubs straight after they bloom, and late-summer flowering shrubs in late
      winter. Forsythia and lilac flower on last year's wood, so a winter cut removes their buds. Mophead
      hydrangeas also carry their buds through winter: in March, cut off only the old flower heads above the
      first plump pair of buds. Panicle and smooth hydrangeas and buddleia flower on new wood, so shorten them
      to 2-3 pairs of buds in March. Trim lavender by a third after flowering and again in spring, always
      leaving 2-3 cm of leafy growth, because bare old wood rarely resprouts. Rejuvenate an old shrub over 3
      years by removing a third of the oldest stems each year.
    questions:
      - When and how do I prune hydrangeas?
      - How hard can I cut back lavender?
      - My lilac didn't flower after I pruned it in winter
      - best time to cut forsythia or buddleia
      - How do I rejuvenate an old overgrown shrub?
      - Which bushes bloom on old wood and which on new?
      - When do I prune flowering shrubs?
      - How do I cut back hydrangeas?
      - When should lavender be trimmed?
      - shrub pruning
      - When can I trim my bushes without losing next year's blossoms?
      - My butterfly bush is huge, how far down can I take it?
      - Are panicle hydrangeas pruned differently from mopheads?
      - Will lavender regrow from bare old wood?
    metadata:
      topic: shrub_pruning
      species: [Hydrangea macrophylla, Hydrangea, Lavandula angustifolia]
  - id: fruit-trees
    title: Pruning apple, pear, cherry and plum trees
    content: |
      Prune apple and pear trees on a dry day from January to March, and cherries and plums in summer after
      harvest, when wounds are less prone to infection. Aim for an open crown with one leader and 3-4 main
      branches at about 45-60 degrees. Remove dead, rubbing and inward-growing branches whole, and keep flat
      side shoots, which bear the most fruit. Take out at most 20-25 % of the crown a year, because hard
      winter pruning triggers a thicket of upright water shoots. Pull those water shoots off in June or July
      while they are soft. Renovate a neglected tree over 3 years, and hire a professional for any chainsaw
      work above the ground.
    questions:
      - When do I prune an apple tree?
      - Should cherry and plum trees be cut in summer?
      - lots of upright shoots after pruning my pear tree
      - How do I get rid of water shoots?
      - How do I bring a neglected old fruit tree back into shape?
      - How much of a fruit tree's crown can I remove per year?
      - How do I prune fruit trees?
      - When should a cherry tree be pruned?
      - How do I cut back a plum tree?
      - fruit tree pruning
      - My backyard apple tree is a jungle, which limbs come off?
      - Skinny sticks are shooting straight up all over my pear tree
      - How many main branches should an apple tree keep?
      - Which branches on a fruit tree bear the most fruit?
    metadata:
      topic: fruit_tree_pruning
      species: [Malus domestica, Pyrus communis, Prunus avium, Prunus domestica]
  - id: hedges
    title: Trimming hedges and protecting nesting birds
    content: |
      Cut hedges back hard in February, and give them only a light shaping trim in summer. In Germany, cutting
      hedges down or back to the stump is prohibited from 1 March to 30 September, though gentle trimming of
      new growth is allowed. Check for nests before every trim, and wait if birds are breeding. Shape the
      hedge 10-20 cm narrower at the top than at the base, so that light reaches the lower branches. Choose an
      overcast day, because freshly exposed leaves scorch in sun. Hornbeam, privet and yew regrow from old
      wood, but thuja and false cypress stay bare if cut into the brown. Clear away yew, thuja and cherry
      laurel clippings, which are poisonous.
    questions:
      - When am I allowed to cut my hedge?
      - Can I trim the hedge while birds are nesting?
      - Will thuja grow back if I cut into the brown?
      - what shape keeps a hedge green at the bottom
      - Can I cut privet or hornbeam back hard?
      - Is it okay to clip a hedge on a sunny day?
      - How do I trim a hedge?
      - What's the best month for hedge cutting?
      - Is summer hedge cutting legal?
      - hedge trimming
      - My arborvitae privacy screen is too wide, how far in can I shear?
      - The row of bushes along my fence is thin at the bottom, how should I shape it?
      - Are yew and cherry laurel clippings poisonous?
      - Between which dates is cutting down hedges banned in Germany?
    metadata:
      topic: hedge_trimming
