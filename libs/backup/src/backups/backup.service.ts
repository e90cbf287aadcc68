import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import type { Writable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import { describeError, Settings, StartupError } from '#config';
import { DocumentStore, type Scan, scanTable, Schema, SqlDatabase } from '#storage';
import { type ArchiveWriter, writeArchive } from '../archive/archive-writer.js';
import { headerOf, rowBatch, type Totals } from '../archive/entries.js';
import { fernetFingerprint } from './fernet-fingerprint.js';

/** Writes everything that cannot be rebuilt, as it was at one moment, while the server goes on. */
@Injectable()
export class BackupService {
  constructor(
    private readonly schema: Schema,
    private readonly store: DocumentStore,
    private readonly database: SqlDatabase,
    private readonly settings: Settings,
  ) {}

  /** The file appears whole or not at all, so a failed backup never replaces a good one. */
  async toFile(file: string): Promise<Totals> {
    const partial = `${file}.${process.pid}.partial`;
    try {
      const totals = await this.toStream(createWriteStream(partial, { mode: 0o600, flush: true }));
      await rename(partial, file);
      return totals;
    } catch (error) {
      await rm(partial, { force: true });
      throw new StartupError(`The backup to ${file} failed: ${describeError(error)}`);
    }
  }

  async toStream(output: Writable): Promise<Totals> {
    const header = {
      ...headerOf('kamerplanter-backup', this.schema),
      fernet_fingerprint: fernetFingerprint(this.settings),
    };
    const totals = await writeArchive(output, header, (writer) => this.fill(writer));
    // A server's first start leaves records. Without any, the command has opened another database than the server's.
    if (totals.records + totals.rows === 0) {
      throw new StartupError(
        'The database is empty. Give this command the same DATA_DIR or database URLs as the server.',
      );
    }
    return totals;
  }

  private fill(writer: ArchiveWriter): Promise<void> {
    const collections = this.schema.collections.filter(({ transient }) => !transient);
    const addRecords = async (scan: Scan) => {
      for (const collection of collections) await writer.addRecords(collection.name, scan(collection));
    };
    return this.database.snapshot(async (reader) => {
      await this.store.snapshot(collections, addRecords, reader);
      for (const table of this.schema.tables.filter(({ derived }) => !derived)) {
        for await (const rows of scanTable(reader, table)) await writer.add(rowBatch(table, rows));
      }
    });
  }
}
