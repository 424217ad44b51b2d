import { withoutQueryParameters } from '../logging.ts';
import { withinSeconds } from './withinSeconds.ts';

type Cleanup = () => Promise<unknown> | void;

const STEP_SECONDS = 20;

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
      try {
        await withinSeconds<unknown>(STEP_SECONDS, step());
      } catch (error) {
        console.error(`While stopping: ${withoutQueryParameters(error).message}`);
      }
    }
  }
}
