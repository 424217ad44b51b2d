import type { LoadedFile } from '../../../catalog/loadLocaleFiles.ts';
import type { Entry } from '../../../formats/Format.ts';
import { numberPluralForms } from '../../../formats/po/numberPluralForms.ts';
import { parsePo } from '../../../formats/po/po.ts';
import { declaredFormsOf, readItems } from '../../../formats/po/readItems.ts';
import { readPo } from '../../../libraries/lingui/readCatalogs.ts';
import { splitPluralForms } from '../../../syntaxes/placeholders.ts';
import { listOf, quote } from '../../../text/phrasing.ts';
import type { Destination } from '../Destinations.ts';
import type { Shape } from './Shape.ts';
import { splitIcuPlural } from './splitIcuPlural.ts';

interface GettextOptions {
  isLingui: boolean;
  isSource: boolean;
}

/** For PO files, as Lingui or gettext reads them. */
export function createGettextShape(
  { file, model, locale }: Omit<Destination, 'peer'>,
  { isLingui, isSource }: GettextOptions,
): Shape {
  const [own, modelled] = [entriesByShownName(file, isLingui), entriesByShownName(model, isLingui)];
  const [first] = own.values();
  const declaredForms = first ? first.gettext?.declaredForms : formsInHeader(file);

  return ({ path: shownPath, value, sourceValue }) => {
    const name = shownPath.join('.');
    const written = own.get(name) ?? modelled.get(name);
    const path = [written?.name ?? name];
    if (value === undefined) {
      // An extractor would bring the entry back, untranslated, as long as the source has it.
      const stays = !isSource && sourceValue !== undefined;
      if (!own.has(name) || (stays && written?.value === '')) return [];
      return [{ path, value: stays ? '' : undefined }];
    }
    if (typeof value !== 'string' || value === '') return [{ path, value }];

    const texts = isLingui ? splitIcuPlural(value) : splitGettextPlural(value);
    if (written ? written.gettext?.pluralId === undefined : isLingui || !texts) {
      // Without this note, Lingui takes the id for the source text, and looks the message up by its hash.
      const isNamed = isLingui && !written && sourceValue !== name.slice(name.indexOf('\u0004') + 1);
      return [{ path, value, ...(isNamed && { comment: 'js-lingui-explicit-id' }) }];
    }
    if (!texts) return 'the file holds it as plural forms; make the text one plural, with nothing around it';
    const { forms, lost } = numberPluralForms(texts, locale, declaredForms);
    if (lost.length > 0)
      return `the file's Plural-Forms has no form for ${listOf(lost.map(quote))}; remove that branch, or give it the text of the last form`;
    // In ICU, "other" serves where a branch is missing.
    const filled = isLingui ? forms.map((form) => form || (texts.get('other') ?? '')) : forms;
    const pluralId =
      typeof sourceValue === 'string' ? splitGettextPlural(sourceValue)?.get('other') : undefined;
    return [{ path, value: filled, gettext: { pluralId } }];
  };
}

/** For a file that has no entry to tell. */
function formsInHeader(file: LoadedFile | undefined): number | undefined {
  const items = readItems(file?.readText() ?? '', { allowsBareQuotes: true });
  return Array.isArray(items) ? declaredFormsOf(items) : undefined;
}

function splitGettextPlural(text: string): Map<string, string> | undefined {
  const forms = splitPluralForms(text);
  return forms?.length ? new Map(forms) : undefined;
}

/** Lingui names a plural by the ICU message in its comment. */
function entriesByShownName(file: LoadedFile | undefined, isLingui: boolean): Map<string, Entry> {
  if (!file) return new Map();
  const parsed = parsePo(file.readText(), { allowsBareQuotes: isLingui });
  const shown = isLingui ? readPo({ ...file, parsed }).parsed.entries : parsed.entries;
  return new Map(parsed.entries.map((entry, index) => [shown[index]?.name ?? entry.name, entry]));
}
