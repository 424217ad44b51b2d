import { limitGuess } from './limitGuess.ts';
import type { LimitServices } from './spend.ts';

/** For someone signed in who confirms their password. Whoever stole a session must not find it by trying. */
export function guessPassword(
  services: LimitServices,
  userId: string,
  check: () => Promise<boolean>,
): Promise<boolean> {
  return limitGuess(services, [['guess-by-client', userId]], { check, isWrong: (isRight) => !isRight });
}
