export { openArangoStore, openSqlDatabase } from './connect.js';
export {
  BUILT_IN,
  type Collection,
  type Doc,
  edgeCollection,
  type EdgeCollection,
  globalCollection,
  type GlobalCollection,
  type Link,
  type OnDelete,
  type Reference,
  sharedCollection,
  tenantCollection,
  type TenantCollection,
} from './documents/collection.js';
export { DocumentStore, type Scan } from './documents/document-store.js';
export { newKey } from './documents/keys.js';
export { given, type Order, type Where } from './documents/query.js';
export { Records } from './documents/records.js';
export { EdgeRepository, GlobalRepository, TenantRepository } from './documents/repository.js';
export { retryOnConflict } from './documents/retry.js';
export type { DocWrite, Write } from './documents/write.js';
export { ConflictError, DuplicateError, StoreUnavailableError } from './errors.js';
export { Leases } from './leases/leases.js';
export type { Migration } from './schema/migration.js';
export { Schema } from './schema/schema.js';
export { joinSql, raw, Sql, sql } from './sql/sql.js';
export { SqlDatabase, type Step } from './sql/sql-database.js';
export { type Table, table } from './sql/table.js';
export { scanTable } from './sql/table-scan.js';
export { StorageModule } from './storage.module.js';
