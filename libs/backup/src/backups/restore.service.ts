import { Injectable } from '@nestjs/common';
import { Settings, StartupError } from '#config';
import { DocumentStore, Schema, SqlDatabase } from '#storage';
import { readBackup } from '../archive/archive-reader.js';
import { addTo, type Batch, rowsOf, type Totals } from '../archive/entries.js';
import { fernetFingerprint, holdsEncryptedValue } from './fernet-fingerprint.js';
import { RestoreTarget } from './restore-target.js';

interface RestoreOptions {
  /** Erases what the database holds now. */
  replace?: boolean;
  /** Goes on although stored secrets will be unreadable. */
  newFernetKey?: boolean;
}

interface RestoreReport extends Totals {
  createdAt: string;
  sameFernetKey: boolean;
  encryptedRecords: number;
}

function declared<T extends { name: string }>(candidates: T[], name: string): T {
  const found = candidates.find((candidate) => candidate.name === name);
  if (!found) throw new StartupError(`The backup holds "${name}", which this release does not know. Use a newer one.`);
  return found;
}

@Injectable()
export class RestoreService {
  constructor(
    private readonly schema: Schema,
    private readonly store: DocumentStore,
    private readonly database: SqlDatabase,
    private readonly target: RestoreTarget,
    private readonly settings: Settings,
  ) {}

  /** Reads the file twice: all of it is checked before anything is written. */
  async restore(file: string, { replace, newFernetKey }: RestoreOptions): Promise<RestoreReport> {
    const { header, ...contents } = await this.inspect(file);
    if (header.storage_version > this.schema.version) {
      throw new StartupError(`${file} needs release ${header.release} or later.`);
    }
    if (!replace && !(await this.target.isEmpty())) {
      throw new StartupError(
        'The database is not empty. Restore into a new one, or stop the server and add --replace to erase it.',
      );
    }
    const sameFernetKey = header.fernet_fingerprint === fernetFingerprint(this.settings);
    if (!sameFernetKey && contents.encryptedRecords > 0 && !newFernetKey) {
      throw new StartupError(
        'FERNET_KEY is not the one that this backup was made with, so its login provider secrets and channel tokens ' +
          'could not be read. Set the old key (the file fernet-key in the old DATA_DIR, if it was generated), ' +
          'or add --new-fernet-key and enter those secrets again. Nothing was changed.',
      );
    }
    await this.target.replaceWith(async () => {
      await readBackup(file, (batch) => this.load(batch));
      for (const migration of this.schema.migrationsAfter(header.storage_version))
        await migration.run(this.store, this.database);
    });
    return { ...contents, sameFernetKey, createdAt: header.created_at };
  }

  private async inspect(file: string) {
    const contents = { records: 0, rows: 0, encryptedRecords: 0 };
    const header = await readBackup(file, (batch) => {
      addTo(contents, batch);
      if ('table' in batch) {
        declared(this.schema.tables, batch.table);
      } else {
        const collection = declared(this.schema.collections, batch.collection);
        contents.encryptedRecords += batch.records.filter((record) => holdsEncryptedValue(collection, record)).length;
      }
    });
    return { header, ...contents };
  }

  private async load(batch: Batch): Promise<void> {
    if ('table' in batch) {
      const table = declared(this.schema.tables, batch.table);
      await this.database.atomic([this.database.insertion(table, rowsOf(table, batch))]);
    } else {
      const collection = declared(this.schema.collections, batch.collection);
      await this.store.commit(batch.records.map((doc) => ({ op: 'insert', collection, doc })));
    }
  }
}
