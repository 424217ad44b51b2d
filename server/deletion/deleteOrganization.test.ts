import { describe, expect, test } from 'vitest';
import * as schema from '#db/schema/index.ts';
import { eventually } from '../testing/eventually.ts';
import { expectRefusal } from '../testing/setUpTeam.ts';
import { startTestCdn } from '../testing/startTestCdn.ts';
import { fillEveryTable, readEveryTable } from './testing/everyTable.ts';
import { setUpDeletion } from './testing/setUpDeletion.ts';

const { organizations, users } = schema;
const { server, db, owner, scene, ref, purge, publish, mirrored } = await setUpDeletion();

describe('a deleted organization', () => {
  test('is closed at once, and its slug is free', async () => {
    const { organization } = ref;
    await publish(scene);
    const cdn = await startTestCdn(server);
    const served = async () => (await cdn.request(`/cdn/${organization}/web/de.json`)).status;
    const { token } = await owner.trpc.invitations.create.mutate({ organization, role: 'admin' });
    expect(await served()).toBe(200);

    await owner.trpc.deletion.organization.mutate({ organization });
    await eventually(async () => expect(await served()).toBe(404));
    await expectRefusal(owner.trpc.invitations.preview.query({ token }), 'invitation_invalid');
    expect((await server.send('GET', '/api/v1/me', { key: scene.key })).status).toBe(401);
    await owner.trpc.organizations.create.mutate({ slug: organization, name: 'Again' });
    await purge();
    expect(mirrored()).toEqual([]);
    expect((await owner.trpc.audit.list.query({ organization })).items).toHaveLength(1);
    expect((await owner.trpc.audit.list.query({})).items[0]).toMatchObject({
      action: 'server.organization_deleted',
      details: { slug: organization },
    });
  });

  test("leaves no row, and touches none of another's", async () => {
    await fillEveryTable(db, organizations, [[users, owner]]);
    const before = await readEveryTable(db);
    const doomed = await fillEveryTable(db, organizations, [[users, owner]]);
    await owner.trpc.deletion.organization.mutate({ organization: doomed.get(organizations).slug });
    await purge();
    expect(await readEveryTable(db)).toEqual(before);
  });
});
