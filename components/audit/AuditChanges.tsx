import { Fragment, type ReactNode } from 'react';
import type { Outputs } from '#components/api/trpc.ts';
import { useFieldName } from './useFieldName.ts';
import { useValueText } from './useValueText.ts';

type Entry = Outputs['audit']['list']['items'][number];

export function AuditChanges({ changes }: Pick<Entry, 'changes'>): ReactNode {
  const nameOf = useFieldName();
  const textOf = useValueText();

  return (
    <dl className="mt-2 grid grid-cols-1 gap-x-4 rounded-lg bg-canvas px-3 py-2 text-sm sm:grid-cols-[fit-content(50%)_minmax(0,1fr)] sm:gap-y-1">
      {changes.map(({ field, from, to }) => (
        <Fragment key={field}>
          <dt className="text-muted max-sm:not-first:mt-1.5">{nameOf(field)}</dt>
          <dd>
            {from !== null && <del className="text-muted">{textOf(field, from)}</del>}
            {from !== null && to !== null && ' → '}
            {to !== null && <ins className="no-underline">{textOf(field, to)}</ins>}
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}
