import type { Actor } from '../access/actor.ts';
import type { Store } from '../store/withStore.ts';
import { asText } from './changesBetween.ts';
import { inProject, recordAudit } from './recordAudit.ts';

/** Call it last in a transaction that may have added or removed languages. */
export async function recordLanguageNews({ db, project, news }: Store, actor: Actor): Promise<void> {
  for (const action of ['language.added', 'language.removed'] as const) {
    const codes = [...(news.tallies.get(action)?.languages ?? [])];
    if (codes.length === 0) continue;
    await recordAudit(db, actor, inProject(project), {
      action,
      count: codes.length,
      languages: asText(codes),
    });
  }
}
