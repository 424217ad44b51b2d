import type { TextBlock } from '@localens/engine/terms';

/** In CSS pixels from the top left of the image. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A page as a browser drew it. */
export interface Rendering {
  image: Buffer;
  /** Each visible piece of text: an element's whole text, inline children included, or a placeholder or label. */
  texts: { text: string; box: Box }[];
}

export interface CrawledPage {
  url: string;
  title: string;
  /** As the page declares it. */
  language: string | undefined;
  blocks: TextBlock[];
  /** The `hreflang` versions, by locale. */
  alternates: Record<string, string>;
  rendering: Rendering | undefined;
}
