import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { cultivars, growthPhases, nutrientPlans, species } from '#catalog';
import { type Doc, type Reference, tenantCollection, TenantRepository, type Where } from '#storage';
import { locations } from '../locations/location.repository.js';
import { sites } from '../sites/site.repository.js';
import { slots } from '../slots/slot.repository.js';
import type { PlantFields } from './plant.dto.js';

/** Which phase a plant is in. The name is stored with it, so that the list of plants needs no second query. */
export interface PhaseState {
  current_phase_key: string | null;
  current_phase: string;
  current_phase_started_at: string | null;
  cycle_number: number;
}

/** `location_key` is always where the plant stands: its slot's location, else its own, else its run's. */
export interface PlantRecord extends PlantFields, PhaseState {
  instance_id: string;
  planted_on: string;
  removed_on: string | null;
  run_key: string | null;
  /** Its own plan. Without one, its run's applies. */
  nutrient_plan_key: string | null;
  nutrient_plan_assigned_by: string;
  /** Its names and its species' names, folded. */
  search_text: string;
  /** The `nameKey` of what people call it. */
  name_key: string;
  created_by: string;
}

export type PlantDoc = Doc<PlantRecord>;

/** What people call a plant. */
export const plantLabel = (plant: PlantRecord): string => plant.plant_name || plant.instance_id;

const heldWhileGrowing = (to: Reference['to']): Reference<PlantRecord> => ({
  to,
  onDelete: (plant) => (plant.removed_on ? 'clear' : 'refuse'),
});

export const plants = tenantCollection<PlantRecord>('plants', {
  noun: 'plant',
  prefix: 'plant',
  indexes: [
    { fields: ['instance_id'], unique: true },
    { fields: ['name_key'] },
    { fields: ['site_key'] },
    { fields: ['location_key'] },
    { fields: ['slot_key'] },
    { fields: ['species_key'] },
    { fields: ['run_key'] },
  ],
  references: {
    species_key: { to: () => species },
    cultivar_key: { to: () => cultivars },
    current_phase_key: heldWhileGrowing(() => growthPhases),
    site_key: heldWhileGrowing(() => sites),
    location_key: heldWhileGrowing(() => locations),
    slot_key: heldWhileGrowing(() => slots),
    nutrient_plan_key: heldWhileGrowing(() => nutrientPlans),
  },
});

/** The reference of a record that is erased with its plant. */
export const OF_PLANT: Reference = { to: () => plants, onDelete: 'cascade' };

@Injectable()
export class PlantRepository extends TenantRepository(plants) {
  /** The plants that have not been removed, a batch at a time, leaving room for other requests in between. */
  async *growing(tenantKey: string, only: Where<PlantRecord> = {}, limit = 200): AsyncGenerator<PlantDoc[]> {
    for (let after: string | undefined = ''; after !== undefined;) {
      const where: Where<PlantRecord> = { ...only, removed_on: null, key: { gt: after } };
      const batch: PlantDoc[] = await this.of(tenantKey).find({ where, limit });
      if (batch.length > 0) yield batch;
      after = batch[limit - 1]?.key;
      await nextTurn();
    }
  }
}
