---
title: "Vergiftungen: Erste Hilfe und Vorbeugung"
language: de
category: general
tags: [vergiftung, erste hilfe, sammeln, pflanzensaft, dämpfe]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: person-swallowed
    title: "Ein Erwachsener hat Pflanze, Pilz oder Gartenmittel geschluckt: Erste Hilfe"
    content: |
      Hat jemand eine giftige oder unbekannte Pflanze, einen Pilz oder ein Gartenmittel geschluckt, rufe
      sofort den Giftnotruf an, auch ohne Beschwerden. Wähle bei Atemnot, unregelmäßigem Puls, Verwirrtheit,
      Benommenheit oder Krämpfen den Notruf, in Europa die 112 und in Nordamerika die 911. Den Giftnotruf
      erreichst du in Deutschland unter 030 19240 (Berlin), in Österreich unter 01 406 43 43, in der Schweiz
      unter 145 und in den USA unter 1-800-222-1222, in Großbritannien hilft die 111. Spucke Reste aus und
      spüle den Mund. Löse kein Erbrechen aus und trinke weder Salzwasser noch Milch. Lege eine bewusstlose
      Person, die atmet, auf die Seite. Hebe Pflanze, Essensreste oder Packung auf und notiere Menge und
      Uhrzeit.
    questions:
      - Was tun, wenn man etwas Giftiges geschluckt hat?
      - Giftnotruf Nummer
      - Soll ich nach einer Giftpflanze erbrechen?
      - Erste Hilfe bei Pflanzenvergiftung für Erwachsene
      - Wen rufe ich bei einer Vergiftung an?
      - Hilft Milch gegen Gift?
    metadata:
      topic: adult_poisoning
  - id: skin-and-eyes
    title: "Pflanzensaft oder Gartenmittel auf der Haut oder im Auge"
    content: |
      Spüle ein Auge, in das Pflanzensaft oder ein Gartenmittel geraten ist, sofort mindestens 15 Minuten mit
      lauwarmem fließendem Wasser und lass es noch am selben Tag ärztlich untersuchen. Nimm Kontaktlinsen
      heraus und reibe nicht. Der Milchsaft der Wolfsmilch (Euphorbia), Säuren und Laugen können das Sehen
      dauerhaft schädigen. Zieh benetzte Kleidung aus und wasche die Haut mit Seife und viel Wasser. Der Saft
      von Riesenbärenklau, Pastinake, Weinraute und Feige verursacht im Sonnenlicht Verbrennungen, halte die
      Stellen deshalb 48 Stunden bedeckt. Geh bei Blasen, großflächigem Ausschlag oder Ausschlag im Gesicht
      zum Arzt. Eisenhut vergiftet auch über die Haut, Taubheit oder Herzrasen nach dem Anfassen sind daher
      ein Notfall. Trage beim Schneiden solcher Pflanzen Handschuhe, lange Ärmel und Schutzbrille.
    questions:
      - Welche Pflanzensäfte verbrennen die Haut?
      - Brauche ich Handschuhe bei Pflanzen mit Milchsaft?
      - Wie lange muss man ein Auge spülen?
      - Ausschlag durch Pflanzensaft und Sonne
      - Wie schütze ich Haut und Augen beim Schneiden von Giftpflanzen?
      - Wie wasche ich reizenden Saft ab?
    metadata:
      topic: skin_and_eye_contact
  - id: dangerous-mixtures
    title: "Chlorbleiche, Säuren und andere gefährliche Mischungen: Dämpfe und Erste Hilfe"
    content: |
      Mische Chlorbleiche oder Chlorreiniger nie mit Säure, Essig, Entkalker oder pH-Minus, denn dabei
      entsteht giftiges Chlorgas. Chlorbleiche mit Ammoniak oder mit ammoniumhaltigem Dünger setzt giftiges
      Chloramin frei. Wasserstoffperoxid mit Essig bildet eine ätzende Säure, und pH-Plus mit pH-Minus wird
      heiß und spritzt. Verwende immer nur ein Mittel und spüle Tank oder Topf vor dem nächsten mit viel
      Wasser aus. Steigen Dämpfe auf, verlasse sofort den Raum, geh an die frische Luft und halte andere
      Menschen und Haustiere fern. Rufe nach dem Einatmen von Dämpfen oder Sprühnebel den Giftnotruf an und
      bei anhaltendem Husten, Engegefühl in der Brust oder Atemnot den Notruf, in Europa die 112.
      Lungenschäden können sich noch bis zu 24 Stunden später zeigen.
    questions:
      - Darf ich Chlorreiniger und Essig zum Töpfeputzen mischen?
      - Bleiche und pH-Minus im selben Tank
      - Welche Reiniger darf man nie zusammenkippen?
      - Ist Säure nach Chlor gefährlich?
      - Chlorgas
      - Kann ich Wasserstoffperoxid mit Essig kombinieren?
    metadata:
      topic: chemical_fumes
  - id: wild-garlic-look-alikes
    title: "Bärlauch und seine giftigen Doppelgänger"
    content: |
      Bärlauch wird leicht mit Herbstzeitlose, Maiglöckchen und jungem Aronstab verwechselt, die giftig sind,
      und schon 3-4 Blätter der Herbstzeitlose können tödlich sein. Jedes Bärlauchblatt kommt an einem eigenen
      dünnen Stiel aus dem Boden, ist weich und unterseits matt. Maiglöckchen haben Paare festerer Blätter,
      die einen Stängel umfassen, und die Herbstzeitlose hat steife, ungestielte Blätter in einem Büschel. Der
      Knoblauchgeruch ist kein Beweis, denn nach dem ersten Blatt haftet er an den Fingern. Die Pflanzen
      wachsen oft durcheinander, prüfe also jedes Blatt und iss keines, bei dem du zweifelst. Kochen zerstört
      diese Gifte nicht. Rufe sofort den Giftnotruf an, wenn dir nach einer solchen Mahlzeit übel wird, auch
      viele Stunden später.
    questions:
      - Wie unterscheide ich Bärlauch von Maiglöckchen?
      - Bärlauch Doppelgänger
      - Ist das Bärlauch oder Herbstzeitlose?
      - Womit kann man Bärlauch verwechseln?
      - Reicht die Geruchsprobe beim Bärlauchsammeln?
      - Bärlauch im Wald sicher sammeln
    metadata:
      topic: poisonous_look_alikes
      species: [Allium ursinum]
  - id: teas-and-foraging
    title: "Selbst gemachter Tee, wilde Beeren und Pilze: nur, was du sicher kennst"
    content: |
      Iss, trinke oder rauche nie eine Pflanze oder einen Pilz, die du nicht sicher bestimmt hast, und verlass
      dich dabei nicht auf eine App oder ein Foto. Ein Tee oder eine Tinktur aus Fingerhut, Oleander, Eibe,
      Eisenhut oder Engelstrompete kann tödlich sein, und zu Hause gibt es keine sichere Dosis. Trocknen und
      Kochen machen diese Pflanzen nicht harmlos. Vor der Blüte wird Fingerhut leicht mit Beinwell oder
      Borretsch verwechselt, und Schierling ähnelt Wilder Möhre, Kerbel und Petersilie. Dass Vögel oder
      Schnecken etwas fressen, beweist für Menschen nichts. Pilze aus Töpfen, Mulch oder Rasen sind kein
      Essen, und die tödlichsten Arten machen in den ersten 6-24 Stunden keine Beschwerden. Zierpflanzen aus
      dem Handel können außerdem Spritzmittel tragen, die für Lebensmittel nicht erlaubt sind.
    questions:
      - Kann ich aus jeder Gartenpflanze Tee machen?
      - Sind die Pilze im Blumentopf essbar?
      - Darf ich Beeren essen, die Vögel fressen?
      - Reicht eine Pflanzen-App zum Sammeln?
      - Wird eine Giftpflanze durch Kochen harmlos?
      - Hausmittel selbst aus dem Blumenbeet herstellen
    metadata:
      topic: unsafe_foraging
  - id: unsafe-vegetables
    title: "Bittere Zucchini, rohe Bohnen, grüne Kartoffeln und Rhabarberblätter"
    content: |
      Wirf Zucchini oder Kürbis weg, wenn sie bitter schmecken, denn ihre Cucurbitacine verursachen heftiges
      Erbrechen und Durchfall und überstehen das Kochen. Bittere Früchte stammen meist aus selbst gewonnenem
      Saatgut, das sich mit Zierkürbis gekreuzt hat, koste also vor dem Kochen ein rohes Stückchen und spucke
      es aus. Gartenbohnen und Feuerbohnen sind roh giftig und müssen mindestens 10 Minuten kochen. Grüne oder
      stark gekeimte Kartoffeln enthalten Solanin, das beim Kochen bleibt, wirf sie deshalb weg und gib sie
      nie Kindern. Iss vom Rhabarber nur die Stiele und nie die Blätter. Holunderbeeren sind nur reif, von den
      Stielen gestreift und gekocht bekömmlich. Rufe den Giftnotruf an, wenn sich jemand nach dem Verzehr
      krank fühlt.
    questions:
      - Meine Zucchini schmeckt bitter, kann ich sie noch verwenden?
      - Kann man grüne Bohnen roh essen?
      - Sind grüne Kartoffeln noch essbar?
      - Darf man Rhabarberblätter essen?
      - Muss man Holunderbeeren kochen?
      - Welches Gemüse ist roh giftig?
    metadata:
      topic: unsafe_crops
      species: [Cucurbita, Phaseolus, Solanum tuberosum, Rheum rhabarbarum, Sambucus nigra]
