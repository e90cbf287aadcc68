---
title: Pflanzen in Erde und Töpfen düngen
language: de
category: fertilization
tags: [dünger, zimmerpflanzen, NPK, EC in erde, versalzung, überdüngung, langzeitdünger]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: feeding-houseplants
    title: Wann und wie oft du Zimmerpflanzen düngst
    content: |
      Dünge die meisten Zimmerpflanzen von März bis September alle 2-4 Wochen, solange sie neue Blätter bilden.
      Nimm einen flüssigen Volldünger in halber bis voller Dosis laut Etikett, was auf dem EC-Messgerät etwa
      0,6-1,2 mS/cm ergibt. Gib Orchideen, Farnen und Sukkulenten etwa einmal im Monat eine schwächere Lösung
      mit 0,4-0,8 mS/cm. Gieße Dünger nur auf leicht feuchte Erde, denn trockene Wurzeln verbrennen schnell.
      Warte nach dem Kauf oder Umtopfen einer Zimmerpflanze 6-8 Wochen, weil frische Erde vorgedüngt ist. Setze
      im Winter mit dem Düngen aus, außer die Pflanze wächst unter einer Lampe weiter. Dünge nie eine welke oder
      vernässte Pflanze und hole eine vergessene Gabe nie mit doppelter Menge nach.
    questions:
      - Wie oft soll ich Zimmerpflanzen düngen?
      - Muss ich sie im Winter düngen?
      - Wann darf ich nach dem Umtopfen oder Kauf wieder Dünger geben?
      - Wie viel Dünger brauchen Orchideen, Farne und Sukkulenten?
      - Darf ich auf trockene Erde düngen?
      - Düngen vergessen, kann ich die doppelte Menge geben?
      - Wann dünge ich Zimmerpflanzen?
      - Wie dünge ich Topfpflanzen richtig?
      - Wie viel Dünger brauchen Grünpflanzen?
      - Zimmerpflanzen düngen
      - Kommt bei jedem Gießen Blumennahrung ins Wasser?
      - Es wird Frühling und sie treibt, braucht sie jetzt Nährstoffe?
      - Welchen EC soll das Düngewasser für Zimmerpflanzen haben?
      - Dünge ich Zimmerpflanzen unter einer Lampe im Winter weiter?
    metadata:
      topic: houseplant_feeding

  - id: reading-npk
    title: Was die NPK-Zahlen auf dem Dünger bedeuten
    content: |
      Die NPK-Zahlen nennen die Prozentanteile von Stickstoff (N), Phosphor (P, als Phosphat) und Kalium (K,
      als Kaliumoxid) in einem Dünger. Ein Produkt mit der Angabe 7-3-6 enthält 7 % Stickstoff, 3 % Phosphat
      und 6 % Kaliumoxid. Stickstoff treibt das Blattwachstum an, Phosphor unterstützt Wurzeln und
      Energiehaushalt, und Kalium regelt Wasserhaushalt und Fruchtqualität. Wähle für Grünpflanzen ein
      Verhältnis um 3-1-2 und für Tomaten und Blühpflanzen einen Dünger mit mehr Kalium als Stickstoff. Höhere
      Zahlen bedeuten ein konzentrierteres Produkt, kein besseres. Nimm für Töpfe einen Dünger, der auch
      Magnesium und Spurenelemente wie Eisen enthält. Ein Universaldünger reicht für die meisten
      Zimmerpflanzen, wenn du die Dosis anpasst.
    questions:
      - Was bedeuten die drei Zahlen auf dem Dünger?
      - Welches NPK-Verhältnis brauchen Grünpflanzen?
      - Wofür sind Stickstoff, Phosphor und Kalium gut?
      - Reicht ein Universaldünger für alle Zimmerpflanzen?
      - Ist Dünger mit höheren Zahlen besser?
      - Was heißt 7-3-6 auf der Flasche?
      - Wofür steht NPK?
      - Wie lese ich das Düngeretikett?
      - Welches NPK-Verhältnis brauche ich?
      - NPK Bedeutung
      - Was soll der Zahlencode mit den Strichen auf der Düngerpackung?
      - Was im Dünger ist für die Blätter und was für die Früchte?
      - Soll Topfdünger auch Spurenelemente enthalten?
      - Welches NPK passt für Tomaten und Blühpflanzen?
    metadata:
      topic: npk_ratio

  - id: liquid-or-slow-release
    title: Flüssigdünger, Langzeitdünger oder Biodünger im Topf
    content: |
      Mineralischer Flüssigdünger wirkt binnen Tagen und lässt sich am leichtesten anpassen, während
      Langzeitdünger einen Topf 3-6 Monate versorgt. Mische Langzeitdünger im Frühjahr nach Etikett unter die
      Erde, meist 2-4 g pro Liter, und dünge erst flüssig nach, wenn er verbraucht ist. Umhüllte Körner geben
      bei Hitze schneller Nährstoffe ab, und Düngestäbchen versorgen nur die Erde in ihrer Nähe. Organische
      Dünger sind auf das Bodenleben angewiesen, wirken erst nach 1-3 Wochen und können drinnen riechen oder
      Trauermücken anlocken. Dünge hungrige Topfkulturen wie Tomaten und Petunien wöchentlich, beginnend 4-6
      Wochen nach dem Pflanzen in frische Erde. Bewahre alle Dünger verschlossen und außer Reichweite von
      Kindern und Haustieren auf.
    questions:
      - Was ist besser, Flüssigdünger oder Langzeitdünger?
      - Taugen Düngestäbchen etwas?
      - Wie viel Langzeitdünger mische ich pro Liter Erde?
      - organisch oder mineralisch düngen im Topf
      - Wie lange halten Düngekügelchen vor?
      - Stinkt Biodünger in der Wohnung?
      - Welche Düngerart ist für Töpfe am besten?
      - Wie wende ich Langzeitdünger an?
      - Lieber Biodünger oder Kunstdünger für Topfpflanzen?
      - Langzeitdünger Flüssigdünger
      - Ich will einmal düngen und dann den Sommer über Ruhe haben
      - Bringen die Dinger was, die man zum Düngen in die Erde steckt?
      - Wirken Depotkügelchen bei Hitze schneller?
      - Darf ich zum Langzeitdünger noch flüssig düngen?
    metadata:
      topic: fertilizer_types

  - id: measuring-ec-in-soil
    title: EC in Topferde mit der Durchgussmethode messen
    content: |
      Topferde speichert Nährstoffe, deshalb sagt der EC im Wurzelraum mehr aus als der EC des Gießwassers.
      Gieße für die Durchgussmethode den Topf satt, warte 1 Stunde und gib dann so viel destilliertes Wasser
      nach, dass du etwa 50 ml auffängst. Ein EC von 1,0-2,5 mS/cm im Durchlauf passt für die meisten Zimmer-
      und Jungpflanzen, 2,5-4,5 mS/cm für Starkzehrer wie Tomaten. Dünge mehr, wenn eine blasse Pflanze unter
      ihrem Bereich liegt, und gieße bei höheren Werten mit klarem Wasser. Miss alle 2 Wochen auf dieselbe
      Weise, denn der Verlauf zählt mehr als ein Einzelwert. Vergleiche den Durchlauf nicht mit in Wasser
      aufgerührter Erde, die viel niedrigere Werte liefert. Organisch gedüngte Erde kann trotz niedrigem EC
      nährstoffreich sein.
    questions:
      - Wie messe ich den EC in Blumenerde?
      - Wie funktioniert die Durchgussmethode?
      - Welcher EC-Wert ist in Topferde normal?
      - Kann ich messen, ob noch genug Dünger im Topf ist?
      - Pour-Through-Werte für Tomaten in Erde
      - Warum zeigt aufgerührte Erde weniger EC als der Durchlauf?
      - Wie prüfe ich den Leitwert der Erde?
      - Was ist ein Pour-Through-Test?
      - Wie hoch darf der Drain-EC in Erde sein?
      - EC Erde messen
      - Verrät mir das Wasser, das unten rausläuft, ob sie Dünger braucht?
      - Wie finde ich raus, ob meine Topferde versalzen ist?
      - Wie oft wiederhole ich die Durchgussmessung?
      - Ist ein niedriger EC in organisch gedüngter Erde schlimm?
    metadata:
      topic: soil_ec

  - id: too-much-fertiliser
    title: "Zu viel gedüngt: Überdüngung erkennen und beheben"
    content: |
      Zu viel Dünger entzieht den Wurzeln Wasser und verursacht braune, verbrannte Blattspitzen und Ränder,
      manchmal auch Welke in feuchter Erde. Eine Überdüngung zeigt sich meist wenige Tage nach dem Düngen an
      vielen Blättern, während ein Mangel über Wochen entsteht. Entferne sofort Düngestäbchen und sichtbare
      Körner. Spüle den Topf langsam mit dem 3-fachen seines Volumens an lauwarmem, klarem Wasser durch und
      lass ihn ganz abtropfen. Topfe stattdessen in frische Erde um, wenn Langzeitdünger eingemischt ist oder
      der Topf kein Abzugsloch hat. Dünge Zimmerpflanzen 4-6 Wochen und schnell wachsende Kulturen 1-2 Wochen
      nicht und beginne dann mit halber Dosis. Verbrannte Spitzen bleiben braun, beurteile den Erfolg also an
      den neuen Blättern.
    questions:
      - Ich habe aus Versehen zu viel gedüngt
      - Wie rette ich eine überdüngte Zimmerpflanze?
      - Wenige Tage nach dem Düngen hat sie braune Ränder
      - Zu viel Langzeitdünger in der Erde, spülen oder umtopfen?
      - Wie lange Düngepause nach einer Überdosis?
      - Dünger aus dem Topf auswaschen
      - Was tun bei Überdüngung?
      - Wie sieht Düngerbrand aus?
      - Erholt sich eine überdüngte Pflanze?
      - Überdüngung
      - Ich habe den Dünger pur reingekippt und jetzt sieht sie verbrannt aus
      - Gleich nach dem Düngen sind alle Blattspitzen knusprig geworden
      - Wie unterscheide ich Überdüngung von einem Mangel?
      - Werden vom Dünger verbrannte Spitzen wieder grün?
    metadata:
      topic: nutrient_burn

  - id: salt-build-up
    title: "Weiße Kruste auf Erde und Topf: Salzablagerungen"
    content: |
      Eine harte weiße oder gelbliche Kruste auf der Erde oder am Topfrand besteht aus Düngesalzen und Kalk,
      die verdunstendes Wasser zurücklässt. Schimmel ist dagegen weich und flaumig, während sich mineralische
      Krusten körnig anfühlen. Ein dünner Belag ist harmlos, starke Versalzung führt aber zu braunen Spitzen
      und Kümmerwuchs. Kratze die oberen 1-2 cm Erde ab und ersetze sie durch frisches Substrat. Spüle den
      Topf alle 2-3 Monate von oben mit dem 2-fachen seines Volumens an weichem Wasser durch und schütte das
      Ablaufwasser immer weg. Verringere die Düngermenge und gieße teilweise mit Regenwasser, wenn die Kruste
      schnell wiederkommt. Reinige leere Tontöpfe mit verdünntem Essig und spüle sie vor dem Bepflanzen gut
      ab.
    questions:
      - harte weiße Kruste auf der Blumenerde
      - Ist der weiße Belag am Topf Kalk oder Schimmel?
      - Wie bekomme ich weiße Ränder von Tontöpfen weg?
      - Sind Salzablagerungen auf der Erde schädlich?
      - Die gelbliche Kruste am Topfrand kommt immer wieder
      - Wie oft soll ich Töpfe gegen Versalzung durchspülen?
      - Was ist die weiße Kruste auf der Erde?
      - Wie entferne ich Salzablagerungen im Topf?
      - Woher kommen weiße Flecken am Tontopf?
      - Kalkablagerungen Blumenerde
      - Die Erde sieht aus wie mit Salz bestreut
      - Mein Terrakottatopf ist verkrustet wie ein Wasserkocher
      - Wie viel verkrustete Erde kratze ich oben ab?
      - Hilft Regenwasser gegen Kalkkrusten auf der Erde?
    metadata:
      topic: salt_buildup

  - id: kitchen-remedies
    title: Kaffeesatz, Bananenschalen und Eierschalen als Dünger
    content: |
      Küchenabfälle ersetzen im Topf keinen Volldünger, denn ihre Nährstoffe sind unausgewogen und werden sehr
      langsam frei. Kaffeesatz enthält etwa 2 % Stickstoff, schimmelt aber auf Blumenerde, kann Keimlinge
      hemmen und säuert kaum an. Bananenwasser aus eingeweichten Schalen enthält etwas Kalium und fast keinen
      Stickstoff und lockt Fliegen an. Eierschalen bestehen vor allem aus Kalk und zersetzen sich erst über
      Monate oder Jahre, sie beheben also keinen akuten Calciummangel. Gib solche Hausmittel lieber auf den
      Kompost oder in die Wurmkiste, wobei Kaffeesatz höchstens 20 % ausmachen sollte. Verteile zum
      natürlichen Düngen im Frühjahr 1 cm fertigen Wurmhumus auf dem Topf. Halte Kaffeesatz von Hunden und
      Katzen fern.
    questions:
      - Ist Kaffeesatz ein guter Dünger?
      - Bringt Bananenwasser meinen Pflanzen etwas?
      - Kann ich mit Eierschalen düngen?
      - Dünger aus Küchenabfällen selber machen
      - Macht Kaffeesatz die Erde sauer?
      - Wie dünge ich Topfpflanzen natürlich mit Wurmhumus?
      - Kann ich mit Kaffeesatz düngen?
      - Taugen Bananenschalen als Dünger?
      - Liefern Eierschalen Nährstoffe?
      - Kaffeesatz Dünger
      - Kann ich meine Blumen umsonst mit Frühstücksresten füttern?
      - Darf ich den Kaffeefilter im Blumentopf ausleeren?
      - Wie viel Kaffeesatz verträgt der Kompost?
      - Ist Kaffeesatz im Topf für Hund und Katze ein Problem?
    metadata:
      topic: homemade_fertilizer
