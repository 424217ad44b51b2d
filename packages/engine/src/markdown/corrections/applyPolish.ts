import type { MarkdownDocument, Part } from '../types.ts';
import { digestPart, type PartRecord } from './PartRecord.ts';
import { pieceOf, printPieces } from './pieces.ts';
import type { Standing } from './readEdits.ts';

interface Polish {
  text: string;
  records: PartRecord[];
  /** How many parts stay as people wrote them, though the polish would change them. */
  spared: number;
}

/** `polished` must have the structure of `target`. */
export function applyPolish(
  target: MarkdownDocument,
  polished: MarkdownDocument,
  standings: readonly Standing[],
): Polish {
  const pieces = target.parts.map((_, index) => pieceOf(target, index));
  let spared = 0;
  const records = standings.map(({ part, ...record }): PartRecord => {
    const index = part ? target.parts.indexOf(part) : -1;
    const [piece, better] = [pieces[index], polished.parts[index]];
    const output = better && digestPart(better, polished);
    if (!piece || !output || output === record.output) return record;
    if (part && better && headingIdOf(part, target) !== headingIdOf(better, polished)) return record;
    if (record.author === 'person') {
      spared++;
      return record;
    }
    piece.body = pieceOf(polished, index).body;
    return { ...record, output, author: 'review' };
  });
  return { text: printPieces(pieces, target), records, spared };
}

/** It does not count as structure, since a translation may have one that its source lacks. */
function headingIdOf({ blocks }: Part, { text }: MarkdownDocument): string {
  const last = blocks[0]?.inlines.at(-1);
  return last?.kind === 'wall' && !last.id ? text.slice(last.start, last.end) : '';
}
