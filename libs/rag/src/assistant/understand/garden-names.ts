import { Injectable } from '@nestjs/common';
import { LocationRepository, nameKey, type PlantDoc, PlantRepository, SiteRepository, TankRepository } from '#plants';

const MAX_PLANTS = 24;
const MAX_PLACES = 2000;
const LONGEST_NAME_WORDS = 5;
const WORDS_SEARCHED = 80;
const SHORTEST_NAME = 3;

/** Every run of up to five words, since any of them may be a name. German puts an s on a name without an apostrophe. */
function phrasesOf(text: string): string[] {
  const words = nameKey(text).split(' ', WORDS_SEARCHED);
  const phrases = words.flatMap((_, start) =>
    Array.from({ length: LONGEST_NAME_WORDS }, (_, more) => words.slice(start, start + more + 1).join(' ')),
  );
  const genitives = [...text.matchAll(/(\p{Lu}\p{L}+)s\b/gu)].map(([, name = '']) => nameKey(name));
  return [...new Set([...phrases, ...genitives.slice(0, WORDS_SEARCHED)])].filter(
    ({ length }) => length >= SHORTEST_NAME,
  );
}

/** "Tomato 2" is meant, and not also "Tomato". */
const longest = <T>(found: T[], keyOf: (each: T) => string): T[] =>
  found.filter(
    (one) => !found.some((other) => keyOf(other) !== keyOf(one) && ` ${keyOf(other)} `.includes(` ${keyOf(one)} `)),
  );

/** Finds what a text calls by the names that a garden has given. */
@Injectable()
export class GardenNames {
  constructor(
    private readonly plants: PlantRepository,
    private readonly locations: LocationRepository,
    private readonly sites: SiteRepository,
    private readonly tanks: TankRepository,
  ) {}

  async plantsIn(tenantKey: string, text: string): Promise<PlantDoc[]> {
    const where = { name_key: { in: phrasesOf(text) }, removed_on: null };
    const found = await this.plants.of(tenantKey).find({ where, order: ['name_key'], limit: MAX_PLANTS });
    return longest(found, ({ name_key }) => name_key);
  }

  /** The keys of the sites, locations and tanks that the last of `texts` to name any names, with the locations inside them. */
  async placesIn(tenantKey: string, texts: string[]): Promise<string[]> {
    const locations = await this.locations.of(tenantKey).find({ limit: MAX_PLACES });
    const sites = await this.sites.of(tenantKey).find({ limit: MAX_PLACES });
    const places = [...sites, ...locations, ...(await this.tanks.of(tenantKey).find({ limit: MAX_PLACES }))];
    const namedIn = (text: string) => {
      const phrases = new Set(phrasesOf(text).map((phrase) => phrase.replaceAll(' ', '')));
      const found = places.filter(({ name }) => phrases.has(nameKey(name).replaceAll(' ', '')));
      return longest(found, ({ name }) => nameKey(name));
    };
    const keys = new Set((texts.map(namedIn).findLast(({ length }) => length > 0) ?? []).map(({ key }) => key));
    for (const { key, site_key, parent_location_key: parent } of locations.toSorted((a, b) => a.depth - b.depth)) {
      if (keys.has(parent ?? site_key)) keys.add(key);
    }
    // A garden's only site is the whole garden, with the plants that have no place.
    return sites.length === 1 && keys.has(sites[0]?.key ?? '') ? [] : [...keys];
  }
}
