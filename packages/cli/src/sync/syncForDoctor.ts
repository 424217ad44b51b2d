import type { Note, TiedApp } from '@localens/engine';
import { compareKeys } from '@localens/engine/strings/read';
import { IMPATIENT } from '../api/Patience.ts';
import { CliError } from '../CliError.ts';
import { type ConnectionOptions, resolveKey, resolveServer } from '../connection/resolveConnection.ts';
import { namedProject } from '../connection/resolveProject.ts';
import type { Context } from '../context.ts';
import type { LocalProject } from '../openProject.ts';
import { syncSection } from '../reporters/sync/syncSection.ts';
import type { Style } from '../reporters/terminal/style.ts';
import { loadRemoteKeys } from './loadRemoteKeys.ts';
import { type Coverage, coverageOf } from './syncDocument.ts';

type SyncField =
  | {
      status: 'compared';
      missingCount: number;
      unusedCount: number;
      missing: string[];
      unused: string[];
      coverage: Coverage;
    }
  | { status: 'empty' }
  | { status: 'unavailable'; message: string };

export interface DoctorSync {
  /** For the JSON report. */
  field?: SyncField & { project: string };
  notes: Note[];
  render?: (style: Style) => string[];
}

/** Compares the code with the server, if a project and a key are known. No failure of that is one of `doctor`. */
export async function syncForDoctor(
  apps: readonly TiedApp[],
  { config }: LocalProject,
  options: ConnectionOptions & { project?: string },
  { env, sleep }: Context,
): Promise<DoctorSync> {
  const project = options.project ?? config.project ?? '';
  try {
    const server = await resolveServer(options, config, env);
    const key = await resolveKey(options, server, env);
    const [tied] = apps;
    if (!key || !tied) return { notes: [] };
    if (apps.length > 1)
      return { notes: [detail('To compare an app with the server, choose it with --dir.')] };

    const remote = { client: { server, key, sleep }, project: namedProject(options, config) ?? project };
    const { keys } = await loadRemoteKeys(remote, IMPATIENT);
    if (keys.length === 0) {
      const note = detail(`${project} has no keys to compare with. \`localens push\` uploads them.`);
      return { field: { status: 'empty', project }, notes: [note] };
    }

    const comparison = compareKeys(tied, keys, { hasFiles: true });
    const [missing = [], unused = []] = [comparison.missing, comparison.unused].map((list) =>
      list.map((it) => it.key),
    );
    const counts = { missingCount: missing.length, unusedCount: unused.length };
    return {
      field: { status: 'compared', project, ...counts, missing, unused, coverage: coverageOf(comparison) },
      notes: [],
      render: (style) => syncSection(project, comparison, style),
    };
  } catch (error) {
    if (!(error instanceof CliError)) throw error;
    const { message } = error;
    return {
      field: { status: 'unavailable', project, message },
      notes: [{ level: 'notice', message: `Sync skipped. ${message}` }],
    };
  }
}

function detail(message: string): Note {
  return { level: 'detail', message };
}
