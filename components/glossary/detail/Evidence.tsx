import { createTermFinder } from '@localens/engine/glossary';
import type { TermEvidence } from '@localens/engine/terms';
import { useTranslations } from 'next-intl';
import { type ReactNode, useMemo } from 'react';
import { PaneHeading } from '#components/editor/pane/PaneHeading.tsx';
import { LocalText } from '#components/ui/LocalText.tsx';
import { useGlossary } from '../GlossaryScope.ts';
import { MarkedTerms } from '../MarkedTerms.tsx';

export function Evidence({ term, evidence }: { term: string; evidence: TermEvidence }): ReactNode {
  const t = useTranslations('glossary.evidence');
  const { sourceLocale } = useGlossary();
  const find = useMemo(
    () => createTermFinder([{ term, caseSensitive: false }], sourceLocale),
    [term, sourceLocale],
  );
  const { frequency, examples, sources, sourceCount } = evidence;

  return (
    <>
      <div className="grid grid-cols-1 gap-1.5">
        <PaneHeading title={t('examples', { count: frequency })} />
        <ul className="grid grid-cols-1 gap-3">
          {examples.map(({ text, source }) => {
            // U+FFFC stands for a placeholder or for code.
            const shown = text.replaceAll('\uFFFC', '…');
            return (
              <li key={text} className="grid grid-cols-1 border-l-2 pl-3">
                <LocalText locale={sourceLocale} className="wrap-anywhere">
                  <MarkedTerms text={shown} matches={find(shown)} />
                </LocalText>
                <Source source={source} />
              </li>
            );
          })}
        </ul>
      </div>
      <div className="grid grid-cols-1 gap-1">
        <PaneHeading title={t('sources', { count: sourceCount })} />
        <ul>
          {sources.map((source) => (
            <li key={source} className="grid grid-cols-1">
              <Source source={source} />
            </li>
          ))}
        </ul>
        {sourceCount > sources.length && (
          <p className="text-xs text-muted">{t('more', { count: sourceCount - sources.length })}</p>
        )}
      </div>
    </>
  );
}

/** A link only if it is a web address. */
function Source({ source }: { source: string }): ReactNode {
  const style = 'max-w-full justify-self-start truncate text-xs leading-6 text-muted';
  if (!/^https?:\/\//i.test(source))
    return (
      <code title={source} className={style}>
        {source}
      </code>
    );
  return (
    <a
      href={source}
      target="_blank"
      rel="noopener noreferrer nofollow"
      className={`${style} underline underline-offset-2 hover:text-ink`}
    >
      {source.replace(/^https?:\/\//i, '')}
    </a>
  );
}
