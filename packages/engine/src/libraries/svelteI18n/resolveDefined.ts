import type { Evaluator } from '../../linking/Evaluator.ts';
import { itemsOf } from '../../linking/members.ts';
import {
  Certainty,
  isCallSite,
  UNKNOWN_VALUES,
  type Values,
  weaken,
  WILDCARD,
} from '../../linking/values.ts';

/** `defineMessages` returns its argument, so what is read from its result is read from that. */
export function resolveDefined(evaluator: Evaluator, values: Values): Values {
  return values.flatMap((value) => {
    if (value.kind !== 'foreign' || value.from !== 'svelte-i18n') return value;
    const [name, site, ...steps] = value.steps;
    if (name !== 'defineMessages' || !isCallSite(site)) return value;
    const read = steps.reduce<Values>(
      (holders, step) => {
        if (step !== WILDCARD)
          return typeof step === 'string' ? evaluator.property(holders, step) : UNKNOWN_VALUES;
        return weaken(
          holders.flatMap((holder) => itemsOf(evaluator, holder)),
          Certainty.maybe,
        );
      },
      evaluator.argument(site, 0),
    );
    return weaken(read, value.certainty);
  });
}
