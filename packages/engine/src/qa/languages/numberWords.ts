const CHINESE = '三 四 五 六 七 八 九 十 十一 十二';

/** How the words for 3 to 12 start, in any case or gender. Languages have too many ways to say 0, 1 and 2. */
const STEMS: Record<string, string> = {
  cs: 'tř čtyř|čtvr pět|pát šest sedm osm dev des jedenáct dvanáct',
  da: 'tre fire|fjer fem seks|sjet syv otte ni ti elleve tolv',
  de: 'drei|dritt vier fünf sechs sieb acht neun zehn elf zwölf',
  en: 'three|third|tri four|quart five|fifth six seven eight nin ten eleven twel|dozen',
  es: 'tre|terc|tri cua cinco|quint seis|sext siete|sépt oc nueve|noven diez|décim once doce',
  fr: 'trois|tri quatr cinq six sept huit neu dix onz douz',
  it: 'tre|terz|tri qua cinq|quint sei|sest sett ott nov|non dieci|decim undic dodic',
  ja: CHINESE,
  nl: 'drie|derde vier vijf zes zeven acht negen tien elf twaalf',
  pl: 'trz czt|czwar pię|piąt sze|szós sied|siód osiem|ośm|ósm dziewi dziesi jedenast dwana|dwuna',
  pt: 'três|terc|tri qua cinco|quint seis|sext sete|sét oit nov|non dez|décim onze doze',
  ru: 'тр чет пят шест сем|седьм вос девят десят одиннадцат двенадцат',
  sv: 'tre fyra|fjär fem sex|sjät sju ått nio tio elva tolv',
  tr: 'üç dör beş altı yedi sekiz dokuz on on on',
  uk: "тр чотир|четв п['’ʼ]ят шіст|шест|шост сім|сем|сьом вісім|вос дев десят одинадцят дванадцят",
  zh: CHINESE,
};

/** Whether the text may have the number as a word. Where the language's words are not known, it may. */
export function maySpell(text: string, number: number, language: string): boolean {
  if (number <= 2) return true;
  if (number > 12 || !Number.isInteger(number)) return false;
  const stems = Object.hasOwn(STEMS, language) ? STEMS[language] : undefined;
  if (stems === undefined) return true;
  return new RegExp(`(?<!\\p{LC})(?:${stems.split(' ')[number - 3]})`, 'iu').test(text);
}
