import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { samplePush } from '../../testing/sampleStrings.ts';
import { startReceiver } from '../../testing/webhookReceiver.ts';
import { eventually } from './eventually.ts';
import { setScene } from './JobCase.ts';
import type { Installation } from './startInstallation.ts';

export const WRITERS = 3;
const MAX_WRITES = 1500;
const PAUSE_MILLISECONDS = 250;

/** Clients that push one new key after another through the web process. Each key causes a webhook. */
export async function startWrites(installation: Installation) {
  const { api, web, ref, key, strings, projectId, cleanups } = await setScene(installation);
  const receiver = await startReceiver();
  cleanups.add(receiver.stop);
  await api.webhooks.create.mutate({ ...ref, url: receiver.url, events: ['keys.created'] });

  const acknowledged: string[] = [];
  /** The status and code of each refusal, or the code of the socket's error. */
  const failures: string[] = [];
  const stopping = new AbortController();
  let sent = 0;

  async function write(name: string): Promise<void> {
    const response = await fetch(`${web.url}/api/v1/projects/${ref.organization}/web/push`, {
      method: 'POST',
      headers: { 'x-api-key': key, 'content-type': 'application/json' },
      body: JSON.stringify(samplePush({ [name]: { en: 'Your cart' } })),
    });
    const { error } = await response.json();
    if (response.ok) acknowledged.push(name);
    else failures.push(`${response.status} ${error.code}`);
  }
  const writers = Array.from({ length: WRITERS }, async () => {
    while (!stopping.signal.aborted && sent < MAX_WRITES) {
      await write(`write_${sent++}_`).catch((error) => failures.push(error.cause?.code ?? error.message));
      await sleep(PAUSE_MILLISECONDS);
    }
  });
  const stop = () => (stopping.abort(), Promise.all(writers));
  cleanups.add(stop);

  async function expectMoreAcknowledged(): Promise<void> {
    // Beyond those that are under way.
    const wanted = acknowledged.length + WRITERS + 1;
    await eventually(() => expect(acknowledged.length, failures.at(-1)).toBeGreaterThanOrEqual(wanted));
  }

  async function expectNoneLost(): Promise<void> {
    const stored: string[] = [];
    for (let cursor = ''; cursor !== null;) {
      const page = await strings.send('GET', `/translations?language=de&limit=500&cursor=${cursor}`);
      stored.push(...page.items.map(({ name }) => name));
      cursor = page.nextCursor;
    }
    expect(stored).toEqual(expect.arrayContaining(acknowledged));
    const isAnnounced = (name: string) => receiver.requests.some(({ body }) => body.includes(name));
    await eventually(() => expect(stored.filter((name) => !isAnnounced(name))).toEqual([]));
  }

  await eventually(() => expect(acknowledged, failures.at(-1)).not.toEqual([]));
  return { ref, projectId, acknowledged, failures, stop, expectMoreAcknowledged, expectNoneLost };
}
