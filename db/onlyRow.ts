/** The row that an insert or an upsert returned, which Drizzle's types take for possibly absent. */
export function onlyRow<Row>([row]: Row[]): Row {
  if (row === undefined) throw new Error('Postgres returned no row.');
  return row;
}
