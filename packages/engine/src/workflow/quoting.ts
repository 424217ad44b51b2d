const UNPRINTABLE = /[\p{Cc}\u2028\u2029\ufeff\ufffe\uffff]/gu;

/** A YAML scalar on one line. */
export function quote(text: string): string {
  if (/^[ -~]*$/.test(text)) return `'${text.replaceAll("'", "''")}'`;
  return JSON.stringify(text).replaceAll(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** For `env`, where GitHub would evaluate `${{` even in quotes. */
export function quoteValue(text: string): string {
  return quote(text.replaceAll('${{', () => "${{ '${{' }}"));
}

/** A filter that matches this path or branch. What a filter cannot hold becomes a wildcard. */
export function literalPattern(text: string): string {
  return text
    .replaceAll(/[*?+[\]\\]|^!/g, '\\$&')
    .replaceAll(/(?:\$\{\{|[\p{Cc}\u2028\u2029])+|^\s+|\s+$/gu, '*');
}
