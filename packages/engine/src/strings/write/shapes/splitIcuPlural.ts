/** The branches, as they are written, of a message that is one ICU plural. */
export function splitIcuPlural(text: string): Map<string, string> | undefined {
  const body = /^\s*\{[^{},]+,\s*plural\s*,(.*)\}\s*$/s.exec(text)?.[1];
  if (body === undefined) return undefined;
  const branches = new Map<string, string>();
  let [depth, start, category] = [0, 0, ''];
  // An apostrophe before a brace starts quoted text.
  for (const { 0: token, index } of body.matchAll(/''|'[{}#](?:[^']|'')*'|[{}]/g)) {
    if (token === '{' && depth++ === 0) [category, start] = [body.slice(start, index).trim(), index + 1];
    if (token !== '}' || --depth > 0) continue;
    if (depth < 0) return undefined;
    branches.set(category, body.slice(start, index));
    start = index + 1;
  }
  return depth === 0 && body.slice(start).trim() === '' ? branches : undefined;
}
