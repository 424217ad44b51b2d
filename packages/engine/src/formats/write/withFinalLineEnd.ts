import { lineEndOf } from './applySplices.ts';
import type { EditableText } from './openText.ts';

/** For formats that are edited line by line: lends the last line an end, and takes it back on saving. */
export function withFinalLineEnd(file: EditableText): EditableText {
  if (file.text === '' || /[\r\n]$/.test(file.text)) return file;
  return {
    ...file,
    text: file.text + lineEndOf(file.text),
    encode: (text) => file.encode(text.replace(/(?:\r\n?|\n)$/, '')),
  };
}
