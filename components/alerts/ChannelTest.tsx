import { skipToken, useMutation, useQuery } from '@tanstack/react-query';
import { Send } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { Button } from '#components/ui/Button.tsx';
import { Notice } from '#components/ui/Notice.tsx';

const POLL_MS = 400;
const MAX_ANSWER_LENGTH = 120;

interface ChannelTestProps {
  /** Tells this button from the next. */
  name: string;
  disabled?: boolean;
  /** Gives the channel, after saving it if it is new. */
  prepare: () => Promise<{ organization: string; project?: string; id: string }>;
}

/** A button and, on a line of its own in a wrapping row, how the test went. */
export function ChannelTest({ name, disabled, prepare }: ChannelTestProps): ReactNode {
  const t = useTranslations('alerts.test');
  const trpc = useTRPC();
  const client = useTRPCClient();
  const send = useMutation({
    async mutationFn() {
      const at = await prepare();
      return { at, ...(await client.webhooks.sendTest.mutate(at)) };
    },
  });
  const isOurs = ({ id }: { id: number }): boolean => id === send.data?.deliveryId;
  const log = useQuery(
    trpc.webhooks.deliveries.queryOptions(send.data?.at ?? skipToken, {
      refetchInterval: ({ state }) =>
        (state.data?.items.find(isOurs)?.status ?? 'pending') === 'pending' && POLL_MS,
    }),
  );
  const delivery = log.data?.items.find(isOurs);
  const status = send.data && !log.isError ? (delivery?.status ?? 'pending') : undefined;
  const isBusy = send.isPending || status === 'pending';
  const attempt = delivery?.attempts.at(-1);
  const answer = [attempt?.status, attempt?.detail.slice(0, MAX_ANSWER_LENGTH)].filter(Boolean).join(' ');

  return (
    <>
      <Button
        size="small"
        aria-description={name}
        disabled={disabled}
        busy={isBusy}
        onClick={() => send.mutate()}
      >
        {!isBusy && <Send />}
        {t('send')}
      </Button>
      <div className="order-last w-full empty:hidden">
        <ErrorNotice error={send.error ?? log.error} />
        {status === 'delivered' && <Notice tone="good">{t('delivered')}</Notice>}
        {(status === 'failed' || status === 'cancelled') && (
          <Notice tone="bad">{answer ? t('failedWith', { answer }) : t('failed')}</Notice>
        )}
      </div>
    </>
  );
}
