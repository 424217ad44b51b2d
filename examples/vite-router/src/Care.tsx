import { useTranslations } from '@localens/sdk/react';
import type { ReactNode } from 'react';

const RULES = [
  { id: 'water', picture: '💧' },
  { id: 'light', picture: '🌤️' },
  { id: 'pot', picture: '🌱' },
] as const;

export function Care(): ReactNode {
  const t = useTranslations('care');

  return (
    <main>
      <h1>{t('title')}</h1>
      <ol className="cards">
        {RULES.map(({ id, picture }) => (
          <li key={id}>
            <div className="picture" aria-hidden>
              {picture}
            </div>
            {t(id)}
          </li>
        ))}
      </ol>
    </main>
  );
}
