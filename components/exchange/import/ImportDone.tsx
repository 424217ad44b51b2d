import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useRef } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { editorPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Section } from '#components/ui/Card.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { Link } from '#i18n/navigation.ts';
import type { ImportResult, LanguageResult } from '../types.ts';
import { Consequences } from './Consequences.tsx';
import { LanguageRow } from './LanguageRow.tsx';
import { totalOf } from './totalOf.ts';

export function ImportDone({ result }: { result: ImportResult }): ReactNode {
  const t = useTranslations('exchange.done');
  const ref = useProjectRef();
  const labelOf = useLanguageName();
  const frame = useRef<HTMLDivElement>(null);
  const conflicts = result.languages.reduce((sum, { reasons }) => sum + (reasons.changed_meanwhile ?? 0), 0);
  // The button that had the focus is gone.
  useEffect(() => frame.current?.querySelector('section')?.focus(), []);

  const linkTo = ({ code, isNew, added, reasons }: LanguageResult): ReactNode =>
    (isNew ? added.count > 0 : !reasons.removed_language) && (
      <Button asChild size="small" className="my-2">
        <Link href={editorPath(ref, { language: code })} aria-description={labelOf(code)}>
          {t('open')}
        </Link>
      </Button>
    );
  return (
    <div ref={frame}>
      <Section title={t('title')}>
        <div className="grid gap-2 border-b px-4 py-4 sm:px-5">
          <Notice tone="good">{t('summary', { count: totalOf(result, 'added', 'changed') })}</Notice>
          {conflicts > 0 && <Notice tone="warn">{t('conflicts', { count: conflicts })}</Notice>}
          <Consequences result={result} />
        </div>
        <ul className="divide-y">
          {result.languages.map((language) => (
            <LanguageRow
              key={language.code}
              language={language}
              startsOpen={false}
              action={linkTo(language)}
            />
          ))}
        </ul>
      </Section>
    </div>
  );
}
