import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button.tsx';

interface ShowAllButtonProps {
  count: number;
  expanded: boolean;
  onChange: (expanded: boolean) => void;
}

export function ShowAllButton({ count, expanded, onChange }: ShowAllButtonProps): ReactNode {
  const t = useTranslations('languages');
  return (
    <Button size="small" aria-expanded={expanded} onClick={() => onChange(!expanded)}>
      {expanded ? t('showFewer') : t('showAll', { count })}
    </Button>
  );
}
