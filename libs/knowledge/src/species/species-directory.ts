import { Injectable } from '@nestjs/common';
import { MasterData, SpeciesRepository } from '#catalog';
import { SpeciesLexicon } from './species-lexicon.js';

/** A change that another replica made shows after this long at the latest. */
const FRESH_FOR_MS = 60_000;

/** Keeps the names of all species in memory. What is said about a species is always read afresh. */
@Injectable()
export class SpeciesDirectory {
  private loaded: { lexicon: SpeciesLexicon; revisions: string } | undefined;
  private checkAt = 0;

  constructor(
    private readonly species: SpeciesRepository,
    masterData: MasterData,
  ) {
    masterData.onChange(() => void (this.checkAt = 0));
  }

  async lexicon(): Promise<SpeciesLexicon> {
    if (this.loaded && Date.now() < this.checkAt) return this.loaded.lexicon;
    this.checkAt = Date.now() + FRESH_FOR_MS;
    const all = await this.species.find();
    const revisions = all.map(({ rev }) => rev).join();
    if (this.loaded?.revisions !== revisions) this.loaded = { lexicon: new SpeciesLexicon(all), revisions };
    return this.loaded.lexicon;
  }
}
