import { type ChildProcess, fork } from 'node:child_process';
import { type Log, packagePath } from '#config';
import type { Backend, Purpose } from './backend.js';
import type { ModelMessage, ModelOptions } from './model-messages.js';

const PROGRAM = packagePath('dist/libs/knowledge/src/embedding/model-process.js');
const INSTALL = 'Add its runtime with "npm install @huggingface/transformers --ignore-scripts"';
const PROVIDE = 'Allow the download from huggingface.co, or set EMBEDDING_MODEL to a folder that holds the model';
/** A process that takes this long for one text is stuck. */
const DEADLINE_MS = 30_000;

interface Task {
  text: string;
  resolve(vector: Float32Array): void;
  reject(error: Error): void;
}

/** The model in a child process, which gets one text at a time so that a question never waits behind more than one. */
export class LocalBackend implements Backend {
  remedy = PROVIDE;
  private readonly child: ChildProcess;
  private readonly waiting: Record<Purpose, Task[]> = { question: [], passage: [] };
  private running: Task | undefined;
  private deadline: NodeJS.Timeout | undefined;
  private loaded = false;
  private failure: Error | undefined;

  constructor(
    private readonly options: ModelOptions,
    private readonly log: Log,
    private readonly onDeath: (error: Error) => void,
  ) {
    this.child = fork(PROGRAM, [JSON.stringify(options)], {
      serialization: 'advanced',
      execArgv: [],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    this.child
      .on('message', (message: ModelMessage) => this.receive(message))
      .on('error', (error) => this.end(error))
      .on('exit', (code, signal) => this.end(new Error(`its process ended with ${signal ?? `code ${code}`}`)));
  }

  identify(): string {
    return this.options.model;
  }

  embed(texts: string[], purpose: Purpose): Promise<Float32Array[]> {
    if (this.failure) return Promise.reject(this.failure);
    const vectors = texts.map(
      (text) => new Promise<Float32Array>((resolve, reject) => this.waiting[purpose].push({ text, resolve, reject })),
    );
    this.sendNext();
    return Promise.all(vectors);
  }

  close(): void {
    this.end(new Error('it was stopped'));
  }

  private receive(message: ModelMessage): void {
    if (message.type === 'download') {
      this.log.info('Downloading the embedding model', { file: message.file, percent: message.percent });
    } else if (message.type === 'failure') {
      if (message.runtimeMissing) this.remedy = INSTALL;
      this.end(new Error(message.reason.split('\n', 1)[0]));
    } else if (message.type === 'loaded') {
      this.loaded = true;
      this.remedy = 'It is started again; if this repeats, give it more memory';
    } else {
      clearTimeout(this.deadline);
      this.running?.resolve(message.vector);
      this.running = undefined;
    }
    this.sendNext();
  }

  private sendNext(): void {
    if (!this.loaded || this.running || this.failure) return;
    this.running = this.waiting.question.shift() ?? this.waiting.passage.shift();
    if (!this.running) return;
    this.child.send(this.running.text);
    this.deadline = setTimeout(() => this.end(new Error('its process stopped answering')), DEADLINE_MS);
  }

  private end(error: Error): void {
    if (this.failure) return;
    this.failure = error;
    clearTimeout(this.deadline);
    this.child.kill('SIGKILL');
    for (const task of [this.running, ...this.waiting.question, ...this.waiting.passage]) task?.reject(error);
    this.onDeath(error);
  }
}
