import { ChevronDown, Cpu } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { KeyHint } from '#components/keyboard/Keys.tsx';
import { TranslateDialog } from '#components/machine/TranslateDialog.tsx';
import { Button } from '#components/ui/Button.tsx';
import { SHORTCUTS } from '../shortcuts.ts';
import { useShortcuts } from '../useShortcuts.ts';
import type { Translating } from './useTranslating.ts';

export function TranslateButton({ translating }: { translating: Translating }): ReactNode {
  const t = useTranslations('machine');
  const { engine, isBusy } = translating;
  useShortcuts({ translate: () => translating.translate() });

  return (
    <div className="-my-1 flex">
      <Button
        variant="ghost"
        size="small"
        busy={isBusy}
        title={engine && t('translateWith', { engine: t(`engines.${engine}.name`) })}
        onClick={() => translating.translate()}
      >
        {!isBusy && <Cpu />}
        {t('translate')}
        <KeyHint binding={SHORTCUTS.translate[0]} />
      </Button>
      <TranslateDialog
        open={translating.isAsking}
        onOpenChange={translating.setAsking}
        title={t('titles.string')}
        subject={translating.subject}
        initialReplace="machine"
        onStarted={translating.follow}
        trigger={
          <Button variant="ghost" size="icon" className="-ml-1" aria-label={t('chooseEngine')}>
            <ChevronDown />
          </Button>
        }
      />
    </div>
  );
}
