/** TBX's `deprecatedTerm-admn-sts`, and what tools write for it. */
export function isProhibitedStatus(status: string): boolean {
  return /^\s*(?:deprecated|superseded|forbidden|prohibited|obsolete|not[\s_-]?recommended)/i.test(status);
}
