import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { Scope } from '#access';
import { growthPhases } from '#catalog';
import { invalid, localDate, notFound, parse, startOfDay } from '#http';
import { ConflictError, DocumentStore, type DocWrite, DuplicateError, retryOnConflict, type Write } from '#storage';
import { PlantingService } from '../planting/planting.service.js';
import { PlantInput } from '../plants/plant.dto.js';
import { type PlantDoc, plants } from '../plants/plant.repository.js';
import { PlantService } from '../plants/plant.service.js';
import { Relocation } from '../plants/relocation.js';
import { leadingPlants } from './phase-summary.js';
import { MAX_RUN_PLANTS } from './run.dto.js';
import { type RunDoc, runEntries, type RunEntryRecord, runMembers, type RunRecord, runs } from './run.repository.js';
import type { Adoption, RunPlanting, RunPlantingInput } from './run-actions.dto.js';
import { inStatus } from './run-status.js';

function reasonToSkip(plant: PlantDoc, run: RunDoc): string | null {
  if (plant.removed_on) return 'The plant has been removed.';
  if (plant.run_key) return `The plant is already part of ${plant.run_key === run.key ? 'this' : 'another'} run.`;
  return null;
}

/** The two ways in which a run gets its plants. */
@Injectable()
export class RunStartService {
  constructor(
    private readonly store: DocumentStore,
    private readonly plants: PlantService,
    private readonly planting: PlantingService,
    private readonly relocation: Relocation,
  ) {}

  createPlants(scope: Scope, run_key: string, { planted_on, force }: RunPlantingInput): Promise<RunPlanting> {
    const { tenant } = scope;
    const day = planted_on ?? localDate(tenant.timezone);
    return retryOnConflict(async () => {
      const run = inStatus(await this.store.tenant(tenant.key, runs).require(run_key), ['planned'], 'create plants');
      const { species_key, cultivar_key, quantity, id_prefix } = await this.onlyEntry(run);
      const { location_key } = run;
      const { slotKeys, writes } = location_key
        ? await this.planting.reserve(scope, location_key, { species_key, day }, { count: quantity, force })
        : { slotKeys: [], writes: [] };
      const instance_ids = await this.freeIds(scope, `${location_key ?? 'LOC'}_${id_prefix}_`, quantity);
      const created: PlantDoc[] = [];
      for (const [index, instance_id] of instance_ids.entries()) {
        const stated = parse(PlantInput, {
          instance_id,
          species_key,
          cultivar_key,
          location_key,
          planted_on: day,
          slot_key: slotKeys[index],
        });
        const member = { ...stated, run_key };
        const draft = await this.plants.draft(scope, member);
        created.push(draft.doc);
        writes.push(...draft.writes, this.membership(run, draft.doc));
        // SQLite answers without a pause, so a large run would keep other requests waiting.
        await nextTurn();
      }
      await this.store.commit([await this.started(scope, run, created), ...writes]).catch((error: unknown) => {
        // Another run has taken the same numbers in the meantime.
        throw error instanceof DuplicateError && error.collection === plants ? new ConflictError() : error;
      });
      return {
        run_key,
        created_count: created.length,
        plant_keys: created.map(({ key }) => key),
        instance_ids,
        slots_assigned: slotKeys.length,
      };
    });
  }

  adoptPlants(scope: Scope, run_key: string, plantKeys: string[]): Promise<Adoption> {
    return retryOnConflict(async () => {
      const run = inStatus(
        await this.store.tenant(scope.tenant.key, runs).require(run_key),
        ['planned', 'active'],
        'adopt plants',
      );
      const found = await this.plants.records(scope).getMany(plantKeys);
      const judged = plantKeys.map((plant_key) => {
        const plant = found.get(plant_key);
        if (!plant) throw notFound(plants.noun, plant_key);
        return { plant, plant_key, reason: reasonToSkip(plant, run) };
      });
      const adopted = judged.filter(({ reason }) => reason === null).map(({ plant }) => plant);
      const start = await this.started(scope, run, adopted);
      await this.store.commit([start, ...(await this.joining(scope, run, adopted))]);
      return {
        run_key,
        adopted_count: adopted.length,
        adopted_keys: adopted.map(({ key }) => key),
        skipped: judged.flatMap(({ plant_key, reason }) => (reason ? { plant_key, reason } : [])),
        run_status: start.doc.status,
        run_phase: start.doc.current_phase_key,
      };
    });
  }

  private async joining(scope: Scope, run: RunDoc, adopted: PlantDoc[]): Promise<Write[]> {
    if ((await this.plants.records(scope).count({ run_key: run.key })) + adopted.length > MAX_RUN_PLANTS) {
      throw invalid(`A run holds at most ${MAX_RUN_PLANTS} plants.`, 'body.plant_keys');
    }
    const place = run.location_key ? await this.relocation.placeOf(scope, run.location_key) : {};
    // A plant that comes back replaces the record of its earlier stay.
    const writes = [
      this.store
        .tenant(run.tenant_key, runMembers)
        .removeWhere({ run_key: run.key, plant_key: { in: adopted.map(({ key }) => key) } }),
    ];
    for (const plant of adopted) {
      writes.push(
        ...(await this.relocation.move(scope, plant, { run_key: run.key, ...(!plant.location_key && place) })),
        this.membership(run, plant),
      );
    }
    return writes;
  }

  private membership(run: RunDoc, plant: PlantDoc): Write {
    return this.store
      .tenant(run.tenant_key, runMembers)
      .insert({ run_key: run.key, plant_key: plant.key, detached_at: null, detach_reason: null });
  }

  /** With its first plants a run turns active, in the phase of most of them and since the oldest was planted. */
  private async started({ tenant }: Scope, run: RunDoc, first: PlantDoc[]): Promise<DocWrite<RunRecord>> {
    const records = this.store.tenant(tenant.key, runs);
    const [plantedOn] = first.map((plant) => plant.planted_on).toSorted();
    if (run.status !== 'planned' || !plantedOn) return records.update(run);
    const [lead] = leadingPlants(first);
    const phase = lead?.current_phase_key ? await this.store.global(growthPhases).get(lead.current_phase_key) : null;
    return records.update(run, {
      status: 'active',
      started_at: startOfDay(plantedOn, tenant.timezone),
      current_phase_key: phase?.key,
      current_phase_started_at: lead?.current_phase_started_at,
      lifecycle_config_key: phase?.lifecycle_key,
    });
  }

  private async onlyEntry(run: RunDoc): Promise<RunEntryRecord> {
    const entries = await this.store.tenant(run.tenant_key, runEntries).find({ where: { run_key: run.key } });
    const [entry] = entries;
    if (entry && entries.length === 1) return entry;
    throw invalid(`A run needs exactly one entry to create its plants. This one has ${entries.length}.`);
  }

  /** Numbering goes on after the plants of earlier runs with the same stem. */
  private async freeIds(scope: Scope, stem: string, count: number): Promise<string[]> {
    const similar = await this.plants.records(scope).find({ where: { instance_id: { contains: stem } } });
    const taken = new Set(similar.map((plant) => plant.instance_id));
    const ids = Array.from({ length: count + taken.size }, (_, index) => stem + String(index + 1).padStart(2, '0'));
    return ids.filter((id) => !taken.has(id)).slice(0, count);
  }
}
