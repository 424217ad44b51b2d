import { Split } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '#components/ui/Badge.tsx';
import { LocalText } from '#components/ui/LocalText.tsx';
import { translationIn } from '../changes.ts';
import { useGlossary } from '../GlossaryScope.ts';
import type { Term } from '../types.ts';
import { useGlossaryFilters } from '../useGlossaryFilters.ts';

export function TermRow({ term }: { term: Term }): ReactNode {
  const t = useTranslations('glossary');
  const { sourceLocale } = useGlossary();
  const { language } = useGlossaryFilters().filters;
  const { evidence, variedIn, doNotTranslate } = term;
  const approved = language && !doNotTranslate && translationIn(term, language).approved;
  const languages = Object.values(term.translations).filter((it) => it.approved !== null).length;
  const facts = [
    evidence && t(`kinds.${evidence.kind}`),
    evidence && t('frequency', { count: evidence.frequency }),
    !language && !doNotTranslate && languages > 0 && t('translatedInto', { count: languages }),
  ].filter(Boolean);

  return (
    <div className="grid min-w-0 flex-1 grid-cols-1 content-start gap-0.5 py-2 pr-3 text-sm">
      <div className="flex h-5 items-center gap-1.5">
        <LocalText locale={sourceLocale} className="mr-auto truncate font-medium">
          {term.term}
        </LocalText>{' '}
        {doNotTranslate ? (
          <Badge tone="accent">{t('fields.doNotTranslate')}</Badge>
        ) : (
          (language ? variedIn.includes(language) : variedIn.length > 0) && (
            <span title={t('filters.varied')} className="text-warn">
              <span className="sr-only">{t('filters.varied')}</span>
              <Split className="size-3.5" />
            </span>
          )
        )}
      </div>
      <p className="truncate text-muted">
        {approved ? (
          <LocalText locale={language}>{approved}</LocalText>
        ) : (
          facts.join(' · ') || term.definition
        )}
      </p>
    </div>
  );
}
