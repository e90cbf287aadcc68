---
title: Pflanzenpflege für Einsteiger
language: de
category: general
tags: [einsteiger, anfänger, zimmerpflanzen, pflegeleicht, grundlagen]
expertise_level: [beginner]
applicable_phases: []
chunks:
  - id: easy-first-plants
    title: Pflegeleichte Zimmerpflanzen, die viel verzeihen
    content: |
      Die pflegeleichtesten Zimmerpflanzen für Anfänger sind Efeutute, Grünlilie, Bogenhanf und Glücksfeder,
      denn sie verzeihen trockene Luft und vergessenes Gießen. Nimm Bogenhanf oder Glücksfeder, wenn du
      vergesslich bist, da beide 3-4 Wochen ohne Wasser auskommen. Nimm ein Einblatt, wenn du gern oft gießt.
      Für eine dunklere Ecke bis 2-3 m vom Fenster eignet sich die Schusterpalme, doch ohne Fenster und Lampe
      überlebt keine Pflanze. Wähle bei Katzen, Hunden oder Kleinkindern die ungiftige Grünlilie, denn Efeutute,
      Bogenhanf, Glücksfeder und Einblatt sind giftig. Beginne mit 2-3 Pflanzen und hebe dir Calathea,
      Frauenhaarfarn und Geigenfeige für später auf.
    questions:
      - Welche Zimmerpflanze eignet sich für Anfänger?
      - Ich vergesse ständig das Gießen, welche Pflanze hält das aus?
      - robuste pflegeleichte Pflanzen für die Wohnung
      - Was kann ich in eine dunklere Zimmerecke stellen?
      - Ich habe keinen grünen Daumen, womit fange ich an?
      - Ist eine Calathea oder Geigenfeige als erste Pflanze zu schwierig?
      - Welche Pflanzen sind besonders pflegeleicht?
      - Welche Zimmerpflanze geht nicht so schnell ein?
      - Was empfiehlst du als erste Pflanze?
      - Anfängerpflanzen
      - Ich suche was Grünes, das man kaum totkriegt
      - Ich will was fürs Wohnzimmer, um das ich mich fast nicht kümmern muss
      - Welche einfache Pflanze passt zu mir, wenn ich gern viel gieße?
      - Mit wie vielen Zimmerpflanzen fange ich am besten an?
    metadata:
      topic: easy_plants
      species: [Epipremnum aureum, Dracaena trifasciata, Zamioculcas zamiifolia, Chlorophytum comosum]
  - id: buying-a-plant
    title: Eine gesunde Pflanze kaufen und eingewöhnen
    content: |
      Achte beim Kauf einer Pflanze auf feste Blätter, frischen Austrieb und helle, feste Wurzeln. Lass Pflanzen
      mit Gespinsten, weißem Flaum, klebrigen Blättern oder sauer riechender Erde stehen. Verpacke eine
      Zimmerpflanze für den Heimweg, wenn es draußen kälter als 12 °C ist, und lass sie nicht im geparkten Auto.
      Stelle die neue Pflanze zu Hause 3-4 Wochen getrennt von den anderen auf und prüfe wöchentlich die
      Blattunterseiten. Ein paar verlorene Blätter im ersten Monat sind normale Anpassung an weniger Licht,
      solange die Triebspitzen gesund bleiben. Warte 2-4 Wochen mit dem Umtopfen und 6 Wochen mit dem Düngen.
      Hebe das Etikett auf, denn der botanische Name führt zur richtigen Pflege.
    questions:
      - Woran erkenne ich im Laden eine gesunde Pflanze?
      - Gerade erst gekauft und sie verliert schon ein paar Blätter
      - Muss eine neue Pflanze in Quarantäne, und wie lange?
      - Wie bringe ich eine Zimmerpflanze bei Kälte nach Hause?
      - Soll ich sie nach dem Kauf gleich umtopfen und düngen?
      - neue Pflanze aus dem Gartencenter eingewöhnen
      - Worauf achte ich beim Pflanzenkauf?
      - Wie gewöhne ich eine neue Pflanze ein?
      - Neue Pflanze gekauft, was nun?
      - Pflanzenkauf Tipps
      - Wie vermeide ich, im Baumarkt ein krankes Exemplar zu erwischen?
      - Darf mein Neuzugang gleich zu den anderen Blumen?
      - Kann die gekaufte Pflanze im geparkten Auto warten?
      - Wozu soll ich das Pflanzenetikett aufheben?
    metadata:
      topic: new_plant
  - id: choosing-a-spot
    title: Der richtige Platz für eine Zimmerpflanze
    content: |
      Die meisten Zimmerpflanzen stehen am besten höchstens 1 m vom Fenster entfernt, hell und ohne heiße
      Mittagssonne. Im Raum nimmt das Licht stark ab, und nach 2-3 m ist oft nur noch ein Zehntel übrig.
      Stelle Kakteen, Sukkulenten und Kräuter ans Südfenster, die meisten Grünpflanzen und Orchideen ans Ost-
      oder Westfenster und Farne ans Nordfenster. Halte zum Prüfen des Standorts mittags die Hand 30 cm über
      ein Papier: Ein scharfer Schatten bedeutet Sonne, ein weicher helles indirektes Licht, kaum Schatten
      wenig Licht. Halte tropische Pflanzen bei 18-27 °C und nie unter 15 °C. Meide Heizkörper und kalte
      Zugluft und drehe den Topf wöchentlich um ein Viertel.
    questions:
      - Wo stelle ich meine Pflanze am besten hin?
      - Wie weit darf sie vom Fenster weg stehen?
      - Welche Pflanzen passen ans Südfenster, welche ans Nordfenster?
      - Wie teste ich ohne Messgerät, ob der Platz hell genug ist?
      - helles indirektes Licht am Schatten erkennen
      - Sollte ich den Topf am Fenster regelmäßig drehen?
      - Welcher Standort ist für Zimmerpflanzen ideal?
      - Welches Fenster ist das beste für Pflanzen?
      - Wo soll meine Pflanze hin?
      - Zimmerpflanzen Standort
      - Bei mir scheint nur morgens Sonne rein, welche Blumen mögen das?
      - Kann mein Blumentopf auch mitten im Raum stehen?
      - Wie viel Licht kommt drei Meter vom Fenster noch an?
      - Welche Raumtemperatur mögen tropische Zimmerpflanzen?
    metadata:
      topic: plant_placement
  - id: watering-basics
    title: Woran du erkennst, dass eine Pflanze Wasser braucht
    content: |
      Gieße eine Zimmerpflanze, wenn sich die oberen 2-3 cm Erde bei der Fingerprobe trocken anfühlen, egal
      was der Kalender sagt. Hebe zur Kontrolle den Topf an, denn ein trockener Topf ist deutlich leichter.
      Gieße zimmerwarmes Wasser langsam über die ganze Oberfläche, bis unten etwas herausläuft. Leere
      Untersetzer oder Übertopf nach 15 Minuten. Viele Zimmerpflanzen brauchen im Sommer etwa alle 7 Tage
      Wasser und im Winter alle 10-20 Tage, doch Licht und Topfgröße ändern daran viel. Lass Kakteen und
      Sukkulenten ganz austrocknen und halte Farne und Calatheen leicht feucht. Warte im Zweifel 2 Tage und
      fühle die Erde dann noch einmal.
    questions:
      - Woran merke ich, dass meine Pflanze Wasser braucht?
      - Wie oft muss man Zimmerpflanzen gießen?
      - Wie geht die Fingerprobe?
      - Wie viel Wasser gebe ich auf einmal, bis es unten rausläuft?
      - Bin unsicher, ob ich heute gießen oder noch warten soll
      - richtig gießen Wassertemperatur und Untersetzer leeren
      - Wann muss ich gießen?
      - Wie gieße ich Zimmerpflanzen richtig?
      - Braucht meine Pflanze schon wieder Wasser?
      - Gießen Grundlagen
      - Die Erde fühlt sich oben trocken an, hat sie Durst?
      - Reicht es, wenn meine Blumen einmal die Woche was zu trinken kriegen?
      - Merke ich am Gewicht des Topfes, wann Gießen dran ist?
      - Nach wie vielen Minuten kippe ich den Untersetzer aus?
    metadata:
      topic: watering_basics
  - id: feeding-basics
    title: "Dünger für Einsteiger: was, wann und wie viel"
    content: |
      Ein flüssiger Volldünger, von März bis September alle 2-4 Wochen gegeben, reicht für die meisten
      Zimmerpflanzen. Die Buchstaben NPK auf der Flasche stehen für Stickstoff, Phosphor und Kalium, die
      wichtigsten Nährstoffe. Beginne mit der halben Dosis vom Etikett, miss sie ab und gieße sie auf bereits
      feuchte Erde. Frische Blumenerde enthält Nahrung für etwa 6-8 Wochen, dünge also nicht direkt nach dem
      Umtopfen. Pausiere von Oktober bis Februar, sofern die Pflanze nicht unter einer Lampe weiterwächst.
      Gleichmäßig blasse ältere Blätter und kleine neue trotz gutem Licht sprechen für Hunger, braune Spitzen
      mit weißer Kruste auf der Erde für zu viel Dünger. Bewahre Dünger unerreichbar für Kinder und Haustiere
      auf.
    questions:
      - Wie oft soll ich meine Zimmerpflanzen düngen?
      - Was bedeutet NPK auf der Flasche?
      - Welcher Dünger reicht für normale Grünpflanzen?
      - In welchen Monaten wird gedüngt und wann ist Pause?
      - Ich habe noch nie gedüngt, mit welcher Menge fange ich an?
      - Wie lange reichen die Nährstoffe in frischer Blumenerde?
      - Wie dünge ich als Anfänger richtig?
      - Brauchen Zimmerpflanzen überhaupt Dünger?
      - Womit dünge ich meine Pflanzen?
      - Düngen Grundlagen
      - Reicht Wasser oder brauchen meine Blumen auch Futter?
      - Ich habe eine Flasche Pflanzennahrung gekauft und keine Ahnung, wie das geht
      - Woran sehe ich, dass eine Zimmerpflanze Hunger hat?
      - Soll ich anfangs nur die halbe Düngermenge nehmen?
    metadata:
      topic: fertilizing_basics
  - id: weekly-check
    title: Die wöchentliche Pflegerunde und was normal ist
    content: |
      Eine wöchentliche Runde von 5-10 Minuten deckt die meisten Pflanzenprobleme auf, solange sie noch leicht
      zu beheben sind. Fühle in jedem Topf die Erde, kippe stehendes Wasser weg und suche unter den Blättern
      nach Pünktchen, Gespinsten oder klebrigen Stellen. Entferne welke Blätter und wische glatte, staubige
      Blätter monatlich feucht ab, ohne Blattglanzspray. Ein einzelnes altes Blatt, das unten gelb wird, ist
      normal, ebenso eine Wachstumspause im Winter. Handle, wenn sich mehrere Blätter binnen 1-2 Wochen
      verändern, der Neuaustrieb verkrüppelt oder ein Stängel weich wird. Notiere, wann du gießt, düngst und
      umtopfst, und mache monatlich ein Foto, damit auch langsame Veränderungen auffallen.
    questions:
      - Was sollte ich jede Woche an meinen Pflanzen kontrollieren?
      - Unten wird ein einzelnes altes Blatt gelb, ist das normal?
      - Wie bekomme ich den Staub von den Blättern?
      - Brauche ich Blattglanzspray?
      - Bei welchen Veränderungen muss ich mir Sorgen um sie machen?
      - einfache Pflegeroutine und Pflanzentagebuch
      - Welche Pflege brauchen Zimmerpflanzen regelmäßig?
      - Wie oft schaue ich meine Pflanzen durch?
      - Ist ab und zu ein gelbes Blatt schlimm?
      - Pflanzencheck wöchentlich
      - Wie kriege ich früh mit, wenn mit meinen Blumen was nicht stimmt?
      - Die Blätter sind ganz eingestaubt, darf ich sie feucht abwischen?
      - Was sollte ich mir zur Pflanzenpflege notieren?
      - Ist eine Wachstumspause im Winter bei Zimmerpflanzen normal?
    metadata:
      topic: care_routine
  - id: first-edible-crops
    title: Das einfachste Gemüse für den ersten Garten
    content: |
      Radieschen, Pflücksalat, Mangold, Buschbohnen und Zucchini verzeihen in der ersten Gartensaison am
      meisten. Fange klein an, mit 2-4 m² Beet oder einigen Kübeln von 10-40 Litern, an einem Platz mit
      mindestens 6 Stunden Sonne und Wasser in der Nähe. Säe Radieschen ab März für eine Ernte nach 4-6 Wochen
      und im April Salat und Mangold dazu. Warte mit Bohnen und Zucchini bis Mitte Mai, weil Frost sie tötet.
      Kaufe Tomaten und Paprika im ersten Jahr als Jungpflanzen und hebe dir heiklen Blumenkohl und
      Knollensellerie für später auf. Halte die Abstände auf der Samentüte ein und plane täglich etwa 10
      Minuten für Gießen, Jäten und Schneckenkontrolle.
    questions:
      - Welches Gemüse gelingt auch Anfängern?
      - Mein erster Garten, was soll ich anbauen?
      - Wie groß sollte das erste Gemüsebeet sein?
      - Wie viel Zeit kostet ein kleines Gemüsebeet am Tag?
      - Im ersten Jahr Tomaten lieber als Jungpflanzen kaufen?
      - unkompliziertes Gemüse für Einsteiger mit schneller Ernte
      - Welches Gemüse ist am einfachsten?
      - Wie fange ich mit Gemüseanbau an?
      - Was baue ich als Neuling an?
      - Anfängergemüse
      - Ich will eigenes Essen ziehen, habe aber noch nie gegärtnert
      - Bei welchem Grünzeug im Beet kann man kaum was falsch machen?
      - Wie viel Sonne braucht mein erstes Gemüsebeet?
      - Welches Gemüse ist fürs erste Gartenjahr zu heikel?
    metadata:
      topic: easy_vegetables
