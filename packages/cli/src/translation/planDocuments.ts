import type { ItemResult } from '@localens/engine/translate';
import type { MarkdownNotice } from '../markdown/index.ts';
import { namedEngine } from './engines/chooseTranslator.ts';
import type { Part } from './openParts.ts';
import { mayMixPseudo, notePseudoBesideReal } from './pseudoGuard.ts';
import type { RunOutcome } from './RunOutcome.ts';
import type { Session } from './Session.ts';
import type { Task } from './Task.ts';

/** A task for each language of a folder of documents. */
export async function planDocuments(part: Part, session: Session, outcome: RunOutcome): Promise<Task[]> {
  const { planMarkdown } = await import('../markdown/index.ts');
  const { force, acceptOutdated, retranslate } = session.options;
  const plan = await planMarkdown({
    root: session.project.root,
    markdownPath: part.path,
    sourceLocale: part.sourceLocale,
    targetLocales: part.locales,
    // The server's default is not known yet, but it is never pseudo.
    engine: namedEngine(part, session) ?? 'model',
    force,
    acceptOutdated,
    retranslate,
  });

  function report(notices: readonly MarkdownNotice[], locale: string): void {
    for (const { code, level, path, line, message } of notices) {
      if (level === 'error') outcome.failed.push({ path: part.path, locale, key: path, problems: [message] });
      else if (code === 'outdated')
        outcome.outdated.push({ path: part.path, locale, key: path, file: path, line: line ?? 1 });
      else
        session.notes.push({ level: level === 'warning' ? 'notice' : 'detail', file: path, line, message });
    }
  }

  report(plan.notices, part.sourceLocale);
  const isPseudo = namedEngine(part, session) === 'pseudo';
  const real = plan.locales.filter((own) => isPseudo && own.hasRealText && own.items.length > 0);
  notePseudoBesideReal(
    real.map(({ locale }) => locale),
    session,
  );
  const allowed = plan.locales.filter((own) => mayMixPseudo(session) || !real.includes(own));
  return allowed.map((own) => {
    const results: (ItemResult | undefined)[] = [];
    return {
      part,
      locale: own.locale,
      items: own.items,
      reused: 0,
      replaced: [],
      async keep(answers, engine) {
        await own.keep(answers, engine);
        for (const { index, result } of answers) results[index] = result;
        return answers;
      },
      async finish() {
        const { written, notices } = await own.save(results);
        outcome.files.push(...written);
        report(notices, own.locale);
      },
    };
  });
}
