---
title: VPD und Luftfeuchtigkeit
language: de
category: environment
tags: [VPD, luftfeuchtigkeit, trockene luft, kondenswasser, luftbefeuchter, entfeuchter, besprühen]
expertise_level: [beginner, intermediate, expert]
applicable_phases: []
chunks:
  - id: what-vpd-means
    title: Was VPD bedeutet und wie du es berechnest
    content: |
      Das Dampfdruckdefizit (VPD) gibt an, wie stark die Luft den Blättern Wasser entzieht, und fasst
      Temperatur und Luftfeuchte in einer Zahl zusammen. Ein hohes VPD bedeutet trockene Luft, ein niedriges
      VPD schwüle Luft, in der Pflanzen kaum verdunsten. Für das Luft-VPD multiplizierst du den
      Sättigungsdampfdruck mit dem Anteil der Luftfeuchte, der bis zur Sättigung fehlt. Der Sättigungsdruck
      beträgt 2,34 kPa bei 20 °C, 3,17 kPa bei 25 °C und 4,24 kPa bei 30 °C. Luft mit 25 °C und 60 % Feuchte
      hat also ein VPD von etwa 1,27 kPa. Für Blätter, die 2 °C kühler als diese Luft sind, gelten nur etwa
      0,9 kPa. Hänge einen beschatteten Sensor auf Höhe der Triebspitzen und miss die Blatttemperatur mit
      einem Infrarotthermometer.
    questions:
      - Was ist eigentlich VPD?
      - Wie berechne ich das Dampfdruckdefizit?
      - Welches VPD habe ich bei 25 Grad und 60 Prozent?
      - Unterschied zwischen Blatt-VPD und Luft-VPD
      - Wozu muss ich die Blatttemperatur messen?
      - Was sagt mir der kPa-Wert auf dem Sensor?
      - Was bedeutet VPD?
      - Wofür ist der VPD-Wert gut?
      - Wie rechne ich mein VPD aus?
      - Dampfdruckdefizit
      - Alle reden von diesem Wert aus Wärme und Feuchte, was soll das sein?
      - Gibt es eine Zahl dafür, wie durstig die Luft ist?
      - Wie hoch ist der Sättigungsdampfdruck bei 20 Grad?
      - Wo hänge ich den Sensor fürs VPD auf?
    metadata:
      topic: vpd

  - id: vpd-targets-by-phase
    title: Zielwerte für VPD und Luftfeuchte je Phase
    content: |
      Das ideale VPD liegt für Stecklinge und Sämlinge bei 0,4-0,8 kPa, im Wachstum bei 0,8-1,2 kPa und in
      Blüte und Fruchtphase bei 1,0-1,5 kPa. Bei 24 °C Luft- und Blatttemperatur brauchen Sämlinge und
      Stecklinge etwa 75-85 % relative Luftfeuchtigkeit. Strebe bei 24 °C in der Wachstumsphase etwa 60-70 %
      und in der Blüte 50-65 % Luftfeuchte an. Gehe bei dichten, reifenden Blüten auf 40-50 % bei 20-22 °C
      herunter, um Schimmel zu vermeiden. Ändere die Luftfeuchte beim Phasenwechsel um etwa 5 Prozentpunkte
      pro Tag. Regle nicht jeder kurzen Schwankung hinterher, denn günstige Hygrometer weichen oft mehrere
      Punkte ab und für Pflanzen zählt der Mittelwert über Stunden.
    questions:
      - Welches VPD ist in der Blüte ideal?
      - Wie hoch soll die Luftfeuchtigkeit für Stecklinge und Sämlinge sein?
      - Luftfeuchte Zielwerte je Phase
      - Wie viel Prozent Feuchte in der Wachstumsphase?
      - Wie schnell darf ich die Luftfeuchte beim Phasenwechsel ändern?
      - Sind kurze Schwankungen auf dem Hygrometer schlimm?
      - Welcher VPD-Wert ist optimal?
      - Welche Luftfeuchtigkeit brauche ich im Growzelt?
      - Wie feucht soll es in der Blüte sein?
      - VPD Tabelle
      - Wie schwül mögen es Babypflanzen im Vergleich zu großen?
      - Wie viel Prozent soll die Anzeige in meiner Box zeigen?
      - Welche Luftfeuchte brauchen dichte Blüten kurz vor der Reife?
      - Welches VPD passt in der Vegi?
    metadata:
      topic: vpd_targets

  - id: vpd-too-high
    title: "Luft zu trocken: ein hohes VPD senken"
    content: |
      Bei einem VPD über etwa 1,6 kPa verlieren Blätter schneller Wasser, als die Wurzeln nachliefern, sodass
      sich die Spaltöffnungen schließen und das Wachstum stockt. Typisch für zu trockene Luft sind
      hochgerollte Blattränder, dürre Spitzen und nachmittags hängende Blätter trotz feuchter Erde. Lichtbrand
      trifft dagegen nur die Blätter nahe der Lampe. Senke das VPD, indem du die Luft um 2-3 °C kühlst oder
      die Luftfeuchte mit einem Befeuchter um 10 Prozentpunkte anhebst. Drossle die Abluft, wenn die
      Temperatur es erlaubt, und dimme bei Jungpflanzen die Lampe. Gieße bei anhaltend trockener Luft öfter
      und senke den EC der Nährlösung um 0,2 mS/cm. Achte auf Spinnmilben, die warme, trockene Luft lieben.
    questions:
      - Mein VPD ist zu hoch, wie senke ich es?
      - Die Luft im Zelt ist zu trocken
      - Was passiert bei einem VPD über 1,6 kPa?
      - Wie bekomme ich mehr Luftfeuchtigkeit in die Growbox?
      - Hochgerollte Ränder und dürre Spitzen bei niedriger Luftfeuchte
      - Soll ich bei trockener Luft die Abluft drosseln oder den EC senken?
      - Wie bekomme ich das VPD runter?
      - Was macht ein hohes VPD mit Pflanzen?
      - Was tun bei niedriger Luftfeuchte im Zelt?
      - VPD zu hoch
      - In meiner Box herrscht Wüstenklima
      - Die Anzeige im Zelt steht auf 25 Prozent und die Blätter werden kross
      - Sinkt das VPD, wenn ich die Luft kühle?
      - Muss ich bei hohem VPD öfter gießen?
    metadata:
      topic: high_vpd

  - id: vpd-too-low
    title: Luftfeuchtigkeit im Zelt oder Gewächshaus zu hoch
    content: |
      Eine Luftfeuchtigkeit über etwa 85 % oder ein VPD unter 0,4 kPa bremst die Verdunstung und begünstigt
      Grauschimmel. Warnzeichen sind nasse Wände, Tropfen auf den Blättern, nicht abtrocknende Erde und braune
      Ränder an jungen Blättern durch schlechten Calciumtransport. Senke die Luftfeuchte, indem du die Abluft
      Tag und Nacht laufen lässt und aus dem Raum hinausführst. Entferne stehendes Ablaufwasser, gieße früh am
      Tag und stelle die Pflanzen so, dass sie sich kaum berühren. Um 2 °C wärmere Luft senkt die relative
      Feuchte in einem feuchten Zelt um rund 8 Prozentpunkte. Ein Umluftventilator verteilt Feuchtigkeit nur,
      ergänze deshalb bei feuchter Zuluft einen Entfeuchter. Wähle den Entfeuchter ungefähr für die
      Litermenge, die du täglich gießt.
    questions:
      - Wie senke ich die Luftfeuchtigkeit im Growzelt?
      - Im Gewächshaus sind 90 Prozent Feuchte und die Wände sind nass
      - Wie groß muss mein Entfeuchter sein?
      - VPD zu niedrig, was tun?
      - Reicht ein Umluftventilator gegen zu feuchte Luft?
      - Was macht zu schwüle Luft mit meinen Pflanzen?
      - Mein Zelt ist zu feucht, was tun?
      - Schadet hohe Luftfeuchtigkeit meinen Pflanzen?
      - Wie erhöhe ich das VPD?
      - Luftfeuchtigkeit zu hoch
      - In meiner Box ist es wie im Dampfbad
      - Im Glashaus läuft das Wasser innen die Scheiben runter
      - Sinkt die Luftfeuchte, wenn ich das Zelt heize?
      - Soll die Abluft bei hoher Feuchte Tag und Nacht laufen?
    metadata:
      topic: high_humidity

  - id: night-humidity-and-dew
    title: Feuchtespitzen und Kondenswasser in der Nacht
    content: |
      Die relative Luftfeuchte steigt sprunghaft, wenn das Licht ausgeht, denn abkühlende Luft kann weniger
      Wasserdampf halten. Luft mit 26 °C und 60 % Feuchte erreicht bei etwa 18 °C ihren Taupunkt, und jedes so
      kalte Blatt wird nass. Wenige Stunden Blattnässe genügen Grauschimmel und Falschem Mehltau für eine
      Infektion. Begrenze die Nachtabsenkung in einem feuchten Anbauraum auf 3-5 °C und lass Ventilatoren und
      Entfeuchter auch im Dunkeln laufen. Gieße spätestens 2-3 Stunden, bevor das Licht ausgeht. Lüfte ein
      Gewächshaus abends kurz und früh am Morgen noch einmal. Verwende ein Hygrometer, das Höchstwerte
      speichert, weil Kontrollen am Tag die nächtliche Spitze verpassen.
    questions:
      - Die Luftfeuchte schießt hoch, sobald das Licht ausgeht
      - Morgens ist Kondenswasser auf den Blättern
      - Wie vermeide ich, dass nachts der Taupunkt erreicht wird?
      - Muss der Entfeuchter in der Dunkelphase laufen?
      - Wann lüfte ich das Gewächshaus gegen Tau?
      - nächtliche Feuchtespitzen im Zelt
      - Warum steigt nachts die Luftfeuchtigkeit?
      - Was hilft gegen Kondenswasser im Zelt?
      - Wie senke ich die Feuchte in der Nacht?
      - Taupunkt
      - Tagsüber passt alles, aber früh ist die Box klatschnass
      - Sobald die Lampe aus ist, beschlägt alles
      - Wie lange vor Licht aus soll ich zuletzt gießen?
      - Wie stark darf es nachts abkühlen, ohne dass sich Tau bildet?
    metadata:
      topic: condensation

  - id: humidity-for-houseplants
    title: "Trockene Heizungsluft und Zimmerpflanzen: Hilft Besprühen?"
    content: |
      Die meisten Zimmerpflanzen gedeihen bei 40-60 % Luftfeuchtigkeit, doch geheizte Räume fallen im Winter
      oft auf 30 %. Farne, Calathea und andere dünnblättrige Tropenpflanzen bekommen dann braune, trockene
      Ränder, während Sukkulenten das nicht stört. Besprühen hebt die Luftfeuchte nur für wenige Minuten, und
      Wasserschalen mit Kies bringen im offenen Raum sehr wenig. Rücke empfindliche Pflanzen mindestens 1 m
      von der Heizung ab, stelle sie in Gruppen oder in ein helles Bad oder eine Vitrine. Am zuverlässigsten
      hilft ein Luftbefeuchter, den du täglich frisch befüllst und wöchentlich reinigst. Bleibe in Wohnräumen
      unter 60 %, damit die Wände nicht schimmeln. Gleiche trockene Luft nicht durch dauernasse Erde aus.
    questions:
      - Bringt es etwas, Zimmerpflanzen zu besprühen?
      - Was hilft meinen Pflanzen bei trockener Heizungsluft?
      - Welche Luftfeuchtigkeit brauchen Zimmerpflanzen?
      - Nützt eine Wasserschale mit Kies?
      - Brauche ich für Calathea und Farn einen Luftbefeuchter?
      - Luftfeuchte im Wohnzimmer erhöhen, ohne dass die Wände schimmeln
      - Soll ich meine Pflanzen einsprühen?
      - Wie erhöhe ich die Luftfeuchtigkeit für Zimmerpflanzen?
      - Schadet Heizungsluft meinen Pflanzen?
      - trockene Heizungsluft
      - Lohnt sich das tägliche Einnebeln mit der Sprühflasche?
      - Im Winter ist die Bude staubtrocken und mein Dschungel leidet
      - Hilft es gegen trockene Luft, Pflanzen zusammenzustellen?
      - Wie oft reinige ich den Luftbefeuchter für meine Pflanzen?
    metadata:
      topic: low_humidity
