import type { Candidate, TermDocument } from '@localens/engine/terms';
import { and, eq } from 'drizzle-orm';
import { contextSources } from '#db/schema/index.ts';
import type { ServiceFailure } from '../../connections/failure.ts';
import { mayUseConnection } from '../../credits/mayUseConnection.ts';
import { recordTokens } from '../../credits/recordTokens.ts';
import { loadKnownTerms } from '../../glossary/proposeTerms.ts';
import { draftProfile } from '../../models/draftProfile.ts';
import { findModels, type Model, type Models } from '../../models/findModels.ts';
import { refineCandidates } from '../../models/refineCandidates.ts';
import type { TokenUsage } from '../../models/usage.ts';
import { loadLanguages } from '../../store/findLanguage.ts';
import { fillProfile } from '../fillProfile.ts';
import { loadProfile } from '../profile.ts';
import type { AnalysisTurn } from './AnalysisTurn.ts';
import { chooseDocuments } from './chooseDocuments.ts';
import type { Comparison } from './comparePages.ts';
import { studyTexts } from './studyTexts.ts';

export interface Lessons {
  candidates: Candidate[];
  /** Undefined if there was nothing new to show a model. */
  isRefined?: boolean;
  modelFailure?: ServiceFailure;
  otherLanguage?: string;
  /** The operator's model would have been asked. */
  lacksCredits?: boolean;
}

/** The first website speaks for the product. A later one may be a competitor's, and a repository's strings only hint. */
async function isWeak({ services, source }: AnalysisTurn): Promise<boolean> {
  const [first] = await services.db
    .select({ id: contextSources.id })
    .from(contextSources)
    .where(and(eq(contextSources.projectId, source.projectId), eq(contextSources.kind, 'website')))
    .orderBy(contextSources.createdAt)
    .limit(1);
  return first?.id !== source.id;
}

function recordUsage(
  { services, organizationId, source, analysis }: AnalysisTurn,
  model: Model,
  usage: TokenUsage,
): Promise<void> {
  const payer = {
    organizationId,
    projectId: source.projectId,
    authorId: null,
    authorName: analysis.startedBy ?? '',
  };
  return recordTokens(services, { payer, purpose: 'analysis', usage, model: model.name });
}

async function consultModel(
  turn: AnalysisTurn,
  models: Models,
  corpus: { documents: TermDocument[]; locale: string },
  candidates: Candidate[],
): Promise<Lessons> {
  const { services, signal } = turn;
  const { projectId } = turn.source;
  turn.report({ phase: 'refining' });
  const draft = await draftProfile(models, { ...corpus, signal });
  await recordUsage(turn, models.full, draft.usage);
  if (draft.value)
    await fillProfile(services, projectId, {
      origin: 'model',
      values: draft.value,
      isWeak: await isWeak(turn),
    });

  const isKnown = await loadKnownTerms(services.db, projectId);
  const { known = [], open = [] } = Object.groupBy(candidates, ({ term }) =>
    isKnown(term) ? 'known' : 'open',
  );
  const profile = await loadProfile(services.db, projectId);
  const refined = await refineCandidates(models, {
    candidates: open,
    profile,
    locale: corpus.locale,
    signal,
    onUsage: (usage) => recordUsage(turn, models.fast, usage),
  });
  const modelFailure = refined.failure ?? draft.failure;
  return { candidates: [...refined.candidates, ...known], isRefined: !modelFailure, modelFailure };
}

/** Finds the terms to propose, and fills the profile on the way. */
export async function learn(turn: AnalysisTurn, { before, now, pagesRead }: Comparison): Promise<Lessons> {
  if (pagesRead === 0) return { candidates: [] };
  const { services, source } = turn;
  const sourceLocale = (await loadLanguages(services.db, source.projectId)).find(
    ({ isSource }) => isSource,
  )?.code;
  const { otherLanguage, ...corpus } = chooseDocuments(now, source, sourceLocale);
  const connected = turn.isCancelled ? undefined : await findModels(services, turn.organizationId);
  const lacksCredits =
    connected && !(await mayUseConnection(services, turn.organizationId, connected.full.connection));
  const models = lacksCredits ? undefined : connected;

  const earlierPages = models && !source.isRefined ? [] : before;
  const earlierTexts = new Set(earlierPages.flatMap(({ blocks }) => blocks.map(({ text }) => text)));
  const hasNewText = corpus.documents.some(({ blocks }) =>
    blocks.some(({ text }) => !earlierTexts.has(text)),
  );
  if (!hasNewText) return { candidates: [], otherLanguage };

  turn.report({ phase: 'terms', pagesRead });
  const { candidates, voice } = await studyTexts({ ...corpus, earlierTexts }, turn.abandoned);
  await fillProfile(services, source.projectId, {
    origin: 'statistics',
    values: voice,
    isWeak: await isWeak(turn),
  });
  try {
    if (models) return { ...(await consultModel(turn, models, corpus, candidates)), otherLanguage };
  } catch (error) {
    if (!turn.isCancelled) throw error;
  }
  return { candidates, isRefined: false, otherLanguage, lacksCredits };
}
