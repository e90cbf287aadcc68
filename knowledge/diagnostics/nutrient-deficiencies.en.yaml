---
title: "Nutrient deficiencies and excess"
language: en
category: diagnostics
tags: [nutrient deficiency, nitrogen, phosphorus, potassium, magnesium, calcium, iron, overfeeding]
expertise_level: [beginner, intermediate, expert]
applicable_phases: []
chunks:
  - id: nitrogen-deficiency
    title: "Nitrogen deficiency: lower leaves turn evenly yellow"
    content: |
      Nitrogen (N) deficiency turns the oldest, lower leaves evenly pale green and then yellow, veins
      included. The yellowing climbs the plant because scarce nitrogen is moved to the young shoots, and
      growth becomes thin and slow. Magnesium deficiency differs by leaving the veins green, and overwatering
      by limp leaves over wet soil. Check the moisture and pH of the soil first, because waterlogged roots
      cannot take up nitrogen. Feed a hungry plant with a complete liquid fertiliser at the label dose, or
      raise the EC of the nutrient solution by 0.2-0.3 mS/cm within the range for the crop. Expect greener new
      growth 7-14 days after feeding, although fully yellow leaves will not recover. A few yellow lower leaves
      late in flowering are natural and need no extra nitrogen.
    questions:
      - What does nitrogen deficiency look like?
      - Old leaves go evenly pale, veins too, and it's creeping upwards
      - how to fix a lack of nitrogen
      - pale green plant with thin slow growth
      - How soon after feeding will a hungry plant green up?
      - Is it short of nitrogen or magnesium?
      - Does my plant need nitrogen?
      - How do I treat low nitrogen?
      - What are the symptoms of nitrogen shortage?
      - nitrogen deficiency
      - The whole plant looks washed out and starved, starting at the bottom
      - I haven't given it plant food in ages and the old leaves are lemon-colored
      - Can waterlogged roots cause a nitrogen deficiency?
      - How much do I raise the EC for nitrogen deficiency?
    metadata:
      topic: nitrogen_deficiency
  - id: nitrogen-draw-down-in-flowering
    title: "Yellow lower leaves in flowering: natural nitrogen draw-down or deficiency"
    content: |
      Slow yellowing of a few lower leaves during flowering is usually natural nitrogen draw-down, in which
      the plant moves its reserves into the flowers. In cannabis, nitrogen demand drops from week 3 of
      flowering, and fading is normal in the last 2-3 weeks before harvest. Natural draw-down leaves the top
      green and the buds swelling, whereas a true nitrogen deficiency starts early and reaches the middle of
      the plant within days. Check that the feed for flowering cannabis has an EC of 1.4-1.8 mS/cm and a pH of
      5.8-6.5. If the EC is lower, raise it to 1.4-1.6 mS/cm with the usual bloom fertiliser, such as NPK
      5-15-14, without increasing the share of nitrogen. Give a light dose of extra nitrogen only if more than
      30 % of the leaves turn yellow before ripening begins.
    questions:
      - Lower leaves yellowing during flowering, is that normal?
      - Should I add nitrogen in late bloom?
      - fan leaves fading two weeks before harvest
      - natural fade or real deficiency in flowering cannabis
      - Week 4 of flower and the bottom is turning yellow
      - What is nitrogen draw-down?
      - Why do leaves yellow during flowering?
      - Is yellowing before harvest normal?
      - Does my flowering plant lack nitrogen?
      - late flower fade
      - My weed is getting fall colors at the bottom while the buds fatten
      - The big leaves down low are losing their green since it started budding
      - What EC should I feed when cannabis yellows in bloom?
      - What share of yellow leaves in flower calls for extra nitrogen?
    metadata:
      topic: nitrogen_draw_down
      species: [Cannabis sativa]
  - id: phosphorus-deficiency
    title: "Phosphorus deficiency: dull, dark or purple leaves"
    content: |
      Phosphorus (P) deficiency shows as a small, slow plant whose older leaves turn dull blue-green, then
      reddish or purple, especially underneath. Cold is a more common cause than poor soil, because the roots
      of warmth-loving crops take up little phosphorus below about 15 °C. Purple stems on a vigorous plant are
      usually a trait of the variety or a response to strong light. Warm the root zone of purple seedlings to
      18-22 °C and wait 7-10 days before adding fertiliser. Keep the pH at 6.0-7.0 in soil or 5.5-6.5 in
      hydroponics so that phosphorus stays available. If new leaves remain dark and small, give a complete
      fertiliser at the label dose. Have garden soil tested before adding phosphate, since many beds already
      hold too much.
    questions:
      - Leaves are turning purple underneath
      - signs of phosphorus deficiency
      - Why are my tomato seedlings purple?
      - Are purple stems something to worry about?
      - small slow plant with dull blue-green older leaves
      - Should I add phosphate to my garden soil?
      - Why is my plant turning purple?
      - Does my plant lack phosphorus?
      - How do I fix low phosphorus?
      - phosphorus deficiency
      - My little starts have gone the color of red cabbage
      - The old foliage is dark and wine-tinted and the plant barely grows
      - Should I warm purple seedlings before fertilizing them?
      - At what pH does phosphorus stay available?
    metadata:
      topic: phosphorus_deficiency
  - id: potassium-deficiency
    title: "Potassium deficiency: yellow, then brown edges on older leaves"
    content: |
      Potassium (K) deficiency makes the edges of older leaves turn yellow, then brown and dry, while the
      middle of the leaf stays green. Stems are weak and fruit ripens unevenly. A shortage of potassium is
      most likely in heavily fruiting plants, in pots and on sandy soil. Fertiliser burn looks similar but
      usually starts at the leaf tips of a dark green, well-fed plant and comes with a high EC in the drainage
      water. Rule out salt build-up and drought before you add potassium. Give a potassium-rich tomato or
      bloom fertiliser every 7 days at the label dose, and judge the result after 2 weeks by whether the
      scorch has stopped spreading. Do not exceed the dose, because excess potassium blocks the uptake of
      magnesium and calcium.
    questions:
      - Older leaves have yellow then brown edges but green middles
      - What does potassium deficiency look like?
      - How do I tell low potassium from fertiliser burn?
      - weak stems, scorched margins and unevenly ripening fruit
      - What do I feed a plant that lacks potash?
      - K deficiency on sandy soil
      - Does my plant need potassium?
      - How do I fix potassium deficiency?
      - What are the signs of low potash?
      - potassium deficiency
      - The bottom leaves have a yellow and brown frame around a green center
      - My plant is loaded with fruit and its old foliage looks singed along the border
      - Can too much potassium block magnesium and calcium?
      - How soon will I see whether potassium feeding worked?
    metadata:
      topic: potassium_deficiency
  - id: magnesium-deficiency
    title: "Magnesium deficiency: older leaves yellow between green veins"
    content: |
      Magnesium (Mg) deficiency turns the older, lower leaves yellow between the veins while the veins stay
      green, a pattern called interveinal chlorosis. Rusty brown spots can follow in the yellow areas. Iron
      deficiency makes a similar pattern, but on the youngest leaves at the top. Magnesium runs short with
      soft water, in coco, in acid soil and after heavy potassium feeding. Correct the pH first, to 6.0-7.0 in
      soil or 5.8-6.2 in coco. Water once with 1 g of Epsom salt (magnesium sulphate) per litre, and repeat
      after 2 weeks if the yellowing spreads. For a faster effect on garden plants, spray the leaves with 10 g
      of Epsom salt per litre on a dull day. Success means that no further leaves turn yellow, as damaged
      leaves rarely turn fully green again.
    questions:
      - Older leaves are yellow between green veins
      - signs of magnesium deficiency
      - interveinal chlorosis on the lower leaves
      - Why does my plant run short of magnesium?
      - Bottom leaves have green veins, yellow patches and rusty spots
      - Will leaves green up again once the Mg shortage is fixed?
      - Does my plant need magnesium?
      - How do I treat magnesium deficiency?
      - When should I give Epsom salt?
      - magnesium deficiency
      - The bottom leaves look like a green fishbone on yellow
      - Old foliage is losing its color but the lines stay dark
      - How much Epsom salt per liter for a leaf spray?
      - How do I tell magnesium from iron deficiency?
    metadata:
      topic: magnesium_deficiency
  - id: calcium-deficiency
    title: "Calcium deficiency: distorted new leaves and dying tips"
    content: |
      Calcium (Ca) deficiency damages the youngest growth, so new leaves come out hooked, crinkled or
      brown-edged and shoot tips die. Tipburn in lettuce and blossom end rot in tomatoes and peppers are local
      calcium shortages too. Calcium travels only with the flow of water, so uneven watering, salty soil and
      still, humid air cause more cases than a real lack. Water evenly, keep the air moving and hold the
      humidity around established plants at 50-70 %. With rainwater, reverse osmosis water or coco, add a
      calcium and magnesium supplement (CalMag) until the water reaches an EC of 0.3-0.4 mS/cm. Stir CalMag in
      before the base fertiliser and never mix the concentrates, or calcium will precipitate. Eggshells break
      down too slowly to cure a calcium deficiency.
    questions:
      - How do I recognise calcium deficiency?
      - New leaves are hooked and the shoot tips die
      - tipburn in lettuce
      - Can still, humid air cause a lack of calcium?
      - Will eggshells fix low calcium?
      - young growth is crinkled with brown edges
      - Does my plant need calcium?
      - How do I fix calcium deficiency?
      - What causes low calcium in plants?
      - calcium deficiency
      - The baby leaves come out bent like fishhooks with dead rims
      - The heart of my lettuce looks burned at the edges
      - Does CalMag go in before the base fertilizer?
      - How much CalMag prevents calcium deficiency with rainwater?
    metadata:
      topic: calcium_deficiency
  - id: iron-deficiency
    title: "Iron deficiency: young leaves yellow with fine green veins"
    content: |
      Iron (Fe) deficiency turns the youngest leaves yellow or almost white, with a fine net of green veins,
      while the old leaves stay green. The iron is usually present but locked up by a high pH, hard tap water
      or cold, wet roots. Citrus, hydrangeas, rhododendrons, blueberries and petunias are especially prone to
      this lime-induced chlorosis. Magnesium deficiency differs by starting on the old leaves. Bring the pH to
      5.5-6.5 for houseplants and hydroponics or 4.5-5.5 for acid-loving plants, and switch to rainwater if
      your tap water is hard. Apply chelated iron at the label dose, choosing the EDDHA form for soil above pH
      7.0. Expect greener young leaves within 1-3 weeks of treatment. Rusty nails in the soil supply no useful
      iron.
    questions:
      - Young leaves are yellow with fine green veins
      - How do I treat iron deficiency?
      - lime-induced chlorosis on my rhododendron
      - Which iron chelate works in alkaline soil?
      - Do rusty nails give plants iron?
      - New lemon leaves are almost white with a green net
      - Does my plant lack iron?
      - What does iron chlorosis look like?
      - How do I give plants iron?
      - iron deficiency
      - The top leaves look like a green road map on pale yellow
      - My blueberry's fresh foliage is nearly colorless except for the lines
      - Can hard tap water lock up iron?
      - How quickly do leaves green up after chelated iron?
    metadata:
      topic: iron_deficiency
  - id: nutrient-excess
    title: "Too much fertiliser: burnt tips and dark, clawed leaves"
    content: |
      Too much fertiliser causes nutrient burn, with brown, crisp leaf tips all over the plant and sometimes
      wilting in moist soil. Excess nitrogen in particular gives very dark green leaves whose tips bend down
      like claws, soft shoots and few flowers. Overfeeding differs from a deficiency by following a recent or
      strong feed and by a high EC in the drainage water. Remove fertiliser sticks and visible granules from
      an overfed pot. Rinse the soil slowly with 2-3 times the pot volume of lukewarm water and let it drain
      completely. Stop feeding plants in soil for 4 weeks, then restart at half the dose. In coco or
      hydroponics, change to a fresh solution at the low end of the EC range for the crop. Burnt tips stay
      brown, so judge recovery by the new leaves.
    questions:
      - What are the signs of overfeeding?
      - very dark green leaves with burnt, clawed tips
      - nitrogen toxicity symptoms
      - Is it nutrient burn or a deficiency?
      - How do I fix an overfed plant in coco or hydro?
      - Soft dark shoots and crisp tips after a strong feed
      - Did I give too much fertilizer?
      - What does nutrient burn look like?
      - How do I save an overfertilized plant?
      - fertilizer burn
      - I went overboard with the plant food and now all the ends are fried
      - Since I added Miracle-Gro the foliage is almost black-green with dead points
      - How much water do I need to rinse out excess fertiliser?
      - When can I feed again after nutrient burn?
    metadata:
      topic: nutrient_burn
