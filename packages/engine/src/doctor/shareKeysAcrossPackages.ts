import { packagesUsedBy } from '../discovery/findApps.ts';
import { Usage } from '../usage/Usage.ts';
import type { Repository } from './surveyRepository.ts';
import type { TiedApp } from './tieApps.ts';
import { lazyStringsOf } from './tieCodeToKeys.ts';

function share(user: TiedApp, owner: TiedApp): void {
  const strings = lazyStringsOf(user.opened.code);
  const across = new Usage(owner.opened.catalog, owner.opened.runtime, user.ties.uses, strings);
  const stillMissing = new Set(across.unresolved);
  user.ties.undefinedUses = user.ties.undefinedUses.filter((use) => stillMissing.has(use));
  const { isOrphan } = owner.ties;
  owner.ties.isOrphan = (key) => isOrphan(key) && !across.isReachable(key);
}

/** An app usually loads the messages of the packages that it uses, so either's code may ask for the other's keys. */
export function shareKeysAcrossPackages(apps: readonly TiedApp[], packages: Repository['packages']): void {
  for (const user of apps) {
    const usedPackages = packagesUsedBy(user.app.home, packages);
    for (const used of apps) {
      if (user.opened.library !== used.opened.library) continue;
      if (!used.app.home || !usedPackages.has(used.app.home)) continue;
      share(user, used);
      share(used, user);
    }
  }
}
