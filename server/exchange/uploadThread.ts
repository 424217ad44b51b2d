// The entry of the thread that `readUploadInThread` starts.
import { parentPort, workerData } from 'node:worker_threads';
import { readUpload } from './readUpload.ts';

parentPort?.postMessage(await readUpload(workerData), []);
