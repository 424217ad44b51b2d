import { AppError } from '../errors.ts';
import type { CoreServices } from '../services.ts';
import { type Balance, readBalance } from './account.ts';
import { CreditsHeldError } from './CreditsHeldError.ts';

function inWords(credits: number): string {
  return `${credits.toLocaleString('en')} ${credits === 1 ? 'credit' : 'credits'}`;
}

export function requireAvailable({ available, balance, held }: Balance, need: number): void {
  if (available === null || need <= available) return;
  const has = `This needs up to ${inWords(need)}, and the organization has ${inWords(balance ?? 0)}`;
  const cause = `${has}${held > 0 ? `, with ${inWords(held)} held for work under way` : ''}. Nothing was charged.`;
  throw need <= available + held
    ? new CreditsHeldError(
        `${cause} Try again when that work has ended, or ask this server's operator for more credits.`,
      )
    : new AppError('out_of_credits', `${cause} Ask this server's operator for more credits.`);
}

/** Refuses early, as before a job is queued. It holds nothing, so the work itself still needs `withCredits`. */
export async function requireCredits(
  { db }: Pick<CoreServices, 'db'>,
  { payer, worstCase }: { payer: { organizationId: string }; worstCase: number },
): Promise<void> {
  requireAvailable(await readBalance(db, payer.organizationId), worstCase);
}
