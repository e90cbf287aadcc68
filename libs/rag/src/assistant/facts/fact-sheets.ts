import { Injectable } from '@nestjs/common';
import {
  CompanionRepository,
  compatibleSpecies,
  incompatibleSpecies,
  SpeciesPhases,
  SpeciesRepository,
} from '#catalog';
import { type Entry, type KnownSpecies, type LoadedScope, LoadedScopes, taxonOf } from '#knowledge';
import { grouped } from '#plants';
import type { Question } from '../question/question.js';
import type { FactSheet, Neighbour } from './fact-sheet.js';

const neighbour = ({ node, edge }: { node: KnownSpecies; edge: { reason: string; reason_de: string } }): Neighbour => ({
  species: node,
  reason: { en: edge.reason, de: edge.reason_de },
});

const grouping = new WeakMap<LoadedScope, Map<string, Entry[]>>();

/** By language and taxon, worked out once for each state of the index. */
function masterDataBySpecies(scope: LoadedScope): Map<string, Entry[]> {
  let bySpecies = grouping.get(scope);
  if (!bySpecies) {
    const masterData = scope.entries.filter(({ passage }) => passage.source_type === 'master_data');
    grouping.set(scope, (bySpecies = grouped(masterData, ({ passage, taxa }) => `${passage.language} ${taxa[0]}`)));
  }
  return bySpecies;
}

@Injectable()
export class FactSheets {
  constructor(
    private readonly species: SpeciesRepository,
    private readonly phases: SpeciesPhases,
    private readonly companions: CompanionRepository,
    private readonly index: LoadedScopes,
  ) {}

  /** In the order of the keys. */
  async of(keys: string[], { language, topics }: Question): Promise<FactSheet[]> {
    const [found, cycles, [indexed]] = await Promise.all([
      this.species.getMany(keys),
      this.phases.ofMany(keys),
      this.index.visibleTo(null),
    ]);
    const sheets = keys
      .flatMap((key) => found.get(key) ?? [])
      .map(async (species): Promise<FactSheet> => {
        const entries =
          (indexed && masterDataBySpecies(indexed).get(`${language} ${taxonOf(species.scientific_name)}`)) ?? [];
        return {
          species,
          phases: cycles.get(species.key)?.phases ?? [],
          ...(topics.includes('neighbours') ? await this.neighboursOf(species.key) : { good: [], bad: [] }),
          source(wanted) {
            const entry = entries.find(({ passage: { metadata }, phases }) =>
              typeof wanted === 'string'
                ? metadata.kind === wanted
                : metadata.kind === 'phase' && phases.includes(wanted.name.toLowerCase()),
            );
            // Looked up and not searched for, so it fits exactly.
            return entry ? { ...entry.passage, score: 1 } : null;
          },
        };
      });
    return Promise.all(sheets);
  }

  private async neighboursOf(key: string): Promise<Pick<FactSheet, 'good' | 'bad'>> {
    const good = await this.companions.partners(compatibleSpecies, key);
    const bad = await this.companions.partners(incompatibleSpecies, key);
    return { good: good.sort((a, b) => b.edge.score - a.edge.score).map(neighbour), bad: bad.map(neighbour) };
  }
}
