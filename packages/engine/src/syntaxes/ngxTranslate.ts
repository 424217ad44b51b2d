import { quote } from '../text/phrasing.ts';
import { createInterpolationSyntax } from './createInterpolationSyntax.ts';
import type { Syntax } from './Syntax.ts';

/** The parser allows one space on each side of the name, and none in it. */
const LOOSELY_SPACED = /\{\{(?:\s{2,}[\w.]+\s*|\s?[\w.]+\s{2,}|\s?\w+\s[^{}]*\w\s?)\}\}/;

export function createNgxTranslateSyntax(): Syntax {
  const { parse, spell } = createInterpolationSyntax();
  return {
    spec: { id: 'ngx-translate' },
    spell,
    parse(text) {
      const [loose] = LOOSELY_SPACED.exec(text) ?? [];
      if (!loose) return parse(text);
      return { about: 'syntax', reason: `${quote(loose)} is printed as it is, because of the spaces in it` };
    },
  };
}
