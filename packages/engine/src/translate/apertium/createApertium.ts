import { EngineError } from '../../EngineError.ts';
import type { Engine, Languages } from '../types.ts';
import { findPair } from './findPair.ts';
import { fromApertium, toApertium } from './shaping.ts';

export interface Apertium extends Engine {
  /** As `apertium -l` lists them: `eng-spa`. */
  pairs: string[];
  supports(languages: Languages): boolean;
}

/** Translates lines of HTML, each by itself. */
export type Transport = (
  pair: string,
  lines: string[],
  signal?: AbortSignal,
) => Promise<(string | undefined)[]>;

export function createApertium(pairs: string[], transport: Transport): Apertium {
  return {
    id: 'apertium',
    pairs,
    limits: { segments: 1000, characters: 100_000, concurrency: 1 },
    takesFeedback: false,
    supports: (languages) => findPair(pairs, languages) !== undefined,
    async translate(segments, languages, signal) {
      const pair = findPair(pairs, languages);
      if (!pair) {
        throw new EngineError(
          'apertium-failed',
          `Apertium has no pair from ${languages.sourceLocale} to ${languages.targetLocale}, only ${pairs.join(', ')}. Install one, or choose another engine.`,
        );
      }
      const replies = await transport(
        pair,
        segments.map(({ text }) => toApertium(text)),
        signal,
      );
      return segments.map(({ text }, index) => {
        const reply = replies[index];
        return reply === undefined
          ? { problem: 'Apertium gave no translation.' }
          : { text: fromApertium(reply, text) };
      });
    },
  };
}
