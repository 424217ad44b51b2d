import {
  identityOf,
  type KeyAddress,
  type LocalKey,
  type StoredKey,
  type StoredText,
  TRANSLATION_STATES,
  type TranslationState,
} from '@localens/engine/strings';
import { digestOf, isBaseOf, reconcile } from '@localens/engine/strings/protocol';
import type { Bases, LocaleFile } from './Bases.ts';
import type { LocalIndex } from './LocalIndex.ts';
import type { Conflict, Edit } from './results.ts';

export interface PullRules {
  /** By the server's code: the files' spelling of each locale to pull. */
  locales: ReadonlyMap<string, string>;
  /** The server's code of the source locale. */
  sourceCode: string;
  /** The least state that a translation needs. */
  state?: TranslationState;
  force?: boolean;
}

interface PlannedEdit extends Edit {
  isJson: boolean;
}

export interface PullPlan {
  writes: PlannedEdit[];
  removals: PlannedEdit[];
  conflicts: Conflict[];
  deletedLocally: (KeyAddress & { locale: string })[];
  /** What both sides have alike. A null text is one that neither has. */
  agreed: { key: KeyAddress; texts: [locale: string, text: string | null][] }[];
  ahead: number;
  heldBack: number;
}

/** One text on both sides. */
interface Pair {
  edit: PlannedEdit;
  remote: StoredText;
  base: string | undefined;
}

/** Decides for each of the server's texts what becomes of the files'. */
export function planPull(
  stored: readonly StoredKey[],
  files: LocalIndex,
  bases: Bases,
  rules: PullRules,
): PullPlan {
  const plan: PullPlan = {
    writes: [],
    removals: [],
    conflicts: [],
    deletedLocally: [],
    agreed: [],
    ahead: 0,
    heldBack: 0,
  };
  const { sourceLocale } = files;
  const localOf = files.matchWith(stored);
  const restored = new Map<LocaleFile, boolean>();

  function pairsOf(key: StoredKey, local: LocalKey | undefined, locales: PullRules['locales']): Pair[] {
    const { namespace, path } = local ?? key;
    const own = bases.of({ namespace, path });
    return [...locales].flatMap(([code, locale]) => {
      const remote = key.texts[code];
      if (!remote || files.isSkipped({ namespace, path }, locale)) return [];
      const [before, after] = [local?.texts[locale] ?? null, key.isDeleted ? null : remote.text];
      return {
        edit: { namespace, path, locale, before, after, isJson: key.isJson },
        remote,
        base: own?.get(locale),
      };
    });
  }

  /** The files had the text as the server has it still, and someone took it out of them. */
  function wasTakenOut({ edit: { namespace, locale, before, after }, remote, base }: Pair): boolean {
    const file = files.fileOf(locale, namespace);
    if (rules.force || !file || before !== null || after === null || !isBaseOf(base, after)) return false;
    // To discard a whole pull is not to delete what it brought.
    if (!restored.has(file)) restored.set(file, bases.isRestored(file));
    return remote.isInFiles || !restored.get(file);
  }

  function planText(pair: Pair, { isKeyInFiles }: { isKeyInFiles: boolean }): void {
    const { edit, remote, base } = pair;
    const { namespace, path, locale, before, after } = edit;
    const isSource = locale === sourceLocale;
    if (before === null && after === '' && !isSource && !files.showsEmptyMessages) return;
    const newer =
      before === null ? 'server' : reconcile(before, base === digestOf(before) ? undefined : base, remote);
    if (isKeyInFiles && wasTakenOut(pair)) plan.deletedLocally.push({ namespace, path, locale });
    else if (newer === 'files') plan.ahead++;
    else if (after === null) plan.removals.push(edit);
    else if (!isSource && isBelow(remote.state, rules.state)) plan.heldBack++;
    else {
      if (newer === 'both')
        plan.conflicts.push({ namespace, path, locale, local: before ?? '', server: after });
      if (newer === 'server' || rules.force) plan.writes.push(edit);
    }
  }

  const sourceOnly = new Map([[rules.sourceCode, sourceLocale]]);
  const takenOut = stored.filter((key) => pairsOf(key, localOf(key), sourceOnly).some(wasTakenOut));
  const dropped = new Set(takenOut.map(identityOf));
  plan.deletedLocally = takenOut.map(({ namespace, path }) => ({ namespace, path, locale: sourceLocale }));

  for (const key of stored) {
    if (dropped.has(identityOf({ namespace: key.namespace, path: key.sourcePath ?? key.path }))) continue;
    const local = localOf(key);
    const pairs = pairsOf(key, local, rules.locales);
    const alike = pairs.filter(isAlike);
    plan.agreed.push({ key: local ?? key, texts: alike.map(({ edit }) => [edit.locale, edit.before]) });

    const differing = pairs.filter((pair) => !alike.includes(pair));
    if (!key.isDeleted) {
      // A key that comes back into the files brings its translations along.
      for (const pair of differing) planText(pair, { isKeyInFiles: local !== undefined });
    } else if (local?.texts[sourceLocale] === undefined || pairsOf(key, local, sourceOnly).some(isSeen)) {
      plan.removals.push(...differing.filter(isSeen).map(({ edit }) => edit));
    }
  }
  return plan;
}

function isAlike({ edit: { before, after }, remote }: Pair): boolean {
  if (before === after) return true;
  return before !== null && after !== null && reconcile(before, undefined, remote) === 'neither';
}

/** Whether the server has or had the file's text, so that removing it loses nothing. */
function isSeen({ edit: { before }, remote }: Pair): boolean {
  const forms = before === null ? [] : [before, before.normalize()];
  return forms.some((text) => text === remote.text || remote.earlier.includes(digestOf(text)));
}

function isBelow(state: TranslationState, least: TranslationState | undefined): boolean {
  return least !== undefined && TRANSLATION_STATES.indexOf(state) < TRANSLATION_STATES.indexOf(least);
}
