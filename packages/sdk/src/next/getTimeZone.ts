import type { I18nConfig } from './types.ts';

export function getTimeZone({ timeZone }: Pick<I18nConfig, 'timeZone'>): string {
  return timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone;
}
