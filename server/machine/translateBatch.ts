import { type EngineId, type FinishedItem, type Item, translateItems } from '@localens/engine/translate';
import type { BatchResult, Estimate } from '@localens/engine/translate/protocol';
import type { Database } from '#db/client.ts';
import { recordTokens } from '../credits/recordTokens.ts';
import { type Charge, type Payer, withCredits } from '../credits/withCredits.ts';
import { findExamples } from '../memory/findExamples.ts';
import { addUsage, NO_USAGE, type TokenUsage } from '../models/usage.ts';
import type { CoreServices } from '../services.ts';
import { keepResults, loadKeptResults } from './keptResults.ts';
import { type Batch, type Plan, planBatch, sumWords, type Task } from './planBatch.ts';

interface Order extends Batch {
  payer: Payer;
  /** Hears of each charge, in its transaction. */
  onCharge?: ((transaction: Database, credits: number) => Promise<unknown>) | undefined;
  signal?: AbortSignal | undefined;
}

export interface TranslatedBatch {
  engine: EngineId;
  /** One for each item, in order. */
  results: BatchResult[];
  credits: number;
}

/** Tokens that were used and are not in the ledger yet. */
class Meter {
  #usage = NO_USAGE;

  readonly add = (usage: TokenUsage): void => {
    this.#usage = addUsage(this.#usage, usage);
  };

  take(): TokenUsage {
    const usage = this.#usage;
    this.#usage = NO_USAGE;
    return usage;
  }
}

async function withExamples({ db }: CoreServices, order: Order, { engine, open }: Plan): Promise<Item[]> {
  const items = open.map(({ item }) => item);
  if (engine.id !== 'model') return items;
  const found = await findExamples(db, order, items);
  return items.map((item, index) => ({
    ...item,
    examples: [...(item.examples ?? []), ...(found[index] ?? [])],
  }));
}

function settle({ open }: Plan, finished: readonly FinishedItem[]): (Task & { text: string })[] {
  return finished.flatMap(({ index, result }) => {
    const task = open[index];
    if (!task) return [];
    task.result = 'text' in result ? { text: result.text, from: 'engine' } : result;
    return 'text' in result ? [{ ...task, text: result.text }] : [];
  });
}

/** Keeps and charges each part as it is finished, so that a failure later on loses nothing. */
async function askEngine(
  services: CoreServices,
  order: Order,
  plan: Plan,
  { charge, meter }: { charge: Charge; meter: Meter },
): Promise<number> {
  const { engine, name: model, rules } = plan;
  const shelf = { organizationId: order.project.organizationId, fresh: order.fresh };
  let credits = 0;

  async function onBatch(finished: FinishedItem[]): Promise<void> {
    const delivered = settle(plan, finished);
    if (delivered.length === 0) return;
    await services.db.transaction(async (transaction) => {
      const stored = await keepResults(transaction, shelf, delivered);
      const overtaken = delivered.map(({ digest }) => digest).filter((digest) => !stored.has(digest));
      const theirs = await loadKeptResults(transaction, shelf, overtaken);
      for (const task of plan.open) {
        const text = theirs.get(task.digest);
        if (text !== undefined) task.result = { text, from: 'kept' };
      }
      const words = sumWords(delivered.filter(({ digest }) => stored.has(digest)));
      const charged = await charge(transaction, { credits: words, words, usage: meter.take(), model });
      await order.onCharge?.(transaction, charged);
      credits += charged;
    });
  }

  try {
    await translateItems(await withExamples(services, order, plan), {
      ...rules,
      engine,
      signal: order.signal,
      onBatch,
    });
    return credits;
  } finally {
    await recordTokens(services, { payer: order.payer, purpose: 'translation', usage: meter.take(), model });
  }
}

/**
 * Translates from the memory, then from kept results, then with the engine, for a credit per source word that the
 * engine delivered. If it throws, what was finished is kept, and the same batch again gets that for free.
 */
export async function translateBatch(services: CoreServices, order: Order): Promise<TranslatedBatch> {
  const { payer, signal } = order;
  const meter = new Meter();
  const plan = await planBatch(services, order, meter.add);
  const { engine, open, worstCase, rules } = plan;
  let credits = 0;
  if (engine.id === 'pseudo') {
    const onBatch = (finished: FinishedItem[]): void => void settle(plan, finished);
    await translateItems(
      open.map(({ item }) => item),
      { ...rules, engine, signal, onBatch },
    );
  } else if (open.length > 0) {
    credits = await withCredits(services, { payer, worstCase, purpose: 'translation' }, (charge) =>
      askEngine(services, order, plan, { charge, meter }),
    );
  }
  const results = plan.tasks.map(({ item, result }) => {
    if (!result) throw new Error(`The pipeline gave no result for ${item.name}.`);
    return result;
  });
  return { engine: engine.id, results, credits };
}

/** What `translateBatch` would cost at most. It asks no engine to translate. */
export async function estimateBatch(services: CoreServices, batch: Batch): Promise<Estimate> {
  const { engine, tasks, worstCase } = await planBatch(services, batch);
  const countFrom = (origin: 'memory' | 'kept'): number =>
    tasks.filter(({ result }) => result && 'from' in result && result.from === origin).length;
  return {
    engine: engine.id,
    words: sumWords(tasks),
    fromMemory: countFrom('memory'),
    kept: countFrom('kept'),
    credits: worstCase,
  };
}
