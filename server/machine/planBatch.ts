import { loadSyntax } from '@localens/engine/display';
import { DEFAULT_DIALECT, type Dialect } from '@localens/engine/strings';
import {
  countWords,
  createProblemFinder,
  type EngineId,
  type Item,
  type Languages,
  type TranslateOptions,
} from '@localens/engine/translate';
import type { BatchResult, Overrides } from '@localens/engine/translate/protocol';
import { hashJson } from '../hashJson.ts';
import type { TokenUsage } from '../models/usage.ts';
import type { CoreServices } from '../services.ts';
import { describeItem, describeTerm } from './engines/describeSegments.ts';
import type { OpenEngine } from './engines/Offer.ts';
import { openEngine } from './engines/openEngine.ts';
import { dropKeptResults, loadKeptResults } from './keptResults.ts';
import { loadGuidance, type Project } from './loadGuidance.ts';
import { recallFromMemory } from './recallFromMemory.ts';

export interface Batch extends Languages {
  project: Project;
  /** Left out, the first that is set up for the languages. */
  engine?: EngineId | undefined;
  dialect?: Dialect | undefined;
  items: readonly Item[];
  overrides?: Overrides | undefined;
  /** A new value goes past the memory and earlier results. The same value again resumes. */
  fresh?: string | undefined;
  /** The one project whose memory the caller may read, if it is confined to one. */
  confinedTo?: string | null | undefined;
  /** Lets the project's own translation of an item's key answer it, for a caller that lacks that translation. */
  includesOwnKey?: boolean | undefined;
}

/** An item, which several places of a batch may share, and its result once that is known. */
export interface Task {
  item: Item;
  digest: string;
  words: number;
  result?: BatchResult;
}

export interface Plan extends OpenEngine {
  /** One for each item of the batch. */
  tasks: Task[];
  /** The distinct ones that the engine has to answer. */
  open: Task[];
  worstCase: number;
  rules: Omit<TranslateOptions, 'engine'>;
}

/** Answers all that is free, from the memory and then from kept results, and prices the rest. */
export async function planBatch(
  services: CoreServices,
  batch: Batch,
  onUsage: (usage: TokenUsage) => void = () => {},
): Promise<Plan> {
  const { db } = services;
  const { project, sourceLocale, targetLocale, fresh, includesOwnKey = false } = batch;
  const languages = { sourceLocale, targetLocale };
  const dialect = batch.dialect ?? project.dialect ?? DEFAULT_DIALECT;
  const { brief, glossary, settings } = await loadGuidance(db, project, languages, batch.overrides);
  const opened = await openEngine(services, project, batch.engine, { ...languages, brief, onUsage });
  const rules = { ...languages, dialect, glossary, settings };
  const syntax = await loadSyntax(dialect.syntax);

  // The memory's examples are left out: they change while a run goes on, and resuming it would cost again.
  const shared = hashJson([opened.engine.id, opened.identity, languages, dialect.syntax, brief]);
  const byDigest = new Map<string, Task>();
  const tasks = batch.items.map((item) => {
    const { kind, source, isJson = false, plural, marks, examples } = item;
    const terms = glossary?.findTerms(source).map(({ term }) => describeTerm(term, targetLocale)) ?? [];
    const form = plural && [plural.type, plural.category];
    const digest = hashJson([shared, source, isJson, form, marks, examples, describeItem(item), terms]);
    const words = countWords(source, {
      syntax: kind === 'sentence' ? 'marked' : syntax,
      locale: sourceLocale,
      isJson,
    });
    const task = byDigest.get(digest) ?? { item, digest, words };
    byDigest.set(digest, task);
    return task;
  });
  const unanswered = (): Task[] => [...byDigest.values()].filter(({ result }) => !result);
  if (opened.engine.id === 'pseudo') return { ...opened, tasks, open: unanswered(), worstCase: 0, rules };

  const findProblems = await createProblemFinder(rules);
  if (fresh === undefined) {
    const items = unanswered().map(({ item }) => item);
    const recalled = await recallFromMemory(db, { ...batch, includesOwnKey }, items, { rules, findProblems });
    for (const task of byDigest.values()) {
      const text = recalled.get(task.item);
      if (text !== undefined) task.result = { text, from: 'memory' };
    }
  }

  const { organizationId } = project;
  const kept = await loadKeptResults(
    db,
    { organizationId, fresh },
    unanswered().map(({ digest }) => digest),
  );
  for (const task of unanswered()) {
    const text = kept.get(task.digest);
    if (text !== undefined && findProblems(task.item, text).length === 0)
      task.result = { text, from: 'kept' };
  }
  const open = unanswered();
  // The rules have become stricter since these were kept.
  await dropKeptResults(
    db,
    organizationId,
    open.map(({ digest }) => digest).filter((digest) => kept.has(digest)),
  );
  return { ...opened, tasks, open, worstCase: sumWords(open), rules };
}

export function sumWords(tasks: readonly Task[]): number {
  return tasks.reduce((sum, { words }) => sum + words, 0);
}
