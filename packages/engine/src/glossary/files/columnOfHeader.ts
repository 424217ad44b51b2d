import { localeOfLabel } from '../../exchange/localeOfLabel.ts';

const ROLES = {
  term: /^(?:(?:source|original|glossary)(?:term|text)?|terms?|begriff|terme|término|benennung)$/,
  approved:
    /^(?:(?:target|approved|preferred)(?:term|text|translation)?|translation|übersetzung|traduction)$/,
  prohibited: /^(?:prohibited|forbidden|deprecated|avoid|donotuse|verboten)(?:terms?|translations?)?$/,
  definition: /^(?:(?:concept)?definition|description|explanation|meaning|beschreibung|définition)$/,
  note: /^(?:(?:developer|concept)?(?:comments?|notes?)|context|kommentar)$/,
  doNotTranslate: /^(?:donottranslate|dnt|(?:non|un|not)translatable|readonly|nichtübersetzen)$/,
  translatable: /^(?:is)?translat(?:able|e)$/,
  caseSensitive: /^(?:is)?(?:casesensitive|matchcase)$/,
  status: /^(?:status|usage)$/,
  /** What other tools keep, and Localens does not. */
  unused:
    /^(?:|id|pos|partofspeech|tags?|type|gender|(?:concept)?(?:url|subject|figure)|lemma|abbreviation|domain|location|fuzzy|idhash|translatorcomments|(?:created|updated|modified)(?:at|by)?)$/,
};
export type Role = keyof typeof ROLES;

export interface Column {
  /** Undefined if the header means nothing to us. */
  role: Role | undefined;
  locale?: string;
}

const SEPARATOR = /[\s_:([-]+/g;

/** Reads `term`, `German`, `de prohibited`, `Term [de]`, `translation_de` and `de_description`. */
export function columnOfHeader(header: string, known: readonly string[]): Column {
  if (header.length > 80) return { role: undefined };
  // To a project in Indonesian, "id" is a language.
  const role = known.includes(header) ? undefined : roleOf(header);
  if (role) return { role };

  for (const { 0: separator, index } of header.matchAll(SEPARATOR)) {
    const before = header.slice(0, index);
    const rest = header.slice(index + separator.length);
    const after = /[([]/.test(separator) ? rest.replace(/[)\]]$/, '') : rest;
    for (const [name, label] of [
      [before, after],
      [after, before],
    ] as const) {
      const qualified = roleOf(name);
      // The ID of "id-ID" is a region.
      const locale = qualified && !/^(?:id)?$/i.test(name) ? localeOfLabel(label, known) : undefined;
      if (locale) return { role: qualified === 'term' ? 'approved' : qualified, locale };
    }
  }
  const locale = localeOfLabel(header, known);
  return locale ? { role: 'approved', locale } : { role: undefined };
}

function roleOf(header: string): Role | undefined {
  const word = header
    .toLowerCase()
    .normalize()
    .replaceAll(/[\s_.*#:?-]/g, '');
  return (Object.keys(ROLES) as Role[]).find((role) => ROLES[role].test(word));
}
