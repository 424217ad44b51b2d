import { expect, test } from 'vitest';
import { reportUploadSchema } from '../report/schema.ts';
import { memorySource } from '../sources/memorySource.ts';
import { describeLayout } from './describeLayout.ts';
import { runDoctor } from './runDoctor.ts';

async function layoutOf(folders) {
  const files = folders.flatMap((folder, index) => [
    [`${folder}/package.json`, JSON.stringify({ name: `app${index}`, dependencies: { i18next: '25' } })],
    [`${folder}/locales/en/common.json`, '{"pay": "Pay"}'],
    [`${folder}/locales/de/common.json`, '{"pay": "Zahlen"}'],
    [`${folder}/src/pay.ts`, "import i18next from 'i18next';\ni18next.t('common:pay');"],
  ]);
  const { apps } = await runDoctor(memorySource(Object.fromEntries(files)));
  return reportUploadSchema.shape.layout.parse(describeLayout(apps, 'localens.config.json'));
}

test("names each app's folders, wide enough for a new language or a new folder of code", async () => {
  expect(await layoutOf(['admin', 'shop'])).toEqual({
    locales: ['admin/locales', 'shop/locales'].map((folder) => ({ folder, extensions: ['json'] })),
    sources: ['admin', 'shop'].map((folder) => ({ folder, extensions: ['ts'] })),
    configFile: 'localens.config.json',
  });
});

test('more folders than a server accepts give way to their parent', async () => {
  expect(await layoutOf(Array.from({ length: 21 }, (_, index) => `apps/shop${index}`))).toMatchObject({
    locales: [{ folder: 'apps', extensions: ['json'] }],
    sources: [{ folder: 'apps', extensions: ['ts'] }],
  });
});
