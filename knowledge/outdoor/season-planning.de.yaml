---
title: Das Gartenjahr planen
language: de
category: outdoor
tags: [aussaatkalender, eisheilige, abhärten, folgesaat, herbst]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: last-frost-date
    title: Wann auspflanzen? Letzter Frost und Eisheilige
    content: |
      Frostempfindliche Pflanzen wie Tomaten, Paprika, Gurken, Zucchini und Dahlien kommen erst nach dem
      letzten Frühjahrsfrost nach draußen. Im mitteleuropäischen Tiefland ist der letzte Frost meist bis zum
      15. Mai vorbei, dem Ende der Eisheiligen. Milde Flusstäler und Städte sind etwa 2 Wochen früher dran,
      Höhenlagen und Senken etwa 2 Wochen später. Prüfe die Vorhersage für die nächsten 7 Tage und pflanze
      aus, wenn die Nächte über 10 °C bleiben. Robuste Jungpflanzen wie Salat, Kohlrabi und Zwiebeln dürfen
      unter Vlies schon ab Ende März ins Beet. Notiere jedes Jahr den ersten und letzten Frost in deinem
      Garten und richte alle Aussaattermine danach aus.
    questions:
      - Wann dürfen Tomaten und Gurken nach draußen?
      - Wann sind die Eisheiligen vorbei?
      - Bis wann muss ich im Frühjahr mit Frost rechnen?
      - Welche Jungpflanzen können schon Ende März ins Beet?
      - Ich wohne in Höhenlage, muss ich später auspflanzen?
      - Auspflanzen Termin Nachttemperatur
      - Wann kann ich auspflanzen?
      - Wann kommt der letzte Frost?
      - Ist es noch zu früh zum Rauspflanzen?
      - Eisheilige
      - Im April ist es schon so warm, kann mein Gemüse in den Garten?
      - Warum sagen alle, man soll die kalte Sophie abwarten?
      - Kann ich in der Stadt früher auspflanzen?
      - Ab wann dürfen Dahlien und Zucchini ins Freie?
    metadata:
      topic: last_frost_date
  - id: sowing-indoors
    title: Wann du im Haus vorziehst
    content: |
      Rechne beim Vorziehen vom Pflanztermin zurück, denn zu früh gesäte Sämlinge werden lang, blass und
      schwach. Säe Paprika, Chili und Auberginen 10-12 Wochen vor dem Auspflanzen, für eine Pflanzung Mitte Mai
      also Ende Februar. Säe Tomaten 6-8 Wochen vorher, in der zweiten Märzhälfte. Ziehe Gurken, Zucchini und
      Kürbis nur 3-4 Wochen in Einzeltöpfen vor. Halte diese wärmeliebenden Samen bis zur Keimung bei 22-26 °C
      (Paprika und Chili bei 25-28 °C) und stelle die Sämlinge dann sehr hell bei 18-20 °C auf. Gib Aussaaten
      vor März täglich 14-16 Stunden Licht aus einer Pflanzenlampe. Ziehe Möhren und Pastinaken nicht im Haus
      vor, weil sich ihre Wurzeln nach dem Verpflanzen verzweigen.
    questions:
      - Wann fange ich an, Tomaten vorzuziehen?
      - In welchem Monat säe ich Chili und Paprika im Haus?
      - Wie viele Wochen ziehe ich Gurken und Kürbis vor?
      - Ist Januar zu früh für die Anzucht auf der Fensterbank?
      - Kann man Möhren drinnen vorziehen?
      - Zeitplan für die Vorkultur im Haus
      - Wann ziehe ich Gemüse vor?
      - Ab wann kann ich drinnen aussäen?
      - Wann säe ich Tomaten im Haus?
      - Vorziehen Aussaatkalender
      - Mir juckt es in den Fingern, kann ich mit den Samen am Fenster schon loslegen?
      - Ich will meinem Gemüse in der Wohnung einen Vorsprung geben, wann geht es los?
      - Brauchen Aussaaten vor März eine Pflanzenlampe?
      - Wie viele Wochen vor dem Auspflanzen säe ich Auberginen?
    metadata:
      topic: indoor_sowing_dates
  - id: hardening-off
    title: Jungpflanzen abhärten, bevor sie nach draußen ziehen
    content: |
      Härte im Haus vorgezogene Jungpflanzen 7-14 Tage ab, damit sich ihre weichen Blätter an Sonne, Wind und
      kühle Luft gewöhnen. Beginne an einem milden Tag über 12 °C mit 1-2 Stunden im geschützten Schatten.
      Verlängere die Zeit draußen täglich um 1-2 Stunden und erlaube ab Tag 4 Morgensonne. Hole Tomaten,
      Paprika und Gurken herein, wenn die Nacht kälter als 10 °C wird. Prüfe die kleinen Töpfe täglich, denn
      Wind trocknet sie schnell aus. Weiße oder beige, papierartige Flecken auf den oberen Blättern sind nach
      dem Umzug Sonnenbrand, dunkle, glasige, schlaffe Blätter dagegen Frostschaden. Stelle verbrannte
      Jungpflanzen für 3 Tage zurück in den Schatten; die Flecken bleiben, aber neue Blätter wachsen gesund
      nach.
    questions:
      - Wie härte ich Jungpflanzen ab?
      - Wie gewöhne ich vorgezogene Pflanzen an draußen?
      - Setzlinge haben nach dem ersten Tag im Freien weiße Flecken
      - Wie viele Stunden dürfen die Pflänzchen anfangs raus?
      - Muss ich junge Tomaten beim Abhärten nachts reinholen?
      - Sonnenbrand oder Frostschaden an frisch rausgestellten Jungpflanzen
      - Wie funktioniert Abhärten?
      - Wie lange muss ich Setzlinge abhärten?
      - Wie bereite ich Jungpflanzen aufs Freie vor?
      - Jungpflanzen abhärten
      - Meine Pflänzchen kennen nur die Stube, wie mache ich sie wetterfest?
      - Kann ich die Kleinen vom Fensterbrett einfach so rausstellen?
      - Ab welchem Tag dürfen Jungpflanzen beim Abhärten in die Sonne?
      - Was mache ich mit Setzlingen, die Sonnenbrand haben?
    metadata:
      topic: hardening_off
  - id: spring-direct-sowing
    title: Was du im März, April und Mai ins Freie säst
    content: |
      Die Bodentemperatur zeigt zuverlässiger als der Kalender, wann du direkt ins Beet säen kannst. Miss
      morgens in 5 cm Tiefe. Säe ab 5 °C, meist im März, Dicke Bohnen, Erbsen, Spinat und Radieschen. Säe ab 8
      °C, meist im April, Möhren, Rote Bete und Mangold und lege Kartoffeln. Warte mit Buschbohnen, Zuckermais
      und Kürbis auf 12-15 °C, etwa Mitte Mai, denn ihre Samen faulen in kalter, nasser Erde. Bearbeite das Beet
      erst, wenn der Boden krümelt und nicht mehr an den Stiefeln klebt. Bedecke Samen etwa 2-3-mal so hoch, wie
      sie dick sind, und halte die Reihe feucht, bis die Keimlinge erscheinen.
    questions:
      - Was kann ich im März schon ins Beet säen?
      - Welches Gemüse sät man im April direkt ins Freie?
      - Wie warm muss der Boden für die Aussaat sein?
      - Wie messe ich die Bodentemperatur?
      - Die Erde klebt noch an den Stiefeln, kann ich schon säen?
      - Direktsaat im Frühjahr Mais und Kürbis ab wann
      - Was säe ich im Frühling draußen?
      - Ab wann kann ich ins Freiland säen?
      - Was kommt im Mai direkt ins Beet?
      - Direktsaat Frühjahr
      - Der Schnee ist gerade weg, dürfen schon Samen in den Garten?
      - Welches Gemüse kann im Frühling ohne Vorziehen gleich in die Erde?
      - Ab welcher Bodentemperatur säe ich Möhren und Rote Bete?
      - Warum verfaulen Bohnensamen im kalten Beet?
    metadata:
      topic: direct_sowing
  - id: summer-succession
    title: "Folgesaaten: was du von Juni bis September säst"
    content: |
      Kleine, wiederholte Aussaaten, sogenannte Folgesaaten, bringen laufend Ernte und halten die Beete bis in
      den Herbst gefüllt. Säe alle 2-3 Wochen eine kurze Reihe Salat oder Radieschen. Säe im Juni Rote Bete
      und Lagermöhren und pflanze Lauch. Säe Buschbohnen bis etwa 10. Juli und pflanze Grünkohl und Endivien
      bis Ende des Monats. Säe im August und Anfang September Feldsalat, Spinat, Rucola und Asia-Salate. Ob
      eine späte Kultur noch fertig wird, siehst du, wenn du zur Kulturdauer auf der Tüte 14 Tage addierst und
      vom ersten Herbstfrost zurückrechnest. Wässere im Sommer die Saatrille vor dem Säen und beschatte die
      Reihe bis zur Keimung.
    questions:
      - Was kann ich im August noch säen?
      - Wie habe ich laufend Salat und Radieschen statt alles auf einmal?
      - Ist es im Juli zu spät für Buschbohnen?
      - Folgesaat für abgeerntete Beete im Sommer
      - Wie rechne ich aus, ob Gemüse vor dem Frost noch fertig wird?
      - Wann säe ich Feldsalat und pflanze Grünkohl?
      - Was kann ich im Sommer noch säen?
      - Was geht im September noch ins Beet?
      - Welches Gemüse säe ich im Juni?
      - Folgesaat
      - Ich will jede Woche ein bisschen ernten und keine Schwemme
      - Der halbe Sommer ist rum, lohnt sich neues Gemüse noch?
      - Wie gehen Samen im trockenen Sommerboden auf?
      - Wann säe ich Möhren und Rote Bete zum Einlagern?
    metadata:
      topic: succession_sowing
  - id: autumn-and-winter-jobs
    title: "Arbeiten in Herbst und Winter: den Garten winterfest machen"
    content: |
      Im Herbst erntest du Empfindliches ab, pflanzt fürs nächste Jahr und bedeckst offenen Boden. Ernte
      Tomaten, Zucchini und Kürbisse vor dem ersten Frost, der oft im Oktober kommt. Stecke Knoblauch im Oktober
      5 cm tief und setze Tulpen- und Narzissenzwiebeln etwa 3-mal so tief, wie sie hoch sind. Grabe
      Dahlienknollen aus, sobald Frost das Laub geschwärzt hat, und lagere sie dunkel bei 5-8 °C. Bedecke leere
      Beete mit 5 cm Laub und entleere Außenhähne, Schläuche und Regentonnen. Lass Grünkohl, Lauch und Feldsalat
      im Beet und Staudenstängel als Insektenquartier bis zum Frühjahr stehen. Nutze den Januar, um den Beetplan
      zu zeichnen und Saatgut zu bestellen.
    questions:
      - Wie mache ich den Garten winterfest?
      - Wann stecke ich Knoblauch?
      - Wie tief setze ich Tulpenzwiebeln im Herbst?
      - Welches Gemüse kann über den Winter im Beet bleiben?
      - Soll ich Stauden im Herbst abschneiden oder stehen lassen?
      - Gartenarbeiten im Oktober Checkliste
      - Was ist im Herbst im Garten zu tun?
      - Wie bereite ich Beete auf den Winter vor?
      - Was pflanze ich im Herbst?
      - Gartenarbeit Herbst
      - Die Saison ist rum, wie schicke ich den Garten in den Winterschlaf?
      - Was muss ich draußen noch erledigen, bevor es kalt wird?
      - Muss ich Schlauch und Regentonne vor dem Winter leeren?
      - Was kann ich im Januar für den Garten tun?
    metadata:
      topic: autumn_garden_tasks
