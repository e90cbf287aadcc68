import { isDeepStrictEqual } from 'node:util';
import type { NutrientProfileInput, RequirementProfileInput } from './profile.dto.js';

/** For each single target, the fields that state a range for it. */
type TargetRanges<T> = readonly (readonly [target: keyof T, limits: readonly (keyof T)[]])[];

export const CLIMATE_RANGES: TargetRanges<RequirementProfileInput> = [['vpd_target_kpa', ['vpd_range']]];
export const NUTRIENT_RANGES: TargetRanges<NutrientProfileInput> = [
  ['target_ec_ms', ['ec_min', 'ec_max']],
  ['target_ph', ['ph_min', 'ph_max']],
];

/** Clients that know only single targets get the middle of a stated range. */
export function withMiddles<T>(profile: T, ranges: TargetRanges<T>): T {
  const middles = ranges.flatMap(([target, limits]) => {
    const [low, high] = limits.flatMap((limit): unknown => profile[limit]);
    if (profile[target] !== null || typeof low !== 'number' || typeof high !== 'number') return [];
    return [[target, Math.round((low + high) * 50) / 100] as const];
  });
  return { ...profile, ...Object.fromEntries(middles) };
}

/** A range counts before a single target, so a change to the target alone would do nothing unless the range went. */
export function withoutOverruledRanges<T extends object>(next: T, current: T | null, ranges: TargetRanges<T>): T {
  const changed = (field: keyof T) => current !== null && !isDeepStrictEqual(next[field], current[field]);
  const overruled = ranges.flatMap(([target, limits]) =>
    next[target] !== null && changed(target) && !limits.some(changed) ? limits : [],
  );
  return { ...next, ...Object.fromEntries(overruled.map((limit) => [limit, null])) };
}
