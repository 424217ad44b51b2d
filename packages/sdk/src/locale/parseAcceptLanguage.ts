/** No browser sends more, and each one costs a comparison with every language. */
const MAX_RANGES = 32;

/** The codes of an `Accept-Language` header, most wanted first, without `*` and refused ones. */
export function parseAcceptLanguage(header: string | null | undefined): string[] {
  return (
    (header ?? '')
      .split(',', MAX_RANGES)
      .map((range) => ({
        code: range.split(';')[0]!.trim(),
        weight: Number(/;\s*q=([^;]*)/i.exec(range)?.[1] ?? 1),
      }))
      .filter(({ code, weight }) => weight > 0 && /^[a-z][\w-]*$/i.test(code))
      // oxlint-disable-next-line unicorn/no-array-sort -- Hermes has no toSorted
      .sort((a, b) => b.weight - a.weight)
      .map(({ code }) => code)
  );
}
