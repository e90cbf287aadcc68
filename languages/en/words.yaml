# Lists of words and phrases, separated by commas. Case, accents and the spelling of umlauts do not matter.
# In the cue tables, * stands for any part of a word, and ... for up to six words.

# Words that carry no topic.
stop: >
  a, about, actually, after, again, all, almost, already, also, although, always, am, an, and, any, anybody, anymore,
  anyone, anything, anyway, anyways, anywhere, apparently, are, as, at, basically, be, because, been, before, being,
  believe, bit, both, but, by, can, cannot, cant, certainly, completely, could, couldnt, definitely, did, didnt, do,
  does, doesnt, doing, done, dont, each, either, else, even, ever, every, everybody, everyone, everything, explain,
  for, from, get, gets, getting, go, goes, going, gone, got, guess, had, hadnt, has, hasnt, have, havent, having, he,
  hello, help, her, here, hey, hi, him, his, honestly, how, i, if, im, in, into, is, isnt, it, its, itself, ive, just,
  kinda, know, let, like, literally, loads, lot, lots, may, maybe, me, might, mine, more, most, much, must, my,
  myself, need, needs, no, nobody, nor, not, nothing, now, obviously, of, off, ok, okay, on, once, one, ones, only,
  or, other, our, out, own, perhaps, please, pls, pretty, probably, quite, rather, really, said, say, says, seem,
  seemed, seems, shall, she, should, shouldnt, simply, since, so, some, somebody, somehow, someone, something,
  somewhere, still, stuff, such, suppose, supposed, sure, tell, than, thank, thanks, that, thats, the, their, them,
  then, there, theres, these, they, theyre, theyve, thing, things, think, this, those, though, thought, through, till,
  to, too, totally, tried, try, trying, until, up, us, very, want, was, wasnt, we, were, werent, what, whatever,
  whats, when, where, whether, which, while, who, whom, whose, why, will, with, without, wonder, wondering, wont,
  would, wouldnt, yet, you, your, youre

# Plant names that are everyday words too. They count only after a possessive, or in a question about safety.
everyday_names: orange, box, boxes, elder, piper, wein, rande, dost, holler, rocket
possessives: my, our
# Words that look like a plant's name, and are none.
not_plants: ph rose, ec rose, temperature rose, humidity rose, pea gravel, monster, sage advice, cotyledon, cotyledons, sphagnum, coconut, urticae
# In "cherry tomato" the last name counts.
qualifiers: cherry, plum, grape, lemon, apple, garlic, pear, ginger, rose, strawberry, banana, orange, watermelon
# After a name, these mean something that is made of the plant.
made_of_plant: >
  oil, juice, vinegar, cider, peel, peels, spray, sized, soup, sauce, pie, cake, bread, jam, wood, chips, mulch, shells,
  husk, coir, fibre, fiber, meal, bark, straw, hay, moss, powder
# Only these may stand before and after a name for it to be the whole name. Nothing else yields "non-toxic".
before_whole_name: >
  a, an, the, my, our, your, his, her, their, this, that, these, those, some, any, is, are, was, were, do, does, can,
  could, would, will, should, if, whether, and, or, nor, but, also, both, about, of, on, at, in, into, from, with, for,
  like, than, vs, near, around, have, has, had, got, get, buy, bought, keep, grow, growing, eat, eats, eating, ate,
  eaten, chew, chews, chewed, chewing, nibble, nibbles, nibbled, licked, swallowed, new, fresh, potted, toxic, safe,
  poisonous, toxicity, dangerous, not
after_whole_name: >
  is, are, was, and, or, nor, too, also, then, either, both, all, a, an, the, that, which, it, i, to, for, in, on, at,
  with, if, as, but, so, near, around, from, really, actually, safe, unsafe, toxic, toxicity, non, nontoxic, not,
  poisonous, poison, harmful, harmless, dangerous, bad, ok, okay, fine, alright, edible, hurt, harm, kill, make, be,
  pet, pets, cat, cats, dog, dogs, child, kid, kids, plant, plants, leaf, leaves, petals, flowers, seedlings, today,
  yesterday, this, where, when, because, since, while, my, our, we, need, needs, like, want, grow, get, has, have, will, can, should, do, does, what
# After a name, these begin a longer one: "rose of Sharon".
name_links: of
list_links: and, or
# Endings that make a plural of a name.
plural_endings: s, es
# The end of a compound that still means the plant.
plant_parts: ''
# Names that end the names of other plants and of varieties, written as one word.
compound_names: ''

# First words of plant names that keep their capital inside a sentence.
proper_names: chinese, japanese, african, french, swiss, boston, christmas, easter, brussels, jerusalem, venus
# What stands for a plant's name when a question is embedded.
plant: plant, plants

# The cue table for poison. It backs up the labelled examples in kinds/, which is where a miss is mended.
cats: cat, cats, kitten*, kitty, kitties, tabby, tomcat, moggy, feline*
dogs: dog, dogs, doggy, doggo, puppy, puppies, my pup, our pup, the pup, labrador, retriever, terrier, spaniel, beagle, canine*
child: >
  child, children, kid, kids, kiddo, toddler*, my baby, our baby, the baby, babies, infant*, little one, boy, girl, son,
  daughter, grandson, granddaughter, grandchild*, niece, nephew, year old, month old, yo
people: >
  husband, wife, partner, mum, mom,
  dad, father, grandma, grandpa, grandmother, grandfather, brother, sister, friend, human*, people, adult*
animals: >
  my rabbit*, our rabbit*, pet rabbit*, to rabbits, for rabbits, bunny, bunnies, guinea pig*, hamster*, ferret*, parrot*,
  budgie*, cockatiel*, my bird*, pet bird*, to birds, for birds, tortoise*, horse, horses, pony, ponies, goat*, sheep,
  cows, chickens, hens, livestock
pets: pet, pets, animals
wildlife: >
  vole*, mole, moles, mice, mouse, rat, rats, deer, rabbit*, hare*, squirrel*, bird*, pigeon*, boar, badger*, fox, foxes,
  raccoon*, slug, slugs, snail, snails, caterpillar*, beetle*, aphid*, bugs, insects, pests, something has, something is
# A rabbit may be wild, or a pet.
rabbit: rabbit
# These count after one of the victims.
swallowed: >
  ate, eaten, swallowed, ingested, chewed, nibbled, licked, munched, gnawed, drank, drunk, sucked, bit into, took a bite,
  is eating, was eating, been eating, is chewing, was chewing, been chewing, his mouth, her mouth, its mouth
contact: >
  i swallowed, i have swallowed, accidentally ate, accidentally drank, accidentally swallowed, in my eye, in my eyes,
  in his eye*, in her eye*, into my eye*, breathed in, inhaled
speaker_ate: i ate, i just ate, we ate, i have eaten, i eaten, i drank, i just drank, we drank, i chewed, i licked, i tasted
speaker: i, we, me, feeling
plant_part: plant, plants, leaf, leaves, berry, berries, bulb*, seeds, sap, bouquet, flowers, vase, mushroom*, hedge
# These count beside a victim or the speaker, and a plant or a product.
symptoms: >
  vomit*, be sick, been sick, being sick, lethargic, swollen lip*, threw up, throwing up, puk*, nause*, feel sick, feels sick, diarrh*, dizzy, drool*, foaming at, cramps, seizure*,
  numb, palpitations, unconscious, stomach ache, tummy, pupils, wheez*, cough*
hypothetical: if ... ate, if ... eats, if ... eat, if ... chew*, if ... swallow*, if ... lick*, what if, in case
poison: toxic, nontoxic, poison*, deadly
harmless: safe, unsafe, dangerous, harmful, harmless, pet friendly, cat friendly, dog friendly
as_food: tea, eat, edible, brew, tincture, smoke, salad, smoothie, pesto, medicine
product: >
  fertili*, feed, spray*, neem, pellet*, *icide, *icides, weedkiller*, killer, soap, nutrient*, soil, compost, mulch,
  oil, *thrin, perlite, ph down, ph up, acid, lye, bleach, bait
skin_or_eye: eye, eyes, eyelid*, skin, rash, blister*, itch*, hands, arms
fumes: fume*, gas, breathed, inhaled, vapo*r*, cough*
bleach: bleach, chlorine, hypochlorite, clorox
acid: acid, acids, vinegar, ph down, ph minus, descaler, ammonia, lemon juice

# The details of a question about records.
pronoun: it, she, he, her, him, this one, this plant
demonstrative: that, this, those, these
harvesting: harvest*, pick, picking, eat
mushroom: mushroom*, toadstool*
# The plant is only where something is, or what it looks like. Its name has been replaced by "plant".
landmark: >
  on my plant, on the plant, in my plant, in the plant, near my plant, next to ... plant, beside ... plant,
  under ... plant, among ... plant, between ... plant, look* like ... plant, resembl* ... plant, similar to ... plant
chewing: chew*, nibbl*, munch*, gnaw*, snack*
who: who, whom
wants_harmless: which ... safe, what ... safe, which ... non toxic, which ... harmless, not toxic, not poisonous, friendly
whole_garden: plants, houseplants, which, all my, any, anything, anyone, everything, garden, collection
watering: water, watered, watering*, thirsty, drink
fertilizing: feed*, fed, fertili*
repotting: repot*
pest_check: pest*, inspect*, bugs, mites, aphid*, thrips, infest*
ec: ec, conductivity
ph: ph
temperature: temperature*, temp, warm, hot, cold, degrees
humidity: humid*, rh
vpd: vpd
co2: co2, carbon dioxide
ppfd: ppfd, light, par
illuminance: lux, light, bright*, illuminance
soil_moisture: moist*, soil, damp, wet
water_temperature: water temp*, reservoir temp*, warm ... water
last_year: last year, last season
last_month: last month
this_year: this year, this season
this_month: this month
week: week, weekend, next few days
tomorrow: tomorrow
today: today, tonight
rooms: kitchen, bathroom, bedroom, living room, lounge, office, hallway, balcony, patio, greenhouse, tent, basement, attic
# In "the EC in week 3", 3 is no reading.
not_a_value: week, day, for, in, to, or
