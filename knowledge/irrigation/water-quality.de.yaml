---
title: Wasserqualität für Pflanzen
language: de
category: irrigation
tags: [leitungswasser, hartes wasser, kalk, regenwasser, osmosewasser, chlor, karbonathärte]
expertise_level: [beginner, intermediate, expert]
applicable_phases: []
chunks:
  - id: tap-water-and-hardness
    title: Ist Leitungswasser geeignet? Hartes Wasser und Kalk
    content: |
      Leitungswasser eignet sich für die meisten Zimmerpflanzen und Gemüsearten, nur kalkempfindliche Pflanzen
      brauchen weicheres Gießwasser. Frage deinen Versorger nach der Wasserhärte: Unter 8,4 °dH gilt Wasser
      als weich, über 14 °dH als hart. Hartes Wasser hinterlässt weiße Kalkflecken und hebt langsam den
      pH-Wert im Topf, wodurch junge Blätter zwischen grünen Adern gelb werden. Gieße Azaleen, Kamelien,
      Heidelbeeren, Orchideen und Calathea bei hartem Leitungswasser mit Regenwasser. Mische sehr hartes
      Wasser für andere Topfpflanzen zur Hälfte mit Regenwasser und erneuere die Erde alle 1-2 Jahre. Abstehen
      über Nacht entfernt keine nennenswerte Menge Kalk. Abkochen beseitigt nur einen Teil der Härte, lass das
      Wasser danach abkühlen und den Bodensatz zurück.
    questions:
      - Kann ich mit Leitungswasser gießen?
      - Schadet kalkhaltiges Wasser meinen Pflanzen?
      - Welche Pflanzen vertragen kein hartes Wasser?
      - Hilft Abkochen gegen Kalk im Gießwasser?
      - Ab wie viel Grad dH ist Wasser zu hart?
      - Gießwasser entkalken, aber wie?
      - Ist Leitungswasser gut für Pflanzen?
      - Ist mein Wasser zu kalkhaltig?
      - Wie bekomme ich weiches Gießwasser?
      - Wasserhärte Gießwasser
      - Kann ich die Kanne einfach am Hahn vollmachen?
      - Unser Wasserkocher verkalkt ständig, stört das Wasser auch die Blumen?
      - Geht der Kalk raus, wenn das Wasser über Nacht steht?
      - In welchem Verhältnis mische ich hartes Wasser mit Regenwasser?
    metadata:
      topic: water_hardness

  - id: rainwater
    title: Regenwasser sammeln und verwenden
    content: |
      Regenwasser ist das beste Gießwasser für kalkempfindliche Pflanzen, denn es ist weich und hat meist
      einen EC unter 0,1 mS/cm. Sammle Regen in einer lichtdichten Tonne mit festem, kindersicherem Deckel,
      der auch Mücken und Algen fernhält. Leite den ersten Schwall nach langer Trockenheit ab, weil er Staub
      und Vogelkot mitführt. Meide Wasser von Kupfer- oder Zinkdächern und von Dachpappe, die gegen Wurzeln
      oder Moos behandelt ist. Lass Regenwasser für Zimmerpflanzen auf 18-22 °C warm werden. Wasser aus der
      Regentonne ist kein Trinkwasser, gieße es deshalb auf die Erde statt über Salatblätter und fülle es
      nicht in Vernebler. Reinige die Tonne einmal im Jahr und leere sie vor starkem Frost.
    questions:
      - Ist Regenwasser besser für Pflanzen?
      - Wie sammle und lagere ich Regenwasser richtig?
      - Kann ich Wasser vom Kupferdach oder von Dachpappe zum Gießen nehmen?
      - Mücken und Algen in der Regentonne vermeiden
      - Darf ich Salat mit Wasser aus der Tonne gießen?
      - Muss die Regentonne vor dem Frost geleert werden?
      - Soll ich mit Regenwasser gießen?
      - Worauf achte ich bei der Regentonne?
      - Eignet sich Regenwasser für Zimmerpflanzen?
      - Regenwasser sammeln
      - Kann ich auffangen, was aus der Dachrinne kommt?
      - Ich will das Gratiswasser vom Fallrohr für meine Blumen nehmen
      - Muss Regenwasser vor dem Gießen warm werden?
      - Darf Regenwasser in die Sprühflasche?
    metadata:
      topic: rainwater

  - id: osmosis-and-distilled-water
    title: Osmosewasser und destilliertes Wasser
    content: |
      Osmosewasser und destilliertes Wasser enthalten fast keine Mineralien, sie passen daher zu empfindlichen
      Pflanzen, liefern aber weder Calcium noch Magnesium. Eine Umkehrosmoseanlage lohnt sich für Hydroponik,
      wenn das Leitungswasser über einem EC von 0,7 mS/cm oder über 50 mg/l Natrium liegt. Bringe Osmosewasser
      vor dem Düngen mit CalMag oder Leitungswasser auf 0,3-0,4 mS/cm, sofern der Dünger nicht für weiches
      Wasser gemacht ist. Gleiche Teile Osmosewasser und Leitungswasser mit 0,8 mS/cm ergeben etwa 0,4 mS/cm.
      Das Verschneiden mit Leitungswasser bringt auch etwas Puffer zurück, ohne den der pH-Wert stark
      schwankt. Gib fleischfressenden Pflanzen wie der Venusfliegenfalle reines Osmosewasser, destilliertes
      Wasser oder Regenwasser ohne Zusätze. Verwende nie parfümiertes Bügelwasser.
    questions:
      - Kann ich mit destilliertem Wasser gießen?
      - Wann lohnt sich eine Osmoseanlage?
      - Wie verschneide ich Osmosewasser mit Leitungswasser?
      - Welches Wasser braucht die Venusfliegenfalle?
      - Geht auch Bügelwasser für meine Pflanze?
      - Fehlen in Umkehrosmosewasser wichtige Mineralien?
      - Ist Osmosewasser gut für Pflanzen?
      - Schadet destilliertes Wasser meinen Pflanzen?
      - Wie härte ich Osmosewasser auf?
      - Osmosewasser
      - Kann ich das Batteriewasser aus dem Kanister zum Gießen nehmen?
      - Ist komplett entmineralisiertes Wasser zu rein für Blumen?
      - Warum schwankt der pH in Osmosewasser so stark?
      - Auf welchen EC bringe ich Osmosewasser vor dem Düngen?
    metadata:
      topic: reverse_osmosis_water

  - id: chlorine-and-fluoride
    title: "Chlor, Chloramin und Fluorid: Muss Gießwasser abstehen?"
    content: |
      Die geringe Menge Chlor im Trinkwasser schadet Pflanzen in Erde selten, deshalb muss Leitungswasser vor
      dem Gießen nicht abstehen. Riecht das Wasser nach Chlor, lass es 24 Stunden in einem offenen Eimer
      stehen oder nutze einen Aktivkohlefilter. Chloramin und Fluorid verfliegen nicht über Nacht, und übliche
      Kannenfilter entfernen kaum Fluorid. Fluorid um 1 mg/l kann bei Drachenbaum, Grünlilie und Calathea über
      Monate braune Blattspitzen verursachen. Schließe zuerst trockene Erde und zu viel Dünger aus, denn
      beides führt häufiger zu braunen Spitzen. Stelle fluoridempfindliche Pflanzen auf Regenwasser oder
      Osmosewasser um und halte ihre Erde bei pH 6,0-6,5. Gieße Pflanzen nie mit frisch gechlortem Poolwasser.
    questions:
      - Muss Leitungswasser vor dem Gießen abstehen?
      - Schadet Chlor im Wasser meinen Pflanzen?
      - Welche Pflanzen sind empfindlich gegen Fluorid?
      - Verfliegt Chloramin über Nacht?
      - Darf ich mit Poolwasser gießen?
      - Holt ein Kannenfilter Fluorid aus dem Gießwasser?
      - Brauchen Pflanzen abgestandenes Wasser?
      - Wie bekomme ich Chlor aus dem Gießwasser?
      - Ist Fluorid schlecht für Pflanzen?
      - Chlor Gießwasser
      - Unser Wasser riecht nach Schwimmbad, kann ich damit gießen?
      - Oma ließ die Kanne immer einen Tag stehen, muss das sein?
      - Ab wie viel Fluorid kriegt der Drachenbaum braune Spitzen?
      - Entfernt ein Aktivkohlefilter Chlor aus dem Gießwasser?
    metadata:
      topic: chlorine_and_fluoride

  - id: reading-a-water-report
    title: "Die Wasseranalyse lesen: Karbonathärte, EC und Natrium"
    content: |
      Die Karbonathärte oder Alkalinität ist wichtiger als der pH-Wert deines Wassers, denn Hydrogencarbonat
      treibt den pH im Wurzelraum immer weiter nach oben. Für Töpfe und Hydroponik ist eine Karbonathärte von
      3-6 °dH günstig, das sind rund 65-130 mg/l Hydrogencarbonat. Gutes Ausgangswasser hat außerdem einen EC
      unter 0,5 mS/cm, weniger als 50 mg/l Natrium und weniger als 70 mg/l Chlorid. Verdünne bei über 10 °dH
      Karbonathärte mit Regenwasser oder nimm einen Dünger für hartes Wasser. Sieh dir Calcium und Magnesium
      in der Analyse an, bevor du CalMag kaufst. Trage Schutzbrille und Handschuhe, wenn du Hydrogencarbonat
      mit pH-Minus neutralisierst, und gib die Säure immer ins Wasser. Lass Brunnenwasser einmal im Jahr
      untersuchen.
    questions:
      - Wie lese ich die Wasseranalyse meines Versorgers?
      - Welche Karbonathärte ist für Pflanzen gut?
      - Wie viel Natrium und Chlorid darf im Gießwasser sein?
      - Ist Alkalinität wichtiger als der pH-Wert des Wassers?
      - Welche Werte sollte gutes Ausgangswasser für Hydroponik haben?
      - Sollte ich mein Brunnenwasser untersuchen lassen?
      - Welche Wasserwerte sind für Pflanzen wichtig?
      - Was bedeutet Karbonathärte?
      - Taugt mein Wasser laut Analyse zum Gießen?
      - Wasseranalyse
      - Die Stadtwerke haben mir eine Tabelle geschickt und ich verstehe die Zahlen nicht
      - Worauf gucke ich im Laborzettel von meinem Brunnen?
      - Was tun bei einer Karbonathärte über 10?
      - Soll ich in den Wasserbericht schauen, bevor ich CalMag kaufe?
    metadata:
      topic: water_alkalinity

  - id: softened-and-reused-water
    title: Enthärtetes Wasser, kaltes Wasser, Aquarien- und Kochwasser
    content: |
      Wasser aus einer Enthärtungsanlage mit Salz eignet sich schlecht für Topfpflanzen, denn die Anlage
      tauscht Calcium gegen Natrium, das sich in der Erde anreichert. Fülle die Gießkanne an einem Hahn vor
      der Anlage, oft ist das der Gartenhahn. Wasser aus dem Süßwasseraquarium passt für Zierpflanzen, wenn es
      weder Salz noch Medikamente oder Algenmittel enthält. Verwende Kochwasser nur ungesalzen und abgekühlt
      und verzichte auf Nudelwasser, Milch und Kaffee, weil sie Schimmel fördern. Halte Kondenswasser aus
      Luftentfeuchter und Wäschetrockner von essbaren Pflanzen fern, da es Keime, Metalle und Waschmittel
      enthalten kann. Temperiere sehr kaltes Leitungswasser für tropische Pflanzen auf 18-22 °C und gieße sie
      nicht mit Eiswürfeln.
    questions:
      - Darf ich mit Wasser aus der Enthärtungsanlage gießen?
      - Ist Aquariumwasser gut für Pflanzen?
      - Nudelwasser oder Kochwasser zum Gießen
      - Kann ich Kondenswasser aus dem Trockner oder Entfeuchter nehmen?
      - Darf ich Orchideen mit Eiswürfeln gießen?
      - Schadet ihr eiskaltes Wasser aus dem Hahn?
      - Ist enthärtetes Wasser schlecht für Pflanzen?
      - Kann ich mit Aquarienwasser gießen?
      - Welches Restwasser eignet sich zum Gießen?
      - Kondenswasser gießen
      - Darf das Wasser vom Kartoffelkochen an die Blumen?
      - Wir haben so eine Salzanlage im Keller, an welchem Hahn fülle ich die Kanne?
      - Darf ich Kaffeereste oder Milch in den Topf kippen?
      - Wie warm soll Gießwasser für Tropenpflanzen sein?
    metadata:
      topic: unsuitable_water
