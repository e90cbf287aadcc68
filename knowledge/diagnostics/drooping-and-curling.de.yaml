---
title: "Hängende, welke und eingerollte Blätter"
language: de
category: diagnostics
tags: [hängende Blätter, Welke, schlaff, eingerollte Blätter, Hitzestress, Umtopfschock]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: drooping-dry-soil
    title: "Schlaffe, hängende Blätter und trockene Erde: Die Pflanze hat Durst"
    content: |
      Lässt eine Pflanze in einem leichten Topf mit trockener Erde die Blätter hängen, hat sie Durst und
      erholt sich nach gründlichem Wässern meist binnen 24 Stunden. Fühle immer zuerst 3-5 cm tief in die
      Erde, denn übergossene Pflanzen hängen genauso. Sehr trockene Blumenerde stößt Wasser ab, sodass es am
      Rand vorbeiläuft und die Wurzeln nicht erreicht. Tauche den Topf 20-30 Minuten in lauwarmes Wasser, bis
      keine Blasen mehr aufsteigen, und lass ihn abtropfen. Halte die welke Pflanze einen Tag aus der Sonne
      und dünge erst, wenn sie wieder straff ist. Einblatt, Fittonie und Basilikum machen schnell schlapp und
      stehen rasch wieder auf, doch jedes Welken kostet Wurzeln und Blätter. Kontrolliere durstige Pflanzen
      alle 2-3 Tage und Balkontöpfe im Sommer täglich.
    questions:
      - Sie lässt die Blätter hängen und die Erde ist trocken
      - Mein Einblatt ist plötzlich ganz schlapp
      - Wie schnell richtet sich eine durstige Pflanze wieder auf?
      - schlaffe Blätter, Topf ganz leicht
      - Schadet es der Fittonie, wenn sie immer wieder zusammenklappt?
      - Basilikum hängt vor Durst, was mache ich jetzt?
      - Warum lässt meine Pflanze die Blätter hängen?
      - Hat meine schlappe Pflanze Durst?
      - Wie päpple ich welke Blätter auf?
      - hängende Blätter Wassermangel
      - Alles ist labberig und die Erde staubt schon
      - Meine Blume lässt den Kopf hängen und der Topf wiegt fast nichts
      - Darf eine welke Pflanze nach dem Tauchen gleich in die Sonne?
      - Soll ich düngen, wenn sie vor Trockenheit schlapp ist?
    metadata:
      topic: underwatering
  - id: drooping-wet-soil
    title: "Hängende Blätter trotz nasser Erde: nicht noch mehr gießen"
    content: |
      Hängt eine Pflanze trotz nasser Erde, leiden ihre Wurzeln unter Sauerstoffmangel oder faulen bereits,
      und mehr Wasser verschlimmert den Schaden. Übergossene Blätter hängen schwer und weich herab und
      vergilben oft, durstige fühlen sich dünn und trocken an. Schütte stehendes Wasser weg, nimm die Pflanze
      aus dem Übertopf und stelle den Ballen 12-24 Stunden auf Zeitungspapier. Sind die Wurzeln hell und fest,
      stelle die Pflanze hell bei 18-24 °C auf und gieße erst, wenn die oberen 3-5 cm trocken sind. Sind die
      Wurzeln braun und matschig, schneide sie zurück und topfe in frisches, luftiges Substrat um. Plötzliches
      Welken in feuchter Erde kurz nach dem Düngen deutet dagegen auf zu viel Dünger, den du ausspülen musst.
    questions:
      - Blätter hängen trotz nasser Erde
      - Ich habe gegossen, aber sie bleibt schlapp
      - Soll ich noch mehr gießen, wenn sie in feuchter Erde welkt?
      - Warum hängt meine Pflanze, obwohl sie genug Wasser hat?
      - Das Laub hängt schwer und weich herunter, im Übertopf steht Wasser
      - Nach jedem Gießen lässt sie noch mehr den Kopf hängen
      - Warum welkt sie trotz Gießen?
      - Pflanze schlapp, Erde feucht, was tun?
      - Wieso hilft Wasser nicht gegen hängende Blätter?
      - welk trotz Nässe
      - Die Erde ist der reinste Matsch, aber sie sieht verdurstet aus
      - Ich kippe ständig Wasser nach und sie sackt immer mehr zusammen
      - Sie hängt in nasser Erde, aber die Wurzeln sind hell und fest, wie weiter?
      - Kann es am Dünger liegen, wenn sie in feuchter Erde plötzlich schlapp macht?
    metadata:
      topic: overwatering
  - id: midday-wilting
    title: "Welke in der Mittagshitze"
    content: |
      Pflanzen, die an einem heißen Nachmittag schlapp machen und abends wieder stehen, haben Hitzestress und
      brauchen nicht unbedingt Wasser. Über etwa 30 °C verlieren die großen Blätter von Zucchini, Kürbis und
      Hortensie schneller Wasser, als selbst feuchter Boden nachliefert. Prüfe die Erde in 5-10 cm Tiefe und
      gieße nur, wenn sie dort trocken ist. Hängt eine Pflanze am nächsten Morgen immer noch, fehlt ihr
      wirklich Wasser oder ihre Wurzeln sind geschädigt. Gieße Beete bei Hitze morgens mit 15-20 Litern pro m²
      und bedecke den Boden mit 5 cm Mulch. Beschatte empfindliche Pflanzen und schwarze Töpfe ab Mittag und
      lüfte Gewächshäuser früh. Verschiebe Düngen, Spritzen und Umpflanzen, bis die Hitze vorbei ist.
    questions:
      - Zucchini hängt mittags und steht abends wieder
      - Muss ich gießen, wenn sie nur in der Nachmittagshitze schlapp macht?
      - Hortensie welkt bei über 30 Grad trotz feuchtem Boden
      - Wie bringe ich meine Beete durch die Hitzewelle?
      - Kürbisblätter schlaff in der Mittagssonne
      - Nach dem heißen Tag hängt sie morgens immer noch
      - Warum hängen die Blätter mittags?
      - Ist Welken bei Hitze normal?
      - Was tun, wenn Pflanzen bei Hitze schlappmachen?
      - Mittagswelke
      - In der prallen Sonne sieht alles halb tot aus und abends ist nichts mehr
      - An heißen Tagen klappt mein Gemüse zusammen wie ein Regenschirm
      - Wie tief prüfe ich den Boden, wenn das Beet in der Hitze welkt?
      - Soll ich Pflanzen beschatten, die nachmittags schlapp werden?
    metadata:
      topic: heat_stress
  - id: transplant-shock
    title: "Hängende Blätter nach dem Umtopfen oder Auspflanzen"
    content: |
      Hängt eine Pflanze nach dem Umtopfen oder Auspflanzen 3-7 Tage lang, hat sie durch den Verlust feiner
      Wurzeln einen Umpflanzschock. Gieße einmal gründlich an und danach erst wieder, wenn der alte Wurzelballen
      abzutrocknen beginnt. Prüfe den alten Ballen selbst, denn er kann trocken sein, während die neue Erde
      ringsum noch nass ist. Stelle eine umgetopfte Zimmerpflanze bei 18-24 °C hell, aber ohne direkte Sonne auf
      und beschatte Setzlinge draußen 3-5 Tage. Dünge 6-8 Wochen nicht und topfe nicht gleich noch einmal um.
      Ist die Pflanze nach 2 Wochen noch schlaff, suche nach Fäulnis, einem zu großen Topf oder einem zu tief
      gesetzten Stängel. Härte Jungpflanzen vor dem Auspflanzen 7-14 Tage ab, um den Schock zu mildern.
    questions:
      - Nach dem Umtopfen lässt sie die Blätter hängen
      - Wie lange dauert ein Umpflanzschock?
      - Frisch ausgepflanzte Setzlinge liegen schlapp im Beet
      - Zwei Wochen nach dem Umtopfen immer noch schlaff
      - Wie helfe ich meiner Pflanze bei Umtopfstress?
      - Seit sie im neuen Topf steht, sieht sie welk aus
      - Warum ist sie nach dem Umtopfen schlapp?
      - Was hilft bei Pflanzschock?
      - Ist Welken nach dem Umpflanzen normal?
      - Umtopfschock
      - Ich habe ihr einen größeren Topf gegönnt und jetzt ist sie beleidigt
      - Gestern eingesetzt und heute liegen die Pflänzchen platt da
      - Soll ich düngen, wenn sie nach dem Umsetzen hängt?
      - Wie lange beschatte ich frisch Ausgepflanztes, das welkt?
    metadata:
      topic: transplant_shock
  - id: leaves-curling-up
    title: "Blätter rollen sich nach oben oder innen ein"
    content: |
      Blätter rollen sich nach oben oder innen ein, um Wasser zu sparen, wenn die Pflanze zu heiß, zu trocken
      oder zu nah an einer Lampe steht. Schiffchenförmige Blätter nur an der Spitze deuten auf Hitze und
      starkes Licht, Einrollen an der ganzen Pflanze auf trockene Erde oder Luft. Gieße, wenn die oberen 2-3
      cm Erde trocken sind, und senke die Temperatur auf Blatthöhe unter 28 °C. Hänge eine Pflanzenlampe 10-20
      cm höher und richte Ventilatoren nicht direkt auf das Laub. Strebe für tropische Grünpflanzen 50-60 %
      Luftfeuchte an. Calatheen und Maranten klappen ihre Blätter jeden Abend hoch, was ganz normal ist. Rolle
      ein gekrümmtes Blatt auf und suche darin nach Blattläusen oder einer Raupe.
    questions:
      - Blätter rollen sich nach oben ein
      - Warum rollt meine Pflanze ihre Blätter nach innen?
      - Calathea klappt abends die Blätter hoch, ist das normal?
      - Die obersten Blätter sind wie Schiffchen geformt
      - Kommen eingerollte Blätter von Hitze oder Trockenheit?
      - Was tun, wenn sie sich wie eine Zigarre zusammenrollen?
      - Warum rollen sich die Blätter ein?
      - Was tun bei eingerollten Blättern?
      - Wieso biegen sich die Blätter nach oben?
      - Blätter einrollen
      - Die Blätter sehen aus wie kleine Schüsseln
      - Das Laub wickelt sich zu Röhrchen auf
      - Kann der Ventilator schuld sein, dass sich Blätter hochrollen?
      - Sitzt vielleicht eine Raupe im zusammengerollten Blatt?
    metadata:
      topic: leaf_curl_up
  - id: leaves-curling-down
    title: "Blätter rollen sich nach unten oder bilden Krallen"
    content: |
      Nach unten gerollte Blätter zeigen meist zu viel Wasser, zu viel Stickstoff oder kalte Wurzeln an. Bei
      Übergießen wölbt sich das ganze Blatt vom Stiel an abwärts und wirkt aufgequollen, während die Erde nass
      bleibt. Bei Stickstoffüberschuss ist das Laub sehr dunkelgrün und nur die Spitzen biegen sich wie
      Krallen nach unten. Lass nasse Erde 3-5 cm tief abtrocknen und halte den Topf bei 18-22 °C. Setze bei
      dunklen Krallenblättern in Erde 4 Wochen mit dem Düngen aus oder senke den EC-Wert der Nährlösung um
      0,3-0,5 mS/cm. Viele Pflanzen senken nachts ihre Blätter, beurteile sie deshalb einige Stunden nach
      Lichtbeginn. Alte Blätter bleiben oft krumm, und erst glatter Neuaustrieb zeigt, dass die Korrektur
      wirkt.
    questions:
      - Blätter rollen sich nach unten
      - Die Blattspitzen biegen sich wie Krallen abwärts
      - Warum wölben sich ihre Blätter nach unten und wirken aufgequollen?
      - "Adlerkrallen: zu viel Wasser oder zu viel Stickstoff?"
      - Werden nach unten gekrümmte Blätter wieder glatt?
      - Meine Pflanze senkt nachts die Blätter, ist das schlimm?
      - Warum krümmen sich die Blätter nach unten?
      - Was tun bei Krallenblättern?
      - Wieso kringeln sich Blattspitzen abwärts?
      - Adlerkrallen Blätter
      - Die Blätter sind gebogen wie ein Regenschirm
      - Das Laub macht einen Buckel und die Enden zeigen zum Boden
      - Können kalte Wurzeln Blätter nach unten rollen lassen?
      - Wie lange pausiere ich den Dünger bei krallenden Blättern?
    metadata:
      topic: leaf_curl_down
  - id: distorted-new-growth
    title: "Gekräuselte, verdrehte oder verkrüppelte neue Blätter"
    content: |
      Gekräuselte oder verdrehte neue Blätter gehen meist auf saugende Schädlinge in der Triebspitze zurück.
      Suche bei 10-facher Vergrößerung nach Blattläusen und Thripsen und denke an die nur 0,2 mm großen
      Weichhautmilben, wenn die Spitzen hart, glänzend und bronzefarben sind. Schneide befallene Spitzen ab
      und behandle die Pflanze 3-mal im Abstand von 5-7 Tagen mit einem gegen den Schädling zugelassenen
      Mittel. Hakenförmige junge Blätter mit braunen Rändern sprechen für Calciummangel, ein gelbes Mosaik für
      ein Virus. Löffelförmiger, farnartiger Wuchs an Tomaten und Bohnen kann von Herbizidresten in Mist oder
      Rasenschnitt stammen. Teste verdächtigen Kompost, indem du darin 3 Wochen Bohnen neben einem Topf mit
      sauberer Erde ziehst, und halte ihn von den Beeten fern, wenn sie verkrüppeln.
    questions:
      - Neue Blätter kommen verkrüppelt heraus
      - Warum ist der Neuaustrieb gekräuselt und verdreht?
      - Bohnen wachsen löffelförmig, seit ich mit Rasenschnitt mulche
      - Wie teste ich Kompost auf Herbizidreste?
      - Ihre jungen Blätter sind verformt, die alten sehen normal aus
      - deformierte Triebspitzen Ursachen
      - Warum sind die neuen Blätter verformt?
      - Was tun bei verkrüppelten Trieben?
      - Wieso wachsen junge Blätter so schrumpelig?
      - verkrüppelte Blätter
      - Alles, was frisch nachkommt, sieht aus wie zerknülltes Papier
      - Die Babyblätter sind ganz krumm und schief
      - Kann Mist mit Unkrautvernichter den Austrieb verformen?
      - Soll ich verdrehte Triebspitzen wegschneiden?
    metadata:
      topic: distorted_growth
