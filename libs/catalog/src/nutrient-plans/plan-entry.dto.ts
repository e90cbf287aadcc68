import { bool, int, list, nested, Nullable, oneOf, prose, Required, Rule, Stamped, text, WithDefault } from '#http';
import { conductivity, npk, type OneOf, percent, ppm } from '../vocabulary.js';
import { DeliveryChannel } from './channel.dto.js';
import { WateringSchedule } from './schedule.dto.js';

const PLAN_PHASES = ['germination', 'seedling', 'vegetative', 'flowering', 'flushing', 'dormancy', 'harvest'] as const;

const week = () => int({ min: 1, max: 5200 });

export class PlanEntryInput {
  @WithDefault(text(), '', { description: 'Taken from the path.' }) plan_key: string;
  @Required(oneOf(PLAN_PHASES)) phase_name: OneOf<typeof PLAN_PHASES>;
  @Required(int({ min: 1, max: 1000 })) sequence_order: number;
  @Required(week()) week_start: number;
  @Rule<PlanEntryInput>('Must not be before week_start.', ({ week_start, week_end }) => week_start <= week_end)
  @Required(week())
  week_end: number;
  @WithDefault(bool(), false) is_recurring: boolean;
  @WithDefault(npk(), [0, 0, 0]) npk_ratio: number[];
  @Nullable(prose()) notes: string | null;
  @Nullable(ppm()) calcium_ppm: number | null;
  @Nullable(ppm()) magnesium_ppm: number | null;
  @Nullable(conductivity()) target_ec_ms: number | null;
  @Nullable(conductivity()) reference_ec_ms: number | null;
  @Nullable(ppm()) target_calcium_ppm: number | null;
  @Nullable(ppm()) target_magnesium_ppm: number | null;
  @WithDefault(conductivity(), 0) reference_base_ec: number;
  @Nullable(nested(WateringSchedule)) watering_schedule_override: WateringSchedule | null;
  @Nullable(percent()) water_mix_ratio_ro_percent: number | null;
  @Rule<PlanEntryInput>(
    'Each channel_id may occur once.',
    ({ delivery_channels }) =>
      new Set(delivery_channels.map(({ channel_id }) => channel_id)).size === delivery_channels.length,
  )
  @WithDefault(list(nested(DeliveryChannel), { max: 20 }), [])
  delivery_channels: DeliveryChannel[];
}

export class PlanEntry extends Stamped(PlanEntryInput) {}
