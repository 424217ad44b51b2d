import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PaneHeading } from '#components/editor/pane/PaneHeading.tsx';
import { KeyHint } from '#components/keyboard/Keys.tsx';
import { useKeyMap } from '#components/keyboard/useKeyMap.ts';
import { Button } from '#components/ui/Button.tsx';
import { adoptCommonest, openSuggestions, prohibitOthers } from '../changes.ts';
import { useGlossary } from '../GlossaryScope.ts';
import { GLOSSARY_KEYS } from '../shortcuts.ts';
import type { Term, TermChange } from '../types.ts';
import { useGlossaryFilters } from '../useGlossaryFilters.ts';
import { LanguageRow } from './LanguageRow.tsx';

export function Translations({
  term,
  onChange,
}: {
  term: Term;
  onChange: ((change: TermChange) => void) | undefined;
}): ReactNode {
  const t = useTranslations('glossary.translations');
  const { locales } = useGlossary();
  const { language } = useGlossaryFilters().filters;
  // Those that need a choice come first.
  const known = new Set([
    ...term.variedIn,
    ...locales,
    ...Object.keys(term.translations),
    ...Object.keys(term.evidence?.suggestions ?? {}),
  ]);
  const shown = language
    ? [language]
    : [...known].filter((code) => term.translations[code] || openSuggestions(term, code).length > 0);
  const changes = { adopt: adoptCommonest(term, shown), prohibit: prohibitOthers(term, shown) };
  const apply = (name: keyof typeof changes): void => changes[name] && onChange?.(changes[name]);
  useKeyMap(GLOSSARY_KEYS, { adopt: () => apply('adopt'), prohibit: () => apply('prohibit') });

  return (
    <div className="grid grid-cols-1 gap-2">
      <PaneHeading title={t('title')}>
        {(['adopt', 'prohibit'] as const).map(
          (name) =>
            onChange &&
            changes[name] && (
              <Button key={name} size="small" onClick={() => apply(name)}>
                {t(`${name}All`, { count: Object.keys(changes[name].translations ?? {}).length })}
                <KeyHint binding={GLOSSARY_KEYS[name][0]} />
              </Button>
            ),
        )}
      </PaneHeading>
      {term.doNotTranslate ? (
        <p className="text-sm text-muted">{t('kept')}</p>
      ) : changes.adopt ? (
        <p className="text-sm text-muted">{t('suggestionsHint')}</p>
      ) : (
        shown.length === 0 && <p className="text-sm text-muted">{t('none')}</p>
      )}
      <ul aria-label={t('title')} className="divide-y rounded-lg border empty:hidden">
        {shown.map((locale) => (
          <LanguageRow
            key={locale}
            term={term}
            locale={locale}
            onChange={onChange && ((translation) => onChange({ translations: { [locale]: translation } }))}
          />
        ))}
      </ul>
    </div>
  );
}
