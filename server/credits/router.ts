import { organizationRef } from '../fields.ts';
import { procedure, router } from '../trpc/init.ts';
import { exportLedger } from './exportLedger.ts';
import { getBalance } from './getBalance.ts';
import { getUsage } from './getUsage.ts';
import { listLedger, listLedgerInput } from './listLedger.ts';
import { adjustAccount, adjustInput, listAccounts, listAccountsInput } from './operatorCredits.ts';
import { periodInput } from './period.ts';

export const creditsRouter = router({
  balance: procedure.input(organizationRef).query(({ ctx, input }) => getBalance(ctx, input)),
  usage: procedure.input(periodInput).query(({ ctx, input }) => getUsage(ctx, input)),
  ledger: procedure.input(listLedgerInput).query(({ ctx, input }) => listLedger(ctx, input)),
  export: procedure.input(periodInput).query(({ ctx, input }) => exportLedger(ctx, input)),
  accounts: procedure.input(listAccountsInput).query(({ ctx, input }) => listAccounts(ctx, input)),
  adjust: procedure.input(adjustInput).mutation(({ ctx, input }) => adjustAccount(ctx, input)),
});
