---
title: Managing EC in hydroponics
language: en
category: fertilization
tags: [EC, hydroponics, nutrient solution, reservoir, ppm, DWC, pH]
expertise_level: [intermediate, expert]
applicable_phases: []
chunks:
  - id: what-ec-measures
    title: What EC measures and how it relates to ppm
    content: |
      Electrical conductivity (EC) shows how much dissolved salt a nutrient solution contains, and therefore
      how strong the feed is. EC does not reveal which nutrients are present, and it understates organic
      fertilisers. An EC of 1.0 mS/cm equals 1000 µS/cm, which a TDS meter shows as 500 or 700 ppm depending
      on its scale. Record readings in mS/cm to avoid confusing the ppm scales. Measure your source water
      first, because tap water at 0.4 mS/cm plus fertiliser worth 1.0 gives a total of 1.4 mS/cm. Check
      whether a feeding chart means total EC or only the added fertiliser. Always stir the solution and let
      the reading settle before you note it.
    questions:
      - What does EC mean?
      - How do I convert EC to ppm?
      - Does my tap water count towards the EC on the feeding chart?
      - difference between TDS and EC
      - Does conductivity tell me which nutrients are in the water?
      - mS/cm versus µS/cm
      - What is electrical conductivity in hydroponics?
      - What does an EC meter measure?
      - Is ppm the same as EC?
      - EC ppm conversion
      - What's that number growers use for how strong the plant food is?
      - My tester pen says 700 but the chart says 1.0, why?
      - Does EC work for organic fertilisers?
      - What are the 500 and 700 ppm scales?
    metadata:
      topic: ec_basics

  - id: ec-targets-by-crop
    title: EC targets by crop and phase
    content: |
      The right EC depends on the crop and its age, starting at 0.4-0.8 mS/cm for seedlings. Give lettuce and
      herbs an EC of 0.8-1.6 mS/cm, strawberries 1.0-1.6 and peppers and cucumbers 1.6-2.4. Tomatoes need an
      EC of 1.8-2.4 mS/cm in vegetative growth and 2.0-3.0 while flowering and fruiting. Feed cannabis at an
      EC of 1.0-1.6 mS/cm in vegetative growth, 1.4-1.8 in flower and 0.8-1.2 while ripening. Begin at the low
      end and raise the EC in steps of 0.2 mS/cm every few days. Stay low in hot, dry air, when plants take up
      much more water than nutrients. Follow the fertiliser's label wherever it differs from these figures.
    questions:
      - What EC should I use for hydroponic lettuce?
      - EC chart for different crops
      - How strong should the nutrient solution be for seedlings?
      - best EC for cannabis in veg and flower
      - What feed strength do hydroponic strawberries need?
      - target conductivity for fruiting tomatoes
      - What EC do my plants need?
      - What's the ideal EC in hydroponics?
      - Which EC for each growth stage?
      - EC targets
      - What number should my nutrient tester show?
      - How rich should the water be for veggies grown without dirt?
      - Should I run a lower EC in hot, dry air?
      - What EC suits peppers and cucumbers?
    metadata:
      topic: ec_targets

  - id: ec-rising
    title: EC keeps rising in the reservoir
    content: |
      A rising EC with a falling water level means that the plants are taking up more water than nutrients, so
      the solution is too strong or the air too hot and dry. Excess salt shows as burnt leaf tips, very dark
      leaves and wilting despite wet roots. Top up with plain water until the EC is back on target, then
      recheck the pH. Replacing 25 % of a solution at 2.4 mS/cm with reverse osmosis water brings it down to
      1.8 mS/cm. Mix the next batch 0.2-0.3 mS/cm weaker if the EC climbs every day. Change the whole
      reservoir if the leaves are already burnt. Never top up evaporation losses with full-strength feed.
    questions:
      - Why does the EC in my reservoir keep going up?
      - water level drops and the ppm climbs
      - Should I top up the tank with plain water or nutrients?
      - How much solution do I swap to get from 2.4 to 1.8?
      - They drink more water than food
      - EC rises every day in hot weather
      - Why is my EC rising?
      - How do I lower EC in the tank?
      - My reservoir EC is too high
      - EC rising
      - The water in my hydro bucket gets saltier by itself
      - My tester shows a bigger number every morning though I add nothing
      - How much weaker should the next batch be if EC keeps climbing?
      - When does high EC call for a full reservoir change?
    metadata:
      topic: high_ec

  - id: ec-falling
    title: EC keeps falling or the plants stop drinking
    content: |
      A falling EC with a falling water level means that the plants are hungry and take up nutrients faster
      than water. Underfed plants turn evenly pale from the lower leaves upwards and grow thin stems. Raise
      the EC by 0.2 mS/cm with the complete fertiliser, keeping parts A and B in their stated ratio, and watch
      for 2-3 days. A steady EC with a falling level shows that the strength is right. If neither level nor EC
      moves for 3 days under large plants, inspect the pump, aeration and roots instead of adding fertiliser.
      Check that the pH is 5.5-6.5 before any increase, because a wrong pH mimics hunger even in a strong
      solution.
    questions:
      - The EC in my tank keeps dropping
      - Water level and ppm are both going down
      - My hydro plants have stopped drinking
      - What does a steady EC with falling water mean?
      - Neither the level nor the EC has moved for days
      - Should I add more nutrients when the reservoir reading falls?
      - Why is my EC falling?
      - How do I raise EC in the reservoir?
      - My tank's EC is too low
      - EC dropping
      - The plant food in my hydro bucket disappears faster than the water
      - My tester reads less every day and the plants look washed out
      - By how much should I raise a falling EC?
      - Should I check pH before strengthening the solution?
    metadata:
      topic: low_ec

  - id: changing-the-reservoir
    title: How often to change the nutrient solution
    content: |
      Change a recirculating nutrient solution every 7-14 days, because unused salts such as sodium accumulate
      even while the EC looks right. Renew the tank sooner once your top-ups add up to its full volume, or if
      the water turns cloudy, slimy or smelly. Check level, EC and pH daily, keeping the solution at pH
      5.5-6.5 and 18-22 °C. Allow at least 2-4 litres per lettuce and 15-20 litres per large fruiting plant,
      since small tanks swing quickly. Keep the reservoir lightproof against algae, and run the air pump
      constantly in deep water culture (DWC). Unplug the pumps before reaching into the tank. Dilute spent
      solution for garden plants, and never pour it into ponds or storm drains.
    questions:
      - How often should I change the nutrient solution?
      - Can I just keep topping up the tank?
      - What size reservoir do I need per plant?
      - what to do with old hydroponic water
      - How do I keep algae out of the reservoir?
      - daily maintenance for a DWC tank
      - When do I change the reservoir?
      - How often does hydroponic water need replacing?
      - How do I maintain a hydro tank?
      - reservoir change
      - Do I ever have to dump the bucket my plants' roots hang in?
      - Can I pour used hydro water down the storm drain?
      - Why change the solution if the EC still looks right?
      - What temperature should the reservoir be?
    metadata:
      topic: reservoir_management

  - id: calibrating-meters
    title: Calibrating and storing EC and pH meters
    content: |
      Check the meter before correcting any surprising reading, because a drifting probe leads straight to
      wrong doses. Calibrate an EC meter monthly in a standard solution of 1.413 mS/cm at room temperature.
      Calibrate a pH meter every 2-4 weeks with fresh buffers of pH 7.0 and pH 4.0. Pour a little standard
      into a clean cup and discard it after use. Rinse both probes after every measurement, and do not rub the
      glass bulb. Keep the pH electrode wet in potassium chloride storage solution, never dry or in distilled
      water. Replace a pH electrode that responds slowly or will not calibrate, typically after 1-2 years.
      Choose an EC meter with automatic temperature compensation.
    questions:
      - How do I calibrate my pH pen?
      - How often does an EC meter need calibrating?
      - Can I store the pH probe in distilled water?
      - When should a pH electrode be replaced?
      - Can I reuse calibration fluid?
      - cleaning and caring for meter probes
      - How do I calibrate an EC meter?
      - Is my pH meter accurate?
      - How should I store a pH pen?
      - meter calibration
      - My tester gives crazy numbers, can I trust it?
      - Does the glass tip of my water tester have to stay wet?
      - Which buffer solutions do I need for pH calibration?
      - Does an EC meter need temperature compensation?
    metadata:
      topic: meter_calibration
