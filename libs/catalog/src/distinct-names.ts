import { type Draft, ResourceService } from '#resources';
import { type Doc, DuplicateError, type Where } from '#storage';

const spelling = (record: object, field: string) => String(Reflect.get(record, field)).toLowerCase();

/**
 * A `ResourceService` whose unique names must differ in more than case. The databases' indexes compare exactly, and a
 * pair that is stored already stays editable.
 */
export function DistinctNamesService<S, Stored extends object, Input, Output, Filter>(
  resource: Parameters<typeof ResourceService<S, Stored, Input, Output, Filter>>[0],
) {
  const { collection } = resource;
  return class extends ResourceService(resource) {
    override async draft(scope: S, input: Input, current: Doc<Stored> | null = null): Promise<Draft<Stored>> {
      const draft = await super.draft(scope, input, current);
      for (const { fields } of collection.indexes.filter(({ unique }) => unique)) {
        const isNamesake = (other: Doc<Stored>) =>
          other.tenant_key === draft.doc.tenant_key &&
          fields.every((field) => spelling(other, field) === spelling(draft.doc, field));
        if (current && isNamesake(current)) continue;
        const parents = fields.filter((field) => field.endsWith('_key'));
        const where = Object.fromEntries(parents.map((field) => [field, Reflect.get(draft.doc, field)]));
        const siblings = await this.records(scope).find({ where: where as Where<Stored> });
        if (siblings.some(isNamesake)) throw new DuplicateError(collection, fields);
      }
      return draft;
    }
  };
}
