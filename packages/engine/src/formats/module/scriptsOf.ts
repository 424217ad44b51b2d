const SCRIPT = /(<script\b(?:[^>"']|"[^"]*"|'[^']*')*>)(.*?)<\/script>/gs;

/** The scripts of a component at their own offsets, with blanks for the rest. Any other file is all script. */
export function scriptsOf(path: string, text: string): string {
  if (!/\.(?:vue|svelte)$/.test(path)) return text;
  let code = '';
  for (const { 1: tag = '', 2: script = '', index } of text.matchAll(SCRIPT)) {
    code = `${code}\n;`.padEnd(index + tag.length) + script;
  }
  return code.padEnd(text.length);
}
