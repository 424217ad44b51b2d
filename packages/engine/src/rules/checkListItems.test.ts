import { createInstance } from 'i18next';
import { expect, it } from 'vitest';
import {
  doctor,
  findingsOf,
  I18NEXT,
  i18nextComponent,
  NEXT_INTL,
  nextIntlComponent,
} from '../testing/projects.ts';

const project = (
  en: unknown[],
  de: unknown[],
  code = `t('steps', { returnObjects: true, name: 'Ann' });`,
) => ({
  ...I18NEXT,
  'locales/en.json': { steps: en },
  'locales/de.json': { steps: de },
  'src/Page.tsx': i18nextComponent(code),
});

it.each([
  ['Hallo {{name}}', 'Weiter'],
  ['Hallo {{nom}}', 'Weiter'],
  ['Hallo {{name}', 'Weiter'],
  ['Hallo {{name}}', ''],
  ['Weiter', 'Hallo {{name}}'],
  ['Los', 'Weiter', 'Hallo {{name}}'],
])('finds an error exactly if the runtime shows an item broken: %j, %j', async (...steps) => {
  const i18n = createInstance();
  await i18n.init({ lng: 'de', resources: { de: { translation: { steps } } } });
  const shown = Object.values(i18n.t('steps', { returnObjects: true, name: 'Ann' }));
  const findings = await findingsOf(project(['Hello {{name}}', 'Next'], steps));
  expect(findings.length > 0).toBe(shown.some((item) => item === '' || item.includes('{')));
});

it('reports an array once per rule, names the item, and leaves data alone', async () => {
  const en = [{ icon: 'a wide open door', text: 'Hi {{name}}' }, { text: 'Bye {{name}}' }];
  const de = [{ icon: 'a wide open door', text: 'Hallo' }, { text: 'Tschüs' }];
  const { report } = await doctor(project(en, de));
  expect(report.findings).toMatchObject([{ key: 'steps', message: expect.stringContaining('item 0.text') }]);
});

it('holds a call to the item that it names, and a translation to having that item', async () => {
  const en = ['Hello {{name}}', 'Next'];
  expect(await findingsOf(project(en, en.with(1, 'Weiter'), `t('steps.1');`))).toEqual([]);
  expect(await findingsOf(project(en, ['Hallo {{name}}'], `t('steps.0'); t('steps.1');`))).toEqual([
    'error missing-keys de steps',
    'error placeholder-mismatch de steps',
    'error placeholder-mismatch en steps',
  ]);
});

it.each([`t.raw('steps'); t(props.id);`, `t('a'); useMessages().steps.map(show);`])(
  'does not parse items that are only taken as data: %s',
  async (code) => {
    const files = {
      ...NEXT_INTL,
      'messages/en.json': { a: 'A', steps: ['Type { to start', '<a href="/">Home</a>'] },
      'src/Page.tsx': `import { useMessages } from 'next-intl';${nextIntlComponent(code)}`,
    };
    expect(await findingsOf(files)).toEqual([]);
  },
);
