import { loadFormat } from '../formats/registry.ts';
import { languageOf } from '../locales/localeNames.ts';
import type { LoadedFile } from './loadLocaleFiles.ts';

/** With one of these, a project has a loader that takes more than `JSON.parse` does. */
const LENIENT_LOADERS = [
  '@intlify/unplugin-vue-i18n',
  '@intlify/vite-plugin-vue-i18n',
  '@intlify/vue-i18n-loader',
  '@nuxtjs/i18n',
  'comment-json',
  'json5',
  'json5-loader',
  'jsonc-loader',
  'jsonc-parser',
  'strip-json-comments',
  'vite-plugin-json5',
];

/**
 * Reads .json files again as JSON with comments, where the project's loader must be taking them.
 * Comments in the source language show that it does: the app would not start for its own developers otherwise.
 */
export async function acceptComments(
  files: LoadedFile[],
  dependencies: ReadonlyMap<string, string>,
  sourceLanguage = 'en',
): Promise<LoadedFile[]> {
  const isRejected = ({ path, parsed }: LoadedFile): boolean =>
    parsed.error !== undefined && path.endsWith('.json');
  const format = files.some(isRejected) ? await loadFormat('any.jsonc') : undefined;
  if (!format) return files;

  const isCommented = (file: LoadedFile): boolean =>
    isRejected(file) && /^\/[/*]/.test(file.readText().slice(file.parsed.error?.offset));
  const hasLoader = LENIENT_LOADERS.some((name) => dependencies.has(name));
  const hasCommentedSource = files.some(
    (file) => isCommented(file) && languageOf(file.locale) === languageOf(sourceLanguage),
  );
  return files.map((file) =>
    (hasLoader && isRejected(file)) || (hasCommentedSource && isCommented(file))
      ? { ...file, format, parsed: format.parse(file.readText()) }
      : file,
  );
}
