import { clsx } from 'clsx';
import { ArrowRight, Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFailureText } from '#components/connections/useFailureText.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Section } from '#components/ui/Card.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { Link } from '#i18n/navigation.ts';
import { reviewPath } from './paths.ts';
import type { AnalysisDetails } from './types.ts';

const TERMS_SHOWN = 30;

interface NewTermsProps {
  analysis: AnalysisDetails;
  result: NonNullable<AnalysisDetails['result']>;
}

export function NewTerms({ analysis: { id, terms }, result }: NewTermsProps): ReactNode {
  const t = useTranslations('analyses.terms');
  const ref = useProjectRef();
  const failureText = useFailureText();
  const waiting = terms.filter(({ status }) => status === 'candidate').length;
  const review = waiting > 0 && (
    <Button asChild variant="primary" size="small">
      <Link href={reviewPath(ref, id)}>
        {t('review', { count: waiting })}
        <ArrowRight />
      </Link>
    </Button>
  );

  return (
    <Section
      title={t('title')}
      description={terms.length > 0 && t(result.isRefined ? 'byModel' : 'byStatistics')}
      action={review}
    >
      {result.modelFailure && (
        <div className="px-4 pt-4 sm:px-5">
          <Notice tone="warn">
            {t('modelFailed')} {failureText(result.modelFailure)}
          </Notice>
        </div>
      )}
      {terms.length === 0 ? (
        <p className="p-4 text-sm text-muted sm:px-5">{t(result.isFirst ? 'noneAtFirst' : 'noneSince')}</p>
      ) : (
        <ul className="flex flex-wrap items-center gap-1.5 p-4 text-sm sm:p-5">
          {terms.slice(0, TERMS_SHOWN).map(({ term, status }) => (
            <li
              key={term}
              className={clsx(
                'relative flex items-center gap-1 rounded-md border bg-canvas px-2 py-0.5 wrap-anywhere',
                status === 'rejected' && 'text-muted line-through',
              )}
            >
              {status === 'approved' && <Check className="size-3.5 text-good" />}
              <bdi>{term}</bdi>
              {status !== 'candidate' && <span className="sr-only">{t(status)}</span>}
            </li>
          ))}
          {terms.length > TERMS_SHOWN && (
            <li className="px-1 text-muted">{t('more', { count: terms.length - TERMS_SHOWN })}</li>
          )}
        </ul>
      )}
    </Section>
  );
}
