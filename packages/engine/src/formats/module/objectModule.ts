import { normalizeLocale } from '../../locales/localeNames.ts';
import { createTreeFormat, Group, type TreeFormat } from '../createTreeFormat.ts';
import type { FileOrigin } from '../Format.ts';
import { openModule } from './openModule.ts';
import { readImports } from './readImports.ts';

const CUSTOMARY_EXPORT = /^(?:messages|translations?|locale|strings|dict(?:ionary)?|resources?)$/i;

/** A JavaScript or TypeScript module that exports its messages as an object. It is never run. */
export const objectModule: TreeFormat = { ...createTreeFormat(read), readImports };

function read(text: string, origin: FileOrigin = { path: 'messages.ts', locale: '' }): Group {
  const messages = chooseExport(openModule(text, origin).module.namespace(), origin.locale);
  // i18next's resources put a locale's messages under its default namespace.
  const inner = messages.members.size === 1 ? messages.members.get('translation')?.value : undefined;
  return inner instanceof Group ? inner : messages;
}

/** The default export, else the one named for the locale or for messages, else all exports together. */
function chooseExport(namespace: Group, locale: string): Group {
  const squeeze = (name: string): string => normalizeLocale(name).replaceAll('-', '');
  const groups = [...namespace.members].flatMap(([name, { value }]) =>
    value instanceof Group ? { name, value } : [],
  );
  if (namespace.members.has('default')) {
    const whole = groups.find(({ name }) => name === 'default');
    return whole?.value ?? Object.assign(new Group(), { isOpen: true });
  }
  const chosen =
    groups.find(({ name }) => squeeze(name) === squeeze(locale)) ??
    groups.find(({ name }) => CUSTOMARY_EXPORT.test(name)) ??
    (groups.length === 1 && namespace.members.size < 4 ? groups[0] : undefined);
  return chosen?.value ?? namespace;
}
