import { CliError } from '../../CliError.ts';
import { AUTHORS, DIGEST_LENGTH, Lock } from './Lock.ts';

const VERSION = 1;
const HEADER = [
  '# Written by `localens run`. Commit it. After a merge conflict, run that again: it keeps both sides.',
  `version ${VERSION}`,
];
const DIGEST = `[\\w-]{${DIGEST_LENGTH}}`;
const RECORD = new RegExp(`^(".*") (${DIGEST}) ([a-z]+)((?: [\\w@-]+:${DIGEST})+)$`, 's');
const CONFLICT_MARKER = /^(?:<{7}|\|{7}|={7}|>{7})/;

/** A line for each key, source and author, which stands by itself, so that any mix of two locks is a lock. */
export function printLock({ stamps }: Lock): string {
  const lines: string[] = [];
  for (const [key, byLocale] of stamps) {
    const groups = new Map<string, Set<string>>();
    for (const [locale, own] of byLocale) {
      for (const { source, author, text } of own) {
        const group = `${source} ${author}`;
        groups.set(group, (groups.get(group) ?? new Set<string>()).add(`${locale}:${text}`));
      }
    }
    for (const [group, texts] of groups)
      lines.push([JSON.stringify(key), group, ...[...texts].toSorted()].join(' '));
  }
  return `${[...HEADER, ...lines.toSorted()].join('\n')}\n`;
}

export function parseLock(text: string, path: string): { lock: Lock; hadConflict: boolean } {
  const lock = new Lock();
  let hadConflict = false;
  for (const [index, line] of text
    .split(/\r\n?|\n/)
    .map((it) => it.trim())
    .entries()) {
    if (line === '' || line.startsWith('#')) continue;
    const version = /^version (\d+)$/.exec(line)?.[1];
    if (version !== undefined) {
      if (Number(version) !== VERSION) throw otherVersion(path, version);
    } else if (CONFLICT_MARKER.test(line)) hadConflict = true;
    else if (!addRecord(lock, line)) throw damaged(`${path}:${index + 1}`);
  }
  return { lock, hadConflict };
}

function addRecord(lock: Lock, line: string): boolean {
  const [, quoted = '', source = '', name, texts = ''] = RECORD.exec(line) ?? [];
  const author = AUTHORS.find((it) => it === name);
  const key = unquote(quoted);
  if (!author || key === undefined) return false;
  for (const pair of texts.trim().split(' ')) {
    const [locale = '', text = ''] = pair.split(':');
    lock.add(key, locale, { source, text, author });
  }
  return true;
}

function unquote(quoted: string): string | undefined {
  try {
    return String(JSON.parse(quoted));
  } catch {
    return undefined;
  }
}

function otherVersion(path: string, version: string): CliError {
  return new CliError(
    'invalid_lock',
    `${path} is of version ${version}, and this CLI reads version ${VERSION}.`,
    'Update the CLI.',
  );
}

function damaged(place: string): CliError {
  return new CliError(
    'invalid_lock',
    `${place} is damaged, so it is unknown which translations are up to date.`,
    'Restore the file from version control, or delete the line or the file. What it does not list is kept, as if a person had written it.',
  );
}
