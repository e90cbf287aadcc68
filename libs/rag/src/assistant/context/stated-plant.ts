import { spanOf, targetFindings, targetsOf } from '#care';
import { plainWords } from '#knowledge';
import { type ObservedPlant, phaseOf } from '../composing/situation.js';
import { METRIC_WORDS } from '../composing/wording.js';
import type { FactSheet } from '../facts/fact-sheet.js';
import type { Question } from '../question/question.js';

/** The phase of a species that a text names, in either language. */
export function phaseNamedIn(text: string, sheet: FactSheet | undefined): string | null {
  const words = ` ${plainWords(text)}`;
  const named = sheet?.phases.find(({ name, display_name, display_name_de }) =>
    [name, display_name, display_name_de].some((each) => each && words.includes(` ${plainWords(each)}`)),
  );
  return named?.name ?? null;
}

/** A plant of which only the request tells, judged by the same rules as a recorded one. */
export function statedPlant(sheet: FactSheet, phaseName: string | null, readings: Question['readings']): ObservedPlant {
  const now = Date.now();
  const stated = phaseOf(sheet, phaseName);
  const phases = stated ? [stated] : sheet.phases.filter(({ nutrients }) => nutrients);
  const measurements = (['ec', 'ph', 'vpd'] as const).flatMap((metric) => {
    const value = readings[metric];
    const origin = { time: new Date(now).toISOString(), source: 'reading', sensor_key: null } as const;
    return value === undefined ? [] : { metric, value, unit: METRIC_WORDS[metric].unit.trim(), ...origin };
  });
  // Without a phase, a value is judged only where the target is the same in all of them.
  const judged = measurements.filter(
    ({ metric }) => new Set(phases.map((phase) => JSON.stringify(targetsOf(phase, undefined)[metric]))).size === 1,
  );
  const targets = targetsOf(phases[0], undefined);
  return {
    name: null,
    speciesKey: sheet.species.key,
    phase: stated?.name ?? '',
    daysInPhase: null,
    measurements,
    targets: judged.flatMap(({ metric, unit }) => {
      const span = spanOf(targets[metric]);
      return span ? { metric, unit, ...span, ...targets[metric] } : [];
    }),
    findings: judged.flatMap((measured) =>
      targetFindings(measured, targets, { now, zone: 'UTC', periodAt: () => null, open: [] }),
    ),
    daysSince: { watering: null, feeding: null },
  };
}
