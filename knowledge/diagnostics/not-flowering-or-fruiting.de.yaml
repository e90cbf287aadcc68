---
title: "Keine Blüten oder keine Früchte"
language: de
category: diagnostics
tags: [blüht nicht, keine Früchte, Bestäubung, Tageslänge, Ruhezeit, Schnitt]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: leaves-but-no-flowers
    title: "Viele Blätter, aber keine Blüten"
    content: |
      Eine Pflanze mit vielen Blättern, die nicht blüht, bekommt meist zu wenig Licht oder zu viel Stickstoff.
      Gib Sonnenpflanzen mindestens 6 Stunden direkte Sonne und stelle blühende Zimmerpflanzen wie Einblatt
      und Anthurie höchstens 1 m von einem hellen Fenster entfernt auf. Üppiger, dunkler, weicher Wuchs deutet
      auf Stickstoffüberschuss, setze dann 4 Wochen aus und nimm danach kaliumbetonten Blühpflanzendünger nach
      Etikett. An einem dunklen Platz bringt auch Blütedünger keine Blüten. Manche Pflanzen sind einfach zu
      jung, etwa die Strelitzie, die aus Samen 4-6 Jahre braucht. Meide zu große Töpfe und lass an der
      Wachsblume die alten Blütenstiele stehen, weil sie daran erneut blüht. Putze Balkonblumen wöchentlich
      aus, damit neue Knospen nachkommen.
    questions:
      - Meine Pflanze macht nur Blätter, aber keine Blüten
      - Warum blüht mein Einblatt nicht mehr?
      - Ab welchem Alter blüht eine Strelitzie?
      - Bringt Blühdünger sie zum Blühen?
      - üppig grün, blüht aber nicht
      - Soll ich die alten Blütenstiele der Wachsblume stehen lassen?
      - Warum blüht meine Pflanze nicht?
      - Wie bringe ich sie zum Blühen?
      - Wieso kommen keine Blüten?
      - blüht nicht
      - Sie wuchert wie verrückt, aber es bleibt alles nur grün
      - Ich will die roten Blüten an meiner Flamingoblume zurück
      - Kann zu viel Stickstoff die Blüte verhindern?
      - Wie viele Stunden Sonne braucht eine Pflanze zum Blühen?
    metadata:
      topic: not_flowering
  - id: missing-cool-rest
    title: "Orchideen, Kakteen und Klivien brauchen Kühle, um wieder zu blühen"
    content: |
      Viele Zimmerpflanzen setzen erst nach einer kühlen Phase Knospen an und blühen in einem ganzjährig warmen
      Raum nicht wieder. Gib einer Schmetterlingsorchidee (Phalaenopsis) an einem hellen Platz Nächte mit 16-18
      °C über 4-6 Wochen, damit sie einen neuen Blütentrieb bildet. Halte Wüstenkakteen von November bis Februar
      hell und fast trocken bei 5-12 °C. Lass eine Klivie bei etwa 10 °C mit sehr wenig Wasser 8-12 Wochen
      ruhen, bis sich der Blütenschaft aus den Blättern geschoben hat. Dünge eine Amaryllis den Sommer über,
      stelle im Spätsommer das Gießen ein und lagere die Zwiebel bei 10-15 °C für 8-12 Wochen. Dünge während
      einer trockenen Ruhezeit nicht und kehre langsam zur normalen Pflege zurück, sobald Knospen erscheinen.
    questions:
      - Wie bringe ich meine Orchidee wieder zum Blühen?
      - Mein Kaktus hat noch nie geblüht
      - Welche Ruhezeit braucht die Amaryllis für eine neue Blüte?
      - Klivie blüht im warmen Zimmer nicht
      - Phalaenopsis kühler stellen für neuen Blütentrieb
      - Braucht sie eine kühle Pause, um Knospen anzusetzen?
      - Warum blüht meine Orchidee nicht mehr?
      - Wie bekomme ich Kakteen zum Blühen?
      - Wieso blüht meine Amaryllis nicht wieder?
      - Kühlphase Blütenbildung
      - Meine Supermarktorchidee hat seit einem Jahr nur Blätter
      - Mein Ritterstern schiebt nur langes Grün und keine Blume
      - Wie lange muss die Klivie kühl stehen, bis der Blütenstiel kommt?
      - Darf ich in der trockenen Ruhezeit vor der Blüte düngen?
    metadata:
      topic: flower_induction_temperature
  - id: nights-too-short
    title: "Kurztagpflanzen blühen nicht bei abendlichem Lampenlicht"
    content: |
      Kurztagpflanzen blühen erst nach Wochen mit langen, ungestörten Nächten, und schon normale
      Zimmerbeleuchtung verhindert das. Gib Weihnachtsstern, Flammendem Käthchen und Weihnachtskaktus ab dem
      Frühherbst jede Nacht 14 Stunden völlige Dunkelheit, und zwar 6-8 Wochen lang. Nutze einen
      unbeleuchteten Raum oder stülpe abends einen Karton über die Pflanze und stelle sie tagsüber hell. Der
      Weihnachtskaktus setzt auch Knospen an, wenn er bei 10-15 °C steht. Photoperiodisches Cannabis braucht
      12 Stunden ununterbrochene Dunkelheit und zeigt 1-2 Wochen nach der Umstellung erste Blüten, während
      selbstblühende Sorten nach Alter blühen. Bleiben die Knospen aus, prüfe die Zeitschaltuhr und suche nach
      Störlicht von Straßenlaternen, Türen und Geräteanzeigen.
    questions:
      - Wie wird mein Weihnachtsstern wieder rot?
      - Wie viele Stunden Dunkelheit brauchen Kurztagpflanzen?
      - Flammendes Käthchen blüht kein zweites Mal
      - Cannabis blüht trotz Umstellung auf 12/12 nicht
      - Kann Lampenlicht am Abend die Blüte verhindern?
      - Weihnachtskaktus setzt im Wohnzimmer keine Knospen an
      - Warum blüht mein Weihnachtskaktus nicht?
      - Wie bringe ich Kalanchoe wieder zum Blühen?
      - Welche Pflanzen brauchen Dunkelheit zum Blühen?
      - Kurztagpflanzen
      - Mein Christstern vom letzten Jahr bleibt einfach grün
      - Muss ich abends wirklich einen Karton drüberstülpen, damit Blüten kommen?
      - Brauchen Autoflower lange Nächte für die Blüte?
      - Kann eine Straßenlaterne die Knospenbildung stören?
    metadata:
      topic: photoperiod
      species: [Euphorbia pulcherrima, Kalanchoe blossfeldiana, Schlumbergera truncata, Cannabis sativa]
  - id: shrubs-and-bulbs-not-flowering
    title: "Hortensie, Flieder, Pfingstrose oder Zwiebelblumen blühen nicht"
    content: |
      Gartensträucher blühen meist deshalb nicht, weil ihre Knospen weggeschnitten wurden oder im Spätfrost
      erfroren sind. Bauernhortensie, Flieder und Forsythie legen ihre Knospen im Sommer des Vorjahres an,
      sodass ein starker Schnitt im Herbst oder Winter die nächste Blüte kostet. Schneide Flieder und
      Forsythie binnen 4 Wochen nach der Blüte und entferne bei Bauernhortensien im Frühjahr nur totes Holz
      und alte Blütenstände. Decke austreibende Hortensien mit Vlies ab, wenn Frost angesagt ist.
      Staudenpfingstrosen bleiben blütenlos, wenn ihre Knospen tiefer als 3-5 cm liegen, und brauchen nach dem
      Umpflanzen 2-3 Jahre. Treiben Narzissen nur Blätter, teile dichte Horste, dünge im Frühjahr und lass das
      Laub nach der Blütezeit 6 Wochen stehen.
    questions:
      - Warum blüht meine Hortensie dieses Jahr nicht?
      - Flieder hat nach dem Rückschnitt keine Blüten
      - Pfingstrose blüht nicht, sitzt sie zu tief?
      - Narzissen treiben nur Blätter
      - Wann schneide ich Forsythien, ohne die Blüte zu verlieren?
      - Knospen am Strauch durch Spätfrost erfroren
      - Warum blüht mein Flieder nicht?
      - Wieso hat meine Pfingstrose keine Blüten?
      - Weshalb blühen meine Sträucher nicht?
      - Hortensie blüht nicht
      - Ich habe im Herbst die Büsche gestutzt und jetzt bleibt alles grün
      - Von meinen Osterglocken kommt nur noch Gras
      - Wie lange braucht eine verpflanzte Pfingstrose bis zur Blüte?
      - Soll ich Narzissen teilen, wenn sie blühfaul werden?
    metadata:
      topic: garden_plants_not_flowering
  - id: flowers-but-no-fruit
    title: "Zucchini und Kürbis blühen, aber die Früchte bleiben winzig und faulen"
    content: |
      Werden kleine Zucchini und Kürbisse gelb und faulen von der Spitze her, sind sie meist nicht bestäubt
      worden. Weibliche Blüten sitzen auf einer Minifrucht, männliche auf einem dünnen Stiel, und in den
      ersten 1-2 Wochen sind rein männliche Blüten normal. Bestäube bei kühlem, nassem Wetter oder auf einem
      hohen Balkon morgens vor 10 Uhr von Hand. Pflücke eine frisch geöffnete männliche Blüte, entferne die
      Blütenblätter und tupfe den Pollen auf die Narben von 2-3 weiblichen Blüten. Entferne faulende
      Fruchtansätze, gieße gleichmäßig und ernte Zucchini mit 15-20 cm Länge, damit die Pflanze weiter
      ansetzt. Pflanze Blumen wie Borretsch daneben, um Bienen anzulocken. Bestäube rein weibliche
      Gewächshausgurken nicht, denn sie fruchten ohne Pollen.
    questions:
      - Kleine Zucchini werden gelb und faulen an der Spitze
      - Wie bestäube ich Kürbis von Hand?
      - Meine Zucchini hat nur männliche Blüten
      - Woran erkenne ich weibliche Kürbisblüten?
      - Kürbis blüht, aber die Früchte bleiben winzig
      - Muss ich Gurken im Gewächshaus bestäuben?
      - Warum faulen meine kleinen Zucchini?
      - Wieso setzt mein Kürbis keine Früchte an?
      - Wie bestäube ich Zucchini selbst?
      - Zucchini Bestäubung
      - Die Zucchini werden fingerlang und schrumpeln dann weg
      - Auf meinen Balkon kommen keine Bienen und am Kürbis wächst nichts
      - Zu welcher Uhrzeit bestäube ich Zucchiniblüten?
      - Für wie viele weibliche Kürbisblüten reicht eine männliche?
    metadata:
      topic: poor_pollination
      species: [Cucurbita pepo, Cucurbita maxima, Cucumis sativus]
  - id: fruit-tree-not-bearing
    title: "Ein Obstbaum trägt keine Früchte"
    content: |
      Ein Obstbaum ohne Früchte ist meist zu jung, hat keinen Befruchter oder hat seine Blüte durch Frost
      verloren. Äpfel auf schwach wachsenden Unterlagen tragen nach 2-4 Jahren, Hochstämme oft erst nach 6-10
      Jahren. Die meisten Äpfel und Birnen und viele Süßkirschen brauchen eine andere, passende Sorte, die im
      Umkreis von etwa 30 m gleichzeitig blüht. Offene Blüten erfrieren bei etwa -2 °C und haben dann eine
      schwarze Mitte, decke kleine Bäume in Frostnächten deshalb mit Vlies ab. Starker Winterschnitt und
      Stickstoff fördern Triebe statt Blüten, schneide also maßvoll und binde steile Äste fast waagerecht.
      Trägt ein Baum nur jedes zweite Jahr, dünne im Ertragsjahr auf 1-2 Früchte je Büschel aus, spätestens 6
      Wochen nach der Blüte.
    questions:
      - Mein Apfelbaum trägt keine Früchte
      - Braucht meine Kirsche einen zweiten Baum als Befruchter?
      - Nach wie vielen Jahren trägt ein Obstbaum?
      - Der Baum trägt nur jedes zweite Jahr
      - Obstblüten sind nach Frost in der Mitte schwarz
      - Birnbaum macht nur steile Triebe und kein Obst
      - Warum trägt mein Obstbaum nicht?
      - Wann kommen die ersten Äpfel?
      - Wieso gibt es dieses Jahr keine Kirschen?
      - Obstbaum ohne Ertrag
      - Mein Baum blüht jedes Jahr schön, aber zu ernten gibt es nie was
      - Ist mein Birnbaum zu einsam, um Birnen zu kriegen?
      - Wie nah muss eine Befruchtersorte stehen?
      - Trägt der Baum besser, wenn ich Äste waagerecht binde?
    metadata:
      topic: fruit_tree_not_bearing
