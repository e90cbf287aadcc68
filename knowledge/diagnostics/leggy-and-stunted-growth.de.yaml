---
title: "Vergeilter, schwacher und stockender Wuchs"
language: de
category: diagnostics
tags: [vergeilt, Geilwuchs, lange Triebe, Kümmerwuchs, kleine Blätter, wächst nicht]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: leggy-houseplants
    title: "Lange, dünne, kahle Triebe: Die Pflanze braucht mehr Licht"
    content: |
      Lange, dünne Triebe mit großen Abständen zwischen kleinen, blassen Blättern bedeuten Lichtmangel; man
      nennt das Vergeilen oder Geilwuchs. Stelle die Pflanze höchstens 1 m von einem hellen Fenster entfernt
      auf und gewöhne sie über 10-14 Tage an direkte Sonne. Beleuchte die meisten Grünpflanzen bei schwachem
      Tageslicht täglich 10-12 Stunden mit einer PPFD von 80-250 µmol/m²/s. Vergeilte Triebe werden nie wieder
      kurz, kürze verzweigende Pflanzen deshalb im Frühjahr knapp über einem Blattknoten um bis zu ein
      Drittel. Bewurzle die Abschnitte von Efeutute oder Tradeskantie und setze sie für einen buschigeren Topf
      dazu. Kappe nie eine Palme, denn sie treibt aus dem Stamm nicht neu aus. Mehr Dünger ersetzt kein Licht
      und macht Geiltriebe nur noch weicher.
    questions:
      - Meine Pflanze hat lange, dünne, kahle Triebe
      - Was bedeutet Vergeilen?
      - Wie bekomme ich meine Efeutute wieder buschig?
      - Soll ich Geiltriebe zurückschneiden?
      - große Abstände zwischen den Blättern, spargeliger Wuchs
      - Darf ich eine zu lang gewordene Palme kappen?
      - Warum wird meine Pflanze so lang und dünn?
      - Was tun bei vergeilten Zimmerpflanzen?
      - Wie wird sie wieder dichter?
      - Geiltriebe
      - Meine Hängepflanze besteht fast nur noch aus nackten Schnüren
      - Sie ist total staksig geworden und soll wieder voll aussehen
      - Kann ich abgeschnittene lange Triebe zurück in den Topf stecken?
      - Wann und wie weit kürze ich vergeilte Triebe ein?
    metadata:
      topic: etiolation
  - id: leggy-seedlings
    title: "Sämlinge werden lang und dünn und kippen um"
    content: |
      Sämlinge werden lang und dünn, wenn sie für das vorhandene Licht zu warm stehen, typischerweise auf der
      Fensterbank über der Heizung. Nimm die Haube gleich nach dem Keimen ab und kultiviere bei 16-20 °C weiter,
      Paprika und Gurken bei 20-22 °C. Gib Keimlingen täglich 14-16 Stunden Licht mit einer PPFD von 100-300
      µmol/m²/s. Säe Tomaten ohne Lampe erst ab Mitte März und nutze dein hellstes Fenster. Vereinzle dicht
      stehende Sämlinge und kräftige die Stängel mit einem sanften Ventilator. Setze vergeilte Tomaten bis zu
      den Keimblättern tiefer, denn sie wurzeln am Stängel, aber säe stark vergeilten Salat und Radieschen neu.
      Kippt ein Sämling mit brauner, eingeschnürter Basis um, hat er die Umfallkrankheit und keinen Lichtmangel.
    questions:
      - Meine Sämlinge werden lang und dünn
      - Kann ich vergeilte Tomaten tiefer einpflanzen?
      - Keimlinge schießen auf der Fensterbank in die Höhe
      - Wie bekomme ich bei der Anzucht kräftige, kurze Stängel?
      - Spargelige Salatkeimlinge retten oder neu säen?
      - Wie warm und hell müssen sie nach dem Keimen stehen?
      - Warum vergeilen meine Sämlinge?
      - Was tun bei zu langen Keimlingen?
      - Wie rette ich spargelige Jungpflanzen?
      - Sämlinge vergeilt
      - Meine Aussaat sieht aus wie Bindfäden und kann sich nicht halten
      - Die Pflänzchen sind nur Stiel mit zwei Blättchen obendrauf
      - Wann nehme ich die Haube ab, damit Keimlinge nicht schießen?
      - Macht ein Ventilator dünne Sämlinge stabiler?
    metadata:
      topic: leggy_seedlings
  - id: stretched-succulents
    title: "Sukkulenten und Kakteen schießen in die Länge"
    content: |
      Eine Sukkulente, deren Rosette sich zu einem langen Stiel streckt, oder ein Kaktus mit dünner, blasser
      Spitze sucht nach Licht. Die meisten sonnenliebenden Sukkulenten brauchen täglich 4-6 Stunden direkte
      Sonne oder 12-14 Stunden eine Pflanzenlampe. Gewöhne die Pflanze über 10-14 Tage an ein Südfenster, damit
      sie nicht verbrennt. Vergeilter Wuchs bleibt, schneide eine Echeverie deshalb im Frühjahr mit 3-5 cm Stiel
      ab, lass sie 3-7 Tage antrocknen und bewurzle sie in mineralischem Substrat. Behalte den alten Stumpf,
      denn er treibt oft neue Rosetten. Beuge dem Vergeilen im Winter vor, indem du die Pflanzen fast trocken
      hältst, Wüstenkakteen bei 5-12 °C und Echeverien bei 8-15 °C. Ein seitlicher Stiel mit Knospen ist ein
      Blütentrieb und kein Zeichen für Lichtmangel.
    questions:
      - Meine Echeverie wächst in die Höhe statt als Rosette
      - Kaktus bekommt eine dünne blasse Spitze
      - Wie köpfe und bewurzle ich eine vergeilte Sukkulente?
      - Wie verhindere ich, dass Kakteen im Winter in die Länge schießen?
      - "Sukkulente mit langem Stiel: Blütentrieb oder Lichtmangel?"
      - Wird die gestreckte Rosette wieder kompakt?
      - Warum wird meine Sukkulente so lang?
      - Was tun bei vergeiltem Kaktus?
      - Wie bleiben Sukkulenten kompakt?
      - Sukkulente vergeilt
      - Aus meiner flachen Fettpflanze ist ein Türmchen geworden
      - Mein Kugelkaktus kriegt oben eine helle Zipfelmütze
      - Treibt der Stumpf einer geköpften Echeverie wieder aus?
      - Wie viele Sonnenstunden brauchen Sukkulenten, damit sie sich nicht strecken?
    metadata:
      topic: succulent_etiolation
  - id: houseplant-not-growing
    title: "Eine Zimmerpflanze wächst überhaupt nicht"
    content: |
      Eine gesund aussehende Zimmerpflanze ohne neue Blätter ruht meist oder bekommt zu wenig Licht. Eine
      Pause von November bis Februar ist normal, ebenso ein Stillstand von 4-6 Wochen nach dem Umtopfen.
      Glücksfeder, Bogenhanf und viele Kakteen wachsen selbst bei guter Pflege nur in 1-2 Schüben im Jahr. Tut
      sich bis zum Frühsommer nichts, rücke die Pflanze näher ans Fenster und halte sie bei 18-27 °C. Hebe die
      Pflanze als Nächstes aus dem Topf und suche nach eng kreisenden Wurzeln, Fäulnis oder der weißen Wolle
      von Wurzelläusen. Dünge von Frühjahr bis Frühherbst alle 2-4 Wochen, wenn die Erde älter als 2 Monate
      ist. Gib jeder Änderung 4-6 Wochen Zeit und versuche nie, Wachstum mit einer höheren Dosis zu erzwingen.
    questions:
      - Meine Pflanze wächst einfach nicht
      - Seit Monaten kein neues Blatt, sie sieht aber gesund aus
      - Glücksfeder tut gar nichts, ist das normal?
      - Wachstumsstillstand bei Zimmerpflanzen
      - Kann ich mit mehr Dünger das Wachstum erzwingen?
      - Warum treibt mein Bogenhanf nicht aus?
      - Warum wächst meine Zimmerpflanze nicht?
      - Wieso kommen keine neuen Blätter?
      - Wie rege ich das Wachstum an?
      - kein Wachstum
      - Sie steht nur rum, als wäre sie aus Plastik
      - Sie sieht noch genauso aus wie beim Kauf vor einem Jahr
      - Wie lange macht eine Pflanze nach dem Umtopfen Wachstumspause?
      - Ist es normal, dass von November bis Februar nichts wächst?
    metadata:
      topic: stunted_growth
  - id: stalled-vegetables
    title: "Junge Gemüsepflanzen bleiben klein und kümmern"
    content: |
      Junges Gemüse stockt meist wegen kalter oder nasser Erde, ausgezehrter Anzuchterde oder beengter
      Wurzeln. Anzuchterde enthält kaum Nährstoffe, topfe deshalb um oder dünge mit einem EC-Wert von 0,4-0,8
      mS/cm, sobald die ersten echten Blätter entfaltet sind. Pflanze Tomaten erst aus, wenn die Nächte über
      10 °C bleiben, und Gurken und Paprika, wenn der Boden 15 °C erreicht hat. Decke unterkühlte Pflanzen mit
      Vlies ab und gib ihnen 2 Wochen warmes Wetter, um wieder loszuwachsen. Lockere verdichteten Boden und
      halte 20-30 cm um jede Pflanze unkrautfrei. Eingearbeitete frische Holzhäcksel binden Stickstoff und
      lassen Pflanzen klein und gelb bleiben. Bleibt eine Pflanze weit hinter ihren Nachbarn zurück, grabe sie
      aus und prüfe die Wurzeln auf Larven oder Verdickungen.
    questions:
      - Meine Gemüsepflanzen bleiben winzig
      - Jungpflanzen wachsen in der Anzuchterde nicht weiter
      - Gurken und Paprika stehen seit dem Auspflanzen still
      - Gemüse kümmert im kalten Boden
      - Seit ich Holzhäcksel eingearbeitet habe, bleibt alles klein und gelb
      - Eine Pflanze im Beet bleibt weit hinter den anderen zurück
      - Warum wächst mein Gemüse nicht?
      - Wieso bleiben meine Setzlinge so klein?
      - Was tun bei kümmernden Jungpflanzen?
      - Kümmerwuchs Gemüse
      - Im Beet tut sich seit Wochen nichts, alles ist mickrig
      - Meine Tomatenpflänzchen kommen einfach nicht in die Gänge
      - Ab wann brauchen stockende Sämlinge Dünger?
      - Kann verdichteter Boden oder Unkraut junges Gemüse ausbremsen?
    metadata:
      topic: stunted_seedlings
  - id: small-leaves-and-lost-pattern
    title: "Kleine neue Blätter, keine Schlitze, verblassende Zeichnung oder schiefer Wuchs"
    content: |
      Sind neue Blätter kleiner, schlichter oder grüner als die alten, braucht die Pflanze meist mehr Licht.
      Eine Monstera bildet Schlitze und Löcher erst mit zunehmendem Alter, oft nach 2-3 Jahren, und nur an
      einem hellen Platz. Stelle die Pflanze höchstens 1 m von einem Ost- oder Westfenster entfernt auf und
      binde Kletterpflanzen für größere Blätter an einen Stab. Schneide rein grüne Triebe panaschierter
      Pflanzen bis zum letzten gemusterten Blatt zurück, weil sie den Rest überwachsen. Drehe eine schief
      wachsende Pflanze alle 1-2 Wochen um ein Viertel, sofern sie keine Knospen trägt. Werden die Blätter
      trotz gutem Licht kleiner, prüfe, ob der Topf zu eng ist, und dünge im Sommer alle 2-4 Wochen.
      Vorhandene Blätter bekommen keine Schlitze mehr, achte also auf die nächsten 2-3 Blätter.
    questions:
      - Warum bekommt meine Monstera keine Löcher?
      - Die neuen Blätter werden immer kleiner
      - Meine bunte Pflanze wird wieder ganz grün
      - Panaschierung verschwindet, soll ich grüne Triebe abschneiden?
      - Sie wächst schief, wie oft soll ich sie drehen?
      - Wie bekommt meine Kletterpflanze größere Blätter?
      - Warum bleiben neue Blätter so klein?
      - Wieso verliert meine Pflanze ihr Muster?
      - Wann bekommt die Monstera Schlitze?
      - Panaschierung vergrünt
      - Die schönen weißen Streifen sind bei den neuen Blättern weg
      - Meine Pflanze hängt ganz zu einer Seite rüber
      - Kriegen alte Monsterablätter nachträglich noch Löcher?
      - Werden die Blätter an einem Rankstab größer?
    metadata:
      topic: small_leaves
