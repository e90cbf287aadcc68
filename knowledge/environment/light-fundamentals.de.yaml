---
title: Grundlagen zu Licht und Pflanzenlampen
language: de
category: environment
tags: [licht, PPFD, DLI, lux, LED, pflanzenlampe, lampenabstand, lichtbrand]
expertise_level: [beginner, intermediate, expert]
applicable_phases: []
chunks:
  - id: ppfd-targets
    title: "PPFD: wie viel Licht welche Pflanze braucht"
    content: |
      Die PPFD ist die Menge an fotosynthetisch nutzbarem Licht (PAR, 400-700 nm), die auf den Blättern
      ankommt, gemessen in µmol/m²/s. Schattenverträgliche Zimmerpflanzen brauchen eine PPFD von 20-80,
      Zimmerpflanzen für helles indirektes Licht 80-250. Gib Sämlingen eine PPFD von 100-300, Blattgemüse und
      Kräutern 200-400 und Fruchtgemüse wie Tomaten 400-800. Cannabis braucht im Wachstum eine PPFD von
      400-600 und in der Blüte 600-900. Volle Sommersonne liefert zum Vergleich etwa 2000 µmol/m²/s. Miss auf
      Höhe der obersten Blätter in der Mitte und in den Ecken, denn am Rand sind Lampen viel schwächer.
      Beginne am unteren Ende des Bereichs und steigere das Licht über 1-2 Wochen.
    questions:
      - Was bedeutet PPFD?
      - Wie viel µmol brauchen Sämlinge?
      - Welche Lichtstärke braucht Cannabis in der Blüte?
      - PPFD-Tabelle für Kräuter, Tomaten und Zimmerpflanzen
      - Was ist PAR-Licht?
      - Wie stark muss das Licht sein, das auf den Blättern ankommt?
      - Welcher PPFD-Wert ist richtig?
      - Wie viel Lichtintensität brauchen Pflanzen?
      - Reicht mein PPFD aus?
      - PPFD Richtwerte
      - Was sagt mir die Mikromol-Zahl auf der Lampenpackung?
      - Wie hell muss ich es für Gemüse im Vergleich zu Zimmerpflanzen machen?
      - Wie viel PPFD hat die pralle Sommersonne?
      - Wie schnell darf ich den PPFD steigern?
    metadata:
      topic: ppfd

  - id: daily-light-integral
    title: DLI und wie viele Stunden die Lampe brennen soll
    content: |
      Das Tageslichtintegral (DLI) ist die gesamte Lichtmenge, die eine Pflanze an einem Tag erhält, angegeben
      in mol/m². Berechne das DLI als PPFD mal Lichtstunden mal 0,0036, sodass 300 µmol/m²/s über 16 Stunden
      etwa 17 mol/m² ergeben. Strebe ein DLI von 2-10 für Grünpflanzen, 12-17 für Salat und Kräuter, 20-30 für
      Tomaten und Paprika und 25-40 für Cannabis an. Lass eine Pflanzenlampe per Zeitschaltuhr für
      Zimmerpflanzen 12-14 Stunden und für Gemüse 14-16 Stunden brennen. Längere Beleuchtung gleicht eine
      schwächere Lampe aus, außer bei Kurztagpflanzen, die zum Blühen lange Nächte brauchen. Gönne Pflanzen
      mindestens 6 Stunden Dunkelheit, denn Dauerlicht schädigt die Blätter von Tomaten und manchen anderen
      Arten.
    questions:
      - Wie viele Stunden soll die Pflanzenlampe an sein?
      - Wie berechne ich das DLI?
      - Darf ich das Licht 24 Stunden brennen lassen?
      - Tageslichtintegral für Salat und Tomaten
      - Kann ich eine schwache Lampe durch längere Beleuchtung ausgleichen?
      - Braucht meine Pflanze nachts eine Dunkelpause?
      - Wie lange soll ich täglich beleuchten?
      - Was bedeutet DLI?
      - Wie viele Lichtstunden brauchen Pflanzen?
      - Beleuchtungsdauer
      - Müssen Pflanzen auch mal schlafen oder kann die Lampe anbleiben?
      - Wie stelle ich die Schaltuhr fürs Pflanzenlicht ein?
      - Welches DLI braucht Cannabis?
      - Welches DLI ergeben 300 µmol bei 16 Stunden?
    metadata:
      topic: dli

  - id: choosing-a-grow-lamp
    title: "Eine Pflanzenlampe wählen: Typ, Lichtfarbe und Watt"
    content: |
      Eine weiße Vollspektrum-LED ist für die meisten Zwecke die beste Pflanzenlampe, denn sie liefert das
      meiste Licht pro Watt und zeigt Blattschäden in echten Farben. Achte auf eine Effizienz von mindestens
      2,3 µmol/J und eine veröffentlichte PPFD-Karte und ignoriere Vergleichswattzahlen. Rechne pro
      Quadratmeter mit etwa 100-150 W echter Leistung für Kräuter und Salat und 250-350 W für fruchtende oder
      blühende Kulturen. Eine Farbtemperatur von 3000-5000 K passt für alle Phasen, violettes Licht ist nicht
      nötig. Natriumdampflampen (NDL) funktionieren auch, brauchen aber mehr Strom und werden viel heißer.
      Eine Lampe mit 100 W verbraucht in 16 Stunden 1,6 kWh pro Tag. Wähle spritzwassergeschützte Leuchten und
      sichere den Stromkreis mit einem FI-Schalter ab.
    questions:
      - Welche Pflanzenlampe soll ich kaufen?
      - Wie viel Watt LED pro Quadratmeter?
      - Ist lila Licht besser als weißes?
      - LED oder Natriumdampflampe
      - Wie viel Strom verbraucht eine Growlampe am Tag?
      - Welche Farbtemperatur in Kelvin brauchen Pflanzen?
      - Welches Pflanzenlicht ist das beste?
      - Wie viel Watt braucht meine Growlampe?
      - Woran erkenne ich eine gute Pflanzen-LED?
      - Vollspektrum LED
      - Brauche ich so eine pinke Leuchte, um drinnen was anzubauen?
      - Im Angebot steht entspricht 1000 Watt, kann ich das glauben?
      - Wie viel µmol pro Joule sollte eine Lampe schaffen?
      - Muss eine Pflanzenlampe spritzwassergeschützt sein?
    metadata:
      topic: grow_lights

  - id: lamp-distance
    title: Der richtige Abstand zwischen Lampe und Pflanze
    content: |
      Der richtige Lampenabstand hängt von der Leistung ab, beginne deshalb mit der Tabelle des Herstellers
      und miss nach. Hänge kleine LED-Leisten und Birnen mit 10-30 W etwa 15-30 cm über die Blätter.
      LED-Panels mit 100-300 W gehören etwa 60-75 cm über Sämlinge, 45-60 cm über wachsende und 30-45 cm über
      blühende Pflanzen. Halte mit Natriumdampflampen von 400-600 W wegen der Hitze mindestens 40-60 cm
      Abstand. Bei doppeltem Abstand kommt von einer kleinen Lampe nur noch etwa ein Viertel des Lichts an.
      Senke die Lampe alle paar Tage um 5 cm, wenn sich die Pflanzen strecken, und hänge sie höher, wenn die
      obersten Blätter verblassen. Der Handrückentest erkennt nur Hitze und verrät zu starkes LED-Licht nicht.
    questions:
      - Wie hoch muss die Lampe über den Pflanzen hängen?
      - Abstand LED-Panel zu Sämlingen
      - Wie nah darf eine 600-Watt-NDL ran?
      - Taugt der Handrückentest bei LEDs?
      - Wie viel Licht geht bei doppeltem Abstand verloren?
      - Soll ich die Leuchte tiefer hängen, wenn sie sich streckt?
      - Welchen Abstand braucht die Pflanzenlampe?
      - Hängt meine Lampe zu tief?
      - Wie weit weg soll die LED sein?
      - Lampenabstand
      - Wie viel Platz lasse ich zwischen Birne und Blättern?
      - Darf die Leuchte direkt über den Pflanzen baumeln?
      - Wie hoch hängt ein LED-Panel in der Blüte?
      - Wie nah darf eine kleine LED-Leiste an die Blätter?
    metadata:
      topic: lamp_distance

  - id: light-burn
    title: "Ausgebleichte obere Blätter unter der Lampe: Lichtbrand"
    content: |
      Lichtbrand färbt die Blätter nahe der Lampe gelb oder weiß, während beschattete Blätter direkt darunter
      grün bleiben. Gestresste obere Blätter falten sich oft nach oben, und Blütenspitzen können ganz
      ausbleichen. Stickstoffmangel beginnt dagegen unten, und Eisenmangel trifft junge Blätter, egal ob sie
      im Schatten liegen oder nicht. Hänge die Lampe 15-20 cm höher oder dimme sie um 20-30 %, sobald du das
      Ausbleichen bemerkst. Prüfe, ob die PPFD an den höchsten Trieben im Bereich der Kultur liegt und die
      Blätter unter 30 °C bleiben. Behandle Lichtstress nicht mit zusätzlichem Dünger. Gebleichtes Gewebe
      erholt sich nicht, aber der Neuaustrieb sollte in 7-10 Tagen wieder grün sein.
    questions:
      - Die obersten Blätter unter der LED werden gelb und weiß
      - Woran erkenne ich Lichtbrand?
      - Blütenspitzen bleichen nahe der Lampe aus
      - Ist das Lichtstress oder Nährstoffmangel?
      - Sie bekommt zu viel Kunstlicht, wie stark soll ich dimmen?
      - Erholen sich von der Lampe gebleichte Blätter?
      - Ist meine Lampe zu stark?
      - Was tun bei Lichtbrand?
      - Können Pflanzen zu viel LED-Licht bekommen?
      - Lichtbrand
      - Die höchsten Triebe werden direkt unter der Leuchte schneeweiß
      - Seit der neuen Lampe ist sie oben ganz ausgeblichen
      - Hilft Dünger gegen Lichtstress?
      - Wie schnell wächst sie nach Lichtbrand wieder grün nach?
    metadata:
      topic: light_burn

  - id: measuring-light
    title: Licht mit Luxmeter oder Handy messen
    content: |
      Ein Luxmeter oder eine Handy-App schätzt das Pflanzenlicht brauchbar ab, während sich deine Augen zu gut
      anpassen, um Helligkeit zu beurteilen. Teile den Luxwert bei Tageslicht durch 54 und bei weißen LEDs
      durch etwa 70, um die PPFD in µmol/m²/s zu erhalten. Ein Messwert von 21000 Lux unter weißer LED
      entspricht also einer PPFD von etwa 300. Unter rot-blauen Lampen funktioniert die Umrechnung nicht, dort
      brauchst du ein PAR-Messgerät (Quantensensor). Halte den Sensor waagerecht auf Blatthöhe, ohne ihn zu
      beschatten, und mittle 5 Messpunkte. Miss am Fenster morgens, mittags und nachmittags. Betrachte
      Handywerte als grobe Schätzung, denn Fehler von 30 % und mehr sind möglich.
    questions:
      - Kann ich Licht mit dem Handy messen?
      - Lux in PPFD umrechnen
      - Reicht ein Luxmeter oder brauche ich ein PAR-Messgerät?
      - Wie genau sind Lichtmesser-Apps?
      - Wie messe ich, wie hell es an ihrem Platz ist?
      - Stimmen Luxwerte unter rot-blauen Lampen?
      - Wie messe ich Pflanzenlicht?
      - Wie benutze ich ein Luxmeter?
      - Wie rechne ich Lux in Mikromol um?
      - Licht messen
      - Gibt es eine App, die mir sagt, ob der Platz hell genug ist?
      - Kann ich die Helligkeit einfach mit dem Auge schätzen?
      - Zu welchen Tageszeiten messe ich das Licht am Fenster?
      - Wie halte ich den Sensor beim Lichtmessen?
    metadata:
      topic: light_measurement
