import { type CatalogKey, type Locale, textOf } from '../catalog/Catalog.ts';
import { pathOf } from '../formats/Format.ts';
import { WILDCARD } from '../linking/values.ts';
import { type Message, readMessage } from '../syntaxes/Message.ts';
import { statedMaxLength } from '../usage/statedMaxLength.ts';
import { createPlainScreen } from './createPlainScreen.ts';
import { createTwinCheck } from './createTwinCheck.ts';
import { findIncludedArguments } from './findIncludedArguments.ts';
import type { MessageContext, MessageInput, MessageRule, Problem, Project } from './Rule.ts';

/** Runs the message rules over the whole catalog, parsing each message once. */
export function checkMessages(
  project: Project,
  rules: readonly MessageRule[],
): { problems: Problem[]; checked: number } {
  const { catalog, runtime, pluralForms } = project;
  const problems: Problem[] = [];
  let checked = 0;

  const readSource = (key: CatalogKey | undefined): Message | undefined => {
    const text = textOf(key, catalog.source);
    return text === undefined ? undefined : readMessage(text, runtime.syntax);
  };

  const isPlainlyFine = createPlainScreen(runtime.syntax, rules);
  const twinCheckFor = createTwinCheck(runtime.syntax, rules);
  const pending: Locale[] = [];

  for (const key of catalog.keys) {
    const form = pluralForms.get(key);
    const maxLength = strictestLimit(project, key);
    const model = form || maxLength !== undefined ? undefined : key.entries[catalog.source.index];
    pending.length = 0;
    for (const locale of catalog.locales) {
      const entry = key.entries[locale.index];
      if (entry && model && isPlainlyFine(entry, model)) checked++;
      else if (entry) pending.push(locale);
    }
    if (pending.length === 0) continue;

    const family = form?.family;
    // A form that the source language lacks is compared with the source's most general one.
    const source =
      readSource(key) ??
      readSource(family?.forms.get('other')) ??
      readSource(family?.forms.get('plural')) ??
      readSource(family?.bare);
    if (!source) continue;
    const plural = form && {
      type: form.family.type,
      category: form.category,
      sourceArguments: [...form.family.forms.values(), form.family.bare].flatMap(
        (it) => readSource(it)?.parts.arguments ?? [],
      ),
    };
    const context = contextOf(project, key);
    const isTwin = model && twinCheckFor(source);

    for (const locale of pending) {
      const entry = key.entries[locale.index];
      const text = entry?.value;
      if (!entry || typeof text !== 'string') continue;
      checked++;
      const isSource = locale === catalog.source;
      if (!isSource && isTwin?.(text)) continue;
      const input: MessageInput = {
        message: isSource ? source : readMessage(text, runtime.syntax),
        locale: locale.code,
        source: isSource ? undefined : source,
        sourceLocale: catalog.source.code,
        plural,
        maxLength,
        context,
      };
      for (const rule of rules) {
        const verdict = rule.check(input);
        const file = verdict && locale.files.get(key.namespace);
        if (!verdict || !file) continue;
        const { call, ...judgement } = verdict;
        const at = call?.module
          ? { module: call.module, offset: call.offset }
          : { file, path: pathOf(entry) };
        problems.push({ ...judgement, rule: rule.id, at, key: catalog.nameOf(key), locale: locale.code });
      }
    }
  }
  return { problems, checked };
}

export function contextOf(
  { catalog, runtime, usage, pluralForms, isOrphan, isUniversal }: Project,
  key: CatalogKey,
): MessageContext {
  return {
    runtime,
    isUniversal,
    isOrphan: () => isOrphan(key),
    hasPluralForms: () => [...pluralForms.values()].some(({ family }) => family.bare === key),
    callSites() {
      // A call that surely uses the key says more about it than those that merely could.
      const sure = usage.exactUsesOf(key).filter(({ isRequired }) => isRequired);
      if (sure.length > 0) return sure;
      // So does one that spells out a part of it, beside one that could ask for anything.
      const possible = usage.usesOf(key).filter(({ rendering }) => rendering !== 'probe');
      const aimed = possible.filter(({ wanted }) => wanted.path !== WILDCARD);
      return aimed.length > 0 ? aimed : possible;
    },
    includedBy: ({ nodes }, locale) => findIncludedArguments({ catalog, runtime }, key, nodes, locale),
    canResolve(reference) {
      const addresses = runtime.addressesOfReference?.(reference, key) ?? [];
      const isDynamic = addresses[0]?.includes(WILDCARD) ?? true;
      if (isDynamic || catalog.hasBrokenFile(catalog.source) || usage.exists(addresses, catalog.locales))
        return true;
      // With a context, from the reference or from the call, it is enough that variants of the key exist.
      const hasContext =
        catalog.locales.some((locale) => textOf(key, locale)?.includes('"context"')) ||
        usage.usesOf(key).some(({ values }) => values.names.includes('context'));
      const starts = hasContext
        ? addresses.flatMap((it) => (it.endsWith(WILDCARD) ? it.slice(0, -1) : []))
        : [];
      return starts.some((start) => catalog.keys.some((it) => runtime.addressesOf(it)[0]?.startsWith(start)));
    },
  };
}

export function strictestLimit({ usage }: Project, key: CatalogKey): number | undefined {
  const comment = key.entries[0]?.comment;
  let strictest = comment === undefined ? undefined : statedMaxLength(comment);
  for (const { maxLength } of usage.hasLengthLimits ? usage.usesOf(key) : []) {
    if (maxLength !== undefined) strictest = Math.min(maxLength, strictest ?? Infinity);
  }
  return strictest;
}
