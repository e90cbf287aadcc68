import { Injectable } from '@nestjs/common';
import { GROWING, nameKey, type PlantDoc, PlantRepository, type RunDoc, RunRepository } from '#plants';

const MAX_PLANTS = 24;
const MAX_NAMED_PLANTS = 6;
const MAX_RUNS = 6;
const LONGEST_NAME_WORDS = 5;
const WORDS_SEARCHED = 80;
const SHORTEST_NAME = 3;

interface PlantChoice {
  plant_key: string | null;
  run_key: string | null;
  question: string;
}

export interface FoundPlants {
  plants: PlantDoc[];
  runs: RunDoc[];
  /** False when they are merely what is growing. */
  certain: boolean;
}

/** Every run of up to five words, since any of them may be a plant's name. */
function phrasesOf(question: string): string[] {
  const words = nameKey(question).split(' ', WORDS_SEARCHED);
  const phrases = words.flatMap((_, start) =>
    Array.from({ length: LONGEST_NAME_WORDS }, (_, more) => words.slice(start, start + more + 1).join(' ')),
  );
  return [...new Set(phrases)].filter((phrase) => phrase.length >= SHORTEST_NAME);
}

/** Decides which plants a question is about. Every query is by index and has a limit. */
@Injectable()
export class PlantFinder {
  constructor(
    private readonly plants: PlantRepository,
    private readonly runs: RunRepository,
  ) {}

  /** By key; else by a name or species in the question; else those of the active runs. */
  async find(
    tenantKey: string,
    { plant_key, run_key, question }: PlantChoice,
    speciesKeys: string[],
  ): Promise<FoundPlants> {
    const runs = this.runs.of(tenantKey);
    const run = run_key === null ? null : await runs.require(run_key);
    if (run && plant_key === null) return { plants: await this.ofRuns(tenantKey, [run]), runs: [run], certain: true };

    const plants =
      plant_key === null
        ? await this.named(tenantKey, question, speciesKeys)
        : [await this.plants.of(tenantKey).require(plant_key)];
    if (plants.length > 0) {
      return {
        plants,
        runs: [...(await runs.getMany([run_key, ...plants.map((plant) => plant.run_key)])).values()],
        certain: true,
      };
    }
    const active = await runs.find({ where: { status: { in: GROWING } }, order: ['-key'], limit: MAX_RUNS });
    return { plants: await this.ofRuns(tenantKey, active), runs: active, certain: false };
  }

  private async named(tenantKey: string, question: string, speciesKeys: string[]): Promise<PlantDoc[]> {
    const plants = this.plants.of(tenantKey);
    const byName = await plants.find({
      where: { name_key: { in: phrasesOf(question) }, removed_on: null },
      order: ['name_key'],
      limit: MAX_PLANTS,
    });
    // "Tomato 2" is meant, and not also "Tomato".
    const exact = byName.filter(
      ({ name_key }) =>
        !byName.some((other) => other.name_key !== name_key && ` ${other.name_key} `.includes(` ${name_key} `)),
    );
    if (exact.length > 0 || speciesKeys.length === 0) return exact.slice(0, MAX_NAMED_PLANTS);
    return plants.find({ where: { species_key: { in: speciesKeys }, removed_on: null }, limit: MAX_NAMED_PLANTS });
  }

  private async ofRuns(tenantKey: string, runs: RunDoc[]): Promise<PlantDoc[]> {
    const limit = Math.floor(MAX_PLANTS / runs.length);
    const members = runs.map(({ key }) =>
      this.plants.of(tenantKey).find({ where: { run_key: key, removed_on: null }, limit }),
    );
    return (await Promise.all(members)).flat();
  }
}
