/** At most this long. A longer text ends in an ellipsis, between two characters. */
export function shorten(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  return `${text.slice(0, maxLength - 1).replace(/\p{Cs}$/u, '')}…`;
}

export function toShortLine(text: string, maxLength: number): string {
  return shorten(text.replaceAll(/[\s\p{Cc}]+/gu, ' ').trim(), maxLength);
}
