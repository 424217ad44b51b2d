import { sql } from 'drizzle-orm';
import type { CoreServices } from '../services.ts';

export async function checkHealth({ db }: CoreServices): Promise<Response> {
  try {
    await db.execute(sql`select 1`);
    return Response.json({ status: 'ok' });
  } catch {
    return Response.json(
      { error: { code: 'unavailable', message: 'Postgres does not answer.' } },
      { status: 503 },
    );
  }
}
