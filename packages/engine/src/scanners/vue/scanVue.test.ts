import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { doctor, type Files, findingsOf, messagesFor } from '../../testing/projects.ts';
import { scanVue } from './scanVue.ts';

const project = (component: string, keys: string[], more: Files = {}) => ({
  'package.json': { name: 'app', dependencies: { 'vue-i18n': '^11' } },
  'src/locales/en.json': messagesFor([...keys, 'base', 'unused']),
  'src/Base.vue': `<template>{{ $t('base') }}</template>`,
  'src/App.vue': component,
  ...more,
});
const setup = (script: string, template: string) =>
  `<script setup lang="ts">\n${script}\n</script>\n<template>${template}</template>`;
const ORPHAN = ['warning orphan-keys en unused'];
const textsOf = (template: string) =>
  scanVue('A.vue', `<template>\n${template}\n</template>`).hardcoded.map(({ text }) => text);

describe('keys', () => {
  it.each([
    [
      'a loop',
      setup(`const rows = [{ id: 'a' }, { id: 'b' }]`, `<p v-for="{ id } in rows">{{ $t(id) }}</p>`),
    ],
    [
      'the names of an object',
      setup(`const all = { a: 1, b: 2 }`, `<p v-for="(_, id) of all" :title="$t(id)" />`),
    ],
    ['a computed value', setup(`const id = computed(() => (x ? 'a' : 'b'))`, `{{ $t(id) }}`)],
    [
      'a ref that a handler sets',
      setup(`const id = ref('a')`, `<p @click="log(); id = 'b'">{{ $t(id) }}</p>`),
    ],
    [
      'a ref in the script',
      setup(`const { t } = useI18n(); const id = ref('a'); id.value = 'b'; t(id.value)`, ''),
    ],
    ['v-text and v-html', `<template><p v-text="$t('a')" /><p v-html="$t('b')" /></template>`],
    ['a custom directive and a filter', `<template><p v-tip="$t('a')">{{ $t('b') | upper }}</p></template>`],
    [
      'data, computed and methods',
      `<template><p v-for="row in rows">{{ label(row.id) }} {{ $t(other) }}</p></template>
       <script>export default { data: () => ({ rows: [{ id: 'a' }] }), computed: { other() { return 'b' } },
         methods: { label(id) { return this.$t(id) } } }</script>`,
    ],
    [
      'what setup() returns',
      `<template>{{ say('a') }} {{ say(id) }}</template>
       <script>import { useI18n } from 'vue-i18n';
       export default defineComponent({ setup() { return { say: useI18n().t, id: 'b' } } })</script>`,
    ],
    [
      'two scripts',
      `<script>const first = 'a'</script><script setup>const all = [first, 'b']</script>
       <template><p v-for="id in all">{{ $t(id) }}</p></template>`,
    ],
  ])('follows %s', async (_, component) => {
    expect(await findingsOf(project(component, ['a', 'b']))).toEqual(ORPHAN);
  });

  it.each([
    setup(`withDefaults(defineProps<{ labelKey?: string }>(), { labelKey: 'b' })`, `{{ $t(labelKey) }}`),
    setup(
      `interface Props { labelKey?: string }\nconst { labelKey = 'b' } = defineProps<Props>()`,
      `{{ $t(labelKey) }}`,
    ),
    setup(`const props = defineProps({ labelKey: { default: 'b' } })`, `{{ $t(props.labelKey) }}`),
    `<template>{{ $t(labelKey) }}</template><script>export default { props: { labelKey: { default: 'b' } } }</script>`,
  ])('follows a prop and its default into %j', async (field) => {
    const app = `<template><form-field label-key="a" /><FormField /></template>`;
    expect(await findingsOf(project(app, ['a', 'b'], { 'src/components/form/Field.vue': field }))).toEqual(
      ORPHAN,
    );
  });

  it.each([
    `<List v-slot="{ id }">{{ $t(id) }}</List>`,
    `<List><template slot-scope="{ id }">{{ $t(id) }}</template></List>`,
    `<p v-for="id in fetched">{{ $t(id) }}</p>`,
  ])('lets the names of %j hide those of the script', async (template) => {
    expect(await findingsOf(project(setup(`const id = 'gone'`, template), []))).toEqual([]);
  });

  it.each([
    `defineProps<{ id: 'a' | 'b' }>()`,
    `type Props = { id: 'a' | 'b' }; const { id } = defineProps<Props>()`,
  ])('narrows a prop by its type in %j', async (script) => {
    expect(await findingsOf(project(setup(script, '{{ $t(id) }}'), ['a', 'b']))).toEqual(ORPHAN);
  });

  it('takes a ref for unknown if its name also means something else', async () => {
    const script = `const id = ref('a'); id.value = 'b'; const read = (id) => id.value`;
    expect(await findingsOf(project(setup(script, '{{ $t(id) }}'), ['a', 'b']))).toEqual([]);
  });

  it('takes a value that v-model sets for unknown', async () => {
    const component = setup(`const id = ref('a')`, `<input v-model="id">{{ $t(id) }}`);
    expect(await findingsOf(project(component, ['a']))).toEqual([]);
  });

  it('reports a missing key at its line and column', async () => {
    const { report } = await doctor(
      project(`<template>\r\n  <p :title="'é' + $t('gone')" />\r\n</template>`, []),
    );
    expect(report.findings[0]).toMatchObject({ key: 'gone', file: 'src/App.vue', line: 2, column: 20 });
  });

  it('calls no key an orphan while a pug template may use it', async () => {
    expect(
      await findingsOf(project(`<template lang="pug">\np Some text {{ $t('a') }}\n</template>`, ['a'])),
    ).toEqual([]);
  });

  it('follows i18next into a template', async () => {
    const component = `<template>{{ $t('a') }} {{ $t('gone') }} {{ t('b') }}</template>
      <script setup>import { useTranslation } from 'i18next-vue'; const { t } = useTranslation()</script>`;
    const manifest = { dependencies: { i18next: '^25', 'i18next-vue': '^5' } };
    expect(await findingsOf(project(component, ['a', 'b'], { 'package.json': manifest }))).toEqual([
      'error missing-keys en gone',
      ...ORPHAN,
    ]);
  });
});

describe('hardcoded text', () => {
  it.each([
    [`<p>Fish &amp; chips</p>`, 'Fish & chips'],
    [`<p>{{ done ? 'All done' : count }}</p>`, 'All done'],
    [`<input placeholder="Your name">`, 'Your name'],
    [`<Table empty-text="No rows yet" />`, 'No rows yet'],
    [`<a v-tooltip="'Open the map'" />`, 'Open the map'],
    [`<a @click="alert('Not saved')" />`, 'Not saved'],
    [`<option value="a">Apple pie</option>`, 'Apple pie'],
  ])('is found in %j', (template, text) => {
    expect(textsOf(template)).toEqual([text]);
  });

  it.each([
    `<v-icon>home</v-icon><QIcon>home</QIcon><i class="icons">home</i>`,
    `<span class="material-symbols-outlined">search</span>`,
    `<!-- Say hello --> <b>→</b> <code>Some code</code> <p translate="no">Le Monde</p>`,
    `<!-- i18n-ignore -->\n<p title="Not this">\nNor this\n</p>`,
    `<option value="bell">bell</option>`,
    `<p v-if="isDev">Reload the mocks</p>`,
    `<p class="big red" :class="{ 'is open': mode === 'Wide open' }" />`,
  ])('is not found in %j', (template) => {
    expect(textsOf(template)).toEqual([]);
  });
});

describe('bad input', () => {
  it.each([
    [`<template>{{ $t('a' }}</template>`, 'an expression in its template is not valid'],
    [`<script lang="coffee">t 'a'</script>`, 'scripts in coffee are not supported'],
    [`<template>${'<b>'.repeat(10_000)}</template>`, 'it nests too deeply'],
    [`<template>{{ ${'('.repeat(10_000)} }}</template>`, 'it nests too deeply'],
  ])('says why it cannot read case %#', (text, reason) => {
    expect(scanVue('A.vue', text).failure?.reason).toBe(reason);
  });

  it('gives cloneable facts for any mixture of pieces', () => {
    const pieces = fc.constantFrom(
      ...`<template>|</template>|<script setup>|</script>|<i18n>|<p |<A |>|/>|</p>|v-for="|a in b|#x="|:a|v-if="|@b="|"|{{|}}|$t('a')|<!--|this|ref(|defineProps()| |__proto__`.split(
        '|',
      ),
    );
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 25 }), (parts) => {
        expect(structuredClone(scanVue('A.vue', `<template>${parts.join('')}`)).path).toBe('A.vue');
        expect(scanVue('A.vue', parts.join('')).path).toBe('A.vue');
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
