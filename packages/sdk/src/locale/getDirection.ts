import { normalizeLocale } from './normalizeLocale.ts';

const RIGHT_TO_LEFT = /^(ar|arc|ckb|dv|fa|he|iw|ks|nqo|ps|sd|syr|ug|ur|yi)\b|-(adlm|arab|hebr|rohg|thaa)\b/;
const LEFT_TO_RIGHT_SCRIPT = /-(latn|cyrl|deva)\b/;

/** The value for `dir`. A list, as `Intl.Locale` does not tell in every browser, and the server must agree. */
export function getDirection(code: string): 'ltr' | 'rtl' {
  const tag = normalizeLocale(code);
  return RIGHT_TO_LEFT.test(tag) && !LEFT_TO_RIGHT_SCRIPT.test(tag) ? 'rtl' : 'ltr';
}
