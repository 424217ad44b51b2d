// Pages that name their keys in `data-i18n` attributes.
import { WILDCARD } from '../../linking/values.ts';
import type { Expression } from '../../scanners/facts.ts';
import { ATTRIBUTE_CALL } from '../../scanners/findKeyAttributes.ts';
import { readTexts } from '../../sources/readTexts.ts';
import type { LibraryContext } from '../Library.ts';

const SCRIPT = /\.[cm]?[jt]sx?$/;
const SETS_ATTRIBUTE = /data-i18n|dataset\.i18n/;
const QUOTED_NAME = /(?<=["'`\];])[\w.:/-]+(?=["'`;$])/g;

/** What may be keys in the attributes that scripts write. Undefined if no page has such attributes. */
export async function findScriptedKeys({
  code: { modules },
  source,
}: LibraryContext): Promise<string[] | undefined> {
  const pages = modules.filter(
    ({ path, calls }) => !SCRIPT.test(path) && calls.some(({ name }) => name === ATTRIBUTE_CALL),
  );
  if (pages.length === 0) return undefined;
  const scripts = modules.flatMap((module) => (pages.includes(module) ? [] : module.path));
  const texts = [...(await readTexts(source, scripts)).values()].filter((text) => SETS_ATTRIBUTE.test(text));
  const names = new Set(texts.flatMap((text) => text.match(QUOTED_NAME) ?? []));
  return Array.from(names, (name) => (/\w[.:_-]$/.test(name) ? name + WILDCARD : name));
}

/** The key of a loop that translates the page: `element.dataset.i18n`, or `getAttribute('data-i18n')`. */
export function readsKeyAttribute(key: Expression | undefined): boolean {
  const read =
    typeof key === 'object' && key.kind === 'variable' && key.values.length === 1 ? key.values[0] : key;
  if (typeof read !== 'object') return false;
  if (read.kind === 'call') return read.args.length === 1 && read.args[0] === 'data-i18n';
  if (read.kind !== 'member' || read.property !== 'i18n') return false;
  return (
    typeof read.object === 'object' && read.object.kind === 'member' && read.object.property === 'dataset'
  );
}
