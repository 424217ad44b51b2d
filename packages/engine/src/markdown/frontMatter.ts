import type { Part } from './types.ts';

const FRONT_MATTER =
  /^(\uFEFF*)(---|\+\+\+)[ \t]*(?:\r\n|\r(?!\n)|\n)((?:[^\r\n]*(?:\r\n|\r(?!\n)|\n))*?)(?:\2|\.\.\.)[ \t]*(?=[\r\n]|$)/;
const FIELD = /^["']?([\p{L}\p{N}_$][^\s:="']*)["']?[ \t]*(?::(?=\s)|=)/gmu;

/** A part for each fence and each field, so that a translated `title` outlives a new `date`. */
export function readFrontMatter(text: string): Part[] {
  const [whole, mark = '', , content = ''] = FRONT_MATTER.exec(text) ?? [];
  if (!whole) return [];
  const fields = [...whole.matchAll(FIELD)];
  // Prose between two rules is none.
  if (fields.length === 0 && /^\s*[^\s#]/m.test(content)) return [];
  const starts = [
    { kind: 'matter', start: mark.length },
    ...fields.map((field) => ({ kind: `matter:${field[1]}`, start: field.index })),
    { kind: 'matter/end', start: whole.trimEnd().length - 3 },
  ];
  return starts.map(({ kind, start }, index) => {
    const end = start + whole.slice(start, starts[index + 1]?.start).trimEnd().length;
    return { kind, start, end, blocks: [] };
  });
}
