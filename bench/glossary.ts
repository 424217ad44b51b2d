import { compileGlossary, type GlossaryTerm } from '@localens/engine/glossary';
import { createChecker, QA_RULES, type QaInput } from '@localens/engine/qa';
import { DEFAULT_DIALECT } from '@localens/engine/strings';
import { median } from './measure.ts';
import { generateGlossary, generateTexts } from './project/glossary.ts';
import { printTable } from './table.ts';

const STRINGS = 100_000;
const SAMPLE = 1000;
const [SMALL, LARGE] = [500, 5000];
const RUNS = 3;
const MAX_RATIO = 3;

const rules = Object.fromEntries(
  QA_RULES.filter((it) => it !== 'glossary-term').map((it) => [it, 'off' as const]),
);

/** Compiling is timed too. The other rules are off, as their constant cost would flatter the ratio. */
async function check(
  terms: GlossaryTerm[],
  inputs: readonly QaInput[],
): Promise<{ seconds: number; flagged: number }> {
  const start = performance.now();
  const glossary = compileGlossary(terms, 'en');
  const checker = await createChecker({
    dialect: DEFAULT_DIALECT,
    settings: { rules },
    sourceLocale: 'en',
    glossary,
  });
  const flagged = inputs.filter((input) => checker(input).length > 0).length;
  return { seconds: (performance.now() - start) / 1000, flagged };
}

/** A regular expression for each term, compiled beforehand. It knows no inflection. */
function checkNaively(
  terms: GlossaryTerm[],
  inputs: readonly QaInput[],
): { seconds: number; flagged: number } {
  const patterns = terms.map(({ term, translations }) => ({
    pattern: new RegExp(`\\b${term}\\b`, 'i'),
    term,
    translations,
  }));
  const isFlagged = ({ source = '', text, locale }: QaInput): boolean =>
    patterns.filter(
      ({ pattern, term, translations }) =>
        pattern.test(source) &&
        !text.toLowerCase().includes((translations[locale]?.approved ?? term).toLowerCase()),
    ).length > 0;
  inputs.slice(0, 5).forEach(isFlagged);
  const start = performance.now();
  const flagged = inputs.filter(isFlagged).length;
  return { seconds: (performance.now() - start) / 1000, flagged };
}

const all = generateGlossary(LARGE);
const { inputs, faulty } = generateTexts(all, STRINGS);
const sizes = [SMALL, LARGE].map((size) => ({
  terms: all.slice(0, size),
  seconds: [] as number[],
  flagged: 0,
}));
for (let run = 0; run < RUNS; run++) {
  for (const size of sizes) {
    const { seconds, flagged } = await check(size.terms, inputs);
    size.seconds.push(seconds);
    size.flagged = flagged;
  }
}

const count = (value: number): string => value.toLocaleString('en');
printTable(
  ['Terms', 'Terms found', 'Strings flagged', 'Localens', 'A regex per term'],
  sizes.map(({ terms, seconds, flagged }) => {
    const { findTerms } = compileGlossary(terms, 'en');
    const found = inputs.reduce((sum, { source = '' }) => sum + findTerms(source).length, 0);
    const naive = (checkNaively(terms, inputs.slice(0, SAMPLE)).seconds * STRINGS) / SAMPLE;
    return [
      count(terms.length),
      count(found),
      count(flagged),
      `${median(seconds).toFixed(2)} s`,
      `${naive.toFixed(1)} s`,
    ];
  }),
);
const [small = 0, large = 0] = sizes.map(({ seconds }) => median(seconds));
console.log(
  `\nTen times the terms take ${(large / small).toFixed(2)}× the time. The limit is ${MAX_RATIO}×.`,
);
console.log(`${count(faulty)} strings were written with a fault.`);
if (large / small > MAX_RATIO) process.exitCode = 1;
