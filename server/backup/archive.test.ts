import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { DamagedArchive, readArchive, writeArchive } from './archive.ts';

const scratch = mkdtempSync(join(tmpdir(), 'localens-archive-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function fileOf(bytes) {
  writeFileSync(join(scratch, 'damaged'), bytes);
  return join(scratch, 'damaged');
}

test('an archive gives back what was written, or says that it is damaged', async () => {
  const entry = fc.record({
    name: fc.stringMatching(/^[a-zü]{1,120}\/[a-z]{1,9}$/),
    data: fc.uint8Array({ maxLength: 1100, size: 'max' }).map((bytes) => Buffer.from(bytes)),
  });
  const file = join(scratch, 'whole');
  const property = fc.asyncProperty(fc.array(entry, { maxLength: 4 }), fc.nat(), async (entries, place) => {
    await writeArchive(file, entries);
    expect(await Array.fromAsync(readArchive(file))).toEqual(entries);
    const bytes = readFileSync(file);
    await expect(
      Array.fromAsync(readArchive(fileOf(bytes.subarray(0, place % bytes.length)))),
    ).rejects.toThrow(DamagedArchive);
    // Nothing depends on the time and the system that gzip's header names.
    bytes[10 + (place % (bytes.length - 10))] ^= 1;
    const read = await Array.fromAsync(readArchive(fileOf(bytes))).catch((error) => error);
    expect(read instanceof DamagedArchive ? entries : read).toEqual(entries);
  });
  await fc.assert(property, { seed: 9, numRuns: 20 });
});
