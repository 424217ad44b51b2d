import type { KeyAddress } from '../strings/types.ts';

/** In pixels from the top left of an image. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface ScreenText {
  text: string;
  box: Box;
}

export interface ScreenKey extends KeyAddress {
  id: number;
  /** Each message that a page may show for it, such as its translation and its source. */
  texts: readonly string[];
  /** Those whose code uses it. */
  files?: readonly string[];
  isOrphan?: boolean;
}

export interface KeyOnScreen {
  keyId: number;
  box: Box;
}
