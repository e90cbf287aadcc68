---
title: Tomaten und anderes Gemüse anbauen
language: de
category: outdoor
tags: [gemüse, tomate, paprika, chili, gurke, zucchini, salat, möhre, kartoffel, bohnen]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: tomatoes
    title: "Tomaten anbauen: pflanzen, gießen und ausgeizen"
    content: |
      Tomaten brauchen 6-8 Stunden Sonne, gleichmäßig feuchte Erde und trockene Blätter, am besten unter einem
      Regendach. Tomatenpflanzen wachsen am besten bei 21-27 °C am Tag und 16-18 °C in der Nacht. Pflanze nach
      dem letzten Frost mit 60 cm Abstand oder in Kübel von 20-30 Litern und setze den Stängel bis zu den
      untersten Blättern ein. Gieße morgens bodennah, an einem Sommertag etwa 1-3 Liter pro Pflanze. Gib ab den
      ersten Früchten wöchentlich Tomatendünger nach Etikett. Brich bei Stabtomaten jede Woche die Geiztriebe in
      den Blattachseln aus, lass Buschtomaten aber ungeschnitten. Kappe Mitte August die Spitze, damit die
      übrigen Früchte ausreifen.
    questions:
      - Wie geize ich Tomaten aus?
      - Wie viel Wasser braucht eine Tomatenpflanze am Tag?
      - Wie tief und mit welchem Abstand pflanze ich Tomaten?
      - Brauchen Tomaten ein Dach gegen Regen?
      - Ab wann gebe ich Tomatendünger?
      - Stabtomaten im August oben kappen
      - Wie pflege ich Tomaten?
      - Wie oft muss ich Tomaten gießen?
      - Wie baue ich Tomaten an?
      - Tomaten ausgeizen
      - Bei meiner Tomate wachsen kleine Zweige aus den Gabeln, müssen die weg?
      - Ich habe zum ersten Mal Paradeiser, was brauchen die?
      - Muss man Buschtomaten auch ausgeizen?
      - Wie viel Sonne und Wärme brauchen Tomaten?
    metadata:
      topic: tomato_care
      species: [Solanum lycopersicum]
  - id: tomato-fruit-problems
    title: Tomaten platzen, bleiben grün oder werden unten schwarz
    content: |
      Geplatzte Tomaten und Früchte mit schwarzer Unterseite gehen meist auf ungleichmäßiges Gießen zurück. Die
      Schale reißt, wenn auf Trockenheit viel Wasser folgt, mulche also 5 cm dick und ernte fast reife Früchte
      vor dem Regen. Ein eingesunkener, ledriger Fleck unten an der Tomate ist Blütenendfäule, ein Calciummangel
      in der Frucht, den gleichmäßiges Gießen meist verhindert. Braunfäule macht dagegen harte braune Flecken an
      beliebiger Stelle, dazu braune Blätter und Stängel. Über 30 °C und unter 13 °C werden Tomaten schlecht
      rot. Ernte grüne Tomaten vor dem Frost und lass sie im Haus bei 18-22 °C neben einem Apfel 1-3 Wochen
      nachreifen. Iss keine unreifen Tomaten, denn sie enthalten bittere Glykoalkaloide.
    questions:
      - Warum platzen meine Tomaten auf?
      - Tomaten werden unten schwarz und ledrig
      - Meine Tomaten werden einfach nicht rot
      - Ist das Blütenendfäule oder Braunfäule an den Früchten?
      - Darf man unreife grüne Tomaten essen?
      - Risse in der Tomatenschale nach Regen verhindern
      - Wieso reißen meine Tomaten ein?
      - Warum faulen meine Tomaten von unten?
      - Warum reifen meine Tomaten nicht?
      - Blütenendfäule
      - Meine Tomaten haben einen braunen Po
      - Nach dem Gewitter sind alle Tomaten aufgesprungen
      - Bei welchen Temperaturen färben sich Tomaten nicht mehr?
      - Soll ich fast reife Tomaten vor dem Regen pflücken?
    metadata:
      topic: tomato_fruit_disorders
      species: [Solanum lycopersicum]
  - id: peppers-and-chillies
    title: Paprika und Chili anbauen
    content: |
      Paprika und Chili brauchen eine lange, warme Saison, säe sie deshalb im Februar bei 25-28 °C im Haus aus.
      Pflanze Paprika aus, wenn die Nächte über 12 °C bleiben, mit 40-50 cm Abstand oder in Töpfe von 10-15
      Litern an einer sonnigen Wand. Stütze die brüchigen Triebe, halte die Erde gleichmäßig feucht und gib ab
      der Blüte alle 1-2 Wochen Tomatendünger. Paprikablüten fallen über 32 °C, nach kalten Nächten oder bei
      trockenen Wurzeln ab. Tippe die Blüten im Haus alle 2 Tage an, um sie zu bestäuben. Grüne Paprika sind nur
      unreif und brauchen weitere 2-4 Wochen, um rot oder gelb zu werden. Trage beim Schneiden scharfer Chilis
      Handschuhe und fass dir nicht in die Augen.
    questions:
      - Wie baue ich Paprika an?
      - Meine Paprika bleiben grün, wann färben sie sich?
      - Ab welcher Nachttemperatur darf Chili raus?
      - Chili im Topf düngen und stützen
      - Paprika wirft nach kalten Nächten die Blüten ab
      - Welchen Standort und Abstand brauchen Paprikapflanzen?
      - Wie pflege ich Chilipflanzen?
      - Was brauchen Paprika zum Wachsen?
      - Wann werden Paprika rot?
      - Chili anbauen
      - Ich will scharfe Schoten auf der Terrasse ziehen, wie geht das?
      - Meine Peperoni ist kopflastig und die Äste brechen ab
      - Wie oft dünge ich Paprika ab der Blüte?
      - Brauche ich Handschuhe zum Schneiden scharfer Chilis?
    metadata:
      topic: pepper_care
      species: [Capsicum annuum]
  - id: cucumbers-and-courgettes
    title: Gurken und Zucchini anbauen
    content: |
      Gurken und Zucchini brauchen warmen, kompostreichen Boden und an heißen Tagen etwa 2-3 Liter Wasser pro
      Pflanze. Pflanze ab Mitte Mai aus, gib jeder Zucchini 1 m² und setze Gurken mit 50 cm Abstand an ein
      Rankgitter. Blüten ohne Früchte sind anfangs normal, weil die männlichen Blüten an dünnen Stielen vor
      den weiblichen aufgehen. Kleine Zucchini, die gelb werden und von der Spitze her faulen, wurden meist
      nicht bestäubt, tupfe also morgens eine männliche Blüte auf die weibliche. Bestäube rein weibliche
      Gewächshausgurken nicht. Ernte Zucchini alle 2-3 Tage bei 15-20 cm Länge. Iss niemals bittere Zucchini,
      Kürbisse oder stark bittere Gurken, denn die verantwortlichen Cucurbitacine sind giftig und überstehen
      das Kochen.
    questions:
      - Kleine Zucchini werden gelb und faulen an der Spitze
      - Meine Zucchini schmeckt bitter, kann ich sie essen?
      - Wie viel Wasser brauchen Gurken an heißen Tagen?
      - Zucchini hat bisher nur männliche Blüten
      - Wie viel Platz brauchen Zucchini und Gurken im Beet?
      - Muss ich Gewächshausgurken bestäuben?
      - Wie baue ich Gurken an?
      - Wie pflege ich Zucchini?
      - Warum faulen meine Zucchini?
      - Zucchini anbauen
      - Meine Zucchetti blüht wie verrückt, aber es kommt nichts dran
      - Die Gurke aus dem Garten schmeckt gallig, ist das gefährlich?
      - Wird eine bittere Zucchini durch Kochen ungiftig?
      - Ab wann pflanze ich Gurken und Zucchini aus?
    metadata:
      topic: cucurbit_care
      species: [Cucumis sativus, Cucurbita pepo]
  - id: salad-leaves
    title: Salat und Spinat anbauen, ohne dass sie schießen
    content: |
      Salat und Spinat mögen es kühl und wachsen am besten bei 15-20 °C in gleichmäßig feuchtem Boden. Bedecke
      Salatsamen höchstens 0,5 cm hoch und säe im Sommer abends, denn über 25 °C bleibt die Keimung oft aus.
      Pflanze Kopfsalat mit 25-30 cm Abstand und so flach, dass der Ansatz nicht fault. Ernte bei Pflücksalat
      nach 4-6 Wochen die äußeren Blätter und lass das Herz weiterwachsen. Salat, der in die Höhe wächst und
      bitter wird, schießt: Hitze, Trockenheit und lange Tage treiben ihn in die Blüte. Das Schießen lässt
      sich nicht umkehren, ernte also sofort und säe eine Sommersorte im Halbschatten nach. Baue Spinat nur im
      Frühjahr und Herbst an.
    questions:
      - Mein Salat wächst in die Höhe und wird bitter
      - Wie verhindere ich, dass Spinat schießt?
      - Warum keimt Salat im Hochsommer nicht?
      - Kopfsalat pflanzen Abstand und Tiefe
      - Zu welcher Jahreszeit baue ich Spinat an?
      - Ist geschossener Salat noch zu retten?
      - Wie baue ich Salat an?
      - Was braucht Spinat im Beet?
      - Warum schießt mein Salat?
      - Salat anbauen
      - Aus meinem Salatkopf ist ein Turm geworden
      - Seit es heiß ist, schmeckt mein Salat scheußlich
      - Wie tief säe ich Salat?
      - Welche Temperatur mögen Salat und Spinat?
    metadata:
      topic: lettuce_care
      species: [Lactuca sativa, Spinacia oleracea]
  - id: roots-and-potatoes
    title: Möhren, Radieschen und Kartoffeln anbauen
    content: |
      Möhren, Radieschen und Kartoffeln brauchen lockeren, steinfreien Boden und genug Platz zum Dickwerden.
      Säe Möhren 1-2 cm tief, halte sie während der 2-3 Wochen Keimzeit feucht und vereinzele auf 4 cm.
      Verzweigte Karotten entstehen durch Steine oder verdichteten Boden, und Radieschen mit Laub ohne Knolle
      standen zu eng, zu schattig oder zu heiß. Lege Pflanzkartoffeln im April 10 cm tief mit 30 cm Abstand in
      Reihen, die 60-70 cm auseinanderliegen. Häufle die Kartoffeltriebe bei 20 cm Höhe an, damit kein Licht
      an die Knollen kommt. Ernte Frühkartoffeln um die Blütezeit und Lagerkartoffeln 2 Wochen nach dem
      Absterben des Krauts. Iss keine grünen Kartoffeln, Keime oder Kartoffelbeeren, denn sie enthalten
      giftiges Solanin.
    questions:
      - Meine Radieschen machen nur Blätter und keine Knollen
      - Warum sind meine Möhren krumm und verzweigt?
      - Wann und warum häufelt man Kartoffeln an?
      - Kartoffeln legen Tiefe und Abstand
      - Wie säe und vereinzele ich Karotten?
      - Sind die grünen Beeren an der Kartoffelpflanze giftig?
      - Wie baue ich Kartoffeln an?
      - Wie gelingen mir Möhren?
      - Warum werden meine Radieschen nicht dick?
      - Wurzelgemüse anbauen
      - Meine Karotten haben mehrere Beine
      - Muss ich Erde um die Erdäpfel hochschieben?
      - Wann kann ich Frühkartoffeln ausgraben?
      - Wie lange brauchen Möhren, bis sie aufgehen?
    metadata:
      topic: root_vegetables
      species: [Daucus carota, Raphanus sativus, Solanum tuberosum]
  - id: beans-and-peas
    title: Bohnen und Erbsen anbauen
    content: |
      Erbsen mögen kühles Frühlingswetter, Garten- und Feuerbohnen brauchen dagegen mindestens 12 °C warmen
      Boden und erfrieren bei Frost. Säe Erbsen ab März 4 cm tief mit 5 cm Abstand an Reisig oder ein Netz. Lege
      Bohnen ab Mitte Mai 3 cm tief, Buschbohnen mit 8 cm Abstand und Stangenbohnen mit 6 Körnern je Stange.
      Verzichte auf Stickstoffdünger, denn Bakterien in den Wurzelknöllchen liefern Stickstoff. Gieße ab der
      Blüte gründlich, weil bei Trockenheit Blüten abfallen und die Hülsen zäh werden. Pflücke alle 2-3 Tage,
      damit neue Hülsen nachkommen. Iss Garten- und Feuerbohnen niemals roh und koche die Hülsen mindestens 15
      Minuten, um das giftige Lektin Phasin zu zerstören.
    questions:
      - Wann und wie tief säe ich Erbsen und Bohnen?
      - Darf man grüne Bohnen roh essen?
      - Muss ich Bohnen düngen?
      - Wie viele Stangenbohnen lege ich pro Stange?
      - Bohnenhülsen werden zäh und Blüten fallen ab
      - Brauchen Erbsen eine Rankhilfe?
      - Wie baue ich Bohnen an?
      - Wie ziehe ich Erbsen im Garten?
      - Ab wann kann ich Bohnen legen?
      - Bohnen anbauen
      - Meine Fisolen sind holzig und voller Fäden
      - Dürfen die Kinder Bohnen direkt vom Strauch naschen?
      - Wie lange muss ich grüne Bohnen kochen?
      - Wie warm muss der Boden für Buschbohnen sein?
    metadata:
      topic: legume_care
      species: [Phaseolus vulgaris, Pisum sativum]
