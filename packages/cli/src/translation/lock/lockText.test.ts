import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { AUTHORS, Lock, shortDigest } from './Lock.ts';
import { parseLock, printLock } from './lockText.ts';

const digest = fc.string().map(shortDigest);
const records = fc.array(
  fc.tuple(
    fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('a" b', '\u2028', '#', '<<<<<<<', '__proto__')),
    fc.constantFrom('de', 'pt-br', 'sr@latin'),
    fc.record({ source: digest, text: digest, author: fc.constantFrom(...AUTHORS) }),
  ),
);

function print(list) {
  const lock = new Lock();
  for (const record of list) lock.add(...record);
  return printLock(lock);
}

it('reads what it wrote, in whatever order that was added, with a BOM and CRLF too', () => {
  fc.assert(
    fc.property(records, (list) => {
      const text = print(list);
      expect(print(list.toReversed())).toBe(text);
      const { lock } = parseLock(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'lock');
      for (const [key, locale, stamp] of list) expect(lock.stamps.get(key).get(locale)).toContainEqual(stamp);
      expect(printLock(lock)).toBe(text);
    }),
    { seed: 7, numRuns: 50 },
  );
});

it('keeps both sides of a merge conflict', () => {
  fc.assert(
    fc.property(records, records, (ours, theirs) => {
      const merged = `<<<<<<< HEAD\n${print(ours)}||||||| base\n=======\n${print(theirs)}>>>>>>> topic\n`;
      const { lock, hadConflict } = parseLock(merged, 'lock');
      expect([hadConflict, printLock(lock)]).toEqual([true, print([...ours, ...theirs])]);
    }),
    { seed: 7, numRuns: 50 },
  );
});

it.each([
  ['version 1\n"a" AAAAA machine de:BBB', 'lock:2 is damaged'],
  ['"a" AAAAA robot de:BBBBB', 'lock:1 is damaged'],
  ['"a"b" AAAAA person de:BBBBB', 'lock:1 is damaged'],
  ['version 2\n{}', 'of version 2'],
])('refuses %j', (text, message) => {
  expect(() => parseLock(text, 'lock')).toThrow(message);
});
