import { ISSUE_TYPES } from '@localens/engine/review';
import { normalizeLocale } from '@localens/engine/strings';
import { parseAsString, parseAsStringLiteral, useQueryStates } from 'nuqs';
import type { Setup } from '../types.ts';

export const STATUSES = ['open', 'accepted', 'rejected'] as const;

const PARSERS = {
  status: parseAsStringLiteral(STATUSES).withDefault('open'),
  language: parseAsString,
  issueType: parseAsStringLiteral(ISSUE_TYPES),
};

/** They live in the address. A language that the project lacks is passed over. */
export function useQueueFilters({ languages }: Setup) {
  const [{ status, language, issueType }, setFilters] = useQueryStates(PARSERS, { history: 'push' });
  const found = languages.find(({ code }) => normalizeLocale(code) === normalizeLocale(language ?? ''));
  return { filter: { status, language: found?.code, issueType: issueType ?? undefined }, setFilters };
}
