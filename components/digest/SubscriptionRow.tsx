import { useMutation } from '@tanstack/react-query';
import { Mail } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useId } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useAccount } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { ListRow } from '#components/ui/List.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { Switch } from '#components/ui/Switch.tsx';

interface SubscriptionRowProps {
  slug: string;
  name: string;
  subscribed: boolean;
  onChanged: () => Promise<unknown>;
}

export function SubscriptionRow({
  slug: organization,
  name,
  subscribed,
  onChanged,
}: SubscriptionRowProps): ReactNode {
  const t = useTranslations('digest.settings');
  const trpc = useTRPC();
  const nameId = useId();
  const { email } = useAccount().user;
  const change = useMutation(trpc.digest.setSubscribed.mutationOptions({ onSuccess: onChanged }));
  const test = useMutation(trpc.digest.sendTest.mutationOptions());
  const isOn = change.isPending ? change.variables.subscribed : subscribed;
  const error = change.error ?? test.error;

  return (
    <ListRow
      leading={<Mail />}
      title={<span id={nameId}>{name}</span>}
      detail={isOn ? t('on') : t('off')}
      notice={
        error ? (
          <ErrorNotice error={error} />
        ) : (
          test.isSuccess && <Notice tone="good">{t('testSent', { email })}</Notice>
        )
      }
    >
      <Button
        size="small"
        aria-describedby={nameId}
        busy={test.isPending}
        onClick={() => test.mutate({ organization })}
      >
        {t('sendTest')}
      </Button>
      <Switch
        aria-label={t('subscribe', { organization: name })}
        checked={isOn}
        onCheckedChange={(checked) => change.mutate({ organization, subscribed: checked })}
      />
    </ListRow>
  );
}
