import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf } from '@localens/engine/strings/protocol';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../testing/temporaryFolder.ts';
import { Bases } from './Bases.ts';
import { readBases, saveBases } from './basesFile.ts';

const KEY = { namespace: 'cart', path: ['__proto__', 'a,b'] };

function someBases() {
  const bases = new Bases();
  bases.agree({ namespace: '', path: ['first'] }, [['fr', 'Premier']]);
  bases.agree(KEY, [
    ['en', 'Cart'],
    ['de', 'Korb'],
  ]);
  return bases;
}

test('saved bases come back, and are offered only for texts that changed', async () => {
  const path = join(temporaryFolder(), 'state', 'bases.json');
  expect(await saveBases(path, someBases())).toEqual([]);
  const bases = await readBases(path);
  expect(bases.digests).toEqual(someBases().digests);
  expect(bases.ofChanged(KEY, { en: 'Cart', de: 'Wagen', fr: 'Panier' })).toEqual({ de: digestOf('Korb') });
});

test.each(['{"version":1,"loc', '{"version":2,"locales":["en"],"keys":[["a","b"]],"overwritten":[]}', '[]'])(
  '%s holds no bases',
  async (content) => {
    const path = join(temporaryFolder(), 'bases.json');
    writeFileSync(path, content);
    expect((await readBases(path)).digests.size).toBe(0);
  },
);

test('a folder that cannot be written to is a note, and no failure', async () => {
  const path = join(temporaryFolder({ file: '' }), 'file', 'bases.json');
  expect(await saveBases(path, someBases())).toMatchObject([
    { message: expect.stringContaining('XDG_STATE_HOME') },
  ]);
});
