import { type ReviewResponse, reviewResponseSchema } from '@localens/engine/review';
import { and, eq } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { reviewReceipts } from '#db/schema/index.ts';

export interface ReceiptRef {
  organizationId: string;
  digest: string;
}

export async function findReceipt(
  db: Database,
  { organizationId, digest }: ReceiptRef,
): Promise<ReviewResponse | undefined> {
  const [row] = await db
    .select({ review: reviewReceipts.review })
    .from(reviewReceipts)
    .where(and(eq(reviewReceipts.organizationId, organizationId), eq(reviewReceipts.digest, digest)));
  return row && reviewResponseSchema.parse(row.review);
}

/** False if another process has answered the same request meanwhile. */
export async function keepReceipt(db: Database, ref: ReceiptRef, review: ReviewResponse): Promise<boolean> {
  const kept = await db
    .insert(reviewReceipts)
    .values({ ...ref, review })
    .onConflictDoNothing()
    .returning({ digest: reviewReceipts.digest });
  return kept.length > 0;
}
