import { Injectable } from '@nestjs/common';
import { MasterData, SpeciesRepository } from '#catalog';
import { PlantNames } from './plant-names.js';

/** A change that another replica made shows after this long at the latest. */
const FRESH_FOR_MS = 60_000;

/** Keeps all species and their names in memory. */
@Injectable()
export class SpeciesDirectory {
  private loaded: { names: PlantNames; revisions: string } | undefined;
  private checkAt = 0;

  constructor(
    private readonly species: SpeciesRepository,
    masterData: MasterData,
  ) {
    masterData.onChange(() => void (this.checkAt = 0));
  }

  async names(): Promise<PlantNames> {
    if (this.loaded && Date.now() < this.checkAt) return this.loaded.names;
    this.checkAt = Date.now() + FRESH_FOR_MS;
    const all = await this.species.find();
    const revisions = all.map(({ rev }) => rev).join();
    if (this.loaded?.revisions !== revisions) this.loaded = { names: new PlantNames(all), revisions };
    return this.loaded.names;
  }
}
