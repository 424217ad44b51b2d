import { ISSUE_TYPES } from '@localens/engine/review';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { SegmentedControl } from '#components/ui/SegmentedControl.tsx';
import { Select } from '#components/ui/Select.tsx';
import type { Setup } from '../types.ts';
import { STATUSES, useQueueFilters } from './useQueueFilters.ts';

const SELECT = 'flex-1 basis-36 sm:max-w-52';

export function QueueFilters({ setup }: { setup: Setup }): ReactNode {
  const t = useTranslations();
  const nameOf = useLanguageName();
  const { filter, setFilters } = useQueueFilters(setup);
  return (
    <div className="flex flex-wrap gap-2 border-b px-4 py-3 sm:px-5">
      <div className="mr-auto flex max-w-full">
        <SegmentedControl
          label={t('reviews.queue.status')}
          options={STATUSES}
          value={filter.status}
          renderOption={(status) => t(`reviews.queue.statuses.${status}`)}
          onChange={(status) => void setFilters({ status })}
        />
      </div>
      <Select
        aria-label={t('findings.language')}
        className={SELECT}
        value={filter.language ?? ''}
        onChange={({ target }) => void setFilters({ language: target.value || null })}
      >
        <option value="">{t('findings.allLanguages')}</option>
        {setup.languages
          .toSorted((a, b) => nameOf(a.code).localeCompare(nameOf(b.code)))
          .map(({ code, open }) => (
            <option key={code} value={code}>
              {filter.status === 'open' && open > 0
                ? t('reviews.queue.withCount', { name: nameOf(code), count: open })
                : nameOf(code)}
            </option>
          ))}
      </Select>
      <Select
        aria-label={t('reviews.queue.issueType')}
        className={SELECT}
        value={filter.issueType ?? ''}
        onChange={({ target }) =>
          void setFilters({ issueType: ISSUE_TYPES.find((type) => type === target.value) ?? null })
        }
      >
        <option value="">{t('reviews.queue.allIssueTypes')}</option>
        {ISSUE_TYPES.map((type) => (
          <option key={type} value={type}>
            {t(`reviews.issueTypes.${type}`)}
          </option>
        ))}
      </Select>
    </div>
  );
}
