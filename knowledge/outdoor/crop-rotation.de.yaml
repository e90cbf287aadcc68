---
title: Fruchtfolge
language: de
category: outdoor
tags: [fruchtfolge, fruchtwechsel, pflanzenfamilien, starkzehrer, gründüngung, kohlhernie]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: why-rotate
    title: Warum Gemüse jedes Jahr das Beet wechseln sollte
    content: |
      Fruchtfolge bedeutet, Gemüse derselben Familie nur alle 4 Jahre an derselben Stelle anzubauen. Die Pause
      hungert Krankheitserreger und Schädlinge im Boden aus, die auf diese Familie angewiesen sind, und
      gleicht den Nährstoffentzug aus. Jährlich kleinere Ernten, kümmernde Stellen und Welke trotz feuchter
      Erde sind typische Zeichen dafür, dass ein Beet zu lange dieselbe Kultur getragen hat. Grabe eine
      schwache Pflanze aus und suche an den Wurzeln nach Verdickungen oder Fäulnis, denn bei bloßem Hunger
      bleiben die Wurzeln gesund und Dünger hilft. Skizziere deine Beete jedes Jahr und bewahre die Pläne
      mindestens 4 Jahre auf. Gegen zufliegende oder angewehte Probleme wie Blattläuse und Echten Mehltau
      hilft der Fruchtwechsel kaum.
    questions:
      - Warum soll Gemüse jedes Jahr das Beet wechseln?
      - Was bedeutet Fruchtfolge?
      - Die Ernte im selben Beet wird von Jahr zu Jahr kleiner
      - Woran erkenne ich, dass mein Beet zu lange dasselbe getragen hat?
      - Hilft Fruchtwechsel auch gegen Blattläuse und Mehltau?
      - Boden ausgelaugt oder Wurzeln krank nach immer gleicher Kultur
      - Warum ist Fruchtfolge wichtig?
      - Muss ich Gemüse wirklich durchwechseln?
      - Was passiert ohne Fruchtwechsel?
      - Fruchtwechsel
      - Ist es schlimm, wenn ich immer dasselbe an denselben Fleck setze?
      - Mein Beet wirkt müde, da wächst seit Jahren das Gleiche
      - Nach wie vielen Jahren darf dieselbe Gemüsefamilie wieder aufs Beet?
      - Wie lange hebe ich meine Beetpläne auf?
    metadata:
      topic: crop_rotation
  - id: plant-families
    title: Welches Gemüse zur selben Familie gehört
    content: |
      Plane den Fruchtwechsel nach Pflanzenfamilien, denn verwandte Gemüse teilen Krankheiten, auch wenn sie
      ganz verschieden aussehen. Zu den Kreuzblütlern gehören neben Kohl auch Brokkoli, Kohlrabi, Radieschen,
      Rucola, Speiserüben und Senf. Tomate, Kartoffel, Paprika und Aubergine sind Nachtschattengewächse.
      Gurke, Zucchini, Kürbis und Melone zählen zu den Kürbisgewächsen, Erbsen und Bohnen zu den
      Hülsenfrüchtlern. Möhre, Pastinake, Sellerie, Fenchel, Dill und Petersilie sind Doldenblütler. Zwiebel,
      Knoblauch, Lauch und Schnittlauch gehören zusammen, ebenso Rote Bete, Mangold und Spinat. Lass zwischen
      Kulturen einer Familie mindestens 3 volle Jahre Pause, bei Erbsen 5 Jahre. Fülle Lücken mit Feldsalat
      oder Zuckermais, die mit den übrigen gängigen Gemüsen nicht verwandt sind.
    questions:
      - Welche Gemüse gehören zur selben Familie?
      - Sind Radieschen und Rucola mit Kohl verwandt?
      - Nachtschattengewächse und Kreuzblütler Liste
      - Zu welcher Pflanzenfamilie zählen Mangold und Rote Bete?
      - Wie viele Jahre Pause brauchen Erbsen?
      - Welches Gemüse ist mit keinem anderen verwandt und passt als Lückenfüller?
      - Welche Gemüsefamilien gibt es?
      - Welches Gemüse ist miteinander verwandt?
      - Was zählt zu den Kreuzblütlern?
      - Pflanzenfamilien Gemüse
      - Sind Tomate und Kartoffel eigentlich Verwandte?
      - Welches Gemüse ist eine Sippe und kriegt dieselben Krankheiten?
      - Zu welcher Familie gehören Möhre, Sellerie und Petersilie?
      - Zählen Lauch und Knoblauch in der Fruchtfolge wie Zwiebeln?
    metadata:
      topic: plant_families
  - id: four-bed-plan
    title: "Vierjahresplan: Starkzehrer, Mittelzehrer und Schwachzehrer"
    content: |
      Eine einfache Fruchtfolge teilt die Fläche in 4 Beete und rückt jede Kulturgruppe jährlich ein Beet
      weiter. Verteile im 1. Jahr pro m² 3-5 Liter Kompost und baue Starkzehrer wie Kohl, Tomaten, Kartoffeln
      und Kürbis an. Gib im 2. Jahr pro m² 2 Liter und lass Mittelzehrer wie Möhren, Zwiebeln, Rote Bete und
      Salat folgen. Baue im 3. Jahr Schwachzehrer wie Erbsen, Bohnen und Feldsalat ohne zusätzlichen Dünger an.
      Lass das Beet im 4. Jahr unter einer Gründüngung wie Phacelia ruhen. Achte auch auf die Pflanzenfamilien,
      denn Radieschen nach Kohl würden dieselben Krankheiten weitertragen. Halte Rhabarber, Spargel und andere
      Dauerkulturen aus der Fruchtfolge heraus.
    questions:
      - Was sind Starkzehrer, Mittelzehrer und Schwachzehrer?
      - einfacher Fruchtfolgeplan für vier Beete
      - Was pflanze ich im Jahr nach Kartoffeln oder Kohl?
      - In welcher Reihenfolge baue ich Gemüse über vier Jahre an?
      - Was kommt nach Möhren und Zwiebeln aufs Beet?
      - Gehören Rhabarber und Spargel in die Fruchtfolge?
      - Wie plane ich die Fruchtfolge?
      - Wie sieht ein guter Anbauplan aus?
      - Was pflanze ich nach Tomaten?
      - Fruchtfolgeplan
      - Welches Gemüse kommt nächstes Jahr auf welches Beet?
      - Kommen erst die Vielfraße oder erst das genügsame Gemüse dran?
      - Was passiert im vierten Jahr der Fruchtfolge mit dem Beet?
      - Darf ich nach Kohl Radieschen säen?
    metadata:
      topic: rotation_plan
  - id: green-manure
    title: Gründüngung zwischen den Kulturen
    content: |
      Eine Gründüngung schützt ein leeres Beet vor Unkraut, Regen und Nährstoffverlust und ernährt beim
      Verrotten den Boden. Säe sie immer dann, wenn ein Beet länger als 6 Wochen frei bleibt. Phacelia passt
      in jede Fruchtfolge, weil kein Gemüse mit ihr verwandt ist; säe von April bis Anfang September 2 g pro
      m². Klee und Wicken liefern Stickstoff, zählen aber zu den Hülsenfrüchtlern und gehören nicht direkt vor
      oder nach Erbsen und Bohnen. Meide Senf und Ölrettich, wo du Kohl anbaust, denn sie können Kohlhernie
      weitertragen. Nimm für eine Aussaat im Oktober Winterroggen. Mähe die Gründüngung vor der Samenreife und
      arbeite sie 3-4 Wochen vor der nächsten Aussaat flach ein.
    questions:
      - Was säe ich auf ein leeres Beet, um den Boden zu schützen?
      - Wann sät man Phacelia?
      - Welche Gründüngung geht noch im Oktober?
      - Darf ich Senf säen, wo später Kohl wächst?
      - Gründüngung abmähen und einarbeiten Zeitpunkt
      - Bringen Klee und Wicken Stickstoff in den Boden?
      - Was ist Gründüngung?
      - Welche Zwischenfrucht passt in die Fruchtfolge?
      - Wann säe ich Gründünger aus?
      - Gründüngung
      - Mein Beet ist abgeerntet, kann da was als Platzhalter wachsen?
      - Gibt es Pflanzen, die man nur zum Untergraben sät?
      - Wie viel Phaceliasamen brauche ich pro Quadratmeter?
      - Ab wie vielen Wochen Leerstand lohnt sich Gründüngung?
    metadata:
      topic: green_manure
  - id: soil-borne-diseases
    title: Längere Anbaupausen nach Kohlhernie, Weißfäule und Nematoden
    content: |
      Manche bodenbürtigen Krankheiten überdauern eine normale Fruchtfolge und verlangen eine viel längere
      Pause. Bei Kohlhernie welkt Kohl an warmen Tagen und die Wurzeln schwellen zu festen Knollen an, während
      die Kohlfliege weiße Maden hinterlässt. Baue nach Kohlhernie in diesem Beet mindestens 7 Jahre keine
      Kreuzblütler an, verbessere den Wasserabzug und kalke auf einen pH-Wert von 7,0-7,5. Die Mehlkrankheit
      (Weißfäule) der Zwiebel, ein weißer Flaum mit schwarzen Körnchen am Zwiebelboden, kann mehr als 20 Jahre
      überleben, weiche also mit Zwiebeln und Knoblauch aus. Pausiere nach Kartoffelzystennematoden 6 Jahre mit
      Kartoffeln und Tomaten und wähle dann resistente Sorten. Gib befallene Wurzeln in den Restmüll und wasche
      die Erde von Werkzeug und Stiefeln.
    questions:
      - Mein Kohl welkt und hat knollig verdickte Wurzeln
      - Wie lange darf ich nach Kohlhernie keinen Kohl anbauen?
      - weißer Flaum mit schwarzen Körnchen unten an den Zwiebeln
      - Anbaupause nach Kartoffelnematoden
      - Wie lange bleibt Weißfäule im Boden?
      - Wie vermeide ich, Bodenkrankheiten in andere Beete zu verschleppen?
      - Was tun bei Kohlhernie?
      - Was mache ich bei Weißfäule an Zwiebeln?
      - Wie lange bleiben Krankheiten im Boden?
      - Kohlhernie
      - Mein Brokkoli hat Wurzeln wie dicke Knubbelfinger
      - Mein Knoblauch hat unten Watte mit schwarzen Pünktchen
      - Auf welchen pH kalke ich gegen Kohlhernie?
      - Wie unterscheide ich Kohlhernie von der Kohlfliege?
    metadata:
      topic: soil_borne_disease
  - id: small-spaces
    title: "Jedes Jahr derselbe Platz: Fruchtwechsel in Hochbeet und Gewächshaus"
    content: |
      Tomaten und andere Kulturen können mehrere Jahre am selben Platz stehen, solange die Pflanzen gesund
      bleiben, doch das Risiko für Wurzelkrankheiten steigt mit jeder Saison. Teile ein einzelnes Hochbeet in
      4 Felder und lass die Pflanzenfamilien darin reihum wandern. Tausche im Gewächshaus jährlich die
      Tomaten- und die Gurkenseite, entferne alte Wurzeln und gib 3 Liter Kompost pro m². Lässt das Wachstum
      nach, pflanze veredelte Tomaten auf resistenter Unterlage oder weiche auf Kübel von 20-30 Litern mit
      frischer Erde aus. Ersetze nach einer Welkekrankheit die oberen 30 cm Gewächshausboden. Verlege das
      Erdbeerbeet nach 3 Ernten und warte 4 Jahre, bevor wieder Erdbeeren an den alten Platz kommen.
    questions:
      - Kann ich Tomaten jedes Jahr an dieselbe Stelle pflanzen?
      - Wie geht Fruchtwechsel mit nur einem Hochbeet?
      - Muss ich die Erde im Gewächshaus austauschen?
      - Ich habe keinen Platz, um die Beete zu wechseln
      - Wann dürfen Erdbeeren wieder an den alten Platz?
      - veredelte Tomaten gegen müden Gewächshausboden
      - Wie geht Fruchtfolge im kleinen Garten?
      - Wie wechsle ich im Gewächshaus durch?
      - Darf Gemüse am selben Platz bleiben?
      - Fruchtfolge Gewächshaus
      - Ich habe nur eine sonnige Ecke, da stehen immer die Tomaten
      - Bei meinem Minigarten kann ich nichts tauschen, ist das schlimm?
      - Wie tief tausche ich die Gewächshauserde nach einer Welkekrankheit aus?
      - Nach wie vielen Ernten sollen Erdbeeren umziehen?
    metadata:
      topic: small_space_rotation
