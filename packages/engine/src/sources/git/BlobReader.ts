import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { type GitPlace, startGit } from './startGit.ts';

const HEADER = /^[\da-f]+ blob (\d+)$/;
const NEWLINE = 0x0a;

/** Reads a repository's blobs through one `git cat-file --batch`, which applies no filters. */
export class BlobReader {
  private readonly place: GitPlace;
  private git: { child: ChildProcessWithoutNullStreams; chunks: AsyncIterator<Buffer> } | undefined;
  private unread: Buffer = Buffer.alloc(0);
  private queue: Promise<unknown> = Promise.resolve();

  constructor(place: GitPlace) {
    this.place = place;
  }

  /** Undefined if the repository lacks the blob. Calls made together share a round trip. */
  read(id: string): Promise<Uint8Array | undefined> {
    this.git ??= this.start();
    this.git.child.stdin.write(`${id}\n`);
    const blob = this.queue.then(() => this.nextBlob());
    this.queue = blob.catch(() => {});
    return blob;
  }

  close(): void {
    this.git?.child.stdin.destroy();
    this.git?.child.stdout.destroy();
  }

  private start(): NonNullable<BlobReader['git']> {
    const child = startGit(['cat-file', '--batch'], this.place);
    child.on('error', () => child.stdout.destroy());
    child.stderr.resume();
    return { child, chunks: child.stdout[Symbol.asyncIterator]() };
  }

  private async nextBlob(): Promise<Uint8Array | undefined> {
    while (!this.unread.includes(NEWLINE)) if (!(await this.fill(this.unread.length + 1))) return undefined;
    const start = this.unread.indexOf(NEWLINE) + 1;
    const size = HEADER.exec(this.unread.toString('latin1', 0, start - 1))?.[1];
    this.unread = this.unread.subarray(start);
    if (size === undefined || !(await this.fill(Number(size) + 1))) return undefined;
    const blob = this.unread.subarray(0, Number(size));
    this.unread = this.unread.subarray(blob.length + 1);
    return blob;
  }

  /** False if git ended first, as it does when a partial clone lacks a blob. */
  private async fill(length: number): Promise<boolean> {
    if (this.unread.length >= length) return true;
    const parts = [this.unread];
    for (let size = this.unread.length; size < length;) {
      const next = await this.git?.chunks.next().catch(() => undefined);
      if (!next || next.done) return false;
      parts.push(next.value);
      size += next.value.length;
    }
    this.unread = Buffer.concat(parts);
    return true;
  }
}
