import type { Package } from '../discovery/readPackages.ts';
import { extensionOf } from '../sources/paths.ts';

interface Framework {
  name: string;
  /** Any one of these dependencies tells it. */
  packages: string[];
  /** For code that has no manifest. */
  extension?: string;
  /** What it brings along, so that a manifest need not list it. */
  base?: string;
}

/** The more specific ones first. */
const FRAMEWORKS: Framework[] = [
  { name: 'Next.js', packages: ['next'], base: 'React' },
  { name: 'Remix', packages: ['@remix-run/react'], base: 'React' },
  { name: 'React Router', packages: ['@react-router/dev'], base: 'React' },
  { name: 'TanStack Start', packages: ['@tanstack/react-start'], base: 'React' },
  { name: 'Gatsby', packages: ['gatsby'], base: 'React' },
  { name: 'Expo', packages: ['expo'], base: 'React Native' },
  { name: 'React Native', packages: ['react-native'], base: 'React' },
  { name: 'Nuxt', packages: ['nuxt', 'nuxt3', 'nuxt-edge'], base: 'Vue' },
  { name: 'Quasar', packages: ['quasar'], base: 'Vue' },
  { name: 'SvelteKit', packages: ['@sveltejs/kit'], base: 'Svelte' },
  { name: 'Astro', packages: ['astro'], extension: '.astro' },
  { name: 'React', packages: ['react', 'react-dom'] },
  { name: 'Preact', packages: ['preact'] },
  { name: 'Vue', packages: ['vue'], extension: '.vue' },
  { name: 'Angular', packages: ['@angular/core'] },
  { name: 'Svelte', packages: ['svelte'], extension: '.svelte' },
  { name: 'Solid', packages: ['solid-js'] },
  { name: 'Qwik', packages: ['@builder.io/qwik', '@qwik.dev/core'] },
  { name: 'Ember', packages: ['ember-source'] },
  { name: 'Lit', packages: ['lit'] },
  { name: 'Flutter', packages: ['flutter'] },
  { name: 'Ionic', packages: ['@ionic/core', '@ionic/angular', '@ionic/react', '@ionic/vue'] },
  { name: 'Capacitor', packages: ['@capacitor/core'] },
  { name: 'Electron', packages: ['electron'] },
  { name: 'Tauri', packages: ['@tauri-apps/api', '@tauri-apps/cli'] },
];

/** The frameworks that some packages depend on, or that some source files are written for. */
export function findFrameworks(packages: readonly Package[], paths: readonly string[]): string[] {
  const extensions = new Set<string | undefined>(paths.map(extensionOf));
  const isListed = (name: string): boolean => packages.some(({ dependencies }) => dependencies.has(name));
  const found: Framework[] = [];
  for (const framework of FRAMEWORKS) {
    const isImplied = found.some(({ base }) => base === framework.name);
    if (isImplied || framework.packages.some(isListed) || extensions.has(framework.extension))
      found.push(framework);
  }
  return found.map(({ name }) => name);
}
