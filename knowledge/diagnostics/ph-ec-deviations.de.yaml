---
title: "Wenn pH- oder EC-Wert abweichen"
language: de
category: diagnostics
tags: [pH-Wert, EC-Wert, Nährstoffblockade, Drain, Versalzung, Hydroponik, Kalibrierung]
expertise_level: [intermediate, expert]
applicable_phases: []
chunks:
  - id: ph-too-high
    title: "pH-Wert zu hoch: Nährstoffblockade und gelber Neuaustrieb"
    content: |
      Ein zu hoher pH-Wert blockiert Eisen, Mangan und Phosphor (Lockout), sodass junge Blätter trotz guter
      Düngung gelb werden. Der Zielwert liegt in Erde bei pH 6,0-7,0, in Kokos bei 5,8-6,2 und in Hydroponik
      und Zimmerpflanzenerde bei 5,5-6,5. Meist treibt hartes Leitungswasser den pH-Wert hoch, weil sein
      Hydrogencarbonat Säure neutralisiert. Verdünne hartes Wasser mit der gleichen Menge Regen- oder
      Osmosewasser. Um den pH-Wert einer Nährlösung zu senken, mische erst den Dünger ein, gib verdünntes
      pH-Minus in kleinen Mengen zu und miss nach 15 Minuten erneut. Trage Handschuhe und Schutzbrille, gieße
      immer die Säure ins Wasser und mische sie nie mit pH-Plus oder Chlorreiniger. Essig und Zitronensaft
      senken den pH-Wert nur kurz, weil Mikroben sie abbauen.
    questions:
      - Mein pH-Wert ist zu hoch, wie senke ich ihn?
      - Was ist ein Nährstoff-Lockout?
      - Trotz guter Düngung gelber Neuaustrieb bei pH 7,5
      - Welche Nährstoffe werden bei hohem pH blockiert?
      - Kann ich den pH mit Essig oder Zitronensaft senken?
      - Hartes Wasser treibt den pH-Wert in meiner Erde hoch
      - Wie bekomme ich den pH-Wert runter?
      - Was passiert bei zu hohem pH?
      - Warum ist mein pH so hoch?
      - pH senken
      - Der Teststreifen sagt, mein Gießwasser ist viel zu basisch
      - Ich dünge genug, aber es kommt nichts an und das Gerät zeigt 8
      - Kommt pH-Minus vor oder nach dem Dünger ins Wasser?
      - Wie gehe ich sicher mit der Säure zum pH-Senken um?
    metadata:
      topic: ph_too_high
  - id: ph-too-low
    title: "pH-Wert zu niedrig: Rostflecken und stockende Wurzeln"
    content: |
      Ein pH-Wert unter etwa 5,5 bremst bei den meisten Pflanzen die Aufnahme von Calcium, Magnesium und
      Phosphor und kann schädlich viel Mangan freisetzen. Anzeichen für einen zu sauren Wurzelraum sind
      rostige Punkte auf älteren Blättern, Vergilbung zwischen den Adern und kurze, gestauchte Wurzeln.
      Häufige Ursachen sind zu viel pH-Minus, ammoniumreicher Dünger, alter Torf und ungepuffertes Regen- oder
      Osmosewasser. Hebe den pH-Wert einer Nährlösung mit Leitungswasser oder verdünntem pH-Plus in Schritten
      von 0,2 auf 5,8-6,2 an. Trage Handschuhe und Schutzbrille, denn pH-Plus ist ätzend. Ersetze eine stark
      übersäuerte Lösung, statt hin und her zu dosieren. Kalke sauren Gartenboden nach einer Bodenanalyse,
      aber nie Heidelbeeren oder Rhododendren, die pH 4,5-5,5 brauchen.
    questions:
      - Wie hebe ich einen zu niedrigen pH-Wert an?
      - Woran merke ich, dass die Erde zu sauer ist?
      - pH unter 5,5 und rostige Punkte auf alten Blättern
      - Ich habe zu viel pH-Minus erwischt
      - Warum ist mein Substrat übersäuert?
      - kurze gestauchte Wurzeln in saurer Nährlösung
      - Wie bekomme ich den pH-Wert hoch?
      - Was passiert bei zu niedrigem pH?
      - Was tun bei saurem Boden?
      - pH anheben
      - Das Messgerät zeigt nur 4,5 und die Blätter kriegen Rostsprenkel
      - Meine Düngerbrühe ist viel zu sauer geraten
      - Darf ich sauren Boden bei Heidelbeeren kalken?
      - In welchen Schritten dosiere ich pH-Plus?
    metadata:
      topic: ph_too_low
  - id: ph-drift
    title: "Der pH-Wert im Tank steigt oder fällt ständig"
    content: |
      Ein langsamer pH-Anstieg um 0,1-0,2 pro Tag ist im Hydroponik-Tank normal, weil Wurzeln die Lösung bei
      der Nitrataufnahme basischer machen. Lass den pH-Wert zwischen 5,5 und 6,5 driften und korrigiere ihn
      erst auf etwa 5,8, wenn er diesen Bereich verlässt. Ein Sprung um mehr als 0,5 pro Tag deutet auf einen
      zu kleinen Tank, hartes Wasser, Algen oder ungespülten Blähton. Ein fallender pH-Wert entsteht durch
      Ammoniumaufnahme, starke Kaliumaufnahme während der Fruchtbildung oder faulende Wurzeln. Sinkt der
      pH-Wert und ist das Wasser trüb oder riecht schlecht, kontrolliere die Wurzeln, reinige den Tank und
      ersetze die Lösung. Halte den Tank dunkel, belüftet und bei 18-22 °C und miss täglich zur selben
      Uhrzeit.
    questions:
      - Der pH im Tank steigt jeden Tag wieder
      - Warum fällt der pH-Wert meiner Nährlösung ständig?
      - Wie viel pH-Drift ist in der Hydroponik normal?
      - Muss ich den pH täglich nachkorrigieren?
      - pH sinkt und das Wasser riecht schlecht
      - Kann Blähton den pH-Wert springen lassen?
      - Warum bleibt mein pH nicht stabil?
      - Wieso schwankt der pH im Tank?
      - Ist ein steigender pH-Wert normal?
      - pH-Drift
      - Abends stelle ich den Säurewert ein und morgens ist er wieder daneben
      - Die Zahl im Wasserbehälter läuft mir dauernd weg
      - Springt der pH stärker, wenn der Tank zu klein ist?
      - In welchem Bereich darf ich den pH einfach wandern lassen?
    metadata:
      topic: ph_drift
  - id: ec-too-high
    title: "EC-Wert zu hoch oder steigend: Salzstress"
    content: |
      Ein zu hoher EC-Wert (elektrische Leitfähigkeit) bedeutet so viel gelöstes Salz, dass die Wurzeln nur
      schwer Wasser aufnehmen. Salzstress zeigt sich an verbrannten Blattspitzen, kleinen dunklen Blättern und
      Welke trotz feuchtem Substrat. Steigt der EC-Wert im Tank bei sinkendem Pegel, nehmen die Pflanzen mehr
      Wasser als Nährstoffe auf, typischerweise bei Hitze oder trockener Luft. Fülle klares Wasser nach, bis
      der EC-Wert wieder stimmt, und setze die nächste Lösung 0,2-0,3 mS/cm schwächer an. Strebe 0,4-0,8 mS/cm
      für Sämlinge, 0,8-1,6 für Salat und Kräuter und 2,0-3,0 für fruchtende Tomaten an. Wechsle eine
      umlaufende Nährlösung alle 7-14 Tage, weil sich ungenutzte Salze wie Natrium anreichern. Prüfe nach
      jedem Verdünnen auch den pH-Wert.
    questions:
      - Mein EC-Wert ist zu hoch, was tun?
      - Woran erkenne ich Salzstress?
      - Was passiert mit den Wurzeln bei zu hoher Leitfähigkeit?
      - kleine dunkle Blätter und Welke bei hohem EC
      - Die Nährlösung ist zu salzig, wie verdünne ich sie?
      - Ab welchem EC wird es für Salat zu viel?
      - Wie senke ich den EC-Wert?
      - Warum steigt der EC im Tank?
      - Was macht ein zu hoher EC?
      - EC zu hoch
      - Das Wasser wird weniger und die Düngerbrühe immer stärker
      - Mein Leitwert geht durch die Decke und die Spitzen verbrennen
      - Wie oft wechsle ich die Nährlösung, damit sie nicht versalzt?
      - Wie viel schwächer mische ich an, wenn der EC ständig klettert?
    metadata:
      topic: ec_too_high
  - id: ec-too-low
    title: "EC-Wert zu niedrig oder fallend: hungrige Pflanzen"
    content: |
      Bei einem zu niedrigen EC-Wert hungert die Pflanze, wird von unten her blass und bildet dünne Stängel.
      Sinken im Tank sowohl EC-Wert als auch Wasserstand, verbrauchen die Pflanzen Nährstoffe schneller als
      Wasser und vertragen eine stärkere Lösung. Erhöhe den EC-Wert mit Volldünger in Schritten von 0,2 mS/cm
      und warte dazwischen 2-3 Tage. Strebe 0,6-1,2 mS/cm für Zimmerpflanzen, 1,6-2,4 für Paprika und Gurken
      und 1,4-1,8 für blühendes Cannabis an. Miss auch dein Ausgangswasser, denn hartes Leitungswasser mit 0,7
      mS/cm lässt eine schwache Nährlösung ausreichend erscheinen. In organisch gedüngter Erde beweist ein
      niedriger EC-Wert keinen Hunger, weil ein großer Teil der Nährstoffe noch nicht als Salz gelöst ist.
    questions:
      - Mein EC-Wert ist zu niedrig
      - Sie wird blass und dünn, ist die Nährlösung zu schwach?
      - In welchen Schritten erhöhe ich einen niedrigen EC?
      - Bedeutet wenig EC in Bio-Erde, dass sie hungert?
      - Kann hartes Leitungswasser eine zu schwache Düngung verdecken?
      - Symptome bei zu geringer Leitfähigkeit
      - Wie bekomme ich den EC höher?
      - Warum sinkt mein EC-Wert?
      - Ist meine Nährlösung zu dünn?
      - EC zu niedrig
      - Die Pflanzen futtern den Dünger schneller aus dem Tank als das Wasser
      - Der Leitwert ist im Keller und alles sieht verhungert aus
      - Was heißt es, wenn EC und Wasserstand gleichzeitig fallen?
      - Welcher EC ist für Gurken und Paprika zu wenig?
    metadata:
      topic: ec_too_low
  - id: runoff-readings
    title: "EC- oder pH-Wert im Drain weicht von der Nährlösung ab"
    content: |
      Der Drain, also das Ablaufwasser aus dem Topf, zeigt die Lage an den Wurzeln besser als die Nährlösung.
      Gieße, bis 10-20 % ablaufen, fange den Drain in einer sauberen Schale auf und miss sofort EC- und
      pH-Wert. In Kokos oder Steinwolle ist ein Drain-EC bis etwa 0,5 mS/cm über der Nährlösung normal. Liegt
      der Drain-EC mehr als 1,0 mS/cm darüber, reichern sich Salze an, und liegt er darunter, hungern die
      Pflanzen. Spüle versalztes Substrat mit halb konzentrierter Nährlösung bei pH 5,8-6,2, bis der Drain
      höchstens 0,5 mS/cm von deiner üblichen Lösung abweicht. Spüle Kokos nicht mit klarem Wasser, denn das
      stört sein Gleichgewicht von Calcium und Magnesium. In Erde sind Drainwerte ungenau, reagiere dort erst
      auf einen Trend über 3 Wassergaben.
    questions:
      - Der EC im Drain ist viel höher als in der Nährlösung
      - Wie messe ich das Ablaufwasser richtig?
      - Welche Abweichung im Runoff ist bei Kokos normal?
      - Drain-EC niedriger als beim Gießwasser, was heißt das?
      - Womit spüle ich versalztes Kokos?
      - Wie aussagekräftig sind Drainwerte in Erde?
      - Welcher EC im Drain ist normal?
      - Warum weicht der Drain vom Gießwasser ab?
      - Was sagen mir die Drainwerte?
      - Drain messen
      - Was unten rausläuft, ist viel stärker als das, was ich oben reingieße
      - Lohnt es sich, die Brühe aus dem Untersetzer zu testen?
      - Wie viel muss für eine Drainmessung ablaufen?
      - Wann höre ich bei hohem Drain-EC mit dem Spülen auf?
    metadata:
      topic: runoff_analysis
  - id: meter-errors
    title: "Seltsame Messwerte: zuerst das Messgerät prüfen und kalibrieren"
    content: |
      Ein überraschender pH- oder EC-Wert bei gesunden Pflanzen ist oft ein Messfehler, prüfe deshalb vor
      jeder Korrektur das Gerät. Kalibriere ein pH-Messgerät alle 2-4 Wochen mit frischen Pufferlösungen von
      pH 7,0 und pH 4,0. Kontrolliere ein EC-Messgerät monatlich mit einer Kalibrierlösung von 1,413 mS/cm.
      Lagere die pH-Elektrode in Aufbewahrungslösung, nie trocken oder in destilliertem Wasser, und ersetze
      sie, wenn sie träge reagiert oder sich nicht mehr kalibrieren lässt. Rühre die Probe um und warte auf
      eine ruhige Anzeige; in sehr reinem Wasser schwankt der pH-Messwert allerdings immer. Vergleiche
      EC-Werte statt ppm, denn 1,0 mS/cm erscheint je nach Gerät als 500 oder 700 ppm. Billige Bodentester mit
      Metallstab sind zu ungenau, um danach Säure zu dosieren.
    questions:
      - Mein Messgerät zeigt komische Werte, aber die Pflanzen sehen gesund aus
      - Warum schwankt die pH-Anzeige in reinem Wasser?
      - Taugen billige Bodentester mit Metallstab?
      - Zwei Geräte zeigen verschiedene ppm an
      - Kann der seltsame pH-Wert ein Messfehler sein?
      - pH-Meter reagiert träge und misst falsch
      - Misst mein pH-Gerät falsch?
      - Wie kalibriere ich mein pH-Meter?
      - Wie prüfe ich mein EC-Messgerät?
      - pH-Meter kalibrieren
      - Der Messstift zeigt jedes Mal was anderes an
      - Mein Tester spinnt, ist das Ding kaputt?
      - Wie bewahre ich die pH-Elektrode auf?
      - Wann tausche ich die pH-Sonde aus?
    metadata:
      topic: meter_calibration
