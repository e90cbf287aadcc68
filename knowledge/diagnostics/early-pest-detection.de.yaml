---
title: "Schädlinge früh erkennen"
language: de
category: diagnostics
tags: [Schädlinge, Kontrolle, Gelbtafeln, Quarantäne, Bestimmung, Ungeziefer]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: weekly-inspection
    title: "So kontrollierst du Pflanzen in wenigen Minuten auf Schädlinge"
    content: |
      Ein wöchentlicher Blick unter die Blätter entdeckt die meisten Schädlinge, solange sie noch leicht zu
      entfernen sind. Drehe an jeder Pflanze 3-5 Blätter von oben, aus der Mitte und von unten um und
      betrachte sie mit Taschenlampe und Lupe bei 10-facher Vergrößerung. Suche an Triebspitzen nach
      Blattläusen, in Blattachseln nach Wollläusen und an Stängeln und Mittelrippen nach Schildläusen. Klopfe
      einen Trieb über weißem Papier ab, auf dem Spinnmilben als krabbelnde Punkte und Thripse als flinke
      Striche erscheinen. Streiche durchs Laub und stupse den Topf an, um Weiße Fliegen und Trauermücken
      aufzuscheuchen. Kontrolliere über 25 °C und in der Heizperiode alle 3-4 Tage, weil sich Schädlinge in
      der Wärme schneller vermehren. Untersuche verdächtige Pflanzen zuletzt und notiere Funde mit Datum und
      Foto.
    questions:
      - Wie kontrolliere ich meine Pflanzen auf Schädlinge?
      - Wie oft sollte ich nach Ungeziefer schauen?
      - Wo an der Pflanze muss ich nach Läusen suchen?
      - Klopfprobe über weißem Papier
      - Welche Lupe brauche ich für die Schädlingskontrolle?
      - Wie entdecke ich einen Befall möglichst früh?
      - Hat meine Pflanze Schädlinge?
      - Wie suche ich Pflanzen nach Ungeziefer ab?
      - Wie bemerke ich Schädlinge rechtzeitig?
      - Schädlingskontrolle
      - Ich will sichergehen, dass auf meinen Blumen nichts krabbelt
      - Wo gucke ich nach, ob sich Viecher eingenistet haben?
      - Wie viele Blätter drehe ich beim Schädlingscheck um?
      - Muss ich in der Heizperiode öfter auf Schädlinge kontrollieren?
    metadata:
      topic: pest_monitoring
  - id: identify-by-damage
    title: "Welcher Schädling ist das? Spuren auf den Blättern lesen"
    content: |
      Das Schadbild auf den Blättern verrät einen Schädling oft, bevor du das Tier siehst. Feine helle
      Sprenkel und winzige Gespinste bedeuten Spinnmilben, silbrige Flecken mit schwarzen Punkten dagegen
      Thripse. Klebrige Blätter stammen von Blattläusen, Weißen Fliegen, Schildläusen oder Wollläusen. Weiße
      watteartige Büschel sind Wollläuse, und braune Höcker, die sich abkratzen lassen, sind Schildläuse.
      Unregelmäßige Löcher mit Schleimspuren deuten auf Schnecken, Löcher mit dunklen Kotkrümeln auf Raupen
      und Buchten am Blattrand auf Dickmaulrüssler. Helle, gewundene Gänge im Blatt stammen von Minierfliegen
      oder Miniermotten. Suche vor jeder Behandlung ein lebendes Tier, denn alte Schäden bleiben lange
      sichtbar. Findest du nichts, fotografiere die Spuren und sieh nach 3 Tagen erneut nach, einmal auch
      nachts mit der Taschenlampe.
    questions:
      - Welcher Schädling ist das?
      - Etwas frisst an den Blättern, aber ich sehe kein Tier
      - helle geschlängelte Gänge im Blatt
      - Schädlinge am Schadbild bestimmen
      - Wer macht die Löcher in meine Pflanze?
      - Woran erkenne ich Spuren von Minierfliegen?
      - Was frisst an meiner Pflanze?
      - Woher kommen die Löcher in den Blättern?
      - Wie bestimme ich einen Schädling?
      - Fraßspuren erkennen
      - Irgendwas knabbert alles an und ich will wissen, wer
      - Auf den Blättern sind weiße Schlangenlinien wie gekritzelt
      - Kann der Fraßschaden alt und der Schädling längst weg sein?
      - Soll ich nachts mit der Taschenlampe nach dem Blattfresser suchen?
    metadata:
      topic: pest_identification
  - id: sticky-traps
    title: "Gelbtafeln und Blautafeln als Frühwarnung"
    content: |
      Leimtafeln zeigen fliegende Schädlinge früh an, beenden aber keinen Befall, weil sie weder Eier noch
      Larven fangen. Gelbtafeln locken Trauermücken, Weiße Fliegen und geflügelte Blattläuse an, Blautafeln
      Thripse. Hänge 1 Tafel je 2-5 m² knapp über die Triebspitzen oder stecke sie für Trauermücken dicht über
      die Erde. Zähle den Fang alle 7 Tage und tausche die Tafeln nach etwa 4 Wochen aus. Suche die Pflanzen
      ab und beginne mit der Bekämpfung, wenn die Zahl 2 Wochen in Folge steigt oder sobald Thripse oder Weiße
      Fliegen auftauchen. Leere Tafeln schließen Spinnmilben nicht aus, denn diese fliegen nicht. Verwende
      Leimtafeln nicht im Freien, wo Bienen und kleine Vögel daran kleben bleiben, und nimm sie vor dem
      Einsatz von Schlupfwespen ab.
    questions:
      - Reichen Gelbtafeln, um einen Befall loszuwerden?
      - Was ist der Unterschied zwischen Gelbtafeln und Blautafeln?
      - Wie oft muss ich Klebefallen wechseln?
      - Darf ich Leimtafeln draußen aufhängen?
      - Wie viele Gelbsticker brauche ich und wohin damit?
      - Auf der Klebetafel ist nichts, ist sie also schädlingsfrei?
      - Wie benutze ich Gelbtafeln?
      - Was fängt man mit Gelbstickern?
      - Bringen Klebefallen überhaupt etwas?
      - Gelbtafeln
      - Wofür sind diese gelben Klebedinger im Blumentopf?
      - Gibt es so was wie Fliegenfänger für Pflanzen?
      - Ab wie viel Fang auf der Leimtafel muss ich behandeln?
      - Bleiben auch Spinnmilben an Gelbtafeln hängen?
    metadata:
      topic: sticky_traps
  - id: quarantine-new-plants
    title: "Quarantäne für neue Pflanzen und Rückkehrer von draußen"
    content: |
      Die meisten Schädlinge kommen mit einer neuen Pflanze ins Haus, halte deshalb jeden Neukauf und jeden
      geschenkten Ableger 3-4 Wochen getrennt. Nutze möglichst einen eigenen Raum oder lass mindestens 1 m
      Abstand zu anderen Pflanzen. Sieh vor dem Kauf unter die Blätter, in die Blattachseln und an die
      Abzugslöcher und lass Pflanzen mit klebrigem oder gesprenkeltem Laub stehen. Stecke eine Gelbtafel in
      den Quarantänetopf und kontrolliere die Pflanze alle 3-4 Tage. Gieße Pflanzen in Quarantäne zuletzt und
      wasche danach Hände und Werkzeug. Dusche Balkonpflanzen ab und halte sie ebenso getrennt, wenn sie im
      Herbst ins Haus kommen. Tauchen Schädlinge auf, behandle die Pflanze und beginne die Quarantäne ab dem
      letzten lebenden Fund von vorn.
    questions:
      - Wie lange muss eine neue Pflanze in Quarantäne?
      - Kann ich den Neukauf gleich zu den anderen stellen?
      - Wie vermeide ich Ungeziefer beim Reinholen der Balkonpflanzen im Herbst?
      - Worauf achte ich im Laden, um keine Schädlinge einzuschleppen?
      - geschenkten Ableger erst getrennt halten
      - Wie viel Abstand braucht eine frisch gekaufte Pflanze zur Sammlung?
      - Muss ich neue Pflanzen isolieren?
      - Wie geht Pflanzenquarantäne?
      - Wann darf die Neue zu den anderen?
      - Quarantäne Pflanzen
      - Ich habe was aus dem Baumarkt mitgebracht und will mir keine Viecher einfangen
      - Wie verhindere ich blinde Passagiere, wenn die Kübel wieder reinkommen?
      - Fängt die Quarantäne von vorn an, wenn ich Schädlinge finde?
      - Wie oft schaue ich eine Pflanze in Quarantäne nach?
    metadata:
      topic: quarantine
  - id: first-steps-after-a-find
    title: "Tierchen an der Pflanze: was du am ersten Tag tust"
    content: |
      Findest du Ungeziefer an einer Zimmerpflanze, stelle sie sofort getrennt auf und kontrolliere alle
      Nachbarpflanzen. Fotografiere den Schädling zur Bestimmung, schneide die am stärksten befallenen Blätter
      ab und wirf sie in einem geschlossenen Beutel in den Restmüll. Packe den Topf in eine Tüte und dusche
      die Pflanze lauwarm ab, besonders die Blattunterseiten. Wische Fensterbank und Übertopf ab, denn dort
      verstecken sich Eier und Jungtiere. Behandle danach 3-mal im Abstand von 5-7 Tagen mit einem passenden
      Mittel wie Kaliseife, weil Eier eine einzelne Behandlung überleben. Halte die Pflanze isoliert, bis du
      3-4 Wochen keine lebenden Schädlinge mehr gesehen hast. Entsorge eine stark befallene, leicht ersetzbare
      Pflanze lieber, als die ganze Sammlung zu gefährden.
    questions:
      - Hilfe, da sind Tierchen an meiner Pflanze, was mache ich zuerst?
      - Erste Hilfe bei Schädlingsbefall
      - Wie lange muss sie nach einem Befall isoliert bleiben?
      - Soll ich eine stark befallene Zimmerpflanze lieber wegwerfen?
      - Ungeziefer entdeckt, wie schütze ich die anderen Pflanzen?
      - Wie dusche ich Krabbeltiere richtig ab?
      - Meine Pflanze hat Schädlinge, was tun?
      - Wie werde ich Ungeziefer an Zimmerpflanzen los?
      - Muss ich die befallene Pflanze wegstellen?
      - Schädlingsbefall Sofortmaßnahmen
      - Igitt, auf meiner Blume krabbelt alles
      - Die Pflanze ist voller Viecher und ich weiß nicht, wo ich anfangen soll
      - Muss ich nach einem Befall Fensterbank und Übertopf abwischen?
      - Wohin mit abgeschnittenen Blättern voller Ungeziefer?
    metadata:
      topic: pest_first_aid
  - id: harmless-look-alikes
    title: "Winzige Tiere in der Erde und andere harmlose Doppelgänger"
    content: |
      Viele kleine Tiere in der Blumenerde sind harmlos und müssen nicht bekämpft werden. Springschwänze sind
      weiß oder grau, 1-2 mm lang, hüpfen beim Gießen und fressen Pflanzenreste und Pilze. Nehmen
      Springschwänze überhand, lass die oberen 3 cm Erde zwischen den Wassergaben abtrocknen. Auch flinke
      Bodenmilben, Asseln und Tausendfüßer schaden größeren Pflanzen selten. Wurzelläuse bewegen sich dagegen
      kaum und hinterlassen weiße Wachswolle an den Wurzeln einer kümmernden Pflanze. Schone auf den Blättern
      die grau-orangen Larven der Marienkäfer und die madenartigen Larven der Schwebfliegen, denn beide
      fressen Blattläuse. Regelmäßige Reihen brauner Punkte unter Farnwedeln sind Sporenbehälter und keine
      Schildläuse, und weiße Ringe, die sich feucht abwischen lassen, sind meist Kalkflecken.
    questions:
      - Kleine weiße Tierchen hüpfen beim Gießen in der Erde
      - Sind Springschwänze schädlich?
      - Asseln und Tausendfüßer im Blumentopf
      - Mein Farn hat Reihen brauner Punkte unter den Wedeln
      - Muss ich flinke Milben in der Blumenerde bekämpfen?
      - Grau-orange Larven auf den Blättern, sind die nützlich?
      - Was krabbelt da in der Blumenerde?
      - Sind Tierchen in der Erde schlimm?
      - Was tun gegen viele Springschwänze?
      - Springschwänze
      - Im Topf springen winzige graue Dinger herum wie Flöhe
      - In meinem Kübel wohnen Kellerasseln, fressen die was an?
      - Wie unterscheide ich harmlose Bodentiere von Wurzelläusen?
      - Wie sehen Marienkäferlarven aus?
    metadata:
      topic: harmless_soil_animals
