import type { Json } from '#http';
import type { Problems } from '../files/problems.js';
import { isStated, nameOf, type Row } from '../format/row.js';
import type { SeedKind } from '../kinds/kind.js';
import { combine } from './combine.js';
import { idOf, type Names } from './names.js';
import { Resolver } from './resolve.js';
import { validate } from './validate.js';

/** A record as the files want it. Its references hold ids. */
export interface Wanted {
  /** Its natural key in words, for the log. */
  name: string;
  /** Null if it is invalid. It has not left the files then, and whatever is stored stays as it is. */
  values: Json | null;
}

/** By id. */
export type WantedRecords = Map<string, Wanted>;

const TURNS = [undefined, 'amendment', 'fallback'];

const keyFields = (kind: SeedKind, field: string) => kind.links.find((link) => link.field === field)?.from ?? [field];

const describe = (kind: SeedKind, { values }: Row) =>
  kind.naturalKey
    .flatMap((field) => keyFields(kind, field).map((name) => nameOf(values[name])))
    .filter(Boolean)
    .join(' / ');

/** Resolves, combines and validates the rows of one kind. */
export class Collector {
  readonly wanted: WantedRecords = new Map();
  /** The valid statements about each record so far, combined, and without the schema's defaults. */
  private readonly held = new Map<string, Row>();
  /** Each record's name, by its natural key in lower case. */
  private readonly spellings = new Map<string, string>();
  private readonly resolver: Resolver;

  constructor(
    private readonly kind: SeedKind,
    private readonly names: Names,
    private readonly problems: Problems,
    /** Rows that came to nothing. What stands inside them needs no warning of its own. */
    private readonly dropped: WeakSet<Row>,
  ) {
    this.resolver = new Resolver(kind, names, problems);
  }

  collect(rows: Row[], rivals?: WantedRecords): WantedRecords {
    for (const role of TURNS) {
      for (const row of rows.filter((candidate) => candidate.role === role)) {
        if ((row.parent && this.dropped.has(row.parent)) || !this.add(row)) this.dropped.add(row);
      }
    }
    for (const [id, wanted] of this.wanted) {
      if (rivals && this.yields(id, wanted, rivals)) this.wanted.delete(id);
      else wanted.values &&= this.kind.complete?.(wanted.values) ?? wanted.values;
    }
    return this.wanted;
  }

  private add(given: Row): boolean {
    const values = this.resolver.resolve(given);
    const id = values && this.identify(given, values);
    if (!values || !id) return false;
    const row = { ...given, values };
    const earlier = this.held.get(id);
    const name = this.wanted.get(id)?.name ?? describe(this.kind, given);
    if (row.role !== 'amendment') this.names.add(this.kind, id, values, row.place.file);
    // An invalid record must not give way to a stand-in.
    if (row.role && !earlier && this.wanted.has(id)) return true;

    if (!this.wanted.has(id)) this.checkSpelling(row, name);
    const combined = earlier ? combine(this.kind, earlier, row) : values;
    const valid = validate(this.kind, combined, name, row.place, this.problems);
    if (valid) this.held.set(id, { ...row, values: combined });
    if (valid || !earlier) this.wanted.set(id, { name, values: valid ?? null });
    return true;
  }

  /** A correction whose name is written in another case would otherwise become a second record unnoticed. */
  private checkSpelling({ values, place }: Row, name: string): void {
    const { collection, naturalKey } = this.kind;
    const spelling = naturalKey.map((field) => nameOf(values[field]).toLowerCase()).join('\n');
    const other = this.spellings.get(spelling);
    if (other === undefined) this.spellings.set(spelling, name);
    else
      this.problems.warn(place, `"${name}" differs from "${other}" only in case, and is a second ${collection.noun}.`);
  }

  private identify({ role, place }: Row, values: Json): string | undefined {
    const { collection, naturalKey } = this.kind;
    const [first = ''] = naturalKey;
    if (!isStated(values[first])) {
      this.problems.add(place, `A ${collection.noun} without ${keyFields(this.kind, first).join(' and ')} is skipped.`);
      return undefined;
    }
    if (role !== 'amendment') return idOf(this.kind, values);
    const id = this.names.find(this.kind, [nameOf(values[first])], place.file);
    if (!id) this.problems.add(place, `Unknown ${collection.noun} "${nameOf(values[first])}".`);
    return id;
  }

  private yields(id: string, { name }: Wanted, rivals: WantedRecords): boolean {
    const row = this.held.get(id);
    const rival = this.kind.yieldsTo;
    if (!row || !rival || !rivals.has(idOf(rival, row.values))) return false;
    this.problems.warn(
      row.place,
      `"${name}" is listed both as ${this.kind.collection.noun} and as ${rival.collection.noun}. The second counts.`,
    );
    return true;
  }
}
