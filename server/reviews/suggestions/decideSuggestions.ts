import { blocksSaving } from '@localens/engine/qa';
import { and, eq, ne } from 'drizzle-orm';
import { z } from 'zod';
import { isAmong } from '#db/conditions.ts';
import { verdicts } from '#db/schema/index.ts';
import { writeRows } from '#db/writeRows.ts';
import type { Context } from '../../access/actor.ts';
import { authorizeProject } from '../../access/authorize.ts';
import { AppError } from '../../errors.ts';
import { projectRef } from '../../fields.ts';
import { findKeys } from '../../store/findKeys.ts';
import { projectChecker } from '../../store/projectChecker.ts';
import type { Key, Language, Translation } from '../../store/rows.ts';
import { saveWorkset } from '../../store/saveWorkset.ts';
import { authorOf, withStore } from '../../store/withStore.ts';
import { Workset } from '../../store/Workset.ts';
import { writeText } from '../../store/writeText.ts';

export const decision = z.object({
  action: z.enum(['accept', 'reject', 'reopen']).describe('reopen undoes either of the others.'),
  ids: z.array(z.int().positive()).min(1).max(500),
});
export const decideSuggestionsInput = projectRef.extend(decision.shape);

const refusal = z.enum(['changed', 'noPolish', 'blocked']);
type Refusal = z.infer<typeof refusal>;

export const decisionOutcome = z.object({
  done: z.array(z.int()),
  refused: z.array(
    z.object({
      id: z.int(),
      reason: refusal.describe(
        'changed: the text, its source or the suggestion has changed. noPolish: it only names issues. blocked: a quality check stops the text.',
      ),
    }),
  ),
});
type DecisionOutcome = z.infer<typeof decisionOutcome>;

type Verdict = typeof verdicts.$inferSelect;

interface Case {
  workset: Workset;
  verdict: Verdict;
  key: Key;
  language: Language;
  row: Translation;
  isBlocked(text: string): boolean;
}

/** What becomes of the verdict, or why nothing does. */
type Decide = (subject: Case) => Pick<Verdict, 'status' | 'acceptance'> | Refusal;

const isOpen = ({ verdict, row }: Case): boolean => verdict.status === 'open' && row.text === verdict.text;

const accept: Decide = (subject) => {
  const { workset, verdict, key, language, row } = subject;
  if (!isOpen(subject)) return 'changed';
  if (verdict.polishedText === null) return 'noPolish';
  if (subject.isBlocked(verdict.polishedText)) return 'blocked';
  const before = {
    state: row.state,
    outdatedFrom: row.outdatedFrom,
    origin: row.origin,
    engine: row.engine,
    credit: row.credit,
    deliveredBy: row.deliveredBy,
    isEdited: row.isEdited,
    approverIds: row.approverIds,
    dismissed: row.dismissed,
    isInFiles: row.isInFiles,
  };
  const { version } = writeText(workset, { key, language, text: verdict.polishedText });
  return { status: 'accepted', acceptance: { version, before } };
};

const reject: Decide = (subject) => (isOpen(subject) ? { status: 'rejected', acceptance: null } : 'changed');

const reopen: Decide = ({ workset, verdict: { status, acceptance, text }, key, language, row }) => {
  if (status === 'rejected' && row.text === text) return { status: 'open', acceptance: null };
  // A review of the new text is someone's work too.
  if (row.version !== acceptance?.version || row.state !== 'draft') return 'changed';
  writeText(workset, { key, language, text, action: 'restored', engine: acceptance.before.engine });
  workset.update(row, acceptance.before);
  return { status: 'open', acceptance: null };
};

const ACTIONS = { accept, reject, reopen };

/** Each one is decided or refused on its own. Nothing is ever written over a newer text. */
export async function decideSuggestions(
  context: Context,
  input: z.infer<typeof decideSuggestionsInput>,
): Promise<DecisionOutcome> {
  const { project } = await authorizeProject(context, input, 'translation.write');
  // A person who accepts a text answers for it, so machine translation leaves it alone.
  const author = authorOf(context, context.actor.kind === 'user' ? 'person' : 'machine');
  const stamp =
    input.action === 'reopen'
      ? { decidedBy: null, decidedAt: null }
      : { decidedBy: author.authorName, decidedAt: new Date() };

  return withStore(context, { projectId: project.id, author }, async (store) => {
    const found = await store.db
      .select()
      .from(verdicts)
      .where(
        and(
          eq(verdicts.projectId, project.id),
          isAmong(verdicts.id, input.ids),
          ne(verdicts.status, 'clean'),
        ),
      )
      .for('update');
    if (found.length === 0)
      throw new AppError(
        'not_found',
        'This project has no such suggestion, or a newer review has replaced it. List them again.',
      );
    const languages = store.languages.filter(
      ({ id, removedAt }) => !removedAt && found.some((it) => it.languageId === id),
    );
    const keys = await findKeys(
      store,
      found.map(({ keyId }) => keyId),
    );
    const workset = await Workset.open(store, keys, languages.length === 1 ? languages[0] : undefined);
    const check = await projectChecker(store, languages);

    function decide(verdict: Verdict): ReturnType<Decide> {
      const key = workset.keyOf(verdict);
      const language = languages.find(({ id }) => id === verdict.languageId);
      const row = language && workset.find(key, language);
      if (!language || !row || key.deletedAt || key.source !== verdict.source) return 'changed';
      const isBlocked = (text: string): boolean =>
        check(key, language, text).some((finding) => blocksSaving(finding, store.project.qaSettings));
      return ACTIONS[input.action]({ workset, verdict, key, language, row, isBlocked });
    }

    const byId = new Map(found.map((verdict) => [verdict.id, verdict]));
    const decided: Verdict[] = [];
    const refused: DecisionOutcome['refused'] = [];
    for (const id of new Set(input.ids)) {
      const verdict = byId.get(id);
      const result = verdict ? decide(verdict) : 'changed';
      if (typeof result === 'string') refused.push({ id, reason: result });
      else if (verdict) decided.push({ ...verdict, ...result, ...stamp });
    }
    await saveWorkset(workset);
    await writeRows(store.db, verdicts, decided, ['id']);
    return { done: decided.map(({ id }) => id), refused };
  });
}
