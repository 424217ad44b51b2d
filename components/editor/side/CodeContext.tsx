import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FindingPlace } from '#components/findings/FindingPlace.tsx';
import { Badge } from '#components/ui/Badge.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import { PaneHeading } from '../pane/PaneHeading.tsx';
import type { Detail } from '../types.ts';

export function CodeContext({ row: { context }, usages }: Pick<Detail, 'row' | 'usages'>): ReactNode {
  const t = useTranslations('editor');
  const format = useFormatter();
  const facts = (
    [
      ['description', context.description],
      ['notes', context.notes?.join('\n')],
      ['arguments', context.arguments?.join(', ')],
      ['defaultValue', context.defaultValues?.join('\n')],
      ['maxLength', context.maxLength && format.number(context.maxLength)],
    ] as const
  ).filter(([, value]) => value);

  return (
    <div className="grid grid-cols-1 gap-4 p-4">
      {context.isOrphan && <Notice tone="warn">{t('context.orphan')}</Notice>}
      <dl className="grid grid-cols-1 gap-3 empty:hidden">
        {facts.map(([name, value]) => (
          <div key={name}>
            <dt className="mb-0.5 text-xs font-medium text-muted">{t(`context.${name}`)}</dt>
            <dd dir="auto" className="whitespace-pre-wrap wrap-anywhere">
              {name === 'arguments' ? <code>{value}</code> : value}
            </dd>
          </div>
        ))}
      </dl>
      {usages.length > 0 ? (
        <div className="grid grid-cols-1 gap-1">
          <PaneHeading title={t('context.usages')} />
          <ul className="grid grid-cols-1 gap-2">
            {usages.map(({ file, line, url, component, role, snippet }, index) => (
              <li key={index} className="overflow-clip rounded-lg border bg-surface">
                <div className="grid grid-cols-1 gap-1 px-3 py-2">
                  <div className="flex flex-wrap items-center justify-between gap-x-2 font-medium wrap-anywhere empty:hidden">
                    {component}
                    {role && <Badge>{t(`roles.${role}`)}</Badge>}
                  </div>
                  <p className="font-mono text-xs wrap-anywhere text-muted">
                    <FindingPlace file={file} line={line} url={url} />
                  </p>
                </div>
                {snippet && (
                  <code className="block border-t px-3 py-2 text-xs whitespace-pre-wrap wrap-anywhere">
                    {snippet}
                  </code>
                )}
              </li>
            ))}
          </ul>
        </div>
      ) : (
        !context.isOrphan && <p className="text-muted">{t('context.noUsages')}</p>
      )}
    </div>
  );
}
