import type { Expression, FileFacts } from '../../scanners/facts.ts';

/** Whether a receiver is the class of messages: surely, surely not, or perhaps. */
export type Verdict = 'yes' | 'no' | 'maybe';

const MAX_DEPTH = 6;
const STATIC_ACCESSOR = /^(?:of|current|load)$/;
const ANY_TYPE = /^(?:[A-Z]|Object|Future)$/;

/** Judges by names and declared types, since scopes and generic types would take Dart's own analyzer. */
export function createReceiverJudge(
  modules: readonly FileFacts[],
  className: string,
): (receiver: Expression, module: FileFacts) => Verdict {
  const declarations = new Map<string, FileFacts[]>();
  for (const module of modules) {
    for (const name of module.variables.keys())
      declarations.set(name, [...(declarations.get(name) ?? []), module]);
  }
  const known = new Map<string, Verdict>();

  function ofName(name: string, declarers: readonly FileFacts[], depth: number): Verdict {
    const id = declarers.length === 1 ? `${declarers[0]?.path} ${name}` : name;
    if (!known.has(id)) {
      known.set(id, 'maybe');
      const verdicts = new Set(
        declarers.flatMap(
          (it) => it.variables.get(name)?.values.map((type) => judge(type, it, depth + 1)) ?? [],
        ),
      );
      known.set(id, verdicts.size === 1 ? ([...verdicts][0] ?? 'maybe') : 'maybe');
    }
    return known.get(id) ?? 'maybe';
  }

  function ofType(type: string, depth: number): Verdict {
    if (type === className) return 'yes';
    // It may be a typedef.
    if (ofName(type, declarations.get(type) ?? [], depth) === 'yes') return 'yes';
    return type.startsWith(className) || ANY_TYPE.test(type) ? 'maybe' : 'no';
  }

  function judge(receiver: Expression, module: FileFacts, depth = 0): Verdict {
    if (depth > MAX_DEPTH) return 'maybe';
    if (typeof receiver === 'string') return ofType(receiver, depth);
    if (receiver.kind === 'either')
      return receiver.options.some((it) => judge(it, module, depth) === 'yes') ? 'maybe' : 'no';
    if (receiver.kind === 'global') {
      const { name } = receiver;
      if (name === `lookup${className}`) return 'yes';
      // In a `State`, it is the widget, whose fields are often named like messages.
      if (name === 'widget') return 'no';
      // A name from elsewhere may be inherited, or declared in a way that was not recognized.
      return module.variables.has(name) ? ofName(name, [module], depth) : 'maybe';
    }
    if (receiver.kind !== 'member' || typeof receiver.property !== 'string') return 'maybe';
    const { object, property } = receiver;
    if (typeof object === 'string' && STATIC_ACCESSOR.test(property) && ofType(object, depth) === 'yes')
      return 'yes';
    const verdict = ofName(property, declarations.get(property) ?? [], depth);
    // `Theme.of` is declared in a package, whatever the project's own `of` returns.
    return verdict === 'yes' && STATIC_ACCESSOR.test(property) ? 'maybe' : verdict;
  }

  return judge;
}
