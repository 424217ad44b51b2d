/** Control characters, line separators, and the overrides that reorder the rest of a line. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Text from a project or a server as one line, with all that a terminal would act on spelled out. */
export function plainText(text: string): string {
  return text.replace(UNPRINTABLE, (character) => SHORT_ESCAPES[character] ?? unicodeEscape(character));
}

/** The same for a message whose line breaks are meant. */
export function plainLines(text: string): string[] {
  return text.split('\n').map(plainText);
}

/**
 * GitHub obeys `::name::` at the start of a line and `##[name]` anywhere in it; Azure and TeamCity have
 * `##vso[` and `##teamcity[`. This runs on finished lines, as wrapping can move any word to the start.
 */
export function defuseLogCommands(text: string): string {
  return text.replace(/^([^\S\n]*)::/gm, '$1\\::').replace(/##(vso|teamcity)?\[/gi, '##$1\\[');
}
