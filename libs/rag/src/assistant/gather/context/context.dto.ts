import { Measurement } from '#care';
import { instant, int, key, label, list, nested, Nullable, num, Required, text } from '#http';

class ContextRun {
  @Required(key()) key: string;
  @Required(label('Spring tomatoes')) name: string;
  @Required(text({ example: 'active' })) status: string;
}

class ContextProduct {
  @Required(label('Tomato feed')) name: string;
  @Required(num({ example: 10 })) ml_applied: number;
}

class ContextFeeding {
  @Required(instant()) timestamp: string;
  @Required(num({ example: 2 })) volume_applied_liters: number;
  @Required(list(nested(ContextProduct))) products: ContextProduct[];
}

class ContextTreatment {
  @Required(label('Neem oil')) name: string;
  @Required(instant()) applied_at: string;
}

export class ContextPlant {
  @Required(key()) key: string;
  @Required(label('Balcony tomato')) name: string;
  @Nullable(text({ example: 'Solanum lycopersicum' })) species: string | null;
  @Nullable(text()) cultivar: string | null;
  @Nullable(text({ example: 'coco' })) substrate: string | null;
  @Nullable(key()) run_key: string | null;
  @Required(text({ example: 'flowering' }), { description: 'Empty for a plant without phases.' }) phase: string;
  @Required(int({ example: 21 })) days_in_phase: number;
  @Required(list(nested(Measurement))) measurements: Measurement[];
  @Required(list(text()), { description: 'Pests and diseases.' }) active_pests: string[];
  @Required(list(nested(ContextTreatment))) recent_treatments: ContextTreatment[];
  @Required(list(nested(ContextFeeding))) last_feedings: ContextFeeding[];
}

/** Level 3: the state of the garden. */
class TenantContext {
  @Required(list(nested(ContextRun))) runs: ContextRun[];
  @Required(list(nested(ContextPlant))) plants: ContextPlant[];
}

class ContextDiaryEntry {
  @Required(key()) plant_key: string;
  @Required(instant()) occurred_at: string;
  @Required(text({ example: 'observation' })) entry_type: string;
  @Nullable(text()) title: string | null;
  @Required(text({ example: 'The first truss is flowering.' })) text: string;
}

class ContextConfirmation {
  @Required(key()) plant_key: string;
  @Required(instant()) confirmed_at: string;
  @Required(text({ example: 'watering' })) reminder_type: string;
  @Nullable(text()) notes: string | null;
}

class ContextHarvest {
  @Required(key()) plant_key: string;
  @Required(instant()) harvest_date: string;
  @Nullable(num()) wet_weight_g: number | null;
  @Nullable(num()) actual_dry_weight_g: number | null;
  @Nullable(text()) quality_grade: string | null;
  @Nullable(text()) notes: string | null;
}

/** Level 4: records whose authors have consented, the latest first. */
export class PersonalContext {
  @Required(list(nested(ContextDiaryEntry))) diary: ContextDiaryEntry[];
  @Required(list(nested(ContextConfirmation))) confirmations: ContextConfirmation[];
  @Required(list(nested(ContextHarvest))) harvests: ContextHarvest[];
}

export class AssistantContext {
  @Required(nested(TenantContext)) tenant: TenantContext;
  @Nullable(nested(PersonalContext), { description: 'Null without consent.' }) personal: PersonalContext | null;
}
