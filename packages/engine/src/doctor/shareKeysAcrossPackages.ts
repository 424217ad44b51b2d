import { dependsOn } from '../discovery/findApps.ts';
import { Usage } from '../usage/Usage.ts';
import type { OpenedProject } from './openApp.ts';
import type { Repository } from './surveyRepository.ts';
import type { Ties } from './tieCodeToKeys.ts';

export interface TiedApp {
  app: Repository['apps'][number];
  opened: OpenedProject;
  ties: Ties;
}

function share(user: TiedApp, owner: TiedApp): void {
  const strings = (): Set<string> => new Set(user.opened.code.modules.flatMap((module) => module.strings));
  const across = new Usage(owner.opened.catalog, owner.opened.runtime, user.ties.uses, strings);
  const stillMissing = new Set(across.unresolved);
  user.ties.undefinedUses = user.ties.undefinedUses.filter((use) => stillMissing.has(use));
  const { isOrphan } = owner.ties;
  owner.ties.isOrphan = (key) => isOrphan(key) && !across.isReachable(key);
}

/** An app usually loads the messages of the packages that it uses, so either's code may ask for the other's keys. */
export function shareKeysAcrossPackages(apps: readonly TiedApp[], packages: Repository['packages']): void {
  for (const user of apps) {
    for (const used of apps) {
      if (user.opened.library !== used.opened.library) continue;
      if (!dependsOn(user.app.home, used.app.home, packages)) continue;
      share(user, used);
      share(used, user);
    }
  }
}
