import type { IncomingHttpHeaders } from 'node:http';
import { PRODUCT_TOKEN } from '../http/download.ts';
import { parsePageUrl } from '../pageUrl.ts';
import { type Alternates, addAlternate, parseLocale } from '../versions/alternates.ts';
import type { Attributes } from './classifyElement.ts';
import { cleanText } from './cleanText.ts';

/** What a page declares about itself, in its tags and its headers. */
export interface PageHead {
  base: URL;
  language?: string;
  canonical?: URL;
  /** Where a meta tag sends the reader on to. */
  refresh?: URL;
  alternates: Alternates;
  metadata: Map<string, string>;
  /** The robots directives that apply to us. */
  robots: string[];
}

const METADATA = /^(description|keywords|application-name|(og|twitter):(title|description|site_name))$/;

function noteRobots(head: PageHead, directives: string): void {
  const given = directives
    .toLowerCase()
    .split(',')
    .map((directive) => directive.trim());
  for (const directive of ['noindex', 'nofollow'])
    if (given.includes('none') || given.some((one) => one.split(' ').includes(directive)))
      head.robots.push(directive);
}

function noteMeta(head: PageHead, attributes: Attributes): void {
  const name = (attributes.name ?? attributes.property ?? attributes['http-equiv'] ?? '').toLowerCase();
  const content = cleanText(attributes.content?.slice(0, 2000) ?? '');
  if (METADATA.test(name)) head.metadata.set(name, content);
  if (name === 'robots' || name === PRODUCT_TOKEN) noteRobots(head, content);
  if (name === 'content-language') head.language ??= parseLocale(content)?.baseName;
  const target = name === 'refresh' && /^\d ?[;,] ?(?:url ?= ?)?["']?([^"']+)/i.exec(content)?.[1];
  if (target) head.refresh = parsePageUrl(target, head.base);
}

export function noteHeadTag(head: PageHead, name: string, attributes: Attributes): void {
  const { href, hreflang, rel = '' } = attributes;
  if (name === 'html') head.language ??= parseLocale(attributes.lang ?? attributes['xml:lang'])?.baseName;
  if (name === 'meta') noteMeta(head, attributes);
  if (!href) return;
  const url = parsePageUrl(href, head.base);
  if (name === 'base') head.base = url ?? head.base;
  if (/\bcanonical\b/i.test(rel)) head.canonical ??= url;
  if (/\balternate\b/i.test(rel) && hreflang && !/xml/.test(attributes.type ?? ''))
    addAlternate(head.alternates, hreflang, url);
}

export function noteHeaders(head: PageHead, headers: IncomingHttpHeaders): void {
  head.language ??= parseLocale(headers['content-language'])?.baseName;
  for (const [, href, parameters = ''] of String(headers.link ?? '').matchAll(/<([^<>]*)>([^<]*)/g)) {
    const read = (name: string): string | undefined =>
      new RegExp(`;\\s*${name}\\s*=\\s*"?([^";,]+)`, 'i').exec(parameters)?.[1];
    noteHeadTag(head, 'link', { href, rel: read('rel'), hreflang: read('hreflang') });
  }
  // In "otherbot: noindex, nofollow", a name applies until the next one.
  let isForUs = true;
  for (const part of String(headers['x-robots-tag'] ?? '')
    .toLowerCase()
    .split(',')) {
    const [, agent, directive = part] = /^\s*(?!max-|unavailable_after)([\w-]+):(.*)/.exec(part) ?? [];
    if (agent) isForUs = agent === PRODUCT_TOKEN;
    if (isForUs) noteRobots(head, directive);
  }
}
