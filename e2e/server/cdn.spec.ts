import { join } from 'node:path';
import { stopCluster } from '#db/embedded/cluster.ts';
import { samplePush, SHOP } from '#server/testing/sampleStrings.ts';
import { expect, test } from '../testing/test.ts';

test('the CDN goes on serving what it holds while Postgres is down', async ({ createInstance }) => {
  const instance = await (await createInstance()).start();
  const key = await instance.bootstrap({
    email: 'owner@example.com',
    password: 'a long enough password',
    project: 'acme/web',
  });
  const post = (path, body) =>
    fetch(`${instance.url}/api/v1/projects/acme/web/${path}`, {
      method: 'POST',
      headers: { 'x-api-key': key },
      body: JSON.stringify(body),
    });
  const get = (path) => fetch(`${instance.url}/cdn/acme/web/${path}`);
  await post('push', samplePush(SHOP));
  await post('releases', {});
  await expect.poll(async () => (await get('manifest.json')).status).toBe(200);

  await stopCluster(join(instance.dataDir, 'postgres'));
  expect((await fetch(`${instance.url}/api/health`)).status).toBe(503);
  const { files } = await (await get('manifest.json')).json();
  expect((await (await fetch(files.de.url)).json()).cart.title).toBe('Ihr Warenkorb');
  expect((await get('de/translations.json')).status).toBe(200);
  // Never asked for before, and so not held: no client may take that for "gone".
  expect((await get('de/cart.json')).status).toBe(503);
});
