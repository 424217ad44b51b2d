import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { runQa } from '@localens/engine/qa/run';
import picocolors from 'picocolors';
import { CliError, messageOf } from '../CliError.ts';
import type { Context } from '../context.ts';
import { EXIT, type ExitCode } from '../exitCodes.ts';
import { createGlossaryLoader, type GlossaryOptions } from '../glossary/createGlossaryLoader.ts';
import { openProject, titleOf } from '../openProject.ts';
import { pathWithin } from '../pathWithin.ts';
import { annotate } from '../reporters/github/githubReporter.ts';
import { printJson } from '../reporters/json.ts';
import { renderHtmlReport } from '../reporters/qa/htmlReport.ts';
import type { QaView } from '../reporters/qa/QaView.ts';
import { renderTextReport } from '../reporters/qa/textReport.ts';
import { noteLines } from '../reporters/terminal/noteLines.ts';
import type { Output } from '../terminal/output.ts';
import { printStatus } from '../terminal/status.ts';
import { withProgress } from '../withProgress.ts';

type Format = 'text' | 'json' | 'html';

export interface QaOptions extends GlossaryOptions {
  dir?: string;
  locales?: string[];
  verbose?: boolean;
  format?: Format;
  output?: string;
  ci?: boolean;
  threshold?: number;
}

export async function qa(options: QaOptions, context: Context): Promise<ExitCode> {
  const { locales, threshold, verbose, output: file } = options;
  const { cwd, stdout, stderr } = context;
  const format = options.format ?? formatOf(file);
  const project = await openProject(options.dir, cwd);
  const { root, source, config } = project;
  const loadGlossary = createGlossaryLoader(project, options, context);
  const { report, notes } = await withProgress(context, (onProgress) =>
    runQa(source, { config, root, locales, threshold, loadGlossary, onProgress }),
  );
  const view: QaView = { title: titleOf(project), report, notes, verbose };
  const folder = pathWithin(cwd, root) ?? '';
  const isDocumentOnStdout = file === undefined && format !== 'text';

  if (options.ci) await annotate({ root, shown: report }, isDocumentOnStdout ? stderr : stdout, context);
  const lines = isDocumentOnStdout ? noteLines(notes, { ...stderr, folder }, { verbose }) : [];
  if (lines.length > 0) stderr.print(lines);
  print(view, isDocumentOnStdout ? format : 'text', stdout, folder);

  if (file !== undefined) {
    await save(resolve(cwd, file), (output) => print(view, format, output, folder), stdout);
    printStatus(stderr, 'success', `The report is in ${file}.`);
  }
  return options.ci && !report.score.passed ? EXIT.gateFailed : EXIT.done;
}

function formatOf(file = ''): Format {
  if (/\.html?$/i.test(file)) return 'html';
  return /\.json$/i.test(file) ? 'json' : 'text';
}

function print(view: QaView, format: Format, output: Output, folder: string): void {
  if (format === 'json') printJson(view.report, output);
  else if (format === 'html') output.write(renderHtmlReport(view));
  else output.print(renderTextReport(view, { ...output, folder }));
}

async function save(path: string, printTo: (output: Output) => void, model: Output): Promise<void> {
  let text = '';
  printTo({
    ...model,
    colors: picocolors.createColors(false),
    write: (part) => void (text += part),
    print: (lines) => void (text += `${[lines].flat().join('\n')}\n`),
  });
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, text);
  } catch (error) {
    throw new CliError(
      'output_failed',
      `The report could not be written: ${messageOf(error)}`,
      'Give --output a file that you may write to.',
    );
  }
}
