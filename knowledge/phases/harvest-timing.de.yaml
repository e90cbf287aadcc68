---
title: Erntezeitpunkt, Trocknen und Lagern
language: de
category: phases
tags: [ernte, reife, trichome, trocknen, curing, lagerung, wartezeit]
expertise_level: [beginner, intermediate]
applicable_phases: [harvest]
chunks:
  - id: picking-fruiting-vegetables
    title: Wann Tomaten, Paprika, Gurken und Zucchini reif sind
    content: |
      Ernte Tomaten und Paprika voll ausgefärbt, Gurken und Zucchini dagegen jung. Eine reife Tomate gibt
      leicht nach und löst sich mühelos von der Rispe. Grüne Paprika sind essbar, brauchen aber noch 2-4
      Wochen, bis sie süß und rot oder gelb werden. Schneide Zucchini mit 15-20 cm Länge und Gurken, bevor sie
      gelb werden, und ernte alle 2-3 Tage durch, damit die Pflanzen weiter tragen. Hole grüne Tomaten vor dem
      ersten Frost ins Haus und lass sie neben einem Apfel bei 18-22 °C in 1-3 Wochen nachreifen. Lagere reife
      Tomaten bei 13-16 °C statt im Kühlschrank. Wirf bitter schmeckende Zucchini und Kürbisse weg, denn ihre
      giftigen Cucurbitacine überstehen das Kochen.
    questions:
      - Woran erkenne ich, dass Tomaten reif sind?
      - Bei welcher Größe ernte ich Zucchini?
      - Kann ich Paprika schon grün ernten und essen?
      - Gehören Tomaten in den Kühlschrank?
      - grüne Tomaten im Haus nachreifen lassen
      - Wann ist der richtige Zeitpunkt, Gurken abzuschneiden?
      - Wann ernte ich Tomaten?
      - Wann sind Paprika reif?
      - Wann kann ich Zucchini ernten?
      - Fruchtgemüse Erntezeitpunkt
      - Meine Gurken werden dick und gelblich, habe ich zu lange gewartet?
      - Woran sehe ich, ob ich die Früchte am Gemüse schon abmachen kann?
      - Wie oft schaue ich Gurken und Zucchini zum Ernten durch?
      - Bei wie viel Grad lagere ich reife Tomaten?
    metadata:
      topic: harvest_timing
      species: [Solanum lycopersicum, Capsicum annuum, Cucumis sativus, Cucurbita pepo]

  - id: harvesting-and-drying-herbs
    title: Salat und Kräuter ernten, Kräuter trocknen
    content: |
      Salat und Kräuter schmecken am besten, wenn du sie vormittags und vor der Blüte schneidest. Nimm beim
      Pflücksalat die äußeren Blätter und lass das Herz nachwachsen, und ernte Kopfsalat, bevor er schießt und
      bitter wird. Schneide von einer Kräuterpflanze höchstens ein Drittel auf einmal ab, immer knapp über
      einem Blattpaar. Hänge Thymian, Oregano, Salbei und Minze in kleinen Bündeln dunkel und luftig bei
      20-30 °C für 1-2 Wochen auf. Stelle ein Dörrgerät auf 35-40 °C, damit das Aroma erhalten bleibt. Sobald
      die Blätter zerbröseln, halten sie in dunklen, luftdichten Gläsern bis zu 12 Monate. Friere Basilikum,
      Schnittlauch und Petersilie lieber ein, denn getrocknet verlieren sie viel Geschmack.
    questions:
      - Wie ernte ich Pflücksalat, damit er nachwächst?
      - Zu welcher Tageszeit schneide ich Salat und Kräuter?
      - Wann muss Kopfsalat geerntet werden?
      - Minze und Thymian in Bündeln zum Trocknen aufhängen
      - Auf wie viel Grad stelle ich das Dörrgerät für Kräuter?
      - Wie viel darf ich von einer Kräuterpflanze auf einmal abschneiden?
      - Wie ernte ich Kräuter richtig?
      - Wie trockne ich Kräuter?
      - Wann ernte ich Salat?
      - Kräuter trocknen
      - Kann ich ein paar Salatblätter abzupfen und den Rest weiterwachsen lassen?
      - Ich will aus meiner Minze Tee für den Winter machen
      - Wo am Stängel schneide ich Kräuter ab?
      - Wie lange müssen Kräuterbündel hängen?
    metadata:
      topic: herb_harvest

  - id: lifting-and-storing-crops
    title: Kartoffeln, Zwiebeln, Möhren und Kürbisse ernten und lagern
    content: |
      Gemüse hält nur dann über den Winter, wenn du es ausgereift, trocken und unverletzt erntest. Grabe
      Lagerkartoffeln 2 Wochen nach dem Absterben des Krauts aus und lagere sie ungewaschen und dunkel bei
      4-8 °C. Wirf grüne oder stark gekeimte Kartoffeln weg, denn sie enthalten giftiges Solanin. Ziehe
      Zwiebeln, wenn ihr Laub umgeknickt ist, trockne sie 2-3 Wochen unter Dach und lagere sie kalt und
      luftig. Drehe bei Möhren das Grün ab und schlage sie bei 1-4 °C in feuchten Sand ein. Schneide Kürbisse
      mit harter Schale samt Stiel vor dem Frost, lass sie 2 Wochen warm nachreifen und lagere sie bei
      10-15 °C. Bewahre Äpfel getrennt auf und kontrolliere das Lager wöchentlich auf Fäulnis.
    questions:
      - Wie lagere ich Kartoffeln über den Winter?
      - Das Zwiebellaub ist umgeknickt, kann ich ernten?
      - Möhren in Sand einlagern
      - Wann ist ein Kürbis reif und wie bewahre ich ihn auf?
      - Kann ich grüne oder stark gekeimte Kartoffeln aus dem Keller noch essen?
      - Dürfen Äpfel neben dem Gemüse lagern?
      - Wie lagere ich Gemüse ein?
      - Wann hole ich Kartoffeln aus der Erde?
      - Wann ernte ich Kürbisse?
      - Gemüse einlagern
      - Meine Erdäpfel sollen bis zum Frühling halten
      - Wie bleiben meine Rüben im Keller knackig?
      - Soll ich Kartoffeln vor dem Einlagern waschen?
      - Wie lange müssen Zwiebeln nach der Ernte trocknen?
    metadata:
      topic: crop_storage
      species: [Solanum tuberosum, Allium cepa, Daucus carota, Cucurbita maxima]

  - id: trichome-ripeness
    title: "Wann Cannabis erntereif ist: Trichome beurteilen"
    content: |
      Cannabis ist erntereif, wenn die meisten Harzdrüsen (Trichome) auf den Blüten milchig und etwa 10-20 %
      bernsteinfarben sind. Klare, glasige Trichome bedeuten, dass die Pflanze noch Zeit braucht, überwiegend
      bernsteinfarbene zeigen Überreife an. Betrachte mehrere Blüten mit einer Lupe mit 30-60-facher
      Vergrößerung und lass die kleinen Blätter außer Acht, weil sie sich früher verfärben. Braune Härchen
      (Narben) sind nur ein grober Hinweis, auch wenn zur Ernte meist 70-90 % nachgedunkelt sind. Die meisten
      Sorten blühen 8-11 Wochen, kontrolliere deshalb ab Woche 7 alle 2-3 Tage. Ernte früher, wenn sich
      Blütenfäule ausbreitet. Beachte die örtlichen Gesetze zum Anbau und zur erlaubten Besitzmenge.
    questions:
      - Wann ist mein Cannabis erntereif?
      - Trichome klar, milchig oder bernsteinfarben
      - Die Härchen sind braun, kann ich schon ernten?
      - Welche Lupe brauche ich für die Harzdrüsen?
      - Wie viele Wochen blüht Cannabis bis zur Ernte?
      - Woran sehe ich, dass die Buds überreif sind?
      - Wann ernte ich Cannabis?
      - Sind meine Buds schon reif?
      - Wie müssen die Trichome aussehen?
      - Trichome Erntezeitpunkt
      - Die Glitzerkristalle an meinem Gras werden trüb, ist es so weit?
      - Woran merke ich, dass ich meinen Hanf abschneiden kann?
      - Prüfe ich die Trichome an den Blüten oder an den Zuckerblättern?
      - Wie viel Prozent der Trichome sollen bernsteinfarben sein?
    metadata:
      topic: trichome_ripeness
      species: [Cannabis sativa]

  - id: drying-and-curing-flowers
    title: Cannabis ohne Schimmel trocknen und nachreifen
    content: |
      Trockne Cannabis langsam und dunkel über 7-14 Tage bei 16-20 °C und 55-60 % Luftfeuchte. Hänge die
      Zweige mit Abstand auf und halte die Luft in Bewegung, ohne einen Ventilator direkt darauf zu richten.
      Die Blüten dürfen ins Glas, wenn dünne Stiele knacken, statt sich zu biegen. Fülle zum Nachreifen
      (Curing) luftdichte Gläser zu drei Vierteln, lege ein kleines Hygrometer dazu und halte 2-4 Wochen lang
      58-62 % Luftfeuchte. Öffne die Gläser in der ersten Woche täglich für 10 Minuten. Zeigt ein Glas über
      65 %, nimm die Blüten heraus und trockne sie 12-24 Stunden nach. Entsorge Blüten, die schimmeln oder
      muffig oder nach Ammoniak riechen. Lagere die Ernte kühl, dunkel und für Kinder und Haustiere
      unzugänglich.
    questions:
      - Wie trockne ich Cannabis, ohne dass es schimmelt?
      - Wann sind die Buds trocken genug fürs Glas?
      - Curing Luftfeuchte und Dauer
      - Wie oft muss ich die Gläser lüften?
      - Das Hygrometer im Glas zeigt 70 Prozent
      - Meine getrockneten Blüten riechen muffig oder nach Ammoniak
      - Wie trockne ich meine Buds?
      - Wie lange muss Cannabis trocknen?
      - Wie funktioniert Curing?
      - Cannabis trocknen
      - Ich habe mein Gras gerade abgeschnitten, wo hänge ich es auf?
      - Wie lasse ich mein Weed im Einmachglas nachreifen?
      - Darf der Ventilator direkt auf die trocknenden Blüten pusten?
      - Wie voll mache ich die Gläser beim Curing?
    metadata:
      topic: drying_and_curing
      species: [Cannabis sativa]

  - id: waiting-periods-and-flushing
    title: "Vor der Ernte: Wartezeit nach dem Spritzen und Spülen"
    content: |
      Halte nach jeder Behandlung mit Pflanzenschutzmitteln die volle Wartezeit laut Etikett ein, bevor du
      erntest. Wartezeiten hängen von Mittel und Kultur ab, liegen oft zwischen 3 und 21 Tagen und können auch
      für biologische Spritzmittel gelten. Verwende nur Mittel, die für die jeweilige Kultur zugelassen sind,
      und notiere das Datum jeder Behandlung. Waschen ersetzt die Wartezeit nicht, und mit Zierpflanzenmitteln
      behandelte Pflanzen darfst du nicht essen. Das Spülen (Flushen), also Gießen mit klarem Wasser vor der
      Ernte, entfernt keine Pestizidrückstände und hatte in Versuchen kaum Einfluss auf den Geschmack. Senke
      bei reifendem Cannabis in den letzten 1-2 Wochen einfach den EC auf 0,8-1,2 mS/cm.
    questions:
      - Wie lange muss ich nach dem Spritzen mit der Ernte warten?
      - Muss ich vor der Ernte spülen?
      - Reicht es, gespritztes Gemüse abzuwaschen?
      - Gilt die Wartezeit auch für biologische Spritzmittel?
      - Habe Zierpflanzenspray auf Tomaten benutzt, sind sie noch essbar?
      - Flushen für besseren Geschmack sinnvoll
      - Wann darf ich nach dem Spritzen ernten?
      - Kann ich gespritztes Gemüse essen?
      - Bringt Spülen vor der Ernte etwas?
      - Wartezeit Pflanzenschutzmittel
      - Ich habe gestern was gegen Läuse gesprüht, darf der Salat auf den Tisch?
      - Soll ich die letzten Wochen nur klares Wasser geben, damit es besser schmeckt?
      - Entfernt Spülen Rückstände von Spritzmitteln?
      - Welchen EC bekommt Cannabis in den letzten zwei Wochen?
    metadata:
      topic: pre_harvest_interval
