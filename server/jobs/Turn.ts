import type { Logger } from 'pino';
import { isOutage } from '#db/isOutage.ts';

const WATCH_MILLISECONDS = 300;

/** What a long job's row says. Undefined once it has ended, is gone, or belongs to another worker. */
export type Standing = { isCancelling: boolean } | undefined;

/** One worker's turn at a long job. A cancel comes in through the job's row, so that it works across processes. */
export class Turn {
  /** Aborts when nothing more may be done: the worker stops, another has taken over, or the job is gone. */
  readonly abandoned: AbortSignal;
  /** Aborts then too, and on a cancel, after which finished work may still be saved. */
  readonly signal: AbortSignal;
  readonly #stopping: AbortSignal;
  readonly #lost = new AbortController();
  readonly #cancelled = new AbortController();
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(stopping: AbortSignal) {
    this.#stopping = stopping;
    this.abandoned = AbortSignal.any([stopping, this.#lost.signal]);
    this.signal = AbortSignal.any([this.abandoned, this.#cancelled.signal]);
  }

  get isCancelled(): boolean {
    return this.#cancelled.signal.aborted;
  }

  get isLost(): boolean {
    return this.#lost.signal.aborted;
  }

  /** Whether another worker will go on with what this one leaves. */
  get isHandingOver(): boolean {
    return this.#stopping.aborted && !this.isLost && !this.isCancelled;
  }

  notice(standing: Standing): void {
    if (!standing) this.#lost.abort();
    else if (standing.isCancelling) this.#cancelled.abort();
  }

  /** For what an update of the row returned. Throws if the job is lost, which undoes that update's transaction. */
  confirm(standing: Standing): void {
    this.notice(standing);
    this.#lost.signal.throwIfAborted();
  }

  /** Looks at the row again and again, until `close`. */
  watch(look: () => Promise<Standing>, log: Logger): void {
    if (this.#isClosed || this.isLost) return;
    this.#timer = setTimeout(() => {
      look()
        .then((standing) => this.notice(standing))
        .catch(
          (err) =>
            this.abandoned.aborted || isOutage(err) || log.warn({ err }, 'Could not look at a running job'),
        )
        .finally(() => this.watch(look, log));
    }, WATCH_MILLISECONDS);
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
  }
}
