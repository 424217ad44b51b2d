import type { Foreign } from '../../linking/values.ts';

export type Api = 't' | 'tc' | 'te' | 'tm' | 'directive' | 'component';

const PACKAGE = /vue-i18n|^@intlify\/|^#i18n$/;
const OWNERS = new Set<unknown>(['useI18n', 'createI18n', '$i18n', 'i18n']);
const METHOD = /^(\$?)(t[cem]?)$/;
const WRITTEN_CALL = /(?:^|\.)\$(t[cem]?)$|^(?:\$?i18n|global)\.(t[cem]?)$/;
const COMPONENT = /^(?:i18n(?:-t)?|I18nT?|i18nT)$/;

/** The part of the API that a value from outside the app is. */
export function apiOf({ from, steps }: Foreign): Api | undefined {
  const last = steps.at(-1);
  if (typeof last !== 'string') return undefined;
  if (PACKAGE.test(from) && (last === 'Translation' || last === 'I18nT')) return 'component';
  const [, dollar, method] = METHOD.exec(last) ?? [];
  return dollar || PACKAGE.test(from) || steps.some((step) => OWNERS.has(step))
    ? (method as Api | undefined)
    : undefined;
}

/** What vue-i18n installs globally is known by its name alone: in mixins, stores and plugins too. */
export function apiOfName(name: string): Api | undefined {
  if (name === 'v-t') return 'directive';
  if (COMPONENT.test(name)) return 'component';
  const match = WRITTEN_CALL.exec(name);
  return (match?.[1] ?? match?.[2]) as Api | undefined;
}
