import { displayNameOf, identityOf } from '../../strings/keyNames.ts';
import type { LocalKey } from '../../strings/types.ts';
import type { QaInput } from '../types.ts';

export interface LocalInput extends QaInput {
  address: LocalKey;
}

/** Each text of these locales, key by key, as a server would have it judged. */
export function inputsOf(
  keys: readonly LocalKey[],
  sourceLocale: string,
  locales: readonly string[],
): LocalInput[] {
  const byIdentity = new Map(keys.map((key) => [identityOf(key), key]));
  const twins = new Map<string | undefined, LocalKey[]>();
  for (const key of keys.filter(canHaveTwins)) {
    const group = twins.get(key.texts[sourceLocale]) ?? [];
    twins.set(key.texts[sourceLocale], group);
    group.push(key);
  }
  const counts = new Map(
    [...twins].flatMap(([source, group]) => (group.length > 1 ? [[source, countTexts(group)] as const] : [])),
  );

  return keys.flatMap((address) => {
    const { namespace, sourcePath, texts, isJson, plural, context } = address;
    const lender = sourcePath ? byIdentity.get(identityOf({ namespace, path: sourcePath })) : address;
    const source = lender?.texts[sourceLocale];
    if (source === undefined) return [];
    const key = displayNameOf(address);
    const byLocale = canHaveTwins(address) ? counts.get(source) : undefined;
    return locales.flatMap((locale) => {
      const text = texts[locale];
      if (text === undefined) return [];
      const alternatives = Array.from(byLocale?.get(locale) ?? [], ([other, count]) => ({
        text: other,
        count: other === text ? count - 1 : count,
      })).filter(({ count }) => count > 0);
      return {
        address,
        key,
        locale,
        text,
        source: locale === sourceLocale ? undefined : source,
        isJson,
        plural,
        context,
        alternatives,
      };
    });
  });
}

function canHaveTwins({ plural, isJson }: LocalKey): boolean {
  return !plural && !isJson;
}

/** By locale, then by text. */
function countTexts(keys: readonly LocalKey[]): Map<string, Map<string, number>> {
  const counts = new Map<string, Map<string, number>>();
  for (const [locale, text] of keys.flatMap(({ texts }) => Object.entries(texts))) {
    const own = counts.get(locale) ?? new Map<string, number>();
    counts.set(locale, own.set(text, (own.get(text) ?? 0) + 1));
  }
  return counts;
}
