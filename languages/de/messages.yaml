# The messages of ../en/messages.yaml, in German.

declined: Dazu habe ich in den Pflanzenratgebern und im Katalog nichts gefunden und kann deshalb nicht antworten. Wenn es um eine Pflanze geht, nenne sie und beschreibe, was du siehst
declined.health: wenn es einem Menschen oder Tier schlecht geht, frage einen Arzt oder Tierarzt
other_language: Ein Teil der Antwort ist in einer anderen Sprache, weil seine Quelle nicht übersetzt ist.
related: Genau dazu habe ich nichts
related.unknown_plant: Ich kenne {names} nicht und habe genau dazu nichts
related.vague: Sag mir, welche Pflanze es ist und was du siehst, etwa gelbe, braune oder schlaffe Blätter, Flecken oder Insekten
related.reading: 'Diese Abschnitte kommen dem am nächsten: {titles}'
general_only: Ich kenne {names} nicht, dies ist also ein allgemeiner Rat

call.person: >-
  {isIll, select, true {Rufe jetzt den Notruf (in Europa 112) oder den Giftnotruf an, denn es gibt schon Beschwerden}
  other {Rufe jetzt den Giftnotruf oder einen Arzt an, ohne auf Symptome zu warten, und bei Beschwerden den Notruf (in Europa 112)}}
call.animal: Rufe jetzt einen Tierarzt oder eine Tierklinik an{isIll, select, true {} other {, ohne auf Symptome zu warten}}
call.anyone: Rufe jetzt den Giftnotruf an, bei einem Tier den Tierarzt, {isIll, select, true {} other {ohne auf Symptome zu warten, }}und den Notruf (in Europa 112), wenn es einem Menschen schlecht geht
call.first_aid: Löse kein Erbrechen aus, spüle Haut oder Augen mit viel Wasser und hebe die Pflanze oder die Packung auf
call.if_eaten: Könnte ein Mensch oder Haustier etwas verschluckt haben, rufe jetzt den Giftnotruf oder einen Tierarzt an
mixing: Mische Chlorbleiche oder Chlorreiniger nie mit Säure, Essig, pH-Minus oder Ammoniak, denn dabei entsteht giftiges Gas. Ist es passiert, geh an die frische Luft und rufe den Giftnotruf an
caution.food: 'Meine Daten betreffen die Giftigkeit, nicht die Essbarkeit: Iss nur Teile, die als Lebensmittel bekannt sind, und nur von sicher bestimmten Pflanzen'
caution.species: Das gilt nur für die genannte Art, prüfe also den botanischen Namen deiner Pflanze
caution.reach: Halte alles davon außer Reichweite und rufe den Tierarzt oder den Giftnotruf an, falls etwas verschluckt wurde

warning: 'Vorsicht: {name} ist giftig für {victims}{isPartly, select, true { ({parts})} other {}}{severity, select, severe {, und eine Vergiftung kann schwer verlaufen} other {}}'
warning.unlisted: 'Vorsicht: „{name}“ ist gefährlich giftig'
verdict.toxic: '{name} ist giftig für {toxic}'
verdict.unknown: ob {name} für {unknown} giftig ist, ist unbekannt; behandle die Pflanze deshalb als giftig
verdict.crop: '{name} wird zum Ernten angebaut, aber ich habe keine Daten dazu, ob Teile davon für {unknown} giftig sind'
verdict.partly: diese Pflanze wird zum Ernten angebaut, aber nicht alles an ihr ist essbar
verdict.non_toxic: '{name} gilt als ungiftig für {harmless}'
verdict.also_toxic: die Pflanze ist auch für {others} giftig
verdict.but_toxic: die Pflanze ist aber für {others} giftig
verdict.severity: eine Vergiftung {severity, select, mild {verläuft meist leicht} moderate {kann mittelschwer verlaufen} other {kann schwer verlaufen}}
verdict.parts: 'giftig sind: {parts}'
verdict.shared: der Name „{written}“ kann mehrere Pflanzen meinen, und dies ist die giftigste davon in meinem Katalog
verdict.shared_unknown: der Name „{name}“ kann mehrere Pflanzen meinen, die Giftigkeit ist also unbekannt. Behandle die Pflanze als giftig oder frage mit dem botanischen Namen
verdict.doubted: ich bin nicht sicher, dass „{name}“ {species} ist, die Giftigkeit ist also unbekannt. Behandle die Pflanze als giftig oder frage mit dem botanischen Namen
verdict.unlisted: zu „{name}“ habe ich keine Daten, die Giftigkeit ist also unbekannt. Behandle die Pflanze als giftig
verdict.unlisted_dangerous: „{name}“ ist gefährlich giftig. In meinem Katalog fehlt die Pflanze, die Einzelheiten sind also unbekannt
verdict.unknown_relative: die verwandte Art {name} ist giftig für {victims}
verdict.similar_relative: es könnte eine Sorte von {name} sein, und diese Art ist giftig für {victims}
verdict.nothing_named: dazu habe ich keine Daten, die Giftigkeit ist also unbekannt. Behandle es als giftig
verdict.product: eine harmlose Pflanze sagt nichts über die Mittel, die du an ihr verwendest. Ob ein bestimmtes Mittel sicher ist, ist mir unbekannt, richte dich also nach dem Etikett
verdict.which: sag mir, welche Pflanze es ist. Bis dahin ist ihre Giftigkeit unbekannt, behandle sie also als giftig
victim: '{victim, select, cats {Katzen} dogs {Hunde} people {Menschen} other {andere Tiere als Katzen und Hunde}}'
part.all: alle Teile
part.bark: Rinde
part.berries: Beeren
part.bulb: Zwiebel
part.corm: Knolle
part.flowers: Blüten
part.fruit: Früchte
part.grapes: Trauben
part.green tubers: grüne Knollen
part.leaf skin: Blatthaut
part.leaves: Blätter
part.needles: Nadeln
part.peel: Schale
part.pollen: Pollen
part.raisins: Rosinen
part.raw beans: rohe Bohnen
part.raw or unripe berries: rohe oder unreife Beeren
part.raw pods: rohe Hülsen
part.roots: Wurzeln
part.sap: Pflanzensaft
part.seeds: Samen
part.stems: Stängel
part.tuber: Knolle
part.underground parts: unterirdische Teile
part.unripe fruit: unreife Früchte
part.vase water: Vasenwasser

fact.light: '{name} {light, select, low {kommt mit wenig Licht aus} medium {braucht mittleres Licht ohne direkte Sonne} bright_indirect {braucht helles, indirektes Licht} partial_sun {braucht Halbschatten bis Sonne} other {braucht volle Sonne}}'
fact.frost: '{name} {frost, select, sensitive {verträgt keinen Frost} moderate {verträgt nur leichten Frost} hardy {ist winterhart} other {ist sehr winterhart}}'
fact.feeding: '{name} {demand, select, light_feeder {ist ein Schwachzehrer und braucht wenig Dünger} medium_feeder {ist ein Mittelzehrer} heavy_feeder {ist ein Starkzehrer und braucht viel Dünger} other {bindet selbst Stickstoff}}'
fact.water: '{name} braucht in der Wachstumszeit etwa {days, plural, one {täglich} other {alle # Tage}} Wasser{max, plural, =0 {} other {, jeweils {min}–{max} ml}}'
fact.sowing: '{name} lässt sich {ways, select, outdoors {} other {{weeks} Wochen vor dem letzten Frost im Haus vorziehen}}{ways, select, both { oder } other {}}{ways, select, indoors {} other {{months} direkt ins Freie {isPlanted, select, true {säen oder setzen} other {säen}}}}'
fact.harvest: '{name} wird im Freien {months} geerntet'
fact.bloom: '{name} blüht {months}'
fact.spacing: '{name} braucht {cm} cm Pflanzabstand'
fact.height: '{name} wird {cm} cm hoch'
fact.target: für {name} sollte {metric}{count, plural, =0 {} one { in der Phase {phases}} other { in den Phasen {phases}}} bei {target} liegen
fact.further_target: '{count, plural, one {in der Phase} other {in den Phasen}} {phases} sind es {target}'
neighbours.bad: '{name} und {other} sind schlechte Nachbarn und sollten getrennt stehen'
neighbours.good: '{name} und {other} sind gute Nachbarn'
neighbours.neither: '{name} und {other} sind weder als gute noch als schlechte Nachbarn verzeichnet'
neighbours.friends: gute Nachbarn für {name} sind {names}
neighbours.foes: 'nicht neben {name} gehören: {names}'

finding.reading: '{metric} von {value}'
finding.stage: ' in der Phase {phase}{day, plural, =0 {} other { (Tag #)}}'
finding.off_target: '{reading} ist für {name}{stage} {code, select, below_target {zu niedrig} other {zu hoch}}; das Ziel ist {target}'
finding.on_target: '{readings} {count, plural, one {liegt} other {liegen}} im Zielbereich'
finding.active_pest: 'die letzte Kontrolle von {name} ergab: {subject}'
finding.care_overdue: '{care} ist bei {name} seit {days, plural, one {# Tag} other {# Tagen}} überfällig'
finding.pre_harvest_interval: ernte {name} wegen der Behandlung mit {subject} nicht vor dem {date}
finding.unknown_interval: '{name} wurde mit {subject} behandelt; die Wartezeit ist unbekannt, lies also vor der Ernte das Etikett'
finding.stale_reading: der Sensor „{subject}“ bei {name} meldet sich nicht, sein letzter Wert kann also veraltet sein
search.pest: '{subject} bekämpfen'
search.thirst: trockene Erde, Durst
search.off_target: '{metric} zu {code, select, below_target {niedrig} other {hoch}}'

records.no_place: in diesem Garten gibt es keinen Ort namens „{name}“
records.no_name: in diesem Garten gibt es keine Pflanze und keinen Ort namens „{name}“
records.no_plants: '{isThere, select, true {dort} other {in diesem Garten}} {chosenBy, select, plant {ist zu {names} keine Pflanze} other {sind keine Pflanzen}} eingetragen'
records.count: 'du hast {chosenBy, select, plant {davon} place {dort} other {in diesem Garten}} {count, plural, one {# Pflanze} other {# Pflanzen}}'
records.place: '{names} {count, plural, one {steht} other {stehen}} am Ort „{place}“'
records.no_location: für {names} ist kein Ort eingetragen
records.more_places: die übrigen stehen an {count} weiteren Orten
records.severe: 'stark giftig für {victims}: {names}'
records.toxic: 'giftig für {victims}: {names}'
records.unknown: 'unbekannt für {victims}, also als giftig behandeln: {names}'
records.crop: 'zum Ernten angebaut, ohne Daten zur Giftigkeit für {victims}: {names}'
records.partly: '{name} (manche Teile)'
records.non_toxic: 'als ungiftig für {victims} gelten: {names}'
records.none_toxic: keine dieser Pflanzen ist als giftig verzeichnet
records.none_harmless: von keiner dieser Pflanzen ist bekannt, dass sie harmlos ist
records.rest_unsafe: jede andere ist giftig, oder ihre Giftigkeit ist unbekannt
records.planted: '{name} wurde {when} gepflanzt'
records.phase: '{name} ist seit {days, plural, one {# Tag} other {# Tagen}} in der Phase {phase}'
records.due: '{care} ist fällig bei {names}'
records.since: '{name} (seit {date})'
records.on: '{name} (am {date})'
records.tasks: 'diese Aufgaben sind fällig: {names}'
records.nothing_due: '{isToday, select, true {heute} other {bis zum {date}}} ist {care, select, watering {kein Gießen} fertilizing {kein Düngen} repotting {kein Umtopfen} pest_check {keine Schädlingskontrolle} other {nichts}} fällig'
records.next_due: '{care} ist bei {name} am {date} wieder fällig'
records.trouble: '{names} {count, plural, one {braucht} other {brauchen}} Aufmerksamkeit'
records.fine: in den Aufzeichnungen zu {names} fällt nichts auf; beschreibe, was du an der Pflanze siehst, dann schlage ich nach
records.all_fine: in den Aufzeichnungen zu diesen Pflanzen fällt nichts auf
records.reading: '{metric} bei {names} lag {when} bei {value}'
records.no_reading: ein solcher Messwert ist nicht aufgezeichnet
records.last_care: '{names} {count, plural, one {wurde} other {wurden}} zuletzt {when}{hasAuthor, select, true { von {author}} other {}} {care, select, watering {gegossen} fertilizing {gedüngt} repotting {umgetopft} other {auf Schädlinge kontrolliert}}'
records.no_care: es gibt keinen Eintrag dazu, dass {names} {care, select, watering {gegossen} fertilizing {gedüngt} repotting {umgetopft} other {auf Schädlinge kontrolliert}} {count, plural, one {wurde} other {wurden}}
records.note: 'die letzte Notiz, zu {name}, entstand {when}: „{text}“'
records.no_note: es gibt keine Notiz im Tagebuch
records.harvest: die Ernte{since} beträgt {grams, number, ::.# group-off} g aus {count, plural, one {# Erntegang} other {# Erntegängen}}, von {names}
records.share: '{name} ({grams, number, ::.# group-off} g)'
records.period: ' {period, select, last_year {des letzten Jahres} this_year {dieses Jahres} last_month {des letzten Monats} this_month {dieses Monats} week {der letzten sieben Tage} other {von heute}}'
records.last_harvest: zuletzt wurde {when} geerntet
records.no_harvest: es ist keine Ernte{since} eingetragen
records.hidden: >-
  {what, select, care {zu {names} gibt es dazu einen Eintrag, aber ich darf ihn nicht lesen} author {wer das war, darf ich nicht sagen}
  note {zu {names} gibt es eine Notiz, aber ich darf sie nicht lesen} other {es gibt Ernten, die ich nicht mitzählen darf}},
  denn {isOwn, select, true {deine Einwilligung zum Lesen deiner persönlichen Aufzeichnungen fehlt; du kannst sie auf der Seite „Fragen“ geben}
  other {die Einwilligung der Person, die das eingetragen hat, fehlt}}

it: die Pflanze
your: '{isKnown, select, true {{species}} other {deine Pflanze}}'
unnamed: einen nicht benannten Befall
quoted: „{text}“
more: '{count} weitere'
phase: „{name}“
care: '{care, select, watering {das Gießen} fertilizing {das Düngen} repotting {das Umtopfen} pest_check {eine Schädlingskontrolle} humidity_check {eine Kontrolle der Luftfeuchte} other {eine Kontrolle des Standorts}}'
metric: '{metric, select, ec {der EC-Wert} ph {der pH-Wert} vpd {der VPD-Wert} temperature {die Temperatur} humidity {die Luftfeuchte} co2 {der CO₂-Gehalt} ppfd {die PPFD} illuminance {die Beleuchtungsstärke} soil_moisture {die Bodenfeuchte} water_temperature {die Wassertemperatur} other {{metric}}}'
with_unit: '{amount}{metric, select, ec { mS/cm} vpd { kPa} temperature { °C} water_temperature { °C} humidity { %} soil_moisture { %} co2 { ppm} ppfd { µmol/m²/s} illuminance { lx} other {}}'
figure.whole: '{value, number, ::.# group-off}'
figure.decimal: '{value, number, ::.0# group-off}'
band: '{low}–{high}'
band.from: mindestens {low}
band.to: höchstens {high}
day_and_night: etwa {day, number} °C am Tag und {night, number} °C in der Nacht
days_ago: '{days, plural, =0 {heute} =1 {gestern} other {vor # Tagen}} ({date})'
minutes_ago: '{isHours, select, true {vor {hours} Stunden} other {{minutes, plural, =0 {gerade eben} one {vor einer Minute} other {vor # Minuten}}}}'
months.one: im {first}
months.span: von {first} bis {last}
months.all: das ganze Jahr über
months.southern: '{months} (Südhalbkugel)'
