import { truncate } from '../terminal/layout.ts';
import { plainText } from '../terminal/plainText.ts';

const MAX_CODE_LENGTH = 300;

/** Entities keep Markdown and HTML inert, and inside <code> GitHub and GitLab expand no mention or emoji. */
export function code(text: string): string {
  if (!text) return '';
  // Cut by length first: combining marks take bytes, but no columns.
  const short = truncate(plainText(text.slice(0, MAX_CODE_LENGTH + 1)), MAX_CODE_LENGTH);
  return `<code>${inert(short)}</code>`;
}

export function inert(text: string): string {
  return text.replace(/[&<>`*_~[\]|\\$@#!]|:(?=\/)|(?<=www)\./gi, (mark) => `&#${mark.charCodeAt(0)};`);
}

export function link(markdown: string, url: string): string {
  return `[${markdown}](<${url.replace(/[<>\\|`\s]/g, encodeURIComponent)}>)`;
}

export function row(cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |`;
}
