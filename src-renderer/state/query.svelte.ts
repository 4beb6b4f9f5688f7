import { untrack } from 'svelte';
import { messageOf } from '../../shared/errors';
import { drag } from './drag.svelte';

/**
 * The answer to the latest of a stream of requests. One is under way at a time, and those that arrive meanwhile
 * replace each other, so a drag never builds a queue. The last value stays on show until the next one comes.
 */
export class Query<Request, Result> {
  value = $state.raw<Result>();
  error = $state<string>();
  pending = $state(false);
  /** Resolves when the latest request has been answered. */
  settled = Promise.resolve();
  #asked?: { request: Request; key: string };
  readonly #send: (request: Request) => Promise<Result>;

  constructor(send: (request: Request) => Promise<Result>) {
    this.#send = send;
  }

  /** Asks, unless this is what was asked last. */
  ask(request: Request): void {
    const key = JSON.stringify(request);
    if (key === this.#asked?.key) return;
    this.#asked = { request, key };
    this.retry();
  }

  retry(): void {
    untrack(() => {
      if (!this.pending) this.settled = this.#run();
    });
  }

  clear(): void {
    this.#asked = this.value = this.error = undefined;
  }

  async #run(): Promise<void> {
    this.pending = true;
    for (let sent; this.#asked && sent !== this.#asked;) {
      sent = this.#asked;
      try {
        const value = await this.#send(sent.request);
        if (this.#asked) [this.value, this.error] = [value, undefined];
      } catch (error) {
        if (sent === this.#asked) [this.value, this.error] = [undefined, messageOf(error)];
      }
    }
    this.pending = false;
  }
}

/**
 * In a component: keeps a call's result up to date with the state that `request` reads. While that returns nothing,
 * the result is empty. For example, `query(() => trip && { trip }, api.predict)`. With `calmMs`, nothing is asked during
 * a drag, and a result on show is renewed only once the request has held still for that long.
 */
export function query<Request, Result>(
  request: () => NoInfer<Request> | undefined | null | false,
  send: (request: Request) => Promise<Result>,
  calmMs?: number,
): Query<Request, Result> {
  const result = new Query(send);
  $effect(() => {
    if (calmMs && drag.active) return;
    const asked = request();
    if (!asked) return result.clear();
    if (!calmMs || untrack(() => result.value) === undefined) return result.ask(asked);
    const timer = setTimeout(() => result.ask(asked), calmMs);
    return () => clearTimeout(timer);
  });
  return result;
}
