# Task sequences for a plant. days_offset counts from the start of trigger_phase, or without one from the day the workflow is started.
workflow_templates:
  - name: Tomato season
    description: From sowing to the last fruit of a cordon tomato.
    category: maintenance
    difficulty_level: beginner
    growth_system: greenhouse
    species_compatible: [Solanum lycopersicum]
    tags: [tomato, vegetable]
    created_by: Kamerplanter
    is_system: true
  - name: Indoor cannabis
    description: A photoperiod plant from seed to drying, where growing it is legal.
    category: maintenance
    difficulty_level: intermediate
    growth_system: indoor
    species_compatible: [Cannabis sativa]
    tags: [cannabis, indoor]
    created_by: Kamerplanter
    is_system: true
  - name: Settle in a new houseplant
    description: The first six weeks after a plant comes home.
    category: maintenance
    difficulty_level: beginner
    growth_system: indoor
    species_compatible: []
    tags: [houseplant]
    created_by: Kamerplanter
    is_system: true
  - name: Houseplant spring care
    description: Gets a houseplant ready when growth resumes.
    category: maintenance
    difficulty_level: beginner
    growth_system: indoor
    species_compatible: []
    tags: [houseplant, spring]
    created_by: Kamerplanter
    is_system: true
  - name: Hydroponic lettuce
    description: One round of lettuce in a small reservoir.
    category: maintenance
    difficulty_level: beginner
    growth_system: indoor
    species_compatible: [Lactuca sativa]
    tags: [hydroponic, lettuce]
    created_by: Kamerplanter
    is_system: true

workflow_phases:
  - {workflow_name: Tomato season, name: Germination, phase_order: 0, duration_days: 8, stress_tolerance: low, trigger_phase: germination}
  - {workflow_name: Tomato season, name: Seedling, phase_order: 1, duration_days: 35, stress_tolerance: low, trigger_phase: seedling}
  - {workflow_name: Tomato season, name: Vegetative, phase_order: 2, duration_days: 28, stress_tolerance: high, trigger_phase: vegetative}
  - {workflow_name: Tomato season, name: Flowering, phase_order: 3, duration_days: 21, stress_tolerance: medium, trigger_phase: flowering}
  - {workflow_name: Tomato season, name: Fruiting, phase_order: 4, duration_days: 70, stress_tolerance: medium, trigger_phase: fruiting}
  - {workflow_name: Indoor cannabis, name: Germination, phase_order: 0, duration_days: 5, stress_tolerance: low, trigger_phase: germination}
  - {workflow_name: Indoor cannabis, name: Seedling, phase_order: 1, duration_days: 14, stress_tolerance: low, trigger_phase: seedling}
  - {workflow_name: Indoor cannabis, name: Vegetative, phase_order: 2, duration_days: 28, stress_tolerance: high, trigger_phase: vegetative}
  - {workflow_name: Indoor cannabis, name: Flowering, phase_order: 3, duration_days: 49, stress_tolerance: low, trigger_phase: flowering}
  - {workflow_name: Indoor cannabis, name: Ripening, phase_order: 4, duration_days: 14, stress_tolerance: low, trigger_phase: ripening}
  - {workflow_name: Settle in a new houseplant, name: Active growth, phase_order: 0, duration_days: 42, stress_tolerance: medium, trigger_phase: active_growth}
  - {workflow_name: Houseplant spring care, name: Active growth, phase_order: 0, duration_days: 56, stress_tolerance: medium, trigger_phase: active_growth}
  - {workflow_name: Hydroponic lettuce, name: Germination, phase_order: 0, duration_days: 5, stress_tolerance: low, trigger_phase: germination}
  - {workflow_name: Hydroponic lettuce, name: Seedling, phase_order: 1, duration_days: 14, stress_tolerance: low, trigger_phase: seedling}
  - {workflow_name: Hydroponic lettuce, name: Vegetative, phase_order: 2, duration_days: 30, stress_tolerance: medium, trigger_phase: vegetative}

task_templates:
  - workflow_name: Tomato season
    name: Sow
    name_de: Aussäen
    instruction: Sow 0.5 cm deep and keep moist at 22 to 25 °C.
    instruction_de: "0,5 cm tief säen und bei 22 bis 25 °C feucht halten."
    category: maintenance
    phase_name: Germination
    trigger_type: phase_entry
    trigger_phase: germination
    days_offset: 0
    sequence_order: 0
    estimated_duration_minutes: 15
    stress_level: none
    skill_level: beginner
  - workflow_name: Tomato season
    name: Prick out
    name_de: Pikieren
    instruction: Once true leaves show, pot each seedling up to its seed leaves.
    instruction_de: Sobald Laubblätter erscheinen, jeden Sämling bis zu den Keimblättern einzeln topfen.
    category: transplant
    phase_name: Seedling
    trigger_type: days_after_phase
    trigger_phase: seedling
    days_offset: 10
    sequence_order: 1
    estimated_duration_minutes: 20
    stress_level: medium
    skill_level: beginner
  - workflow_name: Tomato season
    name: Harden off
    name_de: Abhärten
    instruction: Put the plants outside in shelter for longer each day, for a week, above 10 °C.
    instruction_de: Die Pflanzen eine Woche lang bei über 10 °C täglich länger geschützt ins Freie stellen.
    category: maintenance
    phase_name: Vegetative
    trigger_type: phase_entry
    trigger_phase: vegetative
    days_offset: 0
    sequence_order: 2
    estimated_duration_minutes: 10
    stress_level: low
    skill_level: beginner
  - workflow_name: Tomato season
    name: Plant out and stake
    name_de: Auspflanzen und stützen
    instruction: After the last frost, plant deep and 60 cm apart, with a stake and a rain shelter.
    instruction_de: Nach dem letzten Frost tief und mit 60 cm Abstand pflanzen, mit Stab und Regenschutz.
    category: transplant
    phase_name: Vegetative
    trigger_type: days_after_phase
    trigger_phase: vegetative
    days_offset: 7
    sequence_order: 3
    estimated_duration_minutes: 30
    stress_level: medium
    skill_level: beginner
  - workflow_name: Tomato season
    name: Remove side shoots
    name_de: Ausgeizen
    instruction: Snap out small shoots in the leaf axils, weekly from now on. Leave bush types alone.
    instruction_de: Kleine Triebe in den Blattachseln ab jetzt wöchentlich ausbrechen. Buschtomaten nicht ausgeizen.
    category: ausgeizen
    phase_name: Vegetative
    trigger_type: days_after_phase
    trigger_phase: vegetative
    days_offset: 21
    sequence_order: 4
    estimated_duration_minutes: 10
    stress_level: low
    skill_level: beginner
  - workflow_name: Tomato season
    name: Help pollination
    name_de: Bestäubung fördern
    instruction: Under glass, tap the flower trusses around midday.
    instruction_de: Im Gewächshaus die Blütenstände gegen Mittag leicht schütteln.
    category: maintenance
    phase_name: Flowering
    trigger_type: days_after_phase
    trigger_phase: flowering
    days_offset: 2
    sequence_order: 5
    estimated_duration_minutes: 5
    stress_level: none
    skill_level: beginner
  - workflow_name: Tomato season
    name: Switch to fruit feed
    name_de: Auf Fruchtdünger umstellen
    instruction: Use a potassium-rich feed and water evenly.
    instruction_de: Kaliumbetont düngen und gleichmäßig gießen.
    category: feeding
    phase_name: Fruiting
    trigger_type: phase_entry
    trigger_phase: fruiting
    days_offset: 0
    sequence_order: 6
    estimated_duration_minutes: 10
    stress_level: none
    skill_level: beginner
  - workflow_name: Tomato season
    name: Check for blight
    name_de: Auf Braunfäule prüfen
    instruction: Look for brown blotches and remove leaves that touch the soil.
    instruction_de: Auf braune Flecken achten und Blätter mit Bodenkontakt entfernen.
    category: ipm
    phase_name: Fruiting
    trigger_type: days_after_phase
    trigger_phase: fruiting
    days_offset: 14
    sequence_order: 7
    estimated_duration_minutes: 15
    stress_level: low
    skill_level: beginner
  - workflow_name: Tomato season
    name: Pick ripe fruit
    name_de: Reife Früchte ernten
    instruction: Pick fully coloured fruit once any waiting period has ended.
    instruction_de: Voll ausgefärbte Früchte ernten, sobald alle Wartezeiten abgelaufen sind.
    category: harvest
    phase_name: Fruiting
    trigger_type: days_after_phase
    trigger_phase: fruiting
    days_offset: 35
    sequence_order: 8
    estimated_duration_minutes: 15
    stress_level: none
    skill_level: beginner
  - workflow_name: Indoor cannabis
    name: Sow
    name_de: Aussäen
    instruction: Sow 1 cm deep and keep moist at 22 to 25 °C.
    instruction_de: "1 cm tief säen und bei 22 bis 25 °C feucht halten."
    category: maintenance
    phase_name: Germination
    trigger_type: phase_entry
    trigger_phase: germination
    days_offset: 0
    sequence_order: 0
    estimated_duration_minutes: 10
    stress_level: none
    skill_level: beginner
  - workflow_name: Indoor cannabis
    name: Set the light
    name_de: Licht einstellen
    instruction: Give 18 hours of light at a PPFD of 100 to 300.
    instruction_de: "18 Stunden Licht mit einer PPFD von 100 bis 300 geben."
    category: observation
    phase_name: Seedling
    trigger_type: phase_entry
    trigger_phase: seedling
    days_offset: 0
    sequence_order: 1
    estimated_duration_minutes: 10
    stress_level: none
    skill_level: beginner
  - workflow_name: Indoor cannabis
    name: Pot on
    name_de: Umtopfen
    instruction: Move the plant to its final pot without breaking the root ball.
    instruction_de: Die Pflanze mit unversehrtem Ballen in den Endtopf setzen.
    category: transplant
    phase_name: Vegetative
    trigger_type: phase_entry
    trigger_phase: vegetative
    days_offset: 0
    sequence_order: 2
    estimated_duration_minutes: 20
    stress_level: medium
    skill_level: beginner
  - workflow_name: Indoor cannabis
    name: Top the main shoot
    name_de: Haupttrieb kappen
    instruction: Cut above the fourth or fifth node of a healthy plant.
    instruction_de: Eine gesunde Pflanze über dem vierten oder fünften Knoten kappen.
    category: training
    phase_name: Vegetative
    trigger_type: days_after_phase
    trigger_phase: vegetative
    days_offset: 10
    sequence_order: 3
    estimated_duration_minutes: 10
    stress_level: high
    skill_level: intermediate
  - workflow_name: Indoor cannabis
    name: Tie down the shoots
    name_de: Triebe herunterbinden
    instruction: Bend the shoots outwards to form a level canopy.
    instruction_de: Die Triebe nach außen biegen, bis ein ebenes Blätterdach entsteht.
    category: training
    phase_name: Vegetative
    trigger_type: days_after_phase
    trigger_phase: vegetative
    days_offset: 18
    sequence_order: 4
    estimated_duration_minutes: 20
    stress_level: low
    skill_level: intermediate
  - workflow_name: Indoor cannabis
    name: Set 12 hours of light
    name_de: "12 Stunden Licht einstellen"
    instruction: Set the timer to 12 hours and check that the dark period is fully dark.
    instruction_de: Die Zeitschaltuhr auf 12 Stunden stellen und prüfen, ob die Dunkelphase ganz dunkel ist.
    category: maintenance
    phase_name: Flowering
    trigger_type: phase_entry
    trigger_phase: flowering
    days_offset: 0
    sequence_order: 5
    estimated_duration_minutes: 10
    stress_level: none
    skill_level: beginner
  - workflow_name: Indoor cannabis
    name: Reduce nitrogen
    name_de: Stickstoff verringern
    instruction: Change to bloom feed at an EC of 1.4 to 1.8.
    instruction_de: Auf Blütedünger mit einem EC von 1,4 bis 1,8 umstellen.
    category: feeding
    phase_name: Flowering
    trigger_type: days_after_phase
    trigger_phase: flowering
    days_offset: 14
    sequence_order: 6
    estimated_duration_minutes: 10
    stress_level: none
    skill_level: beginner
  - workflow_name: Indoor cannabis
    name: Check for bud rot
    name_de: Auf Blütenfäule prüfen
    instruction: Look inside dense buds and discard any with mould. Do not spray the flowers.
    instruction_de: In dichte Blüten schauen und schimmlige entsorgen. Die Blüten nicht spritzen.
    category: ipm
    phase_name: Flowering
    trigger_type: days_after_phase
    trigger_phase: flowering
    days_offset: 35
    sequence_order: 7
    estimated_duration_minutes: 15
    stress_level: none
    skill_level: beginner
  - workflow_name: Indoor cannabis
    name: Check trichomes
    name_de: Trichome prüfen
    instruction: Use a lens and wait until most are milky and a few amber.
    instruction_de: Mit der Lupe prüfen und warten, bis die meisten milchig und einige bernsteinfarben sind.
    category: observation
    phase_name: Ripening
    trigger_type: days_after_phase
    trigger_phase: ripening
    days_offset: 3
    sequence_order: 8
    estimated_duration_minutes: 10
    stress_level: none
    skill_level: beginner
  - workflow_name: Indoor cannabis
    name: Harvest and dry
    name_de: Ernten und trocknen
    instruction: Dry in the dark at 18 to 20 °C and 55 to 60 % humidity, away from children and pets.
    instruction_de: Dunkel bei 18 bis 20 °C und 55 bis 60 % Luftfeuchte trocknen, unerreichbar für Kinder und Haustiere.
    category: harvest
    phase_name: Ripening
    trigger_type: days_after_phase
    trigger_phase: ripening
    days_offset: 14
    sequence_order: 9
    estimated_duration_minutes: 90
    stress_level: none
    skill_level: beginner
  - workflow_name: Settle in a new houseplant
    name: Inspect and isolate
    name_de: Prüfen und getrennt stellen
    instruction: Check under the leaves and keep the plant apart. Look up whether it is toxic to pets or children.
    instruction_de: Blattunterseiten prüfen und die Pflanze getrennt stellen. Nachsehen, ob sie für Haustiere oder Kinder giftig ist.
    category: ipm
    phase_name: Active growth
    trigger_type: days_after_planting
    days_offset: 0
    sequence_order: 0
    estimated_duration_minutes: 10
    stress_level: none
    skill_level: beginner
  - workflow_name: Settle in a new houseplant
    name: Check the moisture
    name_de: Feuchte prüfen
    instruction: Feel the mix before watering and empty the outer pot.
    instruction_de: Vor dem Gießen die Erde fühlen und den Übertopf leeren.
    category: observation
    phase_name: Active growth
    trigger_type: days_after_planting
    days_offset: 3
    sequence_order: 1
    estimated_duration_minutes: 5
    stress_level: none
    skill_level: beginner
  - workflow_name: Settle in a new houseplant
    name: Inspect again
    name_de: Erneut prüfen
    instruction: Look for webs, sticky spots and silvery streaks.
    instruction_de: Auf Gespinste, klebrige Stellen und silbrige Streifen achten.
    category: ipm
    phase_name: Active growth
    trigger_type: days_after_planting
    days_offset: 14
    sequence_order: 2
    estimated_duration_minutes: 5
    stress_level: none
    skill_level: beginner
  - workflow_name: Settle in a new houseplant
    name: Move to its place
    name_de: An den Standort stellen
    instruction: If it is free of pests, give it a spot with suitable light, away from radiators.
    instruction_de: Ist sie frei von Schädlingen, an einen Platz mit passendem Licht abseits der Heizung stellen.
    category: maintenance
    phase_name: Active growth
    trigger_type: days_after_planting
    days_offset: 28
    sequence_order: 3
    estimated_duration_minutes: 10
    stress_level: low
    skill_level: beginner
  - workflow_name: Settle in a new houseplant
    name: Start feeding
    name_de: Mit dem Düngen beginnen
    instruction: Feed at half strength if the plant is making new leaves.
    instruction_de: Mit halber Dosis düngen, wenn die Pflanze neue Blätter bildet.
    category: feeding
    phase_name: Active growth
    trigger_type: days_after_planting
    days_offset: 42
    sequence_order: 4
    estimated_duration_minutes: 5
    stress_level: none
    skill_level: beginner
  - workflow_name: Houseplant spring care
    name: Clean the leaves
    name_de: Blätter reinigen
    instruction: Wipe or shower off dust and remove dead leaves. Brush hairy leaves dry.
    instruction_de: Staub abwischen oder abbrausen und tote Blätter entfernen. Behaarte Blätter trocken abpinseln.
    category: maintenance
    phase_name: Active growth
    trigger_type: phase_entry
    trigger_phase: active_growth
    days_offset: 0
    sequence_order: 0
    estimated_duration_minutes: 10
    stress_level: none
    skill_level: beginner
  - workflow_name: Houseplant spring care
    name: Repot if root-bound
    name_de: Bei Bedarf umtopfen
    instruction: If roots circle the pot, move to one 2 to 4 cm wider.
    instruction_de: Wenn die Wurzeln im Kreis wachsen, einen 2 bis 4 cm größeren Topf nehmen.
    category: transplant
    phase_name: Active growth
    trigger_type: days_after_phase
    trigger_phase: active_growth
    days_offset: 7
    sequence_order: 1
    estimated_duration_minutes: 25
    stress_level: medium
    skill_level: beginner
  - workflow_name: Houseplant spring care
    name: Trim leggy shoots
    name_de: Lange Triebe kürzen
    instruction: Cut above a node, wearing gloves. Never cut the tip of a palm.
    instruction_de: Mit Handschuhen über einem Knoten schneiden. Palmen nie an der Spitze schneiden.
    category: pruning
    phase_name: Active growth
    trigger_type: days_after_phase
    trigger_phase: active_growth
    days_offset: 21
    sequence_order: 2
    estimated_duration_minutes: 15
    stress_level: low
    skill_level: beginner
  - workflow_name: Houseplant spring care
    name: Resume feeding
    name_de: Wieder düngen
    instruction: Begin with a weak feed on moist mix.
    instruction_de: Mit schwacher Dosis auf feuchter Erde beginnen.
    category: feeding
    phase_name: Active growth
    trigger_type: days_after_phase
    trigger_phase: active_growth
    days_offset: 49
    sequence_order: 3
    estimated_duration_minutes: 5
    stress_level: none
    skill_level: beginner
  - workflow_name: Hydroponic lettuce
    name: Sow into plugs
    name_de: In Anzuchtwürfel säen
    instruction: Lay the seed on moist plugs and keep it at 15 to 20 °C.
    instruction_de: Die Samen auf feuchte Würfel legen und bei 15 bis 20 °C halten.
    category: maintenance
    phase_name: Germination
    trigger_type: phase_entry
    trigger_phase: germination
    days_offset: 0
    sequence_order: 0
    estimated_duration_minutes: 10
    stress_level: none
    skill_level: beginner
  - workflow_name: Hydroponic lettuce
    name: Give a first weak feed
    name_de: Erste schwache Düngung
    instruction: Feed at an EC of about 0.6.
    instruction_de: Mit einem EC von etwa 0,6 düngen.
    category: feeding
    phase_name: Seedling
    trigger_type: days_after_phase
    trigger_phase: seedling
    days_offset: 3
    sequence_order: 1
    estimated_duration_minutes: 10
    stress_level: none
    skill_level: beginner
  - workflow_name: Hydroponic lettuce
    name: Move to the system
    name_de: Ins System setzen
    instruction: Fill the reservoir to EC 1.2 and pH 5.9 and keep light off the solution.
    instruction_de: Den Tank auf EC 1,2 und pH 5,9 einstellen und die Lösung vor Licht schützen.
    category: transplant
    phase_name: Vegetative
    trigger_type: phase_entry
    trigger_phase: vegetative
    days_offset: 0
    sequence_order: 2
    estimated_duration_minutes: 20
    stress_level: low
    skill_level: beginner
  - workflow_name: Hydroponic lettuce
    name: Renew the solution
    name_de: Nährlösung wechseln
    instruction: Renew it weekly from now on and check that the roots are pale and firm.
    instruction_de: Ab jetzt wöchentlich wechseln und prüfen, ob die Wurzeln hell und fest sind.
    category: feeding
    phase_name: Vegetative
    trigger_type: days_after_phase
    trigger_phase: vegetative
    days_offset: 7
    sequence_order: 3
    estimated_duration_minutes: 20
    stress_level: none
    skill_level: beginner
  - workflow_name: Hydroponic lettuce
    name: Harvest
    name_de: Ernten
    instruction: Cut the heads before they stretch, then clean the system.
    instruction_de: Die Köpfe schneiden, bevor sie schießen, danach das System reinigen.
    category: harvest
    phase_name: Vegetative
    trigger_type: days_after_phase
    trigger_phase: vegetative
    days_offset: 28
    sequence_order: 4
    estimated_duration_minutes: 15
    stress_level: none
    skill_level: beginner
