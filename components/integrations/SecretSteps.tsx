import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { projectPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { codeTag, linkTag } from '#components/ui/richTags.tsx';
import { externalTag } from './externalTag.tsx';

interface SecretStepsProps {
  repositoryUrl: string | null;
  hasSlack: boolean;
}

export function SecretSteps({ repositoryUrl, hasSlack }: SecretStepsProps): ReactNode {
  const t = useTranslations('integrations.secrets');
  const keysPath = `${projectPath(useProjectRef())}/settings/api-keys`;
  const secretsUrl = repositoryUrl && `${repositoryUrl}/settings/secrets/actions`;
  return (
    <>
      <ol className="grid list-decimal gap-1.5 pl-5 text-sm">
        <li>{t.rich('createKey', { link: linkTag(keysPath) })}</li>
        <li>{t.rich('openSecrets', { link: externalTag(secretsUrl) })}</li>
        <li>{t.rich('saveKey', { code: codeTag })}</li>
        {hasSlack && <li>{t.rich('saveSlack', { code: codeTag })}</li>}
      </ol>
      <p className="text-sm text-muted">{t('withoutKey')}</p>
    </>
  );
}
