import { identityOf, type LocalKey, normalizeLocale } from '@localens/engine/strings';
import type { PushResult } from '@localens/engine/strings/protocol';
import type { AppStrings } from '@localens/engine/strings/read';
import { pushBatch } from '../api/strings.ts';
import { CliError } from '../CliError.ts';
import type { Remote } from '../connection/connectRemote.ts';
import type { Progress } from '../terminal/progress.ts';
import { counted } from '../terminal/wording.ts';
import type { Bases } from './Bases.ts';
import { splitIntoBatches } from './splitIntoBatches.ts';

interface Upload extends Pick<AppStrings, 'sourceLocale' | 'locales' | 'keys'> {
  dialect?: AppStrings['dialect'];
  dryRun: boolean;
  force: boolean;
}

const CHANGES_KEPT = 100;

/** Sends the keys in batches, and notes in `bases` what each batch has settled. */
export async function uploadKeys(
  remote: Remote,
  { keys, ...upload }: Upload,
  { bases, progress }: { bases: Bases; progress: Progress },
): Promise<PushResult> {
  const results: PushResult[] = [];
  let done = 0;
  for (const batch of splitIntoBatches(keys.map((key) => outgoing(key, upload.locales, bases)))) {
    progress.update(upload.dryRun ? 'Comparing keys' : 'Pushing keys', { done, total: keys.length });
    const result = await pushBatch(remote, { ...upload, keys: batch }).catch((error: unknown) => {
      if (!(error instanceof CliError) || done === 0 || upload.dryRun) throw error;
      const remedy = `The first ${counted(done, 'key')} arrived. Pushing again sends the rest.`;
      throw new CliError(error.code, error.message, [error.remedy, remedy].filter(Boolean).join('\n'));
    });
    if (!upload.dryRun) settle(batch, result, bases);
    results.push(result);
    done += batch.length;
  }
  return results.reduce(addUp);
}

function outgoing(key: LocalKey, locales: readonly string[], bases: Bases): LocalKey {
  const texts: Record<string, string> = {};
  for (const locale of locales) if (key.texts[locale] !== undefined) texts[locale] = key.texts[locale];
  const changed = bases.ofChanged(key, texts);
  return { ...key, texts, ...(Object.keys(changed).length > 0 && { bases: changed }) };
}

/** A text that the server has since replaced counts too: it is the last that both sides had. */
function settle(batch: readonly LocalKey[], result: PushResult, bases: Bases): void {
  const deleted = new Set(result.deleted.map(identityOf));
  const removed = new Set(result.removedLanguages.map(normalizeLocale));
  const disputed = new Set(result.conflicts.map((it) => identityOf(it) + normalizeLocale(it.locale)));
  const isClean = deleted.size + removed.size + disputed.size === 0;
  for (const key of batch) {
    const identity = identityOf(key);
    const isSettled = (locale: string): boolean =>
      !deleted.has(identity) && !removed.has(locale) && !disputed.has(identity + locale);
    bases.agree(
      key,
      Object.entries(key.texts).filter(([locale]) => isClean || isSettled(normalizeLocale(locale))),
    );
  }
}

function addUp(a: PushResult, b: PushResult): PushResult {
  return {
    // In a dry run, every batch would add them.
    languagesAdded: [...new Set([...a.languagesAdded, ...b.languagesAdded])],
    keysAdded: a.keysAdded + b.keysAdded,
    keysRestored: a.keysRestored + b.keysRestored,
    sourcesChanged: a.sourcesChanged + b.sourcesChanged,
    translationsAdded: a.translationsAdded + b.translationsAdded,
    translationsChanged: a.translationsChanged + b.translationsChanged,
    outdated: a.outdated + b.outdated,
    broken: a.broken + b.broken,
    behind: a.behind + b.behind,
    changes: [...a.changes, ...b.changes].slice(0, CHANGES_KEPT),
    conflicts: [...a.conflicts, ...b.conflicts],
    deleted: [...a.deleted, ...b.deleted],
    removedLanguages: [...new Set([...a.removedLanguages, ...b.removedLanguages])],
  };
}
