import { Injectable } from '@nestjs/common';
import type { ScopedTenant } from '#access';
import { grouped } from '#plants';
import { type Doc, DocumentStore, type DocWrite, type Write } from '#storage';
import { ChannelRepository } from '../channels/channel.repository.js';
import type { ChannelMessage } from '../deliveries/delivery.dto.js';
import { DeliveryRepository } from '../deliveries/delivery.repository.js';
import { Audience, type Recipient } from '../notifications/audience.js';
import { listed, shortList } from '../notifications/lists.js';
import { NotificationRepository } from '../notifications/notification.repository.js';
import type { Wording } from '../notifications/wording.js';
import { PlantStatusService } from '../status/plant-status.service.js';
import { type OpenFinding, OpenFindingRepository, summaryOf } from './open-finding.repository.js';

type Alert = Doc<OpenFinding>;

const URGENCY_OF_SEVERITY = { info: 'low', warning: 'high', critical: 'critical' } as const;

const idOf = (plantKey: string, findingId: string) => `${plantKey}/${findingId}`;

function messageOf(alerts: Alert[], zone: string, words: Wording): ChannelMessage {
  return {
    type: 'finding',
    title: `${words.newFindings(alerts.length)}: ${shortList(alerts.map(({ plant_name }) => plant_name))}`,
    body: listed(
      alerts.map((alert) => summaryOf(alert, zone, words)),
      words,
    ),
    urgency: alerts.some(({ finding }) => finding.severity === 'critical') ? 'critical' : 'high',
    data: { findings: alerts.map(({ finding, plant_key }) => ({ plant_key, id: finding.id })) },
  };
}

/** Compares a garden's findings with those that are open: a new one notifies, and one that is gone clears. */
@Injectable()
export class FindingNotifier {
  constructor(
    private readonly store: DocumentStore,
    private readonly status: PlantStatusService,
    private readonly open: OpenFindingRepository,
    private readonly notifications: NotificationRepository,
    private readonly channels: ChannelRepository,
    private readonly deliveries: DeliveryRepository,
    private readonly audience: Audience,
  ) {}

  /** `active` says whether the garden has anything that time alone can change. */
  async compare(tenant: ScopedTenant): Promise<{ started: number; active: boolean }> {
    const records = this.open.of(tenant.key);
    const known = await records.find();
    const byPlant = [...grouped(known, ({ plant_key }) => plant_key)];
    const open = new Map(byPlant.map(([plantKey, all]) => [plantKey, all.map(({ finding_id }) => finding_id)]));
    const gone = new Map(known.map((doc) => [idOf(doc.plant_key, doc.finding_id), doc]));
    const openings: DocWrite<OpenFinding>[] = [];
    let measured = false;
    for await (const { plant_key, plant_name, findings, measurements } of this.status.ofGarden(tenant, { open })) {
      measured ||= measurements.length > 0;
      for (const finding of findings) {
        // Overdue care has its task, which has a notification of its own.
        if (finding.code === 'care_overdue' || gone.delete(idOf(plant_key, finding.id))) continue;
        openings.push(records.insert({ plant_key, plant_name, finding_id: finding.id, finding }));
      }
    }
    const alerts = openings.map(({ doc }) => doc);
    await this.store.commit([
      ...(await this.clearing(tenant, [...gone.values()])),
      ...openings,
      ...(await this.starting(tenant, alerts)),
    ]);
    return { started: alerts.length, active: measured || known.length + alerts.length > gone.size };
  }

  private async starting(tenant: ScopedTenant, alerts: Alert[]): Promise<Write[]> {
    if (alerts.length === 0) return [];
    const writes: Write[][] = [];
    const channels = grouped(await this.channels.of(tenant.key).find(), ({ user_key }) => user_key);
    const pushed = alerts.filter(({ finding }) => finding.severity !== 'info');
    for (const recipient of await this.audience.of(tenant)) {
      const notices = new Map(alerts.map((alert) => [alert, this.notice(tenant, recipient, alert)]));
      const notification_keys = pushed.flatMap((alert) => notices.get(alert)?.doc.key ?? []);
      const own = pushed.length > 0 ? (channels.get(recipient.key) ?? []) : [];
      writes.push(
        [...notices.values()],
        own.map((channel) =>
          this.deliveries.add(channel, messageOf(pushed, tenant.timezone, recipient.words), { notification_keys }),
        ),
      );
    }
    return writes.flat();
  }

  private notice(
    tenant: ScopedTenant,
    { key: user_key, words }: Recipient,
    { key, plant_key, plant_name, finding }: Alert,
  ) {
    return this.notifications.add(tenant.key, {
      user_key,
      notification_type: 'finding',
      title: plant_name,
      body: words.finding(finding, tenant.timezone),
      urgency: URGENCY_OF_SEVERITY[finding.severity],
      data: { ...Object.fromEntries(Object.entries(finding)), plant_key },
      group_key: key,
      plant_key,
    });
  }

  private async clearing(tenant: ScopedTenant, gone: Doc<OpenFinding>[]): Promise<Write[]> {
    if (gone.length === 0) return [];
    const keys = { in: gone.map(({ key }) => key) };
    const records = this.notifications.of(tenant.key);
    const now = new Date().toISOString();
    const resolved = (await records.find({ where: { group_key: keys }, order: ['group_key'] })).map((notification) =>
      records.update(notification, { resolved_at: now, read_at: notification.read_at ?? now }),
    );
    return [this.open.of(tenant.key).removeWhere({ key: keys }), ...resolved];
  }
}
