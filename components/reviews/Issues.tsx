import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '#components/ui/Badge.tsx';
import { LocalText } from '#components/ui/LocalText.tsx';
import type { Suggestion } from './types.ts';

function quoteTag(text: string, locale: string): () => ReactNode {
  return () => (
    <LocalText locale={locale} className="text-ink">
      {text}
    </LocalText>
  );
}

/** With a polish, the diff shows the words. Without one, each issue quotes them. */
export function Issues({
  suggestion: { issues, language, polishedText },
}: {
  suggestion: Suggestion;
}): ReactNode {
  const t = useTranslations('reviews');
  return (
    <ul className="grid grid-cols-1 gap-1.5 text-sm wrap-anywhere">
      {issues.map(({ issueType, explanation, originalSegment, suggestedFix }, index) => (
        <li key={index}>
          <Badge tone="accent">{t(`issueTypes.${issueType}`)}</Badge>{' '}
          <bdi className="text-muted">{explanation}</bdi>
          {polishedText === null && (
            <p className="mt-0.5 text-muted">
              {t.rich(suggestedFix ? 'suggestion.proposedFix' : 'suggestion.segment', {
                segment: quoteTag(originalSegment, language),
                fix: quoteTag(suggestedFix, language),
              })}
            </p>
          )}
        </li>
      ))}
    </ul>
  );
}
