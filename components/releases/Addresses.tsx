import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Section } from '#components/ui/Card.tsx';
import { CopyBlock } from '#components/ui/CopyBlock.tsx';
import { codeTag, linkTag } from '#components/ui/richTags.tsx';
import { publishingPath } from './paths.ts';
import { PreviewAddress } from './PreviewAddress.tsx';
import type { Publishing } from './types.ts';

export function Addresses({
  publishing,
  sourceCode,
}: {
  publishing: Publishing;
  sourceCode: string;
}): ReactNode {
  const t = useTranslations('releases.connect');
  const ref = useProjectRef();
  const cdnBaseUrl = location.origin + publishing.cdnPath;
  const install = `curl -fO ${location.origin}/downloads/localens-sdk.tgz
npm install ./localens-sdk.tgz`;
  const snippet = `import { createI18nCore } from '@localens/sdk';

const i18n = createI18nCore({
  project: '${ref.organization}/${ref.project}',
  cdnBaseUrl: '${cdnBaseUrl}',
  defaultLocale: '${sourceCode}',
});
const messages = await i18n.getMessages('${sourceCode}');`;

  return (
    <Section title={t('title')} description={t('description')}>
      <div className="grid grid-cols-1 items-start gap-5 p-4 sm:p-5 lg:grid-cols-2">
        <div className="grid grid-cols-1 gap-5">
          <Part title={t('address')}>
            <CopyBlock text={cdnBaseUrl} />
            <p className="text-sm text-muted">{t.rich('addressHint', { code: codeTag })}</p>
          </Part>
          <Part title={t('preview')}>
            {publishing.preview ? (
              <PreviewAddress preview={publishing.preview} />
            ) : (
              <p className="text-sm text-muted">
                {t.rich('previewOff', { link: linkTag(publishingPath(ref)) })}
              </p>
            )}
          </Part>
        </div>
        <Part title={t('snippet')}>
          <CopyBlock text={install} />
          <CopyBlock text={snippet} />
          <p className="text-sm text-muted">{t.rich('snippetHint', { code: codeTag })}</p>
        </Part>
      </div>
    </Section>
  );
}

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="grid min-w-0 grid-cols-1 gap-1.5">
      <legend className="mb-1.5 text-sm font-medium">{title}</legend>
      {children}
    </fieldset>
  );
}
