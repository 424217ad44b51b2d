import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Section } from '#components/ui/Card.tsx';
import { Page } from '#components/ui/Page.tsx';
import { timeTag } from '#components/ui/richTags.tsx';
import { useAuthorName } from '#components/ui/useAuthorName.ts';
import { Link } from '#i18n/navigation.ts';
import { LanguageChanges } from './LanguageChanges.tsx';
import { releasesPath } from './paths.ts';
import { ReleaseHeldBack } from './ReleaseHeldBack.tsx';
import { ReleaseOutcome } from './ReleaseOutcome.tsx';
import { StatusBadge } from './StatusBadge.tsx';
import { totalOf } from './totalOf.ts';
import type { Release } from './types.ts';
import { useRollBack } from './useRollBack.tsx';

export function ReleaseDetails({
  release,
  liveNumber,
}: {
  release: Release;
  liveNumber: number | undefined;
}): ReactNode {
  const t = useTranslations('releases');
  const nameOf = useAuthorName();
  const ref = useProjectRef();
  const { button, error } = useRollBack(release, liveNumber);
  const { number, status, note, authorName, createdAt, languages } = release;
  const held = totalOf(languages, 'heldBack');

  return (
    <Page
      title={t('name', { number })}
      description={
        <div className="flex flex-wrap items-center gap-x-3 wrap-anywhere">
          <output className="flex empty:-mr-3">
            <StatusBadge release={release} />
          </output>
          {note && <bdi className="text-ink">{note}</bdi>}
          <span>{t.rich('authorship', { name: nameOf(authorName), time: timeTag(createdAt) })}</span>
        </div>
      }
      actions={
        <>
          <Button asChild size="small">
            <Link href={releasesPath(ref)}>{t('details.all')}</Link>
          </Button>
          {button}
        </>
      }
    >
      <ErrorNotice error={error} />
      {status === 'published' ? (
        <Section title={t('details.languages')} description={t('details.languagesHint')}>
          <LanguageChanges languages={languages} />
        </Section>
      ) : (
        <ReleaseOutcome release={release} />
      )}
      {held > 0 && <ReleaseHeldBack number={number} count={held} />}
    </Page>
  );
}
