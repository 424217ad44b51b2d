import { defineConfig } from 'tsdown';
import { licenseNotices } from './packages/cli/build/licenseNotices.ts';
import { dashboardPackages } from './scripts/bundle/dashboardPackages.ts';
import { entriesByUrl } from './scripts/bundle/entriesByUrl.ts';

// The server, without the dashboard. What package.json lists under `dependencies` stays outside;
// all else is bundled, unminified, so that a stack trace names its functions.
export default defineConfig({
  entry: 'server/process/main.ts',
  outDir: 'dist/server',
  platform: 'node',
  target: 'node22.18',
  fixedExtension: false,
  dts: false,
  report: false,
  copy: ['db/migrations'],
  deps: { onlyBundle: false },
  suppressWarnings: [/MODULE_LEVEL_DIRECTIVE/],
  inputOptions: {
    // The CommonJS build of jsonc-parser hides its imports from bundlers.
    resolve: { mainFields: ['module', 'main'] },
    // The `//#region` comment above a line of a stack trace names its source file.
    experimental: { attachDebugInfo: 'simple' },
  },
  // Node keeps a module's text in memory, comments included.
  outputOptions: { comments: { jsdoc: false, legal: false }, keepNames: true },
  plugins: [entriesByUrl(), licenseNotices(import.meta.dirname, dashboardPackages(import.meta.dirname))],
});
