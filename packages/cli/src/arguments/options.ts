import { InvalidArgumentError, Option } from 'commander';
import { isProjectId } from '../connection/projectId.ts';

export const dirOption = (): Option =>
  new Option('-d, --dir <folder>', "the project's folder (default: the current one)");

export const projectOption = (): Option =>
  new Option('-p, --project <org/slug>', 'the project on the server').argParser((value) => {
    if (!isProjectId(value))
      throw new InvalidArgumentError('Write it as organization/project, like acme/web.');
    return value;
  });

export const apiKeyOption = (
  description = 'API key (default: LOCALENS_API_KEY, then the saved login)',
): Option => new Option('--api-key <key>', description);

export const apiUrlOption = (): Option =>
  new Option(
    '--api-url <url>',
    'server address (default: LOCALENS_API_URL, then the config, then the last login)',
  );

export function formatOption(formats: readonly string[]): Option {
  const choices = `${formats.slice(0, -1).join(', ')} or ${formats.at(-1)}`;
  return new Option('-f, --format <format>', `${choices} (default: text)`).argParser((value) => {
    // Scripts written for Better i18n's CLI ask for its text output by this name.
    const format = value === 'eslint' ? 'text' : value;
    if (!formats.includes(format)) throw new InvalidArgumentError(`Use ${choices}.`);
    return format;
  });
}

export const thresholdOption = (): Option =>
  new Option('--threshold <score>', 'lowest passing score (default: the config, then 80)').argParser(
    (value) => {
      if (!/^\d+(\.\d+)?$/.test(value) || Number(value) > 100) {
        throw new InvalidArgumentError('Use a number from 0 to 100.');
      }
      return Number(value);
    },
  );

export const sinceOption = (): Option =>
  new Option('--since <ref>', 'fail only on findings that are new since this branch or commit').argParser(
    (value) => {
      // An unset variable in a workflow must not turn into a check of everything.
      if (value.trim() === '') throw new InvalidArgumentError('Name a branch or a commit, like origin/main.');
      return value;
    },
  );

export const historyOption = (): Option =>
  new Option('--history <count>', 'score this many commits across the git history')
    .conflicts('since')
    .argParser(parseWholeNumber);

export const commentOption = (): Option =>
  new Option('--comment', 'in CI, keep a comment on the pull request or merge request up to date').conflicts(
    'history',
  );

export function parseWholeNumber(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError('Use a whole number from 1 up.');
  return Number(value);
}

export const localesOption = (description: string): Option =>
  new Option('-l, --locales <codes>', description).argParser(parseLocales);

export function parseLocales(value: string): string[] {
  const codes = value.split(/[\s,]+/).filter(Boolean);
  if (codes.length === 0)
    throw new InvalidArgumentError('Name locales with commas between them, like de,fr.');
  return codes;
}
