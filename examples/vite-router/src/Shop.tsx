import { useFormatter, useTranslations } from '@localens/sdk/react';
import type { ReactNode } from 'react';
import { Newsletter } from './Newsletter.tsx';

const PLANTS = [
  { id: 'fern', picture: '🌿', price: 18, count: 12 },
  { id: 'cactus', picture: '🌵', price: 24.5, count: 1 },
  { id: 'olive', picture: '🌳', price: 1250, count: 0 },
] as const;

export function Shop(): ReactNode {
  const t = useTranslations();
  const format = useFormatter();

  return (
    <main>
      <h1>{t('shop.title')}</h1>
      <p>{t('shop.lead')}</p>
      <ul className="cards">
        {PLANTS.map(({ id, picture, price, count }) => (
          <li key={id}>
            <div className="picture" aria-hidden>
              {picture}
            </div>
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
