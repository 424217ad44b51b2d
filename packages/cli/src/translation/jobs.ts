import type { EngineId } from '@localens/engine/translate';
import { CliError } from '../CliError.ts';
import { shortList } from '../terminal/wording.ts';
import { chooseTranslators, namedEngine } from './engines/chooseTranslator.ts';
import type { Translator } from './engines/Translator.ts';
import { inParallel } from './inParallel.ts';
import { wordsOf } from './judge.ts';
import type { Part } from './openParts.ts';
import type { LanguageRun, RunOutcome } from './RunOutcome.ts';
import type { Session } from './Session.ts';
import type { Failure, Task } from './Task.ts';

/** A task, with what does it and its line of the report. */
export interface Job {
  task: Task;
  translator: Translator | undefined;
  row: LanguageRun;
}

/** A dry run can do without a server, and then counts a credit for each word. */
const NO_SERVER = new Set(['no_engine', 'not_signed_in', 'unreachable']);

export async function assignTasks(part: Part, tasks: readonly Task[], session: Session): Promise<Job[]> {
  const locales = tasks.filter(({ items }) => items.length > 0).map(({ locale }) => locale);
  const choice =
    locales.length === 0
      ? undefined
      : await chooseTranslators(part, locales, session).catch((error: unknown) => {
          if (!session.options.dryRun || !(error instanceof CliError) || !NO_SERVER.has(error.code))
            throw error;
          session.notice(`${error.message} The credits are the most that any engine costs.`);
        });
  const unknown = choice ? locales.filter((locale) => !choice.translators.has(locale)) : [];
  if (unknown.length > 0)
    session.notice(
      `The engine "${choice?.engine}" does not translate from ${part.sourceLocale} to ${shortList(unknown, 10)}.`,
    );

  return tasks.map((task) => {
    const { locale, items, reused } = task;
    const words = items.reduce(
      (sum, item) => sum + wordsOf(item, item.source, { part, locale: part.sourceLocale }),
      0,
    );
    const engine: EngineId | null = choice?.engine ?? namedEngine(part, session) ?? null;
    const row: LanguageRun = {
      path: part.path,
      kind: part.files ? 'messages' : 'markdown',
      locale,
      engine,
      strings: items.length,
      words,
      translated: 0,
      reused,
      credits: choice ? 0 : words,
    };
    return { task, translator: choice?.translators.get(locale), row };
  });
}

export async function estimateJobs(jobs: readonly Job[], { progress }: Session): Promise<void> {
  for (const [done, { task, translator, row }] of jobs.entries()) {
    if (!translator) continue;
    progress.update('Estimating', { done, total: jobs.length });
    row.credits = await translator.estimate(task);
  }
}

export async function doJobs(
  jobs: readonly Job[],
  { progress }: Session,
  outcome: RunOutcome,
): Promise<void> {
  const total = jobs.reduce((sum, { task, translator }) => sum + (translator ? task.items.length : 0), 0);
  let done = 0;

  async function doJob({ task, translator, row }: Job): Promise<void> {
    const { part, locale, items } = task;
    const showProgress = (): void =>
      progress.update(`Translating into ${locale} with ${translator?.engine}`, { done, total });
    const fail = (failure: Failure): void =>
      void outcome.failed.push({ path: part.path, locale, ...failure });

    const refused = (await task.begin?.()) ?? [];
    for (const failure of refused) fail(failure);
    // They are still to be translated.
    row.reused -= refused.length;
    row.strings += refused.length;
    try {
      if (translator) showProgress();
      await translator?.translate(task, async (answers, credits) => {
        row.credits += credits;
        for (const { index, result } of await task.keep(answers, translator.engine)) {
          if ('text' in result) row.translated++;
          else fail({ key: items[index]?.name ?? '', problems: result.problems });
        }
        done += answers.length;
        showProgress();
      });
    } finally {
      await task.finish?.();
    }
  }

  await inParallel(jobs, Math.max(1, ...jobs.map(({ translator }) => translator?.concurrency ?? 1)), doJob);
}
