import { useTranslations } from 'next-intl';
import { DELETED_AUTHOR } from '#server/deletion/deletedAuthor.ts';

/** Puts the marker that a deleted account leaves behind into the reader's language. */
export function useAuthorName(): (name: string) => string {
  const t = useTranslations('deletion');
  return (name) => (name === DELETED_AUTHOR ? t('deletedAuthor') : name);
}
