import type { Output } from './output.ts';
import { plainText } from './plainText.ts';

/** Prints labels and values in two columns, leaving out the labels that have no value. */
export function printFields(output: Output, fields: Record<string, string | null | undefined>): void {
  const present = Object.entries(fields).filter((field): field is [string, string] => Boolean(field[1]));
  const width = Math.max(...present.map(([label]) => label.length));
  output.print(
    present.map(([label, value]) => `${output.colors.dim(label.padEnd(width))}  ${plainText(value)}`),
  );
}
