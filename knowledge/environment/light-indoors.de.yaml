---
title: Licht für Zimmerpflanzen
language: de
category: environment
tags: [fenster, standort, dunkles zimmer, lichtmangel, winterlicht, sonnenbrand, indirektes licht]
expertise_level: [beginner]
applicable_phases: []
chunks:
  - id: which-window
    title: Welches Fenster zu welcher Pflanze passt
    content: |
      Die Himmelsrichtung eines Fensters entscheidet, welche Pflanzen dort gedeihen. Auf der Nordhalbkugel
      bietet ein Südfenster 6 oder mehr Stunden Sonne und passt zu Kakteen, Sukkulenten, Zitrus und
      mediterranen Kräutern. Ein Ostfenster liefert 2-4 Stunden milde Morgensonne, ideal für Orchideen,
      Monstera und Calathea. Ein Westfenster bringt heißere Nachmittagssonne, die Gummibaum, Wachsblume und
      Yucca gut vertragen. Ein Nordfenster bekommt fast keine direkte Sonne, stelle Farne, Efeutute und
      Einblatt dort also direkt auf die Fensterbank. Bäume, Balkone und Häuser gegenüber können jeden Standort
      deutlich dunkler machen. Schütze Grünpflanzen am Südfenster von April bis September mittags mit einem
      dünnen Vorhang.
    questions:
      - Welche Pflanzen passen ans Nordfenster?
      - Was kann ich ans Südfenster stellen?
      - Ist Ost- oder Westseite besser für Orchideen?
      - An welches Fenster soll meine Pflanze?
      - Himmelsrichtung und Standort für Zimmerpflanzen
      - Welche Zimmerpflanzen vertragen Nachmittagssonne?
      - Welches Fenster ist das beste für Pflanzen?
      - Was wächst am Ostfenster?
      - Ist das Südfenster zu sonnig?
      - Fenster Himmelsrichtung
      - Bei mir scheint nur zum Frühstück die Sonne rein, was fühlt sich da wohl?
      - Auf meine Fensterbank fällt nie ein Sonnenstrahl, was stelle ich da hin?
      - In welchen Monaten brauche ich am Südfenster eine Gardine?
      - Wie viele Sonnenstunden hat ein Ostfenster?
    metadata:
      topic: window_orientation

  - id: bright-indirect-light
    title: Was hell ohne direkte Sonne bedeutet
    content: |
      Hell ohne direkte Sonne bedeutet einen Platz, an dem die Pflanze viel freien Himmel sieht, aber keine
      pralle Mittagssonne bekommt. In Zahlen ist helles indirektes Licht eine PPFD von 80-250 µmol/m²/s oder
      ungefähr 4000-13000 Lux. Suche einen solchen Standort höchstens 1 m vom Ost- oder Westfenster entfernt
      oder hinter einem dünnen Vorhang am Südfenster. Licht nimmt drinnen schnell ab, und 2-3 m im Raum
      bleiben oft nur 10 % des Werts auf der Fensterbank. Halte mittags die Hand 30 cm über weißes Papier: Ein
      scharfer Schatten bedeutet direkte Sonne, ein weicher indirektes Licht und kaum ein Schatten wenig
      Licht. Meide die Wand neben dem Fenster, denn sie ist dunkler, als sie wirkt.
    questions:
      - Was heißt hell, aber keine direkte Sonne?
      - Wie weit vom Fenster weg ist noch indirektes Licht?
      - Wie funktioniert der Schattentest mit der Hand?
      - helles indirektes Licht in Lux
      - Wie viel Licht kommt mitten im Zimmer noch an?
      - Ist die Wand neben dem Fenster hell genug?
      - Was ist indirektes Licht?
      - Was bedeutet heller Standort?
      - Wo ist es hell ohne pralle Sonne?
      - indirektes Licht
      - Auf dem Schildchen steht hell bis absonnig, wohin damit?
      - Sie will Licht, aber keine Sonne, wie soll das gehen?
      - Wird Sonne hinter einer Gardine zu indirektem Licht?
      - Was sagt ein weicher Schatten über das Licht am Standort?
    metadata:
      topic: indirect_light

  - id: signs-of-too-little-light
    title: Anzeichen, dass eine Pflanze zu dunkel steht
    content: |
      Eine Pflanze mit Lichtmangel bildet lange, dünne Triebe mit kleinen, weit auseinanderstehenden Blättern
      und wächst schief zum Fenster. Bunte Blätter können ihre Zeichnung verlieren, Monsterablätter bleiben
      ohne Schlitze und Blühpflanzen setzen keine Knospen an. Auch Erde, die 2 Wochen nass bleibt, ist ein
      Hinweis, denn im Dunkeln verbraucht eine Pflanze wenig Wasser. Nährstoffmangel macht Blätter ebenfalls
      blass, streckt aber nicht die Triebe. Rücke die Pflanze über 1-2 Wochen auf 0,5-1 m ans Fenster heran
      oder ergänze eine Pflanzenlampe. Dünger ersetzt kein Licht und macht schwache Triebe nur länger.
      Schneide vergeilte Triebe im Frühjahr zurück und drehe den Topf wöchentlich um ein Viertel, damit die
      Pflanze gleichmäßig wächst.
    questions:
      - Woran merke ich, dass sie zu dunkel steht?
      - Anzeichen für Lichtmangel
      - Meine Pflanze reckt sich zum Fenster
      - Bekommt meine Zimmerpflanze genug Licht?
      - Fehlt ihr Licht oder Dünger?
      - Sie ist blass, streckt sich und verbraucht kaum Wasser
      - Braucht meine Pflanze mehr Licht?
      - Steht sie zu dunkel?
      - Wie zeigt sich zu wenig Licht?
      - Lichtmangel
      - Sie macht einen langen Hals Richtung Scheibe
      - Hinten im Zimmer ist sie ganz schlaksig und fad geworden
      - Kann lange nasse Erde auf Lichtmangel hindeuten?
      - Wie nah ans Fenster rücke ich eine Pflanze mit Lichtmangel?
    metadata:
      topic: light_deficiency

  - id: plants-for-dark-rooms
    title: Pflanzen für dunkle Zimmer, Flure und fensterlose Bäder
    content: |
      Glücksfeder, Bogenhanf, Efeutute, Schusterpalme und Bergpalme kommen mit dunklen Zimmern am besten
      zurecht. Selbst diese schattenverträglichen Pflanzen brauchen zum Wachsen eine PPFD von 20-80 µmol/m²/s
      oder ungefähr 1000-4000 Lux. Wähle rein grüne Sorten, denn weißbunte Blätter benötigen mehr Licht. Gieße
      in einer dunklen Ecke erst, wenn mindestens die obere Hälfte der Erde trocken ist, und dünge nur 2-3-mal
      im Jahr. In einem Bad oder Flur ohne Fenster überlebt keine Pflanze auf Dauer, wenn nicht täglich etwa 12
      Stunden eine Lampe brennt. Glücksfeder, Bogenhanf und Efeutute schaden Haustieren und Kleinkindern, die
      daran knabbern. Schusterpalme und Bergpalme sind für Katzen und Hunde ungiftig.
    questions:
      - Welche Pflanzen kommen mit wenig Licht aus?
      - Überlebt eine Pflanze im Bad ohne Fenster?
      - Zimmerpflanze für den dunklen Flur
      - Welche Schattenpflanze ist ungiftig für Katzen?
      - Wie oft gieße und dünge ich in einer dunklen Ecke?
      - Was wächst in einem düsteren Zimmer?
      - Welche Pflanze passt in dunkle Räume?
      - Welche Zimmerpflanzen vertragen Schatten?
      - Was wächst fast ohne Tageslicht?
      - Schattenpflanzen Wohnung
      - Meine Kellerwohnung ist die reinste Höhle, welches Grünzeug hält das aus?
      - Ich hätte gern was Lebendiges im Gästeklo ohne Fenster
      - Eignen sich weißbunte Pflanzen für dunkle Ecken?
      - Wie viel Lux brauchen Schusterpalme und Bergpalme mindestens?
    metadata:
      topic: low_light_plants
      species: [Zamioculcas zamiifolia, Dracaena trifasciata, Epipremnum aureum, Aspidistra elatior, Chamaedorea elegans]

  - id: winter-light
    title: Zimmerpflanzen durch die dunkle Jahreszeit bringen
    content: |
      Im mitteleuropäischen Winter bekommen Zimmerpflanzen nur etwa 10-20 % des Sommerlichts, deshalb sind
      langsamer Wuchs und einzelne abfallende Blätter normal. Stelle die Pflanzen von Oktober bis März direkt
      an dein hellstes Fenster, denn Wintersonne verbrennt selten etwas. Öffne die Vorhänge, putze die
      Scheiben und wische monatlich den Staub von den Blättern. Gieße seltener und dünge Pflanzen nicht,
      solange sie nicht wachsen. Hänge für lichthungrige Pflanzen eine weiße LED-Lampe mit 15-30 W etwa 30 cm
      über die Blätter und lass sie per Zeitschaltuhr 12-14 Stunden brennen. Eine normale weiße LED-Birne
      hilft, wenn sie nah genug hängt, die Deckenlampe ist aber zu weit entfernt. Halte die Blätter von kalten
      Scheiben und heißen Heizkörpern fern.
    questions:
      - Wie bringe ich Zimmerpflanzen durch die dunkle Jahreszeit?
      - Brauchen sie im Winter eine Zusatzlampe?
      - Reicht eine normale LED-Birne als Winterlicht?
      - Soll ich sie ab Oktober näher ans Fenster stellen?
      - Kann die Wintersonne den Blättern schaden?
      - Genügt die Deckenlampe an trüben Tagen?
      - Was tun gegen Lichtmangel im Winter?
      - Reicht das Winterlicht für Zimmerpflanzen?
      - Wo stelle ich Pflanzen im Winter hin?
      - Winterbeleuchtung Zimmerpflanzen
      - Um vier ist es schon duster und meine Blumen leiden
      - Wie helfe ich meinem Grünzeug durch die grauen Monate?
      - Bringt Blätter abstauben und Fenster putzen im Winter mehr Licht?
      - Wie viel Watt braucht eine Zusatzlampe für den Winter?
    metadata:
      topic: winter_light

  - id: sunburn-on-leaves
    title: "Sonnenbrand: helle oder braune Flecken nach dem Umstellen"
    content: |
      Sonnenbrand zeigt sich als ausgebleichte, beige oder braune, papierartige Flecken auf den
      sonnenzugewandten Blättern, oft 1-3 Tage nach dem Umzug an einen helleren Platz. Anders als Pilzflecken
      bleiben verbrannte Stellen trocken und wachsen im Schatten nicht weiter. Rücke eine verbrannte Pflanze
      1 m vom Fenster ab oder hänge einen dünnen Vorhang davor. Verbranntes Gewebe wird nie wieder grün, aber
      lass Blätter dran, die noch mehr als zur Hälfte grün sind. Gewöhne Pflanzen über 10-14 Tage an die Sonne
      und beginne mit 1-2 Stunden am frühen Morgen. Selbst Kakteen können nach einem dunklen Winter
      verbrennen. Stelle Zimmerpflanzen draußen immer zuerst in den vollen Schatten, denn im Freien ist das
      Licht viel stärker als hinter Glas.
    questions:
      - Wie gewöhne ich Zimmerpflanzen an die Sonne?
      - Nach dem Umstellen an einen helleren Platz hat sie beige Flecken
      - Können Kakteen Sonnenbrand bekommen?
      - Wie stelle ich sie im Frühling raus, ohne dass sie verbrennt?
      - Heilt Sonnenbrand auf Blättern wieder?
      - Zimmerpflanze hat zu viel Sonne abbekommen
      - Wie vermeide ich Sonnenbrand bei Pflanzen?
      - Darf meine Zimmerpflanze gleich in die Sonne?
      - Warum verbrennt sie am neuen Platz?
      - Sonne Eingewöhnung
      - Ich wollte ihr was Gutes tun und habe sie in der Sonne gegrillt
      - Meine Blumen sollen auf den Balkon, ohne zu verbrutzeln
      - Mit wie vielen Sonnenstunden fange ich beim Gewöhnen an?
      - Ist die Sonne draußen stärker als hinter der Scheibe?
    metadata:
      topic: sunburn
