---
title: Zu viel gegossen oder zu wenig
language: de
category: irrigation
tags: [überwässerung, staunässe, wassermangel, welke, drainage, ödeme]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: signs-of-overwatering
    title: "Anzeichen für zu viel Wasser: schlaffe, gelbe Blätter in nasser Erde"
    content: |
      Eine zu viel gegossene Pflanze hängt und wird gelb, obwohl die Erde nass ist, denn bei Staunässe fehlt
      den Wurzeln Sauerstoff und sie nehmen kein Wasser mehr auf. Meist werden zuerst die unteren Blätter gelb
      und weich, manche bekommen dunkle, matschige Flecken oder fallen ab. Weitere Zeichen für Überwässerung
      sind ein schwerer Topf, muffiger Geruch, Trauermücken und Erde, die länger als 7-10 Tage nass bleibt.
      Auch Stickstoffmangel färbt alte Blätter gelb, doch die Pflanze bleibt straff und die Erde trocknet
      normal. Höre auf zu gießen, leere den Übertopf und warte, bis die oberen 3-5 cm trocken sind. Dünge eine
      vernässte Pflanze nicht. Prüfe sofort die Wurzeln, wenn die Stängelbasis weich ist oder die Erde faulig
      riecht.
    questions:
      - Woran erkenne ich, dass ich zu viel gegossen habe?
      - Anzeichen für Überwässerung
      - Was passiert bei Staunässe mit meiner Pflanze?
      - Schwerer Topf, muffiger Geruch und sie hängt gelb herum
      - Wie sieht eine übergossene Pflanze aus?
      - Ist sie überwässert oder fehlt ihr Stickstoff?
      - Gieße ich zu viel?
      - Ist meine Pflanze übergossen?
      - Wie zeigt sich zu viel Wasser?
      - Überwässerung Symptome
      - Ich glaube, ich meine es mit der Gießkanne zu gut
      - Kann es sein, dass meine Blume gerade absäuft?
      - Ab wie vielen Tagen nasser Erde war es zu viel Wasser?
      - Sind Trauermücken ein Zeichen für zu viel Gießen?
    metadata:
      topic: overwatering
      remedy: rescuing-an-overwatered-plant

  - id: too-wet-or-too-dry
    title: "Zu viel oder zu wenig Wasser: so unterscheidest du es"
    content: |
      Zu viel und zu wenig Wasser lassen beide die Blätter hängen, deshalb entscheiden die Erde und das Gewicht
      des Topfes. Fühle die Erde in 5 cm Tiefe oder stecke einen Holzspieß bis zum Boden und sieh nach, ob er
      feucht herauskommt. Eine durstige Pflanze hat einen leichten Topf, trockene Erde und dünne, eingerollte
      Blätter mit dürren Rändern. Eine übergossene Pflanze hat einen schweren Topf, nasse Erde und weiche,
      vergilbende Blätter. Gieße nur bei trockener Erde gründlich, dann richtet sich eine durstige Pflanze in
      2-24 Stunden wieder auf. Gieße eine welke Pflanze in feuchter Erde niemals nach. Hängt eine Pflanze nur in
      der Mittagssonne und erholt sich bis zum Abend, leidet sie unter Hitze und braucht Schatten.
    questions:
      - Habe ich zu viel oder zu wenig gegossen?
      - Wie unterscheide ich Durst von Überwässerung?
      - Sie hängt, und ich weiß nicht, ob sie Wasser braucht
      - "Holzspieß-Test: zu nass oder zu trocken"
      - Verrät das Topfgewicht, ob sie ertrinkt oder verdurstet?
      - übergossen oder vertrocknet Unterschied
      - Ist sie zu nass oder zu trocken?
      - Soll ich mehr oder weniger gießen?
      - Braucht sie Wasser oder hat sie zu viel?
      - Gießfehler unterscheiden
      - Sie sieht elend aus und ich weiß nicht, ob die Gießkanne hilft oder schadet
      - Ist meine traurige Blume abgesoffen oder ausgedörrt?
      - Sprechen knusprige oder weiche Blätter für zu viel Wasser?
      - Wie tief fühle ich in die Erde, um Nässe von Durst zu unterscheiden?
    metadata:
      topic: overwatering_vs_underwatering

  - id: rescuing-an-overwatered-plant
    title: Eine zu viel gegossene Pflanze retten
    content: |
      Eine übergossene Pflanze lässt sich meist retten, wenn Luft an die Wurzeln kommt, bevor sie faulen.
      Schütte stehendes Wasser weg, ziehe den Ballen aus dem Topf und lege ihn 12-24 Stunden auf
      Zeitungspapier oder ein altes Handtuch. Feste, helle Wurzeln sind gesund, während matschige, hohle oder
      stinkende Wurzeln Wurzelfäule bedeuten. Schneide faule Wurzeln mit einer sauberen Schere ab und setze
      die Pflanze in einen knappen Topf mit frischer Erde und etwa 30 % Perlit. Stelle die Pflanze zur
      Erholung hell bei 20-24 °C auf, ohne pralle Sonne und Heizungsluft. Gieße erst wieder, wenn die oberen
      3-5 cm trocken sind, und dünge 4-6 Wochen nicht. Beurteile die Erholung am Neuaustrieb, denn gelbe
      Blätter werden nicht wieder grün.
    questions:
      - Ich habe sie ertränkt, was kann ich jetzt tun?
      - Wie rette ich eine zu viel gegossene Pflanze?
      - Wie bekomme ich einen klatschnassen Wurzelballen schnell trocken?
      - Meine Pflanze stand tagelang im Wasser
      - Muss ich nach dem Übergießen umtopfen?
      - Woran sehe ich, dass sie sich von der Staunässe erholt?
      - Zu viel gegossen, was nun?
      - Was hilft nach Staunässe?
      - Wie lege ich meine Pflanze wieder trocken?
      - übergossene Pflanze retten
      - Die Nachbarin hat meine Blumen im Urlaub geflutet
      - Mir ist der Topf total abgesoffen
      - Darf eine übergossene Pflanze zum Trocknen an die Heizung?
      - Wann dünge ich nach dem Übergießen wieder?
    metadata:
      topic: overwatering

  - id: rescuing-a-dried-out-plant
    title: "Gießen vergessen: eine vertrocknete Pflanze wiederbeleben"
    content: |
      Eine vertrocknete Pflanze erholt sich oft vom Wassermangel, solange Triebe und Wurzeln noch leben.
      Kratze mit dem Fingernagel an einem Trieb: Grünes, saftiges Gewebe lebt, braunes, brüchiges Holz ist
      tot. Stelle die durstige Pflanze in den Schatten und tauche den Topf 15-30 Minuten in lauwarmes Wasser,
      bis keine Blasen mehr aufsteigen. Lass den Ballen gut abtropfen und gieße danach wieder normal, denn
      geschwächte Wurzeln faulen in dauernasser Erde leicht. Warte 2-3 Tage, bevor du die dürr gebliebenen
      Blätter entfernst. Gib keinen Dünger, bis sich neue Blätter zeigen. Lass verholzten Pflanzen 4-6 Wochen
      Zeit für den Neuaustrieb, bevor du sie aufgibst.
    questions:
      - Ich habe das Gießen vergessen, ist sie noch zu retten?
      - vertrocknete Pflanze wiederbeleben
      - Nach dem Urlaub ist meine Pflanze völlig verdorrt
      - Wann schneide ich nach dem Austrocknen die dürren Blätter ab?
      - Soll ich eine fast verdurstete Pflanze düngen?
      - Wie lange braucht sie, um sich von Wassermangel zu erholen?
      - Wie rette ich eine vertrocknete Pflanze?
      - Zu wenig gegossen, was nun?
      - Erholt sich eine ausgetrocknete Pflanze wieder?
      - Trockenschaden retten
      - Drei Wochen hat keiner gegossen und jetzt raschelt sie nur noch
      - Ich habe meine Blume vernachlässigt und sie sieht aus wie Heu
      - Wie lange tauche ich eine verdorrte Pflanze?
      - Soll ich nach dem Vertrocknen besonders viel gießen?
    metadata:
      topic: underwatering

  - id: soil-stays-wet
    title: "Erde trocknet nicht ab: Topfgröße und Wasserabzug"
    content: |
      Ist die Erde 10 Tage nach dem Gießen noch nass, liegt das an schlechtem Wasserabzug, einem zu großen
      Topf oder zu wenig Licht. Verwende einen Topf mit Abzugslöchern und nutze Ziergefäße ohne Loch nur als
      Übertopf. Eine Schicht Kies oder Blähton ersetzt kein Loch und macht die Erde darüber nicht trockener.
      Wähle beim Umtopfen ein nur 2-4 cm breiteres Gefäß, denn Erde ohne Wurzeln bleibt lange nass. Ersetze
      alte, verdichtete Erde durch eine Mischung mit 20-30 % Perlit, Bims oder Rinde. Rücke die Pflanze näher
      ans Fenster und hole sie vom kalten Fußboden. Gieße im Winter nur etwa halb so oft, weil Pflanzen bei
      schwachem Licht wenig verbrauchen.
    questions:
      - Die Erde trocknet einfach nicht ab
      - Nach zwei Wochen ist der Topf immer noch nass
      - Braucht ein Blumentopf unbedingt ein Loch?
      - Ersetzt eine Blähtonschicht das Abzugsloch?
      - Bleibt die Erde feucht, weil der Topf zu groß ist?
      - schlechte Drainage durch verdichtete Blumenerde
      - Warum bleibt die Erde so lange nass?
      - Wieso läuft das Wasser nicht ab?
      - Wie trocknet die Blumenerde schneller?
      - Erde dauernass
      - Ich habe ewig nicht gegossen und es ist immer noch Matsch im Topf
      - Mein hübscher Topf ist unten zu und darin ist es immer sumpfig
      - Was mische ich in Erde, die nie trocken wird?
      - Bleibt die Erde feucht, weil die Pflanze zu dunkel steht?
    metadata:
      topic: poor_drainage

  - id: dripping-leaves-and-oedema
    title: "Tropfende Blätter und Korkflecken: Guttation und Ödeme"
    content: |
      Wassertropfen an den Blattspitzen und kleine korkige Pusteln zeigen, dass die Wurzeln mehr Wasser
      liefern, als die Blätter verdunsten. Klare Tropfen am Morgen heißen Guttation, sind harmlos und kommen
      oft bei Monstera, Efeutute und Alocasia vor. Ödeme sind glasige Bläschen an der Blattunterseite, die
      später braun verkorken, häufig bei Geranien, Paprika und Geigenfeige. Schildläuse sehen ähnlich aus,
      lassen sich aber abheben und hinterlassen oft klebrigen Honigtau. Gieße gegen Ödeme morgens, lass vorher
      die oberen 3 cm Erde abtrocknen und halte die Luftfeuchte unter 70 %. Sorge für mehr Licht und bewegte
      Luft und spritze keine Pflanzenschutzmittel. Wische Tropfen giftiger Pflanzen weg, wo Haustiere oder
      Kinder daran lecken könnten.
    questions:
      - Warum tropft meine Monstera?
      - Morgens hängen Wassertropfen an den Blattspitzen
      - Was ist Guttation?
      - Meine Pflanze weint, gieße ich zu viel?
      - Sind die Tropfen an der Efeutute giftig für Katzen?
      - Tropfende Blätter und glasige Bläschen auf der Unterseite
      - Warum tropfen die Blätter?
      - Sind Wassertropfen an Blättern normal?
      - Wieso schwitzt meine Pflanze?
      - Guttation
      - Unter meiner Alokasie sind kleine Pfützen auf dem Boden
      - An den Blattenden hängen Perlen, obwohl ich nicht gesprüht habe
      - Wie beuge ich Wasserbläschen an den Blättern vor?
      - Muss ich die Tropfen giftiger Pflanzen wegen der Kinder aufwischen?
    metadata:
      topic: guttation_and_oedema
