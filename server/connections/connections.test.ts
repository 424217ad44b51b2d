import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { connections, organizations } from '#db/schema/index.ts';
import { startFirecrawl } from '../crawler/testing/startFirecrawl.ts';
import { startDeepl } from '../deepl/testing/startDeepl.ts';
import { findModels } from '../models/findModels.ts';
import { MODEL_KEY, replies, startModelServer } from '../models/testing/startModelServer.ts';
import { readConfig } from '../process/config.ts';
import { expectRefusal } from '../testing/setUpTeam.ts';
import { startTestServer } from '../testing/testServer.ts';
import { findFirecrawl } from './findFirecrawl.ts';

const [operators, own, deepl, firecrawl] = await Promise.all([
  startModelServer(),
  startModelServer(),
  startDeepl(),
  startFirecrawl({ apiKey: 'fc-key' }),
]);
const OWN_KEY = 'the-own-key';
let server, trpc, organization, organizationId;

async function createOrganization() {
  const slug = `org-${crypto.randomUUID().slice(0, 8)}`;
  await trpc.organizations.create.mutate({ slug, name: 'Acme' });
  return (await server.services.db.select().from(organizations)).find((row) => row.slug === slug);
}

beforeAll(async () => {
  const allowed = [own, deepl, firecrawl].map(({ host }) => host).join();
  server = await startTestServer({ ...operators.environment, LOCALENS_ALLOW_HOSTS: allowed });
  ({ trpc } = await server.signUp('owner@example.com'));
});
beforeEach(async () => {
  ({ slug: organization, id: organizationId } = await createOrganization());
  Object.assign(own, { apiKey: OWN_KEY, requests: [], reply: () => ({ language: 'en' }) });
});
afterAll(() => Promise.all([operators, own, deepl, firecrawl, server].map((it) => it.stop())));

const save = (kind, settings, apiKey) =>
  trpc.connections.save.mutate({ organization, kind, settings, apiKey });
const saveModel = (apiKey, settings = {}) =>
  save('model', { provider: 'openai-compatible', url: own.url, fullModel: 'full', ...settings }, apiKey);
const tryOut = (kind) => trpc.connections.test.mutate({ organization, kind });
const reasonOf = async (kind) => (await tryOut(kind)).failure?.reason;
const list = () => trpc.connections.list.query({ organization });

describe("the operator's settings", () => {
  test("a vendor's own variables start nothing", () => {
    const names = ['OPENAI_API_KEY', 'ANTHROPIC_API_KEY', 'DEEPL_AUTH_KEY', 'FIRECRAWL_API_KEY'];
    expect(readConfig(Object.fromEntries(names.map((name) => [name, 'key']))).accounts).toEqual({});
  });

  test.for([
    [{ LOCALENS_MODEL: 'full' }, 'LOCALENS_MODEL_PROVIDER: required by LOCALENS_MODEL'],
    [{ LOCALENS_MODEL_PROVIDER: 'openai' }, 'LOCALENS_MODEL: required by LOCALENS_MODEL_PROVIDER'],
    [{ LOCALENS_MODEL_PROVIDER: 'claude' }, /LOCALENS_MODEL_PROVIDER: .*"anthropic"/],
    [{ LOCALENS_MODEL_PROVIDER: 'google', LOCALENS_MODEL: 'full' }, 'LOCALENS_MODEL_API_KEY: required'],
    [
      { LOCALENS_MODEL_PROVIDER: 'openai-compatible', LOCALENS_MODEL: 'full' },
      'LOCALENS_MODEL_URL: required',
    ],
    [{ LOCALENS_DEEPL_API_KEY: 'two words' }, 'LOCALENS_DEEPL_API_KEY: expected a key without spaces'],
    [{ LOCALENS_FIRECRAWL_URL: 'firecrawl.invalid:3002' }, 'LOCALENS_FIRECRAWL_URL: expected an http'],
  ])('%j stops the start and names the variable', ([environment, message]) => {
    expect(() => readConfig(environment)).toThrow(message);
  });

  test('serve an organization without its own, which learns neither address nor key', async () => {
    const available = await trpc.connections.available.query({ organization });
    expect(available).toEqual({ model: true, deepl: false, apertium: false, firecrawl: false });
    const all = await list();
    expect(all.map(({ state }) => state)).toEqual(['operator', 'none', 'none', 'none']);
    expect(JSON.stringify(all)).not.toMatch(new RegExp(`${MODEL_KEY}|${operators.host}`));
    expect([await tryOut('model'), await tryOut('model')]).toEqual([{ failure: null }, { failure: null }]);
    expect(operators.requests.map(({ model }) => model)).toEqual(['full', 'fast']);
    await expectRefusal(tryOut('deepl'), 'not_connected');
  });
});

test("an organization's own connection wins, for it alone and until it is removed", async () => {
  const other = await createOrganization();
  await saveModel(OWN_KEY);
  const ownerOf = async (id) => (await findModels(server.services, id))?.fast.connection.owner;
  expect([await ownerOf(organizationId), await ownerOf(other.id)]).toEqual(['organization', 'operator']);
  await trpc.connections.remove.mutate({ organization: other.slug, kind: 'model' });
  expect(await tryOut('model')).toEqual({ failure: null });
  expect(own.requests).toMatchObject([{ model: 'full', apiKey: OWN_KEY }]);
  expect(JSON.stringify([await list(), await server.services.db.select().from(connections)])).not.toContain(
    OWN_KEY,
  );
  await trpc.connections.remove.mutate({ organization, kind: 'model' });
  expect(await ownerOf(organizationId)).toBe('operator');
});

test("the operator's key never goes to an organization's address", async () => {
  await saveModel(undefined);
  expect(await reasonOf('model')).toBe('unauthorized');
  expect(own.requests.map(({ apiKey }) => apiKey)).toEqual([undefined]);
  await expectRefusal(saveModel(undefined, { provider: 'openai' }), 'invalid_input');
});

test('a stored key outlives a change of model, and not one of address or provider', async () => {
  await saveModel(OWN_KEY);
  await saveModel(undefined, { url: `${own.url}/chat/completions/`, fullModel: 'fast' });
  await expectRefusal(saveModel(undefined, { url: deepl.url }), 'invalid_input');
  await expectRefusal(saveModel(undefined, { provider: 'openai' }), 'invalid_input');
  await tryOut('model');
  await saveModel(null);
  await tryOut('model');
  expect(own.requests).toMatchObject([{ model: 'fast', apiKey: OWN_KEY }, { apiKey: undefined }]);
});

test('refuses a private address, one with a secret in it, and a key or a name that cannot be sent', async () => {
  await expectRefusal(saveModel(OWN_KEY, { url: operators.url }), 'private_address');
  for (const url of [own.host, `http://me:secret@${own.host}`, `${own.url}?key=secret`])
    await expectRefusal(saveModel(OWN_KEY, { url }), 'invalid_url');
  await expectRefusal(saveModel('key\r\nx-other: 1'), 'invalid_input');
  await expectRefusal(saveModel(OWN_KEY, { fullModel: '../files' }), 'invalid_input');
  expect((await list())[0].state).toBe('operator');
});

test('a key that was stored under another secret connects nothing', async () => {
  await saveModel(OWN_KEY);
  await server.services.db.update(connections).set({ apiKey: 'ab'.repeat(60) });
  expect(await findModels(server.services, organizationId)).toBeUndefined();
  expect((await list())[0]).toMatchObject({ state: 'unreadable', hasKey: false });
});

describe('testing a connection', () => {
  test('names the model that failed, and why', async () => {
    await saveModel(OWN_KEY, { fastModel: 'fats' });
    expect(await tryOut('model')).toMatchObject({ model: 'fats', failure: { reason: 'unknown_model' } });
    own.reply = replies.noQuota;
    expect(await tryOut('model')).toMatchObject({ model: 'full', failure: { reason: 'quota' } });
    own.reply = () => replies.raw((response) => response.destroy());
    expect(await reasonOf('model')).toBe('unreachable');
  });

  test("gives DeepL's usage, and tells a wrong key from a spent quota", async () => {
    const { apiKey, account } = deepl.addKey();
    await save('deepl', { url: deepl.url }, 'wrong');
    expect(await reasonOf('deepl')).toBe('unauthorized');
    await save('deepl', { url: deepl.url }, ` ${apiKey}\n`);
    expect(await tryOut('deepl')).toEqual({ failure: null, characters: { count: 1250, limit: 500_000 } });
    account.characters.count = 500_000;
    expect(await reasonOf('deepl')).toBe('quota');
    deepl.fault = () => ({ status: 502 });
    expect(await reasonOf('deepl')).toBe('unreachable');
    await save('deepl', { url: own.url }, apiKey);
    expect(await reasonOf('deepl')).toBe('wrong_service');
  });

  test('takes a self-hosted Firecrawl without a key, and tells when it needs one', async () => {
    await expectRefusal(save('firecrawl', {}, null), 'invalid_input');
    await save('firecrawl', { url: firecrawl.url }, null);
    expect(await reasonOf('firecrawl')).toBe('unauthorized');
    await save('firecrawl', { url: firecrawl.url }, 'fc-key');
    expect(await tryOut('firecrawl')).toEqual({ failure: null });
    const found = await findFirecrawl(server.services, organizationId);
    expect(found).toEqual({ url: firecrawl.url, apiKey: 'fc-key', owner: 'organization' });
  });

  test.for([
    ['model', 'http'],
    ['deepl', 'http'],
    ['deepl', 'https'],
    ['firecrawl', 'http'],
  ])('does not reach a %s by %s at an address that is no longer allowed', async ([kind, protocol]) => {
    const url = own.url.replace('http', protocol);
    await (kind === 'model' ? saveModel(OWN_KEY) : save(kind, { url }, OWN_KEY));
    const allowed = server.services.config.allowedHosts.splice(0);
    const reason = await reasonOf(kind).finally(() => server.services.config.allowedHosts.push(...allowed));
    expect([reason, own.requests]).toEqual(['private_address', []]);
  });
});
