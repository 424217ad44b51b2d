import { parseAsString, parseAsStringLiteral, useQueryStates, type UseQueryStatesReturn } from 'nuqs';
import { AUDIT_KINDS } from '#server/audit/kinds.ts';

const PARSERS = {
  project: parseAsString,
  kind: parseAsStringLiteral(AUDIT_KINDS),
  actorType: parseAsStringLiteral(['person', 'key', 'command_line', 'system']),
  actor: parseAsString,
};

export function useAuditFilters(): UseQueryStatesReturn<typeof PARSERS> {
  return useQueryStates(PARSERS, { history: 'push' });
}
