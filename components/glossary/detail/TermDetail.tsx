import { ArrowLeft, Sparkles } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useRef } from 'react';
import { ConfirmDialog } from '#components/api/ConfirmDialog.tsx';
import { KeyHint } from '#components/keyboard/Keys.tsx';
import { Badge } from '#components/ui/Badge.tsx';
import { Button } from '#components/ui/Button.tsx';
import { LocalText } from '#components/ui/LocalText.tsx';
import { useAuthorName } from '#components/ui/useAuthorName.ts';
import { DecisionButtons } from '../DecisionButtons.tsx';
import { useGlossary } from '../GlossaryScope.ts';
import { GLOSSARY_KEYS } from '../shortcuts.ts';
import type { Term, TermChange, TermStatus } from '../types.ts';
import { Evidence } from './Evidence.tsx';
import { Rules } from './Rules.tsx';
import { Translations } from './Translations.tsx';

interface TermDetailProps {
  term: Term;
  hasKeys: boolean;
  onDecide: (status: TermStatus) => void;
  /** Undefined for someone who may not edit it. */
  onChange: ((change: TermChange) => void) | undefined;
  onEdit: () => void;
  onDelete: () => Promise<void>;
  onLeave: () => void;
}

export function TermDetail({
  term,
  hasKeys,
  onDecide,
  onChange,
  onEdit,
  onDelete,
  onLeave,
}: TermDetailProps): ReactNode {
  const t = useTranslations('glossary');
  const nameOf = useAuthorName();
  const { sourceLocale, mayDecide } = useGlossary();
  const { id, evidence, definition, status, addedBy } = term;
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (id) body.current?.scrollTo({ top: 0 });
  }, [id]);

  return (
    <section aria-label={t('openTerm')} className="flex min-w-0 flex-1 flex-col">
      <div className="flex min-h-12 flex-wrap items-center gap-x-2 gap-y-1.5 border-b px-4 py-1.5 sm:px-5">
        <Button
          variant="ghost"
          size="icon"
          aria-label={t('back')}
          className="-ml-2 lg:hidden"
          onClick={onLeave}
        >
          <ArrowLeft />
        </Button>
        <h2 className="min-w-0 text-lg font-semibold tracking-tight wrap-anywhere">
          <LocalText locale={sourceLocale}>{term.term}</LocalText>
        </h2>
        {evidence && <Badge>{t(`kinds.${evidence.kind}`)}</Badge>}
        <div className="flex flex-wrap gap-1.5 max-sm:w-full sm:ml-auto">
          {mayDecide && <DecisionButtons status={status} hasKeys={hasKeys} onDecide={onDecide} />}
          {onChange && (
            <Button size="small" onClick={onEdit}>
              {t('actions.edit')}
              <KeyHint binding={GLOSSARY_KEYS.edit[0]} />
            </Button>
          )}
          {mayDecide && status !== 'candidate' && (
            <ConfirmDialog
              key={id}
              action={t('actions.delete')}
              title={t('delete.title', { count: 1, term: term.term })}
              consequence={t('delete.consequence')}
              onConfirm={onDelete}
            />
          )}
        </div>
      </div>
      <div
        ref={body}
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- The keyboard has to be able to scroll it.
        tabIndex={0}
        className="@container relative min-h-0 flex-1 -outline-offset-2 lg:overflow-y-auto"
      >
        <div className="grid grid-cols-1 gap-x-8 gap-y-6 p-4 sm:p-5 @3xl:grid-cols-2 @3xl:grid-rows-[auto_1fr]">
          <div className="grid grid-cols-1 content-start gap-3">
            {definition && (
              <div className="grid justify-items-start gap-1.5">
                <p dir="auto" className="whitespace-pre-wrap wrap-anywhere">
                  {definition}
                </p>
                {term.isDrafted && (
                  <Badge tone="accent">
                    <Sparkles />
                    {t('drafted')}
                  </Badge>
                )}
              </div>
            )}
            <Rules term={term} onChange={onChange} />
          </div>
          <div className="grid grid-cols-1 content-start gap-6 empty:hidden">
            {evidence && <Evidence term={term.term} evidence={evidence} />}
            {addedBy && <p className="text-sm text-muted">{t('addedBy', { name: nameOf(addedBy) })}</p>}
          </div>
          <div className="@3xl:col-start-2 @3xl:row-span-2 @3xl:row-start-1">
            <Translations term={term} onChange={onChange} />
          </div>
        </div>
      </div>
    </section>
  );
}
