import { expect, it } from 'vitest';
import { matches } from '#components/keyboard/bindings.ts';
import { SHORTCUTS } from './shortcuts.ts';

const NONE = { ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };

it.for([
  ['j in the list', { key: 'j', code: 'KeyJ' }, 'list', false, ['next']],
  ['j in a text', { key: 'j', code: 'KeyJ' }, 'text', false, []],
  ['the same key on a Russian layout', { key: 'о', code: 'KeyJ' }, 'list', false, ['next']],
  ['a outside of the list', { key: 'a', code: 'KeyA' }, 'elsewhere', false, []],
  ['a German slash', { key: '/', code: 'Digit7', shiftKey: true }, 'list', false, ['search']],
  ['Alt+1 on a French layout', { key: '&', code: 'Digit1', altKey: true }, 'text', false, ['insert']],
  ['a Polish ć by AltGr', { key: 'ć', code: 'KeyC', altKey: true, ctrlKey: true }, 'text', false, []],
  ['a Polish ć on a Mac', { key: 'ć', code: 'KeyC', altKey: true }, 'text', true, []],
  ['a German brace on a Mac', { key: '{', code: 'Digit8', altKey: true }, 'text', true, []],
  ['Command+Enter', { key: 'Enter', code: 'Enter', metaKey: true }, 'text', true, ['saveAndNext']],
  [
    'Ctrl+Shift+Enter',
    { key: 'Enter', code: 'Enter', ctrlKey: true, shiftKey: true },
    'text',
    false,
    ['approve'],
  ],
  ['Ctrl+C', { key: 'c', code: 'KeyC', ctrlKey: true }, 'list', false, []],
])('reads %s', ([, press, focus, isMac, expected]) => {
  const found = Object.entries(SHORTCUTS).filter(([, bindings]) =>
    bindings.some((binding) => matches(binding, { ...NONE, ...press }, { focus, isMac })),
  );
  expect(found.map(([name]) => name)).toEqual(expected);
});
