import type { FileEdit, Refusals } from './Writer.ts';

const UNSOUND =
  'writing it would not give exactly that change, as where entries share an anchor or a constant; change it by hand';
/** Characters to read again in search of the edits at fault. Beyond that, those still in doubt are refused. */
const EFFORT = 10_000_000;

/** The outcome of as many edits as give a sound one. `attempt` returns nothing for an outcome that is not. */
export function keepSound<Outcome>(
  edits: readonly FileEdit[],
  attempt: (edits: readonly FileEdit[]) => Outcome | undefined,
  { size, refused }: { size: number; refused: Refusals },
): Outcome | undefined {
  let attemptsLeft = Math.min(200, Math.max(3, EFFORT / (size + edits.length * 50)));
  let accepted: readonly FileEdit[] = [];
  let outcome: Outcome | undefined;
  const batches = edits.length > 0 ? [edits] : [];
  for (const batch of batches) {
    const tried = attemptsLeft-- > 0 ? attempt([...accepted, ...batch]) : undefined;
    if (tried !== undefined) [accepted, outcome] = [[...accepted, ...batch], tried];
    else if (batch.length === 1 || attemptsLeft <= 0) for (const edit of batch) refused.set(edit, UNSOUND);
    else batches.push(batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1));
  }
  return outcome;
}
