import type { ComparedKey } from '@localens/engine/strings/read';
import { groupKeys, groupOf } from '../../sync/groupKeys.ts';
import { indent, truncate } from '../../terminal/layout.ts';
import { plainText } from '../../terminal/plainText.ts';
import { counted, formatCount } from '../../terminal/wording.ts';
import { formatLocation, type Style } from '../terminal/style.ts';

const LIMITS = { tops: 10, branches: 6, leaves: 4 };
const LEAF_WIDTH = 40;

type Key = ComparedKey & { file?: string; line?: number };

/** Two levels, the largest groups first. */
export function keyTree(keys: readonly Key[], style: Style & { verbose?: boolean }): string[] {
  const { colors, verbose } = style;

  function level(
    members: readonly Key[],
    by: 'top' | 'branch',
    limit: number,
    linesOf: (name: string, group: Key[]) => string[],
  ): string[] {
    const groups = [...groupKeys(members, by)].toSorted((a, b) => b[1].length - a[1].length);
    const shown = verbose ? groups : groups.slice(0, limit);
    const hidden = groups.slice(shown.length);
    const count = hidden.reduce((sum, [, group]) => sum + group.length, 0);
    const rest =
      count > 0 ? [colors.dim(`${counted(count, 'key')} in ${counted(hidden.length, 'more group')}`)] : [];
    return [...shown.flatMap(([name, group]) => linesOf(plainText(name), group)), ...rest];
  }

  const placed = (key: Key): string =>
    plainText(key.key) +
    (key.file ? `  ${colors.dim(formatLocation({ file: key.file, line: key.line }, style))}` : '');
  return indent(
    level(keys, 'top', LIMITS.tops, (name, group) => [
      `${colors.bold(name)} ${colors.dim(`(${formatCount(group.length)})`)}`,
      ...indent(
        verbose
          ? group.map(placed)
          : level(group, 'branch', LIMITS.branches, (branch, leaves) => [branchLine(branch, leaves, style)]),
      ),
    ]),
  );
}

/** `hero (title, subtitle, …+12)`, with as many names as fit. */
function branchLine(branch: string, keys: readonly Key[], { colors, width }: Style): string {
  const name = truncate(branch, LEAF_WIDTH);
  const room = width - 4 - name.length - ` (, …+${formatCount(keys.length)})`.length;
  const leaves = keys
    .slice(0, LIMITS.leaves)
    .map((key) => truncate(plainText(groupOf(key).leaf), Math.max(Math.min(LEAF_WIDTH, room), 8)));
  while (leaves.length > 1 && leaves.join(', ').length > room) leaves.pop();
  const more = keys.length - leaves.length;
  return `${name} ${colors.dim(`(${[...leaves, ...(more > 0 ? [`…+${formatCount(more)}`] : [])].join(', ')})`)}`;
}
