import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '#components/ui/Notice.tsx';
import type { Endpoint } from './endpoint.ts';

/** Why Localens itself turned an endpoint off. */
export function EndpointNotice({ kind, disabledBy }: Pick<Endpoint, 'kind' | 'disabledBy'>): ReactNode {
  const t = useTranslations('webhooks');
  if (disabledBy === 'failing') return <Notice tone="warn">{t('failing')}</Notice>;
  if (disabledBy === 'gone')
    return <Notice tone="warn">{kind === 'slack' ? t('slack.gone') : t('gone')}</Notice>;
  return null;
}
