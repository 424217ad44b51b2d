import { expect, it } from 'vitest';
import { collectPassages } from './collectPassages.ts';
import { collectPhrases } from './collectPhrases.ts';

const page = (source, ...texts) => ({ source, blocks: texts.map((text) => ({ role: 'body', text })) });

it.each([
  { phrases: 2, occurrences: 100 },
  { phrases: 100, occurrences: 2 },
])('reads the start of every page before it stops at %o', (limits) => {
  const passages = collectPassages([
    page('/a', 'camera', 'zone', 'detector'),
    page('/b', 'invoice', 'ledger'),
  ]);
  expect([...collectPhrases(passages, 'en', limits).phrases.keys()]).toEqual(['camera', 'invoice', 'zone']);
});
