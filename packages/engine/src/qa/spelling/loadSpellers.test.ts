import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { describeMissingDictionaries, loadSpellers } from './loadSpellers.ts';

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'localens-dictionaries-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

const dictionary = (name, word, encoding = 'UTF-8') => ({
  [`${name}.aff`]: `SET ${encoding}\nSFX N Y 1\nSFX N 0 en .\n`,
  [`${name}.dic`]: Buffer.from(`1\n${word}/N\n`, encoding === 'UTF-8' ? 'utf8' : 'latin1'),
});

test.each(['UTF-8', 'ISO8859-1'])('reads a dictionary in %s, with its endings', async (encoding) => {
  const handlers = process.listeners('uncaughtException');
  const spellers = await loadSpellers(['de'], [folderWith(dictionary('de', 'Tür', encoding))]);
  expect(['Tür', 'Türen', 'Türn'].map(spellers('de'))).toEqual([true, true, false]);
  expect(process.listeners('uncaughtException')).toEqual(handlers);
});

test("prefers the region's dictionary, and falls back on the language's usual one", async () => {
  const folder = folderWith({ ...dictionary('gsw_CH', 'Velo'), ...dictionary('gsw_FR', 'Rad') });
  const spellers = await loadSpellers(['gsw-FR', 'gsw'], [folder]);
  expect([spellers('gsw-FR')('Rad'), spellers('gsw')('Rad'), spellers('gsw')('Velo')]).toEqual([
    true,
    false,
    true,
  ]);
});

test('finds a package above a folder, and loads it once', async () => {
  const folders = [
    join(folderWith(dictionary('node_modules/dictionary-fur/index', 'cjase')), 'dictionaries'),
  ];
  const [first, second] = [await loadSpellers(['fur'], folders), await loadSpellers(['fur-IT'], folders)];
  expect(first('fur')('cjase')).toBe(true);
  expect(second('fur-IT')).toBe(first('fur'));
});

test('says which dictionaries are missing', async () => {
  const spellers = await loadSpellers(['de', 'zun'], [folderWith(dictionary('de', 'Tür'))]);
  expect(describeMissingDictionaries(['de', 'zun'], spellers)).toMatch(/in zun,.*dictionary-zun/);
  expect(describeMissingDictionaries(['de'], spellers)).toBeUndefined();
});

test('names a dictionary that it cannot decode', async () => {
  const folder = folderWith(dictionary('de', 'Tor', 'ISCII-DEVANAGARI'));
  await expect(loadSpellers(['de'], [folder])).rejects.toThrow(/de\.aff is in ISCII-DEVANAGARI.*UTF-8/);
});
