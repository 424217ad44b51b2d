import { Package } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { ListRow } from '#components/ui/List.tsx';
import { timeTag } from '#components/ui/richTags.tsx';
import { useAuthorName } from '#components/ui/useAuthorName.ts';
import { Link } from '#i18n/navigation.ts';
import { CountBadges } from './CountBadges.tsx';
import { releasesPath } from './paths.ts';
import { StatusBadge } from './StatusBadge.tsx';
import { totalOf } from './totalOf.ts';
import type { Release } from './types.ts';
import { useRollBack } from './useRollBack.tsx';

export function ReleaseRow({
  release,
  liveNumber,
}: {
  release: Release;
  liveNumber: number | undefined;
}): ReactNode {
  const t = useTranslations('releases');
  const nameOf = useAuthorName();
  const { number, note, authorName, createdAt, languages } = release;
  const { button, error } = useRollBack(release, liveNumber);
  const counts = {
    added: totalOf(languages, 'added'),
    changed: totalOf(languages, 'changed'),
    removed: totalOf(languages, 'removed'),
    heldBack: totalOf(languages, 'heldBack'),
  };

  return (
    <ListRow
      leading={<Package />}
      title={
        <>
          <Link href={`${releasesPath(useProjectRef())}/${number}`} className="hover:underline">
            {t('name', { number })}
          </Link>
          <StatusBadge release={release} />
          {note && <bdi className="font-normal">{note}</bdi>}
        </>
      }
      detail={
        <>
          <span>{t.rich('authorship', { name: nameOf(authorName), time: timeTag(createdAt) })}</span>
          <CountBadges counts={counts} />
        </>
      }
      notice={<ErrorNotice error={error} />}
    >
      {button}
    </ListRow>
  );
}
