import { basename } from 'node:path';
import { runDoctor } from '@localens/engine';
import type { ConnectionOptions } from '../connection/resolveConnection.ts';
import type { Context } from '../context.ts';
import { EXIT, type ExitCode } from '../exitCodes.ts';
import { type LocalProject, openProject } from '../openProject.ts';
import { pathWithin } from '../pathWithin.ts';
import { printJson } from '../reporters/json.ts';
import { renderDoctorReport } from '../reporters/terminal/doctorReport.ts';
import { noteLines } from '../reporters/terminal/noteLines.ts';
import { createProgress } from '../terminal/progress.ts';

export interface DoctorOptions extends ConnectionOptions {
  dir?: string;
  project?: string;
  threshold?: number;
  skipCode?: boolean;
  skipHealth?: boolean;
  verbose?: boolean;
  format?: 'text' | 'json';
  ci?: boolean;
  report?: boolean;
}

type Diagnosis = Awaited<ReturnType<typeof runDoctor>>;

const PHASES = {
  discover: 'Finding locale files',
  catalogs: 'Reading locale files',
  scan: 'Scanning source files',
  rules: 'Checking',
};

export async function doctor(options: DoctorOptions, context: Context): Promise<ExitCode> {
  const project = await openProject(options.dir, context.cwd);
  const diagnosis = await diagnose(project, options, context);
  const { report } = diagnosis;

  // GitHub reads its commands from both streams, so JSON can have stdout to itself.
  const messages = options.format === 'json' ? context.stderr : context.stdout;
  const github = options.ci
    ? await (await import('../reporters/github/githubReporter.ts')).githubReporter(project.root, context)
    : undefined;

  github?.annotate(report, messages);
  // The result is out before the upload starts, so nothing that goes wrong there can hide it.
  printDiagnosis(diagnosis, project, options, context);
  const upload = options.report
    ? await (await import('../submitReport.ts')).submitReport({ report, project, options, messages }, context)
    : undefined;
  await github?.summarize(report, upload?.url);

  if (options.ci && !report.score.passed) return EXIT.gateFailed;
  return upload && !upload.url ? EXIT.couldNotRun : EXIT.done;
}

async function diagnose(project: LocalProject, options: DoctorOptions, context: Context): Promise<Diagnosis> {
  const progress = createProgress(context.stderr);
  try {
    return await runDoctor(project.source, {
      config: project.config,
      threshold: options.threshold,
      skipCode: options.skipCode,
      skipHealth: options.skipHealth,
      onProgress: (step) => progress.update(PHASES[step.phase], step),
    });
  } finally {
    progress.clear();
  }
}

function printDiagnosis(
  { report, notes }: Diagnosis,
  { root, config }: LocalProject,
  options: DoctorOptions,
  { cwd, stdout, stderr }: Context,
): void {
  const { verbose } = options;
  const folder = pathWithin(cwd, root) ?? '';

  if (options.format === 'json') {
    const lines = noteLines(notes, { ...stderr, folder }, { verbose });
    if (lines.length > 0) stderr.print(lines);
    printJson(report, stdout);
  } else {
    const title = options.project ?? config.project ?? basename(root);
    const suggestUpload = !options.report && !options.ci;
    stdout.print(renderDoctorReport({ title, report, notes, verbose, suggestUpload }, { ...stdout, folder }));
  }
}
