import type { LinkedCode } from '../../linking/linkCode.ts';
import { isCallSite, WILDCARD } from '../../linking/values.ts';
import type { Call, Expression } from '../../scanners/facts.ts';
import type { Definition } from './descriptors.ts';

/**
 * The entries of `defineMessages` tables that nothing reads.
 * A table that is indexed at run time, handed on whole, or never read by name at all has none.
 */
export function findUnreadEntries(
  { modules, evaluator }: LinkedCode,
  definitions: readonly Definition[],
): Set<Definition> {
  const entries = definitions.filter(({ name }) => name !== undefined);
  if (entries.length === 0) return new Set();
  const namesByTable = new Map<Call, Set<string>>();
  const namesOnUnknown = new Set<string>();

  for (const module of modules) {
    const note = (holder: Expression, name: string): void => {
      if (typeof holder === 'string') return;
      for (const value of evaluator.evaluate(holder, { module })) {
        if (value.kind === 'unknown') namesOnUnknown.add(name);
        const steps = value.kind === 'foreign' ? value.steps : [];
        const index = steps.indexOf('defineMessages');
        const [site, entry = name] = index === -1 ? [] : steps.slice(index + 1);
        if (!isCallSite(site) || typeof entry !== 'string') continue;
        namesByTable.set(site.call, (namesByTable.get(site.call) ?? new Set()).add(entry));
      }
    };
    const noteRead = (read: Expression): void => {
      if (typeof read === 'string' || read.kind !== 'member') return;
      note(read.object, typeof read.property === 'string' ? read.property : WILDCARD);
      noteRead(read.object);
    };
    module.reads.forEach(noteRead);
    for (const argument of module.calls.flatMap(({ args }) => args)) {
      const isObject = typeof argument === 'object' && argument.kind === 'object';
      for (const passed of isObject ? [...argument.properties.values(), ...argument.spreads] : [argument]) {
        note(passed, WILDCARD);
      }
    }
  }

  return new Set(
    entries.filter(({ site, name = '' }) => {
      const names = namesByTable.get(site.call);
      return names && !names.has(name) && !names.has(WILDCARD) && !namesOnUnknown.has(name);
    }),
  );
}
