import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { KeyHint } from '#components/keyboard/Keys.tsx';
import { useKeyMap } from '#components/keyboard/useKeyMap.ts';
import { Button } from '#components/ui/Button.tsx';
import { GLOSSARY_KEYS } from './shortcuts.ts';
import type { TermStatus } from './types.ts';

const ACTIONS = [
  ['approve', 'approved'],
  ['reject', 'rejected'],
  ['reopen', 'candidate'],
] as const;

interface DecisionButtonsProps {
  status: TermStatus;
  /** The keys belong to the selection while there is one, and else to the open term. */
  hasKeys: boolean;
  onDecide: (status: TermStatus) => void;
}

export function DecisionButtons({ status, hasKeys, onDecide }: DecisionButtonsProps): ReactNode {
  const t = useTranslations('glossary.actions');
  const offered = ACTIONS.filter(([, to]) => to !== status);
  useKeyMap(
    GLOSSARY_KEYS,
    Object.fromEntries(offered.map(([name, to]) => [name, hasKeys && (() => onDecide(to))])),
  );

  return offered.map(([name, to]) => (
    <Button
      key={name}
      size="small"
      variant={name === 'approve' && hasKeys ? 'primary' : 'secondary'}
      onClick={() => onDecide(to)}
    >
      {t(name)}
      {hasKeys && <KeyHint binding={GLOSSARY_KEYS[name][0]} />}
    </Button>
  ));
}
