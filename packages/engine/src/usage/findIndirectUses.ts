import { type Catalog, textOf } from '../catalog/Catalog.ts';
import type { Runtime } from '../libraries/Library.ts';
import type { LinkedCode } from '../linking/linkCode.ts';
import { type Foreign, WILDCARD } from '../linking/values.ts';
import type { FileFacts } from '../scanners/facts.ts';
import { readMessage } from '../syntaxes/Message.ts';
import { punctuationIn } from '../text/punctuation.ts';
import { reachOnly, type Use } from './Use.ts';

/** Code that reads messages as data: `useMessages().Home.title`, or a property of an imported locale file. */
export function findDataUses(code: LinkedCode, catalog: Catalog, runtime: Runtime): Use[] {
  const namespaceByFile = new Map(catalog.files.map(({ path, namespace }) => [path, namespace]));

  function addressesOf(value: Foreign): string[] {
    const namespace = namespaceByFile.get(value.from);
    const names = value.steps.filter((step) => typeof step === 'string');
    const path =
      namespace === undefined ? runtime.pathInMessages?.(value) : names.slice(Number(names[0] === 'default'));
    if (!path || path.length === 0 || (runtime.looksKeysUpInCode && path[0] === WILDCARD)) return [];
    // The last name may be a method of the message, as in `steps.map`.
    const paths = [path.join('.'), `${path.join('.')}.${WILDCARD}`, path.slice(0, -1).join('.')];
    return paths.flatMap((dotted) => runtime.addressesOf({ namespace: namespace ?? '', path: dotted }));
  }

  function mayReadMessages(module: FileFacts): boolean {
    const isLocaleFile = (from: string): boolean => {
      const target = code.resolveImport(from, module.path);
      return typeof target === 'string' && namespaceByFile.has(target);
    };
    return module.calls.some(({ name }) => name.endsWith('Messages')) || module.imports.some(isLocaleFile);
  }

  return code.modules.filter(mayReadMessages).map((module) => {
    const values = module.reads.flatMap((read) => code.evaluator.evaluate(read, { module }));
    return reachOnly(
      values.flatMap((value) => (value.kind === 'foreign' ? addressesOf(value) : [])),
      module,
    );
  });
}

/** The keys that `@i18n-keys:` comments list, in full or as a translator would be given them. */
export function findDeclaredUses({ modules }: LinkedCode, runtime: Runtime): Use[] {
  return modules.flatMap((module) =>
    module.directives.flatMap((directive) => {
      if (directive.kind !== 'keys') return [];
      const addresses = directive.keys.flatMap((key) =>
        runtime.addressesOfName(key.replaceAll('*', WILDCARD)),
      );
      return reachOnly(addresses, module, directive.start);
    }),
  );
}

/** Messages that include other messages. */
export function findReferenceUses(catalog: Catalog, runtime: Runtime): Use[] {
  const { syntax, addressesOfReference } = runtime;
  const { referenceMark } = syntax;
  if (!addressesOfReference || !referenceMark) return [];
  const addresses = new Set<string>();
  const marks = punctuationIn(referenceMark);
  for (const key of catalog.keys) {
    for (const locale of catalog.locales) {
      if (((key.entries[locale.index]?.punctuation ?? marks) & marks) !== marks) continue;
      const text = textOf(key, locale);
      if (!text?.includes(referenceMark)) continue;
      for (const reference of readMessage(text, syntax).parts.references) {
        for (const address of addressesOfReference(reference, key)) addresses.add(address);
      }
    }
  }
  return [reachOnly([...addresses], undefined)];
}
