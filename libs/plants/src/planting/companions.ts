import { Injectable } from '@nestjs/common';
import {
  CompanionRepository,
  compatibleFamilies,
  compatibleSpecies,
  incompatibleFamilies,
  incompatibleSpecies,
  type SpeciesInput,
} from '#catalog';
import type { Doc } from '#storage';
import type { Prospect } from './planting-rules.js';

type Species = Doc<SpeciesInput>;
type Verdict = Pick<Prospect, 'badNeighbours' | 'cautions' | 'benefits'>;

interface Judge {
  /** Whether any neighbour could rule the species out. */
  hasBadCompanions: boolean;
  verdictOn(neighbours: Species[]): Verdict;
}

const edgesByPartner = <Edge>(partners: { edge: Edge; node: Doc }[]) =>
  new Map<string | null, Edge>(partners.map(({ edge, node }) => [node.key, edge]));

@Injectable()
export class Companions {
  constructor(private readonly pairs: CompanionRepository) {}

  /** Judges any neighbours of one species. What is known of two species counts before what is known of their families. */
  async judgeFor({ key, family_key }: Species): Promise<Judge> {
    const bad = edgesByPartner(await this.pairs.partners(incompatibleSpecies, key));
    const good = edgesByPartner(await this.pairs.partners(compatibleSpecies, key));
    const badFamilies = edgesByPartner(family_key ? await this.pairs.partners(incompatibleFamilies, family_key) : []);
    const goodFamilies = edgesByPartner(family_key ? await this.pairs.partners(compatibleFamilies, family_key) : []);

    const verdictOn = (neighbours: Species[]) => {
      const verdict: Verdict = { badNeighbours: [], cautions: [], benefits: [] };
      for (const neighbour of new Set(neighbours)) {
        const says = (what: string, why = '') => `${neighbour.scientific_name} nearby ${what}. ${why}`.trim();
        if (bad.has(neighbour.key)) {
          verdict.badNeighbours.push(says('is a bad companion', bad.get(neighbour.key)?.reason));
        } else if (good.has(neighbour.key)) {
          verdict.benefits.push(says('is a good companion', good.get(neighbour.key)?.reason));
        } else if (badFamilies.has(neighbour.family_key)) {
          verdict.cautions.push(says('is of a family best kept apart', badFamilies.get(neighbour.family_key)?.reason));
        } else if (goodFamilies.has(neighbour.family_key)) {
          verdict.benefits.push(says('is of a helpful family', goodFamilies.get(neighbour.family_key)?.notes));
        }
      }
      return verdict;
    };
    return { hasBadCompanions: bad.size > 0, verdictOn };
  }
}
