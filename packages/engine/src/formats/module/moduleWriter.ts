import { normalizeLocale } from '../../locales/localeNames.ts';
import type { FileOrigin } from '../Format.ts';
import { layOutJson } from '../json/layOutJson.ts';
import { createTreeWriter } from '../write/tree/createTreeWriter.ts';
import type { Writer } from '../write/Writer.ts';
import { layOutScript } from './layOutScript.ts';
import { objectModule } from './objectModule.ts';

/** The extension decides whether a new file without a model is CommonJS. */
export function createModuleWriter(path: string): Writer {
  return createTreeWriter({
    readTree: objectModule.readTree,
    layOut: (page) => (page.path.endsWith('.json') ? layOutJson(page, 'json') : layOutScript(page, 'script')),
    createBlank: (locale, model) => {
      if (model) return blankLike(model, locale);
      return path.endsWith('.cjs') ? 'module.exports = {};\n' : 'export default {};\n';
    },
  });
}

/** The code that imports the locales expects each to export its messages in the same way. */
function blankLike({ text, origin }: { text: string; origin: FileOrigin }, locale: string): string {
  const end = `${/^\}.*\bas const\b/m.test(text) ? ' as const' : ''}${/;\s*$/.test(text) ? ';' : ''}\n`;
  const wrapper = /(?:=|default)\s*\{\s*?(\n[ \t]*)?(["']?translation["']?): ?\{/.exec(text);
  const object = wrapper ? `{${wrapper[1] ?? ' '}${wrapper[2]}: {}${wrapper[1] ? ',\n' : ' '}}` : '{}';
  if (/^module\.exports\s*=/m.test(text)) return `module.exports = ${object}${end}`;
  const name = /^export default\b/m.test(text) ? undefined : /^export const ([\w$]+)/m.exec(text)?.[1];
  if (!name) return `export default ${object}${end}`;
  const squeeze = (code: string): string => normalizeLocale(code).replaceAll('-', '');
  const own =
    squeeze(name) === squeeze(origin.locale) ? locale.replaceAll(/\W/g, name.includes('_') ? '_' : '') : name;
  return `export const ${own} = ${object}${end}`;
}
