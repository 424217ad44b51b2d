import { fork } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import { join } from 'node:path';
import type { Stack } from '@localens/engine/stack';
import type { TermDocument, TextBlock } from '@localens/engine/terms';
import type { Logger } from 'pino';
import type { Upload } from '../../reports/prepareFindings.ts';
import { gitEnvironment } from '../clone/gitEnvironment.ts';
import { inMegabytes } from '../limits.ts';
import { RepositoryError } from '../RepositoryError.ts';
import type { OnProgress } from '../RepositoryProgress.ts';
import { OWN_GROUP, waitForProgram } from '../waitForProgram.ts';
import { OUT_OF_MEMORY, type StudyMessage, type StudyRequest } from './messages.ts';

export interface CloneStudy {
  stack: Stack;
  /** The language of `documents`. Undefined if the repository has no locale files to tell it. */
  sourceLocale: string | undefined;
  documents: TermDocument[];
  /** For `storeReport`. Undefined without locale files. */
  report: Upload | undefined;
}

interface StudyOptions {
  dataDir: string;
  log: Logger;
  signal: AbortSignal;
  onProgress: OnProgress;
}

const MAX_COMPLAINT_LENGTH = 8000;

/** So that the server answers first where cores are few. */
function yieldToServer(pid: number | undefined): void {
  try {
    if (pid) setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // The server's own priority is lower still.
  }
}

/** Runs the engine in a process of its own, which a crash of the native parser or a huge file ends alone. */
export async function studyClone(
  clone: string,
  request: StudyRequest,
  { dataDir, log, signal, onProgress }: StudyOptions,
): Promise<CloneStudy> {
  const child = fork(new URL('main.ts', import.meta.url), [JSON.stringify(request)], {
    ...OWN_GROUP,
    cwd: clone,
    // The cache spares each run from compiling the engine again.
    env: { ...gitEnvironment(clone), NODE_COMPILE_CACHE: join(dataDir, 'compile-cache') },
    // Below the limit on all memory, so that garbage is collected before that is reached.
    execArgv: [`--max-old-space-size=${Math.ceil((request.memoryBytes * 0.75) / 2 ** 20)}`],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  yieldToServer(child.pid);

  const blocks = new Map<string, TextBlock[]>();
  const findings: Upload['findings'] = [];
  let outcome: Extract<StudyMessage, { kind: 'done' | 'failed' }> | undefined;
  let complaint = '';
  child.stderr?.on('data', (chunk) => (complaint = (complaint + chunk).slice(0, MAX_COMPLAINT_LENGTH)));
  child.on('message', (message: StudyMessage) => {
    if (message.kind === 'progress') onProgress(message.progress);
    else if (message.kind === 'findings') findings.push(...message.findings);
    else if (message.kind !== 'blocks') outcome = message;
    else if (blocks.has(message.source)) blocks.get(message.source)?.push(...message.blocks);
    else blocks.set(message.source, message.blocks);
  });

  const ending = await waitForProgram(child, signal);
  if (outcome?.kind === 'failed') throw new RepositoryError(outcome.reason, outcome.detail);
  if (!outcome) {
    if (complaint.includes(OUT_OF_MEMORY))
      throw new RepositoryError('too_large', `> ${inMegabytes(request.memoryBytes)} RAM`);
    log.error({ ending, complaint }, 'The engine crashed on a repository');
    throw new RepositoryError('unreadable', typeof ending === 'string' ? ending : '');
  }
  return {
    stack: outcome.stack,
    sourceLocale: outcome.sourceLocale,
    documents: Array.from(blocks, ([source, all]) => ({ source, blocks: all })),
    report: outcome.report && { ...outcome.report, findings },
  };
}
