import { readFile } from 'node:fs/promises';
import { relative, resolve } from 'node:path';
import { DECLARATIONS_HEADER, printDeclarations } from '@localens/engine/declarations';
import { writeFile } from 'atomically';
import { CliError, messageOf } from '../CliError.ts';
import type { ConnectionOptions } from '../connection/resolveConnection.ts';
import type { Context } from '../context.ts';
import { readSourceTexts } from '../declarations/readSourceTexts.ts';
import { EXIT, type ExitCode } from '../exitCodes.ts';
import { openProject } from '../openProject.ts';
import { printJson } from '../reporters/json.ts';
import { printStatus } from '../terminal/status.ts';
import { counted } from '../terminal/wording.ts';

interface TypesOptions extends ConnectionOptions {
  dir?: string;
  project?: string;
  format?: 'text' | 'json';
  output?: string;
  remote?: boolean;
  check?: boolean;
}

const NO_LIBRARY =
  'The app has none of @localens/sdk, next-intl, use-intl and i18next, so no call is checked. The file only exports the type `Messages`.';

export async function types(options: TypesOptions, context: Context): Promise<ExitCode> {
  const { cwd, stdout, stderr } = context;
  const local = await openProject(options.dir, cwd);
  const path = resolve(local.root, options.output ?? 'localens.d.ts');
  const file = relative(cwd, path);
  const before = await readOwnFile(path, file);
  const { app, texts, project } = await readSourceTexts(local, options, context);
  const { text, modules } = printDeclarations(local.source, app, texts);

  const status = before === text ? 'current' : options.check ? 'stale' : 'written';
  if (status === 'written') await save(path, file, text);
  if (modules.length === 0) printStatus(stderr, 'warning', NO_LIBRARY);

  const keys = counted(texts.length, 'key') + (project ? ` of ${project}` : '');
  if (options.format === 'json') {
    printJson({ schemaVersion: 1, file, status, keys: texts.length, modules, project }, stdout);
  } else if (status === 'stale') {
    const problem = before === undefined ? 'is missing' : 'is out of date';
    printStatus(stdout, 'failure', `${file} ${problem}. Run this again without --check.`);
  } else if (status === 'current') {
    printStatus(stdout, 'success', `${file} is up to date, with ${keys}.`);
  } else {
    const purpose = modules.length > 0 ? `, for ${modules.join(' and ')}` : '';
    printStatus(stdout, 'success', `Wrote ${keys} to ${file}${purpose}.`);
  }
  return status === 'stale' ? EXIT.gateFailed : EXIT.done;
}

/** Without what git or an editor may have added: a byte order mark, and CRLF. */
async function readOwnFile(path: string, file: string): Promise<string | undefined> {
  const saved = await readFile(path, 'utf8').catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return undefined;
    throw new CliError('output_failed', `${file} cannot be read: ${error.message}`, 'Give --output a file.');
  });
  const text = saved?.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n');
  if (text?.trim() && !text.includes(DECLARATIONS_HEADER)) {
    throw new CliError(
      'foreign_file',
      `${file} exists, and \`localens types\` did not write it.`,
      'Name another file with --output, or delete this one.',
    );
  }
  return text;
}

async function save(path: string, file: string, text: string): Promise<void> {
  try {
    await writeFile(path, text, { timeout: 1000 });
  } catch (error) {
    throw new CliError(
      'output_failed',
      `${file} cannot be written: ${messageOf(error)}`,
      'Give --output a file that you may write to.',
    );
  }
}
