import { escapeRegExp } from '../../../text/escapeRegExp.ts';
import { editWording } from '../../wording/editWording.ts';
import type { Subject } from '../QaRule.ts';
import type { Breach } from './findBreaches.ts';

/** In these, no other word has to agree with a noun. */
const WITHOUT_AGREEMENT = new Set(['zh', 'yue', 'ja', 'th', 'vi', 'id', 'ms']);

const lettersOf = (text: string): string => text.toLowerCase().replaceAll(/[\s‐‑-]/g, '');

/** The text with the approved wording, where no article, ending or word order could have to change with it. */
export function mendBreach(breach: Breach, { message, source, language }: Subject): string | undefined {
  const { approved, term, isName } = breach;
  if (approved === null) return undefined;
  const casedLike = (model: string): string =>
    !isName && /^\p{Lu}/u.test(model) && /^\P{Lu}*$/u.test(approved.split(' ', 1).join(''))
      ? approved.replace(/^./u, (first) =>
          first === 'i' && /^(?:tr|az)$/.test(language.code) ? 'İ' : first.toUpperCase(),
        )
      : approved;

  if (breach.kind === 'missing')
    return source?.text.toLowerCase() === term.term.toLowerCase() ? casedLike(message.text) : undefined;

  const { written } = breach;
  const isRespelling = lettersOf(written) === lettersOf(approved);
  const isUninflected = breach.kind === 'prohibited' && written.toLowerCase() === breach.listed.toLowerCase();
  const standsFree = message.text === written || WITHOUT_AGREEMENT.has(language.code);
  if (!isRespelling && !(isUninflected && standsFree)) return undefined;
  // Where it is also a part of the approved wording, not every occurrence is wrong.
  if (approved.includes(written) && message.text.includes(approved)) return undefined;
  const occurrence = new RegExp(
    `(?<![\\p{LC}\\d/@_.])${escapeRegExp(written)}(?![\\p{LC}\\d/@_]|\\.[a-z])`,
    'gu',
  );
  const wording =
    isRespelling && approved.toLowerCase() === written.toLowerCase() ? approved : casedLike(written);
  return editWording(message, (literal) => literal.replaceAll(occurrence, () => wording));
}
