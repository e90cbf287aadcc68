import { Injectable } from '@nestjs/common';
import type { Scope } from '#access';
import { cultivars, species } from '#catalog';
import { invalid, localDate } from '#http';
import { DocumentStore, type Write } from '#storage';
import type { PlantDoc } from '../plants/plant.repository.js';
import { slots } from '../slots/slot.repository.js';
import { formerSlots } from './former-slot.repository.js';
import type { PlantingCheck, PlantingCheckInput } from './planting.dto.js';
import { refusalOf } from './planting-rules.js';
import { type Planting, SlotSurvey } from './slot-survey.js';

/** Puts plants into slots. Each planting claims its slot, so that two at once cannot overfill it. */
@Injectable()
export class PlantingService {
  constructor(
    private readonly store: DocumentStore,
    private readonly survey: SlotSurvey,
  ) {}

  async check(
    { tenant }: Scope,
    slotKey: string,
    { species_key, planted_on }: PlantingCheckInput,
  ): Promise<PlantingCheck> {
    const slot = await this.store.tenant(tenant.key, slots).require(slotKey);
    await this.store.global(species).require(species_key);
    const { prospectOf } = await this.survey.of([slot], { species_key, day: planted_on ?? localDate(tenant.timezone) });
    const prospect = prospectOf(slot);
    const { room, rotation, badNeighbours, cautions, benefits } = prospect;
    const warnings = [...rotation, ...badNeighbours, ...(room > 0 ? [] : ['The slot is full.']), ...cautions];
    return { valid: refusalOf(prospect, false) === null, warnings, benefits };
  }

  async checkCultivar({
    species_key,
    cultivar_key,
  }: {
    species_key: string | null;
    cultivar_key: string | null;
  }): Promise<void> {
    const cultivar = cultivar_key ? await this.store.global(cultivars).require(cultivar_key) : null;
    if (cultivar && cultivar.species_key !== species_key) {
      throw invalid(`"${cultivar.name}" is not a cultivar of the given species.`, 'body.cultivar_key');
    }
  }

  /** The writes for a plant that enters or leaves a slot. Throws if the new slot does not suit it. */
  async place({ tenant }: Scope, plant: PlantDoc, previous: PlantDoc | null, force: boolean): Promise<Write[]> {
    const moved = plant.slot_key !== previous?.slot_key;
    if (plant.removed_on || (!moved && plant.species_key === previous?.species_key)) return [];
    const today = localDate(tenant.timezone);
    const writes: Write[] = [];
    if (moved && previous?.slot_key) {
      writes.push(
        this.store
          .tenant(tenant.key, formerSlots)
          .insert({ plant_key: plant.key, slot_key: previous.slot_key, left_on: today }),
      );
    }
    if (!plant.slot_key) return writes;
    const records = this.store.tenant(tenant.key, slots);
    const slot = await records.require(plant.slot_key);
    const day = moved && previous ? today : plant.planted_on;
    const { prospectOf, claims } = await this.survey.of([slot], {
      species_key: plant.species_key,
      day,
      plant_key: plant.key,
    });
    const refusal = refusalOf(prospectOf(slot), force);
    if (refusal) throw refusal;
    return [...writes, ...claims, records.update(slot)];
  }

  /** Up to `count` free places in a location's slots, as one slot key for each. Slots that do not suit are passed over. */
  async reserve(
    { tenant }: Scope,
    location_key: string,
    planting: Planting,
    { count, force }: { count: number; force: boolean },
  ): Promise<{ slotKeys: string[]; writes: Write[] }> {
    const records = this.store.tenant(tenant.key, slots);
    const [first, ...others] = await records.find({ where: { location_key } });
    const slotKeys: string[] = [];
    if (!first) return { slotKeys, writes: [] };
    const { prospectOf, claims: writes } = await this.survey.of([first, ...others], planting);
    for (const slot of [first, ...others]) {
      if (slotKeys.length === count) break;
      const prospect = prospectOf(slot);
      if (refusalOf(prospect, force)) continue;
      slotKeys.push(...Array.from({ length: Math.min(prospect.room, count - slotKeys.length) }, () => slot.key));
      writes.push(records.update(slot));
    }
    return { slotKeys, writes };
  }
}
