import type { Verdict } from '../rules/Rule.ts';
import { type Message, visibleText } from '../syntaxes/Message.ts';
import { widthOf } from '../text/widthOf.ts';
import type { QaSettings } from './types.ts';

export type WidthCheck = (key: string, message: Message) => Verdict | undefined;

/** Holds a text to the project's lengths, in columns, as those stand for room on a screen. */
export function createWidthCheck(lengths: QaSettings['lengths'] = []): WidthCheck {
  const limits = lengths.map((limit) => ({ ...limit, pieces: limit.keys.split('*') }));
  let last = { key: undefined as string | undefined, warning: Infinity, max: Infinity };

  return (key, { nodes }) => {
    if (limits.length === 0) return undefined;
    if (key !== last.key) {
      const own = limits.filter(({ pieces }) => matches(key, pieces));
      const strictest = (level: 'warning' | 'max'): number =>
        Math.min(...own.map((it) => it[level] ?? Infinity));
      last = { key, warning: strictest('warning'), max: strictest('max') };
    }
    const { warning, max } = last;
    if (Math.min(warning, max) === Infinity) return undefined;
    const width = widthOf(visibleText(nodes));
    if (width > max)
      return {
        severity: 'error',
        message: `The text is ${width} characters wide, and the maximum is ${max}.`,
      };
    if (width <= warning) return undefined;
    return {
      severity: 'warning',
      message: `The text is ${width} characters wide, and should stay within ${warning}.`,
    };
  };
}

/** Without a regular expression, which would backtrack on a pattern with many stars. */
export function matches(key: string, [first = '', ...rest]: readonly string[]): boolean {
  const last = rest.pop();
  if (last === undefined) return key === first;
  if (!key.startsWith(first)) return false;
  let at = first.length;
  for (const piece of rest) {
    const start = key.indexOf(piece, at);
    if (start === -1) return false;
    at = start + piece.length;
  }
  return key.slice(at).endsWith(last);
}
