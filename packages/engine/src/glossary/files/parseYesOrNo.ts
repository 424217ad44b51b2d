const YES = /^(?:yes|y|true|1|x|✓|✔|ja|j|wahr|oui|vrai|s[ií]|sim|verdadero|да|истина)$/i;
const NO = /^(?:no|n|false|0|-|nein|falsch|non|faux|não|falso|нет|ложь)$/i;

/** A spreadsheet writes TRUE and FALSE in its user's language. */
export function parseYesOrNo(text: string): boolean | undefined {
  if (YES.test(text)) return true;
  return NO.test(text) ? false : undefined;
}
