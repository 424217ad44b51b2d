import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { eq } from 'drizzle-orm';
import { expect } from 'vitest';
import {
  channels,
  invitations,
  mirrorStates,
  releases,
  translations,
  verifications,
} from '#db/schema/index.ts';
import { buildRelease } from '../../releases/buildRelease.ts';
import { lockBuilds } from '../../releases/lockBuilds.ts';
import { publishNow } from '../../testing/publishNow.ts';
import { SHOP } from '../../testing/sampleStrings.ts';
import { holdLocks } from './holds.ts';
import type { JobCase, Scene } from './JobCase.ts';

async function readTitle({ cdnUrl, organization }: Scene, cdnPath = '/cdn'): Promise<string> {
  const response = await fetch(`${cdnUrl()}${cdnPath}/${organization}/web/de.json`);
  return (await response.json()).cart.title;
}

/** Held at its last step, when the files are written and the release is not yet live. */
export const publish: JobCase = async (scene) => {
  const { api, owner, server, db, ref, strings, projectId } = scene;
  await strings.push(SHOP);
  // Without a job, which would wait for the second release, and leave its build too few of the worker's connections.
  const first = { projectId, channel: 'live', number: 1, authorName: '' } as const;
  const [release] = await db.insert(releases).values(first).returning();
  await buildRelease(server.services, { releaseId: release?.id, projectId });
  await api.translations.save.mutate({ ...(await strings.find('cart.title')).at, text: 'Ihr Korb' });
  const hold = await holdLocks(db, (held) =>
    held.select().from(channels).where(eq(channels.projectId, projectId)).for('update'),
  );
  await api.releases.publish.mutate(ref);
  return {
    async reached() {
      await hold.reached();
      expect(await readTitle(scene)).toBe('Ihr Warenkorb');
    },
    release: hold.release,
    async check() {
      const { items } = await owner.trpc.releases.list.query(ref);
      expect(items).toMatchObject([
        { number: 2, status: 'published' },
        { number: 1, status: 'published' },
      ]);
      expect(await readTitle(scene)).toBe('Ihr Korb');
    },
  };
};

/** Held when it has marked the preview as fresh, so that only this job will build it. */
export const preview: JobCase = async (scene) => {
  const { api, owner, db, ref, strings, projectId } = scene;
  await strings.push(SHOP);
  const hold = await holdLocks(db, (held) => lockBuilds(held, projectId, 'preview'));
  await api.releases.setPreview.mutate({ ...ref, action: 'on' });
  return {
    ...hold,
    async check() {
      const publishing = await owner.trpc.releases.publishing.query(ref);
      expect(await readTitle(scene, publishing.preview?.cdnPath)).toBe('Ihr Warenkorb');
    },
  };
};

/** Held when the files are copied, and the database does not know it yet. */
export const mirror: JobCase = async ({ server, owner, db, ref, strings, projectId, mirrorFolder }) => {
  await strings.push(SHOP);
  const hold = await holdLocks(db, (held) =>
    held.insert(mirrorStates).values({ projectId, destination: '' }),
  );
  await publishNow(server, owner, ref);
  return {
    ...hold,
    async check() {
      expect(await owner.trpc.mirror.status.query(ref)).toMatchObject({ state: 'current', release: 1 });
      expect(await readFile(join(mirrorFolder, ref.organization, 'web/de.json'), 'utf8')).toContain(
        'Ihr Warenkorb',
      );
    },
  };
};

/** Held when it writes what it has judged. */
export const recheck: JobCase = async ({ api, owner, db, ref, strings }) => {
  await strings.push({ title: { en: 'Your cart', de: 'Ihr Warenkorb' } });
  const { keyId } = (await strings.find('title')).at;
  const hold = await holdLocks(db, (held) =>
    held.select().from(translations).where(eq(translations.keyId, keyId)).for('update'),
  );
  await api.quality.updateSettings.mutate({ ...ref, settings: { lengths: [{ keys: 'title', max: 10 }] } });
  return {
    ...hold,
    async check() {
      expect((await owner.trpc.quality.settings.query(ref)).recheck).toBeNull();
      expect((await strings.find('title')).row.findings).toMatchObject([{ rule: 'length-limit' }]);
    },
  };
};

/** Held at the first of two expired rows. Postgres may still delete that one for a dead worker, but not the other. */
export const maintenance: JobCase = async ({ server, db, worker, organizationId }) => {
  const id = randomUUID();
  const row = { id, expiresAt: new Date(0) };
  await db.insert(verifications).values({ ...row, identifier: id, value: id });
  await db.insert(invitations).values({ ...row, organizationId, secretHash: id, role: 'reviewer' });
  const tables = [verifications, invitations];
  const hold = await holdLocks(db, async (held) => {
    for (const table of tables) await held.select().from(table).where(eq(table.id, id)).for('update');
  });
  // The first worker runs it as it starts. After that it is due once an hour.
  if (worker) await server.services.queues.add('maintenance', `hourly-${id}`);
  return {
    ...hold,
    async check() {
      for (const table of tables) expect(await db.$count(table, eq(table.id, id))).toBe(0);
    },
  };
};
