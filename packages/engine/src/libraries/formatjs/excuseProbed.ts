import { type CallSite, Certainty } from '../../linking/values.ts';
import type { Expression } from '../../scanners/facts.ts';
import type { KeyUse } from '../Library.ts';

/** FormatJS has no `exists`. Code asks `intl.messages[id]` instead, and then the id need not be there. */
export function excuseProbed(uses: KeyUse[], { call, place }: CallSite): KeyUse[] {
  if (!call.isGuarded) return uses;
  return uses.map((use) =>
    place.module.reads.some((read) => probes(read, use.wanted.path))
      ? { ...use, certainty: Certainty.maybe }
      : use,
  );
}

function probes(read: Expression, id: string): boolean {
  if (typeof read === 'string' || read.kind !== 'member' || read.property !== id) return false;
  const { object } = read;
  return typeof object === 'object' && object.kind === 'member' && object.property === 'messages';
}
