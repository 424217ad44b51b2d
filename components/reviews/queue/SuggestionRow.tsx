import { directionOf, languageTagOf } from '@localens/engine/display';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useRef } from 'react';
import { TextDiff } from '#components/editor/text/TextDiff.tsx';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { Badge } from '#components/ui/Badge.tsx';
import { timeTag } from '#components/ui/richTags.tsx';
import { useAuthorName } from '#components/ui/useAuthorName.ts';
import { Link } from '#i18n/navigation.ts';
import { Issues } from '../Issues.tsx';
import { ScoreChange } from '../ScoreChange.tsx';
import type { Suggestion } from '../types.ts';
import { SelectBox } from './SelectBox.tsx';

interface SuggestionRowProps {
  suggestion: Suggestion;
  sourceLanguage: string;
  editorHref: string;
  isCurrent: boolean;
  takesFocus: boolean;
  isSelected: boolean;
  onToggle: () => void;
  onFocus: () => void;
  /** Its buttons. */
  children: ReactNode;
}

export function SuggestionRow(props: SuggestionRowProps): ReactNode {
  const { suggestion, sourceLanguage, editorHref, isCurrent, takesFocus, isSelected, onToggle, onFocus } =
    props;
  const { key, language, source, text, polishedText, isApproved, decidedBy, decidedAt } = suggestion;
  const t = useTranslations('reviews.suggestion');
  const nameOf = useAuthorName();
  const languageName = useLanguageName()(language);
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (!takesFocus) return;
    row.current?.focus({ preventScroll: true });
    row.current?.scrollIntoView({ block: 'nearest' });
  }, [takesFocus]);

  return (
    <li
      ref={row}
      tabIndex={-1}
      aria-current={isCurrent || undefined}
      className="grid scroll-my-16 grid-cols-1 gap-2.5 px-4 py-3.5 outline-none aria-[current]:shadow-[inset_3px_0_var(--color-accent-fill)] sm:px-5"
      onFocusCapture={onFocus}
    >
      <div className="flex items-center gap-2">
        <SelectBox
          label={t('select', { key, language: languageName })}
          checked={isSelected}
          onToggle={onToggle}
        />
        <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-2">
          <Link
            href={editorHref}
            title={t('openInEditor')}
            className="truncate font-mono text-xs leading-6 text-link"
          >
            {key}
          </Link>
          <span className="truncate text-sm text-muted">{languageName}</span>
        </div>
        <ScoreChange suggestion={suggestion} />
      </div>
      <dl className="grid grid-cols-1 gap-x-6 gap-y-2 sm:pl-7 md:grid-cols-2 [&_dt]:text-xs [&_dt]:text-muted">
        <div>
          <dt>{t('source')}</dt>
          <dd
            lang={languageTagOf(sourceLanguage)}
            dir={directionOf(sourceLanguage)}
            className="wrap-anywhere whitespace-pre-wrap"
          >
            {source}
          </dd>
        </div>
        <div>
          <dt>{polishedText === null ? t('translation') : t('change')}</dt>
          <dd>
            <TextDiff before={text} after={polishedText ?? text} locale={language} />
          </dd>
        </div>
      </dl>
      <div className="flex flex-wrap items-end gap-x-6 gap-y-2 sm:pl-7">
        <div className="grid min-w-0 flex-1 basis-72 gap-1.5 self-center">
          <Issues suggestion={suggestion} />
          {polishedText === null && !decidedAt && <p className="text-xs text-muted">{t('noPolish')}</p>}
        </div>
        <div className="ml-auto flex flex-wrap items-center justify-end gap-2">
          {decidedAt && (
            <span className="text-sm wrap-anywhere text-muted">
              {t.rich('decided', { name: nameOf(decidedBy ?? ''), time: timeTag(decidedAt) })}
            </span>
          )}
          {isApproved && !decidedAt && polishedText !== null && <Badge tone="warn">{t('isApproved')}</Badge>}
          {props.children}
        </div>
      </div>
    </li>
  );
}
