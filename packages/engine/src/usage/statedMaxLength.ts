const NUMBER = String.raw`(\d{1,3}(?:[,.]\d{3})+(?!\d)|\d+)`;
const UNIT = String.raw`(?:char(?:acter)?s?|letters)\b`;
const STATEMENTS = [
  String.raw`\bmax(?:imum)?[ ._-]*len(?:gth)?(?: is| of)?[ :=]*${NUMBER}`,
  String.raw`\b(?:max(?:imum|\.)?|at most|up to|no (?:more|longer) than|limit(?:ed)?)(?: of| to)?[ :=]*${NUMBER}[ -]*${UNIT}`,
  String.raw`\b${NUMBER}[ -]*${UNIT},? (?:max|at most|or (?:less|fewer)|limit)`,
  String.raw`\bmax(?:imum|\.)?[ :=]*${NUMBER}\s*(?:$|[,;.)](?!\d))`,
].map((source) => new RegExp(source, 'i'));

/** The limit in a note such as "Checkout button, max 20 characters". "Max 3 files" is none. */
export function statedMaxLength(note: string): number | undefined {
  const limit = STATEMENTS.map((statement) => statement.exec(note)?.[1]).find(Boolean);
  return limit === undefined ? undefined : Number(limit.replaceAll(/\D/g, ''));
}
