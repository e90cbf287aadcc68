---
title: "Nährstoffmangel und Überdüngung"
language: de
category: diagnostics
tags: [Nährstoffmangel, Stickstoff, Phosphor, Kalium, Magnesium, Calcium, Eisen, Überdüngung]
expertise_level: [beginner, intermediate, expert]
applicable_phases: []
chunks:
  - id: nitrogen-deficiency
    title: "Stickstoffmangel: Untere Blätter werden gleichmäßig gelb"
    content: |
      Bei Stickstoffmangel (N) werden die ältesten, unteren Blätter samt Adern gleichmäßig hellgrün und dann
      gelb. Die Vergilbung wandert nach oben, weil die Pflanze den knappen Stickstoff in junge Triebe
      verlagert, und der Wuchs bleibt dünn. Bei Magnesiummangel bleiben dagegen die Adern grün, und bei
      Staunässe hängen die Blätter über nasser Erde. Prüfe zuerst Feuchte und pH-Wert der Erde, denn vernässte
      Wurzeln nehmen keinen Stickstoff auf. Gib einer hungrigen Pflanze flüssigen Volldünger nach Etikett oder
      erhöhe den EC-Wert der Nährlösung um 0,2-0,3 mS/cm innerhalb des Zielbereichs. Der Neuaustrieb wird 7-14
      Tage nach dem Düngen grüner, ganz gelbe Blätter erholen sich aber nicht. Einzelne gelbe untere Blätter
      in der späten Blüte sind natürlich und verlangen keinen zusätzlichen Stickstoff.
    questions:
      - Woran erkenne ich Stickstoffmangel?
      - Alte Blätter werden samt Adern gleichmäßig hellgrün und gelb
      - Sie ist blass und dünn, das Gelb wandert nach oben
      - Wie behebe ich einen N-Mangel?
      - Wie schnell wird eine hungrige Pflanze nach dem Düngen wieder grün?
      - Fehlt ihr Stickstoff oder Magnesium?
      - Braucht meine Pflanze Stickstoff?
      - Was hilft bei Stickstoffmangel?
      - Wie zeigt sich zu wenig Stickstoff?
      - Stickstoffmangel
      - Die ganze Pflanze wirkt ausgehungert und verliert von unten die Farbe
      - Ich habe ewig nicht gedüngt und die alten Blätter sind zitronengelb
      - Kann Staunässe einen Stickstoffmangel auslösen?
      - Um wie viel hebe ich den EC bei Stickstoffmangel an?
    metadata:
      topic: nitrogen_deficiency
  - id: nitrogen-draw-down-in-flowering
    title: "Gelbe untere Blätter in der Blüte: natürlicher Stickstoffabbau oder Mangel"
    content: |
      Vergilben in der Blüte langsam einige untere Blätter, ist das meist natürlicher Stickstoffabbau, bei dem
      die Pflanze ihre Reserven in die Blüten verlagert. Bei Cannabis sinkt der Stickstoffbedarf ab Blütewoche
      3, und in den letzten 2-3 Wochen vor der Ernte ist das Ausbleichen normal. Beim natürlichen Abbau bleibt
      die Spitze grün und die Blüten wachsen weiter, während echter Stickstoffmangel früh beginnt und binnen
      Tagen die Pflanzenmitte erreicht. Prüfe, ob die Nährlösung für blühendes Cannabis einen EC-Wert von
      1,4-1,8 mS/cm und einen pH-Wert von 5,8-6,5 hat. Liegt der EC-Wert darunter, hebe ihn mit dem gewohnten
      Blütedünger, etwa NPK 5-15-14, auf 1,4-1,6 mS/cm an, ohne den Stickstoffanteil zu erhöhen. Gib nur dann
      etwas zusätzlichen Stickstoff, wenn vor Beginn der Reife mehr als 30 % der Blätter gelb werden.
    questions:
      - Untere Blätter werden in der Blüte gelb, ist das normal?
      - Cannabis vergilbt kurz vor der Ernte
      - Soll ich in Blütewoche 5 noch Stickstoff nachdüngen?
      - natürlicher Stickstoffabbau oder echter Mangel
      - Wie viele gelbe Blätter sind in der Spätblüte noch okay?
      - Sie bleicht unten aus, aber die Blüten wachsen weiter
      - Warum vergilben Blätter in der Blütephase?
      - Sind gelbe Blätter vor der Ernte normal?
      - Fehlt ihr in der Blüte Stickstoff?
      - Vergilbung Blütephase
      - Mein Hanf wird unten herbstlich, während die Buds dicker werden
      - Seit sie blüht, verlieren die großen Sonnensegel ihr Grün
      - Welchen EC gebe ich, wenn Cannabis in der Blüte gelb wird?
      - Ab welcher Blütewoche sinkt der Stickstoffbedarf?
    metadata:
      topic: nitrogen_draw_down
      species: [Cannabis sativa]
  - id: phosphorus-deficiency
    title: "Phosphormangel: stumpfe, dunkle oder violette Blätter"
    content: |
      Phosphormangel (P) zeigt sich an kleinen, langsam wachsenden Pflanzen, deren ältere Blätter stumpf
      blaugrün und vor allem unterseits rötlich oder lila werden. Kälte ist häufiger schuld als magere Erde,
      denn die Wurzeln wärmeliebender Pflanzen nehmen unter etwa 15 °C kaum Phosphor auf. Violette Stängel an
      einer wüchsigen Pflanze sind meist sortentypisch oder eine Reaktion auf starkes Licht. Halte den
      Wurzelbereich violetter Sämlinge bei 18-22 °C und warte 7-10 Tage, bevor du düngst. Stelle den pH-Wert
      in Erde auf 6,0-7,0 und in Hydroponik auf 5,5-6,5 ein, damit Phosphor verfügbar bleibt. Bleiben neue
      Blätter dunkel und klein, gib Volldünger nach Etikett. Lass Gartenboden vor einer Phosphatgabe
      untersuchen, denn viele Beete enthalten schon zu viel davon.
    questions:
      - Blätter werden auf der Unterseite lila
      - Wie sieht Phosphormangel aus?
      - Meine Sämlinge sind violett und wachsen kaum
      - Sind lila Stängel ein Mangelzeichen?
      - ältere Blätter stumpf blaugrün und rötlich
      - Kann Kälte die Phosphoraufnahme blockieren?
      - Warum färben sich die Blätter violett?
      - Fehlt meiner Pflanze Phosphor?
      - Was tun bei Phosphormangel?
      - Phosphormangel
      - Meine Pflänzchen haben eine Farbe wie Rotkohl
      - Das alte Laub ist weinrot angelaufen und sie bleibt mickrig
      - Bei welchem pH-Wert bleibt Phosphor verfügbar?
      - Soll ich den Boden testen, bevor ich Phosphat dünge?
    metadata:
      topic: phosphorus_deficiency
  - id: potassium-deficiency
    title: "Kaliummangel: gelbe, dann braune Ränder an älteren Blättern"
    content: |
      Bei Kaliummangel (K) werden die Ränder älterer Blätter erst gelb, dann braun und trocken, während die
      Blattmitte grün bleibt. Die Stängel sind schwach und Früchte reifen ungleichmäßig. Kalium fehlt am
      ehesten bei reich tragenden Pflanzen, im Topf und auf Sandboden. Überdüngung sieht ähnlich aus, beginnt
      aber meist an den Blattspitzen dunkelgrüner, gut versorgter Pflanzen und geht mit einem hohen EC-Wert im
      Ablaufwasser einher. Schließe Versalzung und Trockenheit aus, bevor du Kalium gibst. Dünge alle 7 Tage
      mit kaliumbetontem Tomaten- oder Blütedünger nach Etikett und prüfe nach 2 Wochen, ob sich die braunen
      Ränder noch ausbreiten. Überschreite die Dosis nicht, denn zu viel Kalium hemmt die Aufnahme von
      Magnesium und Calcium.
    questions:
      - Ältere Blätter haben gelbe, dann braune Ränder, die Mitte bleibt grün
      - Wie erkenne ich Kaliummangel?
      - Ist das Kalimangel oder Überdüngung?
      - Welcher Dünger hilft, wenn Kalium fehlt?
      - Sie trägt viel, hat schwache Stängel und trockene Ränder an alten Blättern
      - K-Mangel auf Sandboden oder im Topf
      - Fehlt meiner Pflanze Kalium?
      - Was hilft bei Kaliummangel?
      - Wie zeigt sich zu wenig Kali?
      - Kaliummangel
      - Die unteren Blätter haben einen gelbbraunen Rahmen und sind innen grün
      - Sie hängt voller Früchte und das alte Laub sieht außen angekokelt aus
      - Blockiert zu viel Kalium die Magnesiumaufnahme?
      - Wann sehe ich, ob die Kalidüngung gewirkt hat?
    metadata:
      topic: potassium_deficiency
  - id: magnesium-deficiency
    title: "Magnesiummangel: Ältere Blätter vergilben zwischen grünen Adern"
    content: |
      Bei Magnesiummangel (Mg) werden die älteren, unteren Blätter zwischen den Adern gelb, während die Adern
      grün bleiben; das Muster heißt Interkostalchlorose. In den gelben Feldern können rostbraune Flecken
      folgen. Eisenmangel sieht ähnlich aus, trifft aber die jüngsten Blätter oben. Magnesium wird bei weichem
      Wasser, in Kokos, in saurem Boden und nach starker Kaliumdüngung knapp. Korrigiere zuerst den pH-Wert
      auf 6,0-7,0 in Erde oder 5,8-6,2 in Kokos. Gieße einmal mit 1 g Bittersalz (Magnesiumsulfat) pro Liter
      und wiederhole die Gabe nach 2 Wochen, falls die Vergilbung fortschreitet. Besprühe Gartenpflanzen für
      eine schnellere Wirkung an einem trüben Tag mit 10 g Bittersalz pro Liter. Die Behandlung wirkt, wenn
      keine weiteren Blätter vergilben, denn geschädigte werden selten wieder ganz grün.
    questions:
      - Untere Blätter gelb, aber die Adern bleiben grün
      - Wie sieht Magnesiummangel aus?
      - Was bedeutet Interkostalchlorose?
      - Ihre alten Blätter haben gelbe Felder mit rostbraunen Flecken
      - Warum fehlt meiner Pflanze Magnesium?
      - Werden Blätter nach einem Mg-Mangel wieder grün?
      - Was hilft bei Magnesiummangel?
      - Braucht meine Pflanze Bittersalz?
      - Wie gleiche ich fehlendes Magnesium aus?
      - Magnesiummangel
      - Die unteren Blätter sehen aus wie grüne Fischgräten auf Gelb
      - Das alte Laub wird hell, nur die Rippen bleiben dunkel
      - Wie viel Bittersalz nehme ich pro Liter zum Spritzen?
      - Kann viel Kalium einen Magnesiummangel auslösen?
    metadata:
      topic: magnesium_deficiency
  - id: calcium-deficiency
    title: "Calciummangel: verkrüppelte junge Blätter und absterbende Spitzen"
    content: |
      Calciummangel (Ca, Kalziummangel) schädigt den jüngsten Austrieb, sodass neue Blätter hakenförmig, kraus
      oder braunrandig erscheinen und Triebspitzen absterben. Auch Innenbrand bei Salat und Blütenendfäule bei
      Tomaten und Paprika sind ein örtlicher Calciummangel. Calcium wandert nur mit dem Wasserstrom, deshalb
      sind ungleichmäßiges Gießen, versalzte Erde und stehende, feuchte Luft häufiger schuld als ein echter
      Mangel. Gieße gleichmäßig, sorge für Luftbewegung und halte die Luftfeuchte bei größeren Pflanzen auf
      50-70 %. Gib bei Regenwasser, Osmosewasser oder Kokos ein Calcium-Magnesium-Präparat (CalMag) zu, bis
      das Wasser einen EC-Wert von 0,3-0,4 mS/cm erreicht. Rühre CalMag vor dem Basisdünger ein und mische nie
      die Konzentrate, sonst fällt Calcium aus. Eierschalen zersetzen sich zu langsam, um einen Calciummangel
      zu beheben.
    questions:
      - Woran erkenne ich Kalziummangel?
      - Junge Blätter sind hakenförmig und die Triebspitzen sterben ab
      - Mein Salat hat innen braune Blattränder
      - Warum fehlt ihr Calcium, obwohl genug in der Erde ist?
      - Kann stehende feuchte Luft einen Ca-Mangel auslösen?
      - krauser Neuaustrieb mit braunem Rand, welcher Nährstoff fehlt?
      - Was hilft bei Calciummangel?
      - Fehlt meiner Pflanze Kalzium?
      - Wie entsteht Kalziummangel?
      - Calciummangel
      - Die frischen Blättchen sind krumm wie Angelhaken und am Rand tot
      - Das Herz vom Kopfsalat sieht an den Kanten verbrannt aus
      - Helfen Eierschalen gegen Kalziummangel?
      - Rühre ich CalMag vor oder nach dem Dünger ein?
    metadata:
      topic: calcium_deficiency
  - id: iron-deficiency
    title: "Eisenmangel: junge Blätter gelb mit feinen grünen Adern"
    content: |
      Bei Eisenmangel (Fe) werden die jüngsten Blätter gelb bis fast weiß und zeigen ein feines grünes
      Adernetz, während alte Blätter grün bleiben. Meist ist Eisen vorhanden, aber durch einen hohen pH-Wert,
      hartes Leitungswasser oder kalte, nasse Wurzeln blockiert. Zitrus, Hortensien, Rhododendren,
      Heidelbeeren und Petunien neigen besonders zu dieser Kalkchlorose. Magnesiummangel beginnt dagegen an
      den alten Blättern. Bringe den pH-Wert bei Zimmerpflanzen und Hydroponik auf 5,5-6,5, bei
      Moorbeetpflanzen auf 4,5-5,5, und ersetze hartes Leitungswasser durch Regenwasser. Gib Eisenchelat nach
      Etikett und wähle für Böden über pH 7,0 die Form EDDHA. Die jungen Blätter werden 1-3 Wochen nach der
      Behandlung grüner. Rostige Nägel in der Erde liefern kein nutzbares Eisen.
    questions:
      - Junge Blätter gelb mit feinen grünen Adern
      - Was hilft gegen Eisenmangel?
      - Rhododendron und Hortensie haben Kalkchlorose
      - Bringen rostige Nägel in der Erde etwas?
      - Welches Eisenchelat nehme ich bei kalkhaltigem Boden?
      - Am Zitronenbaum sind die neuen Blätter fast weiß mit grünem Adernetz
      - Fehlt meiner Pflanze Eisen?
      - Wie erkenne ich Eisenmangel?
      - Wann brauche ich Eisendünger?
      - Eisenchlorose
      - Die oberen Blätter sehen aus wie ein grünes Spinnennetz auf Gelb
      - Meine Petunien sind an den Spitzen ganz bleich, nur die Linien bleiben grün
      - Kann hartes Gießwasser Eisenmangel auslösen?
      - Wie schnell wirkt Eisenchelat?
    metadata:
      topic: iron_deficiency
  - id: nutrient-excess
    title: "Überdüngung: verbrannte Spitzen und dunkle Krallenblätter"
    content: |
      Zu viel Dünger verursacht an der ganzen Pflanze braune, trockene Blattspitzen und manchmal Welke trotz
      feuchter Erde. Stickstoffüberschuss führt zu sehr dunkelgrünen Blättern mit krallenartig nach unten
      gebogenen Spitzen, weichen Trieben und wenigen Blüten. Anders als ein Mangel folgt Überdüngung auf eine
      kräftige Düngergabe und zeigt sich an einem hohen EC-Wert im Ablaufwasser. Entferne Düngestäbchen und
      sichtbare Körner aus einem überdüngten Topf. Spüle die Erde langsam mit dem 2- bis 3-fachen Topfvolumen
      an lauwarmem Wasser durch und lass sie ganz abtropfen. Dünge Pflanzen in Erde 4 Wochen nicht und beginne
      dann mit halber Dosis. Wechsle in Kokos oder Hydroponik auf frische Nährlösung am unteren Ende des
      EC-Zielbereichs. Verbrannte Spitzen bleiben braun, beurteile die Erholung deshalb an den neuen Blättern.
    questions:
      - sehr dunkelgrüne Blätter mit verbrannten Spitzen
      - Wie sieht Stickstoffüberschuss aus?
      - Nährstoffbrand in Kokos oder Hydro, was tun?
      - Nach kräftigem Düngen hat sie Krallenblätter und braune Spitzen
      - Woran unterscheide ich Nährstoffüberschuss von einem Mangel?
      - Weiche dunkle Triebe und kaum Blüten, habe ich überdüngt?
      - Habe ich zu viel gedüngt?
      - Wie erkenne ich Überdüngung?
      - Wie rette ich eine überdüngte Pflanze?
      - Überdüngung
      - Ich habe es mit der Pflanzennahrung zu gut gemeint und alle Enden sind verschmort
      - Seit den Düngestäbchen ist sie fast schwarzgrün mit toten Zipfeln
      - Mit wie viel Wasser spüle ich überschüssigen Dünger aus?
      - Wann dünge ich nach einem Nährstoffbrand wieder?
    metadata:
      topic: nutrient_burn
