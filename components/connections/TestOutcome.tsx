import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Outputs } from '#components/api/trpc.ts';
import { Notice } from '#components/ui/Notice.tsx';
import { useFailureText } from './useFailureText.ts';

/** What DeepL reports as the limit of an account that has none. */
const UNLIMITED_CHARACTERS = 1e12;
const PAIRS_SHOWN = 12;

export function TestOutcome({ outcome }: { outcome: Outputs['connections']['test'] }): ReactNode {
  const t = useTranslations('connections');
  const textOf = useFailureText();
  const { failure, model, characters, pairs } = outcome;
  if (failure) {
    const text = textOf(failure);
    return <Notice tone="bad">{model ? t('modelFailed', { model, text }) : text}</Notice>;
  }
  if (pairs?.length === 0) return <Notice tone="bad">{t('noPairs')}</Notice>;
  if (pairs) {
    const shown = pairs.slice(0, PAIRS_SHOWN).join(', ') + (pairs.length > PAIRS_SHOWN ? ', …' : '');
    return <Notice tone="good">{t('worksWithPairs', { count: pairs.length, pairs: shown })}</Notice>;
  }
  return (
    <Notice tone="good">
      {characters && characters.limit < UNLIMITED_CHARACTERS
        ? t('worksWithUsage', { count: characters.count, limit: characters.limit })
        : t('works')}
    </Notice>
  );
}
