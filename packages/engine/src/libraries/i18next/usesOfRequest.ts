import type { Evaluator } from '../../linking/Evaluator.ts';
import { isNothing, type Text, textsOf, type Values, weaken, WILDCARD } from '../../linking/values.ts';
import type { KeyUse } from '../Library.ts';
import type { Addresses, Key } from './Addresses.ts';
import { type Request, selectedKeys } from './readRequest.ts';
import type { Settings } from './readSettings.ts';
import { namespacesIn, type Scope } from './readTranslator.ts';
import { pluralSuffixes } from './suffixes.ts';

const INTERVAL = '_interval';

export function createRequestResolver(
  evaluator: Evaluator,
  settings: Settings,
  addresses: Addresses,
): (request: Request, scopes: readonly Scope[]) => KeyUse[] {
  const countSuffixes = ['', ...pluralSuffixes(settings)];
  const isDotted = settings.keySeparator === '.';

  /** A call can have its own, and mostly has none, for a key with a colon in it. */
  function separatorOf({ option }: Request): string {
    const [given] = option('nsSeparator');
    if (!given || isNothing(given)) return settings.nsSeparator;
    return given.kind === 'text' ? given.text : '';
  }

  /** What the options let the runtime append to the key. */
  function endingsOf({ option, values }: Request): string[] {
    if (values.names.length === 0 && !values.isOpen && option('context').every(isNothing)) {
      return settings.returnsObjects ? ['', `.${WILDCARD}`] : [''];
    }
    const contexts = textsOf(option('context')).map(({ text }) => settings.contextSeparator + text);
    const counts = values.isOpen || values.names.includes('count') ? countSuffixes : [''];
    const endings = ['', ...contexts].flatMap((context) => counts.map((count) => context + count));
    const returnsObjects = settings.returnsObjects || !option('returnObjects').every(isNothing);
    return returnsObjects ? [...endings, `.${WILDCARD}`] : endings;
  }

  /** Each group is the keys of one call, of which the runtime takes the first that exists. */
  function keyGroups(keys: Values, scope: Scope): Text[][] {
    if (keys.length === 0) return [textsOf(keys)];
    const spell = (values: Values): Text[] =>
      textsOf(
        values.flatMap((key) =>
          key.kind === 'function'
            ? weaken(selectedKeys(evaluator, key, scope, settings), key.certainty)
            : key,
        ),
      );
    return keys.flatMap((key) =>
      key.kind === 'array' ? [spell(evaluator.flatten([key]))] : spell([key]).map((text) => [text]),
    );
  }

  return (request, scopes) => {
    const [firstScope] = scopes;
    if (!firstScope) return [];
    const ns = request.option('ns');
    const asked = namespacesIn(evaluator, ns);
    const prefixOption = textsOf(request.option('keyPrefix')).map(({ text }) => text);
    const nsSeparator = separatorOf(request);
    const resolve = (written: string): Key[] =>
      scopes.flatMap(({ namespaces, prefixes }) =>
        (prefixOption.length > 0 ? prefixOption : prefixes).flatMap((prefix) => [
          ...(asked.length > 0 ? addresses.resolve(written, asked, prefix, nsSeparator) : []),
          ...(asked.length === 0 || ns.some(isNothing)
            ? addresses.resolve(written, namespaces, prefix, nsSeparator)
            : []),
        ]),
      );
    const endings = endingsOf(request);
    const reach = resolve('').map((key) => addresses.of(key));
    const { rendering, values, tags } = request;

    return keyGroups(request.keys, firstScope).flatMap((group): KeyUse | [] => {
      const last = group.at(-1);
      const wanted = last && resolve(last.text)[0];
      if (!last || !wanted || last.text === '') return [];
      const keys =
        group.length === 1 && scopes.length === 1 && reach.length === 1
          ? [wanted]
          : group.flatMap(({ text }) => resolve(text));
      // The interval plugin falls back on the plural forms of the key without its suffix.
      if (last.text.endsWith(INTERVAL)) keys.push(...resolve(last.text.slice(0, -INTERVAL.length)));
      return {
        addresses: keys.flatMap((key) => endings.map((ending) => addresses.of(key) + ending)),
        wanted:
          isDotted || last.text.includes(' ') ? wanted : { ...wanted, path: addresses.dotted(wanted.path) },
        scopes: reach,
        certainty: last.certainty,
        rendering,
        values,
        tags,
        // A key that is a sentence is its own default text.
        hasDefaultText: request.hasDefaultText || /\S \S/.test(last.text),
        defaultTexts: request.defaultTexts,
        hasOwnSeparator: !isDotted && !request.option('keySeparator').every(isNothing),
      };
    });
  };
}
