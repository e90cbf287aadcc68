---
title: Unkraut und Rasenpflege
language: de
category: outdoor
tags: [unkraut, rasen, mähen, moos, klee, nachsaat, vertikutieren]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: seed-weeds
    title: Beete frei von Unkraut halten
    content: |
      Samenunkräuter wie Vogelmiere, Weißer Gänsefuß und Franzosenkraut wirst du am leichtesten als Keimlinge
      los, bevor sie blühen. Hacke alle 7-10 Tage an einem trockenen Morgen nur 1-2 cm tief und lass die
      Keimlinge vertrocknen. Vermeide tiefes Umgraben, denn es holt vergrabene Unkrautsamen ans Licht. Bereite
      Saatbeete 2-3 Wochen früher vor, lass das Unkraut keimen und hacke es kurz vor der Aussaat ab. Säe
      Gemüse in markierten Reihen, damit du alles dazwischen als Unkraut erkennst. Bedecke offenen Boden mit 5
      cm Mulch oder pflanze Bodendecker. Lege auf eine neue Fläche für 6 Monate überlappende Pappe mit 10 cm
      Erde und Kompost darauf, um den Bewuchs zu ersticken.
    questions:
      - Wie halte ich meine Beete unkrautfrei?
      - Vogelmiere und Franzosenkraut loswerden
      - Wie oft und wie tief soll ich hacken?
      - Nach dem Umgraben kommt noch mehr Unkraut
      - Kann ich mit Pappe ein neues Beet anlegen?
      - Wie unterscheide ich Unkraut von meiner Aussaat?
      - Was hilft gegen Unkraut im Beet?
      - Wie beuge ich Unkraut vor?
      - Wie jäte ich am einfachsten?
      - Unkraut Beet
      - Zwischen meinem Gemüse sprießt lauter Zeug, das ich nie gesät habe
      - Ich habe keine Lust mehr, jedes Wochenende zu zupfen
      - Wie kriege ich das Saatbeet vor dem Säen unkrautfrei?
      - Bei welchem Wetter hacke ich am besten?
    metadata:
      topic: annual_weeds
  - id: root-weeds
    title: Giersch, Quecke, Ackerwinde und andere Wurzelunkräuter
    content: |
      Wurzelunkräuter wie Giersch, Quecke, Ackerwinde und Schachtelhalm treiben aus kleinen Wurzelstücken neu
      aus, du musst sie also ausgraben oder aushungern. Lockere feuchten Boden mit der Grabegabel, ziehe die
      Ausläufer am Stück heraus und benutze nie eine Fräse, die sie nur vermehrt. Entferne mindestens 2 Jahre
      lang alle 1-2 Wochen jeden Neuaustrieb. Decke große Flächen 12-24 Monate lichtdicht ab, 1 m über den
      Rand hinaus. Eine 40 cm tiefe Wurzelsperre stoppt Giersch und Quecke, nicht aber tief wurzelnde Winden
      oder Schachtelhalm. Wirf die Wurzeln nicht auf den Kompost. Berühre keinen Riesenbärenklau, dessen Saft
      die Haut im Sonnenlicht verbrennt, und frage bei der Gemeinde nach der Beseitigung.
    questions:
      - Wie werde ich Giersch dauerhaft los?
      - Ackerwinde und Quecke kommen immer wieder
      - Hilft eine Wurzelsperre gegen Schachtelhalm?
      - Wie lange muss ich Wurzelunkraut lichtdicht abdecken?
      - Darf ich eine Fläche voller Giersch fräsen?
      - Riesenbärenklau im Garten entdeckt
      - Was hilft gegen Wurzelunkraut?
      - Wie bekämpfe ich Ackerwinde?
      - Wie kriege ich Quecke aus dem Beet?
      - Giersch bekämpfen
      - Ein Schlingzeug mit weißen Trichterblüten würgt alles ab und kommt immer wieder
      - Aus jedem Wurzelstückchen wächst neues Unkraut nach
      - Dürfen Gierschwurzeln auf den Kompost?
      - Wie oft muss ich Schachtelhalm ausreißen, bis er aufgibt?
    metadata:
      topic: perennial_weeds
  - id: weeds-in-paving
    title: "Unkraut in Pflasterfugen: warum nicht Salz oder Essig"
    content: |
      Entferne Unkraut in Pflasterfugen mit Fugenkratzer, harter Bürste oder Hitze. Kratze nach Regen, wenn
      sich die Wurzeln leicht lösen, und fege alle 2 Wochen, damit Samen keinen Schmutz zum Keimen finden.
      Kochendes Wasser tötet junges Unkraut, bei tief wurzelndem Löwenzahn musst du es aber alle 2-3 Wochen
      wiederholen. Beim Abflammgerät genügen 1-2 Sekunden pro Pflanze; benutze es nie bei Trockenheit oder
      nahe an Hecken. Verwende weder Salz noch Essig, denn Salz schädigt Boden und Grundwasser, und Essig
      verätzt meist nur die Blätter. In Deutschland sind Unkrautvernichter auf Wegen, Einfahrten und Terrassen
      ohne Ausnahmegenehmigung verboten, prüfe also die Regeln an deinem Wohnort. Fülle die gereinigten Fugen
      mit Fugensand auf.
    questions:
      - Wie bekomme ich Unkraut aus den Pflasterfugen?
      - Darf ich Essig oder Salz gegen Unkraut nehmen?
      - Hilft kochendes Wasser gegen Löwenzahn zwischen den Platten?
      - Ist Unkrautvernichter in der Einfahrt erlaubt?
      - Unkraut auf der Terrasse abflammen
      - Wie verhindere ich, dass die Fugen wieder zuwachsen?
      - Wie entferne ich Unkraut auf der Terrasse?
      - Was hilft gegen Fugenunkraut?
      - Wie halte ich die Einfahrt unkrautfrei?
      - Unkraut Fugen
      - Aus allen Ritzen im Gehweg sprießt Gras
      - Kann ich was aus der Küche auf das Grünzeug zwischen den Steinen kippen?
      - Wann lassen sich Fugen am leichtesten auskratzen?
      - Wie lange halte ich den Brenner auf das Unkraut?
    metadata:
      topic: paving_weeds
  - id: mowing-and-feeding
    title: Rasen mähen, wässern und düngen
    content: |
      Ein dichter Rasen entsteht, wenn du hoch und oft mähst, durchdringend wässerst und 2-3-mal im Jahr düngst.
      Mähe etwa wöchentlich auf 4-5 cm, bei Schatten und Hitze auf 6-7 cm, und nimm nie mehr als ein Drittel der
      Höhe weg. Halte das Messer scharf, denn ausgefranste Halmspitzen werden graubraun. Bleiben bei Trockenheit
      Fußspuren sichtbar, gib frühmorgens 10-15 Liter pro m², bis zu 2-mal pro Woche. Streue im April und Juni
      Rasendünger nach Etikett und im September einen kaliumreichen Herbstdünger. Wässere die Körner ein, bevor
      Kinder oder Haustiere wieder auf den Rasen dürfen. Lass Mähroboter den Igeln zuliebe nur tagsüber laufen
      und nie in der Nähe von Kindern.
    questions:
      - Wie kurz und wie oft soll ich den Rasen mähen?
      - Wann dünge ich den Rasen?
      - Wie viel Wasser braucht Rasen im Sommer?
      - Grasspitzen sind nach dem Mähen ausgefranst und graubraun
      - Darf der Mähroboter nachts laufen?
      - Wann dürfen Kinder und Hund nach dem Düngen wieder aufs Gras?
      - Wie pflege ich meinen Rasen?
      - Wie oft muss ich den Rasen sprengen?
      - Welche Schnitthöhe ist beim Rasen richtig?
      - Rasenpflege
      - Ich will so dichtes grünes Gras wie der Nachbar
      - Meine Fußspuren bleiben im Gras stehen, hat es Durst?
      - Soll ich bei Hitze und im Schatten höher mähen?
      - Welchen Dünger braucht der Rasen im Herbst?
    metadata:
      topic: lawn_care
  - id: moss-and-clover
    title: Moos, Klee und Löwenzahn im Rasen
    content: |
      Moos und Klee breiten sich aus, wo das Gras schwach ist, das Entfernen hilft also nur dauerhaft, wenn du
      die Ursache behebst. Moos deutet auf Schatten, verdichteten nassen Boden, Hunger oder zu tiefes Mähen,
      Weißklee vor allem auf Stickstoffmangel. Dünge den Rasen im April und vertikutiere 2-3 Wochen später,
      wobei die Messer nur 2-3 mm in den Boden greifen. Säe die Lücken mit 15-20 g Saatgut pro m² nach. Stich
      verdichtete Stellen 10 cm tief ein und fege Sand hinein. Kalke nur, wenn ein Test einen pH-Wert unter
      5,5 zeigt, denn Kalk tötet kein Moos. Stich Löwenzahn mit der ganzen Pfahlwurzel aus. Ersetze den Rasen
      im tiefen Schatten durch Bodendecker.
    questions:
      - Was hilft gegen Moos im Rasen?
      - Immer mehr Klee zwischen dem Gras
      - Wann und wie tief vertikutiere ich?
      - Bringt Kalk etwas gegen Moos?
      - Löwenzahn aus dem Rasen entfernen
      - Im Schatten wächst nur Moos statt Gras
      - Wie werde ich Moos im Rasen los?
      - Warum wächst so viel Klee im Rasen?
      - Was tun gegen Unkraut im Rasen?
      - Rasen vertikutieren
      - Meine Wiese ist mehr weiches Polster als Gras
      - Überall im Gras stehen Pusteblumen
      - Dünge ich den Rasen vor oder nach dem Vertikutieren?
      - Wie belüfte ich verdichteten, vermoosten Rasen?
    metadata:
      topic: lawn_moss
  - id: brown-patches
    title: Gelbe oder braune Flecken im Rasen
    content: |
      Ein Rasen, der im Sommer gleichmäßig strohbraun wird, ruht meist nur wegen Trockenheit und ergrünt nach
      anhaltendem Regen binnen 2-4 Wochen. Kleine tote Stellen mit dunkelgrünem Rand stammen von Hundeurin,
      spüle frische Stellen also mit 5-10 Litern Wasser. Scharf begrenzte gelbe Streifen nach dem Düngen sind
      Verbrennungen und brauchen gründliches Wässern. Lässt sich die Grasnarbe wie ein Teppich abheben, haben
      Engerlinge oder Wiesenschnakenlarven die Wurzeln gefressen; bestimme die Larven und gieße im Spätsommer
      passende Nematoden auf feuchten Boden über 12 °C. Rosa Fäden an den Halmen zeigen Rotspitzigkeit, die
      nach einer Stickstoffgabe meist herauswächst. Harke verklebte graue Flecken von Schneeschimmel im
      Frühjahr aus und säe nach.
    questions:
      - Mein Rasen ist im Sommer strohbraun, wird er wieder grün?
      - gelbe Flecken im Gras durch Hundeurin
      - Nach dem Düngen hat der Rasen gelbe Streifen
      - Die Grasnarbe lässt sich wie ein Teppich abheben
      - rosa Fäden an den Grashalmen
      - Graue verklebte Stellen im Rasen nach dem Winter
      - Warum wird mein Rasen gelb?
      - Woher kommen braune Flecken im Rasen?
      - Erholt sich verbrannter Rasen wieder?
      - Rasen braune Stellen
      - Mein Vorgarten sieht aus wie Heu
      - Unter dem toten Gras liegen dicke weiße Larven
      - Wann bringe ich Nematoden gegen Engerlinge im Rasen aus?
      - Was hilft gegen Schneeschimmel im Rasen?
    metadata:
      topic: lawn_patches
  - id: sowing-a-lawn
    title: Rasen neu säen und kahle Stellen nachsäen
    content: |
      Säe Rasen im April, Mai oder September, wenn der Boden feucht und wärmer als 10 °C ist. Lockere für eine
      Neuanlage den Boden 15 cm tief, entferne Steine und Unkrautwurzeln, ebne ein und lass die Fläche 2
      Wochen ruhen. Harke an kahlen Stellen das tote Gras aus und raue die Oberfläche auf. Streue 20-25 g
      Saatgut pro m², harke es höchstens 0,5 cm tief ein und drücke es an. Halte die Oberfläche 3-4 Wochen
      feucht und beregne bei Trockenheit mehrmals täglich, denn keimendes Gras stirbt, wenn es austrocknet.
      Mähe zum ersten Mal bei 8-10 cm Höhe auf 6 cm. Halte Ballspiele und Hunde 8 Wochen fern.
    questions:
      - Wann ist die beste Zeit, um Rasen zu säen?
      - Wie bessere ich kahle Stellen im Rasen aus?
      - Wie viel Grassamen brauche ich pro Quadratmeter?
      - Wie oft muss ich frisch gesäten Rasen wässern?
      - Wann darf ich neuen Rasen zum ersten Mal mähen und betreten?
      - Boden für Rasenneuanlage vorbereiten
      - Wie lege ich einen Rasen an?
      - Wie säe ich Rasen nach?
      - In welchem Monat säe ich Gras?
      - Rasen säen
      - Hinterm Haus ist nur Acker und ich will eine grüne Fläche
      - Wie kriege ich die Löcher im Gras wieder zu?
      - Wie tief harke ich Rasensamen ein?
      - Wie warm muss der Boden für Rasensaat sein?
    metadata:
      topic: lawn_sowing
