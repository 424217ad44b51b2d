import { type Config, type DetectedProject, detectProject, EngineError } from '@localens/engine';
import { DEFAULT_SERVER } from '../connection/serverAddress.ts';
import type { Context } from '../context.ts';
import { EXIT, type ExitCode } from '../exitCodes.ts';
import { addWorkflow } from '../init/addWorkflow.ts';
import { chooseWorkflow } from '../init/chooseWorkflow.ts';
import { type ConnectOptions, connectProject, type Standing } from '../init/connectProject.ts';
import { writeConfig } from '../init/writeConfig.ts';
import { type LocalProject, openProject } from '../openProject.ts';
import { printFields } from '../terminal/fields.ts';
import { printStatus } from '../terminal/status.ts';
import { shortList } from '../terminal/wording.ts';

export interface InitOptions extends ConnectOptions {
  dir?: string;
  sourceLanguage?: string;
  localesPath?: string;
  workflow?: boolean;
}

const LOCALES_SHOWN = 8;

const NEXT_STEPS: Record<Standing['state'], string> = {
  linked: 'Run `localens doctor --report` to send a report to the dashboard.',
  'signed-out':
    'To keep reports on a server, run `localens login --api-url <address>`, then `localens init` again.',
  undecided: 'To link a project on the server, run `localens init --project <org/slug> --yes`.',
  offline: 'Run `localens init` again once the server is up, to link the project.',
};

export async function init(options: InitOptions, context: Context): Promise<ExitCode> {
  const { stdout, stderr } = context;
  const project = await openProject(options.dir, context.cwd);
  const { config } = project;
  const chosen = {
    sourceLanguage: options.sourceLanguage?.trim() || config.sourceLanguage,
    localesPath: options.localesPath?.trim() || config.localesPath,
  };

  const detected = await detect(project, { ...config, ...chosen }, context);
  // What is detected of a workspace holds for one app, and saving it would hide the others.
  const app = detected?.packages ? undefined : detected;
  if (detected?.packages) {
    printFields(stdout, { Apps: shortList(detected.packages, LOCALES_SHOWN) });
    stdout.print('');
  } else if (detected) {
    printFields(stdout, {
      Library: detected.library,
      'Locale files': detected.localesPath,
      Source: detected.sourceLocale,
      Locales: shortList(detected.locales, LOCALES_SHOWN),
    });
    stdout.print('');
  }

  // Before anything is created, so that cancelling here changes nothing.
  const workflow = await chooseWorkflow(project.root, options, context);
  const standing = await connectProject(project, options, context);
  const { server, state } = standing;
  if (standing.state === 'offline') printStatus(stderr, 'warning', standing.reason);
  if (standing.state === 'linked') {
    printStatus(
      stdout,
      'success',
      `${standing.isNew ? 'Created' : 'Linked to'} ${standing.project} on ${server}.`,
    );
  }

  // The library and the target languages are not written: they would go stale as the project changes.
  const outcome = await writeConfig(project, {
    project: standing.state === 'linked' ? standing.project : options.project,
    apiUrl:
      options.apiUrl || (state === 'linked' && !config.apiUrl && server !== DEFAULT_SERVER)
        ? server
        : undefined,
    sourceLanguage: chosen.sourceLanguage ?? app?.sourceLocale,
    localesPath: chosen.localesPath ?? app?.localesPath,
  });
  printStatus(stdout, 'success', outcome);
  const workflowSteps = workflow.kind === 'wanted' ? await addWorkflow(workflow.place, server, context) : [];

  stdout.print('');
  if (state !== 'linked') printStatus(stdout, 'next', 'Run `localens doctor` to check the translations.');
  printStatus(stdout, 'next', NEXT_STEPS[state]);
  for (const step of workflowSteps) printStatus(stdout, 'next', step);
  if (workflow.kind === 'suggestion')
    printStatus(stdout, 'next', 'To check pull requests in GitHub Actions, run `localens init --workflow`.');
  return EXIT.done;
}

/** A project that has no locale files yet can still be set up. */
async function detect(
  { source }: LocalProject,
  config: Config,
  { stderr }: Context,
): Promise<DetectedProject | undefined> {
  try {
    return await detectProject(source, config);
  } catch (error) {
    if (!(error instanceof EngineError && error.code === 'no-locale-files')) throw error;
    printStatus(stderr, 'warning', error.message);
    return undefined;
  }
}
