import { isDeepStrictEqual as same } from 'node:util';
import { fieldsOf, type Json, tryParse } from '#http';
import { BUILT_IN, type Doc, type DocumentStore, type DocWrite, type Records, type Write } from '#storage';
import type { SeedKind } from '../kinds/kind.js';
import type { WantedRecords } from '../records/collect.js';
import { idOf } from '../records/names.js';
import { type LedgerEntry, ledgers } from './ledger.js';
import { mergeThreeWay } from './merge.js';
import type { Outcome } from './report.js';
import { withStoredKeys } from './stored-keys.js';

/** A seeded record that is no longer in the files. */
interface Departed {
  id: string;
  name: string;
  doc: Doc<Json>;
  /** Made or changed by an admin. */
  edited: boolean;
}

/** Works out the writes that bring one kind in line with the files. It commits nothing. */
export class KindPlan {
  readonly outcomes: Outcome[] = [];
  readonly warnings: string[] = [];
  readonly departed: Departed[] = [];
  readonly saves: DocWrite<Json>[] = [];
  readonly removals: Write[] = [];
  private readonly records: Records<Json>;
  private readonly defaults: Json;
  private ledger: Doc<{ entries: Record<string, LedgerEntry> }> | null;
  private entries: Map<string, LedgerEntry>;

  /** `keys` gives the key of every stored or planned record by its id, and is shared by all kinds. */
  constructor(
    readonly kind: SeedKind,
    private readonly store: DocumentStore,
    private readonly keys: Map<string, string>,
  ) {
    this.records = store.seenBy(BUILT_IN, kind.collection);
    this.defaults = Object.fromEntries([...fieldsOf(kind.schema)].map(([field, { fallback }]) => [field, fallback]));
  }

  async compare(wanted: WantedRecords): Promise<void> {
    this.ledger = await this.store.global(ledgers).get(this.kind.name);
    this.entries = new Map(Object.entries(this.ledger?.entries ?? {}));
    const stored = new Map((await this.records.find()).map((doc) => [doc.key, doc]));
    const namesakes = new Map([...stored.values()].map((doc) => [idOf(this.kind, doc), doc]));
    const claimed = new Set([...wanted.keys()].map((id) => this.entries.get(id)?.key));

    for (const [id, { name, values: given }] of wanted) {
      const entry = this.entries.get(id);
      const values = given && withStoredKeys(this.kind, given, this.keys);
      const own = stored.get(entry?.key ?? id);
      const doc = own ?? (values && namesakes.size > 0 ? namesakes.get(idOf(this.kind, values)) : undefined);
      if (doc) this.keys.set(id, doc.key);
      // Deleted by an admin, or its name now belongs to another seeded record.
      const displaced = !own && (entry !== undefined || (doc !== undefined && claimed.has(doc.key)));
      if (!values || displaced) this.outcomes.push({ name, action: 'skipped' });
      else if (doc) this.merge(id, { key: doc.key, name, values }, doc);
      else this.create(id, name, values);
    }

    const inUse = new Set([...wanted.keys()].map((id) => this.keys.get(id)));
    for (const [id, { key, name, values }] of this.entries) {
      const doc = stored.get(key);
      if (wanted.has(id) || !doc) continue;
      if (inUse.has(key)) this.entries.delete(id);
      else this.departed.push({ id, name, doc, edited: !this.isUntouched(id, values, doc) });
    }
  }

  remove({ id, name, doc }: Departed): void {
    this.removals.push(this.records.remove(doc));
    this.entries.delete(id);
    this.outcomes.push({ name, action: 'removed' });
  }

  ledgerWrites(): Write[] {
    const entries = Object.fromEntries(this.entries);
    if (same(entries, this.ledger?.entries ?? {})) return [];
    const records = this.store.global(ledgers);
    return [this.ledger ? records.update(this.ledger, { entries }) : records.insert({ entries }, this.kind.name)];
  }

  private isUntouched(id: string, seeded: Json, doc: Doc<Json>): boolean {
    return doc.key === id && Object.entries(seeded).every(([field, value]) => same(value, doc[field]));
  }

  private create(id: string, name: string, values: Json): void {
    this.saves.push(this.records.insert(values, id));
    this.keys.set(id, id);
    this.entries.set(id, { key: id, name, values });
    this.outcomes.push({ name, action: 'created' });
  }

  /** A record that an admin made before the files had it has no base, so all that they stated counts as their edit. */
  private merge(id: string, next: LedgerEntry, doc: Doc<Json>): void {
    const { name } = next;
    const subject = `The ${this.kind.collection.noun} "${name}"`;
    const base = { ...this.defaults, ...this.entries.get(id)?.values };
    const { values, clashes } = mergeThreeWay(base, next.values, { ...this.defaults, ...doc });
    const fields = Object.keys(next.values).filter((field) => !same(values[field], doc[field]));
    const [fault] = fields.length > 0 ? tryParse<Json>(this.kind.schema, values, { at: '' }).problems : [];
    if (fault) {
      this.warnings.push(
        `${subject} stays as an admin left it, since the file's change clashes with that in ${fault.field?.slice(1)}: ${fault.reason}`,
      );
      this.outcomes.push({ name, action: 'skipped' });
      return;
    }
    if (clashes.length > 0)
      this.warnings.push(
        `${subject} has a clash in ${clashes.join(', ')}: the admin's edit is kept, not the file's value.`,
      );
    if (fields.length > 0) this.saves.push(this.records.update(doc, values));
    this.entries.set(id, next);
    this.outcomes.push(fields.length > 0 ? { name, action: 'updated', fields } : { name, action: 'skipped' });
  }
}
