import { fallbackChainOf } from '@localens/engine/strings';
import { eq } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { keys, projects } from '#db/schema/index.ts';
import { AppError } from '../../errors.ts';
import { figuresOf } from '../../quality/figures.ts';
import { loadLanguages, requireSourceLanguage } from '../../store/findLanguage.ts';
import type { Key, Language } from '../../store/rows.ts';
import { loadTallies } from '../../store/updateTallies.ts';
import { findChannel } from '../findChannel.ts';
import { publishSettingsOf } from '../publishSettings.ts';
import type { ChannelName, Release } from '../rows.ts';
import { Assembly } from './Assembly.ts';
import { createBreakageCheck } from './createBreakageCheck.ts';
import { LanguageBuild } from './LanguageBuild.ts';
import { loadLedger } from './ledger.ts';
import { readKeyPages } from './readKeyPages.ts';

export interface Assembled {
  assembly: Assembly;
  blockers: Release['blockers'];
  /** The release that it was compared with. */
  live: Release | null;
}

/** Works out what a channel would serve, from one snapshot of the project. It writes nothing. */
export function assembleRelease(
  pool: Database,
  { projectId, channel }: { projectId: string; channel: ChannelName },
  onProgress?: (share: number) => Promise<void>,
): Promise<Assembled> {
  return pool.transaction(
    async (db) => {
      const [project] = await db.select().from(projects).where(eq(projects.id, projectId));
      if (!project) throw new AppError('not_found', 'The project no longer exists.');
      const settings = publishSettingsOf(project);
      const languages = await loadLanguages(db, projectId);
      const check = await createBreakageCheck(project.dialect, requireSourceLanguage(languages).code);
      const live = channel === 'live' ? ((await findChannel(db, projectId, 'live'))?.release ?? null) : null;

      const chains = { locales: languages.map(({ code }) => code), own: settings.fallbacks };
      const builds: LanguageBuild[] = [];
      for (const language of languages) {
        const fallbacks = settings.fillsGaps ? fallbackChainOf(language.code, chains) : [];
        builds.push(new LanguageBuild(language, fallbacks, await loadLedger(db, live, language.code)));
      }
      const approvalsFor = ({ isCritical }: Key): number =>
        channel === 'preview' ? 0 : isCritical ? 2 : Number(settings.texts === 'approved');
      const assembly = new Assembly(builds, check, approvalsFor);

      const total = await db.$count(keys, eq(keys.projectId, projectId));
      let done = 0;
      for await (const page of readKeyPages(db, projectId, languages)) {
        await assembly.addPage(db, page);
        await onProgress?.((done += page.length) / total);
      }
      return {
        assembly,
        live,
        blockers: channel === 'live' ? await findBlockers(db, languages, settings.minScore) : [],
      };
    },
    { isolationLevel: 'repeatable read', accessMode: 'read only' },
  );
}

async function findBlockers(
  db: Database,
  languages: readonly Language[],
  minScore: number | null,
): Promise<Release['blockers']> {
  if (minScore === null) return [];
  const targets = languages.filter(({ isSource }) => !isSource);
  const tallies = await loadTallies(
    db,
    targets.map(({ id }) => id),
  );
  return targets.flatMap(({ id, code }) => {
    const { score } = figuresOf(tallies.get(id) ?? {});
    return score !== null && score < minScore ? { language: code, score, minScore } : [];
  });
}
