/** Block Kit's limits, in characters after escaping. */
const LIMITS = { section: 3000, field: 2000, fields: 10, header: 150, fallback: 3000 };

/** Text that is safe to send. Only this file's functions make it, so nothing that a user wrote gets by unescaped. */
export type Markup = { readonly markup: string };

type TextObject = { type: 'mrkdwn'; text: string; verbatim: true } | { type: 'plain_text'; text: string };
export type SlackBlock =
  | { type: 'header' | 'section'; text: TextObject }
  | { type: 'section'; fields: TextObject[] }
  | { type: 'context'; elements: TextObject[] };

export type SlackMessage = {
  text: string;
  blocks: SlackBlock[];
  mrkdwn: false;
  unfurl_links: false;
  unfurl_media: false;
};

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** One line of at most so many characters once escaped. It is never cut inside an entity or a surrogate pair. */
export function escaped(text: string, maxLength: number): Markup {
  const line = text
    .toWellFormed()
    .replaceAll(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    // A message's own `text` has no `verbatim`, so the mention is broken by an invisible character.
    .replaceAll(/@(?=here|channel|everyone)/gi, '@\u2060')
    .replaceAll(/[&<>]/g, (character) => ENTITIES[character] ?? '');
  if (line.length <= maxLength) return { markup: line };
  return { markup: `${line.slice(0, maxLength - 1).replace(/&[a-z]*$|\p{Cs}$/u, '')}…` };
}

/** Slack has no way to escape a backtick, so a look-alike stands in for it. */
export function code(text: string, maxLength: number): Markup {
  return { markup: `\`${escaped(text.replaceAll('`', 'ˋ'), maxLength - 2).markup || ' '}\`` };
}

export function link(url: string, label: string): Markup {
  return mrkdwn`<${escaped(url.replaceAll('|', '%7C'), 2000)}|${escaped(label, 200)}>`;
}

export function mrkdwn(ours: TemplateStringsArray, ...parts: Markup[]): Markup {
  return { markup: ours.map((text, index) => text + (parts[index]?.markup ?? '')).join('') };
}

/** Leaves out the parts that are missing, and those that would pass the length of a field. */
export function joined(parts: (Markup | null | undefined | false | '')[], separator: string): Markup {
  let markup = '';
  for (const part of parts) {
    if (!part || !part.markup) continue;
    const longer = markup ? markup + separator + part.markup : part.markup;
    if (longer.length <= LIMITS.field) markup = longer;
  }
  return { markup };
}

function textObject({ markup }: Markup, maxLength: number): TextObject {
  // Whatever is still too long loses its links, as a cut one would be broken.
  const fitting = markup.length <= maxLength ? markup : escaped(markup, maxLength).markup;
  return { type: 'mrkdwn', text: fitting || ' ', verbatim: true };
}

export function header(text: string): SlackBlock {
  return { type: 'header', text: { type: 'plain_text', text: escaped(text, LIMITS.header).markup } };
}

export function section(text: Markup): SlackBlock {
  return { type: 'section', text: textObject(text, LIMITS.section) };
}

export function fields(pairs: [label: string, value: Markup][]): SlackBlock {
  const toField = ([label, value]: [string, Markup]): TextObject =>
    textObject(mrkdwn`*${escaped(label, 100)}*\n${value}`, LIMITS.field);
  return { type: 'section', fields: pairs.slice(0, LIMITS.fields).map(toField) };
}

export function footnote(text: Markup): SlackBlock {
  return { type: 'context', elements: [textObject(text, LIMITS.section)] };
}

/** Notifications and screen readers get the fallback. */
export function slackMessage(fallback: string, blocks: SlackBlock[]): SlackMessage {
  const text = escaped(fallback, LIMITS.fallback).markup;
  return { text, blocks, mrkdwn: false, unfurl_links: false, unfurl_media: false };
}
