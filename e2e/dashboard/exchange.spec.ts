import { readFile } from 'node:fs/promises';
import { strFromU8, unzipSync } from 'fflate';
import { alert, button, field, link, open, region, row, settled } from './testing/steps.ts';
import { expect, test } from './testing/test.ts';
import { violations } from './testing/violations.ts';

const SHOP =
  'key,en,de\ncart.title,Your cart,Ihr Warenkorb\ncart.greeting,"Hello, {name}!",\ncart.sum,=Total,=Summe\n';
const REVISED =
  'Key;German;Final\ncart.title;Ihr großer Korb;Panier\ncart.greeting;Hallo, {nmae}!;\ngone;Weg;\n';

async function choose(page, files) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, /^(?:Choose files|Dateien wählen)$/).click();
  const given = Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: '',
    buffer: Buffer.from(content),
  }));
  await (await chooser).setFiles(given);
  await expect(page.getByRole('listitem').filter({ hasText: given[0].name }).first()).toBeVisible();
  await settled(page);
}

function fill(team, options = {}, csv = SHOP) {
  return team.mutate('exchange.applyImport', {
    project: 'web',
    files: [{ name: 'shop.csv', content: btoa(csv) }],
    ...options,
  });
}

async function download(page) {
  const started = page.waitForEvent('download');
  await button(page, 'Download').click();
  const file = await started;
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

test('a project starts from a dropped table', async ({ page, team }) => {
  await open(page, `${team.project}/files`);
  const dataTransfer = await page.evaluateHandle((csv) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([csv], 'shop.csv'));
    return transfer;
  }, SHOP);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(field(page, 'Source language')).toHaveValue('en');
  await expect(region(page, 'Preview')).toContainText('3 new keys.');

  await button(page, 'Import 5 texts').click();
  await expect(region(page, 'Import finished')).toBeFocused();
  await link(row(page, 'German'), 'Open in the editor').click();
  await expect(page).toHaveURL(/\/editor\?language=de/);
  await expect(page.getByText('Ihr Warenkorb').first()).toBeVisible();
});

test('guesses are corrected, and an edit made since the preview survives', async ({ page, team }) => {
  await fill(team);
  await open(page, `${team.project}/files`);
  await choose(page, { 'revised.csv': Buffer.from(REVISED, 'latin1') });
  const preview = region(page, 'Preview');
  await expect(field(page, 'Encoding')).toHaveValue('windows-1252');
  await expect(preview).toContainText('1 text has a QA error');

  await field(page, 'Column “Final”').selectOption('fr');
  await field(page, 'Add the languages that the project lacks').check();
  await field(page, 'Translations that differ from the files').selectOption('replace');
  await expect(preview.getByRole('insertion')).toContainText('großer');
  await expect(button(page, 'Import 3 texts')).toBeEnabled();

  await fill(team, { existing: 'replace' }, 'key,de\ncart.title,Einkaufswagen');
  await button(page, 'Import 3 texts').click();
  await expect(region(page, 'Import finished')).toContainText('2 texts were imported.');
  await expect(region(page, 'Import finished')).toContainText('Someone changed 1 text after the preview');
});

test('a file that cannot be read says why, and holds the import up', async ({ page, team }) => {
  await fill(team);
  await open(page, `${team.project}/files`);
  await choose(page, { 'texts.xlsx': 'PK\u0003\u0004', 'de.json': '{"cart.greeting": "Hallo, {name}!"}' });
  await expect(alert(page)).toContainText('Save the sheet as “CSV UTF-8”');
  await expect(button(page, 'Import 1 text')).toBeDisabled();
  await button(page, 'Remove texts.xlsx').click();
  await expect(button(page, 'Import 1 text')).toBeEnabled();
});

test('an export is previewed and downloaded, and its zip file imports back unchanged', async ({
  page,
  team,
}) => {
  await fill(team);
  await open(page, `${team.project}/files?mode=export`);
  await expect(region(page, 'Preview')).toContainText("cart.sum,'=Total,'=Summe");
  expect((await download(page)).name).toBe('web.csv');

  await field(page, 'Format').selectOption('yaml');
  const { name, bytes } = await download(page);
  expect(strFromU8(unzipSync(bytes)['de.yaml'])).toContain('title: Ihr Warenkorb');

  await page.getByRole('radio', { name: 'Import' }).click();
  await page.locator('input[type=file][multiple]').setInputFiles({ name, mimeType: '', buffer: bytes });
  await expect(row(region(page, 'Preview'), 'German')).toContainText('2 unchanged');
  await expect(region(page, 'Preview')).toContainText('the files change nothing');
});

for (const [locale, width] of [
  ['en', 1280],
  ['de', 375],
]) {
  test.describe(`in ${locale}, at ${width} px`, () => {
    test.use({ viewport: { width, height: 800 } });

    test('every step passes axe and fits the window', async ({ page, team }) => {
      async function expectSound(step) {
        await settled(page);
        expect.soft(await violations(page), step).toEqual([]);
        expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), step).toBe(width);
      }
      const path = `/${locale}${team.project}/files`;
      await open(page, `${path}?mode=export`);
      await expectSound('nothing to export');
      await fill(team);
      await open(page, `${path}?mode=export`);
      await expectSound('export');
      await open(page, path);
      await expectSound('no files');
      await choose(page, {
        [`${'Unbreakable'.repeat(7)}.csv`]: Buffer.from(REVISED, 'latin1'),
        'b.csv': 'key,de\na,"',
      });
      await expectSound('preview');
      await button(page, /b\.csv/).click();
      await button(page, /1 text/i).click();
      await expect(page.getByRole('link', { name: /in the editor|Im Editor/ })).toBeVisible();
      await expectSound('result');
    });
  });
}
