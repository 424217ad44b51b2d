import { excerpt } from '../../text/phrasing.ts';
import { type Breach, findBreaches } from './glossary/findBreaches.ts';
import { mendBreach } from './glossary/mendBreach.ts';
import type { QaRule, Subject } from './QaRule.ts';

const MAX_NAMED = 3;

/** A warning, as the text still works. A project that must hold to its terms makes it an error. */
export const glossaryTerm: QaRule = {
  id: 'glossary-term',
  check(subject) {
    const { glossary, pairs, language, isReportedCopy } = subject;
    if (!glossary || isReportedCopy) return undefined;
    const breaches: Breach[] = [];
    for (const { own, source, isOwnCase } of pairs) {
      for (const breach of source ? findBreaches(own, source, glossary, language.locale) : []) {
        if (breach.kind === 'missing' && (isOwnCase || mayOmitTerms(subject))) continue;
        if (!breaches.some(({ term }) => term === breach.term)) breaches.push(breach);
      }
    }
    const [first] = breaches.toSorted((a, b) => Number(a.kind === 'missing') - Number(b.kind === 'missing'));
    if (!first) return undefined;
    const named = [first, ...breaches.filter((it) => it !== first)].slice(0, MAX_NAMED).map(describe);
    const more =
      breaches.length > MAX_NAMED ? [`${breaches.length} terms in all depart from the glossary.`] : [];
    return { severity: 'warning', message: [...named, ...more].join(' '), fix: mendBreach(first, subject) };
  },
};

/** A form for zero may just say "Nothing here", and another message that the text includes may hold the term. */
function mayOmitTerms({ input, message, source }: Subject): boolean {
  return (
    input.plural?.category === 'zero' ||
    message.parts.references.some((key) => !source?.parts.references.includes(key))
  );
}

function describe(breach: Breach): string {
  const term = excerpt(breach.term.term);
  const approved = breach.approved === null ? undefined : excerpt(breach.approved);
  if (breach.kind === 'respelled')
    return `${term} must stay as it is, but is written ${excerpt(breach.written)}.`;
  if (breach.kind === 'prohibited')
    return `${excerpt(breach.written)} is prohibited for ${term}.${approved ? ` Use ${approved}.` : ''}`;
  return breach.isName
    ? `${term} must not be translated, but the translation lacks it.`
    : `The glossary translates ${term} as ${approved}, which the translation lacks.`;
}
