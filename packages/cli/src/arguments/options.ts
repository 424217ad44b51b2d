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
  const choices = formats.join(' or ');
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
