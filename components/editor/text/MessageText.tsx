import { directionOf, languageTagOf, type Span, splitFields } from '@localens/engine/display';
import type { TermFinder } from '@localens/engine/glossary';
import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { MarkedTerms } from '#components/glossary/MarkedTerms.tsx';
import { useEditor } from '../EditorScope.ts';
import { directionOfMarkup, MARKUP_STYLES } from './markupStyles.ts';

const MAX_LINE_LENGTH = 300;

interface MessageTextProps {
  text: string;
  locale: string;
  isJson: boolean;
  /** Cuts it to one line. */
  isLine?: boolean;
  /** Marks what it finds. */
  findTerms?: TermFinder<unknown>;
  className?: string;
}

/** A text in its language's direction, with its markup highlighted. */
export function MessageText({
  text,
  locale,
  isJson,
  isLine = false,
  findTerms,
  className,
}: MessageTextProps): ReactNode {
  const t = useTranslations('editor');
  const { highlight } = useEditor();
  const fields = splitFields(text, { isJson });

  if (text === '') return <p className="text-muted italic">{t('emptyText')}</p>;
  if (isLine) {
    const line = (fields?.texts.join(' · ') ?? text).slice(0, MAX_LINE_LENGTH);
    return <Spans spans={highlight(line)} locale={locale} className={clsx('truncate', className)} />;
  }
  if (!fields)
    return <Spans spans={highlight(text)} locale={locale} findTerms={findTerms} className={className} />;
  return (
    <dl
      className={clsx(
        'grid grid-cols-[fit-content(35%)_minmax(0,1fr)] items-baseline gap-x-3 gap-y-1',
        className,
      )}
    >
      {fields.labels.map((label, index) => (
        <div key={index} className="contents">
          <dt className="font-mono text-xs wrap-anywhere text-muted">{label}</dt>
          <dd>
            <Spans spans={highlight(fields.texts[index] ?? '')} locale={locale} findTerms={findTerms} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function Spans({
  spans,
  locale,
  findTerms,
  className,
}: {
  spans: Span[];
  locale: string;
  findTerms?: TermFinder<unknown>;
  className?: string;
}): ReactNode {
  const direction = directionOf(locale);
  return (
    <p
      lang={languageTagOf(locale)}
      dir={direction}
      className={clsx('wrap-anywhere not-[.truncate]:whitespace-pre-wrap', className)}
    >
      {spans.map(({ kind, text }, index) =>
        kind === 'text' ? (
          <MarkedTerms key={index} text={text} matches={findTerms?.(text) ?? []} />
        ) : (
          <bdi
            key={index}
            dir={directionOfMarkup(kind, direction)}
            translate="no"
            data-markup={kind}
            className={MARKUP_STYLES[kind]}
          >
            {text}
          </bdi>
        ),
      )}
    </p>
  );
}
