export const ISSUE_TYPES = [
  'false_friend',
  'context_error',
  'unnatural_phrasing',
  'register_mismatch',
  'omission',
  'other',
] as const;
export type IssueType = (typeof ISSUE_TYPES)[number];

/** From this score on, a translation is not polished. */
export const GOOD_SCORE = 95;

/** Credits for each word of a polished message, or of a document's polished segments. */
export const CREDITS_PER_POLISHED_WORD = 3;

/** For a source and for its translation, in UTF-16 units. */
export const MAX_REVIEWED_MESSAGE_LENGTH = 20_000;
export const MAX_REVIEWED_DOCUMENT_LENGTH = 200_000;

export const REVIEW_PATH = '/api/translate/review';

/** A request that is sent again with the same value gets the first answer, and is not charged again. */
export const IDEMPOTENCY_HEADER = 'idempotency-key';
