import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { EditorPage } from '#components/editor/EditorPage.tsx';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations();
  return { title: t('editor.title') };
}

export default function Page(): ReactNode {
  return <EditorPage />;
}
