import { Injectable } from '@nestjs/common';
import type { ICalEventData } from 'ical-generator';
import { RateLimits, type ScopedTenant, TenantDirectory } from '#access';
import { addDays, ApiError, localDate } from '#http';
import { plantLabel, PlantRepository } from '#plants';
import { digestOf } from '#tenants';
import { Audience } from '../notifications/audience.js';
import { isFor } from '../notifications/task-wording.js';
import { CareScheduleService } from '../schedule/care-schedule.service.js';
import { TaskRepository } from '../tasks/task.repository.js';
import { careTask } from '../upkeep/care-task.js';
import { FeedRepository } from './feed.repository.js';
import { calendarOf, eventOf } from './icalendar.js';

const MAX_EVENTS = 5000;
const DAYS_AHEAD = 3660;
const FEED_RATE = { requests: 60, seconds: 60 };

/** A garden's open tasks and care dates as iCalendar, for whoever knows a feed's secret. */
@Injectable()
export class CalendarService {
  constructor(
    private readonly feeds: FeedRepository,
    private readonly directory: TenantDirectory,
    private readonly audience: Audience,
    private readonly tasks: TaskRepository,
    private readonly plants: PlantRepository,
    private readonly schedule: CareScheduleService,
    private readonly limits: RateLimits,
  ) {}

  async render(secret: string): Promise<string> {
    const feed = await this.feeds.byDigest(digestOf(secret));
    const tenant = feed && (await this.directory.byKey(feed.tenant_key));
    if (!feed || !tenant || !(await this.audience.member(tenant, feed.user_key))) {
      throw new ApiError('ENTITY_NOT_FOUND', 'This calendar does not exist, or has been revoked.');
    }
    await this.limits.consume(`calendar:${feed.key}`, FEED_RATE);
    const events = [...(await this.taskEvents(tenant, feed.user_key)), ...(await this.careEvents(tenant))];
    return calendarOf(tenant.name, events.slice(0, MAX_EVENTS));
  }

  private async taskEvents(tenant: ScopedTenant, userKey: string): Promise<ICalEventData[]> {
    const tasks = await this.tasks.dueBy(tenant, addDays(localDate(tenant.timezone), DAYS_AHEAD), MAX_EVENTS);
    const plants = await this.plants.of(tenant.key).getMany(tasks.map((task) => task.plant_key));
    return tasks
      .filter((task) => isFor(task, userKey))
      .flatMap((task) => {
        const plant = plants.get(task.plant_key ?? '');
        return eventOf(task.key, task, plant ? plantLabel(plant) : null);
      });
  }

  /** The care dates that have no task. */
  private async careEvents(tenant: ScopedTenant): Promise<ICalEventData[]> {
    const events: ICalEventData[] = [];
    for await (const batch of this.plants.growing(tenant.key)) {
      const nextCare = await this.schedule.nextCare(tenant, batch);
      const taskKeyOf = await this.tasks.careTaskKeys(tenant.key, batch);
      for (const plant of batch) {
        const untasked = (nextCare.get(plant.key) ?? []).filter(
          (due) => !due.unfounded && !taskKeyOf(plant, due.reminder_type),
        );
        events.push(
          ...untasked.flatMap((due) => eventOf(`${plant.key}.${due.reminder_type}`, careTask(plant, due), null)),
        );
      }
      if (events.length >= MAX_EVENTS) break;
    }
    return events;
  }
}
