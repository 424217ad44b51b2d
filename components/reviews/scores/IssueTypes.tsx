import { ISSUE_TYPES } from '@localens/engine/review';
import { useFormatter, useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import { type ReactNode, useState } from 'react';
import { ShowAllButton } from '#components/languages/ShowAllButton.tsx';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Link } from '#i18n/navigation.ts';
import { reviewPath } from '../reviewPath.ts';
import type { Scores } from '../types.ts';
import { ISSUE_COLORS } from './issueColors.ts';

const IssueBars = dynamic(() => import('./IssueBars.tsx').then((chart) => chart.IssueBars), { ssr: false });

const BAR_ROW_PIXELS = 32;
const AXIS_PIXELS = 36;

const SHOWN_AT_FIRST = 8;
const SCORE_FORMAT = { minimumFractionDigits: 1 } as const;

/** The table's head is the chart's legend. */
export function IssueTypes({ languages }: { languages: Scores['languages'] }): ReactNode {
  const t = useTranslations();
  const format = useFormatter();
  const nameOf = useLanguageName();
  const ref = useProjectRef();
  const [expanded, setExpanded] = useState(false);
  const shown = expanded ? languages : languages.slice(0, SHOWN_AT_FIRST);
  const title = t('reviews.scores.byLanguage');

  return (
    <>
      <div className="grid grid-cols-1 gap-2 border-t p-4 sm:px-5">
        <div className="flex flex-wrap items-center justify-between gap-2">
          <h3 className="text-sm font-medium">{title}</h3>
          {languages.length > SHOWN_AT_FIRST && (
            <ShowAllButton count={languages.length} expanded={expanded} onChange={setExpanded} />
          )}
        </div>
        {shown.some(({ issues }) => Object.values(issues).some(Boolean)) && (
          <div style={{ height: shown.length * BAR_ROW_PIXELS + AXIS_PIXELS }}>
            <IssueBars languages={shown} label={title} />
          </div>
        )}
      </div>
      <div className="relative overflow-x-auto">
        <table
          aria-label={title}
          className="w-full text-right text-sm whitespace-nowrap tabular-nums [&_tr>*]:px-2 [&_tr>:first-child]:pl-4 [&_tr>:first-child]:text-left [&_tr>:last-child]:pr-4 sm:[&_tr>:first-child]:pl-5 sm:[&_tr>:last-child]:pr-5"
        >
          <thead>
            <tr className="h-9 border-t bg-canvas text-xs text-muted *:font-medium">
              <th scope="col">{t('findings.language')}</th>
              <th scope="col">{t('reviews.scores.score')}</th>
              <th scope="col">{t('reviews.scores.reviews')}</th>
              {ISSUE_TYPES.map((type) => (
                <th key={type} scope="col">
                  <span
                    className="mr-1.5 inline-block size-2 rounded-full"
                    style={{ background: ISSUE_COLORS[type] }}
                  />
                  {t(`reviews.issueTypes.${type}`)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map(({ code, score, reviews, issues }) => (
              <tr key={code} className="h-11 border-t hover:bg-canvas">
                <th scope="row" className="font-medium">
                  <Link
                    href={`${reviewPath(ref)}?${new URLSearchParams({ language: code })}`}
                    className="hover:underline"
                  >
                    {nameOf(code)}
                  </Link>
                </th>
                <td className="font-medium">{format.number(score ?? 0, SCORE_FORMAT)}</td>
                <td>{format.number(reviews)}</td>
                {ISSUE_TYPES.map((type) => (
                  <td key={type} className={issues[type] === 0 ? 'text-muted' : undefined}>
                    {format.number(issues[type])}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
