import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { ImportResult } from '../types.ts';
import { totalOf } from './totalOf.ts';

/** What an import does beside writing texts, worded to fit before and after it. */
export function Consequences({ result }: { result: ImportResult }): ReactNode {
  const t = useTranslations('exchange.consequences');
  const { keysAdded, outdated, states } = result;
  const counts = [
    ['keysAdded', keysAdded],
    ['outdated', outdated],
    ['broken', totalOf(result, 'broken')],
    ['taken', states.taken],
    ['awaitingApprover', states.awaitingApprover],
    ['blocked', states.blocked],
  ] as const;
  return (
    <ul className="min-w-0 text-sm text-muted">
      {counts.map(([name, count]) => count > 0 && <li key={name}>{t(name, { count })}</li>)}
    </ul>
  );
}
