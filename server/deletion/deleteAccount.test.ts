import { describe, expect, onTestFinished, test } from 'vitest';
import { publishNow } from '../testing/publishNow.ts';
import { SHOP, stringsClient } from '../testing/sampleStrings.ts';
import { addMember, createPersonalKey, createTestProject } from '../testing/scenes.ts';
import { expectRefusal } from '../testing/setUpTeam.ts';
import { PASSWORD } from '../testing/testServer.ts';
import { readEveryTable } from './testing/everyTable.ts';
import { setUpDeletion } from './testing/setUpDeletion.ts';

const { server, db, owner, scene, ref, purge } = await setUpDeletion();

describe('an account', () => {
  const password = PASSWORD;

  test('goes with its own organization, and leaves its work without its name', async () => {
    const leaver = await server.signUp('leaver@example.com');
    const key = await createPersonalKey(server, leaver);
    const own = await createTestProject(leaver);
    await addMember(owner, ref.organization, leaver, 'admin');
    const strings = stringsClient(server, scene);
    await strings.push(SHOP);
    const { at } = await strings.find('cart.title');
    await leaver.trpc.translations.save.mutate({ ...at, text: 'Der Korb' });
    await leaver.trpc.comments.add.mutate({ ...at, body: 'Shorter now.' });
    await leaver.trpc.glossary.create.mutate({ ...ref, term: 'cart' });
    await leaver.trpc.invitations.create.mutate({ ...ref, role: 'admin' });
    await publishNow(server, leaver, ref);
    await server.send('POST', '/api/auth/update-user', {
      headers: { cookie: leaver.cookie },
      body: { name: 'leaver, renamed' },
    });

    expect(await leaver.trpc.deletion.previewAccount.query()).toMatchObject({
      deleted: [{ slug: own.organization }],
      ownerless: [],
    });
    await expectRefusal(
      leaver.trpc.deletion.account.mutate({ password: 'another password' }),
      'wrong_password',
    );
    await leaver.trpc.deletion.account.mutate({ password });
    await purge();

    await expectRefusal(leaver.trpc.account.me.query(), 'unauthorized');
    expect((await server.send('GET', '/api/v1/me', { key })).status).toBe(401);
    expect(await owner.trpc.comments.list.query(at)).toMatchObject([
      { body: 'Shorter now.', authorName: '[deleted]' },
    ]);
    expect((await owner.trpc.translations.history.query(at)).items[0]).toMatchObject({
      text: 'Der Korb',
      authorName: '[deleted]',
    });
    expect(await owner.trpc.invitations.list.query(ref)).toEqual([]);
    const all = Object.entries(await readEveryTable(db));
    const holding = (text) =>
      all.filter(([, rows]) => JSON.stringify(rows).includes(text)).map(([table]) => table);
    expect(holding('leaver')).toEqual(['audit_entries']);
    expect(holding(own.organization)).toEqual([]);
    expect((await owner.trpc.audit.list.query({ organization: ref.organization })).items[0]).toMatchObject({
      action: 'member.account_deleted',
      actor: { email: leaver.email },
    });
    expect((await server.trySignUp(leaver.email)).status).toBe(200);
  });

  test('stays while it is the last owner of others, also when two owners go at once', async () => {
    const [one, other] = [await server.signUp('one@example.com'), await server.signUp('other@example.com')];
    const { organization } = await createTestProject(one);
    await addMember(one, organization, owner, 'admin');
    expect(await one.trpc.deletion.previewAccount.query()).toMatchObject({
      deleted: [],
      ownerless: [{ slug: organization }],
    });
    await expect(one.trpc.deletion.account.mutate({ password })).rejects.toThrow(
      `You are the only owner of ${organization}.`,
    );

    await addMember(one, organization, other, 'owner');
    const outcomes = await Promise.allSettled(
      [one, other].map(({ trpc }) => trpc.deletion.account.mutate({ password })),
    );
    expect(outcomes.map(({ reason }) => reason?.data.reason ?? 'deleted').toSorted()).toEqual([
      'deleted',
      'last_owner',
    ]);
  });

  test("stays while it is the operator's, who can hand the server over", async () => {
    const heir = await server.signUp('heir@example.com');
    await expectRefusal(owner.trpc.deletion.account.mutate({ password }), 'last_operator');
    const { handOver } = owner.trpc.account;
    await expectRefusal(heir.trpc.account.handOver.mutate({ email: heir.email, password }), 'forbidden');
    await expectRefusal(
      handOver.mutate({ email: heir.email, password: 'another password' }),
      'wrong_password',
    );
    await expectRefusal(handOver.mutate({ email: 'nobody@example.com', password }), 'no_account');
    await handOver.mutate({ email: heir.email, password });
    onTestFinished(() => heir.trpc.account.handOver.mutate({ email: owner.email, password }));
    await expectRefusal(owner.trpc.audit.list.query({}), 'forbidden');
    expect((await heir.trpc.audit.list.query({})).items[0]).toMatchObject({
      action: 'server.handed_over',
      details: { email: heir.email },
    });
  });
});
