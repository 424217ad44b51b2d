import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Section } from '#components/ui/Card.tsx';
import { Pager } from '#components/ui/Pager.tsx';
import { HeldMessages } from './HeldMessages.tsx';
import { totalOf } from './totalOf.ts';
import type { Plan } from './types.ts';

const PAGE_SIZE = 5;

export function PlannedHeldBack({ plan: { heldBack, languages } }: { plan: Plan }): ReactNode {
  const t = useTranslations('releases.held');
  const [chosen, setChosen] = useState(1);
  const lastPage = Math.ceil(heldBack.length / PAGE_SIZE);
  const page = Math.min(chosen, lastPage);
  const start = (page - 1) * PAGE_SIZE;
  const shown = heldBack.slice(start, start + PAGE_SIZE);
  const count = totalOf(languages, 'heldBack');

  return (
    <Section title={t('title')} description={t('planned', { count })}>
      <HeldMessages messages={shown} />
      {lastPage > 1 && (
        <Pager
          page={page}
          lastPage={lastPage}
          summary={t('range', { first: start + 1, last: start + shown.length, count })}
          onPage={setChosen}
        />
      )}
    </Section>
  );
}
