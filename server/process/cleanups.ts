import { withoutQueryParameters } from '../logging.ts';

type Cleanup = () => Promise<unknown> | void;

/** Undoes what a process started, last first. One step that fails does not keep the others from running. */
export class Cleanups {
  readonly #steps: Cleanup[] = [];

  add(step: Cleanup): void {
    this.#steps.push(step);
  }

  async run(): Promise<void> {
    for (let step = this.#steps.pop(); step; step = this.#steps.pop()) {
      try {
        await step();
      } catch (error) {
        console.error(`While stopping: ${withoutQueryParameters(error).message}`);
      }
    }
  }
}
