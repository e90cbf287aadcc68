import { Injectable } from '@nestjs/common';
import { ConfirmationRepository } from '#care';
import { localDate, startOfDay } from '#http';
import { DiaryRepository, FeedingEventRepository, grouped, HarvestBatchRepository, type PlantDoc } from '#plants';
import { UserRepository } from '#tenants';
import { type Statement, tidy } from '../../compose/phrasing.js';
import { ConsentService } from '../../consent/consent.service.js';
import { daysOf, labelOf, PLANTS_TOLD, type RecordAnswer, type RecordQuery, when } from './record-query.js';

const HARVESTS_AT_ONCE = 500;
const LONGEST_NOTE = 600;

/** What people have done and written. These records are personal: each is read only while its author consents. */
@Injectable()
export class HistoryReader {
  constructor(
    private readonly confirmations: ConfirmationRepository,
    private readonly feedings: FeedingEventRepository,
    private readonly harvestBatches: HarvestBatchRepository,
    private readonly diary: DiaryRepository,
    private readonly consents: ConsentService,
    private readonly users: UserRepository,
  ) {}

  /** For chosen plants, each one's latest care. For a place or the garden, that of the latest day with any. */
  async lastCare(query: RecordQuery): Promise<RecordAnswer> {
    const { words, scope, intent, chosenBy } = query;
    const statements: Statement[] = [];
    for (const care of intent.cues.care.length > 0 ? intent.cues.care : (['watering'] as const)) {
      const latest = await this.latestOfEach(query, (plant_key) =>
        this.confirmations
          .of(scope.tenant.key)
          .find({ where: { plant_key, reminder_type: care, action: 'confirmed' }, order: ['-confirmed_at'], limit: 1 }),
      );
      const done = latest.flatMap(({ plant, record }) =>
        record ? { ...record, plant, day: localDate(scope.tenant.timezone, record.confirmed_at) } : [],
      );
      const lastDay = done.reduce((day, record) => (record.day > day ? record.day : day), '');
      const told = done.filter(({ day }) => chosenBy === 'plant' || day === lastDay);
      const consenting = await this.consents.consenting(told.map(({ created_by }) => created_by));
      const authors = await this.users.getMany(consenting);
      // That a plant was fed is the garden's state, and only who did it is personal.
      const feedings = await this.feedings.of(scope.tenant.key).getMany(told.map(({ source_key }) => source_key));
      const alike = grouped(
        told,
        ({ day, created_by, source_key }) => `${day} ${created_by} ${feedings.has(source_key ?? '')}`,
      );
      for (const [first, ...others] of [...alike.values()].slice(0, PLANTS_TOLD)) {
        if (!first) continue;
        const names = words.list([first, ...others].map(({ plant }) => labelOf(plant, query)));
        const isReadable = consenting.has(first.created_by);
        const author = authors.get(first.created_by)?.display_name;
        const values = {
          names,
          count: others.length + 1,
          care,
          when: when(first.day, query),
          author: tidy(author ?? ''),
          hasAuthor: Boolean(author),
        };
        const isTold = isReadable || feedings.has(first.source_key ?? '');
        if (isTold) statements.push(words.state('records.last_care', values));
        if (!isTold || (!isReadable && intent.cues.who))
          statements.push(this.hidden(query, isTold ? 'author' : 'care', names, first.created_by));
      }
      const lacking = latest.filter(({ record }) => !record).map(({ plant }) => labelOf(plant, query));
      if (lacking.length > 0 && (chosenBy === 'plant' || done.length === 0))
        statements.push(words.state('records.no_care', { names: words.list(lacking, 5), count: lacking.length, care }));
    }
    return { statements };
  }

  async lastNote(query: RecordQuery): Promise<RecordAnswer> {
    const { words, scope } = query;
    const latest = await this.latestOfEach(query, (plant_key) =>
      this.diary.of(scope.tenant.key).find({ where: { plant_key }, order: ['-occurred_at'], limit: 1 }),
    );
    const [note] = latest
      .flatMap(({ plant, record }) => (record ? { ...record, name: labelOf(plant, query) } : []))
      .sort((a, b) => b.occurred_at.localeCompare(a.occurred_at));
    if (!note) return { statements: [words.state('records.no_note')] };
    const { name, created_by, occurred_at, title } = note;
    if ((await this.consents.consenting([created_by])).size === 0)
      return { statements: [this.hidden(query, 'note', name, created_by)] };
    const text = tidy([title, note.text].filter(Boolean).join(': '), LONGEST_NOTE);
    return { statements: [words.state('records.note', { name, when: when(occurred_at, query), text })] };
  }

  /** Fresh weight, or else dry weight, also of plants that have been removed. */
  async harvests(query: RecordQuery): Promise<RecordAnswer> {
    const { words, scope, intent } = query;
    const zone = scope.tenant.timezone;
    const days = intent.cues.period && daysOf(intent.cues.period, localDate(zone));
    const period = days ? { harvest_date: { gte: startOfDay(days[0], zone), lt: startOfDay(days[1], zone) } } : {};
    const totals = new Map<string, { name: string; grams: number }>();
    const withheld = new Set<string>();
    let [count, last] = [0, ''];
    for await (const plants of query.plants({ withRemoved: true })) {
      const labels = new Map(plants.map((plant) => [plant.key, labelOf(plant, query)]));
      for (let after: string | undefined = ''; after !== undefined;) {
        const where = { plant_key: { in: [...labels.keys()] }, ...period, key: { gt: after } };
        const batches = await this.harvestBatches.of(scope.tenant.key).find({ where, limit: HARVESTS_AT_ONCE });
        const consenting = await this.consents.consenting([...new Set(batches.map(({ created_by }) => created_by))]);
        for (const { plant_key, created_by, harvest_date, wet_weight_g, actual_dry_weight_g } of batches) {
          if (!consenting.has(created_by)) withheld.add(created_by);
          if (withheld.has(created_by)) continue;
          const grams = (totals.get(plant_key)?.grams ?? 0) + (wet_weight_g ?? actual_dry_weight_g ?? 0);
          totals.set(plant_key, { name: labels.get(plant_key) ?? '', grams });
          [count, last] = [count + 1, harvest_date > last ? harvest_date : last];
        }
        after = (batches[HARVESTS_AT_ONCE - 1] as { key: string } | undefined)?.key;
      }
    }
    const shares = [...totals.values()].sort((a, b) => b.grams - a.grams);
    const grams = shares.reduce((sum, share) => sum + share.grams, 0);
    const names = words.list(
      shares.map((share) => (shares.length > 1 ? words.say('records.share', share) : share.name)),
      PLANTS_TOLD,
    );
    const since = days ? words.say('records.period', { period: intent.cues.period ?? '' }) : '';
    const statements =
      count > 0
        ? [
            words.state('records.harvest', { grams, count, names, since }),
            words.state('records.last_harvest', { when: when(last, query) }),
          ]
        : [];
    const [author] = withheld.has(scope.caller.key) ? [scope.caller.key] : withheld;
    if (author) statements.push(this.hidden(query, 'harvest', '', author));
    return { statements: statements.length > 0 ? statements : [words.state('records.no_harvest', { since })] };
  }

  /** One indexed query for each plant, since the store cannot group. */
  private async latestOfEach<R>(query: RecordQuery, find: (plantKey: string) => Promise<R[]>) {
    const latest: { plant: PlantDoc; record: R | undefined }[] = [];
    for await (const plants of query.plants()) {
      for (const plant of plants) latest.push({ plant, record: (await find(plant.key))[0] });
    }
    return latest;
  }

  private hidden({ words, scope }: RecordQuery, what: string, names: string, author: string): Statement {
    return words.state('records.hidden', { what, names, isOwn: author === scope.caller.key });
  }
}
