import { bool, int, label, list, mapOf, nested, Nullable, num, oneOf, Required, text, WithDefault } from '#http';

/** The member who asks, and who made every record that names no other. */
export const OWNER = 'Owner';

class Recorded {
  @WithDefault(int({ min: 0, max: 10_000 }), 0) days_ago: number;
  @WithDefault(label(), OWNER) by: string;
}

class Care extends Recorded {
  @Required(oneOf(['watering', 'fertilizing', 'repotting'])) type: 'watering' | 'fertilizing' | 'repotting';
}

class Harvest extends Recorded {
  @Required(num({ min: 0 })) grams: number;
}

class Note extends Recorded {
  @Required(text({ min: 1, max: 5000 })) text: string;
}

export class SamplePlant {
  @Required(label()) name: string;
  /** A scientific name, as are `pests`. */
  @Nullable(label()) species: string | null;
  @Nullable(label()) phase: string | null;
  @Nullable(label()) place: string | null;
  @WithDefault(int({ min: 0, max: 10_000 }), 0) planted_days_ago: number;
  @WithDefault(list(nested(Care)), []) care: Care[];
  @WithDefault(list(nested(Harvest)), []) harvests: Harvest[];
  @WithDefault(list(nested(Note)), []) diary: Note[];
  @WithDefault(mapOf(num()), {}) readings: Record<string, number>;
  @WithDefault(list(label()), []) pests: string[];
}

class Member {
  @Required(label()) name: string;
  @WithDefault(bool(), true) consents: boolean;
}

/** The garden in which a set's questions about records are asked. */
export class SampleGarden {
  @Required(list(nested(SamplePlant), { max: 200 })) plants: SamplePlant[];
  @WithDefault(list(nested(Member), { max: 20 }), []) members: Member[];
}
