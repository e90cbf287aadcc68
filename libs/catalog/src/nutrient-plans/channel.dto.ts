import {
  bool,
  int,
  key,
  type Kind,
  list,
  nested,
  Nullable,
  num,
  oneOf,
  prose,
  Required,
  text,
  WithDefault,
} from '#http';
import { acidity, APPLICATIONS, conductivity, type OneOf } from '../vocabulary.js';
import { WateringSchedule } from './schedule.dto.js';

class FertigationParams {
  @Required(oneOf(['fertigation'])) method: 'fertigation';
  @WithDefault(int({ min: 1, max: 1440 }), 1) runs_per_day: number;
  @WithDefault(int({ min: 1, max: 86_400 }), 300) duration_seconds: number;
  @Nullable(num({ above: 0 })) flow_rate_ml_min: number | null;
  @Nullable(num({ above: 0 })) volume_per_feeding_liters: number | null;
}

class DrenchParams {
  @Required(oneOf(['drench'])) method: 'drench';
  @WithDefault(num({ above: 0 }), 1) volume_per_feeding_liters: number;
}

class FoliarParams {
  @Required(oneOf(['foliar'])) method: 'foliar';
  @WithDefault(num({ above: 0 }), 0.5) volume_per_spray_liters: number;
}

class TopDressParams {
  @Required(oneOf(['top_dress'])) method: 'top_dress';
  @Nullable(num({ min: 0 })) grams_per_plant: number | null;
  @Nullable(num({ min: 0 })) grams_per_m2: number | null;
}

class MethodChoice {
  @Required(oneOf(['fertigation', 'drench', 'foliar', 'top_dress'])) method: MethodParams['method'];
}

type MethodParams = FertigationParams | DrenchParams | FoliarParams | TopDressParams;

const BY_METHOD: Record<MethodParams['method'], Kind<MethodParams>> = {
  fertigation: nested(FertigationParams),
  drench: nested(DrenchParams),
  foliar: nested(FoliarParams),
  top_dress: nested(TopDressParams),
};

const methodParams: Kind<MethodParams> = {
  read(input, at, context) {
    const choice = nested(MethodChoice).read(input, at, context);
    return choice && BY_METHOD[choice.method].read(input, at, context);
  },
  show: (params) => BY_METHOD[params.method].show?.(params),
  schema: (schemas) => ({ anyOf: Object.values(BY_METHOD).map((kind) => kind.schema(schemas)) }),
  example: () => BY_METHOD.drench.example(),
};

class FertilizerDosage {
  @Required(key()) fertilizer_key: string;
  @Required(num({ above: 0, max: 50 })) ml_per_liter: number;
  @WithDefault(bool(), false) optional: boolean;
  @WithDefault(int({ min: 0, max: 1000 }), 0) mixing_order: number;
}

export class DeliveryChannel {
  @Required(text({ min: 1, max: 50, example: 'can' })) channel_id: string;
  @WithDefault(text(), '') label: string;
  @Required(oneOf(APPLICATIONS)) application_method: OneOf<typeof APPLICATIONS>;
  @WithDefault(bool(), true) enabled: boolean;
  @Nullable(prose()) notes: string | null;
  @Nullable(nested(WateringSchedule)) schedule: WateringSchedule | null;
  @Nullable(conductivity()) target_ec_ms: number | null;
  @Nullable(acidity()) target_ph: number | null;
  @WithDefault(list(nested(FertilizerDosage), { max: 50 }), []) fertilizer_dosages: FertilizerDosage[];
  @Nullable(methodParams) method_params: MethodParams | null;
}
