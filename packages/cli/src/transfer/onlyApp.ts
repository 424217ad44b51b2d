import type { TiedApp } from '@localens/engine';
import { CliError } from '../CliError.ts';

/** A project on the server holds one app's keys. */
export function onlyApp<App extends { path: string; name: string | undefined }>(apps: readonly App[]): App {
  const [app] = apps;
  if (app && apps.length === 1) return app;
  const lines = apps.map(({ path, name }) => `  --dir ${path}${name ? `  (${name})` : ''}`);
  throw new CliError(
    'several_apps',
    `This workspace has ${apps.length} apps with messages of their own, and a project on the server holds one.`,
    ['Choose one:', ...lines].join('\n'),
  );
}

export function onlyTiedApp(apps: readonly TiedApp[]): TiedApp {
  return onlyApp(
    apps.map((tied) => ({ ...tied, path: tied.app.home?.folder || '.', name: tied.app.home?.name })),
  );
}
