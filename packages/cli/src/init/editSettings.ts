import { applyEdits, modify } from 'jsonc-parser';
import { parseDocument } from 'yaml';

/** Sets fields in the text of a JSON or YAML file. Its comments, order and other fields stay. */
export function editSettings(file: string, text: string, changes: Record<string, unknown>): string {
  const [byteOrderMark = ''] = /^\ufeff/.exec(text) ?? [];
  const edit = file.endsWith('.json') ? editJson : editYaml;
  return byteOrderMark + edit(text.slice(byteOrderMark.length), Object.entries(changes));
}

function editJson(text: string, changes: [string, unknown][]): string {
  const indentation = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: !indentation.includes('\t'), tabSize: indentation.length };
  return changes.reduceRight(
    (edited, [name, value]) =>
      // New fields go first: added last, they would come between the last field and its comment.
      applyEdits(edited, modify(edited, [name], value, { formattingOptions, getInsertionIndex: () => 0 })),
    text.trim() ? text : '{}\n',
  );
}

function editYaml(text: string, changes: [string, unknown][]): string {
  const document = parseDocument(text);
  for (const [name, value] of changes) document.set(name, value);
  const edited = document.toString({ lineWidth: 0, flowCollectionPadding: false });
  return text.includes('\r\n') ? edited.replace(/\r?\n/g, '\r\n') : edited;
}
