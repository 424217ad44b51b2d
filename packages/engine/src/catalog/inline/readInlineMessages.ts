import { createTreeFormat, Group } from '../../formats/createTreeFormat.ts';
import { pickFromModule } from '../../formats/module/openModule.ts';
import { type Part, partsOf } from '../../formats/partsOf.ts';
import type { FileSource } from '../../sources/FileSource.ts';
import type { LoadedFile } from '../loadLocaleFiles.ts';
import { type Bundle, findBundles } from './findBundles.ts';

export interface InlineMessages extends Pick<Bundle, 'scope'> {
  /** One per locale and namespace, each at the place where its messages are written. */
  files: LoadedFile[];
  /** The files that they are written in. */
  homes: string[];
  /** False if only running the code would tell some of the locales. */
  isComplete: boolean;
}

const SCRIPT = /(<script\b(?:[^>"']|"[^"]*"|'[^']*')*>)(.*?)<\/script>/gs;

/** The messages that a file of code hands to its library, read as if they were locale files. */
export async function readInlineMessages(
  source: FileSource,
  path: string,
  text: string,
): Promise<InlineMessages[]> {
  const code = /\.(?:vue|svelte)$/.test(path) ? scriptsOf(text) : text;
  const { data: bundles = [], imports } =
    (await pickFromModule(source, { path, text: code }, findBundles)) ?? {};
  const parts = partsOf({ path, locale: '', imports }, text);

  function toFile(locale: string, namespace: string, group: Group): LoadedFile {
    const format = createTreeFormat(() => group);
    const parsed = format.parse(text);
    return { path, locale, namespace, imports, encoding: 'UTF-8', readText: () => text, format, parsed };
  }

  return bundles.map(({ scope, byLocale, hasNamespaces }) => {
    const locales = groupsIn(byLocale);
    return {
      scope,
      files: locales.flatMap(([locale, group]) =>
        hasNamespaces
          ? groupsIn(group).map(([namespace, messages]) => toFile(locale, namespace, messages))
          : toFile(locale, '', group),
      ),
      homes: [...new Set(locales.map(([, group]) => homeOf(group, parts) ?? path))],
      isComplete: byLocale instanceof Group && !byLocale.isOpen,
    };
  });
}

/** What is not a literal may be a group with any keys. */
function groupsIn(holder: unknown): [name: string, group: Group][] {
  return [...(holder instanceof Group ? holder.members : [])].map(([name, { value, offset }]) => {
    const group = value instanceof Group ? value : Object.assign(new Group(), { isOpen: true });
    group.offset ??= offset;
    return [name, group];
  });
}

function homeOf({ offset = 0 }: Group, parts: readonly Part[]): string | undefined {
  return parts.findLast(({ start }) => start <= offset)?.path;
}

/** The scripts of a component at their own offsets, with blanks for the rest. */
function scriptsOf(text: string): string {
  let code = '';
  for (const { 1: tag = '', 2: script = '', index } of text.matchAll(SCRIPT)) {
    code = `${code}\n;`.padEnd(index + tag.length) + script;
  }
  return code.padEnd(text.length);
}
