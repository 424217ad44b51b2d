import { formalityOf } from '@localens/engine/qa';
import { CREDITS_PER_POLISHED_WORD } from '@localens/engine/review';
import { ApiError } from '../api/ApiError.ts';
import { listEngines, reviewText } from '../api/translate.ts';
import { inParallel } from '../translation/inParallel.ts';
import type { Part } from '../translation/openParts.ts';
import type { Session } from '../translation/Session.ts';
import { type Candidate, type Delta, findDocuments, findMessages } from './findCandidates.ts';
import { isExcluded } from './isExcluded.ts';
import type { LanguageReview, ReviewOutcome } from './ReviewOutcome.ts';

const REVIEWS_AT_ONCE = 4;

export function emptyReview(): ReviewOutcome {
  return { languages: [], skipped: [], findings: [], failed: [] };
}

/** Throws the server's own explanation if it has no model to review with. */
export async function requireReviewer(part: Part, session: Session): Promise<void> {
  const { sourceLocale, locales, config } = part;
  const targetLang = locales.find((locale) => !isExcluded(locale, config.aiReviewerExclude));
  if (targetLang === undefined) return;
  const remote = await session.connect(part);
  const { engines } = await listEngines(remote, sourceLocale, [targetLang]);
  if (engines.some(({ id, isAvailable }) => id === 'model' && isAvailable)) return;
  await reviewText(remote, {
    originalText: 'OK',
    translatedText: 'OK',
    sourceLang: sourceLocale,
    targetLang,
  });
}

/** Reviews the delta, or without one everything, and fills in the outcome as it goes. */
export async function reviewParts(
  parts: readonly Part[],
  session: Session,
  outcome: ReviewOutcome,
  delta?: Delta,
): Promise<void> {
  for (const whole of parts) {
    const skipped = whole.locales.filter((locale) => isExcluded(locale, whole.config.aiReviewerExclude));
    outcome.skipped = [...new Set([...outcome.skipped, ...skipped])];
    const part = { ...whole, locales: whole.locales.filter((locale) => !skipped.includes(locale)) };
    const candidates = part.files
      ? findMessages(part, part.files, session, delta)
      : await findDocuments(part, session, delta);

    const work = part.locales.flatMap((locale) => {
      const own = candidates.filter((it) => it.locale === locale);
      const words = own.reduce((sum, it) => sum + it.words, 0);
      const credits = session.options.dryRun ? words * CREDITS_PER_POLISHED_WORD : 0;
      const row: LanguageReview = {
        path: part.path,
        locale,
        texts: own.length,
        words,
        reviewed: 0,
        polished: 0,
        score: null,
        credits,
      };
      outcome.languages.push(row);
      return own.map((candidate) => ({ candidate, row }));
    });
    let done = 0;
    await inParallel(session.options.dryRun ? [] : work, REVIEWS_AT_ONCE, async ({ candidate, row }) => {
      session.progress.update(`Reviewing ${row.locale}`, { done, total: work.length });
      await reviewOne(candidate, row, { part, session, outcome });
      done++;
    });
  }
}

async function reviewOne(
  candidate: Candidate,
  row: LanguageReview,
  { part, session, outcome }: { part: Part; session: Session; outcome: ReviewOutcome },
): Promise<void> {
  const { locale, request } = candidate;
  const { context, tone, formality } = part.config;
  const subject = { path: part.path, locale, key: request.key };
  const glossary = await session.glossaryOf(part, { offline: true });
  const reply = await reviewText(await session.connect(part), {
    ...request,
    sourceLang: part.sourceLocale,
    targetLang: locale,
    context,
    tone,
    formality: formalityOf(locale, { formality }),
    doNotTranslate: glossary.filter((it) => it.doNotTranslate).map(({ term }) => term),
  }).catch((error: unknown) => {
    if (!concernsOneText(error)) throw error;
    outcome.failed.push({ ...subject, problems: [error.message] });
  });
  if (!reply) return;

  const { qualityScore: score, issues, polishedText, wordsConsumed } = reply;
  row.credits += wordsConsumed;
  row.score = ((row.score ?? 0) * row.reviewed + score) / ++row.reviewed;
  const before = request.translatedText;
  const problems = polishedText === before ? undefined : await candidate.save(polishedText);
  const after = problems?.length === 0 ? polishedText : null;
  if (after !== null) row.polished++;
  if (problems?.length)
    outcome.failed.push({ ...subject, problems: ['The polished text was not written.', ...problems] });
  if (issues.length > 0 || after !== null)
    outcome.findings.push({ ...subject, score, issues, before, after });
}

function concernsOneText(error: unknown): error is ApiError {
  return (
    error instanceof ApiError &&
    (error.status === 413 || error.status === 400 || error.message.includes("The model's reply"))
  );
}
