import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Config } from '@localens/engine';
import { writeFile } from 'atomically';
import { CliError } from '../CliError.ts';
import type { LocalProject } from '../openProject.ts';
import { editSettings } from './editSettings.ts';

const NEW_FILE = 'localens.config.json';
const INSTALLED_SCHEMA = './node_modules/@localens/cli/dist/config.schema.json';

/** Saves settings in the project's config file, and says what it did. Undefined values change nothing. */
export async function writeConfig({ root, config, file }: LocalProject, settings: Config): Promise<string> {
  const changes = Object.fromEntries(
    Object.entries(settings).filter(
      ([name, value]) => value !== undefined && value !== config[name as keyof Config],
    ),
  );

  if (!file?.startsWith('localens.config.')) {
    const $schema = existsSync(join(root, INSTALLED_SCHEMA)) ? INSTALLED_SCHEMA : undefined;
    // The new file hides another tool's from Localens, so it takes over what was read from there.
    await writeFile(join(root, NEW_FILE), `${JSON.stringify({ $schema, ...config, ...changes }, null, 2)}\n`);
    return file ? `Wrote ${NEW_FILE}, with the settings that it shares with ${file}.` : `Wrote ${NEW_FILE}.`;
  }

  if (Object.keys(changes).length === 0) return `${file} is up to date.`;
  const text = await readFile(join(root, file), 'utf8');
  if (/[\0\ufffd]/.test(text)) {
    throw new CliError(
      'config_encoding',
      `${file} is not UTF-8, so it was left as it is.`,
      'Save it as UTF-8.',
    );
  }
  await writeFile(join(root, file), editSettings(file, text, changes));
  return `Updated ${Object.keys(changes).join(', ')} in ${file}.`;
}
