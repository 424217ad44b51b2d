/** The spelling in which codes are compared: `pt_BR` and `pt-BR` are both `pt-br`. */
export function normalizeLocale(code: string): string {
  return code.toLowerCase().replace(/_/g, '-');
}
