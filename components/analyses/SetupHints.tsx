import { AppWindow, Sparkles } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { organizationPath } from '#components/shell/paths.ts';
import { useOrganization } from '#components/shell/scopes.tsx';
import { codeTag, linkTag } from '#components/ui/richTags.tsx';
import { can } from '#server/access/roles.ts';
import { useSetup } from './useSetup.ts';

/** What a model or a browser would add, where one is missing. */
export function SetupHints(): ReactNode {
  const t = useTranslations('analyses.hints');
  const { slug, role } = useOrganization();
  const { hasModel = true, hasBrowser = true } = useSetup() ?? {};
  const link = linkTag(`${organizationPath(slug)}/settings/connections`);

  return (
    <div className="grid gap-2 px-1 text-sm text-muted empty:hidden">
      {!hasModel && (
        <p className="flex gap-2">
          <Sparkles className="mt-0.5" />
          <span>
            {t('model')} {can(role, 'connection.manage') ? t.rich('connect', { link }) : t('askAdmin')}
          </span>
        </p>
      )}
      {!hasBrowser && (
        <p className="flex gap-2">
          <AppWindow className="mt-0.5" />
          <span>{t.rich('browser', { code: codeTag })}</span>
        </p>
      )}
    </div>
  );
}
