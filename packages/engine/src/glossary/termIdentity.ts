/** The same for two spellings that differ only in case, Unicode form or spaces. */
export function termIdentity(term: string): string {
  return term
    .normalize('NFKC')
    .replaceAll('İ', 'i')
    .toLowerCase()
    .replaceAll('ς', 'σ')
    .replaceAll('’', "'")
    .replaceAll(/[\u00AD\u200B\u200E\u200F\u2060]/g, '')
    .replaceAll(/\s+/g, ' ')
    .trim();
}
