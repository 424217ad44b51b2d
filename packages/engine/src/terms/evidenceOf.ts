import type { Occurrence, Phrase } from './collectPhrases.ts';
import type { TermEvidence } from './types.ts';

const MAX_EXAMPLES = 3;
const MAX_SOURCES = 10;
const EXAMINED = 300;
const IDEAL_LENGTH = 80;
/** How much of a long sentence is kept on either side of the term. */
const REACH = 110;

const UP_TO_LAST_STOP = /^.*(?:[.!?]\s+(?=\P{Ll})|[。！？\n])/su;
const FIRST_STOP = /[.!?](?=\s+\P{Ll}|$)|[。！？]|(?=\n)/u;

function sentenceAround({ passage: { text }, start, end }: Occurrence): string {
  const before = text.slice(Math.max(0, start - REACH), start);
  const after = text.slice(end, end + REACH);
  const opening = UP_TO_LAST_STOP.exec(before + text.charAt(start))?.[0].length;
  const stop = FIRST_STOP.exec(after);
  const head = opening
    ? before.slice(opening)
    : start > REACH
      ? `…${before.replace(/^\S{0,30}\s/, '')}`
      : before;
  const cut = end + REACH < text.length ? `${after.replace(/\s\S{0,30}$/, '')}…` : after;
  const tail = stop ? after.slice(0, stop.index + stop[0].length) : cut;
  return (head + text.slice(start, end) + tail).replaceAll('\uFFFC', '…').toWellFormed();
}

/** Whole sentences of a readable length, from different sources where there are several. */
function examplesOf(occurrences: readonly Occurrence[]): TermEvidence['examples'] {
  const ranked = occurrences
    .slice(0, EXAMINED)
    .map((occurrence) => {
      const text = sentenceAround(occurrence);
      const [source = ''] = occurrence.passage.sources;
      const flaws = Number(!occurrence.isWhole) + Number(occurrence.mayBeVerb) + Number(text.includes('…'));
      return {
        text,
        source,
        cost: Math.abs(text.length - IDEAL_LENGTH) + (occurrence.isLabel ? 100 : 20 * flaws),
      };
    })
    .toSorted((one, other) => one.cost - other.cost);
  const examples: TermEvidence['examples'] = [];
  for (const needsNewSource of [true, false])
    for (const { text, source } of ranked) {
      const isRepeat = examples.some((it) => it.text === text || (needsNewSource && it.source === source));
      if (!isRepeat && examples.length < MAX_EXAMPLES) examples.push({ text, source });
    }
  return examples;
}

export function evidenceOf({ occurrences }: Phrase): Omit<TermEvidence, 'kind' | 'suggestions'> {
  const uses = new Map<string, number>();
  let frequency = 0;
  for (const { passage } of occurrences) {
    frequency += passage.count;
    for (const source of passage.sources)
      uses.set(source, (uses.get(source) ?? 0) + 1 / passage.sources.size);
  }
  const sources = [...uses].toSorted((one, other) => other[1] - one[1]).map(([source]) => source);
  return {
    frequency,
    examples: examplesOf(occurrences),
    sources: sources.slice(0, MAX_SOURCES),
    sourceCount: sources.length,
  };
}
