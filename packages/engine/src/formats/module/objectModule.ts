import { normalizeLocale } from '../../locales/localeNames.ts';
import { createTreeFormat, FormatError, Group } from '../createTreeFormat.ts';
import type { FileOrigin, Format } from '../Format.ts';
import { type Part, partsOf } from '../partsOf.ts';
import { parseModule } from './parseModule.ts';
import { candidatesFor, isProjectImport, readImports } from './readImports.ts';
import { FROM_PACKAGE, StaticModule } from './StaticModule.ts';

const CUSTOMARY_EXPORT = /^(?:messages|translations?|locale|strings|dict(?:ionary)?|resources?)$/i;

/** A JavaScript or TypeScript module that exports its messages as an object. It is never run. */
export const objectModule: Format = { ...createTreeFormat(read), readImports };

function read(text: string, origin: FileOrigin = { path: 'messages.ts', locale: '' }): Group {
  const namespaces = new Map<Part, Group | undefined>();
  const parts = new Map(partsOf(origin, text).map((part) => [part.path, part]));

  function namespaceOf(part: Part | undefined): Group | undefined {
    if (!part || namespaces.has(part)) return part && namespaces.get(part);
    namespaces.set(part, undefined);
    const importModule = (specifier: string): unknown =>
      isProjectImport(specifier)
        ? namespaceOf(
            candidatesFor(specifier, part.path)
              .map((path) => parts.get(path))
              .find(Boolean),
          )
        : FROM_PACKAGE;
    const prefix = part.path.endsWith('.json') ? 'export default ' : '';
    const module = new StaticModule(parse(part, prefix), importModule, part.start - prefix.length);
    return namespaces.set(part, module.namespace()).get(part);
  }

  const messages = chooseExport(namespaceOf(parts.get(origin.path)) ?? new Group(), origin.locale);
  // i18next's resources put a locale's messages under its default namespace.
  const inner = messages.members.size === 1 ? messages.members.get('translation')?.value : undefined;
  return inner instanceof Group ? inner : messages;
}

function parse({ path, text, start }: Part, prefix: string): ReturnType<typeof parseModule> {
  try {
    return parseModule(prefix ? 'data.js' : path, prefix + text, prefix.length);
  } catch (error) {
    throw error instanceof FormatError ? new FormatError(error.message, start + error.offset) : error;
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
