import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import * as fc from 'fast-check';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { digestMailings, digestSubscriptions, jobs, organizations } from '#db/schema/index.ts';
import { emailProcessor } from '#workers/email.ts';
import { maintenanceProcessor } from '#workers/maintenance.ts';
import { rememberLocale } from '../accounts/rememberLocale.ts';
import { JOB_ATTEMPTS } from '../jobs/queueNames.ts';
import { startMailServer } from '../testing/mailServer.ts';
import { addMember } from '../testing/scenes.ts';
import { ORIGIN, startTestServer } from '../testing/testServer.ts';
import { dueWeek, periodOfWeek, WEEK } from './period.ts';
import { readChanges } from './readChanges.ts';
import { sendTestDigest } from './sendTestDigest.ts';
import { startDueDigests } from './startDueDigests.ts';
import { insertReports } from './testing/insertReports.ts';
import { handleUnsubscribe, readUnsubscribeState } from './unsubscribe.ts';
import { readerOfToken, unsubscribeToken } from './unsubscribeToken.ts';

const DAY = WEEK / 7;
const MONDAY = new Date('2026-03-09T06:00:00Z');
const PERIOD = periodOfWeek('2026-03-02');
const after = (date, days) => new Date(date.getTime() + days * DAY);
const before = (score, more?) => ({ score, createdAt: after(PERIOD.start, -2), ...more });
const during = (score, more?) => ({ score, createdAt: after(PERIOD.start, 2), ...more });
const WEB = [{ slug: 'web', reports: [before(95), during(91, { errors: 3, warnings: 1 })] }];

let mail, server, services, db, owner, colleague;

beforeAll(async () => {
  mail = await startMailServer();
  server = await startTestServer({ SMTP_URL: mail.url });
  ({ services } = server);
  ({ db } = services);
  owner = await server.signUp('owner@example.com');
  await owner.trpc.instance.setSignUpOpen.mutate({ open: true });
  colleague = await server.signUp('colleague@example.com');
});
afterAll(async () => {
  await server.stop();
  await mail.stop();
});
beforeEach(async () => {
  await db.delete(digestSubscriptions);
  mail.inbox.length = 0;
});

async function createOrganization(projects, name = 'Acme') {
  const organization = `org-${randomUUID().slice(0, 8)}`;
  await owner.trpc.organizations.create.mutate({ slug: organization, name });
  const [{ id }] = await db.select().from(organizations).where(eq(organizations.slug, organization));
  if (projects.length > 0) await insertReports(db, id, projects);
  await addMember(owner, organization, colleague, 'translator');
  const subscribe = async (person, createdAt = after(MONDAY, -30)) => {
    await person.trpc.digest.setSubscribed.mutate({ organization, subscribed: true });
    await db.update(digestSubscriptions).set({ createdAt }).where(eq(digestSubscriptions.userId, person.id));
  };
  return { id, organization, subscribe };
}

const pendingJobs = () => db.select().from(jobs).where(eq(jobs.status, 'pending'));
async function runJobs(worker = services) {
  for (const job of await pendingJobs()) await emailProcessor(worker)(job as never);
}
async function mailAt(now) {
  await startDueDigests(services, now);
  await runJobs();
  return mail.inbox;
}
const header = (email, name) => email.headers.find(({ key }) => key === name)?.value;

describe('changes', () => {
  test('are of the default branch, within one tool and organization, worst first', async () => {
    await createOrganization([{ slug: 'foreign', reports: [before(99), during(1)] }]);
    const late = { createdAt: after(PERIOD.start, 5) };
    const { id } = await createOrganization([
      {
        slug: 'up',
        reports: [before(80), during(70), during(90, late), during(5, { createdAt: PERIOD.end })],
      },
      { slug: 'quiet', reports: [before(50), during(10, { branch: 'feature' })] },
      { slug: 'down', reports: [before(95.9), during(90.1), during(99, { ...late, source: 'better-i18n' })] },
      { slug: 'errors', reports: [before(99), during(99, { errors: 4 })] },
      { slug: 'switched', reports: [before(40, { source: 'better-i18n' }), during(97)] },
      {
        slug: 'develop',
        defaultBranch: null,
        reports: [
          before(85, { branch: 'dev' }),
          before(20, { branch: 'fix', createdAt: after(PERIOD.start, -1) }),
          during(84, { branch: 'dev' }),
        ],
      },
      { slug: 'empty', reports: [] },
    ]);
    const changes = await readChanges(db, id, PERIOD);
    expect(
      changes.map(({ slug, report, change, isQuiet }) => [slug, report.score, change?.score, isQuiet]),
    ).toEqual([
      ['down', 90.1, -5, false],
      ['develop', 84, -1, false],
      ['errors', 99, 0, false],
      ['switched', 97, undefined, false],
      ['up', 90, 10, false],
      ['quiet', 50, undefined, true],
    ]);
  });
});

describe('the email', () => {
  test('has both parts, in the language that each reader uses, with names as text', async () => {
    const name = '<img src=x> & "Co"';
    const { organization, subscribe } = await createOrganization(
      [
        ...WEB,
        { slug: 'odd', name, defaultBranch: null, reports: [during(99, { branch: 'a\r\nBcc: <b>' })] },
      ],
      `Ü ${name}`,
    );
    await subscribe(owner);
    await subscribe(colleague);
    await rememberLocale({ ...services, actor: { kind: 'user', user: colleague } }, 'de');
    const inbox = await mailAt(MONDAY);
    const [english, german] = [owner, colleague].map(({ email }) =>
      inbox.find(({ to }) => to[0].address === email),
    );

    expect(english.subject).toBe(`Ü ${name}: 1 project got worse`);
    expect(english.text).toMatch(/March 2\s–\s8, 2026/);
    expect(english.text).toContain(
      `web: 91 of 100 (−4)\n  Failing · 3 errors (+3) · 1 warning (+1) · main\n  ${ORIGIN}/orgs/${organization}/projects/web/reports/`,
    );
    expect(english.text).toContain('a Bcc: <b>');
    expect(english.html).toContain('&#60;img src=x&#62; &#38; &#34;Co&#34;</a>');
    expect(english.html).not.toMatch(/<img|Bcc: <b>/);
    expect(german.subject).toBe(`Ü ${name}: 1 Projekt hat sich verschlechtert`);
    expect(german.html).toContain(`${ORIGIN}/de/unsubscribe/`);
  });

  test('stays short enough for Gmail with 500 projects, and keeps the worst', async () => {
    const { subscribe } = await createOrganization(
      Array.from({ length: 500 }, (_, n) => ({
        slug: `p${n}`,
        name: `${n} ${'&'.repeat(75)}`,
        reports: [before(99), during(n === 499 ? 10 : 98)],
      })),
    );
    await subscribe(owner);
    const [{ html, text }] = await mailAt(MONDAY);
    expect(Buffer.byteLength(html)).toBeLessThan(80_000);
    expect(text.match(/^\d+(?= &)/m)[0]).toBe('499');
    expect(text).toContain('460 more projects are in the dashboard.');
  });

  test('comes as a test without a subscription or reports, a few times a minute', async () => {
    const { organization } = await createOrganization([]);
    for (let sent = 0; sent < 5; sent++) await owner.trpc.digest.sendTest.mutate({ organization });
    await expect(owner.trpc.digest.sendTest.mutate({ organization })).rejects.toThrow('Too many test emails');
    await runJobs();
    expect(mail.inbox.map(({ subject }) => subject)).toEqual(
      Array(5).fill('[Test] Acme: No reports in the last seven days'),
    );
  });
});

describe('the schedule', () => {
  test('makes a week due on the next Monday at six, across a new year', () => {
    expect(dueWeek(new Date('2027-01-04T05:59:59Z')).week).toBe('2026-12-21');
    expect(dueWeek(new Date('2027-01-04T06:00:00Z')).week).toBe('2026-12-28');
    expect(dueWeek(new Date('2027-01-10T23:00:00Z')).week).toBe('2026-12-28');
  });

  test('catches up on Thursday, once, and skips a week without reports', async () => {
    await (await createOrganization(WEB)).subscribe(owner);
    expect(await mailAt(after(MONDAY, 3))).toMatchObject([{ to: [{ address: owner.email }] }]);
    expect(await mailAt(after(MONDAY, 4))).toHaveLength(1);
    expect(await mailAt(after(MONDAY, 7))).toHaveLength(1);
  });

  test('waits for SMTP_URL, which a test asks for by name', async () => {
    const { organization, subscribe } = await createOrganization(WEB);
    await subscribe(owner);
    const context = {
      ...services,
      config: { ...services.config, smtp: undefined },
      actor: { kind: 'user', user: owner },
    };
    await expect(sendTestDigest(context, { organization })).rejects.toThrow('set SMTP_URL');
    await startDueDigests(context, MONDAY);
    expect(await pendingJobs()).toEqual([]);
    expect(await mailAt(MONDAY)).toHaveLength(1);
  });

  test('starts with the Monday after subscribing', async () => {
    await (await createOrganization(WEB)).subscribe(owner, after(MONDAY, 1));
    expect(await mailAt(after(MONDAY, 2))).toEqual([]);
  });

  test('leaves out whoever left or unsubscribed while the job waited', async () => {
    const { organization, subscribe } = await createOrganization(WEB);
    await subscribe(owner);
    await subscribe(colleague);
    await startDueDigests(services, MONDAY);
    expect(await pendingJobs()).toHaveLength(2);
    await owner.trpc.members.remove.mutate({ organization, userId: colleague.id });
    await owner.trpc.digest.setSubscribed.mutate({ organization, subscribed: false });
    await runJobs();
    expect(mail.inbox).toEqual([]);
    expect(await db.select().from(digestSubscriptions)).toEqual([]);
  });

  test('tries again hours after the mail server refused every attempt', async () => {
    const refusing = await startMailServer({ refusals: 1 });
    const { id, subscribe } = await createOrganization(WEB);
    await subscribe(owner);
    await startDueDigests(services, MONDAY);
    await db.update(jobs).set({ attempts: JOB_ATTEMPTS - 1 });
    const smtp = { ...services.config.smtp, url: refusing.url };
    await expect(runJobs({ ...services, config: { ...services.config, smtp } })).rejects.toThrow(
      'Try again later',
    );
    await refusing.stop();

    const isThisOne = eq(digestMailings.organizationId, id);
    const [{ retryAt }] = await db.select().from(digestMailings).where(isThisOne);
    expect(retryAt.getTime()).toBeGreaterThan(Date.now());
    await db
      .update(digestMailings)
      .set({ retryAt: after(MONDAY, 0.25) })
      .where(isThisOne);
    expect(await mailAt(after(MONDAY, 0.2))).toHaveLength(0);
    expect(await mailAt(after(MONDAY, 0.3))).toHaveLength(1);
    expect(await mailAt(after(MONDAY, 1))).toHaveLength(1);
  });
});

describe('unsubscribing', () => {
  test('takes a POST to the address in the header, and ends only that subscription', async () => {
    const { organization, subscribe } = await createOrganization(WEB);
    await subscribe(owner);
    const [email] = await mailAt(MONDAY);
    await subscribe(colleague);
    await (await createOrganization([])).subscribe(owner);
    expect(header(email, 'list-unsubscribe-post')).toBe('List-Unsubscribe=One-Click');
    const [, url, token] = /^<(.+\/api\/unsubscribe\/(.+))>$/.exec(header(email, 'list-unsubscribe'))!;

    const opened = await handleUnsubscribe(services, new Request(url), token);
    expect(opened.headers.get('location')).toBe(`/unsubscribe/${token}`);
    expect(await readUnsubscribeState(services, token)).toEqual({
      status: 'subscribed',
      organization: 'Acme',
    });

    const click = () => new Request(url, { method: 'POST', body: 'List-Unsubscribe=One-Click' });
    expect((await handleUnsubscribe(services, click(), token.slice(0, -1))).status).toBe(404);
    expect((await handleUnsubscribe(services, click(), token)).status).toBe(200);
    expect((await handleUnsubscribe(services, click(), token)).status).toBe(200);
    expect(await readUnsubscribeState(services, token)).toEqual({ status: 'unsubscribed' });
    expect(await db.select().from(digestSubscriptions)).toHaveLength(2);
    const { organizations: listed } = await colleague.trpc.digest.subscriptions.query();
    expect(listed.filter(({ subscribed }) => subscribed)).toMatchObject([{ slug: organization }]);
  });

  test("a token names its reader, and nobody once a character or the server's secret differs", () => {
    const readers = fc.record({ organizationId: fc.uuid(), userId: fc.uuid() });
    fc.assert(
      fc.property(readers, fc.nat(63), (reader, at) => {
        const token = unsubscribeToken('secret', reader);
        const changed = token.slice(0, at) + (token[at] === 'A' ? 'B' : 'A') + token.slice(at + 1);
        expect(readerOfToken('secret', token)).toEqual(reader);
        expect(readerOfToken('secret', changed)).toBeNull();
        expect(readerOfToken('another', token)).toBeNull();
      }),
      { seed: 8 },
    );
  });
});

// Last, because its workers take every job.
test('two workers that run the maintenance job together mail each reader once', async () => {
  const { start } = periodOfWeek(dueWeek(new Date()).week);
  const { subscribe } = await createOrganization([
    { slug: 'web', reports: [{ score: 90, createdAt: start }] },
  ]);
  await subscribe(owner, start);
  await subscribe(colleague, start);
  const { databaseUrl } = services.config;
  const second = await startTestServer({
    SMTP_URL: mail.url,
    DATABASE_URL: databaseUrl,
    LOCALENS_SECRET: services.secret,
  });
  server.cleanups.add(second.stop);
  const workers = [services, second.services];
  for (const worker of workers) server.cleanups.add(worker.queues.work('email', emailProcessor(worker), 4));

  await Promise.all([...workers, ...workers].map((worker) => maintenanceProcessor(worker)({} as never)));
  await vi.waitFor(async () => expect(await pendingJobs()).toEqual([]), { timeout: 20_000 });
  expect(mail.inbox.map(({ to }) => to[0].address).toSorted()).toEqual([colleague.email, owner.email]);
});
