import type { Package } from '../discovery/readPackages.ts';
import { emptyFacts, type FileFacts } from '../scanners/facts.ts';

/** The specifier under which the names that need no import are found. */
export const GLOBALS = '#globals';

const AUTO_IMPORTERS = ['nuxt', '@nuxtjs/i18n', 'unplugin-auto-import'];
const AUTO_IMPORTED = /(?:^|\/)(?:composables|utils|stores)\/.*\.[cm]?[jt]s$/;
const PROVIDED = { useI18n: 'vue-i18n', useNuxtApp: '#app' };

/** A module that exports what a Vue app uses without importing it: components, and in Nuxt composables. */
export function findAutoImports(
  modules: readonly FileFacts[],
  packages: ReadonlyMap<string, Package>,
): FileFacts | undefined {
  const components = modules.filter(({ path }) => path.endsWith('.vue'));
  if (components.length === 0) return undefined;
  const provider = emptyFacts(GLOBALS, [0]);
  const ambiguous = new Set<string>();
  function provide(as: string, from: string, name: string): void {
    if (provider.exports.has(as)) ambiguous.add(as);
    provider.exports.set(as, { kind: 'import', from, name });
  }

  for (const { path } of components)
    for (const as of componentNames(path)) provide(as, `./${path}`, 'default');
  if ([...packages.values()].some(({ dependencies }) => AUTO_IMPORTERS.some((id) => dependencies.has(id)))) {
    for (const { path, exports } of modules.filter((module) => AUTO_IMPORTED.test(module.path))) {
      for (const name of exports.keys()) provide(name, `./${path}`, name);
    }
  }
  for (const [name, from] of Object.entries(PROVIDED))
    if (!provider.exports.has(name)) provide(name, from, name);
  for (const name of [...ambiguous, 'default']) provider.exports.delete(name);
  return provider;
}

/** `components/base/Button.vue` is `Button`, or in Nuxt `BaseButton`. */
function componentNames(path: string): Set<string> {
  const inside = /(?:^|\/)components\/(.+?)(?:\/index)?(?:\.(?:client|server|global))?\.vue$/.exec(path)?.[1];
  const parts = (inside?.split('/') ?? []).map((part) =>
    part.replaceAll(/(?:^|[-_])(\w)/g, (_, letter: string) => letter.toUpperCase()),
  );
  if (parts.length === 0) return new Set();
  const prefixed = parts.reduceRight((name, folder) => (name.startsWith(folder) ? name : folder + name));
  return new Set([...parts.slice(-1), prefixed, `Lazy${prefixed}`]);
}
