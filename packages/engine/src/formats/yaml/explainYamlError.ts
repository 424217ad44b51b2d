import type { YAMLError } from 'yaml';
import { TOO_DEEP } from '../createTreeFormat.ts';

const REASONS: Record<string, string> = {
  BAD_SCALAR_START: 'a text that starts with this character must be in quotes',
  BLOCK_AS_IMPLICIT_KEY: 'a text with ": " in it must be in quotes, or a line is indented wrongly',
  MULTILINE_IMPLICIT_KEY: 'a key needs a colon and a space after it',
  MULTIPLE_DOCS: 'it holds several documents; remove the "---" between them',
  RESOURCE_EXHAUSTION: TOO_DEEP,
  TAB_AS_INDENT: 'YAML is indented with spaces, not tabs',
};
/** The parser stumbles over these only further on, and blames what it finds there. */
const CAUSES: [RegExp, string][] = [
  [/^<{7} /m, 'a merge conflict is unresolved'],
  [/^```/m, 'it is wrapped in a Markdown code fence; remove the lines of backticks'],
  [/(?<=^[ \w-]*:?)\u00A0/m, 'a no-break space stands where YAML needs a plain one'],
];

export function explainYamlError(text: string, error: YAMLError): { message: string; offset: number } {
  for (const [pattern, message] of CAUSES) {
    const offset = text.search(pattern);
    if (offset !== -1) return { message, offset };
  }
  const message = REASONS[error.code] ?? error.message.replace(/^[A-Z](?=[a-z])/, (it) => it.toLowerCase());
  return { message, offset: error.pos[0] };
}

/** YAML takes a lone CR for a line break, but this parser does not. */
export function withLineFeeds(text: string): string {
  return text.replaceAll(/\r(?!\n)/g, '\n');
}
