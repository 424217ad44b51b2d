import { Keyboard } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Fragment, type ReactNode, useState } from 'react';
import { Button } from '#components/ui/Button.tsx';
import { Dialog } from '#components/ui/Dialog.tsx';
import { Keys } from './Keys.tsx';
import { type Shortcut, SHORTCUTS } from './shortcuts.ts';
import { useShortcuts } from './useShortcuts.ts';

export function ShortcutSheet(): ReactNode {
  const t = useTranslations('editor.shortcuts');
  const [isOpen, setOpen] = useState(false);
  useShortcuts({ help: () => setOpen(true) });

  return (
    <Dialog
      open={isOpen}
      onOpenChange={setOpen}
      trigger={
        <Button
          variant="ghost"
          size="icon"
          aria-label={t('title')}
          title={t('title')}
          className="pointer-coarse:hidden"
        >
          <Keyboard />
        </Button>
      }
      title={t('title')}
      description={t('description')}
    >
      <dl className="grid gap-2 text-sm">
        {Object.entries(SHORTCUTS).map(([name, bindings]) => (
          <div key={name} className="flex items-center justify-between gap-4">
            <dt>{t(`actions.${name as Shortcut}`)}</dt>
            <dd className="flex flex-wrap justify-end gap-x-1.5 gap-y-1">
              {bindings.map((binding, index) => (
                <Fragment key={binding}>
                  {index > 0 && <span className="text-xs leading-5 text-muted">{t('or')}</span>}
                  <Keys binding={binding} />
                </Fragment>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
