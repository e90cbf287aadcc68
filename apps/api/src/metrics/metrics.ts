import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import type { Registry } from 'prom-client';
import { Settings } from '#config';
import { Jobs } from '#jobs';
import { Embedder, IndexStatus } from '#knowledge';

const BUCKETS = [0.005, 0.025, 0.1, 0.5, 2, 10, 60];
const INDEX_STATES = ['indexing', 'ready', 'degraded'];

/** Prometheus metrics. Without `METRICS_TOKEN` nothing is collected. */
@Injectable()
export class Metrics implements OnModuleInit {
  registry: Registry | null = null;

  constructor(
    private readonly settings: Settings,
    private readonly host: HttpAdapterHost,
    private readonly jobs: Jobs,
    private readonly index: IndexStatus,
    private readonly embedder: Embedder,
  ) {}

  async onModuleInit(): Promise<void> {
    if (!this.settings.metricsToken || this.settings.role !== 'api') return;
    const prometheus = await import('prom-client');
    const registry = (this.registry = new prometheus.Registry());
    const registers = [registry];
    prometheus.collectDefaultMetrics({ register: registry });

    const histogram = (name: string, help: string, labelNames: string[]) =>
      new prometheus.Histogram({
        name: `kamerplanter_${name}_duration_seconds`,
        help,
        labelNames,
        buckets: BUCKETS,
        registers,
      });
    const requests = histogram('http_request', 'Time to answer a request.', ['method', 'route', 'status']);
    this.host.httpAdapter
      .getInstance<FastifyInstance>()
      .addHook('onResponse', ({ method, routeOptions }, reply, done) => {
        requests.observe(
          { method, route: routeOptions.url ?? 'unknown', status: reply.statusCode },
          reply.elapsedTime / 1000,
        );
        done();
      });
    const modelCalls = histogram('model', 'Time of a call to the embedding model.', ['purpose']);
    this.embedder.on('embedded', (purpose, seconds) => modelCalls.observe({ purpose }, seconds));

    const gauge = (name: string, help: string, label: string, read: () => Promise<Record<string, number>>) =>
      new prometheus.Gauge({
        name: `kamerplanter_${name}`,
        help,
        labelNames: [label],
        registers,
        // During an outage the other metrics matter most, so what cannot be read is left out.
        async collect() {
          const values = await read().catch(() => ({}));
          this.reset();
          for (const [part, value] of Object.entries<number>(values)) this.set({ [label]: part }, value);
        },
      });
    gauge('jobs', 'Jobs in the queue.', 'state', () => this.jobs.counts());
    gauge('index_chunks', 'Chunks in the knowledge index.', 'scope', () => this.chunkCounts());
    gauge('index_state', 'One for the state that the index is in.', 'state', () => this.indexStates());
  }

  private async chunkCounts(): Promise<Record<string, number>> {
    const [{ chunks }, all] = await Promise.all([this.index.read(), this.index.size()]);
    return { global: chunks, tenants: all - chunks };
  }

  private async indexStates(): Promise<Record<string, number>> {
    const { state } = await this.index.read();
    return Object.fromEntries(INDEX_STATES.map((known) => [known, Number(known === state)]));
  }
}
