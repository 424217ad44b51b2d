import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { CopyBlock } from '#components/ui/CopyBlock.tsx';
import { codeTag, timeTag } from '#components/ui/richTags.tsx';
import type { Publishing } from './types.ts';

export function PreviewAddress({ preview }: { preview: NonNullable<Publishing['preview']> }): ReactNode {
  const t = useTranslations('publishing.preview');
  const { cdnPath, updatedAt } = preview;
  return (
    <>
      <CopyBlock key={cdnPath} text={location.origin + cdnPath} />
      <p className="text-sm text-muted">
        {t.rich('addressHint', { code: codeTag })}{' '}
        {updatedAt ? t.rich('updated', { time: timeTag(updatedAt) }) : t('building')}
      </p>
    </>
  );
}
