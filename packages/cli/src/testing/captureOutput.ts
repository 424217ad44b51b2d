import { Writable } from 'node:stream';
import { createOutput } from '../terminal/output.ts';

export function captureOutput({ env = {}, isTTY = false } = {}) {
  let text = '';
  const stream = new Writable({
    write(chunk, _encoding, done) {
      text += chunk;
      done();
    },
  });
  return { output: createOutput(Object.assign(stream, { isTTY }), env), text: () => text };
}
