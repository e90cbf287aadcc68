---
title: Water quality for plants
language: en
category: irrigation
tags: [tap water, hard water, limescale, rainwater, reverse osmosis, chlorine, alkalinity]
expertise_level: [beginner, intermediate, expert]
applicable_phases: []
chunks:
  - id: tap-water-and-hardness
    title: Is tap water all right? Hard water and lime
    content: |
      Tap water is fine for most houseplants and vegetables, and only lime-sensitive plants need softer water.
      Ask your supplier for the hardness: below 8.4 °dH (German degrees) is soft, and above 14 °dH is hard.
      Hard water leaves white limescale marks and slowly raises the pH in pots, which turns young leaves
      yellow between green veins. Give azaleas, camellias, blueberries, orchids and calatheas rainwater
      wherever the tap water is hard. For other pot plants, mix very hard water half and half with rainwater
      and renew the soil every 1-2 years. Letting water stand overnight does not remove a useful amount of
      lime. Boiling removes only part of the hardness, so cool the water and leave the sediment behind.
    questions:
      - Is tap water OK for my plants?
      - Which plants don't like hard water?
      - Does boiling water remove the lime?
      - We have very hard water, what can I do?
      - At what dH does water count as hard?
      - limescale marks from watering
      - Can I water with tap water?
      - Is hard water bad for plants?
      - How do I soften water for plants?
      - hard water
      - Is it fine to fill the can straight from the faucet?
      - Our water furs up the kettle, will my plants mind?
      - Does letting water stand remove lime?
      - In what ratio do I mix very hard water with rainwater?
    metadata:
      topic: water_hardness

  - id: rainwater
    title: Collecting and using rainwater
    content: |
      Rainwater is the best everyday water for lime-sensitive plants, because it is soft and usually has an EC
      below 0.1 mS/cm. Collect rain in an opaque barrel with a tight, childproof lid, which also keeps out
      mosquitoes and algae. Divert the first runoff after a long dry spell, since it carries dust and bird
      droppings. Avoid water from copper or zinc roofs and from roofing felt treated against roots or moss.
      Let rainwater warm to 18-22 °C before giving it to houseplants. Stored rainwater is not drinking water,
      so pour it on the soil rather than over salad leaves and do not use it in misters. Clean the barrel once
      a year and empty it before hard frost.
    questions:
      - Is rainwater better for plants?
      - How should I collect and store rain?
      - Is water off a zinc or copper roof safe to use?
      - keeping mosquitoes and algae out of the water butt
      - Can I use barrel water on salad or in a mister?
      - Should I empty the rain barrel for winter?
      - Should I water with rainwater?
      - How do I use a rain barrel?
      - Is collected rain safe for houseplants?
      - rainwater
      - Can I catch what comes down the gutter for my plants?
      - I want to use the free water from my downspout
      - Should rainwater warm up before I use it indoors?
      - Why divert the first rain after a dry spell?
    metadata:
      topic: rainwater

  - id: osmosis-and-distilled-water
    title: Reverse osmosis and distilled water
    content: |
      Reverse osmosis (RO) water and distilled water contain almost no minerals, so they suit sensitive plants
      but supply no calcium or magnesium. An RO filter is worth considering for hydroponics when tap water
      exceeds an EC of 0.7 mS/cm or 50 mg/l of sodium. Before adding fertiliser, bring RO water to
      0.3-0.4 mS/cm with CalMag or tap water, unless the fertiliser is made for soft water. Equal parts of RO
      water and tap water at 0.8 mS/cm give about 0.4 mS/cm. Blending in tap water also restores some
      buffering, without which the pH swings sharply. Give carnivorous plants such as the Venus flytrap pure
      RO, distilled or rain water with nothing added. Never use scented ironing water.
    questions:
      - Can I water plants with distilled water?
      - Do I need a reverse osmosis filter?
      - What water does a Venus flytrap need?
      - mixing RO water with tap water
      - Do I have to remineralise osmosis water?
      - Is ironing water OK for plants?
      - Is distilled water good for plants?
      - Should I use RO water?
      - How do I prepare osmosis water?
      - reverse osmosis water
      - Is the purified water sold in gallon jugs OK for my plants?
      - Is water with everything filtered out too pure for plants?
      - At what tap water EC is an RO filter worthwhile?
      - Why does pH swing so much in RO water?
    metadata:
      topic: reverse_osmosis_water

  - id: chlorine-and-fluoride
    title: "Chlorine, chloramine and fluoride: must water stand first?"
    content: |
      The small amount of chlorine in drinking water rarely harms plants in soil, so tap water does not have
      to stand before use. If the water smells of chlorine, leave it in an open bucket for 24 hours or use an
      activated carbon filter. Chloramine and fluoride do not evaporate overnight, and ordinary jug filters
      remove little fluoride. Fluoride at around 1 mg/l can cause brown leaf tips on dracaenas, spider plants
      and calatheas over several months. Rule out dry soil and too much fertiliser first, because both cause
      brown tips more often. Switch fluoride-sensitive plants to rainwater or reverse osmosis water and keep
      their soil at pH 6.0-6.5. Never water plants with freshly chlorinated pool water.
    questions:
      - Should I let tap water sit overnight?
      - Does chlorine harm plants?
      - Which houseplants are sensitive to fluoride?
      - Does chloramine evaporate if water stands?
      - Will a jug filter take out fluoride?
      - Can I water the garden with pool water?
      - Do I need to dechlorinate water?
      - Is fluoride bad for plants?
      - Must water stand before I use it?
      - chlorine tap water
      - My faucet water smells like a swimming pool, can plants have it?
      - Do the chemicals in city water hurt houseplants?
      - Does a carbon filter remove chlorine for watering?
      - At what level does fluoride brown dracaena tips?
    metadata:
      topic: chlorine_and_fluoride

  - id: reading-a-water-report
    title: "Reading a water analysis: alkalinity, EC and sodium"
    content: |
      Alkalinity, also called carbonate hardness, matters more than the pH of your water, because bicarbonate
      keeps pushing the root zone pH upwards. For pots and hydroponics, aim for a carbonate hardness of
      3-6 °dH, which is roughly 65-130 mg/l of bicarbonate. Good source water also has an EC below 0.5 mS/cm,
      less than 50 mg/l of sodium and less than 70 mg/l of chloride. Above 10 °dH of carbonate hardness,
      dilute with rainwater or use a hard-water fertiliser. Note the calcium and magnesium figures in the
      report before buying CalMag. If you neutralise bicarbonate with pH down, wear goggles and gloves and
      always add the acid to the water. Have well water tested once a year.
    questions:
      - How do I read my water report?
      - What is alkalinity and why does it matter more than pH?
      - ideal carbonate hardness for hydroponics
      - How much sodium or chloride is too much in irrigation water?
      - Should I get my well water tested?
      - My water analysis shows high bicarbonate
      - Which water values matter for plants?
      - What does carbonate hardness mean?
      - Is my source water good enough?
      - water alkalinity
      - The utility sent a sheet of numbers and I want to know if it's fine for growing
      - What should I look for in the lab results for my well?
      - What do I do if carbonate hardness is above 10 dH?
      - Should I check my water report before buying CalMag?
    metadata:
      topic: water_alkalinity

  - id: softened-and-reused-water
    title: Softened, cold, aquarium and cooking water
    content: |
      Water from a salt-based household softener is a poor choice for pot plants, because it swaps calcium for
      sodium, which builds up in the soil. Fill the can from a tap ahead of the softener, often the garden
      tap. Freshwater aquarium water is fine for ornamental plants if it contains no salt, medication or algae
      killer. Use cooking water only when it is unsalted and cooled, and avoid starchy pasta water, milk and
      coffee, which encourage mould. Keep condensate from dehumidifiers and tumble dryers away from edible
      plants, since it can carry germs, metals and detergent. Warm very cold tap water to 18-22 °C for
      tropical plants, and do not water them with ice cubes.
    questions:
      - Can I use softened water on plants?
      - Is fish tank water good for houseplants?
      - watering with pasta or cooking water
      - Can I use the water from my dehumidifier or tumble dryer?
      - Is it OK to water with ice cubes?
      - Does cold water from the tap hurt tropical plants?
      - Is softener water bad for plants?
      - Can I reuse aquarium water?
      - Which leftover water can plants have?
      - softened water
      - Can I dump what's left from boiling potatoes on my plants?
      - Our house has a salt tank system, which faucet do I use for plants?
      - Can I pour leftover coffee or milk on my plants?
      - How warm should water be for tropical plants?
    metadata:
      topic: unsuitable_water
