import { readdir } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Config, Note } from '@localens/engine';
import { DEFAULT_DIALECT, type Dialect, isLocaleName, normalizeLocale } from '@localens/engine/strings';
import { type AppStrings, readStrings } from '@localens/engine/strings/read';
import { CliError } from '../CliError.ts';
import type { Context } from '../context.ts';
import type { LocalProject } from '../openProject.ts';
import { rememberReads } from '../transfer/rememberReads.ts';
import { unlessNoFiles } from '../transfer/unlessNoFiles.ts';
import { withProgress } from '../withProgress.ts';
import { MessageFiles } from './messages/MessageFiles.ts';

/** What is translated as one: an app's messages, or a folder of documents. */
export interface Part {
  /** The app's folder, or the `markdownPath`. */
  path: string;
  config: Config;
  dialect: Dialect;
  sourceLocale: string;
  /** Those to work on, as the files spell them. */
  locales: string[];
  /** Documents have none. */
  files?: MessageFiles;
}

export async function openParts(
  project: LocalProject,
  wanted: readonly string[] | undefined,
  context: Context,
): Promise<{ parts: Part[]; notes: Note[] }> {
  const { root, config } = project;
  const disk = rememberReads(project.source);
  const reading = withProgress(context, (onProgress) =>
    readStrings(disk, { config, furtherLocales: wanted, usages: { folder: '' }, onProgress }),
  );
  const apps = (await (config.markdownPath ? reading.catch(unlessNoFiles) : reading)) ?? [];
  const notes = apps.flatMap((app) => [...app.notes, ...explainLocales(app, wanted)]);
  if (apps.length === 0 && config.localesPath)
    notes.push({ level: 'notice', message: `No locale files were found in ${config.localesPath}.` });

  const parts: Part[] = [];
  for (const app of apps) {
    const files = await MessageFiles.open(root, disk, app);
    const locales = app.locales.slice(1).filter((code) => !wanted || includesLocale(wanted, code));
    const existing = app.opened.catalog.files.map(({ locale }) => locale);
    refuseUnknown(locales.filter((code) => !existing.includes(code)));
    notes.push(...files.notes);
    parts.push({
      path: app.path,
      config: app.config,
      dialect: app.dialect,
      sourceLocale: app.sourceLocale,
      locales,
      files,
    });
  }

  for (const own of [config, ...apps.map((app) => app.config)]) {
    const path = own.markdownPath;
    if (path === undefined || parts.some((part) => !part.files && part.path === path)) continue;
    const sourceLocale = own.sourceLanguage ?? apps[0]?.sourceLocale ?? 'en';
    const folders = (await readdir(resolve(root, path)).catch(() => [])).filter(isLocaleName);
    const spell = (code: string): string => folders.find((it) => includesLocale([code], it)) ?? code;
    const locales = [...new Set((wanted ?? own.targetLanguages ?? folders).map(spell))].filter(
      (code) => !includesLocale([sourceLocale], code),
    );
    refuseUnknown(locales);
    parts.push({ path, config: own, dialect: DEFAULT_DIALECT, sourceLocale, locales });
  }

  if (parts.every(({ locales }) => locales.length === 0)) {
    throw new CliError(
      'no_target_language',
      `There is no language but the source, ${parts[0]?.sourceLocale}.`,
      'Name some, as in `localens run --to de,fr`, or list them under "targetLanguages" in the config.',
    );
  }
  return { parts, notes };
}

function includesLocale(codes: readonly string[], locale: string): boolean {
  return codes.some((code) => normalizeLocale(code) === normalizeLocale(locale));
}

/** A file under such a name would not be found again. */
function refuseUnknown(newLocales: readonly string[]): void {
  const unknown = newLocales.find((code) => !isLocaleName(code));
  if (unknown === undefined) return;
  throw new CliError(
    'unknown_locale',
    `"${unknown}" is no language code.`,
    'Write it like de or pt-BR, or en-XA for pseudo text.',
  );
}

function explainLocales(
  { config: { targetLanguages }, sourceLocale, skipped }: AppStrings,
  wanted: readonly string[] = [],
): Note[] {
  const unlisted = wanted.filter(
    (code) => targetLanguages && !includesLocale([sourceLocale, ...targetLanguages], code),
  );
  return [
    ...unlisted.map((code): Note => ({
      level: 'notice',
      message: `Add ${code} to "targetLanguages" to keep it up to date.`,
    })),
    ...skipped.map(({ path, locale, reason }): Note => ({
      level: locale === sourceLocale ? 'notice' : 'detail',
      message: `${path.join('.')} (${locale}) was left out: ${reason}.`,
    })),
  ];
}
