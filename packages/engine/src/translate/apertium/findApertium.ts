import { EngineError } from '../../EngineError.ts';
import type { Engine, Languages } from '../types.ts';
import { findPair } from './findPair.ts';
import { runApertium } from './runApertium.ts';
import { fromApertium, toApertium } from './shaping.ts';
import { fromStream, toStream } from './stream.ts';

export interface Apertium extends Engine {
  /** As `apertium -l` lists them: `eng-spa`. */
  pairs: string[];
  supports(languages: Languages): boolean;
}

/** The `apertium` command as an engine. Undefined where it is not installed, or has no language pair. */
export async function findApertium({ command = 'apertium', timeoutMs = 120_000 } = {}): Promise<
  Apertium | undefined
> {
  const listed = await runApertium(['-l'], '', { command, timeoutMs }).catch(() => '');
  const pairs = listed.split(/\s+/).filter((pair) => /^[a-z]{2,3}\w*-[a-z]{2,3}\w*$/.test(pair));
  if (pairs.length === 0) return undefined;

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
      // With -z every stage finishes at a NUL, so no word can cross into the next segment.
      const input = segments.map(({ text }, index) => `${toStream(toApertium(text))}[${index}]\0`).join('');
      const output = await runApertium(['-z', '-u', '-f', 'none', pair], input, {
        command,
        timeoutMs,
        signal,
      });
      const replies = new Map(output.split('\0').map((reply) => [/\[(\d+)\]\s*$/.exec(reply)?.[1], reply]));
      return segments.map(({ text }, index) => {
        const reply = replies.get(String(index));
        if (reply === undefined) return { problem: 'Apertium gave no translation.' };
        return { text: fromApertium(fromStream(reply), text) };
      });
    },
  };
}
