import { Injectable } from '@nestjs/common';
import { cultivars, growthPhases, nutrientPlans, species } from '#catalog';
import { type Doc, type Reference, tenantCollection, TenantRepository } from '#storage';
import { locations } from '../locations/location.repository.js';
import { OF_PLANT, plants } from '../plants/plant.repository.js';
import type { RunEntryInput, RunFields, RunStatus } from './run.dto.js';

/** The statuses of a run whose plants are growing. */
export const GROWING: readonly RunStatus[] = ['active', 'harvesting'];

/** Its current plants are those whose `run_key` names it. */
export interface RunRecord extends RunFields {
  status: RunStatus;
  current_phase_key: string | null;
  current_phase_started_at: string | null;
  lifecycle_config_key: string | null;
  started_at: string | null;
  completed_at: string | null;
  end_reason: string | null;
  nutrient_plan_key: string | null;
  nutrient_plan_assigned_by: string;
  created_by: string;
}

export type RunDoc = Doc<RunRecord>;

export interface RunEntryRecord extends RunEntryInput {
  run_key: string;
}

/** That a plant is, or once was, part of a run. */
export interface RunMemberRecord {
  run_key: string;
  plant_key: string;
  detached_at: string | null;
  detach_reason: string | null;
}

const heldUntilEnded = (to: Reference['to']): Reference<RunRecord> => ({
  to,
  onDelete: (run) => (run.completed_at ? 'clear' : 'refuse'),
});

export const runs = tenantCollection<RunRecord>('planting_runs', {
  noun: 'planting run',
  prefix: 'run',
  indexes: [{ fields: ['status'] }, { fields: ['location_key'] }],
  references: {
    location_key: heldUntilEnded(() => locations),
    nutrient_plan_key: heldUntilEnded(() => nutrientPlans),
    source_plant_key: { to: () => plants, onDelete: 'clear' },
    current_phase_key: { to: () => growthPhases, onDelete: 'clear' },
  },
});

const OF_RUN: Reference = { to: () => runs, onDelete: 'cascade' };

export const runEntries = tenantCollection<RunEntryRecord>('planting_run_entries', {
  noun: 'run entry',
  prefix: 'rentry',
  indexes: [{ fields: ['run_key'] }],
  references: { run_key: OF_RUN, species_key: { to: () => species }, cultivar_key: { to: () => cultivars } },
});

export const runMembers = tenantCollection<RunMemberRecord>('planting_run_members', {
  noun: 'run membership',
  prefix: 'rmember',
  indexes: [{ fields: ['run_key', 'plant_key'], unique: true }, { fields: ['plant_key'] }],
  references: { run_key: OF_RUN, plant_key: OF_PLANT },
});

@Injectable()
export class RunRepository extends TenantRepository(runs) {}
