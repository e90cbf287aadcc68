---
title: Auf Frost, Hitze, Sturm und Regen reagieren
language: de
category: outdoor
tags: [wetter, frost, hitzewelle, trockenheit, sturm, hagel, regen, schnee]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: frost-warning
    title: "Frost heute Nacht: so schützt du Pflanzen"
    content: |
      Schütze empfindliche Pflanzen, sobald eine klare, windstille Nacht mit 3 °C oder weniger angesagt ist,
      denn am Boden wird es kälter und Bodenfrost droht. Trage zuerst Töpfe ins Haus oder in die Garage. Decke
      Tomaten, Zucchini, Bohnen, Kartoffeltriebe und blühende Erdbeeren vor Sonnenuntergang bis zum Boden mit
      Vlies ab und beschwere die Ränder. Eine Lage Frostschutzvlies bringt etwa 2 °C, und für eine Nacht
      helfen auch umgestülpte Eimer oder Kartons. Halte Folie von den Blättern fern, denn an den
      Berührungsstellen erfrieren sie. Gieße trockene Beete am Morgen, weil feuchter Boden mehr Wärme
      speichert. Nimm die Abdeckung ab, sobald die Luft wärmer als 5 °C ist.
    questions:
      - Heute Nacht soll es frieren, wie schütze ich meine Pflanzen?
      - Tomaten sind schon draußen und Bodenfrost ist angesagt
      - Wie viel Grad bringt ein Frostschutzvlies?
      - Kann ich sie über Nacht mit Folie oder Eimern abdecken?
      - Ab welcher vorhergesagten Temperatur muss ich abdecken?
      - blühende Erdbeeren vor Spätfrost schützen
      - Wie schütze ich Pflanzen vor Nachtfrost?
      - Muss ich heute Nacht abdecken?
      - Womit decke ich bei Frost ab?
      - Frostschutz Pflanzen
      - Der Wetterbericht sagt null Grad und mein Gemüse steht draußen
      - Kann ich für eine kalte Nacht einen Karton drüberstülpen?
      - Hilft Gießen vor einer Frostnacht?
      - Wann nehme ich die Frostabdeckung wieder ab?
    metadata:
      topic: frost_protection
  - id: frost-damage
    title: "Nach dem Frost: schwarze, schlaffe oder glasige Blätter"
    content: |
      Frostschäden zeigen sich binnen eines Tages als schlaffe, glasige Blätter, die braun oder schwarz
      werden, meist an den ungeschützten Triebspitzen. Anders als Krautfäule tritt ein Frostschaden über Nacht
      an mehreren Pflanzenarten auf und breitet sich nicht aus. Beschatte erfrorene Pflanzen, lass Töpfe
      langsam bei 5-10 °C auftauen und warte 7-10 Tage, bevor du etwas aufgibst. Kartoffeln treiben meist neu
      aus, Tomaten aus einem festen grünen Stängel mit Seitenknospen ebenfalls. Ersetze Gurken, Bohnen und
      Basilikum, deren Stängel zusammengefallen sind. Kratze bei Sträuchern mit dem Fingernagel an der Rinde:
      Grün darunter heißt lebendig, Braun heißt tot. Schneide nach dem letzten Frost bis ins lebende Holz
      zurück und dünge erst, wenn neue Blätter erscheinen.
    questions:
      - Nach einer kalten Nacht sind die Blätter schwarz und glasig
      - Erholen sich erfrorene Tomaten wieder?
      - Kartoffelkraut hat Frost abbekommen
      - Meine Pflanze ist draußen erfroren, ist sie noch zu retten?
      - Wann schneide ich erfrorene Triebe zurück?
      - Frostschaden oder Krautfäule unterscheiden
      - Erholt sich meine Pflanze vom Frost?
      - Wie sieht ein Frostschaden aus?
      - Wie rette ich erfrorene Pflanzen?
      - Frostschaden
      - Nach der eisigen Nacht sieht mein Gemüse aus wie gekocht
      - Ich habe die Töpfe in der Kälte vergessen und jetzt ist alles Matsch
      - Wie taue ich eine durchgefrorene Topfpflanze auf?
      - Soll ich nach einem Frostschaden düngen?
    metadata:
      topic: frost_damage
  - id: heatwave
    title: Gartenpflanzen in der Hitzewelle
    content: |
      Über 30 °C brauchen Gartenpflanzen frühmorgens durchdringend Wasser und mittags Schatten. Gib
      Gemüsebeeten bei Hitze alle 2-3 Tage 15-20 Liter pro m² und prüfe Töpfe morgens und abends. Blätter, die
      mittags hängen und sich bis zum Abend erholen, sparen nur Wasser, fühle also die Erde, bevor du erneut
      gießt. Eine Pflanze, die morgens noch schlapp ist und in trockener Erde steht, braucht sofort Wasser.
      Spanne ein Schattiernetz mit 30-40 % Schattierwert über Salat und Jungpflanzen und öffne im Gewächshaus
      alle Fenster. Tomaten und Bohnen können über 32 °C ihre Blüten abwerfen und setzen bei kühlerem Wetter
      wieder an. Verschiebe Pflanzen, Schneiden, Düngen und Spritzen, bis die Hitze vorbei ist.
    questions:
      - Wie bringe ich den Garten durch eine Hitzewelle?
      - Mittags hängen die Blätter, abends stehen sie wieder
      - Zu welcher Tageszeit gieße ich bei 35 Grad?
      - Welches Schattiernetz nehme ich für Salat?
      - Darf ich bei großer Hitze düngen oder pflanzen?
      - Gemüsebeet bei Hitze wie viel Wasser
      - Wie schütze ich Pflanzen vor Hitze?
      - Wie gieße ich bei Hitze richtig?
      - Brauchen Pflanzen an heißen Tagen Schatten?
      - Hitzeschutz Garten
      - Es sollen 38 Grad werden, verbrutzelt mir das Gemüse?
      - Bei der Affenhitze lässt draußen alles die Köpfe hängen
      - Setzen Bohnen und Tomaten nach der Hitze wieder Früchte an?
      - Wie oft schaue ich in einer Hitzewelle nach den Töpfen?
    metadata:
      topic: heat_stress
  - id: drought
    title: "Wochenlang kein Regen: richtig gießen bei Trockenheit"
    content: |
      Gieße bei langer Trockenheit selten, aber gründlich, und versorge zuerst die Pflanzen mit dem kleinsten
      Wurzelwerk. Sämlinge, Töpfe, Fruchtgemüse und alles, was in den letzten 2 Jahren gepflanzt wurde, kommen
      vor eingewachsenen Sträuchern und dem Rasen. Gib Beeten wöchentlich 20-30 Liter pro m² in 1-2 Gaben und
      einem jungen Baum einmal pro Woche 20-30 Liter. Prüfe danach mit einem kleinen Loch, ob der Boden 15-20 cm
      tief feucht ist. Gieße in mehreren langsamen Runden, denn ausgedörrte Erde nimmt Wasser anfangs kaum auf.
      Bedecke den feuchten Boden mit 5 cm Stroh oder anderem Mulch. Ziehe gefallenen Regen ab, wobei 1 mm im
      Regenmesser 1 Liter pro m² entspricht.
    questions:
      - Seit Wochen kein Regen, wie gieße ich den Garten richtig?
      - Welche Pflanzen bekommen bei Wassermangel zuerst etwas?
      - Lieber täglich wenig oder selten viel im Beet gießen?
      - Der ausgedörrte Gartenboden nimmt kein Wasser auf
      - Wie viel Liter braucht ein junger Baum bei Dürre?
      - Millimeter Regen in Liter pro Quadratmeter umrechnen
      - Wie gieße ich bei Trockenheit?
      - Wie übersteht mein Garten eine Dürre?
      - Wie spare ich Wasser in Trockenzeiten?
      - Dürre Garten
      - Alles ist ausgedörrt und ich kann nicht jedes Beet gießen
      - Der Boden staubt und reißt, reicht abends kurz sprengen?
      - Wie prüfe ich, ob das Wasser im Beet tief genug kommt?
      - Wie viel Liter pro Woche brauchen Beete ohne Regen?
    metadata:
      topic: drought
  - id: storm-and-hail
    title: Vor und nach Sturm oder Hagel
    content: |
      Sichere Töpfe und hohe Pflanzen, wenn Böen über 60 km/h angesagt sind. Hänge Ampeln ab, lege hohe Kübel
      an einer Wand auf die Seite und schließe das Gewächshaus ganz. Binde Tomaten, Dahlien und Sonnenblumen
      alle 30 cm mit weicher Schnur an feste Stäbe. Spanne gegen Hagel ein Netz über Bögen und ernte reife
      Früchte vorher. Bleib während des Sturms im Haus und überlass hängende Äste an großen Bäumen einem
      Fachbetrieb. Schneide nach dem Unwetter abgebrochene Triebe sauber nach, schiene nur geknickte Stängel
      und entferne angeschlagene Früchte, bevor sie faulen. Lass zerrissene, aber überwiegend grüne Blätter
      stehen, denn die meisten Gemüse treiben in 2-3 Wochen nach, wenn das Herz überlebt hat.
    questions:
      - Ein Sturm ist angesagt, wie sichere ich meine Pflanzen?
      - Hagel hat die Blätter zerfetzt, erholt sich das Gemüse?
      - Der Wind hat meine Sonnenblumen umgeknickt
      - Hagelschutz fürs Gemüsebeet
      - Gewächshaus bei Sturm offen lassen oder schließen?
      - Was mache ich nach dem Unwetter mit abgebrochenen Trieben?
      - Wie schütze ich Pflanzen vor Sturm?
      - Was tun nach einem Hagelschaden?
      - Wie mache ich den Garten sturmfest?
      - Hagelschaden Pflanzen
      - Eiskörner haben mein ganzes Gemüse durchlöchert
      - Eine Böe hat meine hohen Blumen umgelegt, kann ich die schienen?
      - Ab welcher Windstärke muss ich Töpfe sichern?
      - Soll ich vom Hagel zerrissene Blätter dranlassen?
    metadata:
      topic: storm_damage
  - id: heavy-rain
    title: Dauerregen und Staunässe im Beet
    content: |
      Dauerregen schadet Pflanzen vor allem, weil er die Luft aus dem Boden drängt und die Blätter nass hält.
      Die Wurzeln vieler Gemüse beginnen nach 24-48 Stunden unter Wasser abzusterben, und die Pflanzen welken
      und vergilben dann trotz nasser Erde. Leere Untersetzer, stelle Töpfe auf Füße und leite Pfützen mit
      einer flachen Rinne ab. Betritt durchweichte Beete nicht und lockere die Kruste 2-3 cm tief, sobald die
      Oberfläche abgetrocknet ist. Schütze Tomaten mit einem seitlich offenen Dach und kontrolliere alle 2
      Tage auf Krautfäule, Grauschimmel und Schnecken. Dünge nur, wenn der Neuaustrieb nach dem Abtrocknen
      blass bleibt. Entsorge Gemüse, das mit Hochwasser oder Abwasser in Berührung kam, denn Waschen macht es
      nicht sicher.
    questions:
      - Mein Beet steht nach Dauerregen unter Wasser
      - Gemüse wird nach tagelangem Regen gelb und welk
      - Wie lange überleben Wurzeln in überflutetem Boden?
      - Kann ich Gemüse nach einem Hochwasser noch essen?
      - Kübel draußen saufen im Regen ab
      - Muss ich nach viel Regen nachdüngen oder den Boden lockern?
      - Schadet zu viel Regen den Pflanzen?
      - Wie rette ich ein durchnässtes Beet?
      - Was tun bei Dauerregen im Garten?
      - Dauerregen Garten
      - Mein Gemüsegarten ist ein einziger Sumpf
      - Es schüttet ohne Ende und um die Pflanzen stehen Pfützen
      - Darf ich aufgeweichte Beete betreten?
      - Auf welche Krankheiten achte ich nach langem Regen?
    metadata:
      topic: waterlogging
  - id: snow-and-winter-sun
    title: Schnee, Kahlfrost und Wintersonne
    content: |
      Lockerer Schnee isoliert Gartenpflanzen, während strenger Frost ohne Schnee bei Sonnenschein die größten
      Winterschäden anrichtet. Immergrüne wie Kirschlorbeer, Rhododendron und Bambus werden braun, wenn ihre
      Blätter Wasser verlieren, das die Wurzeln im gefrorenen Boden nicht ersetzen können; das heißt
      Frosttrocknis. Gieße Immergrüne im Spätherbst gründlich und in trockenen, frostfreien Phasen alle 2-3
      Wochen erneut. Beschatte ungeschützte Pflanzen mit Vlies oder Tannenreisig, wenn Kahlfrost unter minus
      10 °C angesagt ist. Fege schweren Nassschnee von Hecken und Gewächshausdächern, bevor etwas bricht.
      Halte Streusalz und salzigen Schneematsch von den Beeten fern. Warte mit dem Herausschneiden brauner
      Triebe bis Mai, denn viele treiben wieder aus.
    questions:
      - Mein Kirschlorbeer ist nach dem Winter braun
      - Was ist Frosttrocknis?
      - Soll ich Schnee von Hecken und Pflanzen abfegen?
      - Immergrüne bei Kahlfrost und Sonne schützen
      - Schadet Streusalz den Pflanzen im Beet?
      - Wann schneide ich braune Wintertriebe an Bambus und Rhododendron heraus?
      - Schadet Schnee meinen Pflanzen?
      - Warum werden Immergrüne im Winter braun?
      - Wie schütze ich Sträucher bei strengem Frost?
      - Frosttrocknis
      - Meine Büsche sehen nach der Eiseskälte aus wie verbrannt
      - Die Hecke biegt sich unter der weißen Last
      - Muss ich Immergrüne im Garten auch im Winter gießen?
      - Ab wie viel Minusgraden schattiere ich bei Kahlfrost?
    metadata:
      topic: winter_damage
