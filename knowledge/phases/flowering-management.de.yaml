---
title: Die Blütephase steuern
language: de
category: phases
tags: [blüte, blütephase, lichtzyklus, stickstoffabbau, PK, schimmel, bestäubung, cannabis]
expertise_level: [intermediate, expert]
applicable_phases: [flowering]
chunks:
  - id: light-cycle-for-flowering
    title: Die Blüte mit dem Lichtzyklus 12/12 einleiten
    content: |
      Photoperiodisches Cannabis beginnt zu blühen, wenn es täglich 12 Stunden Licht und 12 Stunden
      ununterbrochene Dunkelheit bekommt. Stelle die Zeitschaltuhr auf 12/12 um, sobald die Pflanzen gesund
      sind und höchstens die Hälfte der möglichen Höhe erreicht haben. Die ersten Blüten mit weißen Härchen
      (Narben) zeigen sich meist 7-14 Tage nach der Umstellung. Gib blühenden Pflanzen eine PPFD von 600-900
      µmol/m²/s. Dichte Lichtlecks ab und überklebe Kontrollleuchten, denn wiederholtes Störlicht in der Nacht
      verzögert die Blüte. Ein einzelner Stromausfall schadet selten, kehre danach einfach zum gewohnten
      Rhythmus zurück. Autoflowering-Sorten blühen altersabhängig nach 3-5 Wochen und können bei 18 Stunden
      Licht bleiben. Baue Cannabis nur an, wo das Gesetz es erlaubt.
    questions:
      - Wann soll ich auf 12/12 umstellen?
      - Wie leite ich bei Cannabis die Blüte ein?
      - Wie lange nach der Lichtumstellung kommen die ersten Blüten?
      - Ist Störlicht in der Dunkelphase schlimm?
      - Stromausfall während der Blüte, Lichtzyklus unterbrochen
      - Brauchen Autoflower auch zwölf Stunden Dunkelheit zum Blühen?
      - Wie schicke ich sie in die Blüte?
      - Wie viele Stunden Licht in der Blüte?
      - Wann stelle ich auf Blüte um?
      - 12/12 Lichtzyklus
      - Mein Hanf macht nur Blätter, wie kriege ich Buds dran?
      - Stört das kleine Lämpchen an der Steckdose nachts im Zelt?
      - Welche PPFD braucht Cannabis in der Blüte?
      - Wie hoch dürfen die Pflanzen bei der Umstellung auf Blüte sein?
    metadata:
      topic: photoperiod
      species: [Cannabis sativa]

  - id: nitrogen-draw-down
    title: "Untere Blätter werden in der Blüte gelb: natürlicher Stickstoffabbau"
    content: |
      Einzelne gelbe untere Blätter sind bei Cannabis ab Blütewoche 3 meist normal, denn der Stickstoffbedarf
      sinkt und die Pflanze verlagert gespeicherten Stickstoff in die Blüten. Der natürliche Stickstoffabbau
      wandert langsam von den ältesten Blättern nach oben und nimmt zur Ernte hin zu, während die Spitze grün
      bleibt. Beginnt das Vergilben früher oder steigt es schnell auf, spricht das für echten
      Stickstoffmangel. Prüfe zuerst, ob der pH bei 5,8-6,5 und der EC der Nährlösung bei 1,4-1,8 mS/cm liegt.
      Ist der EC niedriger, hebe ihn mit Blütedünger auf 1,4-1,6 mS/cm an, ohne den Stickstoffanteil zu
      erhöhen. Gib nur dann etwas Stickstoff, wenn schon vor den letzten 2 Wochen mehr als 30 % der Blätter
      gelb sind. Entferne abgestorbene Blätter, damit sie nicht schimmeln.
    questions:
      - In der Blüte werden die unteren Blätter gelb
      - Ist Vergilben in Blütewoche fünf normal?
      - natürlicher Stickstoffabbau oder echter Mangel in der Blüte
      - Soll ich kurz vor der Ernte wegen gelber Blätter Stickstoff geben?
      - Sie blüht und vergilbt langsam von unten, oben bleibt sie grün
      - Wie viele gelbe Blätter sind bei blühendem Cannabis noch in Ordnung?
      - Warum vergilbt sie in der Blüte?
      - Sind gelbe Blätter in der Blütephase normal?
      - Fehlt ihr in der Blüte Stickstoff?
      - gelbe Blätter Blütephase
      - Mein Hanf sieht unten aus wie im Herbst, während die Buds wachsen
      - Die großen Sonnensegel sterben ab, je dicker die Blüten werden
      - Welchen pH und EC prüfe ich bei Vergilbung in der Blüte?
      - Soll ich abgestorbene Blätter in der Blüte abzupfen?
    metadata:
      topic: nitrogen_drawdown
      species: [Cannabis sativa]

  - id: bloom-feeding-and-pk
    title: Blütedünger und PK-Booster
    content: |
      Blühende Pflanzen brauchen im Verhältnis weniger Stickstoff und reichlich Kalium, wechsle deshalb mit
      den ersten Blüten auf Blütedünger. Dünge blühendes Cannabis mit einem EC von 1,4-1,8 mS/cm und einem
      NPK-Verhältnis um 5-15-14 und senke den EC zur Reife auf 0,8-1,2 mS/cm. Gib blühenden und fruchtenden
      Tomaten eine kaliumbetonte Nährlösung mit 2,0-3,0 mS/cm. Ein PK-Booster liefert Phosphor und Kalium,
      bringt aber wenig, wenn ein vollständiger Blütedünger beides schon abdeckt. Begrenze einen Booster auf
      1-2 Wochen in der Blütemitte und verringere den Basisdünger, damit der EC im Zielbereich bleibt. Setze
      den Booster ab, wenn Blattspitzen verbrennen oder ältere Blätter zwischen den Adern vergilben, denn zu
      viel Kalium hemmt die Magnesiumaufnahme.
    questions:
      - Wann wechsle ich auf Blütedünger?
      - Brauche ich einen PK-Booster?
      - Welcher EC-Wert und welches NPK in der Blüte?
      - Wie lange und in welcher Woche gebe ich den Booster?
      - Seit dem PK-Zusatz verbrannte Spitzen und Gelb zwischen den Adern
      - Welche Nährstoffe braucht sie, sobald sie blüht?
      - Wie dünge ich in der Blüte?
      - Welcher Dünger passt zur Blütephase?
      - Wann gebe ich PK dazu?
      - Blütedünger
      - Die ersten Knospen sind da, braucht sie jetzt anderes Futter?
      - Was gebe ich ihr, damit die Buds dick werden?
      - Muss ich den Basisdünger senken, wenn ich PK-Booster gebe?
      - Welchen Dünger brauchen Tomaten, sobald sie blühen?
    metadata:
      topic: flowering_nutrition
      species: [Cannabis sativa, Solanum lycopersicum]

  - id: flowering-stretch
    title: "Pflanzen schießen zu Blütebeginn in die Höhe: der Stretch"
    content: |
      Cannabis legt in den ersten 3 Blütewochen oft 50-100 % an Höhe zu, und dieser normale Schub heißt
      Stretch oder Streckung. Prüfe während der Streckung täglich den Abstand zur Lampe und biege hohe Triebe
      mit einem Netz oder weichen Bindern zur Seite. Halte die Nächte in dieser Zeit nur 2-4 °C kühler als die
      Tage, denn ein großer Unterschied verlängert die Stängel. Entferne schwache, beschattete untere Triebe
      bis zum Ende von Woche 3 und nimm höchstens 20 % des Laubs auf einmal. Kappe die Spitzen nicht mehr,
      wenn sich Blüten gebildet haben, sonst schneidest du die Ernte ab. Bringe Stützen an, bevor die Blüten
      schwer werden. Verwende nie chemische Wuchshemmer bei Pflanzen, die konsumiert werden sollen.
    questions:
      - Seit der Umstellung auf Blüte schießt sie in die Höhe
      - Wie lange dauert der Stretch?
      - Wie viel wächst Cannabis in der Blüte noch?
      - Die Triebe wachsen zu Blütebeginn fast in die Lampe
      - Darf ich die Spitzen kappen, wenn schon Blüten dran sind?
      - Streckung mit der Nachttemperatur bremsen
      - Was ist der Stretch?
      - Wie hoch wird sie in der Blüte noch?
      - Wie bremse ich den Stretch?
      - Stretch Blütephase
      - Mein Hanf geht ab wie eine Rakete, seit er blüht
      - Zwei Wochen in der Blüte und das Zelt wird zu niedrig
      - Bis zu welcher Blütewoche entferne ich schwache untere Triebe?
      - Darf ich Wuchshemmer gegen den Stretch einsetzen?
    metadata:
      topic: flowering_stretch
      species: [Cannabis sativa]

  - id: bud-rot
    title: "Blütenfäule: Grauschimmel in dichten Blüten"
    content: |
      Blütenfäule (Bud Rot) ist Grauschimmel durch Botrytis, der bei feuchter, stehender Luft im Inneren
      dichter Blüten beginnt. Das erste Zeichen ist oft ein einzelnes welkes Blatt an einer Blüte, die innen
      braun, weich oder grau und pelzig ist. Echter Mehltau bildet dagegen einen weißen, abwischbaren Belag
      auf den Blättern. Schalte die Ventilatoren aus, stülpe einen Beutel über die faule Blüte und schneide
      3-5 cm darunter mit desinfizierter Schere. Wirf verschimmelte Blüten weg und rauche, iss oder extrahiere
      sie niemals. Halte zur Vorbeugung die Luftfeuchte in der Spätblüte auch nachts bei 40-50 % und sorge für
      Luftbewegung im Bestand. Besprühe die Blüten nicht und ernte vorzeitig, wenn sich der Schimmel weiter
      ausbreitet.
    questions:
      - Meine Buds sind innen braun und grau-pelzig
      - Wie erkenne ich Blütenfäule früh?
      - Kann man angeschimmelte Blüten noch rauchen?
      - Welche Luftfeuchte verhindert Botrytis in der Spätblüte?
      - Bud Rot herausschneiden, ohne Sporen zu verteilen
      - Aus einer dichten Blüte ragt ein einzelnes welkes Blatt
      - Was tun bei Schimmel in den Buds?
      - Wie verhindere ich Blütenfäule?
      - Ist das Budrot?
      - Blütenschimmel Cannabis
      - In meiner dicksten Blüte sitzt innen graue Watte
      - Ein Stück vom Bud ist matschig und dunkel geworden
      - Wie unterscheide ich Blütenfäule von Mehltau?
      - Soll ich früher ernten, wenn sich die Blütenfäule ausbreitet?
    metadata:
      topic: botrytis
      species: [Cannabis sativa]

  - id: male-and-hermaphrodite-flowers
    title: Männliche, weibliche und zwittrige Blüten erkennen
    content: |
      Weibliche Cannabisblüten zeigen 2 weiße Härchen an einem spitzen Hüllblatt, männliche Blüten sind kleine
      haarlose Kugeln an kurzen Stielen. Kontrolliere die Blattachseln in den ersten 3 Blütewochen alle 2-3
      Tage mit einer Lupe. Entferne männliche Pflanzen, bevor sich die Pollensäcke öffnen, wenn du eine
      samenlose Ernte möchtest. Ein Zwitter trägt beide Blütenarten oder gelbe, bananenförmige Staubbeutel in
      den Blüten. Zwittrigkeit ist teils erblich und wird durch Stress wie Hitze über 30 °C oder einen
      unregelmäßigen Lichtzyklus begünstigt. Zupfe vereinzelte Pollensäcke bei ausgeschalteten Ventilatoren
      mit feuchter Pinzette ab und entsorge die Pflanze in einem Beutel, wenn immer neue erscheinen. Nimm von
      Zwittern weder Stecklinge noch Samen.
    questions:
      - Ist meine Pflanze männlich oder weiblich?
      - kleine Kugeln ohne Härchen in den Blattachseln
      - Gelbe Bananen in den Blüten, was ist das?
      - Warum wird Cannabis zum Zwitter?
      - Reicht es, einzelne Pollensäcke abzuzupfen?
      - Kann ich Samen oder Stecklinge von einem Zwitter verwenden?
      - Wie bestimme ich das Geschlecht bei Cannabis?
      - Ist meine Pflanze ein Zwitter?
      - Wie sehen männliche Hanfblüten aus?
      - Cannabis Geschlecht erkennen
      - Ist mein Hanf ein Junge oder ein Mädchen?
      - Sie hat weiße Härchen und gleichzeitig kleine Säckchen
      - Wie oft suche ich die Pflanzen nach Pollensäcken ab?
      - Wann müssen Männchen raus, damit keine Samen entstehen?
    metadata:
      topic: hermaphroditism
      species: [Cannabis sativa]

  - id: flowers-but-no-fruit
    title: Blüten fallen ab, ohne Früchte anzusetzen
    content: |
      Blüten von Tomate, Paprika und Chili fallen meist ab, weil die Bestäubung an Hitze, Kälte oder stehender
      Luft gescheitert ist. Der Pollen leidet tagsüber oberhalb von 30-32 °C und nachts unter 13 °C. Halte
      Tomaten am Tag bei 21-27 °C und in der Nacht bei 16-18 °C und schattiere und lüfte ein heißes
      Gewächshaus. Rüttle drinnen alle 2 Tage gegen Mittag sanft an den Blütenständen, damit sich der Pollen
      löst. Gieße gleichmäßig und meide stickstoffbetonten Dünger, der Blätter statt Früchte fördert. Bestäube
      Zucchini und Kürbis morgens, indem du eine männliche Blüte auf eine weibliche tupfst, die du am kleinen
      Fruchtansatz erkennst. Männliche Zucchiniblüten fallen immer ab und sind kein Grund zur Sorge.
    questions:
      - Meine Tomaten blühen, setzen aber keine Früchte an
      - Chiliblüten fallen einfach ab
      - Bei welchen Temperaturen klappt der Fruchtansatz nicht mehr?
      - Im heißen Gewächshaus vertrocknen die Tomatenblüten ohne Frucht
      - Sie blüht reichlich, wirft aber alle Blüten ab
      - Ist es normal, dass männliche Zucchiniblüten abfallen?
      - Warum fallen die Blüten ab?
      - Wieso setzt sie keine Früchte an?
      - Was hilft gegen Blütenfall?
      - kein Fruchtansatz
      - Die gelben Blütchen verdorren und es kommt keine Tomate
      - Unter meiner Paprika liegt alles voller Blüten
      - Kann zu viel Stickstoff den Fruchtansatz verhindern?
      - Woran erkenne ich eine weibliche Zucchiniblüte?
    metadata:
      topic: blossom_drop
      species: [Solanum lycopersicum, Capsicum annuum, Cucurbita pepo]
