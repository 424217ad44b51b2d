import type { Marks } from '../../languages/marks.ts';
import { editWording } from '../../wording/editWording.ts';
import { quoteAround } from '../../wording/quoteAround.ts';
import type { Pair } from '../../wording/Wording.ts';
import type { QaVerdict, Subject } from '../QaRule.ts';

const UNSPACED_MARK = /(?<=[\p{L}\p{M}\d\uFFFC)»"”])[:;?!](?=[?!]{0,3}(?:\s|$))/gu;
const DOUBLED_MARK = /(?<![.,。，])(?:\.\.|,,|。。|，，|\.。|。\.)(?![.,。，/*\d])/;
const OPENINGS = [
  ['¿', '?', /(?<=[\p{L}\d\uFFFC)»"”])(?:\?(?!\w)| \?+$)/u],
  ['¡', '!', /(?<=[\p{L}\d\uFFFC)»"”])(?:!(?![\w=])| !+$)/u],
] as const;

/** A mark that is not written as the language writes it. */
export function findMisusedMark(pair: Pair, subject: Subject, marks: Marks): QaVerdict | undefined {
  const { prose } = pair.own;
  const doubled = DOUBLED_MARK.exec(prose);
  // Two dots may be a short ellipsis, and two commas an opening quote.
  if (doubled && !/\.\.|…|["“]/.test(pair.source?.text ?? '…'))
    return {
      severity: 'info',
      message: `The punctuation is doubled in ${quoteAround(prose, doubled.index)}.`,
    };
  if (marks.spaced) return findUnspaced(prose, subject, marks.spaced);
  if (marks.isInverted) return findUnopened(prose, subject);
  return marks.foreign && findForeign(prose, subject, marks.foreign);
}

function findUnspaced(prose: string, { message }: Subject, spaced: string): QaVerdict | undefined {
  if (!/[:;?!]/.test(prose)) return undefined;
  const found = [...prose.matchAll(UNSPACED_MARK)].find(([mark]) => spaced.includes(mark));
  if (!found) return undefined;
  const mend = (literal: string): string =>
    `\uFFFC${literal}`
      .replaceAll(UNSPACED_MARK, (mark) => (spaced.includes(mark) ? `\u00A0${mark}` : mark))
      .slice(1);
  return {
    severity: 'warning',
    message: `French sets a no-break space before "${found[0]}" in ${quoteAround(prose, found.index)}.`,
    fix: /&#?\w+;/.test(message.text) ? undefined : editWording(message, mend),
  };
}

function findUnopened(prose: string, { message }: Subject): QaVerdict | undefined {
  for (const [opening, closing, pattern] of OPENINGS) {
    if (!prose.includes(closing) || prose.includes(opening)) continue;
    const at = prose.search(pattern);
    if (at === -1) continue;
    // After a comma or another sentence, only a reader can tell where it starts.
    const isOneClause = message.parts.choices.length === 0 && !/[.,:;?!¿¡\n]/.test(prose.slice(0, at));
    return {
      severity: 'warning',
      message: `Spanish opens with "${opening}" what it closes with "${closing}" in ${quoteAround(prose, at)}.`,
      fix: isOneClause ? message.text.replace(/^\s*/, `$&${opening}`) : undefined,
    };
  }
  return undefined;
}

function findForeign(
  prose: string,
  { message }: Subject,
  { pattern, own }: NonNullable<Marks['foreign']>,
): QaVerdict | undefined {
  const at = prose.search(pattern);
  if (at === -1) return undefined;
  const mark = prose.charAt(at);
  return {
    severity: 'info',
    message: `This language writes "${own[mark]}" for the "${mark}" in ${quoteAround(prose, at)}.`,
    fix: editWording(message, (literal) => literal.replaceAll(pattern, (it) => own[it.charAt(0)] ?? it)),
  };
}
