---
title: Beeren, Obstbäume und Zitrus im Kübel
language: de
category: outdoor
tags: [obst, erdbeere, himbeere, johannisbeere, heidelbeere, apfel, kirsche, zitrone, zitrus]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: strawberries
    title: Erdbeeren anbauen
    content: |
      Erdbeeren tragen am besten in voller Sonne, wenn du sie Ende Juli oder im August für den nächsten Sommer
      pflanzt. Setze Erdbeerpflanzen mit 30 cm Abstand in Reihen, die 60 cm auseinanderliegen, und lass das
      Herz auf Bodenhöhe, sonst fault es. Gieße morgens, ohne die Früchte zu benetzen, und lege Stroh unter,
      sobald sich Beeren bilden. Entferne Früchte mit grauem Pelz sofort, denn Grauschimmel breitet sich durch
      Berührung und Sporen aus. Schneide nach der Ernte alte Blätter und überzählige Ausläufer ab und dünge
      dann, weil die nächsten Blüten im Herbst angelegt werden. Alte Pflanzen tragen kleinere Früchte,
      erneuere das Beet also nach 3 Jahren aus gesunden Ablegern. Rechne im Topf 3 Liter pro Pflanze.
    questions:
      - Wann pflanzt man Erdbeeren am besten?
      - Warum legt man Stroh unter Erdbeeren?
      - Meine Erdbeeren haben einen grauen Pelz
      - Erdbeerpflanzen nach der Ernte schneiden und düngen
      - Die Erdbeeren werden jedes Jahr kleiner
      - Wie tief und mit welchem Abstand setze ich Erdbeerpflanzen?
      - Wie baue ich Erdbeeren an?
      - Wie pflege ich Erdbeerpflanzen?
      - Wann schneide ich Erdbeeren zurück?
      - Erdbeeren Pflege
      - Meine Erdbeeren vergammeln, bevor ich sie pflücken kann
      - Die Erdbeeren machen überall lange Strippen, sollen die ab?
      - Wann lege ich das Erdbeerbeet neu an?
      - Wie gieße ich Erdbeeren, ohne dass sie schimmeln?
    metadata:
      topic: strawberry_care
      species: [Fragaria x ananassa]
  - id: raspberries-and-currants
    title: Himbeeren, Johannisbeeren und Stachelbeeren pflegen und schneiden
    content: |
      Himbeeren und Johannisbeeren bleiben ertragreich, wenn du jedes Jahr altes Holz entfernst und die
      flachen Wurzeln 5 cm dick mulchst. Sommerhimbeeren tragen an vorjährigen Ruten, schneide also nur die
      abgeernteten bodennah ab und binde 8-10 neue pro Meter an. Herbsthimbeeren tragen an diesjährigen Ruten,
      schneide sie deshalb im Februar komplett herunter. Eine Sommerhimbeere, die nie trägt, wurde oft wie
      eine Herbstsorte geschnitten. Lass Roten Johannisbeeren und Stachelbeeren 8-10 Haupttriebe und entferne
      nach der Ernte alle, die älter als 4 Jahre sind. Nimm bei Schwarzen Johannisbeeren jährlich das älteste
      Drittel der Triebe heraus. Gib Beerensträuchern bei Trockenheit wöchentlich 20 Liter pro m², solange die
      Früchte wachsen.
    questions:
      - Wie schneide ich Himbeeren richtig?
      - Unterschied Sommerhimbeeren und Herbsthimbeeren beim Schnitt
      - Meine Himbeeren tragen nie Früchte
      - Welche Triebe nehme ich bei Johannisbeeren heraus?
      - Stachelbeeren nach der Ernte auslichten
      - Wie viel Wasser brauchen Beerensträucher bei Trockenheit?
      - Wie pflege ich Himbeeren?
      - Wann schneide ich Himbeeren zurück?
      - Wie schneide ich Johannisbeeren?
      - Beerensträucher schneiden
      - Meine Himbeeren sind ein einziges Dickicht, welche Stecken müssen raus?
      - Mein Ribiselstrauch ist alt und zugewachsen, was kann weg?
      - Wie viele Himbeerruten lasse ich pro Meter stehen?
      - Wie viele Haupttriebe behält eine Stachelbeere?
    metadata:
      topic: soft_fruit_care
      species: [Rubus idaeus, Ribes rubrum, Ribes nigrum, Ribes uva-crispa]
  - id: blueberries
    title: Heidelbeeren brauchen sauren Boden
    content: |
      Heidelbeeren brauchen sauren Boden mit einem pH-Wert von 4,5-5,5 und kümmern in normaler, kalkhaltiger
      Gartenerde. Pflanze jeden Blaubeerstrauch in einen Kübel von 60-80 Litern mit Rhododendronerde und stelle
      ihn sonnig. Halte die flachen Wurzeln mit Regenwasser feucht und mulche mit 5 cm Nadelholzrinde. Junge
      Blätter, die zwischen grünen Adern gelb werden, zeigen Eisenmangel durch einen zu hohen pH-Wert, rotes
      Laub im Herbst ist dagegen normal. Dünge im April und Juni mit Rhododendrondünger und gib niemals Kalk
      oder Holzasche. Kaffeesatz säuert den Boden nicht zuverlässig an. Pflanze für eine bessere Ernte 2 Sorten
      und spanne ein straffes Netz über die Sträucher, bevor die Beeren blau werden.
    questions:
      - Welche Erde brauchen Heidelbeeren?
      - Meine Blaubeere hat gelbe Blätter mit grünen Adern
      - Kann ich Heidelbeeren im Kübel halten?
      - Macht Kaffeesatz den Boden für Blaubeeren sauer genug?
      - Heidelbeeren düngen und mit Regenwasser gießen
      - Brauche ich zwei Heidelbeersorten für eine gute Ernte?
      - Wie pflanze ich Heidelbeeren?
      - Wie pflege ich Blaubeeren?
      - Warum kümmert meine Heidelbeere?
      - Heidelbeeren Pflege
      - Ich habe die Blaubeere in normale Gartenerde gesetzt und sie mickert
      - Die Vögel klauen meine Blaubeeren, wann muss das Netz drüber?
      - Welchen pH-Wert brauchen Heidelbeeren?
      - Sind rote Blätter an der Heidelbeere im Herbst normal?
    metadata:
      topic: blueberry_care
      species: [Vaccinium corymbosum]
  - id: planting-fruit-trees
    title: Einen Obstbaum auswählen und pflanzen
    content: |
      Pflanze Obstbäume zwischen Ende Oktober und März bei frostfreiem Boden an einen sonnigen Platz ohne
      Staunässe. Die Unterlage bestimmt die Endgröße: Ein schwach wachsender Apfelbaum braucht 2-3 m Platz,
      ein Hochstamm 8-10 m. Wässere nackte Wurzeln 2 Stunden und grabe ein Loch, das doppelt so breit wie das
      Wurzelwerk, aber nicht tiefer ist. Lass die Veredelungsstelle, die Verdickung unten am Stamm, 10-15 cm
      über dem Boden. Binde den Baum an einen Pfahl und gieße mit 20 Litern an. Halte eine Baumscheibe von 1 m
      Durchmesser grasfrei und mulche sie, ohne den Stamm zu berühren. Gieße den jungen Baum in den ersten 2
      Sommern bei Trockenheit wöchentlich.
    questions:
      - Wann ist die beste Pflanzzeit für Obstbäume?
      - Wie pflanze ich einen wurzelnackten Apfelbaum?
      - Muss die Veredelungsstelle über der Erde bleiben?
      - Wie viel Platz braucht ein Apfelbaum im Garten?
      - Pflanzloch und Pfahl für jungen Obstbaum
      - Wie oft gieße ich einen frisch gesetzten Obstbaum?
      - Wie pflanze ich einen Obstbaum?
      - Wann setze ich einen Apfelbaum?
      - Welche Obstbaumgröße passt in meinen Garten?
      - Obstbaum pflanzen
      - Ich habe ein Apfelbäumchen gekauft, wie kommt es in die Erde?
      - Soll der Knubbel unten am Stamm mit eingebuddelt werden?
      - Wie lange wässere ich nackte Wurzeln vor dem Baumpflanzen?
      - Wie groß soll die grasfreie Baumscheibe sein?
    metadata:
      topic: fruit_tree_planting
      species: [Malus domestica, Pyrus communis, Prunus avium]
  - id: no-fruit-or-fruit-drop
    title: Obstbaum trägt nicht oder wirft Früchte ab
    content: |
      Einem Obstbaum, der blüht, aber nicht trägt, fehlt meist ein Befruchter, oder Spätfrost hat die Blüte
      getroffen. Die meisten Äpfel und Birnen und viele Süßkirschen brauchen eine andere passende, gleichzeitig
      blühende Sorte im Umkreis von etwa 30 m. Offene Blüten erfrieren bei minus 2 °C und zeigen dann eine
      schwarze Mitte. Ein Baum ohne Blüten ist vielleicht zu jung, denn kleine Baumformen brauchen 2-4 Jahre,
      große 6-10 Jahre. Fallen im Frühsommer kleine Früchte ab, ist das der natürliche Junifall, während
      Falläpfel mit Loch und braunen Krümeln Raupen des Apfelwicklers enthalten. Sammle wurmiges Obst
      wöchentlich auf. Dünne Äpfel im Juni auf 1-2 pro Büschel aus, damit auf ein volles Jahr kein leeres folgt.
    questions:
      - Mein Apfelbaum blüht, trägt aber nicht
      - Im Juni fallen viele kleine Äpfel ab
      - Braucht mein Kirschbaum einen zweiten Baum als Befruchter?
      - Nach wie vielen Jahren trägt ein junger Obstbaum?
      - Falläpfel mit Loch und Wurm
      - Der Baum trägt nur jedes zweite Jahr
      - Warum trägt mein Obstbaum nicht?
      - Wieso wirft mein Baum die Früchte ab?
      - Warum gibt es dieses Jahr keine Äpfel?
      - Junifall Obstbaum
      - Die Kirsche war im Frühling ganz weiß und jetzt hängt nichts dran
      - Der Rasen liegt voller winziger grüner Birnen
      - Woran erkenne ich erfrorene Obstblüten?
      - Wie viele Äpfel lasse ich pro Büschel hängen?
    metadata:
      topic: fruit_set
      species: [Malus domestica, Pyrus communis, Prunus avium]
  - id: citrus-in-summer
    title: Zitronenbaum und andere Zitruspflanzen im Kübel
    content: |
      Zitronen, Orangen und andere Zitrusbäumchen stehen von Mai bis Oktober am besten draußen in voller
      Sonne, in einem Topf mit gutem Wasserabzug. Gewöhne den Baum im Frühjahr über 2 Wochen an die Sonne.
      Gieße durchdringend, wenn die oberen 3-4 cm Erde trocken sind, und lass nie Wasser im Untersetzer
      stehen. Gib von April bis September wöchentlich Zitrusdünger nach Etikett. Gelbe junge Blätter mit
      grünen Adern bedeuten Eisenmangel, oft durch nasse Wurzeln oder hohen pH-Wert, prüfe also den Abzug und
      gib Eisenchelat. Gleichmäßig blasse ältere Blätter deuten auf zu wenig Stickstoff. Dass die meisten
      winzigen Früchte abfallen, ist normal, und Zitronen reifen 6-12 Monate. Topfe alle 2-3 Jahre im Frühjahr
      um.
    questions:
      - Wie pflege ich meinen Zitronenbaum im Sommer?
      - Wie oft brauchen Zitruspflanzen Dünger?
      - Zitrone hat gelbe junge Blätter mit grünen Adern
      - Die winzigen Zitronen fallen fast alle ab
      - Wie lange dauert es, bis Zitronen reif sind?
      - Orangenbäumchen im Kübel gießen und umtopfen
      - Wie pflege ich Zitruspflanzen?
      - Wie oft gieße ich den Zitronenbaum?
      - Was braucht ein Orangenbäumchen?
      - Zitronenbaum Pflege
      - Meine Zitrone auf der Terrasse sieht blass und ausgewaschen aus
      - Ich will eigene Zitronen vom Balkon pflücken, worauf kommt es an?
      - In welchen Monaten kann der Zitronenbaum draußen stehen?
      - Was fehlt Zitrus, wenn die alten Blätter gleichmäßig hell werden?
    metadata:
      topic: citrus_care
      species: [Citrus x limon]
  - id: citrus-in-winter
    title: Zitronenbaum verliert im Winter Blätter
    content: |
      Ein Zitronenbaum verliert im Winter vor allem dann Blätter, wenn der Raum für das wenige Licht zu warm
      ist. Hole Zitruspflanzen vor dem ersten Frost herein und überwintere sie hell bei 5-10 °C, etwa im
      ungeheizten Treppenhaus. Stelle den Topf auf Kork oder Holz und gieße sparsam, wenn die obere Hälfte der
      Erde trocken ist, oft alle 2-4 Wochen. Dünge im kühlen Winterquartier nicht. Hast du nur ein geheiztes
      Zimmer, nutze ein Südfenster und täglich 12 Stunden eine Pflanzenlampe. Achte wöchentlich auf klebrige
      Blätter durch Schildläuse. Behalte einen kahlen Zitrusbaum mit noch grünen Zweigen, denn er treibt im
      Frühjahr meist wieder aus.
    questions:
      - Mein Zitronenbaum verliert im Winter die Blätter
      - Kann die Zitrone im geheizten Wohnzimmer überwintern?
      - Wie oft gieße ich Zitrus im Winter?
      - Mein Orangenbäumchen ist kahl, die Zweige sind aber noch grün
      - klebrige Blätter am Zitronenbaum im Winterquartier
      - Zitrusbaum wirft seit dem Reinholen Laub ab
      - Wie überwintere ich einen Zitronenbaum?
      - Warum wird meine Zitrone drinnen kahl?
      - Wohin mit dem Zitronenbaum im Winter?
      - Zitrone überwintern
      - Seit die Heizung läuft, steht mein Zitronenbäumchen nackt da
      - Meine Mandarine ist im Januar nur noch Geäst, kann sie weg?
      - Bei wie viel Grad überwintert Zitrus am besten?
      - Braucht der Zitronenbaum im Winter Dünger?
    metadata:
      topic: citrus_overwintering
      species: [Citrus x limon]
