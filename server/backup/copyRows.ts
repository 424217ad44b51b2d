import { pipeline } from 'node:stream/promises';
import type { TransactionSql } from 'postgres';
import type { Table } from './manifest.ts';

const NEWLINE = 0x0a;

export function quote(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`;
}

function copyTarget({ name, columns }: Table): string {
  return `${quote(name)} (${columns.map(quote).join(', ')})`;
}

/** A table in COPY's text format, in parts of whole rows. */
export async function* copyOut(sql: TransactionSql, table: Table, partBytes: number): AsyncIterable<Buffer> {
  let chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of await sql.unsafe(`copy ${copyTarget(table)} to stdout`).readable()) {
    chunks.push(chunk);
    size += chunk.length;
    if (size < partBytes || chunk.at(-1) !== NEWLINE) continue;
    yield Buffer.concat(chunks);
    [chunks, size] = [[], 0];
  }
  if (size > 0) yield Buffer.concat(chunks);
}

export async function copyIn(sql: TransactionSql, table: Table, part: Buffer): Promise<void> {
  await pipeline([part], await sql.unsafe(`copy ${copyTarget(table)} from stdin`).writable());
}

/** COPY escapes the line breaks inside a value. */
export function countRows(part: Buffer): number {
  let rows = 0;
  for (let at = part.indexOf(NEWLINE); at >= 0; at = part.indexOf(NEWLINE, at + 1)) rows++;
  return rows;
}
