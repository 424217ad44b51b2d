import { expect, it } from 'vitest';
import { edit, lines, tryEdit } from '../../testing/editing.ts';

it('keeps the quotes and the comment of each text', async () => {
  const before = lines('# Top', 'a: plain # one', "b:   'single'", 'c: "double"', 'd: # empty', '', 'n: 010');
  expect(await edit('de.yml', before, { a: 'neu', b: "it's", c: 'x', d: 'y' })).toBe(
    lines('# Top', 'a: neu # one', "b:   'it''s'", 'c: "x"', 'd: "y" # empty', '', 'n: 010'),
  );
});

it.each(['no', 'On', '1.0', '12:30', '0x1F', '2024-01-01', '~', '', '{name}', 'a: b', 'a #b', '*bold*'])(
  'quotes the text %j',
  async (text) => {
    expect(await edit('de.yml', 'a: x\n', { a: text })).toBe(`a: "${text}"\n`);
  },
);

it('quotes a new text if the file quotes its texts', async () => {
  expect(await edit('de.yml', "a: 'x'\n", { b: 'Wort' })).toBe("a: 'x'\nb: 'Wort'\n");
});

it('keeps block scalars', async () => {
  const before = lines('a: | # note', '  one', '  two', '', 'b: >-', '  folded', '  text', '# Next', 'c: x');
  const long = 'word '.repeat(20).trim();
  expect(await edit('de.yml', before, { a: 'eins\n\nzwei\n', b: long })).toBe(
    lines(
      'a: | # note',
      '  eins',
      '',
      '  zwei',
      '',
      'b: >-',
      `  ${long.slice(0, 74)}`,
      `  ${long.slice(75)}`,
      '# Next',
      'c: x',
    ),
  );
});

it('writes under the root key of the locale, in a new file too', async () => {
  const model = lines('---', 'en:', '    a: A', '    g:', '        b: B');
  const written = lines('---', 'de:', '    a: X', '    g:', '        b: Z');
  const edits = { 'g/b': 'Z', a: 'X' };
  expect(await edit('de.yml', undefined, edits, { model })).toBe(written);
  expect(await edit('de.yml', '---\nde:\n', edits, { model })).toBe(written);
  expect(await edit('de.yml', '---\n', edits, { model })).toBe(written);
  expect(await edit('de.yml', written, { 'g/b': undefined, a: undefined })).toBe('---\nde: {}\n');
});

const SHARED = lines(
  'buttons: &buttons',
  '  ok: &ok Gut',
  '  back: Zurück',
  'form:',
  '  <<: *buttons',
  'done: *ok',
);

it('overrides a merged key, and replaces an alias', async () => {
  expect(await edit('de.yml', SHARED, { 'form/ok': 'Senden', done: 'Fertig' })).toBe(
    SHARED.replace('*buttons\n', '*buttons\n  ok: Senden\n').replace('*ok', 'Fertig'),
  );
});

it('keeps the old text for the keys that shared an edited one', async () => {
  expect(await edit('de.yml', SHARED, { 'buttons/ok': 'Okay' })).toBe(
    SHARED.replace('Gut', 'Okay').replace('*buttons\n', '*buttons\n  ok: Gut\n').replace('*ok', 'Gut'),
  );
});

it('keeps sharing where all keys get the same text', async () => {
  const edits = {
    'buttons/ok': 'Okay',
    'form/ok': 'Okay',
    done: 'Okay',
    'buttons/go': 'Los',
    'form/go': 'Los',
  };
  expect(await edit('de.yml', SHARED, edits)).toBe(
    SHARED.replace('Gut', 'Okay').replace('ück\n', 'ück\n  go: Los\n'),
  );
});

it('copies a group that is an alias', async () => {
  const before = lines('a: &a', '  x: eins', '  z: zwei', 'b: *a');
  expect(await edit('de.yml', before, { 'b/x': 'neu' })).toBe(before.replace(' *a', '\n  x: neu\n  z: zwei'));
});

it('refuses only the edits that a merge or an alias stands against', async () => {
  const { text, refused } = await tryEdit('de.yml', SHARED, {
    'form/back': undefined,
    'buttons/ok': undefined,
    z: 'Z',
  });
  expect(text).toBe(`${SHARED}z: Z\n`);
  expect(refused.toSorted()).toEqual([
    expect.stringMatching(/^buttons\/ok: .*anchor/),
    expect.stringMatching(/^form\/back: .*taken over/),
  ]);
});

it('edits objects and lists in brackets, and lists in lines', async () => {
  const before = lines('g: { a: x, b: z }', 'days: [Mo, Di]', 'steps:', '- eins', '- zwei');
  expect(
    await edit('de.yml', before, { 'g/a': undefined, 'g/c': 'a, b', days: ['Mi'], steps: ['drei'] }),
  ).toBe(lines('g: { b: z, c: "a, b" }', 'days: [Mi]', 'steps:', '- drei'));
});

it('puts a first key above the comment of the next, and below that of the file', async () => {
  const before = lines('# Licence', 'g:', '  # About a', '  a: A');
  expect(await edit('de.yml', before, { z: 'Z', 'g/z': 'Z' }, { model: 'z: Z\ng: { z: Z, a: A }' })).toBe(
    lines('# Licence', 'z: Z', 'g:', '  z: Z', '  # About a', '  a: A'),
  );
});

it('makes a group of a key without a value', async () => {
  expect(await edit('de.yml', 'g:\na: A\n', { 'g/b': 'B' })).toBe('g:\n  b: B\na: A\n');
});
