import type { KeyUse } from '../libraries/Library.ts';
import { ANY_NAMES } from '../linking/members.ts';
import { Certainty } from '../linking/values.ts';
import type { FileFacts } from '../scanners/facts.ts';

/** A use of a key, and where it is. */
export interface Use extends KeyUse {
  /** Absent where one message includes another. */
  module: FileFacts | undefined;
  offset: number;
  /** The call surely asks for this key, so it must exist and be given its arguments. */
  isRequired: boolean;
  /** From an `// i18n:` note. */
  maxLength: number | undefined;
}

/** Keeps keys from being orphans, and says nothing else about them. */
export function reachOnly(addresses: string[], module: FileFacts | undefined, offset = 0): Use {
  return {
    addresses,
    wanted: { namespace: '', path: '' },
    scopes: [],
    certainty: Certainty.maybe,
    rendering: 'probe',
    values: ANY_NAMES,
    tags: ANY_NAMES,
    hasDefaultText: false,
    module,
    offset,
    isRequired: false,
    maxLength: undefined,
  };
}
