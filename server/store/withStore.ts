import { eq } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { languages, projects } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { AppError } from '../errors.ts';
import { markPreviewStale } from '../releases/markPreviewStale.ts';
import type { CoreServices } from '../services.ts';
import { recordStoreEvents } from '../webhooks/recordStoreEvents.ts';
import { lockProject } from './lockProject.ts';
import { News } from './News.ts';
import type { Language, Origin } from './rows.ts';
import type { Workset } from './Workset.ts';

export type Author = { origin: Origin; authorId: string | null; authorName: string };

/** For background work that writes no history. */
export const NOBODY: Author = { origin: 'machine', authorId: null, authorName: '' };

/** A project's keys and translations, inside a transaction that no other writer of the project overlaps. */
export interface Store {
  services: CoreServices;
  db: Database;
  project: typeof projects.$inferSelect;
  /** The removed ones too. */
  languages: Language[];
  author: Author;
  news: News;
  afterCommit: (() => void)[];
  /** Set where nothing may be written. The workset that was saved last then stands in for what it would have stored. */
  preview?: { saved?: Workset };
}

/** Unless it is told, what comes with an API key counts as an import. */
export function authorOf({ actor }: Context, origin?: Origin): Author {
  if (actor.kind === 'user')
    return { origin: origin ?? 'person', authorId: actor.user.id, authorName: actor.user.name };
  return {
    origin: origin ?? 'import',
    authorId: null,
    authorName: actor.kind === 'apiKey' ? actor.name : '',
  };
}

/** For a project that the caller was already allowed to change. */
export async function withStore<Result>(
  services: CoreServices,
  { projectId, author }: { projectId: string; author: Author },
  work: (store: Store) => Promise<Result>,
): Promise<Result> {
  const afterCommit: Store['afterCommit'] = [];
  const result = await services.db.transaction(async (db) => {
    const project = await lockProject(db, projectId);
    const store = { ...(await loadProject(db, project)), services, author, afterCommit };
    const outcome = await work(store);
    for (const job of await recordStoreEvents(store)) afterCommit.push(job.dispatch);
    const preview = await markPreviewStale(services, db, projectId);
    if (preview) afterCommit.push(preview.dispatch);
    return outcome;
  });
  for (const action of afterCommit) action();
  return result;
}

/**
 * Works on a snapshot and in memory, so it neither waits for a writer nor holds one up. Worksets, `addLanguages`,
 * `changeJudging` and `keepConflicts` know how, and Postgres refuses any other write. What is new has a negative id.
 */
export function previewStore<Result>(
  services: CoreServices,
  { projectId, author }: { projectId: string; author: Author },
  work: (store: Store) => Promise<Result>,
): Promise<Result> {
  return services.db.transaction(
    async (db) => {
      const [project] = await db.select().from(projects).where(eq(projects.id, projectId));
      return work({ ...(await loadProject(db, project)), services, author, afterCommit: [], preview: {} });
    },
    { isolationLevel: 'repeatable read', accessMode: 'read only' },
  );
}

async function loadProject(
  db: Database,
  project: Store['project'] | undefined,
): Promise<Pick<Store, 'db' | 'project' | 'languages' | 'news'>> {
  if (!project) throw new AppError('not_found', 'The project no longer exists.');
  const all = await db.select().from(languages).where(eq(languages.projectId, project.id));
  return { db, project, languages: all, news: new News() };
}
