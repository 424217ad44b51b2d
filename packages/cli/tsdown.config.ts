import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { defineConfig } from 'tsdown';
import { licenseNotices } from './build/licenseNotices.ts';

export default defineConfig({
  entry: 'src/localens.ts',
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  dts: false,
  report: false,
  // The parser is a native addon, which npm has to pick for the platform, and Hunspell breaks when
  // it is bundled. All else is bundled.
  deps: { neverBundle: [/^oxc-parser/, 'hunspell-asm'], onlyBundle: false },
  // The CommonJS build of jsonc-parser hides its imports from bundlers.
  inputOptions: { resolve: { mainFields: ['module', 'main'] } },
  // Node takes a millisecond or two per module, and a plain `doctor` would load seventy.
  outputOptions: {
    codeSplitting: {
      groups: [
        { name: 'start', test: /cli\/src\/(?:runCli|context)\.ts$/, priority: 2 },
        {
          name: 'check',
          test: /\/(?:commands\/doctor|json\/json|scanJavaScript|syntaxes\/icu)\.ts$/,
          priority: 1,
        },
      ],
    },
  },
  plugins: [licenseNotices(join(import.meta.dirname, '../..'))],
  hooks: {
    async 'build:done'({ options }) {
      const { configJsonSchema } = await import('@localens/engine');
      const schema = JSON.stringify(await configJsonSchema(), null, 2);
      await writeFile(join(options.outDir, 'config.schema.json'), `${schema}\n`);
    },
  },
});
