import { hash } from 'node:crypto';
import type { LoadedFile } from '../catalog/loadLocaleFiles.ts';
import type { KeyPath } from '../formats/Format.ts';
import { type Part, partsOf } from '../formats/partsOf.ts';
import type { Finding } from '../report/types.ts';
import { RULE_CATEGORIES, SEVERITIES } from '../report/vocabulary.ts';
import type { Location, Problem } from '../rules/Rule.ts';
import { findLineStarts, positionAt } from '../text/positions.ts';

type Place = Pick<Finding, 'file' | 'line' | 'column'>;

/** Gives problems their positions and fingerprints. Worst first, then by file and line. */
export function toFindings(problems: readonly Problem[], packagePath?: string): Finding[] {
  const placeOf = createLocator(problems.map(({ at }) => whereWritten(at)));
  const findings = problems.map(({ rule, severity, message, at, key, locale, text }): Finding => {
    const finding: Finding = {
      rule,
      category: RULE_CATEGORIES[rule],
      severity,
      message,
      ...placeOf(whereWritten(at)),
      fingerprint: '',
    };
    if (key !== undefined) finding.key = key;
    if (locale !== undefined) finding.locale = locale;
    if (text !== undefined) finding.text = text;
    if (packagePath !== undefined) finding.package = packagePath;
    return finding;
  });
  findings.sort(compareFindings);

  const occurrences = new Map<string, number>();
  for (const finding of findings) {
    // A key keeps its identity when its file moves. The same text twice in a file is told apart by order.
    const { rule, locale = '', key, file, text = '' } = finding;
    const identity = (packagePath ?? '') + [rule, locale, key ?? file, text].join('\n');
    const occurrence = occurrences.get(identity) ?? 0;
    occurrences.set(identity, occurrence + 1);
    finding.fingerprint = hash('sha256', `${identity}\n${occurrence}`).slice(0, 20);
  }
  return findings;
}

export function compareFindings(a: Finding, b: Finding): number {
  if (a.severity !== b.severity) return SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

function whereWritten(at: Location): Location {
  return ('path' in at && at.file.borrowed?.get(at.path.join('.'))) || at;
}

/** Reads each locale file once, for all the keys that are wanted in it. */
function createLocator(locations: readonly Location[]): (at: Location) => Place {
  const wanted = new Map<LoadedFile, KeyPath[]>();
  for (const at of locations) {
    if ('module' in at || ('path' in at && at.file.positionOf)) continue;
    const paths = wanted.get(at.file) ?? [];
    wanted.set(at.file, paths);
    if ('path' in at) paths.push(at.path);
  }

  const parts = new Map<LoadedFile, (Part & { lineStarts: number[] })[]>();
  const offsets = new Map<KeyPath, number | undefined>();
  for (const [file, paths] of wanted) {
    const text = file.readText();
    parts.set(
      file,
      partsOf(file, text).map((part) => ({ ...part, lineStarts: findLineStarts(part.text) })),
    );
    const found = paths.length > 0 ? file.format.locate(text, paths, file) : [];
    for (const [index, path] of paths.entries()) offsets.set(path, found[index]);
  }

  return (at) => {
    if ('module' in at) return { file: at.module.path, ...positionAt(at.module.lineStarts, at.offset) };
    if ('path' in at && at.file.positionOf) return { file: at.file.path, ...at.file.positionOf(at.path) };
    const offset = 'path' in at ? (offsets.get(at.path) ?? 0) : at.offset;
    const {
      path = at.file.path,
      lineStarts = [0],
      start = 0,
    } = parts.get(at.file)?.findLast((part) => part.start <= offset) ?? {};
    return { file: path, ...positionAt(lineStarts, offset - start) };
  };
}
