import { Injectable } from '@nestjs/common';
import type { ScopedTenant } from '#access';
import { locations, OF_PLANT, PHOTO_REFS, type PlantDoc, runs, tanks } from '#plants';
import { type DocWrite, type Reference, tenantCollection, TenantRepository, type Write, type Where } from '#storage';
import type { ReminderType } from '../schedule/reminder-type.js';
import { dayOf, dueAtBound, type EntityKeys, OPEN, type TaskDoc, type TaskRecord, timed } from './task-record.js';

export const OF_ENTITY: Record<keyof EntityKeys, Reference> = {
  plant_key: OF_PLANT,
  run_key: { to: () => runs, onDelete: 'cascade' },
  location_key: { to: () => locations, onDelete: 'cascade' },
  tank_key: { to: () => tanks, onDelete: 'cascade' },
};

export const tasks = tenantCollection<TaskRecord>('tasks', {
  noun: 'task',
  prefix: 'task',
  indexes: [
    { fields: ['due_at'] },
    { fields: ['status', 'due_at'] },
    { fields: ['plant_key', 'status', 'due_at'] },
    { fields: ['entity_key'] },
    { fields: ['notice_at'] },
    { fields: ['notice_at'], acrossTenants: true },
  ],
  references: { ...OF_ENTITY, photo_refs: PHOTO_REFS },
});

@Injectable()
export class TaskRepository extends TenantRepository(tasks) {
  add(tenant: ScopedTenant, task: TaskRecord): DocWrite<TaskRecord> {
    return this.of(tenant.key).insert(timed(task, tenant.timezone));
  }

  change(tenant: ScopedTenant, task: TaskDoc, changes: Partial<TaskRecord>): DocWrite<TaskRecord> {
    return this.of(tenant.key).update(task, timed({ ...task, ...changes }, tenant.timezone));
  }

  /** For a task that is no longer needed. It stays, as skipped, if people have been told of it. */
  withdraw(tenant: ScopedTenant, task: TaskDoc): Write {
    return task.noticed_for ? this.change(tenant, task, { status: 'skipped' }) : this.of(tenant.key).remove(task);
  }

  /** Open tasks that are due on or before a day, earliest first. */
  async dueBy(tenant: ScopedTenant, day: string, limit?: number, only: Where<TaskRecord> = {}): Promise<TaskDoc[]> {
    const where = { ...only, status: { in: OPEN }, due_at: { lt: dueAtBound(day) } };
    const found = await this.of(tenant.key).find({ where, order: ['due_at'], limit });
    return found.filter(({ due_date }) => due_date && dayOf(due_date, tenant.timezone) <= day);
  }

  /** The open tasks that the plants' care profiles have made. */
  openCare(tenantKey: string, plantKeys: string[]): Promise<TaskDoc[]> {
    const where = { plant_key: { in: plantKeys }, status: { in: OPEN }, reminder_type: { ne: null } };
    return this.of(tenantKey).find({ where, order: ['plant_key'] });
  }

  /** A lookup of the open task for each kind of care of `plants`. */
  async careTaskKeys(
    tenantKey: string,
    plants: PlantDoc[],
  ): Promise<(plant: PlantDoc, type: ReminderType) => string | null> {
    const open = await this.openCare(
      tenantKey,
      plants.map(({ key }) => key),
    );
    const keys = new Map(open.map((task) => [`${task.plant_key}/${task.reminder_type}`, task.key]));
    return (plant, type) => keys.get(`${plant.key}/${type}`) ?? null;
  }
}
