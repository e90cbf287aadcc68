import { Injectable } from '@nestjs/common';
import { type Caller, type ScopedTenant, TenantDirectory } from '#access';
import { SpeciesRepository } from '#catalog';
import { localDate } from '#http';
import { type PlantDoc, plantLabel, PlantRepository } from '#plants';
import { profileKeyOf } from '../profiles/care-profile.repository.js';
import { CareScheduleService } from '../schedule/care-schedule.service.js';
import { URGENCIES, urgencyOf } from '../schedule/due-dates.js';
import { TaskRepository } from '../tasks/task.repository.js';
import type { CareReminder, DashboardQuery } from './dashboard.dto.js';

const mostUrgentFirst = (a: CareReminder, b: CareReminder) =>
  URGENCIES.indexOf(a.urgency) - URGENCIES.indexOf(b.urgency) || a.due_date.localeCompare(b.due_date);

@Injectable()
export class DashboardService {
  constructor(
    private readonly directory: TenantDirectory,
    private readonly plants: PlantRepository,
    private readonly species: SpeciesRepository,
    private readonly tasks: TaskRepository,
    private readonly schedule: CareScheduleService,
  ) {}

  async ofCaller(caller: Caller, query: DashboardQuery): Promise<CareReminder[]> {
    return this.of(
      (await this.directory.tenantsOf(caller)).map(({ tenant }) => tenant),
      query,
    );
  }

  async of(tenants: ScopedTenant[], { hemisphere }: DashboardQuery): Promise<CareReminder[]> {
    const reminders: CareReminder[] = [];
    for (const tenant of tenants) {
      for await (const batch of this.plants.growing(tenant.key)) {
        reminders.push(...(await this.remindersOf({ ...tenant, hemisphere: hemisphere ?? tenant.hemisphere }, batch)));
      }
    }
    return reminders.sort(mostUrgentFirst);
  }

  private async remindersOf(tenant: ScopedTenant, plants: PlantDoc[]): Promise<CareReminder[]> {
    const today = localDate(tenant.timezone);
    const nextCare = await this.schedule.nextCare(tenant, plants);
    const species = await this.species.getMany(plants.map((plant) => plant.species_key));
    const taskKeyOf = await this.tasks.careTaskKeys(tenant.key, plants);
    return plants.flatMap((plant) =>
      (nextCare.get(plant.key) ?? []).flatMap((due) => {
        const urgency = urgencyOf(due.due_date, today);
        if (!urgency) return [];
        return {
          ...due,
          urgency,
          plant_key: plant.key,
          plant_name: plantLabel(plant),
          species_name: species.get(plant.species_key ?? '')?.scientific_name ?? null,
          care_profile_key: profileKeyOf(plant.key),
          task_key: taskKeyOf(plant, due.reminder_type),
        };
      }),
    );
  }
}
