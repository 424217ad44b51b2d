import { extensionOf } from '../sources/paths.ts';
import type { FileFacts } from './facts.ts';

/** Reads one file in one pass, knowing nothing of other files. It never throws. */
export type Scanner = (path: string, text: string) => FileFacts;

const SCANNERS: { extensions: string[]; load(): Promise<Scanner> }[] = [
  {
    extensions: ['.js', '.jsx', '.mjs', '.cjs', '.ts', '.tsx', '.mts', '.cts'],
    load: async () => (await import('./javascript/scanJavaScript.ts')).scanJavaScript,
  },
  { extensions: ['.dart'], load: async () => (await import('./dart/scanDart.ts')).scanDart },
  { extensions: ['.vue'], load: async () => (await import('./vue/scanVue.ts')).scanVue },
  { extensions: ['.svelte'], load: async () => (await import('./svelte/scanSvelte.ts')).scanSvelte },
  { extensions: ['.astro'], load: async () => (await import('./astro/scanAstro.ts')).scanAstro },
  {
    extensions: ['.ejs', '.hbs', '.html', '.mdx', '.pug'],
    load: async () => (await import('./scanOpaqueTemplate.ts')).scanOpaqueTemplate,
  },
];

const loaded = new Map<string, Promise<Scanner> | undefined>();

export const SOURCE_EXTENSIONS: readonly string[] = SCANNERS.flatMap(({ extensions }) => extensions);

export function loadScanner(path: string): Promise<Scanner> | undefined {
  const extension = extensionOf(path);
  if (!loaded.has(extension)) {
    loaded.set(extension, SCANNERS.find(({ extensions }) => extensions.includes(extension))?.load());
  }
  return loaded.get(extension);
}
