import type { Span } from '@localens/engine/display';

/** The same in a list, a source text and the input. */
export const MARKUP_STYLES: Record<Exclude<Span['kind'], 'text'>, string> = {
  placeholder: 'rounded-sm bg-accent-soft text-accent box-decoration-clone',
  tag: 'rounded-sm bg-good-soft text-good box-decoration-clone',
  reference: 'rounded-sm bg-warn-soft text-warn box-decoration-clone',
  structure: 'text-warn',
};

/** Markup is code and runs left to right. Braces around a branch follow the text, so that they still enclose it. */
export function directionOfMarkup(kind: Span['kind'], surrounding: 'ltr' | 'rtl'): 'ltr' | 'rtl' {
  return kind === 'structure' ? surrounding : 'ltr';
}
