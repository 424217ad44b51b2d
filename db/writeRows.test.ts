import { sql } from 'drizzle-orm';
import { boolean, integer, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import * as fc from 'fast-check';
import { expect, inject, onTestFinished, test } from 'vitest';
import { connectDatabase } from './client.ts';
import { instant } from './schema/columns.ts';
import { writeRows } from './writeRows.ts';

const samples = pgTable('samples', {
  id: integer().primaryKey(),
  someText: text(),
  texts: text().array(),
  data: jsonb(),
  flag: boolean(),
  at: instant(),
});

const awkward = fc.string({
  unit: fc.constantFrom('"', '\\', '{', '}', ',', ' ', '\n', "'", 'NULL', 'ß', '😀'),
});
const sample = fc.record(
  {
    someText: fc.option(awkward),
    texts: fc.option(fc.array(awkward)),
    data: fc.option(
      fc.oneof(
        fc.integer(),
        fc.array(awkward),
        fc.record({ a: fc.option(awkward) }, { noNullPrototype: true }),
      ),
    ),
    flag: fc.option(fc.boolean()),
    at: fc.option(fc.date({ min: new Date(0), max: new Date('2100-01-01'), noInvalidDate: true })),
  },
  { noNullPrototype: true },
);

test('every value reads back as it was written, also in place of another row', async () => {
  const { db, close } = connectDatabase(inject('postgresUrl'));
  onTestFinished(close);
  await db.transaction(async (transaction) => {
    await transaction.execute(sql`
      create temporary table samples (id int primary key, some_text text, texts text[], data jsonb, flag boolean, at timestamptz)`);
    for (const seed of [1, 2]) {
      const rows = fc.sample(sample, { seed, numRuns: 300 }).map((row, id) => ({ id, ...row }));
      await writeRows(transaction, samples, rows, ['id']);
      expect(await transaction.select().from(samples).orderBy(samples.id)).toEqual(rows);
    }
  });
});
