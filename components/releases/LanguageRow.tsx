import { ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { Badge } from '#components/ui/Badge.tsx';
import { ChangeRow } from './ChangeRow.tsx';
import { CountBadges } from './CountBadges.tsx';
import type { Change, ReleaseLanguage } from './types.ts';

interface LanguageRowProps {
  language: ReleaseLanguage;
  changes: Change[] | undefined;
  startsOpen: boolean;
}

export function LanguageRow({ language, changes, startsOpen }: LanguageRowProps): ReactNode {
  const t = useTranslations('releases.language');
  const nameOf = useLanguageName();
  const [choice, setChoice] = useState<boolean>();
  const isOpen = choice ?? startsOpen;
  const { code, isSource, isNew, keyCount, fallbacks, added, changed, removed } = language;
  const count = added + changed + removed;

  return (
    <li className="px-4 sm:px-5">
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => setChoice(!isOpen)}
        className="group flex w-full flex-wrap items-center gap-x-2 gap-y-1 rounded-md py-3 text-left"
      >
        <ChevronRight className="text-muted transition-transform group-aria-expanded:rotate-90" />
        <span className="font-medium wrap-anywhere">{nameOf(code)}</span>{' '}
        <code className="text-sm text-muted">{code}</code> {isSource && <Badge>{t('source')}</Badge>}{' '}
        {isNew && <Badge tone="accent">{t('new')}</Badge>}{' '}
        <span className="ml-auto">
          <CountBadges counts={language} />
        </span>
      </button>
      {isOpen && (
        <div className="grid grid-cols-1 gap-2 pb-4 sm:pl-6">
          {changes && changes.length > 0 && (
            <ul className="max-h-[28rem] divide-y overflow-y-auto rounded-lg border">
              {changes.map((change, at) => (
                <ChangeRow key={at} change={change} />
              ))}
            </ul>
          )}
          <p className="text-sm wrap-anywhere text-muted">
            {changes && changes.length < count && `${t('someShown', { shown: changes.length, count })} `}
            {t('messages', { count: keyCount })}
            {fallbacks.length > 0 && ` ${t('chain', { chain: fallbacks.join(' → ') })}`}
          </p>
        </div>
      )}
    </li>
  );
}
