---
title: Pflanzen vermehren
language: de
category: general
tags: [vermehrung, stecklinge, ableger, bewurzeln, teilung, kindel, abmoosen]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: stem-cuttings
    title: Stecklinge schneiden und in Erde bewurzeln
    content: |
      Ein Steckling braucht mindestens einen Blattknoten, also die Ansatzstelle eines Blatts, denn nur dort
      wachsen neue Triebe. Schneide im Frühjahr oder Sommer einen gesunden, blütenlosen Trieb von 8-12 cm mit
      sauberer Klinge knapp unter einem Knoten ab. Entferne die unteren Blätter und lass oben 2-3 stehen.
      Stecke den Trieb 3 cm tief in feuchte Anzuchterde mit Perlit. Decke ihn mit einer klaren Tüte oder Haube
      ab, lüfte täglich und halte ihn bei 22-25 °C hell ohne direkte Sonne. Weiche Stecklinge (Klone) wurzeln
      in 2-4 Wochen, und Bewurzelungspulver lohnt vor allem bei verholzten. Nimm die Haube schrittweise über
      5-7 Tage ab, sobald neue Blätter erscheinen.
    questions:
      - Wie schneide ich einen Steckling richtig?
      - Ableger direkt in Erde bewurzeln
      - Brauche ich Bewurzelungspulver?
      - Wann darf die Haube von den Stecklingen runter?
      - Welche Jahreszeit ist am besten für Stecklinge?
      - Wie lange brauchen Klone in Anzuchterde bis zur Bewurzelung?
      - Wie mache ich Stecklinge?
      - Wie vermehre ich meine Pflanze?
      - Wo schneide ich einen Ableger ab?
      - Stecklinge schneiden
      - Kann ich ein Stück abschneiden und einfach in die Erde stecken?
      - Ich will aus meiner Pflanze eine zweite zum Verschenken machen
      - Wie tief kommt ein Steckling in die Erde?
      - Wie viele Blätter lasse ich am Steckling dran?
    metadata:
      topic: stem_cuttings
  - id: rooting-in-water
    title: Ableger im Wasserglas bewurzeln
    content: |
      Efeutute, Monstera, Philodendron, Dreimasterblume, Minze und Basilikum wurzeln leicht in einem Glas
      Wasser. Schneide 1-2 cm unter einem Blattknoten und stelle den Ableger so hinein, dass der Knoten unter
      Wasser und alle Blätter darüber sind. Aus einem Monstera- oder Efeututenblatt nur mit Stiel und ohne
      Knoten wird nie eine Pflanze. Stelle das Glas hell ohne direkte Sonne bei 20-25 °C auf und wechsle das
      Wasser alle 3-5 Tage. Rechne nach 1-3 Wochen mit ersten Wurzeln, bei Monstera nach 3-6 Wochen. Pflanze
      den Steckling ein, wenn die Wurzeln etwa 5 cm lang sind. Nimm einen kleinen Topf und halte die Erde in
      den ersten 2 Wochen gleichmäßig feucht, bis sich die Wasserwurzeln umgestellt haben.
    questions:
      - Wie ziehe ich einen Ableger im Wasserglas?
      - Wie lang müssen die Wurzeln sein, bevor ich ihn einpflanze?
      - Wie oft wechsle ich das Wasser beim Steckling?
      - Wird aus einem Monsterablatt ohne Knoten im Glas eine Pflanze?
      - Welche Pflanzen wurzeln gut in Wasser?
      - Wasserwurzeln an Erde gewöhnen
      - Wie bewurzle ich Stecklinge im Wasser?
      - Wann pflanze ich den Ableger aus dem Glas ein?
      - Wie lange brauchen Ableger im Wasser?
      - Stecklinge Wasserglas
      - Kriegt eine abgeschnittene Ranke im Marmeladenglas Wurzeln?
      - Der Zweig in meiner Vase hat weiße Fäden bekommen, wie geht es weiter?
      - Wurzeln Minze und Basilikum auch im Wasser?
      - Wo stelle ich das Glas mit den Ablegern hin?
    metadata:
      topic: water_propagation
      species: [Epipremnum aureum, Monstera deliciosa, Philodendron hederaceum]
  - id: failing-cuttings
    title: Stecklinge faulen, welken oder wurzeln nicht
    content: |
      Stecklinge faulen, wenn sie kalt, nass und luftarm stehen, und sie welken, wenn die Blätter mehr Wasser
      verlieren, als der Stiel nachliefert. Ist das Ende schwarz und schleimig, schneide 1-2 cm bis ins feste
      Gewebe nach und beginne in einem sauberen Gefäß neu. Hängt ein fester Steckling, halbiere große Blätter,
      beschatte ihn und decke ihn für 80-90 % Luftfeuchte ab. Ein grüner Steckling ohne Wurzeln braucht nach 4
      Wochen meist mehr Wärme, am besten 22-25 °C von unten. Helle, feste Knubbel am Stiel sind Wundgewebe
      oder Wurzelansätze und kein Schimmel. Dünge erst, wenn Wurzeln da sind, und ziehe Stecklinge nicht zum
      Nachsehen heraus. Honig und Zimt sind als Bewurzelungshilfe nicht belegt.
    questions:
      - Mein Steckling wird unten schwarz und schleimig
      - Der Ableger hat nach vier Wochen noch keine Wurzeln
      - Warum lassen meine Stecklinge die Blätter hängen?
      - Weiße Knubbel am Stiel vom Ableger, ist das Schimmel?
      - Helfen Honig oder Zimt beim Bewurzeln?
      - Stecklinge verfaulen mir jedes Mal
      - Warum wurzelt mein Steckling nicht?
      - Wieso fault mein Ableger?
      - Meine Stecklinge gehen immer ein
      - Steckling fault
      - Das abgeschnittene Stück wird am Ende ganz matschig
      - Mein eingesteckter Trieb hängt nur rum und es tut sich nichts
      - Soll ich bei schlappen Stecklingen große Blätter halbieren?
      - Darf ich den Steckling rausziehen, um nach Wurzeln zu schauen?
    metadata:
      topic: cutting_failure
  - id: leaf-cuttings
    title: Neue Pflanzen aus einem einzelnen Blatt
    content: |
      Echeverie, Geldbaum, Bogenhanf, Usambaraveilchen, Peperomie und Königsbegonie können aus einem Blatt
      eine neue Pflanze bilden. Drehe ein Sukkulentenblatt vollständig ab, lass die Wunde 2-3 Tage trocknen
      und lege das Blatt auf mineralisches Substrat. Befeuchte die Oberfläche leicht, sobald Wurzeln
      erscheinen, und lass das alte Blatt dran, bis es schrumpelt. Schneide Bogenhanfblätter in Stücke von 8
      cm, trockne sie 2 Tage und stecke sie mit dem unteren Ende ein. Gelb gerandeter Bogenhanf wächst aus
      Blattstecklingen rein grün nach, teile ihn also lieber. Stecke Usambaraveilchenblätter mit 3 cm Stiel in
      feuchte Anzuchterde. Halte Blattstecklinge bei 20-25 °C und rechne nach 6-16 Wochen mit Jungpflanzen.
    questions:
      - Kann aus einem einzelnen Blatt eine neue Pflanze wachsen?
      - Sukkulenten über Blätter vermehren
      - Wie mache ich Blattstecklinge vom Bogenhanf?
      - Mein Bogenhanf-Steckling hat keinen gelben Rand mehr
      - Usambaraveilchen aus einem Blatt ziehen
      - Wie lange dauert es, bis am Echeverienblatt ein Pflänzchen kommt?
      - Wie mache ich Blattstecklinge?
      - Welche Pflanzen wachsen aus einem Blatt?
      - Wie vermehre ich Sukkulenten?
      - Blattsteckling
      - Vom Geldbaum ist ein Blatt abgebrochen, wird da noch was draus?
      - Kann ich abgefallene dicke Blättchen auf Erde legen und Babys kriegen?
      - Wie lange muss ein Sukkulentenblatt vorher antrocknen?
      - Lassen sich Peperomie und Königsbegonie über Blätter vermehren?
    metadata:
      topic: leaf_cuttings
  - id: division-and-offsets
    title: Pflanzen teilen und Kindel abnehmen
    content: |
      Teilen ist die sicherste Vermehrung für horstbildende Pflanzen wie Einblatt, Calathea, Farne, Bogenhanf
      und Schnittlauch, weil jedes Stück schon Wurzeln hat. Topfe die Pflanze im Frühjahr aus und zerlege sie
      in Stücke mit mindestens 2-3 Trieben. Trenne die Kindel oder Ableger von Aloe und Ufopflanze ab, wenn
      sie 5-10 cm hoch sind und eigene Wurzeln haben. Lass Bromelienkindel stehen, bis sie halb so groß wie
      die Mutterpflanze sind. Stecke Ableger von Grünlilie und Erdbeere auf einem Topf mit feuchter Erde fest
      und kappe den Ausläufer nach 3-4 Wochen. Setze jedes Stück in einen knappen Topf, schütze es 2 Wochen
      vor direkter Sonne und dünge erst nach 6 Wochen.
    questions:
      - Wie teile ich eine große Pflanze in mehrere?
      - Wann kann ich die Kindel der Aloe abtrennen?
      - Ableger der Grünlilie einpflanzen
      - Meine Ufopflanze hat Babys, wie nehme ich sie ab?
      - Wie groß müssen Bromelienkindel zum Abnehmen sein?
      - Einblatt oder Calathea durch Teilung vermehren
      - Wie teile ich eine Pflanze?
      - Wie trenne ich Kindel ab?
      - Wann topfe ich Ableger einzeln ein?
      - Kindel abtrennen
      - Neben der Mutterpflanze kommen lauter Minis hoch, kann ich die rausnehmen?
      - Mein Büschel füllt den ganzen Topf, kann ich zwei draus machen?
      - Wie viele Triebe braucht jedes Teilstück?
      - Wann kappe ich den Ausläufer beim Erdbeerableger?
    metadata:
      topic: division
  - id: air-layering
    title: Einen hohen Gummibaum oder eine Monstera abmoosen
    content: |
      Beim Abmoosen bewurzelt ein Trieb, während die Mutterpflanze ihn noch versorgt, was sich für hohe,
      verkahlte Gummibäume, Geigenfeigen und Monsteras eignet. Wähle im Frühjahr einen Blattknoten 30-50 cm
      unter der Spitze. Schneide den Stamm beim Ficus schräg nach oben zu einem Drittel ein und klemme ein
      Streichholz in den Spalt; bei der Monstera genügt ein Knoten mit Luftwurzel. Trage Handschuhe, denn der
      Saft reizt die Haut. Packe eine Handvoll feuchtes Sphagnummoos um die Stelle, umwickle es mit klarer Folie
      und binde beide Enden zu. Prüfe wöchentlich, ob das Moos noch feucht ist. Ist es nach 6-16 Wochen
      durchwurzelt, schneide darunter ab und topfe die neue Pflanze ein.
    questions:
      - Wie funktioniert Abmoosen?
      - Kann ich die Spitze meines Gummibaums bewurzeln, bevor ich sie abschneide?
      - Monstera mit Moos und Folie am Stamm vermehren
      - Wie tief schneide ich die Geigenfeige zum Abmoosen ein?
      - Wie lange dauert es, bis das Moospaket durchwurzelt ist?
      - aus hohem, unten kahlem Ficus eine neue Pflanze machen
      - Wie moose ich eine Pflanze ab?
      - Welche Pflanzen kann man abmoosen?
      - Wann ist die beste Zeit zum Abmoosen?
      - Abmoosen Anleitung
      - Kann ich mitten am Stamm Wurzeln wachsen lassen?
      - Mein Gummibaum ist eine Stange mit Schopf, wie kriege ich oben Wurzeln dran?
      - Muss ich die Monstera zum Abmoosen einschneiden?
      - Wie weit unter der Spitze kommt das Moos hin?
    metadata:
      topic: air_layering
      species: [Ficus elastica, Ficus lyrata, Monstera deliciosa]
