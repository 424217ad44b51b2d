import { useTranslations } from '@localens/sdk/react';
import { Droplets, Sprout, Sun } from 'lucide-react';
import type { ReactNode } from 'react';

const RULES = [
  { id: 'water', Picture: Droplets },
  { id: 'light', Picture: Sun },
  { id: 'pot', Picture: Sprout },
] as const;

export function Care(): ReactNode {
  const t = useTranslations('care');

  return (
    <main>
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
