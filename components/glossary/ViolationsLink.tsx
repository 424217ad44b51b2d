import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTRPC } from '#components/api/trpc.ts';
import { editorPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Link } from '#i18n/navigation.ts';
import { useGlossaryFilters } from './useGlossaryFilters.ts';

/** To the editor, in the chosen language or else in the one with the most violations. */
export function ViolationsLink({ hasApproved }: { hasApproved: boolean }): ReactNode {
  const t = useTranslations('glossary');
  const ref = useProjectRef();
  const { language } = useGlossaryFilters().filters;
  const { data } = useQuery(useTRPC().glossary.violations.queryOptions(ref, { refetchOnMount: 'always' }));
  const found = data?.filter(({ code }) => code === (language ?? code));
  if (!found) return null;
  if (!found[0]) return <p className="text-muted">{t(hasApproved ? 'noViolations' : 'noneEnforced')}</p>;
  return (
    <Link className="text-link" href={editorPath(ref, { language: found[0].code, finding: 'glossary-term' })}>
      {t('violations', { count: found.reduce((sum, { count }) => sum + count, 0), languages: found.length })}
    </Link>
  );
}
