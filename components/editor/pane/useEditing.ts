import { blocksSaving, type QaFinding } from '@localens/engine/qa';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import { useTRPCClient } from '#components/api/trpc.ts';
import { useEditor } from '../EditorScope.ts';
import type { Detail, ReviewAction, Row } from '../types.ts';
import { useDrafts } from '../useDrafts.ts';
import { useRowCache } from '../useRowCache.ts';
import { useFindings } from './useFindings.ts';

/** How the last attempt to save or review ended. */
export type Outcome = 'saved' | 'conflict' | 'blocked' | 'stale' | 'reviewBlocked' | 'emptySource';

export interface Editing {
  text: string;
  isDirty: boolean;
  isEditable: boolean;
  /** The stored text changed after the typing began. */
  isOvertaken: boolean;
  findings: QaFinding[];
  outcome: Outcome | undefined;
  error: unknown;
  isBusy: boolean;
  setText(text: string): void;
  discard(): void;
  /** Saves what was typed, and then reviews it. `onDone` is called if all went well and the key is still open. */
  submit(options?: { action?: ReviewAction; onDone?: () => void }): void;
}

export function useEditing(row: Row, detail: Detail | undefined): Editing {
  const client = useTRPCClient();
  const cache = useRowCache();
  const { scope, settings, language, may } = useEditor();
  const [drafts, store] = useDrafts('text');
  const [outcome, setOutcome] = useState<Outcome>();
  const [refusal, setRefusal] = useState<{ text: string; findings: QaFinding[] }>();
  const isSaving = useRef(false);
  const { keyId } = row;
  const draft = drafts.get(keyId);
  const stored = row.text ?? '';
  const text = draft?.text ?? stored;
  const isDirty = text !== stored;
  const live = useFindings(row, isDirty ? text : undefined, detail?.alternatives);
  const findings = isDirty && refusal?.text === text ? refusal.findings : live;

  async function save(): Promise<Row | Outcome> {
    if (!draft || !isDirty) return row;
    if (text === '' && language.isSource) return 'emptySource';
    if (findings.some((finding) => blocksSaving(finding, settings))) return 'blocked';
    const result = await client.translations.save.mutate({ ...scope, keyId, ...draft, text: text || null });
    if (result.status === 'blocked') {
      setRefusal({ text, findings: result.findings });
      return 'blocked';
    }
    cache.changed([result.row]);
    // What was typed while the request was under way is a new draft, on top of the text just saved.
    const latest = store.all().get(keyId);
    if (latest?.text === text) store.set(keyId, null);
    else if (latest && result.status === 'saved')
      store.set(keyId, { ...latest, version: result.row.version });
    if (result.status === 'saved') return result.row;
    return result.row.hasConflict ? 'conflict' : 'stale';
  }

  async function review({ version, source }: Row, action: ReviewAction): Promise<Outcome> {
    const selection = { items: [{ keyId, version, source }] };
    const { outcomes, rows } = await client.translations.review.mutate({ ...scope, action, selection });
    cache.changed(rows);
    return outcomes.stale ? 'stale' : outcomes.blocked ? 'reviewBlocked' : 'saved';
  }

  const submission = useMutation({
    async mutationFn(action: ReviewAction | undefined): Promise<Outcome> {
      const saved = await save();
      if (typeof saved === 'string') return saved;
      return action ? review(saved, action) : 'saved';
    },
    onSuccess: setOutcome,
    onSettled: () => void (isSaving.current = false),
  });

  useEffect(() => {
    if (draft && !isDirty && !submission.isPending) store.set(keyId, null);
  }, [draft, isDirty, submission.isPending, store, keyId]);

  return {
    text,
    isDirty,
    isEditable: may.write && !row.isDeleted,
    isOvertaken: isDirty && draft?.version !== row.version && !submission.isPending,
    findings,
    outcome,
    error: submission.error,
    isBusy: submission.isPending,
    setText(typed) {
      setOutcome(undefined);
      store.set(keyId, { text: typed, version: draft?.version ?? row.version, source: row.source });
    },
    discard() {
      setOutcome(undefined);
      store.set(keyId, null);
    },
    submit({ action, onDone } = {}) {
      if (isSaving.current) return;
      isSaving.current = true;
      setOutcome(undefined);
      submission.mutate(action, { onSuccess: (ended) => ended === 'saved' && onDone?.() });
    },
  };
}
