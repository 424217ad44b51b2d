import type { CatalogKey } from '../catalog/Catalog.ts';
import { WILDCARD } from '../linking/values.ts';
import { type FileFacts, TOO_DEEP } from '../scanners/facts.ts';
import { countOf } from '../text/phrasing.ts';
import { positionAt } from '../text/positions.ts';
import { findCallUses } from '../usage/findCallUses.ts';
import { findDataUses, findDeclaredUses, findReferenceUses } from '../usage/findIndirectUses.ts';
import { Usage } from '../usage/Usage.ts';
import { reachOnly, type Use } from '../usage/Use.ts';
import type { Note } from './Note.ts';
import type { OpenedProject } from './openApp.ts';

export interface Ties {
  uses: readonly Use[];
  usage: Usage;
  translatedCalls: number;
  undefinedUses: readonly Use[];
  isOrphan(key: CatalogKey): boolean;
  /** Why orphans cannot be told, as a clause. */
  obstacle?: string | undefined;
  notes: Note[];
}

/** With this many sure calls, of which under a tenth find their key, the mistake is more likely ours. */
const MIN_CALLS_FOR_DOUBT = 20;

/** The code's string literals, collected once and only when asked for. */
export function lazyStringsOf({ modules }: OpenedProject['code']): () => ReadonlySet<string> {
  let strings: Set<string> | undefined;
  return () => (strings ??= new Set(modules.flatMap((module) => module.strings)));
}

/** Finds which keys the code uses, and decides how far that can be trusted. */
export function tieCodeToKeys(project: OpenedProject, translationFunctions: readonly string[]): Ties {
  const { catalog, runtime, code } = project;
  const { uses: callUses, calls } = findCallUses(code, runtime, translationFunctions);
  const uses = [
    ...callUses,
    ...findDeclaredUses(code, runtime),
    ...findDataUses(code, catalog, runtime),
    ...findReferenceUses(catalog, runtime),
    reachOnly(runtime.addressesUsedOtherwise?.() ?? [], undefined),
  ];
  const usage = new Usage(catalog, runtime, uses, lazyStringsOf(code));

  const isSourceBroken = catalog.hasBrokenFile(catalog.source);
  const unresolved = usage.unresolved.filter(({ wanted: { namespace } }) =>
    namespace === '' ? !isSourceBroken : !catalog.isBroken(catalog.source, namespace),
  );
  const unexplained = unresolved.filter(({ hasDefaultText }) => !hasDefaultText).length;
  const isMismatched = unexplained >= MIN_CALLS_FOR_DOUBT && usage.resolvedCount * 9 < unexplained;
  const unread = code.modules.filter(({ failure }) => failure?.mayUseKeys);

  let obstacle: string | undefined;
  if (project.library === 'unknown')
    obstacle = 'no supported i18n library was found, so code cannot be tied to keys';
  else if (calls === 0)
    obstacle = 'no call of a translation function was found; "translationFunctions" can name yours';
  else if (isMismatched)
    obstacle = `hardly any key in the code is in ${project.localeSet.pattern}, so those keys are not reported as missing either`;
  else if (unread.length > 0)
    obstacle = `${countOf(unread.length, 'source file')} that may use keys could not be read, such as ${unread[0]?.path}`;

  return {
    uses,
    usage,
    translatedCalls: calls,
    undefinedUses: isMismatched ? [] : unresolved,
    isOrphan: (key) => obstacle === undefined && !usage.isReachable(key),
    obstacle,
    notes: [
      ...(obstacle
        ? [{ level: 'notice' as const, message: `orphan-keys was skipped: ${obstacle}.` }]
        : explainDynamicUses(project, usage, uses)),
      // A syntax error shows in any editor. A file that is too deep is sound, so nothing else would tell.
      ...code.modules.flatMap((module) =>
        explainFailure(module, module.failure?.reason === TOO_DEEP ? 'notice' : 'detail'),
      ),
    ],
  };
}

/** Without the code, no key is an orphan and no call site is known. */
export function withoutCode({ catalog, runtime }: OpenedProject): Ties {
  const usage = new Usage(catalog, runtime, [], () => new Set());
  return { uses: [], usage, translatedCalls: 0, undefinedUses: [], isOrphan: () => false, notes: [] };
}

export function explainFailure(module: FileFacts, level: Note['level']): Note[] {
  if (!module.failure) return [];
  return [
    {
      level,
      message: `The file was not scanned: ${module.failure.reason}.`,
      ...placeOf(module, module.failure.offset),
    },
  ];
}

function explainDynamicUses({ catalog }: OpenedProject, usage: Usage, uses: readonly Use[]): Note[] {
  const notes = new Map<string, Note>();
  const blind = new Set<Use>();
  for (const use of uses) {
    const { module, offset, wanted, scopes } = use;
    if (!module || !wanted.path.includes(WILDCARD)) continue;
    const pattern = catalog.nameOf(wanted).replaceAll(WILDCARD, '*');
    const message = `The key is built at run time, so every key that matches ${pattern} counts as used.`;
    notes.set(`${module.path} ${offset}`, { level: 'detail', message, ...placeOf(module, offset) });
    if (use.addresses[0] === `${scopes[0]}${WILDCARD}`) blind.add(use);
  }

  const [first] = blind;
  const isHidden = (key: CatalogKey): boolean =>
    key.entries[0] !== undefined &&
    usage.exactUsesOf(key).length === 0 &&
    usage.usesOf(key).every((use) => blind.has(use)) &&
    usage.usesOf(key).length > 0;
  const hidden = first ? catalog.keys.filter(isHidden).length : 0;
  if (!first?.module || hidden === 0) return [...notes.values()];
  const message = `orphan-keys passed over ${countOf(hidden, 'key')} that only a call with a wholly dynamic key could reach. An "@i18n-keys:" comment above such a call says which keys it uses.`;
  return [{ level: 'notice', message, ...placeOf(first.module, first.offset) }, ...notes.values()];
}

function placeOf({ path, lineStarts }: FileFacts, offset: number): Pick<Note, 'file' | 'line'> {
  return { file: path, line: positionAt(lineStarts, offset).line };
}
