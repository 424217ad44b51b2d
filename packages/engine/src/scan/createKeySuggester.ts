import { type CatalogKey, textOf } from '../catalog/Catalog.ts';
import type { TiedApp } from '../doctor/tieApps.ts';
import type { Finding } from '../report/types.ts';
import { oneLine } from '../text/oneLine.ts';
import { createScopeFinder, type FileScopes, type Scope } from './findScopes.ts';
import { KeyNames } from './KeyNames.ts';
import { detectKeyStyle } from './keyStyle.ts';
import { subjectOfFile, wordChoices } from './keyWords.ts';
import { groupBelow, majorityGroup, mostCommon } from './mostCommon.ts';

export interface Suggestion {
  /** In full, as findings name keys. */
  suggestedKey: string;
  /** The source locale already has the text under that key. */
  keyExists: boolean;
}

/** With fewer keys, one large group may just be the first feature that was translated. */
const MIN_KEYS_FOR_CATCH_ALL = 50;

/** Names hardcoded texts as the app names its messages. A text gets one key per group, and no two share one. */
export function createKeySuggester(app: TiedApp): (finding: Finding) => Suggestion {
  const { catalog, runtime, code } = app.opened;
  const sourceKeys = catalog.keys.filter(({ entries }) => entries[catalog.source.index]);
  const isPluralForm = ({ path }: CatalogKey): boolean => runtime.plurals?.parse(path) !== undefined;
  const style = detectKeyStyle(sourceKeys.map(({ path }) => runtime.plurals?.parse(path)?.base ?? path));
  const usualNamespace = mostCommon(sourceKeys.map(({ namespace }) => namespace)) ?? '';
  const names = new KeyNames(catalog, runtime);

  const keysByText = new Map<string, CatalogKey[]>();
  for (const key of sourceKeys) {
    const text = oneLine(textOf(key, catalog.source) ?? '');
    if (!keysByText.has(text)) keysByText.set(text, []);
    if (!isPluralForm(key)) keysByText.get(text)?.push(key);
  }

  // Some projects group keys by kind, such as `label`, and never by feature.
  const catchAllGroups = new Map(
    [...catalog.namespaces].map((namespace) => {
      const paths = sourceKeys.filter((key) => key.namespace === namespace).map(({ path }) => path);
      const group = majorityGroup(paths);
      const ownKeys = paths.filter((path) => path.startsWith(group) && !groupBelow(group, path)).length;
      return [namespace, paths.length >= MIN_KEYS_FOR_CATCH_ALL && ownKeys * 2 > paths.length ? group : ''];
    }),
  );

  const findScopes = createScopeFinder(app);
  const modules = new Map(code.modules.map((module) => [module.path, module]));
  const scopesByFile = new Map<string, FileScopes>();

  function scopeOf({ file, line, column }: Finding): Scope {
    const module = modules.get(file);
    const scopes = module && (scopesByFile.get(file) ?? findScopes(module));
    if (scopes) scopesByFile.set(file, scopes);
    const offset = (module?.lineStarts[line - 1] ?? 0) + column - 1;
    const { namespace, prefix } = scopes?.at(offset) ?? { namespace: usualNamespace, prefix: '' };
    if (prefix) return { namespace, prefix };
    const used = scopes?.pathsIn(namespace) ?? [];
    const usual = majorityGroup(used) || mostCommon(used.map((path) => groupBelow('', path)));
    return { namespace, prefix: usual ?? groupForFile(namespace, file) };
  }

  function groupForFile(namespace: string, file: string): string {
    const catchAll = catchAllGroups.get(namespace);
    if (catchAll) return catchAll;
    const subject = subjectOfFile(file);
    const choices = [subject, [...subject, 'page']].flatMap((words) => style.group?.(words) ?? []);
    const group = choices.find((choice) => names.canBeGroup(namespace, choice));
    return group ? `${group}.` : '';
  }

  function newPath(text: string, { namespace, prefix }: Scope): string {
    if (style.usesSentences && names.claim(namespace, text, text)) return text;
    const choices = wordChoices(text);
    for (let attempt = 0; ; attempt++) {
      const words = choices[attempt] ?? [...choices[0], String(attempt - choices.length + 2)];
      const path = prefix + style.name(words);
      if (names.claim(namespace, path, text)) return path;
    }
  }

  return (finding) => {
    const text = oneLine(finding.text ?? '');
    const scope = scopeOf(finding);
    const known = keysByText.get(text) ?? [];
    const near = known.filter(({ namespace }) => namespace === scope.namespace);
    const existing = near.find(({ path }) => path.startsWith(scope.prefix)) ?? near[0] ?? known[0];
    const key = existing ?? { namespace: scope.namespace, path: newPath(text, scope) };
    return { suggestedKey: catalog.nameOf(key), keyExists: existing !== undefined };
  };
}
