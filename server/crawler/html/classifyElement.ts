import type { TextRole } from '@localens/engine/terms';

export type Attributes = Record<string, string | undefined>;

function names(list: string): Set<string> {
  return new Set(list.split(/\s+/));
}

const NOT_TEXT = names(`script style noscript svg math iframe object canvas audio video textarea select
  datalist pre xmp rt rp title`);
const CODE = names('code kbd samp var tt');
const INLINE = names(`a abbr acronym b bdi bdo big cite data del dfn em font i img ins mark nobr q ruby s
  small span strike strong sub sup time u wbr`);
const NAVIGATION_ROLES = names('navigation menu menubar tablist contentinfo');

const HIDING_STYLE = /(^|;)\s*(display\s*:\s*none|visibility\s*:\s*hidden)/i;
const HIDING_CLASS = /(^|\s)(sr-only|visually-?hidden|screen-reader-text|headerlink|hidden|d-none)(\s|$)/;
/** `hidden md:flex` shows on a wide screen. */
const SHOWING_CLASS =
  /(^|\s)((sm|md|lg|xl):(block|flex|grid|inline|table|not-sr-only)|d-(sm|md|lg|xl)-(?!none))/;
const ACTION_CLASS = /(^|[\s_-])(btn|button|cta)([\s_-]|$)/i;
const NAVIGATION_CLASS =
  /(^|\s)(nav|navbar|navheader|navfooter|menu|breadcrumbs?|toc|pagination|footer)(\s|$)/i;

export function isHidden(name: string, attributes: Attributes): boolean {
  // Pages hide all of themselves until their scripts have run.
  if (name === 'html' || name === 'body') return false;
  if (name === 'template') return attributes.shadowrootmode === undefined;
  if (NOT_TEXT.has(name) || attributes['aria-hidden'] === 'true') return true;
  // React streams the late parts of a page in hidden elements, named S:0, S:1 and so on.
  if (attributes.hidden !== undefined) return !attributes.id?.startsWith('S:');
  const classes = attributes.class ?? '';
  return (
    HIDING_STYLE.test(attributes.style ?? '') || (HIDING_CLASS.test(classes) && !SHOWING_CLASS.test(classes))
  );
}

export function isCode(name: string): boolean {
  return CODE.has(name);
}

export function isInline(name: string): boolean {
  return INLINE.has(name);
}

/** The role that an element gives to the text in it, if it changes the one around it. */
export function roleOf(name: string, attributes: Attributes, around: TextRole): TextRole | undefined {
  const { role = '', class: classes = '' } = attributes;
  if (name === 'button' || role === 'button' || (name === 'a' && ACTION_CLASS.test(classes))) return 'action';
  if (name === 'main' || role === 'main') return 'body';
  if (around !== 'body' || name === 'body' || name === 'html') return undefined;
  if (/^h[1-6]$/.test(name) || role === 'heading') return 'heading';
  if (name === 'nav' || name === 'footer' || NAVIGATION_ROLES.has(role)) return 'navigation';
  return !isInline(name) && NAVIGATION_CLASS.test(classes) ? 'navigation' : undefined;
}
