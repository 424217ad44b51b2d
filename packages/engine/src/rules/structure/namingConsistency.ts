import type { CatalogKey } from '../../catalog/Catalog.ts';
import { pathOf } from '../../formats/Format.ts';
import { Certainty, WILDCARD } from '../../linking/values.ts';
import { isLocaleName } from '../../locales/localeNames.ts';
import { quote } from '../../text/phrasing.ts';
import type { Use } from '../../usage/Use.ts';
import type { Project, ProjectRule } from '../Rule.ts';

/** A single lower-case word fits all of these, and so says nothing. */
const STYLES: [name: string, pattern: RegExp][] = [
  ['camelCase', /^[a-z][a-z\d]*[A-Z][A-Za-z\d]*$/],
  ['snake_case', /^[a-z][a-z\d]*(?:_[a-z][a-z\d]*)+$/],
  ['kebab-case', /^[a-z][a-z\d]*(?:-[a-z][a-z\d]*)+$/],
];
const MIN_KEYS = 5;
const MIN_SHARE = 0.8;
const MIN_KEYS_OF_GROUP = 3;
/** Spelled as their owners spell them. */
const PROPER_NAME = /^(?:[ie][A-Z][A-Za-z]*|[a-z]+OS|oAuth\d?)$/;

export const namingConsistency: ProjectRule = {
  id: 'naming-consistency',
  *check(project) {
    const { catalog } = project;
    // By namespace, because one file is often generated from another system's names.
    const styled = new Map<string, { key: CatalogKey; name: string; style: string }[]>();
    for (const key of catalog.keys) {
      const name = ownName(project, key);
      const style = STYLES.find(([, pattern]) => pattern.test(name))?.[0];
      if (!style) continue;
      if (!styled.has(key.namespace)) styled.set(key.namespace, []);
      styled.get(key.namespace)?.push({ key, name, style });
    }

    for (const [namespace, keys] of styled) {
      const share = (style: string): number => keys.filter((key) => key.style === style).length / keys.length;
      const usual =
        keys.length >= MIN_KEYS ? STYLES.find(([style]) => share(style) >= MIN_SHARE)?.[0] : undefined;
      const file = catalog.source.files.get(namespace);
      let groups: Map<unknown, string[]> | undefined;
      for (const { key, name, style } of keys) {
        const [entry] = key.entries;
        if (!usual || style === usual || !file || !entry) continue;
        if (PROPER_NAME.test(name) || isRegionalCode(name) || isNamedByData(project, key, name)) continue;
        // A group that keeps to a style of its own mirrors some other system's names.
        const siblings = (groups ??= stylesByGroup(keys)).get(entry.parents) ?? [];
        if (siblings.length >= MIN_KEYS_OF_GROUP && siblings.every((it) => it === style)) continue;
        yield {
          rule: 'naming-consistency',
          severity: 'warning',
          message: `${quote(name)} is in ${style}, while most keys are in ${usual}.`,
          at: { file, path: pathOf(entry) },
          key: catalog.nameOf(key),
          locale: catalog.source.code,
        };
      }
    }
  },
};

function stylesByGroup(keys: readonly { key: CatalogKey; style: string }[]): Map<unknown, string[]> {
  const groups = new Map<unknown, string[]>();
  for (const { key, style } of keys) {
    const parents = key.entries[0]?.parents;
    if (!groups.has(parents)) groups.set(parents, []);
    groups.get(parents)?.push(style);
  }
  return groups;
}

/** `pt-br` and `zh_hans`, but not `no_data`. */
function isRegionalCode(name: string): boolean {
  return /^(?:de|en|es|fr|nb|pt|sr|zh)[-_]/.test(name) && isLocaleName(name);
}

/** A key that is only ever built at run time takes its name from the data, such as a status code. */
function isNamedByData({ usage }: Project, key: CatalogKey, name: string): boolean {
  const isWritten = ({ wanted, certainty }: Use): boolean =>
    certainty === Certainty.direct && wanted.path.endsWith(name);
  const { parents = [] } = key.entries[0] ?? {};
  const group = `${parents.at(-1)}.${WILDCARD}`;
  if (usage.usesOf(key).some(({ wanted }) => wanted.path.endsWith(group))) return true;
  return usage.isReachable(key) && !usage.exactUsesOf(key).some(isWritten);
}

/** The last segment, or nothing for a key whose name the library dictates: a plural form or a context variant. */
function ownName({ catalog, runtime }: Project, key: CatalogKey): string {
  if (!key.entries[0] || runtime.plurals?.parse(key.path)) return '';
  const name = key.entries[0].name.slice(key.entries[0].name.lastIndexOf('.') + 1);
  const isVariant =
    runtime.plurals && name.includes('_') && catalog.find(key.namespace, key.path.replace(/_[^_]*$/, ''));
  return isVariant ? '' : name;
}
