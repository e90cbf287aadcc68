---
title: Küchenkräuter anbauen
language: de
category: general
tags: [kräuter, basilikum, rosmarin, thymian, minze, petersilie, schnittlauch, koriander, trocknen]
expertise_level: [beginner]
applicable_phases: []
chunks:
  - id: basil
    title: Basilikum aus dem Supermarkt am Leben halten
    content: |
      Basilikum aus dem Supermarkt geht schnell ein, weil sich 20 oder mehr Sämlinge in einem kleinen Topf
      drängen. Teile den Ballen noch am Kauftag in 3-4 Stücke und pflanze jedes in 1-2 Liter nährstoffreiche
      Erde. Halte Basilikum bei 20-25 °C am hellen Fenster und stelle es erst hinaus, wenn die Nächte über 12
      °C bleiben. Gieße morgens von unten, wenn die Oberfläche trocken ist, und leere den Untersetzer nach 15
      Minuten. Ernte ganze Triebspitzen knapp über einem Blattpaar, denn beim Abzupfen einzelner Blätter
      verzweigt sich Basilikum nicht. Knipse Blütenknospen aus und dünge alle 2 Wochen. Schwarze Blattflecken
      bedeuten meist Kälte, dunkle, umknickende Stängel Fäulnis durch nasse Erde.
    questions:
      - Warum geht Basilikum aus dem Supermarkt immer so schnell ein?
      - Wie ernte ich Basilikum, damit es nachwächst?
      - gekauftes Basilikum teilen und umtopfen
      - Mein Basilikum hat schwarze Flecken und umknickende Stängel
      - Ab wann darf Basilikum nach draußen?
      - Basilikum von oben oder von unten gießen?
      - Wie pflege ich Basilikum?
      - Wie hält mein Basilikum länger?
      - Wie gieße ich Basilikum richtig?
      - Basilikum Pflege
      - Mein Basilikumtopf vom Discounter macht nach einer Woche schlapp
      - Ich zupfe immer Blätter ab und das Basilikum ist nur noch Stiele
      - Soll ich die Blüten beim Basilikum abknipsen?
      - Wie oft braucht Basilikum Dünger?
    metadata:
      topic: basil_care
      species: [Ocimum basilicum]
  - id: mediterranean-herbs
    title: Rosmarin, Thymian, Salbei und Oregano
    content: |
      Rosmarin, Thymian, Salbei und Oregano brauchen mindestens 6 Stunden Sonne und magere, durchlässige Erde
      und gedeihen draußen besser als in der Küche. Mische 30 % Splitt oder Bims unter die Erde und gieße, wenn
      die oberen 3 cm trocken sind. Dünge nur 1-2-mal pro Saison, denn fette Erde bringt weiche Triebe mit wenig
      Aroma. Schneide die Pflanzen im Frühjahr um ein Drittel zurück, aber nicht ins kahle Holz. Überwintere
      Rosmarin im Topf hell bei 5-10 °C und lass den Ballen nie ganz austrocknen. Rosmarin mit braunen,
      rieselnden Nadeln ist entweder vertrocknet oder verfault, fühle also vor dem Gießen die Erde. Thymian,
      Salbei und Oregano können draußen bleiben, wenn sie vor Winternässe geschützt sind. Oregano ist für Katzen
      und Hunde schwach giftig.
    questions:
      - Mein Rosmarin wird braun und die Nadeln rieseln
      - Welche Erde brauchen Thymian und Salbei?
      - Wie überwintere ich Rosmarin im Topf?
      - mediterrane Kräuter gießen und düngen
      - Wie weit darf ich Salbei im Frühjahr zurückschneiden?
      - Können Thymian und Oregano im Winter draußen bleiben?
      - Wie pflege ich Rosmarin?
      - Was braucht Thymian zum Wachsen?
      - Wie halte ich Salbei und Oregano?
      - mediterrane Kräuter
      - Mein Rosmarin nadelt wie ein alter Weihnachtsbaum
      - Meine Pizzakräuter schmecken nach nichts und wachsen ganz weich
      - Wie viele Sonnenstunden brauchen Rosmarin und Thymian?
      - Ist Oregano für Hund und Katze giftig?
    metadata:
      topic: mediterranean_herbs
      species: [Salvia rosmarinus, Thymus vulgaris, Salvia officinalis, Origanum vulgare]
  - id: mint-and-lemon-balm
    title: "Minze und Zitronenmelisse: wüchsig und durstig"
    content: |
      Minze wuchert mit unterirdischen Ausläufern durchs Beet, pflanze sie deshalb allein in einen Topf von
      mindestens 10 Litern. Gib Minze und Zitronenmelisse Sonne oder Halbschatten, gleichmäßig feuchte Erde und
      im Sommer alle 4 Wochen Dünger. Schneide beide zu Blühbeginn auf 5-10 cm zurück, dann treiben zarte
      Blätter nach und die Melisse sät sich nicht überall aus. Teile Minze im Topf alle 1-2 Jahre im Frühjahr,
      wenn die Mitte verkahlt. Orange Pusteln unter den Blättern sind Minzrost, schneide dann alle Stängel
      bodennah ab und wirf sie in den Müll. Minze zieht im Winter ein und treibt im Frühjahr neu aus, lass den
      Topf also geschützt draußen stehen. Minze ist für Katzen und Hunde schwach giftig.
    questions:
      - Minze wuchert durchs ganze Beet, wie halte ich sie im Zaum?
      - orange Pusteln unter den Minzblättern
      - Wann schneide ich Zitronenmelisse zurück?
      - Meine Minze wird im Topf in der Mitte kahl
      - Kommt Pfefferminze nach dem Winter wieder?
      - Wie viel Sonne und Wasser brauchen Minze und Melisse?
      - Wie pflege ich Minze?
      - Was braucht Zitronenmelisse?
      - Soll Minze lieber in den Topf?
      - Minze Pflege
      - Meine Pfefferminze taucht plötzlich überall im Garten auf
      - Meine Teeminze hat rostige Pünktchen, was mache ich?
      - Wie groß muss der Topf für Minze sein?
      - Wie verhindere ich, dass sich Melisse überall aussät?
    metadata:
      topic: mint_care
      species: [Mentha spicata, Mentha x piperita, Melissa officinalis]
  - id: parsley-and-chives
    title: Petersilie und Schnittlauch
    content: |
      Petersilie und Schnittlauch mögen nährstoffreiche, gleichmäßig feuchte Erde in Sonne oder Halbschatten und
      mindestens 20 cm tiefe Töpfe. Petersilie keimt erst nach 3-4 Wochen, halte die Saat also feucht und hab
      Geduld. Ernte die äußeren Petersilienstiele am Ansatz und lass das Herz weiterwachsen. Petersilie, die
      gelb wird und kümmert, hat meist nasse oder kranke Wurzeln, säe also in frischer Erde neu und meide den
      Platz 4 Jahre. Ersetze Petersilie, wenn sie im zweiten Jahr blüht, und iss die Samen nicht, die viel
      giftiges Apiol enthalten. Schneide Schnittlauch 2-3 cm über der Erde, dünge alle 3-4 Wochen und teile den
      Horst alle 3 Jahre. Schnittlauchblüten sind essbar. Halte Katzen und Hunde fern: Schnittlauch kann sie
      schwer vergiften, und Petersilie ist für sie schwach giftig.
    questions:
      - Meine Petersilie wird gelb und kümmert
      - Wie schneide ich Schnittlauch richtig ab?
      - Kann man Petersilie noch essen, wenn sie blüht?
      - Sind Schnittlauchblüten essbar?
      - Petersilie ernten, ohne das Herz zu verletzen
      - Wie tief muss der Topf für Petersilie und Schnittlauch sein?
      - Wie pflege ich Petersilie?
      - Was braucht Schnittlauch?
      - Wie ernte ich Petersilie richtig?
      - Petersilie Schnittlauch Pflege
      - Mein Peterle mickert blass vor sich hin
      - Der Schnittlauch hat lila Bommeln, dürfen die in den Salat?
      - Wie oft teile ich Schnittlauch?
      - Wann darf Petersilie wieder an dieselbe Stelle?
    metadata:
      topic: parsley_chives_care
      species: [Petroselinum crispum, Allium schoenoprasum]
  - id: coriander-and-dill
    title: Koriander und Dill schießen in die Blüte
    content: |
      Koriander und Dill sind kurzlebige Einjährige, die nach 6-8 Wochen blühen, bei Hitze oder Trockenheit
      noch früher. Ein hoher Stängel mit feineren, gefiederten Blättern zeigt, dass die Pflanze schießt, und
      Abschneiden zögert das Ende nur kurz hinaus. Säe für laufenden Nachschub von April bis August alle 3
      Wochen eine kleine Menge. Säe 1 cm tief direkt ins Beet oder in einen 20 cm tiefen Topf, denn die
      Pfahlwurzeln vertragen das Verpflanzen schlecht. Halte die Erde feucht und gib Koriander über 25 °C
      nachmittags Schatten. Beginne mit der Blatternte, wenn die Pflanzen 15 cm hoch sind. Lass geschossene
      Pflanzen für Schwebfliegen blühen und ernte dann die braunen Samen als Gewürz.
    questions:
      - Warum blüht mein Koriander so schnell?
      - Dill schießt in die Höhe, hilft Abschneiden?
      - Wie habe ich den ganzen Sommer frischen Koriander?
      - Verträgt Dill das Umpflanzen?
      - Koriander hat plötzlich einen hohen Stängel mit feinen gefiederten Blättern
      - Samen von Dill und Koriander als Gewürz ernten
      - Wie baue ich Koriander an?
      - Wie pflege ich Dill?
      - Koriander schießt, was tun?
      - Koriander Dill anbauen
      - Mein Koriander sieht auf einmal aus wie eine ganz andere Pflanze
      - Mein Dill hat nach zwei Monaten nur noch Dolden und kaum Grün
      - Wie tief säe ich Dill und Koriander?
      - Ab welcher Größe kann ich Korianderblätter pflücken?
    metadata:
      topic: herb_bolting
      species: [Coriandrum sativum, Anethum graveolens]
  - id: herbs-indoors
    title: Kräuter auf der Fensterbank, auch im Winter
    content: |
      Kräuter scheitern in der Wohnung meist an Lichtmangel, denn sie brauchen 5-6 Stunden Sonne und die
      Küchenzeile bietet viel weniger. Stelle Kräuter direkt ans Süd- oder Westfenster, jedes in einem eigenen
      Topf mit Abzugsloch. Ergänze von Oktober bis März täglich 14 Stunden eine Pflanzenlampe mit einer PPFD
      von 200-400 µmol/m²/s. Halte Basilikum bei 20-25 °C, Petersilie, Schnittlauch und Minze aber kühler bei
      15-18 °C. Pflanze durstiges Basilikum nicht mit trockenheitsliebendem Rosmarin zusammen. Ziehe ohne
      Lampe Kresse oder Microgreens, die nach 7-14 Tagen erntereif sind. Spüle Blattläuse mit Wasser ab und
      verwende nur Mittel, die für Küchenkräuter zugelassen sind, unter Beachtung der Wartezeit auf dem
      Etikett.
    questions:
      - Warum gehen meine Kräuter in der Küche immer ein?
      - Kräuter im Winter auf der Fensterbank ziehen
      - Brauchen Küchenkräuter drinnen eine Pflanzenlampe?
      - Dürfen Basilikum und Rosmarin in denselben Topf?
      - Was Essbares wächst im Winter am Fenster auch ohne Lampe?
      - Blattläuse an Küchenkräutern in der Wohnung
      - Wie halte ich Kräuter in der Wohnung?
      - Wo stelle ich Küchenkräuter hin?
      - Wie viel Licht brauchen Kräuter drinnen?
      - Kräuter Fensterbank
      - Ich hätte gern das ganze Jahr frisches Grün zum Kochen im Haus
      - Die Kräutertöpfchen auf der Arbeitsplatte werden dünn und schlapp
      - Wie warm mögen es Petersilie, Schnittlauch und Minze im Zimmer?
      - Wie viele Stunden soll die Lampe über den Kräutern an sein?
    metadata:
      topic: indoor_herbs
  - id: harvesting-and-preserving
    title: Kräuter ernten, trocknen und einfrieren
    content: |
      Kräuter haben kurz vor der Blüte das meiste Aroma, geerntet an einem trockenen Vormittag nach dem
      Abtrocknen des Taus. Nimm höchstens ein Drittel einer Pflanze auf einmal. Trockne Thymian, Oregano,
      Salbei, Rosmarin und Minze in kleinen Bündeln 1-2 Wochen an einem luftigen, dunklen Ort oder im
      Dörrgerät bei 35 °C. Lagere die Blätter, sobald sie zerbröseln, bis zu 12 Monate in dunklen, dichten
      Gläsern und wirf Schimmeliges weg. Friere Basilikum, Petersilie, Schnittlauch, Dill und Koriander
      gehackt in Eiswürfelformen ein, weil Trocknen ihr Aroma zerstört. Bewahre frische Kräuter oder Knoblauch
      in Öl im Kühlschrank auf und verbrauche sie binnen 3 Tagen, denn im Öl können sich Botulismus-Bakterien
      vermehren.
    questions:
      - Wie mache ich Kräuter haltbar?
      - Welche Kräuter soll ich einfrieren und welche trocknen?
      - Wann haben Kräuter das meiste Aroma?
      - Wie lange hält selbst gemachtes Kräuteröl?
      - Knoblauch in Öl einlegen Botulismus
      - Dill und Petersilie in Eiswürfelformen einfrieren
      - Wie konserviere ich Kräuter?
      - Wie friere ich Kräuter ein?
      - Wie bewahre ich geerntete Kräuter auf?
      - Kräuter einfrieren
      - Ich habe viel mehr Basilikum, als ich essen kann, wohin damit?
      - Ich will mir einen Gewürzvorrat für den Winter anlegen
      - Woran merke ich, dass Kräuter fertig getrocknet sind?
      - Wie lange halten getrocknete Kräuter im Glas?
    metadata:
      topic: herb_preservation
