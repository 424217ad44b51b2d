import { inMegabytes, type RepositoryLimits } from '../limits.ts';
import { RepositoryError } from '../RepositoryError.ts';
import type { Git } from './createGit.ts';
import { MAX_LINE_LENGTH } from './readLines.ts';

/** A line of `ls-tree --long`. Git puts an unusual path in quotes. */
const ENTRY = /^\d+ \w+ [\da-f]+ +(\S+)\t"?(.*?)"?$/s;
const LEAVES_ITS_FOLDER = /(?:^|\/)\.\.(?:\/|$)/;

/** Refuses a commit that unpacks into too much, as soon as that shows. */
export async function inspectCommit(git: Git, commit: string, limits: RepositoryLimits): Promise<void> {
  let entries = 0;
  let bytes = 0;
  await git(['ls-tree', '-r', '-t', '--long', commit], {
    onLine(line) {
      const [, size, path = ''] = ENTRY.exec(line) ?? [];
      bytes += Number(size) || 0;
      if (++entries > limits.files)
        throw new RepositoryError('too_large', `> ${limits.files.toLocaleString('en')} files`);
      if (bytes > limits.contentBytes)
        throw new RepositoryError('too_large', `> ${inMegabytes(limits.contentBytes)} unpacked`);
      if (LEAVES_ITS_FOLDER.test(path) || line.length === MAX_LINE_LENGTH)
        throw new RepositoryError('unreadable', path);
    },
  });
  if (entries === 0) throw new RepositoryError('empty');
}
