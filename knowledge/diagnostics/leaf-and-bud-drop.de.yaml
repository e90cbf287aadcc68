---
title: "Blattfall, Knospenfall und Fruchtfall"
language: de
category: diagnostics
tags: [Blattfall, Knospenfall, verliert Blätter, Fruchtfall, Ficus, Zitrus]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: leaf-drop-after-moving
    title: "Eine neue oder umgestellte Pflanze verliert Blätter"
    content: |
      Wirft eine Pflanze in den ersten 2-4 Wochen nach dem Kauf oder einem Standortwechsel Blätter ab, passt
      sie sich meist an weniger Licht an. Birkenfeige (Ficus benjamina), Geigenfeige und Kroton verlieren nach
      dem Umstellen oft sogar grüne Blätter. Wähle einen hellen Platz ohne Zugluft, höchstens 1 m vom Fenster
      entfernt bei 18-24 °C, und lass die Pflanze dort stehen. Gieße erst, wenn die oberen 2-3 cm Erde trocken
      sind, denn weniger Blätter verbrauchen weniger Wasser. Versuche nicht, den Blattfall durch Düngen oder
      Umtopfen zu stoppen. In der Wachstumszeit treiben binnen 4-8 Wochen neue Blätter, solange die Zweige
      unter der Rinde grün sind. Hält der Blattfall länger als 6 Wochen an, kontrolliere die Wurzeln und suche
      nach Schädlingen.
    questions:
      - Meine neue Pflanze verliert seit dem Kauf Blätter
      - Ficus wirft nach dem Umstellen grüne Blätter ab
      - Wie lange dauert Blattfall nach einem Standortwechsel?
      - Seit unserem Umzug wird sie immer kahler
      - Treibt die Birkenfeige am neuen Platz wieder aus?
      - Kroton verliert Laub in der Eingewöhnung, soll ich düngen?
      - Warum wirft meine neue Pflanze Blätter ab?
      - Ist Blattverlust nach dem Umstellen normal?
      - Wieso verliert mein Ficus Blätter?
      - Blattfall Standortwechsel
      - Im Laden war sie noch prächtig, bei mir rieselt es nur noch
      - Seit sie in einem anderen Zimmer steht, liegt ständig grünes Laub am Boden
      - Wie gieße ich eine Pflanze, die nach dem Umzug Blätter abwirft?
      - Der Neukauf verliert nach sechs Wochen immer noch Laub, was prüfe ich?
    metadata:
      topic: acclimatisation_leaf_drop
  - id: leaf-drop-from-watering
    title: "Blätter fallen ab: zu nass, zu trocken oder Schädlinge"
    content: |
      Verliert eine Pflanze am gewohnten Platz Blätter, ist die Erde meist zu nass oder zu trocken. Weiche
      gelbe Blätter über feuchter Erde sprechen für zu viel Wasser, trockene, eingerollte Blätter und ein
      leichter Topf für Durst. Schon einmaliges völliges Austrocknen kann bis zu 2 Wochen später Blattfall
      auslösen, wenn die Erde längst wieder feucht ist. Lass einen nassen Topf 3-5 cm tief abtrocknen oder
      tauche einen trockenen 20-30 Minuten und lass ihn abtropfen. Sukkulenten, die bei Berührung pralle,
      glasige Blätter abwerfen, stehen zu nass und müssen ganz durchtrocknen. Untersuche abgefallene Blätter
      auf Sprenkel, Gespinste oder klebrigen Belag, denn auch Spinnmilben und Schildläuse machen Pflanzen
      kahl. Sammle totes Laub von der Erde, um Schimmel vorzubeugen.
    questions:
      - Warum verliert meine Pflanze Blätter, obwohl sie am selben Platz steht?
      - Bei meiner Sukkulente fallen die Blätter schon bei Berührung ab
      - "Blattfall: zu nass oder zu trocken?"
      - Sie war einmal ausgetrocknet und wirft jetzt Tage später Laub ab
      - Blätter fallen einfach ab
      - Können Schädlinge schuld sein, dass sie kahl wird?
      - Warum fallen die Blätter ab?
      - Was tun gegen Blattverlust?
      - Wirft sie wegen falschem Gießen Blätter ab?
      - Blattfall Ursachen
      - Meine Pflanze kriegt eine Glatze, dabei habe ich nichts verändert
      - Jeden Morgen kehre ich neues Laub unter dem Topf zusammen
      - Was verraten abgefallene Blätter, die weich und gelb sind?
      - Soll ich heruntergefallene Blätter von der Erde nehmen?
    metadata:
      topic: leaf_drop
  - id: winter-leaf-drop
    title: "Blattfall im Winter: zu warm für das wenige Licht"
    content: |
      Immergrüne Pflanzen verlieren im Winter Blätter, wenn Wärme sie aktiv hält, das Licht aber nicht für das
      Laub reicht. Zitronenbaum und Olive leiden im geheizten Wohnzimmer am stärksten. Überwintere Zitrus und
      Olive hell bei 5-10 °C oder beleuchte sie täglich 10-12 Stunden mit einer Pflanzenlampe, wenn sie warm
      stehen müssen. Stelle die Töpfe auf Kork oder Holz, denn kalte Wurzeln können sonnenwarme Blätter nicht
      versorgen. Gieße eine ruhende Pflanze sparsam und dünge sie nicht. Tropische Pflanzen wie der
      Weihnachtsstern werfen nach kalter Zugluft Blätter ab, halte sie deshalb über 15 °C und stelle sie beim
      Lüften zur Seite. Echte Feige, Granatapfel und Fuchsie verlieren ihr Laub von Natur aus und treiben im
      Frühjahr neu aus.
    questions:
      - Mein Zitronenbaum verliert im Winter alle Blätter
      - Olive wird im warmen Wohnzimmer kahl
      - Weihnachtsstern wirft nach dem Lüften Blätter ab
      - Ist es normal, dass Feige und Granatapfel im Winter ihr Laub verlieren?
      - Blattfall im Winterquartier verhindern
      - Wie kühl muss Zitrus stehen, damit die Blätter dranbleiben?
      - Warum verliert sie im Winter Blätter?
      - Ist Blattverlust im Winter normal?
      - Wieso wirft mein Olivenbaum im Winter Laub ab?
      - Blattfall Winter
      - Seit das Orangenbäumchen drinnen steht, ist es fast nackt
      - Meine Fuchsie besteht im Januar nur noch aus Stöckchen
      - Können kalte Wurzeln im Winter Blattfall auslösen?
      - Hilft eine Pflanzenlampe gegen Blattverlust beim warmen Überwintern?
    metadata:
      topic: winter_leaf_drop
  - id: bud-drop
    title: "Knospen vertrocknen oder fallen vor dem Aufblühen ab"
    content: |
      Blütenknospen fallen vor dem Öffnen ab, wenn sich Licht, Temperatur oder Feuchte plötzlich ändern.
      Orchideen, Weihnachtskaktus, Hibiskus, Gardenie und Kamelie neigen am stärksten zum Knospenfall. Lass die
      Pflanze an einem hellen Platz ohne Heizungsluft und kalten Zug stehen, sobald Knospen zu sehen sind. Gieße
      regelmäßig, halte die Luftfeuchte bei 50-60 % und die meisten blühenden Zimmerpflanzen bei 18-22 °C,
      Kamelien aber unter 15 °C. Stelle Obstschalen in einen anderen Raum, denn reifende Äpfel und Bananen geben
      das Gas Ethylen ab, das Knospen abfallen lässt. Öffne eine abgefallene Knospe und suche darin nach
      Thripsen oder Blattläusen. Packe Pflanzen für den Heimweg ein, wenn es draußen kälter als 12 °C ist, und
      topfe erst nach der Blüte um.
    questions:
      - Die Knospen fallen ab, bevor sie aufgehen
      - Orchideenknospen werden gelb und vertrocknen
      - Warum wirft mein Weihnachtskaktus seine Knospen ab?
      - Schadet die Obstschale neben blühenden Pflanzen?
      - Knospenfall bei Hibiskus, Gardenie und Kamelie
      - Darf ich sie umstellen, wenn sie schon Knospen hat?
      - Warum wirft meine Pflanze die Knospen ab?
      - Wieso vertrocknen die Knospen?
      - Wie verhindere ich, dass Knospen abfallen?
      - Knospenfall
      - Sie wollte gerade blühen und jetzt liegen alle Kügelchen auf der Fensterbank
      - Die Blüten gehen gar nicht erst auf, sondern verschrumpeln
      - Darf ich umtopfen, während sie Knospen trägt?
      - Wie kühl muss eine Kamelie stehen, damit die Knospen halten?
    metadata:
      topic: bud_drop
  - id: blossom-drop
    title: "Paprika, Chili, Tomaten und Bohnen werfen Blüten ab"
    content: |
      Fruchtgemüse wirft Blüten ab, wenn die Bestäubung ausbleibt, meist wegen Hitze, kalter Nächte oder
      trockener Erde. Tomaten und Paprika setzen tagsüber über etwa 32 °C und nachts unter 13 °C oder über 21
      °C schlecht an. Lüfte und schattiere das Gewächshaus bei Hitze und decke Freilandpflanzen in kalten
      Nächten mit Vlies ab. Klopfe drinnen alle 1-2 Tage gegen Mittag an die blühenden Triebe von Tomaten und
      Chilis, damit der Pollen ausfällt. Halte die Erde gleichmäßig feucht, besonders bei Feuerbohnen, und
      dünge kaliumbetont statt stickstoffreich. Eine schon voll behangene Pflanze stößt überzählige Blüten von
      selbst ab, ernte deshalb regelmäßig. Neue Blüten setzen meist binnen 1-2 Wochen an, sobald die
      Bedingungen besser sind.
    questions:
      - Meine Chili wirft alle Blüten ab
      - Tomatenblüten fallen ab, ohne Früchte anzusetzen
      - Wie bestäube ich Chilis und Tomaten in der Wohnung?
      - Bei welcher Temperatur setzt Paprika nicht mehr an?
      - Feuerbohnen verlieren ihre Blüten
      - Blütenfall im heißen Gewächshaus
      - Warum fallen die Paprikablüten ab?
      - Wieso setzen meine Tomaten nicht an?
      - Was tun gegen Blütenabwurf bei Chili?
      - Blütenfall Gemüse
      - Meine Peperoni blüht wie verrückt, aber es kommt keine Schote
      - An den Bohnen rieseln die Blüten runter und es wächst nichts
      - Werfen Tomaten wegen kalter Nächte ihre Blüten ab?
      - Welchen Dünger nehme ich, wenn Paprika Blüten verliert?
    metadata:
      topic: blossom_drop
      species: [Capsicum annuum, Solanum lycopersicum, Phaseolus coccineus]
  - id: young-fruit-drop
    title: "Kleine Früchte fallen vom Baum"
    content: |
      Obstbäume werfen im Frühsommer von Natur aus überzählige junge Früchte ab; dieser Junifall braucht keine
      Behandlung. Apfel, Birne und Pflaume behalten nur, was sie ernähren können, und Zitrusbäume stoßen die
      meisten erbsengroßen Früchte ab. Trockenheit verstärkt den Fruchtfall, gib jungen Bäumen bei trockenem
      Wetter deshalb 20-30 Liter pro Woche und halte Zitrus im Kübel gleichmäßig feucht. Dünne Äpfel nach dem
      Junifall auf 1-2 Früchte je Büschel mit etwa 10-15 cm Abstand aus. Schneide einige gefallene Früchte
      auf, denn Gänge und braune Krümel verraten die Larven von Apfelwickler, Pflaumenwickler oder Sägewespe.
      Sammle wurmiges oder schimmeliges Fallobst alle 2-3 Tage auf und wirf es in die Tonne statt auf den
      Kompost.
    questions:
      - Der Apfelbaum wirft im Juni viele kleine Äpfel ab
      - Was ist der Junifall?
      - Erbsengroße Zitronen fallen vom Baum
      - Pflaumen fallen unreif ab und sind wurmig
      - Was mache ich mit madigem Fallobst?
      - Hilft Gießen gegen vorzeitigen Fruchtfall?
      - Warum fallen die Früchte unreif ab?
      - Wieso verliert mein Baum kleine Äpfel?
      - Ist Fruchtfall im Frühsommer normal?
      - Junifall
      - Unterm Baum liegt alles voller murmelgroßer Birnen
      - Meine Zwetschgen plumpsen runter, solange sie noch grün sind
      - Wie stark dünne ich Äpfel nach dem Junifall aus?
      - Woran sehe ich, ob der Apfelwickler am Fruchtfall schuld ist?
    metadata:
      topic: fruit_drop
