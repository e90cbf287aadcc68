---
title: "Mehltau und Schimmel"
language: de
category: diagnostics
tags: [Echter Mehltau, Falscher Mehltau, Grauschimmel, Botrytis, Schimmel auf Erde, Umfallkrankheit]
expertise_level: [beginner, intermediate]
applicable_phases: []
chunks:
  - id: powdery-mildew
    title: "Echter Mehltau: weißer, mehliger Belag auf den Blättern"
    content: |
      Echter Mehltau ist ein weißer, mehlartiger Belag auf der Blattoberseite, der sich abwischen lässt, aber
      nachwächst. Der Pilz gedeiht bei warmem, trockenem Wetter mit feuchten Nächten und befällt oft Zucchini,
      Gurken, Rosen, Wein und Begonien. Falscher Mehltau bildet dagegen einen grauen Flaum an der
      Blattunterseite. Entferne die ersten befallenen Blätter, lichte dichten Wuchs aus, halte die Wurzeln
      gleichmäßig feucht und dünge weniger Stickstoff. Spritze bei den ersten Flecken ein zugelassenes Mittel
      mit Kaliumhydrogencarbonat oder Schwefel und wiederhole das alle 7-10 Tage, soweit das Etikett es erlaubt.
      Verwende Schwefel nie über 25 °C und halte 4 Wochen Abstand zu Ölspritzungen. Verdünnte Milch wirkt
      unterschiedlich gut und heilt keinen bestehenden Befall. Mehltau an Zucchini im Spätsommer braucht keine
      Behandlung, und die Früchte bleiben essbar. Halte nach dem Spritzen essbarer Pflanzen bis zur Ernte die
      Wartezeit auf dem Etikett ein.
    questions:
      - weißer mehliger Belag auf den Blättern
      - Was hilft gegen Echten Mehltau?
      - Wirkt Milch wirklich gegen Mehltau?
      - Zucchiniblätter sind weiß, kann ich die Früchte noch essen?
      - Sie sieht aus wie gepudert, nach dem Abwischen kommt es wieder
      - Wie spritze ich Schwefel oder Kaliumhydrogencarbonat gegen Mehltau an Rosen?
      - Wie werde ich Mehltau los?
      - Warum haben die Blätter einen weißen Belag?
      - Woher kommt Echter Mehltau?
      - Echter Mehltau
      - Auf meinen Gurken liegt so was wie Puderzucker
      - Die Blätter sind obendrauf weiß verschimmelt
      - Bei welchem Wetter breitet sich Echter Mehltau aus?
      - Soll ich bei Mehltau weniger Stickstoff düngen?
    metadata:
      topic: powdery_mildew
  - id: downy-mildew
    title: "Falscher Mehltau: oben gelbe Flecken, unten grauer Flaum"
    content: |
      Falscher Mehltau verursacht gelbe, oft eckige Flecken auf der Blattoberseite und direkt darunter einen
      grauen oder violetten Flaum. Die Krankheit braucht nasse Blätter und breitet sich bei feuchtem Wetter
      rasch an Gurken, Salat, Basilikum, Zwiebeln und Wein aus. An Basilikum ähnelt Falscher Mehltau einem
      Nährstoffmangel, bis du das Blatt umdrehst. Entferne befallene Blätter sofort und reiße Pflanzen aus,
      bei denen mehr als die Hälfte des Laubs krank ist. Gieße morgens nur den Boden und lüfte, damit die
      Blätter abtrocknen und die Luftfeuchte unter 85 % bleibt. Spritzmittel schützen nur gesunde Blätter, und
      Schwefel gegen Echten Mehltau hilft bei Falschem Mehltau nicht. Wähle resistente Sorten, pflanze mit
      viel Abstand und baue dieselbe Kultur erst nach 3 Jahren wieder auf dem Beet an.
    questions:
      - oben gelbe Flecken, unten grauer Flaum
      - Was tun bei Falschem Mehltau?
      - Basilikum wird gelb und ist unter den Blättern grau
      - Gurkenblätter haben nach feuchtem Wetter eckige gelbe Flecken
      - Hilft Schwefel auch gegen Falschen Mehltau?
      - Mein Salat hat violettgrauen Belag auf der Blattunterseite
      - Wie erkenne ich Falschen Mehltau?
      - Wie beuge ich Falschem Mehltau vor?
      - Warum sind die Blätter unten grau belegt?
      - Falscher Mehltau
      - Die Rückseite der Blätter sieht schmutzig und pelzig aus, vorne sind sie gelb
      - Mein Wein hat nach dem Regen gelbe Kleckse mit Schimmel drunter
      - Wann reiße ich eine Pflanze mit Falschem Mehltau raus?
      - Wie lange muss das Beet nach Falschem Mehltau pausieren?
    metadata:
      topic: downy_mildew
  - id: grey-mould
    title: "Grauschimmel: pelzige graue Fäule an Blättern, Blüten und Früchten"
    content: |
      Grauschimmel (Botrytis) macht Blätter, Blüten und Früchte weich und braun und überzieht sie mit einem
      stäubenden grauen Pelz. Der Pilz dringt bei stehender Luft mit über etwa 85 % Feuchte durch Wunden und
      absterbendes Gewebe ein, besonders bei 15-22 °C. Erdbeeren, Tomaten, Salat, Alpenveilchen und
      überwinternde Geranien sind häufig betroffen. Stülpe einen Beutel über die schimmelige Stelle, damit
      keine Sporen fliegen, und schneide 3-5 cm ins gesunde Gewebe zurück. Entferne alle 2-3 Tage tote Blätter
      und welke Blüten. Gieße morgens auf die Erde, stelle Pflanzen ohne Berührung auf und lüfte, damit die
      Luftfeuchte unter 70 % bleibt. Lege Stroh unter Erdbeeren, damit die Früchte trocken liegen, und wirf
      schimmelige Beeren ganz weg, statt sie auszuschneiden.
    questions:
      - Meine Erdbeeren schimmeln grau an der Pflanze
      - Wie werde ich Botrytis los?
      - grauer pelziger Belag auf matschigen Blättern und Blüten
      - Geranien schimmeln im Winterquartier
      - Wie beuge ich Grauschimmel vor?
      - Alpenveilchen hat faule Stellen mit staubendem grauem Pelz
      - Was hilft gegen Grauschimmel?
      - Warum schimmelt meine Pflanze?
      - Woher kommt Botrytis?
      - Grauschimmel
      - Die Früchte haben ein mausgraues Fell und stauben
      - Mein Salat wird braun und matschig mit Flaum drauf
      - Schützt Stroh unter Erdbeeren vor Schimmel?
      - Wie schneide ich Grauschimmel raus, ohne Sporen zu verteilen?
    metadata:
      topic: botrytis
  - id: bud-rot
    title: "Blütenfäule: Schimmel im Inneren dichter Blüten"
    content: |
      Blütenfäule (Budrot) ist Grauschimmel im Inneren dichter Cannabisblüten, meist in den letzten Wochen vor
      der Ernte. Das erste Zeichen ist ein einzelnes welkes Blättchen, das sich leicht aus einer Blüte mit
      braunem, weichem oder grauem Kern ziehen lässt. Schneide die ganze befallene Blüte mit 3-5 cm
      Sicherheitsabstand ab, packe sie in einen Beutel und desinfiziere die Schere. Rauche, verdampfe, iss
      oder extrahiere schimmelige Blüten niemals, denn Trocknen und Erhitzen machen sie nicht unbedenklich.
      Halte die Luftfeuchte in der späten Blüte auch während der Dunkelphase bei 40-50 % und sorge für
      Luftbewegung im Bestand. Schütze Pflanzen im Freien vor Regen und spritze keine Fungizide auf Blüten.
      Kontrolliere täglich und ernte die gesunden Blüten vorzeitig, wenn immer neue Faulstellen auftreten.
    questions:
      - Meine Buds sind innen braun und schimmelig
      - Wie erkenne ich Budrot früh?
      - Kann man schimmelige Blüten noch rauchen oder extrahieren?
      - Blütenfäule kurz vor der Ernte, soll ich früher ernten?
      - Ein welkes Blättchen lässt sich leicht aus der Blüte ziehen
      - Wie verhindere ich Schimmel in dichten Cannabisblüten?
      - Was tun bei Schimmel in den Buds?
      - Hat mein Cannabis Blütenfäule?
      - Wie beuge ich Budrot vor?
      - Budrot
      - Mein Gras gammelt an der Pflanze von innen
      - Nach dem Regen sind die dicken Hanfblüten grau und matschig
      - Welche Luftfeuchte schützt in der Spätblüte vor Blütenschimmel?
      - Wie viel schneide ich um einen faulen Bud herum weg?
    metadata:
      topic: bud_rot
      species: [Cannabis sativa]
  - id: mould-on-soil
    title: "Weißer Schimmel oder Pilze auf der Blumenerde"
    content: |
      Weißer, flauschiger Schimmel auf der Blumenerde lebt von toter organischer Substanz und schadet der
      Pflanze selten, zeigt aber eine dauerhaft zu feuchte Oberfläche an. Eine harte, körnige weiße Kruste ist
      dagegen Kalk oder Düngesalz. Bringe den Topf nach draußen, trage die oberen 2-3 cm Erde ab und ersetze
      sie durch frische. Lass die Oberfläche zwischen den Wassergaben abtrocknen, lüfte täglich und gib weder
      Kaffeesatz noch andere Küchenreste in den Topf. Topfe ganz um, wenn der Schimmel den Ballen durchzieht
      oder die Erde faulig riecht. Wer Asthma, eine Schimmelallergie oder ein geschwächtes Immunsystem hat,
      sollte diese Arbeit anderen überlassen und schimmelige Töpfe aus dem Schlafzimmer verbannen. Entferne
      kleine gelbe Hutpilze sofort, denn sie sind beim Verzehr für Kinder und Haustiere giftig.
    questions:
      - weißer Flaum auf der Blumenerde
      - Ist Schimmel auf der Erde gefährlich für meine Pflanze?
      - Im Blumentopf wachsen kleine gelbe Pilze
      - Muss ich umtopfen, wenn die Erde schimmelt?
      - Schimmelige Topferde im Schlafzimmer, ich habe Asthma
      - Wie verhindere ich, dass die Erde oben wieder schimmelt?
      - Warum schimmelt meine Blumenerde?
      - Was tun gegen Schimmel im Topf?
      - Sind Pilze im Blumentopf schlimm?
      - Schimmel Blumenerde
      - Auf der Erde wächst so ein weißer Pelz
      - Über Nacht sind neben meiner Zimmerpflanze Schwammerl aufgetaucht
      - Schimmelt die Erde vom Kaffeesatz?
      - Sind die gelben Topfpilze giftig für Kinder und Haustiere?
    metadata:
      topic: mould_on_soil
  - id: damping-off
    title: "Umfallkrankheit: Keimlinge knicken an der Erdoberfläche um"
    content: |
      Keimlinge, die plötzlich mit einem dünnen, braunen, eingeschnürten Stängelgrund umkippen, haben die
      Umfallkrankheit. Bodenerreger wie Pythium und Rhizoctonia lösen sie in nassen, kalten oder zu dicht
      besäten Schalen aus, und sie breitet sich nesterweise aus. Umgefallene Sämlinge sind nicht zu retten,
      entferne sie deshalb samt umgebender Erde und pikiere gesunde in frisches Substrat. Säe mit 2-3 cm Abstand
      neu, in frische Anzuchterde und gewaschene Schalen mit Abzugslöchern. Lass wärmeliebende Arten bei 20-25
      °C keimen und nimm die Haube ab, sobald die Keimlinge erscheinen. Gieße von unten mit sauberem
      Leitungswasser, schütte den Rest nach 15 Minuten weg und sorge für leichte Luftbewegung. Zimt und
      Kamillentee sind kein verlässlicher Ersatz für saubere Schalen und vorsichtiges Gießen.
    questions:
      - Keimlinge knicken direkt über der Erde um
      - Was ist die Umfallkrankheit?
      - Stängel der Sämlinge ist unten braun und eingeschnürt
      - Kann ich umgefallene Keimlinge noch retten?
      - Helfen Zimt oder Kamillentee gegen das Umfallen der Aussaat?
      - In meiner Anzuchtschale stirbt ein Sämling nach dem anderen
      - Warum fallen meine Keimlinge um?
      - Wieso sterben meine Sämlinge ab?
      - Wie verhindere ich die Umfallkrankheit?
      - Umfallkrankheit
      - Gestern standen die Pflänzchen noch, heute liegen sie da wie abgeschnürt
      - Meine Aussaat fault unten am Stielchen weg
      - Hilft Gießen von unten gegen die Umfallkrankheit?
      - Wie säe ich nach der Umfallkrankheit neu aus?
    metadata:
      topic: damping_off
