---
title: EC-Wert in der Hydroponik steuern
language: de
category: fertilization
tags: [EC, hydroponik, nährlösung, tank, ppm, DWC, pH]
expertise_level: [intermediate, expert]
applicable_phases: []
chunks:
  - id: what-ec-measures
    title: Was der EC-Wert misst und wie er mit ppm zusammenhängt
    content: |
      Die elektrische Leitfähigkeit (EC) zeigt, wie viel Salz in einer Nährlösung gelöst ist, und damit, wie
      stark die Düngung ist. Der EC-Wert verrät nicht, welche Nährstoffe enthalten sind, und unterschätzt
      organische Dünger. Ein EC von 1,0 mS/cm entspricht 1000 µS/cm, was ein TDS-Messgerät je nach Skala als
      500 oder 700 ppm anzeigt. Notiere Messwerte in mS/cm, damit du die ppm-Skalen nicht verwechselst. Miss
      zuerst dein Ausgangswasser, denn Leitungswasser mit 0,4 mS/cm und Dünger mit 1,0 ergeben zusammen
      1,4 mS/cm. Prüfe, ob ein Düngeschema den gesamten EC oder nur den Düngeranteil meint. Rühre die Lösung
      immer um und warte, bis die Anzeige stillsteht, bevor du den Wert aufschreibst.
    questions:
      - Was sagt der EC-Wert aus?
      - EC in ppm umrechnen
      - Was ist der Unterschied zwischen mS/cm, µS/cm und TDS?
      - Zählt mein Leitungswasser beim EC mit?
      - Zeigt die Leitfähigkeit, welche Nährstoffe im Wasser sind?
      - Erfasst ein EC-Messgerät auch organischen Dünger?
      - Was ist der EC-Wert?
      - Was misst ein EC-Gerät?
      - Ist ppm dasselbe wie EC?
      - EC-Wert Bedeutung
      - Was ist das für eine Zahl, mit der man die Düngerstärke angibt?
      - Mein Messstift zeigt 700, in der Tabelle steht aber 1,0
      - Meint das Düngeschema den Gesamt-EC oder nur den Dünger?
      - Warum gibt es eine 500er und eine 700er ppm-Skala?
    metadata:
      topic: ec_basics

  - id: ec-targets-by-crop
    title: EC-Zielwerte nach Kultur und Phase
    content: |
      Der richtige EC-Wert hängt von Kultur und Alter ab und beginnt bei 0,4-0,8 mS/cm für Sämlinge. Gib Salat
      und Kräutern einen EC von 0,8-1,6 mS/cm, Erdbeeren 1,0-1,6 und Paprika und Gurken 1,6-2,4. Tomaten
      brauchen im Wachstum einen EC von 1,8-2,4 mS/cm und während Blüte und Fruchtbildung 2,0-3,0. Dünge
      Cannabis im Wachstum mit einem EC von 1,0-1,6 mS/cm, in der Blüte mit 1,4-1,8 und zur Reife mit 0,8-1,2.
      Beginne am unteren Ende und erhöhe den EC alle paar Tage in Schritten von 0,2 mS/cm. Bleibe bei heißer,
      trockener Luft niedrig, weil Pflanzen dann viel mehr Wasser als Nährstoffe aufnehmen. Halte dich an das
      Etikett des Düngers, wo es von diesen Werten abweicht.
    questions:
      - Welcher EC-Wert ist für Salat in Hydroponik richtig?
      - EC-Tabelle nach Pflanze und Phase
      - Wie hoch soll der EC bei Cannabis in Wachstum und Blüte sein?
      - Wie stark darf die Nährlösung für Sämlinge sein?
      - Welchen Leitwert brauchen Tomaten, Gurken und Erdbeeren?
      - Mit welchem EC fange ich an und wie steigere ich?
      - Welchen EC brauchen meine Pflanzen?
      - Welcher EC ist in Hydroponik ideal?
      - Welcher EC passt zu welcher Phase?
      - EC Richtwerte
      - Welche Zahl soll mein Düngermessgerät anzeigen?
      - Wie kräftig muss das Wasser für Gemüse ohne Erde sein?
      - Soll ich den EC bei heißer, trockener Luft niedriger halten?
      - Welchen EC mögen Paprika und Kräuter?
    metadata:
      topic: ec_targets

  - id: ec-rising
    title: Der EC-Wert im Tank steigt
    content: |
      Steigt der EC bei sinkendem Wasserstand, nehmen die Pflanzen mehr Wasser als Nährstoffe auf, die Lösung
      ist also zu stark oder die Luft zu heiß und trocken. Zu viel Salz zeigt sich an verbrannten
      Blattspitzen, sehr dunklem Laub und Welke trotz nasser Wurzeln. Fülle klares Wasser nach, bis der EC
      wieder stimmt, und prüfe danach den pH-Wert. Ersetzt du 25 % einer Lösung mit 2,4 mS/cm durch
      Osmosewasser, sinkt sie auf 1,8 mS/cm. Mische den nächsten Ansatz 0,2-0,3 mS/cm schwächer, wenn der EC
      jeden Tag klettert. Wechsle den ganzen Tank, wenn die Blätter schon verbrannt sind. Gleiche
      Verdunstungsverluste nie mit Nährlösung in voller Stärke aus.
    questions:
      - Der EC im Tank steigt jeden Tag
      - Wasserstand sinkt, aber der Leitwert geht hoch
      - Soll ich mit klarem Wasser oder Nährlösung nachfüllen?
      - Wie viel Osmosewasser brauche ich, um den EC im Tank zu senken?
      - Warum wird die Lösung bei Hitze immer konzentrierter?
      - Sie trinkt viel Wasser und lässt den Dünger übrig
      - Warum steigt mein EC?
      - Wie senke ich den EC im Tank?
      - Der EC der Nährlösung ist zu hoch
      - EC steigt
      - Das Wasser in meinem Hydro-Eimer wird von allein immer salziger
      - Mein Messgerät zeigt jeden Morgen mehr an, obwohl ich nichts reinkippe
      - Wie viel schwächer mische ich an, wenn der EC täglich klettert?
      - Wann muss ich bei hohem EC den ganzen Tank wechseln?
    metadata:
      topic: high_ec

  - id: ec-falling
    title: Der EC-Wert sinkt oder die Pflanzen trinken nicht
    content: |
      Sinkt der EC zusammen mit dem Wasserstand, sind die Pflanzen hungrig und nehmen Nährstoffe schneller auf
      als Wasser. Unterversorgte Pflanzen werden von den unteren Blättern her gleichmäßig blass und bilden
      dünne Stängel. Erhöhe den EC mit dem Volldünger um 0,2 mS/cm, halte dabei das Verhältnis der Komponenten
      A und B ein und beobachte 2-3 Tage. Ein gleichbleibender EC bei sinkendem Pegel zeigt, dass die Stärke
      passt. Bewegen sich bei großen Pflanzen 3 Tage lang weder Pegel noch EC, prüfe Pumpe, Belüftung und
      Wurzeln, statt nachzudüngen. Kontrolliere vor jeder Erhöhung, ob der pH bei 5,5-6,5 liegt, denn ein
      falscher pH-Wert täuscht selbst in starker Lösung Hunger vor.
    questions:
      - Der EC im Tank sinkt zusammen mit dem Wasserstand
      - Meine Hydro-Pflanzen trinken nicht mehr
      - Pegel und EC bewegen sich seit Tagen nicht
      - Was bedeutet gleichbleibender EC bei sinkendem Pegel?
      - Soll ich nachdüngen, wenn der Leitwert täglich fällt?
      - Sie zieht die Nährstoffe schneller aus dem Tank als das Wasser
      - Warum sinkt mein EC?
      - Wie erhöhe ich den EC im Tank?
      - Der EC der Nährlösung ist zu niedrig
      - EC fällt
      - Der Dünger im Hydro-Eimer ist ruckzuck weggefressen
      - Mein Messgerät zeigt jeden Tag weniger und die Pflanzen werden blass
      - Um wie viel hebe ich einen fallenden EC an?
      - Soll ich den pH prüfen, bevor ich die Lösung stärker mache?
    metadata:
      topic: low_ec

  - id: changing-the-reservoir
    title: Wie oft du die Nährlösung wechselst
    content: |
      Wechsle eine umlaufende Nährlösung alle 7-14 Tage, denn ungenutzte Salze wie Natrium reichern sich an,
      auch wenn der EC stimmt. Erneuere den Tank früher, sobald du insgesamt eine ganze Füllung nachgegossen
      hast oder das Wasser trüb oder schleimig wird oder stinkt. Prüfe täglich Pegel, EC und pH und halte die
      Lösung bei pH 5,5-6,5 und 18-22 °C. Rechne mit mindestens 2-4 Litern pro Salat und 15-20 Litern pro
      großer Fruchtpflanze, weil kleine Tanks schnell schwanken. Halte den Tank gegen Algen lichtdicht und
      lass in Tiefwasserkultur (DWC) die Luftpumpe ständig laufen. Ziehe die Pumpenstecker, bevor du in den
      Tank greifst. Gib alte Lösung verdünnt an Gartenpflanzen und schütte sie nie in Teiche oder Gullys.
    questions:
      - Wie oft muss ich die Nährlösung wechseln?
      - Reicht Nachfüllen oder muss der Tank ganz geleert werden?
      - Wohin mit alter Nährlösung?
      - Wie viele Liter Tank brauche ich pro Pflanze?
      - Wie verhindere ich Algen im Reservoir?
      - Muss die Luftpumpe bei DWC immer laufen?
      - Wann wechsle ich das Wasser im Tank?
      - Wie oft tausche ich Hydroponik-Wasser aus?
      - Wie pflege ich meinen Nährstofftank?
      - Nährlösung wechseln
      - Muss ich den Eimer, in dem die Wurzeln hängen, irgendwann auskippen?
      - Darf die alte Düngerbrühe in den Gully oder Teich?
      - Warum die Nährlösung wechseln, wenn der EC noch stimmt?
      - Wie warm soll das Wasser im Tank sein?
    metadata:
      topic: reservoir_management

  - id: calibrating-meters
    title: EC- und pH-Messgeräte kalibrieren und aufbewahren
    content: |
      Prüfe bei jedem überraschenden Wert zuerst das Messgerät, denn eine verstellte Sonde führt direkt zu
      falschen Dosierungen. Kalibriere ein EC-Messgerät monatlich in einer zimmerwarmen Eichlösung mit
      1,413 mS/cm. Kalibriere ein pH-Messgerät alle 2-4 Wochen mit frischen Pufferlösungen von pH 7,0 und pH
      4,0. Gieße dazu etwas Lösung in einen sauberen Becher und schütte sie nach Gebrauch weg. Spüle beide
      Sonden nach jeder Messung ab und reibe nicht an der Glaskugel. Bewahre die pH-Elektrode feucht in
      Kaliumchloridlösung auf, niemals trocken oder in destilliertem Wasser. Ersetze eine pH-Elektrode, die
      träge reagiert oder sich nicht mehr kalibrieren lässt, meist nach 1-2 Jahren. Wähle ein EC-Messgerät mit
      automatischer Temperaturkompensation.
    questions:
      - Wie kalibriere ich mein pH-Messgerät?
      - Wie bewahre ich die pH-Elektrode auf?
      - Wie oft muss ein EC-Meter geeicht werden?
      - Wie lange hält eine pH-Sonde?
      - Darf ich die Pufferlösung wiederverwenden?
      - Messsonde nach Gebrauch richtig reinigen
      - Wie kalibriere ich ein EC-Messgerät?
      - Misst mein pH-Meter noch richtig?
      - Wie oft muss ich das pH-Meter kalibrieren?
      - Messgerät kalibrieren
      - Mein Messstift spinnt und zeigt wirre Zahlen
      - Muss die Glasspitze von meinem Tester immer nass bleiben?
      - Welche Pufferlösungen brauche ich zum Kalibrieren?
      - Braucht ein EC-Gerät eine Temperaturkompensation?
    metadata:
      topic: meter_calibration
