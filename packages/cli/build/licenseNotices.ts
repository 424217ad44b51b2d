import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Rolldown } from 'tsdown';

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/;

/** Writes the project's licence and those of the bundled packages, which ask to travel with their code. */
export function licenseNotices(
  projectRoot: string,
  alsoBundled: ReadonlyMap<string, string> = new Map(),
): Rolldown.Plugin {
  return {
    name: 'license-notices',
    generateBundle() {
      const folders = new Map(alsoBundled);
      for (const id of this.getModuleIds()) {
        const [folder, name] = PACKAGE_FOLDER.exec(id) ?? [];
        if (folder && name) folders.set(name, folder);
      }
      const bundled = [...folders].map(([name, folder]) => notice(name, folder)).toSorted();
      const source = [notice('Localens', projectRoot), ...bundled].join('\n');
      this.emitFile({ type: 'asset', fileName: 'LICENSES.txt', source });
    },
  };
}

function notice(name: string, folder: string): string {
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file
    ? readFileSync(join(folder, file), 'utf8')
    : `License: ${JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).license}`;
  return `== ${name} ==\n\n${text.trim()}\n`;
}
