import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Sparkles } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Section } from '#components/ui/Card.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { Link } from '#i18n/navigation.ts';
import { reviewPath } from '../reviewPath.ts';
import { IssueTypes } from './IssueTypes.tsx';
import { ScoreOverTime } from './ScoreOverTime.tsx';

interface ReviewScoresProps {
  language?: string | undefined;
  days: number;
  /** For a project without stored translations, which may still be reviewed from the CLI. */
  hidesIfEmpty?: boolean;
}

/** The quality page's part on what the model thinks, which no rule-based figure includes. */
export function ReviewScores({ language, days, hidesIfEmpty = false }: ReviewScoresProps): ReactNode {
  const t = useTranslations('reviews.scores');
  const ref = useProjectRef();
  const query = useQuery(
    useTRPC().reviews.scores.queryOptions({ ...ref, language, days }, { placeholderData: keepPreviousData }),
  );
  if (hidesIfEmpty && !query.data?.reviews) return null;

  return (
    <Section
      title={t('title')}
      description={t('description')}
      action={
        <Button asChild size="small">
          <Link href={reviewPath(ref)}>{t('open')}</Link>
        </Button>
      }
    >
      <QueryView query={query}>
        {(scores) =>
          scores.reviews === 0 ? (
            <EmptyState icon={Sparkles} title={t('none')} description={t('noneHint')} />
          ) : (
            <>
              <ScoreOverTime scores={scores} />
              <IssueTypes languages={scores.languages} />
            </>
          )
        }
      </QueryView>
    </Section>
  );
}
