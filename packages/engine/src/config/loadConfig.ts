import { EngineError } from '../EngineError.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { joinPath, nameOf } from '../sources/paths.ts';
import { readTexts } from '../sources/readTexts.ts';
import type { Config } from './configSchema.ts';
import { parseSettings } from './parseSettings.ts';

export const OWN_FILES = ['localens.config.json', 'localens.config.yml', 'localens.config.yaml'];
const FOREIGN_FILES = [
  'buildtranslator.json',
  'better-i18n.yml',
  'better-i18n.yaml',
  'i18n.config.ts',
  'i18n.config.js',
];

/** Reads the first config file there is. With none, the config is empty. */
export async function loadConfig(
  source: FileSource,
  folder = '',
): Promise<{ config: Config; file?: string }> {
  const [first] = await readTexts(
    source,
    [...OWN_FILES, ...FOREIGN_FILES].map((name) => joinPath(folder, name)),
  );
  if (!first) return { config: {} };
  const [file, text] = first;
  return { config: await (OWN_FILES.includes(nameOf(file)) ? readOwn : readForeign)(file, text), file };
}

async function readOwn(file: string, text: string): Promise<Config> {
  const { configSchema } = await import('./configSchema.ts');
  const { data, error } = configSchema.safeParse(await parseSettings(file, text));
  if (data) return data;
  const problems = error.issues.map(
    ({ path, message }) => `  ${path.join('.') || '(top level)'}: ${message}`,
  );
  throw new EngineError(
    'invalid-config',
    [`Correct or remove these settings in ${file}:`, ...problems].join('\n'),
  );
}

async function readForeign(file: string, text: string): Promise<Config> {
  const { adoptSettings } = await import('./adoptSettings.ts');
  if (!/\.[jt]s$/.test(file)) return adoptSettings(await parseSettings(file, text));
  const { readModuleSettings } = await import('./readModuleSettings.ts');
  return adoptSettings(readModuleSettings(file, text));
}
