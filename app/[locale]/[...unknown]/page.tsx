import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import { notFound } from 'next/navigation';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('notFound.title') };
}

/** Without this route, Next.js would answer with its own, untranslated page. */
export default function Page(): never {
  notFound();
}
