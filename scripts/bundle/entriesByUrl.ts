import { dirname, resolve } from 'node:path';
import type { Rolldown } from 'tsdown';

const ENTRY_URL = /new URL\('([^']+\.ts)', import\.meta\.url\)/g;

/** Makes an entry of each file that code names as `new URL('file.ts', import.meta.url)`: a thread's or a fork's. */
export function entriesByUrl(): Rolldown.Plugin {
  return {
    name: 'entries-by-url',
    transform: {
      filter: { id: { exclude: /\/node_modules\// }, code: 'import.meta.url' },
      handler(code, id) {
        return code.replaceAll(ENTRY_URL, (_call, file: string) => {
          const reference = this.emitFile({ type: 'chunk', id: resolve(dirname(id), file) });
          return `new URL(import.meta.ROLLUP_FILE_URL_${reference})`;
        });
      },
    },
  };
}
