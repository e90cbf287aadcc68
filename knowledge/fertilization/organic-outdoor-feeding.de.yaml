---
title: Organisch düngen im Garten
language: de
category: fertilization
tags: [organischer dünger, kompost, hornspäne, mist, brennnesseljauche, gründüngung, bodenprobe]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: compost-by-crop
    title: Wie viel Kompost Stark-, Mittel- und Schwachzehrer brauchen
    content: |
      Eine jährliche Gabe reifer Kompost deckt im Gemüsebeet den größten Teil des Bedarfs an Phosphor, Kalium
      und Spurenelementen. Gib Starkzehrern wie Tomaten, Kohl und Kürbis 3-5 Liter pro Quadratmeter.
      Mittelzehrer wie Möhren, Zwiebeln und Salat bekommen 2 Liter pro Quadratmeter, Schwachzehrer wie Bohnen,
      Erbsen und Kräuter bis zu 1 Liter. Verteile den Kompost im Frühjahr und harke ihn in die oberen 5 cm ein.
      Vom Stickstoff im Kompost sind im ersten Jahr nur etwa 5-10 % verfügbar, ergänze deshalb bei Starkzehrern
      Hornmehl. Jährliche dicke Schichten überladen den Boden mit Phosphor. Halte Gartenkompost von Heidelbeeren
      und Rhododendren fern, weil er meist Kalk enthält.
    questions:
      - Wie viel Kompost pro Quadratmeter?
      - Wie viel Kompost brauchen Starkzehrer wie Tomaten und Kürbis?
      - Reicht Kompost allein als Dünger im Gemüsebeet?
      - Kann man zu viel Kompost ausbringen?
      - Vertragen Heidelbeeren und Rhododendren Gartenkompost?
      - Wann und wie tief arbeite ich Kompost ein?
      - Wie dünge ich mit Kompost?
      - Wie viel Kompost braucht welches Gemüse?
      - Ersetzt Kompost den Dünger?
      - Kompostmenge Gemüse
      - Kriegt hungriges Gemüse mehr vom Haufen als das andere?
      - Kann ich mir mit eigener Komposterde den gekauften Dünger sparen?
      - Wie viel Stickstoff aus Kompost wirkt im ersten Jahr?
      - Wie viel Kompost bekommen Bohnen, Erbsen und Kräuter?
    metadata:
      topic: compost_application

  - id: horn-shavings-and-pellets
    title: Hornspäne, Hornmehl und andere organische Stickstoffdünger
    content: |
      Horndünger enthalten etwa 12-14 % Stickstoff und sind die übliche organische Ergänzung zum Kompost.
      Feines Hornmehl wirkt nach 2-3 Wochen, grobe Hornspäne brauchen 2-3 Monate und versorgen das Beet dann
      die ganze Saison. Harke für Starkzehrer 80-120 g und für Mittelzehrer 40-60 g pro Quadratmeter ein,
      Erbsen und Bohnen bekommen nichts. Bodenlebewesen setzen den Stickstoff nur in feuchter Erde über etwa
      8-10 °C frei, deshalb behebt Horn keinen akuten Mangel. Schafwollpellets und pflanzliche Granulate sind
      Alternativen, die du nach Etikett dosierst. Hunde graben nach Horn- und Knochenmehl, arbeite es also
      ein, schließe den Sack weg und meide Mischungen mit Rizinusschrot, der sie vergiften kann.
    questions:
      - Was ist der Unterschied zwischen Hornspänen und Hornmehl?
      - Wie viel Hornspäne pro Quadratmeter?
      - Wie schnell wirkt Horndünger?
      - Sind Hornspäne gefährlich für Hunde?
      - Schafwollpellets als Alternative zu Horn
      - Welcher organische Dünger liefert Stickstoff fürs Beet?
      - Wie dünge ich mit Hornspänen?
      - Wofür sind Hornspäne gut?
      - Wann nehme ich Hornmehl?
      - Hornspäne
      - Was bringen diese Schnipsel im Beet, die wie Fingernägel aussehen?
      - Mein Hund buddelt überall, wo ich Naturdünger gestreut habe
      - Wirken Hornspäne auch in kaltem Boden?
      - Brauchen Erbsen und Bohnen Hornspäne?
    metadata:
      topic: organic_nitrogen

  - id: using-manure
    title: Pferdemist, Rindermist und Hühnermist sicher verwenden
    content: |
      Verwende Mist erst, wenn er 6-12 Monate verrottet ist, denn frischer Dung verbrennt Wurzeln und kann
      Krankheitskeime enthalten. Arbeite für Starkzehrer im zeitigen Frühjahr 2-3 kg verrotteten Pferde- oder
      Rindermist pro Quadratmeter anstelle von Kompost ein. Hühnermist ist viel schärfer, kompostiere ihn
      deshalb zuerst oder nimm Pellets mit etwa 100 g pro Quadratmeter. Wurde frischer Mist ausgebracht, warte
      bei Gemüse mit Bodenkontakt mindestens 120 Tage und bei anderem 90 Tage bis zur Ernte. Frage nach, ob
      Weide oder Heu mit Unkrautvernichter behandelt wurden, weil Rückstände die Rotte überstehen und Tomaten
      und Bohnen verkrüppeln können. Gib niemals Hunde- oder Katzenkot an essbare Pflanzen.
    questions:
      - Darf frischer Pferdemist aufs Beet?
      - Wie lange muss Mist verrotten?
      - Wie dünge ich mit Hühnermist?
      - Wann kann ich nach dem Ausbringen von Stallmist Gemüse ernten?
      - Kann ich Hundekot oder Katzenkot als Dünger nehmen?
      - Wie viel Rindermist brauche ich pro Quadratmeter?
      - Wie dünge ich mit Mist?
      - Ist Pferdemist gut fürs Gemüse?
      - Wann bringe ich Mist aus?
      - Pferdemist Dünger
      - Ich kann vom Reiterhof Pferdeäpfel kriegen, taugen die für den Garten?
      - Darf der Dreck aus meinem Hühnerstall ans Gemüse?
      - Können im Mist Reste von Unkrautvernichter stecken?
      - Warum wachsen meine Tomaten nach der Mistgabe verkrüppelt?
    metadata:
      topic: manure

  - id: nettle-and-comfrey-feed
    title: Jauche aus Brennnesseln und Beinwell ansetzen
    content: |
      Brennnesseljauche ist eine milde, schnell wirkende Stickstoffquelle, während Beinwelljauche mehr Kalium
      für Fruchtgemüse liefert. Setze 1 kg zerkleinerte frische Blätter mit 10 Litern Regenwasser in einem
      Kunststofffass an und rühre täglich um. Die Jauche ist nach etwa 2 Wochen fertig, wenn sie dunkel ist
      und nicht mehr schäumt. Verdünne sie 1:10 für eingewachsene Pflanzen oder 1:20 für Jungpflanzen und
      gieße sie alle 1-2 Wochen auf feuchten Boden. Bringe Jauche nicht auf Blätter und Früchte, die du essen
      willst. Decke das Fass sicher, aber nicht luftdicht ab, damit Kinder und Tiere nicht hineinfallen. Der
      Nährstoffgehalt selbst gemachter Jauche schwankt, und ihr Ruf als Mittel gegen Schädlinge ist kaum
      belegt.
    questions:
      - Wie setze ich Brennnesseljauche an?
      - Wie stark muss ich Jauche verdünnen?
      - Woran erkenne ich, dass die Jauche fertig ist?
      - Beinwell oder Brennnessel für Fruchtgemüse?
      - Wie oft darf ich mit Pflanzenjauche gießen?
      - Flüssigdünger aus Brennnesseln Rezept
      - Wie mache ich Brennnesseljauche?
      - Wie dünge ich mit Jauche?
      - Wofür ist Beinwelljauche gut?
      - Brennnesseljauche
      - Kann ich Nesseln im Eimer einweichen und damit gießen?
      - Meine Stinkebrühe schäumt nicht mehr, kann sie aufs Beet?
      - Hilft Brennnesseljauche gegen Schädlinge?
      - Muss ich das Jauchefass abdecken?
    metadata:
      topic: liquid_plant_feed

  - id: green-manure-and-mulch
    title: Den Boden mit Gründüngung und Mulch ernähren
    content: |
      Gründüngung ernährt das Bodenleben und verhindert, dass Nährstoffe aus leeren Beeten ausgewaschen
      werden. Säe von April bis Anfang September Klee, Wicken oder Lupinen, um Stickstoff zu gewinnen, oder
      Phacelia, um vorhandenen festzuhalten. Verzichte vor und nach Kohl auf Senf, denn beide übertragen die
      Kohlhernie. Mähe die Gründüngung vor der Samenreife und arbeite sie 3-4 Wochen vor der nächsten Aussaat
      flach ein. Verteile zwischen Gemüse angewelkten Rasenschnitt 2-3 cm dick als stickstoffreichen Mulch,
      aber nie von Rasen, der mit Unkrautvernichter behandelt wurde. Rindenmulch und Holzhäcksel binden beim
      Verrotten Stickstoff, streue deshalb etwa 50 g Hornspäne pro Quadratmeter darunter.
    questions:
      - Welche Gründüngung soll ich säen?
      - Kann ich mit Rasenschnitt mulchen?
      - Entzieht Rindenmulch dem Boden Stickstoff?
      - Wann arbeite ich Phacelia oder Klee ein?
      - Darf ich Senf vor Kohl aussäen?
      - Was säe ich auf leere Beete, um den Boden zu verbessern?
      - Wie düngt Gründüngung den Boden?
      - Welche Pflanzen reichern Stickstoff an?
      - Wirkt Mulch als Dünger?
      - Gründüngung Stickstoff
      - Kann ich meinen Dünger direkt im Beet wachsen lassen?
      - Ernährt das gemähte Gras mein Gemüse, wenn ich es dazwischenlege?
      - Wie viel Hornspäne kommen unter Rindenmulch?
      - Wie verhindere ich, dass Nährstoffe aus leeren Beeten ausgewaschen werden?
    metadata:
      topic: green_manure

  - id: feeding-calendar-and-soil-test
    title: Wann du im Garten düngst, den Boden testest und kalkst
    content: |
      Dünge Gartenpflanzen von März bis Juli, wenn sie wachsen und die Nährstoffe nutzen können. Gib Obstbäumen,
      Beerensträuchern, Rosen und Stauden im März oder April Kompost und dünge hungriges Gemüse im Juni nach.
      Gib Sträuchern und Bäumen ab Mitte Juli keinen Stickstoff mehr, denn späte, weiche Triebe erfrieren. Dünge
      nie gefrorenen oder wassergesättigten Boden, weil die Nährstoffe dann in Bäche und Grundwasser gelangen.
      Mische alle 3-5 Jahre eine Bodenprobe von 10-15 Stellen aus den oberen 20-30 cm und schicke sie an ein
      Labor. Kalke nur, wenn der pH-Wert unter 6,0 liegt, bei Sandboden unter 5,5. Verwende Holzasche sparsam
      oder gar nicht, da sie stark alkalisch ist und Schwermetalle enthalten kann.
    questions:
      - Wann ist die beste Zeit, im Garten zu düngen?
      - Bis wann darf ich Rosen und Sträucher düngen?
      - Wie nehme ich eine Bodenprobe?
      - Wann muss ich den Gartenboden kalken?
      - Ist Holzasche als Dünger geeignet?
      - Darf ich auf gefrorenem Boden düngen?
      - In welchen Monaten dünge ich den Garten?
      - Wann höre ich draußen mit Düngen auf?
      - Wann dünge ich Obstbäume?
      - Düngekalender Garten
      - Brauchen meine Büsche im Herbst noch Futter?
      - Kann ich die Reste aus dem Kamin aufs Beet streuen?
      - Wann dünge ich hungriges Gemüse nach?
      - Warum schadet später Stickstoff Sträuchern und Bäumen?
    metadata:
      topic: fertilizing_schedule
