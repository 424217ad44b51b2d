import { SYNTAXES } from './registry.ts';
import type { Syntax } from './Syntax.ts';
import type { SyntaxSpec } from './SyntaxSpec.ts';

export async function loadSyntax(spec: SyntaxSpec): Promise<Syntax> {
  return (await SYNTAXES.icu())(spec);
}
