import { type CatalogKey, entryOf, type Locale } from '../../catalog/Catalog.ts';
import { mayHoldKey } from '../../catalog/mayHoldKey.ts';
import { type Entry, nonTextOf, pathOf } from '../../formats/Format.ts';
import { quote } from '../../text/phrasing.ts';
import type { Use } from '../../usage/Use.ts';
import type { Problem, Project, ProjectRule, Verdict } from '../Rule.ts';
import { type Expected, forEachExpected } from './expectedMessages.ts';
import { foldOverlays } from './foldOverlays.ts';
import { judgeNonText } from './judgeNonText.ts';
import { missingItems } from './missingItems.ts';

export const missingKeys: ProjectRule = {
  id: 'missing-keys',
  check: (project) => [
    ...missingInSource(project),
    ...missingItems(project),
    ...foldOverlays(
      project,
      project.catalog.locales.flatMap((locale) => missingIn(project, locale)),
    ),
  ],
};

function missingInSource({ catalog, undefinedUses }: Project): Problem[] {
  const { source } = catalog;
  const problems = new Map<string, Problem>();
  for (const { wanted, module, offset, hasDefaultText } of undefinedUses) {
    const key = catalog.nameOf(wanted);
    // A namespace without a file is one finding of namespace-coverage.
    const hasFile = wanted.namespace === '' || source.files.has(wanted.namespace);
    if (!module || !hasFile || mayHoldKey(source, wanted) || problems.get(key)?.severity === 'error')
      continue;
    const consequence = hasDefaultText ? ', so every language shows the text in the code' : '';
    problems.set(key, {
      rule: 'missing-keys',
      severity: hasDefaultText ? 'warning' : 'error',
      message: `The code uses ${quote(key)}, which ${source.code} has no message for${consequence}.`,
      at: { module, offset },
      key,
      locale: source.code,
    });
  }
  return [...problems.values()];
}

function missingIn(project: Project, locale: Locale): Problem[] {
  const { catalog } = project;
  const isLost = createFlatKeyCheck(project, locale);
  const isBuried = createNestedKeyCheck(project);
  const problems: Problem[] = [];
  forEachExpected(project, locale, (expected) => {
    const { key, path, entry } = expected;
    const value = nonTextOf(entry);
    const misfit = value === undefined ? undefined : judgeNonText(project, key, value, locale.code);
    if (entry && !misfit && !isLost(entry) && !isBuried(key, entry)) return;
    const file = locale.files.get(key.namespace);
    const model = entry ?? entryOf(key, catalog.source);
    if (!file || file.parsed.error || !model || mayHoldKey(locale, key)) return;
    const name = catalog.nameOf({ namespace: key.namespace, path });
    const at = { file, path: pathOf(model) };
    problems.push({
      rule: 'missing-keys',
      ...(misfit ?? judge(project, locale, expected, name)),
      at,
      key: name,
      locale: locale.code,
    });
  });
  return problems;
}

function judge(project: Project, locale: Locale, expected: Expected, name: string): Verdict {
  const { key, entry, form } = expected;
  let fact = `${quote(name)} is missing in ${locale.code}`;
  if (entry) {
    fact = project.runtime.findsFlatKeys
      ? `${quote(name)} is nested, but the key separator is off, so the library looks for one key with that whole name`
      : `${quote(name)} is written with a dot in its name, where the library looks for nested objects`;
  }
  if (form?.example !== undefined)
    fact += `, which needs ${form.category ? `the ${quote(form.category)} form` : 'it'} for a count of ${form.example}`;

  if (project.isOrphan(key)) return { severity: 'info', message: `${fact}, but no code uses it.` };
  if (form && form.example === undefined) {
    return {
      severity: 'info',
      message: `${fact}, which needs the ${quote(form.category)} form only for fractions or very large counts.`,
    };
  }
  if (hasGeneralVariant(project, locale, expected)) {
    return { severity: 'info', message: `${fact}, which shows its message without the context instead.` };
  }
  return { severity: 'error', message: `${fact}.` };
}

/** `friend_female` falls back on `friend`, and not every language needs the distinction. */
function hasGeneralVariant(
  { catalog, runtime, usage }: Project,
  locale: Locale,
  { key, path, form }: Expected,
): boolean {
  const base = (form && runtime.plurals?.parse(path)?.base) ?? path;
  const suffix = path.slice(base.length);
  const uses = usage.usesOf(key);
  const fallsBack = ({ wanted }: Use): boolean =>
    base !== wanted.path &&
    base.startsWith(wanted.path) &&
    entryOf(catalog.find(key.namespace, wanted.path + suffix), locale) !== undefined;
  return uses.length > 0 && uses.every(fallsBack);
}

/** Where dots always mean nesting, a stray `"a.b"` is never found. A file of such keys is nested on loading. */
function createFlatKeyCheck({ catalog, runtime }: Project, locale: Locale): (entry: Entry) => boolean {
  if (runtime.findsFlatKeys) return () => false;
  const isFlat = (entry: Entry | undefined): boolean => entry?.name.includes('.') ?? false;
  const isNested = (key: CatalogKey): boolean => Boolean(key.entries[locale.index]?.parents.length);
  let isStray: boolean | undefined;
  return (entry) =>
    isFlat(entry) &&
    (isStray ??=
      catalog.keys.filter(isNested).length >=
      catalog.keys.filter((key) => isFlat(key.entries[locale.index])).length);
}

/** Where dots never mean nesting, a stray nested key is never found. A source of such keys is flattened on loading. */
function createNestedKeyCheck({
  catalog,
  runtime,
  usage,
}: Project): (key: CatalogKey, entry: Entry) => boolean {
  if (!runtime.missesNestedKeys) return () => false;
  const entries = catalog.keys.flatMap((key) => entryOf(key, catalog.source) ?? []);
  if (entries.filter(({ parents }) => parents.length > 0).length * 2 > entries.length) return () => false;
  return (key, { parents }) =>
    parents.length > 0 &&
    usage
      .exactUsesOf(key)
      .some(
        ({ isRequired, hasDefaultText, hasOwnSeparator, wanted }) =>
          isRequired && !hasDefaultText && !hasOwnSeparator && wanted.path === key.path,
      );
}
