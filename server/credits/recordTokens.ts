import type { CreditPurpose } from '#db/schema/index.ts';
import type { TokenUsage } from '../models/usage.ts';
import type { CoreServices } from '../services.ts';
import { lockAccount } from './account.ts';
import { appendEntry } from './appendEntry.ts';
import type { Payer } from './withCredits.ts';

/** For model calls that have no price, or gave nothing usable. */
export async function recordTokens(
  { db }: Pick<CoreServices, 'db'>,
  {
    payer,
    purpose,
    usage,
    model,
  }: { payer: Payer; purpose: CreditPurpose; usage: TokenUsage; model?: string },
): Promise<void> {
  if (usage.inputTokens + usage.outputTokens === 0) return;
  await db.transaction(async (transaction) => {
    const account = await lockAccount(transaction, payer.organizationId);
    await appendEntry(transaction, account, { ...payer, ...usage, kind: purpose, model });
  });
}
