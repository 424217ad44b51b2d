import type { SyntaxSpec } from '../../syntaxes/SyntaxSpec.ts';
import { PLAIN_DIALECT } from '../createJudge.ts';
import { translateItems, type TranslateOptions } from '../translateItems.ts';
import type { Engine, Item, Segment } from '../types.ts';

export const ICU: SyntaxSpec = { id: 'icu', tags: true };

/** An engine that answers by a function, and keeps its calls. */
export function engineOf(answer: (segment: Segment) => string, overrides: Partial<Engine> = {}) {
  const calls: Segment[][] = [];
  const engine: Engine = {
    id: 'model',
    limits: { segments: 100, characters: 10_000, concurrency: 1 },
    takesFeedback: true,
    translate(segments) {
      calls.push([...segments]);
      return Promise.resolve(segments.map((segment) => ({ text: answer(segment) })));
    },
    ...overrides,
  };
  return Object.assign(engine, { calls });
}

export const identity = () => engineOf(({ text }) => text);

export const message = (source: string, rest: Partial<Item> = {}): Item => ({
  kind: 'message',
  name: 'key',
  source,
  ...rest,
});

export function optionsOf(
  engine: Engine,
  syntax: SyntaxSpec = ICU,
  rest: Partial<TranslateOptions> = {},
): TranslateOptions {
  return { engine, dialect: { ...PLAIN_DIALECT, syntax }, sourceLocale: 'en', targetLocale: 'de', ...rest };
}

/** The translation, or the problems. */
export async function translateWith(source: string | Item, ...options: Parameters<typeof optionsOf>) {
  const [result] = await translateItems(
    [typeof source === 'string' ? message(source) : source],
    optionsOf(...options),
  );
  return result && ('text' in result ? result.text : result.problems);
}
