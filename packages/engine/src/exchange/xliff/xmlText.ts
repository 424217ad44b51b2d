const ESCAPES = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
]);
// oxlint-disable-next-line no-control-regex -- XML cannot hold these, even as references.
const FORBIDDEN = /[\0-\u0008\u000B\u000C\u000E-\u001F\uFFFE\uFFFF]/g;

const escape = (character: string): string => ESCAPES.get(character) ?? `&#${character.charCodeAt(0)};`;

/** `spell` writes a character that XML cannot hold. A parser would read a bare CR as a line feed. */
export function xmlText(text: string, spell: (hex: string, offset: number) => string = () => ' '): string {
  return text
    .replaceAll(/[&<>\r]/g, escape)
    .replaceAll(FORBIDDEN, (character, offset: number) =>
      spell(character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0'), offset),
    );
}

/** With a space before each. One without a value is left out. */
export function xmlAttributes(attributes: Record<string, string | number | undefined>): string {
  return Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${xmlText(String(value)).replaceAll(/["\t\n]/g, escape)}"`)
    .join('');
}
