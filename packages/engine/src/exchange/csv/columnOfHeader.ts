import { localeOfLabel } from '../localeOfLabel.ts';
import type { Column } from '../types.ts';
import type { ColumnRole } from '../vocabulary.ts';

const HEADERS: [ColumnRole, RegExp][] = [
  ['key', /^(?:(?:string|translation|message|resource)?key(?:name|id)?s?|schlüssel|clé|clave|chave|chiave)$/],
  ['namespace', /^(?:namespace|ns)$/],
  ['path', /^keypath$/],
  ['source', /^(?:(?:source|original)(?:text|string|phrase)?|quelle|quelltext|ausgangstext)$/],
  [
    'text',
    /^(?:(?:target|translation|translated)(?:text|string)?|text|value|msgstr|übersetzung|traduction)$/,
  ],
  ['state', /^(?:state|status)$/],
  ['description', /^(?:description|(?:developer)?comments?|notes?|context|beschreibung|kommentar)$/],
  ['maxLength', /^(?:max(?:imum)?(?:length|chars|characters)|(?:char(?:acter)?)?limit)$/],
];
const QUALIFIER =
  /^(?:(source|state|status|text|translation|target)[\s:_(-]+(.+?)\)?|(.+?)[\s:_(-]+(source|state|status|text|translation|target)\)?)$/i;

/** Names the keys where no column is called "key". */
export const KEY_LIKE = /^(?:(?:string|message|msg|resource)?[ _-]?(?:id|name)|identifier|term|code|label)$/i;

/** What a header says by itself. A text without a locale is in the file's language. */
export function columnOfHeader(header: string, known: readonly string[]): Column {
  if (header.length > 80) return { role: 'ignored' };
  const role = roleOf(header);
  if (role) return { role };
  const locale = localeOfLabel(header, known);
  if (locale) return { role: 'text', locale };

  const [, before, rest, start, after] = QUALIFIER.exec(header) ?? [];
  const qualified = localeOfLabel(rest ?? start ?? '', known);
  const qualifier = roleOf(before ?? after ?? '');
  return qualified && qualifier ? { role: qualifier, locale: qualified } : { role: 'ignored' };
}

function roleOf(header: string): ColumnRole | undefined {
  const word = header
    .toLowerCase()
    .normalize()
    .replaceAll(/[\s_.*#:-]/g, '');
  return HEADERS.find(([, pattern]) => pattern.test(word))?.[0];
}
