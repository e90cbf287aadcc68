---
title: Kompost und Gartenboden
language: de
category: outdoor
tags: [kompost, boden, lehm, sand, kalk, mulch, hochbeet]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: starting-compost
    title: "Kompost anlegen: was hinein darf und was nicht"
    content: |
      Guter Kompost entsteht, wenn du feuchtes Grünes und trockenes Braunes zu etwa gleichen Raumteilen
      mischst. Grün sind Gemüseschalen, Rasenschnitt und Kaffeesatz, braun sind Laub, Stroh, gehäckselte
      Zweige und unbedruckte Pappe. Setze einen Haufen von etwa 1 m³ im Halbschatten auf offenem Boden auf und
      beginne mit 15 cm Reisig. Zerkleinere das Material auf unter 5 cm und halte den Komposthaufen so feucht
      wie einen ausgedrückten Schwamm. Lass Fleisch, Gekochtes, Katzenstreu, Hundekot, Kohlenasche und
      angeblich kompostierbare Plastikbeutel weg. Gib samentragendes Unkraut, Queckenwurzeln und Pflanzen mit
      Kohlhernie oder Welkekrankheiten in die Mülltonne, denn ein Gartenkompost bleibt selten wärmer als 55
      °C.
    questions:
      - Was darf auf den Kompost und was nicht?
      - Wie lege ich einen Komposthaufen an?
      - Wo ist der beste Platz für den Komposter?
      - Verhältnis Grünes zu Braunem beim Kompostieren
      - Dürfen Katzenstreu, Essensreste oder Biobeutel in den Kompost?
      - Kann ich kranke Pflanzen und Unkraut mit Samen kompostieren?
      - Wie kompostiere ich richtig?
      - Was gehört nicht in den Komposter?
      - Wie setze ich Kompost auf?
      - Kompost anlegen
      - Ich will aus Schalen und Gartenabfall selber Erde machen
      - Kann ich Fleisch und Gekochtes hinten auf den Haufen werfen?
      - Wie feucht muss ein Komposthaufen sein?
      - Wie klein muss ich das Material für den Kompost schneiden?
    metadata:
      topic: composting
  - id: compost-problems
    title: Kompost stinkt, lockt Ratten an oder verrottet nicht
    content: |
      Ein stinkender Kompost ist zu nass und bekommt zu wenig Luft, und ein Haufen, der nicht verrottet, ist
      meist zu trocken oder zu holzig. Ist der Kompost schmierig und riecht nach faulen Eiern oder Ammoniak,
      setze ihn um und mische ein Drittel Häcksel oder Pappe unter. Ist der Haufen innen trocken, gib 10-20
      Liter Wasser und etwas Rasenschnitt dazu. Halte Grasschichten dünner als 5 cm und bedecke Küchenabfälle,
      damit keine Fliegen kommen. Stelle gegen Ratten einen geschlossenen Komposter auf Drahtgitter mit
      höchstens 10 mm Maschenweite und lass alles Gekochte weg. Weiße Pilzfäden, Asseln und Würmer sind
      normale Helfer. Trage beim Umsetzen von schimmeligem Material eine Staubmaske.
    questions:
      - Mein Kompost stinkt nach faulen Eiern
      - Ratten im Komposter, was hilft?
      - Warum verrottet mein Haufen nicht?
      - viele kleine Fliegen über dem Kompost
      - Sind weiße Pilzfäden und Asseln im Kompost schlimm?
      - Der Kompost ist nass und schmierig vom Rasenschnitt
      - Warum stinkt mein Kompost?
      - Wie halte ich Ratten vom Kompost fern?
      - Wieso wird mein Kompost nichts?
      - Kompost stinkt
      - Der Abfallhaufen im Garten müffelt und ist nur noch Pampe
      - Nach einem Jahr liegen im Komposter immer noch Zweige und Laub wie vorher
      - Wie dick darf Rasenschnitt auf dem Kompost liegen?
      - Brauche ich beim Umsetzen von schimmligem Kompost eine Maske?
    metadata:
      topic: compost_problems
  - id: using-compost
    title: Wann Kompost reif ist und wie viel du ausbringst
    content: |
      Kompost ist nach etwa 9-12 Monaten reif, wenn er dunkel und krümelig ist und nach Waldboden riecht. Säe
      als Reifetest Kresse auf eine feuchte Probe: Wächst sie binnen 7 Tagen gleichmäßig grün, vertragen auch
      Jungpflanzen den Kompost. Verteile im Frühjahr 3-5 Liter pro m² für Starkzehrer wie Kohl und Kürbis und
      1-2 Liter für Möhren, Salat und Stauden. Eine Gabe von 3 Litern pro m² ist nur 3 mm dick, und jedes Jahr
      viel mehr überlädt den Boden mit Phosphat. Harke den Kompost in die oberen 5 cm ein. Säe nicht in reinen
      Kompost, der zu salzreich ist, und halte ihn von Heidelbeeren und Rhododendren fern.
    questions:
      - Woran erkenne ich, dass der Kompost fertig ist?
      - Wie viel Kompost kommt auf einen Quadratmeter?
      - Wie geht der Kressetest?
      - Kann ich direkt in reinen Kompost säen?
      - Kompost im Frühjahr ausbringen und einarbeiten
      - Kann man dem Beet zu viel Kompost geben?
      - Wann ist Kompost reif?
      - Wie verwende ich meinen Kompost?
      - Wie lange braucht Kompost?
      - Kompost Reife
      - Das Zeug im Komposter sieht aus wie dunkle Erde, kann es aufs Beet?
      - Mein Haufen riecht jetzt nach Wald, ist er so weit?
      - Wie dick ist eine Schicht von drei Litern Kompost pro Quadratmeter?
      - Warum ist purer Kompost zu scharf für Samen?
    metadata:
      topic: compost_use
  - id: clay-and-sand
    title: Schweren Lehmboden und Sandboden verbessern
    content: |
      Regelmäßig eingearbeitetes organisches Material verbessert schweren Ton- und Lehmboden ebenso wie leichten
      Sand, auch wenn das 2-3 Jahre dauert. Rolle feuchte Erde zwischen den Händen: Sand zerfällt, Lehm bildet
      eine rissige Wurst und Ton eine glatte, klebrige. Lockere harten Boden mit der Grabegabel 30 cm tief, ohne
      ihn zu wenden, und betritt ihn nie nass. Ein wenig Sand macht Ton nicht leichter, nimm stattdessen
      Laubkompost und tief wurzelnde Gründüngung. Gib auf Sandboden jährlich 3 Liter Kompost pro m², halte die
      Oberfläche gemulcht und teile Dünger in kleine Gaben. Steht Wasser in einem Probeloch nach 24 Stunden
      noch, gärtnere auf Beeten, die um 20-30 cm erhöht sind.
    questions:
      - Wie bekomme ich schweren Lehmboden locker?
      - Mein Sandboden hält kein Wasser, wie verbessere ich ihn?
      - Wie finde ich heraus, welche Bodenart ich habe?
      - Hilft es, Sand unter den Tonboden zu mischen?
      - Gartenerde ist steinhart und bei Nässe klebrig
      - Im Probeloch steht nach einem Tag noch Wasser
      - Wie verbessere ich meinen Gartenboden?
      - Was hilft bei sandigem Boden?
      - Wie lockere ich verdichteten Lehm auf?
      - Lehmboden verbessern
      - Die Erde bei mir im Garten ist wie Beton
      - Mein Beet ist die reinste Sandkiste, alles versickert sofort
      - Wie viele Jahre dauert es, bis der Boden besser wird?
      - Darf ich nassen Tonboden betreten?
    metadata:
      topic: soil_improvement
  - id: soil-test-and-lime
    title: Gartenboden testen und richtig kalken
    content: |
      Kalke Gartenboden nur, wenn ein Test ihn als zu sauer ausweist, denn die meisten Kulturen wollen einen
      pH-Wert von 6,0-7,0. Mische 10-15 kleine Proben aus den oberen 20 cm des Beets und prüfe sie mit einem
      Testset oder schicke sie ins Labor. Wiederhole die Bodenanalyse auf pH, Phosphat, Kalium und Magnesium
      alle 3-5 Jahre. Streue unter pH 6,0 (bei Sandboden unter 5,5) im Herbst 100-200 g kohlensauren Kalk pro
      m², auf Sand die kleinere Menge, und miss nach einem Jahr nach. Bringe Kalk nicht zusammen mit Mist aus
      und meide ätzenden Branntkalk. Kalke nie Heidelbeeren oder Rhododendren, die pH 4,5-5,5 brauchen. Lass
      Boden auf früheren Industrieflächen auf Schwermetalle prüfen, bevor du Essbares anbaust.
    questions:
      - Muss ich meinen Gartenboden kalken?
      - Wie nehme ich eine Bodenprobe?
      - Der Boden im Beet ist zu sauer, wie viel Kalk brauche ich?
      - Wie oft ist eine Bodenanalyse sinnvoll?
      - Darf ich Kalk und Mist gleichzeitig ausbringen?
      - Gartenerde auf Schwermetalle testen lassen
      - Wie teste ich meinen Gartenboden?
      - Wie kalke ich ein Beet richtig?
      - Welchen pH-Wert soll Gartenerde haben?
      - Bodenanalyse Kalk
      - Wie finde ich raus, was in meiner Gartenerde drinsteckt?
      - Hier stand früher eine Fabrik, kann ich da Gemüse anbauen?
      - Darf ich Branntkalk fürs Beet nehmen?
      - Welche Pflanzen darf ich nie kalken?
    metadata:
      topic: soil_ph
  - id: mulching
    title: Mulchen mit Rasenschnitt, Stroh, Laub und Rinde
    content: |
      Mulch ist eine lockere Bodendecke, die Feuchtigkeit hält, Unkraut unterdrückt und Regenwürmer ernährt.
      Mulche Gemüsebeete ab Ende Mai, wenn der Boden warm, gejätet und feucht ist. Verteile angewelkten
      Rasenschnitt nur 2-3 cm dick, weil dicke frische Schichten faulen, und Stroh oder Laub 5 cm dick. Nimm
      Rindenmulch und Holzhäcksel, 5-7 cm hoch, nur für Sträucher und Wege. Holziger Mulch bindet an der
      Bodenoberfläche Stickstoff, streue deshalb 50 g Hornspäne pro m² darunter. Lass um die Stängel 5-10 cm
      frei und halte Mulch von Saatreihen fern, wo Schnecken ein Problem sind. Mulche nie mit Schnittgut von
      einem Rasen, der mit Unkrautvernichter behandelt wurde.
    questions:
      - Womit mulche ich mein Gemüsebeet am besten?
      - Kann ich Rasenschnitt aufs Beet legen?
      - Wie dick muss die Mulchschicht sein?
      - Ist Rindenmulch für Gemüse geeignet?
      - Hornspäne unter Holzhäcksel streuen warum
      - Ab wann im Jahr soll ich mulchen?
      - Wie mulche ich richtig?
      - Welcher Mulch ist der beste?
      - Was bringt Mulchen?
      - Mulchen
      - Womit decke ich die Erde ab, damit sie nicht so austrocknet?
      - Kann ich den Fangkorb vom Mäher zwischen dem Gemüse auskippen?
      - Wie viel Abstand lasse ich zwischen Mulch und Stängel?
      - Soll ich Saatreihen mulchen, wenn ich viele Schnecken habe?
    metadata:
      topic: mulching
  - id: raised-beds
    title: Ein Hochbeet befüllen und bepflanzen
    content: |
      Befülle ein Hochbeet von grob nach fein und schließe mit mindestens 30 cm guter Erde für die Wurzeln ab.
      Baue den Rahmen etwa 80 cm hoch und höchstens 120 cm breit und lege gegen Wühlmäuse ein Drahtgitter
      darunter. Schichte 25 cm Äste ein, dann 15 cm Laub oder umgedrehte Grassoden, dann 10 cm Rohkompost und
      obenauf die Erde. Die Füllung sackt im ersten Jahr um 10-20 cm ab, fülle also jedes Frühjahr nach. Baue
      zuerst Starkzehrer wie Zucchini und Kohl an und warte mit Spinat und Salat bis zum 3. Jahr, weil sie aus
      der reichen Füllung Nitrat speichern. Prüfe im Sommer täglich die Feuchte, denn Hochbeete trocknen schnell
      aus.
    questions:
      - Wie befülle ich ein Hochbeet?
      - Reihenfolge der Schichten im Hochbeet
      - Die Erde im Hochbeet ist stark abgesackt
      - Was pflanze ich im ersten Jahr ins Hochbeet?
      - Wie halte ich Wühlmäuse aus dem Hochbeet?
      - Wie hoch und breit sollte ich ein Hochbeet bauen?
      - Was kommt ins Hochbeet rein?
      - Wie lege ich ein Hochbeet an?
      - Wie schichte ich ein Hochbeet?
      - Hochbeet befüllen
      - Ich habe eine große Holzkiste für Gemüse gebaut, kommt da nur Erde rein?
      - Kann ich Äste und Laub unten in meinen Gemüsekasten werfen?
      - Warum soll Salat erst im dritten Jahr ins Hochbeet?
      - Wie dick muss die oberste Erdschicht im Hochbeet sein?
    metadata:
      topic: raised_bed
