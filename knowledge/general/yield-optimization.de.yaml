---
title: Mehr Ertrag erzielen
language: de
category: general
tags: [ertrag, ernte, licht, pflanzabstand, erziehung, bestäubung]
expertise_level: [intermediate, expert]
applicable_phases: [vegetative, flowering, harvest]
chunks:
  - id: find-the-limit
    title: "Kleine Ernte: zuerst den begrenzenden Faktor finden"
    content: |
      Den Ertrag begrenzt das, was der Pflanze am meisten fehlt, mehr von allem anderen ändert also wenig.
      Prüfe in dieser Reihenfolge: Licht, Wurzelgesundheit und Gießen, Temperatur, pH-Wert und erst dann den
      Dünger. Dünne, gestreckte Pflanzen mit wenigen Blüten deuten auf Lichtmangel, üppige dunkle Blätter mit
      wenig Früchten auf zu viel Stickstoff. Viele Blüten, die abfallen, sprechen für Hitze oder schlechte
      Bestäubung. Halte den Wurzelraum in Erde bei pH 6,0-7,0, in Kokos bei 5,8-6,2 und in Hydroponik bei
      5,5-6,5. Wiege jede Ernte und notiere Gramm pro m² zusammen mit der Kulturdauer. Ändere pro Durchgang
      nur 1 Faktor und lass einige Pflanzen zum Vergleich unverändert.
    questions:
      - Warum fällt meine Ernte so klein aus?
      - Ich will mehr Ertrag, wo setze ich zuerst an?
      - üppige dunkle Blätter, aber kaum Früchte
      - Wie finde ich den begrenzenden Faktor bei meinem Anbau?
      - Ertrag in Gramm pro Quadratmeter messen und vergleichen
      - Liegt die magere Ernte am Licht, am pH oder am Dünger?
      - Wie steigere ich meinen Ertrag?
      - Was bremst meine Ernte?
      - Warum tragen meine Pflanzen so wenig?
      - Ertrag steigern
      - So viel Arbeit und am Ende kaum was zu pflücken
      - Ich will nächstes Mal mehr aus meinen Pflanzen rausholen
      - Wie teste ich, ob eine Änderung wirklich mehr Ertrag bringt?
      - Woran liegt es, wenn dünne, lange Pflanzen kaum Ernte bringen?
    metadata:
      topic: yield_limiting_factor
  - id: light-and-yield
    title: "Mehr Licht, mehr Ertrag: Zielwerte und Grenzen"
    content: |
      Licht ist drinnen meist der stärkste Hebel für den Ertrag, und bei Fruchtgemüse bringt 1 % mehr Licht
      bis zu etwa 1 % mehr Ernte. Strebe eine Lichtintensität (PPFD) von 200-400 µmol/m²/s für Blattgemüse und
      Kräuter und 400-800 für Fruchtgemüse an. Wo Cannabis legal angebaut werden darf, gib im Wachstum 400-600
      für 18 Stunden und in der Blüte 600-900 für 12 Stunden. Miss an den Triebspitzen in der Mitte und in den
      Ecken und helle dunkle Ränder mit weißen Wänden auf. Steigere die Intensität um höchstens 10-20 % pro
      Woche. Ausgebleichte, nach oben gerollte Blätter direkt unter der Lampe bedeuten zu viel Licht, dimme
      sie dann oder hänge sie höher.
    questions:
      - Bringt eine stärkere Lampe mehr Ernte?
      - Welche PPFD brauche ich für den höchsten Ertrag?
      - Blätter direkt unter der Lampe bleichen aus und rollen sich hoch
      - Wie schnell darf ich die Lichtstärke hochdrehen?
      - Die Ecken im Zelt bekommen zu wenig Licht
      - Wo messe ich die Lichtintensität über den Pflanzen?
      - Gibt mehr Licht mehr Ertrag?
      - Wie viel Licht für die größte Ernte?
      - Wie stark soll meine Growlampe leuchten?
      - PPFD Ertrag
      - Kommt mehr dabei rum, wenn ich die LED voll aufdrehe?
      - Lohnt sich eine hellere Leuchte für mehr Früchte?
      - Wie viel Mehrertrag bringt ein Prozent mehr Licht?
      - Helfen weiße Wände gegen dunkle Ränder unter der Lampe?
    metadata:
      topic: light_for_yield
  - id: spacing-and-root-room
    title: Pflanzabstand und Topfgröße für volle Ernte
    content: |
      Mehr Pflanzen auf derselben Fläche bringen kleinere Früchte und mehr Schimmel, sobald die Blätter den
      Boden ohnehin bedecken. Rechne pro m² etwa 2-3 Stabtomaten, 4-5 Paprika oder 12-16 Salate. Gib jeder
      Tomate oder Gurke 20-30 Liter Erde und jeder Paprika 10-15 Liter. Ein Topf, der binnen eines halben
      Tages austrocknet und an dessen Boden die Wurzeln kreisen, bremst die Pflanze. Topfe vor Blühbeginn um,
      denn eine beengte Pflanze holt den Rückstand später selten auf. Vereinzele direkt gesäte Reihen, sobald
      die Sämlinge 2 echte Blätter haben. Halte Jungpflanzen zum Nachsetzen bereit, damit eine abgeerntete
      Stelle innerhalb einer Woche wieder bepflanzt ist.
    questions:
      - Wie viele Tomatenpflanzen passen auf einen Quadratmeter?
      - Ernte ich mehr, wenn ich dichter pflanze?
      - Kostet ein zu kleiner Topf Ertrag?
      - Pflanzen stehen zu eng, Früchte bleiben klein
      - Wie viele Salate oder Paprika rechne ich pro m²?
      - Wann muss ich gesäte Reihen vereinzeln?
      - Wie dicht darf ich pflanzen?
      - Wie viele Pflanzen pro Quadratmeter?
      - Bringen größere Töpfe mehr Ernte?
      - Pflanzdichte Ertrag
      - Kann ich noch ein paar Pflanzen dazwischenquetschen, um mehr zu kriegen?
      - Mein Gemüse steht wie die Sardinen, ernte ich dann weniger?
      - Wie viel Liter Erde braucht eine Gurke für vollen Ertrag?
      - Wozu soll ich Ersatzjungpflanzen bereithalten?
    metadata:
      topic: plant_spacing
  - id: canopy-training
    title: Topping, Herunterbinden (LST) und Entlauben
    content: |
      Gezielte Erziehung steigert den Ertrag unter Lampen, weil in einem flachen Blätterdach jede Triebspitze
      ähnlich viel Licht bekommt. Biege beim Low-Stress-Training (LST) junge, biegsame Triebe nach außen, binde
      sie weich fest und korrigiere alle 3-4 Tage. Führe die Triebe für einen Screen of Green (ScrOG) unter ein
      Netz 20-30 cm über den Töpfen. Kappe verzweigende Pflanzen wie Basilikum, Chili oder Cannabis über dem 4.
      oder 5. Blattknoten und gib ihnen vor der Blüte 7-14 Tage Erholung. Verzichte auf das Toppen bei
      Buschtomaten, gestressten Pflanzen und selbstblühenden Sorten, die schon Knospen zeigen. Entferne nur
      beschattete oder kranke Blätter, höchstens 20 % auf einmal, denn gesunde Blätter ernähren die Ernte.
    questions:
      - Steigern Topping und LST wirklich den Ertrag?
      - Wie viele Blätter darf ich beim Entlauben wegnehmen?
      - Welche Pflanzen sollte man nicht toppen?
      - Bringt es mehr Ernte, Chili zu kappen?
      - Warum liefert ein flaches Blätterdach unter der Lampe mehr?
      - Defoliation für mehr Ertrag sinnvoll
      - Wie trainiere ich Pflanzen auf mehr Ertrag?
      - Lohnt sich Entlauben?
      - Bringt Toppen eine größere Ernte?
      - Pflanzentraining Ertrag
      - Kriege ich mehr, wenn ich sie unter der Lampe in die Breite ziehe?
      - Soll ich die großen Blätter abrupfen, damit mehr dran wächst?
      - Darf ich Autoflower mit Knospen noch toppen?
      - Welche Blätter kann ich wegnehmen, ohne Ertrag zu verlieren?
    metadata:
      topic: plant_training
  - id: steady-feed-and-climate
    title: Gleichmäßige Düngung und stabiles Klima statt Booster
    content: |
      Gleichmäßige Versorgung mit Wasser und Nährstoffen und ein stabiles Klima steigern den Ertrag sicherer
      als Blütebooster, die neben einem ausreichenden Volldünger wenig bringen. Dünge in Hydroponik und Kokos
      fruchtende Tomaten mit einem EC von 2,0-3,0 mS/cm, Paprika und Gurken mit 1,6-2,4 und Salat mit 0,8-1,6.
      Folge dem Etikett des Produkts, wo es abweicht. Höhere Werte erschweren die Wasseraufnahme, sodass die
      Früchte kleiner bleiben und Blattspitzen verbrennen. Halte das Dampfdruckdefizit (VPD) im Wachstum bei
      0,8-1,2 kPa und während Blüte und Fruchtbildung bei 1,0-1,5 kPa. Lass eine fruchtende Pflanze nie welken
      und nutze eine Tropfbewässerung mit Zeitschaltuhr, wenn du nicht regelmäßig gießen kannst.
    questions:
      - Bringen Booster mehr Ertrag als normaler Volldünger?
      - Welcher EC-Wert passt für Paprika und Gurken in Hydroponik?
      - Bekomme ich mit mehr Dünger größere Früchte?
      - VPD für Blüte und Fruchtbildung
      - Früchte bleiben klein und Blattspitzen verbrennen bei hohem EC
      - Wie wichtig sind gleichmäßiges Gießen und stabiles Klima für die Ernte?
      - Lohnen sich Blütebooster?
      - Heißt mehr Dünger auch mehr Ernte?
      - Welches Klima bringt den besten Ertrag?
      - Booster Ertrag
      - Bringen die teuren Wundermittel aus dem Growshop wirklich was?
      - Meine Pflanzen machen zwischendurch oft schlapp, kostet das Früchte?
      - Warum bleiben Früchte bei zu starker Nährlösung kleiner?
      - Hilft eine Tropfbewässerung mit Zeitschaltuhr beim Ertrag?
    metadata:
      topic: yield_feeding
  - id: pollination-and-picking
    title: "Viele Blüten, wenig Früchte: bestäuben und laufend ernten"
    content: |
      Blüten, die ohne Fruchtansatz abfallen, wurden meist nicht bestäubt, vor allem drinnen, wo Wind und
      Bienen fehlen. Schüttle Tomaten- und Paprikablüten alle 2 Tage gegen Mittag oder halte 2 Sekunden eine
      elektrische Zahnbürste an den Stiel. Betupfe Erdbeerblüten mit einem weichen Pinsel und übertrage bei
      Kürbis morgens Pollen von männlichen auf weibliche Blüten. Halte die Luft unter 30 °C und bei 50-70 %
      Feuchte, denn Hitze macht Pollen unfruchtbar und Nässe verklebt ihn. Ernte Bohnen, Gurken und Zucchini
      alle 2-3 Tage, weil ausreifende Früchte die Bildung neuer Blüten bremsen. Dünne für größere
      Fleischtomaten jede Rispe auf 3-4 Früchte aus.
    questions:
      - Wie bestäube ich Pflanzen drinnen ohne Bienen?
      - Tomaten mit der elektrischen Zahnbürste bestäuben
      - Erdbeerblüten mit dem Pinsel betupfen
      - Trägt sie mehr, wenn ich öfter pflücke?
      - Wie bekomme ich größere Fleischtomaten?
      - Welche Luftfeuchte ist für die Bestäubung am besten?
      - Wie bestäube ich von Hand?
      - Muss ich drinnen selbst bestäuben?
      - Wie werden aus mehr Blüten Früchte?
      - Handbestäubung
      - Muss ich bei meinen Pflanzen Biene spielen?
      - In die Wohnung kommt kein Insekt, wird aus den Blüten trotzdem was?
      - Wie oft schüttle ich Paprikablüten?
      - Wie oft pflücke ich Bohnen und Gurken, damit neue nachkommen?
    metadata:
      topic: pollination
