import { once } from 'node:events';
import { createServer } from 'node:http';
import { freePort } from '#db/embedded/freePort.ts';
import { button, field, heading, link } from '../dashboard/testing/steps.ts';
import { FAILED_REQUESTS, pick } from './testing/steps.ts';
import { expect, test as base } from './testing/test.ts';

/** Both apps, which have never reached their CDN and so have only their bundled messages. */
const test = base.extend({
  apps: async ({ startApps }, provide) => {
    const cdn = createServer((request) => request.socket.destroy()).listen(0, '127.0.0.1');
    await once(cdn, 'listening');
    const address = `http://127.0.0.1:${cdn.address().port}/cdn`;
    await provide(await startApps({ port: await freePort(), cdn: address }));
    cdn.close();
  },
});

test('both apps render and switch language while the CDN is down', async ({ apps, visit }) => {
  for (const { url } of [apps.next, apps.vite]) {
    const page = await visit(`${url}/de`, { allow: FAILED_REQUESTS });
    await expect(heading(page)).toHaveText('Pflanzen, die verzeihen');
    await pick(page, 'AR');
    await expect(heading(page)).toHaveText('نباتات تسامحك');
    await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
    await pick(page, 'EN');
    await expect(heading(page)).toHaveText('Plants that forgive you');
    await expect(page).toHaveURL(url);

    // In Next.js, this page is of the Pages Router.
    await link(page, 'Plant care').click();
    await expect(heading(page)).toHaveText('Three rules are enough');
    await pick(page, 'AR');
    await expect(heading(page)).toHaveText('ثلاث قواعد تكفي');
    await expect(page).toHaveURL(`${url}/ar/care`);
    await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
    await pick(page, 'EN');
    await expect(page).toHaveURL(`${url}/care`);
    await expect(page.locator('html')).toHaveAttribute('lang', 'en');

    await page.goto(`${url}/de/nowhere`);
    await expect(heading(page)).toHaveText('Diese Seite gibt es nicht.');
  }
});

test("Next.js picks the browser's language, names the others and answers an action in it", async ({
  apps,
  visit,
}) => {
  const { url } = apps.next;
  const page = await visit(url, { locale: 'de-AT', extraHTTPHeaders: { 'x-locale': 'ar' } });
  await expect(page).toHaveURL(`${url}/de`);
  const alternates = await page
    .locator('link[hreflang]')
    .evaluateAll((links) => links.map((it) => `${it.hreflang} ${new URL(it.href).pathname}`));
  expect(alternates).toEqual(['en /', 'de /de', 'ar /ar', 'x-default /']);

  await field(page, 'E-Mail-Adresse').fill('shop@example.com');
  await button(page, 'Benachrichtigen').click();
  await expect(page.getByRole('status')).toHaveText('Danke. Wir schreiben an shop@example.com.');

  // A choice outranks the browser's language from then on.
  await pick(page, 'EN');
  await expect(page).toHaveURL(url);
  await page.reload();
  await button(page, 'Notify me').click();
  await expect(page.getByRole('status')).toHaveText('Enter a complete email address.');

  // A page made of bundled messages is not kept for the example's full hour.
  expect((await fetch(`${url}/de`)).headers.get('cache-control')).toContain('s-maxage=6,');
});
