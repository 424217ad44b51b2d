import type { ReviewResponse } from '@localens/engine/review';
import type { Database } from '#db/client.ts';
import { findReceipt, keepReceipt, type ReceiptRef } from './receipts.ts';

/** It calls `keep` in the transaction that charges. */
type Work = (
  keep: (transaction: Database, review: ReviewResponse) => Promise<void>,
) => Promise<ReviewResponse>;

const underWay = new Map<string, Promise<ReviewResponse>>();

async function answer(db: Database, ref: ReceiptRef, work: Work): Promise<ReviewResponse> {
  const earlier = await findReceipt(db, ref);
  if (earlier) return earlier;
  try {
    return await work(async (transaction, review) => {
      if (!(await keepReceipt(transaction, ref, review))) throw new Error('This review is already paid for.');
    });
  } catch (error) {
    const other = await findReceipt(db, ref);
    if (other) return other;
    throw error;
  }
}

/**
 * A request that is sent again waits for the first, or gets its answer from the receipt. Two processes may both
 * ask the model, but only one of them can write the receipt, and the other's charge is rolled back.
 */
export function answerOnce(db: Database, ref: ReceiptRef, work: Work): Promise<ReviewResponse> {
  const id = `${ref.organizationId} ${ref.digest}`;
  const review = underWay.get(id) ?? answer(db, ref, work).finally(() => underWay.delete(id));
  underWay.set(id, review);
  return review;
}
