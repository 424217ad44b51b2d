import { XmlElement } from '@rgrove/parse-xml';
import { FileProblem } from '../../exchange/FileProblem.ts';
import { localeOfLabel } from '../../exchange/localeOfLabel.ts';
import { refuseOversized } from '../../exchange/refuseOversized.ts';
import { childOf, childrenOf, descendantsOf, nameOf, parseDocument } from '../../exchange/xliff/elements.ts';
import type { GlossaryTerm, TermTranslation } from '../types.ts';
import type { Draft, GlossaryLanguages } from './Draft.ts';
import { findSourceLocale } from './findSourceLocale.ts';
import { problemOf, UnreadableGlossary } from './GlossaryProblem.ts';
import { isProhibitedStatus } from './isProhibitedStatus.ts';
import { parseYesOrNo } from './parseYesOrNo.ts';

interface Designation {
  text: string;
  status: string;
  element: XmlElement;
}

/** Reads version 2 (`martif`) and version 3 (`tbx`), the latter with types as attributes or as tags. */
export function readTbx(text: string, { sourceLocale, locales }: GlossaryLanguages): Draft {
  refuseOversized(text, 'xliff');
  const { root, lineOf } = parseDocument(text);
  if (nameOf(root) === 'Workbook') throw new FileProblem('workbook');
  if (!/^(?:martif|tbx)$/i.test(nameOf(root))) throw new UnreadableGlossary('not_a_glossary');
  const entries = childrenOf(childOf(childOf(root, 'text'), 'body'), 'termEntry', 'conceptEntry');

  const known = [sourceLocale, ...locales];
  const labels = new Set(entries.flatMap(sectionsOf).map(labelOf));
  const localeOf = new Map([...labels].map((label) => [label, localeOfLabel(label, known) ?? label]));
  const source = findSourceLocale([...localeOf.values()], sourceLocale);
  if (!source) throw new UnreadableGlossary('no_terms', sourceLocale);

  const draft: Draft = { entries: [], problems: [] };
  for (const entry of entries) {
    const line = lineOf(entry);
    const sections = new Map<string, XmlElement[]>();
    for (const section of sectionsOf(entry)) {
      const locale = localeOf.get(labelOf(section)) ?? '';
      const group = sections.get(locale) ?? [];
      sections.set(locale, group);
      group.push(section);
    }
    const own = sections.get(source) ?? [];
    sections.delete(source);
    const terms = own.flatMap(designationsOf);
    if (terms.length === 0) draft.problems.push(problemOf('no_source_term', sourceLocale, line));
    const translations = Object.fromEntries(
      [...sections].map(([locale, all]) => [locale, translationOf(all.flatMap(designationsOf))]),
    );
    // Each synonym becomes a term.
    for (const { text: term, status, element } of terms) {
      if (isProhibitedStatus(status)) draft.problems.push(problemOf('forbidden_term', term, line));
      else draft.entries.push({ term: { term, ...detailsOf([entry, ...own, element]), translations }, line });
    }
  }
  return draft;
}

function sectionsOf(entry: XmlElement): XmlElement[] {
  return childrenOf(entry, 'langSet', 'langSec');
}

function labelOf({ attributes }: XmlElement): string {
  return (attributes['xml:lang'] ?? attributes.lang ?? '').trim();
}

function designationsOf(section: XmlElement): Designation[] {
  return childrenOf(section, 'tig', 'ntig', 'termSec').flatMap((group) => {
    const element = childOf(group, 'termGrp') ?? group;
    const text = childOf(element, 'term')?.text.trim();
    if (!text) return [];
    const isForbidden = parseYesOrNo(fieldOf([element], /^forbidden$/));
    const status = fieldOf([element], /^(?:administrativestatus|normativeauthorization|usagestatus|status)$/);
    return { text, element, status: isForbidden ? 'forbidden' : status };
  });
}

function translationOf(designations: readonly Designation[]): TermTranslation {
  const allowed = designations.filter(({ status }) => !isProhibitedStatus(status));
  return {
    approved: (allowed.find(({ status }) => /^preferred/i.test(status)) ?? allowed[0])?.text ?? null,
    prohibited: designations.filter((it) => !allowed.includes(it)).map(({ text }) => text),
  };
}

function detailsOf(levels: readonly XmlElement[]): Omit<GlossaryTerm, 'term' | 'translations'> {
  const flags = levels[0]?.attributes['weblate-flags'] ?? '';
  const isTranslatable = parseYesOrNo(fieldOf(levels, /^(?:translationneeded|translatable)$/));
  return {
    definition: fieldOf(levels, /^definition$/) || fieldOf(levels, /^(?:descrip|explanation|note)$/),
    doNotTranslate: isTranslatable === false || /\bread-only\b/.test(flags),
    caseSensitive: parseYesOrNo(fieldOf(levels, /^casesensitive$/)) ?? false,
  };
}

/** The first field of that type at these levels, without those of the levels below them. */
function fieldOf(levels: readonly XmlElement[], type: RegExp): string {
  const typeOf = (field: XmlElement): string =>
    (field.attributes.type ?? nameOf(field)).toLowerCase().replaceAll(/^x-|[\s_-]/g, '');
  for (const level of levels) {
    for (const element of level.children) {
      if (!(element instanceof XmlElement)) continue;
      const fields = /^(?:descrip|termNote|admin)Grp$/.test(nameOf(element))
        ? descendantsOf(element)
        : [element];
      const text = fields.find((field) => type.test(typeOf(field)))?.text.trim();
      if (text) return text;
    }
  }
  return '';
}
