import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { applyChange, invertChange } from './changes.ts';
import type { Term, TermChange, TermHandle, TermStatus } from './types.ts';
import { useGlossaryFilters } from './useGlossaryFilters.ts';
import type { Terms } from './useTerms.ts';
import type { WriteQueue } from './WriteQueue.ts';

const UNDO_DEPTH = 100;

type Step =
  | { kind: 'decision'; terms: readonly TermHandle[]; from: TermStatus; to: TermStatus }
  | { kind: 'edit'; after: Term; inverse: TermChange };

export interface Review {
  last: Step | undefined;
  /** Why a change that the page had shown was taken back. */
  refusal: { term: string; error: unknown } | undefined;
  decide(terms: readonly TermHandle[], from: TermStatus, to: TermStatus): void;
  edit(term: Term, change: TermChange): void;
  /** Unlike `edit`, it waits for the server, so that a form can keep what was typed. */
  save(term: Term, change: TermChange): Promise<Term>;
  remove(terms: readonly TermHandle[]): Promise<void>;
  /** Returns the id of the term that it concerned, if that is one. */
  undo(): number | undefined;
  /** After a change that was made some other way. */
  reload(): Promise<void>;
}

export function useReview(terms: Terms, queue: WriteQueue): Review {
  const trpc = useTRPC();
  const { glossary } = useTRPCClient();
  const queryClient = useQueryClient();
  const ref = useProjectRef();
  const countsKey = trpc.glossary.counts.queryKey(useGlossaryFilters().filter);
  const [steps, setSteps] = useState<readonly Step[]>([]);
  const [refusal, setRefusal] = useState<Review['refusal']>();

  useEffect(() => {
    const warn = (event: Event): void => void (queue.isIdle || event.preventDefault());
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [queue]);

  /** The editor, the quality figures and the counts all depend on the glossary. */
  function refreshOthers(): void {
    if (queue.isIdle)
      void queryClient.invalidateQueries({ predicate: ({ queryKey }) => Array.isArray(queryKey[0]) });
  }
  function send<Result>(subjects: readonly TermHandle[], write: () => Promise<Result>): Promise<Result> {
    return queue
      .add(
        subjects.map(({ id }) => id),
        write,
      )
      .finally(refreshOthers);
  }
  function sendShown(subjects: readonly TermHandle[], write: () => Promise<unknown>): void {
    send(subjects, write).catch((error: unknown) => {
      setRefusal({ term: subjects[0]?.term ?? '', error });
      setSteps([]);
      void terms.reload();
    });
  }
  function record(step: Step): void {
    setRefusal(undefined);
    setSteps((before) => [...before.slice(1 - UNDO_DEPTH), step]);
  }

  function move(subjects: readonly TermHandle[], from: TermStatus, status: TermStatus): void {
    terms.patch(
      subjects.map(({ id }) => id),
      { status },
    );
    void queryClient.cancelQueries({ queryKey: countsKey }, { revert: false });
    queryClient.setQueryData(
      countsKey,
      (counts) =>
        counts && {
          ...counts,
          [from]: Math.max(0, counts[from] - subjects.length),
          [status]: counts[status] + subjects.length,
        },
    );
    sendShown(subjects, () =>
      glossary.review.mutate({ ...ref, status, terms: subjects.map(({ id, version }) => ({ id, version })) }),
    );
  }
  const update = ({ id, version }: Term, change: TermChange): Promise<Term> =>
    glossary.update.mutate({ ...ref, ...change, termId: id, version });
  function show(term: Term, change: TermChange): Term {
    const after = applyChange(term, change);
    terms.patch([term.id], after);
    sendShown([term], () => update(term, change));
    return after;
  }

  return {
    last: steps.at(-1),
    refusal,
    decide(subjects, from, to) {
      move(subjects, from, to);
      record({ kind: 'decision', terms: subjects, from, to });
    },
    edit: (term, change) =>
      record({ kind: 'edit', after: show(term, change), inverse: invertChange(term, change) }),
    async save(term, change) {
      const after = await send([term], () => update(term, change));
      terms.patch([term.id], after);
      record({ kind: 'edit', after, inverse: invertChange(term, change) });
      return after;
    },
    async remove(subjects) {
      const termIds = subjects.map(({ id }) => id);
      await send(subjects, () => glossary.delete.mutate({ ...ref, termIds }));
      terms.patch(termIds, null);
      setSteps([]);
    },
    undo() {
      const step = steps.at(-1);
      if (!step) return undefined;
      let earlier = steps.slice(0, -1);
      if (step.kind === 'edit') {
        const { id, status } = terms.find(step.after.id) ?? step.after;
        const { version } = show({ ...step.after, status }, step.inverse);
        // Undoing is an edit too, so the steps before it now build on its version.
        earlier = earlier.map((it) => atVersion(it, id, version));
      } else {
        move(step.terms, step.to, step.from);
        if (step.terms.some(({ id }) => !terms.find(id))) void terms.reload();
      }
      setSteps(earlier);
      return step.kind === 'edit' ? step.after.id : step.terms.length === 1 ? step.terms[0]?.id : undefined;
    },
    reload() {
      refreshOthers();
      return terms.reload();
    },
  };
}

function atVersion(step: Step, id: number, version: number): Step {
  const renew = <Subject extends TermHandle>(term: Subject): Subject =>
    term.id === id ? { ...term, version } : term;
  return step.kind === 'edit'
    ? { ...step, after: renew(step.after) }
    : { ...step, terms: step.terms.map(renew) };
}
