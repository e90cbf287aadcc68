---
title: "Mischkultur: Belege und Überlieferung"
language: de
category: outdoor
tags: [mischkultur, gute nachbarn, schlechte nachbarn, tagetes, nützlinge]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: what-works
    title: Funktioniert Mischkultur wirklich?
    content: |
      Mischkultur wirkt, indem sie den Platz besser nutzt, Nützlinge ernährt und Schädlingen die Suche nach
      ihrer Wirtspflanze erschwert. Versuche stützen diese allgemeinen Effekte, doch die meisten Tabellen
      guter und schlechter Nachbarn beruhen auf ungeprüfter Überlieferung. Stark duftende Kräuter schützten in
      Feldversuchen nur schwach oder unzuverlässig, verlass dich also nicht darauf, dass Lavendel Blattläuse
      von Rosen fernhält. Plane ein gemischtes Beet mit 3-4 Kulturen aus verschiedenen Pflanzenfamilien in
      abwechselnden Reihen mit 25-40 cm Abstand. Kombiniere Pflanzen mit ähnlichem Wasserbedarf und gib jeder
      ihren vollen Pflanzabstand. Kehrt ein Schädling jedes Jahr wieder, nimm ein Insektenschutznetz, das weit
      sicherer schützt als jede Nachbarpflanze.
    questions:
      - Bringt Mischkultur wirklich etwas?
      - Stimmen die Tabellen mit guten und schlechten Nachbarn?
      - Hält Lavendel Blattläuse von Rosen fern?
      - Wie plane ich ein gemischtes Gemüsebeet?
      - Vertreiben duftende Kräuter Schädlinge?
      - Mischkultur wissenschaftlich belegt oder Mythos
      - Was ist Mischkultur?
      - Wie funktioniert Mischkultur?
      - Welche Vorteile hat ein gemischtes Beet?
      - Mischkultur
      - Helfen sich manche Gemüse wirklich gegenseitig?
      - Ist das mit den Pflanzenfreundschaften nur Aberglaube?
      - Wie viele Kulturen kommen in ein Mischbeet?
      - Schützt ein Insektennetz besser als Nachbarpflanzen?
    metadata:
      topic: companion_planting
  - id: tomato-neighbours
    title: Was neben Tomaten wachsen kann
    content: |
      Gute Nachbarn für Tomaten sind niedrige Pflanzen, die das Laub luftig lassen, etwa Basilikum, Salat,
      Petersilie und Tagetes. Setze die Begleiter 25-30 cm vom Tomatenstamm entfernt auf die Sonnenseite.
      Basilikum mag wie die Tomate Wärme und nährstoffreiche Erde, doch dass Basilikum den Geschmack von
      Tomaten verbessert, ist unbewiesene Überlieferung. Halte Tomaten so weit von Kartoffeln entfernt, wie
      der Garten es erlaubt, denn die Kraut- und Braunfäule springt vom Kartoffellaub auf Tomaten über.
      Tomaten und Gurken schaden einander nicht, allerdings mögen Gurken feuchtere Luft. Pflanze im
      gemeinsamen Gewächshaus die Tomaten an die Tür und die Gurken geschützt nach hinten, mit mindestens 60
      cm Abstand.
    questions:
      - Was kann ich neben Tomaten pflanzen?
      - Schmecken Tomaten mit Basilikum daneben besser?
      - Dürfen Tomaten und Gurken zusammen ins Gewächshaus?
      - gute Nachbarn für Tomaten
      - Kann ich Kartoffeln neben die Tomaten setzen?
      - Wie viel Abstand braucht Salat als Unterpflanzung zur Tomate?
      - Was passt zu Tomaten?
      - Womit vertragen sich Tomaten?
      - Kann Basilikum zu den Tomaten?
      - Tomaten Mischkultur
      - Unter meinen Tomaten ist noch Platz, was setze ich da hin?
      - Wen mögen Paradeiser im Beet neben sich?
      - Wo stehen Tomaten und Gurken im gemeinsamen Gewächshaus?
      - Passen Petersilie und Tagetes neben Tomaten?
    metadata:
      topic: tomato_companions
      species: [Solanum lycopersicum, Ocimum basilicum]
  - id: carrots-and-onions
    title: Möhren und Zwiebeln gegen die Möhrenfliege
    content: |
      Zwiebeln neben Möhren können Schäden durch die Möhrenfliege etwas mindern, doch das klassische Paar
      schützt nicht zuverlässig. In Versuchen war der Nutzen am größten, wenn viel mehr Zwiebeln als Möhren
      wuchsen, und ließ nach, sobald die Zwiebeln dick wurden. Rostbraune Fraßgänge mit dünnen weißen Maden in
      den Karotten verraten die Möhrenfliege. Decke das Beet für saubere Möhren ab der Aussaat mit einem Netz
      von 0,8 mm Maschenweite ab und grabe die Ränder ein. Wähle eine Fläche, auf der im Vorjahr keine Möhren,
      Pastinaken oder Sellerie standen, sonst schlüpfen die Fliegen unter dem Netz. Halte in Mischkultur 25 cm
      Reihenabstand und nimm zu späten Möhren Lauch, denn reifende Zwiebeln brauchen trockenen Boden.
    questions:
      - Helfen Zwiebeln gegen die Möhrenfliege?
      - Meine Karotten haben rostbraune Gänge und weiße Maden
      - Welches Netz schützt Möhren vor Fliegen?
      - Möhren und Zwiebeln zusammen säen Reihenabstand
      - Trotz Netz sind die Möhren wurmig
      - Passt Lauch besser als Zwiebeln zu späten Möhren?
      - Passen Möhren und Zwiebeln zusammen?
      - Was hilft gegen die Möhrenfliege?
      - Wie schütze ich Karotten vor Maden?
      - Möhrenfliege
      - In meinen Rüebli sind Würmer drin
      - Irgendwas bohrt Löcher durch meine gelben Rüben
      - Ab wann schützen Zwiebeln die Möhren nicht mehr?
      - Wann muss das Netz aufs Möhrenbeet?
    metadata:
      topic: carrot_onion_intercropping
      species: [Daucus carota, Allium cepa]
  - id: marigolds-and-trap-crops
    title: Tagetes gegen Nematoden, Kapuzinerkresse als Fangpflanze
    content: |
      Studentenblumen (Tagetes patula) wirken nachweislich gegen Wurzelläsions- und Wurzelgallennematoden,
      winzige Fadenwürmer, die Wurzeln schädigen. Dafür braucht es einen dichten, unkrautfreien
      Tagetesbestand, der vor dem Gemüse mindestens 3 Monate wächst. Pflanze Tagetes mit 15-20 cm Abstand über
      das ganze Beet, denn einzelne Blumen zwischen dem Gemüse richten gegen Nematoden wenig aus. Tagetes
      vertreiben keine Schnecken, sondern gehören zu deren Lieblingsfutter. Kapuzinerkresse zieht schwarze
      Blattläuse und Kohlweißlinge an, doch dass Nachbarkulturen dadurch verschont bleiben, ist kaum belegt.
      Wenn du Kapuzinerkresse als Fangpflanze probierst, setze sie 1-2 m entfernt, kontrolliere wöchentlich
      und entferne befallene Triebe, bevor die Schädlinge weiterwandern.
    questions:
      - Wirken Tagetes gegen Nematoden?
      - Halten Studentenblumen Schnecken fern?
      - Kapuzinerkresse als Fangpflanze für Blattläuse
      - Wie dicht und wie lange müssen Tagetes im Beet stehen?
      - Reichen ein paar Studentenblumen zwischen dem Gemüse gegen Fadenwürmer?
      - Meine Kapuzinerkresse ist voller schwarzer Läuse, schützt das die Nachbarn?
      - Helfen Tagetes gegen Schädlinge?
      - Schützt Kapuzinerkresse mein Gemüse?
      - Was bringen Studentenblumen im Beet?
      - Tagetes Nematoden
      - Kann ich eine Opferpflanze setzen, damit die Viecher mein Gemüse in Ruhe lassen?
      - Welche Blume vertreibt winzige Würmer an den Wurzeln?
      - Wie weit weg vom Gemüse setze ich Kapuzinerkresse?
      - Was mache ich mit befallenen Trieben an der Fangpflanze?
    metadata:
      topic: trap_crops
      species: [Tagetes patula, Tropaeolum majus]
  - id: flowers-for-beneficials
    title: Blüten, die Schwebfliegen, Marienkäfer und Bienen anlocken
    content: |
      Blumen zwischen dem Gemüse gehören zu den am besten belegten Formen der Mischkultur, denn Nektar und
      Pollen ernähren die natürlichen Feinde der Blattläuse. Erwachsene Schwebfliegen und Schlupfwespen brauchen
      kleine, offene Blüten, und ihre Larven gehen dann auf die Schädlinge los. Säe Duftsteinrich, Dill,
      Koriander, Buchweizen, Phacelia oder Ringelblumen auf etwa 5-10 % der Beetfläche. Säe alle 4 Wochen nach,
      damit von Mai bis September etwas blüht. Wähle ungefüllte Blüten, denn gefüllte bieten Insekten kaum
      Nahrung. Gib den Nützlingen 2-3 Wochen, um einen Blattlausbefall einzudämmen. Verzichte nahe den Blüten
      auf Insektizide, denn auch natürliches Pyrethrum tötet Schwebfliegen, Marienkäfer und Bienen.
    questions:
      - Welche Blumen locken Nützlinge ins Gemüsebeet?
      - Wie bekomme ich mehr Marienkäfer und Schwebfliegen in den Garten?
      - Nützen gefüllte Blüten den Bienen?
      - Blühstreifen gegen Blattläuse säen
      - Wie lange brauchen angelockte Nützlinge, bis die Läuse weniger werden?
      - Schadet Pyrethrum auch Bienen und Marienkäfern?
      - Wie locke ich Nützlinge an?
      - Welche Blumen gehören in den Gemüsegarten?
      - Was säe ich für Schwebfliegen?
      - Nützlinge anlocken
      - Ich will mehr von den guten Krabblern, die Läuse fressen
      - Mit welchen Blüten summt es zwischen meinem Gemüse?
      - Wie viel vom Beet sollte ich für Nützlingsblumen einplanen?
      - Wie oft säe ich Blumen für Nützlinge nach?
    metadata:
      topic: beneficial_insects
  - id: sharing-space
    title: "Ein Beet teilen: schnelle und langsame Kulturen, Milpa"
    content: |
      Eine schnelle Kultur neben einer langsamen, die sogenannte Zwischenkultur, steigert die Ernte eines
      kleinen Beets zuverlässig. Säe Radieschen in die Möhrenreihe und ziehe sie nach 4-5 Wochen. Pflanze
      Salat zwischen Kohl mit 50 cm Abstand und ernte ihn, bevor sich die Kohlblätter schließen. Das
      Milpa-Beet der Drei Schwestern verbindet Mais als Stütze, kletternde Bohnen und bodendeckenden Kürbis.
      Pflanze den Mais im Block mit 40 cm Abstand, lege die Bohnen bei 20 cm Maishöhe dazu und rechne je
      Kürbis 2 m². Bohnen versorgen sich großteils selbst mit Stickstoff, geben in derselben Saison aber wenig
      an Nachbarn ab, gib dem Beet also trotzdem 3 Liter Kompost pro m².
    questions:
      - Wie lege ich ein Milpa-Beet an?
      - Mais, Bohnen und Kürbis zusammen pflanzen
      - Was kann ich in die Lücken zwischen dem Kohl setzen?
      - Kann ich Radieschen in die Möhrenreihe säen?
      - mit Zwischenkultur mehr aus einem kleinen Beet holen
      - Versorgen Bohnen ihre Nachbarn mit Stickstoff?
      - Wie funktioniert Zwischenkultur?
      - Welche Gemüse können sich ein Beet teilen?
      - Was sind die drei Schwestern im Beet?
      - Milpa
      - Kann ich was Schnelles dazwischensetzen, solange das andere Gemüse noch klein ist?
      - Können Bohnen am Mais hochklettern?
      - Wie hoch muss der Mais sein, bevor die Bohnen dazukommen?
      - Wie viel Platz braucht der Kürbis im Indianerbeet?
    metadata:
      topic: intercropping
  - id: bad-neighbours
    title: "Schlechte Nachbarn: welche Pflanzen Abstand brauchen"
    content: |
      Wirklich schlechte Nachbarn sind Pflanzen, die einander beschatten, bedrängen oder anstecken. Setze hohe
      Kulturen wie Sonnenblumen, Mais und Stangenbohnen an die Nordseite des Beets, mindestens 60 cm von
      niedrigen, sonnenhungrigen Pflanzen entfernt. Trenne Kartoffeln von Tomaten, weil beide an Krautfäule
      erkranken, und halte wuchernde Minze, Meerrettich und Topinambur in eigenen Gefäßen. Lege keine
      Gemüsebeete unter Walnussbäumen an, wo Schatten und trockener Boden das Wachstum bremsen; die Rolle des
      Walnussstoffs Juglon ist umstritten. Dass Bohnen keine Zwiebeln mögen und Fenchel jedem Nachbarn
      schadet, ist vor allem Überlieferung und im Freiland kaum belegt. Grabe keine gesunden Pflanzen aus, nur
      weil eine Tabelle sie zu Feinden erklärt.
    questions:
      - Welche Pflanzen sollte man nicht nebeneinander setzen?
      - Vertragen sich Bohnen und Zwiebeln wirklich nicht?
      - Wächst Gemüse unter einem Walnussbaum?
      - Schadet Fenchel seinen Nachbarn im Beet?
      - Wohin mit Sonnenblumen und Mais, damit sie nichts beschatten?
      - Laut Tabelle stehen zwei Feinde nebeneinander, muss ich umpflanzen?
      - Welche Gemüse vertragen sich nicht?
      - Was darf nicht zusammen ins Beet?
      - Welche Pflanzen sind schlechte Nachbarn?
      - schlechte Beetnachbarn
      - Gibt es Gemüse, das sich gegenseitig nicht leiden kann?
      - Unter unserem Nussbaum kümmert das ganze Beet
      - Gehören Meerrettich und Topinambur in eigene Kübel?
      - Warum sollen Kartoffeln weg von den Tomaten?
    metadata:
      topic: bad_companions
