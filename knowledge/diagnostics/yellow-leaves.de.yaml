---
title: "Gelbe Blätter"
language: de
category: diagnostics
tags: [gelbe Blätter, Chlorose, untere Blätter, Staunässe, Zimmerpflanzen]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: yellow-lower-leaves
    title: "Untere Blätter werden gelb: die wahrscheinlichen Ursachen der Reihe nach"
    content: |
      Gelbe untere Blätter entstehen am häufigsten durch zu viel Wasser, danach durch Stickstoffmangel,
      natürliche Alterung, Lichtmangel, Trockenheit und einen falschen pH-Wert. Fühle zuerst 3-5 cm tief in
      die Erde und gieße nicht weiter, wenn sie nass ist und die gelben Blätter weich sind. Stimmt die Feuchte
      und vergilben die Blätter gleichmäßig von unten nach oben, vermute Stickstoffmangel und gib Volldünger
      nach Etikett. Der Verlust von 1-2 alten Blättern im Monat ist bei gesundem Austrieb normal, ebenso
      langsames Vergilben von unten in der späten Blüte. Gelbe Felder zwischen grünen Adern an unteren
      Blättern deuten auf Magnesiummangel. Vergilbt eine gut gedüngte Pflanze, prüfe, ob der pH-Wert in Erde
      bei 6,0-7,0 oder in Zimmerpflanzenerde und Hydroponik bei 5,5-6,5 liegt. Ändere immer nur eine Sache und
      beobachte 10-14 Tage.
    questions:
      - Warum werden die unteren Blätter gelb?
      - Meine Pflanze bekommt gelbe Blätter, woran kann das liegen?
      - häufigste Ursachen für gelbe Blätter
      - Sie vergilbt von unten, was prüfe ich zuerst?
      - Unten gelbes Laub, obwohl ich regelmäßig dünge
      - Wie finde ich Schritt für Schritt den Grund fürs Vergilben?
      - Warum wird meine Pflanze gelb?
      - Was tun gegen gelbe Blätter?
      - Was bedeuten gelbe Blätter unten?
      - gelbe Blätter
      - Meine Blume verliert untenrum ihre Farbe
      - Das Laub nah an der Erde sieht aus wie im Herbst
      - Wie lange warte ich ab, ob eine Maßnahme gegen gelbe Blätter wirkt?
      - Kann ein falscher pH-Wert die unteren Blätter gelb machen?
    metadata:
      topic: yellow_leaves
  - id: yellow-from-overwatering
    title: "Weiche gelbe Blätter und nasse Erde: zu viel gegossen"
    content: |
      Werden mehrere Blätter gleichzeitig gelb und weich und ist die Erde nass, hat die Pflanze zu viel Wasser
      bekommen. Bei Staunässe fehlt Luft in der Erde, sodass die Wurzeln ersticken und die Blätter nicht mehr
      versorgen. Ein schwerer Topf, muffiger Geruch und kleine schwarze Fliegen sprechen für Übergießen,
      während eine durstige Pflanze einen leichten Topf und trockene Blätter hat. Leere Untersetzer oder
      Übertopf und prüfe, ob das Abzugsloch frei ist. Gieße erst wieder, wenn die oberen 3-5 cm Erde trocken
      sind, und schütte überschüssiges Wasser nach 15 Minuten weg. Dünge eine übergossene Pflanze nicht, denn
      Salze belasten die geschädigten Wurzeln zusätzlich. Ist die Erde nach 10 Tagen noch nass, topfe die
      Pflanze aus, schneide braune, matschige Wurzeln ab und setze sie in luftiges Substrat.
    questions:
      - gelbe weiche Blätter und nasse Erde
      - Kommen die gelben Blätter vom vielen Gießen?
      - Mehrere Blätter werden gleichzeitig gelb und der Topf riecht muffig
      - Soll ich düngen, wenn sie durch Staunässe gelb wird?
      - Meine Pflanze vergilbt, im Untersetzer steht Wasser
      - Wann gieße ich wieder, wenn sie vor Nässe gelb ist?
      - Wird sie von zu viel Wasser gelb?
      - Warum sind die Blätter gelb und weich?
      - Gelbe Blätter bei feuchter Erde, was tun?
      - gelbe Blätter Staunässe
      - Im Topf ist es sumpfig und ein Haufen Blätter ist blass und labberig
      - Ich gieße jeden Tag und sie wird immer gelber
      - Sie ist gelb und nach zehn Tagen noch nass, muss ich umtopfen?
      - Sprechen gelbe Blätter und kleine Fliegen für zu viel Nässe?
    metadata:
      topic: overwatering
  - id: yellow-from-drought
    title: "Gelbe, trockene Blätter und trockene Erde: Durst oder zu enger Topf"
    content: |
      Eine Pflanze, die immer wieder austrocknet, gibt ihre älteren Blätter auf, die erst gelb, dann braun und
      papierartig werden. Der Topf ist leicht, die Erde löst sich vom Rand und Gießwasser läuft durch, ohne
      einzuziehen. Bei zu viel Wasser sind die Blätter dagegen weich und der Topf ist schwer. Stelle einen
      ausgetrockneten Topf 20-30 Minuten in lauwarmes Wasser und lass ihn gut abtropfen. Prüfe die Erde im
      Sommer künftig alle 2-3 Tage und gieße gründlich, sobald die oberen 2-3 cm trocken sind. Braucht eine
      Zimmerpflanze fast täglich Wasser und kreisen die Wurzeln im Topf, fehlen ihr Platz und Nährstoffe.
      Setze eine durchwurzelte Pflanze am besten im Frühjahr mit frischer Erde in einen 2-4 cm breiteren Topf.
    questions:
      - Blätter werden gelb und papierartig, die Erde ist trocken
      - Kann zu wenig Wasser gelbe Blätter machen?
      - Sie braucht fast täglich Wasser und wird trotzdem gelb
      - Alte Blätter vergilben und vertrocknen, der Topf ist leicht
      - Gelbes Laub durch zu engen Topf?
      - Meine Pflanze trocknet oft aus und bekommt dürre gelbe Blätter
      - Sind die Blätter vor Durst gelb?
      - Warum werden Blätter gelb und trocken?
      - Vergilbt sie, weil ich zu selten gieße?
      - gelbe Blätter Trockenheit
      - Ich vergesse oft das Gießen und das alte Laub wird wie Stroh
      - Die Erde steht vom Rand ab und die Blätter sind gelb und rascheln
      - Wie unterscheide ich Trockengelb von Nässegelb an den Blättern?
      - Hilft ein Tauchbad bei gelben, dürren Blättern?
    metadata:
      topic: underwatering
  - id: natural-leaf-ageing
    title: "Ein einzelnes altes gelbes Blatt: normale Alterung und wann du es abschneidest"
    content: |
      Ein gelegentliches gelbes Blatt unten an einer sonst gesunden Pflanze ist normale Alterung, auch
      Seneszenz genannt. Die Pflanze zieht Nährstoffe aus ihren ältesten Blättern ab und verwendet sie neu; so
      bekommen Drachenbaum, Yucca und Palmen ihre kahlen Stämme. Der Verlust von 1-2 alten Blättern im Monat
      ist bei einer gut belaubten Zimmerpflanze harmlos, solange normal große Blätter nachwachsen. Suche nach
      einer anderen Ursache, wenn mehrere Blätter binnen 1 Woche vergilben oder junge Blätter betroffen sind.
      Ein ganz gelbes Blatt wird nicht wieder grün, schneide es also mit einer sauberen Schere am Ansatz ab.
      Entferne fleckige oder schimmelige Blätter sofort, aber lass das Laub von Tulpen und Narzissen nach der
      Blüte 6 Wochen einziehen, damit es die Zwiebel ernährt.
    questions:
      - Ein einzelnes Blatt unten ist gelb, ist das schlimm?
      - Soll ich gelbe Blätter abschneiden?
      - Wird ein gelbes Blatt wieder grün?
      - Wie viele alte Blätter darf sie im Monat verlieren?
      - Yucca verliert unten ab und zu ein Blatt, oben wächst sie
      - Was bedeutet Seneszenz?
      - Ist ein gelbes Blatt normal?
      - Sterben alte Blätter von selbst ab?
      - Wann mache ich ein vergilbtes Blatt ab?
      - Blattalterung
      - Ab und zu verabschiedet sich unten ein Blatt, sonst ist sie topfit
      - Kann das olle Blatt an meiner gesunden Pflanze einfach weg?
      - Ab wie vielen gelben Blättern pro Woche muss ich mir Sorgen machen?
      - Wie lange lasse ich gelbes Tulpenlaub stehen?
    metadata:
      topic: natural_senescence
  - id: yellow-from-light-or-cold
    title: "Gelbe Blätter im Winter oder in einer dunklen Ecke"
    content: |
      Bei Lichtmangel werden die beschatteten inneren und unteren Blätter gelb und fallen ab, am häufigsten
      zwischen November und Februar. Lange, dünne Triebe, die sich zum Fenster neigen, sprechen für zu wenig
      Licht und gegen Nährstoffmangel. Stelle die Pflanze höchstens 1 m von einem hellen Fenster entfernt auf
      oder beleuchte sie täglich 10-12 Stunden mit einer Pflanzenlampe. Gieße in den dunklen Monaten seltener
      und versuche nicht, gelbe Blätter im Winter mit Dünger zu kurieren. Auch kalte Zugluft und eisige
      Fensterbänke lassen Blätter vergilben, halte tropische Zimmerpflanzen deshalb bei 18-27 °C und nie unter
      15 °C. Zu viel Sonne sieht anders aus als zu wenig, denn sie bleicht die obersten Blätter auf der
      Fensterseite aus.
    questions:
      - Meine Zimmerpflanze bekommt im Winter gelbe Blätter
      - In der dunklen Ecke wird sie gelb
      - Kann Lichtmangel Blätter vergilben lassen?
      - Die inneren beschatteten Blätter werden gelb und fallen
      - Gelbes Laub durch Zugluft oder kalte Fensterbank?
      - Hilft Dünger gegen gelbe Blätter im Dezember?
      - Warum vergilben Pflanzen im Winter?
      - Wird sie gelb, weil sie zu dunkel steht?
      - Macht Kälte gelbe Blätter?
      - gelbe Blätter Winter
      - Seit die Tage kurz sind, verliert sie ihr Grün
      - Die Seite zum Zimmer hin wird ganz fahl
      - Soll ich weniger gießen, wenn sie in der dunklen Jahreszeit gelb wird?
      - Wie nah ans Fenster muss eine Pflanze, die aus Lichtmangel vergilbt?
    metadata:
      topic: light_deficiency
  - id: yellow-new-leaves
    title: "Neue Blätter oben sind gelb oder blass"
    content: |
      Gelbe junge Blätter über grünen alten bedeuten meist, dass die Wurzeln kein Eisen aufnehmen, weil der
      pH-Wert zu hoch oder die Erde kalt und nass ist. Eisenmangel hinterlässt ein scharfes grünes Adernetz,
      bei Manganmangel kommen kleine braune Punkte hinzu, und Schwefelmangel hellt das ganze junge Blatt
      gleichmäßig auf. Frische Blätter vieler Zimmerpflanzen sind von Natur aus hellgrün und dunkeln in 2-3
      Wochen nach. Bleichen Blätter nur direkt unter einer Lampe aus, hänge diese 10-20 cm höher. Prüfe bei
      anhaltend gelben Triebspitzen die Wurzeln und bringe den pH-Wert von Zimmerpflanzenerde oder Nährlösung
      auf 5,5-6,5. Nimm Regenwasser statt hartem Leitungswasser und gib einen Volldünger mit Spurenelementen
      nach Etikett.
    questions:
      - Die neuen Blätter oben sind gelb, die alten grün
      - Ist es normal, dass frische Blätter so hellgrün sind?
      - blasser Neuaustrieb Ursache
      - Wie unterscheide ich Eisen-, Mangan- und Schwefelmangel?
      - Ihre Triebspitzen bleiben dauerhaft gelblich
      - Dunkeln helle junge Blätter noch nach?
      - Warum sind die neuen Blätter gelb?
      - Wieso wird meine Pflanze oben so hell?
      - Was tun bei gelbem Neuaustrieb?
      - junge Blätter gelb
      - Alles, was frisch nachwächst, sieht käsig aus
      - Oben ist sie blond und unten sattgrün
      - Kann kalte, nasse Erde junge Blätter gelb machen?
      - Hilft Regenwasser gegen gelbe Triebspitzen?
    metadata:
      topic: chlorosis_young_leaves
  - id: yellow-speckles-and-patches
    title: "Gelbe Sprenkel, Flecken oder Scheckung: Schädlinge und Krankheiten"
    content: |
      Unregelmäßige gelbe Sprenkel oder Flecken deuten auf Schädlinge oder Krankheiten, denn Nährstoffmangel
      zeichnet meist beide Blatthälften gleich. Unzählige helle Pünktchen mit feinen Gespinsten stammen von
      Spinnmilben, silbrige Streifen mit schwarzen Punkten von Thripsen. Gelbe Flecken auf klebrigen Blättern
      sprechen für Schildläuse, Blattläuse oder Weiße Fliegen. Ein brauner Fleck mit gelbem Hof geht meist auf
      Pilze oder Bakterien zurück, ein gelbgrünes Mosaik auf verformten jungen Blättern möglicherweise auf ein
      Virus. Untersuche die Unterseiten gescheckter Blätter mit einer Lupe mit 10-facher Vergrößerung, bevor
      du düngst oder spritzt. Stelle die Pflanze mindestens 1 m von anderen entfernt auf, dusche Schädlinge ab
      und entferne Blätter mit wachsenden Flecken. Kontrolliere die isolierte Pflanze alle 3-4 Tage.
    questions:
      - unregelmäßige gelbe Flecken auf den Blättern
      - Meine Pflanze ist gelb gesprenkelt, was kann das sein?
      - "Gelbe Punkte: Schädling, Krankheit oder Mangel?"
      - Was bedeuten gelb gescheckte Blätter?
      - Soll ich sie wegen gelber Tupfen von den anderen wegstellen?
      - Gelbe Stellen nur auf einer Blatthälfte
      - Woher kommen gelbe Flecken auf Blättern?
      - Warum haben die Blätter gelbe Punkte?
      - Was tun bei gelb gefleckten Blättern?
      - gelbe Blattflecken
      - Das Laub sieht aus wie mit Senf bekleckert
      - Meine Pflanze hat überall helle Sommersprossen
      - Was bedeutet ein brauner Fleck mit gelbem Hof?
      - Was steckt hinter gelben Tupfen auf klebrigen Blättern?
    metadata:
      topic: leaf_mottling
