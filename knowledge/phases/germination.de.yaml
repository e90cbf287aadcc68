---
title: Samen keimen lassen und Sämlinge anziehen
language: de
category: phases
tags: [keimung, aussaat, samen, sämlinge, anzucht, umfallkrankheit, pikieren]
expertise_level: [beginner, intermediate]
applicable_phases: [germination, seedling]
chunks:
  - id: how-to-sow
    title: "Samen aussäen: Erde, Saattiefe und Feuchtigkeit"
    content: |
      Samen brauchen zum Keimen gleichmäßige Feuchtigkeit, Wärme und Luft, aber keinen Dünger. Fülle saubere
      Töpfe mit feiner, nährstoffarmer Anzuchterde und feuchte sie an, bis sie sich wie ein ausgedrückter
      Schwamm anfühlt. Säe die meisten Samen etwa 2-mal so tief, wie sie dick sind, also Tomaten und Paprika
      0,5-1 cm und Bohnen und Erbsen 2-4 cm tief. Drücke Lichtkeimer wie Basilikum, Salat und Sellerie nur an.
      Decke die Töpfe mit einer klaren Haube ab, schütze sie vor praller Sonne und lüfte täglich. Gieße mit der
      Sprühflasche oder von unten, damit die Samen nicht wegschwimmen. Nimm die Haube ab und gib viel Licht,
      sobald die Keimlinge erscheinen.
    questions:
      - Wie tief muss ich Samen in die Erde stecken?
      - Wie säe ich richtig in Töpfe aus?
      - Muss man Lichtkeimer mit Erde bedecken?
      - Wie gieße ich, ohne die Samen wegzuspülen?
      - Wann nehme ich die Haube von der Aussaat?
      - Brauchen Samen Anzuchterde oder Dünger zum Keimen?
      - Wie säe ich aus?
      - Wie bringe ich Samen zum Keimen?
      - Welche Erde nehme ich zur Aussaat?
      - Aussaat Anleitung
      - Ich habe ein Samentütchen gekauft und weiß nicht, wie es weitergeht
      - Wie viel Erde kommt über die Körnchen?
      - Wie feucht soll die Aussaaterde sein?
      - Dürfen abgedeckte Saattöpfe in der Sonne stehen?
    metadata:
      topic: sowing

  - id: germination-temperature-and-time
    title: Keimtemperatur und Keimdauer
    content: |
      Die meisten Samen keimen in 1-2 Wochen, wenn die Erde und nicht nur der Raum die richtige Temperatur
      hat. Tomaten keimen bei 22-26 °C in 5-10 Tagen, Paprika und Chili brauchen bei 25-28 °C etwa 10-21 Tage.
      Gurken, Zucchini und Cannabis laufen bei 22-26 °C meist nach 3-7 Tagen auf. Säe Salat bei 12-18 °C, denn
      über etwa 25 °C fällt sein Samen in eine Keimruhe. Hab Geduld mit Möhren und Petersilie, die 2-4 Wochen
      in stets feuchter Erde benötigen. Nutze auf einer kalten Fensterbank eine Heizmatte mit Thermostat, weil
      feuchte Erde kühler ist als die Luft. Strebe unter der Haube 75-85 % Luftfeuchte oder ein VPD von
      0,4-0,8 kPa an.
    questions:
      - Wie lange dauert es, bis Samen keimen?
      - Bei welcher Temperatur keimen Tomaten und Chili?
      - Brauche ich eine Heizmatte für die Anzucht?
      - Keimdauer Paprika Gurke Zucchini
      - Nach wie vielen Tagen kommen Cannabissamen aus der Erde?
      - Welche Luftfeuchte soll unter der Anzuchthaube herrschen?
      - Wie lange brauchen Samen zum Keimen?
      - Wie warm muss die Aussaat stehen?
      - Wann gehen meine Samen auf?
      - Keimtemperatur Keimdauer
      - Ich habe gerade gesät, wann guckt das erste Grün raus?
      - Ist mein Fensterbrett zu kalt, damit was sprießt?
      - Bei wie viel Grad keimt Salat?
      - Wie lange brauchen Möhren und Petersilie zum Keimen?
    metadata:
      topic: germination_temperature

  - id: seeds-not-germinating
    title: "Nichts geht auf: warum Samen nicht keimen und wie du sie prüfst"
    content: |
      Samen, die nicht aufgehen, liegen meist zu kalt, zu nass oder zu tief, sind zu alt oder nach dem Quellen
      ausgetrocknet. Warte die doppelte Keimdauer laut Tüte ab und grabe dann ein Korn aus: Ein matschiges ist
      verfault, ein festes kann noch keimen. Mach mit altem Saatgut eine Keimprobe und lege 10 Samen bei
      20-24 °C für 7-14 Tage auf feuchtes Küchenpapier in eine Dose. Kaufe frisches Saatgut, wenn weniger als
      5 keimen. Samen von Zwiebel und Pastinake halten nur 1-2 Jahre, Tomatensamen kühl und trocken gelagert
      4-6 Jahre. Kaltkeimer, darunter viele Stauden und Gehölze, brauchen zuerst 4-8 Wochen in feuchtem Sand
      bei 2-5 °C, die sogenannte Stratifikation.
    questions:
      - Meine Samen gehen nicht auf, woran liegt das?
      - Wie teste ich, ob altes Saatgut noch keimt?
      - Wie lange sind Tomatensamen haltbar?
      - Vor Wochen gesät und immer noch nichts zu sehen
      - Kaltkeimer stratifizieren wie geht das
      - Keimprobe auf feuchtem Küchenpapier
      - Warum keimen meine Samen nicht?
      - Ist mein altes Saatgut noch gut?
      - Wann gebe ich eine Aussaat auf?
      - Samen keimen nicht
      - Seit dem Säen starre ich einen Monat auf nackte Erde
      - Ich habe ein abgelaufenes Samentütchen gefunden, lohnt der Versuch?
      - Wie viele von zehn Samen müssen bei der Keimprobe aufgehen?
      - Wie lange halten Zwiebel- und Pastinakensamen?
    metadata:
      topic: germination_failure

  - id: damping-off
    title: "Keimlinge kippen um und sterben: Umfallkrankheit"
    content: |
      Keimlinge, die plötzlich mit dünnem, braunem oder glasigem Stängelgrund umkippen, haben die
      Umfallkrankheit, ausgelöst durch Bodenerreger wie Pythium und Rhizoctonia. Auch Sämlinge mit Lichtmangel
      neigen sich, doch ihr Stängel ist unten weder eingeschnürt noch verfärbt. Umgefallene Keimlinge sind
      nicht zu retten, entferne sie deshalb sofort samt der umgebenden Erde. Nimm die Haube ab, lass die
      Oberfläche abtrocknen und gieße nur von unten. Halte die übrigen Pflänzchen bei 18-22 °C und leicht
      bewegter Luft. Verwende für die nächste Aussaat gewaschene Töpfe und frische Anzuchterde und lege die
      Samen mit 2-3 cm Abstand. Zimt und Kamillentee sind keine verlässlichen Mittel gegen die
      Umfallkrankheit.
    questions:
      - Meine Keimlinge kippen plötzlich um und sterben
      - Stängel der Sämlinge ist unten dünn, braun und eingeschnürt
      - Wie beuge ich der Umfallkrankheit vor?
      - Kann ich umgefallene Keimlinge noch retten?
      - Hilft Zimt oder Kamillentee gegen Keimlingssterben?
      - Pythium in der Anzuchtschale, wie schütze ich die übrigen?
      - Warum sterben meine Keimlinge?
      - Was ist die Umfallkrankheit?
      - Wieso fallen meine Sämlinge um?
      - Umfallkrankheit
      - Gestern standen die Pflänzchen noch, heute liegen sie flach
      - Die Babypflanzen sehen direkt über der Erde aus wie abgekniffen
      - Wie unterscheide ich Umfallkrankheit von Lichtmangel?
      - Wie weit auseinander säe ich, damit die Keimlinge nicht wegfaulen?
    metadata:
      topic: damping_off

  - id: leggy-seedlings
    title: Lange, dünne, blasse Sämlinge
    content: |
      Sämlinge werden lang, dünn und instabil, wenn sie für ihre Wärme zu wenig Licht bekommen, was man
      Vergeilen oder Spargeln nennt. Nimm Keimlinge gleich nach dem Auflaufen von der Heizmatte und halte sie
      bei 16-20 °C, Paprika und Gurken bei 20-22 °C. Gib täglich 14-16 Stunden eine PPFD von 100-300
      µmol/m²/s, etwa mit einer kleinen LED-Lampe 20-30 cm über den Blättern. Nutze ohne Lampe dein sonnigstes
      Fenster und säe Tomaten erst ab Mitte März. Ein sanfter Ventilator macht die Stängel kräftiger.
      Vergeilte Stängel werden nicht mehr kürzer, aber Tomaten und Kohl kannst du bis zu den Keimblättern
      tiefer setzen. Versuche nicht, vergeilte Sämlinge mit Dünger zu kräftigen.
    questions:
      - Meine Sämlinge sind lang, dünn und blass
      - Was tun, wenn Keimlinge spargeln?
      - Kann ich vergeilte Tomatenpflänzchen tiefer setzen?
      - Wie nah muss die Lampe über den Keimlingen hängen?
      - Wie bekommen meine Sämlinge kräftigere Stängel?
      - Müssen sie nach dem Keimen kühler stehen und von der Heizmatte?
      - Warum vergeilen meine Sämlinge?
      - Wie rette ich zu lange Keimlinge?
      - Wie viel Licht brauchen Sämlinge?
      - Sämlinge vergeilt
      - Meine Pflänzchen sehen aus wie lange weiße Fäden
      - Die Kleinen sind nur Stiel und können sich kaum halten
      - Hilft Dünger gegen dünne, lange Sämlinge?
      - Bei welcher Temperatur bleiben Keimlinge gedrungen?
    metadata:
      topic: leggy_seedlings

  - id: pricking-out-and-first-feed
    title: Pikieren, erste Düngung und Abhärten
    content: |
      Pikiere Sämlinge in eigene Töpfe, sobald sich über den Keimblättern die ersten echten Blätter geöffnet
      haben, meist 2-4 Wochen nach der Aussaat. Hebe jeden Sämling mit einem Stäbchen heraus, fasse ihn am Blatt
      statt am Stängel und setze ihn in einen 7-9 cm breiten Topf. Gieße die Pflänzchen an und schattiere sie 2
      Tage. Dünge erstmals 2-3 Wochen später mit einem Viertel bis der Hälfte der angegebenen Dosis oder einem
      EC von 0,4-0,8 mS/cm. In Kokos oder Steinwolle beginnst du diese schwache Düngung mit den ersten echten
      Blättern. Härte Jungpflanzen vor dem Auspflanzen 7-14 Tage ab, anfangs stundenweise im geschützten
      Schatten. Säe Möhren und Radieschen direkt, weil ihre Wurzeln das Umsetzen schlecht vertragen.
    questions:
      - Wann muss ich pikieren?
      - Wie setze ich Sämlinge in eigene Töpfchen, ohne sie zu verletzen?
      - Ab wann brauchen Keimlinge zum ersten Mal Dünger?
      - Die ersten echten Blätter sind da, was jetzt?
      - EC-Wert für Sämlinge in Kokos oder Steinwolle
      - Welche Topfgröße nehme ich zum Pikieren?
      - Wie pikiere ich richtig?
      - Wann setze ich Sämlinge einzeln?
      - Wann dünge ich Sämlinge das erste Mal?
      - Pikieren
      - Meine Pflänzchen drängeln sich in der Schale, wie geht es weiter?
      - Brauchen die Babypflanzen schon Futter?
      - Fasse ich den Sämling am Stiel oder am Blatt an?
      - Kann man Möhren und Radieschen pikieren?
    metadata:
      topic: seedling_care
