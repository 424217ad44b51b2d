import { useFormatter, useTranslations } from '@localens/sdk/react';
import { Flower2, Leaf, TreeDeciduous } from 'lucide-react';
import type { ReactNode } from 'react';
import { Newsletter } from './Newsletter.tsx';

const PLANTS = [
  { id: 'fern', Picture: Leaf, price: 18, count: 12 },
  { id: 'daisy', Picture: Flower2, price: 24.5, count: 1 },
  { id: 'olive', Picture: TreeDeciduous, price: 1250, count: 0 },
] as const;

export function Shop(): ReactNode {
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
