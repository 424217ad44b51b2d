import { isSetupFile } from '../../discovery/pathKinds.ts';
import type { LinkedCode } from '../../linking/linkCode.ts';
import { type CallSite, textsOf, type Value, WILDCARD } from '../../linking/values.ts';
import type { Call, Expression, FileFacts } from '../../scanners/facts.ts';
import type { KeyIndex } from './KeyIndex.ts';

/** Where a call has its key: at the index of an argument, or under the name of a prop. */
export type Slot = number | string;

export interface Translator {
  slot: Slot;
  /** Its calls that spell their key out. */
  samples: { site: CallSite; key: string }[];
  /** The evidence is strong enough to call a key missing. */
  isSure: boolean;
  /** It is bound to a group of keys somewhere, so its calls give only their ends. */
  isScoped: boolean;
  /** The files that define it. */
  homes: FileFacts[];
}

const TRANSLATOR_NAME =
  /^(?:\$?(?:t[cr]?|_{1,2}|i18n|l10n|intl|loc|lang|trans|translate|locali[sz]e)|_t|tt|T|Trans|I18n|Translate|[dnp]*gettext|__n|formatMessage|get(?:I18n|Locale|Locali[sz]ed)?(?:Message|String|Text|Translation))$/;
/** These are given the same words for other reasons, or are a step of a translator. */
const PLAIN_METHODS =
  /^(?:includes|has|indexOf|startsWith|endsWith|push|add|set|on|off|\$?emit|log|require|querySelector(?:All)?|getElementById|(?:add|remove)EventListener|useState|ref)$/;
const MAX_KEY_INDEX = 1;
const FEW_CALLS = 10;

/** Tells the functions that translate by their calls: most literals that they are given are keys. */
export function findTranslators(
  code: LinkedCode,
  keys: KeyIndex,
  configured: readonly string[],
): Map<Call, Translator> {
  const found = new Map<Call, Translator>();
  for (const sites of groupByCallee(code)) {
    const names = new Set(sites.flatMap(({ call }) => [call.name, methodOf(call)]));
    const isConfigured = configured.some((name) => names.has(name));
    const isNamedSo = [...names].some((name) => TRANSLATOR_NAME.test(name));
    if (!isConfigured && [...names].every((name) => name.includes('.') || PLAIN_METHODS.test(name))) continue;

    const judged = Array.from(sampleSlots(sites), ([slot, samples]) =>
      judge(slot, samples, keys, isNamedSo || isConfigured),
    );
    const [best] = judged.filter(({ isTranslator }) => isTranslator).toSorted((a, b) => b.hits - a.hits);
    const buildsKeys = isNamedSo && judged.length === 0 && sites.some((site) => leadsToKey(code, site, keys));
    if (!best && !isConfigured && !buildsKeys) continue;
    const { slot = 0, samples = [], isSure = false, isScoped = false, share = 0 } = best ?? {};
    const homes = sites
      .slice(0, 1)
      .flatMap((site) => functionsOf(code, site).map(({ place }) => place.module));
    // Its name and its home in a file such as i18n.ts make up for having few calls.
    const isEvident = isNamedSo && share >= 0.5 && samples.length < FEW_CALLS && homes.some(holdsMessages);
    const translator = { slot, samples, isSure: isSure || isConfigured || isEvident, isScoped, homes };
    for (const { call } of sites) found.set(call, translator);
  }
  return found;
}

/** Through a constant or a conditional, or as the start of a template. */
function leadsToKey({ evaluator }: LinkedCode, site: CallSite, { messages, groups }: KeyIndex): boolean {
  return textsOf(evaluator.argument(site, 0)).some(({ text }) =>
    text.includes(WILDCARD)
      ? groups.has(text.slice(0, text.lastIndexOf('.', text.indexOf(WILDCARD))))
      : messages.has(text),
  );
}

function holdsMessages({ path, imports }: FileFacts): boolean {
  return isSetupFile(path) || imports.some((from) => from.endsWith('.json'));
}

function methodOf({ name }: Call): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

function functionsOf(
  { evaluator }: LinkedCode,
  { call, place }: CallSite,
): Extract<Value, { kind: 'function' }>[] {
  return evaluator.evaluate(call.callee, place).filter((value) => value.kind === 'function');
}

/** By the function that is called where that is known, and else by name. */
function groupByCallee(code: LinkedCode): CallSite[][] {
  const groups = new Map<unknown, CallSite[]>();
  for (const module of code.modules) {
    for (const call of module.calls) {
      const site = { call, place: { module } };
      const name =
        TRANSLATOR_NAME.test(methodOf(call)) && !methodOf(call).startsWith('get')
          ? methodOf(call)
          : call.name;
      const callee = functionsOf(code, site)[0]?.node ?? name;
      const group = groups.get(callee) ?? [];
      groups.set(callee, group);
      if (callee !== '') group.push(site);
    }
  }
  return [...groups.values()];
}

function sampleSlots(sites: readonly CallSite[]): Map<Slot, Translator['samples']> {
  const slots = new Map<Slot, Translator['samples']>();
  for (const site of sites) {
    const { args, name } = site.call;
    const [first] = args;
    const takesProps = /^[A-Z]\w*$/.test(name) || TRANSLATOR_NAME.test(methodOf(site.call));
    const hasProps = takesProps && typeof first === 'object' && first.kind === 'object';
    const given: Iterable<[Slot, Expression]> = hasProps
      ? first.properties
      : args.slice(0, MAX_KEY_INDEX + 1).entries();
    for (const [slot, key] of given) {
      if (typeof key !== 'string' || key === '') continue;
      const samples = slots.get(slot) ?? [];
      slots.set(slot, samples);
      samples.push({ site, key });
    }
  }
  return slots;
}

function judge(
  slot: Slot,
  samples: Translator['samples'],
  { messages, groups, endings }: KeyIndex,
  isNamedSo: boolean,
): Omit<Translator, 'homes'> & { isTranslator: boolean; hits: number; share: number } {
  const texts = [...new Set(samples.map(({ key }) => key))];
  const exact = texts.filter((text) => messages.has(text));
  const ends = isNamedSo
    ? texts.filter((text) => !messages.has(text) && !groups.has(text) && endings.has(text))
    : [];
  const isScoped = ends.length * 10 > texts.length && (ends.length > 1 || exact.length === 0);
  const hits = exact.length + (isScoped ? ends.length : 0);
  const share = hits / texts.length;
  // Any function may be given "save" or "name". Few are given "cart.title" or "CartTitle" by chance.
  const telling = exact.filter((text) => /\w[ ._:-]\w|[a-z][A-Z]/.test(text)).length;
  const isTranslator = isNamedSo ? hits > 0 && share >= 0.25 : telling >= 3 && share >= 0.75;
  const isSure = isNamedSo ? hits >= 2 && share >= 0.6 : telling >= 8 && share >= 0.9;
  return { slot, samples, isScoped, isTranslator, isSure, hits, share };
}
