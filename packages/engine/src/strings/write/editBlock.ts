import { editFiles, refuseAll } from '../../formats/write/editFiles.ts';
import { encodeUtf8, openText } from '../../formats/write/openText.ts';
import type { EditOptions, FileEdit, Written } from '../../formats/write/Writer.ts';
import { decodeText } from '../../text/decodeText.ts';

interface Block {
  path: string;
  bytes: Uint8Array | undefined;
  extension: string;
  /** Which of the component's blocks it is. Undefined if it is a file of its own. */
  index: number | undefined;
}

const BLOCK = /(^<i18n(?=[\s>])(?:[^>"']|"[^"]*"|'[^']*')*(?<!\/)>(?:\r?\n)?)(.*?)<\/i18n>/gms;

/** Edits an `<i18n>` block of a component, or the file that its `src` names. */
export async function editBlock(
  { path, bytes = new Uint8Array(), extension, index }: Block,
  edits: readonly FileEdit[],
  options: EditOptions,
): Promise<Written> {
  const name = `block${extension}`;
  // The root key of a block is part of the paths, and so no locale of the file.
  const blockOptions = { ...options, locale: '' };
  if (index === undefined) {
    const { files, refused } = await editFiles(name, bytes, edits, blockOptions);
    return { files: new Map(Array.from(files.values(), (content) => [path, content])), refused };
  }

  if (decodeText(bytes).encoding !== 'UTF-8') return refuseAll(edits, `${path} is not in UTF-8; convert it`);
  const { text, encode } = openText(bytes);
  const match = [...text.matchAll(BLOCK)].filter((it) => it[2]?.trim())[index];
  if (!match)
    return refuseAll(
      edits,
      `the <i18n> block of ${path} does not start a line; move it to a line of its own`,
    );
  const [, tag = '', content = ''] = match;
  const endsBlock = (edit: FileEdit): boolean => /<\/i18n/i.test(JSON.stringify([edit.path, edit.value]));
  const { files, refused } = await editFiles(
    name,
    encodeUtf8(content),
    edits.filter((it) => !endsBlock(it)),
    blockOptions,
  );
  for (const edit of edits.filter(endsBlock))
    refused.set(edit, '"</i18n" would end the block; change the text');
  const start = match.index + tag.length;
  const around = (edited: Uint8Array): Uint8Array =>
    encode(text.slice(0, start) + decodeText(edited).text + text.slice(start + content.length));
  return { files: new Map(Array.from(files.values(), (edited) => [path, around(edited)])), refused };
}
