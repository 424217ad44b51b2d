import { organizations } from '#db/schema/index.ts';
import { sevenDaysBefore } from '#server/digest/period.ts';
import { readChanges } from '#server/digest/readChanges.ts';
import { PROJECTS } from './fillHistory.ts';
import type { Call, ReportedServer } from './ReportedServer.ts';

const PROJECT = '/en/orgs/acme/projects/web';
const MENU: Call = ['projects.names'];

/** Two reports of acme/web. */
export interface Pair {
  base: string;
  head: string;
}

type Visit = (server: ReportedServer, pair: Pair) => Promise<unknown>;

function requireSome(found: unknown[], what: string, least = 1): void {
  if (found.length < least) throw new Error(`Too few ${what}: ${found.length}.`);
}

export const openReport: Visit = async (server, { head: id }) => {
  await server.get(`${PROJECT}/reports/${id}`);
  const [findings] = await server.batch<[{ items: unknown[] }]>(
    ['reports.findings', { id }],
    ['reports.get', { id }],
    MENU,
  );
  requireSome(findings.items, 'findings');
};

export const openComparison: Visit = async (server, { base, head }) => {
  await server.get(`${PROJECT}/compare?base=${base}&head=${head}`);
  await server.batch(['reports.list', { limit: 100 }], MENU);
  await server.batch(['reports.compare', { base: { id: base }, head: { id: head } }], ['reports.branches']);
  const [added] = await server.batch<[{ items: unknown[] }]>(
    ['reports.comparedFindings', { baseId: base, headId: head, change: 'new' }],
    ['reports.get', { id: base }],
    ['reports.get', { id: head }],
  );
  requireSome(added.items, 'new findings');
};

/** Each asks for a page's HTML and then for its data, in the order that the browser does. */
export const PAGES: Record<string, Visit> = {
  'Project list': async (server) => {
    await server.get('/en/orgs/acme');
    const [projects] = await server.batch<[unknown[]]>(['projects.overview'], ['quality.projects']);
    requireSome(projects, 'projects', PROJECTS);
  },
  'Overview, with the whole trend': async (server, { head }) => {
    await server.get(PROJECT);
    await server.batch(['reports.list', { limit: 1 }], ['reports.branches'], MENU);
    const [trend] = await server.batch<[unknown[]]>(
      ['reports.trend', { branch: 'main' }],
      ['reports.list', { branch: 'main', limit: 5 }],
    );
    await server.batch(['reports.get', { id: head }]);
    requireSome(trend, 'points');
  },
  'List of reports': async (server) => {
    await server.get(`${PROJECT}/reports`);
    const [reports] = await server.batch<[{ items: unknown[] }]>(
      ['reports.list', { limit: 25 }],
      ['reports.branches'],
      MENU,
    );
    requireSome(reports.items, 'reports', 25);
  },
  'One report': openReport,
  Compare: openComparison,
  "The digest's queries": async ({ db }) => {
    const [organization] = await db.select({ id: organizations.id }).from(organizations);
    requireSome(
      await readChanges(db, organization?.id ?? '', sevenDaysBefore(new Date())),
      'changes',
      PROJECTS,
    );
  },
};

export async function newestPair(server: ReportedServer): Promise<Pair> {
  const [{ items }] = await server.batch<[{ items: { id: string }[] }]>(['reports.list', { limit: 2 }]);
  return { base: items[1]?.id ?? '', head: items[0]?.id ?? '' };
}
