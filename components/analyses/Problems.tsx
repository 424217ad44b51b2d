import { CircleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Section } from '#components/ui/Card.tsx';
import { List } from '#components/ui/List.tsx';
import { shortAddress } from './address.ts';
import type { Problem } from './types.ts';

const SHOWN_AT_FIRST = 3;

function Places({ problems }: { problems: Problem[] }): ReactNode {
  return (
    <ul className="mt-1.5 grid gap-1 font-mono text-xs">
      {problems.map(({ url, detail }) => (
        <li key={url + detail}>
          {shortAddress(url)} <span className="text-muted">{detail}</span>
        </li>
      ))}
    </ul>
  );
}

export function Problems({ problems }: { problems: Problem[] }): ReactNode {
  const t = useTranslations('analyses');
  const reasons = [...new Set(problems.map(({ reason }) => reason))];
  return (
    <Section title={t('problems.title')} description={t('problems.description')}>
      <List>
        {reasons.map((reason) => {
          const places = problems.filter((problem) => problem.reason === reason);
          return (
            <li key={reason} className="flex gap-3 px-4 py-3 text-sm sm:px-5">
              <CircleAlert className="mt-0.5 text-warn" />
              <div className="min-w-0 wrap-anywhere">
                <p className="font-medium">{t(`reasons.${reason}.cause`)}</p>
                <p className="text-muted">{t(`reasons.${reason}.remedy`)}</p>
                <Places problems={places.slice(0, SHOWN_AT_FIRST)} />
                {places.length > SHOWN_AT_FIRST && (
                  <details className="mt-1.5">
                    <summary className="w-fit cursor-pointer rounded-xs text-muted hover:text-ink">
                      {t('terms.more', { count: places.length - SHOWN_AT_FIRST })}
                    </summary>
                    <Places problems={places.slice(SHOWN_AT_FIRST)} />
                  </details>
                )}
              </div>
            </li>
          );
        })}
      </List>
    </Section>
  );
}
