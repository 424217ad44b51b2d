import { useTranslations } from 'next-intl';
import { Fragment, type ReactNode } from 'react';
import type { Connection, Provider } from './connection.ts';

export function ConnectionFacts({ connection }: { connection: Connection }): ReactNode {
  const t = useTranslations('connections');
  const { settings, state, hasKey } = connection;
  if (!settings) return null;
  const { provider, url, fullModel, fastModel } = settings;
  const facts = [
    { label: t('provider'), value: provider && t(`providers.${provider as Provider}`) },
    { label: t('url'), value: url, isCode: true },
    { label: t('fullModel'), value: fullModel, isCode: true },
    { label: t('fastModel'), value: fastModel, isCode: true },
    { label: t('key'), value: state === 'organization' && (hasKey ? t('keyStored') : t('noKey')) },
  ].filter(({ value }) => value);
  if (facts.length === 0) return null;

  return (
    <dl className="grid grid-cols-[auto_minmax(0,1fr)] items-baseline gap-x-6 gap-y-1.5 text-sm sm:grid-cols-[8rem_minmax(0,1fr)]">
      {facts.map(({ label, value, isCode }) => (
        <Fragment key={label}>
          <dt className="text-muted">{label}</dt>
          <dd className="wrap-anywhere">{isCode ? <span className="font-mono">{value}</span> : value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
