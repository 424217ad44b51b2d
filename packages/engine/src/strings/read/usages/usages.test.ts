import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { I18NEXT, sourceOf } from '../../../testing/projects.ts';
import { readStrings } from '../index.ts';
import { componentName } from './componentName.ts';
import { roleOf } from './roleOf.ts';
import { surveyComponent } from './surveyComponent.ts';
import { surveyDart } from './surveyDart.ts';
import { surveyScript } from './surveyScript.ts';

const CALL = "t('k')";
const surveyJsx = (text) => surveyScript('a.tsx', text);
const at = (survey, code) => survey(code.replace('§', CALL))(code.indexOf('§'));

test.each([
  ['<Button><span>{§}</span></Button>', 'button'],
  ['<Dialog.Title>{ok ? § : null}</Dialog.Title>', 'heading'],
  ['<input placeholder={§} />', 'placeholder'],
  ['<img alt={§} />', 'alt'],
  ['<button aria-label={§} />', 'accessible-name'],
  ['<div title={§} />', 'tooltip'],
  ['<Card title={§} />', 'heading'],
  ['<Tab label={§} />', 'tab'],
  ['<TextField label={§} />', 'label'],
  ['<DropdownMenuItem>{§}</DropdownMenuItem>', 'menu'],
  ['<Column><Text>{§}</Text></Column>', 'text'],
  ['<Button onClick={() => save(§)} />', undefined],
  ['<Button onClick={() => toast.success(§)} />', 'message'],
  ['toast({ title: § })', 'message'],
  ['toast.error(§)', 'error'],
  ['throw new Error(§)', 'error'],
  ['document.title = §', 'page-title'],
  ['const columns = [{ label: § }]', 'column'],
  ['<Select options={[{ label: § }]} />', 'option'],
  ['const field = { templateOptions: { label: § } }', 'label'],
  ['const text = §', undefined],
])('in a script, %s is %s', (code, role) => {
  expect(roleOf(at(surveyJsx, code).holders)).toBe(role);
});

test.each([
  ['<template><h2 v-if="a > b">{{ § }}</h2></template>', 'heading'],
  ['<template><input :placeholder="§"><p>x</p></template>', 'placeholder'],
  ['<button><img src="a"><!-- <h1> --> {§}</button>', 'button'],
  ['<button>x</button><br/><p>{§}</p>', 'text'],
  ['<Button onclick={() => a > b} {...rest}>{§}</Button>', 'button'],
  ['<svelte:head><title>{§}</title></svelte:head>', 'page-title'],
  ['<button [attr.aria-label]="§"></button>', 'accessible-name'],
  ['<mat-icon matTooltip="{{ § }}"></mat-icon>', 'tooltip'],
  ['<mat-option>{{ § }}</mat-option>', 'option'],
  ['<script setup lang="ts">\nconst a = <T>b;\nuseHead({ title: () => § })</script>', 'page-title'],
])('in a template, %s is %s', (code, role) => {
  expect(roleOf(at(surveyComponent, code).holders)).toBe(role);
});

test.each([
  ['ElevatedButton(onPressed: () { go(1, 2); }, child: Text(§))', 'button'],
  ['TextButton.icon(icon: Icon(a), label: Text(§))', 'button'],
  ['AppBar(title: Text(§))', 'heading'],
  ['TextField(decoration: InputDecoration(labelText: a, hintText: §))', 'placeholder'],
  ['PopupMenuItem<int>(value: 1, child: Text(§))', 'menu'],
  ['TextFormField(validator: (v) { check(v); return §; })', 'error'],
  ['Column(children: [Icon(a), Text(§)])', 'text'],
  ['TextButton(onPressed: () { log(§); })', undefined],
])('in Dart, %s is %s', (widget, role) => {
  const code = `class _CartState extends State<Cart> { Widget build(BuildContext c) { if (a) { b(); } return ${widget}; } }`;
  const { holders, component } = at(surveyDart, code);
  expect([roleOf(holders), component]).toEqual([role, 'Cart']);
});

test.each([
  ['function Cart() { const save = () => §; }', 'Cart'],
  ['export const Row = memo(forwardRef(() => <b>{§}</b>));', 'Row'],
  ['function describe() { const all = items.map(() => §); }', 'describe'],
  ['export const actions = [{ label: § }];', 'actions'],
])('%s is in %s', (code, component) => {
  expect(at(surveyJsx, code).component).toBe(component);
});

test("an inline template of Angular belongs to its class, and a file's component is named after it", () => {
  const { holders, component } = at(
    surveyJsx,
    '@Component({ template: `<h1>{{ § }}</h1>` })\nexport class Cart {}',
  );
  expect([roleOf(holders), component]).toEqual(['heading', 'Cart']);
  expect(['a/user-card.component.html', 'settings/[id]/+page.svelte'].map(componentName)).toEqual([
    'UserCardComponent',
    'Settings',
  ]);
});

test('any text can be surveyed at any offset', () => {
  const pieces = [
    '<a',
    '</a>',
    '>',
    '/>',
    ' b=',
    '"',
    "'",
    '{',
    '}',
    '(',
    ')',
    ';',
    ':',
    ',',
    'return ',
    'class ',
    'A',
    '<script>',
    '</script>',
    '<!--',
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((parts) => parts.join(''));
  fc.assert(
    fc.property(texts, fc.nat(80), (text, offset) =>
      [surveyComponent, surveyDart, surveyJsx].every(
        (survey) => survey(text)(offset).holders.length <= text.length,
      ),
    ),
    { seed: 1, numRuns: 500 },
  );
});

test('a key that reaches its call through a table is placed where it is written', async () => {
  const [{ keys }] = await readStrings(
    sourceOf({
      ...I18NEXT,
      'locales/en.json': { nav: { home: 'Home' } },
      'tabs.ts': "export const tabs = [\n  { label: 'nav.home' },\n];",
      'Nav.tsx':
        "import { t } from 'i18next';\nexport const Nav = ({ items }) => items.map((it) => <a>{t(it.label)}</a>);",
    }),
    { usages: { folder: '' } },
  );
  expect(keys[0].context.usages[0]).toMatchObject({
    file: 'tabs.ts',
    line: 2,
    component: 'tabs',
    role: 'tab',
  });
});
