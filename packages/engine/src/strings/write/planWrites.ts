import { isDeepStrictEqual } from 'node:util';
import { entryOf } from '../../catalog/Catalog.ts';
import type { OpenedProject } from '../../doctor/openApp.ts';
import type { FileEdit } from '../../formats/write/Writer.ts';
import { languageOf } from '../../locales/localeNames.ts';
import type { FileSource } from '../../sources/FileSource.ts';
import { identityOf } from '../keyNames.ts';
import type { TextChange } from '../types.ts';
import { type Destination, Destinations } from './Destinations.ts';
import { editDestination } from './editDestination.ts';
import { spellLocale } from './newPaths.ts';
import { chooseShape } from './shapes/chooseShape.ts';
import { NO_JSON, valueOf } from './valueOf.ts';
import { Workspace, type WritePlan } from './Workspace.ts';

/** The files as they are to be, for the project to show the changed texts. Nothing is saved. */
export async function planWrites(
  source: FileSource,
  opened: OpenedProject,
  changes: readonly TextChange[],
): Promise<WritePlan> {
  const { catalog } = opened;
  const workspace = new Workspace(source);
  const sourceChanges = new Map(
    changes
      .filter(({ locale }) => locale === catalog.source.code)
      .map((change) => [identityOf(change), change]),
  );
  function sourceValueOf(change: TextChange): unknown {
    const changed = sourceChanges.get(identityOf(change));
    if (changed) return valueOf(changed);
    return entryOf(catalog.find(change.namespace, change.path.join('.')), catalog.source)?.value;
  }

  for (const [destination, own] of route(changes, opened, workspace)) {
    const shape = await chooseShape(destination, opened);
    const root = destination.embedding?.root ?? [];
    const edits = new Map<TextChange, FileEdit[]>();
    for (const change of own) {
      const shaped = shape({ path: change.path, value: valueOf(change), sourceValue: sourceValueOf(change) });
      if (typeof shaped === 'string') workspace.refuse(change, shaped);
      else if (shaped.length > 0)
        edits.set(
          change,
          shaped.map((edit) => ({ ...edit, path: [...root, ...edit.path] })),
        );
    }
    await workspace.write(edits, (all) => editDestination(destination, all, opened, workspace));
  }
  return workspace.toPlan();
}

/** The changes that are not made yet, by file. The source's files come first, since they are the others' models. */
function route(
  changes: readonly TextChange[],
  opened: OpenedProject,
  workspace: Workspace,
): [Destination, TextChange[]][] {
  const { catalog, localeSet } = opened;
  const destinations = new Destinations(opened);
  const codes = catalog.locales.map(({ code }) => code);
  const spellings = new Map(
    Array.from(new Set(changes.map(({ locale }) => locale)), (it) => [
      it,
      spellLocale(it, codes, localeSet.pattern),
    ]),
  );
  const allCodes = new Set([...codes, ...spellings.values()]);
  const isNew = (locale: string): boolean => !catalog.files.some((file) => file.locale === locale);

  function destinationsOf(change: TextChange): Destination[] | string {
    const locale = spellings.get(change.locale) ?? change.locale;
    if (valueOf(change) === null) return NO_JSON;
    if (isMade(change, locale, opened)) return [];
    const language = languageOf(locale);
    if (opened.library === 'flutter' && isNew(locale) && !allCodes.has(language))
      return `Flutter needs a file for "${language}" before one for "${locale}"; add that language first`;
    return destinations.of(change, locale);
  }

  const routes = new Map<Destination, TextChange[]>();
  for (const change of changes) {
    const found = destinationsOf(change);
    if (typeof found === 'string') workspace.refuse(change, found);
    for (const destination of typeof found === 'string' ? [] : found) {
      if (!routes.has(destination)) routes.set(destination, []);
      routes.get(destination)?.push(change);
    }
  }
  const isTarget = ({ locale }: Destination): number => Number(locale !== catalog.source.code);
  return [...routes].toSorted(([a], [b]) => isTarget(a) - isTarget(b));
}

function isMade(change: TextChange, code: string, { catalog }: OpenedProject): boolean {
  const locale = catalog.locales.find((it) => it.code === code);
  const file = locale?.files.get(change.namespace);
  if (!locale || !file) return change.text === null;
  // The catalog does not tell what a module inherits, which of two spellings is meant, or what a broken file has.
  if (file.imports?.size || file.parsed.error || catalog.collisions.length > 0) return false;
  const entry = entryOf(catalog.find(change.namespace, change.path.join('.')), locale);
  return entry
    ? isDeepStrictEqual(entry.value, valueOf(change))
    : change.text === null && !file.path.endsWith('.po');
}
