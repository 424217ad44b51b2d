import { listOf, quote } from '../../text/phrasing.ts';
import type { QaRule, QaVerdict } from './QaRule.ts';

const CHARACTERS = new Map(
  Object.entries({
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    nbsp: '\u00A0',
    shy: '\u00AD',
    ndash: '–',
    mdash: '—',
    hellip: '…',
    laquo: '«',
    raquo: '»',
    lsquo: '‘',
    rsquo: '’',
    ldquo: '“',
    rdquo: '”',
    copy: '©',
    reg: '®',
    trade: '™',
    euro: '€',
    pound: '£',
    deg: '°',
    times: '×',
    larr: '←',
    rarr: '→',
    auml: 'ä',
    ouml: 'ö',
    uuml: 'ü',
    szlig: 'ß',
    eacute: 'é',
    egrave: 'è',
    agrave: 'à',
    ccedil: 'ç',
    ntilde: 'ñ',
  }),
);
/** Quotes, dashes, spaces and "&" are the translator's choice. These carry meaning. */
const SYMBOLS = new Set('<>©®™€£°×←→');

const NAMES = [...CHARACTERS.keys()].join('|');
const ENTITY = /&(?:[a-zA-Z][a-zA-Z\d]{1,30}|#\d{1,7}|#[xX][\da-fA-F]{1,6});/g;
const BROKEN = new RegExp(`& ?(${NAMES}|#\\d{2,7})(?: ?[;；؛]|(?![\\p{L}\\d=]))`, 'gu');
const ESCAPED_TWICE = /&amp;(?=(?:[a-z]{2,8}|#\d{2,7});)/g;

export const htmlEntities: QaRule = {
  id: 'html-entities',
  check({ message: { text }, source }) {
    const sourceText = source?.text ?? '';
    if (!text.includes('&') && !sourceText.includes('&')) return undefined;
    return (
      findBroken(text, sourceText) ??
      (source && (findAdded(text, sourceText) ?? findDropped(text, sourceText)))
    );
  },
};

function characterOf(entity: string): string | undefined {
  if (entity[1] !== '#') return CHARACTERS.get(entity.slice(1, -1));
  const code = Number(entity.slice(2, -1).replace(/^x/i, '0x'));
  return code >= 0x20 && code <= 0x10ffff ? String.fromCodePoint(code).toWellFormed() : undefined;
}

function findBroken(text: string, source: string): QaVerdict | undefined {
  if (text.search(ESCAPED_TWICE) !== -1 && source.search(ESCAPED_TWICE) === -1) {
    return {
      severity: 'warning',
      message: 'An entity is escaped twice with "&amp;", so users see its code.',
      fix: text.replaceAll(ESCAPED_TWICE, '&'),
    };
  }
  // In "drag & copy", the word is no entity.
  const isBroken = (written: string, name: string): boolean =>
    written !== `&${name};` && written !== `& ${name}` && !source.includes(written.padEnd(name.length + 2));
  const broken = [...text.matchAll(BROKEN)].find(([written, name = '']) => isBroken(written, name));
  if (!broken) return undefined;
  return {
    severity: 'warning',
    message: `The entity ${quote(broken[0])} is broken. Write "&${broken[1]};".`,
    fix: text.replaceAll(BROKEN, (written, name: string) =>
      isBroken(written, name) ? `&${name};` : written,
    ),
  };
}

function findAdded(text: string, source: string): QaVerdict | undefined {
  const added = [...new Set(text.match(ENTITY))];
  // A source with entities or tags is probably shown as HTML, where any entity works.
  if (added.length === 0 || source.search(ENTITY) !== -1 || /<[a-z]/.test(source)) return undefined;
  return {
    severity: 'warning',
    message: `The translation has ${listOf(added.slice(0, 5).map(quote))}, but the source is plain text, so users may see the code.`,
    fix: added.every(characterOf)
      ? text.replaceAll(ENTITY, (entity) => characterOf(entity) ?? entity)
      : undefined,
  };
}

function findDropped(text: string, source: string): QaVerdict | undefined {
  const kept = new Set(text.match(ENTITY)?.map(characterOf));
  const dropped = [...new Set(source.match(ENTITY))].filter((entity) => {
    const symbol = characterOf(entity) ?? '';
    // A bare "<" would start a tag.
    return SYMBOLS.has(symbol) && !kept.has(symbol) && (symbol === '<' || !text.includes(symbol));
  });
  if (dropped.length === 0) return undefined;
  return {
    severity: 'warning',
    message: `The translation leaves out ${listOf(dropped.slice(0, 5).map(quote))}.`,
  };
}
