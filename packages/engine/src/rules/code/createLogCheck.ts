import type { Expression, FileFacts } from '../../scanners/facts.ts';
import { isDiagnostic } from '../../scanners/userFacing.ts';

/** Whether a variable is given to a log, and to no other function. */
export function createLogCheck({ path, calls }: FileFacts): (variable: string) => boolean {
  // What plain elements show is not recorded, so in JSX it may be shown as well.
  if (path.endsWith('x')) return () => false;
  let isOnlyLogged: Map<string, boolean> | undefined;
  return (variable) => {
    if (!isOnlyLogged) {
      isOnlyLogged = new Map();
      for (const { name, args } of calls) {
        for (const given of args.flatMap(variablesIn))
          isOnlyLogged.set(given, (isOnlyLogged.get(given) ?? true) && isLog(name));
      }
    }
    return isOnlyLogged.get(variable) ?? false;
  };
}

/** `showError` is for users, whatever `new TypeError` is. */
function isLog(callee: string): boolean {
  return isDiagnostic(callee) && !callee.endsWith('Error');
}

function variablesIn(expression: Expression): string[] {
  if (typeof expression === 'string') return [];
  switch (expression.kind) {
    case 'variable':
      return [expression.name];
    case 'template':
      return expression.parts.flatMap(variablesIn);
    case 'either':
      return expression.options.flatMap(variablesIn);
    case 'fallback':
      return [expression.value, expression.otherwise].flatMap(variablesIn);
    case 'object':
      return [...expression.properties.values()].flatMap(variablesIn);
    default:
      return [];
  }
}
