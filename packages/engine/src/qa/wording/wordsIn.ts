const WORD = /\p{L}[\p{L}\p{M}\d]*(?:['’-][\p{L}\p{M}\d]+)*/gu;

export function wordsIn(text: string): string[] {
  return text.match(WORD) ?? [];
}
