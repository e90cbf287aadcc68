import { Injectable } from '@nestjs/common';
import type { Scope } from '#access';
import { grouped, type WateringLogRecord, WateringLogRepository } from '#plants';
import type { Doc, DocWrite, Write } from '#storage';
import { profileKeyOf } from '../profiles/care-profile.repository.js';
import { EMPTY_LOG } from '../schedule/care-log.js';
import type { ReminderType } from '../schedule/reminder-type.js';
import type { TaskDoc } from '../tasks/task-record.js';
import { CareLoader, settled } from '../upkeep/care-loader.js';
import { careTypeOf } from '../upkeep/care-task.js';
import type { PlantCare } from '../upkeep/plant-care.js';
import type { ConfirmationRecord } from './confirmation.dto.js';
import { ConfirmationRepository } from './confirmation.repository.js';

type CareReport = Partial<ConfirmationRecord> & Pick<ConfirmationRecord, 'reminder_type'>;

/** Care that another record stands for: a watering log, a feeding event or an inspection. */
interface LoggedCare {
  source_key: string;
  plantKeys: string[];
  types: ReminderType[];
  details: Partial<ConfirmationRecord>;
  log?: Doc<WateringLogRecord>;
}

/** Enough of a plant's history to rebuild its log from. */
const REPLAYED_EVENTS = 100;

/** Turns care, by whatever route it is reported, into writes: confirmations, learned intervals and tasks. */
@Injectable()
export class CareRecorder {
  constructor(
    private readonly confirmations: ConfirmationRepository,
    private readonly logs: WateringLogRepository,
    private readonly loader: CareLoader,
  ) {}

  /** The caller commits the confirmation together with the settled `care`. */
  record(
    { tenant, caller }: Scope,
    care: PlantCare,
    report: CareReport,
    { closesTask = true } = {},
  ): DocWrite<ConfirmationRecord> {
    const { reminder_type: type } = report;
    const record: ConfirmationRecord = {
      action: 'confirmed',
      confirmed_at: new Date().toISOString(),
      snooze_days: null,
      notes: null,
      volume_liters: null,
      fertilizers_used: [],
      measured_ec: null,
      measured_ph: null,
      watering_log_key: null,
      source_key: null,
      created_by: caller.key,
      ...report,
      plant_key: care.plant.key,
      care_profile_key: profileKeyOf(care.plant.key),
      interval_at_time: care.interval(type),
    };
    if (closesTask && record.action === 'confirmed' && care.isNew(type, record.confirmed_at)) {
      care.completeTask(type, { completed_at: record.confirmed_at, watering_event_key: record.watering_log_key });
    }
    care.note(type, [record]);
    return this.confirmations.of(tenant.key).insert(record);
  }

  /** Replaces whatever an earlier state of the same record confirmed. With no plants, it only takes that back. */
  async logged(scope: Scope, { source_key, plantKeys, types, details, log }: LoggedCare): Promise<Write[]> {
    const earlier = await this.confirmations.of(scope.tenant.key).find({ where: { source_key } });
    const earlierByPlant = grouped(earlier, ({ plant_key }) => plant_key);
    const cares = await this.loader.forKeys(scope.tenant, [...plantKeys, ...earlierByPlant.keys()]);
    const named = new Set(plantKeys);
    const writes: Write[] = [];
    for (const care of cares) {
      const retracted = earlierByPlant.get(care.plant.key) ?? [];
      writes.push(...(await this.retract(scope, care, retracted)));
      for (const reminder_type of named.has(care.plant.key) ? types : []) {
        const closesTask = !retracted.some((confirmation) => confirmation.reminder_type === reminder_type);
        writes.push(this.record(scope, care, { ...details, reminder_type, source_key }, { closesTask }));
      }
    }
    return [...writes, ...settled(cares), ...(log ? this.linking(log, cares) : [])];
  }

  /** Makes a log name the first watering task that it closed. This goes after the log's own write. */
  linking(log: Doc<WateringLogRecord>, cares: PlantCare[]): Write[] {
    const [task_key] = cares.flatMap((care) => care.completed.get('watering') ?? []);
    return task_key && !log.task_key ? [this.logs.of(log.tenant_key).update(log, { task_key })] : [];
  }

  async taskClosed(scope: Scope, task: TaskDoc): Promise<Write[]> {
    const reminder_type = careTypeOf(task);
    if (!reminder_type || !task.plant_key) return [];
    const care = await this.loader.require(scope.tenant, task.plant_key);
    care.release(task);
    const action = task.status === 'completed' ? 'confirmed' : 'skipped';
    const confirmation = this.record(scope, care, {
      reminder_type,
      action,
      notes: task.completion_notes,
      source_key: task.key,
    });
    return [confirmation, ...settled([care])];
  }

  async taskReopened(scope: Scope, task: TaskDoc): Promise<Write[]> {
    if (!careTypeOf(task) || !task.plant_key) return [];
    const care = await this.loader.require(scope.tenant, task.plant_key);
    const earlier = await this.confirmations.of(scope.tenant.key).find({ where: { source_key: task.key } });
    if (task.reminder_type) care.reinstate(task);
    return [...(await this.retract(scope, care, earlier)), ...settled([care])];
  }

  private async retract({ tenant }: Scope, care: PlantCare, retracted: Doc<ConfirmationRecord>[]): Promise<Write[]> {
    const records = this.confirmations.of(tenant.key);
    for (const { key, plant_key, reminder_type } of retracted) {
      const where = { plant_key, reminder_type, key: { ne: key } };
      care.note(
        reminder_type,
        await records.find({ where, order: ['-confirmed_at'], limit: REPLAYED_EVENTS }),
        EMPTY_LOG,
      );
    }
    return retracted.map((confirmation) => records.remove(confirmation));
  }
}
