import type { XmlElement } from '@rgrove/parse-xml';
import { localeField } from '../../strings/schema.ts';
import { decodeName, namespaceOfFile, parseFileName } from '../fileNames.ts';
import { FileProblem } from '../FileProblem.ts';
import { refuseOversized } from '../refuseOversized.ts';
import type { FileRecord, FileText, ImportFile, ImportTarget, Reading } from '../types.ts';
import { childOf, childrenOf, nameOf, parseDocument } from './elements.ts';
import { readUnit1 } from './readUnit1.ts';
import { readUnit2 } from './readUnit2.ts';

/** Starts an `original` that is no document's name. */
export const NAMESPACE_MARK = 'namespace:';

export function readXliff(
  text: string,
  file: ImportFile,
  target: ImportTarget,
  reading: Reading,
): FileRecord[] {
  refuseOversized(text, 'xliff');
  const { root, lineOf } = parseDocument(text);
  if (nameOf(root) !== 'xliff')
    throw new FileProblem(nameOf(root) === 'Workbook' ? 'workbook' : 'unknown_format');
  const sections = childrenOf(root, 'file').map((element) => ({ element, units: unitsIn(element) }));
  const isVersion2 = sections.some(({ units }) => units.some((unit) => nameOf(unit) === 'unit'));
  reading.format = isVersion2 ? 'XLIFF 2.0' : 'XLIFF 1.2';
  const namespaces = namespacesOf(sections, target).map((guess) => file.namespace ?? guess);
  if (new Set(namespaces).size === 1) reading.namespace = namespaces[0];
  const named = parseFileName(file.name, target.locales).locale;

  const locales = new Set<string | undefined>();
  const records = sections.flatMap(({ element, units }, at) => {
    const sourceLocale = toLocale(root.attributes.srcLang ?? element.attributes['source-language']);
    const declared = toLocale(root.attributes.trgLang ?? element.attributes['target-language']);
    reading.sourceLocale ??= sourceLocale;
    return units.map((unit): FileRecord => {
      const { source, target: translation, ...details } = isVersion2 ? readUnit2(unit) : readUnit1(unit);
      const texts: FileText[] =
        source === '' ? [] : [{ locale: sourceLocale, text: source, isReference: true }];
      if (translation?.text) {
        const own = toLocale(childOf(unit, 'target')?.attributes['xml:lang']);
        const locale = file.locale ?? declared ?? own ?? named;
        if (!locale) throw new FileProblem('no_language');
        locales.add(locale);
        // A file from and into one language, as Symfony has it, holds that language's texts in its targets.
        if (locale === sourceLocale) texts.pop();
        texts.push({ ...translation, locale });
      }
      return { ...details, namespace: namespaces[at], texts, line: lineOf(unit) };
    });
  });
  if (locales.size === 1) [reading.locale] = locales;
  return records;
}

function unitsIn(container: XmlElement): XmlElement[] {
  return childrenOf(container, 'body', 'group', 'trans-unit', 'unit').flatMap((child) =>
    nameOf(child).endsWith('unit') ? child : unitsIn(child),
  );
}

function toLocale(declared: string | undefined): string | undefined {
  return localeField.safeParse(declared?.trim()).data;
}

/** `original` is mostly the name of a document, so it counts only where it is a namespace or has to tell files apart. */
function namespacesOf(
  sections: readonly { element: XmlElement }[],
  { namespaces, locales }: ImportTarget,
): (string | undefined)[] {
  const originals = sections.map(({ element }) => element.attributes.original ?? element.attributes.id ?? '');
  const areSeveral = new Set(originals).size > 1;
  return originals.map((original) => {
    if (original.startsWith(NAMESPACE_MARK)) return decodeName(original.slice(NAMESPACE_MARK.length));
    if (namespaces.includes(original)) return original;
    const guess = namespaceOfFile(parseFileName(original, locales), namespaces);
    if (namespaces.length === 0) return areSeveral ? guess : undefined;
    return guess !== undefined && namespaces.includes(guess) ? guess : undefined;
  });
}
