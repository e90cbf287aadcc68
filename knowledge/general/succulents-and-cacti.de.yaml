---
title: Sukkulenten und Kakteen
language: de
category: general
tags: [sukkulenten, kaktus, aloe, geldbaum, echeverie, bogenhanf, weihnachtskaktus]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: soak-and-dry
    title: Wie oft du Sukkulenten und Kakteen gießt
    content: |
      Gieße Sukkulenten und Kakteen durchdringend und warte dann, bis die Erde bis zum Topfboden trocken ist.
      Von April bis September heißt das meist alle 2-3 Wochen, im Winter alle 4-8 Wochen oder seltener. Stecke
      einen Holzspieß bis zum Boden und gieße nur, wenn er sauber und trocken herauskommt. Gieße auf die Erde,
      halte Rosetten trocken und leere den Untersetzer nach 15 Minuten. Bloßes Besprühen oder löffelweises
      Gießen genügt nicht, weil das Wasser die Wurzeln nie erreicht. Dünne, schrumpelige Blätter bei trockener
      Erde bedeuten Durst und werden 2-3 Tage nach dem Wässern wieder prall. Dünge im Sommer monatlich mit
      Kakteendünger bei einem schwachen EC von 0,4-0,8 mS/cm.
    questions:
      - Wie oft muss ich einen Kaktus gießen?
      - Reicht es, Sukkulenten nur zu besprühen?
      - Meine Sukkulente hat dünne, schrumpelige Blätter
      - Wie prüfe ich, ob die Kakteenerde bis unten trocken ist?
      - Wie viel Wasser bekommen Sukkulenten auf einmal?
      - Kakteen im Sommer düngen wie oft
      - Wie gieße ich Sukkulenten?
      - Wann braucht mein Kaktus Wasser?
      - Wie viel Wasser vertragen Kakteen?
      - Kaktus gießen
      - Reicht meinem Kaktus ab und zu ein Löffelchen?
      - Meine Pflanze mit den dicken Blättern wird faltig wie eine Rosine
      - Wie schnell werden durstige Sukkulenten nach dem Gießen wieder prall?
      - Darf beim Gießen Wasser in die Rosette kommen?
    metadata:
      topic: succulent_watering
  - id: stretching
    title: Sukkulente wird lang, dünn und blass
    content: |
      Einer Sukkulente, die sich mit Lücken zwischen den Blättern streckt, oder einem Kaktus mit dünner,
      blasser Spitze fehlt Licht; man nennt das Vergeilen. Gib Echeverien und Wüstenkakteen 5-6 Stunden
      direkte Sonne am Südfenster oder 12-14 Stunden eine Pflanzenlampe. Haworthien und Gasterien kommen mit
      einem Ostfenster aus. Steigere die Sonne langsam über 2 Wochen, denn auch Kakteen bekommen weiße oder
      braune Sonnenbrandnarben. Vergeilter Wuchs bildet sich nie zurück. Schneide eine lang gewordene Rosette
      mit 3 cm Stiel ab, lass die Wunde 3-5 Tage trocknen und setze sie auf trockenes, mineralisches Substrat.
      Behalte auch den Stumpf, denn er treibt oft neue Rosetten.
    questions:
      - Meine Sukkulente wächst lang und dünn in die Höhe
      - Kaktus bekommt oben eine dünne, blasse Spitze
      - vergeilte Echeverie köpfen und neu bewurzeln
      - Wie viel Sonne brauchen Sukkulenten und Kakteen?
      - Wird die gestreckte Rosette wieder kompakt?
      - Können auch Kakteen Sonnenbrand bekommen?
      - Warum schießt meine Sukkulente in die Höhe?
      - Braucht mein Kaktus mehr Licht?
      - Was tun bei vergeilten Sukkulenten?
      - Sukkulente vergeilt
      - Aus meiner hübschen flachen Rosette ist ein Turm geworden
      - Mein Kaktus kriegt einen dürren Hals
      - Reicht Haworthien und Gasterien ein Ostfenster?
      - Treibt der Stumpf einer geköpften Sukkulente wieder aus?
    metadata:
      topic: etiolation
  - id: soft-and-mushy
    title: Kaktus oder Sukkulente wird weich und matschig
    content: |
      Ein Kaktus oder eine Sukkulente, die unten weich, glasig oder schwarz wird, fault durch zu viel Wasser.
      Harte, trockene, hellbraune Rinde am Fuß eines alten Kaktus ist harmlose Verkorkung, und papierartige
      untere Rosettenblätter sind ebenfalls normal. Stelle beim ersten Zeichen von Fäulnis das Gießen ein,
      topfe aus und entsorge die nasse Erde. Schneide mit desinfiziertem Messer 2 cm über der Faulstelle und
      so lange nach, bis das Gewebe keine braunen Punkte mehr zeigt. Lass das gesunde Kopfstück luftig im
      Schatten trocknen, Blattsukkulenten 3-5 Tage und dicke Kakteen 2-3 Wochen. Stelle das Stück auf
      trockenes Mineralsubstrat und gieße erst leicht, wenn sich nach 3-6 Wochen Wurzeln bilden.
    questions:
      - Mein Kaktus ist unten weich und matschig
      - Sukkulente wird glasig und schwarz
      - Kann ich einen faulenden Kaktus noch retten?
      - Harte hellbraune Stelle am Kaktusfuß, Verkorkung oder Fäulnis?
      - Wie lange muss das abgeschnittene Kaktusstück trocknen?
      - Die unteren Rosettenblätter werden trocken wie Papier
      - Warum wird mein Kaktus weich?
      - Fault meine Sukkulente?
      - Wie rette ich eine übergossene Sukkulente?
      - Kaktus fault
      - Mein Kaktus ist wabbelig und kippt zur Seite
      - Die dicken Blätter sind durchsichtig wie Wackelpudding
      - Wie weit über der faulen Stelle schneide ich den Kaktus ab?
      - Wann darf ich das gerettete Kaktusstück wieder gießen?
    metadata:
      topic: succulent_rot
  - id: gritty-mix-and-pots
    title: Erde, Töpfe und Umtopfen bei Kakteen und Sukkulenten
    content: |
      Kakteen und Sukkulenten brauchen ein mineralisches Substrat, das binnen etwa 7 Tagen abtrocknet, in
      einem Topf mit Abzugsloch. Mische Blumenerde mit 50 % Bims, Lava oder grobem Splitt und nimm für
      Wüstenkakteen und Lebende Steine 70-80 %. Meide feinen Spielsand, der das Substrat verstopft, und
      geschlossene Glasgefäße, die zu feucht bleiben. Wähle einen unglasierten Tontopf, der nur 1-2 cm breiter
      als die Pflanze ist. Topfe alle 3-4 Jahre im Frühjahr um und halte dornige Pflanzen mit einem gefalteten
      Zeitungsstreifen. Setze in trockenes Substrat und gieße erst nach 7 Tagen, damit verletzte Wurzeln
      abheilen. Trage bei kaktusähnlichen Wolfsmilcharten Handschuhe und Schutzbrille, denn ihr weißer Saft
      kann die Augen schwer verletzen.
    questions:
      - Welche Erde brauchen Kakteen und Sukkulenten?
      - Wie topfe ich einen Kaktus um, ohne mich zu stechen?
      - Kann ich Spielsand in die Kakteenerde mischen?
      - Sukkulenten im geschlossenen Glas halten
      - Ist ein Tontopf für Kakteen besser?
      - mineralisches Substrat für Lebende Steine
      - Wie topfe ich Sukkulenten um?
      - Wie mische ich Kakteenerde selbst?
      - Welcher Topf passt für einen Kaktus?
      - Kakteenerde
      - Geht für meine Sukkulenten auch ganz normale Erde aus dem Sack?
      - Wie fasse ich das stachelige Ding beim Umsetzen an?
      - Wie lange warte ich nach dem Umtopfen eines Kaktus mit dem Gießen?
      - Wie oft müssen Kakteen umgetopft werden?
    metadata:
      topic: succulent_substrate
  - id: winter-rest
    title: "Winterruhe: so kommt ein Kaktus zur Blüte"
    content: |
      Die meisten Wüstenkakteen blühen nur nach einer kühlen, trockenen Winterruhe. Dünge ab August nicht mehr,
      gieße im September weniger und stelle die Kakteen von November bis Februar hell bei 5-12 °C auf. Gib
      während der kühlen Ruhe kein Wasser; leichtes Schrumpfen ist dabei normal. Muss ein Kaktus im geheizten
      Zimmer bleiben, nimm das hellste Fenster und gieße alle 4-6 Wochen wenig. Überwintere Echeverien bei 8-15
      °C, Aloen und Geldbäume bei etwa 10-15 °C, Melocactus und Wüstenrose dagegen bei mindestens 15 °C. Beginne
      im März oder April vorsichtig zu gießen, sobald sich Knospen oder frische Dornen zeigen. Mammillaria und
      Rebutia blühen schon mit 2-4 Jahren, große Säulenkakteen im Zimmer vielleicht nie.
    questions:
      - Warum blüht mein Kaktus nie?
      - Wie überwintere ich Kakteen richtig?
      - Mein Kaktus schrumpft in der Winterruhe etwas
      - Kann der Kaktus im Winter im warmen Wohnzimmer bleiben?
      - Wann fange ich im Frühjahr wieder an, Kakteen zu gießen?
      - Wintertemperatur für Echeverien und Wüstenrose
      - Wie bringe ich einen Kaktus zum Blühen?
      - Brauchen Kakteen eine Winterruhe?
      - Wie kommen Sukkulenten durch den Winter?
      - Kakteen überwintern
      - Ich habe meinen Kaktus seit Jahren und noch nie eine Blüte gesehen
      - Muss mein Kaktus irgendwo im Kalten Winterschlaf halten?
      - Ab welchem Alter blühen Mammillaria und Rebutia?
      - Ab wann dünge ich Kakteen vor dem Winter nicht mehr?
    metadata:
      topic: cactus_dormancy
  - id: aloe-jade-and-snake-plant
    title: Aloe vera, Geldbaum, Bogenhanf und Glücksfeder
    content: |
      Aloe vera, Geldbaum, Bogenhanf (Sansevieria) und Glücksfeder (Zamioculcas) speichern Wasser und sterben
      viel öfter an nasser Erde als an Trockenheit. Lass den Topf ganz austrocknen und gieße im Sommer etwa alle
      2-3 Wochen, im Winter alle 4-6 Wochen. Gib Aloe und Geldbaum ein sonniges Fenster, während Bogenhanf und
      Glücksfeder Schatten vertragen, aber mindestens 15 °C wollen. Feste Aloeblätter, die rotbraun werden,
      zeigen Sonnen- oder Trockenstress und ergrünen unter milderen Bedingungen wieder. Der Geldbaum wirft
      Blätter ab, wenn er zu nass oder zu dunkel steht. Blätter von Bogenhanf oder Glücksfeder, die vergilben
      und am weichen Ansatz umkippen, faulen, schneide sie also heraus und topfe in trockenes Substrat um. Alle
      diese Pflanzen sind für Katzen und Hunde giftig.
    questions:
      - Meine Aloe vera wird rotbraun
      - Der Geldbaum wirft Blätter ab
      - Bogenhanf ist unten weich und die Blätter kippen um
      - Wie oft gieße ich eine Glücksfeder?
      - Zamioculcas bekommt gelbe Stiele
      - Wie viel Licht brauchen Sansevieria und Aloe?
      - Wie pflege ich Aloe vera?
      - Wie oft gieße ich Bogenhanf?
      - Was braucht ein Geldbaum?
      - Glücksfeder Pflege
      - Meine Schwiegermutterzunge ist matschig und fällt auseinander
      - Mein Pfennigbaum lässt ständig seine dicken Blättchen fallen
      - Wie kalt dürfen Bogenhanf und Zamioculcas stehen?
      - Wird eine braun verfärbte Aloe wieder grün?
    metadata:
      topic: succulent_houseplants
      species: [Aloe vera, Crassula ovata, Dracaena trifasciata, Zamioculcas zamiifolia]
  - id: christmas-cactus
    title: "Weihnachtskaktus: Pflege, Blüte und Knospenfall"
    content: |
      Der Weihnachtskaktus (Schlumbergera) stammt aus feuchten Wäldern und braucht mehr Wasser und weniger
      Sonne als ein Wüstenkaktus. Stelle einen Weihnachtskaktus hell ohne direkte Sonne bei 18-24 °C auf und
      gieße, wenn die oberen 2-3 cm des luftigen Substrats trocken sind. Gib dem Weihnachtskaktus für die
      Blütenbildung ab Ende September 6 Wochen lang jede Nacht 13-14 Stunden ununterbrochene Dunkelheit, am
      besten bei 15-18 °C. Halte die Erde leicht feucht und lass den Topf stehen, sobald Knospen da sind, denn
      bei Zugluft, Hitze und Trockenheit fallen sie ab. Schlaffe, runzlige Glieder bedeuten bei trockener Erde
      Durst und bei nasser Wurzelfäule. Gieße nach der Blüte 4-6 Wochen sparsam.
    questions:
      - Wie bringe ich meinen Weihnachtskaktus zum Blühen?
      - Weihnachtskaktus wirft die Knospen ab
      - Schlumbergera hat schlaffe, runzlige Glieder
      - Braucht ein Weihnachtskaktus mehr Wasser als andere Kakteen?
      - Wo steht der Weihnachtskaktus am besten?
      - Weihnachtskaktus nach der Blüte pflegen
      - Wie pflege ich einen Weihnachtskaktus?
      - Warum blüht mein Weihnachtskaktus nicht?
      - Wie oft gieße ich den Weihnachtskaktus?
      - Weihnachtskaktus Pflege
      - Mein Gliederkaktus schmeißt alles ab, bevor es aufblüht
      - Mein flacher Kaktus, der im Advent blüht, hängt labberig runter
      - Wie viele Stunden Dunkelheit braucht der Weihnachtskaktus?
      - Darf ich den Weihnachtskaktus mit Knospen umstellen?
    metadata:
      topic: christmas_cactus_care
      species: [Schlumbergera truncata]
