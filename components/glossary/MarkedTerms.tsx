import type { TermMatch } from '@localens/engine/glossary';
import { Fragment, type ReactNode } from 'react';

export function MarkedTerms({
  text,
  matches,
}: {
  text: string;
  matches: readonly TermMatch<unknown>[];
}): ReactNode {
  return (
    <>
      {matches.map(({ start, end }, index) => (
        <Fragment key={start}>
          {text.slice(matches[index - 1]?.end ?? 0, start)}
          <mark className="rounded-xs bg-warn-fill/15 text-ink underline decoration-warn-fill decoration-dotted decoration-2 underline-offset-4">
            {text.slice(start, end)}
          </mark>
        </Fragment>
      ))}
      {text.slice(matches.at(-1)?.end ?? 0)}
    </>
  );
}
