import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../testing/test.ts';
import { DE, EN, setUpShop } from './testing/setUpShop.ts';

test('push then pull changes nothing, and an edit on the server arrives alone', async ({
  sharedInstance,
}) => {
  const { clone, edit } = await setUpShop(sharedInstance, 'round');
  const dev = await clone();
  expect(await dev.json('push')).toMatchObject({
    keysAdded: 3,
    translationsAdded: 3,
    languagesAdded: ['en', 'de'],
  });
  expect((await dev.json('pull', '--prune')).files).toEqual([]);
  expect(await dev.git('status', '--porcelain')).toBe('');

  await edit('cart.pay', 'de', 'Bezahlen');
  expect(await dev.json('push')).toMatchObject({ behind: 1, translationsChanged: 0, conflicts: [] });
  expect((await dev.run('pull')).stdout).toContain('Pulled into 1 file: 1 changed.');
  expect(dev.read('messages/de.json')).toBe(DE.replace('Zahlen', 'Bezahlen'));
  expect(await dev.git('status', '--porcelain')).toBe(' M messages/de.json\n');
});

test('a dry run says what would happen, and changes neither side', async ({ sharedInstance }) => {
  const { clone, edit, strings } = await setUpShop(sharedInstance, 'dry');
  const dev = await clone();
  expect(await dev.json('push', '--dry-run')).toMatchObject({ dryRun: true, keysAdded: 3 });
  expect(await strings()).toEqual({});

  await dev.run('push');
  await edit('cart.pay', 'de', 'Bezahlen');
  expect((await dev.json('pull', '--dry-run')).changes).toMatchObject([
    { key: 'cart.pay', before: 'Zahlen', after: 'Bezahlen' },
  ]);
  expect(dev.read('messages/de.json')).toBe(DE);

  // Had the dry run counted as a pull, this would pass for an edit of the server's text.
  dev.replace('messages/de.json', 'Zahlen', 'Kaufen');
  dev.replace('messages/en.json', /,\s*"old": "Old"/, '');
  expect(await dev.json('push', '--dry-run', '--prune')).toMatchObject({
    conflicts: [{ key: 'cart.pay' }],
    prunable: [{ key: 'old' }],
  });
  expect((await strings()).old.isDeleted).toBe(false);
});

test('a conflict keeps both texts, until one side is forced', async ({ sharedInstance }) => {
  const { clone, edit, strings } = await setUpShop(sharedInstance, 'conflict');
  const dev = await clone();
  await dev.run('push');
  await edit('cart.pay', 'de', 'Bezahlen');
  dev.replace('messages/de.json', 'Zahlen', 'Kaufen');

  const conflict = {
    key: 'cart.pay',
    locale: 'de',
    local: 'Kaufen',
    server: 'Bezahlen',
    file: 'messages/de.json',
    line: 4,
  };
  for (const command of ['pull', 'push', 'pull', 'push']) {
    const { status, stdout } = await dev.run(command, '--ci', '--format', 'json');
    expect([command, status, JSON.parse(stdout).conflicts]).toMatchObject([command, 1, [conflict]]);
  }
  expect(await dev.run('pull')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/file +Kaufen\n +server +Bezahlen/),
  });
  expect(dev.read('messages/de.json')).toContain('Kaufen');
  expect((await strings())['cart.pay'].texts.de.text).toBe('Bezahlen');

  expect((await dev.run('push', '--force', '--ci')).status).toBe(0);
  expect((await strings())['cart.pay'].texts.de.text).toBe('Kaufen');

  await edit('cart.pay', 'de', 'Zur Kasse');
  dev.replace('messages/de.json', 'Kaufen', 'Bestellen');
  const { backup } = await dev.json('pull', '--force', '--ci');
  expect(dev.read('messages/de.json')).toContain('Zur Kasse');
  expect(readFileSync(backup, 'utf8')).toContain('Bestellen');
});

test('an edit of a pulled text is no conflict, but for a branch that has not seen it', async ({
  sharedInstance,
}) => {
  const { clone, edit } = await setUpShop(sharedInstance, 'seen');
  const dev = await clone();
  await dev.run('push');
  await edit('cart.pay', 'de', 'Bezahlen');
  await dev.run('pull');
  dev.replace('messages/de.json', 'Bezahlen', 'Jetzt bezahlen');
  expect(await dev.json('push', '--dry-run')).toMatchObject({ translationsChanged: 1, conflicts: [] });
  await dev.git('switch', '-c', 'other');
  expect((await dev.json('push', '--dry-run')).conflicts).toHaveLength(1);
});

test('a fresh clone neither undoes newer work nor loses its own', async ({ sharedInstance }) => {
  const { clone, edit, strings } = await setUpShop(sharedInstance, 'fresh');
  await (await clone()).run('push');
  await edit('cart.pay', 'de', 'Bezahlen');

  const ci = await clone();
  ci.replace('messages/de.json', 'Korb', 'Warenkorb');
  expect(await ci.json('push', '--ci')).toMatchObject({ behind: 1, translationsChanged: 1 });
  expect((await strings())['cart.pay'].texts.de.text).toBe('Bezahlen');

  const other = await clone();
  await other.run('pull');
  expect(other.read('messages/de.json')).toBe(DE.replace('Zahlen', 'Bezahlen').replace('Korb', 'Warenkorb'));
});

test('deleting needs --prune, on either side', async ({ sharedInstance }) => {
  const { clone, strings } = await setUpShop(sharedInstance, 'prune');
  const [dev, other] = [await clone(), await clone()];
  await dev.run('push');
  dev.replace('messages/en.json', /,\s*"old": "Old"/, '');
  expect(await dev.json('pull')).toMatchObject({ files: [], deletedLocally: [{ key: 'old' }] });
  expect((await dev.run('push')).stdout).toContain('Add --prune to delete 1 key');
  expect((await strings()).old.isDeleted).toBe(false);
  await dev.run('push', '--prune');
  expect((await strings()).old.isDeleted).toBe(true);

  other.replace('messages/en.json', '"cart"', '"unseen": "Unseen",\n\t"cart"');
  expect(await other.json('pull')).toMatchObject({ files: [], prunable: [{ key: 'old' }, { key: 'old' }] });
  expect(await other.json('pull', '--prune')).toMatchObject({ removed: 2 });
  expect(Object.keys(JSON.parse(other.read('messages/en.json')))).toEqual(['unseen', 'cart']);
  expect((await (await clone()).json('push')).keysRestored).toBe(1);
});

test('a pull that was discarded can be made again', async ({ sharedInstance }) => {
  const { clone, edit } = await setUpShop(sharedInstance, 'discard');
  const dev = await clone();
  dev.replace('messages/en.json', '"old"', '"new": "New",\n\t"old"');
  await dev.run('push');
  await edit('new', 'de', 'Neu');
  await edit('cart.pay', 'de', 'Bezahlen');
  await dev.run('pull');
  await dev.git('restore', 'messages/de.json');
  expect(await dev.json('pull')).toMatchObject({ added: 1, changed: 1 });
  dev.replace('messages/de.json', /"new": "Neu",\s*|,\s*"new": "Neu"/, '');
  expect(await dev.json('pull')).toMatchObject({ files: [], deletedLocally: [{ key: 'new', locale: 'de' }] });
});

test('a new language, a lost file and a project without files are written whole', async ({
  sharedInstance,
}) => {
  const { clone, edit, call } = await setUpShop(sharedInstance, 'whole');
  const dev = await clone();
  await dev.run('push');
  await call('POST', '/languages', { code: 'pt-BR' });
  await edit('cart.pay', 'pt-BR', 'Pagar');
  expect(await dev.json('pull', '--state', 'approved')).toMatchObject({ files: [], heldBack: 1 });

  rmSync(join(dev.cwd, 'messages/de.json'));
  await dev.run('pull');
  expect(JSON.parse(dev.read('messages/de.json'))).toEqual(JSON.parse(DE));
  expect(JSON.parse(dev.read('messages/pt-BR.json'))).toEqual({ cart: { pay: 'Pagar' } });

  rmSync(join(dev.cwd, 'messages'), { recursive: true });
  expect(await dev.run('pull')).toMatchObject({ status: 2, stderr: expect.stringContaining('--output') });
  expect((await dev.run('pull', '-o', '../out')).status).toBe(2);
  expect((await dev.json('pull', '-o', 'out', '-l', 'de')).files).toMatchObject([
    { path: 'out/de.json', isNew: true },
  ]);
  expect(existsSync(join(dev.cwd, 'out/en.json'))).toBe(false);
  expect(await dev.json('pull', '-o', 'out')).toMatchObject({ added: 4, changed: 0 });
  expect(JSON.parse(dev.read('out/en.json'))).toEqual(JSON.parse(EN));
});

test("sync and doctor compare the code's keys with the server's", async ({ sharedInstance }) => {
  const { clone } = await setUpShop(sharedInstance, 'sync');
  const dev = await clone();
  await dev.run('push');
  dev.replace('page.tsx', '</button>', "{t('cart.tax.note')}</button>");
  const expected = {
    project: { workspace: 'sync', slug: 'web', sourceLocale: 'en' },
    localKeys: { total: 3 },
    comparison: {
      missingInRemote: { 'cart.tax': ['cart.tax.note'] },
      unusedInCode: { default: ['old'] },
      missingCount: 1,
      unusedCount: 1,
    },
    coverage: { local: 67, remote: 67 },
    files: 1,
  };
  expect(await dev.json('sync')).toMatchObject(expected);
  expect(await dev.run('sync', '--ci')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('  cart (1)\n    tax (note)'),
  });
  expect((await dev.run('sync', '--summary')).stdout).toMatch(/^(?![^]*tax)[^]*Local → Remote: +67%/);
  expect((await dev.run('sync', '--verbose')).stdout).toMatch(/cart\.tax\.note +page\.tsx:4/);

  const [connected, skipped] = [await dev.json('doctor'), await dev.json('doctor', '--skip-sync')];
  expect(connected.sync).toMatchObject({ missing: ['cart.tax.note'], unused: ['old'] });
  expect([skipped.sync, skipped.score]).toEqual([undefined, connected.score]);
  expect((await dev.run('doctor')).stdout).toContain('1 key missing on the server');

  rmSync(join(dev.cwd, 'messages'), { recursive: true });
  expect(await dev.json('sync', '--push', '--dry-run')).toMatchObject({ ...expected, push: { created: 1 } });
  expect(await dev.json('sync', '--push', '--ci')).toMatchObject(expected);
  expect((await dev.json('sync')).comparison.missingCount).toBe(0);
});
