import { type Fork, isFork, joinTexts, markupIn, type Part } from './Part.ts';

/** Two plurals in Arabic. */
const MAX_SENTENCES = 36;

/**
 * Carries the text around each plural and select into its branches, so that every branch is a whole sentence.
 * Where that would make too many, or change what shows, the message stays as it is.
 */
export function hoistForks(message: readonly Part[]): readonly Part[] {
  let sentences = 0;

  /** `taken` has the branch that this place lies in, for each choice around it. */
  function hoist(parts: readonly Part[], taken: ReadonlyMap<string, number>): Part[] | undefined {
    const at = parts.findIndex(isFork);
    const fork = parts[at];
    if (fork === undefined || !isFork(fork))
      return ++sentences > MAX_SENTENCES ? undefined : joinTexts(parts);
    const around = (inner: readonly Part[]): Part[] => [
      ...parts.slice(0, at),
      ...inner,
      ...parts.slice(at + 1),
    ];
    const id = JSON.stringify([fork.name, fork.type, fork.offset, fork.branches.map((it) => it.selector)]);
    const known = fork.branches[taken.get(id) ?? Infinity];
    // Two plurals of one count, side by side, take the same branch.
    if (known && message.includes(fork)) return hoist(around(known.parts), taken);
    if (parts.length > 1 && !canEnclose(fork, around([]))) return undefined;

    const branches: Fork['branches'] = [];
    for (const [index, branch] of fork.branches.entries()) {
      const inner = hoist(around(branch.parts), new Map(taken).set(id, index));
      if (!inner) return undefined;
      branches.push({ ...branch, parts: inner });
    }
    return [{ ...fork, branches }];
  }
  return hoist(message, new Map()) ?? message;
}

function hasHashSign(parts: readonly Part[]): boolean {
  return parts.some((part) =>
    isFork(part)
      ? part.branches.some((it) => hasHashSign(it.parts))
      : typeof part === 'string' && part.includes('#'),
  );
}

/**
 * Without `other` the text might not show at all. Not every flavour can escape a `#` within a plural, and a count
 * with an offset has no other spelling.
 */
function canEnclose({ branches }: Fork, outside: readonly Part[]): boolean {
  return (
    branches.some(({ selector }) => selector === 'other') &&
    !hasHashSign(outside) &&
    !markupIn(outside.filter((part) => !isFork(part) || part.type === 'select')).some(({ offset }) => offset)
  );
}
