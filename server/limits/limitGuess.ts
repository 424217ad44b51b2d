import { type Allowance, type LimitServices, refund, spend } from './spend.ts';

/**
 * Runs a check of a secret, and counts it only if the secret was wrong. It is counted beforehand and given back,
 * or guesses that arrive together would all pass.
 */
export async function limitGuess<Result>(
  services: LimitServices,
  allowances: Allowance[],
  guess: { check(): Promise<Result>; isWrong(result: Result): boolean },
): Promise<Result> {
  const spent: Allowance[] = [];
  let isWrong = false;
  try {
    for (const allowance of allowances) {
      await spend(services, allowance);
      spent.push(allowance);
    }
    const result = await guess.check();
    isWrong = guess.isWrong(result);
    return result;
  } finally {
    // A failed refund must not undo a sign-in, and the count drains anyway.
    if (!isWrong) await Promise.allSettled(spent.map((allowance) => refund(services, allowance)));
  }
}
