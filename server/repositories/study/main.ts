// The process in which the engine reads a clone, which is its working folder.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { EngineError, type Progress } from '@localens/engine';
import { withCommitSource } from '@localens/engine/history';
import { MAX_REPORT_FINDINGS, SEVERITIES } from '@localens/engine/report';
import { reportUploadSchema } from '@localens/engine/report/schema';
import { type ProjectStudy, studyProject } from '@localens/engine/stack';
import { RepositoryError } from '../RepositoryError.ts';
import type { RepositoryProgress } from '../RepositoryProgress.ts';
import type { StudyMessage, StudyRequest } from './messages.ts';

const BLOCKS_PER_MESSAGE = 100;
const FINDINGS_PER_MESSAGE = 1000;
const PHASES: Record<Progress['phase'], RepositoryProgress['phase']> = {
  discover: 'scanning',
  scan: 'scanning',
  catalogs: 'reading',
  rules: 'checking',
};

function send(message: StudyMessage): Promise<void> {
  return new Promise((resolve) => process.send?.(message, () => resolve()));
}

function* batchesOf<Item>(items: readonly Item[], size: number): Iterable<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

function reportProgress({ phase, done, total }: Progress): void {
  const isCounted = phase === 'scan' || phase === 'catalogs';
  void send({ kind: 'progress', progress: { phase: PHASES[phase], done, total: isCounted ? total : 0 } });
}

function study({ commit, folder }: StudyRequest): Promise<ProjectStudy> {
  const project = { folder: process.cwd(), directory: folder, env: process.env };
  return withCommitSource(project, commit, async (source) => {
    if (folder && (await source.list()).length === 0) throw new RepositoryError('folder_not_found', folder);
    return studyProject(source, { folder, onProgress: reportProgress });
  });
}

async function sendResult({ stack, sourceLocale, documents, report }: ProjectStudy): Promise<void> {
  for (const { source, blocks: all } of documents)
    for (const blocks of batchesOf(all, BLOCKS_PER_MESSAGE)) await send({ kind: 'blocks', source, blocks });
  if (!report) return send({ kind: 'done', stack, sourceLocale });

  const { findings: all, ...totals } = reportUploadSchema.parse(report);
  // A report holds only so many, and its totals still count them all.
  const worst = SEVERITIES.flatMap((severity) => all.filter((finding) => finding.severity === severity));
  for (const findings of batchesOf(worst.slice(0, MAX_REPORT_FINDINGS), FINDINGS_PER_MESSAGE))
    await send({ kind: 'findings', findings });
  return send({ kind: 'done', stack, sourceLocale, report: totals });
}

function failureOf(error: unknown): RepositoryError {
  if (error instanceof RepositoryError) return error;
  if (!(error instanceof EngineError)) throw error;
  const isConfig = error.code === 'invalid-config' || error.code === 'source-locale-not-found';
  return new RepositoryError(isConfig ? 'invalid_config' : 'unreadable', error.message);
}

const request: StudyRequest = JSON.parse(process.argv[2] ?? '');
const workerData = { memoryBytes: request.memoryBytes, parentPid: process.ppid };
const watchdog = new Worker(new URL('watchdog.ts', import.meta.url), { workerData });
await once(watchdog, 'message');
watchdog.unref();
try {
  await sendResult(await study(request));
} catch (error) {
  const { reason, detail } = failureOf(error);
  await send({ kind: 'failed', reason, detail });
}
