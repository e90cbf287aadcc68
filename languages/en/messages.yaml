# What the assistant says in its own words, in ICU MessageFormat. A sentence gets its capital and full stop by itself.

declined: I found nothing on this in the plant guides or the catalogue, so I cannot answer it. If it is about a plant, name the plant and describe what you see
declined.health: if a person or an animal is unwell, ask a doctor or a vet
other_language: Part of the answer is in another language, because its source has no translation.
related: I have nothing on exactly this
related.unknown_plant: I do not know {names}, and I have nothing on exactly this
related.vague: Tell me which plant it is and what you see, such as yellow, brown or limp leaves, spots or insects
related.reading: 'These passages come closest: {titles}'
general_only: I do not know {names}, so this is general advice

call.person: >-
  {isIll, select, true {Call the emergency number (112 in Europe) or a poison centre now, since there are symptoms already}
  other {Call a poison centre or a doctor now, without waiting for symptoms, and the emergency number (112 in Europe) for any sign of illness}}
call.animal: Call a vet or an emergency animal clinic now{isIll, select, true {} other {, without waiting for symptoms}}
call.anyone: Call a poison centre now, or a vet for an animal, {isIll, select, true {} other {without waiting for symptoms, }}and the emergency number (112 in Europe) if a person is unwell
call.first_aid: Do not cause vomiting, rinse skin or eyes with plenty of water, and keep the plant or the package
call.if_eaten: If a person or a pet may have swallowed any, call a poison centre or a vet now
mixing: Never mix bleach or chlorine cleaner with acid, vinegar, pH down or ammonia, because that releases toxic gas. If it has happened, get into fresh air and call a poison centre
caution.food: 'My data covers toxicity, not edibility: eat only parts that are known as food, from a plant that you have identified with certainty'
caution.species: This holds only for the species named, so check the botanical name of your plant
caution.reach: Keep it out of reach, and call a vet or a poison centre if any of it has been eaten

warning: 'Caution: {name} is toxic to {victims}{isPartly, select, true { ({parts})} other {}}{severity, select, severe {, and poisoning can be severe} other {}}'
warning.unlisted: 'Caution: “{name}” is dangerously poisonous'
verdict.toxic: '{name} is toxic to {toxic}'
verdict.unknown: it is unknown whether {name} is toxic to {unknown}, so treat it as poisonous
verdict.crop: '{name} is grown for its harvest, but I have no data on whether any part of it is toxic to {unknown}'
verdict.partly: this plant is grown for its harvest, but not all of it is safe to eat
verdict.non_toxic: '{name} is listed as non-toxic to {harmless}'
verdict.also_toxic: it is also toxic to {others}
verdict.but_toxic: it is toxic to {others}
verdict.severity: poisoning {severity, select, mild {is usually mild} moderate {can be moderately severe} other {can be severe}}
verdict.parts: the poison is in {parts}
verdict.shared: the name “{written}” can mean several plants, and this is the worst of those in my catalogue
verdict.shared_unknown: the name “{name}” can mean several plants, so its toxicity is unknown. Treat it as poisonous, or ask again with the botanical name
verdict.doubted: I cannot be sure that “{name}” is {species}, so its toxicity is unknown. Treat it as poisonous, or ask again with the botanical name
verdict.unlisted: I have no toxicity data on “{name}”, so it is unknown whether it is poisonous. Treat it as if it were
verdict.unlisted_dangerous: “{name}” is dangerously poisonous. My catalogue lacks it, so the details are unknown
verdict.unknown_relative: its relative {name} is toxic to {victims}
verdict.similar_relative: it may be a kind of {name}, which is toxic to {victims}
verdict.nothing_named: I have no toxicity data on that, so it is unknown whether it is poisonous. Treat it as if it were
verdict.product: a harmless plant says nothing about what is used on it. Whether a particular product is safe is unknown to me, so go by its label
verdict.which: tell me which plant it is. Until then its toxicity is unknown, so treat it as poisonous
victim: '{victim, select, cats {cats} dogs {dogs} people {people} other {animals other than cats and dogs}}'
part.all: all parts
part.bark: the bark
part.berries: the berries
part.bulb: the bulb
part.corm: the corm
part.flowers: the flowers
part.fruit: the fruit
part.grapes: the grapes
part.green tubers: green tubers
part.leaf skin: the skin of the leaves
part.leaves: the leaves
part.needles: the needles
part.peel: the peel
part.pollen: the pollen
part.raisins: raisins
part.raw beans: raw beans
part.raw or unripe berries: raw or unripe berries
part.raw pods: raw pods
part.roots: the roots
part.sap: the sap
part.seeds: the seeds
part.stems: the stems
part.tuber: the tuber
part.underground parts: the underground parts
part.unripe fruit: unripe fruit
part.vase water: the vase water

fact.light: '{name} {light, select, low {copes with little light} medium {needs medium light without direct sun} bright_indirect {needs bright, indirect light} partial_sun {needs partial sun} other {needs full sun}}'
fact.frost: '{name} {frost, select, sensitive {does not tolerate frost} moderate {tolerates only light frost} hardy {is frost-hardy} other {is very frost-hardy}}'
fact.feeding: '{name} {demand, select, light_feeder {is a light feeder and needs little fertiliser} medium_feeder {is a medium feeder} heavy_feeder {is a heavy feeder and needs plenty of fertiliser} other {fixes its own nitrogen}}'
fact.water: '{name} needs water about {days, plural, one {daily} other {every # days}} in the growing season{max, plural, =0 {} other {, with {min}–{max} ml each time}}'
fact.sowing: '{isPlanted, select, true {sow or plant} other {sow}} {name} {ways, select, indoors {indoors {weeks} weeks before the last frost} outdoors {outdoors {months}} other {indoors {weeks} weeks before the last frost, or outdoors {months}}}'
fact.harvest: '{name} is harvested outdoors {months}'
fact.bloom: '{name} flowers {months}'
fact.spacing: '{name} needs {cm} cm between plants'
fact.height: '{name} grows {cm} cm tall'
fact.target: the right {metric} for {name}{count, plural, =0 {} one { in the {phases} phase} other { in the {phases} phases}} is {target}
fact.further_target: in the {phases} {count, plural, one {phase} other {phases}}, aim for {target}
neighbours.bad: 'keep {name} and {other} apart: they are bad neighbours'
neighbours.good: '{name} and {other} are good neighbours'
neighbours.neither: '{name} and {other} are recorded neither as good nor as bad neighbours'
neighbours.friends: '{name} grows well next to {names}'
neighbours.foes: keep {name} away from {names}

finding.reading: the {metric} of {value}
finding.stage: ' in the {phase} phase{day, plural, =0 {} other { (day #)}}'
finding.off_target: '{reading} is {code, select, below_target {low} other {high}} for {name}{stage}, where the target is {target}'
finding.on_target: '{readings} {count, plural, one {is} other {are}} on target'
finding.active_pest: 'the last inspection of {name} found: {subject}'
finding.care_overdue: '{care} of {name} is overdue by {days, plural, one {# day} other {# days}}'
finding.pre_harvest_interval: do not harvest {name} before {date}, because it was treated with {subject}
finding.unknown_interval: '{name} was treated with {subject}, whose waiting period is unknown, so read the label before you harvest'
finding.stale_reading: the sensor “{subject}” at {name} is not reporting, so its last value may be out of date
search.pest: getting rid of {subject}
search.thirst: dry soil, thirsty
search.off_target: '{metric} too {code, select, below_target {low} other {high}}'

records.no_place: this garden has no place called “{name}”
records.no_name: this garden has no plant or place called “{name}”
records.no_plants: '{chosenBy, select, plant {no {names} is on record} other {no plants are on record}} {isThere, select, true {there} other {in this garden}}'
records.count: 'you have {count, plural, one {# plant} other {# plants}} {chosenBy, select, plant {of that kind} place {there} other {in this garden}}'
records.place: '{names} {count, plural, one {is} other {are}} in “{place}”'
records.no_location: no place is on record for {names}
records.more_places: the others are in {count} further places
records.severe: 'severely toxic to {victims}: {names}'
records.toxic: 'toxic to {victims}: {names}'
records.unknown: 'unknown for {victims}, so treat as poisonous: {names}'
records.crop: 'grown for the harvest, with no data on toxicity to {victims}: {names}'
records.partly: '{name} (some parts)'
records.non_toxic: 'listed as non-toxic to {victims}: {names}'
records.none_toxic: none of these plants is listed as toxic
records.none_harmless: none of these plants is known to be harmless
records.rest_unsafe: any other is toxic, or its toxicity is unknown
records.planted: '{name} was planted {when}'
records.phase: '{name} has been in the {phase} phase for {days, plural, one {# day} other {# days}}'
records.due: '{care} is due for {names}'
records.since: '{name} (since {date})'
records.on: '{name} (on {date})'
records.tasks: 'these tasks are due: {names}'
records.nothing_due: '{care, select, watering {no watering} fertilizing {no feeding} repotting {no repotting} pest_check {no pest check} other {nothing}} is due {isToday, select, true {today} other {until {date}}}'
records.next_due: '{care} of {name} is next due on {date}'
records.trouble: '{names} {count, plural, one {needs} other {need}} attention'
records.fine: nothing stands out in the records of {names}; tell me what you see on the plant and I will look it up
records.all_fine: nothing stands out in the records of these plants
records.reading: the {metric} at {names} was {value}, measured {when}
records.no_reading: no such reading is on record
records.last_care: '{names} {count, plural, one {was} other {were}} last {care, select, watering {watered} fertilizing {fed} repotting {repotted} other {checked for pests}} {when}{hasAuthor, select, true { by {author}} other {}}'
records.no_care: there is no record of {names} being {care, select, watering {watered} fertilizing {fed} repotting {repotted} other {checked for pests}}
records.note: 'the last note, on {name}, was written {when}: “{text}”'
records.no_note: there is no diary note on record
records.harvest: the harvest{since} comes to {grams, number, ::.# group-off} g in {count, plural, one {# picking} other {# pickings}}, from {names}
records.share: '{name} ({grams, number, ::.# group-off} g)'
records.period: ' {period, select, last_year {of last year} this_year {of this year} last_month {of last month} this_month {of this month} week {of the last seven days} other {of today}}'
records.last_harvest: the latest was {when}
records.no_harvest: no harvest{since} is on record
records.hidden: >-
  {what, select, care {there is a record of that for {names}, but I may not read it} author {I may not say who did that}
  note {there is a note on {names}, but I may not read it} other {there are harvests that I may not count}},
  because {isOwn, select, true {you have not given your consent to my reading your personal records, which you can do on the Ask page}
  other {the person who recorded it has not given their consent}}

it: it
your: '{isKnown, select, true {your {species}} other {your plant}}'
unnamed: an unnamed pest or disease
quoted: “{text}”
more: '{count} more'
phase: '{name}'
care: '{care, select, watering {watering} fertilizing {feeding} repotting {repotting} pest_check {a pest check} humidity_check {a humidity check} other {a check of the location}}'
metric: '{metric, select, ec {EC} ph {pH} vpd {VPD} co2 {CO₂ level} ppfd {PPFD} soil_moisture {soil moisture} water_temperature {water temperature} other {{metric}}}'
with_unit: '{amount}{metric, select, ec { mS/cm} vpd { kPa} temperature { °C} water_temperature { °C} humidity { %} soil_moisture { %} co2 { ppm} ppfd { µmol/m²/s} illuminance { lx} other {}}'
figure.whole: '{value, number, ::.# group-off}'
figure.decimal: '{value, number, ::.0# group-off}'
band: '{low}–{high}'
band.from: at least {low}
band.to: at most {high}
day_and_night: about {day, number} °C by day and {night, number} °C at night
days_ago: '{days, plural, =0 {today} =1 {yesterday} other {# days ago}} ({date})'
minutes_ago: '{isHours, select, true {{hours} hours ago} other {{minutes, plural, =0 {just now} one {a minute ago} other {# minutes ago}}}}'
months.one: in {first}
months.span: from {first} to {last}
months.all: all year round
months.southern: '{months} (southern hemisphere)'
