import type { Chunk, KnownSpecies, Lookup } from '#knowledge';
import type { Guarded } from '../guard/guard.js';
import { type Assessment, RATED_VICTIMS, verdictOf, worstVerdict } from '../guard/verdicts.js';
import type { Victim } from '../understand/cues.js';
import type { Intent } from '../understand/intent.js';
import { type Phrasing, type Statement, tidy } from './phrasing.js';
import { type Paragraph, statementsOf } from './render.js';

/** Words what the guard has found. No language model ever does. */
export class SafetyWording {
  constructor(
    private readonly guarded: Guarded,
    private readonly words: Phrasing,
    private readonly lookup: Lookup,
    private readonly onLookAlikes: Chunk | undefined,
  ) {}

  /** It needs no guide, so that it is there whatever the knowledge base holds. */
  callForHelp({ victims, speakerAte, symptoms }: Intent['cues']): Statement {
    const hasPerson = victims.includes('people') || (victims.length === 0 && speakerAte);
    const hasAnimal = victims.some((victim) => victim !== 'people');
    const id = hasPerson === hasAnimal ? 'call.anyone' : hasPerson ? 'call.person' : 'call.animal';
    return this.words.state(id, { isIll: symptoms });
  }

  /** Every plant's verdict, the worst first. */
  verdicts(): Paragraph[] {
    return this.guarded.plants.map((plant) => ({ statements: this.verdict(plant), isVital: true }));
  }

  /** What follows from the verdicts. */
  caution(): Paragraph {
    const { concern, plants, victims } = this.guarded;
    const [worst] = plants;
    const isHarmless = worst && worstVerdict(worst, victims) === 'non_toxic';
    const id = concern === 'edibility' ? 'caution.food' : isHarmless ? 'caution.species' : 'caution.reach';
    const source = worst?.species && worst.mention.match === 'exact' ? this.sourceOf(worst.species) : null;
    return { statements: [this.words.state(id, {}, source)], isVital: true };
  }

  /** One sentence for each dangerous plant that an ordinary question names. */
  warnings(): Paragraph {
    const { words, guarded } = this;
    const statements = guarded.plants.map(({ mention, species }) => {
      if (!species || mention.match === 'unknown') return words.state('warning.unlisted', { name: tidy(mention.name) });
      const victims = this.victimsWith(species, RATED_VICTIMS);
      const parts = this.partsOf(species);
      const values = {
        name: words.species(species),
        victims,
        parts,
        severity: species.toxicity?.severity ?? '',
        isPartly: species.allows_harvest && parts !== '',
      };
      return words.state('warning', values, this.sourceOf(species));
    });
    const help = guarded.warnsFirst ? [words.state('call.if_eaten')] : [];
    return { statements: [...statements, ...this.lookAlikes(), ...help], isVital: true };
  }

  /** The first sentence of the guides' warning about a plant that has poisonous look-alikes. */
  lookAlikes(): Statement[] {
    return this.onLookAlikes ? statementsOf(this.onLookAlikes).slice(0, 1) : [];
  }

  private verdict({ mention, species, verdicts }: Assessment): Statement[] {
    const { words } = this;
    const { victims, concern } = this.guarded;
    const written = tidy(mention.name);
    const [toxic = '', unknown = '', harmless = ''] = (['toxic', 'unknown', 'non_toxic'] as const).map((verdict) =>
      this.named(victims.filter((victim) => verdicts[victim] === verdict)),
    );
    if (!species || mention.match === 'unknown' || mention.match === 'similar') {
      const alike = species ? this.victimsWith(species, victims) : '';
      const relative = { name: species ? words.speciesInFull(species) : '', victims: alike };
      return [
        words.state(mention.isDangerous ? 'verdict.unlisted_dangerous' : 'verdict.unlisted', { name: written }),
        ...(species && alike
          ? [words.state(`verdict.${mention.match}_relative`, relative, this.sourceOf(species))]
          : []),
      ];
    }
    const isShared = mention.match === 'group' || mention.species.length > 1 || mention.taxa.length > 1;
    const isDoubted = victims.some(
      (victim) => verdicts[victim] === 'unknown' && verdictOf(species, victim) === 'non_toxic',
    );
    const others = this.victimsWith(
      species,
      RATED_VICTIMS.filter((victim) => !victims.includes(victim)),
    );
    if (!toxic && (isShared || isDoubted)) {
      const doubt = words.state(isShared ? 'verdict.shared_unknown' : 'verdict.doubted', {
        name: written,
        species: species.scientific_name,
      });
      const worst = { name: words.speciesInFull(species), toxic: others };
      return [doubt, ...(others ? [words.state('verdict.toxic', worst, this.sourceOf(species))] : [])];
    }
    const values = {
      name: words.speciesInFull(species),
      written,
      toxic,
      unknown,
      harmless,
      others,
      severity: species.toxicity?.severity ?? 'none',
      parts: this.partsOf(species),
    };
    const isFood = species.allows_harvest && concern !== 'emergency' && victims.every((victim) => victim === 'people');
    const messages = [
      toxic && concern === 'edibility' && species.allows_harvest && 'verdict.partly',
      toxic && 'verdict.toxic',
      isShared && 'verdict.shared',
      unknown && (isFood ? 'verdict.crop' : 'verdict.unknown'),
      harmless && 'verdict.non_toxic',
      others && (toxic ? 'verdict.also_toxic' : 'verdict.but_toxic'),
      // "Usually mild" must not talk anyone out of a call.
      toxic &&
        (concern === 'emergency' ? values.severity === 'severe' : values.severity !== 'none') &&
        'verdict.severity',
      toxic && values.parts && 'verdict.parts',
    ];
    return messages.flatMap((id) => (id ? words.state(id, values, this.sourceOf(species)) : []));
  }

  private named(victims: readonly Victim[]): string {
    return this.words.list(victims.map((victim) => this.words.say('victim', { victim })));
  }

  private victimsWith(species: KnownSpecies, victims: readonly Victim[]): string {
    return this.named(victims.filter((victim) => verdictOf(species, victim) === 'toxic'));
  }

  /** Empty unless every part can be named, since naming only some would clear the others. */
  private partsOf({ toxicity }: KnownSpecies): string {
    const parts = toxicity?.toxic_parts ?? [];
    const ids = (parts.includes('all') ? ['all'] : parts).map((part) => `part.${part}`);
    return ids.every((id) => this.words.has(id)) ? this.words.list(ids.map((id) => this.words.say(id))) : '';
  }

  private sourceOf({ key }: KnownSpecies) {
    return this.lookup.onSpecies(key, 'toxicity', this.words.language);
  }
}
