import { createI18nextSyntax } from './i18next.ts';
import type { Syntax } from './Syntax.ts';

const NEVER = '\0';

/** `{{name}}` and HTML, without the formats and nesting that i18next adds to them. */
export function createInterpolationSyntax(prefix = '{{', suffix = '}}'): Pick<Syntax, 'parse' | 'spell'> {
  const { parse, spell } = createI18nextSyntax({
    prefix,
    suffix,
    formatSeparator: NEVER,
    unescapePrefix: NEVER,
    nestingPrefix: NEVER,
  });
  // Of three braces, both runtimes print the first.
  return { parse: (text) => parse(text.replaceAll('{{{', '{ {{')), spell };
}
