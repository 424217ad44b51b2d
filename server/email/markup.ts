export interface Markup {
  readonly source: string;
}

type Part = string | Markup | null | Part[];

function print(part: Part): string {
  if (part === null) return '';
  if (Array.isArray(part)) return part.map(print).join('');
  if (typeof part !== 'string') return part.source;
  return part.replaceAll(/[&<>"]/g, (character) => `&#${character.codePointAt(0)};`);
}

/** A template of HTML in which each string is escaped. Put attributes in double quotes. */
export function markup(literals: TemplateStringsArray, ...parts: Part[]): Markup {
  const unindented = literals.map((literal) => literal.replaceAll(/\n +/g, '\n'));
  return { source: String.raw({ raw: unindented }, ...parts.map(print)) };
}
