import { directionOf, languageTagOf } from '@localens/engine/display';
import { type ReactNode, useMemo } from 'react';
import { diffText } from './diffText.ts';

export function TextDiff({
  before,
  after,
  locale,
}: {
  before: string;
  after: string;
  locale: string;
}): ReactNode {
  const changes = useMemo(() => diffText(before, after, locale), [before, after, locale]);
  return (
    <p lang={languageTagOf(locale)} dir={directionOf(locale)} className="wrap-anywhere whitespace-pre-wrap">
      {changes.map(({ value, added, removed }, index) =>
        added ? (
          <ins key={index} className="rounded-sm bg-good-soft text-good underline-offset-3">
            {value}
          </ins>
        ) : removed ? (
          <del key={index} className="rounded-sm bg-bad-soft text-bad">
            {value}
          </del>
        ) : (
          value
        ),
      )}
    </p>
  );
}
