import type { GrowthPhaseInput, NutrientProfileInput, RequirementProfileInput } from '#catalog';
import type { Line, RecordText } from './record-text.js';

export interface PhaseRecords {
  phase: GrowthPhaseInput;
  climate: RequirementProfileInput | undefined;
  feeding: NutrientProfileInput | undefined;
}

export const phaseName = ({ name, display_name, display_name_de }: GrowthPhaseInput, text: RecordText): string =>
  text.say(display_name, display_name_de) || display_name || text.codes([name]);

function dayAndNight(
  day: number | null | undefined,
  night: number | null | undefined,
  unit: string,
  text: RecordText,
): Line {
  const [byDay, atNight] = [text.amount([day], unit), text.amount([night], unit)];
  return [
    byDay && `${byDay} ${text.say('by day', 'am Tag')}`,
    atNight && `${atNight} ${text.say('at night', 'nachts')}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** Only what the profiles state: a target that nobody gave has no default. */
export function phaseLines({ phase, climate, feeding }: PhaseRecords, text: RecordText): Line[] {
  const ec = text.amount([feeding?.ec_min, feeding?.ec_max], 'mS/cm') || text.amount([feeding?.target_ec_ms], 'mS/cm');
  const ph = text.amount([feeding?.ph_min, feeding?.ph_max]) || text.amount([feeding?.target_ph]);
  const vpd = text.amount(climate?.vpd_range ?? [climate?.vpd_target_kpa], 'kPa');
  const light = [
    text.amount([climate?.light_ppfd_target], 'µmol/m²/s PPFD'),
    text.amount([climate?.photoperiod_hours], 'h'),
  ];
  const targets = [
    text.fact('EC', 'EC', ec),
    text.fact('pH', 'pH', ph),
    text.fact('NPK', 'NPK', feeding?.npk_ratio?.map((share) => text.number(share)).join('-')),
    text.fact('Calcium', 'Calcium', text.amount([feeding?.calcium_ppm], 'ppm')),
    text.fact('Magnesium', 'Magnesium', text.amount([feeding?.magnesium_ppm], 'ppm')),
    text.fact(
      'Temperature',
      'Temperatur',
      dayAndNight(climate?.temperature_day_c, climate?.temperature_night_c, '°C', text),
    ),
    text.fact(
      'Humidity',
      'Luftfeuchte',
      dayAndNight(climate?.humidity_day_percent, climate?.humidity_night_percent, '%', text),
    ),
    text.fact('VPD', 'VPD', vpd),
    text.fact('Light', 'Licht', light.filter(Boolean).join(', ')),
    text.fact('CO2', 'CO2', text.amount([climate?.co2_ppm], 'ppm')),
  ];
  const days = phase.typical_duration_days;
  return [...targets, text.fact('Duration', 'Dauer', text.say(`about ${days} days`, `etwa ${days} Tage`))];
}
