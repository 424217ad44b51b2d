import type { QaFinding } from '@localens/engine/qa';
import { displayNameOf } from '@localens/engine/strings';
import type { Database } from '#db/client.ts';
import type { Key } from '../../store/rows.ts';
import type { HeldMessage } from '../rows.ts';
import { approvalsOf, chooseOwnText } from './chooseOwnText.ts';
import type { BreakageCheck } from './createBreakageCheck.ts';
import type { LanguageBuild } from './LanguageBuild.ts';
import { loadEarlierTexts } from './loadEarlierTexts.ts';
import type { StoredRow } from './readKeyPages.ts';

const CHANGES_SHOWN_PER_LANGUAGE = 50;
const IN_THE_WAY = {
  rule: 'duplicate-keys',
  message: 'Another key is in the way: one name cannot be a message and a group of messages.',
};

export interface TextDifference {
  key: string;
  language: string;
  before: string | null;
  after: string | null;
}

type KeyRows = { key: Key; rows: (StoredRow | undefined)[] };

/** Decides, key by key, what each language of a release says. */
export class Assembly {
  readonly builds: LanguageBuild[];
  readonly held: HeldMessage[] = [];
  /** The first of each language. */
  readonly differences: TextDifference[] = [];
  private readonly check: BreakageCheck;
  private readonly approvalsFor: (key: Key) => number;
  /** For each language, the places of its fallbacks among the builds. */
  private readonly chains: number[][];

  constructor(builds: LanguageBuild[], check: BreakageCheck, approvalsFor: (key: Key) => number) {
    this.builds = builds;
    this.check = check;
    this.approvalsFor = approvalsFor;
    const codes = builds.map(({ language }) => language.code);
    this.chains = builds.map(({ summary }) => summary.fallbacks.map((code) => codes.indexOf(code)));
  }

  async addPage(db: Database, page: readonly KeyRows[]): Promise<void> {
    const faults = new Map<StoredRow, QaFinding>();
    for (const { key, rows } of page) {
      for (const [index, { language }] of key.deletedAt ? [] : this.builds.entries()) {
        const row = rows[index];
        const fault = row && row.text !== null && this.check(key, language, row.text, row.dismissed);
        if (row && fault) faults.set(row, fault);
      }
    }
    const earlierTextsOf = await loadEarlierTexts(db, [...faults.keys()]);
    for (const { key, rows } of page) this.addKey(key, key.deletedAt ? [] : rows, faults, earlierTextsOf);
  }

  private addKey(
    key: Key,
    rows: KeyRows['rows'],
    faults: ReadonlyMap<StoredRow, QaFinding>,
    earlierTextsOf: (row: StoredRow) => string[],
  ): void {
    const texts = this.builds.map((build, index) => {
      const row = rows[index];
      const published = build.published.get(key.id);
      const approvalsNeeded = build.language.isSource ? 0 : this.approvalsFor(key);
      const own = hasText(row)
        ? chooseOwnText({
            row,
            approvalsNeeded,
            published,
            isBroken: faults.has(row),
            earlierTexts: () => earlierTextsOf(row),
            works: (text) => !this.check(key, build.language, text),
          })
        : undefined;
      if (hasText(row) && approvalsOf(row) < approvalsNeeded) build.summary.awaitingApproval++;
      const { added, changed, removed } = build.summary;
      if (build.setOwn(key, own) && added + changed + removed < CHANGES_SHOWN_PER_LANGUAGE) {
        const [before, after] = [published?.text ?? null, own?.text ?? null];
        this.differences.push({ key: displayNameOf(key), language: build.language.code, before, after });
      }
      return own?.text;
    });

    for (const [index, build] of this.builds.entries()) {
      const [row, own] = [rows[index], texts[index]];
      // A language has no row for a plural form that it does not need.
      if (!row) continue;
      const text = own ?? this.fallbackFor(key, index, texts);
      const isInTheWay = text !== undefined && !build.ship(key, text, own === undefined);
      const fault = isInTheWay ? IN_THE_WAY : faults.get(row);
      if (!fault || row.text === null) continue;
      const shipped = isInTheWay ? null : (text ?? null);
      build.summary.heldBack++;
      this.held.push({
        key: displayNameOf(key),
        language: build.language.code,
        text: row.text,
        rule: fault.rule,
        reason: fault.message,
        replacement: shipped === null ? 'nothing' : own === undefined ? 'fallback' : 'earlier',
        shipped,
      });
    }
  }

  private fallbackFor(key: Key, index: number, texts: readonly (string | undefined)[]): string | undefined {
    for (const place of this.chains[index] ?? []) {
      const language = this.builds[place]?.language;
      if (texts[place] !== undefined) return texts[place];
      const isBorrowed = language?.isSource && key.sourceKeyId !== null;
      if (isBorrowed && !this.check(key, language, key.source)) return key.source;
    }
    return undefined;
  }
}

function hasText(row: StoredRow | undefined): row is StoredRow & { text: string } {
  return row !== undefined && row.text !== null;
}
