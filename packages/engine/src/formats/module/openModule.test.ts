import { expect, it } from 'vitest';
import { doctor } from '../../testing/projects.ts';

it.each([
  ['{ home }', 'home.'],
  ['{ pages: { home } }', 'pages.home.'],
])('points into the JSON file that an index module gathers as %s', async (gathered, prefix) => {
  const index = `import home from './home.json';\nexport default ${gathered};`;
  const { report } = await doctor({
    'package.json': { dependencies: { 'vue-i18n': '^11' } },
    'messages/en/index.ts': index,
    'messages/de/index.ts': index,
    'messages/en/home.json': { a: 'Hi {name}', b: 'Two', old: 'Old' },
    'messages/de/home.json': { old: 'Alt', a: 'Hallo {nom}' },
    'App.vue': `<template>{{ $t('${prefix}a', { name }) }} {{ $t('${prefix}b') }}</template>`,
  });
  expect(report.findings).toMatchObject([
    { rule: 'missing-keys', file: 'messages/de/home.json', line: 1 },
    { rule: 'placeholder-mismatch', file: 'messages/de/home.json', line: 3 },
    { rule: 'orphan-keys', file: 'messages/en/home.json', line: 4 },
  ]);
});
