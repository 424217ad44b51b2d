import { setTimeout as sleep } from 'node:timers/promises';
import { eq, sql } from 'drizzle-orm';
import * as fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { connectDatabase } from '#db/client.ts';
import { creditAccounts, creditEntries, creditHolds, creditLines, organizations } from '#db/schema/index.ts';
import { manageCredits, manageCreditsInput } from '../admin/manageCredits.ts';
import { parseInput } from '../fields.ts';
import { createTestProject } from '../testing/scenes.ts';
import { expectRefusal, setUpTeam } from '../testing/setUpTeam.ts';
import { readBalance } from './account.ts';
import { adjustCredits, findOrganizationId } from './adjustCredits.ts';
import { placeHold } from './holds.ts';
import { recordTokens } from './recordTokens.ts';
import { withCredits } from './withCredits.ts';

const team = setUpTeam();
const USAGE = { inputTokens: 100, outputTokens: 20 };

async function accountOf(organization = team.organization, services = team.server.services) {
  const { db } = services;
  const organizationId = await findOrganizationId(db, organization);
  const payer = { organizationId, authorId: null, authorName: 'CI' };
  const hold = (worstCase, work, options = {}) =>
    withCredits(services, { payer, worstCase, purpose: 'translation', ...options }, (charge) =>
      work(
        (credits, cost = {}) => db.transaction((transaction) => charge(transaction, { credits, ...cost })),
        charge,
      ),
    );
  return {
    db,
    payer,
    organizationId,
    hold,
    spend: (credits, cost?, options?) => hold(credits, (pay) => pay(credits, cost), options),
    adjust: (action, credits?) =>
      adjustCredits(
        db,
        organizationId,
        { action, ...(credits && { credits }) },
        { authorId: null, authorName: '' },
      ),
    read: () => readBalance(db, organizationId),
    lapse: () =>
      db
        .update(creditHolds)
        .set({ expiresAt: new Date(0) })
        .where(eq(creditHolds.organizationId, organizationId)),
  };
}
async function granted(credits) {
  const account = await accountOf();
  await account.adjust('grant', credits);
  return account;
}
const ledger = (options = {}) =>
  team.owner.trpc.credits.ledger.query({ organization: team.organization, ...options });

describe('a hold', () => {
  test('that is not covered starts no work, and the refusal gives need, balance and remedy', async () => {
    const { hold, read } = await granted(1000);
    const work = vi.fn<() => void>();
    await expect(hold(1200, work)).rejects.toMatchObject({
      code: 'out_of_credits',
      message: expect.stringMatching(/up to 1,200 credits.*has 1,000 credits.*Nothing was charged.*operator/),
    });
    await hold(900, () => expect(hold(200, work)).rejects.toThrow(/900 credits held.*Try again/));
    expect(work).not.toHaveBeenCalled();
    expect(await read()).toMatchObject({ balance: 1000, held: 0 });
  });

  test('needs a credit even for text without words', async () => {
    const { adjust, hold } = await accountOf();
    await adjust('limited');
    await expect(hold(0, vi.fn())).rejects.toMatchObject({ code: 'out_of_credits' });
  });

  test('caps the charges, keeps those of finished work, and frees the rest when work throws', async () => {
    const { db, hold, read } = await granted(100);
    expect(await hold(10, async (pay) => [await pay(7), await pay(7), await pay(7)])).toEqual([7, 3, 0]);
    const failing = hold(50, async (pay, charge) => {
      await pay(20);
      await db.transaction(async (transaction) => {
        await charge(transaction, { credits: 25 });
        throw new Error('Not saved');
      });
    });
    await expect(failing).rejects.toThrow('Not saved');
    expect(await read()).toMatchObject({ balance: 70, held: 0 });
  });

  test('of 50 at once on two pools, only as many get through as the balance covers', async () => {
    const { services } = team.server;
    const second = connectDatabase(services.config.databaseUrl);
    onTestFinished(() => second.close());
    const pools = [await granted(1000), await accountOf(team.organization, { ...services, db: second.db })];
    const everyoneAsked = Promise.withResolvers();
    let asked = 0;
    const count = () => ++asked === 50 && everyoneAsked.resolve();
    // More work waits here than the pools have connections, so none of it can be holding one.
    const outcomes = await Promise.all(
      Array.from({ length: 50 }, (_, index) =>
        pools[index % 2]
          .hold(30, async (pay) => {
            count();
            await everyoneAsked.promise;
            return pay(30);
          })
          .catch((error) => (count(), error.code)),
      ),
    );
    expect(outcomes.filter((it) => it === 30)).toHaveLength(33);
    expect(outcomes.filter((it) => it === 'out_of_credits')).toHaveLength(17);
    expect(await pools[0].read()).toMatchObject({ balance: 10, held: 0 });
  });

  test('beyond the balance is refused by the database itself', async () => {
    const { db, organizationId } = await granted(10);
    await expect(
      db.update(creditAccounts).set({ held: 11 }).where(eq(creditAccounts.organizationId, organizationId)),
    ).rejects.toMatchObject({ cause: { constraint_name: 'credit_accounts_covered' } });
  });

  test('of a dead process lapses, and that of a live one is renewed', async () => {
    const { db, organizationId, hold, read, spend, lapse } = await granted(100);
    await placeHold(db, { organizationId, credits: 100, lifetime: 30 });
    await sleep(40);
    expect(await spend(40)).toBe(40);

    const work = async () => {
      await lapse();
      await vi.waitFor(async () => expect(await read()).toMatchObject({ held: 60 }), { timeout: 10_000 });
    };
    await hold(60, work, { holdMilliseconds: 400 });
  });

  test('that lapsed under stalled work cannot overdraw', async () => {
    const { hold, read, spend, lapse } = await granted(100);
    const charged = await hold(80, async (pay) => {
      await lapse();
      await spend(70);
      return pay(80);
    });
    expect(charged).toBe(30);
    expect(await read()).toMatchObject({ balance: 0, held: 0 });
  });

  test('cannot be taken back', async () => {
    const { hold, adjust } = await granted(100);
    await hold(80, () => expect(adjust('take_back', 21)).rejects.toThrow(/At most 20 .* 80 of its 100/));
  });
});

test('the entries and the lines always sum to the balance', async () => {
  const amount = fc.integer({ min: 1, max: 60 });
  const change = fc.oneof(
    fc.tuple(fc.constantFrom('grant', 'grant', 'take_back'), amount),
    fc.tuple(fc.constantFrom('unlimited', 'limited', 'lapse')),
  );
  const step = fc.record({
    change,
    worstCase: amount,
    meanwhile: change,
    price: amount,
    fails: fc.boolean(),
  });
  const { db } = team.server.services;
  let made = 0;
  const property = fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 5 }), async (steps) => {
    const slug = `sums-${made++}`;
    await db.insert(organizations).values({ slug, name: slug });
    const { organizationId, adjust, hold, lapse } = await accountOf(slug);
    const refused = (error) => expect(error.name).toBe('AppError');
    const apply = ([action, credits]) =>
      action === 'lapse' ? lapse() : adjust(action, credits).catch(refused);
    await adjust('grant', 50);
    for (const { worstCase, meanwhile, price, fails, ...rest } of steps) {
      await apply(rest.change);
      let charged = 0;
      await hold(worstCase, async (pay) => {
        await apply(meanwhile);
        charged = (await pay(price)) + (await pay(price));
        if (fails) await findOrganizationId(db, 'missing');
      }).catch(refused);
      expect(charged).toBeLessThanOrEqual(worstCase);
    }
    const rowsOf = (table) => db.select().from(table).where(eq(table.organizationId, organizationId));
    const [account] = await rowsOf(creditAccounts);
    expect(account.held).toBe(0);
    let balance = 0;
    for (const entry of await rowsOf(creditEntries).orderBy(creditEntries.id)) {
      balance += entry.change;
      expect([balance, null]).toContain(entry.balanceAfter);
    }
    expect(balance).toBe(account.balance);
    expect((await rowsOf(creditLines)).reduce((sum, line) => sum + line.change, 0)).toBe(balance);
  });
  await fc.assert(property, { seed: 7, numRuns: 12 });
});

test('open sign-up starts at zero, also in a second organization and through an invitation', async () => {
  const { owner, outsider, server } = team;
  const balanceOfNew = async (person) => {
    const { organization } = await createTestProject(person);
    return { organization, ...(await person.trpc.credits.balance.query({ organization })) };
  };
  const invite = async (host, organization, email) => {
    const { token } = await host.trpc.invitations.create.mutate({ organization, role: 'translator' });
    return server.signUp(email, { 'x-invitation-token': token });
  };
  const { organization, balance } = await balanceOfNew(outsider);
  expect(balance).toBe(0);
  const friend = await invite(outsider, organization, 'friend@example.com');
  await owner.trpc.credits.adjust.mutate({ organization, adjustment: { action: 'unlimited' } });
  expect(await balanceOfNew(outsider)).toMatchObject({ balance: 0 });
  expect(await balanceOfNew(friend)).toMatchObject({ balance: 0 });

  const colleague = await invite(owner, team.organization, 'colleague@example.com');
  expect(await balanceOfNew(colleague)).toMatchObject({ unlimited: true });
  await granted(5);
  expect(await balanceOfNew(colleague)).toMatchObject({ balance: 0 });
  expect(await balanceOfNew(owner)).toMatchObject({ unlimited: true });
});

describe('the ledger', () => {
  test('gives a job one line, pages, and shows nothing of another organization', async () => {
    const { spend, adjust, payer } = await accountOf();
    await (await accountOf((await createTestProject(team.owner)).organization)).spend(999);
    await spend(5);
    await adjust('grant', 100);
    for (let batch = 0; batch < 4; batch++) {
      await recordTokens(team.server.services, { payer, purpose: 'analysis', usage: USAGE, model: 'full' });
      await spend(10, { words: 10, usage: USAGE, model: 'fast' });
    }
    const first = await ledger({ limit: 2 });
    expect(first.items).toMatchObject([
      { kind: 'translation', entries: 4, words: 40, inputTokens: 400, change: -40, balanceAfter: 60 },
      { kind: 'analysis', entries: 4, credits: 0, outputTokens: 80, authorName: 'CI' },
    ]);
    expect(await ledger({ cursor: first.nextCursor })).toMatchObject({
      items: [
        { kind: 'grant', change: 100, balanceAfter: 100 },
        { kind: 'translation', credits: 5, change: 0, balanceAfter: null },
      ],
      nextCursor: null,
    });

    const usage = await team.developer.trpc.credits.usage.query({ organization: team.organization, days: 7 });
    expect(usage.total).toEqual({ credits: 45, words: 40, inputTokens: 800, outputTokens: 160 });
    expect(usage.days.map(({ credits }) => credits)).toEqual([0, 0, 0, 0, 0, 0, 45]);
    expect(usage.byModel.map(({ name, credits }) => `${name} ${credits}`)).toEqual([
      'fast 40',
      'null 5',
      'full 0',
    ]);
  });

  test('starts a new line after a pause', async () => {
    const { db, organizationId, spend } = await accountOf();
    await spend(1);
    await db
      .update(creditLines)
      .set({ endedAt: sql`now() - interval '11 minutes'` })
      .where(eq(creditLines.organizationId, organizationId));
    await spend(2);
    expect((await ledger()).items).toMatchObject([{ credits: 2 }, { credits: 1 }]);
  });

  test('is exported with text that stays text, and numbers that stay numbers', async () => {
    const { organization, owner } = team;
    const adjustment = { action: 'grant', credits: 50, note: '=1+1, "trial"' };
    await owner.trpc.credits.adjust.mutate({ organization, adjustment });
    await (await accountOf()).spend(20);
    const { content } = await owner.trpc.credits.export.query({ organization });
    expect(content.split('\r\n').map((row) => row.split(',').slice(2).join(','))).toEqual([
      'what,who,project,model,note,entries,words,input tokens,output tokens,credits,change,balance after',
      'translation,CI,,,,1,0,0,0,20,-20,30',
      'grant,owner,,,"\'=1+1, ""trial""",1,0,0,0,0,50,50',
      '',
    ]);
  });
});

test('the operator changes and lists balances by command, and a project’s key reads its own', async () => {
  const { organization, server, key, admin } = team;
  const run = async (options) => manageCredits(server.services, parseInput(manageCreditsInput, options));
  await expect(run({ organization, takeBack: '1' })).rejects.toThrow('is unlimited');
  expect(await run({ organization, grant: '500' })).toMatchObject({ balance: 500 });
  expect(await run({ organization, takeBack: '100' })).toMatchObject({ balance: 400 });
  expect(await run({ organization, unlimited: true })).toMatchObject({ unlimited: true });
  expect(await run({ organization, limited: true })).toMatchObject({ balance: 400 });
  await expect(run({ organization, grant: '1.000' })).rejects.toThrow('whole number');
  await expect(run({ organization, grant: '1', unlimited: true })).rejects.toThrow('only one');
  await expect(run({ grant: '1' })).rejects.toThrow('--organization');
  await expect(run({ organization: 'nobody' })).rejects.toThrow('No organization');

  const { spend, hold } = await accountOf();
  await spend(30);
  await hold(70, async () => {
    const balance = { unlimited: false, balance: 370, held: 70, available: 300 };
    expect((await run({})).items).toContainEqual({
      organization,
      name: 'Acme',
      usedIn30Days: 30,
      ...balance,
    });
    expect((await server.send('GET', `/api/v1/projects/${organization}/web/credits`, { key })).json).toEqual(
      balance,
    );
  });
  await expectRefusal(
    admin.trpc.credits.adjust.mutate({ organization, adjustment: { action: 'unlimited' } }),
    'forbidden',
  );
});
