---
title: Palmen und Grünpflanzen
language: de
category: general
tags: [monstera, ficus, calathea, efeutute, philodendron, palme, farn, einblatt]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: monstera
    title: "Monstera: Pflege, Blattschlitze und Luftwurzeln"
    content: |
      Eine Monstera (Fensterblatt) braucht helles, indirektes Licht, 18-27 °C und ein grobes Substrat, das
      zwischen den Wassergaben antrocknet. Gieße eine Monstera, wenn die oberen 3-5 cm Erde trocken sind, etwa
      alle 7-14 Tage, und dünge von März bis September alle 2-4 Wochen. Monsterablätter ohne Löcher oder
      Schlitze bedeuten, dass die Pflanze jung ist oder zu dunkel steht, und ein geschlossenes Blatt teilt sich
      später nicht mehr. Stelle die Pflanze für größere, geschlitzte Blätter höchstens 1 m vom Ost- oder
      Westfenster entfernt auf und binde den Stamm an einen Moosstab. Leite Luftwurzeln in den Topf oder kürze
      einzelne, wenn sie stören. Halte die Monstera von Haustieren und Kleinkindern fern, denn ihr Saft brennt
      im Mund.
    questions:
      - Warum bekommt meine Monstera keine Löcher in den Blättern?
      - Wie oft gieße ich ein Fensterblatt?
      - Was mache ich mit den Luftwurzeln der Monstera?
      - Braucht die Monstera einen Moosstab?
      - Monstera Standort und Pflege
      - Kommen die Schlitze bei einem geschlossenen Blatt später noch?
      - Wie pflege ich eine Monstera?
      - Wo steht die Monstera am besten?
      - Wann braucht meine Monstera Wasser?
      - Monstera Pflege
      - Mein Fensterblatt macht nur ganze Blätter ohne Fenster
      - Aus meiner Monstera wachsen lange braune Schnüre
      - Wie oft dünge ich die Monstera?
      - Welche Temperatur und Erde mag ein Fensterblatt?
    metadata:
      topic: monstera_care
      species: [Monstera deliciosa]
  - id: ficus
    title: "Ficus: Birkenfeige, Gummibaum und Geigenfeige"
    content: |
      Birkenfeige, Gummibaum und Geigenfeige wollen einen festen, sehr hellen Platz bei 18-24 °C ohne Zugluft.
      Ein Ficus verliert nach dem Umstellen oder bei nachlassendem Herbstlicht oft Blätter und treibt meist
      binnen 4-8 Wochen neu aus. Lass einen Ficus mit Blattfall an seinem Platz und reagiere nicht mit mehr
      Wasser oder Dünger. Gieße gründlich, wenn die oberen 3-5 cm Erde trocken sind, und schütze den Topf vor
      kaltem Fußboden. Bei der Geigenfeige sprechen dunkle, wachsende Flecken an unteren Blättern für nasse
      Wurzeln, trockene hellbraune Ränder für Trockenheit. Suche klebrige Blätter nach Schildläusen ab. Trage
      beim Schneiden Handschuhe, denn der Milchsaft reizt die Haut und kann bei Latexallergie Reaktionen
      auslösen. Ficus ist außerdem für Katzen und Hunde giftig.
    questions:
      - Mein Ficus verliert nach dem Umstellen viele Blätter
      - Geigenfeige hat dunkle Flecken an den unteren Blättern
      - Wie pflege ich einen Gummibaum?
      - Birkenfeige wirft im Herbst Laub ab, mehr gießen?
      - klebrige Blätter am Ficus benjamina
      - Ist der Milchsaft vom Ficus bei Latexallergie ein Problem?
      - Wie pflege ich einen Ficus?
      - Warum wirft mein Ficus Blätter ab?
      - Was braucht eine Geigenfeige?
      - Gummibaum Pflege
      - Mein Benjamini rieselt den ganzen Boden voll
      - Aus meinem Gummibaum tropft weißes Zeug, ist das schädlich?
      - Wie lange dauert es, bis die Birkenfeige wieder austreibt?
      - Was bedeuten trockene hellbraune Ränder an der Geigenfeige?
    metadata:
      topic: ficus_care
      species: [Ficus benjamina, Ficus elastica, Ficus lyrata]
  - id: calathea
    title: "Calathea und Korbmarante: eingerollte Blätter und braune Ränder"
    content: |
      Calatheen und Korbmaranten brauchen gleichmäßig feuchte Erde, weiches Wasser, 18-27 °C und etwa 60 %
      Luftfeuchte. Gieße eine Calathea mit lauwarmem Regenwasser oder destilliertem Wasser, sobald die oberen
      1-2 cm trocken sind. Trockene braune Ränder kommen von trockener Luft, hartem Leitungswasser oder zu viel
      Dünger, nutze also einen Luftbefeuchter und dünge im Sommer monatlich in halber Stärke. Besprühen hebt die
      Luftfeuchte nur für wenige Minuten. Calatheablätter, die tagsüber eingerollt bleiben, zeigen Durst, Kälte
      oder direkte Sonne an, das Hochklappen in der Nacht ist dagegen normal. Wähle einen hellen, schattigen
      Platz, denn Sonne bleicht das Muster aus. Prüfe die Blattunterseiten wöchentlich auf helle Sprenkel und
      feine Gespinste von Spinnmilben.
    questions:
      - Meine Calathea rollt die Blätter ein
      - Korbmarante hat trockene braune Ränder
      - Darf ich die Calathea mit Leitungswasser gießen?
      - Sie klappt abends ihre Blätter hoch, ist das normal?
      - Reicht Besprühen für eine Calathea oder brauche ich einen Luftbefeuchter?
      - Muster der Korbmarante bleicht aus
      - Wie pflege ich eine Calathea?
      - Warum wird meine Calathea braun?
      - Wie gieße ich eine Korbmarante?
      - Calathea Pflege
      - Die Blätter meiner Marante sehen aus wie Zigarren
      - Meine gemusterte Pflanze, die sich nachts bewegt, wird am Rand knusprig
      - Wie hoch muss die Luftfeuchte für eine Calathea sein?
      - Wie oft dünge ich eine Gebetspflanze?
    metadata:
      topic: calathea_care
      species: [Goeppertia orbifolia, Goeppertia makoyana, Maranta leuconeura]
  - id: pothos-and-philodendron
    title: Efeutute und rankender Philodendron
    content: |
      Efeutute und Kletterphilodendron vertragen dunklere Räume, wachsen aber bei hellem, indirektem Licht und
      18-27 °C am dichtesten. Gieße eine Efeutute, wenn die oberen 3-5 cm Erde trocken sind, etwa alle 7-14
      Tage, und dünge von März bis September monatlich. Schlaffe, eingerollte Blätter bei leichtem Topf
      bedeuten Durst, mehrere gelbe Blätter mit schwarzen Stielen in nasser Erde dagegen zu viel Wasser. Lange
      kahle Ranken, kleine Blätter und eine verblassende Zeichnung zeigen Lichtmangel. Kürze für eine
      buschigere Efeutute im Frühjahr die Ranken, bewurzle 4-5 Stecklinge und setze sie in denselben Topf
      zurück. Hänge beide Pflanzen außer Reichweite von Haustieren und Kindern, denn ihre Oxalatkristalle
      brennen im Mund.
    questions:
      - Wie oft muss ich die Efeutute gießen?
      - Efeutute hat lange kahle Ranken mit kleinen Blättern
      - Wie wird meine Efeutute wieder voll und buschig?
      - Philodendron bekommt gelbe Blätter und schwarze Stiele
      - Die helle Zeichnung meiner Efeutute verblasst
      - Kommt ein Kletterphilodendron mit einem dunkleren Raum zurecht?
      - Wie pflege ich eine Efeutute?
      - Warum wird meine Efeutute gelb?
      - Was braucht ein hängender Philodendron?
      - Efeutute Pflege
      - Meine Efeutute besteht fast nur noch aus nackten Strippen
      - Meine Hängepflanze mit den Herzblättern ist schlapp und rollt sich ein
      - Wie oft dünge ich den Kletterphilodendron?
      - Wie warm und hell mag es die Efeutute?
    metadata:
      topic: pothos_care
      species: [Epipremnum aureum, Philodendron hederaceum]
  - id: indoor-palms
    title: "Zimmerpalmen: Goldfruchtpalme, Kentia und Bergpalme"
    content: |
      Zimmerpalmen wollen helles, indirektes Licht, 18-24 °C und leicht feuchte Erde ohne Staunässe. Kentia
      und Bergpalme kommen mit Schatten zurecht, die Goldfruchtpalme (Areca) braucht dagegen einen Platz nah
      am Fenster. Gieße eine Palme mit kalkarmem Wasser, wenn die oberen 3 cm trocken sind, und dünge im
      Sommer monatlich in halber Stärke. Braune Spitzen an Palmwedeln kommen meist von trockener Luft,
      unregelmäßigem Gießen oder Salzen, strebe also 50 % Luftfeuchte an und spüle den Topf alle 3 Monate
      durch. Matte, fein gesprenkelte Wedel mit Gespinsten zeigen Spinnmilben, dusche die Palme dann ab.
      Entferne nur ganz braune Wedel und schneide nie den mittleren Speer ab. Topfe alle 3-4 Jahre um, ohne
      die Wurzeln zu stören.
    questions:
      - Meine Zimmerpalme bekommt braune Spitzen
      - Wie gieße ich eine Goldfruchtpalme richtig?
      - Welche Palme verträgt Schatten in der Wohnung?
      - Darf ich braune Palmwedel abschneiden?
      - Areca hat matte, gesprenkelte Wedel mit Gespinsten
      - Kentia und Bergpalme düngen und umtopfen
      - Wie pflege ich eine Zimmerpalme?
      - Warum wird meine Palme braun?
      - Wann braucht meine Palme Wasser?
      - Zimmerpalme Pflege
      - Die Enden meiner Bergpalme sehen aus wie angesengt
      - Meine Wohnzimmerpalme wirkt staubig und hat feine Spinnweben
      - Darf ich den Speer in der Mitte der Palme abschneiden?
      - Wie viel Luftfeuchte braucht eine Areca?
    metadata:
      topic: palm_care
      species: [Chrysalidocarpus lutescens, Howea forsteriana, Chamaedorea elegans]
  - id: ferns
    title: "Zimmerfarne: trockene, braune und rieselnde Wedel"
    content: |
      Zimmerfarne werden braun und verlieren Fiederblättchen, wenn der Ballen oder die Luft zu trocken wird.
      Halte einen Farn bei 18-24 °C und mindestens 50-60 % Luftfeuchte, am Nordfenster oder im hellen Bad.
      Gieße mit weichem Wasser, sobald die Oberfläche antrocknet, oft alle 3-5 Tage, und leere den
      Untersetzer. Gieße einen Nestfarn am Topfrand, weil seine Mitte sonst fault. Tauche einen vertrockneten
      Schwertfarn oder Frauenhaarfarn zur Rettung 15 Minuten, schneide tote Wedel ab und gib ihm 3-6 Wochen
      für neue. Dünge im Sommer monatlich in halber Stärke. Braune Punkte in ordentlichen Reihen unter den
      Wedeln sind harmlose Sporenbehälter und keine Schädlinge.
    questions:
      - Mein Farn wird braun und rieselt
      - Braune Punkte in Reihen unter den Wedeln, sind das Schädlinge?
      - vertrockneten Frauenhaarfarn retten
      - Ist das Bad ein guter Platz für einen Farn?
      - Wie gieße ich einen Nestfarn, ohne dass die Mitte fault?
      - Wie oft braucht ein Schwertfarn Wasser?
      - Wie pflege ich einen Zimmerfarn?
      - Wie gieße ich Farn richtig?
      - Warum vertrocknet mein Farn?
      - Zimmerfarn Pflege
      - Mein Farn krümelt mir die ganze Wohnung voll
      - Sind das Insekteneier hinten auf meinem Farn?
      - Wie viel Luftfeuchtigkeit braucht ein Schwertfarn?
      - Muss ich meinen Zimmerfarn düngen?
    metadata:
      topic: fern_care
      species: [Nephrolepis exaltata, Asplenium nidus, Adiantum raddianum]
  - id: peace-lily
    title: "Einblatt: hängende Blätter und keine Blüten"
    content: |
      Ein Einblatt (Spathiphyllum, Friedenslilie) fällt bei Durst dramatisch zusammen und richtet sich wenige
      Stunden nach dem Gießen wieder auf. Tauche ein trockenes, hängendes Einblatt 15 Minuten und gieße künftig
      schon, wenn die oberen 2 cm trocken sind. Ein Einblatt, das in nasser Erde hängt, hat kalte oder faulende
      Wurzeln und darf nicht noch mehr Wasser bekommen. Halte die Pflanze bei 18-27 °C und nimm weiches Wasser,
      wenn die Spitzen braun werden. Ein Einblatt ohne Blüten braucht meist mehr Licht, stelle es also höchstens
      1 m vom Ostfenster entfernt auf und dünge im Sommer monatlich. Weiße Blüten vergrünen im Alter von selbst;
      schneide sie am Ansatz ab. Halte Haustiere fern, denn der Pflanzensaft reizt ihre Schleimhäute.
    questions:
      - Mein Einblatt lässt plötzlich alle Blätter hängen
      - Warum blüht meine Friedenslilie nicht?
      - Die weißen Blüten vom Einblatt werden grün
      - Spathiphyllum bleibt trotz nasser Erde schlapp
      - Einblatt hat braune Spitzen, welches Wasser nehmen?
      - Wo schneide ich alte Blüten beim Einblatt ab?
      - Wie pflege ich ein Einblatt?
      - Warum hängt mein Einblatt?
      - Wie oft gieße ich die Friedenslilie?
      - Einblatt Pflege
      - Mein Einblatt liegt über Nacht platt da, ist es hinüber?
      - Meine Pflanze mit den weißen Segelblüten macht nur noch Blätter
      - Wie lange tauche ich ein ausgetrocknetes Einblatt?
      - Welche Temperatur mag das Spathiphyllum?
    metadata:
      topic: peace_lily_care
      species: [Spathiphyllum wallisii]
