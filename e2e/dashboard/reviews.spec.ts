import { MODEL_KEY, startModelServer } from '#server/models/testing/startModelServer.ts';
import { reviewReplies } from '#server/reviews/testing/reviewReplies.ts';
import { samplePush } from '#server/testing/sampleStrings.ts';
import { button, link, open, region, row } from './testing/steps.ts';
import { expect, test } from './testing/test.ts';
import { violations } from './testing/violations.ts';

const STRINGS = {
  gift: { en: 'A gift for {name}', de: 'Ein Gift für {name}' },
  welcome: { en: 'You have new messages', de: 'Du hast neue Nachrichten' },
  cart: { en: 'Your cart', de: 'Ihr Warenkorb' },
};
const OPINIONS = [
  { score: 30, originalSegment: 'Gift', issueType: 'false_friend', suggestedFix: 'Geschenk' },
  { score: 70, originalSegment: 'Du hast', issueType: 'register_mismatch', suggestedFix: 'Sie haben' },
] as const;

test('a review is started, its suggestions are decided by keyboard, and its scores are charted', async ({
  page,
  team,
}) => {
  const model = await startModelServer(
    reviewReplies((text) => {
      const found = OPINIONS.find(({ originalSegment }) => text.includes(originalSegment));
      return { score: found?.score ?? 98, issues: found ? [found] : [] };
    }),
  );
  const { apiKey } = await team.mutate('apiKeys.create', { project: 'web', name: 'Push' });
  await team.post(`/api/v1/projects/${team.slug}/web/push`, samplePush(STRINGS), { 'x-api-key': apiKey });
  await open(page, `${team.project}/quality/review`);
  await expect(link(page, 'Connect a model')).toBeVisible();

  const settings = { provider: 'openai-compatible', url: model.url, fullModel: 'full' };
  await team.mutate('connections.save', { kind: 'model', settings, apiKey: MODEL_KEY });
  await page.reload();
  await button(page, 'Start a review').click();
  await expect(page.getByRole('dialog')).toContainText(/3 translations, 9 words.*27/);
  await button(page, 'Start').click();

  const queue = region(page, 'Suggestions');
  await expect(region(page, 'Past reviews')).toContainText('3 of 3 reviewed');
  await expect(queue.locator('ins').first()).toHaveText('Geschenk');
  // The cursor stays on whichever suggestion arrived first.
  await row(queue, 'gift').focus();
  await expect(queue.locator('[aria-current]')).toContainText('False friend');
  expect(await violations(page)).toEqual([]);
  model.stop();

  for (const key of 'aru') await page.keyboard.press(key);
  await expect(queue.getByRole('status')).toHaveText('1 suggestion is open again.');
  await expect(row(queue, 'welcome')).toBeFocused();
  await expect(row(queue, 'gift')).toBeHidden();

  await page.keyboard.press('e');
  await button(region(page, 'AI suggestion'), 'Accept').click();
  await expect(page.getByRole('textbox').filter({ hasText: 'Sie haben neue Nachrichten' })).toBeVisible();

  await link(page, 'Quality').click();
  const table = page.getByRole('table', { name: 'Issue types by language' });
  await expect(table.getByRole('cell')).toHaveText(['66.0', '3', '1', '0', '0', '1', '0', '0']);
  expect(await violations(page)).toEqual([]);
});
