---
title: "Spinnmilben, Thripse und Trauermücken"
language: de
category: diagnostics
tags: [Spinnmilben, Thripse, Trauermücken, Weichhautmilben, Gespinste, kleine Fliegen]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: spider-mite-signs
    title: "Spinnmilben: helle Sprenkel und feine Gespinste"
    content: |
      Spinnmilben verursachen unzählige winzige helle Punkte auf den Blättern und bei starkem Befall feine
      Spinnweben zwischen Blättern und Trieben. Die Milben sind etwa 0,5 mm groß, gelbgrün oder rot und leben
      an den Blattunterseiten. Besprühe die Pflanze fein, um die Gespinste sichtbar zu machen, oder klopfe ein
      Blatt über weißem Papier ab und achte auf krabbelnde Pünktchen. Thripse hinterlassen dagegen silbrige
      Flecken mit schwarzem Kot und keine Netze. Warme, trockene Luft begünstigt Spinnmilben, und bei 30 °C
      dauert eine Generation nur etwa 7 Tage. Kontrolliere Calatheen, Alokasien, Palmen, Efeu, Gurken und
      Bohnen in der Heizperiode und in heißen Sommern besonders oft. Isoliere eine befallene Pflanze und
      dusche sie noch am selben Tag ab, denn gesprenkelte Blätter werden bald bronzefarben und fallen.
    questions:
      - feine Spinnweben zwischen den Blättern
      - Woran erkenne ich Spinnmilben?
      - Meine Pflanze hat unzählige winzige helle Pünktchen
      - Winzige rote Tierchen krabbeln auf der Blattunterseite
      - Welche Pflanzen bekommen bei Heizungsluft leicht Spinnmilben?
      - Alokasie hat Gespinste und gesprenkelte Blätter, was ist das?
      - Hat meine Pflanze Spinnmilben?
      - Woher kommen die Gespinste an den Blättern?
      - Wie sehen Spinnmilben aus?
      - Spinnmilben erkennen
      - Mein Efeu ist eingesponnen und darin bewegen sich Staubkörnchen
      - Die Blätter sind wie mit Nadeln gepikst und drunter sitzen Minispinnen
      - Wie mache ich Spinnmilbennetze sichtbar?
      - Wie schnell vermehren sich Spinnmilben bei Wärme?
    metadata:
      topic: spider_mites
      remedy: spider-mite-control
  - id: spider-mite-control
    title: "Spinnmilben bekämpfen"
    content: |
      Spinnmilben wirst du nur mit wiederholter Behandlung los, weil ihre Eier eine einzelne Dusche oder
      Spritzung überleben. Entferne stark eingesponnene Blätter und dusche die Unterseiten der übrigen lauwarm
      ab. Besprühe beide Blattseiten 3-mal im Abstand von 5-7 Tagen mit einem Rapsölmittel oder Kaliseife.
      Erhöhe die Luftfeuchte auf etwa 60 %, halte die Pflanze unter 25 °C und vermeide Trockenheit, um die
      Milben zu bremsen. Setze bei vielen Pflanzen oder kurz vor der Ernte die Raubmilbe Phytoseiulus persimilis
      ein, die bei 20-27 °C und über 60 % Luftfeuchte am besten arbeitet. Meide breit wirkende Insektizide, denn
      viele töten die Gegenspieler und verschonen die Spinnmilben. Beobachte die neuen Blätter 3-4 Wochen lang,
      denn alte Sprenkel verschwinden nicht. Halte nach dem Spritzen essbarer Pflanzen bis zur Ernte die
      Wartezeit auf dem Etikett ein.
    questions:
      - Wie werde ich Spinnmilben los?
      - Die Spinnmilben kommen nach dem Abduschen immer wieder
      - Wie oft muss ich Rapsöl gegen Spinnmilben sprühen?
      - Phytoseiulus Raubmilben richtig einsetzen
      - Hilft hohe Luftfeuchtigkeit gegen die Rote Spinne?
      - Spinnmilben kurz vor der Ernte bekämpfen
      - Was hilft gegen Spinnmilben?
      - Wie behandle ich einen Spinnmilbenbefall?
      - Womit töte ich Spinnmilben ab?
      - Spinnmilben bekämpfen
      - Wie kriege ich die Minispinnen samt Netzen von meiner Pflanze?
      - Ich will die winzigen Viecher mit den Gespinsten endlich weghaben
      - Warum wirkt normales Insektenspray nicht gegen Spinnmilben?
      - Wie lange beobachte ich die Pflanze nach der Spinnmilbenbehandlung?
    metadata:
      topic: spider_mites
  - id: thrips-signs
    title: "Thripse: silbrige Streifen mit winzigen schwarzen Punkten"
    content: |
      Thripse hinterlassen silbrige oder graue Streifen auf den Blättern, übersät mit winzigen schwarzen
      Kotpunkten. Erwachsene Thripse, auch Gewittertierchen genannt, sind schlanke braune oder schwarze
      Insekten von 1-2 mm, ihre Larven sind hellgelb und flügellos. Neue Blätter entfalten sich oft vernarbt
      oder verformt, und Blüten bekommen helle Flecken. Monstera, Philodendron, Paprika, Gurken und Zwiebeln
      werden häufig befallen. Spinnmilbenschäden sind feiner und gehen mit Gespinsten einher, und
      Springschwänze hüpfen auf der Erde, statt auf Blättern zu leben. Klopfe Blätter und Blüten über weißem
      Papier ab und hänge eine Blautafel auf, um Thripse nachzuweisen. Kontrolliere in den nächsten 2 Wochen
      jede Pflanze im Raum, denn erwachsene Thripse fliegen und können Pflanzenviren übertragen.
    questions:
      - silbrige Streifen mit schwarzen Pünktchen auf den Blättern
      - Wie sehen Thripse aus?
      - Auf meiner Monstera sitzen kleine längliche schwarze Tierchen
      - Winzige hellgelbe Larven auf dem Blatt, was ist das?
      - Sind das Thripse oder Spinnmilben?
      - Können Gewittertierchen auf meine anderen Pflanzen fliegen?
      - Hat meine Pflanze Thripse?
      - Woran erkenne ich Thripsbefall?
      - Warum glänzen die Blätter silbrig?
      - Thripse Schadbild
      - Auf den Blättern laufen winzige Striche herum
      - Das Laub sieht aus wie abgeschabt und mit Pfeffer bestreut
      - Übertragen Thripse Pflanzenviren?
      - Welche Pflanzen werden oft von Thripsen befallen?
    metadata:
      topic: thrips
      remedy: thrips-control
  - id: thrips-control
    title: "Thripse bekämpfen"
    content: |
      Die Bekämpfung von Thripsen dauert 4-6 Wochen, weil die Eier im Blatt liegen und sich viele Tiere in der
      Erde verpuppen, wo kein Spritzmittel hinkommt. Isoliere die Pflanze, schneide Blüten und stark vernarbte
      Blätter ab und dusche sie gründlich. Sprühe alle 5-7 Tage Kaliseife oder ein für die Pflanze zugelassenes
      Neemmittel, so oft das Etikett es erlaubt, und benetze auch Unterseiten und eingerollte junge Blätter.
      Hänge alternativ Tütchen mit der Raubmilbe Amblyseius cucumeris auf, die junge Thripslarven frisst, und
      erneuere sie nach 4 Wochen. Gieße Nematoden der Art Steinernema feltiae gegen die Stadien in der Erde.
      Spritze nicht mehr, sobald Raubmilben auf der Pflanze sind. Beende die Behandlung, wenn Blautafeln und
      neue Blätter 3-4 Wochen sauber geblieben sind. Halte nach dem Spritzen essbarer Pflanzen bis zur Ernte die
      Wartezeit auf dem Etikett ein.
    questions:
      - Was hilft gegen Thripse?
      - Warum kommen Thripse nach dem Spritzen immer wieder?
      - Wie lange dauert es, bis Thripse ganz weg sind?
      - Tütchen mit Amblyseius cucumeris anwenden
      - Muss ich bei Thripsen auch die Erde behandeln?
      - Wie oft soll ich sie mit Neem gegen Thripse einsprühen?
      - Wie werde ich Thripse los?
      - Wie behandle ich Thripsbefall?
      - Welches Mittel wirkt gegen Thripse?
      - Thripse bekämpfen
      - Wie kriege ich die Gewitterwürmchen von meinen Blumen weg?
      - Ich will die schmalen Viecher loswerden, die die Blätter silbrig machen
      - Darf ich gegen Thripse spritzen, wenn schon Raubmilben drauf sind?
      - Soll ich bei Thripsen die Blüten abschneiden?
    metadata:
      topic: thrips
  - id: fungus-gnat-signs
    title: "Trauermücken: kleine schwarze Fliegen an der Blumenerde"
    content: |
      Kleine schwarze Fliegen, die über die Blumenerde laufen und beim Gießen auffliegen, sind Trauermücken.
      Die erwachsenen Tiere sind 2-4 mm lang, stechen nicht und sind für Menschen und Haustiere harmlos. Ihre
      glasigen, etwa 5 mm langen Larven mit schwarzem Kopf leben in feuchter Erde und fressen Pilze und feine
      Wurzeln. Große Pflanzen leiden selten, aber Sämlinge und Stecklinge können eingehen. Fruchtfliegen sind
      dagegen rundlich und bräunlich und sammeln sich an Obst. Stecke in jeden Topf einen Gelbsticker, um die
      Quelle zu finden, und lass die oberen 3 cm Erde zwischen den Wassergaben abtrocknen. Halte Erdsäcke
      geschlossen und gib weder Kaffeesatz noch Teereste in die Töpfe, denn davon leben die Larven.
    questions:
      - kleine schwarze Fliegen in der Blumenerde
      - Sind Trauermücken schädlich für Pflanzen oder Menschen?
      - Beim Gießen fliegen winzige Mücken aus dem Topf
      - Glasige Würmchen mit schwarzem Kopf in der Erde
      - Sind das Fruchtfliegen oder Trauermücken?
      - Wie finde ich heraus, aus welchem Topf die Fliegen kommen?
      - Was sind das für Fliegen im Blumentopf?
      - Wie erkenne ich Trauermücken?
      - Woher kommen Trauermücken?
      - Trauermücken erkennen
      - Um meine Blumen schwirren ständig so Minimücken
      - Auf der Erde rennen schwarze Viecher mit Flügeln herum
      - Können Trauermückenlarven Stecklinge und Sämlinge töten?
      - Fördert Kaffeesatz im Topf Trauermücken?
    metadata:
      topic: fungus_gnats
      remedy: fungus-gnat-control
  - id: fungus-gnat-control
    title: "Trauermücken bekämpfen"
    content: |
      Um Trauermücken loszuwerden, musst du gleichzeitig die Larven in der Erde abtöten und die erwachsenen
      Fliegen abfangen. Gieße alle Töpfe mit Nematoden der Art Steinernema feltiae, halte die Erde bei 12-25
      °C leicht feucht und wiederhole das nach 2 Wochen. Ein Mittel mit Bacillus thuringiensis israelensis
      (Bti), alle 7 Tage über 3-4 Wochen gegossen, ist eine Alternative, wo es zugelassen ist. Stecke
      Gelbtafeln dicht über die Erde, um die eierlegenden Mücken zu fangen. Gieße nach der Behandlung von
      unten und lass die oberen 3 cm Erde abtrocknen oder decke die Oberfläche mit 1 cm feinem Splitt ab.
      Rechne mit etwa 4 Wochen, also einer ganzen Generation, bis die Mücken verschwunden sind. Streichhölzer
      in der Erde und Zimt wirken nicht zuverlässig.
    questions:
      - Wie werde ich Trauermücken endgültig los?
      - Nematoden gegen Trauermücken anwenden
      - Helfen Streichhölzer in der Erde gegen die kleinen Fliegen?
      - Wie oft muss ich mit Bti gießen?
      - Wie töte ich die Mückenlarven im Blumentopf ab?
      - Bringt eine Schicht Splitt auf der Erde etwas gegen Trauermücken?
      - Was hilft gegen Trauermücken?
      - Wie kriege ich Fliegen aus der Blumenerde?
      - Welches Mittel wirkt gegen Trauermücken?
      - Trauermücken bekämpfen
      - Die nervigen schwarzen Viecher aus den Töpfen sollen endlich weg
      - Was kann ich ins Gießwasser tun gegen die Minimücken?
      - Wie lange dauert es, bis Trauermücken verschwunden sind?
      - Wirkt Zimt gegen Trauermücken?
    metadata:
      topic: fungus_gnats
  - id: broad-and-russet-mites
    title: "Weichhautmilben und Rostmilben: Schäden ohne sichtbare Tiere"
    content: |
      Harte, verdrehte Triebspitzen oder bronzefarbene Stängel ohne sichtbaren Schädling können von
      Weichhautmilben oder Rostmilben stammen, die nur etwa 0,2 mm groß sind. Weichhautmilben verkrüppeln den
      Neuaustrieb von Paprika, Begonien, Usambaraveilchen und Erdbeeren. Rostmilben färben Tomatenstängel
      rostbraun und lassen die Blätter von unten her vertrocknen. Beide Gruppen spinnen keine Netze, suche sie
      deshalb bei 30- bis 60-facher Vergrößerung, bevor du ein Virus oder einen Mangel vermutest. Entsorge stark
      befallene Pflanzen in einem Beutel und schneide keine Stecklinge von ihnen. Setze gegen Weichhautmilben
      bei über 20 °C die Raubmilbe Amblyseius swirskii ein. Verwende gegen Rostmilben ein für die Kultur
      zugelassenes Schwefelmittel, aber nie innerhalb von 4 Wochen vor oder nach einer Ölspritzung. Halte nach
      dem Spritzen essbarer Pflanzen bis zur Ernte die Wartezeit auf dem Etikett ein.
    questions:
      - Triebspitzen hart und verdreht, aber kein Schädling zu sehen
      - Wie erkenne ich Weichhautmilben?
      - Tomatenstängel werden rostbraun und die Blätter vertrocknen von unten
      - Was hilft gegen Rostmilben?
      - Usambaraveilchen verkrüppelt im Herz, keine Gespinste
      - Welche Raubmilbe wirkt gegen Weichhautmilben an Paprika?
      - Was tun gegen Weichhautmilben?
      - Hat meine Tomate Rostmilben?
      - Wie sieht ein Rostmilbenschaden aus?
      - Weichhautmilben
      - Irgendwas Unsichtbares macht die Spitzen meiner Begonie steif und knorrig
      - Das Herz meiner Erdbeeren verkrüppelt, aber ich finde keine Tiere
      - Welche Vergrößerung brauche ich, um Weichhautmilben zu sehen?
      - Darf ich von Pflanzen mit Weichhautmilben Stecklinge nehmen?
    metadata:
      topic: broad_mites
