import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { doctor, type Files, findingsOf, messagesFor } from '../../testing/projects.ts';
import { scanSvelte } from './scanSvelte.ts';

const component = (script: string, markup: string) =>
  `<script lang="ts">\nimport { _ } from 'svelte-i18n';\n${script}\n</script>\n${markup}`;
const project = (page: string, more: Files = {}) => ({
  'package.json': { name: 'app', dependencies: { 'svelte-i18n': '^4' } },
  'src/locales/en.json': messagesFor(['a', 'b', 'unused']),
  'src/Page.svelte': page,
  ...more,
});
const ORPHAN = ['warning orphan-keys en unused'];
const textsOf = (markup: string) => scanSvelte('A.svelte', markup).hardcoded.map(({ text }) => text);

describe('keys', () => {
  it.each([
    [`const rows = [{ id: 'a' }, { id: 'b' }]`, `{#each rows as { id }, index (id)}{$_(id)}{/each}`],
    ['', `{#if x}{$_('a')}{:else if y}{@html $_('b')}{/if}`],
    ['', `{#await x}{$_('a')}{:catch error}<p title="{$_('b')}: {error}"></p>{/await}`],
    [`let { id }: { id: 'a' | 'b' } = $props()`, `{$_(id)}`],
    ['', `{#key x}{@const id = x ? 'a' : 'b'}{$_(id)}{/key}`],
    ['', `{@render row('a')}{@render row?.('b')}{#snippet row(id: string)}{$_(id)}{/snippet}`],
    [`$: id = x ? 'a' : 'b'`, `{$_(id)}`],
    [`let id = $state('a')`, `<button onclick={() => (id = 'b')}>{$_(id)}</button>`],
    [`const a = $derived('a'); const b = $derived.by(() => 'b')`, `{$_(a)} {$_(b as string)}`],
    [
      '',
      `<p use:tip={$_('a')} on:click={() => show($_('b'))}></p><style lang="scss">$x: 1; p { // no\n }</style>`,
    ],
  ])('follows %j in %j', async (script, markup) => {
    expect(await findingsOf(project(component(script, markup)))).toEqual(ORPHAN);
  });

  it.each([
    `export let id = 'b'`,
    `let { id = 'b' }: Props = $props()`,
    `let { id = $bindable('b') } = $props()`,
  ])('follows the prop of %j', async (script) => {
    const page = component(`import Label from '$lib/Label.svelte'`, `<Label id="a" /><Label />`);
    expect(
      await findingsOf(project(page, { 'src/lib/Label.svelte': component(script, '{$_(id)}') })),
    ).toEqual(ORPHAN);
  });

  it.each([
    `<List let:id>{$_(id)}</List>`,
    `<List let:row={{ id }}>{$_(id)}</List>`,
    `{#await x then id}{$_(id)}{/await}`,
  ])('lets the names of %j hide those of the script', async (markup) => {
    expect(await findingsOf(project(component(`const id = 'gone'`, markup)))).toEqual([]);
  });

  it('reports a missing key at its line and column', async () => {
    const { report } = await doctor(project(component('// é', `<p>{$_('gone')}</p>`)));
    expect(report.findings[0]).toMatchObject({ key: 'gone', line: 5, column: 5 });
  });

  it('follows an instance of i18next through the context', async () => {
    const page = `<script>import { getContext } from 'svelte'; const i18n = getContext('i18n')</script>
      {$i18n.t('a')} {$i18n.t('b')} {$i18n.t('gone')}`;
    expect(await findingsOf(project(page, { 'package.json': { dependencies: { i18next: '^25' } } }))).toEqual(
      ['error missing-keys en gone', ...ORPHAN],
    );
  });
});

it('finds hardcoded text in markup and attributes', () => {
  expect(textsOf(`<h1>Plan a trip</h1><img alt="Map of {city}" /><Card title={'Your trips'} />`)).toEqual([
    'Plan a trip',
    'Map of {…}',
    'Your trips',
  ]);
});

it.each([
  `<svelte:head><script type="application/ld+json">{"name": "Some text"}</script></svelte:head>`,
  `<span class="material-icons {size}">home</span><!-- Some text -->`,
  `<!-- i18n-ignore -->\n<p>Some text</p>`,
  `{#if dev}Reload the mocks{/if}`,
])('finds no hardcoded text in %j', (markup) => {
  expect(scanSvelte('A.svelte', markup)).toMatchObject({ hardcoded: [] });
  expect(scanSvelte('A.svelte', markup).failure).toBeUndefined();
});

it('says where it cannot read a file, and that the file may use keys', () => {
  expect(scanSvelte('A.svelte', `<p>{#if a}{$_('a')}</p>`).failure).toMatchObject({
    offset: 19,
    mayUseKeys: true,
  });
  expect(scanSvelte('A.svelte', '<b>'.repeat(10_000) + '</b>'.repeat(10_000)).failure?.reason).toBe(
    'it nests too deeply',
  );
});

it('gives cloneable facts for any mixture of pieces', () => {
  const pieces = fc.constantFrom(
    ...`<script>|</script>|<p a={b}>|</p>|<A {...b} bind:c/>|{#each a as b}|{#each a}|{/each}|{#if a}|{/if}|{$_('a')}|{|}|$: a = 1;|$props()|Some text`.split(
      '|',
    ),
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 8 }), (parts) => {
      expect(structuredClone(scanSvelte('A.svelte', parts.join(''))).path).toBe('A.svelte');
    }),
    { seed: 1, numRuns: 300 },
  );
});
