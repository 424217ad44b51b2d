import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { createLocator } from '../../doctor/createLocator.ts';
import { EngineError } from '../../EngineError.ts';

const FILES_NAMED = 10;

/** The keys of a file that does not parse would look deleted. */
export function refuseBrokenFiles(files: readonly LoadedFile[]): void {
  const errors = files.flatMap((file) => (file.parsed.error ? { file, ...file.parsed.error } : []));
  if (errors.length === 0) return;
  const named = errors.slice(0, FILES_NAMED);
  const placeOf = createLocator(named);
  const lines = named.map((error) => {
    const { file, line, column } = placeOf(error);
    return `${file}:${line}:${column} cannot be loaded: ${error.message}.`;
  });
  const remedy =
    errors.length > named.length
      ? `Fix these and ${errors.length - named.length} more, which \`localens doctor\` lists.`
      : `Fix ${errors.length === 1 ? 'it' : 'them'}, and run this again.`;
  throw new EngineError('broken-locale-file', [...lines, remedy].join('\n'));
}
