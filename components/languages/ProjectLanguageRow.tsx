import { Languages } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ConfirmDialog } from '#components/api/ConfirmDialog.tsx';
import { type Outputs, useTRPCClient } from '#components/api/trpc.ts';
import { useRefresh } from '#components/api/useRefresh.ts';
import { LanguageRuns } from '#components/machine/LanguageRuns.tsx';
import { TranslateLanguage } from '#components/machine/TranslateLanguage.tsx';
import { editorPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Badge } from '#components/ui/Badge.tsx';
import { ListRow } from '#components/ui/List.tsx';
import { Link } from '#i18n/navigation.ts';
import { LanguageProgress } from './LanguageProgress.tsx';
import { useLanguageName } from './useLanguageName.ts';

interface ProjectLanguageRowProps {
  language: Outputs['languages']['list'][number];
  mayRemove: boolean;
}

export function ProjectLanguageRow({ language, mayRemove }: ProjectLanguageRowProps): ReactNode {
  const t = useTranslations();
  const client = useTRPCClient();
  const refresh = useRefresh();
  const ref = useProjectRef();
  const { code, isSource, total, translated, approved, outdated } = language;
  const name = useLanguageName()(code);

  return (
    <ListRow
      notice={!isSource && <LanguageRuns code={code} />}
      leading={<Languages />}
      title={
        <>
          <Link href={editorPath(ref, { language: code })} className="rounded-xs hover:underline">
            {name}
          </Link>
          {name !== code && <code className="text-xs font-normal text-muted">{code}</code>}
          {isSource && <Badge tone="accent">{t('languages.source')}</Badge>}
        </>
      }
      detail={
        isSource ? (
          t('projectLanguages.texts', { count: translated })
        ) : (
          <>
            <span>{t('projectLanguages.translated', { translated, total })}</span>
            {approved > 0 && <span>{t('projectLanguages.approved', { count: approved })}</span>}
            {outdated > 0 && <span>{t('projectLanguages.outdated', { count: outdated })}</span>}
          </>
        )
      }
    >
      {!isSource && (
        <div className="flex flex-wrap items-center justify-end gap-x-4 gap-y-2">
          {total > 0 && <LanguageProgress language={language} />}
          <div className="flex gap-2">
            {total > 0 && <TranslateLanguage code={code} label={t('machine.translate')} />}
            {mayRemove && (
              <ConfirmDialog
                action={t('projectLanguages.remove')}
                title={t('projectLanguages.removeTitle', { name })}
                consequence={t('projectLanguages.removeConsequence')}
                onConfirm={() => client.languages.remove.mutate({ ...ref, code }).then(refresh)}
              />
            )}
          </div>
        </div>
      )}
    </ListRow>
  );
}
