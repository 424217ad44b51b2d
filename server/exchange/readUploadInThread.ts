import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { readUpload, Upload } from './readUpload.ts';

const MEMORY_MEGABYTES = 2048;

/** Verbs reach it through their services: Next.js would not find the thread's file from its own copy of this one. */
export async function readUploadInThread(upload: Upload): ReturnType<typeof readUpload> {
  const thread = new Worker(new URL('uploadThread.ts', import.meta.url), {
    workerData: upload,
    resourceLimits: { maxOldGenerationSizeMb: MEMORY_MEGABYTES },
  });
  try {
    const [read] = await once(thread, 'message');
    return read;
  } finally {
    void thread.terminate();
  }
}
