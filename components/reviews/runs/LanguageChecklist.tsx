import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';

interface LanguageChecklistProps {
  codes: string[];
  chosen: string[];
  onChange: (chosen: string[]) => void;
}

export function LanguageChecklist({ codes, chosen, onChange }: LanguageChecklistProps): ReactNode {
  const t = useTranslations('reviews.start');
  const nameOf = useLanguageName();
  const hasAll = chosen.length === codes.length;
  return (
    <fieldset className="relative min-w-0 text-sm">
      <legend className="mb-1.5 font-medium">{t('languages')}</legend>
      {codes.length > 1 && (
        <button
          type="button"
          className="text-link absolute -top-7 right-0 min-h-6"
          onClick={() => onChange(hasAll ? [] : codes)}
        >
          {hasAll ? t('chooseNone') : t('chooseAll')}
        </button>
      )}
      <div className="grid max-h-36 grid-cols-2 gap-x-3 overflow-y-auto rounded-md border px-3 py-1.5">
        {codes
          .toSorted((a, b) => nameOf(a).localeCompare(nameOf(b)))
          .map((code) => (
            <label key={code} className="flex min-h-7 items-center gap-2">
              <input
                type="checkbox"
                className="size-4 shrink-0 accent-accent-fill"
                checked={chosen.includes(code)}
                onChange={({ target }) =>
                  onChange(codes.filter((it) => (it === code ? target.checked : chosen.includes(it))))
                }
              />
              <span className="truncate">{nameOf(code)}</span>
            </label>
          ))}
      </div>
    </fieldset>
  );
}
