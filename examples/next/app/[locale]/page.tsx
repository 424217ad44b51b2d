import { Flower2, Leaf, TreeDeciduous } from 'lucide-react';
import type { Metadata } from 'next';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { i18n } from '../../i18n/i18n.ts';
import { Newsletter } from './Newsletter.tsx';

const PLANTS = [
  { id: 'fern', Picture: Leaf, price: 18, count: 12 },
  { id: 'daisy', Picture: Flower2, price: 24.5, count: 1 },
  { id: 'olive', Picture: TreeDeciduous, price: 1250, count: 0 },
] as const;

export async function generateMetadata({ params }: PageProps<'/[locale]'>): Promise<Metadata> {
  return { alternates: await i18n.getAlternates((await params).locale, '/') };
}

export default function Shop(): ReactNode {
  const t = useTranslations();
  const format = useFormatter();

  return (
    <main>
      <h1>{t('shop.title')}</h1>
      <p>{t('shop.lead')}</p>
      <ul className="cards">
        {PLANTS.map(({ id, Picture, price, count }) => (
          <li key={id}>
            <Picture className="picture" strokeWidth={1} />
            <h2>{t(`plants.${id}`)}</h2>
            <p className="facts">
              <span>{format.number(price, { style: 'currency', currency: 'EUR' })}</span>
              <span>{t('shop.stock', { count })}</span>
            </p>
          </li>
        ))}
      </ul>
      <Newsletter />
    </main>
  );
}
