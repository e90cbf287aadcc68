// The baseline for pushing readings: the database's own client, and a table that is as durable as the product's.
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import pg from 'pg';

const TABLE = 'CREATE TABLE bare_readings (sensor_key TEXT, time TEXT, value REAL, PRIMARY KEY (sensor_key, time))';

function intoSqlite(folder) {
  const database = new Sqlite(join(folder, 'bare.db'));
  database.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; ${TABLE}`);
  const statement = database.prepare('INSERT INTO bare_readings VALUES (?, ?, ?)');
  return {
    insert: database.transaction((rows) =>
      rows.forEach(({ sensor_key, time, value }) => statement.run(sensor_key, time, value)),
    ),
    close: () => database.close(),
  };
}

async function intoPostgres(url) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(TABLE);
  const text = 'INSERT INTO bare_readings SELECT * FROM unnest($1::text[], $2::text[], $3::real[])';
  const columnsOf = (rows) => ['sensor_key', 'time', 'value'].map((name) => rows.map((row) => row[name]));
  return {
    insert: (rows) => client.query({ name: 'insert', text, values: columnsOf(rows) }),
    close: () => client.end(),
  };
}

export const bareInserts = async ({ DATABASE_URL, DATA_DIR }) =>
  DATABASE_URL ? intoPostgres(DATABASE_URL) : intoSqlite(DATA_DIR);
