import { getRelease, listHeldBack, listReleases } from '../api/releases.ts';
import type { Context } from '../context.ts';
import { EXIT, type ExitCode } from '../exitCodes.ts';
import { type RemoteOptions, withRemote } from '../releases/withRemote.ts';
import { printJson } from '../reporters/json.ts';
import { renderRelease, renderReleases } from '../reporters/releases/renderReleases.ts';

interface ReleasesOptions extends RemoteOptions {
  number?: number;
  limit?: number;
  verbose?: boolean;
}

const DEFAULT_LIMIT = 20;

export async function releases(options: ReleasesOptions, context: Context): Promise<ExitCode> {
  const { number, limit = DEFAULT_LIMIT, verbose } = options;
  const { stdout } = context;
  const found = await withRemote(options, context, async (remote) => {
    const { project } = remote;
    if (number === undefined) return { project, releases: await listReleases(remote, limit) };
    return {
      project,
      release: await getRelease(remote, number),
      heldBack: await listHeldBack(remote, number),
    };
  });

  const style = { ...stdout, folder: '', verbose };
  if (options.format === 'json') printJson({ schemaVersion: 1, ...found }, stdout);
  else stdout.print(found.releases ? renderReleases(found, style) : renderRelease(found, style));
  return EXIT.done;
}
