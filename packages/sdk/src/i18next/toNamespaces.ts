import { isGroup } from '../core/mergeMessages.ts';
import type { Messages } from '../core/types.ts';

/** Each top-level group is a namespace, and i18next's default one holds all: `t('home:title')` or `t('home.title')`. */
export function toNamespaces(messages: Messages): Record<string, Messages> {
  const groups = Object.entries(messages).filter(([, value]) => isGroup(value));
  const translation = { ...messages, ...(isGroup(messages.translation) && messages.translation) };
  return { ...Object.fromEntries(groups), translation };
}
