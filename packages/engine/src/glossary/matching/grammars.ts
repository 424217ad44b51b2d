import { languageOf } from '../../locales/localeNames.ts';
import { type Grammar, inflect, oneOf } from './Grammar.ts';

// Everything here is in folded letters: ı is i, ё is е, ß is ss, and أ is ا.

/** No verb forms: "recorded" and "booking" are seldom the terms "record" and "book". */
const english: Grammar = {
  inflections: [
    inflect('(?<![sxz]|^new|^good|^mean)', 's'),
    inflect('(?<=[sxzo]|[cs]h)', 'es'),
    inflect('(?<=[^aeiou])y', 'ies'),
    inflect('(?<=l|ea|i)fe?', 'ves'),
    inflect('(?<=s)is', 'es'),
    inflect('(?<=ind|vert|matr|append)[ei]x', 'ices'),
    inflect('(?<=criteri|phenomen)on (?<=medi)um', 'a'),
    inflect('(?<=child)', 'ren'),
    inflect('^person', '?', 'people'),
  ],
  derivations: oneOf('e e[ds] ings? ions? ments?'),
};

const german: Grammar = {
  inflections: [
    inflect('', 'e[mnrs]? s ns? nen se[ns]? ern'),
    inflect('(?<=...)e[mnrs]?', 'e[mnrs]?'),
    inflect('(?<=...)(?:[oa]|um|us)', 'en'),
    inflect('a(u?[^aeiou]+(?:e[lnr])?)', '? n e[nr]? ern', 'ä$1'),
    inflect('o([^aeiou]+)', 'e[nr]? ern', 'ö$1'),
    inflect('u([^aeiou]+)', 'e[nr]? ern', 'ü$1'),
  ],
  affixes: oneOf(
    'ver ent zer vor auf aus ein bei mit beg [a-z]{2,4}ge s?(?:lich|isch|ier|bar|haft|end|ig)(?:e[mnrst]?|te?n?)? (?:ier)?ung(?:en)? [hk]eit(?:en)? schaft(?:en)? innen',
  ),
  derivations: oneOf('e e?n e?t(?:e[mnrs]?)? (?:ier)?ung(?:en)? ier(?:en|t) ation(?:en)? ig(?:e[mnrs]?)?'),
};

const dutch: Grammar = {
  inflections: [
    inflect('', 'e e?n s eren t?jes? [klmnpst]en'),
    inflect('([aeou])\\1([^aeiou])', 'en?', '$1$2'),
    inflect('f', 'ven'),
    inflect('s', 'zen'),
  ],
  affixes: oneOf('ver ont her (?:lijk|isch|baar)e? ing(?:en)? heid eren'),
  derivations: oneOf('e?n [dt]e? ing(?:en)? eren aties?'),
};

const scandinavian: Grammar = {
  inflections: [
    inflect('', '[klmnpt]?(?:[aeo]?r(?:n[ae])?|e?[nt]|e?n[ae]|[ae])?s?'),
    inflect('[ae]', '(?:[aeo]r(?:n[ae])?|en[ae]?|a)s?'),
    inflect('e([lnr])', '(?:[ae]r(?:n[ae])?|e[nt]|ene|e)s?', '$1'),
  ],
  affixes: oneOf('för for n?ing(?:e[nr]|ar)? lig[at]? else[nr]? he[dt](?:e[nr])?'),
  derivations: oneOf('[ae]r? [ae][dt]e? n?ing(?:e[nr]|ar)? else[nr]?'),
};

const FINNISH_CASES =
  '(?:[aeiouyäö]{0,2}(?:n|t|ss[aä]|st[aä]|ll[aäe]|lt[aä]|ksi|kse|n[aä]|t?t[aä]|j?[aä]|[djh][aei]n|tten)?(?:ni|si|mme|nne|ns[aä])?(?:kin)?)';
const finnish: Grammar = {
  inflections: [
    inflect('', FINNISH_CASES),
    inflect('[aeiä]', `(?=[eioö])${FINNISH_CASES}`),
    inflect('nen', `(?=.)${FINNISH_CASES}`, 's'),
    inflect('s', `(?=[aeiä])${FINNISH_CASES}`, 'ks'),
    inflect('s', `(?=[aeiä])${FINNISH_CASES}`),
    inflect('in', `(?=[ei])${FINNISH_CASES}`, 'im'),
    // Consonants alternate between a strong and a weak grade.
    inflect('([kpt])\\1[aeiouyäö]', `(?=..)${FINNISH_CASES}`, '$1'),
    inflect('([kpt])e', `(?=e)${FINNISH_CASES}`, '$1$1'),
    inflect('(?<=[aeiouyäöh])t[aeiouyäö]', `(?=..)${FINNISH_CASES}`, 'd'),
    inflect('([lnr])t[aeiouyäö]', `(?=..)${FINNISH_CASES}`, '$1$1'),
  ],
  affixes: oneOf('epä ll?inen minen'),
};

const HUNGARIAN_CASES =
  '(?:[aeoö]?k|j?[ae]i?|j?[áé]|[aeoö]?[dm]|[uü]?nk)?(?:[aeoö]?[tn]|b[ae]n?|[brt][óő]l|r[ae]|n[ae]k|n[áé]l|h[eoö]z|.[ae]l|ért|ig|ként)?';
const hungarian: Grammar = {
  inflections: [
    inflect('', HUNGARIAN_CASES),
    inflect('a', HUNGARIAN_CASES, 'á'),
    inflect('e', HUNGARIAN_CASES, 'é'),
  ],
  affixes: oneOf('meg fel s[áé]g'),
};

const french: Grammar = {
  inflections: [
    inflect('', 's x es? [lnt]es?'),
    inflect('al ail', 'aux'),
    inflect('(?<=i)f', 'ves?'),
    inflect('(?<=.{4})s', '?'),
  ],
  derivations: oneOf('e[rsz]? ée?s? ent ant ements? ations? ages? i[rst]? ie?s? issez ions?'),
};

const iberian: Grammar = {
  inflections: [
    inflect('', 's es'),
    inflect('z', 'ces'),
    inflect('ó(?=n$)n', 'ones'),
    inflect('é([ns])', 'es', 'e$1'),
    inflect('(?<=im)agen', '?', 'ágenes'),
    inflect('ão', 'ões ães'),
    inflect('m', 'ns'),
    inflect('l', 'is'),
    inflect('el', 'éis'),
    inflect('il', 'is'),
    inflect('ó', 'ons'),
    inflect('a', 'es'),
    inflect('(?<=.{4})e?s', '?'),
  ],
  derivations: oneOf(
    '[aeo][ns]? [aei]r(?:se|l[ao]s?)? [ai]d[ao]s? ando (?:a?c)?i[oó]n(?:es)? ão ões sos? d[ei]r a?ç(?:ão|ões) [ai]mi?entos?',
  ),
};

const italian: Grammar = {
  inflections: [
    inflect('[oe]', 'i'),
    inflect('a', 'e i'),
    inflect('io', 'i'),
    inflect('(?<=[cg])[ao]', 'h[ei]'),
    inflect('(?<=[cg])ia', 'e'),
  ],
  derivations: oneOf('[aeio] [aei]re [aiu]t[aeio] a?zion[ei] [ai]ment[io] aggio'),
};

const romanian: Grammar = {
  inflections: [
    inflect('', 'u?l(?:ui)? ii? ilor e?le e?lor e uri(?:le|lor)?'),
    inflect('[ăeu]', 'e?a e(?:i|le|lor)? i(?:i|le|lor)?'),
    inflect('are', 'ări(?:i|le|lor)?'),
  ],
};

const EAST_SLAVIC_NOUN = '[аяуюеиыьйіїє] [ое][мйюв]? ью [ая](?:м|ми|х) ів їв [ое]ві єю';
const EAST_SLAVIC_ADJECTIVE =
  '[ыиі][йехм] [ыиі]ми [ое](?:го|му|й|м|е|ї|ю) [ая]я? [ую]ю? [еі] ь[оя](?:го|му|ї)?';
const eastSlavic: Grammar = {
  inflections: [
    inflect('(?<![аяуюеиыьйоії])', EAST_SLAVIC_NOUN),
    inflect('[аяеиыоії]', `? ${EAST_SLAVIC_NOUN}`),
    inflect('[ьй]', EAST_SLAVIC_NOUN),
    inflect('[ыиоі]й ая яя [оеыи]е (?<=[нвк])[аеі]', EAST_SLAVIC_ADJECTIVE),
    // A vowel comes and goes: папка, папок; список, списка.
    inflect('[ьй]?к[аи]', '[ое]к'),
    inflect('(?<=[^аеиоуыяю])([нл])[ао]', '?', 'о$1'),
    inflect('[ое]([кцнл])ь?', EAST_SLAVIC_NOUN, '$1'),
    inflect('ка', 'ці'),
    inflect('мя', '? [иа] ем ам ами ах', 'мен'),
  ],
  derivations: oneOf(
    `${EAST_SLAVIC_NOUN} ${EAST_SLAVIC_ADJECTIVE} (?:ир)?(?:[оыи]в)?[аеия](?:т[ьи]|йте|те|[ею]?т|н+(?:[аоы]|ы[йехм])?)(?:ся)? [ае]н[ин](?:[еяюий]|ем|ями?|ях) аци[яиюй] [кн](?:[аиуе]|ой|ы[йех]|ая|ое)`,
  ),
};

const WEST_SLAVIC =
  '[aeiouyąęěáéíýů] i?(?:e|em|u|a|ą|ę|om|ami|ach|owi|ów) owie ov[iéa] ova ou [oaeáíů]m [aeáií]ch ima ama [yiýí](?:ch|mi?|h) i?e(?:go|mu|j) é(?:ho|mu|m) o[gj]';
const westSlavic: Grammar = {
  inflections: [
    inflect('(?<![aeiouyáéíý])', WEST_SLAVIC),
    inflect('i?[aeiouyáéíý]', `? ń ${WEST_SLAVIC}`),
    inflect('i?[ea]([kcń])', WEST_SLAVIC, '$1'),
    inflect('k[ay]', 'ce ci ek'),
    inflect('nie nia', 'ń'),
    inflect('t[ao]?', 'cie'),
    inflect('r[ao]?', 'rze ře'),
    inflect('d[ao]?', 'dzie'),
    inflect('ł[ao]?', 'le e[lł]'),
    inflect('ó([^aeiouy]+)', WEST_SLAVIC, 'o$1'),
    inflect('ść', 'ści(?:ą|ach|ami|om)?'),
  ],
  derivations: oneOf(`${WEST_SLAVIC} (?:o[wv])?[aeiyá](?:ć|t|ti|ni[aeu]|ní|n[aoyeý]) uj(?:e|te)? aj`),
};

const TURKISH_SUFFIXES =
  '(?:l[ae]r)?(?:s?[iuü]|[iuü]?[mn](?:[iuü]z)?)?(?:[yn]?[aeiuü]|n?[dt][ae](?:n|ki(?:ler)?)?|n?[iuü]n|y?l[ae])?(?:[dt][iuü]r)?';
const turkish: Grammar = {
  shortestStem: 2,
  inflections: [
    inflect('', TURKISH_SUFFIXES),
    // A last consonant softens before a vowel, and some words lose their last vowel.
    ...['pb', 'çc', 'td', 'kğ', 'kg'].map((pair) =>
      inflect(pair.charAt(0), `(?=[aeiuü])${TURKISH_SUFFIXES}`, pair.charAt(1)),
    ),
    inflect('(?<=^(?:is|res|met|iz|şek|şeh))i([mnlr])', `(?=[ei])${TURKISH_SUFFIXES}`, '$1'),
    inflect('(?<=^kay)it', `(?=[aei])${TURKISH_SUFFIXES}`, 'd'),
    // The head of a compound has a possessive ending, which the plural goes before.
    inflect('(?<=[aeiouöü])s[iuü] (?<![aeiouöü])[iuü]', `(?=l[ae]r)${TURKISH_SUFFIXES}`),
    inflect('ğ[iuü]', `(?=l[ae]r)${TURKISH_SUFFIXES}`, 'k'),
    inflect('b[iuü]', `(?=l[ae]r)${TURKISH_SUFFIXES}`, 'p'),
  ],
  derivations: oneOf(
    'm[ae]k? [iuü]m l[iuü]k? s[iuü]z l[ae]ri? [iuü]?[lnr]?(?:[dt][iuü]|[iuü]?yor|m[iuü]ş) y?[iuü]n',
  ),
};

const greek: Grammar = {
  inflections: [
    inflect('ο[σι]? [αηε]σ? ι', 'ο[συι]? ουσ ων [αηε]σ? εισ εω[νσ] ι(?:α|ου|ων)?'),
    inflect('(?<=μα)', 'τ(?:α|οσ|ων)'),
  ],
};

const ARABIC_PRONOUNS = '(?:[يكه]|ها|هم|كم|نا)';
const arabic: Grammar = {
  inflections: [
    inflect('', `(?:ات|ان|ين|ون|ا)?${ARABIC_PRONOUNS}?`),
    inflect('ة', `ات${ARABIC_PRONOUNS}? ت${ARABIC_PRONOUNS} تان تين`),
    inflect('^ال(.{3,})', `(?:ات|ان|ين|ون|ا)?${ARABIC_PRONOUNS}?`, '$1'),
    inflect('^ال(.{2,})ة', `ات${ARABIC_PRONOUNS}? ت${ARABIC_PRONOUNS}`, '$1'),
  ],
  clitics: oneOf('[وف]?(?:[بك]?(?:ال)?|لل?)'),
};

const HEBREW_ENDINGS = 'ים ות י [ךו] י[ךו] (?:ות)?י?(?:כם|הם|נו) ותי[ךו]';
const hebrew: Grammar = {
  inflections: [
    inflect('', HEBREW_ENDINGS),
    inflect('[הת]', 'ות ת[ךוי]? ים'),
    inflect('ון', 'ונות'),
    ...['ךכ', 'םמ', 'ןנ', 'ףפ', 'ץצ'].map((pair) => inflect(pair.charAt(0), HEBREW_ENDINGS, pair.charAt(1))),
    inflect('ובץ', 'בצים בצי'),
  ],
  clitics: oneOf('ו?(?:כ?ש)?[בכלמ]?ה?'),
};

const korean: Grammar = {
  inflections: [
    inflect(
      '',
      '들?(?:[이가을를은는의와과도만나]|(?:에서?|에게|으?로서?|부터|까지|보다|처럼|마다|[와과])[는도만의]?|이나|입니다|입니까|이며|이고|별로?)? (?:하|되|합|됩|했|됐|해|할|될|한|된|함|됨).{0,6}',
    ),
  ],
  derivations: oneOf('하다 하기 되다 됨 기'),
};

const japanese: Grammar = {
  inflections: [inflect('(?<=...)ー', '?'), inflect('(?<=..[ザダタバラャサ])', '?', 'ー')],
  derivations: oneOf('ー する [ぁ-ん]'),
  boundForms: new Map([['名前', '名']]),
};

const chinese: Grammar = {
  inflections: [],
  boundForms: new Map([
    ['名称', '名'],
    ['名稱', '名'],
  ]),
};

const uninflected: Grammar = { inflections: [] };

const GRAMMARS = new Map(
  Object.entries({
    en: english,
    de: german,
    nl: dutch,
    'sv da nb nn no': scandinavian,
    fi: finnish,
    hu: hungarian,
    fr: french,
    'es pt ca gl': iberian,
    it: italian,
    ro: romanian,
    'ru uk be': eastSlavic,
    'pl cs sk sl hr bs': westSlavic,
    tr: turkish,
    el: greek,
    ar: arabic,
    he: hebrew,
    ko: korean,
    ja: japanese,
    'zh yue': chinese,
    'th lo km my vi': uninflected,
  }).flatMap(([languages, grammar]) => languages.split(' ').map((language) => [language, grammar] as const)),
);

/** For any other language. Only the form that the glossary gives is known to be the term. */
export const UNKNOWN_GRAMMAR: Grammar = { inflections: [] };

export function grammarOf(locale: string): Grammar {
  return GRAMMARS.get(languageOf(locale)) ?? UNKNOWN_GRAMMAR;
}
