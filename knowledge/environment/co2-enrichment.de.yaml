---
title: CO2-Anreicherung
language: de
category: environment
tags: [CO2, kohlendioxid, ppm, begasung, gewächshaus, sicherheit]
expertise_level: [intermediate, expert]
applicable_phases: [vegetative, flowering]
chunks:
  - id: when-co2-pays
    title: Wann sich zusätzliches CO2 lohnt
    content: |
      Zusätzliches Kohlendioxid (CO2) lohnt sich nur, wenn Licht, Temperatur, Wasser und Nährstoffe bereits
      stimmen und der Raum nahezu dicht ist. Außenluft enthält etwa 420 ppm CO2, was für Zimmerpflanzen und
      die meisten Growzelte zu Hause genügt. Bei starkem Licht ab ungefähr 600 µmol/m²/s kann die Anreicherung
      den Ertrag fruchtender und blühender Kulturen um etwa 20-30 % steigern. Eine laufende Abluft saugt
      zugesetztes CO2 binnen Minuten wieder ab. In einem geschlossenen Gewächshaus ohne Begasung können
      Pflanzen den Gehalt auf 200 ppm senken und wachsen dann kaum noch. Verbessere zuerst Frischluft und
      Beleuchtung, denn beides ist billiger und sicherer als Gas. Reichere niemals Schlaf- oder Wohnräume an.
    questions:
      - Lohnt sich CO2 in meinem Growzelt?
      - Wie viel mehr Ertrag bringt Kohlendioxid?
      - Brauchen Zimmerpflanzen zusätzliches CO2?
      - Ab welcher Lichtstärke ist Begasung sinnvoll?
      - Bringt CO2 etwas, wenn die Abluft läuft?
      - Kann Pflanzen im geschlossenen Gewächshaus das Kohlendioxid ausgehen?
      - Brauche ich eine CO2-Anlage?
      - Wachsen Pflanzen mit CO2 besser?
      - Wann ist CO2-Düngung sinnvoll?
      - CO2 Nutzen
      - Ernte ich mehr, wenn ich Gas in die Box leite?
      - Reicht meinen Pflanzen die ganz normale Luft?
      - Was sollte ich verbessern, bevor ich CO2 zugebe?
      - Wie viel CO2 steckt in normaler Außenluft?
    metadata:
      topic: co2_enrichment

  - id: co2-targets
    title: CO2-Werte und Zeiten je Wachstumsphase
    content: |
      Ein CO2-Gehalt von 800-1200 ppm während der Lichtphase bringt den größten Teil des möglichen Gewinns.
      Lass Sämlinge und Stecklinge bei 400-600 ppm, gib Pflanzen im Wachstum 800-1000 ppm und stark
      beleuchteten blühenden oder fruchtenden Kulturen 1000-1200 ppm. Überschreite 1500 ppm nicht, denn der
      Nutzen flacht ab und empfindliche Blätter können vergilben oder sich einrollen. Beginne 30-60 Minuten
      nach Lichtbeginn mit der Begasung und höre 1 Stunde vor Lichtende auf. Gib nachts nie CO2 zu, weil diese
      Kulturen es ohne Licht nicht nutzen können. Steigere den Wert alle paar Tage um etwa 200 ppm. Kehre in
      den letzten 1-2 Wochen vor der Schlussernte zu normaler Luft zurück, da zusätzliches Gas dann wenig
      bringt.
    questions:
      - Wie viel ppm CO2 in der Blüte?
      - Soll ich nachts auch CO2 geben?
      - CO2-Zielwerte für Sämlinge und Wachstumsphase
      - Ab wann ist es zu viel Kohlendioxid für die Pflanzen?
      - Wann am Tag schalte ich die Begasung ein und aus?
      - Wann vor der Ernte höre ich mit CO2 auf?
      - Welcher CO2-Wert ist optimal?
      - Wie viel CO2 brauchen meine Pflanzen?
      - Wann soll das CO2 laufen?
      - CO2 ppm
      - Welche Zahl stelle ich am Gasregler für meinen Grow ein?
      - Soll das Gas weiterströmen, wenn die Lampen aus sind?
      - Wie schnell steigere ich den CO2-Gehalt?
      - Brauchen Stecklinge schon erhöhtes CO2?
    metadata:
      topic: co2_targets

  - id: co2-safety
    title: "Sicherheit mit CO2: Grenzwerte, Warngerät und Notfall"
    content: |
      CO2 ist farb- und geruchlos, und ein Leck in einem geschlossenen Raum kann Menschen und Haustiere töten.
      Der Arbeitsplatzgrenzwert liegt bei 5000 ppm über 8 Stunden, und 40000 ppm sind unmittelbar
      lebensgefährlich. Montiere ein eigenes, auch draußen hörbares CO2-Warngerät etwa 30 cm über dem Boden,
      denn austretendes Gas sammelt sich unten. Ein Kohlenmonoxid- oder Rauchmelder erkennt kein CO2. Kette
      Gasflaschen aufrecht und fern von Wärme an und nutze sie nie im Keller oder neben Schlafräumen. Verlasse
      den Raum bei Alarm, Kopfschmerz, Schwindel oder Atemnot sofort und lüfte von außen. Ist drinnen jemand
      zusammengebrochen, geh nicht hinein und rufe den Notruf (112 in Europa).
    questions:
      - Ist CO2 im Growraum gefährlich für Menschen und Haustiere?
      - Wo montiere ich ein CO2-Warngerät?
      - Mir wird im begasten Raum schwindelig und ich habe Kopfschmerzen
      - Erkennt ein Kohlenmonoxidmelder auch CO2?
      - Darf die Gasflasche im Keller stehen?
      - Ab wie viel ppm wird Kohlendioxid lebensgefährlich?
      - Wie gefährlich ist CO2?
      - Was tun bei einem CO2-Leck?
      - Brauche ich einen CO2-Melder?
      - CO2 Sicherheit
      - Kann man an dem Gas für die Pflanzen ersticken?
      - Die Flasche im Growraum zischt und ich kriege schlecht Luft
      - Kann man austretendes CO2 riechen?
      - Jemand ist im CO2-Raum umgekippt, darf ich reingehen?
    metadata:
      topic: co2_safety

  - id: co2-sources
    title: "CO2-Quellen: Flasche, Brenner, Beutel und Hefe"
    content: |
      Eine Gasflasche mit Druckminderer, Magnetventil und Regler ist für kleine Räume die am besten steuerbare
      CO2-Quelle. Wähle ein Ventil, das bei Stromausfall schließt, und prüfe die Anschlüsse nach jedem
      Flaschenwechsel mit Seifenwasser. Propanbrenner erzeugen Wärme und Feuchtigkeit und können tödliches
      Kohlenmonoxid abgeben, sie gehören deshalb weder in Wohnungen noch in Zelte. Pilzbeutel und Eimer mit
      Hefe und Zucker geben Tag und Nacht kleine, ungeregelte Mengen ab und ändern in einem belüfteten Zelt
      kaum etwas. Aus 1 kg vergorenem Zucker entstehen nur etwa 0,5 kg CO2, verteilt über viele Tage. Verwende
      weder Kerzen noch Trockeneis zur Anreicherung und verschließe einen Gärbehälter niemals luftdicht.
    questions:
      - Bringen CO2-Beutel im Zelt etwas?
      - CO2 mit Hefe und Zucker selber machen
      - Was ist besser, Gasflasche oder Brenner?
      - Kann ich Kerzen oder Trockeneis als Kohlendioxidquelle nehmen?
      - Welche CO2-Quelle eignet sich für kleine Räume?
      - Wie prüfe ich, ob die Anschlüsse der Flasche dicht sind?
      - Wie bekomme ich CO2 ins Zelt?
      - Welche CO2-Quelle ist die beste?
      - Kann ich CO2 selbst herstellen?
      - CO2-Flasche
      - Taugen diese Pilztüten zum Aufhängen in der Box?
      - Bringt ein blubbernder Gäreimer meinen Pflanzen genug Gas?
      - Wie viel CO2 entsteht aus einem Kilo Zucker?
      - Welches Ventil brauche ich an der CO2-Flasche?
    metadata:
      topic: co2_sources

  - id: measuring-and-dosing-co2
    title: CO2 messen und dosieren
    content: |
      Dosiere CO2 nur über einen Regler mit Infrarotsensor (NDIR), denn eine Zeitschaltuhr weiß nicht, wie
      viel Gas schon im Raum ist. Billige Messgeräte mit der Anzeige eCO2 schätzen den Wert aus anderen Gasen
      und taugen nicht zur Anreicherung. Montiere den Regelsensor auf Höhe der Triebspitzen, fern vom
      Gasauslass und von deiner Atemluft. Schalte die automatische Selbstkalibrierung ab und kalibriere alle
      paar Monate an Außenluft mit etwa 420 ppm. Um 10 m³ Luft von 400 auf 1000 ppm zu bringen, brauchst du
      ohne Lecks und Pflanzenverbrauch 6 Liter CO2 oder etwa 11 g. Lass das Gas über den Pflanzen nahe einem
      Umluftventilator austreten und sorge dafür, dass das Ventil bei laufender Abluft schließt.
    questions:
      - Welches Messgerät brauche ich für CO2?
      - Taugt ein billiger eCO2-Sensor?
      - Kann ich CO2 mit einer Zeitschaltuhr dosieren?
      - Wie kalibriere ich einen NDIR-Sensor?
      - Wie viel Gas brauche ich, um meinen Raum auf 1000 ppm zu bringen?
      - Wohin gehören Regelsensor und Gasauslass?
      - Wie messe ich CO2?
      - Brauche ich einen CO2-Controller?
      - Wie dosiere ich CO2 richtig?
      - CO2-Sensor
      - Welches Gerät zeigt mir, wie viel Gas im Zelt ist?
      - Kann mein billiger Luftgütemesser das Gasventil steuern?
      - Soll ich die automatische Kalibrierung am CO2-Sensor abschalten?
      - Muss das CO2-Ventil zugehen, wenn die Abluft anspringt?
    metadata:
      topic: co2_measurement

  - id: climate-with-co2
    title: Temperatur, Luftfeuchte und Düngung an CO2 anpassen
    content: |
      Pflanzen in angereicherter Luft nutzen das CO2 am besten bei etwa 2-3 °C über ihrer üblichen
      Tagestemperatur. Bleibe auch mit CO2 unter 30 °C und halte blühende Tomaten bei höchstens 27 °C, um den
      Fruchtansatz zu schützen. Halte das VPD im Wachstum bei 0,8-1,2 kPa und in der Blüte bei 1,0-1,5 kPa.
      Ein geschlossener Raum braucht eigene Kühlung und Entfeuchtung, denn fast das gesamte Gießwasser landet
      in der Luft. Schnelleres Wachstum verbraucht mehr Nährstoffe, führe den EC deshalb in Schritten von
      0,2 mS/cm an die Obergrenze der Kultur heran. Achte an jungen Blättern auf Calciummangel, weil viel
      CO2 die Verdunstung verringert. Senke die Temperatur wieder, sobald die Gaszufuhr ausfällt.
    questions:
      - Wie warm darf es mit CO2 sein?
      - Muss ich bei Begasung mehr düngen?
      - VPD im geschlossenen Raum mit CO2
      - Brauche ich mit CO2-Anreicherung Kühlung und Entfeuchter?
      - Calciummangel, seit ich Kohlendioxid zugebe
      - Die CO2-Flasche ist leer, soll ich die Temperatur senken?
      - Welche Temperatur brauche ich mit CO2?
      - Was muss ich bei CO2-Zugabe anpassen?
      - Welche Luftfeuchte passt zur CO2-Begasung?
      - CO2 Klima
      - Mögen es die Pflanzen wärmer, wenn sie extra Gas kriegen?
      - Haben meine Pflanzen mehr Hunger, seit die Gasflasche läuft?
      - Wie warm dürfen blühende Tomaten mit CO2 stehen?
      - In welchen Schritten hebe ich den EC unter CO2 an?
    metadata:
      topic: co2_climate
