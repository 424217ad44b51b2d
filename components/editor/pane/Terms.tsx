import { splitFields } from '@localens/engine/display';
import { type GlossaryTerm, translationFor } from '@localens/engine/glossary';
import { Ban } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useMemo } from 'react';
import { KeyHint } from '#components/keyboard/Keys.tsx';
import { Badge } from '#components/ui/Badge.tsx';
import { Button } from '#components/ui/Button.tsx';
import { LocalText } from '#components/ui/LocalText.tsx';
import { useEditor } from '../EditorScope.ts';
import { SHORTCUTS } from '../shortcuts.ts';
import type { Row } from '../types.ts';
import { useShortcuts } from '../useShortcuts.ts';
import { PaneHeading } from './PaneHeading.tsx';

interface TermsProps {
  row: Row;
  /** The translation as it is being typed. */
  text: string;
  onInsert: ((text: string) => void) | undefined;
}

/** The glossary's terms that the source text holds. */
export function Terms({ row: { source, isJson }, text, onInsert }: TermsProps): ReactNode {
  const t = useTranslations('editor.terms');
  const { findTerms, highlight, language, sourceLocale } = useEditor();
  const terms = useMemo(() => {
    const spans = (splitFields(source, { isJson })?.texts ?? [source]).flatMap((field) => highlight(field));
    const matches = spans.flatMap((span) => (span.kind === 'text' ? findTerms(span.text) : []));
    return [...new Set(matches.map(({ term }) => term))];
  }, [source, isJson, highlight, findTerms]);

  const wordFor = (term: GlossaryTerm): string | undefined =>
    term.doNotTranslate ? term.term : (translationFor(term, language.code)?.approved ?? undefined);
  const words = terms.flatMap((term) => wordFor(term) ?? []);
  // The key goes through them in order.
  const next = words.find((word) => !text.toLowerCase().includes(word.toLowerCase())) ?? words[0];
  useShortcuts({ insertTerm: () => next && onInsert?.(next) });
  if (terms.length === 0) return null;

  return (
    <section aria-label={t('title')} className="grid grid-cols-1 gap-1.5">
      <PaneHeading title={t('title')} />
      <ul className="divide-y rounded-lg border">
        {terms.map((term) => {
          const word = wordFor(term);
          return (
            <li key={term.term} className="flex items-start gap-3 px-3 py-2 text-sm">
              <div className="grid min-w-0 flex-1 grid-cols-1">
                <div className="flex min-h-8 flex-wrap items-center gap-x-2 wrap-anywhere">
                  <LocalText locale={sourceLocale}>{term.term}</LocalText>
                  {term.doNotTranslate ? (
                    <Badge tone="accent">{t('doNotTranslate')}</Badge>
                  ) : (
                    word && (
                      <>
                        <span aria-hidden className="text-muted">
                          →
                        </span>
                        <span className="sr-only">{t('approved')}</span>
                        <LocalText locale={language.code} className="font-medium">
                          {word}
                        </LocalText>
                      </>
                    )
                  )}
                  {translationFor(term, language.code)?.prohibited.map((prohibited) => (
                    <span
                      key={prohibited}
                      title={t('prohibited')}
                      className="flex items-center gap-1 text-bad"
                    >
                      <Ban className="size-3.5" />
                      <span className="sr-only">{t('prohibited')}</span>
                      <LocalText locale={language.code}>{prohibited}</LocalText>
                    </span>
                  ))}
                </div>
                {term.definition && (
                  <p dir="auto" className="whitespace-pre-wrap wrap-anywhere text-muted">
                    {term.definition}
                  </p>
                )}
              </div>
              {word && onInsert && (
                <Button size="small" aria-description={word} onClick={() => onInsert(word)}>
                  {t('insert')}
                  {word === next && <KeyHint binding={SHORTCUTS.insertTerm[0]} />}
                </Button>
              )}
            </li>
          );
        })}
      </ul>
    </section>
  );
}
