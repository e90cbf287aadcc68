import type { Json } from '#http';
import type { Problems } from '../files/problems.js';
import { listed, single, under } from './layouts.js';
import { definitions, LIFECYCLE_FIELDS, sequences } from './phase-templates.js';
import { isMap, isStated, nameOf, type Row, type Rows, stated, without } from './row.js';

/** A single target that is laid over a range replaces it, and the other way round. */
const RIVALS = [
  [['vpd_target_kpa'], ['vpd_range']],
  [['target_ec_ms'], ['ec_min', 'ec_max']],
  [['target_ph'], ['ph_min', 'ph_max']],
].flatMap(([target = [], range = []]) => [
  { given: target, replaced: range },
  { given: range, replaced: target },
]);

/** Field by field, also inside a phase's two profiles. */
function overlay(base: Json, top: Json, depth = 1): Json {
  const replaced = RIVALS.flatMap((rival) => (rival.given.some((field) => isStated(top[field])) ? rival.replaced : []));
  const laid = Object.entries(stated(top)).map(([field, value]) => {
    const below = base[field];
    return [field, depth > 0 && isMap(value) && isMap(below) ? overlay(below, value, depth - 1) : value] as const;
  });
  return { ...without(base, replaced), ...Object.fromEntries(laid) };
}

/** A fault is shown at the topmost row, but in a user's file before a built-in one, where it would stop the start. */
export const laidOver = (base: Row, top: Row): Row => ({
  values: overlay(base.values, top.values),
  place: top.place.file.builtIn && !base.place.file.builtIn ? base.place : top.place,
});

const byName = (rows: Row[]) => new Map(rows.map((row) => [nameOf(row.values.name), row]));

export interface Sequence {
  phases: Row[];
  lifecycle: Json;
  restartOrder: unknown;
}

/** The shared sequences by name, with each entry made into a phase. */
export function readSequences(rows: Rows, problems: Problems): Map<string, Sequence> {
  const defined = byName(rows.of(definitions));
  const phaseOf = ({ values: { phase_name, override_duration_days, ...entry }, place }: Row): Row => {
    const definition = defined.get(nameOf(phase_name));
    if (!definition) problems.add(place.at('phase_name'), `Unknown phase definition "${nameOf(phase_name)}".`);
    const own = { values: { name: phase_name, typical_duration_days: override_duration_days, ...entry }, place };
    return definition ? laidOver(definition, own) : own;
  };
  return new Map(
    [...byName(rows.of(sequences))].map(([name, { values, place }]) => [
      name,
      {
        phases: listed()
          .rows(values.entries ?? [], place.at('entries'), problems)
          .map(phaseOf),
        lifecycle: Object.fromEntries(LIFECYCLE_FIELDS.map((field) => [field, values[field]])),
        restartOrder: values.cycle_restart_entry_order,
      },
    ]),
  );
}

/** Lays a species' `phase_overrides` over its phases: first `all`, then the phase's own. */
export function overridden(phases: Row[], { values, place }: Row, problems: Problems): Row[] {
  if (!isStated(values.phase_overrides)) return phases;
  const overrides = byName(under('name', single).rows(values.phase_overrides, place.at('phase_overrides'), problems));
  const known = byName(phases);
  // A user's file may have replaced the sequence, and that must not stop the start.
  const allBuiltIn = phases.length > 0 && phases.every((phase) => phase.place.file.builtIn);
  for (const [name, override] of overrides) {
    if (name !== 'all' && !known.has(name))
      problems[allBuiltIn ? 'add' : 'warn'](override.place, `This species has no phase "${name}".`);
  }
  return phases.map((phase) =>
    ['all', nameOf(phase.values.name)].reduce((below, name) => {
      const override = overrides.get(name);
      if (!override) return below;
      const { duration_days, ...changes } = without(override.values, ['name']);
      return laidOver(below, { ...override, values: { typical_duration_days: duration_days, ...changes } });
    }, phase),
  );
}
