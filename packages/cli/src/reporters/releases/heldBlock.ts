import type { HeldMessage } from '../../api/releases.ts';
import { countedAre } from '../../terminal/wording.ts';
import { type BlockStyle, keyLine, listBlock, textLines } from '../terminal/blocks.ts';

const ORIGINS: Record<string, string> = { earlier: 'last good text', fallback: 'fallback' };

/** `total` also counts those that the server did not list. */
export function heldBlock(messages: readonly HeldMessage[], total: number, style: BlockStyle): string[] {
  const listed = messages.length < total ? ` (the first ${messages.length} are listed)` : '';
  return listBlock(
    'warning',
    `${countedAre(total, 'message')} held back, as broken in the app${listed}:`,
    messages,
    ({ key, language, text, reason, replacement, shipped }) => [
      keyLine({ key, locale: language }, style),
      ...textLines('text ', text, style),
      ...textLines('fault', reason, style),
      ...textLines(
        'ships',
        shipped === null ? '(nothing)' : `${shipped} (${ORIGINS[replacement] ?? replacement})`,
        style,
      ),
    ],
    style,
  );
}
