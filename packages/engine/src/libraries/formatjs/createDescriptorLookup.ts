import type { Runtime } from '../Library.ts';
import type { Definition, Descriptor } from './descriptors.ts';

/** Indexes the descriptors only once it is asked, which a check never does. */
export function createDescriptorLookup(
  definitions: readonly Definition[],
  idsOf: (definition: Definition) => string[],
): Runtime['descriptorOf'] {
  let byId: Map<string, Descriptor[]> | undefined;

  function index(): Map<string, Descriptor[]> {
    const found = new Map<string, Descriptor[]>();
    for (const definition of definitions)
      for (const id of idsOf(definition)) found.set(id, [...(found.get(id) ?? []), definition.descriptor]);
    return found;
  }

  return ({ path }) => {
    const descriptors = (byId ??= index()).get(path) ?? [];
    const description = descriptors.find((it) => it.description)?.description;
    return {
      defaultMessage: descriptors.find((it) => it.defaultMessage)?.defaultMessage,
      description: typeof description === 'object' ? JSON.stringify(description) : description?.toString(),
    };
  };
}
