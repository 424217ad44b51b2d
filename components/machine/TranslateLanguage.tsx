import { Cpu } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { Button } from '#components/ui/Button.tsx';
import { TranslateDialog } from './TranslateDialog.tsx';

export function TranslateLanguage({ code, label }: { code: string; label: string }): ReactNode {
  const t = useTranslations('machine');
  const [isOpen, setOpen] = useState(false);
  const title = t('titles.language', { language: useLanguageName()(code) });
  return (
    <TranslateDialog
      open={isOpen}
      onOpenChange={setOpen}
      title={title}
      subject={{ languages: [code] }}
      trigger={
        <Button size="small" aria-description={title}>
          <Cpu className="text-muted" />
          {label}
        </Button>
      }
    />
  );
}
