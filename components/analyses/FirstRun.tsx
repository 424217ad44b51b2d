import { BookA, Image, ScanSearch, SlidersHorizontal } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrganization } from '#components/shell/scopes.tsx';
import { Card } from '#components/ui/Card.tsx';
import { can } from '#server/access/roles.ts';
import { NewSourceForm } from './NewSourceForm.tsx';

const GAINS = [
  { name: 'terms', Icon: BookA },
  { name: 'screenshots', Icon: Image },
  { name: 'profile', Icon: SlidersHorizontal },
] as const;

export function FirstRun(): ReactNode {
  const t = useTranslations('analyses.firstRun');
  const mayRun = can(useOrganization().role, 'analysis.run');
  return (
    <Card className="overflow-clip">
      <div className="mx-auto grid max-w-xl grid-cols-1 px-4 py-8 text-center sm:py-10">
        <div className="mx-auto mb-4 grid size-10 place-items-center rounded-lg bg-accent-soft text-accent">
          <ScanSearch className="size-5" />
        </div>
        <h2 className="text-lg font-semibold tracking-tight">{t('title')}</h2>
        <p className="mt-1 text-balance text-muted">{mayRun ? t('text') : t('askDeveloper')}</p>
        <div className="mt-6 empty:hidden">{mayRun && <NewSourceForm />}</div>
      </div>
      <ul className="grid grid-cols-1 gap-5 border-t bg-canvas p-4 text-sm sm:grid-cols-3 sm:p-5">
        {GAINS.map(({ name, Icon }) => (
          <li key={name}>
            <p className="flex items-center gap-1.5 font-medium">
              <Icon className="text-muted" />
              {t(`gains.${name}.title`)}
            </p>
            <p className="mt-1 text-muted">{t(`gains.${name}.text`)}</p>
          </li>
        ))}
      </ul>
    </Card>
  );
}
