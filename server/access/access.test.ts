import { globSync } from 'node:fs';
import { join } from 'node:path';
import { eq } from 'drizzle-orm';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import * as schema from '#db/schema/index.ts';
import { ROUTES } from '../rest/routes.ts';
import { publishNow } from '../testing/publishNow.ts';
import { sampleReport } from '../testing/sampleReports.ts';
import { stringsClient } from '../testing/sampleStrings.ts';
import { addMember, createPersonalKey, createTestProject } from '../testing/scenes.ts';
import { startTestServer } from '../testing/testServer.ts';
import { appRouter } from '../trpc/router.ts';
import { ROLES } from './roles.ts';
import { FEATURE_CASES, HANDLER_FILES, PROCEDURE_CASES, ROUTE_CASES } from './testing/accessCases.ts';
import { accessModel } from './testing/reviewEndpointCases.ts';
import { saveRows } from './testing/saveRows.ts';
import { UNAUDITED } from './testing/unaudited.ts';

// oxlint-disable-next-line no-underscore-dangle -- tRPC lists its procedures nowhere else.
const procedures = Object.entries(appRouter._def.procedures).map(([name, { _def }]) => ({
  name,
  type: _def.type,
}));

let server, operator, outsider, bystander, home, staffed, unrelated, rows;
const people = {};

async function createTarget(owner) {
  const { organization, ref, key, keyId, reportsPath } = await createTestProject(owner);
  const upload = await server.send('POST', reportsPath, { key, body: sampleReport() });
  const invitation = await owner.trpc.invitations.create.mutate({ organization, role: 'translator' });
  const ids = { report: upload.json.id, key: keyId, invitation: invitation.id, member: bystander.id };
  Object.assign(ids, await createWebhook(owner, ref), await createStrings(owner, { ref, key }));
  Object.assign(ids, ...(await prepareFeatures(ids.keyId)));
  return { ...ref, ids, invitationToken: invitation.token };
}

async function prepareFeatures(keyId) {
  const { db } = server.services;
  const { keys, projects } = schema;
  const [owners] = await db
    .select({ organizationId: projects.organizationId, projectId: projects.id, keyId: keys.id })
    .from(keys)
    .innerJoin(projects, eq(projects.id, keys.projectId))
    .where(eq(keys.id, keyId));
  return Promise.all(FEATURE_CASES.map(({ prepare }) => prepare?.(db, owners)));
}

// No worker runs here, so nothing is sent.
async function createWebhook(owner, ref) {
  const { id } = await owner.trpc.webhooks.create.mutate({ ...ref, url: 'https://app.invalid' });
  const { deliveryId } = await owner.trpc.webhooks.sendTest.mutate({ ...ref, id });
  return { webhook: id, delivery: deliveryId };
}

async function createStrings(owner, project) {
  const strings = stringsClient(server, project);
  // The namespace tells whose rows a reply shows, which their short ids cannot.
  await strings.push({
    cart: { namespace: project.ref.organization, texts: { en: 'Cart', de: 'Warenkorb' } },
  });
  const { at } = await strings.find('cart');
  await owner.trpc.translations.save.mutate({ ...at, version: 0, text: 'Einkaufswagen' });
  await owner.trpc.comments.add.mutate({ ...at, body: 'Which one?' });
  await publishNow(server, owner, project.ref);
  const { conflicts } = await owner.trpc.translations.get.query(at);
  const history = await owner.trpc.translations.history.query(at);
  const [comment] = await owner.trpc.comments.list.query(at);
  return { keyId: at.keyId, change: history.items[0].id, conflict: conflicts[0].id, comment: comment.id };
}

async function createStaffedTarget() {
  const target = await createTarget(people.owner);
  for (const role of ROLES.slice(1)) await addMember(people.owner, target.organization, people[role], role);
  await addMember(people.owner, target.organization, bystander, 'translator');
  return target;
}

beforeAll(async () => {
  server = await startTestServer({ SMTP_URL: 'smtp://mail.invalid', LOCALENS_ALLOW_HOSTS: accessModel.host });
  operator = await server.signUp('operator@example.com');
  await operator.trpc.instance.setSignUpOpen.mutate({ open: true });
  for (const name of [...ROLES, 'outsider', 'bystander']) {
    const person = await server.signUp(`${name}@example.com`);
    people[name] = { ...person, key: await createPersonalKey(server, person) };
  }
  ({ outsider, bystander } = people);
  operator.key = await createPersonalKey(server, operator);
  home = await createTarget(outsider);
  staffed = await createStaffedTarget();
  unrelated = await createStaffedTarget();
  await people.owner.trpc.projects.create.mutate({ organization: staffed.organization, slug: 'sibling' });
  rows = await saveRows(server.services.db);
});
// Far cheaper than making new targets for each test.
afterEach(() => rows.restore());
afterAll(() => {
  accessModel.stop();
  return server.stop();
});

function callProcedure(name, caller, target) {
  const input = PROCEDURE_CASES[name].input?.(target);
  const headers = { cookie: caller.cookie ?? '' };
  if (procedures.find((procedure) => procedure.name === name).type === 'mutation') {
    return server.send('POST', `/api/trpc/${name}`, { headers, body: input });
  }
  return server.send('GET', `/api/trpc/${name}?input=${encodeURIComponent(JSON.stringify(input ?? {}))}`, {
    headers,
  });
}

function callRoute(name, caller, target) {
  const [method, template] = name.split(' ');
  const fill = {
    id: () => target.ids.report,
    language: () => 'de',
    number: () => 1,
  };
  const path =
    template.replaceAll(/\{(\w+)\}/g, (_, part) => fill[part]?.() ?? target[part] ?? target.ids[part]) +
    (ROUTE_CASES[name].query ?? '');
  const headers = { 'x-doctor-project': `${target.organization}/${target.project}` };
  return server.send(method, path, { key: caller.key, headers, body: ROUTE_CASES[name].input?.(target) });
}

async function expectRefusals(...refusals) {
  const before = await rows.readChecksums();
  for (const [status, request] of refusals) {
    const response = await request();
    expect(response.status, JSON.stringify(response.json)).toBe(status);
  }
  expect(await rows.readChecksums()).toEqual(before);
}

const expectRefusal = (status, request) => expectRefusals([status, request]);
const rolesBelow = (role) => ROLES.slice(ROLES.indexOf(role) + 1);

const onlyReads = (name) =>
  name.startsWith('GET ') ||
  procedures.some((procedure) => procedure.name === name && procedure.type === 'query');

async function expectSuccess(request) {
  const response = await request;
  expect(response.status, JSON.stringify(response.json)).toBeLessThan(300);
  return response;
}

async function expectAudited(name, request) {
  const countEntries = () => server.services.db.$count(schema.auditEntries);
  if (onlyReads(name) || UNAUDITED.includes(name)) return expectSuccess(request());
  const before = await countEntries();
  const response = await expectSuccess(request());
  expect(await countEntries(), 'Record an audit entry, or give a reason in unaudited.ts').toBeGreaterThan(
    before,
  );
  return response;
}

test('only mutations that exist are exempt from the audit log', () => {
  expect(
    UNAUDITED.filter((name) => onlyReads(name) || !(name in PROCEDURE_CASES || name in ROUTE_CASES)),
  ).toEqual([]);
});

test('every procedure, route and handler has an access case', () => {
  expect(procedures.map(({ name }) => name).toSorted()).toEqual(Object.keys(PROCEDURE_CASES).toSorted());
  expect(ROUTES.map(({ method, path }) => `${method} ${path}`).toSorted()).toEqual(
    Object.keys(ROUTE_CASES).toSorted(),
  );
  expect(globSync('**/route.*', { cwd: join(import.meta.dirname, '../../app') }).toSorted()).toEqual(
    HANDLER_FILES,
  );
});

describe.each([
  ['tRPC', PROCEDURE_CASES, callProcedure],
  ['REST', ROUTE_CASES, callRoute],
])('%s', (_transport, cases, call) => {
  const all = Object.entries(cases).map(([name, details]) => ({ name, ...details }));
  const allowing = (...audiences) => all.filter(({ allow }) => audiences.includes(allow));

  test.for(allowing(...ROLES))('$name is for members from $allow up', async ({ name, allow }) => {
    await expectRefusals(
      [401, () => call(name, {}, staffed)],
      [404, () => call(name, outsider, staffed)],
      [404, () => call(name, operator, staffed)],
      ...rolesBelow(allow).map((role) => [403, () => call(name, people[role], staffed)]),
    );
    await expectAudited(name, () => call(name, people[allow], staffed));
  });

  test.for(allowing(...ROLES))(
    "$name does not reach another organization's rows by their ids",
    async ({ name }) => {
      const target = unrelated;
      let namesAnId = false;
      const ids = new Proxy(target.ids, { get: (real, kind) => ((namesAnId = true), real[kind]) });
      const response = await call(name, outsider, { ...home, ids });
      expect(response.status === 404).toBe(namesAnId);
      const traces = [
        target.organization,
        ...Object.values(target.ids).filter((id) => typeof id === 'string'),
      ];
      for (const id of traces) expect(JSON.stringify(response.json ?? null)).not.toContain(id);
    },
  );

  test.for(allowing('signed in'))(
    "$name needs an account, and shows nothing of others'",
    async ({ name }) => {
      await expectRefusal(401, () => call(name, {}, staffed));
      const { json } = await expectAudited(name, () => call(name, outsider, staffed));
      expect(JSON.stringify(json)).not.toContain(unrelated.organization);
      expect(JSON.stringify(json)).not.toContain(people.owner.email);
    },
  );

  // What a holder may do is tested in accounts/personalTokens.test.ts.
  test.for(allowing('token holder'))('$name refuses a stranger', ({ name }) =>
    expectRefusal(401, () => call(name, {}, home)),
  );
});

describe('tRPC outside any organization', () => {
  const allowing = (audience) =>
    Object.keys(PROCEDURE_CASES).filter((name) => PROCEDURE_CASES[name].allow === audience);

  test.for(allowing('operator'))('%s is for the operator', async (name) => {
    await expectRefusal(401, () => callProcedure(name, {}, home));
    await expectRefusal(403, () => callProcedure(name, people.owner, home));
    await expectAudited(name, () => callProcedure(name, operator, home));
  });

  test.for(allowing('everyone'))('%s is public', async (name) => {
    await expectSuccess(callProcedure(name, {}, home));
  });
});

describe('REST with API keys', () => {
  const scoped = Object.entries(ROUTE_CASES).filter(([, { allow }]) => ROLES.includes(allow));
  const keyFor = async (owner, scope, role) => ({
    key: (await owner.trpc.apiKeys.create.mutate({ ...scope, name: 'Test', role })).apiKey,
  });

  test('every route is of a kind that these tests know', () => {
    const unknown = Object.values(ROUTE_CASES).filter(
      ({ allow }) => allow === 'everyone' || allow === 'operator',
    );
    expect(unknown).toEqual([]);
  });

  test.for(scoped)('%s honours the scope and role of a key', async ([name, { allow, organizationWide }]) => {
    const { organization } = staffed;
    const foreign = await keyFor(outsider, { organization: home.organization }, 'admin');
    const sibling = await keyFor(people.owner, { organization, project: 'sibling' }, 'admin');
    const weak = await Promise.all(
      rolesBelow(allow).map((role) => keyFor(people.owner, { organization }, role)),
    );
    await expectRefusals(
      [404, () => callRoute(name, foreign, staffed)],
      [organizationWide ? 403 : 404, () => callRoute(name, sibling, staffed)],
      ...weak.map((key) => [403, () => callRoute(name, key, staffed)]),
    );
    await expectSuccess(callRoute(name, await keyFor(people.owner, { organization }, allow), staffed));
  });
});

describe('cookies', () => {
  test('do not work on REST', async () => {
    await expectRefusal(401, () =>
      server.send('GET', '/api/v1/me', { headers: { cookie: outsider.cookie } }),
    );
  });

  test.for(['/api/trpc/organizations.create', '/api/auth/update-user'])(
    'do not work from another site on %s',
    async (path) => {
      const headers = { cookie: outsider.cookie, origin: 'https://elsewhere.example' };
      await expectRefusal(403, () =>
        server.send('POST', path, { headers, body: { slug: 'planted', name: 'Planted' } }),
      );
    },
  );
});
