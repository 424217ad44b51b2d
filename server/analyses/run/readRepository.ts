import { symmetricDecrypt } from 'better-auth/crypto';
import { hashJson } from '../../hashJson.ts';
import { storeReport } from '../../reports/storeReport.ts';
import { analyzeRepository, type RepositoryAnalysis } from '../../repositories/analyzeRepository.ts';
import { RepositoryError } from '../../repositories/RepositoryError.ts';
import type { Reading } from '../Reading.ts';
import type { AnalysisTurn } from './AnalysisTurn.ts';
import { storePages } from './storePages.ts';

const FILES_PER_WRITE = 50;

async function decryptToken({ services, source: { token } }: AnalysisTurn): Promise<string | null> {
  try {
    return token && (await symmetricDecrypt({ key: services.secret, data: token }));
  } catch {
    // Entering it again is the remedy for a changed LOCALENS_SECRET too.
    throw new RepositoryError('token_refused');
  }
}

/** One report for a commit, however often it is analyzed. */
async function keepReport(
  turn: AnalysisTurn,
  { report, commit, branch, folder }: RepositoryAnalysis,
): Promise<void> {
  if (!report) return;
  const uploadDigest = hashJson(['analysis', commit, branch, folder]);
  const origin = { projectId: turn.source.projectId, source: 'localens', uploadDigest } as const;
  await turn.update({ reportId: (await storeReport(turn.services, origin, report)).id });
}

export async function readRepository(turn: AnalysisTurn): Promise<Reading> {
  const { url, branch, folder } = turn.source;
  turn.report({ phase: 'cloning' });
  try {
    const found = await analyzeRepository(turn.services, {
      url,
      branch,
      folder,
      token: await decryptToken(turn),
      signal: turn.signal,
      onProgress: ({ phase }) =>
        turn.report({ phase: ['connecting', 'cloning'].includes(phase) ? 'cloning' : 'scanning' }),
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
      await storePages(turn, files.slice(start, start + FILES_PER_WRITE));
    await keepReport(turn, found);
    return { ending: 'complete', problems: [], repository: { stack, commit, branch: found.branch ?? null } };
  } catch (error) {
    if (turn.signal.aborted) return { ending: 'cancelled', problems: [] };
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
