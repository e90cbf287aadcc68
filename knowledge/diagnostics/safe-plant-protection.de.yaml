---
title: "Pflanzenschutz sicher anwenden"
language: de
category: diagnostics
tags: [integrierter Pflanzenschutz, Nützlinge, Kaliseife, Neem, Wartezeit, Resistenz, Sicherheit]
expertise_level: [beginner, intermediate, expert]
applicable_phases: []
chunks:
  - id: integrated-pest-management
    title: "Integrierter Pflanzenschutz: zuerst das sanfteste wirksame Mittel"
    content: |
      Integrierter Pflanzenschutz (IPM) heißt, Problemen vorzubeugen, regelmäßig zu kontrollieren und
      Spritzmittel erst einzusetzen, wenn sanftere Schritte versagen. Beginne mit widerstandsfähigen Sorten,
      genug Licht und Abstand, maßvollem Stickstoff und 3-4 Wochen Quarantäne für neue Pflanzen. Kontrolliere
      alle 7 Tage und bestimme die Ursache, bevor du handelst, denn gegen Gießfehler hilft kein Spritzmittel.
      Dulde leichte Schäden an kräftigen Freilandpflanzen, aber handle bei Sämlingen und im Haus sofort, wo
      natürliche Feinde fehlen. Versuche es zuerst mit Absammeln, Rückschnitt, Abduschen und Netzen, dann mit
      Nützlingen, dann mit Seife oder Öl. Wähle ein giftigeres, für Pflanze und Schädling zugelassenes Mittel
      zuletzt und behandle nur befallene Pflanzen. Notiere jede Behandlung und prüfe den Erfolg nach 5-7
      Tagen.
    questions:
      - Was bedeutet integrierter Pflanzenschutz?
      - Muss ich bei Schädlingen gleich spritzen?
      - In welcher Reihenfolge probiere ich Maßnahmen, bevor ich zu Gift greife?
      - IPM Grundlagen für zu Hause
      - Wie viel Schaden kann ich an Gartenpflanzen einfach dulden?
      - Schädlingen vorbeugen mit möglichst wenig Chemie
      - Wie beuge ich Schädlingen vor?
      - Geht Pflanzenschutz auch ohne Gift?
      - Wie bekämpfe ich Schädlinge möglichst schonend?
      - integrierter Pflanzenschutz
      - Ich will nicht gleich die Chemiekeule rausholen
      - Wie halte ich Viecher umweltfreundlich in Schach?
      - Warum muss ich bei Schädlingen drinnen schneller handeln als draußen?
      - Wann prüfe ich, ob eine Maßnahme gegen Schädlinge gewirkt hat?
    metadata:
      topic: integrated_pest_management
  - id: beneficial-organisms
    title: "Nützlinge: welcher Gegenspieler gegen welchen Schädling"
    content: |
      Nützlinge bekämpfen Schädlinge ohne Chemie und wirken am besten, wenn du sie früh im Zimmer oder
      Gewächshaus einsetzt. Nimm Florfliegenlarven oder Aphidius-Schlupfwespen gegen Blattläuse,
      Encarsia-Schlupfwespen gegen Weiße Fliegen und den Marienkäfer Cryptolaemus gegen Wollläuse. Wähle
      Phytoseiulus-Raubmilben gegen Spinnmilben, Amblyseius-Raubmilben gegen Thripse und Nematoden der Art
      Steinernema feltiae gegen Trauermücken. Setze Nützlinge am Liefertag aus, halte die meisten Arten bei
      18-27 °C und wiederhole den Einsatz nach 2 Wochen. Warte, bis Seifenspritzungen getrocknet sind, und
      frage bei anderen Mitteln den Anbieter, denn manche Rückstände töten Nützlinge noch 8-12 Wochen lang.
      Rechne nach 2-4 Wochen mit einem sichtbaren Rückgang der Schädlinge. Diese Nützlinge sind für Menschen
      und Haustiere harmlos und verschwinden, wenn ihre Beute aufgebraucht ist.
    questions:
      - Welcher Nützling hilft gegen welchen Schädling?
      - Kann ich Nützlinge in der Wohnung einsetzen?
      - Was passiert mit den Schlupfwespen, wenn die Läuse weg sind?
      - Wie lange nach dem Spritzen darf ich Nützlinge aussetzen?
      - Sind Raubmilben und Florfliegenlarven für Haustiere harmlos?
      - Wie schnell wirken gekaufte Nützlinge?
      - Wie setze ich Nützlinge ein?
      - Funktioniert biologische Schädlingsbekämpfung?
      - Welche Nützlinge brauche ich?
      - Nützlinge
      - Kann ich gute Insekten bestellen, die die bösen auffressen?
      - Gibt es Tierchen, die mir die Läuse wegfuttern?
      - Wie warm brauchen es Nützlinge?
      - Muss ich Nützlinge ein zweites Mal ausbringen?
    metadata:
      topic: beneficial_insects
  - id: soap-oil-and-neem
    title: "Kaliseife, Öl und Neem anwenden, ohne Blätter zu verbrennen"
    content: |
      Kaliseife und Pflanzenöl töten nur Schädlinge, die sie direkt benetzen, besprühe deshalb Blattunterseiten
      und Triebspitzen gründlich. Mische Seifenkonzentrat nach Etikett mit weichem Wasser, meist 10-20 ml pro
      Liter, und wiederhole die Behandlung nach 5-7 Tagen. Teste ein Blatt und warte 48 Stunden, denn Farne,
      Sukkulenten und behaarte Blätter verbrennen leicht. Spritze gut gewässerte Pflanzen abends oder im
      Schatten, unter 25 °C und bei ausgeschalteter Pflanzenlampe. Halte zwischen Öl- und Schwefelbehandlungen
      mindestens 4 Wochen Abstand. Neemmittel mit Azadirachtin stoppen Fraß und Häutung, rechne also mit 7-10
      Tagen bis zur Wirkung. Verwende nur für deine Kultur zugelassene Produkte und halte auch natürliche Mittel
      von Aquarien, Haustieren und erntereifen Blüten fern. Halte nach dem Spritzen essbarer Pflanzen bis zur
      Ernte die Wartezeit auf dem Etikett ein.
    questions:
      - Wie wende ich Neemöl richtig an?
      - Kaliseife Dosierung pro Liter
      - Kann Ölspray die Blätter verbrennen?
      - Wie lange dauert es, bis Neem wirkt?
      - Zu welcher Tageszeit sprühe ich Seifenlösung?
      - Vertragen Farne und Sukkulenten Seife oder Öl?
      - Wie spritze ich Schmierseife richtig?
      - Wie benutze ich Neem?
      - Worauf muss ich bei Ölspritzmitteln achten?
      - Neemöl Anwendung
      - Wie sprühe ich das Biozeug gegen Läuse, ohne die Pflanze zu ruinieren?
      - Nach dem Einsprühen mit Seifenlauge haben die Blätter Brandflecken
      - Soll ich Kaliseife erst an einem Blatt testen?
      - Wie viel Abstand brauche ich zwischen Öl und Schwefel?
    metadata:
      topic: soap_and_oil_sprays
  - id: pre-harvest-interval
    title: "Wartezeit: wie lange du nach dem Spritzen nicht ernten darfst"
    content: |
      Die Wartezeit, auch Karenzzeit, ist die Mindestzahl an Tagen zwischen der letzten Behandlung und der
      Ernte. Lies die Wartezeit auf dem Etikett für genau deine Kultur nach, denn sie reicht von 0 Tagen bis
      zu mehreren Wochen und gilt auch für Biomittel. Bei 7 Tagen Wartezeit darfst du eine am Montagabend
      gespritzte Kultur ab dem nächsten Montagabend ernten. Zähle nach jeder Wiederholung neu und halte bei
      mehreren Mitteln die längste Frist ein. Waschen, Schälen oder Trocknen verkürzt die Wartezeit nicht. Iss
      nie etwas, das mit einem reinen Zierpflanzenmittel behandelt wurde, und gehe nicht davon aus, dass
      Wartezeiten für Lebensmittel auch Blüten zum Inhalieren sicher machen. Notiere Mittel, Dosis und Datum
      und ernte Reifes vor dem Spritzen.
    questions:
      - Wann darf ich nach dem Spritzen wieder ernten?
      - Was bedeutet Karenzzeit?
      - Reicht Abwaschen, um gespritztes Gemüse früher zu essen?
      - Gilt die Wartezeit auch für Biomittel?
      - Ich habe Kräuter mit Zierpflanzenspray behandelt, sind sie noch essbar?
      - Wie zähle ich die Wartezeit bei mehreren Mitteln?
      - Wie lange nach dem Spritzen warten?
      - Kann ich gespritztes Gemüse essen?
      - Wie lang ist die Wartezeit vor der Ernte?
      - Wartezeit Pflanzenschutzmittel
      - Ich habe gestern Läusegift gesprüht, darf das heute in den Salat?
      - Nach wie vielen Tagen ist das Zeug vom Obst wieder runter?
      - Fängt die Wartezeit nach jeder Spritzung neu an?
      - Gilt die Wartezeit auch für Blüten, die geraucht werden?
    metadata:
      topic: pre_harvest_interval
  - id: pesticide-resistance
    title: "Das Mittel wirkt nicht mehr: Resistenz und Wirkstoffwechsel"
    content: |
      Schädlinge und Pilze werden resistent, wenn immer wieder dieselbe Wirkungsweise eingesetzt wird, weil
      sich die Überlebenden vermehren. Spinnmilben, Thripse, Weiße Fliegen und Grauschimmel entwickeln
      besonders schnell Resistenzen. Prüfe zuerst, ob du den Schädling richtig bestimmt, die Blattunterseiten
      benetzt und die Behandlung rechtzeitig wiederholt hast. Nutze eine Wirkungsweise höchstens 2- bis 3-mal
      hintereinander, bei strengerem Etikett seltener, und wechsle dann die Wirkstoffgruppe. Vergleiche die
      IRAC- oder FRAC-Gruppe des Wirkstoffs, denn verschiedene Marken wirken oft auf dieselbe Weise. Verwende
      die volle Dosis laut Etikett, weder weniger noch mehr. Nimm Seife, Öl und Nützlinge in den Wechsel auf,
      denn gegen sie sind Resistenzen unwahrscheinlich.
    questions:
      - Das Spritzmittel wirkt nicht mehr
      - Können Schädlinge resistent werden?
      - Wie oft sollte ich den Wirkstoff wechseln?
      - Was bedeuten IRAC- und FRAC-Gruppen?
      - Soll ich höher dosieren, wenn die Viecher das Mittel überleben?
      - Gibt es Resistenzen gegen Seife und Öl?
      - Warum hilft das Insektenspray nicht mehr?
      - Sind meine Schädlinge immun?
      - Wie vermeide ich Resistenzen?
      - Resistenz Spritzmittel
      - Die Viecher lachen nur noch über das Zeug, das früher geholfen hat
      - Ich sprühe zum fünften Mal dasselbe und sie haben sich dran gewöhnt
      - Welche Schädlinge werden besonders schnell resistent?
      - Reicht es, bei Resistenz einfach die Marke zu wechseln?
    metadata:
      topic: pesticide_resistance
  - id: protect-people-pets-and-bees
    title: "Sicher spritzen mit Kindern, Haustieren und Bienen"
    content: |
      Verwende nur Pflanzenschutzmittel, die in deinem Land für Haus und Garten zugelassen sind, und folge dem
      Etikett auch dort, wo es von allgemeinen Ratschlägen abweicht. Trage chemikalienfeste Handschuhe, lange
      Ärmel und Augenschutz und spritze bei Windstille unter 25 °C. Halte Kinder und Haustiere fern, bis der
      Belag getrocknet ist, oder länger, wenn das Etikett es verlangt. Pyrethrine und Pyrethroide sind für
      Fische hochgiftig, und besonders Permethrin kann Katzen töten. Spritze Insektizide weder in offene
      Blüten noch während des Bienenflugs. Lagere Mittel verschlossen in der Originalpackung und bringe Reste
      zur Schadstoffsammlung, statt sie in den Abfluss zu gießen. Spüle nach Augenkontakt 15 Minuten und rufe
      nach Verschlucken sofort den Giftnotruf oder Tierarzt an, ohne Erbrechen auszulösen.
    questions:
      - Ist Insektenspray für meine Katze gefährlich?
      - Wann dürfen Kinder nach dem Spritzen wieder in den Garten?
      - Wie spritze ich, ohne Bienen zu schaden?
      - Wohin mit Resten von Pflanzenschutzmitteln?
      - Welche Schutzkleidung brauche ich beim Spritzen?
      - Pflanzenschutzmittel verschluckt oder ins Auge bekommen
      - Wie spritze ich Pflanzenschutzmittel sicher?
      - Ist Spritzmittel giftig für Haustiere?
      - Schadet Insektenspray den Bienen?
      - Pflanzenschutzmittel Sicherheit
      - Ich habe ein Baby und einen Hund und muss Läusegift sprühen
      - Mein Hund hat vom Ungeziefermittel getrunken
      - Ist Pyrethrum gefährlich für Aquarienfische?
      - Wie bewahre ich Spritzmittel zu Hause auf?
    metadata:
      topic: pesticide_safety
  - id: home-remedies
    title: "Hausmittel gegen Schädlinge: was hilft und was schadet"
    content: |
      Die verlässlichsten Hausmittel gegen Schädlinge sind klares Wasser, Absammeln und das Abschneiden
      befallener Triebe, wiederholt alle 2-3 Tage. Spülmittel ist ein schlechter Ersatz für Kaliseife, weil
      seine Fettlöser die schützende Wachsschicht der Blätter angreifen können. Setze nie einen Sud aus Tabak
      oder Zigarettenstummeln an, denn Nikotin ist für Menschen, Haustiere und Bienen hochgiftig.
      Haushaltsessig und Salz verbrennen Pflanzen, und Salz schädigt zudem den Boden. Brühen aus Knoblauch,
      Brennnessel und Schachtelhalm wirken schwach oder unbeständig und stoppen keinen bestehenden Befall.
      Halte Teebaumöl und andere ätherische Öle von Katzen und Hunden fern, die sich daran vergiften können.
      Hat das Abwaschen die Schädlinge nach 2 Wochen nicht verringert, wechsle zu Nützlingen oder einem
      zugelassenen Mittel.
    questions:
      - Welche Hausmittel helfen wirklich gegen Schädlinge?
      - Kann ich Spülmittel gegen Läuse nehmen?
      - Ist Tabaksud als Spritzmittel gefährlich?
      - Bringt Knoblauchsud oder Schachtelhalmbrühe etwas?
      - Essig gegen Ungeziefer auf Pflanzen
      - Darf ich sie mit Teebaumöl einsprühen, wenn ich Katzen habe?
      - Was hilft aus dem Haushalt gegen Läuse?
      - Kann ich Spritzmittel selber machen?
      - Taugen Hausmittel gegen Ungeziefer?
      - Hausmittel Schädlinge
      - Habe ich was in der Küche, das die Viecher vertreibt?
      - Ist an Omas Tricks gegen Läuse was dran?
      - Stoppt Brennnesselsud einen Befall?
      - Wie lange probiere ich Hausmittel, bevor ich ein Mittel kaufe?
    metadata:
      topic: home_remedies
