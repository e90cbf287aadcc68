import { Injectable } from '@nestjs/common';
import { lifecycles, species } from '#catalog';
import { type Doc, DocumentStore, type Write } from '#storage';
import { grouped } from '../grouped.js';
import { locations } from '../locations/location.repository.js';
import { type PlantDoc, plants } from '../plants/plant.repository.js';
import { sites } from '../sites/site.repository.js';
import { type SlotRecord, slots } from '../slots/slot.repository.js';
import { Companions } from './companions.js';
import { formerSlots } from './former-slot.repository.js';
import { areNeighbours, type Crop, type Prospect, rotationProblems } from './planting-rules.js';

type SlotDoc = Doc<SlotRecord>;

export interface Planting {
  species_key: string | null;
  day: string;
  /** A plant that is being moved does not stand in its own way. */
  plant_key?: string;
}

interface Survey {
  prospectOf: (slot: SlotDoc) => Prospect;
  /** To commit with the planting. They fail if a bad companion may have been planted nearby since. */
  claims: Write[];
}

const ROTATED_SITES = ['outdoor', 'greenhouse'];

/** Looks at slots before something is planted in them, in the same number of queries however many there are. */
@Injectable()
export class SlotSurvey {
  constructor(
    private readonly store: DocumentStore,
    private readonly companions: Companions,
  ) {}

  /** Serves each of `candidates`, which share one location. */
  async of(candidates: [SlotDoc, ...SlotDoc[]], planting: Planting): Promise<Survey> {
    const [{ tenant_key, location_key }] = candidates;
    const places = this.store.tenant(tenant_key, locations);
    // Read before the plants, so that a planting which is missed here has changed it.
    const location = await places.require(location_key);
    const inLocation = await this.store.tenant(tenant_key, slots).find({ where: { location_key } });
    const near = inLocation.filter((slot) => candidates.some((candidate) => areNeighbours(slot, candidate)));
    const inNear = await this.store
      .tenant(tenant_key, plants)
      .find({ where: { slot_key: { in: near.map(({ key }) => key) } } });
    const others = inNear.filter((plant) => plant.key !== planting.plant_key);
    const standingIn = grouped(
      others.filter((plant) => !plant.removed_on),
      (plant) => plant.slot_key,
    );
    const known = await this.store
      .global(species)
      .getMany([planting.species_key, ...others.map((plant) => plant.species_key)]);
    const newcomer = known.get(planting.species_key ?? '');
    const judge = newcomer && (await this.companions.judgeFor(newcomer));
    const rotated = newcomer?.family_key && (await this.isRotated(tenant_key, location.site_key));
    const crops =
      rotated && newcomer.family_key
        ? await this.cropsOfFamily(newcomer.family_key, candidates, others, planting)
        : undefined;

    const prospectOf = (slot: SlotDoc): Prospect => {
      const neighbours = near
        .filter((other) => areNeighbours(other, slot))
        .flatMap(({ key }) => standingIn.get(key) ?? []);
      return {
        room: slot.capacity_plants - (standingIn.get(slot.key)?.length ?? 0),
        rotation: [...new Set(rotationProblems(crops?.get(slot.key) ?? [], planting.day))],
        ...(judge?.verdictOn(neighbours.flatMap((plant) => known.get(plant.species_key ?? '') ?? [])) ?? {
          badNeighbours: [],
          cautions: [],
          benefits: [],
        }),
      };
    };
    return { prospectOf, claims: judge?.hasBadCompanions ? [places.update(location)] : [] };
  }

  private async isRotated(tenantKey: string, siteKey: string): Promise<boolean> {
    return ROTATED_SITES.includes((await this.store.tenant(tenantKey, sites).require(siteKey)).type);
  }

  private async cropsOfFamily(
    family_key: string,
    candidates: [SlotDoc, ...SlotDoc[]],
    inSlots: PlantDoc[],
    { plant_key }: Planting,
  ): Promise<Map<string | null, Crop[]>> {
    const [{ tenant_key }] = candidates;
    const moves = await this.store
      .tenant(tenant_key, formerSlots)
      .find({ where: { slot_key: { in: candidates.map(({ key }) => key) } } });
    const moved = await this.store.tenant(tenant_key, plants).getMany(moves.map((move) => move.plant_key));
    const stays = [
      ...inSlots.map((plant) => ({ plant, slot_key: plant.slot_key, until: plant.removed_on })),
      ...moves.map((move) => ({ plant: moved.get(move.plant_key), slot_key: move.slot_key, until: move.left_on })),
    ];
    const relatives = await this.store.global(species).find({ where: { family_key } });
    const cycles = await this.store
      .global(lifecycles)
      .find({ where: { species_key: { in: relatives.map(({ key }) => key) } } });
    const crops = stays.flatMap(({ plant, ...stay }) => {
      const relative = relatives.find(({ key }) => key === plant?.species_key);
      if (!plant || !relative || plant.key === plant_key) return [];
      const cycle_type = cycles.find((cycle) => cycle.species_key === relative.key)?.cycle_type ?? 'annual';
      return { ...stay, name: relative.scientific_name, cycle_type, planted_on: plant.planted_on };
    });
    return grouped(crops, (crop) => crop.slot_key);
  }
}
