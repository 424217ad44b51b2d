/** A stretch of a text. A text's spans, joined, are that text. */
export interface Span {
  /** `structure` is what chooses among branches, or escapes a sign. */
  kind: 'text' | 'placeholder' | 'tag' | 'structure' | 'reference';
  text: string;
  /** Of a placeholder's argument. */
  name?: string;
}

/** Joins neighbouring stretches of plain text, and drops empty ones. */
export function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const span of spans) {
    const last = merged.at(-1);
    if (last?.kind === 'text' && span.kind === 'text')
      merged[merged.length - 1] = { kind: 'text', text: last.text + span.text };
    else if (span.text !== '') merged.push(span);
  }
  return merged;
}
