import type { TextRole } from '@localens/engine/terms';
import { Parser } from 'htmlparser2';
import { parsePageUrl } from '../pageUrl.ts';
import { type Attributes, isCode, isHidden, isInline, roleOf } from './classifyElement.ts';
import { cleanText } from './cleanText.ts';
import { createBlockWriter, type Link, type PageBlock, type Place } from './createBlockWriter.ts';
import { noteHeadTag, type PageHead } from './pageHead.ts';

export interface PageLink {
  url: URL;
  isNavigation: boolean;
}

export interface ExtractedPage extends PageHead {
  title: string;
  blocks: PageBlock[];
  links: PageLink[];
  /** Whether scripts draw the page, so that its HTML is only a shell. */
  needsBrowser: boolean;
  /** Whether reading stopped at elements nested too deeply. */
  isTooDeep: boolean;
}

/** An open element, with what it inherits. */
interface Frame {
  role: TextRole;
  place: Place;
  link?: Link;
  isSilent: boolean;
  endsBlock: boolean;
  /** For an element that an app mounts on: how many blocks came before it. */
  mountedAt?: number;
}

export const MAX_NESTING = 1000;
const MAX_LINKS = 5000;
const CODE_MARK = '\uFFFC';
const MOUNT = /^(root|app|__next|__nuxt|___gatsby|svelte|q-app|app-root)$/;
const SHELL_LENGTH = 150;
const HEAD_TAGS = new Set(['html', 'base', 'link', 'meta']);

/** A page's text, links and declarations, in one pass that builds no tree. */
export function extractPage(html: string, url: URL): ExtractedPage {
  const writer = createBlockWriter();
  const root: Frame = { role: 'body', place: { name: '' }, isSilent: false, endsBlock: true };
  const frames: Frame[] = [];
  const head: PageHead = { base: url, alternates: {}, metadata: new Map(), robots: [] };
  const links: PageLink[] = [];
  let title = '';
  let isInTitle = false;
  let hasScript = false;
  let hasEmptyMount = false;
  let isTooDeep = false;
  let lastText = '';
  let spanEdge: 'closed' | 'reopened' | undefined;

  function noteLink(href: string | undefined, { rel = '', download }: Attributes, role: TextRole): void {
    if (!href || links.length >= MAX_LINKS || download !== undefined || /\bnofollow\b/i.test(rel)) return;
    const target = parsePageUrl(href, head.base);
    if (target) links.push({ url: target, isNavigation: role !== 'body' });
  }

  function open(name: string, attributes: Attributes, around: Frame): Frame {
    const silent = { ...around, isSilent: true, endsBlock: false, mountedAt: undefined };
    if (around.isSilent) return silent;
    if (isHidden(name, attributes) || isCode(name)) {
      if (isCode(name)) writer.write(CODE_MARK, around.link);
      if (name === 'pre') writer.flush(around.role, around.place);
      return silent;
    }
    const role = roleOf(name, attributes, around.role);
    const link = name === 'a' && attributes.href !== undefined ? { href: attributes.href } : around.link;
    if (name === 'br') writer.write(' ', link);
    if (name === 'br' || (isInline(name) && !role)) return { ...silent, link, isSilent: false };

    writer.flush(around.role, around.place);
    const kind = attributes.class?.trim().split(/\s/, 1)[0] ?? '';
    // These two may be left out, and their classes often name the language.
    const place =
      name === 'html' || name === 'body' ? around.place : { name: `${name}.${kind}`, parent: around.place };
    if (name === 'input' && /^(submit|button)$/i.test(attributes.type ?? ''))
      writer.add('action', attributes.value ?? '', place);
    const mountedAt = MOUNT.test(attributes.id ?? name) ? writer.blocks.length : undefined;
    return { role: role ?? around.role, place, link, isSilent: false, endsBlock: true, mountedAt };
  }

  const parser = new Parser({
    onopentag(name, attributes) {
      const around = frames.at(-1) ?? root;
      if (HEAD_TAGS.has(name) || attributes.hreflang) noteHeadTag(head, name, attributes);
      if (name === 'script' && !/json|template/i.test(attributes.type ?? '')) hasScript = true;
      // An icon has a title too.
      isInTitle = name === 'title' && !title && !around.isSilent;
      spanEdge = name === 'span' && spanEdge ? 'reopened' : undefined;
      const frame = open(name, attributes, around);
      if (name === 'a' || name === 'area') noteLink(attributes.href, attributes, frame.role);
      if (name === 'frame') noteLink(attributes.src, attributes, frame.role);
      isTooDeep = frames.push(frame) > MAX_NESTING;
      if (isTooDeep) parser.pause();
    },
    ontext(text) {
      const frame = frames.at(-1) ?? root;
      if (isInTitle) title += text;
      if (frame.isSilent) return;
      // Styles set <span>Plans</span><span>New</span> apart, and "PlansNew" would pass for a brand.
      if (spanEdge === 'reopened' && /\p{Ll}/u.test(lastText.slice(-1)) && /^\p{Lu}/u.test(text))
        writer.flush(frame.role, frame.place);
      writer.write(text, frame.link);
      lastText = text;
      spanEdge = undefined;
    },
    onclosetag(name) {
      const frame = frames.pop();
      isInTitle = false;
      spanEdge = name === 'span' ? 'closed' : undefined;
      if (frame?.endsBlock) writer.flush(frame.role, frame.place);
      if (frame?.mountedAt !== undefined && writer.blocks.length - frame.mountedAt <= 1) hasEmptyMount = true;
    },
  });
  parser.end(html);
  writer.flush('body', root.place);

  const contentLength = writer.blocks.reduce(
    (sum, { role, text }) => sum + (role === 'navigation' ? 0 : text.length),
    0,
  );
  const heading = createBlockWriter();
  heading.add('title', title, { name: 'title', parent: root.place });
  const said = new Set([cleanText(title)]);
  for (const [name, text] of head.metadata) {
    if (!said.has(text)) heading.add('metadata', text, { name, parent: root.place });
    said.add(text);
  }
  return {
    ...head,
    title: cleanText(title.slice(0, 500)),
    blocks: [...heading.blocks, ...writer.blocks],
    links,
    needsBrowser: hasScript && (hasEmptyMount || contentLength < SHELL_LENGTH),
    isTooDeep,
  };
}
