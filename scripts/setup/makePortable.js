import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Turbopack imports a package that it does not bundle as `name-HASH`, a link in this folder. */
const LINKS = 'node_modules';
const HASH = /-[\da-f]{16}$/;

/** @param {string} folder */
function listLinks(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder).flatMap((name) =>
    name.startsWith('@') ? readdirSync(join(folder, name)).map((inner) => `${name}/${inner}`) : [name],
  );
}

/**
 * @param {string} file
 * @param {(text: string) => string} change
 */
function rewrite(file, change) {
  const text = readFileSync(file, 'utf8');
  const changed = change(text);
  if (changed !== text) writeFileSync(file, changed);
}

/**
 * Lets a build of Next.js run from any folder: npm packs no links, and this folder's path is of no
 * use elsewhere.
 * @param {string} root
 */
export function makePortable(root) {
  const build = join(root, '.next');
  const links = listLinks(join(build, LINKS));
  for (const file of readdirSync(join(build, 'server'), { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.js')) continue;
    rewrite(join(build, 'server', file), (code) =>
      links.reduce((text, link) => text.replaceAll(link, link.replace(HASH, '')), code),
    );
  }
  rmSync(join(build, LINKS), { recursive: true, force: true });

  const folder = join(root, '.').replace(/\/$/, '');
  rewrite(join(build, 'required-server-files.json'), (json) =>
    JSON.stringify(JSON.parse(json), (_key, value) =>
      value === folder || value?.startsWith?.(`${folder}/`) ? `.${value.slice(folder.length)}` : value,
    ),
  );
}
