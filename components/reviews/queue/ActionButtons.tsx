import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { KeyHint } from '#components/keyboard/Keys.tsx';
import { Button } from '#components/ui/Button.tsx';
import type { Action, Suggestion } from '../types.ts';
import { QUEUE_KEYS } from './shortcuts.ts';

interface ActionButtonsProps {
  suggestions: Suggestion[];
  /** The keys belong to the selection while there is one, and else to the current suggestion. */
  hasKeys: boolean;
  onDecide: (action: Action, suggestions: Suggestion[]) => void;
}

export function actionsFor(suggestions: Suggestion[]): Action[] {
  if (suggestions.some(({ decidedAt }) => decidedAt)) return ['reopen'];
  return suggestions.some(({ polishedText }) => polishedText !== null) ? ['accept', 'reject'] : ['reject'];
}

export function ActionButtons({ suggestions, hasKeys, onDecide }: ActionButtonsProps): ReactNode {
  const t = useTranslations('reviews.actions');
  return actionsFor(suggestions).map((action) => (
    <Button
      key={action}
      size="small"
      variant={action === 'accept' && hasKeys ? 'primary' : 'secondary'}
      onClick={() => onDecide(action, suggestions)}
    >
      {t(action)}
      {hasKeys && <KeyHint binding={QUEUE_KEYS[action][0]} />}
    </Button>
  ));
}
