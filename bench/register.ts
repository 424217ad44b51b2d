// Measures the `register` rule on the training split of CoCoA-MT (Nădejde et al., Findings of NAACL 2022),
// https://github.com/amazon-science/contrastive-controlled-mt, under CDLA-Sharing-1.0.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createChecker, type Checker } from '@localens/engine/qa';
import { DEFAULT_DIALECT } from '@localens/engine/strings';

const FOLDERS = {
  de: 'CoCoA-MT/train',
  es: 'CoCoA-MT/train',
  fr: 'CoCoA-MT/train',
  hi: 'CoCoA-MT/train',
  it: 'CoCoA-MT/train',
  ja: 'IWSLT2022/data/train',
  ko: 'IWSLT2023/data/train',
  nl: 'CoCoA-MT/train',
  pt: 'CoCoA-MT/train',
};
const REGISTERS = ['formal', 'informal'] as const;
type Register = (typeof REGISTERS)[number];

interface Sentence {
  source: string;
  text: string;
  register: Register;
}

const [checkout] = process.argv.slice(2);
if (!checkout) {
  console.error('Usage: npm run bench -- register <a checkout of amazon-science/contrastive-controlled-mt>');
  process.exit(2);
}

function readSentences(folder: string, locale: string): Sentence[] {
  const linesOf = (file: string): string[] => readFileSync(join(folder, file), 'utf8').trimEnd().split('\n');
  return readdirSync(folder)
    .filter((file) => file.endsWith('.en'))
    .flatMap((file) => {
      const sources = linesOf(file);
      return REGISTERS.flatMap((register) =>
        linesOf(file.replace(/en$/, `${register}.${locale}`)).map((text, line) => ({
          source: sources[line] ?? '',
          text,
          register,
        })),
      );
    });
}

function checkerFor(locale: string, register: Register): Promise<Checker> {
  return createChecker({
    dialect: DEFAULT_DIALECT,
    settings: { formality: { [locale]: register } },
    sourceLocale: 'en',
  });
}

const rows = [];
for (const [locale, folder] of Object.entries(FOLDERS)) {
  const sentences = readSentences(join(checkout, folder, `en-${locale}`), locale);
  const checkers = {
    formal: await checkerFor(locale, 'formal'),
    informal: await checkerFor(locale, 'informal'),
  };
  const share = (isWrong: boolean, hasSource: boolean): string => {
    const flagged = sentences.filter(({ source, text, register }) => {
      const check = checkers[(register === 'formal') === isWrong ? 'informal' : 'formal'];
      return check({ key: '', locale, text, source: hasSource ? source : undefined }).some(
        ({ rule }) => rule === 'register',
      );
    });
    return `${((flagged.length * 100) / sentences.length).toFixed(1)}%`;
  };
  rows.push({
    locale,
    sentences: sentences.length,
    found: share(true, true),
    'false alarms': share(false, true),
    'found without the source': share(true, false),
    'false alarms without it': share(false, false),
  });
}
console.table(rows);
