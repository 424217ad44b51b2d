// Code that reads or fills i18next's store of messages itself.
import { callsNamed, type LinkedCode } from '../../linking/linkCode.ts';
import { ANY_NAMES, namesOf } from '../../linking/members.ts';
import { type CallSite, Certainty, textsOf, WILDCARD } from '../../linking/values.ts';
import type { KeyUse } from '../Library.ts';
import type { Addresses } from './Addresses.ts';

const READER = /\.getResource(?:Bundle)?$/;

/** `getResource(lng, ns, key)` and `getResourceBundle(lng, ns)` take a group of messages as data. */
export function usesOfStore(
  { evaluator }: LinkedCode,
  addresses: Addresses,
  site: CallSite,
): KeyUse[] | undefined {
  if (!READER.test(site.call.name)) return undefined;
  const texts = (index: number): string[] => textsOf(evaluator.argument(site, index)).map(({ text }) => text);
  const paths =
    site.call.args.length > 2 ? texts(2).flatMap((key) => [key, `${key}.${WILDCARD}`]) : [WILDCARD];
  // Code that copies whichever bundle it is given, as server rendering does, shows no message.
  const namespaces = texts(1).filter((namespace) => namespace !== WILDCARD || paths[0] !== WILDCARD);
  const keys = namespaces.length > 0 ? paths.flatMap((path) => addresses.resolve(path, namespaces)) : [];
  const [wanted] = keys;
  if (!wanted) return undefined;
  return [
    {
      addresses: keys.map((key) => addresses.of(key)),
      wanted,
      scopes: [],
      certainty: Certainty.maybe,
      rendering: 'raw',
      values: ANY_NAMES,
      tags: ANY_NAMES,
      hasDefaultText: false,
    },
  ];
}

/** Whether `addResource` or `addResourceBundle` defines a key in code, so that no file need have it. */
export function createAddedKeyCheck(code: LinkedCode, addresses: Addresses): (use: KeyUse) => boolean {
  const { evaluator } = code;
  const added = callsNamed(code, /\.addResource(?:s|Bundle)?$/).flatMap((site) => {
    const content = evaluator.argument(site, 2);
    const written = content.flatMap((value) => (value.kind === 'text' ? value.text : []));
    const names = [...written, ...namesOf(evaluator, content).names];
    const namespaces = textsOf(evaluator.argument(site, 1)).map(({ text }) => text);
    return names.flatMap((name) => addresses.resolve(name, namespaces));
  });
  return ({ wanted }) =>
    added.some(
      ({ namespace, path }) => namespace === wanted.namespace && `${wanted.path}.`.startsWith(`${path}.`),
    );
}
