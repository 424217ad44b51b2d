import { createRelease, getPlan, type Plan, type Release } from '../api/releases.ts';
import { CliError } from '../CliError.ts';
import type { Context } from '../context.ts';
import { EXIT, type ExitCode } from '../exitCodes.ts';
import { awaitRelease, isUnfinished } from '../releases/awaitRelease.ts';
import { type RemoteOptions, withRemote } from '../releases/withRemote.ts';
import { printJson } from '../reporters/json.ts';
import { describeBlockers, describeRelease } from '../reporters/releases/describeRelease.ts';
import { renderPlan } from '../reporters/releases/renderPlan.ts';
import { printStatus } from '../terminal/status.ts';

interface PublishOptions extends RemoteOptions {
  message?: string;
  yes?: boolean;
  dryRun?: boolean;
  force?: boolean;
  wait?: boolean;
  timeout?: number;
  verbose?: boolean;
}

interface Verdict {
  exitCode: ExitCode;
  kind: 'success' | 'failure' | 'next';
  message: string;
}

const DEFAULT_TIMEOUT_SECONDS = 600;

export async function publish(options: PublishOptions, context: Context): Promise<ExitCode> {
  const { dryRun = false, verbose } = options;
  const isJson = options.format === 'json';
  const asks = !options.yes && context.isInteractive();
  const waits = Boolean(options.wait) || options.timeout !== undefined;
  const output = isJson ? context.stderr : context.stdout;

  const { exitCode, kind, message, document } = await withRemote(
    options,
    context,
    async (remote, progress) => {
      const { project } = remote;
      progress.update('Working out what will change');
      const plan = await getPlan(remote);
      progress.clear();
      if (!isJson || asks)
        output.print(renderPlan({ project, plan, dryRun }, { ...output, folder: '', verbose }));
      const facts = { schemaVersion: 1, project, dryRun, plan };
      const stop = reasonToStop(plan, options);
      if (stop) return { ...stop, document: { ...facts, release: null } };

      if (asks) await confirm(project);
      const started = await createRelease(remote, options.message?.trim() || undefined);
      const timeoutSeconds = options.timeout ?? DEFAULT_TIMEOUT_SECONDS;
      const release = waits ? await awaitRelease(remote, started, { timeoutSeconds, progress }) : started;
      return { ...verdictOn(release, { waits }), document: { ...facts, release } };
    },
  );

  printStatus(exitCode === EXIT.couldNotRun ? context.stderr : output, kind, message);
  if (isJson) printJson(document, context.stdout);
  return exitCode;
}

function reasonToStop(
  { blockers, hasChanges, liveNumber }: Plan,
  options: PublishOptions,
): Verdict | undefined {
  if (!hasChanges && !options.force) {
    const message = `Nothing to publish: release ${liveNumber} has every text that can ship.`;
    return { exitCode: EXIT.done, kind: 'success', message };
  }
  if (blockers.length > 0) {
    const message = `Publishing is blocked.\n${describeBlockers(blockers)}`;
    return { exitCode: EXIT.gateFailed, kind: 'failure', message };
  }
  if (!options.dryRun) return undefined;
  return {
    exitCode: EXIT.done,
    kind: 'next',
    message: 'Nothing was changed. Leave out --dry-run to publish.',
  };
}

async function confirm(project: string): Promise<void> {
  const { terminalPrompts } = await import('../terminal/prompts.ts');
  if (!(await terminalPrompts.confirm(`Publish this to ${project}?`))) {
    throw new CliError('cancelled', 'Cancelled. Nothing was changed.');
  }
}

function verdictOn(release: Release, { waits }: { waits: boolean }): Verdict {
  const message = describeRelease(release);
  if (release.status === 'published') return { exitCode: EXIT.done, kind: 'success', message };
  if (release.status === 'blocked') return { exitCode: EXIT.gateFailed, kind: 'failure', message };
  if (!isUnfinished(release)) return { exitCode: EXIT.couldNotRun, kind: 'failure', message };
  const follow = `It goes live once it is built: \`localens releases ${release.number}\` tells when.`;
  return waits
    ? { exitCode: EXIT.couldNotRun, kind: 'failure', message: `Stopped waiting. ${message} ${follow}` }
    : { exitCode: EXIT.done, kind: 'success', message: `${message} ${follow}` };
}
