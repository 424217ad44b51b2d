import type { MessageInput } from '../Rule.ts';

/** A message that code only ever takes raw is not parsed, so it may hold HTML or braces of any kind. */
export function isOnlyUsedRaw({ context }: MessageInput): boolean {
  const calls = context.callSites();
  return calls.length > 0 && calls.every(({ rendering }) => rendering === 'raw');
}

/** Whether tags in the message are interpreted in production, instead of printed. */
export function rendersTags({ context, source, message }: MessageInput): boolean {
  const calls = context.callSites();
  if (calls.length > 0) return calls.some(({ rendering }) => rendering === 'rich');
  // With no call in sight: one that has arguments to pass gets its message parsed.
  const { arguments: names, tags } = (source ?? message).parts;
  return context.runtime.tagsAreArguments && names.length + tags.length > 0;
}
