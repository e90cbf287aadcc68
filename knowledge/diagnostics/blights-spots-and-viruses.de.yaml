---
title: "Krautfäule, Blattflecken, Welken und Viren"
language: de
category: diagnostics
tags: [Krautfäule, Blattflecken, Rost, Sternrußtau, Welke, Virus, Kohlhernie, Obstkrankheiten]
expertise_level: [beginner, intermediate, expert]
applicable_phases: []
chunks:
  - id: potato-blight
    title: "Kraut- und Knollenfäule: braune, rasch wachsende Flecken bei Nässe"
    content: |
      Die Kraut- und Knollenfäule (Phytophthora infestans) verursacht an Kartoffelblättern dunkle, wässrige
      Flecken mit weißem Saum auf der Unterseite und kann das Laub in 7-10 Tagen vernichten. Ausbrüche folgen
      auf feuchte Regenperioden bei 10-25 °C. Die Dürrfleckenkrankheit bildet dagegen trockene Flecken mit
      Ringen und breitet sich langsam aus. Entferne die ersten kranken Blätter und schneide das ganze Kraut
      bodennah ab, sobald etwa 25 % befallen sind. Warte 2-3 Wochen mit der Ernte, damit die Schalen fest
      werden, und sortiere Knollen mit rotbrauner Fäule aus. Wirf kranke Knollen in den Restmüll und entferne
      im Frühjahr durchgewachsene Kartoffeln. Lege zertifiziertes Pflanzgut früher oder widerstandsfähiger
      Sorten, häufle gut an und halte großen Abstand zu Tomaten.
    questions:
      - Mein Kartoffelkraut wird nach dem Regen ganz schnell braun
      - Was tun bei Kraut- und Knollenfäule?
      - Wann kann ich Kartoffeln ernten, nachdem ich das kranke Laub abgeschnitten habe?
      - dunkle wässrige Flecken mit weißem Saum an Kartoffelblättern
      - Wie beuge ich Phytophthora im Kartoffelbeet vor?
      - Die Knollen haben rotbraune faule Stellen, wohin damit?
      - Haben meine Kartoffeln Krautfäule?
      - Was hilft gegen Braunfäule an Kartoffeln?
      - Warum stirbt mein Kartoffellaub ab?
      - Krautfäule Kartoffeln
      - Das Grün von meinen Erdäpfeln ist in einer Woche schwarz geworden
      - Meine Kartoffelpflanzen gammeln bei dem nassen Wetter weg
      - Muss ich Kartoffeln wegen der Krautfäule weit weg von Tomaten setzen?
      - Ab wann schneide ich befallenes Kartoffelkraut ganz ab?
    metadata:
      topic: late_blight
      species: [Solanum tuberosum]
  - id: fungal-and-bacterial-spots
    title: "Blattfleckenkrankheiten: Pilz oder Bakterium"
    content: |
      Blattflecken, die wachsen, sich vermehren und einen gelben oder dunklen Rand haben, stammen meist von
      Pilzen oder Bakterien, die sich mit Spritzwasser verbreiten. Pilzflecken sind eher rund und trocken, mit
      Ringen oder winzigen schwarzen Punkten in der Mitte. Bakterienflecken sind oft eckig, wirken ölig und
      scheinen im Gegenlicht durch. Entferne fleckige Blätter an der trockenen Pflanze, höchstens aber ein
      Drittel des Laubs, und wische Werkzeug mit 70-prozentigem Alkohol ab. Gieße morgens bodennah, besprühe die
      Blätter nicht und gib den Pflanzen Platz zum Abtrocknen. Übliche Fungizide wirken nicht gegen Bakterien,
      entsorge deshalb eine Pflanze mit schleimigen Stängeln. Räume im Herbst das Falllaub weg und baue dasselbe
      Gemüse erst nach 3-4 Jahren wieder auf dem Beet an.
    questions:
      - Kommen die Blattflecken von einem Pilz oder von Bakterien?
      - eckige ölige Flecken, die im Gegenlicht durchscheinen
      - Meine Pflanze bekommt immer mehr runde Flecken mit dunklem Rand
      - Hilft ein Fungizid auch gegen Bakterienflecken?
      - Wie verhindere ich, dass sich eine Blattfleckenkrankheit ausbreitet?
      - Trockene Stellen mit winzigen schwarzen Punkten in der Mitte, was hat sie?
      - Was tun gegen Blattflecken?
      - Hat meine Pflanze einen Blattpilz?
      - Warum breiten sich die Blattflecken aus?
      - Blattfleckenkrankheit
      - Die Blätter sehen aus, als hätten sie Masern, und es wird täglich mehr
      - Auf dem Laub sind lauter Kringel wie kleine Zielscheiben
      - Wie viele Blätter mit Pilzflecken darf ich auf einmal abzupfen?
      - Soll ich bei Blattflecken mit dem Einsprühen aufhören?
    metadata:
      topic: leaf_spot_disease
  - id: rose-black-spot
    title: "Sternrußtau an Rosen: schwarze Flecken, gelbe Blätter und Blattfall"
    content: |
      Sternrußtau ist eine Pilzkrankheit, bei der Rosenblätter violettschwarze Flecken mit ausgefranstem Rand
      bekommen, vergilben und abfallen. Der Befall beginnt unten am Strauch und braucht Blätter, die etwa 7
      Stunden nass bleiben. Pflücke fleckige Blätter ab, sammle das Falllaub bis in den Winter auf und gib es
      nicht auf den Kompost. Gieße Rosen morgens bodennah, schneide sie luftig und decke verbliebene Sporen im
      Frühjahr mit 5 cm Mulch ab. Fungizide schützen nur gesunde Blätter, beginne mit einem zugelassenen
      Mittel deshalb bei den ersten Flecken und wiederhole es alle 10-14 Tage, soweit das Etikett es erlaubt.
      Ersetze eine Rose, die jeden Sommer kahl wird, durch eine widerstandsfähige Sorte an einem luftigen
      Platz mit mindestens 6 Stunden Sonne.
    questions:
      - Meine Rose hat schwarze Flecken und verliert die Blätter
      - Was hilft gegen Sternrußtau?
      - Rosenstrauch wird jeden Sommer von unten kahl
      - Darf fleckiges Rosenlaub auf den Kompost?
      - Wie oft muss ich Rosen gegen schwarze Blattflecken spritzen?
      - violettschwarze ausgefranste Flecken, danach wird das Blatt gelb
      - Woher kommen schwarze Flecken an Rosen?
      - Wie beuge ich Sternrußtau vor?
      - Warum sind meine Rosenblätter fleckig?
      - Sternrußtau Rosen
      - Mein Rosenbusch sieht aus wie mit Tinte bekleckert
      - Die Rosen kriegen dunkle Tupfen und das Laub liegt gelb am Boden
      - Hilft Mulchen gegen Sternrußtau?
      - Wie gieße ich Rosen, damit sie keine schwarzen Flecken kriegen?
    metadata:
      topic: black_spot
      species: [Rosa]
  - id: rust
    title: "Rost: orange oder braune Pusteln unter den Blättern"
    content: |
      Rostpilze bilden orange oder braune, stäubende Pusteln an der Blattunterseite und gelbe Flecken auf der
      Oberseite. Reibe mit einem weißen Taschentuch über eine Pustel, denn Rost färbt ab, Schildläuse und
      Korkflecken dagegen nicht. Rosen, Stockrosen, Lauch, Bohnen, Minze und Geranien haben jeweils ihren
      eigenen Rost, der nicht auf fremde Nachbarpflanzen überspringt. Entferne befallene Blätter früh, halte
      das Laub trocken und dünge nicht zu viel Stickstoff. Schneide rostige Minze bodennah zurück und räume im
      Herbst alle kranken Reste weg. Baue Lauch und Bohnen 3 Jahre lang auf einem anderen Beet an. Leuchtend
      orange Flecken auf Birnenblättern sind Birnengitterrost, der auf Wacholder überwintert und an einem
      eingewachsenen Baum selten behandelt werden muss.
    questions:
      - orange Pusteln auf der Blattunterseite
      - Meine Stockrosen haben Rost, was kann ich tun?
      - Der Birnbaum hat leuchtend orange Flecken auf den Blättern
      - Springt Rostpilz vom Lauch auf andere Pflanzen über?
      - Unter den Blättern ist braunes Pulver, das abfärbt
      - Soll ich rostige Minze ganz zurückschneiden?
      - Was hilft gegen Rostpilz?
      - Hat meine Pflanze Rost?
      - Woher kommen rostfarbene Punkte auf Blättern?
      - Birnengitterrost
      - Die Bohnenblätter sehen von unten aus wie mit Zimt bestreut
      - An Rosen und Geranien kriege ich orangen Staub an die Finger
      - Überwintert der Birnenrost im Wacholder?
      - Wie lange soll ich nach Lauchrost das Beet wechseln?
    metadata:
      topic: rust
  - id: wilt-and-clubroot
    title: "Welke in feuchtem Boden: Verticillium, Fusarium und Kohlhernie"
    content: |
      Welkt eine Gartenpflanze trotz feuchtem Boden immer weiter, oft zuerst einseitig, kann eine bodenbürtige
      Krankheit ihre Wasserversorgung blockieren. Schneide einen welken Stängel nahe der Basis auf, wo ein
      brauner Ring oder Streifen die Verticillium- oder Fusarium-Welke verraten. Bei Kohl zeigen knollig
      verdickte, innen massive Wurzeln die Kohlhernie an. Kein Spritzmittel heilt diese Krankheiten, grabe
      befallenes Gemüse deshalb samt Wurzeln aus und wirf es in den Restmüll. Reinige Werkzeug und Stiefel von
      Erde und pflanze resistente oder veredelte Sorten oder weiche auf Kübel mit frischer Erde aus. Halte
      anfällige Kulturen mindestens 4 Jahre von einem Beet mit Welkepilzen fern. Verbessere nach Kohlhernie
      den Wasserabzug, kalke auf pH 7,0-7,5 und baue dort mindestens 7 Jahre keine Kohlgewächse an.
    questions:
      - Meine Pflanze im Beet welkt nur auf einer Seite, obwohl der Boden feucht ist
      - Kohl hat dicke knollige Wurzeln
      - Wie erkenne ich Verticillium oder Fusarium?
      - brauner Ring im aufgeschnittenen Stängel
      - Wie lange darf ich nach Kohlhernie keinen Kohl anbauen?
      - Gibt es ein Mittel gegen Welkepilze im Boden?
      - Was tun bei Kohlhernie?
      - Hat meine Pflanze die Welkekrankheit?
      - Wie werde ich Fusarium los?
      - Verticillium-Welke
      - Mein Brokkoli macht schlapp und hat Geschwülste an den Wurzeln
      - Im Garten geht eine Pflanze halbseitig ein, dabei hat sie genug Wasser
      - Auf welchen pH-Wert kalke ich gegen Kohlhernie?
      - Schleppe ich Welkepilze mit Spaten und Stiefeln weiter?
    metadata:
      topic: soil_borne_disease
  - id: mosaic-viruses
    title: "Viren: Mosaikmuster, Ringe und verformte Blätter"
    content: |
      Pflanzenviren verursachen ein unregelmäßiges gelbgrünes Mosaik, Ringmuster, schmale oder blasige Blätter
      und Kümmerwuchs und sind nicht heilbar. Ein Nährstoffmangel zeichnet das Blatt dagegen symmetrisch und
      trifft benachbarte Pflanzen gleichermaßen. Isoliere eine verdächtige Pflanze 2-3 Wochen und schließe
      Milben, Thripse und Herbizidschäden aus. Sind auch die neuen Blätter gescheckt, wirf die ganze Pflanze
      in den Restmüll und nimm weder Stecklinge noch Samen von ihr. Bekämpfe Blattläuse, Thripse und Weiße
      Fliegen, die Viren von Pflanze zu Pflanze tragen. Wasche die Hände mit Seife und reinige Werkzeug mit
      einem gegen Viren ausgewiesenen Desinfektionsmittel, denn Alkohol zerstört das Tabakmosaikvirus nicht
      zuverlässig. Pflanzenviren stecken weder Menschen noch Haustiere an.
    questions:
      - gelbgrünes Mosaikmuster und blasige Blätter
      - Kann man eine Pflanze mit Virus heilen?
      - Ist das Mosaikvirus für Menschen oder Katzen ansteckend?
      - Sie hat Ringmuster auf den Blättern und kümmert, muss sie weg?
      - Wie desinfiziere ich die Schere nach Tabakmosaikvirus?
      - Darf ich von einer viruskranken Pflanze Ableger oder Samen nehmen?
      - Hat meine Pflanze ein Virus?
      - Wie erkenne ich das Mosaikvirus?
      - Was mache ich mit viruskranken Pflanzen?
      - Pflanzenvirus Symptome
      - Die Blätter sind gemustert wie ein Tarnanzug und ganz schrumpelig
      - Das Laub ist plötzlich marmoriert und wächst nur noch schmal nach
      - Übertragen Blattläuse Viren auf andere Pflanzen?
      - Wie unterscheide ich einen Virus von Nährstoffmangel?
    metadata:
      topic: plant_virus
  - id: scab-and-peach-leaf-curl
    title: "Apfelschorf und Kräuselkrankheit am Pfirsich"
    content: |
      Apfelschorf und Kräuselkrankheit sind Pilzkrankheiten, die in nassen Frühjahren junge Blätter befallen
      und sich nur verhüten, aber nicht heilen lassen. Schorf verursacht olivbraune Flecken auf Apfel- und
      Birnenblättern und korkige, rissige Stellen auf den Früchten, die essbar bleiben, aber schlecht lagern.
      Reche im Herbst das Falllaub zusammen, schneide die Krone luftig und wähle schorfresistente Sorten. Bei
      der Kräuselkrankheit werden die Blätter von Pfirsich und Nektarine blasig, dick und rot und fallen ab.
      Schütze einen kleinen Pfirsichbaum von Januar bis Mitte Mai vor Regen oder spritze ein zugelassenes
      Mittel, wenn die Knospen bei etwa 10 °C schwellen. Sind die Blätter schon gekräuselt, nützt Spritzen
      nichts mehr; pflücke sie ab und wässere den Baum gut, während er gesund nachtreibt.
    questions:
      - Mein Pfirsich hat rote, blasige, verdickte Blätter
      - Wann spritzt man gegen die Kräuselkrankheit?
      - Kann man Äpfel mit Schorf noch essen?
      - olivbraune Flecken auf Apfelblättern und rissige Stellen an den Früchten
      - Wie beuge ich Apfelschorf vor?
      - Die Nektarine hat schon gekräuseltes Laub, bringt Spritzen noch was?
      - Was hilft gegen die Kräuselkrankheit?
      - Was tun bei Schorf am Apfelbaum?
      - Warum kräuseln sich meine Pfirsichblätter?
      - Kräuselkrankheit Pfirsich
      - Das Laub der Nektarine ist ganz beulig und rot verschrumpelt
      - Meine Birnen haben raue dunkle Narben auf der Schale
      - Lassen sich schorfige Äpfel lagern?
      - Von wann bis wann braucht der Pfirsich einen Regenschutz?
    metadata:
      topic: fruit_tree_leaf_disease
      species: [Malus domestica, Pyrus communis, Prunus persica]
  - id: brown-rot-and-fire-blight
    title: "Absterbende Triebspitzen und faule Früchte: Monilia oder Feuerbrand"
    content: |
      Welken an Kirsche oder Aprikose plötzlich Blüten und Triebspitzen, ist es meist die
      Monilia-Spitzendürre, deren Erreger auch Fruchtfäule mit hellen Polsterringen verursachen. Schneide tote
      Triebe bei trockenem Wetter 15-20 cm ins gesunde Holz zurück. Entferne faule Früchte und die
      eingetrockneten Fruchtmumien, die über Winter hängen bleiben. Feuerbrand ist eine Bakterienkrankheit an
      Birne, Apfel, Quitte und Weißdorn, bei der Triebe schwarz und wie verbrannt aussehen, sich hakenförmig
      krümmen und manchmal Schleimtropfen tragen. Wende dich bei Verdacht auf Feuerbrand an den
      Pflanzenschutzdienst, denn in manchen Regionen besteht Meldepflicht. Schneide bei Feuerbrand mindestens
      30 cm unterhalb des sichtbaren Schadens und desinfiziere das Werkzeug nach jedem Schnitt. Gib krankes
      Holz und kranke Früchte nicht auf den Kompost.
    questions:
      - An der Kirsche vertrocknen plötzlich Blüten und Zweigspitzen
      - Wie weit muss ich bei Monilia zurückschneiden?
      - Triebe am Birnbaum sind schwarz und sehen verbrannt aus
      - Muss ich Feuerbrand melden?
      - Obst fault am Baum und hat helle Schimmelringe
      - Soll ich eingetrocknete Fruchtmumien im Winter abnehmen?
      - Was hilft gegen Monilia?
      - Wie erkenne ich Feuerbrand?
      - Warum sterben am Kirschbaum die Triebspitzen ab?
      - Monilia Spitzendürre
      - Die Zweige am Apfelbaum sehen aus wie abgefackelt
      - Meine Marillen werden am Ast braun und gammelig
      - Bekommen auch Quitte und Weißdorn Feuerbrand?
      - Dürfen Zweige und Früchte mit Monilia auf den Kompost?
    metadata:
      topic: monilinia_and_fire_blight
