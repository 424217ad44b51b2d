// The entry of the thread that `studyTexts` starts.
import { parentPort } from 'node:worker_threads';
import { describeVoice } from '@localens/engine/terms';
import { findNewCandidates, type TermSearch } from './findNewCandidates.ts';
import type { Study } from './studyTexts.ts';

parentPort?.on('message', (search: TermSearch) => {
  const study: Study = {
    candidates: findNewCandidates(search),
    voice: describeVoice(search.documents, search.locale),
  };
  parentPort?.postMessage(study, []);
});
