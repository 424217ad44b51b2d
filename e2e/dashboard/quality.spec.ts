import { samplePush, SHOP } from '#server/testing/sampleStrings.ts';
import { button, confirm, copy, field, link, open, region, row, signUp } from './testing/steps.ts';
import { expect, test } from './testing/test.ts';
import { violations } from './testing/violations.ts';

const LONG = 'Unbreakable'.repeat(7);
/** German has one error in three translations, French one clean translation, and Japanese none. */
const STRINGS = { ...SHOP, bye: { en: 'Bye, {name}', de: 'Tschüss', fr: 'Au revoir, {name}' } };

async function push(team, strings = STRINGS, { project = 'web', locales = ['en', 'de', 'fr', 'ja'] } = {}) {
  const { apiKey } = await team.mutate('apiKeys.create', { project, name: 'Push' });
  const headers = { 'x-api-key': apiKey };
  await team.post(`/api/v1/projects/${team.slug}/${project}/push`, samplePush(strings, { locales }), headers);
  return headers;
}

async function query(team, procedure, input = {}) {
  const params = { input: JSON.stringify({ organization: team.slug, project: 'web', ...input }) };
  return (await (await team.request.get(`/api/trpc/${procedure}`, { params })).json()).result.data;
}

async function translate(team, language, key, text) {
  const [{ keyId, version }] = (await query(team, 'translations.list', { language, key })).items;
  return team.mutate('translations.save', { project: 'web', language, keyId, version, text });
}

async function save(form) {
  await button(form, 'Save changes').click();
  await expect(form.getByText('Saved')).toBeVisible();
}

const storedSettings = async (team) => (await query(team, 'quality.settings')).settings;
const tableRow = (page, table, name) => region(page, table).getByRole('row').filter({ hasText: name });
const metric = (page, name) => page.locator('dl').filter({ hasText: name }).getByRole('definition');

test('an empty project says how to fill it, and shows its score once that is done', async ({
  page,
  team,
}) => {
  await open(page, `${team.project}/quality`);
  expect(await copy(page)).toBe(`localens push --api-url ${team.url} --project ${team.slug}/web`);
  await expect(link(page, 'Import a file')).toHaveAttribute('href', `/en${team.project}/files`);

  await push(team);
  await expect(page.getByText('The mean of 4 translations.')).toBeVisible();
  await expect(page.getByText('The trend begins tomorrow.')).toBeVisible();
  await expect(metric(page, 'Clean translations')).toHaveText('75%');
});

test('languages sort by any column, and their findings lead to the editor', async ({ page, team }) => {
  await push(team);
  await open(page, `${team.project}/quality`);
  const languages = region(page, 'By language');
  await expect(languages.getByRole('rowheader')).toHaveText([/German/, /French/, /Japanese/]);
  await expect(tableRow(page, 'By language', 'German')).toContainText(
    /96\.66.*Grade A.*1 error.*66\.6%.*75%/,
  );
  await button(languages, 'Score').click();
  await expect(languages.getByRole('rowheader')).toHaveText([/French/, /German/, /Japanese/]);
  await button(languages, 'Progress').click();
  await expect(languages.getByRole('rowheader')).toHaveText([/Japanese/, /French/, /German/]);

  const editor = `/en${team.project}/editor?language=de`;
  await expect(link(languages, '1 error')).toHaveAttribute('href', `${editor}&finding=error`);
  await expect(link(page, 'Placeholder mismatches')).toHaveAttribute(
    'href',
    `${editor}&finding=placeholder-mismatch`,
  );
});

test('among 60 languages, an issue lists those that have it', async ({ page, team }) => {
  const codes = Array.from({ length: 59 }, (_, index) => `de-${100 + index}`);
  const broken = Object.fromEntries(codes.map((code) => [code, 'Tschüss']));
  await push(
    team,
    { bye: { en: 'Bye, {name}', fr: 'Au revoir, {name}', ...broken } },
    { locales: ['en', 'fr', ...codes] },
  );
  await open(page, `${team.project}/quality`);

  await expect(region(page, 'By language').getByRole('rowheader')).toHaveCount(10);
  await button(page, 'Show all 60').click();
  await expect(region(page, 'By language').getByRole('rowheader')).toHaveCount(60);
  await button(page, 'Placeholder mismatches').click();
  await expect(region(page, 'Top issues').getByRole('link')).toHaveCount(59);
});

test('the filters live in the address, and an edit counts against who delivered', async ({ page, team }) => {
  await push(team);
  await translate(team, 'de', 'cart.title', 'Ihr Korb');
  await open(page, `${team.project}/quality?language=unknown&translator=unknown`);
  await expect(metric(page, 'Edited after delivery')).toHaveText('25%');

  await field(page, 'Language').selectOption('German');
  await button(page, 'Pushed from code').click();
  await page.getByRole('radio', { name: '7 days' }).click();
  await expect(page).toHaveURL(/\?language=de&translator=push&period=7$/);
  await page.reload();
  await expect(page.getByText('The mean of 2 translations.')).toBeVisible();
  await expect(metric(page, 'Edited after delivery')).toHaveText('33.3%');

  await field(page, 'Language').selectOption('Japanese');
  await expect(page.getByText('No translations match')).toBeVisible();
});

test('the deploy gate says what its address answers', async ({ page, team }) => {
  const headers = await push(team);
  const isPassed = async () => {
    const [url] = /http[^"]+/.exec(await region(page, 'Deploy gate').locator('code').first().textContent());
    return (await (await fetch(url, { headers })).json()).passed;
  };
  await open(page, `${team.project}/quality`);
  await field(page, 'Threshold').fill('99');
  await expect(page.getByText('would stop now: 1 error, and 1 language below')).toBeVisible();
  expect(await isPassed()).toBe(false);

  await field(page, 'Language').selectOption('French');
  await expect(page.getByText('would go ahead now')).toBeVisible();
  expect(await isPassed()).toBe(true);
});

test('projects stand side by side, and show their grade on their cards', async ({ page, team }) => {
  await team.mutate('projects.create', { slug: 'app' });
  await push(team);
  await push(team, SHOP, { project: 'app' });
  await open(page, team.home);
  await row(page, `${team.slug}/web`)
    .getByRole('link', { name: /^Quality 1 error .* 97\.50 Grade A$/ })
    .click();
  await expect(tableRow(page, 'By project', 'app')).toContainText('100.00');
});

test('the first language becomes the source, and others are found by name or code', async ({
  page,
  team,
}) => {
  await open(page, `${team.project}/settings/languages`);
  await button(page, 'Add language').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('The first language becomes the source');
  for (const [typed, name] of [
    ['english', 'English'],
    ['deutsch', 'German'],
    ['qaa-x1', 'qaa-x1'],
  ]) {
    await expect(field(dialog, 'Name or code')).toBeFocused();
    await page.keyboard.type(`${typed}\n`);
    await expect(dialog).toContainText(`${name} was added`);
  }
  await page.keyboard.type('German');
  await expect(dialog.getByRole('radio').first()).toBeDisabled();
  await expect(button(dialog, 'Add')).toBeDisabled();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(dialog).toContainText('German (Austria) was added');
  await button(dialog, 'Done').click();

  await expect(row(page, 'English')).toContainText('Source language');
  await expect(button(row(page, 'English'), 'Remove')).toHaveCount(0);
  expect((await query(team, 'languages.list')).map(({ code }) => code)).toEqual([
    'en',
    'de',
    'de-AT',
    'qaa-x1',
  ]);
});

test('a removed language returns with its translations', async ({ page, team }) => {
  await push(team);
  await open(page, `${team.project}/settings/languages`);
  await confirm(row(page, 'German'), 'Remove');
  await expect(page.getByText('German')).toHaveCount(0);

  await button(page, 'Add language').click();
  await page.keyboard.type('de\n');
  await expect(page.getByText('German was added')).toBeVisible();
  await button(page, 'Done').click();
  await expect(row(page, 'German')).toContainText('3 of 4 translated');
});

test('a changed rule reaches the stored texts and the editor, and returns to its default', async ({
  page,
  team,
}) => {
  await push(team);
  await open(page, `${team.project}/settings/checks`);
  await field(page, 'Severity: Placeholder mismatches').selectOption('Warning');
  await field(page, 'Blocks saving: Placeholder mismatches').selectOption('Always blocks');
  await save(region(page, 'Rules'));
  expect((await translate(team, 'de', 'cart.greeting', 'Hallo!')).status).toBe('blocked');
  await open(page, `${team.project}/quality`);
  await expect(tableRow(page, 'By language', 'German')).toContainText(/99\.00.*0 errors.*1 warning/);

  await link(page, 'Quality checks').click();
  await field(page, 'Severity: Placeholder mismatches').selectOption('Default severity');
  await field(page, 'Blocks saving: Placeholder mismatches').selectOption('Errors block');
  await save(region(page, 'Rules'));
  expect(await storedSettings(team)).toEqual({ rules: {}, blocking: {} });
});

test('each form saves its own part, and keeps what was changed elsewhere', async ({ page, team }) => {
  await push(team);
  await open(page, `${team.project}/settings/checks`);
  await team.mutate('quality.updateSettings', { project: 'web', settings: { rules: { spelling: 'info' } } });

  await button(page, 'Add limit').click();
  await page.keyboard.type('cart.*');
  await field(page, 'Warn above').fill('30');
  await field(page, 'Maximum').fill('20');
  await page.keyboard.press('Enter');
  // The browser refuses a warning above the maximum.
  await expect(field(page, 'Warn above')).toBeFocused();
  await field(page, 'Warn above').fill('15');
  await field(page, 'Accepted words').fill(' Localens \n\nLocalens\nAcme Cloud');
  await save(region(page, 'Lengths'));
  await field(page, 'Capitalization of labels').selectOption('title');
  await field(page, 'German').selectOption('Informal');
  await save(region(page, 'Style'));
  await save(region(page, 'Words and spelling'));

  expect(await storedSettings(team)).toEqual({
    rules: { spelling: 'info' },
    lengths: [{ keys: 'cart.*', warning: 15, max: 20 }],
    casing: 'title',
    formality: { de: 'informal' },
    acceptedWords: ['Localens', 'Acme Cloud'],
  });
  await expect(page.getByText(/no dictionary.*\bja\b/)).toBeVisible();
  await button(page, 'Remove the limit cart.*').click();
  await expect(button(page, 'Add limit')).toBeFocused();
  await save(region(page, 'Lengths'));
  expect((await storedSettings(team)).lengths).toEqual([]);
});

test('a translator reads the settings, and changes none', async ({ visitor, team }) => {
  await push(team);
  await visitor.goto(await team.invite({ role: 'translator' }));
  await signUp(visitor, 'Colleague', `translator@${team.slug}.example.com`);
  await expect(visitor).toHaveURL(`/en${team.home}`);

  await open(visitor, `${team.project}/settings/checks`);
  await expect(field(visitor, 'Severity: Spelling')).toBeDisabled();
  await expect(visitor.locator('main').locator('select:enabled, textarea:enabled, button')).toHaveCount(0);
  await link(visitor, 'Languages').click();
  await expect(row(visitor, 'German')).toBeVisible();
  await expect(button(visitor, /Add language|Remove/)).toHaveCount(0);
});

async function visitEveryState(page, team, locale, check) {
  const settings = { lengths: [{ keys: LONG, max: 5 }], rules: { spelling: 'info' } };
  await team.mutate('projects.create', { slug: 'empty', name: LONG });
  await team.mutate('projects.create', { slug: 'app', name: LONG });
  await team.mutate('quality.updateSettings', { project: 'web', settings });
  await push(team, STRINGS, { locales: ['en', 'de', 'fr', 'ja', 'abcdefgh-abcdefghijkl-abcdefghijkl'] });
  await push(team, SHOP, { project: 'app' });
  await translate(team, 'de', 'cart.title', 'Ihr Korb');

  const pages = ['/quality', '/settings/checks', '/settings/languages'];
  const paths = [`${team.home}/projects/empty`, team.project].flatMap((home) =>
    pages.map((path) => home + path),
  );
  for (const path of [team.home, ...paths]) {
    await open(page, `/${locale}${path}`);
    await check(path);
  }
  await page.locator('main [aria-haspopup=dialog]').first().click();
  await page.keyboard.type('de');
  await check('adding a language');
}

test('the pages pass axe in both themes', async ({ page, team }) => {
  await visitEveryState(page, team, 'en', async (state) => {
    await expect.soft(page, state).toHaveTitle(/^.+ · Localens$/);
    expect.soft(await violations(page), state).toEqual([]);
  });
});

test('at 375 px, no page scrolls sideways and no card is cut off', async ({ page, team }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await visitEveryState(page, team, 'de', async (state) => {
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), state).toBe(375);
    const cutOff = await page
      .locator('section')
      .evaluateAll((all) =>
        all.filter((it) => it.scrollWidth > it.clientWidth).map((it) => it.querySelector('h2').textContent),
      );
    expect.soft(cutOff, state).toEqual([]);
  });
});
