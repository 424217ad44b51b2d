import type { TermTranslation } from '@localens/engine/glossary';
import { Ban, Check, Plus } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { LocalText } from '#components/ui/LocalText.tsx';
import { openSuggestions, translationIn } from '../changes.ts';
import type { Term } from '../types.ts';

const CHIP = 'flex min-h-7 max-w-full items-center gap-1 rounded-md px-2 wrap-anywhere [&>svg]:size-3.5';

interface LanguageRowProps {
  term: Term;
  locale: string;
  onChange: ((translation: TermTranslation) => void) | undefined;
}

/** What is enforced is filled, and what is only suggested is dashed. */
export function LanguageRow({ term, locale, onChange }: LanguageRowProps): ReactNode {
  const t = useTranslations('glossary.translations');
  const format = useFormatter();
  const language = useLanguageName()(locale);
  const { approved, prohibited } = translationIn(term, locale);
  const suggestions = openSuggestions(term, locale);

  return (
    <li className="grid grid-cols-[minmax(0,min(11rem,38%))_minmax(0,1fr)] items-start gap-x-3 px-3 py-2 text-sm">
      <span className="pt-1 wrap-anywhere text-muted">
        {language}
        {term.variedIn.includes(locale) && suggestions.length > 0 && (
          <span className="block text-xs text-warn">{t('varied')}</span>
        )}
      </span>
      <div className="flex flex-wrap gap-1.5">
        {approved !== null && (
          <span className={`${CHIP} bg-good-soft font-medium text-good`}>
            <Check />
            <span className="sr-only">{t('approved')}</span>
            <LocalText locale={locale}>{approved}</LocalText>
          </span>
        )}
        {prohibited.map((text) => (
          <span key={text} className={`${CHIP} bg-bad-soft text-bad`}>
            <Ban />
            <span className="sr-only">{t('prohibited')}</span>
            <LocalText locale={locale}>{text}</LocalText>
          </span>
        ))}
        {suggestions.map(({ text, count }) => (
          <span key={text} className="flex max-w-full rounded-md border border-dashed border-line-strong">
            <button
              type="button"
              disabled={!onChange}
              title={t('used', { count })}
              className={`${CHIP} text-left enabled:hover:bg-good-soft`}
              onClick={() => onChange?.({ approved: text, prohibited })}
            >
              <span className="sr-only">{t('adopt', { text, language })}</span>
              <span aria-hidden className="contents [&>svg]:size-3.5">
                {onChange && <Plus className="text-muted" />}
                <LocalText locale={locale}>{text}</LocalText>
                <span className="shrink-0 text-xs text-muted tabular-nums">{format.number(count)}×</span>
              </span>
            </button>
            {onChange && (approved !== null || suggestions.length > 1) && (
              <button
                type="button"
                aria-label={t('prohibit', { text, language })}
                title={t('prohibit', { text, language })}
                className="grid w-7 shrink-0 place-items-center rounded-md text-muted hover:bg-bad-soft hover:text-bad"
                onClick={() => onChange({ approved, prohibited: [...prohibited, text] })}
              >
                <Ban className="size-3.5" />
              </button>
            )}
          </span>
        ))}
        {approved === null && prohibited.length + suggestions.length === 0 && (
          <span className="py-1 text-muted italic">{t('missing')}</span>
        )}
      </div>
    </li>
  );
}
