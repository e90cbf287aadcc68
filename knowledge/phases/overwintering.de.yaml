---
title: Pflanzen überwintern
language: de
category: phases
tags: [überwintern, winter, frost, winterruhe, kübelpflanzen, knollen, winterschutz]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: when-to-bring-plants-in
    title: Wann Kübelpflanzen ins Winterquartier müssen
    content: |
      Hole frostempfindliche Pflanzen nach der Nachttemperatur ins Haus und nicht nach dem Kalender. Räume
      tropische Zimmerpflanzen und Chinesischen Hibiskus ein, bevor die Nächte unter 15 °C fallen. Zitrus,
      Geranien, Fuchsien und Engelstrompeten kommen herein, wenn es nachts gegen 5 °C geht, in Mitteleuropa
      meist im Oktober. Oleander und Olive überstehen kurzen, leichten Frost an einer geschützten Wand, müssen
      aber vor 5 °C unter null im Quartier sein. Dünge mediterrane Kübelpflanzen ab Ende August nicht mehr,
      damit ihre Triebe ausreifen. Entferne vor dem Einräumen welkes Laub und suche nach Schildläusen,
      Blattläusen und Schnecken. Stelle hereingeholte Pflanzen 3-4 Wochen getrennt von deinen übrigen
      Zimmerpflanzen auf.
    questions:
      - Wann muss ich meine Kübelpflanzen reinholen?
      - Wie viel Frost vertragen Oleander und Olive?
      - Ab welcher Nachttemperatur müssen Zimmerpflanzen wieder ins Haus?
      - Wie vermeide ich, beim Einräumen Schädlinge einzuschleppen?
      - Wie lange darf der Hibiskus im Herbst draußen bleiben?
      - Zitrus und Engelstrompete einräumen Zeitpunkt
      - Wann räume ich Kübelpflanzen ein?
      - Wie lange dürfen Topfpflanzen draußen bleiben?
      - Ab wie viel Grad müssen Pflanzen rein?
      - Kübelpflanzen einräumen
      - Nachts wird es frisch, ist es meinen Terrassenpflanzen schon zu kalt?
      - Meine Zimmerblumen waren den Sommer über im Garten, wann ist Schluss damit?
      - Wann müssen Fuchsien und Geranien ins Haus?
      - Sollen reingeholte Pflanzen erst getrennt von den anderen stehen?
    metadata:
      topic: bringing_plants_indoors

  - id: winter-quarters
    title: Das Winterquartier für Zitrone, Olive, Oleander und Feige
    content: |
      Immergrüne mediterrane Pflanzen wie Zitrone, Olive und Oleander überwintern am besten hell und kühl bei
      5-10 °C. Ein ungeheiztes Treppenhaus, ein frostfreies Gewächshaus oder eine Garage mit Fenster ist
      besser als das Wohnzimmer. Je dunkler das Winterquartier ist, desto kühler muss es sein, denn Wärme ohne
      Licht führt zu Blattfall und schwachen, blassen Trieben. Laubabwerfende Pflanzen wie Feige, Fuchsie und
      Engelstrompete dürfen bei 3-8 °C im dunklen Keller stehen. Hast du nur einen geheizten Raum, nimm das
      hellste Fenster und ergänze täglich 10-12 Stunden eine Pflanzenlampe. Stelle Zitrustöpfe auf Kork oder
      Holz und halte die giftigen Arten Oleander und Engelstrompete von Kindern und Haustieren fern.
    questions:
      - Wo überwintere ich Olive und Oleander am besten?
      - Welche Kübelpflanzen können im dunklen Keller überwintern?
      - Eignet sich die Garage oder das Treppenhaus als Winterquartier?
      - Wie hell und wie kalt muss das Winterquartier sein?
      - Ich habe keinen kühlen Raum zum Überwintern
      - Feige im Topf dunkel überwintern
      - Wo überwintere ich Kübelpflanzen?
      - Wie überwintere ich einen Olivenbaum?
      - Welcher Raum eignet sich zum Überwintern?
      - Winterquartier
      - Kann ich meine Terrassenbäumchen bis zum Frühling im Flur parken?
      - Ist die warme Stube im Winter was für meinen Oleander?
      - Warum muss ein dunkles Winterquartier kühler sein?
      - Kommen Fuchsie und Engelstrompete im Winter ohne Licht aus?
    metadata:
      topic: winter_quarters
      species: [Citrus x limon, Olea europaea, Nerium oleander, Ficus carica]

  - id: care-during-dormancy
    title: Gießen und Kontrolle während der Winterruhe
    content: |
      Ruhende Pflanzen brauchen sehr wenig Wasser und keinen Dünger, und im Winter verfaulen mehr von ihnen
      als vertrocknen. Kontrolliere die Töpfe im kühlen Quartier alle 1-2 Wochen und gieße erst sparsam, wenn
      die oberen 5 cm trocken sind, oft nur alle 3-4 Wochen. Lass den Ballen immergrüner Pflanzen nie ganz
      austrocknen. Halte Wüstenkakteen von November bis März trocken und hell bei 5-12 °C, das fördert auch
      die Blüte. Lüfte an frostfreien Tagen und räume Falllaub weg, um Grauschimmel vorzubeugen. Suche bei
      jeder Kontrolle unter den Blättern nach Schildläusen, Wollläusen und Spinnmilben. Verliert eine ruhende
      Pflanze Blätter, fühle vor dem Gießen die Erde, denn Lichtmangel ist die wahrscheinlichere Ursache.
    questions:
      - Wie oft gieße ich Pflanzen im Winterquartier?
      - Braucht sie in der Winterruhe Dünger?
      - Wie verhindere ich Schimmel an überwinternden Kübelpflanzen?
      - Meine ruhende Pflanze verliert Blätter, soll ich mehr gießen?
      - Schädlinge im Winterquartier kontrollieren
      - Darf der Ballen während der Ruhezeit ganz austrocknen?
      - Wie pflege ich Pflanzen in der Winterruhe?
      - Brauchen überwinternde Pflanzen Wasser?
      - Was ist im Winterquartier zu tun?
      - Winterruhe gießen
      - Meine Kübel schlafen im Keller, kann ich sie einfach vergessen?
      - Haben Pflanzen im Winterschlaf überhaupt Durst?
      - Wann lüfte ich das Winterquartier?
      - Wie tief muss die Erde im Winterquartier trocken sein, bevor ich gieße?
    metadata:
      topic: winter_dormancy

  - id: hardy-plants-outdoors
    title: Winterharte Kübel, Rosen und Stauden draußen schützen
    content: |
      Auch winterharte Pflanzen brauchen im Topf Winterschutz, denn ein Ballen friert viel schneller durch als
      Gartenboden. Rücke die Kübel an eine geschützte Wand, stelle sie auf Füße und entferne die Untersetzer.
      Packe jeden Topf 5-10 cm dick in Jute, Kokosmatte oder Luftpolsterfolie ein und lass das Abzugsloch
      frei. Umhülle die Krone nur mit luftdurchlässigem Vlies, nie mit Folie. Gieße Immergrüne wie Buchs und
      Bambus an frostfreien Tagen, weil die Wintersonne ihre Blätter austrocknet, während die Wurzeln gefroren
      sind. Häufle Rosen im Beet 15-20 cm hoch mit Erde an und decke empfindliche Stauden mit Laub und Reisig
      ab. Schneide Ziergräser erst im Frühjahr zurück.
    questions:
      - Brauchen winterharte Pflanzen im Topf trotzdem Schutz?
      - Wie schütze ich Rosen im Beet vor dem Winter?
      - Kübel mit Jute oder Luftpolsterfolie einpacken
      - Darf ich die Krone in Folie wickeln oder nur in Vlies?
      - Schneide ich Ziergräser vor oder nach dem Winter?
      - empfindliche Stauden mit Laub und Reisig abdecken
      - Wie schütze ich Gartenpflanzen im Winter?
      - Wie packe ich Töpfe frostsicher ein?
      - Brauchen Stauden einen Winterschutz?
      - Winterschutz Rosen Stauden
      - Auf dem Schild steht winterhart, kann der Topf einfach so draußen stehen?
      - Erfrieren mir die Rosenstöcke im Garten?
      - Wie hoch häufle ich Rosen an?
      - Brauchen Buchs und Bambus im Kübel im Winter Wasser?
    metadata:
      topic: winter_protection

  - id: storing-tubers-and-pelargoniums
    title: Dahlien, Gladiolen und Geranien überwintern
    content: |
      Dahlien, Canna und Gladiolen überleben gefrorenen Boden nicht, grabe sie deshalb aus, sobald der erste
      Frost das Laub zerstört hat. Kürze die Stängel auf 10 cm, schüttle die Erde ab und lass die Knollen 3-7
      Tage unter Dach abtrocknen. Lagere unverletzte Knollen von Dahlie und Canna dunkel bei 5-8 °C in kaum
      feuchtem Sand und Gladiolen trocken in Papiertüten. Kontrolliere monatlich, sortiere Faules aus und
      befeuchte den Sand leicht, wenn die Knollen schrumpeln. Hole Balkongeranien (Pelargonien) vor dem Frost
      herein, schneide sie auf 15 cm zurück und halte sie hell und fast trocken bei 5-10 °C. Lass Tulpen,
      Narzissen und Krokusse im Boden, denn sie brauchen die Kälte zum Blühen.
    questions:
      - Wie überwintere ich Dahlienknollen?
      - Muss ich Gladiolen und Canna im Herbst ausgraben?
      - Geranien zurückschneiden und über den Winter bringen
      - Die eingelagerten Knollen schrumpeln oder faulen
      - Können Tulpenzwiebeln im Winter in der Erde bleiben?
      - Bei welcher Temperatur lagere ich Blumenknollen?
      - Wie bringe ich Dahlien über den Winter?
      - Wie überwintere ich Geranien?
      - Welche Knollen müssen im Herbst raus?
      - Dahlien überwintern
      - Müssen die kartoffelartigen Dinger unter meinen Blumen in den Keller?
      - Mein Blumenrohr ist vom Frost schwarz, kann ich es fürs nächste Jahr aufheben?
      - Wie bewahre ich Gladiolenknollen auf?
      - Wie lange trocknen Dahlienknollen vor dem Einlagern?
    metadata:
      topic: overwintering_tubers
      species: [Dahlia pinnata, Pelargonium zonale]

  - id: moving-out-in-spring
    title: Pflanzen im Frühjahr wecken und ausräumen
    content: |
      Bringe überwinterte Pflanzen langsam wieder ins Wachstum, denn drinnen gebildete Blätter bekommen leicht
      Sonnenbrand und Frostschäden. Schneide im März totes Holz und blasse Wintertriebe ab, topfe bei Bedarf
      um und stelle die Pflanzen hell bei 12-15 °C auf. Gieße mit dem Austrieb mehr und beginne dann mit
      halber Dosis zu düngen. Olive und Oleander dürfen ab April hinaus, empfindliche Pflanzen erst nach dem
      letzten Frost, in Mitteleuropa nach den Eisheiligen Mitte Mai. Stelle die Kübel 7-14 Tage in geschützten
      Schatten, bevor sie volle Sonne bekommen. Halte für kalte Nächte Vlies bereit. Kratze an der Rinde,
      bevor du eine kahle Pflanze wegwirfst, denn bei grünem Gewebe kann sie noch im Juni austreiben.
    questions:
      - Wann dürfen Kübelpflanzen im Frühjahr wieder raus?
      - Wie wecke ich sie aus der Winterruhe?
      - Soll ich die blassen Wintertriebe abschneiden?
      - Oleander und Olive auswintern ohne Sonnenbrand
      - Nach dem Überwintern treibt sie nicht aus, ist sie tot?
      - Ab wann gieße und dünge ich nach dem Winterquartier wieder?
      - Wann räume ich Kübelpflanzen wieder raus?
      - Wie beende ich die Winterruhe?
      - Was brauchen überwinterte Pflanzen im Frühling?
      - Kübelpflanzen auswintern
      - Der Winter ist rum, dürfen meine Bäumchen aus der Garage?
      - Meine Töpfe standen monatelang im Keller, wie kriege ich sie wieder in Gang?
      - Wie lange stehen Kübelpflanzen nach dem Ausräumen im Schatten?
      - Bis wann kann eine kahle überwinterte Pflanze noch austreiben?
    metadata:
      topic: ending_dormancy
