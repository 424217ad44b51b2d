import { createTreeFormat, Group } from '../../formats/createTreeFormat.ts';
import type { FileOrigin, KeyPath } from '../../formats/Format.ts';
import { openModule, pickFromModule } from '../../formats/module/openModule.ts';
import { scriptsOf } from '../../formats/module/scriptsOf.ts';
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

/** The messages that a file of code hands to its library, read as if they were locale files. */
export async function readInlineMessages(
  source: FileSource,
  path: string,
  text: string,
): Promise<InlineMessages[]> {
  const code = scriptsOf(path, text);
  const { data: bundles = [], imports } =
    (await pickFromModule(source, { path, text: code }, findBundles)) ?? {};
  const parts = partsOf({ path, locale: '', imports }, text);

  function toFile(index: number, root: KeyPath, group: Group): LoadedFile {
    const [locale = '', namespace = ''] = root;
    const embedding = {
      root,
      readTree: (content: string, origin: FileOrigin) => readBundle(content, origin, index),
    };
    const format = createTreeFormat(() => group);
    const parsed = format.parse(text);
    return {
      path,
      locale,
      namespace,
      imports,
      encoding: 'UTF-8',
      readText: () => text,
      format,
      parsed,
      embedding,
    };
  }

  return bundles.map(({ scope, byLocale, hasNamespaces }, index) => {
    const locales = groupsIn(byLocale);
    return {
      scope,
      files: locales.flatMap(([locale, group]) =>
        hasNamespaces
          ? groupsIn(group).map(([namespace, messages]) => toFile(index, [locale, namespace], messages))
          : toFile(index, [locale], group),
      ),
      homes: [...new Set(locales.map(([, group]) => homeOf(group, parts) ?? path))],
      isComplete: byLocale instanceof Group && !byLocale.isOpen,
    };
  });
}

function readBundle(text: string, origin: FileOrigin, index: number): Group {
  const byLocale = findBundles(openModule(scriptsOf(origin.path, text), origin))[index]?.byLocale;
  return byLocale instanceof Group ? byLocale : new Group();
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
