import {
  addDirectives,
  failureOf,
  parseScript,
  type Script,
  scanComponent,
  Unreadable,
} from '../components/scanComponent.ts';
import type { FileFacts } from '../facts.ts';
import { visitBlock } from '../javascript/statements.ts';

const FRONT_MATTER = /^(\s*---)(.*?)\n---/s;
/** What in markup is not text. An element that is never closed runs to the end. */
const PART = /<!--.*?(?:-->|$)|<(script|style)\b((?:[^>"']|"[^"]*"|'[^']*')*)>|\{/gs;
const KEY_IN_MARKUP = /\bt\(|\bm\.\w+\(|i18nKey|data-i18n|<(?:Trans|ParaglideMessage)\b/;
/** How often an expression is tried with a later closing brace, as its strings and text may hold some. */
const MAX_ENDS = 3;
const MAX_FAILURES = 50;

/** An Astro component: its front matter, the expressions in its markup, and its scripts. Text is not judged. */
export function scanAstro(path: string, text: string): FileFacts {
  const facts = scanComponent(path, text, (walk) => {
    const [whole = '', fence = '', code = ''] = FRONT_MATTER.exec(text) ?? [];
    const frontMatter = parseScript(code, fence.length, 'ts');
    const { expressions, scripts, rest } = readMarkup(text, whole.length);
    addDirectives(walk, text, [frontMatter, ...expressions, ...scripts]);
    visitBlock(
      walk,
      [frontMatter, ...expressions].flatMap(({ statements }) => statements),
    );
    for (const { statements } of scripts) walk.inScope(() => visitBlock(walk, statements));
    if (KEY_IN_MARKUP.test(rest))
      walk.facts.failure = failureOf(
        text,
        'a part of its markup that names keys is not supported',
        whole.length,
      );
  });
  return { ...facts, hardcoded: [] };
}

function readMarkup(text: string, start: number): { expressions: Script[]; scripts: Script[]; rest: string } {
  const found = { expressions: [] as Script[], scripts: [] as Script[], rest: '' };
  const parts = new RegExp(PART);
  let failures = 0;
  for (let from = start; ;) {
    parts.lastIndex = from;
    const match = parts.exec(text);
    found.rest += text.slice(from, match?.index);
    if (!match) return found;
    const { 0: opening, 1: element, 2: attributes = '', index } = match;
    from = index + opening.length;

    if (opening === '{') {
      // Markup that is no JSX, such as an unclosed `<br>`, is entered for the expressions inside it.
      const read = readExpression(text, index);
      if (!read && ++failures > MAX_FAILURES) throw new Unreadable('its expressions do not parse', index);
      if (read) found.expressions.push(read.script);
      from = read?.end ?? from;
    } else if (element) {
      found.rest += attributes;
      const end = attributes.endsWith('/') ? from : text.indexOf(`</${element}`, from);
      const code = text.slice(from, end === -1 ? undefined : end);
      const script = element === 'script' ? attempt(code, from, 'ts') : undefined;
      if (script) found.scripts.push(script);
      else found.rest += code;
      from += code.length;
    }
  }
}

function readExpression(text: string, start: number): { script: Script; end: number } | undefined {
  let depth = 0;
  let ends = 0;
  for (let index = start; index < text.length && ends < MAX_ENDS; index++) {
    if (text[index] === '{') depth++;
    if (text[index] !== '}' || --depth > 0) continue;
    // As an array, a spread and a lone comment parse too.
    const script = attempt(`[${text.slice(start + 1, index)}]`, start, 'tsx');
    if (script) return { script, end: index + 1 };
    ends++;
  }
  return undefined;
}

function attempt(code: string, start: number, language: string): Script | undefined {
  try {
    return parseScript(code, start, language);
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}
