import type { Span } from '../../display/Span.ts';
import type { Markup } from './Part.ts';

/** For a span that is a placeholder, a reference or a tag: `<b>`, `</b>`, `<br/>`, or inlang's `{#b}`. */
export function markupOf({ kind, text: raw, name = '' }: Span): Markup {
  if (kind !== 'tag') return { kind: kind === 'reference' ? kind : 'placeholder', raw, name };
  const tag = /^.[#/]?\s*([^\s/>}]*)/.exec(raw)?.[1] ?? '';
  if (raw[1] === '/') return { kind: 'close', raw, name: tag };
  return { kind: /\/\s*.$/.test(raw) ? 'tag' : 'open', raw, name: tag };
}
