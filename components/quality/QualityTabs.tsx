import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { reviewPath } from '#components/reviews/reviewPath.ts';
import { projectPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { NavLinks } from '#components/ui/NavLinks.tsx';

export function QualityTabs(): ReactNode {
  const t = useTranslations();
  const ref = useProjectRef();
  const links = [
    { href: `${projectPath(ref)}/quality`, label: t('quality.scoresTab') },
    { href: reviewPath(ref), label: t('reviews.title') },
  ];
  return (
    <div className="-mt-2 border-b">
      <NavLinks variant="tabs" label={t('quality.title')} links={links} />
    </div>
  );
}
