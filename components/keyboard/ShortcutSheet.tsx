import { Keyboard } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Fragment, type ReactNode, useState } from 'react';
import { Button } from '#components/ui/Button.tsx';
import { Dialog } from '#components/ui/Dialog.tsx';
import { Keys } from './Keys.tsx';
import { type KeyMap, useKeyMap } from './useKeyMap.ts';

interface ShortcutSheetProps<Name extends string> {
  map: KeyMap<Name | 'help'>;
  description: string;
  describe: (name: Name) => string;
}

export function ShortcutSheet<Name extends string>({
  map,
  description,
  describe,
}: ShortcutSheetProps<Name>): ReactNode {
  const t = useTranslations('editor.shortcuts');
  const [isOpen, setOpen] = useState(false);
  useKeyMap({ help: map.help }, { help: () => setOpen(true) });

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
          className="max-sm:hidden pointer-coarse:hidden"
        >
          <Keyboard />
        </Button>
      }
      title={t('title')}
      description={description}
    >
      <dl className="grid gap-2 text-sm">
        {Object.entries<readonly string[]>(map).map(([name, bindings]) => (
          <div key={name} className="flex items-center justify-between gap-4">
            <dt>{describe(name as Name)}</dt>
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
