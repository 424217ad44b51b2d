import { createHash } from 'node:crypto';
import { symmetricDecrypt } from 'better-auth/crypto';
import { storeReport } from '../../reports/storeReport.ts';
import { analyzeRepository, type RepositoryAnalysis } from '../../repositories/analyzeRepository.ts';
import { RepositoryError } from '../../repositories/RepositoryError.ts';
import type { Reading } from '../Reading.ts';
import type { Run } from './Run.ts';
import { storePages } from './storePages.ts';

const FILES_PER_WRITE = 50;

async function decryptToken({ services, source: { token } }: Run): Promise<string | null> {
  try {
    return token && (await symmetricDecrypt({ key: services.secret, data: token }));
  } catch {
    // Entering it again is the remedy for a changed LOCALENS_SECRET too.
    throw new RepositoryError('token_refused');
  }
}

/** One report for a commit, however often it is analyzed. */
async function keepReport(run: Run, { report, commit, branch, folder }: RepositoryAnalysis): Promise<void> {
  if (!report) return;
  const uploadDigest = createHash('sha256')
    .update(JSON.stringify(['analysis', commit, branch, folder]))
    .digest('hex');
  const origin = { projectId: run.source.projectId, source: 'localens', uploadDigest } as const;
  await run.update({ reportId: (await storeReport(run.services, origin, report)).id });
}

export async function readRepository(run: Run): Promise<Reading> {
  const { url, branch, folder } = run.source;
  run.report({ phase: 'cloning' });
  try {
    const found = await analyzeRepository(run.services, {
      url,
      branch,
      folder,
      token: await decryptToken(run),
      signal: run.signal,
      onProgress: ({ phase }) =>
        run.report({ phase: ['connecting', 'cloning'].includes(phase) ? 'cloning' : 'scanning' }),
    });
    const { documents, sourceLocale: language, stack, commit } = found;
    const files = documents.map(({ source, blocks }) => ({
      url: source,
      title: '',
      language,
      blocks,
      keysShown: 0,
    }));
    for (let start = 0; start < files.length; start += FILES_PER_WRITE)
      await storePages(run, files.slice(start, start + FILES_PER_WRITE));
    await keepReport(run, found);
    return { ending: 'complete', problems: [], repository: { stack, commit, branch: found.branch ?? null } };
  } catch (error) {
    if (run.signal.aborted) return { ending: 'cancelled', problems: [] };
    if (!(error instanceof RepositoryError)) throw error;
    const { reason, detail } = error;
    const isShared = reason === 'private_address' || reason === 'unreachable';
    return {
      ending: 'failed',
      problems: [],
      failure: { reason: isShared ? reason : `repository_${reason}`, url, detail },
    };
  }
}
