import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { Select } from '#components/ui/Select.tsx';
import { useEditor } from './EditorScope.ts';
import { useEditorFilters } from './useEditorFilters.ts';

export function LanguageSelect(): ReactNode {
  const t = useTranslations('editor.filters');
  const { compare } = new Intl.Collator(useLocale());
  const labelOf = useLanguageName();
  const { language, languages, sourceLocale } = useEditor();
  const { filters, update } = useEditorFilters();
  const targets = languages
    .filter(({ isSource }) => !isSource)
    .map(({ code, translated, total }) => ({
      code,
      name: labelOf(code),
      share: Math.floor((100 * translated) / (total || 1)) / 100,
    }))
    .toSorted((a, b) => compare(a.name, b.name));

  return (
    <Select
      aria-label={t('language')}
      className="w-full font-medium lg:w-[clamp(20rem,28%,27rem)]"
      value={language.code}
      onChange={(event) => update({ language: event.target.value, at: filters.at })}
    >
      <option value={sourceLocale}>
        {t('sourceOption', { name: labelOf(sourceLocale), code: sourceLocale })}
      </option>
      {targets.map((target) => (
        <option key={target.code} value={target.code}>
          {t('languageOption', target)}
        </option>
      ))}
    </Select>
  );
}
