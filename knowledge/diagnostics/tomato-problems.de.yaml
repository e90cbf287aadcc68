---
title: "Probleme mit Tomaten"
language: de
category: diagnostics
tags: [Tomate, Blütenendfäule, Platzen, Blattrollen, Braunfäule, Grünkragen]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: blossom-end-rot
    title: "Blütenendfäule: schwarzer, eingesunkener Fleck unten an der Frucht"
    content: |
      Ein brauner oder schwarzer, eingesunkener, ledriger Fleck an der Unterseite einer Tomate oder Paprika
      ist Blütenendfäule, ein Calciummangel in der Frucht. Meist ist unregelmäßiges Gießen schuld und nicht
      fehlendes Calcium im Boden, und die Störung ist nicht ansteckend. Braunfäule bildet dagegen harte braune
      Stellen überall an der Frucht und befällt auch die Blätter. Halte die Erde gleichmäßig feucht, mulche 5
      cm hoch und nimm Töpfe mit mindestens 20 Litern. Vermeide Überdüngung, besonders mit Ammonium oder
      Kalium, und halte bei Tomaten den pH-Wert der Erde bei 6,0-7,0 oder den EC-Wert in Hydroponik bei
      2,0-3,0 mS/cm. Pflücke betroffene Früchte ab, denn spätere Rispen bleiben bei gleichmäßigem Gießen meist
      gesund. Eierschalen und Milch heilen Blütenendfäule nicht.
    questions:
      - Meine Tomaten werden unten schwarz
      - Was hilft gegen Blütenendfäule?
      - Paprika hat einen eingesunkenen ledrigen Fleck an der Spitze
      - Ist die braune Stelle unten an der Frucht ansteckend?
      - Helfen Milch oder Eierschalen gegen schwarze Tomatenböden?
      - Blütenendfäule oder Braunfäule unterscheiden
      - Warum faulen meine Tomaten von unten?
      - Woher kommt Blütenendfäule?
      - Wie verhindere ich schwarze Stellen unten an Tomaten?
      - Blütenendfäule
      - Meine Paradeiser haben einen platten dunklen Po
      - Die Paprika ist am unteren Ende eingedellt und braun
      - Wie groß muss der Topf sein, um Blütenendfäule zu vermeiden?
      - Soll ich Früchte mit Blütenendfäule abmachen?
    metadata:
      topic: blossom_end_rot
      species: [Solanum lycopersicum, Capsicum annuum]
  - id: fruit-splitting
    title: "Tomaten platzen auf oder reißen ein"
    content: |
      Tomaten platzen, wenn auf Trockenheit viel Wasser folgt und das Fruchtfleisch schneller quillt, als sich
      die Schale dehnen kann. Reife Früchte und dünnschalige Kirschtomaten reißen am leichtesten, besonders
      nach starkem Regen. Gieße regelmäßig morgens und gib einer großen Pflanze im Sommer je nach Hitze etwa
      1-3 Liter am Tag. Befeuchte ausgetrocknete Erde in mehreren kleinen Gaben, mulche 5 cm hoch und schütze
      die Pflanzen vor Regen. Pflücke fast reife Tomaten vor einem Wolkenbruch und lass sie im Haus bei 18-22
      °C nachreifen. Entferne höchstens 2-3 Blätter pro Woche, denn plötzlicher Blattverlust drückt mehr
      Wasser in die Früchte. Verbrauche frisch geplatzte Tomaten am selben Tag und wirf schimmelige oder sauer
      riechende weg.
    questions:
      - Warum platzen meine Tomaten auf?
      - Kirschtomaten reißen nach dem Regen
      - Kann man geplatzte Tomaten noch essen?
      - Risse in der Tomatenschale vermeiden
      - Wie muss ich gießen, damit die Früchte nicht aufspringen?
      - Soll ich fast reife Tomaten vor dem Gewitter pflücken?
      - Wieso reißen meine Tomaten ein?
      - Was tun gegen platzende Tomaten?
      - Woher kommen Risse in Tomaten?
      - Tomaten platzen
      - Kurz vorm Pflücken springt bei den Paradeisern die Haut auf
      - Meine reifen Tomaten haben tiefe Schlitze
      - Platzen Tomaten, wenn ich zu viele Blätter abmache?
      - Welche Tomaten platzen besonders leicht?
    metadata:
      topic: fruit_cracking
      species: [Solanum lycopersicum]
  - id: leaf-roll
    title: "Tomatenblätter rollen sich ein"
    content: |
      Grüne Tomatenblätter, die sich der Länge nach einrollen, zeigen meist eine harmlose Stressreaktion, das
      physiologische Blattrollen. Hitze, ungleichmäßiges Gießen, kalte Nächte und starkes Ausgeizen lösen das
      Einrollen aus, das an den unteren Blättern beginnt und den Ertrag kaum mindert. Gieße gleichmäßig, lüfte
      das Gewächshaus über 27 °C und geize wöchentlich aus, solange die Triebe kürzer als 10 cm sind. Dunkle,
      eng nach unten gekringelte Blätter an einer dicken Triebspitze zeigen zu viel Stickstoff an, setze dann
      in Erde 2-4 Wochen mit dem Düngen aus. Verdrehter, farnartiger Neuaustrieb spricht für Herbizidreste in
      Mist oder Mulch. Kleine, gelbrandige oder gescheckte Rollblätter an einer kümmernden Pflanze können ein
      Virus bedeuten, suche also nach Weißen Fliegen und Blattläusen und isoliere die Pflanze.
    questions:
      - Meine Tomatenblätter rollen sich ein
      - Ist Blattrollen bei Tomaten schlimm für die Ernte?
      - Nach dem Ausgeizen sind die unteren Blätter eingerollt
      - Die Tomate kringelt sich oben an der dicken Triebspitze
      - physiologisches Blattrollen oder Virus
      - Tomatenlaub im Gewächshaus längs zusammengerollt, aber grün
      - Warum kräuseln sich meine Tomatenblätter?
      - Was tun bei eingerollten Tomatenblättern?
      - Woher kommt Blattrollen bei Tomaten?
      - Tomaten Blattrollen
      - Das Laub meiner Tomaten sieht aus wie kleine Zigarren
      - Meine Paradeiser haben lauter Löffelblätter
      - Rollen sich Tomatenblätter von zu viel Stickstoff?
      - Können kalte Nächte Tomatenblätter einrollen lassen?
    metadata:
      topic: tomato_leaf_roll
      species: [Solanum lycopersicum]
  - id: late-blight
    title: "Kraut- und Braunfäule: braune Flecken an Blättern, Stängeln und Früchten"
    content: |
      Die Kraut- und Braunfäule (Phytophthora infestans) verursacht an Tomaten rasch wachsende graubraune
      Blattflecken, dunkle Stängelstellen und harte braune Flecken an den Früchten. Die Krankheit braucht
      nasse Blätter, tritt in verregneten Sommern bei 10-25 °C auf und springt oft von Kartoffeln über.
      Braunfäule ist nicht heilbar, entferne deshalb täglich kranke Blätter und reiße die Pflanze aus, sobald
      der Haupttrieb befallen ist. Wirf kranke Pflanzen in den Restmüll und verwende befallene Früchte weder
      frisch noch zum Einkochen. Lass makellose Tomaten im Haus nachreifen und kontrolliere sie alle 1-2 Tage.
      Pflanze Tomaten vorbeugend unter ein Regendach mit 60-80 cm Abstand und gieße nur den Boden. Entblättere
      bei hohen Pflanzen die unteren 30 cm und wähle fürs Freiland tolerante Sorten.
    questions:
      - Tomaten haben braune Flecken an Blättern, Stängeln und Früchten
      - Ist Kraut- und Braunfäule an Tomaten heilbar?
      - Darf ich Tomaten mit Braunfäule noch einkochen?
      - Nach dem Dauerregen werden meine Tomatenpflanzen braun
      - Schützt ein Regendach vor Phytophthora?
      - harte braune Stellen an grünen Tomaten
      - Was tun bei Braunfäule an Tomaten?
      - Wie erkenne ich Krautfäule an Tomaten?
      - Wie beuge ich Braunfäule vor?
      - Braunfäule Tomaten
      - Nach der nassen Woche gammeln meine Tomatenstöcke komplett weg
      - Die Stiele meiner Paradeiser werden schwarz und das Laub stirbt
      - Wohin mit Tomatenpflanzen, die Braunfäule haben?
      - Welcher Pflanzabstand schützt Tomaten vor Krautfäule?
    metadata:
      topic: late_blight
      species: [Solanum lycopersicum]
  - id: early-blight-and-leaf-mould
    title: "Flecken auf Tomatenblättern: Dürrflecken, Septoria und Samtflecken"
    content: |
      Flecken, die an den unteren Tomatenblättern beginnen und langsam aufsteigen, sind meist Dürrflecken,
      Septoria-Blattflecken oder Samtflecken. Die Dürrfleckenkrankheit (Alternaria) bildet trockene braune
      Flecken von etwa 1 cm mit Ringen wie eine Zielscheibe und gelbem Hof. Septoria verursacht viele Flecken
      von 2-3 mm mit grauer Mitte und dunklem Rand. Die Samtfleckenkrankheit tritt im Gewächshaus auf und
      zeigt gelbe Flecken mit olivbraunem Samt auf der Unterseite. Entferne fleckige Blätter im trockenen
      Zustand, höchstens aber ein Drittel des Laubs, und mulche, damit keine Erde hochspritzt. Gieße bodennah
      und lüfte im Sommer Tag und Nacht, damit die Luftfeuchte unter 85 % bleibt. Räume im Herbst alle Reste
      weg, reinige die Stäbe und baue Tomaten 3 Jahre an anderer Stelle an.
    questions:
      - Untere Tomatenblätter haben braune Flecken mit Ringen
      - Was tun gegen die Dürrfleckenkrankheit an Tomaten?
      - viele kleine Punkte mit grauer Mitte auf Tomatenblättern
      - Gewächshaustomaten haben olivbraunen samtigen Belag unter den Blättern
      - Alternaria oder Septoria erkennen
      - Wie beuge ich der Samtfleckenkrankheit vor?
      - Warum haben meine Tomatenblätter Flecken?
      - Was hilft gegen Samtflecken an Tomaten?
      - Wie erkenne ich die Dürrfleckenkrankheit?
      - Alternaria Tomate
      - Unten an den Tomaten sind trockene Kringel wie Zielscheiben
      - Das Tomatenlaub ist voller dunkler Sommersprossen
      - Wie viele fleckige Tomatenblätter darf ich abmachen?
      - Muss ich nach Blattflecken die Tomatenstäbe reinigen?
    metadata:
      topic: tomato_leaf_spots
      species: [Solanum lycopersicum]
  - id: yellow-tomato-leaves
    title: "Gelbe Blätter an Tomatenpflanzen"
    content: |
      Einige gelbe Blätter unten an einer tragenden Tomatenpflanze sind normale Alterung und dürfen bis zur
      untersten reifenden Rispe entfernt werden. Gleichmäßiges Vergilben, das an einer blassen, dünnen Pflanze
      aufsteigt, bedeutet Stickstoffmangel, der im Topf nach 4-6 Wochen ohne Dünger häufig ist. Gib alle 7 Tage
      Tomatendünger nach Etikett oder während der Fruchtbildung eine Nährlösung mit einem EC-Wert von 2,0-3,0
      mS/cm. Gelbe Felder zwischen grünen Adern an älteren Blättern sind Magnesiummangel, gieße dann einmal mit
      1 g Bittersalz pro Liter und wiederhole das bei Bedarf nach 2 Wochen. Schlaffe gelbe Blätter über nasser
      Erde deuten auf Staunässe. Braune Flecken mit Ringmuster im Gelb zeigen die Dürrfleckenkrankheit an,
      einseitiges Vergilben mit Welke einen Welkepilz.
    questions:
      - Warum bekommt meine Tomate gelbe Blätter?
      - Darf ich die gelben Blätter unten an der Tomate abmachen?
      - Tomate im Kübel wird blass und vergilbt von unten
      - Tomatenblätter gelb mit grünen Adern
      - Brauchen vergilbende Tomatenpflanzen Dünger oder Bittersalz?
      - Meine Tomatenpflanze wird nur auf einer Seite gelb
      - Wieso vergilben meine Tomatenpflanzen?
      - Sind gelbe Tomatenblätter normal?
      - Was tun bei gelbem Tomatenlaub?
      - Tomate gelbe Blätter
      - Meine Balkontomate sieht ganz käsig und verhungert aus
      - Die Paradeiser verlieren untenrum ihr Grün
      - Wie oft dünge ich Tomaten, die gelb werden?
      - Bis wohin darf ich gelbes Laub an der Tomate entfernen?
    metadata:
      topic: tomato_yellow_leaves
      species: [Solanum lycopersicum]
  - id: green-shoulders
    title: "Grünkragen, Gelbkragen und Sonnenbrand an Tomaten"
    content: |
      Ein harter grüner oder gelber Ring um den Stielansatz einer sonst reifen Tomate heißt Grünkragen oder
      Gelbkragen. Der rote Farbstoff bildet sich schlecht, wenn die Frucht wärmer als etwa 30 °C wird, und
      Kaliummangel und zu viel Stickstoff verstärken das Problem. Sonnenbrand hinterlässt dagegen einen
      hellen, papierartigen Fleck auf der Sonnenseite. Lass genug Blätter stehen, um die Rispen zu beschatten,
      und schattiere und lüfte das Gewächshaus bei Hitze. Dünge alle 7 Tage mit kaliumbetontem Tomatendünger
      nach Etikett. Ein Grünkragen reift auch mit mehr Zeit nicht nach, ernte die Frucht also, schneide den
      harten Teil weg und iss den Rest. Viele alte Sorten neigen zu Grünkragen, wähle bei wiederholtem
      Auftreten deshalb eine gleichmäßig ausreifende Sorte.
    questions:
      - Tomaten bleiben am Stielansatz grün und hart
      - Was ist Grünkragen?
      - Kann man Tomaten mit gelbem Kragen essen?
      - heller papierartiger Fleck auf der Sonnenseite der Tomate
      - Wie verhindere ich Gelbkragen bei Hitze?
      - Reift der harte Ring oben an der Frucht noch nach?
      - Warum bleiben Tomaten oben gelb?
      - Was hilft gegen Grünkragen?
      - Können Tomatenfrüchte Sonnenbrand bekommen?
      - Gelbkragen Tomaten
      - Meine Tomaten sind rot, nur um den Stiel herum sind sie holzig
      - Wo die Sonne draufknallt, werden die Tomaten weißlich
      - Hilft Kalium gegen Grünkragen?
      - Welche Tomatensorten neigen zu Grünkragen?
    metadata:
      topic: green_shoulders
      species: [Solanum lycopersicum]
  - id: not-ripening
    title: "Tomaten bleiben grün und werden nicht rot"
    content: |
      Tomaten brauchen von der Blüte bis zur reifen Frucht etwa 6-8 Wochen, und unter etwa 13 °C oder über 30 °C
      stockt die Reife. Wärme zählt mehr als Sonne auf der Frucht, entblättere die Pflanze also nicht völlig.
      Kappe Freilandtomaten Mitte August 2 Blätter über der letzten Rispe mit Früchten und entferne neue Blüten.
      Pflücke alle ausgewachsenen Tomaten, bevor die Nächte dauerhaft unter 10 °C liegen. Lass grüne Tomaten bei
      18-22 °C in einer Papiertüte oder Kiste mit einem Apfel nachreifen, dessen Ethylen die Reife beschleunigt,
      und rechne mit 1-3 Wochen. Kontrolliere die Früchte alle 2 Tage auf Fäulnis und lege sie nicht in den
      Kühlschrank. Iss keine unreifen Tomaten, denn ihre Alkaloide können Magenbeschwerden auslösen.
    questions:
      - Meine Tomaten werden nicht rot
      - Wie lasse ich grüne Tomaten nachreifen?
      - Wie lange brauchen Tomaten von der Blüte bis zur Reife?
      - Darf man unreife Tomaten essen?
      - Wann muss ich im Herbst die letzten Tomaten abnehmen?
      - Soll ich Tomaten im August kappen, damit sie noch reif werden?
      - Warum bleiben meine Tomaten grün?
      - Wie reifen Tomaten schneller?
      - Was mache ich mit grünen Tomaten?
      - Tomaten nachreifen
      - Es wird Herbst und am Stock hängen nur harte grüne Kugeln
      - Die Paradeiser sind seit Wochen groß, kriegen aber keine Farbe
      - Hilft ein Apfel in der Tüte beim Nachreifen von Tomaten?
      - Soll ich Blätter abmachen, damit Tomaten reif werden?
    metadata:
      topic: tomato_not_ripening
      species: [Solanum lycopersicum]
