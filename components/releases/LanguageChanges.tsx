import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ShowAllButton } from '#components/languages/ShowAllButton.tsx';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { Badge } from '#components/ui/Badge.tsx';
import { List } from '#components/ui/List.tsx';
import { LanguageRow } from './LanguageRow.tsx';
import type { Change, ReleaseLanguage } from './types.ts';

/** Between these, as many are shown as have news. */
const LANGUAGES_SHOWN = { min: 5, max: 10 };
/** So few changes are shown without being asked for. */
const FEW_CHANGES = 10;

interface LanguageChangesProps {
  languages: ReleaseLanguage[];
  removed?: string[];
  /** The texts, which only a plan has. */
  changes?: Change[];
}

const hasNews = ({ isNew, added, changed, removed }: ReleaseLanguage): boolean =>
  isNew || added + changed + removed > 0;

export function LanguageChanges({ languages, removed = [], changes }: LanguageChangesProps): ReactNode {
  const t = useTranslations('releases');
  const nameOf = useLanguageName();
  const [showsAll, setShowsAll] = useState(false);
  const sorted = languages.toSorted((a, b) => Number(hasNews(b)) - Number(hasNews(a)));
  const limit = Math.min(
    Math.max(languages.filter(hasNews).length, LANGUAGES_SHOWN.min),
    LANGUAGES_SHOWN.max,
  );

  return (
    <>
      <List>
        {removed.map((code) => (
          <li key={code} className="flex flex-wrap items-center gap-2 py-3 pr-4 pl-10 sm:pr-5 sm:pl-11">
            <span className="font-medium wrap-anywhere">{nameOf(code)}</span>{' '}
            <code className="text-sm text-muted">{code}</code>{' '}
            <Badge tone="bad">{t('languageRemoved')}</Badge>
          </li>
        ))}
        {(showsAll ? sorted : sorted.slice(0, limit)).map((language) => (
          <LanguageRow
            key={language.code}
            language={language}
            changes={changes?.filter((change) => change.language === language.code)}
            startsOpen={hasNews(language) && changes !== undefined && changes.length <= FEW_CHANGES}
          />
        ))}
      </List>
      {sorted.length > limit && (
        <div className="border-t px-4 py-2.5 sm:px-5">
          <ShowAllButton count={sorted.length} expanded={showsAll} onChange={setShowsAll} />
        </div>
      )}
    </>
  );
}
