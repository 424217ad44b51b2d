import { defineConfig } from 'tsdown';
import packageJson from './package.json' with { type: 'json' };

export default defineConfig({
  // An entry is one line in the `exports` of package.json: `./dist/x.js` is built from `src/x.ts`.
  entry: [...new Set(Object.values(packageJson.exports))]
    .filter((file) => file.startsWith('./dist/'))
    .map((file) => file.replace(/^\.\/dist\/(.+)\.js$/, 'src/$1.ts')),
  root: 'src',
  platform: 'neutral',
  target: 'es2022',
  // A file per module keeps each 'use client' where it was written.
  unbundle: true,
  suppressWarnings: [/MODULE_LEVEL_DIRECTIVE/],
  dts: true,
  report: false,
});
