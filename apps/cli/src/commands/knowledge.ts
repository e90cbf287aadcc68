import type { Command } from 'commander';
import { StartupError } from '#config';
import { Reindexer, type ReindexSummary } from '#knowledge';
import { BUILT_IN } from '#storage';
import { progressBar } from '../progress-bar.js';
import { withProduct } from '../with-product.js';

const COUNTS = ['files', 'chunks', 'embedded', 'removed', 'duration_ms'] as const;

async function reindex(reindexer: Reindexer, asJson: boolean): Promise<void> {
  const total: ReindexSummary = { files: 0, chunks: 0, embedded: 0, removed: 0, duration_ms: 0, warnings: [] };
  const errors = new Set<string>();
  for (const tenantKey of [BUILT_IN, ...(await reindexer.tenantKeys())]) {
    const bar = progressBar(tenantKey === BUILT_IN ? 'Guides and master data' : 'Custom guides');
    const run = await reindexer.runNow(tenantKey, { onProgress: bar.show });
    bar.end(run?.status === 'completed');
    for (const count of COUNTS) total[count] += run?.summary?.[count] ?? 0;
    total.warnings.push(...(run?.summary?.warnings ?? []));
    if (run?.error) errors.add(run.error);
  }
  const { files, chunks, embedded, removed, duration_ms, warnings } = total;
  const skipped = warnings.length > 0 ? `, ${warnings.length} skipped` : '';
  const line = `${files} files${skipped}, ${chunks} chunks, ${embedded} embedded, ${removed} removed, in ${duration_ms} ms`;
  console.log(asJson ? JSON.stringify(total) : line);
  if (errors.size > 0) throw new StartupError([...errors].join('\n'));
}

export function addKnowledgeCommands(program: Command): void {
  program
    .command('reindex')
    .description('index the guides and the master data, embedding only what changed')
    .option('--json', 'print the summary as JSON')
    .action(({ json = false }: { json?: boolean }) => withProduct((app) => reindex(app.get(Reindexer), json)));
}
