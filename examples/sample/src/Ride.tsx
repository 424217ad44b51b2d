import { type ReactNode, useState } from 'react';
import { useTranslations } from 'use-intl';

export function Ride({ station, minutes }: { station: string; minutes: number }): ReactNode {
  const t = useTranslations('ride');
  const [isRiding, setRiding] = useState(true);
  return (
    <section>
      <h2>{t('title')}</h2>
      <p>{isRiding ? t('started', { station }) : t('ended')}</p>
      <p>{t('duration', { minutes })}</p>
      <p>{t('returnHint')}</p>
      <button onClick={() => setRiding(!isRiding)}>{isRiding ? t('end') : t('unlock')}</button>
      <p>{t('reportDamage')}</p>
    </section>
  );
}
