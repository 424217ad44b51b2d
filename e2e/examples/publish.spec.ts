import { join } from 'node:path';
import { freePort } from '#db/embedded/freePort.ts';
import { input, save } from '../dashboard/testing/editor.ts';
import { button, heading, link, open } from '../dashboard/testing/steps.ts';
import { PASSWORD, Team } from '../dashboard/testing/Team.ts';
import { violations } from '../dashboard/testing/violations.ts';
import { ROOT } from '../testing/instance.ts';
import { FAILED_REQUESTS, offered, openSwitcher, options, switcher } from './testing/steps.ts';
import { expect, test } from './testing/test.ts';

const ENGLISH = 'Plants that forgive you';
const FRENCH = 'Des plantes qui pardonnent';

/** The Next.js example was built to keep a page for an hour, so only the webhook can change this. */
const htmlAt = (url) => async () => (await fetch(url)).text();

test('a language goes from the dashboard into both apps without a rebuild, and is rolled back', async ({
  page,
  createInstance,
  startApps,
  visit,
}) => {
  test.slow();
  const port = await freePort();
  const instance = await (await createInstance({ LOCALENS_ALLOW_HOSTS: 'localhost' })).start();
  const owner = { email: 'owner@example.com', password: PASSWORD };
  const env = { LOCALENS_API_KEY: await instance.bootstrap({ ...owner, project: 'acme/web' }) };
  const team = new Team({ url: instance.url, slug: 'acme', email: owner.email, request: page.request });
  const project = instance.url + team.project;
  await team.post(`${instance.url}/api/auth/sign-in/email`, owner);

  const endpoint = { organization: 'acme', project: 'web', url: `http://localhost:${port}/api/revalidate` };
  const { secret } = (await team.post(`${instance.url}/api/trpc/webhooks.create`, endpoint)).result.data;
  const { next, vite } = await startApps({ port, cdn: `${instance.url}/cdn`, secret });
  const apps = [next, vite];

  await test.step("push the examples' messages and publish them, as their READMEs say", async () => {
    for (const [example, ...command] of [
      ['vite-router', 'push'],
      ['next', 'push'],
      ['next', 'publish', '--wait'],
    ]) {
      const cwd = join(ROOT, 'examples', example);
      const { status, stderr } = await instance.cli([...command, '-p', 'acme/web'], { cwd, env });
      expect(status, stderr).toBe(0);
    }
    await expect.poll(htmlAt(next.url)).toContain(`${instance.url}/cdn`);
    await expect
      .poll(async () => Object.fromEntries((await fetch(next.url)).headers))
      .toMatchObject({ 'x-nextjs-cache': 'HIT', 'cache-control': expect.stringContaining('s-maxage=3600') });
    for (const app of apps) expect(await offered(await visit(app.url))).toEqual(['ar', 'de', 'en']);
  });

  await test.step('add French, translate a text and publish', async () => {
    await open(page, `${project}/settings/languages`);
    await button(page, 'Add language').click();
    await page.keyboard.type('fr\n');
    await expect(page.getByText('French was added')).toBeVisible();
    await open(page, `${project}/editor?language=fr&key=shop.title`);
    await expect(input(page)).toBeVisible();
    await save(page, FRENCH);
    await open(page, `${project}/releases`);
    await button(page, 'Publish').click();
    await expect(page.getByText('Release 2 is live')).toBeVisible();
    await expect.poll(htmlAt(next.url)).toContain('Français');
  });

  for (const app of apps) {
    await test.step(`choose French by keyboard at ${app === next ? 'Next.js' : 'Vite'}`, async () => {
      const visitor = await visit(`${app.url}/?from=test`);
      const focused = visitor.locator('[data-focused]');
      await openSwitcher(visitor);
      await expect(options(visitor)).toHaveCount(4);
      expect(await violations(visitor)).toEqual([]);
      const names = await options(visitor).allTextContents();
      for (const [key, index] of [
        ['ArrowUp', 3],
        ['ArrowDown', 0],
        ['End', 3],
        ['Home', 0],
      ]) {
        await visitor.keyboard.press(key);
        await expect(focused).toHaveText(names[index]);
      }
      await visitor.keyboard.press('f');
      await expect(focused).toContainText('Français');
      await visitor.keyboard.press('Enter');

      await expect(heading(visitor)).toHaveText(FRENCH);
      await expect(visitor).toHaveURL(`${app.url}/fr?from=test`);
      await expect(visitor.locator('html')).toHaveAttribute('lang', 'fr');
      await expect(switcher(visitor)).toBeFocused();
      // What is not translated yet is the source text, with French numbers.
      await expect(visitor.getByRole('listitem').last()).toContainText(/Olive tree1\s250,00\s€/);
      await link(visitor, 'Plant care').click();
      await expect(heading(visitor)).toHaveText('Three rules are enough');
      await expect(visitor).toHaveURL(`${app.url}/fr/care`);
      await visitor.close();
    });
  }

  await test.step('search engines learn of it', async () => {
    expect(await htmlAt(`${next.url}/de`)()).toContain(`hrefLang="fr" href="${next.url}/fr"`);
    expect(await htmlAt(`${next.url}/sitemap.xml`)()).toContain(`<loc>${next.url}/fr/care</loc>`);
  });

  await test.step('roll back', async () => {
    await button(page, 'Roll back to release 1').click();
    await expect(page.getByText('Release 1 is live')).toBeVisible();
    await expect.poll(htmlAt(next.url)).not.toContain('Français');
    expect((await fetch(`${next.url}/fr`)).status).toBe(404);
    for (const app of apps) {
      const visitor = await visit(app.url);
      await expect(heading(visitor)).toHaveText(ENGLISH);
      expect(await offered(visitor)).toEqual(['ar', 'de', 'en']);
      await visitor.close();
    }
  });

  await test.step('with Localens stopped, Next.js keeps the last release, also after a restart', async () => {
    await button(page, 'Restore release 2').click();
    await expect.poll(htmlAt(next.url)).toContain('Français');
    await expect.poll(htmlAt(`${next.url}/fr`)).toContain(FRENCH);
    await page.close();
    await instance.stop();
    await next.restart();

    const visitor = await visit(`${next.url}/fr`);
    await expect(heading(visitor)).toHaveText(FRENCH);
    expect(await offered(visitor)).toEqual(['ar', 'de', 'en', 'fr']);
    await expect(heading(await visit(vite.url, { allow: FAILED_REQUESTS }))).toHaveText(ENGLISH);
  });
});
