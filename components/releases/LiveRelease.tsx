import { clsx } from 'clsx';
import { FileJson, RadioTower } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Card } from '#components/ui/Card.tsx';
import { timeTag } from '#components/ui/richTags.tsx';
import { SOFT_TONES } from '#components/ui/tone.ts';
import { useAuthorName } from '#components/ui/useAuthorName.ts';
import type { Publishing } from './types.ts';

export function LiveRelease({ publishing: { live, cdnPath } }: { publishing: Publishing }): ReactNode {
  const t = useTranslations('releases.live');
  const nameOf = useAuthorName();
  const { organization, project } = useProjectRef();

  return (
    <Card className="flex flex-wrap items-center gap-x-4 gap-y-3 p-4 sm:px-5">
      <div
        className={clsx('grid size-10 place-items-center rounded-lg', SOFT_TONES[live ? 'good' : 'neutral'])}
      >
        <RadioTower className="size-5" />
      </div>
      <div className="min-w-0 flex-1 basis-48 wrap-anywhere">
        <output className="block text-lg font-semibold tracking-tight">
          {live ? t('title', { number: live.number }) : t('none')}
        </output>
        <p className="text-sm text-muted">
          {live ? t.rich('since', { time: timeTag(live.since), name: nameOf(live.by ?? '') }) : t('noneHint')}
        </p>
      </div>
      {live && (
        <Button asChild size="small">
          <a href={`${cdnPath}/${organization}/${project}/manifest.json`} target="_blank" rel="noreferrer">
            <FileJson />
            {t('manifest')}
          </a>
        </Button>
      )}
    </Card>
  );
}
