import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Candidate, Voice } from '@localens/engine/terms';
import type { TermSearch } from './findNewCandidates.ts';

const MEMORY_MEGABYTES = 2048;

export interface Study {
  candidates: Candidate[];
  voice: Voice;
}

/** In a thread, as it takes seconds for a large site. Its word lists are freed with it. */
export async function studyTexts(search: TermSearch, signal: AbortSignal): Promise<Study> {
  const thread = new Worker(new URL('studyThread.ts', import.meta.url), {
    workerData: search,
    resourceLimits: { maxOldGenerationSizeMb: MEMORY_MEGABYTES },
  });
  try {
    const [study] = await once(thread, 'message', { signal });
    return study;
  } finally {
    await thread.terminate();
  }
}
