---
title: "Braune Spitzen, Ränder und Flecken"
language: de
category: diagnostics
tags: [braune Spitzen, braune Flecken, Sonnenbrand, trockene Luft, Kälteschaden]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: brown-tips
    title: "Braune, trockene Blattspitzen an Zimmerpflanzen"
    content: |
      Braune, trockene Blattspitzen entstehen meist durch trockene Heizungsluft, unregelmäßiges Gießen oder
      Salze in der Erde. Die Spitze liegt am Ende der Wasserversorgung des Blattes, deshalb zeigen Palmen,
      Drachenbaum, Grünlilie und Einblatt Stress dort zuerst. Rücke die Pflanze mindestens 1 m von der Heizung
      ab und sorge mit einem Luftbefeuchter für 50-60 % Luftfeuchte, denn Besprühen hilft nur für Minuten.
      Gieße gründlich, wenn die oberen 2-3 cm Erde trocken sind, statt oft und schluckweise. Hat die Erde eine
      weiße Kruste, spüle sie durch und halbiere die Düngermenge. Weiche, dunkle Spitzen bei nasser Erde
      deuten eher auf Wurzelschäden als auf trockene Luft. Braune Spitzen werden nie wieder grün; du kannst
      sie abschneiden und dabei 1-2 mm braunen Rand stehen lassen.
    questions:
      - Warum bekommt meine Zimmerpflanze braune Spitzen?
      - Darf ich braune Blattspitzen abschneiden?
      - Palme hat trockene Spitzen an den Wedeln
      - Werden die braunen Enden der Blätter wieder grün?
      - Beim Einblatt vertrocknen immer nur die Blattspitzen
      - Sie wird vorne an den Blättern braun, was mache ich falsch?
      - Was tun gegen braune Blattspitzen?
      - Wieso trocknen die Blattspitzen ein?
      - Woher kommen braune Spitzen?
      - braune Blattspitzen
      - Nur der letzte Zipfel von jedem Blatt ist dürr
      - Meine Grünlilie sieht an den Enden aus wie angesengt
      - Wie viel Rand lasse ich stehen, wenn ich braune Spitzen wegschneide?
      - Hilft Besprühen gegen trockene Blattspitzen?
    metadata:
      topic: brown_leaf_tips
  - id: crispy-edges
    title: "Trockene braune Blattränder: Das Blatt verliert zu schnell Wasser"
    content: |
      Blattränder werden braun und dürr, wenn ein Blatt schneller Wasser verliert, als die Wurzeln nachliefern.
      Meist sind trockene Erde, heiße Luft und Wind schuld, und dünnblättrige Calatheen, Farne, Hortensien und
      Fächerahorne leiden zuerst. Tauche einen ausgetrockneten Topf 20-30 Minuten und halte ihn danach
      gleichmäßig feucht. Gib Calatheen und Farnen etwa 60 % Luftfeuchte und Abstand zu Heizung und Ventilator.
      Gieße draußen einen geschädigten Strauch mit 10-20 Litern auf einmal, mulche ihn 5 cm hoch und schütze ihn
      vor Wind und Nachmittagssonne. War die Erde immer feucht, prüfe die Wurzeln auf Fäulnis, bevor du weiter
      gießt. Braune Ränder mit gelbem Saum nur an den älteren Blättern sprechen dagegen für Kaliummangel.
    questions:
      - Blattränder braun und knusprig
      - Meine Calathea vertrocknet an den Rändern
      - Fächerahorn hat nach Hitze und Wind dürre Blattränder
      - Warum werden ihre Blätter außen herum trocken?
      - Hortensie mit braunen Rändern, wie viel soll ich gießen?
      - Was hilft gegen Blattranddürre an Sträuchern?
      - Woher kommen braune Blattränder?
      - Was tun bei trockenen Blatträndern?
      - Wieso vertrocknen die Blätter am Rand?
      - braune Blattränder
      - Die Blätter sind ringsum wie geröstet und zerbröseln
      - Mein Farn wird an den Kanten ganz kross
      - Kann Wind die Blattränder austrocknen?
      - Die Ränder sind dürr, obwohl die Erde immer feucht war, was prüfe ich?
    metadata:
      topic: leaf_edge_scorch
  - id: sunburn-and-light-burn
    title: "Ausgebleichte oder papierartige braune Flecken: Sonnenbrand und Lichtbrand"
    content: |
      Sonnenbrand verursacht weiße, beige oder braune, papierartige Flecken auf den Blättern, die zur Sonne
      oder Lampe zeigen, während beschattete Blätter gesund bleiben. Die Verbrennungen erscheinen meist 1-3
      Tage nach dem Umzug ins Freie oder an ein Südfenster. Anders als Pilzflecken breitet sich Sonnenbrand im
      Schatten nicht weiter aus. Rücke eine verbrannte Zimmerpflanze 1-2 m von der Scheibe ab oder hänge eine
      dünne Gardine auf. Hänge eine Pflanzenlampe 10-20 cm höher oder dimme sie um etwa 25 %. Lass teilweise
      grüne Blätter an der Pflanze, denn sie versorgen sie weiter, auch wenn die Flecken nie heilen. Gewöhne
      jede Pflanze über 10-14 Tage an die Sonne draußen und beginne im Schatten, denn selbst Kakteen
      verbrennen nach einem Winter im Haus.
    questions:
      - weiße papierartige Flecken nur auf der Sonnenseite
      - Ich habe sie rausgestellt und jetzt sind die Blätter verbrannt
      - Ist das Sonnenbrand oder ein Pilz?
      - Beige trockene Stellen an den Blättern, die zur Lampe zeigen
      - Soll ich von der Sonne verbrannte Blätter dranlassen?
      - Meine Pflanze hat am Südfenster ausgebleichte Stellen bekommen
      - Hat meine Pflanze Sonnenbrand?
      - Wie sehen sonnenverbrannte Blätter aus?
      - Was tun bei verbrannten Blättern?
      - Sonnenbrand Blätter
      - Zum Fenster hin haben die Blätter helle Stellen wie Pergament
      - Nach einem Tag auf der Terrasse sieht das Laub aus wie versengt
      - Werden Brandflecken im Schatten noch größer?
      - Wie schnell zeigen sich Verbrennungen nach zu viel Sonne?
    metadata:
      topic: sunburn
  - id: soft-brown-spots
    title: "Weiche braune oder schwarze Flecken: nasse Wurzeln oder Infektion"
    content: |
      Weiche, dunkelbraune oder schwarze Flecken auf Blättern entstehen meist durch Staunässe oder eine
      Blattinfektion. Wurzelschäden verursachen eher große Flecken auf den unteren Blättern einer nass stehenden
      Pflanze. Pilzflecken sind runder, oft ringförmig gezeichnet und gelb umrandet, während Bakterienflecken
      wässrig aussehen und übel riechen können. Umrande einen Fleck mit Filzstift und sieh nach 5-7 Tagen nach,
      denn ein wachsender Fleck zeigt, dass die Ursache noch wirkt. Entferne stark fleckige Blätter mit einer
      desinfizierten Schere, aber höchstens ein Drittel des Laubs. Besprühe die Pflanze nicht mehr, gieße nur
      die Erde und lass vorher die oberen 3 cm abtrocknen. Ist der Topf schwer oder riecht er muffig, nimm die
      Pflanze heraus und suche nach faulen Wurzeln.
    questions:
      - weiche schwarze Flecken auf den Blättern
      - Meine Pflanze hat große matschige braune Stellen an den unteren Blättern
      - Kommen dunkle Flecken von Staunässe oder einer Infektion?
      - Wie merke ich, ob ein brauner Fleck noch größer wird?
      - Die Flecken sind wässrig und riechen unangenehm
      - Dunkelbraune feuchte Flecken an der Zimmerpflanze, was tun?
      - Warum bekommen die Blätter schwarze Flecken?
      - Was bedeuten weiche braune Stellen?
      - Was tun bei matschigen Blattflecken?
      - dunkle weiche Blattflecken
      - Die Blätter haben Druckstellen wie eine überreife Banane
      - Mitten im Blatt wird es dunkel und glitschig
      - Soll ich Blätter mit weichen schwarzen Stellen abschneiden?
      - Darf ich eine Pflanze mit feuchten braunen Flecken weiter besprühen?
    metadata:
      topic: brown_leaf_spots
  - id: cold-damage
    title: "Glasige, braune oder schwarze Blätter nach Kälte"
    content: |
      Bei einem Kälteschaden werden Blätter binnen 1-3 Tagen glasig und schlaff, dann braun oder schwarz.
      Tropische Zimmerpflanzen und Basilikum können schon unter etwa 10 °C Schaden nehmen, ganz ohne Frost.
      Typische Ursachen sind ein offenes Fenster im Winter, Blätter an der kalten Scheibe und ein
      Heimtransport ohne Verpackung. Stelle eine unterkühlte Pflanze hell bei 18-20 °C auf, aber nicht neben
      die Heizung. Entferne matschige Blätter, gieße sparsam und warte 2-3 Wochen mit dem Rückschnitt der
      Triebe, damit du siehst, was überlebt hat. Halte tropische Pflanzen künftig über 15 °C und gieße sie mit
      zimmerwarmem Wasser. Schneide frostgeschädigte Gartensträucher erst zurück, wenn sich im Frühjahr der
      Neuaustrieb zeigt.
    questions:
      - Blätter nach einer kalten Nacht glasig und schwarz
      - Basilikum ist draußen in der Kälte braun geworden
      - Wann schneide ich erfrorene Sträucher zurück?
      - Sie stand im Winter am offenen Fenster und ist jetzt matschig
      - Erholt sich meine Pflanze von einem Frostschaden?
      - Das Blatt an der kalten Scheibe ist braun geworden
      - Meine Pflanze ist erfroren, was nun?
      - Wie sieht ein Kälteschaden aus?
      - Wie rette ich Pflanzen nach Frost?
      - Frostschaden
      - Sie lag im eiskalten Auto und sieht jetzt aus wie gekochter Spinat
      - Nach dem Kälteeinbruch ist das Laub durchsichtig und labberig
      - Soll ich eine unterkühlte Pflanze an die Heizung stellen?
      - Wie viel gieße ich nach einem Kälteschaden?
    metadata:
      topic: cold_damage
  - id: salts-and-tap-water
    title: "Braune Spitzen und weiße Kruste auf der Erde: Salze und Leitungswasser"
    content: |
      Braune Blattspitzen zusammen mit einer harten weißen Kruste auf Erde oder Topfrand deuten auf
      angereicherte Düngesalze und Kalk. Mineralische Krusten sind trocken und körnig, Schimmel ist dagegen
      weich und flauschig. Trage die oberen 1-2 cm Erde ab und spüle den Topf mit dem 2- bis 3-fachen seines
      Volumens an weichem Wasser durch. Setze 4 Wochen mit dem Düngen aus und nimm danach die halbe Dosis.
      Drachenbaum, Grünlilie und Calathea reagieren empfindlich auf Fluorid und Salze, gib ihnen bei immer
      neuen braunen Spitzen deshalb Regenwasser. Leitungswasser verliert durch Abstehen über Nacht kein
      Fluorid und wird auch nicht weich. Meide Wasser aus einer mit Salz betriebenen Enthärtungsanlage, denn
      das Natrium darin schadet den Wurzeln.
    questions:
      - braune Spitzen und weiße Kruste auf der Erde
      - Können braune Blattspitzen vom Leitungswasser kommen?
      - Drachenbaum bekommt ständig neue braune Spitzen, hilft Regenwasser?
      - Wie spüle ich Salze aus, wenn die Spitzen schon braun sind?
      - Meine Pflanze hat Kalkränder am Topf und trockene Blattenden
      - Reagiert die Grünlilie empfindlich auf Salz im Gießwasser?
      - Warum hat die Erde eine weiße Kruste?
      - Macht Kalk braune Blattspitzen?
      - Wie entferne ich Salzablagerungen im Topf?
      - Kalkkruste Blumenerde
      - Oben auf der Erde ist was wie Kreide und die Blattenden sterben ab
      - Meine Calathea hat dürre Zipfel und am Topf blühen Kristalle aus
      - Ist der körnige weiße Belag Kalk oder Schimmel?
      - Wie lange setze ich nach einer Salzkruste mit dem Düngen aus?
    metadata:
      topic: salt_build_up
  - id: corky-bumps-oedema
    title: "Korkige braune Pusteln unter den Blättern: Ödeme"
    content: |
      Kleine wässrige Bläschen an der Blattunterseite, die zu braunen Korkflecken werden, sind Ödeme, eine
      harmlose, aber bleibende Folge von zu viel Wasser. Die Blattzellen platzen, wenn die Wurzeln mehr Wasser
      aufnehmen, als das Laub bei Kühle, wenig Licht oder feuchter Luft abgeben kann. Geranien, Peperomien,
      Sukkulenten und Chilis neigen zu Ödemen, und junge Blätter der Geigenfeige bekommen davon rotbraune
      Sprenkel. Schildläuse lassen sich mit dem Fingernagel abheben, Korkflecken gehören dagegen zum Blatt und
      kleben nie. Gieße morgens und lass die oberen 3 cm Erde zwischendurch abtrocknen. Gib der Pflanze mehr
      Licht und Luftbewegung und halte die Luftfeuchte unter 70 %. Spritze keine Mittel, denn Ödeme sind nicht
      ansteckend.
    questions:
      - korkige braune Pusteln unter den Blättern
      - Junge Blätter der Geigenfeige haben rotbraune Sprenkel
      - Sind Ödeme bei Pflanzen ansteckend?
      - Meine Chili hat kleine wässrige Bläschen auf der Blattunterseite
      - Sie hat braune Knubbel, die sich nicht abkratzen lassen
      - Woher kommen Korkflecken an Peperomien und Sukkulenten?
      - Was tun gegen Korkflecken?
      - Warum verkorken die Blattunterseiten?
      - Hat meine Pflanze Ödeme?
      - Korksucht
      - Die Blätter haben hinten lauter Warzen wie kleine Pickel
      - Meine Geranie fühlt sich unter den Blättern rau und schorfig an
      - Wie unterscheide ich Korkwucherungen von Schildläusen?
      - Gehen korkige Stellen am Blatt wieder weg?
    metadata:
      topic: oedema
