import { Writable } from 'node:stream';
import { expect, test } from 'vitest';
import { createOutput } from './output.ts';

function writeAndFailWith(code) {
  const stream = new Writable({
    write: (_chunk, _encoding, done) => done(Object.assign(new Error(code), { code })),
  });
  const output = createOutput(stream, {});
  output.print('first');
  output.print('second');
  return output.flush();
}

test('a reader that leaves early is no failure', async () => {
  await expect(writeAndFailWith('EPIPE')).resolves.toBeUndefined();
});

test('a full disk is', async () => {
  await expect(writeAndFailWith('ENOSPC')).rejects.toThrow('The output could not be written: ENOSPC');
});
