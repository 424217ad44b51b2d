import plugin from '@inlang/plugin-message-format';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { createInlangSyntax } from '../../syntaxes/inlang.ts';
import { readMessage } from '../../syntaxes/Message.ts';

/** The inputs that the compiler would give the message's function, or undefined if it rejects the message. */
async function inputsOf(message: string) {
  const content = new TextEncoder().encode(JSON.stringify({ message }));
  try {
    const { bundles } = await plugin.importFiles({ files: [{ locale: 'en', content }], settings: {} });
    return new Set(bundles[0].declarations.map(({ name }: { name: string }) => name));
  } catch {
    return undefined;
  }
}

it('finds the inputs that inlang finds, and rejects what it rejects', async () => {
  const syntax = createInlangSyntax();
  const pieces = fc.constantFrom(
    'a',
    ' ',
    '{',
    '}',
    '\\',
    '|',
    '{name}',
    '{#b}',
    '{/b}',
    '{#i',
    ' to=$url',
    ' to=|x|',
    ' @on',
    '/}',
  );
  await fc.assert(
    fc.asyncProperty(fc.array(pieces, { maxLength: 7 }), async (parts) => {
      const { problem, parts: found } = readMessage(parts.join(''), syntax);
      expect(problem ? undefined : new Set(found.arguments)).toEqual(await inputsOf(parts.join('')));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
