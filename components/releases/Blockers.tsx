import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { editorPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { Link } from '#i18n/navigation.ts';
import type { Release } from './types.ts';

/** The languages below the minimum QA score, each leading to its findings. */
export function Blockers({ lead, blockers }: { lead: string; blockers: Release['blockers'] }): ReactNode {
  const t = useTranslations('releases');
  const ref = useProjectRef();
  const nameOf = useLanguageName();

  return (
    <Notice tone="bad">
      <span className="font-medium">{lead}</span>
      {blockers.map(({ language, score, minScore }) => (
        <span key={language} className="block">
          {t('blocker', { language: nameOf(language), score, minScore })}{' '}
          <Link href={editorPath(ref, { language, finding: 'any' })} className="underline">
            {t('showFindings')}
          </Link>
        </span>
      ))}
    </Notice>
  );
}
