import { eastAsianWidth } from 'get-east-asian-width';

/** In columns: a Chinese character takes two, a combining accent none. */
export function widthOf(text: string): number {
  if (!/[^ -\u02ff]/.test(text)) return text.length;
  let width = 0;
  for (const character of text.replaceAll(/\p{Mn}/gu, ''))
    width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}
