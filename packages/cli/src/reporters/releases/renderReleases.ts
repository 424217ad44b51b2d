import type { HeldMessage, Release } from '../../api/releases.ts';
import { truncate, wrap } from '../../terminal/layout.ts';
import { plainLines, plainText } from '../../terminal/plainText.ts';
import { formatCount } from '../../terminal/wording.ts';
import type { BlockStyle } from '../terminal/blocks.ts';
import { header, nextSteps, stack } from '../terminal/frame.ts';
import { describeRelease, totalOf } from './describeRelease.ts';
import { heldBlock } from './heldBlock.ts';
import { languageTable } from './languageTable.ts';

const STATUS_COLORS = {
  live: 'green',
  published: 'dim',
  queued: 'cyan',
  building: 'cyan',
  blocked: 'yellow',
  failed: 'red',
} as const;
const COUNTS = [
  ['added', 'added'],
  ['changed', 'changed'],
  ['removed', 'removed'],
  ['heldBack', 'held back'],
] as const;

function authorshipOf({ createdAt, authorName }: Release): string {
  return `${createdAt.slice(0, 16).replace('T', ' ')} UTC by ${authorName}`;
}

export function renderReleases(
  { project, releases }: { project: string; releases: readonly Release[] },
  style: BlockStyle,
): string[] {
  const { colors } = style;
  const digits = String(releases[0]?.number).length;
  const margin = ' '.repeat(digits + 13);
  const fit = (text: string): string => truncate(plainText(text), style.width - margin.length);
  const rows = releases.flatMap((release) => {
    const status = release.isLive ? 'live' : release.status;
    const counts = COUNTS.flatMap(([count, label]) => {
      const total = totalOf(release.languages, count);
      return total > 0 ? `${formatCount(total)} ${label}` : [];
    });
    const facts = [release.note, counts.join(', ')].filter(Boolean).join(' · ');
    const name = `${String(release.number).padStart(digits)}  ${colors[STATUS_COLORS[status]](status.padEnd(9))}`;
    const lines = [`${name}  ${fit(authorshipOf(release))}`];
    return facts ? lines.concat(margin + colors.dim(fit(facts))) : lines;
  });
  const first = nextSteps(['There are no releases yet. Run `localens publish` to make one.'], style);
  return stack([header('releases', project, [], style), rows.length > 0 ? rows : first]);
}

export function renderRelease(
  { project, release, heldBack }: { project: string; release: Release; heldBack: readonly HeldMessage[] },
  style: BlockStyle,
): string[] {
  const facts = [authorshipOf(release), release.note ?? ''];
  return stack([
    header(`release ${release.number}`, project, facts, style),
    languageTable(release.languages, style),
    heldBlock(heldBack, heldBack.length, style),
    plainLines(describeRelease(release)).flatMap((line) => wrap(line, style.width)),
  ]);
}
