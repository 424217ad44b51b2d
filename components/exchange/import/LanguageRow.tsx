import { ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { Badge } from '#components/ui/Badge.tsx';
import type { LanguageResult } from '../types.ts';
import { LanguageItems } from './LanguageItems.tsx';

const TONES = [
  ['added', 'good'],
  ['changed', 'accent'],
  ['broken', 'bad'],
  ['skipped', 'warn'],
] as const;

interface LanguageRowProps {
  language: LanguageResult;
  startsOpen: boolean;
  /** Beside the counts. */
  action?: ReactNode;
}

export function LanguageRow({ language, startsOpen, action }: LanguageRowProps): ReactNode {
  const t = useTranslations('exchange');
  const labelOf = useLanguageName();
  const [isOpen, setOpen] = useState(startsOpen);
  const { code, isSource, isNew, unchanged } = language;

  return (
    <li className="px-4 sm:px-5">
      <div className="flex flex-wrap items-center gap-x-4">
        <button
          type="button"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
          className="group flex min-w-0 flex-1 basis-64 flex-wrap items-center gap-x-2 gap-y-1 rounded-md py-3 text-left"
        >
          <ChevronRight className="text-muted transition-transform group-aria-expanded:rotate-90" />
          <span className="font-medium wrap-anywhere">{labelOf(code)}</span>{' '}
          <code className="text-sm text-muted">{code}</code>{' '}
          {isSource && <Badge>{t('preview.source')}</Badge>}{' '}
          {isNew && !isSource && <Badge>{t('preview.notInProject')}</Badge>}
          <span className="ml-auto flex flex-wrap gap-1.5">
            {TONES.filter(([kind]) => language[kind].count > 0).map(([kind, tone]) => (
              <Badge key={kind} tone={tone}>
                {t(`counts.${kind}`, { count: language[kind].count })}
              </Badge>
            ))}
            {unchanged > 0 && <Badge>{t('counts.unchanged', { count: unchanged })}</Badge>}
          </span>
        </button>
        {action}
      </div>
      {isOpen && (
        <div className="pb-4 sm:pl-6">
          <LanguageItems language={language} />
        </div>
      )}
    </li>
  );
}
