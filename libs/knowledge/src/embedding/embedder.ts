import { EventEmitter } from 'node:events';
import { type BeforeApplicationShutdown, Injectable } from '@nestjs/common';
import { describeError, Log, Settings } from '#config';
import { digest } from '../chunks/passage.js';
import { spellOutUmlauts } from '../text/words.js';
import { type Backend, ModelError, type Purpose } from './backend.js';
import { LocalBackend } from './local.backend.js';
import { type ModelProfile, profileOf } from './model-profiles.js';
import { TeiBackend } from './tei.backend.js';

/** Vectors can be compared only within one space: one model, with one dimension. */
export interface Space {
  id: string;
  dimension: number;
}

export interface Embedded {
  vector: Float32Array;
  space: Space;
}

interface Events {
  /** For metrics: one call to the model has ended. */
  embedded: [purpose: Purpose, seconds: number];
  /** The model works again after a failure, perhaps in another space. */
  recovered: [];
}

const PROBE = 'The lower leaves of my tomato are turning yellow.';
const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 5 * 60_000;
/** A model that has worked for this long is no longer suspected of failing again at once. */
const STABLE_AFTER_MS = 60_000;

/** The embedding model of this process. A server or worker keeps trying to get it back after a failure. */
@Injectable()
export class Embedder extends EventEmitter<Events> implements BeforeApplicationShutdown {
  readonly profile: ModelProfile;
  /** Null until the model is loaded, and while it is out of order. */
  space: Space | null = null;
  /** Why the model is out of order, and what to do. */
  problem: ModelError | null = null;
  private backend: Backend | undefined;
  private loading: Promise<Space> | undefined;
  private retry: NodeJS.Timeout | undefined;
  private pause = FIRST_PAUSE_MS;
  private loadedAt = 0;

  constructor(
    private readonly settings: Settings,
    private readonly log: Log,
  ) {
    super();
    this.profile = profileOf(settings.embeddingModel ?? '');
  }

  /** Loads the model unless that is done, and tries it on one text. Null with `EMBEDDING_MODEL=none`; else may throw `ModelError`. */
  async load(): Promise<Space | null> {
    const { embeddingModel } = this.settings;
    return embeddingModel ? (this.loading ??= this.start(embeddingModel)) : null;
  }

  /** Null when the model cannot answer right now: a question never waits for it to load. */
  async embedQuestion(text: string): Promise<Embedded | null> {
    const { space } = this;
    const [vector] = space ? await this.embed([this.asQuestion(text)], 'question', space).catch(() => []) : [];
    return space && vector ? { vector, space } : null;
  }

  /** As `embedQuestion` does, but behind the questions that people are waiting for. */
  embedWrittenQuestions(texts: string[], space: Space): Promise<Float32Array[]> {
    return this.embed(
      texts.map((text) => this.asQuestion(text)),
      'passage',
      space,
    );
  }

  embedPassages(texts: string[], space: Space): Promise<Float32Array[]> {
    return this.embed(
      texts.map((text) => this.profile.passagePrefix + text),
      'passage',
      space,
    );
  }

  beforeApplicationShutdown(): void {
    clearTimeout(this.retry);
    this.discardBackend();
  }

  private asQuestion(text: string): string {
    return this.profile.questionPrefix + spellOutUmlauts(text);
  }

  private async embed(texts: string[], purpose: Purpose, space: Space): Promise<Float32Array[]> {
    const { backend } = this;
    if (!backend || this.space?.id !== space.id)
      throw this.problem ?? new ModelError('The embedding model has changed.');
    const started = performance.now();
    try {
      const vectors = await backend.embed(texts, purpose);
      if (vectors.some(({ length }) => length !== space.dimension)) throw new Error('its dimension has changed');
      this.emit('embedded', purpose, (performance.now() - started) / 1000);
      return vectors;
    } catch (error) {
      throw this.fail(backend, error);
    }
  }

  private async start(model: string): Promise<Space> {
    const { embeddingUrl, modelCacheDir: cacheDir, modelHubUrl: hubUrl } = this.settings;
    clearTimeout(this.retry);
    const backend: Backend = embeddingUrl
      ? new TeiBackend(embeddingUrl, model)
      : new LocalBackend({ model, cacheDir, hubUrl }, this.log, (error) => this.fail(backend, error));
    this.backend = backend;
    const [probe = new Float32Array()] = await backend.embed([PROBE], 'passage').catch((error: unknown) => {
      throw this.fail(backend, error);
    });
    const space = { id: digest(backend.identify(probe), String(probe.length)), dimension: probe.length };
    const recovered = this.problem !== null;
    this.space = space;
    this.problem = null;
    this.loadedAt = Date.now();
    this.log.info('The embedding model is ready', { model, dimension: space.dimension });
    if (recovered) this.emit('recovered');
    return space;
  }

  private fail(backend: Backend, cause: unknown): ModelError {
    const error = new ModelError(
      `The embedding model is not available (${describeError(cause)}), so search uses keywords alone. ` +
        `${backend.remedy}, or set EMBEDDING_MODEL=none.`,
    );
    if (backend !== this.backend) return this.problem ?? error;
    if (!this.problem) this.log.warn(error.message);
    if (this.space && Date.now() - this.loadedAt > STABLE_AFTER_MS) this.pause = FIRST_PAUSE_MS;
    this.problem = error;
    this.discardBackend();
    if (this.settings.role !== 'command') {
      this.retry = setTimeout(() => void this.load().catch(() => undefined), this.pause);
      this.pause = Math.min(this.pause * 2, LONGEST_PAUSE_MS);
    }
    return error;
  }

  private discardBackend(): void {
    const { backend } = this;
    this.backend = this.loading = undefined;
    this.space = null;
    backend?.close();
  }
}
