---
title: Pflanzen im Urlaub versorgen
language: de
category: general
tags: [urlaub, abwesenheit, reise, urlaubsbewässerung, docht, tropfbewässerung, gießvertretung]
expertise_level: [beginner]
applicable_phases: []
chunks:
  - id: before-you-leave
    title: Wie lange Zimmerpflanzen allein auskommen und wie du sie vorbereitest
    content: |
      Die meisten Zimmerpflanzen überstehen einen Urlaub von 7-10 Tagen ohne Hilfe, wenn du sie am Tag vor der
      Abreise gründlich gießt. Kakteen, Sukkulenten, Bogenhanf und Glücksfeder schaffen 4 Wochen,
      Schmetterlingsorchideen etwa 2 Wochen. Farne, Calatheen, Kräuter und Sämlinge brauchen nach 3-5 Tagen
      Nachschub. Rücke die Pflanzen 1-2 m von sonnigen Fenstern ab und stelle sie in einem kühlen, hellen Raum
      zusammen, ohne die Rollläden zu schließen. Lass die Töpfe vor der Abreise abtropfen, denn in tiefem
      Wasser faulen die Wurzeln. Entferne Verblühtes und welke Blätter und bekämpfe Schädlinge vorher. Topfe
      in den letzten 2 Wochen vor der Reise nicht um und dünge nicht.
    questions:
      - Wie lange halten Zimmerpflanzen ohne Gießen durch?
      - Ich fahre eine Woche weg, wie bereite ich meine Pflanzen vor?
      - Soll ich im Urlaub die Rollläden für die Pflanzen oben lassen?
      - Darf ich sie vor der Abreise in tiefes Wasser stellen?
      - vor dem Urlaub noch düngen oder umtopfen
      - Überstehen Orchidee und Kaktus zwei Wochen allein?
      - Wie mache ich Pflanzen urlaubsfit?
      - Wie lange kann ich Pflanzen allein lassen?
      - Schaffen Zimmerpflanzen zehn Tage ohne Wasser?
      - Pflanzen Urlaub Vorbereitung
      - Ich bin ein paar Tage nicht daheim, gehen meine Blumen ein?
      - Reicht einmal kräftig gießen vor dem Kurztrip?
      - Welche Pflanzen halten keine fünf Tage ohne Wasser durch?
      - Rücke ich die Töpfe vor der Reise vom Fenster weg?
    metadata:
      topic: holiday_preparation
  - id: wicks-and-cones
    title: Selbstbewässerung für zwei bis drei Wochen Abwesenheit
    content: |
      Ein Docht, ein Tonkegel oder eine Bewässerungsmatte versorgt Zimmerpflanzen im Urlaub 2-3 Wochen lang
      mit Wasser. Tränke für einen Docht eine dicke Kunstfaserschnur, stecke ein Ende 5 cm in die feuchte Erde
      und beschwere das andere in einem Eimer. Halte den Wasserspiegel etwa auf Höhe der Erdoberfläche oder
      etwas darunter, denn ein erhöhter Eimer kann leerlaufen und den Topf fluten. Miss vorher den Verbrauch
      einer Woche, multipliziere ihn mit den Urlaubswochen und schlage 30 % auf. Einfach umgedrehte Flaschen
      sind oft nach 1-2 Tagen leer, schraube also einen Tonkegel auf. Teste jedes System 7 Tage auf einer
      wasserdichten Unterlage und verwende keines für Kakteen oder Sukkulenten.
    questions:
      - Wie baue ich eine Bewässerung mit Schnur und Eimer?
      - Funktioniert der Trick mit der umgedrehten Flasche?
      - Drei Wochen weg und niemand gießt meine Zimmerpflanzen
      - Tonkegel oder Bewässerungsmatte für den Urlaub
      - Wie groß muss der Wasservorrat für die Dochtbewässerung sein?
      - Wie hoch muss der Eimer stehen, damit er nicht leerläuft?
      - Wie bewässere ich Zimmerpflanzen im Urlaub?
      - Wie gießen sich Pflanzen von selbst?
      - Welche Urlaubsbewässerung funktioniert am besten?
      - Urlaubsbewässerung selber bauen
      - Kann sich die Blume über einen Faden selbst Wasser holen?
      - Taugen diese Dinger, die man mit einer Flasche in die Erde steckt?
      - Wie lange probiere ich die Bewässerung vor der Reise aus?
      - Eignet sich ein Docht auch für Kakteen?
    metadata:
      topic: holiday_watering
  - id: balcony-and-garden
    title: Balkon und Garten im Sommerurlaub
    content: |
      Balkontöpfe halten in der Sommerhitze nur 1-2 Tage durch, jede längere Reise verlangt also
      Tropfbewässerung oder eine Vertretung. Rücke die Gefäße im Schatten zusammen und mulche die Erde. Stelle
      den Bewässerungscomputer auf den frühen Morgen und rechne täglich etwa 2 Liter pro Tomate und 3-6 Liter
      pro Meter Balkonkasten. Lass die Anlage vor dem Urlaub 7 Tage zur Probe laufen und lege frische
      Batterien ein. Speise die Tropfer auf dem Balkon aus einem Tank, das begrenzt den Schaden bei einem
      geplatzten Schlauch. Eingewachsene Beete kommen nach 20-30 Litern pro m² und mit 5 cm Mulch etwa eine
      Woche aus. Ernte alle Bohnen, Zucchini und Gurken, auch winzige, damit die Pflanzen weiter tragen.
    questions:
      - Wie überleben meine Balkonpflanzen den Sommerurlaub?
      - Bewässerungscomputer für die Ferien einstellen
      - Wie viel Wasser brauchen Tomaten täglich, während ich verreist bin?
      - Hält das Gemüsebeet eine Woche ohne mich aus?
      - Tropfbewässerung auf dem Balkon aus Tank oder Wasserhahn?
      - Was muss ich im Garten vor der Abreise noch ernten?
      - Wie bewässere ich den Balkon im Urlaub?
      - Übersteht mein Garten die Ferien?
      - Was mache ich im Urlaub mit Balkonkästen?
      - Balkon Urlaubsbewässerung
      - Wir sind zwei Wochen am Meer, verdorrt auf der Terrasse alles?
      - Meine Kübel draußen sollen von allein Wasser kriegen, wenn ich weg bin
      - Wie lange halten Balkontöpfe im Sommer ohne Gießen?
      - Soll ich die Kübel vor der Reise in den Schatten rücken?
    metadata:
      topic: holiday_garden
  - id: away-in-winter
    title: Zimmerpflanzen im Winter allein lassen
    content: |
      Bei einer Winterreise gefährden Kälte und nasse Erde die Zimmerpflanzen mehr als Trockenheit. Lass die
      Heizung so laufen, dass der Raum 16-18 °C hält, denn tropische Pflanzen nehmen unterhalb von 15 °C
      Schaden. Gieße 1-2 Tage vor der Abreise normal, dann halten die meisten Pflanzen im kühleren Raum 2-3
      Wochen durch. Verzichte auf Dochte und Wasserspeicher, außer bei sehr durstigen Pflanzen wie Farnen.
      Lass die Töpfe wegen des Lichts am Fenster, aber mit Abstand zur kalten Scheibe und zum Heizkörper, und
      lass nie ein Fenster gekippt. Schalte Pflanzenlampen per Zeitschaltuhr täglich 12 Stunden ein. Lass
      Kakteen und Sukkulenten ganz trocken und gieße immergrüne Balkonpflanzen vorher an einem frostfreien
      Tag.
    questions:
      - Ich verreise über Weihnachten, was mache ich mit den Zimmerpflanzen?
      - Wie weit darf ich die Heizung runterdrehen, wenn ich weg bin?
      - Brauchen Pflanzen im Winterurlaub eine Bewässerung?
      - zwei Wochen Skiurlaub Pflanzen in kühler Wohnung
      - Darf das Fenster während meiner Winterreise gekippt bleiben?
      - Wie schalte ich die Pflanzenlampe, wenn ich im Januar verreise?
      - Kann ich Pflanzen im Winter allein lassen?
      - Wie bereite ich Pflanzen auf den Winterurlaub vor?
      - Überstehen Zimmerpflanzen die Weihnachtsferien?
      - Winterurlaub Zimmerpflanzen
      - Wir sind über Silvester weg und die Wohnung kühlt aus, was ist mit den Blumen?
      - Erfrieren meine Pflanzen, wenn im Februar keiner zu Hause heizt?
      - Gieße ich Kakteen vor einer Winterreise noch?
      - Brauchen immergrüne Balkonpflanzen vor dem Skiurlaub Wasser?
    metadata:
      topic: winter_absence
  - id: plant-sitter
    title: Anleitung für die Gießvertretung
    content: |
      Bitte bei mehr als 3 Wochen Abwesenheit jemanden vorbeizuschauen und gib genaue Anweisungen, denn
      Nachbarn und Freunde gießen gern zu viel. Sortiere die Pflanzen in Gruppen mit den Schildern feucht
      halten, bei Trockenheit gießen und nicht gießen. Schreibe auf jeden Topf eine Menge, ungefähr 20 % des
      Topfvolumens, und stelle einen Messbecher dazu. Bitte die Vertretung, zuerst 2-3 cm tief in die Erde zu
      fühlen und danach die Untersetzer zu leeren. Vereinbare für Zimmerpflanzen einen wöchentlichen Besuch
      und für den Sommerbalkon einen täglichen. Lass das Düngen ganz weg. Lass Hydroponikanlagen und Growzelte
      alle 2-3 Tage kontrollieren, denn eine ausgefallene Pumpe oder Lüftung kann die Kultur schnell
      ruinieren.
    questions:
      - Was schreibe ich meiner Nachbarin zum Blumengießen auf?
      - Wie verhindere ich, dass die Urlaubsvertretung zu viel gießt?
      - Wie oft muss jemand nach den Pflanzen sehen?
      - Ich bin über einen Monat weg, brauche ich jemanden zum Gießen?
      - Gießanleitung für Pflanzensitter mit Wassermenge pro Topf
      - Wie oft muss mein Growzelt im Urlaub kontrolliert werden?
      - Wie weise ich meine Gießvertretung ein?
      - Was muss ein Pflanzensitter wissen?
      - Wann brauche ich eine Gießhilfe?
      - Pflanzensitter Anleitung
      - Meine Mutter hütet die Blumen und hat keine Ahnung davon
      - Ich will meinem Mitbewohner einen Zettel für die Pflanzen dalassen
      - Soll die Urlaubsvertretung auch düngen?
      - Wie oft muss die Vertretung im Sommer zum Balkongießen kommen?
    metadata:
      topic: plant_sitter
  - id: back-home
    title: "Zurück aus dem Urlaub: vertrocknete oder ertränkte Pflanzen retten"
    content: |
      Fühle die Erde, bevor du eine im Urlaub verwelkte Pflanze gießt, denn ertränkte und vertrocknete
      Pflanzen sehen ähnlich aus. Ist der Topf leicht und die Erde vom Rand geschrumpft, tauche ihn 20-30
      Minuten in lauwarmes Wasser, bis keine Blasen mehr aufsteigen. Lass den Topf abtropfen und halte die
      Pflanze 2-3 Tage aus der Sonne. Ist der Topf schwer und riecht sauer, gieße das Wasser ab, schneide
      matschige Wurzeln weg und topfe in frische Erde. Entferne dürre Blätter, aber behalte Triebe, die unter
      der Rinde grün sind, denn sie treiben oft binnen 3-6 Wochen aus. Dünge 4 Wochen nicht und achte auf
      Spinnmilben, die sich auf ausgetrockneten Pflanzen stark vermehren.
    questions:
      - Nach dem Urlaub ist meine Pflanze völlig vertrocknet
      - Die Nachbarin hat sie ertränkt, was kann ich tun?
      - Erde ist knochentrocken und vom Topfrand geschrumpft
      - Zurück von der Reise und alles hängt, sofort gießen?
      - verdurstete Pflanze mit einem Tauchbad wiederbeleben
      - Treibt sie wieder aus, nachdem sie wochenlang kein Wasser hatte?
      - Wie rette ich Pflanzen nach dem Urlaub?
      - Erholt sich eine vertrocknete Pflanze wieder?
      - Wie päpple ich eine verdurstete Pflanze auf?
      - vertrocknete Pflanze retten
      - Ich komme nach drei Wochen heim und alle Blumen sehen tot aus
      - Ich habe sie ewig vergessen und die Erde ist ein harter Klotz
      - Wie lange tauche ich einen ausgetrockneten Topf?
      - Wann darf ich eine fast vertrocknete Pflanze wieder düngen?
    metadata:
      topic: holiday_recovery
