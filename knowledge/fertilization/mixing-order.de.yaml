---
title: Nährlösung in der richtigen Reihenfolge mischen
language: de
category: fertilization
tags: [mischreihenfolge, nährlösung, silikat, CalMag, pH-minus, ausfällung, sicherheit]
expertise_level: [beginner, intermediate, expert]
applicable_phases: []
chunks:
  - id: the-mixing-order
    title: In welcher Reihenfolge Dünger ins Wasser kommen
    content: |
      Mische eine Nährlösung in dieser Reihenfolge: Wasser, Silikat, CalMag, Basisdünger A, Basisdünger B,
      Zusätze und PK und zuletzt die pH-Korrektur. Nur lebende Produkte wie nützliche Bakterien kommen erst
      nach dem Einstellen des pH-Werts hinein. Beginne mit fast der ganzen Wassermenge bei 18-22 °C und
      notiere ihren EC. Gib immer nur ein Produkt zu und rühre 1-2 Minuten, bevor das nächste folgt.
      Überspringe Produkte, die du nicht verwendest, ohne die übrige Reihenfolge zu ändern. Fülle auf das
      Endvolumen auf und prüfe den EC, bevor du den pH korrigierst. Schütte Konzentrate niemals zusammen, denn
      sie reagieren miteinander und verlieren Nährstoffe. Nennt das Etikett des Herstellers eine andere
      Reihenfolge, gilt das Etikett.
    questions:
      - In welcher Reihenfolge mische ich die Dünger ins Wasser?
      - Kommt CalMag vor oder nach dem Basisdünger?
      - Nährlösung anmischen Schritt für Schritt
      - Wie lange muss ich zwischen den Produkten rühren?
      - Ändert sich die Mischreihenfolge, wenn ich ein Produkt weglasse?
      - Was kommt zuerst in die Kanne und was zuletzt?
      - Wie mische ich Nährlösung an?
      - Welcher Dünger kommt zuerst ins Wasser?
      - Ist die Reihenfolge beim Anmischen wichtig?
      - Mischreihenfolge Dünger
      - Ich habe fünf Fläschchen, was kippe ich wann rein?
      - Kann ich alle Dünger auf einmal in den Eimer schütten?
      - Wie warm soll das Wasser zum Anmischen sein?
      - Was gilt, wenn der Hersteller eine andere Mischreihenfolge angibt?
    metadata:
      topic: mixing_order

  - id: keeping-a-and-b-apart
    title: Warum A und B nie unverdünnt zusammenkommen dürfen
    content: |
      Zweikomponentendünger kommen in getrennten Flaschen, weil konzentriertes Calcium mit Phosphat und Sulfat
      zu Feststoffen reagiert, die Pflanzen nicht aufnehmen können. Komponente A enthält meist das Calcium,
      Komponente B das Phosphat und Sulfat. Rühre A vollständig ins Wasser ein, bevor du B zugibst, und
      verwende beide im Verhältnis laut Etikett, meist 1:1. Nimm für jede Flasche eine eigene Spritze oder
      einen eigenen Messbecher und gieße Reste nie zurück. Berechne jede Dosis aus der Wassermenge, bei 2 ml
      pro Liter und 10 Litern also 20 ml A und 20 ml B. Löse Pulver vorher einzeln in warmem Wasser auf.
      Behandle CalMag wie Komponente A und halte es von konzentriertem PK-Booster und Bittersalz fern.
    questions:
      - Warum darf ich A und B nicht direkt zusammenkippen?
      - Wieso gibt es den Dünger in zwei Flaschen?
      - Kann ich dieselbe Spritze für beide Komponenten nehmen?
      - Wie viel A und B brauche ich für 10 Liter?
      - Zweikomponentendünger im richtigen Verhältnis verwenden
      - Was steckt in Komponente A und was in B?
      - Wie verwende ich A- und B-Dünger?
      - Warum sind A und B getrennt?
      - Darf ich Zweikomponentendünger vormischen?
      - A+B Dünger
      - Mein Dünger kam im Doppelpack, kann ich alles in eine Flasche füllen?
      - Kann ich beide Düngerhälften im selben Becher abmessen?
      - Darf ich übriges Konzentrat in die Flasche zurückgießen?
      - Wie löse ich Pulverdünger aus zwei Komponenten auf?
    metadata:
      topic: nutrient_precipitation

  - id: silicate-first-microbes-last
    title: "Zusätze: Silikat zuerst, lebende Produkte zuletzt"
    content: |
      Kaliumsilikat kommt als Erstes ins klare Wasser, denn es ist stark alkalisch und bildet mit
      konzentrierten Nährstoffen Flocken oder Gel. Rühre das Silikat gut ein und warte 10-15 Minuten, bevor du
      CalMag zugibst. Hat das Silikat das Wasser über pH 8 getrieben, richte dich nach dem Etikett, das an
      dieser Stelle eine erste pH-Korrektur verlangen kann. Gib PK-Booster, Algenextrakt und Huminsäuren nach
      dem Basisdünger zu und rechne sie zum gesamten EC. Füge Bakterien und andere lebende Produkte erst nach
      der pH-Einstellung hinzu, weil konzentrierte Säure sie abtötet. Kombiniere lebende Produkte nie mit
      Wasserstoffperoxid oder Chlor. Halte Melasse und dickflüssige Biodünger aus Tropfern und Umlauftanks
      heraus, wo sie Schleim bilden.
    questions:
      - Wann gebe ich Silikat in die Nährlösung?
      - Wann kommen nützliche Bakterien ins Gießwasser?
      - Verträgt sich Wasserstoffperoxid mit lebenden Mikroben?
      - Darf Melasse in die Tropfbewässerung?
      - Wann mische ich PK-Booster, Algenextrakt und Huminsäure dazu?
      - Kaliumsilikat treibt den pH über 8
      - Wann kommt Silizium ins Wasser?
      - Wann mische ich Zusätze unter?
      - Wann gebe ich Mikroorganismen dazu?
      - Silikat anmischen
      - Bringt die Säure die guten Bakterien im Gießwasser um?
      - Darf Zuckersirup in meinen Hydro-Tank?
      - Wie lange warte ich nach dem Einrühren von Silikat?
      - Zählen Algenextrakt und Huminsäure zum EC?
    metadata:
      topic: nutrient_additives

  - id: adjusting-ph-last
    title: Den pH-Wert nach dem Dünger einstellen
    content: |
      Stelle den pH-Wert erst ein, wenn alle Dünger eingerührt sind, denn jeder von ihnen verschiebt ihn.
      Ziele auf pH 5,5-6,5 in Hydroponik, 5,8-6,2 in Kokos und 6,0-7,0 für die meisten Kulturen in Erde. Lass
      die Lösung 5-10 Minuten stehen und miss dann mit einem kalibrierten Gerät. Gib pH-Minus oder pH-Plus
      tropfenweise und in einem Becher Wasser verdünnt zu, rühre um und miss erneut. Weiches Wasser braucht
      sehr wenig Säure, und bei hartem Wasser kann der pH plötzlich abstürzen, sobald der Puffer verbraucht
      ist. Verdünne bei starker Überdosierung mit frischer Lösung, statt abwechselnd Säure und Lauge
      zuzugeben. Essig und Zitronensaft halten den pH nur kurz und füttern im Tank Bakterien.
    questions:
      - Stelle ich den pH vor oder nach dem Düngen ein?
      - Wie dosiere ich pH-Minus richtig?
      - Auf welchen pH-Wert stelle ich das Gießwasser für Kokos, Erde und Hydro?
      - Der pH stürzt beim Einstellen plötzlich ab
      - Wie lange nach dem Anmischen warten, bis ich den pH messe?
      - Darf ich abwechselnd pH-Plus und pH-Minus zugeben?
      - Wie stelle ich den pH-Wert ein?
      - Wann korrigiere ich den pH?
      - Wie senke ich den pH der Nährlösung?
      - pH einstellen
      - Mein Düngerwasser ist nicht sauer genug, was mache ich?
      - Mir ist zu viel von den sauren Tropfen in die Kanne geraten
      - Halten Essig oder Zitronensaft den pH stabil?
      - Braucht weiches Wasser weniger pH-Minus?
    metadata:
      topic: ph_adjustment

  - id: handling-acids-safely
    title: Sicherer Umgang mit pH-Minus, pH-Plus und Konzentraten
    content: |
      Die Säuren in pH-Minus und die Lauge in pH-Plus sind ätzend und können blind machen, trage deshalb
      Schutzbrille und chemikalienfeste Handschuhe. Gib immer die Säure ins Wasser, nie Wasser in die Säure,
      und arbeite an einem gelüfteten Ort. Mische pH-Minus nie mit pH-Plus und bringe Säure nie mit Bleiche
      oder Chlorreiniger zusammen, sonst entsteht giftiges Chlorgas. Spüle Spritzer auf der Haut oder im Auge
      mindestens 15 Minuten mit fließendem Wasser und hole bei Augenkontakt sofort ärztliche Hilfe. Wurde
      Konzentrat verschluckt, spüle den Mund aus, löse kein Erbrechen aus und rufe den Giftnotruf oder den
      Notruf (112 in Europa). Schließe alle Produkte in der Originalflasche vor Kindern und Haustieren weg.
    questions:
      - Ich habe pH-Minus ins Auge bekommen
      - Brauche ich Handschuhe und Schutzbrille für pH-Down?
      - Säure ins Wasser oder Wasser in die Säure?
      - Mein Kind hat Düngerkonzentrat verschluckt
      - Ist pH-Plus auf der Haut gefährlich?
      - Wie lagere ich ätzende pH-Mittel sicher?
      - Wie gehe ich sicher mit pH-Minus um?
      - Wie gefährlich ist pH-Down?
      - pH-Minus auf der Haut, was tun?
      - pH-Minus Verätzung
      - Mir ist die Säure fürs Gießwasser über die Hand gelaufen und es brennt
      - Können mir die Tropfen für mein Hydrowasser was antun?
      - Wie lange spüle ich nach einem Säurespritzer?
      - Was passiert, wenn pH-Minus mit Chlorreiniger zusammenkommt?
    metadata:
      topic: chemical_safety

  - id: cloudy-solution-and-storage
    title: Trübe Nährlösung, Flocken und Haltbarkeit
    content: |
      Wird eine Nährlösung beim Mischen milchig oder bildet weiße Flocken, sind Nährstoffe ausgefallen, meist
      als Calciumphosphat oder Gips. Häufige Ursachen sind zusammengeschüttete Konzentrate, zu wenig Wasser,
      zu spät zugegebenes Silikat oder ein pH über 7. Verwirf den Ansatz, spüle den Behälter und mische neu,
      denn Rühren bringt die verlorenen Nährstoffe nicht zuverlässig zurück. Eine Trübung, die über Tage mit
      Schleim oder Gestank entsteht, stammt von Mikroben und verlangt eine Tankreinigung. Eine gleichmäßige
      Braunfärbung durch Huminsäuren oder Algenextrakt ist harmlos. Bewahre mineralische Lösung abgedeckt,
      dunkel und kühl bis zu 7 Tage auf und prüfe vor Gebrauch EC und pH. Verbrauche organische Mischungen
      binnen 24 Stunden und lagere Konzentrate dunkel und frostfrei.
    questions:
      - Meine Nährlösung ist milchig und hat weiße Flocken
      - Wie lange ist angemischtes Düngerwasser haltbar?
      - Kann ich ausgeflockte Lösung noch verwenden?
      - Das Düngewasser wird nach ein paar Tagen trüb und stinkt
      - Ist braune Nährlösung durch Algenextrakt normal?
      - Wie lange hält sich angerührter Biodünger?
      - Warum ist meine Nährlösung trüb?
      - Kann ich angemischten Dünger aufheben?
      - Wieso flockt mein Dünger aus?
      - Nährlösung Ausfällung
      - Mein Gießwasser sieht nach dem Düngen aus wie eine Schneekugel
      - In der Kanne steht noch Düngerwasser von letzter Woche, geht das noch?
      - Wie lagere ich Düngerkonzentrat?
      - Lässt ein pH über 7 die Nährlösung ausflocken?
    metadata:
      topic: cloudy_nutrient_solution
