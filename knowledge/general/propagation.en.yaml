---
title: Propagating plants
language: en
category: general
tags: [propagation, cuttings, clones, rooting, division, offsets, air layering]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: stem-cuttings
    title: Taking stem cuttings and rooting them in soil
    content: |
      A stem cutting needs at least one node, the point where a leaf joins the stem, because new shoots grow
      only from there. In spring or summer, cut a healthy, non-flowering shoot 8-12 cm long just below a node
      with a clean blade. Strip the lower leaves and keep 2-3 at the top. Set the cutting 3 cm deep in moist
      seed compost mixed with perlite. Cover with a clear bag or dome, air it daily and keep it at 22-25 °C in
      bright light without direct sun. Soft cuttings (clones) root in 2-4 weeks, and rooting hormone is useful
      mainly for woody ones. Once new leaves appear, remove the cover gradually over 5-7 days.
    questions:
      - How do I take a cutting and root it in soil?
      - What is a node and why does a cutting need one?
      - Do I need rooting hormone?
      - best time of year to take cuttings
      - How long should clones stay under the dome?
      - How long should a cutting be and how many leaves stay on?
      - How do I take cuttings?
      - How do I propagate a plant?
      - Where do I cut for a cutting?
      - stem cuttings
      - Can I snip off a piece and stick it in dirt to get another plant?
      - I want to make a copy of my plant for a friend
      - How deep does a cutting go in the compost?
      - How warm and bright should cuttings in soil be kept?
    metadata:
      topic: stem_cuttings
  - id: rooting-in-water
    title: Rooting cuttings in a glass of water
    content: |
      Pothos, monstera, philodendron, tradescantia, mint and basil root easily in a glass of water. Cut 1-2 cm
      below a node, and stand the cutting so that the node is under water and all leaves are above it. A
      monstera or pothos leaf with only its stalk and no node will never become a plant. Keep the glass
      bright, out of direct sun, at 20-25 °C, and change the water every 3-5 days. Expect first roots after
      1-3 weeks, or 3-6 weeks for monstera. Pot the cutting when its roots are about 5 cm long. Use a small
      pot and keep the mix evenly moist for the first 2 weeks while the water roots adapt.
    questions:
      - Can I root a cutting in a glass of water?
      - How often do I change the water for cuttings?
      - When can I move it from water into soil?
      - How long does a monstera cutting take to root in water?
      - Will a pothos leaf without a node grow in a jar?
      - which plants are easy to water propagate
      - How do I propagate in water?
      - When do I pot up water-rooted cuttings?
      - How long do cuttings take in water?
      - water propagation
      - Will a snipped vine grow roots in a mason jar?
      - The sprig in my vase has grown white strings, what next?
      - Can mint, basil and tradescantia root in water?
      - Where should a glass of cuttings stand?
    metadata:
      topic: water_propagation
      species: [Epipremnum aureum, Monstera deliciosa, Philodendron hederaceum]
  - id: failing-cuttings
    title: Cuttings rot, wilt or do not root
    content: |
      Cuttings rot when they are cold, wet and short of air, and they wilt when their leaves lose more water
      than the stem can supply. If the base is black and slimy, recut 1-2 cm into firm tissue and restart in a
      clean container. If a firm cutting droops, halve its large leaves, shade it and cover it to reach 80-90
      % humidity. A green cutting without roots after 4 weeks usually needs more warmth, so aim for 22-25 °C
      at the base. Pale, firm bumps on the stem are callus or root buds, not mould. Give no fertiliser until
      roots show, and do not pull cuttings out to check. Honey and cinnamon are not proven rooting aids.
    questions:
      - My cutting is black and slimy at the bottom
      - Four weeks and still no roots
      - Why do my cuttings keep wilting?
      - white bumps on the stem of my cutting, is it mould?
      - Does honey or cinnamon help cuttings root?
      - Should I fertilise cuttings that won't root?
      - Why won't my cuttings root?
      - Why is my cutting rotting?
      - My cuttings keep dying
      - cutting rot
      - The piece I snipped off is turning to mush at the end
      - My plant clippings just flop over and do nothing
      - Should I halve the big leaves on a drooping cutting?
      - Can I pull a cutting out to check for roots?
    metadata:
      topic: cutting_failure
  - id: leaf-cuttings
    title: New plants from a single leaf
    content: |
      Echeveria, jade plant, snake plant, African violet, peperomia and rex begonia can all grow a new plant
      from one leaf. Twist a succulent leaf off whole, let the wound dry for 2-3 days and lay the leaf on
      gritty mix. Moisten the surface lightly once roots appear, and leave the old leaf attached until it
      shrivels. Cut snake plant leaves into pieces of 8 cm, dry them for 2 days and insert them bottom end
      down. Yellow-edged snake plants come back plain green from leaf cuttings, so divide those instead. Set
      African violet leaves with 3 cm of stalk in moist seed compost. Keep leaf cuttings at 20-25 °C and
      expect plantlets after 6-16 weeks.
    questions:
      - Can I grow a new plant from just one leaf?
      - How do I propagate succulents from leaves?
      - snake plant leaf pieces, which end goes down
      - My snake plant cutting lost its yellow edges
      - propagating African violet from a leaf
      - How long until an echeveria leaf makes a baby?
      - How do I take leaf cuttings?
      - Which plants grow from a leaf?
      - How do I propagate a snake plant?
      - leaf propagation
      - A leaf broke off my jade plant, can it sprout?
      - Can I lay fallen succulent bits on dirt and get babies?
      - How long should a succulent leaf dry before planting?
      - Can peperomia and rex begonia be grown from leaves?
    metadata:
      topic: leaf_cuttings
  - id: division-and-offsets
    title: Dividing plants and potting up babies (offsets)
    content: |
      Division is the surest way to multiply clump-forming plants such as peace lily, calathea, ferns, snake
      plant and chives, because each piece already has roots. Unpot the plant in spring and pull or cut it
      into sections with at least 2-3 shoots each. Detach the babies (offsets or pups) of aloe and Chinese
      money plant when they are 5-10 cm tall and have roots of their own. Leave bromeliad pups until they
      reach half the parent's size. Peg spider plant and strawberry plantlets onto a pot of moist soil, and
      cut the runner after 3-4 weeks. Pot each piece in a snug container, keep it out of direct sun for 2
      weeks and feed only after 6 weeks.
    questions:
      - How do I split one big plant into several?
      - When can I remove aloe pups?
      - What do I do with spider plant babies?
      - My Chinese money plant has little ones coming up
      - dividing a peace lily or calathea
      - How big should bromeliad offsets be before separating?
      - How do I divide a plant?
      - How do I separate plant pups?
      - When can I pot up offsets?
      - plant division
      - Mini plants are popping up next to the mother, can they get their own pot?
      - My crowded clump fills the planter, can I make two out of it?
      - How many shoots should each division have?
      - When do I cut a strawberry runner from the parent?
    metadata:
      topic: division
  - id: air-layering
    title: Air layering a tall rubber plant or monstera
    content: |
      Air layering roots a shoot while the parent still feeds it, which suits tall, bare rubber plants,
      fiddle-leaf figs and monsteras. In spring, choose a node 30-50 cm below the tip. On a ficus, cut upward a
      third of the way into the stem and wedge the slit open with a match; on a monstera, simply use a node with
      an aerial root. Wear gloves, because the sap irritates skin. Pack a fistful of damp sphagnum moss around
      the spot, wrap it in clear film and tie both ends. Check weekly that the moss is still moist. When roots
      fill the moss after 6-16 weeks, cut below them and pot the new plant.
    questions:
      - How does air layering work?
      - Can I root the top of a rubber plant before cutting it off?
      - wrapping moss and cling film around a stem
      - How long until roots fill the sphagnum wrap?
      - safest way to propagate a tall bare fiddle-leaf fig
      - Where do I slit the stem to air layer a ficus?
      - How do I air layer a plant?
      - Which plants can be air layered?
      - When is the best time to air layer?
      - air layering
      - Can I make roots grow halfway up a trunk?
      - My rubber tree is a bare pole with a tuft, how do I safely make a shorter one?
      - Do I need to wound a monstera for air layering?
      - How far below the tip does the moss wrap go?
    metadata:
      topic: air_layering
      species: [Ficus elastica, Ficus lyrata, Monstera deliciosa]
