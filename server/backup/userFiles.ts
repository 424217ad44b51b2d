import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rename, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Entry } from './archive.ts';

/** What people put into the data folder. The rest of it is the database, or is made again when needed. */
const USER_FOLDERS = ['dictionaries'];
const PREFIX = 'files/';

async function* listFiles(root: string): AsyncIterable<string> {
  for (const folder of USER_FOLDERS.filter((name) => existsSync(join(root, name)))) {
    for (const name of (await readdir(join(root, folder), { recursive: true })).toSorted()) {
      // A link is followed, and one that leads nowhere is left out.
      const found = await stat(join(root, folder, name)).catch(() => undefined);
      if (found?.isFile()) yield `${folder}/${name}`;
    }
  }
}

export async function* readUserFiles(dataDir: string): AsyncIterable<Entry> {
  for await (const path of listFiles(dataDir))
    yield { name: PREFIX + path, data: await readFile(join(dataDir, path)) };
}

export function isUserFile(name: string): boolean {
  return (
    USER_FOLDERS.some((folder) => name.startsWith(`${PREFIX}${folder}/`)) && !name.split('/').includes('..')
  );
}

export async function writeUserFile(root: string, { name, data }: Entry): Promise<void> {
  const file = join(root, name.slice(PREFIX.length));
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, data, { flush: true });
}

export async function moveUserFiles(from: string, to: string): Promise<void> {
  for await (const path of listFiles(from)) {
    const file = join(to, path);
    await mkdir(dirname(file), { recursive: true });
    // The folder may be a volume of its own, which a rename does not reach.
    await rename(join(from, path), file).catch(async () => writeFile(file, await readFile(join(from, path))));
  }
}
