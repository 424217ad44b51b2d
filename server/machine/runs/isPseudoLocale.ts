/** The codes that Android, Windows and Lingui keep for test languages: `en-XA`, `ar-XB`, `qps-ploc`, `pseudo`. */
export function isPseudoLocale(code: string): boolean {
  return /[-_]x[abc]$|^qps(?:[-_]|$)|(?:^|[-_])pseudo(?:[-_]|$)/i.test(code);
}
