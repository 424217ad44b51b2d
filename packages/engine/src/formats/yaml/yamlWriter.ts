import { isMap, isScalar, parseDocument } from 'yaml';
import { languageOf } from '../../locales/localeNames.ts';
import { lineEndOf } from '../write/applySplices.ts';
import { openText } from '../write/openText.ts';
import { createTreeWriter } from '../write/tree/createTreeWriter.ts';
import { withFinalLineEnd } from '../write/withFinalLineEnd.ts';
import type { Writer } from '../write/Writer.ts';
import { layOutYaml } from './layOutYaml.ts';
import { yaml } from './yaml.ts';

const NO_CONTENT = /^(?:#.*|---|%.*)?$/;

const { write } = createTreeWriter({
  readTree: yaml.readTree,
  layOut: layOutYaml,
  copiesSharedGroups: true,
  createBlank(locale, model) {
    const start = model?.text.startsWith('---') ? '---\n' : '';
    const roots = Array.from(
      model?.text.matchAll(/^["']?([^\s#:"']+)["']?:(?![ \t]*&)/gm) ?? [],
      ([, name]) => name,
    );
    const hasRoot =
      model && roots.length === 1 && languageOf(roots[0] ?? '') === languageOf(model.origin.locale);
    // To YAML 1.1, the code of Norwegian is a boolean.
    return hasRoot
      ? `${start}${/^(?!no$)[\w-]+$/.test(locale) ? locale : JSON.stringify(locale)}: {}\n`
      : `${start}{}\n`;
  },
  prepare(text, blank) {
    const [first, second] = text.split(/[\r\n]+/).filter((line) => !NO_CONTENT.test(line.trim()));
    if (first === undefined) return text + blank.replace(/^---\s+/, '').replace(/\s+$/, lineEndOf(text));
    return second === undefined ? withObjectUnderRoot(text) : text;
  },
});

export const yamlWriter: Writer = { open: (bytes) => withFinalLineEnd(openText(bytes)), write };

/** A lone `de:` is a file without entries. */
function withObjectUnderRoot(text: string): string {
  const { contents } = parseDocument(text);
  const [only] = isMap(contents) ? contents.items : [];
  if (!only || !isScalar(only.value) || only.value.value !== null) return text;
  if (yaml.parse(text, { path: '', locale: String(only.key) }).entries.length > 0) return text;
  const colon = text.indexOf(':', only.key.range[1]) + 1;
  return `${text.slice(0, colon)} {}${text.slice(only.value.source ? only.value.range[1] : colon)}`;
}
