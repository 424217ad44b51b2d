import { shortList } from '../../terminal/wording.ts';
import { placeTexts } from '../../transfer/nameTexts.ts';
import { namedEngine } from '../engines/chooseTranslator.ts';
import { problemFinderFor } from '../judge.ts';
import type { Part } from '../openParts.ts';
import { mayMixPseudo, notePseudoBesideReal } from '../pseudoGuard.ts';
import type { RunOutcome } from '../RunOutcome.ts';
import type { Session } from '../Session.ts';
import type { Task } from '../Task.ts';
import { createMemory } from './createMemory.ts';
import { createMessageTask } from './createMessageTask.ts';
import type { MessageFiles } from './MessageFiles.ts';
import { planLocale } from './planLocale.ts';
import type { SourceText } from './sourceTextsOf.ts';

/** A task for each language of an app. What they leave outdated is added to the outcome. */
export async function planMessages(
  part: Part,
  files: MessageFiles,
  session: Session,
  outcome: RunOutcome,
): Promise<Task[]> {
  const { options } = session;
  const engine = namedEngine(part, session);
  const outdated = [];
  const [overlays, real]: [string[], string[]] = [[], []];
  const tasks: Task[] = [];

  for (const locale of part.locales) {
    const plan = planLocale(files, locale, { ...options, engine });
    if (plan.bases.length > 0) overlays.push(locale);
    for (const text of plan.outdated) {
      if (options.acceptOutdated) files.accept(text, locale);
      else outdated.push({ namespace: text.key.namespace, path: text.key.path, locale });
    }
    if (engine === 'pseudo' && plan.wanted.length > 0 && plan.settled.length > 0) {
      real.push(locale);
      if (!mayMixPseudo(session)) continue;
    }

    const findProblems = await problemFinderFor(part, locale, session);
    const recall = createMemory(engine === 'pseudo' ? [] : plan.settled, locale);
    const reused = new Map<SourceText, string>();
    for (const text of plan.wanted) {
      const known = recall(text.item);
      if (known !== undefined && findProblems(text.item, known).length === 0) reused.set(text, known);
    }
    const asked = plan.wanted.filter((text) => !reused.has(text));
    // Machine text marks a locale as one that runs fill, which an overlay must not become.
    const author = plan.bases.length > 0 ? 'person' : engine === 'pseudo' ? 'pseudo' : 'machine';
    tasks.push(createMessageTask({ part, files, locale, asked, reused, author }));
  }

  for (const { key, locale, file, line } of placeTexts(files.app, outdated))
    outcome.outdated.push({ path: part.path, locale, key, file, line });
  if (overlays.length > 0)
    session.notice(
      `Not filled, as they inherit what they lack from another locale: ${shortList(overlays, 10)}.`,
    );
  notePseudoBesideReal(real, session);
  return tasks;
}
