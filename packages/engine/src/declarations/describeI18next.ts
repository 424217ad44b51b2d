import type { TiedApp } from '../doctor/tieApps.ts';
import { readSettings } from '../libraries/i18next/readSettings.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { literalOf, type SourceText } from './printMessagesType.ts';

/** A text at the top of the tree is no namespace. */
const GROUPS = '{ [Name in keyof Messages as Messages[Name] extends object ? Name : never]: Messages[Name] }';

/** The members of `CustomTypeOptions`: the resources, and those of the app's settings that shape a key. */
export function describeI18next(
  source: FileSource,
  { app: { dependencies, config }, opened: { code, catalog } }: TiedApp,
  texts: readonly SourceText[],
): string[] {
  const settings = readSettings({ code, files: catalog.files, dependencies, config, source, paths: [] });
  const { fallbackNamespaces, interpolation } = settings;
  const named = settings.defaultNamespaces?.[0] ?? 'translation';

  const options = {
    defaultNS: named,
    fallbackNS: fallbackNamespaces.length > 0 ? fallbackNamespaces : undefined,
    keySeparator: unlessUsual(settings.keySeparator, '.'),
    nsSeparator: unlessUsual(settings.nsSeparator, ':'),
    pluralSeparator: unlessUsual(settings.pluralSeparator, '_'),
    contextSeparator: unlessUsual(settings.contextSeparator, '_'),
    interpolationPrefix: interpolation.prefix,
    interpolationSuffix: interpolation.suffix,
    compatibilityJSON: settings.hasLegacyPlurals ? 'v3' : undefined,
    returnObjects: settings.returnsObjects || undefined,
    parseInterpolation: dependencies.has('i18next-icu') ? false : undefined,
  };
  // The SDK gives i18next each group as a namespace, and the whole tree as its usual one.
  const resources = dependencies.has('@localens/sdk')
    ? `{ translation: Messages } & ${GROUPS}`
    : resourcesOf(texts, named);
  return [
    ...Object.entries(options).flatMap(([name, value]) =>
      value === undefined ? [] : `${name}: ${literalOf(value)};`,
    ),
    `resources: ${resources};`,
  ];
}

function resourcesOf(texts: readonly SourceText[], defaultName: string): string {
  const files = [...new Set(texts.map(({ namespace }) => namespace))];
  const isGroup = texts.some(
    ({ namespace, path }) => (namespace || (path.length > 1 && path[0])) === defaultName,
  );
  if (isGroup || files.length > 1) return GROUPS;
  // An app can load its only file under any name.
  const name = literalOf(defaultName);
  return files[0] ? `{ ${name}: Messages[${literalOf(files[0])}] } & ${GROUPS}` : `{ ${name}: Messages }`;
}

function unlessUsual(separator: string, usual: string): string | false | undefined {
  return separator === usual ? undefined : separator || false;
}
