import type { Call, FileFacts } from '../../scanners/facts.ts';
import { readTexts } from '../../sources/readTexts.ts';
import type { LibraryContext } from '../Library.ts';
import { findMacros, type Macro, type Span } from './macros/findMacros.ts';
import type { MacroSettings } from './macros/MessageBuilder.ts';

export interface ProjectMacros {
  all: { macro: Macro; module: FileFacts }[];
  byCall: ReadonlyMap<Call, Macro>;
  /** Whether the code at an offset is text of a message. */
  covers(module: FileFacts, offset: number): boolean;
}

/** A macro's key depends on Lingui's version and settings, which scanners do not know. So its files are read again. */
export async function readMacros(
  { code, source }: LibraryContext,
  settings: MacroSettings,
): Promise<ProjectMacros> {
  const modules = code.modules.filter(({ imports }) =>
    imports.some((from) => settings.packages.includes(from)),
  );
  const texts = await readTexts(
    source,
    modules.map(({ path }) => path),
  );
  const byModule = new Map(
    modules.map((it) => [it, findMacros(...scriptOf(it.path, texts.get(it.path) ?? ''), settings)]),
  );

  const byCall = new Map<Call, Macro>();
  for (const [module, macros] of byModule) {
    const byStart = new Map(macros.map((macro) => [macro.start, macro]));
    // Of the calls that start at one place, as in t`…`.trim(), the innermost comes first.
    for (const call of module.calls) {
      const macro = byStart.get(call.offset);
      if (macro) byCall.set(call, macro);
      byStart.delete(call.offset);
    }
  }

  return {
    all: [...byModule].flatMap(([module, macros]) => macros.map((macro) => ({ macro, module }))),
    byCall,
    covers(module, offset) {
      const holds = ({ start, end }: Span): boolean => start <= offset && offset < end;
      return byModule.get(module)?.some((macro) => holds(macro) && !macro.holes.some(holds)) ?? false;
    },
  };
}

/** Of a Vue or Svelte file, the scripts at their places, with spaces for the rest. */
function scriptOf(path: string, text: string): [path: string, script: string] {
  if (/\.[cm]?[jt]sx?$/.test(path)) return [path, text];
  let script = '';
  for (const { 1: opening = '', 2: code, index } of text.matchAll(
    /(<script\b(?:"[^"]*"|[^">])*>)(.*?)<\/script>/gs,
  )) {
    script = `${script.padEnd(index + opening.length)}${code}\n`;
  }
  return [`${path}.ts`, script];
}
