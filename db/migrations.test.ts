import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateDrizzleJson, generateMigration } from 'drizzle-kit/api';
import { expect, test } from 'vitest';
import * as schema from './schema/index.ts';

test('the migrations lead to the schema; if not, run `npm run db:generate`', async () => {
  const folder = join(import.meta.dirname, 'migrations/meta');
  const newest = readdirSync(folder).findLast((name) => name.endsWith('_snapshot.json'));
  const migrated = JSON.parse(readFileSync(join(folder, newest), 'utf8'));
  expect(
    await generateMigration(migrated, generateDrizzleJson(schema, migrated.id, undefined, 'snake_case')),
  ).toEqual([]);
});
