import type { Finding } from '../report/types.ts';
import { SEVERITIES } from '../report/vocabulary.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { readTexts } from '../sources/readTexts.ts';
import { findLineStarts } from '../text/positions.ts';

export interface Version {
  findings: readonly Finding[];
  source: FileSource;
}

interface Side {
  /** The line of code that holds a hardcoded text. */
  lineOf(finding: Finding): string | undefined;
  /** Whether the other version has a file of that name too. */
  staysPut(file: string): boolean;
}

/** Ways to recognise a finding, surest first. Undefined where one does not apply. */
const IDENTITIES: ((finding: Finding, side: Side) => unknown[] | undefined)[] = [
  // Fingerprints number a file's equal texts, and so would blame the last for one that was added first.
  (it, side) => (it.text === undefined ? undefined : [it.rule, it.file, it.text, side.lineOf(it)]),
  (it) => [it.fingerprint],
  // A text that left one file and turned up in another was moved.
  (it) => (it.text === undefined ? undefined : [it.rule, it.text]),
  // A key's name and fingerprint change with the name of its namespace file, or of its package.
  (it, side) => [it.rule, it.locale, it.text, withoutNamespace(it), side.staysPut(it.file) && it.file],
];

/** Pairs each finding with at most one earlier one. A finding that has become more severe is new. */
export async function findNewFindings(
  before: Version,
  after: Version,
): Promise<{ added: Set<Finding>; fixed: number }> {
  const [beforeSide, afterSide] = [await sideOf(before, after), await sideOf(after, before)];
  const added = new Set(after.findings);
  const unpaired = new Set(before.findings);
  const worsened = new Set<Finding>();

  for (const identify of IDENTITIES) {
    const earlier = new Map<string | undefined, Finding[]>();
    for (const finding of [...unpaired].toReversed()) {
      const identity = identify(finding, beforeSide)?.join('\0');
      if (identity === undefined) continue;
      if (!earlier.has(identity)) earlier.set(identity, []);
      earlier.get(identity)?.push(finding);
    }
    for (const finding of added) {
      const match = earlier.get(identify(finding, afterSide)?.join('\0'))?.pop();
      if (!match) continue;
      unpaired.delete(match);
      added.delete(finding);
      if (SEVERITIES.indexOf(finding.severity) < SEVERITIES.indexOf(match.severity)) worsened.add(finding);
    }
  }
  return { added: new Set([...added, ...worsened]), fixed: unpaired.size };
}

async function sideOf({ findings, source }: Version, other: Version): Promise<Side> {
  const otherFiles = new Set(await other.source.list());
  const paths = new Set(findings.filter(({ text }) => text !== undefined).map(({ file }) => file));
  const texts = await readTexts(source, [...paths]);
  const lineStarts = new Map([...texts].map(([path, text]) => [path, findLineStarts(text)]));
  return {
    lineOf({ file, line }) {
      const starts = lineStarts.get(file);
      return (
        starts &&
        texts
          .get(file)
          ?.slice(starts[line - 1], starts[line])
          .trim()
      );
    },
    staysPut: (file) => otherFiles.has(file),
  };
}

function withoutNamespace({ rule, key }: Finding): string | undefined {
  return rule === 'namespace-coverage' ? undefined : key?.slice(key.lastIndexOf(':') + 1);
}
