import { clamp, indent, wrap } from '../../terminal/layout.ts';
import { plainText } from '../../terminal/plainText.ts';
import type { RunOutcome } from '../../translation/RunOutcome.ts';
import { type BlockStyle, keyLine, listBlock } from '../terminal/blocks.ts';

export function failureBlock(heading: string, failed: RunOutcome['failed'], style: BlockStyle): string[] {
  const room = style.width - 4;
  return listBlock(
    'warning',
    heading,
    failed,
    (failure) => {
      const text = plainText(failure.problems.join(' '));
      return [keyLine(failure, style), ...indent(style.verbose ? wrap(text, room) : clamp(text, room, 2))];
    },
    style,
  );
}
