import type { CoreServices } from '../services.ts';

type Task = (services: CoreServices) => Promise<unknown>;

/** Runs all of them, one at a time, whichever fail. It then fails itself, so that metrics show it. */
export async function runEachTask(services: CoreServices, tasks: Record<string, Task>): Promise<void> {
  const failed = [];
  for (const [name, task] of Object.entries(tasks)) {
    try {
      await task(services);
    } catch (err) {
      services.log.error({ err, task: name }, 'A maintenance task failed');
      failed.push(name);
    }
  }
  if (failed.length > 0) throw new Error(`These tasks failed: ${failed.join(', ')}`);
}
