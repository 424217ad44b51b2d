import { expect, test } from 'vitest';
import { withWholeEnums } from './migrations.ts';

test("an enum's later values are created with it, in their places", () => {
  const add = (rest) => `\nALTER TYPE "public"."step" ADD VALUE ${rest};`;
  const migrations = [
    { sql: [`CREATE TYPE "public"."step" AS ENUM('b', 'd');`] },
    { sql: [add("'e'"), add("'a' BEFORE 'b'"), add("'c' AFTER 'b'"), 'SELECT 1;'] },
  ];
  expect(withWholeEnums(migrations)).toEqual([
    { sql: [`CREATE TYPE "public"."step" AS ENUM('a', 'b', 'c', 'd', 'e');`] },
    { sql: ['', '', '', 'SELECT 1;'] },
  ]);
});
