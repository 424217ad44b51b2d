import { isRuleOn, type QaFinding } from '@localens/engine/qa';
import { SEVERITIES } from '@localens/engine/report';
import { useEffect, useMemo, useState } from 'react';
import { useTRPCClient } from '#components/api/trpc.ts';
import { useEditor } from '../EditorScope.ts';
import { keyNameOf } from '../keyNameOf.ts';
import type { Detail, Row } from '../types.ts';

const TYPING_PAUSE_MS = 500;

/** The findings of the text being typed, or without one those of the stored text. */
export function useFindings(
  row: Row,
  typed: string | undefined,
  alternatives: Detail['alternatives'],
): QaFinding[] {
  const client = useTRPCClient();
  const { check, scope, settings, language } = useEditor();
  const { organization, project, language: locale } = scope;
  const { keyId } = row;
  const [spelled, setSpelled] = useState<{ text: string; findings: QaFinding[] }>();
  const checksSpelling = isRuleOn('spelling', settings);

  // Only the server has the dictionaries.
  useEffect(() => {
    if (!typed || !checksSpelling) return undefined;
    const timer = setTimeout(() => {
      client.translations.check.mutate({ organization, project, language: locale, keyId, text: typed }).then(
        (all) => setSpelled({ text: typed, findings: all.filter(({ rule }) => rule === 'spelling') }),
        // Saving checks again, and reports a server that cannot be reached.
        () => setSpelled(undefined),
      );
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed, checksSpelling, client, organization, project, locale, keyId]);

  const local = useMemo(() => {
    if (!typed) return [];
    const source = language.isSource ? undefined : row.source;
    return check({ ...row, key: keyNameOf(row), locale, text: typed, source, alternatives });
  }, [typed, row, check, locale, language.isSource, alternatives]);

  if (typed === undefined) return row.findings;
  if (spelled?.text !== typed) return local;
  return [...local, ...spelled.findings].toSorted(
    (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity),
  );
}
