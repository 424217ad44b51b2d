import { type Apertium, createApertium } from './createApertium.ts';
import { runApertium, runApertiumOn } from './runApertium.ts';
import { fromStream, toStream } from './stream.ts';

/** The `apertium` command as an engine. Undefined where it is not installed, or has no language pair. */
export async function findApertium({ command = 'apertium', timeoutMs = 120_000 } = {}): Promise<
  Apertium | undefined
> {
  const listed = await runApertium(['-l'], { command, timeoutMs }).catch(() => '');
  const pairs = listed.split(/\s+/).filter((pair) => /^[a-z]{2,3}\w*-[a-z]{2,3}\w*$/.test(pair));
  if (pairs.length === 0) return undefined;

  return createApertium(pairs, async (pair, lines, signal) => {
    // With -z every stage finishes at a NUL, so no word can cross into the next segment.
    const input = lines.map((line, index) => `${toStream(line)}[${index}]\0`).join('');
    const output = await runApertiumOn(input, ['-z', '-u', '-f', 'none', pair], {
      command,
      timeoutMs,
      signal,
    });
    const replies = new Map(output.split('\0').map((reply) => [/\[(\d+)\]\s*$/.exec(reply)?.[1], reply]));
    return lines.map((_, index) => {
      const reply = replies.get(String(index));
      return reply && fromStream(reply);
    });
  });
}
