import { type Language } from '#knowledge';
import { cue } from './cue.js';

/** What the master data can answer about a species, and how people ask for it. */
const TOPIC_CUES = {
  ph: cue('ph, acidity, saeuregrad'),
  ec: cue('ec, conductivity, leitwert, leitfaehigkeit'),
  vpd: cue('vpd'),
  humidity: cue('humidity, how humid, luftfeucht*'),
  temperature: cue('temperatures?, how (warm|hot), *temperatur*, wie (warm|viel grad)'),
  light:
    cue(`(how much|what|which|kind of) (\\w+ )?(light|sun|sunlight), (needs?|likes?|wants?|tolerates?) ... (light|sun|sunlight|shade),
    (light|sun) (needs|requirements?), sun or shade, ppfd, where ... (put|place|stand),
    (wie ?viel|welches) (licht|sonne), (braucht|brauchen|mag|moegen|vertraegt) ... (licht|sonne|schatten), lichtbedarf, standort,
    wie hell, sonne oder schatten`),
  water:
    cue(`(how often|how frequently|when) ... water(ed|ing)?, how much ... water, (should|must) i water( it| them)?( today| now)?$, needs? water(ing)?, water(ing)? (needs|schedule|interval|frequency),
    (wie oft|wie haeufig|wann|wie ?viel) ... (giess*|gegossen|waessern|wasser), wasserbedarf, giessintervall,
    (muss|soll) ich( sie| ihn)?( heute| jetzt)? giessen`),
  feeding: cue(
    '(heavy|light) feeders?, npk, how much (fertili[sz]er|feed), wie ?viel duenger, (stark|mittel|schwach)zehrer, naehrstoffbedarf',
  ),
  sowing: cue(`(when|month|time) ... (sow|sown|sowing), when ... (start|plant) ... seeds?, sowing (time|date)s?,
    (wann|monat) ... (saee?n?|saet|aussaeen|*gesaet|vorziehen), wann ziehe ... vor, aussaat(zeit|termin)*`),
  harvest: cue(
    '(when|month) ... harvest(ed)?, harvest (time|season), (wann|monat) ... (ernten?|erntet|geerntet), erntezeit*',
  ),
  bloom: cue('when (do|does|will) ... (bloom|flower), flowering (time|season), wann (blueht|bluehen), bluetezeit'),
  frost:
    cue(`frosts?, hardy, (survive|stay|leave) ... (winter|outside in winter), winterhart, winterfest, frost(hart|empfindlich),
    winter draussen, draussen (ueberwintern|bleiben)`),
  spacing: cue('spacing, how far apart, *abstand, wie weit auseinander'),
  height: cue('how (tall|big|high|large) ... (get|grow|become), wie (gross|hoch) (wird|werden|waechst), wuchshoehe'),
  neighbours:
    cue(`neighbou?rs?, companions?, next to, alongside, (plant|grow|go|goes|grows)* ... together, (go|goes|grow|grows) well with,
    (plant|grow) (with|near|beside), *nachbar*, mischkultur, (da)?neben, zusammen ... (pflanzen|anbauen|setzen), zusammen ins?,
    (passt|passen) ... (zu|zusammen), (vertraegt|vertragen) sich`),
};

export type Topic = keyof typeof TOPIC_CUES;

/** The word by which guides speak of a topic. */
export const TOPIC_NAMES: Record<Topic, Record<Language, string>> = {
  ph: { en: 'pH', de: 'pH' },
  ec: { en: 'EC', de: 'EC' },
  vpd: { en: 'VPD', de: 'VPD' },
  humidity: { en: 'humidity', de: 'Luftfeuchte' },
  temperature: { en: 'temperature', de: 'Temperatur' },
  light: { en: 'light', de: 'Licht' },
  water: { en: 'water', de: 'gießen' },
  feeding: { en: 'feed', de: 'düngen' },
  sowing: { en: 'sow', de: 'säen' },
  harvest: { en: 'harvest', de: 'ernten' },
  bloom: { en: 'flower', de: 'blühen' },
  frost: { en: 'frost', de: 'Frost' },
  spacing: { en: 'spacing', de: 'Abstand' },
  height: { en: 'height', de: 'Höhe' },
  neighbours: { en: 'neighbours', de: 'Nachbarn' },
};

/** The words of a question that asks for one of the topics and nothing else. */
export const TOPIC_WORDS =
  cue(`ph, ec, vpd, ppfd, npk, acidity, conductivity, humid*, temperatures?, warm, hot, light, sun, sunlight, shade,
  water(ed|ing)?, often, frequently, schedule, interval, requirements?, kind, likes?, wants, prefers?, tolerates?, put, place,
  stand, heavy, feeders?, feed, fertili[sz]er, duenger, sow(n|ing)?, start, seeds?, month, time, season, harvest(ed)?, bloom, frosts?, hardy,
  survive, stay, leave, winter, outside, outdoors, spacing, far, apart, tall, big, high, large, neighbou?rs?, companions?,
  together, near, beside, alongside, avoid, value, level, range, target, optim*, correct, soil, phase, stage, during,
  seedlings?, veg, vegetative, flowering, fruiting, ripening, \\d\\S*,
  wert, leitwert, luftfeucht*, *temperatur*, grad, wieviel, licht*, sonne, schatten, standort, hell, oft, haeufig, giess*,
  gegossen, wasser*, *zehrer, mag, moegen, vertraegt, vertragen, saee?n?, saet, aussae*, aussaat*, *gesaet, vorziehen, ziehe,
  monat, ernte*, geerntet, blueh*, bluete(zeit|phase), frost*, winter(hart|fest), draussen, bleiben, *abstand, weit,
  auseinander, gross, hoch, *nachbar*, mischkultur, (da)?neben, zusammen, passt, passen, beet, ideal*, erde, boden, wachstum*`);

export const PLANT_PARTS =
  cue(`*plants?, leaf, leafs, leaves, stems?, roots, buds, seedlings?, soil, pots?, garden, flowers,
  *pflanzen?, blatt*, *blaetter*, wurzeln, knospen, triebe, erde, topf, garten, beet, blueten`);
export const FEEDING = cue('feed*, fed, fertili*, nutrients?, *dueng*, naehr*');
export const WATERING = cue('water*, *giess*, gegossen');

const CARE = cue('care, look after, tell me about, pflege*');
export const CARE_TOPICS: Topic[] = ['light', 'water', 'feeding', 'frost'];

/** How is it, what does it need, is something wrong: a question that the plant's own state answers. */
const CHECK_UP =
  cue(`how (is|are) ... doing, how (is|are) my, (is|are) ... (ok|okay|fine|healthy|alright|all right|happy), wrong,
  anything ... (do|know), what ... (do|need) (today|now|next), status, (looks?|seems?) (sad|sick|bad|ill|unhappy|off),
  wie geht, wie steht, in ordnung, alles (ok|okay|gut), gesund, was fehlt, stimmt ... nicht, was ist ... los, was steht ... an,
  (heute|jetzt) ... tun, sieht ... (traurig|krank|schlecht) aus, geht es ... (nicht gut|schlecht),
  (house)?plants? (is |are |keeps? )?dying, *pflanzen? (stirbt|sterben), *pflanzen? (geht|gehen) ... ein`);

/** `words` come from `plainWords`. */
export const topicsOf = (words: string): Topic[] =>
  (Object.keys(TOPIC_CUES) as Topic[]).filter((topic) => TOPIC_CUES[topic].test(words));

/** The topics that sum up a species, for a question about its care as a whole or one that is just its name. */
export const careTopicsOf = (words: string, names: string): Topic[] =>
  CARE.test(words) || (names && words === names) ? CARE_TOPICS : [];

export const asksForCheckUp = (words: string): boolean => CHECK_UP.test(words);
