import type { ScopedTenant } from '#access';
import { localDate } from '#http';
import type { ChannelMessage } from '../deliveries/delivery.dto.js';
import { listed, shortList } from '../notifications/lists.js';
import { dueText, nameWithPlant } from '../notifications/task-wording.js';
import type { Wording } from '../notifications/wording.js';
import { dayOf } from '../tasks/task-record.js';

interface DigestTask {
  key: string;
  name: string;
  due_date: string;
  plant_name: string | null;
}

/** Null when there is nothing to tell. `findings` are those that have not cleared, one line each. */
export function digestOf(
  tenant: ScopedTenant,
  tasks: DigestTask[],
  findings: string[],
  words: Wording,
): ChannelMessage | null {
  if (tasks.length + findings.length === 0) return null;
  const { timezone } = tenant;
  const today = localDate(timezone);
  const section = (heading: string, lines: string[]) =>
    lines.length > 0 ? [`${heading}\n${listed(lines, words)}`] : [];
  const line = ({ name, plant_name, due_date }: DigestTask) =>
    nameWithPlant(name, plant_name) + (due_date === today ? '' : `, ${words.due(dueText(due_date, timezone, words))}`);
  const late = (task: DigestTask) => dayOf(task.due_date, timezone) < today;
  const plants = shortList(tasks.flatMap(({ plant_name }) => plant_name ?? []));
  return {
    type: 'daily_digest',
    title:
      tasks.length > 0
        ? `${words.tasksToday(tasks.length)}: ${plants || tenant.name}`
        : `${words.openFindings(findings.length)}: ${tenant.name}`,
    body: [
      ...section(words.today, tasks.filter((task) => !late(task)).map(line)),
      ...section(words.overdue, tasks.filter(late).map(line)),
      ...section(words.findings, findings),
    ].join('\n\n'),
    urgency: 'normal',
    data: { date: today, task_keys: tasks.map(({ key }) => key) },
  };
}
