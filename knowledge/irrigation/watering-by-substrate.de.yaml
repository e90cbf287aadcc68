---
title: Gießen je nach Substrat
language: de
category: irrigation
tags: [gießen, blumenerde, kokos, steinwolle, blähton, rinde, beet]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: when-to-water-potting-soil
    title: Wie oft du Pflanzen in Blumenerde gießt
    content: |
      Gieße eine Topfpflanze, wenn ihre Erde angetrocknet ist, und nicht an einem festen Wochentag. Mach die
      Fingerprobe und gieße die meisten Zimmerpflanzen, sobald sich die oberen 2-3 cm trocken anfühlen. Hebe
      zur Kontrolle den Topf an, denn trockene Erde ist viel leichter als nasse. Halte Farne, Calathea und
      Basilikum gleichmäßig feucht, aber lass Kakteen, Sukkulenten und Bogenhanf ganz durchtrocknen. Als
      Faustregel brauchen Grünpflanzen im Sommer alle 5-10 Tage und im Winter alle 10-21 Tage Wasser. Kleine
      Töpfe, unglasierter Ton, Sonne und Heizkörper verkürzen den Abstand. Prüfe die Erde zweimal pro Woche
      und warte, solange noch feuchte Krümel am Finger kleben.
    questions:
      - Wie oft muss ich meine Zimmerpflanze gießen?
      - Woran merke ich, dass sie wieder Wasser braucht?
      - Wie geht die Fingerprobe?
      - Reicht einmal pro Woche an einem festen Tag gießen?
      - Gießabstand im Sommer und im Winter
      - Muss ich Tontöpfe und kleine Töpfe öfter gießen?
      - Wann soll ich gießen?
      - Braucht meine Pflanze jetzt Wasser?
      - Alle wie viel Tage gieße ich?
      - Gießhäufigkeit
      - Ich weiß nie, wann meine Blumen wieder dran sind
      - Warte ich mit der Kanne, bis es oben trocken ist?
      - Merke ich am Gewicht des Topfes, ob ich gießen muss?
      - Welche Zimmerpflanzen dürfen zwischendurch ganz austrocknen?
    metadata:
      topic: watering_frequency

  - id: how-much-water
    title: Wie viel Wasser ein Topf braucht, von oben oder unten
    content: |
      Gib einem Topf so viel Wasser, dass der ganze Wurzelballen feucht wird, denn tägliche Schlückchen lassen
      die tieferen Wurzeln trocken. Gieße langsam über die ganze Erdoberfläche, bis das erste Wasser aus den
      Abzugslöchern läuft. Rechne mit etwa 20-25 % des Topfvolumens, also mit 400-500 ml für einen Topf mit 2
      Litern. Leere Untersetzer oder Übertopf nach 15-30 Minuten. Nimm zimmerwarmes Wasser und halte die
      Blätter trocken. Zum Gießen von unten, das Alpenveilchen und Usambaraveilchen mögen, stellst du den Topf
      20 Minuten in 3-5 cm Wasser und lässt ihn abtropfen. Spüle von unten gegossene Töpfe alle 2-3 Monate von
      oben durch, um Düngesalze auszuwaschen.
    questions:
      - Wie viel Wasser soll ich pro Topf geben?
      - Besser von oben oder von unten gießen?
      - Lieber täglich ein Schlückchen oder einmal richtig viel?
      - Wie viele Milliliter braucht ein 2-Liter-Topf?
      - Wie lange darf Wasser im Untersetzer stehen bleiben?
      - Wie gieße ich Usambaraveilchen und Alpenveilchen von unten?
      - Wie gieße ich richtig?
      - Wie viel Wasser braucht meine Pflanze?
      - Wie gieße ich über den Untersetzer?
      - Gießmenge
      - Reicht ein Glas oder kippe ich, bis es unten rauskommt?
      - Kann sich die Pflanze ihr Wasser aus einer Schale ziehen?
      - Muss ich von unten gegossene Töpfe ab und zu durchspülen?
      - Sollen die Blätter beim Gießen trocken bleiben?
    metadata:
      topic: watering_amount

  - id: rewetting-dry-soil
    title: "Wasser läuft sofort durch: ausgetrocknete Erde befeuchten"
    content: |
      Läuft das Gießwasser sofort durch den Topf und bleibt die Pflanze schlapp, ist die Erde meist so
      ausgetrocknet, dass sie Wasser abstößt. Solche hydrophobe Erde ist hart und leicht und löst sich vom
      Topfrand. Tauche den Topf in einen Eimer mit lauwarmem Wasser, bis keine Blasen mehr aufsteigen, und
      lass ihn 15-30 Minuten darin stehen. Lass den Topf gut abtropfen und drücke die aufgequollene Erde sanft
      an den Rand. Gieße schwere Kübel stattdessen in 3 kleinen Gaben im Abstand von 10 Minuten. Verwende kein
      Spülmittel als Netzmittel, denn es kann Wurzeln schädigen. Enthält der Topf mehr Wurzeln als Erde, topfe
      in ein 2-4 cm breiteres Gefäß um.
    questions:
      - Das Wasser läuft sofort unten wieder raus
      - Die Erde nimmt kein Wasser mehr auf
      - hydrophobe Blumenerde wieder befeuchten
      - Der Ballen ist steinhart und löst sich vom Topfrand
      - Wie bekomme ich einen schweren ausgetrockneten Kübel wieder feucht?
      - Hilft Spülmittel, wenn das Gießwasser abperlt?
      - Warum zieht das Wasser nicht ein?
      - Wie mache ich knochentrockene Erde wieder nass?
      - Wieso läuft Gießwasser einfach durch?
      - Erde wasserabweisend
      - Die Erde ist wie ein Ziegelstein und alles bleibt obendrauf stehen
      - Was ich reingieße, landet im Untersetzer und innen bleibt es staubig
      - Wie lange tauche ich einen Ballen, der kein Wasser annimmt?
      - Was mache ich mit dem Spalt zwischen geschrumpfter Erde und Topf?
    metadata:
      topic: hydrophobic_soil

  - id: watering-coco
    title: "Kokossubstrat gießen: oft, mit Dünger und Drain"
    content: |
      Kokossubstrat soll feucht bleiben und bei jedem Gießen Nährlösung bekommen, denn die Faser hält viel Luft,
      aber kaum Nährstoffe. Gieße Jungpflanzen in Kokossubstrat alle 1-2 Tage und gut eingewurzelte Pflanzen
      1-3-mal täglich. Stelle die Lösung auf pH 5,8-6,2 ein und lass 10-20 % als Drain ablaufen. Lass Kokos nie
      wie Blumenerde abtrocknen, weil sich sonst die Salze konzentrieren und die Wurzeln verbrennen. Miss
      wöchentlich den EC im Ablaufwasser und erhöhe den Drain, wenn der Wert mehr als 0,5 mS/cm über der
      Nährlösung liegt. Gieße nicht wiederholt mit klarem, weichem Wasser, denn das stört den Calcium- und
      Magnesiumhaushalt im Kokos. Stelle die Töpfe erhöht, damit sie nie im Ablaufwasser stehen.
    questions:
      - Wie oft gieße ich in Kokos?
      - Muss ich bei Coco jedes Mal Dünger geben?
      - Darf Kokossubstrat zwischendurch austrocknen?
      - Wie viel Drain brauche ich beim Gießen in Kokos?
      - Kann ich Kokoserde mit klarem Wasser gießen?
      - Gießrhythmus für Jungpflanzen in Kokosfaser
      - Wie gieße ich Kokossubstrat richtig?
      - Wann braucht Coco wieder Wasser?
      - Muss ich Kokos täglich gießen?
      - Kokos gießen
      - Ich ziehe in Kokosnussfasern, gieße ich das wie normale Erde?
      - Wie nass soll das Zeug aus den Kokosziegeln bleiben?
      - Welchen pH braucht das Gießwasser bei Kokos?
      - Dürfen Kokostöpfe im Ablaufwasser stehen?
    metadata:
      topic: coco_irrigation

  - id: watering-rockwool-and-clay-pebbles
    title: Steinwolle, Blähton und Hydrokultur bewässern
    content: |
      Steinwolle speichert sehr viel Wasser und Blähton sehr wenig, deshalb brauchen beide verschiedene
      Gießintervalle. Weiche neue Steinwolle in schwacher Nährlösung mit pH 5,5 ein und lass sie abtropfen,
      ohne sie auszudrücken. Gib eingewurzelten Pflanzen in Steinwolle während der Lichtphase 3-8 Tropfgaben
      mit 20-30 % Drain pro Tag. Starte die Tropfbewässerung 1-2 Stunden nach Lichtbeginn und beende sie 2
      Stunden vor der Dunkelheit. Flute Blähton in einem Ebbe-Flut-System tagsüber alle 2-4 Stunden für 10-15
      Minuten. Fülle bei Zimmerpflanzen in Hydrokultur nur bis zur Marke Optimum des Wasserstandsanzeigers
      auf. Steht der Anzeiger auf Minimum, warte 2-3 Tage mit dem Nachfüllen, damit die Wurzeln Luft bekommen.
    questions:
      - Wie oft muss ich Steinwolle bewässern?
      - Wie bereite ich neue Steinwollwürfel vor?
      - Flutintervall für Blähton bei Ebbe und Flut
      - Der Wasserstandsanzeiger steht auf Minimum, gleich nachfüllen?
      - Wie gieße ich Zimmerpflanzen in Hydrokultur?
      - Wann starte und stoppe ich die Tropfgaben am Tag?
      - Wie gieße ich Pflanzen in Blähton?
      - Wie bewässere ich Steinwolle richtig?
      - Wann fülle ich Hydrokultur nach?
      - Hydrokultur gießen
      - Meine Büropflanze steht in braunen Kügelchen mit Röhrchen, wie voll mache ich das?
      - Wie nass halte ich diese Würfel, die wie Dämmwolle aussehen?
      - Darf ich Steinwolle nach dem Einweichen ausdrücken?
      - Wie viel Drain braucht Steinwolle am Tag?
    metadata:
      topic: hydroponic_irrigation

  - id: watering-bark-and-gritty-mixes
    title: Orchideenrinde und mineralische Kakteenerde gießen
    content: |
      Grobe Orchideenrinde und mineralische Kakteenerde wässerst du am besten gründlich und lässt sie danach
      abtrocknen. Tauche eine Phalaenopsis in Rinde für 10-15 Minuten, wenn ihre Wurzeln silbrig aussehen,
      meist alle 7-14 Tage. Grüne Orchideenwurzeln und Kondenswasser im Topf zeigen, dass die Rinde noch
      feucht genug ist. Lass den Topf ganz abtropfen und tupfe Wasser aus dem Herz der Pflanze, um Herzfäule
      zu vermeiden. Gieße Kakteen und Sukkulenten erst, wenn ein Holzspieß trocken vom Topfboden zurückkommt,
      im Sommer etwa alle 2-3 Wochen. Halte Wüstenkakteen während einer kühlen Winterruhe fast trocken.
      Verlass dich in grobem Substrat nicht auf Feuchtigkeitsmesser, denn sie zeigen dort oft zu trocken an.
    questions:
      - Wie gieße ich meine Orchidee richtig?
      - Wie oft brauchen Kakteen und Sukkulenten Wasser?
      - Wie lange soll ich eine Phalaenopsis tauchen?
      - Die Orchideenwurzeln sind silbrig, braucht sie Wasser?
      - Funktioniert ein Feuchtigkeitsmesser in Rinde oder mineralischem Substrat?
      - Wasser ist ins Herz der Orchidee gelaufen
      - Wie oft gieße ich Orchideen?
      - Wann braucht mein Kaktus Wasser?
      - Wie gieße ich Sukkulenten richtig?
      - Orchidee tauchen
      - Meine Pflanze steht nur in Holzstückchen, wie kriegt die Wasser ab?
      - Woran merke ich, dass mein Stachelding in den Steinchen Durst hat?
      - Was bedeuten grüne Wurzeln und Kondenswasser im Orchideentopf?
      - Gieße ich Kakteen in der Winterruhe?
    metadata:
      topic: soak_and_dry_watering

  - id: watering-garden-beds
    title: Beete auf Sand, Lehm und Ton gießen
    content: |
      Gieße Gartenbeete selten und durchdringend, damit die Wurzeln in tiefere, feuchte Schichten wachsen.
      Gemüse braucht im Sommer einschließlich Regen etwa 20-30 Liter pro Quadratmeter und Woche, wobei 1 mm
      Regen 1 Liter pro Quadratmeter entspricht. Gib auf Sandboden alle 3-4 Tage 10-15 Liter pro Quadratmeter.
      Auf Lehm und Ton gibst du die ganze Menge langsam einmal pro Woche. Grabe danach ein kleines Loch und
      prüfe, ob der Boden 15-20 cm tief feucht ist. Die beste Tageszeit zum Gießen ist der frühe Morgen,
      direkt an den Wurzelbereich, denn nasse Nächte fördern Schnecken und Pilze. Kontrolliere frische
      Aussaaten, Neupflanzungen und Kübel im Freien täglich, weil sie viel schneller austrocknen.
    questions:
      - Wie viel Wasser braucht ein Gemüsebeet pro Woche?
      - Soll ich den Garten morgens oder abends gießen?
      - Wie oft gieße ich auf Sandboden?
      - Beete täglich wässern oder selten und kräftig?
      - Liter pro Quadratmeter auf Lehmboden
      - Reicht der Regen oder muss ich das Beet noch gießen?
      - Wie oft muss ich den Garten gießen?
      - Wie wässere ich Beete richtig?
      - Wann ist die beste Gießzeit draußen?
      - Garten bewässern
      - Muss ich jeden Abend mit dem Schlauch übers Gemüse?
      - Wie viele Kannen schleppe ich im Sommer pro Beet?
      - Wie tief soll der Boden nach dem Wässern feucht sein?
      - Wie viel Liter sind ein Millimeter Regen?
    metadata:
      topic: garden_watering
