import { isDeepStrictEqual } from 'node:util';
import { decodeText } from '../../text/decodeText.ts';
import { FormatError } from '../createTreeFormat.ts';
import { keepSound } from '../write/keepSound.ts';
import { KeyOrder } from '../write/KeyOrder.ts';
import { openCodePage } from '../write/openCodePage.ts';
import { type EditableText, encodeUtf8, openText } from '../write/openText.ts';
import { withFinalLineEnd } from '../write/withFinalLineEnd.ts';
import type { EditOptions, FileEdit, Job, Refusals, Writer, Written } from '../write/Writer.ts';
import { applyRewrites, type Rewrite } from './applyRewrites.ts';
import { pluralRuleOf } from './pluralRuleOf.ts';
import { charsetOf, po } from './po.ts';
import { PoDocument } from './PoDocument.ts';
import { readPoStyle } from './spellField.ts';
import { headOf, newHeadOf, spellHeader, spellTranslations } from './spellItem.ts';

const MAX_FORMS = 6;

export const poWriter: Writer = { open, write };

/** A file that is all ASCII so far is in the charset that it declares, too. */
function open(bytes: Uint8Array, { isLenient }: EditOptions): EditableText {
  const { text, encoding } = decodeText(bytes);
  const isAscii = bytes.every((byte) => byte > 0 && byte < 0x80);
  const charset = !isLenient && (encoding === 'legacy' || isAscii) ? charsetOf(text) : undefined;
  return withFinalLineEnd((charset && openCodePage(bytes, charset)) || openText(bytes));
}

function write({ path, file, edits, options }: Job): Written {
  const reading = { allowsBareQuotes: options.isLenient === true };
  const model = readModel(options.model);
  const present = new PoDocument(file?.text ?? '', reading);
  const styled = present.byName.size === 0 && model ? model : present;
  const style = readPoStyle(styled.text, styled.items);
  const document =
    present.text.trim() === '' ? new PoDocument(spellHeader(options.locale, style), reading) : present;
  const formCount = Math.min(MAX_FORMS, document.declaredForms ?? pluralRuleOf(options.locale).forms);

  /** Undefined if the entry is as wanted, or the reason why it cannot be. */
  function rewriteOf(edit: FileEdit): Rewrite | string | undefined {
    const { value, gettext } = edit;
    const name = edit.path.join('.');
    const [own, modelled] = [document.find(name), model?.find(name)];
    if (value === undefined) return own && { name, forms: undefined, lines: '' };
    const like = own ?? modelled;
    const isPlural = like ? like.item.pluralId !== undefined : Array.isArray(value);
    const isEmpty = value === '' || isDeepStrictEqual(value, []);
    const forms = isEmpty ? Array.from({ length: isPlural ? formCount : 1 }, () => '') : [value].flat();
    if (name === '') return 'the empty key is the header of a PO file';
    if (!forms.every((form) => typeof form === 'string')) return 'a PO file holds only texts';
    if (!isEmpty && isPlural !== Array.isArray(value))
      return isPlural ? 'it needs a text for each plural form' : 'it has no plural forms';

    const isFuzzy = gettext?.isFuzzy === true;
    if (
      own &&
      isDeepStrictEqual(own.item.translations, forms) &&
      own.item.flags.includes('fuzzy') === isFuzzy
    )
      return undefined;
    const head = own ? headOf(own, isFuzzy) : newHeadOf(edit, modelled, style);
    const translations = spellTranslations(forms, isPlural, style);
    const lines = [...head, translations].join(style.lineEnd);
    return findUnheld(own ? translations : lines, file) ?? { name, forms, lines };
  }

  const refused: Refusals = new Map();
  const rewrites = new Map<FileEdit, Rewrite>();
  for (const edit of new Map(edits.map((it) => [it.path.join('.'), it])).values()) {
    const rewrite = rewriteOf(edit);
    if (typeof rewrite === 'string') refused.set(edit, rewrite);
    else if (rewrite) rewrites.set(edit, rewrite);
  }

  const modelPaths = Array.from(model?.byName.keys() ?? [], (name) => [name]);
  const order = new KeyOrder(modelPaths, [[...document.byName.keys()]]);
  const attempt = (some: readonly FileEdit[]): string | undefined =>
    applyRewrites(
      document,
      some.flatMap((edit) => rewrites.get(edit) ?? []),
      order,
      style,
    );
  const text = keepSound([...rewrites.keys()], attempt, { size: document.text.length, refused });
  const bytes = file ? text !== undefined && file.encode(text) : encodeUtf8(text ?? document.text);
  return { files: new Map(bytes ? [[path, bytes]] : []), refused };
}

function readModel(bytes: Uint8Array | undefined): PoDocument | undefined {
  try {
    return bytes && new PoDocument((po.decode ?? decodeText)(bytes).text, { allowsBareQuotes: true });
  } catch (error) {
    // A model that does not parse gives no order.
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}

function findUnheld(text: string, file: EditableText | undefined): string | undefined {
  if (!text.isWellFormed() || text.includes('\0'))
    return 'a PO file cannot hold a NUL or half of a surrogate pair';
  const codePage = file?.codePage;
  const character = codePage && Array.from(text).find((it) => !codePage.holds(it));
  return (
    character &&
    `"${character}" cannot be written in the file's encoding, ${codePage.name}; convert the file to UTF-8`
  );
}
