import { randomUUID } from 'node:crypto';
import type { EngineId, Item } from '@localens/engine/translate';
import { MAX_CHARACTERS_PER_REQUEST, MAX_ITEMS_PER_REQUEST } from '@localens/engine/translate/protocol';
import { type BatchRequest, estimateBatch, translateBatch } from '../../api/translate.ts';
import type { Remote } from '../../connection/connectRemote.ts';
import { inParallel } from '../inParallel.ts';
import { problemFinderFor } from '../judge.ts';
import type { Session } from '../Session.ts';
import type { Answer, Task } from '../Task.ts';
import type { Translator } from './Translator.ts';

/** Fewer than the server takes, so that progress shows and a low balance still buys a batch. */
const ITEMS_PER_BATCH = MAX_ITEMS_PER_REQUEST / 2;
const LANGUAGES_AT_ONCE = 2;
const BATCHES_AT_ONCE = 2;

interface Batch {
  start: number;
  items: Item[];
}

export function createServerTranslator(engine: EngineId, remote: Remote, session: Session): Translator {
  const fresh = session.options.retranslate ? randomUUID() : undefined;

  async function requestFor({ part, locale }: Task, items: Item[]): Promise<BatchRequest> {
    const {
      config: { context, tone, formality },
      sourceLocale,
      dialect,
    } = part;
    const glossary = await session.glossaryOf(part, { offline: true });
    return {
      engine,
      sourceLocale,
      targetLocale: locale,
      dialect,
      context,
      tone,
      formality,
      glossary,
      fresh,
      items,
    };
  }

  return {
    engine,
    concurrency: LANGUAGES_AT_ONCE,
    async estimate(task) {
      let sum = 0;
      await inParallel(batchesOf(task.items), BATCHES_AT_ONCE, async ({ items }) => {
        const { credits } = await estimateBatch(remote, await requestFor(task, items));
        sum += credits;
      });
      return sum;
    },
    async translate(task, onBatch) {
      const findProblems = await problemFinderFor(task.part, task.locale, session);
      await inParallel(batchesOf(task.items), BATCHES_AT_ONCE, async ({ start, items }) => {
        const { results, credits } = await translateBatch(remote, await requestFor(task, items));
        const answers = results.map((result, offset): Answer => {
          const item = items[offset];
          // The server may be of another version, with other rules.
          const problems = item && 'text' in result ? findProblems(item, result.text) : [];
          return { index: start + offset, result: problems.length > 0 ? { problems } : result };
        });
        await onBatch(answers, credits);
      });
    },
  };
}

function batchesOf(items: readonly Item[]): Batch[] {
  const batches: Batch[] = [];
  let characters = 0;
  for (const [index, item] of items.entries()) {
    const last = batches.at(-1);
    characters += item.source.length;
    if (last && last.items.length < ITEMS_PER_BATCH && characters <= MAX_CHARACTERS_PER_REQUEST) {
      last.items.push(item);
    } else {
      batches.push({ start: index, items: [item] });
      characters = item.source.length;
    }
  }
  return batches;
}
