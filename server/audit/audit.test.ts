import { eq, sql } from 'drizzle-orm';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { auditEntries, webhookEndpoints } from '#db/schema/index.ts';
import { bootstrap } from '../admin/bootstrap.ts';
import { manageCredits } from '../admin/manageCredits.ts';
import { resetPassword } from '../admin/resetPassword.ts';
import { publishNow } from '../testing/publishNow.ts';
import { SHOP, stringsClient } from '../testing/sampleStrings.ts';
import { createPersonalKey } from '../testing/scenes.ts';
import { expectRefusal, setUpTeam } from '../testing/setUpTeam.ts';
import { PASSWORD } from '../testing/testServer.ts';
import { disableEndpoint } from '../webhooks/disableEndpoint.ts';
import { changesBetween } from './changesBetween.ts';
import { AUDIT_KEPT_DAYS } from './kinds.ts';
import { pruneAuditLog } from './pruneAuditLog.ts';

const team = setUpTeam();
const list = async (filter = {}) =>
  (await team.owner.trpc.audit.list.query({ organization: team.organization, ...filter })).items;
const actions = async (filter?) => (await list(filter)).map(({ action }) => action);

test('an entry says who changed what from what, and saving a form as it was leaves none', async () => {
  const { admin, developer, ref } = team;
  for (let time = 0; time < 2; time++) {
    await admin.trpc.members.setRole.mutate({ ...ref, userId: developer.id, role: 'reviewer' });
    await admin.trpc.projects.update.mutate({ ...ref, name: 'web', defaultBranch: 'trunk' });
  }
  expect((await list({ actor: admin.email })).map(({ id: _id, createdAt: _at, ...entry }) => entry)).toEqual([
    {
      action: 'project.updated',
      project: 'web',
      actor: { type: 'person', name: 'admin', email: admin.email, token: null },
      details: {},
      changes: [{ field: 'defaultBranch', from: null, to: 'trunk' }],
    },
    expect.objectContaining({
      action: 'member.role_changed',
      project: null,
      details: { name: 'developer', email: developer.email, from: 'developer', role: 'reviewer' },
    }),
    expect.objectContaining({ action: 'member.joined' }),
  ]);
});

test('a change whose entry cannot be written is undone', async () => {
  const { db } = team.server.services;
  await db.execute(sql`alter table audit_entries add constraint broken check (false) not valid`);
  onTestFinished(() => db.execute(sql`alter table audit_entries drop constraint broken`));
  await expectRefusal(team.owner.trpc.apiKeys.revoke.mutate({ ...team.ref, id: team.keyId }), 'internal');
  expect(await team.owner.trpc.apiKeys.list.query(team.ref)).toHaveLength(1);
});

test('what a key does to content is recorded, but not a preview or the edit of one text', async () => {
  const { server, owner, ref } = team;
  const strings = stringsClient(server, team);
  await strings.push(SHOP, { dryRun: true });
  await strings.push(SHOP);
  const { at } = await strings.find('cart.title');
  await strings.send('PUT', `/translations/${at.keyId}/de`, { text: 'Korb' });
  const upload = {
    files: [{ name: 'fr.json', content: btoa('{"cart": {"title": "Panier"}}') }],
    addLanguages: true,
  };
  await strings.send('POST', '/import/preview', upload);
  await strings.send('POST', '/import', upload);
  await strings.send('POST', '/prune', { ids: [at.keyId] });
  await publishNow(server, owner, ref);
  await owner.trpc.keys.restore.mutate({ ...ref, keyIds: [at.keyId] });
  await publishNow(server, owner, ref);
  await strings.send('POST', '/rollback', {});

  expect(await list({ actorType: 'key', actor: 'CI' })).toMatchObject([
    { action: 'release.rolled_back', details: { number: 1 } },
    { action: 'content.keys_pruned', details: { count: 1 } },
    { action: 'content.imported', details: { count: 1, files: 'fr.json' } },
    { action: 'language.added', details: { languages: 'fr' } },
    { action: 'language.added', details: { languages: 'en, de' } },
  ]);
  expect(await actions({ kind: 'content', actorType: 'person' })).toEqual(['content.keys_restored']);
});

test('no entry holds a secret, or a part of an address that may be one', async () => {
  const { owner, ref, organization } = team;
  const { trpc } = owner;
  const hook = await trpc.webhooks.create.mutate({ ...ref, url: 'https://app.invalid/SECRET?key=SECRET' });
  await trpc.webhooks.update.mutate({ ...ref, id: hook.id, url: 'https://app.invalid/SECRET-2' });
  const rotated = await trpc.webhooks.rotateSecret.mutate({ ...ref, id: hook.id });
  const slack = await trpc.webhooks.create.mutate({
    ...ref,
    kind: 'slack',
    url: `https://chat.invalid/${'SECRET'.repeat(4)}`,
  });
  await trpc.alerts.create.mutate({ ...ref, conditions: ['job_failed'], channelIds: [slack.id] });
  await trpc.connections.save.mutate({
    ...ref,
    kind: 'deepl',
    settings: { url: 'https://deepl.invalid' },
    apiKey: 'SECRET',
  });
  const source = {
    kind: 'repository',
    url: 'https://git.invalid/a/b?token=SECRET',
    token: 'SECRET',
    start: false,
  };
  const { id } = await trpc.analyses.addSource.mutate({ ...ref, ...source });
  await trpc.analyses.updateSource.mutate({ ...ref, source: id, token: 'SECRET-2' });
  await trpc.projects.update.mutate({ ...ref, repositoryUrl: 'https://me:SECRET@git.invalid/a/b.git' });
  const { token } = await trpc.invitations.create.mutate({ organization, role: 'admin' });

  const entries = await list({ limit: 10 });
  expect(entries.at(-1).action).toBe('webhook.created');
  expect(entries[2].changes).toEqual([{ field: 'token', from: '•••', to: '•••' }]);
  const stored = JSON.stringify(await team.server.services.db.select().from(auditEntries));
  for (const secret of ['CRET', hook.secret, rotated.secret, token, team.key])
    expect(stored).not.toContain(secret);
});

test('a CLI sign-in, the command line and the server itself are told apart', async () => {
  const { server, developer, owner, ref, organization } = team;
  const { services } = server;
  const key = await createPersonalKey(server, developer);
  await stringsClient(server, { ref, key }).send('POST', '/languages', { code: 'en' });
  await server.send('DELETE', '/api/v1/me/tokens/current', { key });
  await manageCredits(services, { organization, changes: [{ action: 'grant', credits: 5 }] });
  await bootstrap(services, { email: owner.email, password: PASSWORD, project: [organization, 'web'] });
  const { id } = await owner.trpc.webhooks.create.mutate({ ...ref, url: 'https://app.invalid' });
  const [endpoint] = await services.db.select().from(webhookEndpoints).where(eq(webhookEndpoints.id, id));
  await disableEndpoint(services, services.db, endpoint, 'failing');

  expect(await list({ limit: 7 })).toMatchObject([
    { action: 'webhook.disabled', actor: { type: 'system' } },
    { action: 'webhook.created' },
    { action: 'api_key.created', actor: { type: 'command_line', email: null } },
    { action: 'credits.adjusted', actor: { type: 'command_line' }, details: { credits: 5 } },
    { action: 'token.revoked' },
    { action: 'language.added', actor: { email: developer.email, token: 'laptop' } },
    { action: 'token.created', details: { name: 'laptop' } },
  ]);
});

test("the server's log is the operator's, and holds no organization's entries", async () => {
  const { server, owner, admin, outsider } = team;
  await resetPassword(server.services, { email: outsider.email });
  for (const { query } of [admin.trpc.audit.list, admin.trpc.audit.choices])
    await expectRefusal(query({}), 'forbidden');
  const created = 'account.created';
  expect(await actions({ organization: undefined })).toEqual([
    'account.password_reset',
    created,
    created,
    created,
    'server.sign_up_set',
    created,
  ]);
  expect(await owner.trpc.audit.choices.query({})).toMatchObject({
    projects: [],
    kinds: ['server', 'account'],
  });
});

test('REST pages through the log, and the filters offer a deleted project and a former member', async () => {
  const { server, owner, developer, organization } = team;
  await developer.trpc.projects.create.mutate({ organization, slug: 'old' });
  await developer.trpc.members.remove.mutate({ organization, userId: developer.id });
  const { apiKey: key } = await owner.trpc.apiKeys.create.mutate({
    organization,
    name: 'Ops',
    role: 'admin',
  });
  expect((await server.send('DELETE', `/api/v1/projects/${organization}/old`, { key })).status).toBe(204);

  const page = async (query) =>
    (
      await server.send(
        'GET',
        `/api/v1/organizations/${organization}/audit-log?project=old&limit=1${query}`,
        { key },
      )
    ).json;
  const first = await page('');
  expect(first.items).toMatchObject([{ action: 'project.deleted', actor: { type: 'key', name: 'Ops' } }]);
  expect(await page(`&cursor=${first.nextCursor}`)).toMatchObject({
    items: [{ action: 'project.created' }],
    nextCursor: null,
  });
  const { projects, actors } = await owner.trpc.audit.choices.query({ organization });
  expect(projects).toEqual(['old', 'web']);
  expect(actors.map(({ actor }) => actor)).toEqual(['Ops', team.admin.email, developer.email, owner.email]);
});

test('entries expire, and not a day early', async () => {
  const { services } = team.server;
  const before = await list();
  for (const [{ id }, days] of [
    [before[0], AUDIT_KEPT_DAYS + 1],
    [before[1], AUDIT_KEPT_DAYS - 1],
  ]) {
    await services.db
      .update(auditEntries)
      .set({ createdAt: sql`now() - make_interval(days => ${days})` })
      .where(eq(auditEntries.id, id));
  }
  await pruneAuditLog(services);
  expect((await list()).map(({ id }) => id)).toEqual(before.slice(1).map(({ id }) => id));
});

test('changes are none between equals, and always fit Postgres', () => {
  const settings = fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' }));
  fc.assert(
    fc.property(settings, fc.nat(400), (value, length) => {
      expect(changesBetween(value, structuredClone(value))).toEqual([]);
      const changes = changesBetween({ cut: `${'x'.repeat(length)}😀\0` }, value);
      const texts = changes.flatMap(({ field, from, to }) => [field, from ?? '', to ?? '']);
      expect(texts.filter((text) => !text.isWellFormed() || text.includes('\0'))).toEqual([]);
    }),
    { seed: 1, numRuns: 50, examples: [[{}, 299]] },
  );
});
