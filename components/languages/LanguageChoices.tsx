import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '#components/ui/Badge.tsx';
import { useLanguageName } from './useLanguageName.ts';

interface LanguageChoicesProps {
  codes: string[];
  value: string | undefined;
  isTaken: (code: string) => boolean;
  onChange: (code: string) => void;
}

export function LanguageChoices({ codes, value, isTaken, onChange }: LanguageChoicesProps): ReactNode {
  const t = useTranslations('projectLanguages');
  const nameOf = useLanguageName();
  return (
    <fieldset aria-label={t('matches')} className="h-56.5 min-w-0 rounded-lg border p-1 text-sm">
      {codes.length === 0 && (
        <output className="grid h-full place-items-center px-6 text-center text-balance text-muted">
          {t('noMatch')}
        </output>
      )}
      {codes.map((code) => (
        <label
          key={code}
          className="flex h-9 items-center gap-2.5 rounded-md px-2.5 has-checked:bg-subtle has-enabled:cursor-pointer has-enabled:hover:bg-subtle"
        >
          <input
            type="radio"
            name="code"
            className="accent-accent-fill"
            checked={code === value}
            disabled={isTaken(code)}
            onChange={() => onChange(code)}
          />
          <span className="truncate font-medium">{nameOf(code)}</span>
          {isTaken(code) && <Badge>{t('inProject')}</Badge>}
          <code className="ml-auto max-w-32 shrink-0 truncate text-xs text-muted">{code}</code>
        </label>
      ))}
    </fieldset>
  );
}
