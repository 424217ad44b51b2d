import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Run } from './types.ts';

export function RunFailure({
  failure: { reason, message },
}: {
  failure: NonNullable<Run['failure']>;
}): ReactNode {
  const t = useTranslations();
  if (reason === 'out_of_credits' || reason === 'interrupted') return t(`machine.failures.${reason}`);
  return (
    <>
      {t(`errors.${reason}`)}
      {/* The service's own words are in there. */}
      {reason === 'engine_failed' && (
        <span lang="en" className="block">
          {message}
        </span>
      )}
    </>
  );
}
