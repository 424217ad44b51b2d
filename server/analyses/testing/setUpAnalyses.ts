import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished } from 'vitest';
import { startAnalysisWorker } from '#workers/analysis.ts';
import { startSite } from '../../crawler/testing/startSite.ts';
import { allowedHostsField } from '../../network/allowedHosts.ts';
import { eventually } from '../../testing/eventually.ts';
import { projectForEachTest } from '../../testing/projectForEachTest.ts';
import { startTestServer } from '../../testing/testServer.ts';

type Analysis = { id: string };

/** A server with an analysis worker for a file, and a new project for each test. */
export async function setUpAnalyses() {
  const dataDir = mkdtempSync(join(tmpdir(), 'localens-analyses-'));
  const server = await startTestServer({ LOCALENS_DATA_DIR: dataDir });
  const owner = await server.signUp('owner@example.com');
  const api = owner.trpc.analyses;
  const project = projectForEachTest(owner);
  const { ref } = project;
  let stopWorker = startAnalysisWorker(server.services);
  afterAll(async () => {
    await stopWorker();
    await server.stop();
    rmSync(dataDir, { recursive: true, force: true });
  });

  /** Lets the product reach a server that this test has started. */
  function allow<Started extends { host: string; stop: () => unknown }>(
    started: Started,
    stop = started.stop,
  ) {
    server.services.config.allowedHosts.push(...allowedHostsField.parse(started.host));
    onTestFinished(async () => void (await stop()));
    return started;
  }
  const add = (url: string, settings = {}) =>
    api.addSource.mutate({ ...ref, kind: 'website', url, screenshots: false, ...settings });
  const get = ({ id }: Analysis) => api.get.query({ ...ref, analysis: id });
  const ended = (analysis: Analysis) =>
    eventually(async () => {
      const details = await get(analysis);
      expect(details.finishedAt).not.toBeNull();
      return details;
    });

  return {
    server,
    db: server.services.db,
    owner,
    api,
    project,
    ref,
    worker: {
      stop: () => stopWorker(),
      start: () => void (stopWorker = startAnalysisWorker(server.services)),
    },
    allow,
    add,
    get,
    ended,
    serve: async (routes: Parameters<typeof startSite>[0]) => allow(await startSite(routes)),
    analyze: async (url: string, settings = {}) =>
      ended((await add(url, settings)).latestAnalysis as Analysis),
    again: async ({ sourceId }: { sourceId: string }) =>
      ended(await api.start.mutate({ ...ref, source: sourceId })),
    reached: (analysis: Analysis, progress: object) =>
      eventually(async () => expect(await get(analysis)).toMatchObject(progress)),
    rest: (method: string, path: string, body?: object) =>
      server.send(method, `/api/v1/projects/${ref.organization}/web${path}`, { key: project.key, body }),
    changesOf: async ({ id }: Analysis) => {
      const { items } = await api.pages.query({ ...ref, analysis: id });
      return items.map(({ url, change }) => `${change} ${URL.parse(url)?.pathname ?? url}`);
    },
  };
}

export const termsOf = ({ terms }: { terms: { term: string }[] }) => terms.map(({ term }) => term);
