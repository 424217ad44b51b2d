import { expect } from 'vitest';
import { entryOf } from '../catalog/Catalog.ts';
import { loadConfig } from '../config/loadConfig.ts';
import { openApp } from '../doctor/openApp.ts';
import { surveyRepository } from '../doctor/surveyRepository.ts';
import type { TextChange } from '../strings/types.ts';
import { planWrites } from '../strings/write/index.ts';
import { textIn } from './editing.ts';
import { type Files, sourceOf } from './projects.ts';

export const using = (name: string): Files => ({
  'package.json': { name: 'app', dependencies: { [name]: '*' } },
});

/** By "locale namespace:group/name". What is no text or null is a JSON value. */
type Changes = Record<string, unknown>;

export function toChanges(changes: Changes): TextChange[] {
  return Object.entries(changes).map(([id, value]) => {
    const [, locale = '', namespace = '', path = ''] = /^(\S+) (?:([^:\s]*):)?(.*)$/s.exec(id)!;
    const isText = typeof value === 'string' || value === null;
    return {
      locale,
      namespace,
      path: path.split('/'),
      ...(isText ? { text: value } : { text: JSON.stringify(value), isJson: true }),
    };
  });
}

async function open(files: Files) {
  const source = sourceOf(files);
  const repository = await surveyRepository(source, (await loadConfig(source)).config);
  const opened = await openApp(source, repository, repository.apps[0]!, { scan: 'all' });
  const { keys, locales } = opened.catalog;
  const shown = keys.flatMap((key) =>
    locales.map(
      (locale) => [`${locale.code} ${key.namespace}:${key.path}`, entryOf(key, locale)?.value] as const,
    ),
  );
  return { source, opened, shown: new Map(shown.filter(([, value]) => value !== undefined && value !== '')) };
}

export async function plan(files: Files, changes: Changes) {
  const { source, opened, shown } = await open(files);
  const { files: planned, refused } = await planWrites(source, opened, toChanges(changes));
  const written = Object.fromEntries(planned.map(({ path, bytes }) => [path, textIn(bytes)]));
  return { shown, planned, written, reasons: refused.map(({ reason }) => reason) };
}

/** The project shows exactly the changes, and making them again writes nothing. */
export async function expectWritten(files: Files, changes: Changes) {
  const { shown, written, reasons } = await plan(files, changes);
  expect(reasons).toEqual([]);
  for (const { locale, namespace, path, text, isJson } of toChanges(changes)) {
    const id = `${locale} ${namespace}:${path.join('.')}`;
    if (text === null) shown.delete(id);
    else shown.set(id, isJson ? JSON.parse(text) : text);
  }
  const again = await plan({ ...files, ...written }, changes);
  expect(again.shown).toEqual(shown);
  expect([again.written, again.reasons]).toEqual([{}, []]);
  return written;
}

export async function expectRefused(files: Files, changes: Changes, reason: RegExp) {
  const { written, reasons } = await plan(files, changes);
  expect(written).toEqual({});
  expect(reasons).toEqual(Object.keys(changes).map(() => expect.stringMatching(reason)));
}
