import { Injectable } from '@nestjs/common';
import { GROWING, type PlantDoc, PlantRepository, type RunDoc, RunRepository } from '#plants';
import type { Intent } from '../../understand/intent.js';

const MAX_PLANTS = 24;
const MAX_NAMED_PLANTS = 6;
const MAX_RUNS = 6;

export interface FoundPlants {
  plants: PlantDoc[];
  runs: RunDoc[];
}

/** Finds the plants whose state is read for a question. Every query is by index and has a limit. */
@Injectable()
export class PlantFinder {
  constructor(
    private readonly plants: PlantRepository,
    private readonly runs: RunRepository,
  ) {}

  /** Null without a key; 404 unless the keys are the tenant's. */
  async byKey(tenantKey: string, plantKey: string | null, runKey: string | null): Promise<FoundPlants | null> {
    const run = runKey === null ? null : await this.runs.of(tenantKey).require(runKey);
    if (plantKey !== null) return this.withRuns(tenantKey, [await this.plants.of(tenantKey).require(plantKey)], runKey);
    return run && this.ofRuns(tenantKey, [run]);
  }

  /** Those that the question calls by their names, or else those of the species that it names. Null if there are none. */
  async named(tenantKey: string, { ownPlants, plants: mentions }: Intent): Promise<FoundPlants | null> {
    const species = mentions.flatMap(({ match, species: all, group }) =>
      match === 'unknown' || group?.broad ? [] : all,
    );
    const where = { species_key: { in: species.map(({ key }) => key) }, removed_on: null };
    const isBySpecies = ownPlants.length === 0 && species.length > 0;
    const plants = isBySpecies ? await this.plants.of(tenantKey).find({ where, limit: MAX_NAMED_PLANTS }) : ownPlants;
    return plants.length > 0 ? this.withRuns(tenantKey, plants.slice(0, MAX_NAMED_PLANTS), null) : null;
  }

  async ofActiveRuns(tenantKey: string): Promise<FoundPlants> {
    const where = { status: { in: GROWING } };
    return this.ofRuns(tenantKey, await this.runs.of(tenantKey).find({ where, order: ['-key'], limit: MAX_RUNS }));
  }

  private async withRuns(tenantKey: string, plants: PlantDoc[], runKey: string | null): Promise<FoundPlants> {
    const runs = await this.runs.of(tenantKey).getMany([runKey, ...plants.map(({ run_key }) => run_key)]);
    return { plants, runs: [...runs.values()] };
  }

  private async ofRuns(tenantKey: string, runs: RunDoc[]): Promise<FoundPlants> {
    const limit = Math.floor(MAX_PLANTS / runs.length);
    const members = runs.map(({ key }) =>
      this.plants.of(tenantKey).find({ where: { run_key: key, removed_on: null }, limit }),
    );
    return { plants: (await Promise.all(members)).flat(), runs };
  }
}
