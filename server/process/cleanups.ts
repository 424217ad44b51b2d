import { withoutQueryParameters } from '../logging.ts';

type Cleanup = () => Promise<unknown> | void;

const STEP_SECONDS = 20;

async function runWithDeadline(step: Cleanup): Promise<void> {
  const deadline = Promise.withResolvers<never>();
  const timer = setTimeout(
    () => deadline.reject(new Error(`a step took over ${STEP_SECONDS} s`)),
    STEP_SECONDS * 1000,
  );
  try {
    await Promise.race([step(), deadline.promise]);
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Undoes what a process started, last first. A step that fails or hangs, such as a worker whose
 * Redis has gone, does not keep the others from running.
 */
export class Cleanups {
  readonly #steps: Cleanup[] = [];

  add(step: Cleanup): void {
    this.#steps.push(step);
  }

  async run(): Promise<void> {
    for (let step = this.#steps.pop(); step; step = this.#steps.pop()) {
      await runWithDeadline(step).catch((error: unknown) => {
        console.error(`While stopping: ${withoutQueryParameters(error).message}`);
      });
    }
  }
}
