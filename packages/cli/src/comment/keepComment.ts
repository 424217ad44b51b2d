import { CliError } from '../CliError.ts';
import type { Context } from '../context.ts';
import { HostError } from './createHostClient.ts';
import type { Comment, Thread } from './Thread.ts';

export type Upkeep = 'created' | 'updated' | 'unchanged';

const MAX_PAGES = 30;
const MAX_WAIT_MS = 10_000;

/** Makes `body` the text of the token's comment that has the same first line, which is its marker. */
export async function keepComment(thread: Thread, body: string, sleep: Context['sleep']): Promise<Upkeep> {
  try {
    return await write(thread, body);
  } catch (error) {
    const wait = error instanceof HostError ? error.retryAfterMs : undefined;
    if (wait === undefined || wait > MAX_WAIT_MS) throw error;
    await sleep(wait);
    // From the start, because a comment whose answer was lost may be there by now.
    return write(thread, body);
  }
}

async function write(thread: Thread, body: string): Promise<Upkeep> {
  const own = await findOwn(thread, body.slice(0, body.indexOf('\n')));
  if (own?.body.replaceAll('\r\n', '\n').trim() === body.trim()) return 'unchanged';
  if (own) {
    try {
      await thread.update(own.id, body);
      return 'updated';
    } catch (error) {
      const wasDeleted = error instanceof HostError && error.status === 404;
      if (!wasDeleted) throw error;
    }
  }
  await thread.create(body);
  return 'created';
}

async function findOwn(thread: Thread, marker: string): Promise<Comment | undefined> {
  let isOwn: Awaited<ReturnType<Thread['identify']>> | undefined;
  for (let page = 1; page <= MAX_PAGES; page++) {
    const { comments, hasMore } = await thread.list(page);
    for (const comment of comments) {
      if (!comment.author || !comment.body.startsWith(marker)) continue;
      isOwn ??= await thread.identify();
      if (isOwn(comment.author)) return comment;
    }
    if (!hasMore) return undefined;
  }
  // A new one would not be found again either, so every run would add another.
  throw new CliError('too_many_comments', `The ${thread.name} has more than ${MAX_PAGES} pages of comments.`);
}
