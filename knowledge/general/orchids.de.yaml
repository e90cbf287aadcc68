---
title: Orchideen pflegen
language: de
category: general
tags: [orchidee, phalaenopsis, schmetterlingsorchidee, blüte, luftwurzeln, kindel]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: light-and-warmth
    title: Standort und Dünger für die Schmetterlingsorchidee
    content: |
      Die Schmetterlingsorchidee (Phalaenopsis), die übliche Orchidee aus dem Supermarkt, will einen hellen
      Platz ohne Mittagssonne, etwa am Ost- oder Westfenster. Halte eine Phalaenopsis tagsüber bei 20-27 °C und
      nie unter 16 °C, fern von Heizung und Zugluft. Strebe 50-70 % Luftfeuchte an. Feste, mittelgrüne Blätter
      zeigen passendes Licht, sehr dunkle, weiche Blätter sprechen für zu wenig, und bleiche oder eingesunkene
      trockene Flecken sind Sonnenbrand. Dünge im Wachstum alle 2-4 Wochen und im Winter monatlich mit
      Orchideendünger bei einem schwachen EC von 0,4-0,8 mS/cm. Spüle die Rinde einmal im Monat mit klarem
      Wasser durch, denn Orchideenwurzeln verbrennen, wenn sich Salze anreichern.
    questions:
      - Wo steht eine Orchidee am besten?
      - Wie oft muss ich Orchideen düngen?
      - Welche Temperatur und Luftfeuchte mag die Phalaenopsis?
      - Verträgt meine Orchidee Mittagssonne?
      - Orchidee hat sehr dunkle, weiche Blätter
      - bleiche, eingesunkene trockene Flecken auf dem Orchideenblatt
      - Wie pflege ich eine Orchidee?
      - Wie viel Licht brauchen Orchideen?
      - Womit dünge ich meine Orchidee?
      - Orchidee Standort
      - Ich habe eine Orchidee geschenkt bekommen, an welches Fenster soll sie?
      - Darf meine Schmetterlingsorchidee über der Heizung stehen?
      - Warum soll ich Orchideenrinde monatlich durchspülen?
      - Bekommen Orchideen auch im Winter Dünger?
    metadata:
      topic: orchid_care
      species: [Phalaenopsis]
  - id: watering-orchids
    title: "Orchideen gießen: auf die Wurzeln schauen"
    content: |
      Gieße eine Phalaenopsis, wenn die Wurzeln im Topf silbergrau aussehen und der Topf leicht ist. Grüne
      Wurzeln oder Tröpfchen an der Topfwand bedeuten, dass die Orchidee noch genug Wasser hat. Tauche den
      Topf 10-15 Minuten in lauwarmes, kalkarmes Wasser und lass ihn dann vollständig abtropfen. Rechne damit,
      eine Orchidee im Sommer etwa alle 7 Tage und im Winter alle 10-14 Tage zu wässern. Lass nie Wasser im
      Übertopf stehen. Tupfe Wasser mit einem Tuch aus der Blattmitte, denn ein nasses Herz fault. In Moos
      gesetzte Orchideen bleiben viel länger nass, gib ihnen also nur einen kleinen Schluck. Flüssiges Wasser
      ist besser als Eiswürfel, die die Rinde ungleichmäßig befeuchten.
    questions:
      - Wie oft braucht eine Orchidee Wasser?
      - Wie lange soll ich meine Orchidee tauchen?
      - Die Wurzeln im Topf sind silbergrau, muss ich gießen?
      - Orchideen mit Eiswürfeln gießen
      - Mir ist Wasser ins Herz der Orchidee gelaufen
      - Wie gieße ich eine Phalaenopsis, die in Moos sitzt?
      - Wie gieße ich Orchideen richtig?
      - Wann hat meine Orchidee Durst?
      - Orchidee tauchen oder gießen?
      - Orchidee gießen
      - Bei meiner Orchidee läuft alles durch die Holzstückchen durch, wie kriegt sie Wasser?
      - Der Orchideentopf ist innen beschlagen, braucht sie trotzdem was?
      - Welches Wasser nehme ich für Orchideen?
      - Wie oft tauche ich Orchideen im Winter?
    metadata:
      topic: orchid_watering
      species: [Phalaenopsis]
  - id: reblooming
    title: "Nach der Blüte: die Orchidee wieder zum Blühen bringen"
    content: |
      Eine Phalaenopsis, die nach 2-4 Monaten ihre Blüten verliert, macht nur Pause und blüht mit genug Licht
      und einer kühlen Phase wieder. Schneide einen braunen, trockenen Blütenstiel am Ansatz ab. Kürze einen
      grünen Stiel 1 cm über dem 2. oder 3. Auge von unten, dann blüht oft etwa 3 Monate später ein Seitentrieb.
      Blüht eine gesunde Orchidee seit einem Jahr nicht mehr, stelle sie heller und gib ihr 4-6 Wochen lang
      Nächte mit 16-18 °C und Tage unter 25 °C. Gieße und dünge währenddessen sparsam weiter. Ein neuer
      Blütentrieb hat eine abgeflachte Spitze wie ein Fäustling, eine neue Wurzel ist dagegen rund mit glatter
      grüner Spitze.
    questions:
      - Wie bringe ich meine Orchidee wieder zum Blühen?
      - Wo schneide ich den verblühten Orchideenstiel ab?
      - Alle Blüten sind abgefallen, ist die Orchidee jetzt tot?
      - Phalaenopsis macht seit einem Jahr nur Blätter
      - Ist das ein neuer Blütentrieb oder eine Wurzel?
      - kühle Nächte zur Blütenbildung bei Orchideen
      - Warum blüht meine Orchidee nicht mehr?
      - Orchidee verblüht, was nun?
      - Wann blüht meine Orchidee wieder?
      - Orchidee verblüht
      - Von meiner Orchidee ist nur noch ein kahler Stock mit Blättern übrig
      - Der Stängel meiner Orchidee ist dürr, kann der ab?
      - Wie lange dauert es nach dem Schnitt bis zur nächsten Orchideenblüte?
      - Gieße und dünge ich die Orchidee in der Blühpause weiter?
    metadata:
      topic: orchid_reblooming
      species: [Phalaenopsis]
  - id: bud-drop
    title: Orchideenknospen vertrocknen und fallen ab
    content: |
      Orchideenknospen, die vor dem Aufblühen gelb werden und abfallen, reagieren auf eine plötzliche
      Veränderung. Übliche Auslöser des Knospenfalls sind ein kalter Heimweg, Zugluft, trockene Heizungsluft,
      Lichtmangel im Winter oder ausgetrocknete Wurzeln. Auch reifende Äpfel und Bananen lassen durch das Gas
      Ethylen Knospen abfallen, stelle die Obstschale also mindestens 2 m entfernt auf. Halte eine knospende
      Orchidee gleichmäßig bei 18-24 °C an einem festen, hellen Platz und verpacke sie für den Transport unter
      15 °C. Suche die Knospen nach weißem Flaum oder winzigen Insekten ab, denn Wollläuse und Thripse schaden
      ähnlich. Dass alte Blüten vom Stielansatz her nacheinander welken, ist normal.
    questions:
      - Die Knospen meiner Orchidee fallen ab, bevor sie aufgehen
      - Orchideenknospen werden gelb und vertrocknen
      - Schadet die Obstschale neben der Orchidee?
      - Neu gekaufte Orchidee wirft nach dem Heimweg Knospen ab
      - Wie verhindere ich Knospenfall bei der Phalaenopsis?
      - Lässt Zugluft oder Heizungsluft Orchideenknospen eintrocknen?
      - Warum wirft meine Orchidee Knospen ab?
      - Wieso gehen die Orchideenknospen nicht auf?
      - Meine Orchidee verliert ihre Knospen
      - Knospenfall Orchidee
      - Die kleinen Kügelchen an der Orchidee schrumpeln und plumpsen runter
      - Meine Orchidee wollte gerade aufblühen und jetzt verdorrt alles
      - Können Thripse oder Wollläuse Orchideenknospen abfallen lassen?
      - Wie warm soll eine Orchidee mit Knospen stehen?
    metadata:
      topic: orchid_bud_drop
      species: [Phalaenopsis]
  - id: limp-leaves
    title: Schlaffe, runzlige oder gelbe Orchideenblätter
    content: |
      Schlaffe, ledrige, runzlige Blätter bedeuten, dass eine Orchidee kein Wasser bekommt, entweder durch
      Trockenheit oder weil ihre Wurzeln verfault sind. Sieh dir die Wurzeln an: Feste, graue Wurzeln brauchen
      Wasser, braune, matschige oder hohle sind tot. Tauche eine durstige Orchidee 20 Minuten und wiederhole
      das, sobald die Wurzeln silbrig werden. Schneide bei Wurzelfäule alle weichen Wurzeln mit desinfizierter
      Klinge ab und topfe in einen kleinen Topf mit frischer Rinde. Setze eine wurzellose Orchidee bei 22-25 °C
      in einer belüfteten, klaren Box über feuchtes Sphagnummoos und gib ihr 2-3 Monate für neue Wurzeln. Ein
      gelbes unterstes Blatt ist normales Altern, Vergilben aus der Mitte mit schwarzem Ansatz dagegen oft
      tödliche Herzfäule.
    questions:
      - Meine Orchidee hat schlaffe, schrumpelige Blätter
      - Orchideenwurzeln sind braun, matschig und hohl
      - Kann ich eine Orchidee ohne Wurzeln noch retten?
      - Das unterste Blatt der Orchidee wird gelb
      - Phalaenopsis vergilbt aus der Mitte und ist am Ansatz schwarz
      - Ledrige Orchideenblätter, ist das Durst oder Wurzelfäule?
      - Warum lässt meine Orchidee die Blätter hängen?
      - Wieso bekommt meine Orchidee gelbe Blätter?
      - Wie rette ich eine eingehende Orchidee?
      - Orchidee Wurzelfäule
      - Die Blätter meiner Orchidee sind labberig wie Gummi
      - Meine Orchidee wird runzlig, obwohl ich ständig gieße
      - Wie unterscheide ich lebende von toten Orchideenwurzeln?
      - Wie lange braucht eine wurzellose Orchidee für neue Wurzeln?
    metadata:
      topic: orchid_root_rot
      species: [Phalaenopsis]
  - id: repotting-and-aerial-roots
    title: Orchideen umtopfen, Luftwurzeln und Kindel
    content: |
      Topfe eine Phalaenopsis alle 2-3 Jahre nach der Blüte um, wenn die Rinde dunkel und krümelig geworden
      ist. Nimm grobes Orchideensubstrat und einen durchsichtigen Topf mit Löchern, niemals normale
      Blumenerde, in der die Wurzeln ersticken. Schüttle die alte Rinde ab, entferne einen dichten
      Moospfropfen in der Mitte und schneide tote Wurzeln weg. Wähle den Topf nur 1-2 cm breiter, lass den
      Blattansatz über der Rinde und warte 3-5 Tage mit dem Gießen. Luftwurzeln, die aus dem Topf wachsen,
      sind normal, schneide sie also nicht ab, solange sie fest sind. Trenne ein Kindel (Keiki) vom
      Blütenstiel, sobald es 3 Wurzeln von etwa 5 cm hat, und setze es in feine Rinde.
    questions:
      - Wann und wie topfe ich eine Orchidee um?
      - Darf ich die Luftwurzeln meiner Orchidee abschneiden?
      - Kann ich Orchideen in normale Blumenerde setzen?
      - Am Blütenstiel wächst eine kleine Pflanze, was mache ich damit?
      - Keiki abtrennen und eintopfen
      - Braucht die Phalaenopsis einen durchsichtigen Topf?
      - Wie topfe ich Orchideen um?
      - Welches Substrat brauchen Orchideen?
      - Was mache ich mit Orchideen-Luftwurzeln?
      - Orchidee umtopfen
      - Aus dem Orchideentopf kriechen lauter graue Tentakel
      - Meine Orchidee hat oben am Stängel ein Baby bekommen
      - Wann gieße ich die Orchidee nach dem Umtopfen?
      - Muss der Moospfropfen zwischen den Orchideenwurzeln raus?
    metadata:
      topic: orchid_repotting
      species: [Phalaenopsis]
  - id: other-orchids
    title: Dendrobium, Cymbidium, Frauenschuh und Cattleya
    content: |
      Viele andere Orchideen brauchen zum Blühen mehr Licht oder eine kühlere Ruhezeit als die Phalaenopsis.
      Gib Dendrobium nobile im Spätherbst 6-8 Wochen mit Nächten um 10 °C, sehr wenig Wasser und keinen
      Dünger, sonst bildet es Kindel statt Knospen. Stelle Cymbidien von Juni bis kurz vor dem Frost draußen
      in lichten Schatten und danach hell bei 10-15 °C, während die Knospen wachsen. Der Frauenschuh
      (Paphiopedilum) hat keine Wasserspeicher, halte ihn also leicht feucht und ohne direkte Sonne. Cattleyen
      wollen 3-4 Stunden milde Sonne und Rinde, die zwischen den Wassergaben ganz abtrocknet. Lass blattlose
      Triebe und Bulben an der Pflanze, solange sie fest sind, denn sie speichern Reserven.
    questions:
      - Mein Dendrobium bildet Kindel statt Blüten
      - Wie bekomme ich ein Cymbidium zum Blühen?
      - Frauenschuh Orchidee richtig pflegen
      - Wie viel Sonne und Wasser braucht eine Cattleya?
      - Soll ich blattlose Bulben abschneiden?
      - Welche Orchideenarten brauchen eine kühle Ruhezeit?
      - Wie pflege ich ein Dendrobium?
      - Was braucht ein Cymbidium?
      - Wie halte ich eine Cattleya?
      - Paphiopedilum Pflege
      - Meine Orchidee mit den bambusartigen Stämmen blüht nie
      - Wie gieße ich die Orchidee mit der Pantoffelblüte?
      - Darf das Cymbidium im Sommer nach draußen?
      - Wie kalt muss Dendrobium nobile in der Ruhezeit stehen?
    metadata:
      topic: orchid_types
      species: [Dendrobium nobile]
