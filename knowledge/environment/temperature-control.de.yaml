---
title: Temperatur und Luftbewegung
language: de
category: environment
tags: [temperatur, hitzestress, kälteschaden, zugluft, abluft, ventilator, wurzeltemperatur]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: day-and-night-temperatures
    title: Die richtige Temperatur bei Tag und Nacht
    content: |
      Die meisten Pflanzen wachsen drinnen am besten bei 20-26 °C am Tag und einige Grad kühleren Nächten.
      Halte tropische Zimmerpflanzen bei 18-27 °C und nie unter 15 °C. Tomaten mögen tagsüber 21-27 °C und
      nachts 16-18 °C, während Salat und Spinat bei 15-20 °C am besten gedeihen. Halte Cannabis in der
      Lichtphase bei 22-28 °C und in der Spätblüte am kühleren Ende. Deutlich wärmere Tage als Nächte
      verlängern die Stängel, begrenze den Unterschied für kompakte Pflanzen also auf 2-4 °C. Miss im Schatten
      auf Blatthöhe mit einem Minimum-Maximum-Thermometer, denn ein angestrahlter Fühler zeigt zu viel an und
      das Wandthermostat bemerkt die Kälte am Fenster nicht.
    questions:
      - Welche Temperatur ist für meine Pflanzen ideal?
      - Wie viel kühler darf es nachts sein?
      - Wie warm sollte es für Cannabis in der Lichtphase sein?
      - Tag- und Nachttemperatur für Tomaten und Salat
      - Wo hänge ich das Thermometer am besten hin?
      - Wie viel Grad mögen tropische Zimmerpflanzen?
      - Wie warm brauchen es Pflanzen?
      - Welche Raumtemperatur ist richtig für Zimmerpflanzen?
      - Welche Nachttemperatur ist optimal?
      - optimale Temperatur
      - Auf wie viel drehe ich die Heizung für mein Grünzeug?
      - Stört es die Blumen, wenn ich nachts runterdrehe?
      - Werden die Stängel länger, wenn Tag und Nacht weit auseinanderliegen?
      - Warum zeigt das Thermometer unter der Lampe zu viel an?
    metadata:
      topic: temperature_targets

  - id: heat-stress
    title: "Zu heiß: Hitzestress in Zelt, Zimmer oder Gewächshaus"
    content: |
      Die meisten Kulturen leiden über etwa 30 °C unter Hitzestress, erkennbar an hochgebogenen Blatträndern,
      Welke am Mittag und abfallenden Blüten. Eine hitzegestresste Pflanze in feuchter Erde erholt sich
      abends, eine Pflanze mit Wurzelfäule bleibt dagegen schlaff. Erhöhe im Growzelt die Abluft, lege die
      Lichtphase in die Nacht und dimme die Lampe um 20-30 %, bis die Temperatur sinkt. Stelle das
      LED-Netzteil außerhalb des Zelts auf, wenn es abnehmbar ist, und hole die Zuluft aus dem kühlsten Raum.
      Öffne Gewächshausfenster ab 24 °C und bringe außen ein Schattiernetz an. Gieße morgens und nie mit
      eiskaltem Wasser. Verschiebe Umtopfen, Schneiden und Spritzen, bis die Hitze vorbei ist.
    questions:
      - Im Growzelt sind es über 30 Grad, was tun?
      - Wie kühle ich mein Gewächshaus im Sommer?
      - Woran erkenne ich Hitzestress?
      - Soll ich die Lampe bei Hitze nachts laufen lassen?
      - Ihr ist zu heiß, die Blattränder biegen sich hoch
      - Temperatur in der Growbox senken
      - Wie kühle ich mein Growzelt?
      - Ist es meinen Pflanzen zu heiß?
      - Was hilft gegen Hitzestress?
      - Hitzestress
      - Meine Box ist der reinste Backofen
      - Im Glashaus kochen mir die Pflanzen weg
      - Wird das Zelt kühler, wenn der LED-Treiber draußen liegt?
      - Ab wie viel Grad mache ich die Gewächshausfenster auf?
    metadata:
      topic: heat_stress

  - id: cold-damage-and-draughts
    title: "Zu kalt: Kälteschäden, Zugluft und kalte Fenster"
    content: |
      Tropische Pflanzen können schon unter etwa 10-12 °C Kälteschäden bekommen, lange bevor es friert.
      Unterkühlte Blätter hängen, werden glasig oder dunkel und fallen oft 1-3 Tage nach einem kalten
      Transport oder einer Nacht am offenen Fenster ab. Mildere Dauerkälte zeigt sich an stockendem Wuchs und
      violetten Blattunterseiten, die Phosphormangel ähneln. Stelle eine unterkühlte Pflanze bei 18-22 °C fern
      von Heizung und Sonne auf und gieße sparsam. Entferne matschige Teile, aber warte mit weiterem
      Rückschnitt 2-3 Wochen. Nimm Zimmerpflanzen beim Lüften im Winter aus der Zugluft, halte Blätter von der
      Scheibe fern und wickle neue Pflanzen für den Heimweg in Papier. Heize ein kaltes Zelt mit einem
      spritzwassergeschützten Gerät mit Thermostat und Abstand zum Stoff.
    questions:
      - Ab wie viel Grad wird es Zimmerpflanzen zu kalt?
      - Schadet Zugluft beim Lüften im Winter?
      - Wie transportiere ich eine Pflanze bei Kälte nach Hause?
      - Mein Growzelt ist zu kalt, wie heize ich es?
      - Sie hat Zug abbekommen und hängt jetzt
      - Woran erkenne ich, dass sie dauerhaft zu kühl steht?
      - Ist es meiner Pflanze zu kalt?
      - Vertragen Zimmerpflanzen Zugluft?
      - Wie schütze ich Zimmerpflanzen vor Kälte?
      - Zugluft Pflanzen
      - Sie steht neben der Haustür und kriegt jedes Mal einen eisigen Schwall ab
      - Friert meine Blume nachts auf der Fensterbank?
      - Dürfen Blätter im Winter die Scheibe berühren?
      - Muss ich Pflanzen beim Stoßlüften wegstellen?
    metadata:
      topic: cold_stress

  - id: root-zone-temperature
    title: Temperatur von Wurzeln und Nährlösung
    content: |
      Die Wurzeln der meisten Kulturen arbeiten am besten bei 18-22 °C, und das ist auch die ideale
      Wassertemperatur im Hydroponik-Tank. Über etwa 24 °C enthält die Nährlösung weniger Sauerstoff, während
      die Wurzeln mehr brauchen, und Wurzelfäule durch Pythium breitet sich leicht aus. Stelle den Tank
      außerhalb der beleuchteten Fläche auf, isoliere ihn und belüfte ihn rund um die Uhr. Verschlossene
      Eisflaschen kühlen einen kleinen Tank kurzfristig, bei Dauerhitze brauchst du einen Durchlaufkühler.
      Unter 15 °C nehmen wärmeliebende Pflanzen wenig Wasser und Phosphor auf und können in nasser Erde
      welken. Stelle Töpfe auf Kork oder Schaumstoff statt auf kalten Stein oder nutze eine Heizmatte mit
      Thermostat. Beschatte schwarze Töpfe im Freien, denn Sommersonne kann sie auf über 40 °C aufheizen.
    questions:
      - Wie warm darf die Nährlösung sein?
      - Das Wasser im Tank hat 27 Grad, wie kühle ich es?
      - Brauchen Töpfe auf kaltem Steinboden eine Heizmatte?
      - ideale Wurzeltemperatur für Pflanzen
      - Werden schwarze Töpfe in der Sonne zu heiß?
      - Was passiert, wenn sie kalte Füße hat?
      - Welche Temperatur mögen Wurzeln?
      - Ist mein Tank zu warm?
      - Wie kühle ich die Nährlösung?
      - Wassertemperatur Hydroponik
      - Das Wasser im Pflanzeimer ist warm wie eine Badewanne
      - Meine Töpfe stehen auf eiskalten Fliesen, macht das was?
      - Kann ich den Tank mit gefrorenen Flaschen kühlen?
      - Ab wann brauche ich einen Durchlaufkühler für die Nährlösung?
    metadata:
      topic: root_zone_temperature

  - id: air-circulation
    title: Ventilatoren, Umluft und Windbrand
    content: |
      Sanfte, stetige Luftbewegung kräftigt die Stängel, gleicht die Temperatur aus und trocknet feuchte Nester,
      in denen Schimmel entsteht. Strebe eine Luftgeschwindigkeit von etwa 0,3-1,0 m/s an, bei der die Blätter
      leicht zittern, die Stängel sich aber nicht biegen. Richte einen Schwenkventilator über oder unter das
      Blätterdach, nie dauerhaft auf eine Pflanze. Lass die Umluft 24 Stunden am Tag laufen, auch in der
      Dunkelphase. Windbrand zeigt sich an gekrümmten, trockenen oder bronzefarbenen Blättern nur im direkten
      Luftstrom, während sich bei Stickstoffüberschuss die Blätter der ganzen Pflanze krallenartig krümmen.
      Rücke den Ventilator bei Windbrand 50 cm weiter weg oder stelle ihn schwächer. Nutze für Sämlinge die
      kleinste Stufe und halte unbewurzelte Stecklinge aus dem Luftzug.
    questions:
      - Brauchen meine Pflanzen einen Ventilator?
      - Soll die Umluft auch nachts laufen?
      - Wie sieht Windbrand aus?
      - Wohin richte ich den Ventilator im Zelt?
      - Nur die Blätter direkt im Luftstrom sind trocken und krumm
      - Wie viel Wind vertragen Sämlinge und Stecklinge?
      - Wie viel Umluft brauchen Pflanzen?
      - Wo stelle ich den Ventilator hin?
      - Bläst mein Ventilator zu stark?
      - Umluft
      - Sollen die Blätter richtig flattern oder nur leicht wackeln?
      - In meiner Box steht die Luft, soll ich Wind machen?
      - Wie unterscheide ich Windbrand von Stickstoffkrallen?
      - Beugt Luftbewegung Schimmel vor?
    metadata:
      topic: air_circulation

  - id: sizing-the-extractor
    title: Die Abluft für ein Growzelt berechnen
    content: |
      Ein Abluftventilator sollte die Luft im Growzelt alle 1-3 Minuten austauschen, um Wärme und Feuchtigkeit
      abzuführen und frisches Kohlendioxid hereinzuholen. Multipliziere das Zeltvolumen in Kubikmetern mit 60
      und schlage etwa 50 % für Aktivkohlefilter und Schlauch auf. Eine Growbox mit 2 m³ braucht also einen
      Lüfter mit etwa 180 m³/h. Montiere die Abluft oben und lass unten eine Zuluftöffnung frei, die 2-3-mal so
      groß ist wie der Auslass. Leicht nach innen gezogene Zeltwände zeigen den richtigen Unterdruck. Halte
      Schläuche kurz und gerade und leite die feuchte Luft möglichst ins Freie. Führe Abluft nie in einen
      Schornstein und frage den Schornsteinfeger, wenn die Wohnung eine raumluftabhängige Gastherme oder einen
      Ofen hat.
    questions:
      - Wie stark muss die Abluft für mein Zelt sein?
      - Lüfterleistung in m³/h mit Aktivkohlefilter berechnen
      - Die Zeltwände ziehen sich nach innen, ist das richtig?
      - Wie groß muss die Zuluftöffnung sein?
      - Darf ich die Abluft in den Schornstein leiten?
      - Wie oft muss die Luft in der Growbox ausgetauscht werden?
      - Welchen Abluftventilator brauche ich?
      - Wie berechne ich die Abluft?
      - Wie entlüfte ich mein Growzelt?
      - Abluft Größe
      - Wie kräftig muss das Gebläse sein, das die Luft aus der Box saugt?
      - Wie kriege ich die verbrauchte Luft aus dem Zelt raus?
      - Kommt der Rohrlüfter oben oder unten ins Zelt?
      - Ist eine Zeltabluft gefährlich, wenn ich eine Gastherme habe?
    metadata:
      topic: ventilation
