import { Monitor, Moon, Sun } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useTheme } from 'next-themes';
import type { ReactNode } from 'react';
import { languageName } from '#components/languages/languageName.ts';
import { MenuChoice, MenuChoices, MenuLabel, MenuSeparator } from '#components/ui/Menu.tsx';
import { LOCALES } from '#i18n/locales.ts';
import { usePathname } from '#i18n/navigation.ts';

const THEMES = [
  { id: 'system', Icon: Monitor },
  { id: 'light', Icon: Sun },
  { id: 'dark', Icon: Moon },
] as const;

export function PreferenceChoices(): ReactNode {
  const t = useTranslations('shell');
  const { theme, setTheme } = useTheme();
  const currentLocale = useLocale();
  const pathname = usePathname();

  // A full load lets the proxy remember the choice, and the theme script run before the first paint.
  const switchLanguage = (locale: string): void => location.assign(`/${locale}${pathname}${location.search}`);

  return (
    <>
      <MenuChoices aria-label={t('theme')} value={theme} onValueChange={setTheme}>
        <MenuLabel>{t('theme')}</MenuLabel>
        {THEMES.map(({ id, Icon }) => (
          <MenuChoice key={id} value={id}>
            <Icon />
            {t(`themes.${id}`)}
          </MenuChoice>
        ))}
      </MenuChoices>
      <MenuSeparator />
      <MenuChoices aria-label={t('language')} value={currentLocale} onValueChange={switchLanguage}>
        <MenuLabel>{t('language')}</MenuLabel>
        {LOCALES.map((locale) => (
          <MenuChoice key={locale} value={locale} lang={locale}>
            <span aria-hidden className="w-4 font-mono text-xs text-muted uppercase">
              {locale}
            </span>
            {languageName(locale, locale)}
          </MenuChoice>
        ))}
      </MenuChoices>
    </>
  );
}
