import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Candidate, Voice } from '@localens/engine/terms';
import type { TermSearch } from './findNewCandidates.ts';

const MEMORY_MEGABYTES = 2048;
const IDLE_MILLISECONDS = 20_000;

export interface Study {
  candidates: Candidate[];
  voice: Voice;
}

/** Loading the word lists takes a second, and scheduled analyses come in bursts, so a thread stays for a while. */
const idleThreads = new Map<Worker, NodeJS.Timeout>();

function takeThread(): Worker {
  for (const [thread, timer] of idleThreads) {
    clearTimeout(timer);
    idleThreads.delete(thread);
    return thread;
  }
  return new Worker(new URL('studyThread.ts', import.meta.url), {
    resourceLimits: { maxOldGenerationSizeMb: MEMORY_MEGABYTES },
  });
}

function keepThread(thread: Worker): void {
  const retire = (): unknown => idleThreads.delete(thread) && thread.terminate();
  idleThreads.set(thread, setTimeout(retire, IDLE_MILLISECONDS).unref());
  thread.unref();
}

/** In a thread, as it takes seconds for a large site. */
export async function studyTexts(search: TermSearch, signal: AbortSignal): Promise<Study> {
  const thread = takeThread();
  try {
    thread.postMessage(search, []);
    const [study] = await once(thread, 'message', { signal });
    keepThread(thread);
    return study;
  } catch (error) {
    await thread.terminate();
    throw error;
  }
}
