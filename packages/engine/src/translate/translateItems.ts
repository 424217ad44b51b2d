import { loadSyntax } from '../syntaxes/loadSyntax.ts';
import { createJudge, type JudgeOptions, PLAIN_DIALECT } from './createJudge.ts';
import { createMasker } from './masking/createMasker.ts';
import type { Exchange } from './pipeline/Exchange.ts';
import { SegmentQueue } from './pipeline/SegmentQueue.ts';
import { translateItem } from './pipeline/translateItem.ts';
import type { Engine, Item, ItemResult, SegmentResult } from './types.ts';

export interface FinishedItem {
  index: number;
  result: ItemResult;
}

export interface TranslateOptions extends JudgeOptions {
  engine: Engine;
  signal?: AbortSignal | undefined;
  /** Hears of each item once, as soon as it is finished. Calls never overlap. */
  onBatch?: ((results: FinishedItem[]) => Promise<void> | void) | undefined;
}

/**
 * A result for each item, in order. If the engine or `onBatch` throws, or the signal fires, no further call starts:
 * those under way end, `onBatch` gets what they finished, and then the error is thrown.
 */
export async function translateItems(
  items: readonly Item[],
  options: TranslateOptions,
): Promise<ItemResult[]> {
  const { engine, sourceLocale, targetLocale, dialect = PLAIN_DIALECT, glossary, signal, onBatch } = options;
  signal?.throwIfAborted();
  const languages = { sourceLocale, targetLocale };
  const mask = createMasker(await loadSyntax(dialect.syntax), languages, glossary);
  const tools = { engine, mask, judge: await createJudge(options) };
  const queue = new SegmentQueue(engine.limits);
  const results: ItemResult[] = [];
  const finished: FinishedItem[] = [];

  function advance(index: number, exchange: Exchange<ItemResult>, answers: SegmentResult[]): void {
    const step = exchange.next(answers);
    if (!step.done) return queue.ask(step.value, (next) => advance(index, exchange, next));
    results[index] = step.value;
    finished.push({ index, result: step.value });
  }

  const errors: unknown[] = [];
  let saving = Promise.resolve();
  function report(): Promise<void> {
    const batch = finished.splice(0);
    if (batch.length > 0)
      saving = saving.then(() => onBatch?.(batch)).catch((error) => void errors.push(error));
    return saving;
  }

  async function sendBatch(): Promise<void> {
    const batch = queue.takeBatch();
    const segments = batch.map(({ segment }) => segment);
    queue.settle(batch, await engine.translate(segments, languages, signal));
    await report();
  }

  for (const [index, item] of items.entries()) advance(index, translateItem(item, tools), []);
  await report();
  const calls = new Set<Promise<unknown>>();
  const canSend = (): boolean => !queue.isEmpty && errors.length === 0 && !signal?.aborted;
  while (calls.size > 0 || canSend()) {
    if (canSend() && calls.size < Math.max(1, engine.limits.concurrency)) {
      const call: Promise<unknown> = sendBatch()
        .catch((error) => errors.push(error))
        .finally(() => calls.delete(call));
      calls.add(call);
    } else await Promise.race(calls);
  }
  if (errors.length > 0) throw errors[0];
  if (!queue.isEmpty) signal?.throwIfAborted();
  return results;
}
