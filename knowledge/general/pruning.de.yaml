---
title: Pflanzen schneiden in Haus und Garten
language: de
category: general
tags: [rückschnitt, schneiden, entspitzen, ausputzen, rosen, hortensie, obstbaumschnitt, hecke]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: clean-cuts
    title: Wo du schneidest und wie viel weg darf
    content: |
      Setze jeden Schnitt etwa 0,5 cm über einer Knospe oder einem Blattknoten an, der in die gewünschte
      Wuchsrichtung zeigt. Entferne zuerst tote, kranke und sich kreuzende Triebe und bringe die Pflanze erst
      dann in Form. Nimm höchstens ein Drittel des lebenden Laubs auf einmal weg. Benutze eine scharfe
      Bypass-Schere und wische die Klingen zwischen zwei Pflanzen und nach jedem kranken Trieb mit
      70-prozentigem Alkohol ab. Säge Äste über 2-3 cm Dicke knapp außerhalb des Astrings am Stamm ab, ohne
      Stummel. Säge schwere Äste zuerst von unten an, damit die Rinde nicht reißt. Verzichte auf Wundverschluss,
      der Feuchtigkeit einschließen kann, und schneide draußen bei trockenem Wetter über minus 5 °C.
    questions:
      - Wo genau setze ich beim Schneiden die Schere an?
      - Wie viel darf ich auf einmal von ihr wegschneiden?
      - Gartenschere desinfizieren womit
      - Muss ich Schnittwunden mit Wundverschluss bestreichen?
      - Wie säge ich einen dicken Ast ab, ohne dass die Rinde reißt?
      - Darf man bei Frost oder Regen schneiden?
      - Wie schneide ich Pflanzen richtig zurück?
      - Was sind die Grundregeln beim Schneiden?
      - Wie stark darf ich zurückschneiden?
      - Rückschnitt Grundlagen
      - Ich habe Angst, an der falschen Stelle zu schnippeln
      - Muss ich was auf die Stelle schmieren, wo der Ast ab ist?
      - Welche Triebe nehme ich beim Schnitt zuerst raus?
      - Welche Gartenschere macht saubere Schnitte?
    metadata:
      topic: pruning_basics
  - id: cutting-back-houseplants
    title: Zu große oder verkahlte Zimmerpflanzen zurückschneiden
    content: |
      Schneide zu groß gewordene Zimmerpflanzen zwischen März und Juni zurück, dann treiben sie binnen 3-8
      Wochen neu aus. Kürze lange, kahle Ranken von Efeutute und Philodendron über einem Blattknoten, lass je
      2-3 Blätter stehen und bewurzle die Abschnitte. Kappe den Stamm von Gummibaum, Drachenbaum oder Yucca
      etwa 20-30 cm unter der Wunschhöhe, denn neue Triebe entstehen direkt unter dem Schnitt. Schneide einer
      echten Palme nie die Spitze ab, weil der Stamm nur einen Wachstumspunkt hat und abstirbt. Trage bei
      Ficus und Wolfsmilch Handschuhe, denn ihr Milchsaft reizt Haut und Augen. Gieße nach dem Rückschnitt
      weniger und gib mehr Licht, sonst werden die neuen Triebe wieder lang und dünn.
    questions:
      - Meine Zimmerpflanze stößt an die Decke, kann ich sie kürzen?
      - Wann schneidet man Zimmerpflanzen am besten zurück?
      - Treibt der Drachenbaum wieder aus, wenn ich den Stamm kappe?
      - Yucca zu groß geworden absägen
      - Kann ich eine zu hohe Palme oben abschneiden?
      - Wie pflege ich den Gummibaum nach dem Rückschnitt?
      - Wie schneide ich eine Zimmerpflanze zurück?
      - Meine Zimmerpflanze wird zu groß
      - Kann ich kahle Zimmerpflanzen stutzen?
      - Zimmerpflanze kürzen
      - Mein Grünzeug wuchert das Wohnzimmer zu, darf da was ab?
      - Kann ich meinen Drachenbaum einfach köpfen?
      - Wie schnell treibt eine Zimmerpflanze nach dem Schnitt wieder aus?
      - Wie viele Blätter lasse ich beim Kürzen an einer Efeututenranke?
    metadata:
      topic: houseplant_pruning
  - id: pinching-and-deadheading
    title: Entspitzen für buschigen Wuchs, Welkes und Verblühtes entfernen
    content: |
      Das Entspitzen der Triebe macht eine Pflanze buschiger, weil dann die Seitenknospen darunter austreiben.
      Knipse die obersten 1-2 cm über einem Blattpaar ab, sobald Basilikum, Buntnessel, Fuchsien oder Dahlien
      3-4 Blattpaare haben. Wiederhole das alle 3-4 Wochen und höre etwa 6 Wochen vor der gewünschten Blüte
      auf. Entferne Verblühtes wöchentlich samt Samenansatz, damit Sommerblumen weiterblühen. Schneide
      Blätter, die mehr als zur Hälfte gelb oder braun sind, am Ansatz ab, denn sie erholen sich nicht. Kürze
      trockene braune Spitzen so, dass 1-2 mm Braun stehen bleiben und kein lebendes Gewebe verletzt wird.
      Lass das Laub von Tulpen und Narzissen nach der Blüte 6 Wochen stehen.
    questions:
      - Soll ich gelbe oder braune Blätter abschneiden?
      - Wie schneide ich trockene braune Spitzen ab?
      - Muss ich Verblühtes entfernen, damit sie weiterblüht?
      - Wann darf das Laub von Tulpen und Narzissen weg?
      - Buntnessel und Dahlien für buschigen Wuchs abknipsen
      - Wie oft entspitze ich Sommerblumen und wann höre ich auf?
      - Soll ich welke Blätter entfernen?
      - Wie putze ich Verblühtes aus?
      - Wie werden meine Blumen buschiger?
      - Verblühtes entfernen
      - Darf ich die hässlichen dürren Enden einfach wegschnippeln?
      - Müssen die verschrumpelten alten Blüten ab?
      - Wie gelb muss ein Blatt sein, bevor ich es abschneide?
      - Ab wie vielen Blattpaaren knipse ich Fuchsien die Spitze ab?
    metadata:
      topic: pinching
  - id: roses
    title: Wann und wie du Rosen schneidest
    content: |
      Schneide öfterblühende Rosen im zeitigen Frühjahr, wenn die Forsythien blühen und strenge Fröste vorbei
      sind. Entferne zuerst tote, dünne und nach innen wachsende Triebe, bis das Mark hell ist. Kürze Beet-
      und Edelrosen auf 3-5 Augen, etwa 20-30 cm Höhe, jeweils 0,5 cm über einem nach außen zeigenden Auge.
      Nimm Strauchrosen nur um ein Drittel zurück. Binde bei Kletterrosen die Haupttriebe fast waagerecht an
      und kürze die Seitentriebe auf 2-4 Augen. Schneide einmalblühende Rosen und Rambler erst nach der
      Sommerblüte, sonst entfernst du die Blüten. Schneide Verblühtes bis zum ersten Blatt mit 5 Fiedern
      zurück und reiße Wildtriebe unterhalb der Veredelung aus.
    questions:
      - Wann ist der richtige Zeitpunkt zum Rosenschneiden?
      - Auf wie viele Augen kürze ich Edelrosen?
      - Kletterrose schneiden und anbinden
      - Wann schneidet man Rambler und einmalblühende Rosen?
      - Wo schneide ich verblühte Rosen ab?
      - Wildtriebe unter der Veredelung der Rose entfernen
      - Wie schneide ich Rosen?
      - Wann schneide ich Rosen zurück?
      - Wie tief darf ich Rosen runterschneiden?
      - Rosenschnitt
      - Mein Rosenbusch ist ein stacheliges Gestrüpp, was kann weg?
      - Stimmt es, dass man Rosen stutzt, wenn die gelben Sträucher blühen?
      - Wie viel nehme ich bei Strauchrosen weg?
      - Wohin soll das Auge beim Rosenschnitt zeigen?
    metadata:
      topic: rose_pruning
      species: [Rosa]
  - id: flowering-shrubs
    title: Hortensien, Lavendel und Blühsträucher schneiden
    content: |
      Schneide Frühjahrsblüher unter den Sträuchern direkt nach der Blüte und Spätsommerblüher im Spätwinter.
      Forsythie und Flieder blühen am vorjährigen Holz, ein Winterschnitt entfernt also ihre Knospen. Auch
      Bauernhortensien tragen ihre Knospen durch den Winter: Schneide im März nur die alten Blütenstände über
      dem ersten dicken Knospenpaar ab. Rispen- und Schneeballhortensien sowie Sommerflieder blühen am neuen
      Holz, kürze sie deshalb im März auf 2-3 Knospenpaare. Stutze Lavendel nach der Blüte um ein Drittel und
      im Frühjahr erneut, lass aber immer 2-3 cm beblätterten Trieb stehen, denn kahles Altholz treibt selten
      aus. Verjünge einen alten Strauch über 3 Jahre, indem du jährlich ein Drittel der ältesten Triebe
      entfernst.
    questions:
      - Wann und wie schneide ich Hortensien?
      - Lavendel zurückschneiden, ohne dass er verkahlt
      - Meine Forsythie blüht nach dem Winterschnitt nicht
      - Wie stark darf ich Sommerflieder kürzen?
      - Wie verjünge ich einen alten Zierstrauch?
      - Schneidet man Flieder vor oder nach der Blüte?
      - Wann schneide ich Blühsträucher?
      - Wie schneide ich Hortensien zurück?
      - Wann wird Lavendel geschnitten?
      - Ziersträucher schneiden
      - Wann stutze ich meine Büsche, ohne dass nächstes Jahr die Blüten fehlen?
      - Wann dürfen die vertrockneten Bälle von der Hortensie ab?
      - Schneidet man Rispenhortensien anders als Bauernhortensien?
      - Treibt Lavendel aus dem alten Holz wieder aus?
    metadata:
      topic: shrub_pruning
      species: [Hydrangea macrophylla, Hydrangea, Lavandula angustifolia]
  - id: fruit-trees
    title: Apfel-, Birn-, Kirsch- und Pflaumenbäume schneiden
    content: |
      Schneide Apfel- und Birnbäume an einem trockenen Tag von Januar bis März, Kirschen und Pflaumen dagegen
      im Sommer nach der Ernte, wenn sich Wunden seltener infizieren. Ziel ist eine lichte Krone mit einem
      Mitteltrieb und 3-4 Leitästen im Winkel von etwa 45-60 Grad. Entferne tote, reibende und nach innen
      wachsende Äste ganz und behalte flache Seitentriebe, die am meisten tragen. Nimm jährlich höchstens
      20-25 % der Krone heraus, denn starker Winterschnitt löst ein Dickicht steiler Wassertriebe aus. Reiße
      solche Wasserschosse im Juni oder Juli aus, solange sie weich sind. Verjünge einen vernachlässigten Baum
      über 3 Jahre und überlass Arbeiten mit der Motorsäge in der Höhe einem Fachbetrieb.
    questions:
      - Wann schneide ich meinen Apfelbaum?
      - Kirschbaum im Sommer oder im Winter schneiden?
      - Nach dem Schnitt wachsen lauter steile Triebe in der Krone
      - Wasserschosse entfernen wann
      - Wie bringe ich einen alten, vernachlässigten Obstbaum wieder in Form?
      - Wie viele Leitäste soll ein Birnbaum behalten?
      - Wie schneide ich Obstbäume richtig?
      - Wann wird der Kirschbaum geschnitten?
      - Wie lichte ich einen Pflaumenbaum aus?
      - Obstbaumschnitt
      - Mein Apfelbaum ist total zugewuchert, welche Äste müssen raus?
      - Auf meinem Birnbaum stehen lauter dünne Ruten senkrecht hoch
      - Wie viel der Obstbaumkrone darf pro Jahr weg?
      - Welche Äste am Obstbaum tragen am meisten?
    metadata:
      topic: fruit_tree_pruning
      species: [Malus domestica, Pyrus communis, Prunus avium, Prunus domestica]
  - id: hedges
    title: Hecken schneiden und brütende Vögel schützen
    content: |
      Schneide Hecken im Februar stark zurück und gib ihnen im Sommer nur einen leichten Formschnitt. In
      Deutschland ist es vom 1. März bis 30. September verboten, Hecken abzuschneiden oder auf den Stock zu
      setzen, ein schonender Schnitt des Zuwachses bleibt aber erlaubt. Suche vor jedem Schnitt nach Nestern
      und warte, wenn Vögel brüten. Forme die Hecke oben 10-20 cm schmaler als unten, damit Licht an die
      unteren Zweige kommt. Wähle einen bedeckten Tag, denn frisch freigelegte Blätter verbrennen in der
      Sonne. Hainbuche, Liguster und Eibe treiben aus altem Holz wieder aus, Thuja und Scheinzypresse bleiben
      nach einem Schnitt ins Braune kahl. Räume das giftige Schnittgut von Eibe, Thuja und Kirschlorbeer weg.
    questions:
      - Wann darf ich meine Hecke schneiden?
      - Ist Heckenschnitt im Sommer verboten?
      - In der Hecke brüten Vögel, darf ich trotzdem ran?
      - Treibt Thuja nach einem Schnitt ins Braune wieder aus?
      - Welche Form braucht die Hecke, damit sie unten dicht bleibt?
      - Liguster oder Hainbuche radikal zurückschneiden
      - Wie schneide ich eine Hecke richtig?
      - In welchem Monat schneidet man Hecken?
      - Wann darf die Hecke stark zurückgeschnitten werden?
      - Heckenschnitt
      - Mein Sichtschutz aus Lebensbäumen ist zu breit, wie weit kann ich rein?
      - Kriege ich Ärger, wenn ich im Juni die Büsche am Zaun stutze?
      - Ist das Schnittgut von Eibe und Kirschlorbeer giftig?
      - Soll ich die Hecke bei Sonne oder bei bedecktem Himmel schneiden?
    metadata:
      topic: hedge_trimming
