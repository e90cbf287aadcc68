---
title: Pflanzen, Haustiere und Kinder
language: de
category: general
tags: [giftpflanzen, giftig, ungiftig, katze, hund, kind, erste hilfe, giftnotruf]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: pet-ate-a-plant
    title: "Katze oder Hund hat eine Pflanze gefressen: was jetzt zu tun ist"
    content: |
      Hat deine Katze oder dein Hund eine giftige oder unbekannte Pflanze gefressen, rufe sofort den Tierarzt
      oder tierärztlichen Notdienst an, ohne auf Symptome zu warten. Nimm die Pflanze weg und entferne lose
      Stücke aus dem Maul, wenn das gefahrlos geht. Löse kein Erbrechen aus und gib weder Salzwasser noch Öl
      oder Medikamente für Menschen. Nenne dem Tierarzt Pflanzenname, Menge, Zeitpunkt und Gewicht des Tiers
      und bring eine Probe oder ein Foto mit. Fahre bei Zittern, Krämpfen, Zusammenbruch oder Atemnot sofort
      in die Tierklinik, ebenso nach Lilie, Palmfarn, Oleander oder Eibe. Organschäden zeigen sich manchmal
      erst nach 1-3 Tagen, auch ein munteres Tier kann also Behandlung brauchen.
    questions:
      - Meine Katze hat an einer Pflanze gefressen, was soll ich tun?
      - Hund hat unbekannte Blätter verschluckt, muss ich zum Tierarzt?
      - Soll ich mein Tier zum Erbrechen bringen?
      - Hund zittert und krampft nach dem Fressen einer Pflanze
      - Kater hat Giftpflanze angeknabbert, wirkt aber munter, kann ich abwarten?
      - Welche Angaben braucht der Tierarzt bei einer Pflanzenvergiftung?
      - Mein Hund hat eine Pflanze gefressen
      - Katze hat Blätter gefressen, ist das gefährlich?
      - Hat sich mein Haustier an Pflanzen vergiftet?
      - Pflanzenvergiftung Haustier
      - Meine Mieze hat Grünzeug geknabbert und spuckt jetzt
      - Mein Welpe war an den Blumen und benimmt sich komisch
      - Nach welchen gefressenen Pflanzen muss mein Tier sofort in die Klinik?
      - Wie spät können Vergiftungszeichen bei Hund und Katze auftreten?
    metadata:
      topic: pet_poisoning
  - id: child-ate-a-plant
    title: "Ein Kind hat Blätter oder Beeren gegessen: Erste Hilfe"
    content: |
      Hat ein Kind Teile einer giftigen oder unbekannten Pflanze verschluckt, rufe sofort den Giftnotruf an,
      auch ohne Beschwerden. Wähle bei Atemnot, geschwollener Zunge, Benommenheit oder Krämpfen den Notruf, in
      Europa die 112. Den Giftnotruf erreichst du in Deutschland unter 030 19240 (Berlin), in Österreich unter
      01 406 43 43 und in der Schweiz unter 145, anderswo über die nationale Giftzentrale. Entferne Reste aus
      dem Mund und gib einige Schlucke Wasser, wenn das Kind ganz wach ist und schlucken kann. Löse bei einem
      Kind nie Erbrechen aus und gib weder Salzwasser noch Milch. Hebe ein Stück der Pflanze zum Bestimmen
      auf. Spüle Pflanzensaft 15 Minuten mit lauwarmem Wasser aus den Augen und hole ärztliche Hilfe.
    questions:
      - Mein Kind hat unbekannte Beeren gegessen
      - Wie lautet die Nummer vom Giftnotruf?
      - Baby hat ein Blatt verschluckt, was jetzt?
      - Soll ich meinem Kind nach einer Giftpflanze Milch geben?
      - Pflanzensaft ins Auge bekommen Erste Hilfe
      - Meine Tochter hat eine Pflanze gekaut und die Zunge schwillt an
      - Mein Kind hat eine Pflanze gegessen
      - Kleinkind hat Giftbeeren geschluckt, was tun?
      - Wen rufe ich bei einer Pflanzenvergiftung an?
      - Giftnotruf Kind
      - Mein Kleiner hat sich was von der Zimmerpflanze in den Mund gestopft
      - Meine Enkelin hat rote Kügelchen vom Strauch genascht
      - Soll ich mein Kind nach giftigen Beeren erbrechen lassen?
      - Welche Giftnotrufnummer gilt in Österreich und der Schweiz?
    metadata:
      topic: child_poisoning
  - id: lilies-and-cats
    title: Lilien sind für Katzen tödlich
    content: |
      Echte Lilien (Lilium) und Taglilien (Hemerocallis) lösen bei Katzen tödliches Nierenversagen aus, und
      jeder Pflanzenteil ist giftig. Ein Biss ins Blatt, vom Fell geleckter Blütenstaub oder ein Schluck
      Vasenwasser kann genügen. Bring eine Katze nach jedem Kontakt mit Lilien sofort zum tierärztlichen
      Notdienst, denn eine Behandlung nach mehr als 18 Stunden kommt oft zu spät. Speicheln, Erbrechen und
      Mattigkeit beginnen binnen 12 Stunden und können kurz nachlassen, während die Nieren binnen 24-72
      Stunden versagen. Verbanne Lilien aus jedem Haushalt und Garten mit Katzen, auch in Sträußen. Einblatt
      und Calla sind keine echten Lilien und reizen stattdessen schmerzhaft das Maul. Maiglöckchen sind bei
      Katzen, Hunden und Menschen gefährlich für das Herz.
    questions:
      - Sind Lilien für Katzen giftig?
      - Meine Katze hat Lilienpollen am Fell
      - Katze hat aus der Vase mit Lilien getrunken
      - Darf ich Taglilien im Garten haben, wenn ich Katzen halte?
      - Sind Calla und Einblatt so gefährlich wie echte Lilien?
      - Lilienvergiftung Katze Symptome Nierenversagen
      - Wie gefährlich sind Lilien für Katzen?
      - Meine Katze hat eine Lilie angefressen
      - Darf ich mit Katze Lilien aufstellen?
      - Lilie Katze giftig
      - Im geschenkten Strauß sind Lilien und wir haben einen Kater
      - Meine Mieze hat orangen Blütenstaub vom Strauß an der Nase
      - Wie schnell muss eine Katze nach Lilienkontakt behandelt werden?
      - Sind Maiglöckchen für Katzen und Hunde giftig?
    metadata:
      topic: lily_toxicity
      species: [Lilium, Hemerocallis]
  - id: toxic-houseplants
    title: Häufige Zimmerpflanzen, die für Katzen, Hunde und Kinder giftig sind
    content: |
      Monstera, Efeutute, Philodendron, Einblatt, Dieffenbachie, Alocasia, Anthurie und Glücksfeder sind giftig
      für Katzen, Hunde und Kinder, die daran kauen. Ihre nadelförmigen Calciumoxalat-Kristalle verursachen
      sofort Brennen, Speicheln und Erbrechen, was meist binnen 24 Stunden nachlässt. Eine Schwellung von Zunge
      oder Rachen ist ein Notfall und droht vor allem bei der Dieffenbachie. Bogenhanf, Drachenbaum, Yucca, Aloe
      vera, Geldbaum und Efeu sind für Haustiere ebenfalls giftig und lösen vor allem Erbrechen oder Durchfall
      aus. Ficus und Weihnachtsstern haben einen reizenden Milchsaft und machen meist nur leichte Beschwerden.
      Wische nach jedem Anknabbern den Mund feucht aus, biete Wasser an und rufe Tierarzt oder Giftnotruf an.
      Stelle giftige Zimmerpflanzen in einen geschlossenen Raum, denn Katzen erreichen fast jedes Regal.
    questions:
      - Welche Zimmerpflanzen sind giftig für Katzen und Hunde?
      - Ist die Monstera für meine Katze gefährlich?
      - Wie giftig ist eine Dieffenbachie für Kinder?
      - Schadet ein Weihnachtsstern meinem Hund?
      - Speicheln und Brennen im Maul nach Kauen an der Efeutute
      - Sind Drachenbaum, Yucca und Aloe für Haustiere giftig?
      - Welche Zimmerpflanzen sind giftig?
      - Ist die Efeutute giftig für Katzen?
      - Sind meine Zimmerpflanzen gefährlich für Kinder?
      - giftige Zimmerpflanzen
      - Von welchen Topfblumen wird meinem Hund schlecht, wenn er dran kaut?
      - Kann meiner Mieze bei Glücksfeder oder Bogenhanf was passieren?
      - Warum brennen Alocasia und Anthurie im Mund?
      - Reicht es, Giftpflanzen wegen der Katze hoch ins Regal zu stellen?
    metadata:
      topic: toxic_houseplants
      species: [Monstera deliciosa, Epipremnum aureum, Spathiphyllum wallisii, Dieffenbachia seguine, Zamioculcas zamiifolia, Dracaena trifasciata, Aloe vera, Crassula ovata, Euphorbia pulcherrima]
  - id: most-dangerous-plants
    title: Die gefährlichsten Giftpflanzen in Haus und Garten
    content: |
      Oleander, Eibe, Fingerhut, Eisenhut, Herbstzeitlose, Engelstrompete und Rizinus können Kinder und
      Haustiere schon in kleinen Mengen töten. Pflanze diese Arten nicht dort, wo Kleinkinder oder Tiere
      spielen, und behandle jedes verschluckte Stück als Notfall. Der Palmfarn (Cycas, Sagopalme) verursacht
      Leberversagen, und 1-2 Samen können einen Hund töten. Azalee, Rhododendron, Kalanchoe, Wüstenrose und
      die Knollen des Alpenveilchens können bei Katzen und Hunden den Herzrhythmus stören. Goldregensamen und
      die Beeren von Seidelbast und Tollkirsche sind besonders für Kinder gefährlich. Lagere Zwiebeln von
      Narzissen, Tulpen und Amaryllis unerreichbar und halte Hunde von Weintrauben und Küchenzwiebeln fern.
      Bring Kindern bei, jede Beere vor dem Essen einem Erwachsenen zu zeigen.
    questions:
      - Welche Gartenpflanzen können tödlich giftig sein?
      - Was sollte ich nicht pflanzen, wo kleine Kinder spielen?
      - Wie gefährlich sind Oleander, Eibe und Engelstrompete?
      - Palmfarn Samen giftig für Hunde
      - Sind Tulpenzwiebeln und Narzissenzwiebeln eine Gefahr für meinen Hund?
      - Goldregen und Fingerhut im Familiengarten
      - Was sind die giftigsten Pflanzen?
      - Welche Gartenpflanzen sind lebensgefährlich?
      - Welche Pflanzen im Garten können Hunde töten?
      - Giftpflanzen Garten
      - Was muss aus dem Garten raus, bevor die Enkel kommen?
      - Gibt es Blumen, bei denen schon ein kleiner Bissen umbringt?
      - Wie giftig sind Eisenhut, Herbstzeitlose und Rizinus?
      - Schlagen Rhododendron und Kalanchoe bei Katzen aufs Herz?
    metadata:
      topic: highly_toxic_plants
      species: [Cycas revoluta, Nerium oleander, Taxus baccata, Digitalis purpurea, Aconitum napellus, Colchicum autumnale]
  - id: pet-safe-plants
    title: Ungiftige Zimmerpflanzen für Haushalte mit Katze und Hund
    content: |
      Grünlilie, Calathea, Korbmarante, Schwertfarn, Goldfruchtpalme, Bergpalme, Schusterpalme und Peperomie
      gelten als ungiftig für Katzen und Hunde. Haustierfreundlich für Blüten oder sonnige Fensterbänke sind
      Schmetterlingsorchidee, Usambaraveilchen, Weihnachtskaktus, Haworthie und Echeverie. Unter den Kräutern
      sind Basilikum, Rosmarin, Thymian und Salbei unbedenklich, Schnittlauch und Knoblauch dagegen giftig für
      Haustiere. Prüfe den botanischen Namen in einer tiermedizinischen Liste, etwa bei der ASPCA, denn
      Palmfarn und Zierspargel sehen wie Palme und Farn aus, sind aber giftig. Auch eine ungiftige Pflanze
      kann Erbrechen auslösen, und für Kaninchen oder Vögel gelten diese Listen nicht. Halte neue Pflanzen
      wegen Spritzmittelresten 4 Wochen außer Reichweite und biete Katzen einen Topf weiches Katzengras an.
    questions:
      - Welche Zimmerpflanzen sind für Katzen ungiftig?
      - haustierfreundliche Pflanzen mit Blüten
      - Ist die Grünlilie sicher für Hund und Katze?
      - Welche Kräuter sind für meine Katze unbedenklich?
      - Gelten katzensichere Pflanzen auch für Kaninchen und Vögel als harmlos?
      - Wo kann ich nachschlagen, ob eine Pflanze für Haustiere unbedenklich ist?
      - Welche Pflanzen sind ungiftig für Haustiere?
      - Welche Zimmerpflanzen gehen trotz Katze?
      - Welche Pflanzen sind für Hunde unbedenklich?
      - katzenfreundliche Pflanzen
      - Mein Stubentiger knabbert alles an, was kann ich noch hinstellen?
      - Bei uns zieht ein Welpe ein und ich suche harmloses Grün
      - Sind Orchideen und Calatheas für Katzen ungefährlich?
      - Warum sollen auch ungiftige neue Pflanzen erst außer Reichweite stehen?
    metadata:
      topic: pet_safe_plants
      species: [Chlorophytum comosum, Maranta leuconeura, Nephrolepis exaltata, Chrysalidocarpus lutescens, Chamaedorea elegans, Aspidistra elatior, Phalaenopsis]
  - id: products-and-other-hazards
    title: Dünger, Schneckenkorn und andere Gefahren
    content: |
      Pflegemittel können für Kinder und Haustiere gefährlicher sein als die Pflanzen, schließe sie also in
      der Originalverpackung weg. Schneckenkorn mit Metaldehyd löst bei Hunden und Katzen Zittern und tödliche
      Krämpfe aus, und auch Eisenphosphat schadet in größerer Menge. Organische Dünger locken Hunde an, meide
      also solche mit Rizinusschrot und halte Hunde von Kakaoschalenmulch und schimmeligem Kompost fern.
      Teebaumöl und Insektizide mit Permethrin sind für Katzen hochgiftig. Leere Untersetzer mit Düngerwasser
      und fülle Nährlösung oder pH-Säuren nie in Getränkeflaschen. Decke Regentonnen und Eimer ab, denn ein
      Kleinkind kann in 5 cm Wasser ertrinken, und halte Blähton außer Reichweite. Wurde ein Mittel
      verschluckt, rufe sofort Giftnotruf oder Tierarzt an und halte das Etikett bereit.
    questions:
      - Ist Schneckenkorn für Hunde gefährlich?
      - Mein Hund hat Dünger gefressen
      - Katze trinkt Düngerwasser aus dem Untersetzer
      - Darf ich Teebaumöl oder Permethrin benutzen, wenn ich Katzen habe?
      - Wie bewahre ich Dünger und Spritzmittel kindersicher auf?
      - offene Regentonne Gefahr für Kleinkinder
      - Ist Dünger giftig für Haustiere?
      - Welche Gartenmittel sind für Kinder gefährlich?
      - Mein Hund hat Schneckenkorn gefressen
      - Schneckenkorn Vergiftung
      - Kann meinem Welpen von den blauen Körnern gegen Schnecken was passieren?
      - Wohin mit dem ganzen Pflanzenzeug in Flaschen, wenn das Baby krabbelt?
      - Ist Mulch aus Kakaoschalen für Hunde schädlich?
      - Darf ich Nährlösung in einer Getränkeflasche aufheben?
    metadata:
      topic: garden_product_safety
