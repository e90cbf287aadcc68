import { Injectable } from '@nestjs/common';
import type { Scope } from '#access';
import type { Where, Write } from '#storage';
import { LocationRepository } from '../locations/location.repository.js';
import { PlantHooks } from '../plant-hooks.js';
import { type PlantDoc, type PlantRecord, PlantRepository } from './plant.repository.js';

type Place = Pick<PlantRecord, 'site_key' | 'location_key'>;

/** Takes plants along when their location, slot or run moves, so that every plant's own fields say where it is. */
@Injectable()
export class Relocation {
  constructor(
    private readonly plants: PlantRepository,
    private readonly locations: LocationRepository,
    private readonly hooks: PlantHooks,
  ) {}

  async placeOf({ tenant }: Scope, location_key: string): Promise<Place> {
    const { site_key } = await this.locations.of(tenant.key).require(location_key);
    return { site_key, location_key };
  }

  async writes(scope: Scope, where: Where<PlantRecord>, place: Partial<Place>): Promise<Write[]> {
    const writes: Write[] = [];
    for (const plant of await this.plants.of(scope.tenant.key).find({ where }))
      writes.push(...(await this.move(scope, plant, place)));
    return writes;
  }

  async move(
    scope: Scope,
    previous: PlantDoc,
    changes: Partial<Place & Pick<PlantRecord, 'run_key' | 'slot_key'>>,
  ): Promise<Write[]> {
    const write = this.plants.of(scope.tenant.key).update(previous, changes);
    return [write, ...(await this.hooks.writesFor('changed', scope, { plant: write.doc, previous }))];
  }
}
