// Code that names keys so that an extractor finds them, and that shows nothing to anyone.
import type { LinkedCode } from '../linking/linkCode.ts';
import type { Value } from '../linking/values.ts';
import type { Call, FileFacts, FunctionExpression } from '../scanners/facts.ts';

const KEY_LIST_FILE =
  /(?:^|[/._-])(?:translations|extract(?:ion|or)?|(?:i18n|translation|dynamic|extra)[-_.]?(?:keys|translations|strings))\.[cm]?[jt]sx?$/i;
const KEY_LIST_FUNCTION = /extract|(?:i18n|translation|dynamic|static)_?keys|^_*(?:unused|dummy)/i;

/** Whether a call of a module can never run: it is behind `if (false)`, or in a list of keys that nothing loads. */
export function createDeadCallCheck(code: LinkedCode, module: FileFacts): (call: Call) => boolean {
  if (KEY_LIST_FILE.test(module.path) && !module.exports.has('default') && !isImported(code, module))
    return () => true;
  const idle = new Set<FunctionExpression | undefined>();
  for (const { name, values } of module.variables.values()) {
    const [fn] = values;
    if (typeof fn !== 'object' || fn.kind !== 'function' || !KEY_LIST_FUNCTION.test(name)) continue;
    if (!code.evaluator.callers.has(fn)) idle.add(fn);
  }
  return (call) => call.isDead === true || idle.has(call.owner);
}

/** `const t = (key) => key`, which marks a key that is translated elsewhere. */
export function isMarker(callee: Value): boolean {
  const [result] = callee.kind === 'function' && callee.node.returns.length === 1 ? callee.node.returns : [];
  const [origin] = typeof result === 'object' && result.kind === 'variable' ? result.values : [];
  return typeof origin === 'object' && origin.kind === 'parameter' && origin.index === 0;
}

function isImported({ modules, resolveImport }: LinkedCode, module: FileFacts): boolean {
  return modules.some(({ path, imports }) => imports.some((from) => resolveImport(from, path) === module));
}
