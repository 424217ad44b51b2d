import { useTranslations } from 'next-intl';
import type { Translator } from './types.ts';

const ORIGINS = ['push', 'import', 'machine'] as const;

/** Undefined for a person. */
export function originOf({ id }: Translator): (typeof ORIGINS)[number] | undefined {
  return ORIGINS.find((origin) => origin === id);
}

export function useTranslatorName(): (translator: Translator) => string {
  const t = useTranslations('quality.translators');
  return (translator) => {
    const origin = originOf(translator);
    return origin ? t(`origins.${origin}`) : (translator.name ?? t('unknown'));
  };
}
