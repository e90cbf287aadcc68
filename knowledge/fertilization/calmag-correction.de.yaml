---
title: Calcium und Magnesium korrigieren (CalMag)
language: de
category: fertilization
tags: [CalMag, calcium, kalzium, magnesium, bittersalz, kokos, weiches wasser, blütenendfäule]
expertise_level: [intermediate, expert]
applicable_phases: []
chunks:
  - id: when-calmag-is-needed
    title: Wann du CalMag brauchst und wann nicht
    content: |
      CalMag, ein Zusatz aus Calcium und Magnesium, ist vor allem bei Osmosewasser, Regenwasser, sehr weichem
      Leitungswasser oder Kokossubstrat nötig. Viele Dünger setzen voraus, dass das Leitungswasser etwa
      40-60 mg/l Calcium und 10-20 mg/l Magnesium mitbringt. Schlage beide Werte in der Wasseranalyse deines
      Versorgers nach und lies das Etikett deines Düngers, bevor du etwas zusetzt. Hartes Wasser braucht
      selten mehr Calcium, kann aber zu wenig Magnesium enthalten. Zimmerpflanzen und Gemüse in frischer,
      gekalkter Erde benötigen fast nie CalMag. Prüfe bei Mangelsymptomen zuerst den pH-Wert, der in Kokos bei
      5,8-6,2 und in Erde bei 6,0-7,0 liegen soll. Ein Zusatz hilft nicht, solange die Wurzeln zu nass, zu
      kalt oder zu sauer stehen.
    questions:
      - Brauche ich überhaupt CalMag?
      - Ist CalMag bei hartem Leitungswasser nötig?
      - Was ist CalMag und wofür ist es gut?
      - Muss ich in frischer Blumenerde Calcium und Magnesium zugeben?
      - Wie viel Calcium sollte mein Wasser von sich aus haben?
      - Warum hilft der CalMag-Zusatz bei meiner Pflanze nicht?
      - Wann ist CalMag sinnvoll?
      - Wozu dient CalMag?
      - Geht es auch ohne CalMag?
      - CalMag nötig
      - Im Forum schwören alle auf dieses Kalziumzeug, muss ich das kaufen?
      - Ich gieße aus der Regentonne, fehlen da Mineralien?
      - Kann hartem Wasser trotzdem Magnesium fehlen?
      - Wo finde ich den Calciumgehalt meines Leitungswassers?
    metadata:
      topic: calmag

  - id: correcting-calcium
    title: "Calciummangel: fleckiger, verkrüppelter Austrieb und Blütenendfäule"
    content: |
      Calciummangel zeigt sich am jüngsten Austrieb als hakige, gekräuselte Blätter mit braunen Rändern oder
      Flecken, denn Pflanzen können Calcium nicht aus alten Blättern abziehen. Auch eingesunkene schwarze
      Stellen unten an Tomaten (Blütenendfäule) und Innenbrand bei Salat sind Calciumstörungen. Magnesiummangel
      beginnt dagegen an den älteren Blättern. Calcium wandert mit dem Wasserstrom, deshalb sind ungleichmäßiges
      Gießen, hoher EC und schwüle Luft häufigere Ursachen als ein echter Mangel. Gieße gleichmäßig, halte die
      Luft in Bewegung und das VPD im Wachstum bei 0,8-1,2 kPa. Gib bei weichem Wasser CalMag nach Etikett zu,
      meist 0,5-1,5 ml pro Liter. Rechne nach 7-14 Tagen mit gesunden neuen Blättern, während geschädigte
      Blätter und Früchte gezeichnet bleiben.
    questions:
      - Wie behebe ich einen Calciummangel?
      - Wie lange dauert es, bis CalMag bei Kalziummangel wirkt?
      - Neue Blätter sind fleckig und hakig, ich gieße mit weichem Wasser
      - Ist das Calcium- oder Magnesiummangel?
      - Kann ein hoher EC Calciummangel verursachen?
      - Erholen sich die Blätter, wenn ich ihr Calcium gebe?
      - Woran erkenne ich Calciummangel?
      - Was hilft bei Kalziummangel?
      - Woher kommt Calciummangel?
      - Calciummangel
      - Die jüngsten Blätter kommen zerknittert und mit braunem Rand raus
      - Mein Salat hat innen verbrannte Blattränder
      - Kann schwüle Luft Calciummangel auslösen?
      - Warum zeigt sich Calciummangel nur an jungen Blättern?
    metadata:
      topic: calcium_deficiency

  - id: correcting-magnesium
    title: Magnesiummangel mit Bittersalz beheben
    content: |
      Magnesiummangel färbt ältere Blätter zwischen grün bleibenden Adern gelb, oft folgen rostbraune Flecken.
      Eisenmangel erzeugt ein ähnliches Muster an den jüngsten Blättern, und Stickstoffmangel lässt alte Blätter
      gleichmäßig vergilben. Korrigiere zuerst den pH-Wert und reduziere kaliumreiche Booster, denn beides kann
      Magnesium blockieren. Gieße dann einmal mit 1 g Bittersalz (Magnesiumsulfat) pro Liter und wiederhole das
      bei Bedarf nach 2 Wochen. Nimm im Hydroponik-Tank nur 0,2-0,3 g pro Liter, was 20-30 mg/l Magnesium
      hinzufügt. Für schnellere Hilfe sprühst du abends 10 g pro Liter auf die Blätter und sparst die Blüten
      aus. Das Vergilben sollte nach 7-10 Tagen zum Stillstand kommen. Bittersalz enthält kein Calcium und hilft
      nicht gegen Blütenendfäule.
    questions:
      - Wie viel Bittersalz pro Liter Wasser?
      - Kann ich Bittersalz auf die Blätter sprühen?
      - Magnesiumsulfat im Hydroponik-Tank dosieren
      - Wie behebe ich Magnesiummangel schnell?
      - Hilft Bittersalz auch gegen Blütenendfäule?
      - Wie oft darf ich sie mit Bittersalz gießen?
      - Wie wende ich Bittersalz an?
      - Was hilft bei Magnesiummangel?
      - Wie gebe ich meiner Pflanze Magnesium?
      - Bittersalz Dosierung
      - Die alten Blätter sind gelb, nur die Linien bleiben grün
      - Unten wird das Laub gelb marmoriert und kriegt Rostflecken, was gebe ich ihr?
      - Wie unterscheide ich Magnesiummangel von Eisenmangel?
      - Wie schnell stoppt Bittersalz die Vergilbung?
    metadata:
      topic: magnesium_deficiency

  - id: dosing-calmag
    title: CalMag richtig dosieren
    content: |
      Dosiere CalMag nach Messwert und gib so viel zu, dass Osmosewasser oder Regenwasser einen EC von
      0,3-0,4 mS/cm erreicht. Bei den meisten Produkten sind das etwa 0,5-1,5 ml pro Liter, doch die
      Konzentrationen unterscheiden sich und das Etikett hat Vorrang. Rühre CalMag nach einem eventuellen
      Silikat und vor dem Basisdünger ins Wasser und stelle den pH-Wert erst danach ein. Rechne den Zusatz zum
      gesamten EC dazu. Eine fertige Nährlösung für Fruchtkulturen sollte etwa 120-180 mg/l Calcium und
      40-60 mg/l Magnesium enthalten, also ein Verhältnis um 3:1. Viele CalMag-Produkte enthalten auch Nitrat,
      nimm in der Spätblüte deshalb eine stickstoffarme Variante. Gib CalMag-Konzentrat nie direkt mit
      PK-Booster oder Bittersalz zusammen.
    questions:
      - Wie viel ml CalMag pro Liter?
      - Auf welchen EC bringe ich Osmosewasser mit CalMag?
      - Zählt CalMag zum Gesamt-EC dazu?
      - richtiges Verhältnis von Calcium zu Magnesium in der Nährlösung
      - Welches CalMag nehme ich in der Spätblüte?
      - Wie dosiere ich den Kalzium-Magnesium-Zusatz für Regenwasser?
      - Wie dosiere ich CalMag?
      - Welche Menge CalMag ist richtig?
      - Wie wende ich CalMag an?
      - CalMag Dosierung
      - Wie groß darf der Schuss Kalziumzeug in der Gießkanne sein?
      - Wie kriege ich wieder Mineralien in mein Osmosewasser?
      - Wie viel mg Calcium pro Liter soll die fertige Nährlösung haben?
      - Ist in CalMag auch Stickstoff drin?
    metadata:
      topic: calmag_dosing

  - id: buffering-coco
    title: Warum Kokos mehr Calcium braucht und wie du es pufferst
    content: |
      Unbehandeltes Kokossubstrat bindet Calcium und Magnesium und gibt dafür Kalium und Natrium ab, sodass
      Jungpflanzen trotz richtiger Düngung Mangel leiden können. Als gewaschen und gepuffert verkaufte
      Sackware ist gebrauchsfertig, billige Pressziegel sind es oft nicht. Spüle ungepuffertes Kokos, bis der
      EC des Ablaufwassers nahe an dem deines Wassers liegt. Weiche es 8-24 Stunden in CalMag-Lösung mit einem
      EC von etwa 1,5-2,0 mS/cm ein und lass es abtropfen. Spüle vor dem Einsetzen von Sämlingen mit schwacher
      Nährlösung bei pH 5,8-6,2 nach, bis der Ablauf unter 0,8 mS/cm liegt. Verwende danach bei jedem Gießen
      einen Kokosdünger und ergänze CalMag nur bei weichem Wasser oder sichtbaren Symptomen.
    questions:
      - Wie puffere ich Kokossubstrat?
      - Warum braucht Kokos mehr Calcium?
      - Muss ich Kokosziegel vor dem Pflanzen spülen?
      - Ist gepufferte Kokoserde aus dem Sack gebrauchsfertig?
      - Jungpflanzen in billigem Coco haben trotz Dünger Mangel
      - Wie lange weiche ich Kokos in CalMag ein?
      - Wie bereite ich Kokos vor?
      - Muss ich Coco puffern?
      - Was heißt gepuffertes Kokos?
      - Kokos puffern
      - Ich habe so einen Pressblock aus Kokosfaser, reicht Aufquellen?
      - Klaut das Kokoszeug meinen Pflanzen die Nährstoffe?
      - Welchen EC soll der Ablauf von Kokos vor dem Pflanzen haben?
      - Brauche ich nach dem Puffern von Kokos weiter CalMag?
    metadata:
      topic: coco_buffering

  - id: too-much-calmag
    title: "Zu viel CalMag: Nährstoffe, die sich gegenseitig blockieren"
    content: |
      Zu viel CalMag kann neue Mängel auslösen, denn Calcium, Magnesium und Kalium konkurrieren an der Wurzel
      um die Aufnahme. Denke an eine Überdosis, wenn das Laub sehr dunkel wird, ältere Blätter am Rand
      verbrennen und der EC im Drain steigt, während du immer mehr zugibst. Setze den Zusatz ab und wechsle
      den Tank oder spüle den Topf mit dem 2-3-fachen seines Volumens an halb starker Nährlösung. Mach nur mit
      einem Volldünger weiter und beobachte den Neuaustrieb 7-14 Tage. Halte Kalium, Calcium und Magnesium in
      der Lösung als Faustregel nahe einem Verhältnis von 4:3:1. Behandle nicht jeden braunen Fleck mit
      CalMag, weil Milben, Blattpilze und ein falscher pH-Wert ähnliche Spuren hinterlassen.
    questions:
      - Kann man CalMag überdosieren?
      - Je mehr CalMag ich gebe, desto schlechter sieht sie aus
      - Blockieren sich Calcium, Magnesium und Kalium gegenseitig?
      - Zu viel CalMag gegeben, wie spüle ich das aus?
      - Nährstoffantagonismus und Verhältnis K zu Ca zu Mg
      - Soll ich bei jedem braunen Fleck CalMag nachlegen?
      - Woran erkenne ich zu viel CalMag?
      - Kann CalMag schaden?
      - Habe ich zu viel Calcium gegeben?
      - CalMag Überschuss
      - Ich hab es mit dem Kalziumzeug übertrieben und die Blätter sind ganz dunkel
      - Kann ein Mineral die anderen verdrängen?
      - Womit dünge ich nach einer CalMag-Überdosis weiter?
      - Warum steigt der Drain-EC, seit ich mehr CalMag gebe?
    metadata:
      topic: nutrient_antagonism
