---
title: "Gesunde Wurzeln, Wurzelfäule und Rettung"
language: de
category: diagnostics
tags: [Wurzeln, Wurzelfäule, Staunässe, Rettung, Pythium, durchwurzelt]
expertise_level: [beginner, intermediate, expert]
applicable_phases: []
chunks:
  - id: recognise-root-rot
    title: "Wurzelfäule erkennen: braune, matschige Wurzeln und Welke in nasser Erde"
    content: |
      Wurzelfäule zeigt sich daran, dass eine Pflanze welkt und vergilbt, obwohl ihre Erde nass ist. Staunässe
      nimmt den Wurzeln den Sauerstoff, danach zerstören Pilze und Eipilze wie Pythium und Phytophthora das
      Gewebe. Ziehe die Pflanze aus dem Topf, wenn die Erde faulig riecht oder länger als 10 Tage nass bleibt.
      Gesunde Wurzeln sind fest, riechen erdig und haben helle Spitzen, faule sind braun oder schwarz,
      matschig und verlieren beim Ziehen ihre Außenhaut. Achte mehr auf die Festigkeit als auf die Farbe, denn
      Drachenbaum und Bogenhanf haben von Natur aus orange Wurzeln. Höre beim Verdacht auf Wurzelfäule sofort
      auf zu gießen und zu düngen. Sind nur wenige Wurzelspitzen betroffen, trockne den Ballen 12-24 Stunden
      auf Zeitungspapier, andernfalls schneide die Wurzeln zurück und topfe am selben Tag um.
    questions:
      - Woran erkenne ich Wurzelfäule?
      - Die Wurzeln sind braun und matschig
      - Wie sehen gesunde Wurzeln aus?
      - Die Erde riecht faulig und sie welkt
      - Sind orange Wurzeln beim Bogenhanf normal?
      - Beim Ziehen löst sich die Haut von den Wurzeln
      - Hat meine Pflanze Wurzelfäule?
      - Wie sehen faule Wurzeln aus?
      - Wodurch faulen Wurzeln?
      - Wurzelfäule Symptome
      - Der Topf stinkt nach Sumpf und die Pflanze geht ein
      - Ich habe sie rausgezogen und unten ist alles schwarz und glibberig
      - Wann topfe ich aus, um nach Fäulnis zu schauen?
      - Erkenne ich kranke Wurzeln eher an der Farbe oder an der Festigkeit?
    metadata:
      topic: root_rot
      remedy: rescue-from-root-rot
  - id: rescue-from-root-rot
    title: "Eine übergossene Pflanze mit Wurzelfäule retten"
    content: |
      Eine Pflanze mit Wurzelfäule lässt sich oft retten, wenn die Stängelbasis fest ist und noch gesunde
      Wurzeln übrig sind. Entferne die nasse Erde, spüle die Wurzeln lauwarm ab und schneide alles Matschige mit
      einer in 70-prozentigem Alkohol desinfizierten Schere bis ins feste Gewebe zurück. Topfe in ein sauberes
      Gefäß mit Abzugsloch um, das nur 2-3 cm breiter ist als die restlichen Wurzeln. Nimm frische Erde mit etwa
      30 % Perlit oder Bims und feuchte sie leicht an. Fehlt mehr als die Hälfte der Wurzeln, entferne bis zu
      ein Drittel der Blätter, um die Verdunstung zu senken. Stelle die gerettete Pflanze hell, aber ohne pralle
      Sonne bei 20-24 °C auf und gieße erst, wenn die oberen 3 cm trocken sind. Dünge 4-6 Wochen nicht, bis
      neuer Austrieb erscheint.
    questions:
      - Wie rette ich eine Pflanze mit Wurzelfäule?
      - faule Wurzeln abschneiden Anleitung
      - Welche Erde und welchen Topf nehme ich nach Wurzelfäule?
      - Mehr als die Hälfte der Wurzeln ist weg, soll ich Blätter entfernen?
      - Wann darf ich sie nach dem Wurzelschnitt wieder gießen und düngen?
      - Hat sie mit ein paar gesunden Wurzeln noch eine Chance?
      - Was hilft gegen Wurzelfäule?
      - Ist Wurzelfäule heilbar?
      - Was mache ich mit verfaulten Wurzeln?
      - Wurzelfäule behandeln
      - Untenrum ist fast alles vergammelt, ich will sie aber behalten
      - Wie päpple ich eine Pflanze mit matschigen Wurzeln wieder auf?
      - Muss ich die Schere desinfizieren, wenn ich faule Wurzeln wegschneide?
      - Wo stelle ich sie nach der Wurzelfäule zum Erholen hin?
    metadata:
      topic: root_rot_rescue
  - id: rotten-stem-base
    title: "Weiche, schwarze Stängelbasis: einen Steckling retten"
    content: |
      Ein Stängel, der an der Erdoberfläche weich und braun oder schwarz ist, hat Stammfäule und erholt sich
      nicht, doch die gesunde Spitze lässt sich oft bewurzeln. Schneide den Trieb 3-5 cm über der Faulstelle
      mit einem sauberen Messer ab und kürze weiter, bis die Schnittfläche keine braunen Stellen zeigt.
      Behalte bei Monstera, Efeutute und Philodendron mindestens 1 Knoten, also die Verdickung am Blattansatz.
      Bewurzle beblätterte Stecklinge in Wasser oder feuchtem Perlit bei 20-25 °C, was meist 2-6 Wochen
      dauert. Lass Stücke von Kakteen oder Sukkulenten 3-7 Tage antrocknen, bevor du sie in trockenes,
      mineralisches Substrat setzt. Wirf die faule Basis samt Erde weg und schrubbe den Topf mit heißem
      Seifenwasser.
    questions:
      - Der Stamm ist unten weich und schwarz
      - Kann ich bei Stammfäule die Spitze noch bewurzeln?
      - Mein Kaktus fault von unten
      - Monstera ist am Ansatz matschig, wie rette ich einen Steckling?
      - Wie weit über der Faulstelle muss ich schneiden?
      - Ihr Stängel ist direkt über der Erde verfault
      - Was tun bei Stammfäule?
      - Warum fault der Stängel unten?
      - Ist ein matschiger Stamm noch zu retten?
      - Stängelfäule
      - Sie ist umgekippt, weil der Stiel an der Erde nur noch Brei ist
      - Unten gammelt sie, oben sieht sie noch super aus
      - Wie lange muss das abgeschnittene Stück einer faulen Sukkulente trocknen?
      - Kann ich Topf und Erde nach Stammfäule weiterverwenden?
    metadata:
      topic: stem_rot
  - id: hydroponic-root-rot
    title: "Braune, schleimige Wurzeln in der Hydroponik"
    content: |
      Braune, schleimige, faulig riechende Wurzeln im Hydrosystem bedeuten meist Pythium-Wurzelfäule,
      begünstigt durch warmes, sauerstoffarmes Wasser. Nur vom Dünger verfärbte Wurzeln bleiben fest und
      geruchlos und bilden weiter weiße Spitzen. Entferne stark befallene Pflanzen sofort, denn die Sporen
      schwimmen zu jeder Pflanze am selben Tank. Schneide bei den übrigen tote Wurzeln ab, leere das System
      und reinige und desinfiziere Tank, Pumpe und Schläuche ohne Pflanzen darin. Spüle gründlich nach und
      bringe Chlorreiniger nie mit Säure oder pH-Minus zusammen, weil dabei giftiges Chlorgas entsteht. Fülle
      halb konzentrierte Nährlösung mit pH 5,5-6,5 ein und halte den Tank bei 18-22 °C. Lass die Luftpumpe 24
      Stunden am Tag laufen, dunkle den Tank ab und verzichte auf zuckerhaltige oder organische Zusätze.
    questions:
      - braune schleimige Wurzeln in der Hydroponik
      - Wie werde ich Pythium im DWC los?
      - Sind die Wurzeln nur vom Dünger verfärbt oder faul?
      - Wie desinfiziere ich Tank und Schläuche nach Wurzelfäule?
      - Die Wurzeln in der Nährlösung stinken
      - Steckt eine faulende Pflanze die anderen im selben Tank an?
      - Was tun bei Wurzelfäule in Hydroponik?
      - Warum werden meine Hydro-Wurzeln braun?
      - Wie verhindere ich Fäulnis im DWC?
      - Pythium Hydroponik
      - Die Wurzeln im Eimer sind voller Glibber
      - Meine Anlage ohne Erde müffelt wie ein Tümpel
      - Soll ich nach Wurzelfäule im Tank organische Zusätze weglassen?
      - Wie stark setze ich die Nährlösung nach Pythium neu an?
    metadata:
      topic: pythium_root_rot
  - id: root-bound
    title: "Wurzeln kreisen im Topf oder wachsen unten heraus"
    content: |
      Ein Topf ist zu klein, wenn ein dichter Wurzelfilz an der Wand kreist und kaum noch Erde übrig ist.
      Typische Zeichen sind Wurzeln aus den Abzugslöchern, binnen 1-2 Tagen austrocknende Erde und immer
      kleinere neue Blätter. Eine einzelne Wurzel am Loch beweist wenig, hebe die Pflanze also heraus und sieh
      nach. Gieße am Tag vor dem Umtopfen, lockere die äußeren Wurzeln mit den Fingern und durchtrenne dicke
      Ringwurzeln. Wähle einen nur 2-4 cm breiteren Topf, denn viel undurchwurzelte Erde bleibt nass und fördert
      Fäulnis. Setze die Pflanze so tief wie zuvor und warte 6-8 Wochen mit dem Düngen. Luftwurzeln an Orchideen
      und Monstera sind normal und kein Zeichen für einen zu engen Topf.
    questions:
      - Wurzeln wachsen unten aus dem Topf
      - Woran merke ich, dass der Topf zu klein ist?
      - Die Wurzeln drehen sich im Kreis und es ist kaum Erde übrig
      - Soll ich den verfilzten Wurzelballen beim Umtopfen lockern?
      - Bedeuten Luftwurzeln, dass sie mehr Platz braucht?
      - Wie viel größer soll der Topf für eine durchwurzelte Pflanze sein?
      - Ist der Topf zu eng geworden?
      - Was tun bei Ringelwurzeln?
      - Braucht meine Pflanze einen größeren Topf?
      - Topf durchwurzelt
      - Unten gucken lauter weiße Fäden aus den Löchern
      - Beim Rausziehen kam nur ein festes Knäuel in Topfform
      - Muss ich wegen einer einzelnen Wurzel am Abzugsloch schon umtopfen?
      - Darf ich dicke, im Kreis gewachsene Wurzeln durchschneiden?
    metadata:
      topic: root_bound
  - id: prevent-root-rot
    title: "Wurzeln gesund halten: Abfluss, Luft und Wärme"
    content: |
      Wurzeln bleiben gesund, wenn überschüssiges Wasser abfließt und zwischen den Wassergaben wieder Luft in
      die Erde kommt. Verwende Töpfe mit Abzugslöchern und leere Untersetzer und Übertöpfe 15 Minuten nach dem
      Gießen. Mache die Fingerprobe, statt nach Kalender zu gießen, und lass bei den meisten Zimmerpflanzen
      die oberen 2-3 cm abtrocknen. Mische 20-30 % Perlit, Bims oder Rinde unter dichte Blumenerde, denn eine
      Kiesschicht am Topfboden macht nasses Substrat nicht luftig. Halte die Wurzeln tropischer Pflanzen bei
      mindestens 18 °C, indem du Töpfe nicht direkt auf kalte Böden und Steinbänke stellst. Gieße im Winter
      weniger, denn kühle, nasse Erde verursacht die meisten Verluste. Pflanze in schwerem Gartenboden, auf
      dem Pfützen über 24 Stunden stehen, auf 20-30 cm erhöhte Beete.
    questions:
      - Wie beuge ich Wurzelfäule vor?
      - Was hält die Wurzeln meiner Pflanze gesund?
      - Staunässe von vornherein vermeiden
      - Wie viel Perlit mische ich unter, damit die Wurzeln Luft bekommen?
      - Auf meinem schweren Gartenboden stehen Pfützen, wie pflanze ich da?
      - Wie verhindere ich, dass im Winter die Wurzeln faulen?
      - Wie vermeide ich faule Wurzeln?
      - Was brauchen gesunde Wurzeln?
      - Wie verhindere ich Staunässe?
      - Wurzelfäule vorbeugen
      - Mir gammeln die Blumen immer von unten weg, wie mache ich es künftig besser?
      - Wie sorge ich dafür, dass sie keine nassen Füße kriegt?
      - Schützt eine Kiesschicht im Topf vor Wurzelfäule?
      - Wann leere ich den Übertopf aus, damit nichts fault?
    metadata:
      topic: root_rot_prevention
  - id: dead-or-dormant
    title: "Ist die Pflanze tot oder noch zu retten?"
    content: |
      Eine kahle oder vertrocknete Pflanze kann sich erholen, solange sie lebende Triebe oder feste Wurzeln
      hat. Kratze von der Spitze abwärts mit dem Fingernagel an der Rinde und suche die feuchte grüne Schicht,
      die Leben anzeigt. Eingegangen ist eine Pflanze, wenn die Triebe an der Basis durch und durch braun und
      alle Wurzeln matschig oder brüchig sind. Schneide tote Triebe bis ins grüne Gewebe zurück und tauche
      einen staubtrockenen Ballen 20-30 Minuten. Halte eine geschwächte Zimmerpflanze hell bei 18-22 °C, nur
      leicht feucht und ungedüngt und gib ihr 4-8 Wochen für den Neuaustrieb. Alpenveilchen, Kaladien und
      viele Alokasien ruhen ohne Blätter, behalte deshalb jede feste Knolle. Warte nach einem harten Winter
      bis Juni, bevor du Gartensträucher aufgibst.
    questions:
      - Ist meine Pflanze tot oder lebt sie noch?
      - Sie hat keine Blätter mehr, treibt sie wieder aus?
      - Wie geht der Kratztest an der Rinde?
      - Alokasie ohne Blätter, soll ich die Knolle behalten?
      - Mein Strauch treibt nach dem Winter nicht aus, wie lange warten?
      - eingegangen oder nur in Ruhephase
      - Ist meine Pflanze noch zu retten?
      - Ist sie endgültig eingegangen?
      - Kommt eine kahle Pflanze wieder?
      - Pflanze tot
      - Da steht nur noch ein brauner Stock, kann der weg?
      - Ich glaube, ich habe sie umgebracht, gibt es noch Hoffnung?
      - Wie weit schneide ich abgestorbene Triebe zurück?
      - Wie lange warte ich bei einer scheintoten Zimmerpflanze auf neue Triebe?
    metadata:
      topic: plant_revival
