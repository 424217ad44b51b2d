import { expect, test } from 'vitest';
import { editSettings } from './editSettings.ts';

const changes = { project: 'acme/web', apiUrl: 'https://a.example', sourceLanguage: 'no' };

test('keeps the comments, indentation, line ends and byte order mark of JSON', () => {
  const lines = ['\ufeff{', '\t"project": "old/name",', '\t"exclude": ["a", "b"] // Generated', '}', ''];
  expect(editSettings('localens.config.json', lines.join('\r\n'), changes).split('\r\n')).toEqual([
    '\ufeff{',
    '\t"apiUrl": "https://a.example",',
    '\t"sourceLanguage": "no",',
    '\t"project": "acme/web",',
    ...lines.slice(2),
  ]);
});

test('leaves a comment with the field that it is about', () => {
  const edited = editSettings('localens.config.json', '{\n  // Strict\n  "threshold": 95\n}\n', changes);
  expect(edited).toContain('  // Strict\n  "threshold": 95');
});

test('fills an empty file', () => {
  expect(JSON.parse(editSettings('localens.config.json', '', changes))).toEqual(changes);
  expect(editSettings('localens.config.yml', '', { project: 'acme/web' })).toBe('project: acme/web\n');
});

test('keeps the comments of YAML', () => {
  const text = '# Strict\nthreshold: 95 # for now\nexclude: [a, b]\n';
  expect(editSettings('localens.config.yml', text, { project: 'acme/web' })).toBe(
    `${text}project: acme/web\n`,
  );
});
