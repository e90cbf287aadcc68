---
title: "Blattläuse, Weiße Fliege, Woll- und Schildläuse"
language: de
category: diagnostics
tags: [Blattläuse, Weiße Fliege, Wollläuse, Schildläuse, Honigtau, klebrige Blätter]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: aphids
    title: "Blattläuse: kleine grüne oder schwarze Tierchen an den Triebspitzen"
    content: |
      Blattläuse sind weiche, grüne, schwarze oder rosa Insekten von 1-4 mm, die dicht an Triebspitzen,
      Knospen und Blattunterseiten sitzen. Befallene Blätter kräuseln sich und kleben, und die weißen
      Flöckchen in der Kolonie sind abgestreifte Häute. Zerdrücke kleine Blattlauskolonien oder spritze sie
      alle 2-3 Tage mit einem kräftigen Wasserstrahl ab. Kommen die Läuse wieder, sprühe Kaliseife nach
      Etikett, meist 10-20 ml pro Liter, und wiederhole das nach 5-7 Tagen. Benetze die Tiere direkt und
      schneide stark eingerollte Spitzen ab, in die kein Mittel gelangt. Verzichte draußen aufs Spritzen, wenn
      Marienkäfer oder Schwebfliegenlarven da sind, denn sie beseitigen Blattläuse oft in 2-3 Wochen. Dünge
      sparsam mit Stickstoff, weil Blattläuse weiche Triebe lieben.
    questions:
      - kleine grüne Tierchen an den Triebspitzen
      - Wie werde ich Blattläuse los?
      - An den Knospen sitzen lauter schwarze Läuse
      - Reicht ein Wasserstrahl gegen Blattläuse?
      - Muss ich Läuse spritzen, wenn schon Marienkäfer da sind?
      - Was sind die weißen Häutchen zwischen den Blattläusen?
      - Was hilft gegen Blattläuse?
      - Meine Pflanze hat Läuse, was tun?
      - Wie erkenne ich Blattläuse?
      - Blattläuse
      - Die jungen Triebe sind dicht mit grünen Krabbelviechern besetzt
      - An meinen Rosenknospen kleben lauter weiche Minitierchen
      - Fördert viel Stickstoff Blattläuse?
      - Wie dosiere ich Kaliseife gegen Blattläuse?
    metadata:
      topic: aphids
  - id: whitefly
    title: "Weiße Fliege: Winzige weiße Fliegen steigen bei Berührung auf"
    content: |
      Weiße Fliegen sind mottenähnliche Insekten von 1-2 mm, die in einer Wolke auffliegen, wenn du die Pflanze
      berührst. Ihre flachen, schuppenartigen Larven saugen unter den Blättern von Tomaten, Gurken, Fuchsien und
      Weihnachtssternen, die dadurch klebrig und gelb werden. Entferne die am stärksten befallenen unteren
      Blätter und hänge drinnen Gelbtafeln knapp über die Pflanzen. Besprühe die Blattunterseiten am kühlen
      Morgen mit Kaliseife oder einem Rapsölmittel, 3-mal im Abstand von 5-7 Tagen. Setze im Gewächshaus über 18
      °C beim ersten Fund die Schlupfwespe Encarsia formosa ein und nimm die Gelbtafeln ab. Die
      Kohlmottenschildlaus ist eine eigene, winterharte Art, schütze Kohl deshalb ab der Pflanzung mit einem
      Netz von 0,8 mm Maschenweite und räume alte Strünke vor dem Frühjahr ab. Halte nach dem Spritzen essbarer
      Pflanzen bis zur Ernte die Wartezeit auf dem Etikett ein.
    questions:
      - Winzige weiße Fliegen steigen auf, wenn ich sie berühre
      - Was hilft gegen Weiße Fliege an Tomaten?
      - Encarsia formosa im Gewächshaus einsetzen
      - Mein Kohl ist voller kleiner weißer Motten
      - Wie schütze ich mich vor der Kohlmottenschildlaus?
      - Fuchsie hat weiße Fliegen und flache Larven unter den Blättern
      - Wie werde ich Weiße Fliegen los?
      - Was sind das für kleine weiße Fliegen?
      - Woran erkenne ich die Weiße Fliege?
      - Weiße Fliege
      - Wenn ich an die Pflanze stoße, fliegt eine Wolke wie Schuppen auf
      - Unter den Gurkenblättern sitzen schneeweiße Minifalter
      - Wie oft spritze ich gegen Weiße Fliegen?
      - Helfen Gelbtafeln gegen Weiße Fliegen?
    metadata:
      topic: whitefly
  - id: mealybugs
    title: "Wollläuse: weiße, watteartige Flocken in den Blattachseln"
    content: |
      Weiße, watteartige Büschel in Blattachseln und unter Blättern sind Wollläuse oder Schmierläuse,
      wachsbedeckte Insekten von 2-5 mm, die oft Orchideen, Kakteen und Sukkulenten befallen. Anders als bei
      Schimmel steckt in jedem Büschel ein ovales Tier oder sein Gelege, und die Blätter ringsum kleben oft.
      Isoliere die Pflanze und betupfe jede Wolllaus mit einem Wattestäbchen mit 70-prozentigem Isopropanol;
      teste vorher ein Blatt und halte Flammen fern. Besprühe größeren Befall mit einem Pflanzenölpräparat, denn
      Wasser allein perlt am Wachs ab. Entferne trockene Hüllblätter und wasche Topfrand, Übertopf und Stäbe, wo
      sich Wollläuse verstecken. Wiederhole Kontrolle und Betupfen alle 7 Tage über mindestens 4-6 Wochen, weil
      laufend Junge schlüpfen. Kehren Wollläuse immer wieder, untersuche auch die Wurzeln.
    questions:
      - weiße Watte in den Blattachseln
      - Wie bekämpfe ich Wollläuse?
      - Meine Orchidee hat weiße flauschige Tierchen
      - Kann ich Schmierläuse mit Alkohol abtupfen?
      - "Weiße Flocken am Kaktus: Schimmel oder Läuse?"
      - Die Wollläuse kommen immer wieder
      - Was hilft gegen Wollläuse?
      - Wie erkenne ich Schmierläuse?
      - Was sind die weißen Flusen am Stängel?
      - Wollläuse
      - An meiner Pflanze kleben Bäusche wie Zuckerwatte
      - Auf der Sukkulente sitzen Viecher wie bemehlte Miniasseln
      - Wie viele Wochen muss ich gegen Wollläuse behandeln?
      - Warum reicht Abduschen bei Wollläusen nicht?
    metadata:
      topic: mealybugs
  - id: scale-insects
    title: "Schildläuse: braune Höcker an Stängeln und Blattadern"
    content: |
      Schildläuse sehen aus wie unbewegliche braune oder weißliche Höcker von 1-5 mm an Stängeln und
      Blattadern, häufig an Zitrus, Ficus, Oleander und Palmen. Eine Schildlaus lässt sich mit dem Fingernagel
      abheben, natürliche Korkflecken gehören dagegen zur Pflanze. Napfschildläuse machen die Blätter klebrig,
      Deckelschildläuse scheiden keinen Honigtau aus. Isoliere die Pflanze und wische die Schilde mit einem
      seifigen Tuch ab, das du oft ausspülst, um keine Jungtiere zu verteilen. Besprühe Triebe und beide
      Blattseiten mit einem Raps- oder Paraffinölmittel, das die Tiere unter ihrem Schild erstickt. Wiederhole
      die Ölbehandlung 2- bis 3-mal im Abstand von 10-14 Tagen, nie in der Sonne und nur so oft, wie das
      Etikett erlaubt. Tote Schildläuse bleiben haften, sind aber innen trocken, während lebende beim
      Zerdrücken schmieren.
    questions:
      - braune Höcker an den Stängeln, die sich abkratzen lassen
      - Was hilft gegen Schildläuse?
      - Mein Oleander hat kleine feste Schilde an den Blattadern
      - Woran erkenne ich, ob Schildläuse tot sind?
      - Wie oft muss ich Paraffinöl gegen Schildläuse sprühen?
      - Am Zitronenbaum sitzen unbewegliche braune Knubbel
      - Wie werde ich Schildläuse los?
      - Hat meine Pflanze Schildläuse?
      - Wie entferne ich Schildläuse?
      - Schildläuse
      - An den Zweigen kleben kleine Dinger wie Muscheln
      - Meine Palme hat braune Deckelchen, die ich abpulen kann
      - Machen alle Schildläuse klebrige Blätter?
      - Kann ich Schildläuse mit einem Seifenlappen abwischen?
    metadata:
      topic: scale_insects
  - id: honeydew-and-sooty-mould
    title: "Klebrige Blätter, schwarzer Belag und Ameisen: Honigtau"
    content: |
      Klebrige, glänzende Blätter oder eine klebrige Fensterbank bedeuten meist Honigtau, die zuckrige
      Ausscheidung von Blattläusen, Schildläusen, Wollläusen oder Weißen Fliegen. Suche die Blätter und Triebe
      direkt über der klebrigen Stelle ab, denn Honigtau tropft nach unten. Der schwarze Belag auf dem
      Honigtau ist Rußtau, der Licht wegnimmt, die Pflanze aber nicht infiziert. Wische die Blätter lauwarm
      ab, bekämpfe den Schädling und prüfe nach 7 Tagen, ob sie erneut kleben. Ameisen auf einer Pflanze
      sammeln Honigtau und verteidigen die Läuse, lege deshalb einen Leimring um den Stamm eines betroffenen
      Baums. Einzelne Zuckertropfen an schädlingsfreien Orchideen oder Philodendren sind pflanzeneigener
      Nektar, und wässrige Tropfen an den Blattspitzen sind harmlose Guttation.
    questions:
      - Warum kleben die Blätter meiner Pflanze?
      - schwarzer rußiger Belag auf den Blättern
      - Ameisen laufen ständig an ihr hoch
      - Die Fensterbank unter der Pflanze ist klebrig
      - Orchidee hat zuckrige Tropfen, aber keine Läuse
      - Wie entferne ich Honigtau und Rußtau?
      - Woher kommen klebrige Blätter?
      - Was tun gegen Rußtau?
      - Warum sind Ameisen auf meiner Pflanze?
      - Honigtau
      - Das Laub pappt, als hätte jemand Limo drübergekippt
      - Die Blätter sind schwarz verschmiert wie vom Auspuff
      - Schadet Rußtau der Pflanze?
      - Hält ein Leimring Ameisen vom verlausten Baum fern?
    metadata:
      topic: honeydew
  - id: root-mealybugs
    title: "Wurzelläuse: weißes Wachs an den Wurzeln"
    content: |
      Weiße Wachswolle an den Wurzeln und der inneren Topfwand einer kümmernden Pflanze deutet auf
      Wurzelläuse. Befallene Pflanzen wachsen nicht mehr, werden blass und welken trotz richtigem Gießen, und
      Kakteen in trockener Erde sind besonders gefährdet. Unter der Lupe erkennst du träge, helle Tiere von
      1-3 mm, während Perlit hart ist und Pilzfäden ein feines Geflecht bilden. Schüttle die gesamte Erde ab,
      entsorge sie in einem geschlossenen Beutel und wasche die Wurzeln gründlich mit lauwarmem Wasser. Topfe
      in frisches Substrat und einen sauberen Topf um und lass die Wurzeln von Sukkulenten vorher 2-3 Tage
      trocknen. Gib der Pflanze einen eigenen Untersetzer, denn die Jungtiere verbreiten sich mit dem
      Ablaufwasser. Kontrolliere die Wurzeln nach 4 Wochen und ziehe die Pflanze bei neuem Befall aus
      Stecklingen nach.
    questions:
      - weißes wolliges Zeug an den Wurzeln
      - Wie werde ich Wurzelläuse los?
      - Beim Umtopfen weiße Wachsflecken an der Topfwand entdeckt
      - Sind das Wurzelläuse, Perlit oder Pilzfäden?
      - Mein Kaktus kümmert und hat helle Tierchen im Wurzelballen
      - Können sich Wurzelläuse über den Untersetzer verbreiten?
      - Was hilft gegen Wurzelläuse?
      - Wie erkenne ich Wurzelläuse?
      - Was sind die weißen Tierchen an den Wurzeln?
      - Wurzelläuse
      - Der Ballen ist voller Stellen wie Watte und Mehl
      - Unter der Erde sitzen träge helle Viecher und sie wächst nicht mehr
      - Muss ich bei Wurzelläusen die ganze Erde abwaschen?
      - Wann kontrolliere ich nach der Behandlung wieder auf Wurzelläuse?
    metadata:
      topic: root_mealybugs
