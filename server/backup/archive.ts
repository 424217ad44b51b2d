import { createHash, randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { createTarDecoder, createTarPacker } from 'modern-tar';

/** A file in the archive. One at a time is in memory. */
export interface Entry {
  name: string;
  data: Buffer;
}

export class DamagedArchive extends Error {}

const CHECKSUMS = 'SHA256SUMS';
/** Postgres takes no longer row. */
const MAX_ENTRY_BYTES = 2 ** 30;
/** Higher levels take far longer, for a few percent. */
const GZIP = { level: 3, chunkSize: 2 ** 18 };

/** As `sha256sum` prints it. */
function checksumLine({ name, data }: Entry): string {
  return `${createHash('sha256').update(data).digest('hex')}  ${name}\n`;
}

async function* withChecksums(entries: AsyncIterable<Entry>): AsyncIterable<Entry> {
  let lines = '';
  for await (const entry of entries) {
    lines += checksumLine(entry);
    yield entry;
  }
  yield { name: CHECKSUMS, data: Buffer.from(lines) };
}

function pack(entries: AsyncIterable<Entry>): ReadableStream<Uint8Array> {
  const { readable, controller } = createTarPacker();
  const addAll = async (): Promise<void> => {
    for await (const { name, data } of entries) {
      const body = controller.add({ name, size: data.length, type: 'file', mode: 0o600 }).getWriter();
      await body.write(data);
      await body.close();
    }
    controller.finalize();
  };
  addAll().catch((error: unknown) => controller.error(error));
  return readable;
}

/** Writes a .tar.gz that ends with its checksums. `file` is whole, or as it was before. */
export async function writeArchive(file: string, entries: AsyncIterable<Entry>): Promise<void> {
  const draft = `${file}.${randomUUID().slice(0, 8)}.partial`;
  try {
    await pipeline(
      Readable.from(pack(withChecksums(entries)), { objectMode: false }),
      createGzip(GZIP),
      createWriteStream(draft, { flags: 'wx', mode: 0o600, flush: true }),
    );
    await rename(draft, file);
  } finally {
    await rm(draft, { force: true });
  }
  const folder = await open(dirname(file));
  // Some network file systems cannot flush a folder.
  await folder.sync().catch(() => {});
  await folder.close();
}

async function* unpack(file: string): AsyncIterable<Entry> {
  const decoder = createTarDecoder({ strict: true });
  const source = createReadStream(file, { highWaterMark: GZIP.chunkSize });
  const feeding = pipeline(source, createGunzip(GZIP), Writable.fromWeb(decoder.writable));
  feeding.catch(() => {});
  try {
    for await (const { header, body } of decoder.readable) {
      if (header.size > MAX_ENTRY_BYTES) throw new Error(`${header.name} is too large`);
      yield { name: header.name, data: await buffer(body) };
    }
    await feeding;
  } catch (cause) {
    if (cause instanceof Error && 'syscall' in cause) throw cause;
    throw new DamagedArchive((cause as Error).message, { cause });
  } finally {
    source.destroy();
  }
}

/** An entry can be trusted only once this has ended without an error. */
export async function* readArchive(file: string): AsyncIterable<Entry> {
  let lines = '';
  let isSealed = false;
  for await (const entry of unpack(file)) {
    if (isSealed) throw new DamagedArchive(`${entry.name} has no checksum`);
    isSealed = entry.name === CHECKSUMS;
    if (isSealed && entry.data.toString() !== lines) throw new DamagedArchive('its checksums do not match');
    lines += checksumLine(entry);
    if (!isSealed) yield entry;
  }
  if (!isSealed) throw new DamagedArchive('it ends before its checksums');
}
