import type { ReactNode } from 'react';
import type { LanguageOption } from '../core/types.ts';
import { toIntlLocale } from '../locale/toIntlLocale.ts';
import { Icon } from './Icon.tsx';
import { languageLabel } from './languageLabel.ts';
import { resolveFlag } from './resolveFlag.ts';
import type { DropdownStyles } from './styles.ts';

interface Props {
  language: LanguageOption;
  style: DropdownStyles;
  showFlag: boolean;
  showNativeName: boolean;
  showLocaleCode: boolean;
}

export function LanguageSummary({
  language,
  style,
  showFlag,
  showNativeName,
  showLocaleCode,
}: Props): ReactNode {
  const flag = resolveFlag(language);
  const label = languageLabel(language);
  const code = language.code.toUpperCase();
  return (
    <>
      {showFlag && (
        <span aria-hidden style={style.flag}>
          {flag.type === 'emoji' && flag.emoji}
          {flag.type === 'url' && <img src={flag.url} alt="" width={20} height={15} />}
          {flag.type === 'globe' && <Icon name="globe" style={style.icon} />}
        </span>
      )}
      {showNativeName && (
        <bdi lang={toIntlLocale(language.code)} style={style.name}>
          {label}
        </bdi>
      )}{' '}
      {showLocaleCode && !(showNativeName && label === code) && <span style={style.code}>{code}</span>}
    </>
  );
}
