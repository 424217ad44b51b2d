import { expect, test } from '../testing/test.ts';
import { setUpShop } from './testing/setUpShop.ts';

test('the CLI shows what will change, publishes it, lists it and rolls it back', async ({
  sharedInstance,
}) => {
  const { clone, edit } = await setUpShop(sharedInstance, 'publish');
  const dev = await clone();
  const served = async () =>
    (await fetch(`${sharedInstance.url}/cdn/publish/web/de/translations.json`)).json();
  dev.replace('messages/de.json', 'Korb', 'Korb {');
  await dev.run('push');

  const first = await dev.run('publish', '--wait', '-m', 'Launch\n\nThe body of a commit.');
  expect(first.stdout).toMatch(/de \(new\) +2 +· +· +1 +· +1\n/);
  expect(first.stdout).toMatch(
    /cart\.title {2}de\n +text +Korb \{\n +fault .+\n(.+\n)? +ships Cart \(fallback\)/,
  );
  expect(first.stdout).toContain('Release 1 is live, with 1 message held back.');

  await edit('cart.pay', 'de', 'Bezahlen');
  expect((await dev.run('publish', '--dry-run')).stdout).toMatch(/- Zahlen\n +\+ Bezahlen/);
  expect((await dev.json('publish', '--wait')).release).toMatchObject({ number: 2, isLive: true });
  await expect.poll(served).toMatchObject({ cart: { title: 'Cart', pay: 'Bezahlen' } });
  expect(await dev.json('publish')).toMatchObject({ plan: { hasChanges: false }, release: null });

  expect((await dev.run('rollback')).stdout).toContain('Release 1 of publish/web is live.');
  await expect.poll(served).toMatchObject({ cart: { pay: 'Zahlen' } });
  expect((await dev.run('releases')).stdout).toMatch(
    /2 {2}published.*\n +1 changed.*\n1 {2}live.*\n +Launch · 5 added/,
  );
  expect((await dev.json('releases', '1')).heldBack).toMatchObject([{ key: 'cart.title', shipped: 'Cart' }]);
  expect(await dev.run('rollback', '9')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Run `localens releases`'),
  });

  // The server's keys give the declarations that the files give.
  await dev.run('types');
  expect(await dev.json('types', '--remote', '--check')).toMatchObject({ keys: 3, project: 'publish/web' });
});
