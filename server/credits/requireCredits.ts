import { AppError } from '../errors.ts';
import type { CoreServices } from '../services.ts';
import { type Balance, readBalance } from './account.ts';

function inWords(credits: number): string {
  return `${credits.toLocaleString('en')} ${credits === 1 ? 'credit' : 'credits'}`;
}

export function requireAvailable({ available, balance, held }: Balance, need: number): void {
  if (available === null || need <= available) return;
  const has = `This needs up to ${inWords(need)}, and the organization has ${inWords(balance ?? 0)}`;
  const isOnlyHeld = need <= available + held;
  throw new AppError(
    'out_of_credits',
    [
      held > 0 ? `${has}, with ${inWords(held)} held for work under way.` : `${has}.`,
      'Nothing was charged.',
      isOnlyHeld
        ? "Try again when that work has ended, or ask this server's operator for more credits."
        : "Ask this server's operator for more credits.",
    ].join(' '),
  );
}

/** Refuses early, as before a job is queued. It holds nothing, so the work itself still needs `withCredits`. */
export async function requireCredits(
  { db }: Pick<CoreServices, 'db'>,
  { payer, worstCase }: { payer: { organizationId: string }; worstCase: number },
): Promise<void> {
  requireAvailable(await readBalance(db, payer.organizationId), worstCase);
}
