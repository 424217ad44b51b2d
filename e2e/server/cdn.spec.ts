import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stopCluster } from '#db/embedded/cluster.ts';
import { samplePush, SHOP } from '#server/testing/sampleStrings.ts';
import { runCommand } from '../testing/instance.ts';
import { expect, test } from '../testing/test.ts';

test('the downloaded SDK loads from the CDN, which goes on serving while Postgres is down', async ({
  createInstance,
}) => {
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

  const script = `import { createI18nCore } from '@localens/sdk';
    const i18n = createI18nCore({ project: 'acme/web', cdnBaseUrl: '${instance.url}/cdn' });
    console.log((await i18n.getMessages('de')).cart.title);`;
  writeFileSync(join(instance.scratch, 'package.json'), '{}');
  writeFileSync(join(instance.scratch, 'app.mjs'), script);
  const install = `npm install --no-audit --legacy-peer-deps ${instance.url}/downloads/localens-sdk.tgz`;
  const app = await runCommand('sh', ['-c', `${install} >&2 && node app.mjs`], {
    cwd: instance.scratch,
    env: instance.cliEnv,
  });
  expect(app.stdout, app.stderr).toBe('Ihr Warenkorb\n');

  await stopCluster(join(instance.dataDir, 'postgres'));
  expect((await fetch(`${instance.url}/api/health`)).status).toBe(503);
  const { files } = await (await get('manifest.json')).json();
  expect((await (await fetch(files.de.url)).json()).cart.title).toBe('Ihr Warenkorb');
  expect((await get('de/translations.json')).status).toBe(200);
  // Never asked for before, and so not held: no client may take that for "gone".
  expect((await get('de/cart.json')).status).toBe(503);
});
