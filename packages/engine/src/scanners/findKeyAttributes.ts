import { type Call, type Expression, UNKNOWN } from './facts.ts';

/** The name of the call that an attribute stands for. To most libraries it is some `t` of unknown origin. */
export const ATTRIBUTE_CALL = 'dataI18n.t';

const COMMENT = /<!--.*?(?:-->|$)/gs;
const ATTRIBUTE = /(?<=\s)data-i18n\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/g;
const TEMPLATE_CODE = /<[%?]|[#$]?\{/;

/** The keys of `data-i18n="[title]cart.hint;cart.pay"`, each as a call. Undefined if some are written otherwise. */
export function findKeyAttributes(page: string): Call[] | undefined {
  const text = page.replaceAll(COMMENT, (comment) => ' '.repeat(comment.length));
  if (/data-i18n(?![\w-])/.test(text.replaceAll(ATTRIBUTE, ''))) return undefined;
  return [...text.matchAll(ATTRIBUTE)].flatMap(({ 1: double, 2: single, 3: bare, index: offset }) => {
    // Further attributes, such as data-i18n-options, can give a namespace or a suffix.
    const tag = text.slice(text.lastIndexOf('<', offset), text.indexOf('>', offset));
    const isPlain = !tag.includes('data-i18n-');
    const [written = '', ...computed] = (double ?? single ?? bare ?? '').split(TEMPLATE_CODE);
    const keys = written.split(';').map((part) => part.replace(/^\s*\[[^\]]*\]/, '').trim());
    return keys.flatMap((key, index): Call | [] => {
      const isOpen = computed.length > 0 && index === keys.length - 1;
      if (key === '' && !isOpen) return [];
      const argument: Expression =
        isPlain && !isOpen ? key : { kind: 'template', parts: isOpen ? [key, UNKNOWN] : [key] };
      return {
        kind: 'call',
        callee: UNKNOWN,
        name: isPlain ? ATTRIBUTE_CALL : 't',
        args: [argument, UNKNOWN],
        offset,
        owner: undefined,
        isGuarded: false,
        isReworked: false,
      };
    });
  });
}
