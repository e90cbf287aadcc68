---
title: "Schnecken, Raupen und andere Gartenschädlinge"
language: de
category: diagnostics
tags: [Schnecken, Raupen, Erdflöhe, Dickmaulrüssler, Wühlmäuse, Engerlinge, Löcher in Blättern]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: slugs-and-snails
    title: "Schnecken: große Löcher und über Nacht abgefressene Setzlinge"
    content: |
      Unregelmäßige Löcher, silbrige Schleimspuren und über Nacht verschwundene Setzlinge sind das Werk von
      Schnecken, vor allem Nacktschnecken. Salat, Basilikum, Dahlien und Funkien sind bei mildem, feuchtem
      Wetter am stärksten gefährdet. Sammle Schnecken etwa 2 Stunden nach der Dämmerung mit der Taschenlampe
      ab und lege Bretter aus, unter denen du sie tagsüber findest. Gieße morgens statt abends und schütze
      Jungpflanzen mit Schneckenkragen oder einem mindestens 10 cm hohen Schneckenzaun. Streue bei Bedarf
      Schneckenkorn mit Eisenphosphat dünn nach Etikett und lagere die Packung für Hunde und Kinder
      unerreichbar. Meide Metaldehyd, das Haustiere töten kann, und rufe sofort den Tierarzt, wenn ein Tier
      Schneckenkorn gleich welcher Art gefressen hat. Eierschalen und Kaffeesatz sind unzuverlässige
      Barrieren, und Bierfallen können zusätzliche Schnecken anlocken.
    questions:
      - Meine Setzlinge wurden über Nacht abgefressen
      - Was hilft wirklich gegen Nacktschnecken?
      - Löcher und Schleimspuren am Salat
      - Ist Schneckenkorn gefährlich für meinen Hund?
      - Bringen Bierfallen, Kaffeesatz oder Eierschalen etwas gegen Schnecken?
      - Wie schütze ich Dahlien und Funkien vor Schneckenfraß?
      - Wie werde ich Schnecken los?
      - Wie halte ich Schnecken vom Beet fern?
      - Schnecken fressen alles ab, was tun?
      - Schnecken bekämpfen
      - Morgens ist das Basilikum kahl und überall glitzern Spuren
      - Braune schleimige Viecher ohne Haus fallen über meinen Garten her
      - Wie hoch muss ein Schneckenzaun sein?
      - Wann sammle ich Schnecken am besten ab?
    metadata:
      topic: slugs
  - id: caterpillars
    title: "Raupen an Kohl und Buchsbaum: Löcher und dunkle Kotkrümel"
    content: |
      Löcher in den Blättern mit dunkelgrünen Kotkrümeln und ohne Schleim stammen von Raupen. Decke Kohl ab dem
      Pflanztag mit einem Netz von höchstens 2 mm Maschenweite ab, das nicht auf den Blättern liegt, um
      Kohlweißlinge fernzuhalten. Kontrolliere die Blattunterseiten alle 3-4 Tage, zerdrücke die gelben Eier und
      sammle Raupen ab. Die Raupen des Buchsbaumzünslers sind grün mit schwarzen Streifen und fressen in
      Gespinsten im Strauchinneren, biege die Zweige deshalb von März bis September wöchentlich auseinander.
      Spritze bei starkem Befall an einem trockenen Abend über 15 °C Bacillus thuringiensis (Bt) gegen die
      jungen Raupen. Behandle nur befallene Pflanzen, denn Bt tötet auch harmlose Schmetterlingsraupen. Berühre
      nie haarige Raupen oder ihre Nester an Eichen oder Kiefern, denn die Haare der Prozessionsspinner reizen
      Haut und Atemwege stark. Halte nach dem Spritzen essbarer Pflanzen bis zur Ernte die Wartezeit auf dem
      Etikett ein.
    questions:
      - Grüne Raupen fressen meinen Kohl
      - Was tun gegen den Buchsbaumzünsler?
      - Löcher in den Blättern und dunkle Kotkrümel
      - Wann spritze ich Bacillus thuringiensis gegen Raupen?
      - Welches Netz hält Kohlweißlinge ab?
      - Darf ich haarige Raupen an der Eiche anfassen?
      - Wie werde ich Raupen los?
      - Was hilft gegen Kohlweißlinge?
      - Wer frisst meinen Buchs kahl?
      - Buchsbaumzünsler
      - Auf dem Kohlrabi sitzen grüne Würmchen und machen alles voll
      - Meine Buchshecke ist innen eingesponnen und abgenagt
      - Tötet Bt auch harmlose Schmetterlingsraupen?
      - In welchen Monaten muss ich den Buchs auf Zünsler absuchen?
    metadata:
      topic: caterpillars
  - id: flea-beetles
    title: "Erdflöhe: winzige runde Löcher in Radieschen und Rucola"
    content: |
      Viele winzige runde Löcher in den Blättern von Radieschen, Rucola und jungem Kohl stammen von Erdflöhen.
      Die glänzend schwarzen oder gelb gestreiften Käfer sind 2-3 mm lang, springen bei Störung weg und
      schaden bei trockenem, sonnigem Frühlingswetter am meisten. Decke das Beet gleich nach der Aussaat mit
      Vlies oder einem Netz von 0,8 mm Maschenweite ab und dichte die Ränder ab. Halte den Boden gleichmäßig
      feucht und hacke oft, damit die Sämlinge dem empfindlichen Stadium schnell entwachsen. Pflanzen mit 4-6
      echten Blättern verkraften Erdflöhe meist, setze bei regelmäßigem Befall also kräftige Jungpflanzen.
      Wähle ein Beet, auf dem im Vorjahr keine Kohlgewächse standen, sonst schlüpfen die Käfer unter dem Netz.
      Durchlöcherte Blätter kannst du nach dem Waschen bedenkenlos essen.
    questions:
      - Rucola hat lauter winzige runde Löcher
      - Kleine schwarze Käfer springen von den Radieschen weg
      - Wie werde ich Erdflöhe los?
      - Kann ich die durchlöcherten Rucolablätter noch essen?
      - Junger Kohl sieht aus wie mit Nadeln durchsiebt
      - Hilft Vlies oder Hacken gegen Erdflöhe?
      - Was hilft gegen Erdflöhe?
      - Warum sind meine Radieschenblätter löchrig?
      - Wie beuge ich Erdflöhen vor?
      - Erdflöhe
      - Meine Rauke sieht aus wie mit Schrot beschossen
      - Vom Kohl hüpfen glänzende Minikäfer weg
      - Welche Maschenweite hält Erdflöhe ab?
      - Ab welcher Größe machen Erdflöhe den Pflanzen nichts mehr aus?
    metadata:
      topic: flea_beetles
  - id: vine-weevil
    title: "Dickmaulrüssler: Buchten am Blattrand und weiße Larven im Topf"
    content: |
      Halbrunde Buchten an den Blatträndern von Rhododendron, Kirschlorbeer oder Erdbeere stammen vom
      Dickmaulrüssler, einem flugunfähigen schwarzen Käfer von etwa 10 mm. Den eigentlichen Schaden richten
      seine cremeweißen, beinlosen Larven mit braunem Kopf an, die von Herbst bis Frühjahr Wurzeln fressen,
      bis die Pflanze plötzlich welkt. Sammle die Käfer ab Mai abends mit der Taschenlampe ab. Gieße von Ende
      August bis September oder von April bis Mai Nematoden der Gattung Heterorhabditis, wenn der Boden
      mindestens 12 °C hat. Bringe die Nematoden abends aus und halte die Erde mindestens 2 Wochen feucht.
      Topfe eine zusammengebrochene Kübelpflanze aus, entferne alle Larven und setze sie in frische Erde, wenn
      genug Wurzeln übrig sind. Larven mit 6 Beinen sind Engerlinge und keine Dickmaulrüssler.
    questions:
      - halbrunde Buchten am Blattrand vom Rhododendron
      - Wie bekämpfe ich Dickmaulrüssler?
      - Weiße Larven ohne Beine mit braunem Kopf im Kübel
      - Wann bringe ich Nematoden gegen Rüsselkäferlarven aus?
      - Mein Kirschlorbeer ist an den Rändern angeknabbert
      - Schwarzer Käfer frisst nachts Kerben in die Blätter
      - Was hilft gegen Dickmaulrüssler?
      - Wer frisst Kerben in die Blattränder?
      - Wie werde ich Dickmaulrüsslerlarven los?
      - Dickmaulrüssler
      - Die Blätter vom Kirschlorbeer sehen aus wie mit dem Locher gestanzt
      - Im Erdbeertopf haben dicke Maden alle Wurzeln weggefressen
      - Wie warm muss der Boden für Nematoden gegen Dickmaulrüssler sein?
      - Ab wann kann ich Dickmaulrüssler abends absammeln?
    metadata:
      topic: vine_weevil
  - id: voles-and-moles
    title: "Wühlmaus oder Maulwurf: abgenagte Wurzeln, Gänge und Haufen"
    content: |
      Welken Pflanzen und lassen sich mit abgenagten Wurzeln herausziehen, waren Wühlmäuse am Werk, denn
      Maulwürfe fressen nur Würmer und Larven. Wühlmaushaufen sind flach, mit Wurzeln durchsetzt und haben das
      Loch seitlich, Maulwurfshügel sind hohe Kegel mit dem Loch in der Mitte. Bestimme zuerst das Tier, denn
      der Maulwurf ist in Deutschland geschützt und darf weder gefangen noch getötet werden. Pflanze Obstbäume
      und Zwiebeln in Drahtkörbe mit höchstens 13 mm Maschenweite und lege Hochbeete mit demselben Gitter aus.
      Halte Gras und Mulch im Winter 50 cm von jungen Stämmen fern. Stelle zwischen Herbst und Vorfrühling
      abgedeckte Wühlmausfallen in bewohnte Gänge, unerreichbar für Kinder und Haustiere. Ultraschallgeräte
      haben keine belegte Wirkung, und Giftköder gefährden Haustiere und Eulen.
    questions:
      - Habe ich eine Wühlmaus oder einen Maulwurf?
      - Sie lässt sich einfach rausziehen, die Wurzeln sind abgenagt
      - Erdhaufen und Gänge im Garten
      - Darf man Maulwürfe fangen?
      - Wie schütze ich Hochbeet und Blumenzwiebeln vor Wühlmäusen?
      - Wirken Ultraschallgeräte gegen Wühlmäuse?
      - Wie werde ich Wühlmäuse los?
      - Was tun bei Maulwurfshügeln?
      - Wer gräbt Gänge in meinem Garten?
      - Wühlmaus bekämpfen
      - Auf dem Rasen sind jeden Morgen neue Haufen
      - Irgendein Nager hat mein Bäumchen von unten abgefressen
      - Wie eng muss Draht gegen Wühlmäuse sein?
      - Wann stelle ich Wühlmausfallen am besten auf?
    metadata:
      topic: voles
  - id: soil-grubs
    title: "Engerlinge, Drahtwürmer und Erdraupen im Boden"
    content: |
      Welken Jungpflanzen plötzlich oder liegen sie abgebissen am Boden, sitzt oft eine Larve daneben in der
      Erde. Grabe 5-10 cm tief um das Opfer herum und sammle die Tiere ab, bevor du nachpflanzt. Erdraupen
      sind graubraun und rollen sich bei Berührung ein, und ein 3 cm tief gesteckter Kragen schützt die
      Stängel vor ihnen. Drahtwürmer sind steife, orange Larven, die sich in Kartoffeln bohren, baue deshalb
      nach einem Rasenumbruch 2-3 Jahre keine Kartoffeln an. Engerlinge sind weiß, C-förmig und haben 6 Beine,
      und gegen die des Gartenlaubkäfers helfen im August und September Heterorhabditis-Nematoden in feuchtem
      Boden über 12 °C. Lass die dicken Engerlinge im Kompost in Ruhe, denn meist sind es Rosenkäferlarven,
      die von toten Pflanzenresten leben.
    questions:
      - Dicke weiße Larven im Kompost, sind die schädlich?
      - Was hilft gegen Engerlinge?
      - Orange harte Würmer bohren Löcher in meine Kartoffeln
      - Jungpflanzen liegen abgebissen auf dem Beet
      - graubraune Raupe in der Erde rollt sich zusammen
      - Drahtwürmer nach dem Umgraben des Rasens
      - Wie werde ich Engerlinge los?
      - Was tun gegen Drahtwürmer?
      - Was sind das für Larven im Boden?
      - Erdraupen
      - Beim Umgraben finde ich fette krumme Maden mit Beinen
      - Irgendwas fällt meine Setzlinge direkt über dem Boden
      - Wann bringe ich Nematoden gegen Gartenlaubkäfer aus?
      - Schützt ein Kragen um den Stängel vor Erdraupen?
    metadata:
      topic: soil_grubs
  - id: vegetable-flies
    title: "Maden in Möhren, Kohlwurzeln, Zwiebeln und Lauch"
    content: |
      Maden und rostbraune Gänge in Möhren, Radieschen, Zwiebeln oder Lauch stammen von Gemüsefliegen, die
      ihre Eier an oder neben die Pflanzen legen. Die Möhrenfliege färbt das Laub rötlich, die Kohlfliege
      lässt jungen Kohl welken, und die Lauchminierfliege hinterlässt braune Puppen im Porree. Kein
      Spritzmittel erreicht Maden im Gemüse, decke das Beet deshalb ab Aussaat oder Pflanzung mit einem
      Kulturschutznetz von 0,8 mm Maschenweite ab. Grabe die Ränder ein und lass Lauch bis November bedeckt,
      weil die Minierfliege im Herbst erneut fliegt. Wechsle mit jeder Pflanzenfamilie für 3-4 Jahre das Beet,
      sonst schlüpfen die Fliegen unter dem Netz. Lege 10-15 cm breite Kohlkragen um die Stängel. Ernte
      befallenes Gemüse zügig und gib die geschädigten Teile nicht auf den Kompost.
    questions:
      - Meine Möhren haben Maden und braune Gänge
      - kleine braune Puppen im Porree
      - Wie schütze ich Gemüse vor Möhrenfliege und Kohlfliege?
      - Wie lange muss das Netz gegen die Lauchminierfliege draufbleiben?
      - Kann man gegen Würmer in Zwiebeln und Radieschen spritzen?
      - Wozu ist ein Kohlkragen gut?
      - Was hilft gegen die Möhrenfliege?
      - Warum sind Maden in meinem Gemüse?
      - Was tun gegen die Kohlfliege?
      - Lauchminierfliege
      - Meine Karotten sind wurmig und das Kraut wird rot
      - Beim Aufschneiden der Zwiebeln kommen weiße Würmchen raus
      - Darf madiges Wurzelgemüse auf den Kompost?
      - Welche Maschenweite braucht ein Netz gegen Gemüsefliegen?
    metadata:
      topic: vegetable_flies
  - id: potato-and-lily-beetles
    title: "Kartoffelkäfer und rote Lilienhähnchen"
    content: |
      Kartoffelkäfer und Lilienhähnchen können ihre Wirtspflanzen binnen Tagen kahl fressen, und frühes
      Absammeln ist im Garten das beste Gegenmittel. Der Kartoffelkäfer ist etwa 10 mm lang und gelb-schwarz
      gestreift, und seine roten Larven fressen an Kartoffeln und Auberginen. Das Lilienhähnchen ist leuchtend
      rot und 6-8 mm lang, und seine Larven tarnen sich mit dem eigenen schwarzen Kot. Kontrolliere die
      Pflanzen ab dem Frühjahr alle 2-3 Tage und zerdrücke die orangen Eier unter den Blättern. Halte ein
      Gefäß unter den Trieb, denn die Käfer lassen sich bei Störung fallen. Vergewissere dich, dass die Eier
      vom Schädling stammen, denn Marienkäfer legen ähnliche gelbe Gelege in die Nähe von Blattläusen. Setze
      bei starkem Befall an Kartoffeln ein zugelassenes Neemmittel gegen die jungen Larven ein und beachte die
      Wartezeit.
    questions:
      - Rote Käfer fressen meine Lilien kahl
      - Wie werde ich Kartoffelkäfer los?
      - gelb-schwarz gestreifte Käfer und rote Larven an der Aubergine
      - Orange Eier unter den Kartoffelblättern, soll ich sie zerdrücken?
      - Lilienhähnchen absammeln, aber wie?
      - Hilft Neem gegen Kartoffelkäferlarven?
      - Was hilft gegen Kartoffelkäfer?
      - Wie bekämpfe ich Lilienhähnchen?
      - Wer frisst mein Kartoffelkraut ab?
      - Lilienhähnchen
      - Auf den Erdäpfeln sitzen dicke Käfer mit Streifen
      - An meinen Lilien kleben schwarze Dreckklumpen, die sich bewegen
      - Sind das Eier vom Kartoffelkäfer oder vom Marienkäfer?
      - Wie oft muss ich Kartoffelkäfer absammeln?
    metadata:
      topic: leaf_beetles
      species: [Solanum tuberosum, Solanum melongena, Lilium]
