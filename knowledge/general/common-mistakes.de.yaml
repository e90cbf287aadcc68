---
title: Häufige Fehler bei der Pflanzenpflege
language: de
category: general
tags: [pflegefehler, zu viel gießen, überdüngung, staunässe, hausmittel, mythen]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: watering-too-often
    title: "Zu oft gießen: warum Zimmerpflanzen immer wieder eingehen"
    content: |
      Zu häufiges Gießen ist der Hauptgrund, warum Zimmerpflanzen eingehen, denn in ständig nasser Erde
      ersticken die Wurzeln. Eine übergossene Pflanze hängt und vergilbt bei schwerem, nassem Topf, und viele
      halten das für Durst und gießen erneut. Eine durstige Pflanze hängt ebenfalls, doch ihr Topf ist leicht
      und die Blätter erholen sich wenige Stunden nach dem Gießen. Verzichte auf den festen Gießtag und gieße
      erst, wenn die oberen 2-3 cm trocken sind. Gieße einmal gründlich statt täglich schlückchenweise. Ist
      die Erde nach 10 Tagen noch nass oder riecht faulig, topfe die Pflanze aus, schneide braune, matschige
      Wurzeln ab und setze sie in frische, luftige Erde.
    questions:
      - Warum gehen mir alle Zimmerpflanzen immer wieder ein?
      - Sie hängt und wird gelb, obwohl die Erde nass ist
      - Habe ich zu viel oder zu wenig gegossen?
      - Ist jeden Tag ein Schlückchen Wasser schlecht?
      - Erde nach zehn Tagen immer noch nass und riecht faulig
      - übergossene Pflanze retten
      - Gieße ich zu oft?
      - Woran erkenne ich zu viel Wasser?
      - Warum sterben meine Pflanzen ständig?
      - Überwässerung
      - Ich gieße dauernd und trotzdem sieht sie traurig aus
      - Ich glaube, ich habe meine Blume ersäuft
      - Warum ersticken Wurzeln in dauernasser Erde?
      - Ist ein fester Gießtag ein Fehler?
    metadata:
      topic: overwatering
  - id: pots-without-drainage
    title: Töpfe ohne Loch und zu große Töpfe
    content: |
      Ein Topf ohne Abzugsloch sammelt unbemerkt Wasser am Boden und lässt die Wurzeln faulen. Eine Schicht
      Kies oder Blähton ersetzt das Loch nicht, weil das Wasser trotzdem nicht ablaufen kann. Lass die Pflanze
      in einem Kunststofftopf mit Löchern und stelle diesen in den Übertopf. Setze den Innentopf 1-2 cm erhöht
      ein und schütte 15 Minuten nach dem Gießen weg, was sich gesammelt hat. Ein zu großer Topf verursacht
      dieselbe Staunässe, denn undurchwurzelte Erde bleibt wochenlang nass. Vergrößere den Durchmesser jeweils
      nur um 2-4 cm. Nimm geschenkte Pflanzen aus ihrer Folienmanschette, in der sich ebenfalls Wasser staut.
    questions:
      - Kann ich direkt in einen Topf ohne Loch pflanzen?
      - Ersetzt eine Schicht Blähton oder Kies das Abzugsloch?
      - Im Übertopf sammelt sich unten immer Wasser
      - Kann ein Topf auch zu groß sein?
      - Soll ich die Folie um die geschenkte Pflanze abmachen?
      - Staunässe im Ziertopf ohne Ablauf vermeiden
      - Braucht ein Blumentopf ein Loch?
      - Mein Topf hat keinen Abfluss, was tun?
      - Schadet ein zu großer Topf?
      - Abzugsloch Übertopf
      - Mein schönes Keramikgefäß ist unten zu, kann ich es trotzdem nehmen?
      - Reichen ein paar Steine unten drin, damit sie nicht absäuft?
      - Soll der Innentopf im Übertopf erhöht stehen?
      - Warum bleibt die Erde im riesigen Topf wochenlang nass?
    metadata:
      topic: poor_drainage
  - id: feeding-a-sick-plant
    title: Zu viel Dünger und kranke Pflanzen düngen
    content: |
      Dünger heilt keine kranke Pflanze, und zusätzliche Salze schädigen ohnehin geschwächte Wurzeln.
      Überdüngung zeigt sich an verbrannten braunen Spitzen und Rändern, sehr dunklen Blättern und einer
      weißlichen Kruste auf der Erde. Eine hungrige Pflanze wird dagegen gleichmäßig blass, zuerst an den
      ältesten Blättern. Schließe nasse Erde, Lichtmangel und Schädlinge aus, bevor du düngst. Entferne nach
      einer Überdosis Düngestäbchen oder Körner und spüle den Topf mit etwa dem 3-Fachen seines Volumens an
      lauwarmem Wasser durch. Lass den Topf ganz abtropfen, dünge 4-6 Wochen nicht und beginne wieder mit der
      halben Dosis vom Etikett. Verdopple nie eine Gabe, um eine vergessene nachzuholen, und dünge nie einen
      staubtrockenen Ballen.
    questions:
      - Hilft Dünger, wenn meine Pflanze kränkelt?
      - Ich habe aus Versehen zu viel gedüngt, was jetzt?
      - verbrannte Blattränder und weiße Kruste auf der Erde
      - Wie spüle ich überschüssigen Dünger aus dem Topf?
      - Düngen vergessen, darf ich die doppelte Menge geben?
      - Überdüngung durch Düngestäbchen erkennen
      - Soll ich eine kranke Pflanze düngen?
      - Habe ich meine Pflanze überdüngt?
      - Kann Dünger einer schwachen Pflanze schaden?
      - kranke Pflanze Dünger
      - Sie sieht elend aus, kann ich sie mit Nährstoffen aufpäppeln?
      - Ich hab es mit der Pflanzennahrung zu gut gemeint und jetzt geht es ihr schlechter
      - Was schließe ich aus, bevor ich eine kümmernde Pflanze dünge?
      - Wie unterscheide ich eine hungrige von einer überdüngten Pflanze?
    metadata:
      topic: overfertilization
  - id: wrong-light
    title: Dunkle Ecken und plötzliche pralle Sonne
    content: |
      Die meisten Räume sind viel dunkler, als sie wirken, und eine nur als Dekoration platzierte Pflanze
      verhungert oft langsam. Lichtmangel zeigt sich an langen, dünnen Trieben mit kleinen Blättern, die sich
      zum Fenster neigen, und an Erde, die wochenlang nicht trocknet. Rücke die Pflanze bis auf 1 m ans
      Fenster oder schalte täglich 12-14 Stunden eine Pflanzenlampe ein. Der umgekehrte Fehler ist, eine
      Zimmerpflanze direkt in die Sonne hinauszutragen, die binnen 1-2 Stunden bleiche, papierartige Flecken
      einbrennen kann. Sonnenbrand betrifft nur die besonnte Seite und breitet sich anders als Pilzflecken
      nicht aus. Steigere das Licht über 10-14 Tage und beginne draußen im vollen Schatten.
    questions:
      - Sie bekommt lange dünne Triebe und neigt sich zum Fenster
      - Steht meine Pflanze in der Ecke zu dunkel?
      - Zimmerpflanze rausgestellt, jetzt hat sie bleiche papierartige Flecken
      - Wie unterscheide ich Sonnenbrand von Pilzflecken?
      - Wie gewöhne ich eine Zimmerpflanze an pralle Sonne?
      - Anzeichen für Lichtmangel im Wohnzimmer
      - Bekommt meine Pflanze zu wenig Licht?
      - Können Zimmerpflanzen Sonnenbrand kriegen?
      - Ist mein Zimmer zu dunkel für Pflanzen?
      - Lichtmangel Zimmerpflanze
      - Meine Pflanze wird ganz spillerig und wächst schief zum Hellen hin
      - Ein Nachmittag auf der Terrasse und die Blätter sind weiß verbrutzelt
      - Trocknet die Erde an einem dunklen Platz langsamer ab?
      - Wie lange muss eine Pflanzenlampe in einer dunklen Ecke brennen?
    metadata:
      topic: wrong_light
  - id: summer-care-in-winter
    title: Im Winter pflegen wie im Sommer
    content: |
      Zimmerpflanzen verbrauchen in den dunklen Monaten viel weniger Wasser und Nährstoffe, deshalb führen
      Sommergewohnheiten im Winter zu Fäulnis. Prüfe von Oktober bis Februar wöchentlich die Erde, rechne aber
      mit etwa doppelt so langen Gießabständen. Dünge nur, wenn eine Pflanze unter einer Lampe weiter neue
      Blätter bildet. Rücke die Töpfe näher ans Fenster, halte die Blätter von der kalten Scheibe fern und
      lege auf Steinfensterbänken Kork unter. Halte tropische Pflanzen über 15 °C und nimm sie an Frosttagen
      vor dem Lüften vom Fenster. Lass etwa 1 m Abstand zur Heizung. Suche wöchentlich nach feinen Gespinsten,
      denn Spinnmilben lieben trockene Heizungsluft.
    questions:
      - Was muss ich bei Zimmerpflanzen im Winter anders machen?
      - Soll ich in der dunklen Jahreszeit seltener gießen?
      - Schadet Lüften bei Frost den Pflanzen am Fenster?
      - Töpfe stehen auf kalter Steinfensterbank, Blätter berühren die Scheibe
      - Wie viel Abstand braucht sie zur Heizung?
      - Soll ich sie im Winter weiterdüngen wie im Sommer?
      - Wie pflege ich Zimmerpflanzen im Winter?
      - Wie oft gieße ich im Winter?
      - Wie kommen Pflanzen durch die Heizperiode?
      - Winterpflege Zimmerpflanzen
      - Draußen ist es kalt und grau, muss ich bei meinen Blumen was umstellen?
      - Die Heizung bollert den ganzen Tag, was heißt das für mein Grünzeug?
      - Auf welchen Schädling achte ich bei trockener Heizungsluft?
      - Sollen die Töpfe im Winter näher ans Fenster?
    metadata:
      topic: winter_care
  - id: changing-everything-at-once
    title: Alles auf einmal ändern, wenn eine Pflanze kränkelt
    content: |
      Eine kränkelnde Pflanze gleichzeitig umzutopfen, zu düngen, zu spritzen und umzustellen, stresst sie
      zusätzlich und verdeckt die wahre Ursache. Prüfe in fester Reihenfolge: Erdfeuchte, Licht, die
      Blattunterseiten auf Schädlinge und dann die Wurzeln. Überlege, was sich in den letzten 2-4 Wochen
      geändert hat, etwa Standort, Heizung oder Dünger. Behebe nur die wahrscheinlichste Ursache und warte 2-3
      Wochen. Beurteile den Erfolg am Neuaustrieb, denn braune oder ganz gelbe Blätter werden nicht wieder
      grün. Handle nur bei matschigen Wurzeln, weichem Stängel oder sichtbaren Schädlingen sofort. Kratze am
      Stamm, bevor du eine kahle Pflanze wegwirfst, denn grünes Gewebe unter der Rinde kann noch austreiben.
    questions:
      - Meiner Pflanze geht es schlecht, was prüfe ich zuerst?
      - Habe umgetopft, gedüngt und umgestellt, und es wird nur schlimmer
      - Wie lange dauert es, bis ich sehe, ob sie sich erholt?
      - Werden gelbe oder braune Blätter wieder grün?
      - Ist meine kahle Zimmerpflanze tot oder lebt sie noch?
      - kränkelnde Pflanze Ursache Schritt für Schritt finden
      - Was fehlt meiner Pflanze?
      - Wie rette ich eine sterbende Pflanze?
      - Meine Pflanze geht ein, was tun?
      - Pflanze retten Checkliste
      - Sie sieht irgendwie unglücklich aus und ich weiß nicht, warum
      - Im Topf steht nur noch ein Gerippe, kann das weg?
      - Bei welchen Anzeichen muss ich an der Pflanze sofort handeln?
      - Warum soll ich bei einer kranken Pflanze nur eine Sache ändern?
    metadata:
      topic: troubleshooting
  - id: home-remedies
    title: Kaffeesatz, Bananenwasser, Eierschalen und andere Hausmittel
    content: |
      Hausmittel aus der Küche sind ein schlechter Ersatz für Dünger, und manche schaden im Topf. Kaffeesatz
      enthält etwa 2 % Stickstoff, gibt ihn aber langsam ab, schimmelt auf Blumenerde und kann Sämlinge
      hemmen, gib ihn also auf den Kompost. Bananenschalenwasser enthält kaum Nährstoffe und lockt Fliegen an.
      Eierschalen zersetzen sich zu langsam, um Calcium zu liefern, und halten keine Schnecken auf. Milch, Öl
      oder Mayonnaise hinterlassen auf Blättern einen Film, der Staub bindet. Spülmittel kann Laub verätzen,
      nimm deshalb fertige Pflanzenseife und teste sie 48 Stunden an 1 Blatt. Setze nie Tabaksud an, der für
      Menschen und Haustiere giftig ist. Gib stattdessen im Wachstum alle 2-4 Wochen einen Volldünger.
    questions:
      - Ist Kaffeesatz ein guter Dünger für Topfpflanzen?
      - Bringt Wasser mit Bananenschalen etwas?
      - Eierschalen als Calciumquelle in die Erde geben
      - Darf ich Blätter mit Milch oder Öl abreiben?
      - Kann ich sie mit Spülmittel oder Tabaksud einsprühen?
      - Welche Hausmittel aus der Küche taugen für Pflanzen?
      - Helfen Hausmittel bei Pflanzen?
      - Welche Pflanzentricks sind Mythen?
      - Können Hausmittel meinen Pflanzen schaden?
      - Hausmittel Pflanzen
      - Stimmen Omas Geheimtipps für Blumen wirklich?
      - Im Internet schmieren Leute Mayo auf die Blätter, ist das Quatsch?
      - Halten Eierschalen Schnecken ab?
      - Wie teste ich, ob die Blätter Pflanzenseife vertragen?
    metadata:
      topic: home_remedies
