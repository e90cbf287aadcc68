import { DateTime } from 'luxon';
import { withUnit } from '#sensors';
import type { Finding, TargetBand } from '../status/finding.dto.js';

const METRIC_NAMES: Partial<Record<string, string>> = {
  ec: 'Der EC-Wert',
  ph: 'Der pH-Wert',
  vpd: 'Das VPD',
  temperature: 'Die Temperatur',
  humidity: 'Die Luftfeuchte',
};

const TARGET_NAMES = { day: 'Tagesziel', night: 'Nachtziel', always: 'Ziel' };

const decimal = (value: number | null) => String(value).replace('.', ',');

function bandText({ min, max }: TargetBand): string {
  if (min === null) return `höchstens ${decimal(max)}`;
  return max === null ? `mindestens ${decimal(min)}` : `${decimal(min)} bis ${decimal(max)}`;
}

/** Words a finding anew from its fields. */
export function germanMessage(finding: Finding, zone: string): string {
  const { code, metric, value, unit, target, period, subject, observed_at, date } = finding;
  const when = observed_at && DateTime.fromISO(observed_at, { zone }).toFormat("dd.MM.yyyy 'um' HH:mm");
  if (target && value !== null) {
    const measured = `${METRIC_NAMES[metric ?? ''] ?? metric} lag am ${when} bei ${withUnit(decimal(+value.toFixed(2)), unit ?? '')}`;
    const wanted = `${TARGET_NAMES[period ?? 'always']} von ${withUnit(bandText(target), unit ?? '')}`;
    return `${measured}, ${code === 'below_target' ? 'unter' : 'über'} dem ${wanted}.`;
  }
  switch (code) {
    case 'stale_reading':
      return `Der Sensor „${subject}“ hat ${when ? `seit dem ${when} nichts mehr` : 'noch nie etwas'} gemeldet.`;
    case 'active_pest':
      return `Die letzte Kontrolle am ${when} ergab: ${subject ?? 'einen nicht benannten Befall'}.`;
    case 'pre_harvest_interval': {
      const advice = date
        ? `Die Wartezeit bis zur Ernte endet am ${DateTime.fromISO(date).toFormat('dd.MM.yyyy')}.`
        : 'Die Wartezeit ist unbekannt: Lies vor der Ernte das Etikett.';
      return `${subject} wurde am ${when} angewendet. ${advice}`;
    }
    default:
      return finding.message;
  }
}
