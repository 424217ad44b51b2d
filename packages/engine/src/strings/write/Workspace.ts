import type { FileEdit, Written } from '../../formats/write/Writer.ts';
import type { FileSource } from '../../sources/FileSource.ts';
import type { TextChange } from '../types.ts';

export interface WritePlan {
  /** Only those whose bytes change. */
  files: { path: string; bytes: Uint8Array; isNew: boolean; changes: number }[];
  /** Each reason is a clause that names the cause and the remedy. */
  refused: { change: TextChange; reason: string }[];
}

/** A project's files with the edits made so far, since one file may hold several locales. */
export class Workspace {
  private readonly source: Pick<FileSource, 'read'>;
  private readonly files = new Map<string, WritePlan['files'][number]>();
  private readonly missing = new Set<string>();
  private readonly refused = new Map<TextChange, string>();

  constructor(source: Pick<FileSource, 'read'>) {
    this.source = source;
  }

  async read(path: string): Promise<Uint8Array | undefined> {
    const bytes = this.files.get(path)?.bytes ?? (await this.source.read([path]))[0];
    if (!bytes) this.missing.add(path);
    return bytes;
  }

  refuse(change: TextChange, reason: string): void {
    this.refused.set(change, reason);
  }

  /** Makes the changes, each with all of its edits or with none. */
  async write(
    changes: ReadonlyMap<TextChange, readonly FileEdit[]>,
    edit: (edits: FileEdit[]) => Promise<Written>,
  ): Promise<void> {
    if (changes.size === 0) return;
    const { files, refused } = await edit([...changes.values()].flat());
    const accepted = new Map(changes);
    let isPartial = false;
    for (const [change, edits] of refused.size > 0 ? changes : []) {
      const reason = edits.map((it) => refused.get(it)).find(Boolean);
      if (!reason) continue;
      this.refuse(change, reason);
      accepted.delete(change);
      isPartial ||= edits.some((it) => !refused.has(it));
    }
    if (isPartial || accepted.size === 0) return this.write(accepted, edit);

    // A module's changes may be spread over its imports, each of which has at least one.
    let uncounted = Math.max(1, accepted.size - files.size + 1);
    for (const [path, bytes] of files) {
      const before = this.files.get(path)?.changes ?? 0;
      this.files.set(path, { path, bytes, isNew: this.missing.has(path), changes: before + uncounted });
      uncounted = 1;
    }
  }

  toPlan(): WritePlan {
    return {
      files: [...this.files.values()].toSorted((a, b) => (a.path < b.path ? -1 : 1)),
      refused: Array.from(this.refused, ([change, reason]) => ({ change, reason })),
    };
  }
}
