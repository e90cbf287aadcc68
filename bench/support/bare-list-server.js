// The baseline for a list: node:http and the database's own client, without authentication or validation.
import { createServer } from 'node:http';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import pg from 'pg';

const { DATABASE_URL, DATA_DIR } = process.env;

function reader() {
  const select = (parameter) => `SELECT doc FROM plants WHERE tenant_key = ${parameter} ORDER BY key LIMIT 20`;
  if (DATABASE_URL) {
    const pool = new pg.Pool({ connectionString: DATABASE_URL });
    return async (tenantKey) => (await pool.query(select('$1'), [tenantKey])).rows.map(({ doc }) => doc);
  }
  const statement = new Sqlite(join(DATA_DIR, 'kamerplanter.db')).prepare(select('?'));
  return async (tenantKey) => statement.all(tenantKey).map(({ doc }) => JSON.parse(doc));
}

const read = reader();
const server = createServer(({ url }, response) => {
  void read(url.slice(1)).then((plants) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(plants)),
  );
});
server.listen(0, '127.0.0.1', () => process.send(`http://127.0.0.1:${server.address().port}`));
