import { Injectable } from '@nestjs/common';
import { invalid, notFound } from '#http';
import { BUILT_IN, type Collection, type Doc, DocumentStore, type OnDelete, Schema, type Write } from '#storage';
import { keysAt, withoutKey } from './key-paths.js';

interface Change<T = unknown> {
  collection: Collection<T>;
  doc: Doc<T>;
}

/** A record that points to another. */
interface Use extends Change {
  path: string[];
  target: Change;
  onDelete: OnDelete;
}

type Erased = (change: Change) => Promise<void>;

const NAME_FIELDS = [
  'name',
  'plant_name',
  'instance_id',
  'scientific_name',
  'product_name',
  'slot_id',
  'kit_id',
  'title',
];
const NAMED_USES = 3;

const idOf = ({ collection, doc }: Change) => `${collection.name}/${doc.key}`;

/** Other tenants' records are counted, but not named. */
function describeUses(uses: Use[], viewer: string): string {
  const parts = [...new Set(uses.map(({ collection }) => collection))].map((collection) => {
    const docs = [
      ...new Map(uses.filter((use) => use.collection === collection).map(({ doc }) => [doc.key, doc])).values(),
    ];
    const names = docs
      .filter(({ tenant_key }) => tenant_key === viewer)
      .slice(0, NAMED_USES)
      .map((doc) => `"${NAME_FIELDS.flatMap((field) => keysAt(doc, [field]))[0] ?? doc.key}"`);
    const count = docs.length === 1 ? `1 ${collection.noun}` : `${docs.length} ${collection.noun} records`;
    return names.length > 0 ? `${count} (${names.join(', ')}${docs.length > names.length ? ', …' : ''})` : count;
  });
  return parts.join(' and ');
}

/** Keeps the references that collections declare intact, on writing and on deleting. */
@Injectable()
export class References {
  private readonly listeners: [Collection, Erased][] = [];

  constructor(
    private readonly store: DocumentStore,
    private readonly schema: Schema,
  ) {}

  /** 404 unless the tenant can see every record that `record` points to. Keys that `current` already held pass. */
  async verify<T>(tenantKey: string, collection: Collection<T>, record: Partial<T>, current?: T | null): Promise<void> {
    for (const [dotted, { to }] of collection.references) {
      const path = dotted.split('.');
      const named = keysAt(record, path);
      if (named.length === 0) continue;
      const held = new Set(keysAt(current, path));
      const keys = named.filter((key) => !held.has(key));
      const found = await this.store.seenBy(tenantKey, to()).getMany(keys);
      const missing = keys.find((key) => !found.has(key));
      if (missing !== undefined) throw notFound(to().noun, missing);
    }
  }

  /** Registers work for data outside the store, such as rows. It runs before the record itself is deleted. */
  beforeErasing<T>(collection: Collection<T>, listener: (doc: Doc<T>) => Promise<void>): void {
    this.listeners.push([collection, ({ doc }) => listener(doc as Doc<T>)]);
  }

  /**
   * Deletes a record with all that cascades from it, in one commit with `along`.
   * If anything else depends on it, that is a 422 which names what.
   */
  async erase<T>(collection: Collection<T>, doc: Doc<T>, along: Write[] = []): Promise<void> {
    const doomed = new Map<string, Change>([[idOf({ collection, doc }), { collection, doc }]]);
    const uses: Use[] = [];
    // The map grows while it is walked.
    for (const change of doomed.values()) {
      for (const use of await this.usesOf(change)) {
        if (use.onDelete === 'cascade') doomed.set(idOf(use), use);
        else uses.push(use);
      }
    }
    const surviving = uses.filter((use) => !doomed.has(idOf(use)));
    const blocking = surviving.filter(({ onDelete }) => onDelete === 'refuse');
    if (blocking.length > 0) {
      throw invalid(
        `This ${collection.noun} cannot be deleted: it is used by ${describeUses(blocking, doc.tenant_key)}.`,
      );
    }
    for (const change of doomed.values()) {
      for (const [watched, listener] of this.listeners) if (watched === change.collection) await listener(change);
    }
    const removals = [...doomed.values()].map((change) => this.recordsOf(change).remove(change.doc));
    await this.store.commit([...along, ...this.clearings(surviving), ...removals]);
  }

  private recordsOf({ collection, doc }: Change) {
    return this.store.seenBy(doc.tenant_key, collection);
  }

  private clearings(uses: Use[]): Write[] {
    const cleared = new Map<string, Change>();
    for (const use of uses) {
      const doc = withoutKey(cleared.get(idOf(use))?.doc ?? use.doc, use.path, use.target.doc.key) as Doc;
      cleared.set(idOf(use), { collection: use.collection, doc });
    }
    return [...cleared.values()].map((change) => this.recordsOf(change).update(change.doc, change.doc));
  }

  private async usesOf(target: Change): Promise<Use[]> {
    const uses: Use[] = [];
    const { key, tenant_key } = target.doc;
    for (const collection of this.schema.collections) {
      for (const [dotted, { to, onDelete = 'refuse' }] of collection.references) {
        if (to() !== target.collection) continue;
        const path = dotted.split('.');
        // The database filters by a field `…_key` or a list of keys. Nested fields are looked into here.
        const where = path.length === 1 ? { [dotted]: dotted.endsWith('_key') ? key : { has: key } } : {};
        const candidates =
          tenant_key === BUILT_IN
            ? this.store.scan(collection, where)
            : await this.store.seenBy(tenant_key, collection).find({ where });
        for await (const doc of candidates) {
          if (!keysAt(doc, path).includes(key)) continue;
          uses.push({
            collection,
            doc,
            path,
            target,
            onDelete: typeof onDelete === 'string' ? onDelete : onDelete(doc),
          });
        }
      }
    }
    return uses;
  }
}
