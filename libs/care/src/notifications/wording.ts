import { isGerman } from '#tenants';
import type { Finding } from '../status/finding.dto.js';
import type { TaskRecord } from '../tasks/task-record.js';
import { germanMessage } from './german-findings.js';

const counted = (count: number, one: string, many: string) => `${count} ${count === 1 ? one : many}`;

const ENGLISH = {
  dayFormat: 'yyyy-MM-dd',
  timeFormat: "yyyy-MM-dd 'at' HH:mm",
  done: 'Done',
  skip: 'Skip',
  today: 'Today',
  overdue: 'Overdue',
  findings: 'Findings',
  due: (time: string) => `due ${time}`,
  reminder: (time: string, task: TaskRecord) => `Due ${time}. ${task.instruction}`.trim(),
  finding: (finding: Finding, _zone: string) => finding.message,
  more: (count: number) => `and ${count} more`,
  tasksToday: (count: number) => `${counted(count, 'task', 'tasks')} for today`,
  openFindings: (count: number) => counted(count, 'open finding', 'open findings'),
  newFindings: (count: number) => counted(count, 'new finding', 'new findings'),
  testTitle: (garden: string) => `Kamerplanter test for ${garden}`,
  testBody: (time: string) => `This channel works. Your daily digest will arrive here at ${time}.`,
};

export type Wording = typeof ENGLISH;

const GERMAN: Wording = {
  dayFormat: 'dd.MM.yyyy',
  timeFormat: "dd.MM.yyyy 'um' HH:mm",
  done: 'Erledigt',
  skip: 'Überspringen',
  today: 'Heute',
  overdue: 'Überfällig',
  findings: 'Befunde',
  due: (time) => `fällig am ${time}`,
  reminder: (time, task) => `Fällig am ${time}. ${task.instruction_de || task.instruction}`.trim(),
  finding: germanMessage,
  more: (count) => `und ${count} weitere`,
  tasksToday: (count) => `${counted(count, 'Aufgabe', 'Aufgaben')} für heute`,
  openFindings: (count) => counted(count, 'offener Befund', 'offene Befunde'),
  newFindings: (count) => counted(count, 'neuer Befund', 'neue Befunde'),
  testTitle: (garden) => `Kamerplanter-Test für ${garden}`,
  testBody: (time) => `Dieser Kanal funktioniert. Deine Tagesübersicht kommt hier um ${time} Uhr an.`,
};

export const wordingFor = (locale = 'en'): Wording => (isGerman(locale) ? GERMAN : ENGLISH);
