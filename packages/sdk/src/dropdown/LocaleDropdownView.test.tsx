// @vitest-environment happy-dom
import { cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { afterEach, expect, test, vi } from 'vitest';
import { LocaleDropdownView } from './LocaleDropdownView.tsx';

afterEach(cleanup);

const languages = [
  { code: 'en', name: 'English', nativeName: 'English', countryCode: 'gb' },
  { code: 'de', name: 'German', nativeName: 'Deutsch', countryCode: 'DE' },
  { code: 'da', name: 'Danish', nativeName: 'Dansk', flagUrl: 'data:,' },
  { code: 'cs', name: 'Czech', nativeName: 'Čeština' },
  { code: 'ar', name: 'Arabic', nativeName: 'العربية', countryCode: null },
];

function setUp(props = {}) {
  const onSelect = vi.fn<(value: unknown) => void>();
  const view = (more = {}) => (
    <>
      <LocaleDropdownView locale="de" languages={languages} onSelect={onSelect} {...props} {...more} />
      <input aria-label="Next" />
    </>
  );
  const { rerender } = render(view());
  const trigger = screen.getByRole('button');
  trigger.focus();
  return { onSelect, trigger, update: (more) => rerender(view(more)) };
}

const focusedCode = () => document.querySelector('[data-focused] bdi')?.getAttribute('lang');

test.each([
  ['{ArrowDown}', 'en'],
  ['{Enter}', 'en'],
  [' ', 'en'],
  ['{ArrowUp}', 'ar'],
  ['{Enter}{ArrowDown}', 'de'],
  ['{Enter}{ArrowUp}', 'ar'],
  ['{Enter}{End}{ArrowDown}', 'en'],
  ['{Enter}{End}{Home}', 'en'],
  ['{Enter}d', 'de'],
  ['{Enter}dd', 'da'],
  ['{Enter}ce', 'cs'],
  ['{Enter}a', 'ar'],
  ['{Enter}x', 'en'],
])('the keys "%s" focus %s', async (keys, code) => {
  setUp();
  await userEvent.keyboard(keys);
  expect(focusedCode()).toBe(code);
  expect(document.activeElement).toBe(screen.getByRole('listbox', { name: 'Language' }));
  expect(document.activeElement.getAttribute('aria-activedescendant')).toBe(
    document.querySelector('[data-focused]').id,
  );
});

test.each([
  ['{Enter}', [['ar']]],
  [' ', [['ar']]],
  ['{Escape}', []],
])('"%s" closes the menu and returns the focus', async (key, calls) => {
  const { onSelect, trigger } = setUp();
  await userEvent.keyboard(`{Enter}{End}${key}`);
  expect(onSelect.mock.calls).toEqual(calls);
  expect(screen.queryByRole('listbox')).toBeNull();
  expect(document.activeElement).toBe(trigger);
});

test('a click opens on the current language, and a click selects', async () => {
  const { onSelect, trigger } = setUp({ locale: 'de-AT' });
  await userEvent.click(trigger);
  expect(trigger.getAttribute('aria-expanded')).toBe('true');
  expect(trigger.getAttribute('aria-controls')).toBe(
    document.querySelector('ul[data-better-locale-menu]').id,
  );
  expect(
    screen.getByRole('option', { selected: true, name: 'Deutsch DE' }).matches('[data-active][data-focused]'),
  ).toBe(true);
  await userEvent.click(screen.getByText('Dansk'));
  expect(onSelect.mock.calls).toEqual([['da']]);
});

test.each([
  ['a click outside', () => userEvent.click(document.body)],
  ['a click on the trigger', () => userEvent.click(screen.getByRole('button'))],
  ['Tab', () => userEvent.tab()],
])('%s closes the menu without a choice', async (_, leave) => {
  const { onSelect, trigger } = setUp();
  await userEvent.click(trigger);
  await leave();
  expect(screen.queryByRole('listbox')).toBeNull();
  expect(onSelect).not.toHaveBeenCalled();
});

test('the focus stays on its language when a release changes the list', async () => {
  const { update } = setUp();
  await userEvent.keyboard('{Enter}{ArrowDown}');
  update({ languages: [{ code: 'fr' }, ...languages] });
  expect(focusedCode()).toBe('de');
});

test('the unstyled variant has the attributes and classes, and no style', async () => {
  setUp({ variant: 'unstyled', className: 'a', triggerClassName: 'b', menuClassName: 'c', placement: 'top' });
  await userEvent.keyboard('{Enter}');
  const items =
    'div.a[data-better-locale-dropdown] > button.b[data-better-locale-trigger] + ul.c[data-placement=top] > li[data-better-locale-item]';
  expect(document.querySelectorAll(items)).toHaveLength(5);
  expect(document.querySelector('[style]')).toBeNull();
});

test.each([
  [{}, '🇩🇪Deutsch DE'],
  [{ showFlag: false }, 'Deutsch DE'],
  [{ showNativeName: false }, '🇩🇪 DE'],
  [{ showLocaleCode: false }, '🇩🇪Deutsch'],
])('%j shows "%s"', (props, text) => {
  expect(setUp(props).trigger.textContent.trim()).toBe(text);
});

test('custom renderers get the language, its flag and the state', async () => {
  const { trigger } = setUp({
    renderTrigger: ({ language, isOpen, isLoading, flag, label }) =>
      [language.code, isOpen, isLoading, flag.emoji, label].join(),
    renderItem: ({ language, isActive, flag }) => [language.code, isActive, flag.type].join(),
  });
  await userEvent.click(trigger);
  expect(trigger.textContent).toBe('de,true,false,🇩🇪,Deutsch');
  expect(screen.getAllByRole('option').map((item) => item.textContent)).toEqual([
    'en,false,emoji',
    'de,true,emoji',
    'da,false,url',
    'cs,false,globe',
    'ar,false,globe',
  ]);
});

test('while loading it is busy, and does not open', async () => {
  const { trigger } = setUp({ languages: [], isLoading: true });
  await userEvent.keyboard('{Enter}{ArrowDown}{ArrowUp}');
  expect(trigger.getAttribute('aria-busy')).toBe('true');
  expect(screen.queryByRole('listbox')).toBeNull();
});
