/** gettext's own way to join `msgctxt` and `msgid` into one key. */
export function gettextKey(id: string, context: string | undefined): string {
  return context ? `${context}\u0004${id}` : id;
}
