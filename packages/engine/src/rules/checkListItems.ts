import { type CatalogKey, entryOf, type Locale } from '../catalog/Catalog.ts';
import { nonTextOf, pathOf } from '../formats/Format.ts';
import { SEVERITIES } from '../report/vocabulary.ts';
import { contextOf } from './checkMessages.ts';
import { correspond, type Items, messagesInList } from './messagesInList.ts';
import type { MessageContext, MessageInput, MessageRule, Problem, Project } from './Rule.ts';

/** Runs the message rules over the strings inside arrays. An array is one key, and gets one finding per rule. */
export function checkListItems(
  project: Project,
  rules: readonly MessageRule[],
): { problems: Problem[]; checked: number } {
  const { catalog } = project;
  const problems: Problem[] = [];
  let checked = 0;
  for (const key of catalog.keys) {
    if (!Array.isArray(nonTextOf(entryOf(key, catalog.source)))) continue;
    const sources = readItems(project, key, catalog.source);
    for (const locale of catalog.locales) {
      const entry = entryOf(key, locale);
      const file = locale.files.get(key.namespace);
      const inputs = inputsOf(project, key, locale, sources);
      if (!entry || !file || inputs.length === 0) continue;
      checked++;
      for (const rule of rules) {
        const verdicts = inputs.flatMap(([item, input]) => {
          const verdict = rule.check(input);
          return verdict ? { ...verdict, message: `In item ${item}: ${verdict.message}` } : [];
        });
        const [worst] = SEVERITIES.flatMap((level) => verdicts.filter(({ severity }) => severity === level));
        if (!worst) continue;
        const { call, ...verdict } = worst;
        const at = call?.module
          ? { module: call.module, offset: call.offset }
          : { file, path: pathOf(entry) };
        problems.push({ ...verdict, rule: rule.id, at, key: catalog.nameOf(key), locale: locale.code });
      }
    }
  }
  return { problems, checked };
}

function readItems({ runtime }: Project, key: CatalogKey, locale: Locale): Items {
  return messagesInList(entryOf(key, locale)?.value, runtime.syntax);
}

function inputsOf(
  project: Project,
  key: CatalogKey,
  locale: Locale,
  sources: Items,
): [string, MessageInput][] {
  const { source } = project.catalog;
  const items = locale === source ? sources : readItems(project, key, locale);
  const isPaired = locale !== source && correspond(items, sources);
  return Array.from(items, ([item, message]) => [
    item,
    {
      message,
      locale: locale.code,
      source: isPaired ? sources.get(item) : undefined,
      sourceLocale: source.code,
      plural: undefined,
      maxLength: undefined,
      context: contextOfItem(project, key, item),
    },
  ]);
}

/** A call that names one item says nothing about the others, and code that reads the array as data parses none. */
function contextOfItem(project: Project, key: CatalogKey, item: string): MessageContext {
  return {
    ...contextOf(project, key),
    callSites() {
      const exact = project.usage.exactUsesOf(key);
      const uses = exact.length > 0 ? exact : project.usage.usesOf(key);
      const own = uses.filter(({ wanted }) => wanted.path.endsWith(`${key.path}.${item}`));
      return own.length > 0
        ? own
        : uses.map((use) => ({
            ...use,
            isRequired: false,
            rendering: use.rendering === 'probe' ? 'raw' : use.rendering,
          }));
    },
  };
}
