const UNIT = String.raw`(?:char(?:acter)?s?|letters)\b`;
const STATEMENTS = [
  String.raw`\bmax(?:imum)?[ ._-]*len(?:gth)?(?: is| of)?[ :=]*(\d+)`,
  String.raw`\b(?:max(?:imum|\.)?|at most|up to|no (?:more|longer) than|limit(?:ed)?)(?: of| to)?[ :=]*(\d+)[ -]*${UNIT}`,
  String.raw`\b(\d+)[ -]*${UNIT},? (?:max|at most|or (?:less|fewer)|limit)`,
  String.raw`\bmax(?:imum|\.)?[ :=]*(\d+)\s*(?:$|[,;.)](?!\d))`,
].map((source) => new RegExp(source, 'i'));

/** The limit in a note such as "Checkout button, max 20 characters". "Max 3 files" is none. */
export function statedMaxLength(note: string): number | undefined {
  const limit = STATEMENTS.map((statement) => statement.exec(note)?.[1]).find(Boolean);
  return limit === undefined ? undefined : Number(limit);
}
