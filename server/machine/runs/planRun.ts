import { randomUUID } from 'node:crypto';
import type { EngineId } from '@localens/engine/translate';
import { z } from 'zod';
import type { machineRunStrings } from '#db/schema/index.ts';
import type { Context } from '../../access/actor.ts';
import { authorizeProject, confinedProjectId, requirePermission } from '../../access/authorize.ts';
import { AppError } from '../../errors.ts';
import { findKeys } from '../../store/findKeys.ts';
import { loadLanguages, requireLanguage, requireSourceLanguage } from '../../store/findLanguage.ts';
import type { Language } from '../../store/rows.ts';
import { toItem } from '../../store/toItem.ts';
import type { Store } from '../../store/withStore.ts';
import { estimateBatch } from '../translateBatch.ts';
import { isPseudoLocale } from './isPseudoLocale.ts';
import { isMachineDraft, mayReplace } from './mayReplace.ts';
import type { RunOrder } from './runOrder.ts';
import { findRun } from './runVerbs.ts';
import { type Selected, selectStrings } from './selectStrings.ts';

const MAX_STRINGS = 100_000;

export const runEstimate = z.object({
  strings: z.int().describe('To be translated: a key counts once for each language.'),
  words: z.int(),
  fromMemory: z.int().describe('Strings that the translation memory answers, for free.'),
  credits: z.int().describe('The most that it costs.'),
  machineDrafts: z.int().describe('Selected machine drafts that are not outdated, replaced or not.'),
  byPeople: z.int().describe('Selected texts that people wrote or reviewed, replaced or not.'),
});

export interface RunPlan {
  id: string;
  resumes: string;
  project: Store['project'];
  engine: EngineId | undefined;
  languages: string[];
  strings: (typeof machineRunStrings.$inferInsert)[];
  estimate: z.infer<typeof runEstimate>;
}

function requireTarget(all: readonly Language[], code: string, engine: EngineId | undefined): Language {
  const language = requireLanguage(all, code);
  if (language.isSource)
    throw new AppError(
      'invalid_input',
      `${language.code} is the source language. Name one to translate into.`,
    );
  if (engine !== 'pseudo' || isPseudoLocale(language.code)) return language;
  throw new AppError(
    'no_engine',
    `Pseudo text in ${language.code} would be pulled and published as a translation. Add the language en-XA for it.`,
  );
}

/** Gives the id under which paid results are kept, if the selection is an earlier run's. */
async function checkSelection(
  { db, project }: Pick<Store, 'db' | 'project'>,
  selection: RunOrder['selection'],
): Promise<string | undefined> {
  if (selection && 'keyIds' in selection) await findKeys({ db, project }, selection.keyIds);
  if (!selection || !('leftBy' in selection)) return undefined;
  const { finishedAt, resumes } = await findRun(db, project.id, selection.leftBy);
  if (finishedAt) return resumes;
  throw new AppError('run_under_way', 'That run has not ended. Wait for it, or cancel it.');
}

const isCurrent = ({ state, outdatedFrom }: Selected): boolean =>
  state !== 'untranslated' && outdatedFrom === null;

/** Works out which strings an order means, and what they cost at most. It writes nothing. */
export async function planRun(context: Context, order: RunOrder): Promise<RunPlan> {
  const { db } = context;
  const { project, role } = await authorizeProject(context, order, 'translation.machine');
  if (order.replace === 'all') requirePermission(role, 'translation.review');
  const all = await loadLanguages(db, project.id);
  const sourceLocale = requireSourceLanguage(all).code;
  const targets = new Set(order.languages.map((code) => requireTarget(all, code, order.engine)));
  const id = randomUUID();
  const plan: RunPlan = {
    id,
    resumes: (await checkSelection({ db, project }, order.selection)) ?? id,
    project,
    engine: order.engine,
    languages: Array.from(targets, ({ code }) => code),
    strings: [],
    estimate: { strings: 0, words: 0, fromMemory: 0, credits: 0, machineDrafts: 0, byPeople: 0 },
  };
  const { estimate } = plan;

  async function add(language: Language, rows: Selected[], isAgain: boolean): Promise<void> {
    estimate.strings += rows.length;
    if (estimate.strings > MAX_STRINGS) {
      throw new AppError(
        'payload_too_large',
        `One run takes up to ${MAX_STRINGS.toLocaleString('en')} strings. Choose fewer languages or keys.`,
      );
    }
    const cost = await estimateBatch(context, {
      project,
      engine: plan.engine,
      sourceLocale,
      targetLocale: language.code,
      items: rows.map(({ key }) => toItem(key)),
      fresh: isAgain ? plan.resumes : undefined,
      confinedTo: confinedProjectId(context),
    });
    plan.engine = cost.engine;
    for (const figure of ['words', 'fromMemory', 'credits'] as const) estimate[figure] += cost[figure];
    for (const { key, version, state } of rows)
      plan.strings.push({ runId: id, languageId: language.id, isAgain, keyId: key.id, version, state });
  }

  for (const language of targets) {
    // Even with nothing to do, this settles the engine, or refuses one that cannot translate the language.
    await add(language, [], false);
    for await (const page of selectStrings(db, language, order.selection)) {
      estimate.machineDrafts += page.filter((row) => isMachineDraft(row) && isCurrent(row)).length;
      estimate.byPeople += page.filter((row) => !mayReplace(row, 'machine')).length;
      const wanted = page.filter((row) => mayReplace(row, order.replace));
      for (const [isAgain, rows] of Map.groupBy(wanted, isCurrent)) await add(language, rows, isAgain);
    }
  }
  return plan;
}

export async function estimateRun(context: Context, order: RunOrder): Promise<RunPlan['estimate']> {
  return (await planRun(context, order)).estimate;
}
