import { DEFAULT_DIALECT } from '@localens/engine/strings';
import { and, eq, sql } from 'drizzle-orm';
import pMap from 'p-map';
import { keys, languages, projects, reviewTasks, translations } from '#db/schema/index.ts';
import { loadLanguages, requireSourceLanguage } from '../../store/findLanguage.ts';
import { toItem } from '../../store/toItem.ts';
import type { Store } from '../../store/withStore.ts';
import { requireReviewModels } from '../reviewer/requireReviewModels.ts';
import { ReviewFailure } from '../reviewer/ReviewFailure.ts';
import { reviewText } from '../reviewer/reviewText.ts';
import { saveVerdict } from '../suggestions/saveVerdict.ts';
import { failureOfError } from './failureOfError.ts';
import { isReviewable } from './reviewable.ts';
import type { ReviewTurn } from './ReviewTurn.ts';

const PAGE_SIZE = 200;
/** This many in a row are the model's fault and not the texts'. */
const MAX_FAILURES_IN_A_ROW = 10;

type Task = typeof reviewTasks.$inferSelect;

/** Reads the text only now, so that an edit since the run began is what gets reviewed. */
async function reviewTask(
  turn: ReviewTurn,
  project: Store['project'],
  sourceLocale: string,
  task: Task,
): Promise<void> {
  const { services, run } = turn;
  const [found] = await services.db
    .select({ key: keys, language: languages, text: sql<string>`${translations.text}` })
    .from(translations)
    .innerJoin(keys, eq(keys.id, translations.keyId))
    .innerJoin(languages, eq(languages.id, translations.languageId))
    .where(
      and(
        eq(translations.keyId, task.keyId),
        eq(translations.languageId, task.languageId),
        isReviewable('all'),
      ),
    );
  if (!found?.text.trim() || found.language.removedAt) {
    return services.db.transaction(async (transaction) => {
      await turn.count(transaction, { skipped: 1 });
      await transaction.delete(reviewTasks).where(isTask(task));
    });
  }

  const { key, language, text } = found;
  await reviewText(services, {
    payer: {
      organizationId: project.organizationId,
      projectId: project.id,
      authorId: run.authorId,
      authorName: run.authorName,
    },
    project,
    dialect: project.dialect ?? DEFAULT_DIALECT,
    item: toItem(key),
    translatedText: text,
    sourceLocale,
    targetLocale: language.code,
    signal: turn.signal,
    save: async (transaction, review) => {
      const isSuggestion = await saveVerdict(transaction, { key, language, text }, review);
      await turn.count(transaction, {
        reviewed: 1,
        suggestions: Number(isSuggestion),
        scoreSum: review.qualityScore,
        credits: review.wordsConsumed,
      });
      await transaction.delete(reviewTasks).where(isTask(task));
    },
  });
}

function isTask({ runId, languageId, keyId }: Task) {
  return and(
    eq(reviewTasks.runId, runId),
    eq(reviewTasks.languageId, languageId),
    eq(reviewTasks.keyId, keyId),
  );
}

function passOver(turn: ReviewTurn, task: Task, error: ReviewFailure): Promise<void> {
  return turn.services.db.transaction(async (transaction) => {
    await turn.count(transaction, { failed: 1 });
    await turn.update(transaction, { failure: failureOfError(error) });
    await transaction.update(reviewTasks).set({ hasFailed: true }).where(isTask(task));
  });
}

/** Throws what ends the run, once the reviews under way have been stored. */
export async function reviewAllTasks(turn: ReviewTurn): Promise<void> {
  const { services, run } = turn;
  const { db } = services;
  const [project] = await db.select().from(projects).where(eq(projects.id, run.projectId));
  if (!project) return;
  const { fast } = await requireReviewModels(services, project.organizationId);
  const sourceLocale = requireSourceLanguage(await loadLanguages(db, project.id)).code;
  const endings: unknown[] = [];
  let failuresInARow = 0;

  async function attempt(task: Task, of: Store['project']): Promise<void> {
    try {
      await reviewTask(turn, of, sourceLocale, task);
      failuresInARow = 0;
    } catch (error) {
      if (turn.signal.aborted || !(error instanceof ReviewFailure && error.concernsOneText)) throw error;
      await passOver(turn, task, error);
      if (++failuresInARow >= MAX_FAILURES_IN_A_ROW) throw error;
    }
  }

  while (endings.length === 0) {
    const tasks = await db
      .select()
      .from(reviewTasks)
      .where(and(eq(reviewTasks.runId, run.id), eq(reviewTasks.hasFailed, false)))
      .orderBy(reviewTasks.languageId, reviewTasks.keyId)
      .limit(PAGE_SIZE);
    if (tasks.length === 0) return;
    await pMap(
      tasks,
      async (task) => {
        if (endings.length === 0 && !turn.signal.aborted)
          await attempt(task, project).catch((error) => endings.push(error));
      },
      { concurrency: fast.limits.concurrency },
    );
    turn.signal.throwIfAborted();
  }
  throw endings[0];
}
