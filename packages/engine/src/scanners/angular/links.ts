// A template uses pipes, components and its class without importing them. Each file declares a variable for
// what it needs and exports what it offers, under names that no code can have, and `linkTemplates` joins them.
import type { Expression, Variable } from '../facts.ts';
import type { Walk } from '../javascript/Walk.ts';

/** Where the pipes and directives come from that the project does not declare. */
export const TEMPLATE_API = '#angular';

export const PIPE = '|';
export const ELEMENT = '<';
/** Followed by the path of the template. */
export const COMPONENT_OF = '@';

export function linkTo({ facts }: Walk, name: string): Variable {
  const variable = facts.variables.get(name) ?? { kind: 'variable', name, values: [], isTopLevel: true };
  facts.variables.set(name, variable);
  return variable;
}

export function templateApi(name: string): Expression {
  return { kind: 'import', from: TEMPLATE_API, name };
}
