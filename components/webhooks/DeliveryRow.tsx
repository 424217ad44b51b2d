import { useMutation } from '@tanstack/react-query';
import { ChevronRight } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useOwnerRef } from '#components/shell/useOwnerRef.ts';
import { Button } from '#components/ui/Button.tsx';
import { RelativeTime } from '#components/ui/RelativeTime.tsx';
import { DeliveryBadge } from './DeliveryBadge.tsx';
import type { Delivery, Endpoint } from './endpoint.ts';
import { explainFailure } from './explainFailure.ts';
import { useReloadWebhooks } from './useReloadWebhooks.ts';

const CODE = 'rounded-md border bg-surface px-2.5 py-2 font-mono text-xs wrap-anywhere whitespace-pre-wrap';

const EXACT_TIME = { dateStyle: 'medium', timeStyle: 'medium' } as const;

/** Indented, but with each list of plain values on one line, as a project may have fifty languages. */
function indent(json: string): string {
  return JSON.stringify(JSON.parse(json), null, 2).replaceAll(
    /\[\n\s*([^\]{]*?)\s*\]/g,
    (_, items: string) => `[${items.replaceAll(/\n\s*/g, ' ')}]`,
  );
}

function Attempt({
  attempt,
  kind,
  isLast,
}: {
  attempt: Delivery['attempts'][number];
  kind: Endpoint['kind'];
  isLast: boolean;
}): ReactNode {
  const { at, status, milliseconds, detail } = attempt;
  const explanation = isLast && explainFailure(kind, attempt);
  const t = useTranslations('webhooks');
  const format = useFormatter();
  return (
    <li className="grid grid-cols-1 gap-1">
      <p className="flex flex-wrap gap-x-3 text-muted">
        <span className="font-medium text-ink">
          {status === null ? t('noAnswer') : t('httpStatus', { status })}
        </span>
        <span>{t('milliseconds', { milliseconds })}</span>
        <time dateTime={at}>{format.dateTime(new Date(at), EXACT_TIME)}</time>
      </p>
      {explanation && <p>{t(explanation)}</p>}
      {detail && <pre className={CODE}>{detail}</pre>}
    </li>
  );
}

export function DeliveryRow({ delivery, kind }: { delivery: Delivery; kind: Endpoint['kind'] }): ReactNode {
  const t = useTranslations('webhooks');
  const format = useFormatter();
  const trpc = useTRPC();
  const { id, endpointId, eventType, body, status, attempts, nextAttemptAt, createdAt } = delivery;
  const at = { ...useOwnerRef(), id: endpointId, deliveryId: id };
  const redeliver = useMutation(trpc.webhooks.redeliver.mutationOptions({ onSuccess: useReloadWebhooks() }));
  const last = attempts.at(-1);

  return (
    <li>
      <details className="group text-sm">
        <summary className="flex cursor-pointer flex-wrap items-center gap-x-3 gap-y-1 px-3 py-2 -outline-offset-2 hover:bg-subtle">
          <ChevronRight className="text-muted group-open:rotate-90" />
          <code className="grow text-xs">{eventType}</code>
          <span className="ml-auto flex items-center gap-3 text-muted">
            {last && (
              <span>{last.status === null ? t('noAnswer') : t('httpStatus', { status: last.status })}</span>
            )}
            <RelativeTime date={createdAt} />
            <span className="flex justify-end sm:min-w-20">
              <DeliveryBadge status={status} attempts={attempts} />
            </span>
          </span>
        </summary>
        <div className="grid grid-cols-1 items-start gap-4 border-t bg-canvas p-3 lg:grid-cols-2">
          <div className="grid grid-cols-1 gap-2">
            <h4 className="font-medium">{t('attempts', { count: attempts.length })}</h4>
            {nextAttemptAt && (
              <p className="text-muted">
                {t('nextAttempt', { time: format.dateTime(new Date(nextAttemptAt), EXACT_TIME) })}
              </p>
            )}
            <ol reversed className="grid grid-cols-1 gap-3 empty:hidden">
              {attempts.toReversed().map((attempt) => (
                <Attempt key={attempt.at} attempt={attempt} kind={kind} isLast={attempt === last} />
              ))}
            </ol>
            <ErrorNotice error={redeliver.error} />
            <Button
              size="small"
              className="mt-1 justify-self-start"
              busy={redeliver.isPending}
              onClick={() => redeliver.mutate(at)}
            >
              {t('redeliver')}
            </Button>
          </div>
          <div className="grid grid-cols-1 gap-2">
            <h4 className="font-medium">{t('request')}</h4>
            <pre className={CODE}>{indent(body)}</pre>
          </div>
        </div>
      </details>
    </li>
  );
}
