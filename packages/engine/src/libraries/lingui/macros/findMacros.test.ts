import { expect, it } from 'vitest';
import { CASES, IMPORTS } from '../../../testing/linguiMacroCases.ts';
import { findMacros } from './findMacros.ts';

const SETTINGS = {
  isLegacy: false,
  packages: ['@lingui/macro'],
  tagAttribute: undefined,
  tagNames: new Map(),
};

const macrosOf = (code: string, settings = {}) =>
  findMacros('a.tsx', IMPORTS + code, { ...SETTINGS, ...settings });
const messagesOf = (code: string, settings = {}) => macrosOf(code, settings).map(({ message }) => message);

it.each(CASES)('makes the message that Lingui 5 makes of $code', ({ code, messages }) => {
  expect(messagesOf(code)).toEqual(messages);
});

it.each(CASES.filter(({ legacy }) => legacy !== null))(
  'makes the message that Lingui 4 makes of $code',
  ({ code, messages, legacy }) => {
    expect(messagesOf(code, { isLegacy: true })).toEqual(legacy ?? messages);
  },
);

it('names tags as the settings say', () => {
  const settings = { tagAttribute: '_t', tagNames: new Map([['b', 'bold']]) };
  expect(messagesOf('<Trans><a _t="link">A</a><b>B</b><i>C</i></Trans>', settings)).toEqual([
    '<link>A</link><bold>B</bold><0>C</0>',
  ]);
});

it('applies a directive up to its reset', () => {
  const code = '// lingui-set context="menu" idPrefix="m."\nt`A`; t({ id: "b" });\n// lingui-reset\nt`C`;';
  expect(macrosOf(code).map(({ id, context }) => [id, context])).toEqual([
    [undefined, 'menu'],
    ['m.b', 'menu'],
    [undefined, undefined],
  ]);
});

it('takes no function of another package for a macro', () => {
  const code = 'import { Trans, t } from "other"; t`A`; <Trans>B</Trans>';
  expect(findMacros('a.tsx', code, SETTINGS)).toEqual([]);
});
