import { expect, it } from 'vitest';
import { doctor, findingsOf, i18nextComponent, nextIntlComponent } from '../testing/projects.ts';

const manifest = (name, ...dependencies) => ({
  name,
  dependencies: Object.fromEntries(dependencies.map((id) => [id, '*'])),
});

const WORKSPACE = {
  'package.json': { name: 'root', workspaces: ['apps/*', 'packages/*'] },
  'apps/web/package.json': manifest('web', 'next-intl', 'ui'),
  'apps/web/messages/en.json': { a: 'A', b: 'B', c: 'C' },
  'apps/web/messages/pt-BR.json': { a: 'Á', b: 'Bê', c: 'Cê' },
  'apps/web/page.tsx': nextIntlComponent(`t('a'); t('b'); t('c');`),
  'apps/admin/package.json': manifest('admin', 'i18next', 'react-i18next'),
  'apps/admin/locales/en/translation.json': { users: 'Users' },
  'apps/admin/locales/pt_BR/translation.json': {},
  'apps/admin/page.tsx': i18nextComponent(`t('users');`),
};

const SECOND_NEXT_APP = {
  'apps/shop/package.json': manifest('shop', 'next-intl', 'ui'),
  'apps/shop/messages/en.json': { cart: 'Cart' },
  'apps/shop/page.tsx': nextIntlComponent(`t('cart');`),
};

const ADMIN_FAULT = 'error missing-keys pt_BR users';

it('scores each app with its own library, and all of them by their checks', async () => {
  const { report } = await doctor(WORKSPACE);
  expect(report.packages).toMatchObject([
    {
      path: 'apps/admin',
      name: 'admin',
      library: 'i18next',
      score: { passed: false, categories: { coverage: 50 } },
    },
    {
      path: 'apps/web',
      library: 'next-intl',
      score: { total: 100, passed: true },
      summary: { keys: 3, errors: 0 },
    },
  ]);
  expect(report.score).toMatchObject({ passed: false, categories: { coverage: 88 } });
  expect(report.summary).toMatchObject({ errors: 1, keys: 4, locales: 2, files: 2 });
  expect(report.languages[1]).toMatchObject({ total: 4, translated: 3 });
  expect(report.findings).toMatchObject([
    { package: 'apps/admin', file: 'apps/admin/locales/pt_BR/translation.json' },
  ]);
});

it('names no package where there is one app', async () => {
  const { report } = await doctor(WORKSPACE, { config: { exclude: ['apps/web'] } });
  expect(report).not.toHaveProperty('packages');
  expect(report.findings).toHaveLength(1);
  expect(report.findings[0]).not.toHaveProperty('package');
});

it('tells the same fault in two apps apart', async () => {
  const { report } = await doctor({
    ...WORKSPACE,
    ...SECOND_NEXT_APP,
    'apps/web/more.tsx': nextIntlComponent(`t('absent');`),
    'apps/shop/more.tsx': nextIntlComponent(`t('absent');`),
  });
  const twins = report.findings.filter(({ key }) => key === 'absent');
  expect(twins.map((finding) => finding.package)).toEqual(['apps/shop', 'apps/web']);
  expect(twins[0].fingerprint).not.toBe(twins[1].fingerprint);
});

it('judges shared code once, and only by what no app that uses it can answer', async () => {
  const files = {
    ...WORKSPACE,
    ...SECOND_NEXT_APP,
    'apps/shop/messages/en.json': { cart: 'Cart', close: 'Close' },
    'packages/ui/package.json': manifest('ui', 'next-intl'),
    'packages/ui/Dialog.tsx': nextIntlComponent(`t('close'); t('nowhere'); return <p>Are you sure?</p>;`),
    'packages/unused/package.json': manifest('unused', 'next-intl'),
    'packages/unused/Old.tsx': nextIntlComponent(`t('forgotten');`),
  };
  expect(await findingsOf(files)).toEqual([
    'error missing-keys en nowhere',
    ADMIN_FAULT,
    'warning hardcoded-jsx Are you sure?',
  ]);
});

it("lets an app and a package that it uses ask for each other's keys", async () => {
  const files = {
    ...WORKSPACE,
    'apps/web/more.tsx': nextIntlComponent(`t('shared');`),
    'packages/ui/package.json': manifest('ui', 'next-intl'),
    'packages/ui/messages/en.json': { own: 'Own', shared: 'Shared', old: 'Old' },
    'packages/ui/Button.tsx': nextIntlComponent(`t('own'); t('a');`),
  };
  expect(await findingsOf(files)).toEqual([ADMIN_FAULT, 'warning orphan-keys en old']);
});

it("applies a package's own config to it alone, with paths relative to it", async () => {
  const files = {
    ...WORKSPACE,
    'localens.config.json': { rules: { 'hardcoded-jsx': 'error' } },
    'apps/admin/localens.config.json': {
      rules: { 'missing-keys': 'warning' },
      exclude: ['legacy'],
      localesPath: 'locales',
    },
    'apps/admin/src/legacy/Old.tsx': i18nextComponent(`t('gone');`),
    'apps/admin/New.tsx': i18nextComponent(`return <p>Nothing here yet</p>;`),
    'apps/web/legacy/Old.tsx': nextIntlComponent(`t('lost');`),
  };
  expect(await findingsOf(files)).toEqual([
    'error hardcoded-jsx Nothing here yet',
    'error missing-keys en lost',
    'warning missing-keys pt_BR users',
  ]);
});

it("names the package's config that is wrong", async () => {
  const files = { ...WORKSPACE, 'apps/web/localens.config.json': { threshold: 'high' } };
  await expect(doctor(files)).rejects.toThrow('apps/web/localens.config.json');
});

it('takes no example for an app, and says that it was not checked', async () => {
  const { report, notes } = await doctor({
    ...WORKSPACE,
    'examples/basic/package.json': manifest('basic', 'next-intl'),
    'examples/basic/messages/en.json': { unused: 'Unused' },
  });
  expect(report.packages).toHaveLength(2);
  expect(notes).toContainEqual({
    level: 'notice',
    message: expect.stringContaining('examples/basic/messages'),
  });
});
