import type { Span } from '../../server/reviews/reviewer/types.ts';

/** One system's translation of one segment, with what all of its raters found. */
export interface RatedSegment {
  system: string;
  /** The same for each system's translation of a source. */
  id: string;
  source: string;
  target: string;
  /** The mean over raters of their errors' weights. Zero is flawless. */
  penalty: number;
  /** The errors that are marked in the target. */
  spans: Span[];
}

const REQUIRED = ['system', 'doc', 'rater', 'source', 'target', 'category', 'severity'];
const ID_COLUMNS = ['seg_id', 'docSegId'];

/** The data set's published weights. Newer files also note faults of the source and free renderings. */
function weightOf(category: string, severity: string): number {
  if (/^non-translation/i.test(category)) return 25;
  if (/^source issue|creative reinterpretation/i.test(category)) return 0;
  if (/^(?:major|critical)$/i.test(severity)) return 5;
  if (!/^minor$/i.test(severity)) return 0;
  return /^fluency\/punctuation/i.test(category) ? 0.1 : 1;
}

/** Most files leave quotation marks as they are, and some went through a spreadsheet. */
function unquote(cell: string): string {
  const isQuoted = cell.includes('""') && /^"(?:[^"]|"")*"$/.test(cell);
  return isQuoted ? cell.slice(1, -1).replaceAll('""', '"') : cell;
}

const unmark = (text: string): string => text.replaceAll(/<\/?v>/g, '');

function spansOf(marked: string): Span[] {
  return [...marked.matchAll(/<v>(.*?)<\/v>/g)].map(({ index, 1: inside = '' }) => {
    const start = unmark(marked.slice(0, index)).length;
    return { start, end: start + inside.length };
  });
}

/** Reads a file of google/wmt-mqm-human-evaluation, which has a row for each error that a rater marked. */
export function readRatings(text: string): RatedSegment[] {
  const [header = '', ...lines] = text.replace(/^\uFEFF/, '').split(/\r?\n/);
  const columns = header.split('\t');
  const idColumn = ID_COLUMNS.find((name) => columns.includes(name)) ?? 'seg_id';
  const needed = [...REQUIRED, idColumn];
  const missing = needed.filter((name) => !columns.includes(name));
  if (missing.length > 0)
    throw new Error(`The header lacks ${missing.join(', ')}. Give a tab-separated file of MQM ratings.`);
  const width = Math.max(...needed.map((name) => columns.indexOf(name))) + 1;

  const segments = new Map<string, { segment: RatedSegment; raters: Set<string> }>();
  for (const [index, line] of lines.entries()) {
    if (line.trim() === '') continue;
    const cells = line.split('\t');
    if (cells.length < width)
      throw new Error(
        `Line ${index + 2} has ${cells.length} columns, and needs ${width}. Mend or remove it.`,
      );
    const cell = (name: string): string => unquote(cells[columns.indexOf(name)] ?? '');
    // These rows test the rater's attention, with an error that was planted.
    if (cell('severity') === 'HOTW-test') continue;
    const [system, id] = [cell('system'), `${cell('doc')}\t${cell(idColumn)}`];
    const texts = { source: unmark(cell('source')), target: unmark(cell('target')) };
    const entry = segments.get(`${system}\t${id}`) ?? {
      segment: { system, id, ...texts, penalty: 0, spans: [] },
      raters: new Set<string>(),
    };
    segments.set(`${system}\t${id}`, entry);
    entry.raters.add(cell('rater'));
    const weight = weightOf(cell('category'), cell('severity'));
    entry.segment.penalty += weight;
    if (weight > 0) entry.segment.spans.push(...spansOf(cell('target')));
  }
  return [...segments.values()].map(({ segment, raters }) => ({
    ...segment,
    penalty: segment.penalty / raters.size,
  }));
}
