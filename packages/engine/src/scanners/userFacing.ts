// What counts as text for users, in any framework.
import { isBrand } from '../text/brands.ts';
import { isVerbatim } from '../text/isVerbatim.ts';
import { translatableWords } from '../text/words.ts';

const TEXT_ATTRIBUTE =
  /^(?:alt|aria-(?:description|placeholder|roledescription|valuetext)|accessibilityHint|(?:aria-)?label|title|subtitle|placeholder|description|caption|heading|hint|message|text|tooltip)$|[a-z](?:Label|Title|Placeholder|Description|Message|Text|Tooltip)$/;
const LABEL_NAME = /(?:^|_)(?:label|title|subtitle|placeholder|tooltip|caption|heading|hint)$/;
const MESSAGE_NAME = /(?:^|_)(?:message|msg|text|description)$/;
const NOTIFIER =
  /^(?:window\.)?(?:alert|confirm|prompt)$|^Alert\.(?:alert|prompt)$|^(?:toast|toastr|toaster|notify|notifications?|snackbar|message)\.(?:success|error|info|warn|warning|loading|message|show|open)$|(?:^|\.)(?:toast|notify|(?:show|add|enqueue|open)(?:Toast|Snackbar|Notification|Alert|Error|Success|Message)|set(?:Error|ErrorMessage|SuccessMessage))$/;
const DIAGNOSTIC = /^(?:console|log|logger|debug|Sentry|analytics)(?:\.|$)|Error$|Exception$/;
const VERBATIM_ELEMENT = /^(?:[cC]ode|pre|[kK]bd|samp|var|script|style|math|(?:Mat)?Icon|CodeBlock)$/;
const VERBATIM_CLASS = /\b(?:notranslate|material-(?:icons|symbols))/;
const UNIT =
  /^(?:[kmgt]i?b(?:ps)?|r?em|min|sec|dpi|ppi|vs|etc|oz|mi|yd|ha|gal|mol|ohm|bits?|[km]bit|alt|esc)$/i;
const CLASS_LIST = /^(?=.*[a-z][-:][a-z\d[])[a-z\d\s:/.[\]%!_-]+$/;

export const isTextAttribute = (name: string): boolean => TEXT_ATTRIBUTE.test(name);
export const isNotifier = (callee: string): boolean => NOTIFIER.test(callee);
/** Logs and exceptions are for developers. */
export const isDiagnostic = (callee: string): boolean => DIAGNOSTIC.test(callee);
export const isVerbatimElement = (name: string): boolean => VERBATIM_ELEMENT.test(name);

export function isVerbatimAttribute(name: string, value: string): boolean {
  return name === 'translate' ? value === 'no' : name.startsWith('class') && VERBATIM_CLASS.test(value);
}

/** A label is for users wherever it is. A `message` is as often for a log or an API. */
export function roleOfName(name: string): 'label' | 'message' | undefined {
  const snakeCase = name.replaceAll(/(?<=[a-z])(?=[A-Z])/g, '_').toLowerCase();
  if (/^(?:log|debug)_(?:message|msg|text|label)$/.test(snakeCase)) return undefined;
  if (LABEL_NAME.test(snakeCase)) return 'label';
  return MESSAGE_NAME.test(snakeCase) ? 'message' : undefined;
}

/** For text that is certainly shown: any word will do. */
export function hasWords(text: string): boolean {
  if (/^\s*[a-z\d]+(?:-[a-z\d]+)+\s*$/.test(text)) return false;
  const shown = text.includes('<') ? text.replaceAll(/<\/?[a-z][^<>]*>/g, ' ') : text;
  return translatableWords(shown).some((word) => !UNIT.test(word) && !isBrand(word)) && !isVerbatim(text);
}

/** For text that may be shown: a lone lower-case word or a list of classes is more likely an identifier. */
export function readsAsProse(text: string): boolean {
  if (!hasWords(text) || CLASS_LIST.test(text)) return false;
  return !/^[a-z]/.test(text) || translatableWords(text).length > 1;
}
