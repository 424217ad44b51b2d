import { isSetupFile } from '../../discovery/pathKinds.ts';
import { memberOf } from '../../linking/members.ts';
import type { Value } from '../../linking/values.ts';
import type { LibraryContext } from '../Library.ts';

const MAX_DEPTH = 6;

/**
 * Where each file's messages lie in the tree of all messages, as prefixes with a trailing dot.
 * An app that splits its messages nests each file under its name, merges them, or assembles them in code.
 */
export function findMounts({ code, files }: LibraryContext): Map<string, string[]> {
  const { evaluator, modules, resolveImport } = code;
  const namespaceByFile = new Map(files.map(({ path, namespace }) => [path, namespace]));
  const mounts = new Map<string, Set<string>>();
  for (const namespace of new Set(namespaceByFile.values())) {
    const dotted = namespace.replaceAll('/', '.');
    const camelCase = dotted.replaceAll(/[-_](\w)/g, (_, letter: string) => letter.toUpperCase());
    const pascalCase = camelCase.replace(/^\w/, (letter) => letter.toUpperCase());
    mounts.set(namespace, new Set(namespace ? [`${dotted}.`, '', `${camelCase}.`, `${pascalCase}.`] : ['']));
  }

  /** Each assembly counts from its own root too, as it is not known which of them the app loads. */
  function visit(value: Value, path: readonly string[], depth: number): void {
    if (value.kind === 'foreign') {
      const namespace = namespaceByFile.get(value.from) ?? /^\*\/(.+)\.json$/.exec(value.from)?.[1];
      if (namespace === undefined || !value.steps.every((step) => step === 'default')) return;
      for (const start of path.keys()) mounts.get(namespace)?.add(`${path.slice(start).join('.')}.`);
    } else if (value.kind === 'function' && depth < MAX_DEPTH) {
      for (const result of value.node.returns) {
        for (const part of evaluator.evaluate(result, value.place)) visit(part, path, depth + 1);
      }
    } else if (value.kind === 'object' && depth < MAX_DEPTH) {
      for (const name of value.node.properties.keys()) {
        for (const member of memberOf(evaluator, value, name)) visit(member, [...path, name], depth + 1);
      }
      for (const spread of value.node.spreads) {
        for (const part of evaluator.evaluate(spread, value.place)) visit(part, path, depth + 1);
      }
    }
  }

  const isLocaleFile = (target: unknown): boolean =>
    typeof target === 'string' && namespaceByFile.has(target);
  if (!mounts.has('')) {
    const folders = files.map(({ path, namespace }) => path.slice(0, path.lastIndexOf(namespace)));
    const roots = [...new Set(folders)];
    const assemblers = modules.filter(
      ({ path, imports }) =>
        isSetupFile(path) ||
        roots.some((root) => path.startsWith(root)) ||
        imports.some((from) => from.endsWith('.json') && isLocaleFile(resolveImport(from, path))),
    );
    for (const module of assemblers) {
      const loaders = module.calls.flatMap(({ name, args }) => (name === 'getRequestConfig' ? args : []));
      for (const root of [...module.exports.values(), ...module.variables.values(), ...loaders]) {
        for (const value of evaluator.evaluate(root, { module })) visit(value, [], 0);
      }
    }
  }
  return new Map(Array.from(mounts, ([namespace, prefixes]) => [namespace, [...prefixes]]));
}
