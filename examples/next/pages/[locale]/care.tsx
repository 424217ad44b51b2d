import { Droplets, Sprout, Sun } from 'lucide-react';
import type { GetStaticPaths, GetStaticProps } from 'next';
import { useTranslations } from 'next-intl';
import Head from 'next/head';
import type { ReactNode } from 'react';
import { i18n } from '../../i18n/i18n.ts';

const RULES = [
  { id: 'water', Picture: Droplets },
  { id: 'light', Picture: Sun },
  { id: 'pot', Picture: Sprout },
] as const;

// `blocking` renders a language that was published after the build.
export const getStaticPaths: GetStaticPaths = async () => ({
  paths: (await i18n.generateStaticParams()).map((params) => ({ params })),
  fallback: 'blocking',
});

// The Pages Router has no cache tags, so this page follows a publish by its timer.
export const getStaticProps: GetStaticProps = async ({ params }) => {
  const intl = await i18n.getProviderProps(String(params?.locale));
  return intl.locale === params?.locale
    ? { props: { intl }, revalidate: 5 }
    : { notFound: true, revalidate: 5 };
};

export default function Care(): ReactNode {
  const t = useTranslations('care');

  return (
    <main>
      <Head>
        <title>{t('title')}</title>
      </Head>
      <h1>{t('title')}</h1>
      <ol className="cards">
        {RULES.map(({ id, Picture }) => (
          <li key={id}>
            <Picture className="picture" strokeWidth={1} />
            {t(id)}
          </li>
        ))}
      </ol>
    </main>
  );
}
