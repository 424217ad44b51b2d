import type { FileSource, Note } from '@localens/engine';
import { runScan, type ScanReport } from '@localens/engine/scan';
import type { Context } from '../context.ts';
import type { ExitCode } from '../exitCodes.ts';
import { findProjectRoot } from '../findProjectRoot.ts';
import { type LocalProject, openProject, titleOf } from '../openProject.ts';
import { pathWithin } from '../pathWithin.ts';
import { conclude } from '../reporters/conclude.ts';
import type { ReportOptions } from '../reporters/present.ts';
import { renderScanReport } from '../reporters/terminal/scanReport.ts';
import type { Verdict } from '../reporters/verdict.ts';
import { counted } from '../terminal/wording.ts';
import { withProgress } from '../withProgress.ts';

export interface ScanOptions extends ReportOptions {
  staged?: boolean;
}

interface Scan {
  report: ScanReport;
  notes: Note[];
}

export async function scan(options: ScanOptions, context: Context): Promise<ExitCode> {
  const asked = await openProject(options.dir, context.cwd);
  const root = asked.file ? asked.root : findProjectRoot(asked.root, context);
  const project = root === asked.root ? asked : await openProject(root, context.cwd);

  let result = await scanFolder(project, pathWithin(root, asked.root) ?? '', options, context);
  // Someone who points at a folder that the project leaves out wants it read.
  if (project !== asked && !options.staged && result.report.summary.files === 0) {
    const { rules, ignoreStrings, translationFunctions } = project.config;
    result = await scanFolder(
      { ...asked, config: { rules, ignoreStrings, translationFunctions } },
      '',
      options,
      context,
    );
  }

  const { report, notes } = result;
  const verdict = judge(report, options);
  const view = { command: 'scan', title: titleOf(project), report, verdict, notes, verbose: options.verbose };
  return conclude(
    { ...view, root: asked.root, document: report, render: (style) => renderScanReport(view, style) },
    options,
    context,
  );
}

/** Reads the whole project for its keys and settings. Reports on one folder, with paths from there. */
async function scanFolder(
  project: LocalProject,
  folder: string,
  options: ScanOptions,
  context: Context,
): Promise<Scan> {
  const prefix = folder && `${folder}/`;
  const run = (source: FileSource, only?: ReadonlySet<string>): Promise<Scan> => {
    const isWanted = (path: string): boolean => path.startsWith(prefix) && (only?.has(path) ?? true);
    return withProgress(context, (onProgress) =>
      runScan(source, { config: project.config, isWanted, onProgress }),
    );
  };
  const { report, notes } = options.staged
    ? await (await import('../git/withStagedFiles.ts')).withStagedFiles(project.root, context.env, run)
    : await run(project.source);

  for (const finding of report.findings) finding.file = finding.file.slice(prefix.length);
  for (const note of notes) note.file &&= note.file.slice(prefix.length);
  return { report, notes };
}

function judge({ summary, findings }: ScanReport, { staged }: ScanOptions): Verdict {
  const kind = staged ? 'staged file' : 'file';
  const failing = findings.filter(({ severity }) => severity !== 'info');
  if (failing.length > 0) {
    const files = new Set(failing.map(({ file }) => file)).size;
    return {
      passed: false,
      reason: `${counted(failing.length, 'hardcoded string')} in ${counted(files, kind)}`,
    };
  }
  if (summary.files === 0 && staged) return { passed: true, reason: 'no source file is staged' };
  if (summary.files === 0) return { passed: true, hasCaveat: true, reason: 'no source file was scanned' };
  const infos = summary.infos > 0 ? `, apart from ${counted(summary.infos, 'info')}` : '';
  return { passed: true, reason: `no hardcoded text in ${counted(summary.files, kind)}${infos}` };
}
