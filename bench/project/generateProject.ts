import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Key, writeComponent } from './component.ts';
import { LOCALES } from './languages.ts';
import { writeMessages } from './messages.ts';
import { Random } from './Random.ts';

const ORPHAN_SHARE = 0.02;
const FILES_PER_NAMESPACE = 4;

/** Writes a next-intl project, and returns the faults that were planted in it. */
export function generateProject(folder: string, size: { keys: number; files: number }): string[] {
  const random = new Random();
  function write(path: string, text: string): void {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }

  const keys: Key[] = [];
  const faults: string[][] = [];
  const keysPerFile = Math.floor((size.keys * (1 - ORPHAN_SHARE)) / size.files);
  for (let index = 0; index < size.files; index++) {
    const namespace = `feature${Math.floor(index / FILES_PER_NAMESPACE)}`;
    const component = writeComponent(random, index, namespace, keysPerFile);
    write(`src/features/${namespace}/Panel${index}.tsx`, component.code);
    keys.push(...component.keys);
    faults.push(component.faults);
  }
  while (keys.length < size.keys) {
    const path = `feature${random.below(size.files / FILES_PER_NAMESPACE)}.retired.note${keys.length}`;
    keys.push({ path, kind: 'plain', words: 2 + random.below(7), isOrphan: true });
    faults.push([`orphan-keys ${path} en`]);
  }
  for (const locale of LOCALES) {
    const written = writeMessages(random, locale, keys);
    write(`messages/${locale}.json`, JSON.stringify(written.messages, null, 2));
    faults.push(written.faults);
  }
  write('package.json', JSON.stringify({ name: 'generated', dependencies: { 'next-intl': '^4' } }));
  return faults.flat();
}
