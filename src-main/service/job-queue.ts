import { Worker } from 'node:worker_threads';
import type { Reply } from '../../shared/api/call';
import type { workerCalls } from '../../shared/api/contract';
import type { Progress } from '../../shared/api/session-calls';
import { messageOf } from '../../shared/errors';
import { Cancelled, failure } from './replies';

export interface WorkerSettings {
  filesFolder: string;
  /** Whether this is the worker of the background calls. */
  background?: boolean;
}

export interface Job {
  name: keyof typeof workerCalls;
  request: unknown;
}

export type FromWorker = { progress: Progress } | { reply: Reply };

interface Waiting {
  job: Job;
  answer(reply: Reply): void;
}

/** Hands jobs to a worker thread one at a time. Every job is answered, whatever becomes of the worker. */
export class JobQueue {
  #worker: Worker | undefined;
  #running: Waiting | undefined;
  #progress: Progress | undefined;
  #closed = false;
  readonly #waiting: Waiting[] = [];

  constructor(
    private readonly script: string,
    private readonly settings: WorkerSettings,
  ) {
    this.#start();
  }

  get progress(): Progress | null {
    return this.#running ? (this.#progress ?? { label: 'Computing' }) : null;
  }

  run(job: Job): Promise<Reply> {
    if (this.#closed) return Promise.resolve(failure(new Cancelled()));
    return new Promise((answer) => {
      this.#waiting.push({ job, answer });
      this.#next();
    });
  }

  /** A computation never yields, so the only way to stop it is to stop its thread. */
  cancel(): void {
    if (!this.#running) return;
    void this.#worker?.terminate();
    this.#start();
    this.#finish(failure(new Cancelled()));
  }

  async close(): Promise<void> {
    this.#closed = true;
    const worker = this.#worker;
    this.#worker = undefined;
    for (const { answer } of this.#waiting.splice(0)) answer(failure(new Cancelled()));
    this.#finish(failure(new Cancelled()));
    await worker?.terminate();
  }

  #start(): Worker {
    const worker = new Worker(this.script, { workerData: this.settings });
    worker.on('message', (message: FromWorker) => {
      if (worker !== this.#worker) return;
      if ('progress' in message) this.#progress = message.progress;
      else this.#finish(message.reply);
    });
    worker.on('error', (error) => this.#lose(worker, messageOf(error)));
    worker.on('exit', (status) => this.#lose(worker, `exit status ${status}`));
    return (this.#worker = worker);
  }

  /** The next job starts a new worker: starting one here would loop if it cannot start at all. */
  #lose(worker: Worker, cause: string): void {
    if (worker !== this.#worker) return;
    this.#worker = undefined;
    this.#finish(failure(`The computation stopped unexpectedly (${cause}). Your work is unharmed.`));
  }

  #finish(reply: Reply): void {
    this.#running?.answer(reply);
    this.#running = this.#progress = undefined;
    this.#next();
  }

  #next(): void {
    if (this.#running) return;
    this.#running = this.#waiting.shift();
    if (this.#running) (this.#worker ?? this.#start()).postMessage(this.#running.job);
  }
}
