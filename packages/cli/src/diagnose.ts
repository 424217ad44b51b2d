import { type DoctorOptions, type Note, runDoctor, type TiedApp } from '@localens/engine';
import type { DoctorReport, Finding } from '@localens/engine/report';
import type { Context } from './context.ts';
import type { LocalProject } from './openProject.ts';
import { withProgress } from './withProgress.ts';

export interface Diagnosis {
  report: DoctorReport;
  notes: Note[];
  apps: TiedApp[];
}

/** Checks the work tree. A locale file that cannot be loaded is named even when its rule is off. */
export async function diagnose(
  { source, config }: LocalProject,
  options: DoctorOptions,
  context: Context,
): Promise<Diagnosis> {
  const run = (settings: typeof config): Promise<Diagnosis> =>
    withProgress(context, (onProgress) => runDoctor(source, { ...options, config: settings, onProgress }));
  if (config.rules?.['file-syntax'] !== 'off') return run(config);

  // As an info it costs nothing, so the score is that of a run without it.
  const { report, notes, apps } = await run({ ...config, rules: { ...config.rules, 'file-syntax': 'info' } });
  const isMuted = ({ rule, severity }: Finding): boolean => rule === 'file-syntax' && severity === 'info';
  for (const { file, line, message, package: path } of report.findings.filter(isMuted)) {
    notes.unshift({ level: 'notice', file, line, message: `${message} Its messages were not checked.` });
    for (const part of [report, report.packages?.find((it) => it.path === path)])
      if (part) part.summary.infos--;
  }
  return { report: { ...report, findings: report.findings.filter((it) => !isMuted(it)) }, notes, apps };
}
