import type { FileFacts, HardcodedText } from '../../scanners/facts.ts';
import { oneLine } from '../../text/oneLine.ts';
import type { LoadedFile } from '../loadLocaleFiles.ts';

/** Whether a constant that looks hardcoded is one of the messages that are written in its file. */
export function createMessageTextCheck(
  files: readonly LoadedFile[],
): (found: HardcodedText, module: FileFacts) => boolean {
  const written = new Set(
    files.flatMap(({ path, imports, parsed }) =>
      [path, ...(imports?.keys() ?? [])].flatMap((home) =>
        parsed.entries.map(({ value }) => `${home}\n${oneLine(String(value))}`),
      ),
    ),
  );
  return ({ rule, text }, { path }) =>
    rule === 'hardcoded-constant' && written.has(`${path}\n${oneLine(text)}`);
}
