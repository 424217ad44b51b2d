import type { PlaceholderStyleName } from './SyntaxSpec.ts';

export interface PlaceholderStyle {
  /** Global. Its group `name` is the argument; a match without one takes the next position, unless it is an `escape`. */
  pattern: RegExp;
  spell(name: string): string;
}

const NAME = String.raw`[\p{L}\d_$][\p{L}\p{M}\d_$.-]*`;

const UNBRACED: Partial<Record<PlaceholderStyleName, PlaceholderStyle>> = {
  '%(name)s': { pattern: /%\((?<name>\w+)\)[\d.]*[sdif]/g, spell: (name) => `%(${name})s` },
  '{}': { pattern: /\{\}/g, spell: (position) => `{} number ${position}` },
  $name$: { pattern: /\$(?<name>[A-Za-z_]\w*)\$/g, spell: (name) => `$${name}$` },
  __name__: { pattern: /__(?<name>[A-Za-z][A-Za-z\d]*)__/g, spell: (name) => `__${name}__` },
  '%name%': { pattern: /%(?<name>[A-Za-z_]\w+)%/g, spell: (name) => `%${name}%` },
  '%s': {
    pattern: /(?<escape>%%)|%(?:(?<name>\d+)\$)?[+0-]?\d*(?:\.\d+)?l{0,2}[sdifu@]/g,
    spell: (position) => `%${position}$s`,
  },
  '%1': { pattern: /%(?<name>\d)(?![\d$A-F])/g, spell: (name) => `%${name}` },
  $1: { pattern: /\$(?<name>\d)(?![\d]|[.,]\d)/g, spell: (name) => `$${name}` },
  ':name': { pattern: /(?<![A-Za-z\d:/]):(?<name>[a-z][A-Za-z_]+)(?![\w:])/g, spell: (name) => `:${name}` },
};

export function placeholderStyleOf(
  name: PlaceholderStyleName,
  { trims }: { trims: boolean },
): PlaceholderStyle {
  const [open = '', close = ''] = name.split('name');
  return UNBRACED[name] ?? between(open, close, trims ? String.raw`\s*` : '');
}

function between(open: string, close: string, padding: string): PlaceholderStyle {
  const [before, after] = [open, close].map((mark) => mark.replaceAll(/[{}$()[\]]/g, '\\$&'));
  // A type or a format may follow the name, as in {count, number} and {name:string}.
  const body = `${padding}(?<name>${NAME})(?:\\??${padding}[:|,][^{}]*)?${padding}`;
  const pattern = new RegExp(`${open === '{' ? '(?<!\\{)' : ''}${before}${body}${after}`, 'gu');
  return { pattern, spell: (name) => open + name + close };
}
