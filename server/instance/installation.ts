import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import manifest from '../../package.json' with { type: 'json' };

export const VERSION = manifest.version;

/** The folder of package.json. The bundle in dist/server/ lies as deep below it as this file does. */
export const ROOT = dirname(dirname(dirname(fileURLToPath(import.meta.url))));

/** An installed package has only what was built. */
export const IS_CHECKOUT = existsSync(join(/* turbopackIgnore: true */ ROOT, 'server'));

/** npm replaces a package's folder on an upgrade, so the data of an installed one lies elsewhere. */
export const DEFAULT_DATA_DIR = IS_CHECKOUT
  ? join(/* turbopackIgnore: true */ ROOT, '.localens')
  : join(
      /* turbopackIgnore: true */ process.env.XDG_DATA_HOME || join(homedir(), '.local', 'share'),
      'localens',
    );

/** What the operator types for one of the server's commands, such as `start` or `backup FILE`. */
export function commandLine(command: string): string {
  if (!IS_CHECKOUT) return `localens-server ${command}`;
  if (command === 'start') return 'npm start';
  return /^(?:web|worker)$/.test(command) ? `npm start -- ${command}` : `npm run -s admin -- ${command}`;
}
