import { AppError } from '../errors.ts';

const MAX_PER_OWNER = 64;
/** Work that nobody has asked after for this long is stopped. */
const ABANDONED_MILLISECONDS = 30_000;

interface Work<Result> {
  owner: string;
  outcome: Promise<Result>;
  controller: AbortController;
  waiting: number;
  abandonment?: NodeJS.Timeout;
}

/** Work that outlasts one HTTP request. The same request again joins it. */
export class LongRequests<Result> {
  readonly #works = new Map<string, Work<Result>>();

  /** Undefined if the work is not done within `patience` milliseconds. */
  async join(
    { owner, key, patience }: { owner: string; key: string; patience: number },
    start: (signal: AbortSignal) => Promise<Result>,
  ): Promise<Result | undefined> {
    const work = this.#works.get(key) ?? this.#start(owner, key, start);
    const forget = (): void => {
      if (this.#works.get(key) === work) this.#works.delete(key);
    };
    clearTimeout(work.abandonment);
    work.waiting += 1;
    let timer: NodeJS.Timeout | undefined;
    const impatience = new Promise<undefined>(
      (resolve) => (timer = setTimeout(resolve, patience, undefined)),
    );
    try {
      const result = await Promise.race([work.outcome, impatience]);
      if (result !== undefined) forget();
      return result;
    } catch (error) {
      forget();
      throw error;
    } finally {
      clearTimeout(timer);
      work.waiting -= 1;
      if (work.waiting === 0 && this.#works.get(key) === work) {
        work.abandonment = setTimeout(() => {
          forget();
          work.controller.abort();
        }, ABANDONED_MILLISECONDS).unref();
      }
    }
  }

  #start(owner: string, key: string, start: (signal: AbortSignal) => Promise<Result>): Work<Result> {
    if ([...this.#works.values()].filter((it) => it.owner === owner).length >= MAX_PER_OWNER) {
      const message = `The organization has ${MAX_PER_OWNER} requests under way. Wait until one is done.`;
      throw new AppError('rate_limited', message, { retryAfterSeconds: 5 });
    }
    const controller = new AbortController();
    const work = { owner, outcome: start(controller.signal), controller, waiting: 0 };
    this.#works.set(key, work);
    return work;
  }
}
