import type { Node } from 'oxc-parser';
import type { FileSource } from '../../sources/FileSource.ts';
import { readTexts } from '../../sources/readTexts.ts';
import { FormatError, Group } from '../createTreeFormat.ts';
import type { FileOrigin } from '../Format.ts';
import { type Part, partsOf } from '../partsOf.ts';
import { parseModule } from './parseModule.ts';
import { candidatesFor, isProjectImport } from './readImports.ts';
import { FROM_PACKAGE, StaticModule } from './StaticModule.ts';

export interface OpenModule {
  statements: readonly Node[];
  module: StaticModule;
}

const MAX_IMPORT_DEPTH = 8;

/** A module with the files that it imports. `onMissing` is given the paths that an unread import can mean. */
export function openModule(
  text: string,
  origin: FileOrigin,
  onMissing?: (candidates: string[]) => void,
): OpenModule {
  const parts = new Map(partsOf(origin, text).map((part) => [part.path, part]));
  const namespaces = new Map<string, Group | undefined>([[origin.path, undefined]]);

  function open(part: Part): OpenModule {
    const prefix = part.path.endsWith('.json') ? 'export default ' : '';
    const statements = parse(part, prefix);
    const importModule = (specifier: string): unknown =>
      isProjectImport(specifier) ? namespaceOf(candidatesFor(specifier, part.path)) : FROM_PACKAGE;
    return { statements, module: new StaticModule(statements, importModule, part.start - prefix.length) };
  }

  function namespaceOf(candidates: string[]): Group | undefined {
    const part = candidates.map((path) => parts.get(path)).find(Boolean);
    if (!part) onMissing?.(candidates);
    if (!part || namespaces.has(part.path)) return part && namespaces.get(part.path);
    namespaces.set(part.path, undefined);
    const namespace = open(part).module.namespace();
    const whole = namespace.members.get('default')?.value;
    if (whole instanceof Group) whole.offset ??= part.start;
    namespaces.set(part.path, namespace);
    return namespace;
  }

  return open({ path: origin.path, text, start: 0 });
}

/**
 * Takes some data out of a module of the app's code, reading only the imports that lead to it.
 * Undefined if one of those files does not parse.
 */
export async function pickFromModule<Data>(
  source: FileSource,
  { path, text }: Pick<Part, 'path' | 'text'>,
  pick: (opened: OpenModule) => Data,
): Promise<{ data: Data; imports: Map<string, string> } | undefined> {
  const imports = new Map<string, string>();
  try {
    for (let depth = 0; ; depth++) {
      const missing: string[][] = [];
      const data = pick(openModule(text, { path, locale: '', imports }, (it) => missing.push(it)));
      const known = imports.size;
      for (const candidates of depth < MAX_IMPORT_DEPTH ? missing : []) {
        const [found] = await readTexts(source, candidates);
        if (found) imports.set(...found);
      }
      if (imports.size === known) return { data, imports };
    }
  } catch (error) {
    if (error instanceof FormatError || error instanceof RangeError) return undefined;
    throw error;
  }
}

function parse({ path, text, start }: Part, prefix: string): readonly Node[] {
  try {
    const name = prefix ? 'data.js' : path.replace(/\.(?:vue|svelte)$/, '.ts');
    return parseModule(name, prefix + text, prefix.length);
  } catch (error) {
    throw error instanceof FormatError ? new FormatError(error.message, start + error.offset) : error;
  }
}
