import type { FileSource } from '../../../sources/FileSource.ts';
import { joinPath } from '../../../sources/paths.ts';
import { readTexts } from '../../../sources/readTexts.ts';
import { positionAt } from '../../../text/positions.ts';
import type { Use } from '../../../usage/Use.ts';
import type { KeyUsage } from '../../types.ts';

/** Looks at the files with uses again, for what a translator wants to know and no rule does. */
export async function createUseDescriber(
  source: FileSource,
  uses: readonly Use[],
  { folder }: { folder: string },
): Promise<(use: Use) => KeyUsage | undefined> {
  const texts = await readTexts(source, [...new Set(uses.flatMap(({ module }) => module?.path ?? []))]);
  return ({ module, offset }) => {
    if (!module) return undefined;
    const { line } = positionAt(module.lineStarts, offset);
    const snippet = texts
      .get(module.path)
      ?.slice(module.lineStarts[line - 1], module.lineStarts[line])
      .trim();
    return { file: joinPath(folder, module.path), line, snippet };
  };
}
