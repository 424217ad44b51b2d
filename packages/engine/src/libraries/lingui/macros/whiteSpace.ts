/** JSX's own rule, which Lingui follows from version 5: lines are trimmed, and joined by a space. */
export function cleanJsxText(text: string): string {
  const lines = text.replaceAll('\t', ' ').split(/ *(?:\r\n|\n|\r) */);
  return lines.filter(Boolean).join(' ');
}

/** Lingui 4 cleans the finished message, so a line break beside a tag or a value vanishes. */
export function cleanLegacyMarkup(message: string): string {
  return message
    .replaceAll(/(?<=[>}])[\r\n]\s*|[\r\n]\s*(?=[<{])/g, '')
    .replaceAll(/\s+/g, (run) => (/[\r\n]/.test(run) ? ' ' : run))
    .replaceAll(String.raw`\n`, '\n')
    .replaceAll(String.raw`\s`, ' ')
    .replaceAll(/(?<=\{)\s+|\s+(?=\})/g, '')
    .trim();
}

/** In a template, Lingui 4 keeps line breaks that are not escaped, and drops the indentation. */
export function cleanLegacyScript(message: string): string {
  return message
    .replaceAll(/\\[\r\n]\s+/g, ' ')
    .replaceAll(/[\r\n]\s+/g, '\n')
    .trim();
}
