---
title: Kräftiges Wachstum in der vegetativen Phase
language: de
category: phases
tags: [wachstumsphase, vegetative phase, stickstoff, umtopfen, entspitzen, training, wachstumsstopp]
expertise_level: [beginner, intermediate]
applicable_phases: [vegetative]
chunks:
  - id: vegetative-targets
    title: Licht und Klima in der Wachstumsphase
    content: |
      In der vegetativen Phase bildet eine Pflanze die Blätter, Triebe und Wurzeln für die spätere Ernte und
      braucht dafür lange, helle und milde Tage. Halte wärmeliebende Kulturen tagsüber bei 22-26 °C und nachts
      bei etwa 18 °C. Strebe 60-70 % Luftfeuchte oder ein VPD von 0,8-1,2 kPa an. Gib Salat und Kräutern eine
      PPFD von 200-400 µmol/m²/s und Fruchtgemüse mindestens 400 µmol/m²/s für 14-16 Stunden. Beleuchte
      Cannabis in der Wachstumsphase täglich 18 Stunden mit 400-600 µmol/m²/s. Steigere das Licht nach dem
      Sämlingsstadium in wöchentlichen Schritten. Gesundes Wachstum erkennst du an gleichmäßig grünen
      Blättern, kräftigen Stängeln und kurzen Abständen zwischen den Blattknoten.
    questions:
      - Welche Temperatur und Luftfeuchte braucht sie in der Wachstumsphase?
      - Wie viele Stunden Licht in der Vegi?
      - VPD und PPFD für die vegetative Phase
      - Was passiert in der vegetativen Phase?
      - Woran erkenne ich gesundes Wachstum?
      - Wie steigere ich das Licht nach dem Sämlingsstadium?
      - Was braucht sie in der Wachstumsphase?
      - Welches Klima ist in der Vegi ideal?
      - Wie beleuchte ich in der Wuchsphase?
      - Wachstumsphase Werte
      - Wie warm und hell soll mein Zelt sein, bevor sie blüht?
      - Meine junge Pflanze macht erst mal nur Blätter, wie lange lasse ich die Lampe an?
      - Wie kühl darf es in der Wachstumsphase nachts werden?
      - Wie viel Licht brauchen Salat und Kräuter im Wachstum?
    metadata:
      topic: vegetative_climate

  - id: vegetative-feeding
    title: Düngen für Blätter und Triebe
    content: |
      Pflanzen im Blattwachstum brauchen einen Volldünger mit reichlich Stickstoff, etwa einen Wuchsdünger mit
      einem NPK-Verhältnis um 3-1-2. Frische, vorgedüngte Erde versorgt eine Pflanze 4-6 Wochen lang, gib in
      dieser Zeit also nichts dazu. Verwende in Kokos oder Hydroponik einen EC von 0,8-1,6 mS/cm für Salat und
      Kräuter, 1,0-1,6 für Cannabis und 1,8-2,4 für Tomaten. Beginne am unteren Ende und erhöhe den EC alle
      paar Tage um höchstens 0,2 mS/cm. Gleichmäßig blasse untere Blätter deuten in der Wachstumsphase auf
      Stickstoffmangel, sofern pH-Wert und Gießen stimmen. Sehr dunkle Blätter mit krallenartig nach unten
      gebogenen Spitzen sprechen für zu viel Stickstoff, senke die Dosis dann um 25 %.
    questions:
      - Welchen Dünger nehme ich in der Wachstumsphase?
      - EC-Wert für Cannabis in der Vegi
      - sehr dunkle Blätter mit krallenartig gebogenen Spitzen
      - Ab wann muss ich in vorgedüngter Erde Wuchsdünger geben?
      - Untere Blätter werden schon vor der Blüte gleichmäßig blass
      - Welches NPK-Verhältnis fördert Blätter und Triebe?
      - Wie dünge ich in der Vegi?
      - Welche Nährstoffe braucht sie im Wachstum?
      - Wie viel Wuchsdünger soll ich geben?
      - Wachstumsdünger
      - Mit welchem Futter wird sie vor der Blüte groß und grün?
      - Meine junge Pflanze ist tiefgrün und macht Adlerkrallen
      - Wie schnell darf ich den EC im Wachstum steigern?
      - Um wie viel senke ich die Dosis bei zu viel Stickstoff in der Vegi?
    metadata:
      topic: vegetative_nutrition

  - id: potting-on
    title: Schnell wachsende Kulturen in größere Töpfe setzen
    content: |
      Topfe eine junge Nutzpflanze um, wenn ihre Wurzeln die Erde zusammenhalten, aber noch nicht im Kreis
      wachsen. Wurzeln an den Abzugslöchern und Erde, die binnen eines Tages austrocknet, zeigen einen zu
      kleinen Topf an. Steigere die Größe schrittweise, etwa von 0,5 Litern auf 3 Liter und dann auf den
      Endtopf. Plane 3-5 Liter für Kräuter, 10-15 Liter für Paprika und 20-30 Liter für Stabtomaten ein. Gieße
      einige Stunden vorher, lass den Ballen ganz und gieße danach an. Leichtes Hängen für 3-7 Tage ist normaler
      Umtopfschock und verlangt sanfteres Licht, keinen Dünger. Topfe zuletzt 1-2 Wochen vor der Blüte um und
      säe Autoflowering-Sorten direkt in den Endtopf.
    questions:
      - Wann setze ich Jungpflanzen in den nächstgrößeren Topf?
      - Gleich in den Endtopf oder schrittweise umtopfen?
      - Darf man Autoflower umtopfen?
      - Der Topf meiner jungen Tomate ist nach einem Tag trocken
      - Wie lange vor der Blüte topfe ich zum letzten Mal um?
      - Topfgrößen vom Anzuchttopf bis zum Endtopf
      - Wann topfe ich Jungpflanzen um?
      - Wann kommt sie in den Endtopf?
      - In welchen Schritten vergrößere ich den Topf?
      - Jungpflanzen umtopfen
      - Meinem Gemüse wird der Joghurtbecher zu eng
      - Kann die kleine Tomate gleich in den Riesenkübel?
      - Gieße ich Jungpflanzen vor dem Umsetzen?
      - Wie viel Liter soll der Endtopf für Paprika und Tomaten haben?
    metadata:
      topic: potting_on

  - id: topping-and-pinching
    title: Entspitzen und Topping für buschige Pflanzen
    content: |
      Wenn du die Triebspitze entfernst, also entspitzt oder toppst, verzweigt sich die Pflanze aus den
      Knospen unter dem Schnitt. Entspitze nur gesunde Pflanzen mit 4-6 Blattpaaren und schneide mit sauberer
      Schere etwa 1 cm über einem Blattknoten. Basilikum, Minze, Fuchsien und photoperiodisches Cannabis
      wachsen danach buschiger. Gönne der Pflanze 7-14 Tage Erholung, bevor du erneut toppst oder die Blüte
      einleitest. Lege Entspitzen und Umtopfen nicht in dieselbe Woche, denn beides bremst das Wachstum. Lass
      bei Stabtomaten die Hauptspitze bis zum Spätsommer stehen und brich stattdessen die Geiztriebe aus.
      Kappe niemals eine Palme, weil jeder Stamm nur einen Wachstumspunkt hat und ohne ihn abstirbt.
    questions:
      - Wann und wo toppe ich meine Pflanze?
      - Was passiert, wenn ich die Triebspitze abschneide?
      - Wie lange muss sie sich nach dem Topping erholen?
      - Kann ich am selben Tag toppen und umtopfen?
      - Sie wächst nur mit einem Stängel, wie verzweigt sie sich?
      - Entspitzen ab wie vielen Blattpaaren
      - Was ist Topping?
      - Soll ich meine Pflanze toppen?
      - Wie entspitze ich richtig?
      - Toppen Anleitung
      - Sie ist nur ein dünner Stecken und soll voller werden
      - Kriege ich zwei Köpfe, wenn ich oben was abknipse?
      - Welche Pflanzen werden durch Entspitzen buschiger?
      - Darf ich Stabtomaten oder Palmen toppen?
    metadata:
      topic: topping

  - id: low-stress-training
    title: Ein gleichmäßiges Blätterdach mit Low-Stress-Training und Netz
    content: |
      Beim Low-Stress-Training (LST) biegst du Triebe zur Seite, damit alle Spitzen auf gleicher Höhe wachsen
      und gleich viel Licht bekommen. Beginne, wenn die Pflanze 4-5 Blattknoten hat und der Stängel noch
      biegsam ist. Binde die Triebe mit weichen, lockeren Bindern zum Topfrand herunter und stelle alle 2-3
      Tage nach. Spanne für einen Screen of Green (ScrOG) ein Netz mit 5-10 cm Maschenweite etwa 20-30 cm über
      die Töpfe und führe die Triebe darunter entlang. Leite die Blüte ein, wenn etwa 70 % des Netzes gefüllt
      sind. Lass gesunde große Blätter stehen, denn sie ernähren die Pflanze, und stecke sie nur beiseite.
      Schiene einen geknickten Stängel 2 Wochen lang mit Klebeband.
    questions:
      - Wie funktioniert Low-Stress-Training?
      - Ab wann kann ich die Triebe herunterbinden?
      - ScrOG Netz Höhe und Maschenweite
      - Wie voll muss das Netz sein, bevor ich die Blüte einleite?
      - Beim Biegen ist mir ein Stängel geknickt
      - Wie bekomme ich alle Spitzen auf die gleiche Höhe?
      - Was ist LST?
      - Wie baue ich einen ScrOG auf?
      - Wie binde ich Triebe runter?
      - LST ScrOG
      - Kann ich sie in die Breite wachsen lassen, ohne was abzuschneiden?
      - Ein Ast ragt unter der Lampe über alle anderen hinaus
      - Wie oft ziehe ich die Bänder beim LST nach?
      - Schneide ich große Blätter beim LST ab oder stecke ich sie weg?
    metadata:
      topic: plant_training

  - id: growth-has-stalled
    title: Die Pflanze wächst nicht mehr
    content: |
      Bleibt eine Pflanze klein und bildet keine neuen Blätter, bremsen sie eher nasse Wurzeln, Kälte oder
      Lichtmangel als fehlender Dünger. Eine Pause von 1-2 Wochen nach dem Umtopfen ist normal, und viele
      Zimmerpflanzen ruhen den ganzen Winter. Prüfe zuerst, ob die Erde zwischen den Wassergaben antrocknet
      und ob die Wurzeln fest sind und Platz haben. Halte den Wurzelraum wärmeliebender Pflanzen bei 18-22 °C
      und hole Töpfe vom kalten Boden. Gib als Nächstes mehr Licht und suche die Blattunterseiten nach Milben
      und Thripsen ab. Miss den pH-Wert, der in Erde für die meisten Kulturen bei 6,0-7,0 und in Hydroponik
      bei 5,5-6,5 liegen soll. Ändere immer nur eine Sache und beurteile den Neuaustrieb nach 7-14 Tagen.
    questions:
      - Meine Pflanze wächst einfach nicht mehr
      - Seit Wochen kommt kein neues Blatt
      - Sie bleibt klein, fehlt ihr Dünger?
      - Wachstumsstopp Ursachen finden
      - Kann ein kalter Fußboden das Wachstum bremsen?
      - Ist es normal, dass sie nach dem Umtopfen erst einmal nicht weiterwächst?
      - Warum wächst meine Pflanze nicht?
      - Wieso wächst sie so langsam?
      - Was tun bei Kümmerwuchs?
      - Wachstumsstillstand
      - Sie sieht seit zwei Monaten genau gleich aus
      - Meine Pflanze geht nicht ein, kommt aber auch nicht vom Fleck
      - Kann ein falscher pH das Wachstum stoppen?
      - Wie warm müssen die Wurzeln sein, damit sie weiterwächst?
    metadata:
      topic: stunted_growth
