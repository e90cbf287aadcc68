---
title: Umtopfen und Substrate
language: de
category: general
tags: [umtopfen, blumenerde, substrat, perlit, kokos, blähton, topfgröße]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: when-to-repot
    title: Wann eine Pflanze einen größeren Topf braucht
    content: |
      Topfe um, wenn die Wurzeln im Topf dicht kreisen, die Pflanze hochdrücken oder die Erde binnen 1-2 Tagen
      austrocknen. Eine einzelne Wurzel, die unten aus dem Loch wächst, beweist noch keinen zu kleinen Topf,
      ziehe also den Ballen heraus und sieh nach. Junge Zimmerpflanzen müssen meist alle 1-2 Jahre umgetopft
      werden, ältere alle 3-4 Jahre. Topfe zwischen März und Juni um, wenn Wurzeln am schnellsten nachwachsen.
      Vermeide das Umtopfen im Winter und während der Blüte, außer die Wurzeln faulen oder die Erde stinkt.
      Wähle einen Topf mit Abzugslöchern, der nur 2-4 cm breiter ist. Ersetze bei sehr großen Kübeln jedes
      Frühjahr die oberen 5 cm Erde.
    questions:
      - Woran erkenne ich, dass sie einen größeren Topf braucht?
      - Unten wächst eine Wurzel aus dem Topf
      - Wie oft muss man Zimmerpflanzen umtopfen?
      - Darf ich im Winter oder während der Blüte umtopfen?
      - Wie viel größer soll der neue Topf sein?
      - Kübel ist zu groß zum Umtopfen, reicht neue Erde obendrauf?
      - Wann topfe ich um?
      - Ist der Topf zu klein geworden?
      - Muss meine Pflanze umgetopft werden?
      - Umtopfen Zeitpunkt
      - Ich glaube, meiner Blume wird es zu eng
      - Im Topf sind fast nur noch Wurzeln und kaum Erde
      - Welche Monate eignen sich am besten zum Umtopfen?
      - Die Pflanze drückt sich nach oben aus dem Topf, was heißt das?
    metadata:
      topic: repotting_timing
      remedy: how-to-repot
  - id: how-to-repot
    title: Umtopfen Schritt für Schritt
    content: |
      Setze eine Pflanze beim Umtopfen so tief wie zuvor in einen sauberen Topf mit leicht feuchter, frischer
      Erde. Gieße 1 Tag vorher, damit der Wurzelballen zusammenhält. Kippe den Topf und löse die Pflanze
      heraus, ohne am Stängel zu ziehen; schneide den Topf notfalls auf. Lockere kreisende Wurzeln und
      entferne braune, weiche oder hohle mit einer sauberen Schere. Gib 2-3 cm Erde in den neuen Topf, setze
      die Pflanze mittig ein, fülle die Seiten auf und drücke nur leicht an. Lass einen Gießrand von 2 cm,
      gieße gründlich an und lass den Topf abtropfen. Kakteen und Sukkulenten sind die Ausnahme: Topfe sie
      trocken ein und gieße erst nach 7 Tagen.
    questions:
      - Wie topfe ich eine Pflanze richtig um?
      - Ich bekomme sie nicht aus dem alten Topf heraus
      - Soll ich den Wurzelballen vor dem Einsetzen auflockern?
      - Gießt man vor oder nach dem Umtopfen?
      - Wie tief setze ich sie in den neuen Topf?
      - Umtopfen Anleitung Erde andrücken Gießrand
      - Wie topfe ich um?
      - Wie geht Umtopfen Schritt für Schritt?
      - Was muss ich beim Umtopfen beachten?
      - Umtopfen Anleitung
      - Ich habe noch nie eine Blume umgesetzt, wie stelle ich das an?
      - Wie kriege ich sie heil in das neue Gefäß?
      - Schneide ich beim Umtopfen braune Wurzeln ab?
      - Wie viel Platz lasse ich oben bis zum Topfrand?
    metadata:
      topic: repotting
  - id: after-repotting
    title: "Pflanze hängt nach dem Umtopfen: Umtopfschock"
    content: |
      Lässt eine Pflanze nach dem Umtopfen 3-7 Tage die Blätter hängen, ist das meist ein Umtopfschock durch
      abgerissene Feinwurzeln, der von selbst vergeht. Stelle die umgetopfte Pflanze 2 Wochen hell, aber ohne
      direkte Sonne bei 18-24 °C auf. Fühle den alten Ballen und die neue Erde, denn der Ballen kann
      austrocknen, während es ringsum nass bleibt. Gieße erst, wenn die oberen 2-3 cm nahe am Stängel trocken
      sind. Dünge 6-8 Wochen nicht, in torffreier Erde etwa 4 Wochen. Stülpe über dünnblättrige Pflanzen
      einige Tage eine durchsichtige, gelochte Tüte, damit sie weniger verdunsten. Nimmt die Welke nach 14
      Tagen in nasser Erde zu, prüfe auf Wurzelfäule und wechsle in einen kleineren Topf.
    questions:
      - Seit dem Umtopfen lässt sie die Blätter hängen
      - Wie lange dauert ein Umtopfschock?
      - Wo soll meine frisch umgetopfte Pflanze stehen?
      - Wann darf ich nach dem Umtopfen wieder düngen?
      - zwei Wochen im neuen Topf und sie welkt immer mehr
      - Alter Ballen ist trocken, die neue Erde drumherum nass
      - Warum ist sie nach dem Umtopfen schlapp?
      - Was hilft bei Umtopfschock?
      - Wie pflege ich sie nach dem Umtopfen?
      - Umtopfschock
      - Sie hat einen neuen Topf bekommen und ist jetzt beleidigt
      - Seit dem Erdwechsel sieht meine Blume halb tot aus
      - Hilft eine Tüte über der frisch umgetopften Pflanze?
      - Wann gieße ich nach dem Umtopfen das nächste Mal?
    metadata:
      topic: transplant_shock
  - id: which-mix
    title: "Welche Erde für welche Pflanze: einfache Mischungen"
    content: |
      Ein gutes Substrat hält Feuchtigkeit und lässt doch bald nach dem Gießen wieder Luft an die Wurzeln.
      Mische für die meisten Zimmerpflanzen 3 Teile Blumenerde mit 1 Teil Perlit oder Bims, bei einem pH-Wert
      von 5,5-6,5. Nimm für Monstera, Philodendron und andere Aronstabgewächse 2 Teile Erde, 1 Teil
      Pinienrinde und 1 Teil Perlit. Gib Kakteen und Sukkulenten mindestens 50 % Bims, Lava oder Splitt und
      Schmetterlingsorchideen grobe Rinde ohne Erde. Verwende für Aussaat und Stecklinge nährstoffarme
      Anzuchterde. Pflanze Azaleen und Heidelbeeren in Rhododendronerde mit pH 4,5-5,5. Fülle keine Gartenerde
      in Zimmertöpfe, denn sie verdichtet und schleppt Schädlinge ein.
    questions:
      - Welche Erde nehme ich für welche Pflanze?
      - Substrat für Monstera und Philodendron selber mischen
      - Kann ich Gartenerde für Zimmerpflanzen nehmen?
      - Was ist eine gute Erdmischung für normale Grünpflanzen?
      - Welche Erde brauchen Azaleen?
      - Aroid-Mix Rezept mit Pinienrinde und Perlit
      - Welche Erde brauchen Zimmerpflanzen?
      - Wie mische ich Blumenerde selbst?
      - Welches Substrat ist das richtige?
      - Erde mischen Rezept
      - Im Baumarkt gibt es zig Säcke, welchen brauche ich für meine Blumen?
      - Kann ich für meine Töpfe drinnen einfach draußen was ausbuddeln?
      - Welchen pH-Wert soll Erde für Zimmerpflanzen haben?
      - Welche Erde nehme ich für Aussaat und Stecklinge?
    metadata:
      topic: potting_mix
  - id: mix-ingredients
    title: Perlit, Vermiculit, Kokos und torffreie Erde
    content: |
      Perlit, Bims und Rinde bringen Luft ins Substrat, während Vermiculit, Kokos und Torf Wasser speichern.
      Mische 20-30 % Perlit unter Erde, die zu lange nass bleibt, und feuchte das Perlit vorher an, damit du
      keinen Staub einatmest. Nimm 10-20 % Vermiculit für Sämlinge und durstige Pflanzen. Kokossubstrat
      enthält fast keine Nährstoffe, kaufe es gewaschen und gepuffert und dünge in reinem Kokos bei jedem
      Gießen mit pH 5,8-6,2. Torffreie Erde schont die Moore, wirkt aber oben oft trocken, während sie unten
      noch nass ist, richte dich also nach dem Topfgewicht. Beginne in torffreier Erde nach etwa 4 Wochen zu
      düngen, weil ihre Holzfasern Stickstoff binden.
    questions:
      - Was ist der Unterschied zwischen Perlit und Vermiculit?
      - Was mische ich unter Erde, die zu lange nass bleibt?
      - Muss ich in Kokoserde düngen?
      - Torffreie Erde ist oben trocken und unten nass
      - Wozu ist Perlit gut und wie viel nehme ich?
      - Was muss ich bei Erde ohne Torf beachten?
      - Was bringt Perlit in der Erde?
      - Wofür nimmt man Vermiculit?
      - Taugt torffreie Erde etwas?
      - Perlit Vermiculit Kokos
      - Wozu sind die weißen Krümel wie Styropor in der Blumenerde?
      - Was rühre ich unter die Erde, damit sie länger feucht bleibt?
      - Warum soll ich Perlit vorher anfeuchten?
      - Warum muss ich in torffreier Erde früher düngen?
    metadata:
      topic: substrate_components
  - id: clay-pebbles
    title: Eine Pflanze auf Blähton umstellen (Hydrokultur)
    content: |
      In Hydrokultur oder Semi-Hydroponik steht die Pflanze in Blähton oder mineralischem Granulat und zieht
      Nährlösung aus einem flachen Vorrat. In Wasser bewurzelte Stecklinge gewöhnen sich am besten um, alte
      Erdpflanzen verlieren dagegen oft viele Wurzeln. Stelle im Frühjahr um und wasche alle Erde von den
      Wurzeln, denn Reste faulen. Spüle den Blähton und weiche ihn vor dem Eintopfen 24 Stunden ein. Halte im
      Übertopf nur 2-3 cm Lösung unterhalb der Wurzeln und fülle 2 Tage nach dem Leerwerden nach. Blähton
      enthält keine Nährstoffe, nimm also Hydrokulturdünger mit einem EC von 0,6-1,2 mS/cm und pH 5,5-6,5.
      Spüle den Topf alle 4 Wochen mit klarem Wasser durch, um Salze zu entfernen.
    questions:
      - Wie stelle ich meine Pflanze von Erde auf Hydrokultur um?
      - Kann sie nur in Tonkugeln wachsen?
      - Wie hoch soll das Wasser im Blähton stehen?
      - Welchen Dünger brauche ich für Semi-Hydroponik?
      - Blähton vor dem Eintopfen waschen und einweichen
      - Muss für mineralisches Granulat die ganze Erde von den Wurzeln?
      - Wie funktioniert Hydrokultur?
      - Wie halte ich Pflanzen in Blähton?
      - Wie steige ich auf Semi-Hydro um?
      - Hydrokultur umstellen
      - Ich will Zimmerpflanzen ohne Erde, nur in diesen braunen Kügelchen
      - Kann meine Blume in Steinchen mit etwas Wasser unten drin leben?
      - Wie oft spüle ich den Blähton durch?
      - Wann fülle ich bei Hydrokultur Wasser nach?
    metadata:
      topic: semi_hydroponics
  - id: old-potting-mix
    title: Alte Blumenerde wiederverwenden und lagern
    content: |
      Alte Blumenerde lässt sich wiederverwenden, wenn die vorige Pflanze gesund war, doch sie hat Struktur
      und Nährstoffe verloren. Siebe Wurzeln und Larven heraus und mische 2 Teile alte Erde mit 1 Teil reifem
      Kompost oder frischer Erde und etwas Perlit. Nutze die aufbereitete Erde für Kübel im Freien und nimm
      für Aussaat und Stecklinge immer frische. Entsorge Erde von Pflanzen mit Wurzelfäule, Welkekrankheiten
      oder Wurzelläusen. Lagere angebrochene Säcke verschlossen, kühl und trocken und verbrauche sie binnen
      etwa 12 Monaten. Etwas weißer Schimmel im Sack schadet Pflanzen nicht, öffne Säcke aber im Freien und
      wasche danach die Hände. Menschen mit stark geschwächtem Immunsystem sollten nicht mit Blumenerde
      arbeiten.
    questions:
      - Kann ich alte Blumenerde noch einmal verwenden?
      - Im Sack Erde ist weißer Schimmel
      - Wie lange hält angebrochene Blumenerde?
      - gebrauchte Erde vom letzten Jahr aufbereiten
      - Was mache ich mit der Erde einer kranken Pflanze?
      - Ist Blumenerde bei geschwächtem Immunsystem gefährlich?
      - Was mache ich mit alter Blumenerde?
      - Kann Blumenerde schlecht werden?
      - Wie lagere ich übrige Erde?
      - Blumenerde wiederverwenden
      - Muss ich das Zeug aus den Kästen vom letzten Sommer wegkippen?
      - Im Keller liegt noch ein halber Sack Erde, geht der noch?
      - Darf ich in gebrauchte Erde aussäen?
      - Wie viel Kompost mische ich unter alte Erde?
    metadata:
      topic: reusing_potting_mix
