import { expect, findings, input, pane, test } from './testing/editor.ts';
import { button, field, link, region } from './testing/steps.ts';
import { violations } from './testing/violations.ts';

const CSV = 'en;de\r\ncart;Einkaufswagen\r\nitem;Artikel\r\npay;\r\nwelcome;\r\n';

test('import terms, review them by keyboard, and meet them in the editor', async ({ page, shop, team }) => {
  const { keyboard } = page;
  const openTerm = region(page, 'Open term').getByRole('heading', { level: 2 });
  const tab = (name: string) => page.getByRole('radio', { name });
  // From the editor, which must not keep the glossary that it saw first.
  await shop.open(page);
  await link(page, 'Glossary').click();
  await expect(link(page, 'Find terms')).toHaveAttribute('href', /\/context$/);

  await button(page, 'Import').click();
  await field(page, 'Review the terms first').check();
  await field(page, 'Glossary file').setInputFiles({
    name: 'terms.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(CSV),
  });
  await button(page, 'Import 4 terms').click();
  await expect(openTerm).toHaveText('cart');
  expect(await violations(page)).toEqual([]);

  const filter = { organization: team.slug, project: 'web', status: 'candidate', search: 'item' };
  const listed = await page.request.get('/api/trpc/glossary.list', {
    params: { input: JSON.stringify(filter) },
  });
  const [item] = (await listed.json()).result.data.items;

  for (const key of 'aru') await keyboard.press(key);
  await expect(openTerm).toHaveText('item');
  for (const key of 'jxjxr') await keyboard.press(key);
  await expect(tab('Rejected 2')).toBeVisible();

  await keyboard.press('e');
  await field(page, 'Prohibited in German').fill('Stück');
  await team.mutate('glossary.update', { project: 'web', termId: item.id, definition: 'One product.' });
  await button(page, 'Save and approve').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('One product.');
  await button(page, 'Save and approve').click();
  await expect(page.getByText('Nothing left to review')).toBeVisible();
  await tab('Approved 2').click();
  await expect(openTerm).toHaveText('cart');
  await keyboard.press('j');
  await expect(region(page, 'Open term')).toContainText(/One product\..*Artikel.*Stück/);

  await page.getByRole('link', { name: '2 translations break the glossary' }).click();
  await expect(pane(page).locator('mark')).toHaveText('cart');
  await expect(findings(page)).toContainText('Einkaufswagen');
  await input(page).fill('Ihr ');
  await keyboard.press('Alt+g');
  await expect(input(page)).toHaveText('Ihr Einkaufswagen');
  await expect(findings(page)).toBeHidden();
});
