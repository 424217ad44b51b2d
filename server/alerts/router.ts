import { scopeRef } from '../access/scope.ts';
import { procedure, router } from '../trpc/init.ts';
import {
  createRule,
  createRuleInput,
  deleteRule,
  ruleRef,
  updateRule,
  updateRuleInput,
} from './changeRules.ts';
import { listRules } from './listRules.ts';

export const alertsRouter = router({
  list: procedure.input(scopeRef).query(({ ctx, input }) => listRules(ctx, input)),
  create: procedure.input(createRuleInput).mutation(({ ctx, input }) => createRule(ctx, input)),
  update: procedure.input(updateRuleInput).mutation(({ ctx, input }) => updateRule(ctx, input)),
  delete: procedure.input(ruleRef).mutation(({ ctx, input }) => deleteRule(ctx, input)),
});
