import { spawnSync } from 'node:child_process';
import { choose, expect, input, keyRow, keyRows, pane, showTab, test } from './testing/editor.ts';
import { button, region } from './testing/steps.ts';
import { violations } from './testing/violations.ts';

test.skip(!process.env.CI && spawnSync('apertium', ['-V']).status !== 0, 'Apertium is not installed.');

test('Apertium translates a string, a selection and a language, and spares what a person wrote', async ({
  page,
  shop,
  team,
}) => {
  await team.mutate('languages.add', { project: 'web', code: 'es' });
  await shop.open(page, { language: 'es' });
  const dialog = page.getByRole('dialog');
  const outcome = region(page, 'Outcome of machine translation');

  await input(page).fill('Tu cesta');
  await page.keyboard.press('Alt+t');
  await expect(region(page, 'Machine translation')).toContainText('Machine: Apertium');
  await expect(input(page)).toHaveText('Tu cesta');
  await button(page, 'Save and next').click();
  await expect(keyRow(page, 'cart.title')).not.toContainText(/Unsaved|Conflict|Machine/);

  await page.keyboard.press('Alt+t');
  await expect(input(page)).toContainText('{name}');
  await expect(pane(page)).toContainText('Machine: Apertium');
  await expect(await showTab(page, 'History')).toContainText('Machine: Apertium');

  for (const key of ['cart.empty', 'cart.stillEmpty'])
    await keyRow(page, key).locator('[data-checkbox]').click();
  await choose(page, 'Actions', 'Machine-translate');
  await button(dialog, 'Translate 2 strings').click();
  await expect(keyRow(page, 'cart.empty')).toContainText('vacío');

  await button(page, 'Translate this language').click();
  await expect(dialog.getByRole('radio', { name: 'DeepL' })).toHaveAccessibleDescription(/Not connected/);
  await expect(button(dialog, 'Translate 3 strings')).toBeEnabled();
  expect(await violations(page)).toEqual([]);
  await button(dialog, 'Translate 3 strings').click();
  await expect(dialog).toBeHidden();
  await page.reload();
  await expect(outcome).toContainText('3 translated');
  await expect(page.getByText('7 of 7 translated')).toBeVisible();

  await outcome.getByRole('link', { name: 'Show drafts' }).click();
  await expect(keyRows(page)).toHaveCount(6);
  await expect(keyRow(page, 'cart.title')).toBeHidden();
  expect(await violations(page)).toEqual([]);
});
