import { type CatalogKey, textOf } from '../../catalog/Catalog.ts';
import { quote } from '../../text/phrasing.ts';
import type { Use } from '../../usage/Use.ts';
import type { Project, Verdict } from '../Rule.ts';

/** A translation that is a number, a boolean or an array, where the source has text. */
export function judgeNonText(
  { catalog, runtime, usage, isOrphan }: Project,
  key: CatalogKey,
  value: unknown,
  locale: string,
): Verdict | undefined {
  const source = textOf(key, catalog.source);
  // A source without words is a setting, such as the first day of the week.
  if (source === undefined || !/\p{L}/u.test(source) || /^(?:true|false)$/.test(source)) return undefined;
  const isList = Array.isArray(value);
  if (!isList && typeof value === 'object') return undefined;
  const uses = usage.usesOf(key);
  // The ICU runtimes, whose tags are arguments, format nothing but text.
  const breaks = runtime.breaksOnLists ?? runtime.tagsAreArguments;
  // Elsewhere an array may hold the plural forms that the source does without.
  if (isList && (!breaks || (uses.length > 0 && uses.every(takesList)))) return undefined;

  const found = isList ? 'an array' : `the ${typeof value} ${String(value)}`;
  const fact = `${quote(catalog.nameOf(key))} is ${found} in ${locale}, where the source has text`;
  if (isOrphan(key)) return { severity: 'info', message: `${fact}, but no code uses it.` };
  return { severity: 'error', message: `${fact}.` };
}

function takesList({ rendering, values }: Use): boolean {
  const { names } = values;
  return (
    rendering === 'raw' ||
    rendering === 'probe' ||
    names.includes('returnObjects') ||
    names.includes('joinArrays')
  );
}
