---
title: CO2 enrichment
language: en
category: environment
tags: [CO2, carbon dioxide, ppm, sealed room, greenhouse, safety]
expertise_level: [intermediate, expert]
applicable_phases: [vegetative, flowering]
chunks:
  - id: when-co2-pays
    title: When extra CO2 is worthwhile
    content: |
      Extra carbon dioxide (CO2) pays off only when light, temperature, water and nutrients are already right
      and the room is nearly airtight. Outdoor air contains about 420 ppm of CO2, which is enough for
      houseplants and most home grow tents. Under strong light of roughly 600 µmol/m²/s or more, enrichment
      can raise the yield of fruiting and flowering crops by about 20-30 %. A running extractor fan removes
      added CO2 within minutes. In a closed, unenriched greenhouse, plants can pull the level down to 200 ppm
      and almost stop growing. Improve fresh-air supply and lighting first, because both are cheaper and safer
      than gas. Never enrich a bedroom or living space.
    questions:
      - Is adding CO2 worth it in a home grow tent?
      - Do houseplants need extra carbon dioxide?
      - How much more yield does CO2 give?
      - Is there any point in CO2 with the extractor running?
      - Can plants run out of CO2 in a closed greenhouse?
      - how strong the light must be before enrichment pays
      - Do I need CO2?
      - Does extra CO2 boost growth?
      - When does CO2 enrichment make sense?
      - CO2 enrichment benefits
      - Will pumping gas into my tent give me a bigger harvest?
      - Is regular air enough for my plants?
      - What should I improve before adding CO2?
      - How much CO2 is in normal outdoor air?
    metadata:
      topic: co2_enrichment

  - id: co2-targets
    title: CO2 levels and timing by growth phase
    content: |
      A CO2 level of 800-1200 ppm during the light period gives most of the possible gain. Leave seedlings and
      cuttings at 400-600 ppm, give vegetative plants 800-1000 ppm and give strongly lit flowering or fruiting
      crops 1000-1200 ppm. Do not exceed 1500 ppm, because the benefit levels off and sensitive leaves may
      yellow or curl. Start dosing 30-60 minutes after the lights come on and stop 1 hour before they go off.
      Never add CO2 at night, since these crops cannot use it without light. Raise the level by about 200 ppm
      every few days. Return to normal air for the last 1-2 weeks before a final harvest, when extra gas
      brings little.
    questions:
      - What CO2 level should I aim for?
      - best CO2 ppm for veg and flower
      - Should CO2 run at night?
      - Is more than 1500 ppm too much for plants?
      - When do I stop CO2 before harvest?
      - Do seedlings and cuttings need raised CO2?
      - How much CO2 do plants need?
      - What is the ideal CO2 ppm?
      - When should the CO2 be on?
      - CO2 ppm
      - What number do I set on the gas controller for my grow?
      - Should the gas keep flowing once the lamps go dark?
      - How quickly should I ramp up CO2 levels?
      - How long after lights-on do I start CO2?
    metadata:
      topic: co2_targets

  - id: co2-safety
    title: "CO2 safety: limits, alarms and emergencies"
    content: |
      CO2 is colourless and odourless, and a leak in a closed room can kill people and pets. The workplace
      limit is 5000 ppm over 8 hours, and 40000 ppm is immediately dangerous to life. Install a separate CO2
      alarm about 30 cm above the floor that can be heard outside, because leaking gas collects low down. A
      carbon monoxide or smoke alarm does not detect CO2. Chain cylinders upright, away from heat, and never
      use them in cellars or next to bedrooms. Leave at once if the alarm sounds or you feel headache,
      dizziness or breathlessness, and ventilate from outside. If someone has collapsed inside, do not enter,
      and call the emergency services (112 in Europe).
    questions:
      - Is CO2 dangerous to people and pets?
      - Where should I mount a CO2 alarm?
      - I get a headache and feel dizzy in my grow room
      - Will a carbon monoxide detector warn me of a CO2 leak?
      - storing a gas cylinder safely
      - Someone collapsed in the enriched room, what do I do?
      - How do I use CO2 safely?
      - Can a CO2 leak kill me?
      - Do I need a CO2 alarm?
      - CO2 safety
      - Could the gas for my plants suffocate my family?
      - The gas tank in my grow is hissing and I'm short of breath
      - What is the safe CO2 exposure limit for people?
      - Can I keep a CO2 cylinder in the basement?
    metadata:
      topic: co2_safety

  - id: co2-sources
    title: "CO2 sources: cylinders, burners, bags and yeast"
    content: |
      A gas cylinder with a pressure regulator, solenoid valve and controller is the most controllable CO2
      source for a small room. Choose a valve that closes when the power fails, and test the joints with soapy
      water after every cylinder change. Propane burners add heat and moisture and can release deadly carbon
      monoxide, so keep them out of homes and tents. Mushroom bags and buckets of yeast and sugar give off
      small, unregulated amounts by day and night, and barely change a ventilated tent. Fermenting 1 kg of
      sugar yields only about 0.5 kg of CO2, spread over many days. Do not use candles or dry ice for
      enrichment, and never seal a fermenting container.
    questions:
      - Do CO2 bags actually work?
      - making CO2 with yeast and sugar
      - What's the best way to supply CO2 to a small room?
      - Can I use a propane burner in my tent?
      - candles or dry ice for extra carbon dioxide
      - What equipment do I need with a CO2 bottle?
      - How can I add CO2?
      - Which CO2 source is best?
      - Can I make CO2 myself?
      - CO2 generator
      - Do those mushroom pouches you hang in the tent do anything?
      - Can a bubbling homebrew bucket feed my plants gas?
      - How much CO2 does a kilo of sugar produce?
      - How do I leak-test CO2 fittings after changing the cylinder?
    metadata:
      topic: co2_sources

  - id: measuring-and-dosing-co2
    title: Measuring and dosing CO2
    content: |
      Dose CO2 only through a controller with an infrared (NDIR) sensor, because a timer cannot tell how much
      gas is already in the room. Cheap meters that display eCO2 estimate the value from other gases and are
      useless for enrichment. Mount the control sensor at canopy height, away from the gas outlet and your
      breath. Turn off automatic baseline calibration and calibrate in outdoor air at about 420 ppm every few
      months. Raising 10 m³ of air from 400 to 1000 ppm takes 6 litres of CO2, or about 11 g, before leaks and
      plant uptake. Release the gas above the plants near a circulation fan, and wire the valve to close
      whenever the extractor runs.
    questions:
      - What sensor do I need to measure CO2?
      - Are cheap eCO2 meters any good?
      - Can I dose CO2 with just a timer?
      - How much gas does it take to reach 1000 ppm?
      - calibrating an NDIR sensor
      - Where do the CO2 probe and gas outlet go?
      - How do I measure CO2?
      - Do I need a CO2 controller?
      - How do I dose CO2 accurately?
      - NDIR CO2 sensor
      - What gadget tells me how much gas is in my grow room?
      - Can my cheap air quality monitor run the gas valve?
      - Should I turn off automatic baseline calibration on my CO2 sensor?
      - Should the CO2 valve close when the extractor runs?
    metadata:
      topic: co2_measurement

  - id: climate-with-co2
    title: Adjusting temperature, humidity and feed under CO2
    content: |
      Plants in CO2-enriched air make best use of the gas at about 2-3 °C above their usual day temperature.
      Stay below 30 °C even with CO2, and keep flowering tomatoes at no more than 27 °C to protect fruit set.
      Hold VPD at 0.8-1.2 kPa in vegetative growth and 1.0-1.5 kPa in flower. A sealed room needs its own
      cooling and dehumidifier, because almost all irrigation water ends up in the air. Faster growth uses
      more nutrients, so move the EC towards the top of the crop's range in steps of 0.2 mS/cm. Watch young
      leaves for calcium deficiency, since high CO2 reduces transpiration. Lower the temperature again
      whenever the gas supply stops.
    questions:
      - Should I run it warmer with CO2?
      - Do plants need more feed under CO2 enrichment?
      - What VPD should I hold when adding CO2?
      - Does a sealed room need cooling and a dehumidifier?
      - maximum temperature with extra carbon dioxide
      - Calcium problems since I started using CO2
      - What temperature is best with CO2?
      - What should I adjust when adding CO2?
      - Which humidity suits a CO2 room?
      - CO2 temperature
      - Do plants like it hotter when they get extra gas?
      - Are my plants hungrier now that I pump in carbon dioxide?
      - How warm can flowering tomatoes be under CO2?
      - Should I lower the temperature if the CO2 runs out?
    metadata:
      topic: co2_climate
