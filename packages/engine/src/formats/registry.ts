import { extensionOf } from '../sources/paths.ts';
import type { Format } from './Format.ts';

const MODULE = /\.[cm]?[jt]s$/;
const loadYaml = async (): Promise<Format> => (await import('./yaml/yaml.ts')).yaml;
const loadModule = async (): Promise<Format> => (await import('./module/objectModule.ts')).objectModule;

/** By file extension. */
const FORMATS = new Map<string, () => Promise<Format>>([
  ['.json', async () => (await import('./json/json.ts')).json],
  ['.jsonc', async () => (await import('./json/jsonc.ts')).jsonc],
  ['.json5', async () => (await import('./json/json5.ts')).json5],
  ['.yaml', loadYaml],
  ['.yml', loadYaml],
  ['.arb', async () => (await import('./arb/arb.ts')).arb],
  ['.po', async () => (await import('./po/po.ts')).po],
]);

/** JavaScript or TypeScript, which is a locale file only if it exports messages. */
export function isModule(path: string): boolean {
  return MODULE.test(path);
}

export function hasFormat(path: string): boolean {
  return FORMATS.has(extensionOf(path)) || isModule(path);
}

export async function loadFormat(path: string): Promise<Format | undefined> {
  return isModule(path) ? loadModule() : FORMATS.get(extensionOf(path))?.();
}
