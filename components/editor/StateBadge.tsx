import type { TranslationState } from '@localens/engine/strings';
import { Check, CheckCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '#components/ui/Badge.tsx';
import type { Tone } from '#components/ui/tone.ts';

export const STATE_TONES: Record<TranslationState, Tone> = {
  untranslated: 'neutral',
  draft: 'neutral',
  reviewed: 'accent',
  approved: 'good',
};

export function StateBadge({ state }: { state: TranslationState }): ReactNode {
  const t = useTranslations('editor.states');
  return (
    <Badge tone={STATE_TONES[state]}>
      {state === 'reviewed' && <Check />}
      {state === 'approved' && <CheckCheck />}
      {t(state)}
    </Badge>
  );
}
