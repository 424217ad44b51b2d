import { excerpt, listOf } from '../../text/phrasing.ts';
import type { Language } from '../languages/describeLanguage.ts';
import type { QaRule } from './QaRule.ts';

const MAY_HOLD_ADDRESS = /:\/\/|www\.|\w@\w/;
const ADDRESS =
  /(?:\b(?:https?|ftp|wss?|rtsps?):\/\/|\bwww\.)[\w#-&*-/:;=?@~]{1,2000}|(?<![\w.+-])[\w.+-]{1,64}@[a-z\d-]{1,63}(?:\.[a-z\d-]{1,63}){1,5}/gi;
/** A sample is often translated: "you@example.com", "https://your-server/". */
const SAMPLE = /example|your|\bmy|domain|company|\b(?:user(?:name)?|name|host(?:name)?|server|email|john)\b/i;

export const urlMismatch: QaRule = {
  id: 'url-mismatch',
  // The tree does not keep the attributes of a tag, where most links are.
  check({ message: { text }, source, language, sourceLanguage }) {
    if (!source || !(MAY_HOLD_ADDRESS.test(text) || MAY_HOLD_ADDRESS.test(source.text))) return undefined;
    const [own, original] = [
      addressesIn(text, language, sourceLanguage),
      addressesIn(source.text, language, sourceLanguage),
    ];
    const lost = [...original].flatMap(([id, address]) => (own.has(id) || isSample(address) ? [] : address));
    const hasSample = [...original.values()].some(isSample);
    const added = [...own].flatMap(([id, address]) =>
      original.has(id) || hasSample || isSample(address) || source.text.includes(id) ? [] : address,
    );
    const [was, is] = [lost, added].map((addresses) => listOf(addresses.slice(0, 3).map(excerpt)));
    if (!was && !is) return undefined;
    if (!is) return { severity: 'warning', message: `The translation leaves out the address ${was}.` };
    if (!was)
      return {
        severity: 'warning',
        message: `The translation has the address ${is}, which the source does not.`,
      };
    const [right = '', wrong = ''] = [lost[0], added[0]];
    return {
      severity: 'warning',
      message: `The translation has the address ${is} where the source has ${was}.`,
      fix: lost.length + added.length === 2 ? text.replaceAll(wrong, () => right) : undefined,
    };
  },
};

function isSample(address: string): boolean {
  return SAMPLE.test(/^(?:\w+:\/\/)?([^/]*)/.exec(address)?.[1] ?? '');
}

/** By what is left without the language, as a link may lead to the reader's own version of a page. */
function addressesIn(text: string, ...languages: Language[]): Map<string, string> {
  const codes = new Set(languages.map(({ code }) => code));
  const addresses = new Map<string, string>();
  for (const [match] of text.matchAll(ADDRESS)) {
    const address = match.replace(/[.,:;?*]{1,5}$/, '');
    const id = address
      .replace(/^\w+:\/\/(?:www\.)?|^www\./i, '')
      .replace(/^[^/]+/, (host) => host.toLowerCase())
      .replace(/(?<=wikipedia\.org\/wiki\/|\?q=).*/, '')
      .replaceAll(/[?&](?:hl|lang|locale)=[\w-]+/g, '')
      .replaceAll(/(?:^|\/)([a-z]{2,3})(?:[-_][a-z]{2,4})?(?=[./]|$)/gi, (part, code: string) =>
        codes.has(code.toLowerCase()) ? '' : part,
      )
      .replaceAll(/^\.|\/$/g, '');
    if (id !== '') addresses.set(id, address);
  }
  return addresses;
}
