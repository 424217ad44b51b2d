import { parseStorableJson } from '#db/storable.ts';

function parse(text: string): unknown {
  try {
    return parseStorableJson(text);
  } catch {
    return undefined;
  }
}

/** The JSON in a reply, if any. Where a schema is not enforced, models think aloud first or add a code fence. */
export function readReply(text: string): unknown {
  const thinkingEnd = text.trimStart().startsWith('<think>') ? text.indexOf('</think>') : 0;
  if (thinkingEnd === -1) return undefined;
  return parse(text) ?? parse(text.slice(text.indexOf('{', thinkingEnd), text.lastIndexOf('}') + 1));
}
