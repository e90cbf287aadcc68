---
title: Gärtnern auf dem Balkon
language: de
category: outdoor
tags: [balkon, terrasse, balkonkasten, kübel, schatten, geranie, petunie]
expertise_level: [beginner]
applicable_phases: []
chunks:
  - id: sunny-balcony
    title: Pflanzen für den heißen Südbalkon
    content: |
      Ein Südbalkon mit mehr als 6 Stunden Sonne passt zu wärmeliebenden Pflanzen, sofern die Töpfe groß sind.
      Wähle Geranien (Pelargonien), Petunien, Lavendel, Fetthenne, Rosmarin und Thymian oder zum Essen Tomaten
      und Chili. Verzichte in der prallen Hochsommersonne auf Salat, Fuchsien und Hortensien, denn sie
      verbrennen oder welken schnell. Nimm helle Gefäße mit mindestens 10 Litern, weil die Erde in kleinen
      schwarzen Töpfen über 40 °C heiß werden kann und die Wurzeln leiden. Halte 20-30 cm Abstand zu heißen
      Wänden und Glasbrüstungen. Fahre mittags die Markise aus oder öffne einen Schirm, wenn die Luft wärmer als
      30 °C wird. Gewöhne neu gekaufte Pflanzen 5-7 Tage im lichten Schatten ein. Geranien, Lavendel und
      Tomatenblätter sind für Katzen und Hunde giftig.
    questions:
      - Welche Pflanzen halten pralle Sonne auf dem Balkon aus?
      - Auf meinem Südbalkon verbrennt alles
      - Werden schwarze Töpfe in der Sonne zu heiß?
      - hitzefeste Balkonblumen für die Südseite
      - Kann ich Fuchsien oder Hortensien auf den Südbalkon stellen?
      - Wie schütze ich Töpfe vor heißer Hauswand und Glasbrüstung?
      - Was pflanze ich auf den Südbalkon?
      - Welche Balkonpflanzen mögen volle Sonne?
      - Welche Blumen vertragen Hitze auf dem Balkon?
      - Südbalkon Pflanzen
      - Mein Balkon ist im Sommer ein Backofen, was überlebt da?
      - Bei mir knallt den ganzen Tag die Sonne auf die Loggia und ich will Blumen
      - Was Essbares wächst auf einem heißen Balkon?
      - Dürfen neu gekaufte Balkonpflanzen gleich in die pralle Sonne?
    metadata:
      topic: sunny_balcony
  - id: shady-balcony
    title: Pflanzen für den schattigen Balkon und Nordbalkon
    content: |
      Ein Nordbalkon mit weniger als 3 Stunden direkter Sonne passt zu Waldpflanzen und Blattgemüse. Pflanze für
      Blüten im Schatten Fuchsien, Begonien und Fleißige Lieschen und als Blattschmuck Funkien, Purpurglöckchen
      und Farne. Minze, Petersilie, Schnittlauch, Pflücksalat und Spinat bringen im hellen Schatten noch eine
      bescheidene Ernte. Auf Ost- und Westbalkonen mit 4-6 Stunden Sonne gedeihen auch Erdbeeren, Radieschen und
      Mangold. Verzichte im Schatten auf Tomaten, Paprika und Lavendel, die dort lang und dünn werden und kaum
      blühen. Stelle Töpfe ans Geländer, den hellsten Platz, und gieße erst, wenn die oberen 2-3 cm trocken
      sind. Prüfe vor dem Pflanzen die Giftigkeit, wenn eine Katze den Balkon nutzt, denn Schnittlauch,
      Begonien, Funkien, Minze und Petersilie sind für Haustiere giftig.
    questions:
      - Was wächst auf einem Nordbalkon?
      - Welche Balkonblumen blühen im Schatten?
      - Kräuter und Gemüse für einen Balkon mit wenig Sonne
      - Klappen Tomaten auf dem schattigen Balkon?
      - Was kann ich auf dem Ostbalkon oder Westbalkon anbauen?
      - Mein Balkon hat nur zwei Stunden Sonne
      - Welche Pflanzen passen auf einen Schattenbalkon?
      - Was gedeiht auf dem Balkon ohne Sonne?
      - Welches Gemüse wächst im Balkonschatten?
      - Nordbalkon Pflanzen
      - Das Nachbarhaus nimmt meinem Balkon das Licht, was geht da noch?
      - Ich will Farbe auf meiner düsteren Loggia
      - Wo ist auf einem schattigen Balkon der hellste Platz?
      - Welche Schattenpflanzen auf dem Balkon sind für Katzen giftig?
    metadata:
      topic: shady_balcony
  - id: container-sizes
    title: Topfgrößen für Gemüse und Blumen auf dem Balkon
    content: |
      Die meisten Balkonkulturen scheitern an zu kleinen Töpfen, wähle das Gefäß also nach der ausgewachsenen
      Pflanze. Rechne 3-5 Liter für eine Kräuter-, Salat- oder Erdbeerpflanze und 10-15 Liter für eine Paprika
      oder kleine Buschtomate. Gib einer Stabtomate oder Gurke 20-30 Liter und einer Zucchini oder 3
      Pflanzkartoffeln 40 Liter. Radieschen kommen mit 15 cm Erdtiefe aus, Möhren brauchen 30 cm. Setze in
      einen Balkonkasten von 1 m Länge höchstens 4-5 Sommerblumen. Achte darauf, dass jedes Gefäß offene
      Abzugslöcher hat. Fülle Balkontöpfe mit guter Kübelpflanzenerde, weil Gartenboden darin verdichtet, und
      lass einen Gießrand von 2 cm frei.
    questions:
      - Wie groß muss der Topf für Balkontomaten sein?
      - Wie viele Blumen passen in einen Meter Balkonkasten?
      - Wie viele Liter brauchen Zucchini oder Kartoffeln im Kübel?
      - Wie tief muss das Gefäß für Möhren und Radieschen sein?
      - Topfgröße Gemüse Balkon Übersicht
      - Welche Erde fülle ich in Balkonkübel?
      - Welche Topfgröße braucht Gemüse?
      - Wie groß müssen Balkonkübel sein?
      - Wie viel Liter Erde pro Balkonpflanze?
      - Kübelgröße Gemüse
      - Reicht ein Putzeimer für eine Tomate?
      - Sind meine Pötte zu mickrig für Balkongemüse?
      - Wie groß muss der Topf für Paprika sein?
      - Wie viel Erde braucht eine Erdbeere oder ein Salat im Topf?
    metadata:
      topic: container_size
  - id: watering-and-feeding-boxes
    title: Balkonkästen gießen, düngen und ausputzen
    content: |
      Balkonkästen brauchen im Sommer täglich einen Blick, denn Sonne und Wind trocknen die wenige Erde
      schnell aus und Regen erreicht sie selten. Gieße morgens, bis die ersten Tropfen ablaufen, und prüfe bei
      über 30 °C abends noch einmal. Ein Kasten von 1 m Länge kann an einem heißen Tag 3-6 Liter verbrauchen.
      Läuft das Wasser nur am Rand durch, tauche den ausgetrockneten Kasten 20 Minuten in eine Wanne. Beginne
      4-6 Wochen nach dem Pflanzen mit wöchentlichem Flüssigdünger oder mische Langzeitdünger nach Etikett
      unter. Brich verblühte Geranienblüten jede Woche samt Stiel aus. Schneide verkahlte Petunien im Juli um
      ein Drittel zurück, dann blühen sie nach 2-3 Wochen neu.
    questions:
      - Wie oft muss ich Balkonkästen im Sommer gießen?
      - Das Wasser läuft im Blumenkasten nur am Rand durch
      - Wann und wie oft dünge ich Balkonblumen?
      - Meine Petunien sind im Juli kahl und blühen kaum noch
      - verblühte Geranien ausputzen
      - Muss ich die Kästen auch gießen, wenn es geregnet hat?
      - Wie pflege ich Balkonkästen?
      - Wann gieße ich Balkonblumen am besten?
      - Wie dünge ich Blumenkästen?
      - Balkonblumen Pflege
      - Die Kästen am Geländer sind jeden Abend staubtrocken
      - Wie bleiben meine Geranien bis zum Herbst schön?
      - Wie viel Liter braucht ein Balkonkasten an heißen Tagen?
      - Wie weit schneide ich Petunien im Sommer zurück?
    metadata:
      topic: balcony_care
  - id: weight-and-wind
    title: Gewicht, Wind und sichere Befestigung auf dem Balkon
    content: |
      Nasse Erde ist schwer, erfrage deshalb die zulässige Traglast des Balkons beim Vermieter oder Statiker,
      bevor du ein Hochbeet aufstellst. Rechne mit etwa 1 kg pro Liter nasser Blumenerde, ein Beet mit 300
      Litern wiegt also rund 300 kg plus Rahmen. Verteile schwere Kübel und stelle sie nahe an die Hauswand.
      Hänge Balkonkästen innen ans Geländer, mit Haltern, die ihr Nassgewicht tragen, und prüfe die
      Befestigung jedes Frühjahr. Binde hohe Pflanzen und Rankgitter an etwas Festes und stelle nie lose Töpfe
      auf die Brüstung. Halte den Bodenablauf frei. Rücke Kübel und Bänke mindestens 1 m vom Geländer ab, wenn
      Kinder daran hochklettern könnten.
    questions:
      - Hält mein Balkon ein Hochbeet aus?
      - Wie viel wiegt nasse Blumenerde?
      - Balkonkästen innen oder außen ans Geländer hängen?
      - Wie sichere ich Töpfe und Rankgitter auf einem windigen Balkon?
      - Traglast Balkon schwere Kübel verteilen
      - Wo stelle ich Kübel hin, damit Kinder nicht aufs Geländer klettern?
      - Wie viel Gewicht trägt mein Balkon?
      - Wie befestige ich Balkonkästen sicher?
      - Wie mache ich Balkontöpfe windfest?
      - Balkon Traglast
      - Kann der Balkon von den ganzen Kübeln runterkrachen?
      - Ich habe Angst, dass mir ein Blumentopf auf die Straße fällt
      - Wen frage ich nach der erlaubten Balkonlast?
      - Was wiegt ein Hochbeet mit 300 Litern?
    metadata:
      topic: balcony_safety
  - id: balcony-in-winter
    title: Balkonpflanzen über den Winter bringen
    content: |
      Auch winterharte Pflanzen brauchen im Topf Winterschutz, weil der Wurzelballen von allen Seiten
      durchfriert. Rücke Kübel im November an die Hauswand, stelle sie auf Füße und entferne die Untersetzer.
      Umwickle jeden Topf 5-10 cm dick mit Jute, Kokosmatte oder Luftpolsterfolie und nimm für die Triebe nur
      luftdurchlässiges Vlies. Gieße an frostfreien Tagen alle 2-3 Wochen, wenn die Erde trocken ist, denn viele
      Balkonpflanzen vertrocknen im Winter. Hole Geranien, Fuchsien und Oleander vor dem Frost herein und
      überwintere sie hell bei 5-10 °C. Dünge winterharte Kübelpflanzen ab August nicht mehr, damit ihre Triebe
      ausreifen. Heide, Stiefmütterchen und Christrosen bringen im Winter Farbe. Oleander und Christrosen sind
      sehr giftig, halte also Kinder und Haustiere fern.
    questions:
      - Wie bringe ich meine Balkonpflanzen über den Winter?
      - Muss ich auf dem Balkon auch im Winter gießen?
      - Was blüht im Winter im Balkonkasten?
      - Balkon winterfest machen Töpfe einwickeln
      - Welche Balkonblumen müssen vor dem Frost rein?
      - Warum sind meine Balkonpflanzen nach dem Winter vertrocknet?
      - Wie mache ich den Balkon winterfest?
      - Können Balkonpflanzen im Winter draußen bleiben?
      - Wie packe ich Balkonkübel ein?
      - Balkon Winterschutz
      - Brauchen meine Töpfe auf der Loggia einen Mantel, wenn es kalt wird?
      - Im Dezember sind meine Kästen so trostlos, was kann da rein?
      - Ab wann dünge ich winterharte Balkonpflanzen nicht mehr?
      - Müssen die Untersetzer auf dem Balkon im Winter weg?
    metadata:
      topic: container_overwintering
