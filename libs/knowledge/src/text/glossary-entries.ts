/** Gardening words, as `English, synonym = German, synonym;`. Model-written. */
export const GLOSSARY_ENTRIES = `
  plant = Pflanze; houseplant, indoor plant = Zimmerpflanze; leaf, foliage = Blatt, Laub; root = Wurzel;
  stem, stalk = Stängel, Stiel; trunk = Stamm; shoot = Trieb; side shoot, sucker = Geiztrieb, Seitentrieb, ausgeizen;
  branch, twig = Ast, Zweig; bud = Knospe; flower, bloom, blossom = Blüte, blühen, Blume; fruit = Frucht, Obst;
  seed = Samen, Saatgut; seedling = Sämling, Keimling, Jungpflanze; bulb = Blumenzwiebel, Zwiebel; tuber = Knolle;
  tip = Spitze; edge, margin = Rand; vein = Ader, Blattader; underside = Unterseite; node = Knoten, Nodie; bark = Rinde;
  crown, canopy = Krone, Blätterdach; trichome = Trichom; pollinate, pollination = bestäuben, Bestäubung;
  variety, cultivar = Sorte; tree = Baum; shrub, bush = Strauch, Busch; hedge = Hecke; lawn, grass = Rasen, Gras;
  weed = Unkraut, Beikraut; moss = Moos; algae = Algen; perennial = Staude, mehrjährig; annual = einjährig;

  yellow = gelb, gelblich, vergilben, Vergilbung; brown = braun, bräunlich; black = schwarz; white = weiß; green = grün;
  grey, gray = grau; red = rot, rötlich; purple, violet = violett, lila, purpur; silver, silvery = silbrig, silbern;
  pale, faded = blass, bleich, hellgrün; dark = dunkel; spot, patch, blotch = Fleck; dot, speck, speckle = Punkt, Sprenkel;
  streak, stripe = Streifen; hole = Loch; coating, film = Belag; crust = Kruste; web, webbing = Gespinst, Spinnweben;
  powder, powdery = Pulver, pudrig, mehlig; sticky = klebrig; slimy = schleimig; mushy, soft = matschig, weich;
  fluffy, fuzzy, cottony = flauschig, watteartig, pelzig; dry = trocken, trocknen; crispy, brittle = vertrocknet, brüchig;
  wet, soggy = nass, Nässe; moist, damp = feucht; wilt, droop, limp, floppy = welk, schlaff, hängen;
  curl, roll = kräuseln, einrollen, rollen; drop, shed, fall = abfallen, abwerfen, fallen, verlieren;
  leggy, spindly, stretch = vergeilen, Vergeilung, strecken; stunted = kümmern, Kümmerwuchs, gestaucht;
  burn, scorch = verbrennen, Verbrennung, verbrannt; sunburn = Sonnenbrand; crack, split, burst = platzen, Riss, reißen;
  wrinkled, shrivel = schrumpelig, runzlig, faltig; deformed, distorted = verformt, verkrüppelt; discolour = Verfärbung;
  smell, odour, stink = Geruch, riechen, stinken; dying, dead = absterben, sterben, eingehen, abgestorben;
  chlorosis = Chlorose; necrosis = Nekrose; symptom, sign = Symptom, Anzeichen; cause, reason = Ursache;
  damage = Schaden; healthy = gesund; sick, ill = krank; rescue, save, revive = retten, Rettung; mistake, wrong = Fehler, falsch;

  disease = Krankheit; fungus, fungal = Pilz; mould, mold = Schimmel; mildew = Mehltau; rot, rotten = Fäule, faulen, Fäulnis;
  root rot = Wurzelfäule; grey mould, botrytis = Grauschimmel, Botrytis; blight = Braunfäule, Krautfäule; rust = Rost;
  scab = Schorf; virus = Virus, Viren; bacteria, bacterial = Bakterien, bakteriell; pest = Schädling, Ungeziefer;
  insect, bug = Insekt, Tierchen; infestation = Befall; aphid, greenfly = Blattlaus; mite = Milbe; spider mite = Spinnmilbe;
  thrips = Thripse; mealybug = Wolllaus, Schmierlaus; scale insect = Schildlaus; whitefly = weiße Fliege;
  gnat, fungus gnat = Trauermücke, Mücke; fly = Fliege; slug, snail = Schnecke; caterpillar = Raupe; beetle = Käfer;
  larva, maggot, grub = Larve, Made; ant = Ameise; vole = Wühlmaus; bee = Biene; ladybird, ladybug = Marienkäfer;
  nematode = Nematode; beneficial, predator = Nützling; honeydew = Honigtau; spray = sprühen, spritzen; trap = Falle;
  sticky trap = Gelbtafel; pesticide, insecticide = Pflanzenschutzmittel, Insektizid; soap = Seife; oil = Öl;
  treat, treatment = behandeln, Behandlung, bekämpfen; prevent, prevention = vorbeugen, verhindern, Vorbeugung;
  avoid = vermeiden; quarantine, isolate = Quarantäne, isolieren; waiting period = Wartezeit, Karenz;

  nutrient = Nährstoff; nutrient solution = Nährlösung; fertilizer, fertiliser, fertilise, feed = Dünger, düngen, Düngung;
  deficiency, lack, shortage, missing = Mangel, fehlen; excess, surplus = Überschuss; overfeeding = Überdüngung;
  nitrogen = Stickstoff; phosphorus = Phosphor; potassium = Kalium; calcium = Calcium, Kalzium; iron = Eisen;
  sulphur, sulfur = Schwefel; zinc = Zink; manganese = Mangan; boron = Bor; copper = Kupfer; salt = Salz; lime = Kalk;
  oxygen = Sauerstoff; acid, acidic = Säure, sauer; alkaline = alkalisch, basisch; dose, dosage = Dosis, Dosierung;
  mix = mischen, Mischung; order, sequence = Reihenfolge; ratio = Verhältnis; dilute = verdünnen; flush, rinse = spülen;
  buffer = puffern; organic = organisch; mineral = mineralisch; compost = Kompost; manure = Mist; mulch = Mulch;
  coffee grounds = Kaffeesatz; green manure = Gründüngung; heavy feeder = Starkzehrer; enrichment = Anreicherung;

  water = Wasser, gießen; irrigation = Bewässerung; overwater = Überwässerung, überwässern; waterlogging = Staunässe;
  tap water = Leitungswasser; rainwater = Regenwasser; osmosis = Osmose; hardness, hard = Härte, hart; drip = tropfen;
  drain, drainage = Drainage, Abfluss; runoff = Runoff, Drain, Ablaufwasser; reservoir, tank = Reservoir, Tank;
  hydroponics = Hydroponik, Hydrokultur; soil = Erde, Boden; substrate, medium = Substrat; coco, coir = Coco, Kokos;
  peat = Torf; clay = Ton, Lehm; clay pebbles, leca = Blähton; rockwool = Steinwolle; perlite = Perlit; gravel = Kies;
  pot, container = Topf, Kübel, Gefäß; saucer = Untersetzer; repot, transplant = umtopfen, umpflanzen; layer = Schicht;

  light = Licht, Beleuchtung; lamp = Lampe; sun, sunny = Sonne, sonnig; shade = Schatten, schattig; bright = hell;
  window, windowsill = Fenster, Fensterbank; location, position = Standort; distance, spacing = Abstand;
  temperature = Temperatur; heat, hot = Hitze, heiß; cold, cool = kalt, Kälte, kühl; frost, freeze = Frost, erfrieren;
  humidity = Luftfeuchtigkeit, Luftfeuchte; air = Luft; ventilation, airflow = Belüftung, lüften, Umluft, Abluft;
  fan = Ventilator, Lüfter; draught, draft = Zugluft; radiator, heater = Heizung; rain = Regen; hail = Hagel;
  storm = Sturm; drought = Trockenheit, Dürre; weather = Wetter; tent = Zelt; greenhouse = Gewächshaus;
  balcony = Balkon; garden = Garten; bed = Beet; raised bed = Hochbeet; outdoor, outside = Freiland, draußen;
  indoor, inside = drinnen, Wohnung; room = Zimmer, Raum; south = Süden, Süd; north = Norden, Nord;

  grow, growth = wachsen, Wachstum; germinate = keimen, Keimung; sow = säen, Aussaat, aussäen; prick = pikieren;
  harden = abhärten; cutting, clone = Steckling, Ableger; propagate = vermehren, Vermehrung; divide, division = teilen, Teilung;
  graft = veredeln; prune, trim, cut = schneiden, Schnitt, Rückschnitt; remove = entfernen; defoliate = entlauben;
  harvest, pick = Ernte, ernten; ripe, ripen = reif, reifen; yield = Ertrag; cure = Curing, fermentieren;
  store, storage = lagern, Lagerung; overwinter = überwintern, Überwinterung; dormancy, rest = Winterruhe, Ruhephase;
  hardy = winterhart; rotation = Fruchtfolge; companion, neighbour, neighbor = Mischkultur, Nachbar; care = Pflege;
  protect, protection = schützen, Schutz; measure = messen; calculate = berechnen; target = Ziel, Zielwert;
  holiday, vacation = Urlaub; beginner = Anfänger, Einsteiger; toxic, poisonous = giftig; cat = Katze; dog = Hund;
  pet = Haustier; child, kid, toddler = Kind, Kleinkind; edible, eat = essbar, essen, fressen; taste = Geschmack;

  spring = Frühling, Frühjahr; summer = Sommer; autumn = Herbst; day = Tag; night = Nacht; week = Woche; month = Monat;
  year = Jahr; hour = Stunde; often = oft, häufig; early = früh; late = spät; old, older = alt, älter; young = jung;
  new = neu, neue; lower, bottom = untere, unten; upper, top = obere, oben; small, tiny = klein, winzig; large, big = groß;
  long = lang; thin = dünn; high = hoch, hohe; low = niedrig; slow = langsam; fast, quick = schnell; heavy = schwer;
  rise, raise, increase = steigen, erhöhen; reduce = senken, reduzieren; start, begin = starten, beginnen;

  vegetable = Gemüse; herb = Kräuter; tomato = Tomate; pepper = Paprika; cucumber = Gurke; courgette, zucchini = Zucchini;
  pumpkin, squash = Kürbis; potato = Kartoffel; carrot = Karotte, Möhre; onion = Zwiebel; garlic = Knoblauch;
  lettuce, salad = Salat; cabbage, brassica = Kohl; bean = Bohne; pea = Erbse; spinach = Spinat; radish = Radieschen;
  strawberry = Erdbeere; raspberry = Himbeere; apple = Apfel; cherry = Kirsche; lemon, citrus = Zitrone, Zitrus;
  basil = Basilikum; parsley = Petersilie; mint = Minze; rosemary = Rosmarin; lavender = Lavendel; orchid = Orchidee;
  cactus = Kaktus, Kakteen; succulent = Sukkulente; fern = Farn; palm = Palme; dahlia = Dahlie; cannabis, hemp = Cannabis, Hanf`;
