import { hang, wrap } from './layout.ts';
import type { Output } from './output.ts';
import { plainLines } from './plainText.ts';

const MARKERS = {
  success: ['✓', 'green'],
  warning: ['!', 'yellow'],
  failure: ['✗', 'red'],
  next: ['→', 'cyan'],
} as const;

/** Prints a message behind a marker. In a log its lines stay whole, so that they can be searched for. */
export function printStatus(output: Output, kind: keyof typeof MARKERS, message: string): void {
  const [marker, color] = MARKERS[kind];
  const lines = plainLines(message).flatMap((line) =>
    output.isTerminal ? wrap(line, output.width - 2) : line,
  );
  output.print(hang(output.colors[color](marker), lines));
}
