import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { type Scope, SYSTEM_CALLER } from '#access';
import { ConfirmationInput, ConfirmationService } from '#care';
import { PestRepository, SpeciesPhases, SpeciesRepository } from '#catalog';
import { StartupError } from '#config';
import { parse } from '#http';
import * as plants from '#plants';
import { DAY_MS, IngestService, readSubmission } from '#sensors';
import { DocumentStore } from '#storage';
import { newUser, TenantDeletion, TenantFactory, UserRepository } from '#tenants';
import { ConsentService } from '../../assistant/consent/consent.service.js';
import { OWNER, type SampleGarden, type SamplePlant } from './garden.dto.js';

export interface BuiltGarden {
  scope: Scope;
  /** By name. */
  plantKeys: Map<string, string>;
}

const daysAgo = (days: number) => new Date(Date.now() - days * DAY_MS).toISOString();

function known<T>(value: T | null | undefined, what: string): T {
  if (!value) throw new StartupError(`The questions' garden names ${what}, which does not exist.`);
  return value;
}

/** Records a sample garden through the product's own services. */
@Injectable()
export class GardenBuilder {
  constructor(private readonly modules: ModuleRef) {}

  /** The garden and its members exist only while `work` runs. */
  async withGarden<R>(garden: SampleGarden, work: (built: BuiltGarden) => Promise<R>): Promise<R> {
    const [users, tenants] = [this.get(UserRepository), this.get(TenantFactory)];
    const members = [{ name: OWNER, consents: true }, ...garden.members].map((member) => ({
      ...member,
      write: users.insert(newUser({ email: `${randomUUID()}@example.invalid`, display_name: member.name })),
    }));
    const { tenant, writes } = await tenants.draft(known(members[0], OWNER).write.doc, { name: 'Evaluation' });
    await tenants.commit([...members.map(({ write }) => write), ...writes]);
    try {
      const scopes = new Map<string, Scope>();
      for (const { name, consents, write } of members) {
        const caller = { ...SYSTEM_CALLER, key: write.doc.key, name };
        await this.get(ConsentService).set(caller, { ai_personal_data: consents });
        scopes.set(name, { caller, tenant, role: 'admin' });
      }
      const as = (name: string) => known(scopes.get(name), `the member ${name}`);
      return await work({ scope: as(OWNER), plantKeys: await this.plant(garden.plants, as) });
    } finally {
      await this.get(TenantDeletion).delete(SYSTEM_CALLER.key, tenant.key);
      await this.get(DocumentStore).commit(members.map(({ write }) => users.remove(write.doc)));
    }
  }

  private async plant(samples: SamplePlant[], as: (member: string) => Scope): Promise<Map<string, string>> {
    const scope = as(OWNER);
    const site = await this.get(plants.SiteService).create(scope, parse(plants.SiteInput, { name: 'Home' }));
    const [places, plantKeys] = [new Map<string | null, string>(), new Map<string, string>()];
    for (const name of new Set(samples.flatMap(({ place }) => place ?? []))) {
      const input = parse(plants.LocationInput, { name, site_key: site.key, area_m2: 1 });
      places.set(name, (await this.get(plants.LocationService).create(scope, input)).key);
    }
    for (const sample of samples) {
      const { name: plant_name, species: scientific_name } = sample;
      const species =
        scientific_name && known(await this.get(SpeciesRepository).first({ scientific_name }), scientific_name);
      const cycle = species ? await this.get(SpeciesPhases).of(species.key) : null;
      const phase = sample.phase
        ? known(
            cycle?.phases.find(({ name }) => name === sample.phase),
            sample.phase,
          )
        : null;
      const planted_on = daysAgo(sample.planted_days_ago).slice(0, 10);
      const input = {
        plant_name,
        species_key: species ? species.key : null,
        location_key: places.get(sample.place),
        current_phase_key: phase?.key,
        planted_on,
      };
      const { key } = await this.get(plants.PlantService).create(scope, parse(plants.PlantInput, input));
      await this.record(key, sample, as);
      plantKeys.set(plant_name, key);
    }
    return plantKeys;
  }

  private async record(plant_key: string, sample: SamplePlant, as: (member: string) => Scope): Promise<void> {
    for (const { type, days_ago, by } of sample.care) {
      const input = parse(ConfirmationInput, { reminder_type: type, confirmed_at: daysAgo(days_ago) });
      await this.get(ConfirmationService).confirm(as(by), plant_key, input);
    }
    for (const { grams, days_ago, by } of sample.harvests) {
      const input = parse(plants.HarvestBatchInput, {
        harvest_type: 'partial',
        wet_weight_g: grams,
        harvest_date: daysAgo(days_ago),
      });
      await this.get(plants.HarvestService).create(as(by), input, { plant_key });
    }
    for (const { text, days_ago, by } of sample.diary) {
      const input = parse(plants.DiaryEntryInput, { entry_type: 'note', text, occurred_at: daysAgo(days_ago) });
      await this.get(plants.DiaryService).create(as(by), input, { plant_key });
    }
    for (const [metric, value] of Object.entries(sample.readings)) {
      await this.get(IngestService).ingest(as(OWNER).tenant, readSubmission({ plant_key, metric, value }));
    }
    for (const scientific_name of sample.pests) {
      const { key } = known(await this.get(PestRepository).first({ scientific_name }), scientific_name);
      const input = parse(plants.InspectionInput, { pressure_level: 'medium', detected_pest_keys: [key] });
      await this.get(plants.InspectionService).create(as(OWNER), input, { plant_key });
    }
  }

  /** These services are spread over modules that have no other reason to export them. */
  private get<T>(service: abstract new (...parameters: never[]) => T): T {
    return this.modules.get<T>(service, { strict: false });
  }
}
