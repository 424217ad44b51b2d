export type Ending = 'stop' | 'question' | 'exclamation' | 'colon' | 'ellipsis';

const MARKS: Record<Ending, string> = {
  stop: '.。．｡।॥۔։።။។៕།᱾꯫',
  question: '?？؟፧\u037E',
  exclamation: '!！',
  colon: ':：፦៖',
  ellipsis: '…⋯',
};

/** How a text ends, by its last character, in any language. */
export const ENDINGS = new Map(
  (Object.keys(MARKS) as Ending[]).flatMap((ending) =>
    Array.from(MARKS[ending], (mark) => [mark, ending] as const),
  ),
);

export interface Marks {
  /** What it writes where that is not the English mark. */
  writes?: Partial<Record<Ending, string>>;
  /** Marks that end a sentence in this language only, most of them a keyboard's stand-ins. */
  reads?: Record<string, Ending>;
  /** The endings that it shows by no mark at the end. */
  omits?: readonly Ending[];
  /** The end of a question that needs no question mark. */
  question?: RegExp;
  /** The end of a full sentence, which takes a full stop even where English leaves it out. */
  sentence?: RegExp;
  /** The marks that take a space before them. */
  spaced?: string;
  /** Questions and exclamations open with ¿ and ¡. */
  isInverted?: true;
  /** An ASCII mark after a letter of its script, and the marks to write instead. */
  foreign?: { pattern: RegExp; own: Record<string, string> };
}

const CHINESE: Marks = {
  writes: { stop: '。', question: '？', exclamation: '！', colon: '：' },
  foreign: {
    pattern: /(?<=\p{sc=Han})(?:[,;?!]|\.(?!\S)) ?/gu,
    own: { ',': '，', ';': '；', '?': '？', '!': '！', '.': '。' },
  },
};
const ARABIC: Marks = {
  writes: { question: '؟' },
  foreign: { pattern: /(?<=\p{sc=Arabic}\p{M}?)[,;?]/gu, own: { ',': '،', ';': '؛', '?': '؟' } },
};
const DANDA: Marks = { writes: { stop: '।' }, reads: { '|': 'stop', '৷': 'stop' } };
const UNMARKED: Marks = { omits: ['stop', 'question', 'exclamation'] };

export const MARKS_BY_LOCALE = new Map<string, Marks>(
  Object.entries<Marks>({
    am: { writes: { stop: '።' }, reads: { '፡': 'stop', ':': 'stop' }, omits: ['colon'] },
    ar: ARABIC,
    as: DANDA,
    bn: DANDA,
    bo: UNMARKED,
    ckb: ARABIC,
    dz: UNMARKED,
    el: {
      writes: { question: ';' },
      reads: { ';': 'question' },
      foreign: { pattern: /(?<=\p{sc=Greek})\?/gu, own: { '?': ';' } },
    },
    es: { isInverted: true },
    fa: ARABIC,
    fr: { spaced: ':;?!' },
    'fr-ca': { spaced: ':' },
    // Swiss guides disagree, so either way passes.
    'fr-ch': {},
    hi: DANDA,
    // The marks of a question and an exclamation stand on the stressed word.
    hy: {
      writes: { stop: '։' },
      reads: { ':': 'stop', '՝': 'colon' },
      omits: ['question', 'exclamation', 'colon'],
    },
    ja: {
      writes: CHINESE.writes,
      question: /か。?$/,
      omits: ['exclamation'],
      sentence: /\p{sc=Hiragana}。$/u,
      foreign: {
        pattern: /(?<=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])(?:,|\.(?!\S)) ?/gu,
        own: { ',': '、', '.': '。' },
      },
    },
    km: { writes: { stop: '។' }, omits: ['stop'] },
    ko: { omits: ['exclamation'], sentence: /[다요오]\.$/ },
    lo: UNMARKED,
    my: { writes: { stop: '။' }, omits: ['question'], sentence: /။$/ },
    ne: DANDA,
    or: DANDA,
    pa: DANDA,
    ps: ARABIC,
    th: UNMARKED,
    ur: { ...ARABIC, writes: { stop: '۔', question: '؟' } },
    yue: CHINESE,
    zh: CHINESE,
  }),
);
