import { splitLocaleSuffix } from '../discovery/splitLocaleSuffix.ts';
import { localeOfCode, localeOfLabel } from './localeOfLabel.ts';

const MAX_NAME_BYTES = 120;
/** Windows keeps these for devices, whatever extension follows. */
const DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;

/** A relative path that stays inside its folder on every system. Slashes become folders. */
export function toFileName(namespace: string): string {
  const hasFolders = !namespace.split('/').includes('');
  return (hasFolders ? namespace.split('/') : [namespace]).map(toSegment).join('/');
}

function toSegment(name: string): string {
  const escaped = name.replaceAll(/[^\p{L}\p{M}\p{N}_.-]|^[.-]|\.$/gu, escapeCharacter);
  const characters = [...(DEVICE.test(escaped) ? escaped.replace(/^./, escapeCharacter) : escaped)];
  while (Buffer.byteLength(characters.join('')) > MAX_NAME_BYTES) characters.pop();
  return characters.join('');
}

function escapeCharacter(character: string): string {
  return Buffer.from(character).toString('hex').toUpperCase().replaceAll(/../g, '%$&');
}

/** What `de/common.json`, `common.de.json` or `de/LC_MESSAGES/django.po` says. */
export function parseFileName(
  name: string,
  known: readonly string[],
): { locale?: string; stem: string; folder?: string } {
  const parts = name.split(/[/\\]/).filter((part) => part !== 'LC_MESSAGES');
  // Browsers and file managers number a second copy.
  const last = (parts.pop() ?? '').replace(/(?: ?\(\d+\)| copy)?\.\w+$/, '');
  const folder = parts.findLastIndex((part) => localeOfCode(part, known));
  const own = localeOfLabel(last, known);
  // In de/nav.json, nav is no Navajo.
  if (folder !== -1 && !(own && known.includes(own) && !known.includes(parts[folder] ?? ''))) {
    const locale = localeOfCode(parts[folder] ?? '', known);
    return { locale, stem: own === locale ? '' : [...parts.slice(folder + 1), last].join('/') };
  }
  if (own) return { locale: own, stem: '', folder: parts.at(-1) };
  const suffix = splitLocaleSuffix(last);
  return { locale: suffix?.locale, stem: suffix?.prefix ?? last };
}

/** The namespace that a file's name gives. Undefined where it could be any of the project's. */
export function namespaceOfFile(
  { stem, folder }: ReturnType<typeof parseFileName>,
  namespaces: readonly string[],
): string | undefined {
  if (stem === '') {
    if (namespaces.length === 0) return folder ?? '';
    return namespaces.length === 1
      ? namespaces[0]
      : (namespaces.find((it) => it === folder) ?? namespaces.find((it) => it === ''));
  }
  const name = decodeName(stem.replace(/~\d+$/, ''));
  const named =
    namespaces.find((it) => it === name || toFileName(it) === stem) ??
    namespaces.find((it) => it.replaceAll('/', '.') === name);
  return named ?? (namespaces.length === 1 && namespaces[0] === '' ? '' : name);
}

export function decodeName(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
