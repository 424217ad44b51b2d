import { type ReactNode, useState } from 'react';
import { useTranslations } from 'use-intl';

const STATIONS = [
  { name: 'Opéra', bikes: 5 },
  { name: 'Bastille', bikes: 1 },
  { name: 'Nation', bikes: 0 },
];

export function Stations(): ReactNode {
  const t = useTranslations('stations');
  const [search, setSearch] = useState('');
  const found = STATIONS.filter(({ name }) => name.toLowerCase().includes(search.toLowerCase()));
  return (
    <section>
      <h2>{t('title')}</h2>
      <input placeholder="Search by street or landmark" onChange={(event) => setSearch(event.target.value)} />
      <ul>
        {found.map(({ name, bikes }) => (
          <li key={name}>
            <b>{name}</b> {t('bikes', { count: bikes })}
          </li>
        ))}
      </ul>
      {found.length === 0 && <p>{t('none')}</p>}
      <p>{t('full')}</p>
    </section>
  );
}
