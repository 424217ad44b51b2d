import { normalizeLocale } from '../../locales/localeNames.ts';
import { createTreeFormat, FormatError, Group } from '../createTreeFormat.ts';
import type { FileOrigin, Format } from '../Format.ts';
import { parseModule } from './parseModule.ts';
import { candidatesFor, isProjectImport, readImports } from './readImports.ts';
import { FROM_PACKAGE, StaticModule } from './StaticModule.ts';

const CUSTOMARY_EXPORT = /^(?:messages|translations?|locale|strings|dict(?:ionary)?|resources?)$/i;

/** A JavaScript or TypeScript module that exports its messages as an object. It is never run. */
export const objectModule: Format = { ...createTreeFormat(read), readImports };

function read(text: string, origin: FileOrigin = { path: 'messages.ts', locale: '' }): Group {
  const namespaces = new Map<string, Group | undefined>();

  function namespaceOf(path: string, content: string): Group | undefined {
    if (namespaces.has(path)) return namespaces.get(path);
    namespaces.set(path, undefined);
    const isMain = path === origin.path;
    const importModule = (specifier: string): unknown => {
      if (!isProjectImport(specifier)) return FROM_PACKAGE;
      const target = candidatesFor(specifier, path).find((it) => origin.imports?.has(it));
      return target && namespaceOf(target, origin.imports?.get(target) ?? '');
    };
    const module = new StaticModule(parse(path, content, isMain), importModule, { isMain });
    return namespaces.set(path, module.namespace()).get(path);
  }

  const messages = chooseExport(namespaceOf(origin.path, text) ?? new Group(), origin.locale);
  // i18next's resources put a locale's messages under its default namespace.
  const inner = messages.members.size === 1 ? messages.members.get('translation')?.value : undefined;
  return inner instanceof Group ? inner : messages;
}

function parse(path: string, text: string, isMain: boolean): ReturnType<typeof parseModule> {
  try {
    return path.endsWith('.json')
      ? parseModule('data.js', `export default ${text}`)
      : parseModule(path, text);
  } catch (error) {
    if (isMain || !(error instanceof FormatError)) throw error;
    throw new FormatError(`it imports ${path}, where ${error.message}`, 0);
  }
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
