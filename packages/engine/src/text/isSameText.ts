const NO_BREAK_SPACE = /[\u00A0\u202F]/g;

/** Whether two texts differ at most in which of their spaces may break. They are then equally long. */
export function isSameText(one: string, other: string): boolean {
  if (one.length !== other.length) return false;
  return one === other || one.replaceAll(NO_BREAK_SPACE, ' ') === other.replaceAll(NO_BREAK_SPACE, ' ');
}
