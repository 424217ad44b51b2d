const FIELD =
  /^(?:y{1,4}|Y{2,4}|[ML]{1,5}|d{1,4}o?|D{1,2}o?|[Ee]{1,6}|[hH]{1,2}|m{1,2}|s{1,2}|a{1,4}|A|z{1,4}|P{1,4}|p{1,4})$/;
const TELLING_FIELD = /yy|YY|MM|dd|DD|EE|HH|hh|mm|%[YdH]/;

/** Whether a message is a format for a date library, such as "MMM d, h:mm aaa" or "%d.%m.%Y". */
export function isDatePattern(text: string): boolean {
  if (text.length > 60 || !TELLING_FIELD.test(text)) return false;
  const fields = text.replaceAll(/'[^']*'|\[[^\]]*\]|%-?[a-zA-Z]/g, ' ').match(/\p{L}+/gu) ?? [];
  // "mm" alone may be millimetres.
  return text !== 'mm' && fields.every((field) => FIELD.test(field));
}
