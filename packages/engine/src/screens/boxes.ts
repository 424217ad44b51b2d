import type { Box, KeyOnScreen, Size } from './types.ts';

const CROP_RATIO = 16 / 10;
/** In a side panel, text in a crop of this width is about its real size. */
const NARROWEST_CROP = 440;
const CROP_MARGIN = 48;

const clamp = (value: number, lowest: number, highest: number): number =>
  Math.max(lowest, Math.min(value, highest));

/** The part that is inside the image, in whole pixels. Null if there is none. */
export function fitBox(box: Box, image: Size): Box | null {
  const x = clamp(Math.round(box.x), 0, image.width);
  const y = clamp(Math.round(box.y), 0, image.height);
  const width = clamp(Math.round(box.x + box.width), 0, image.width) - x;
  const height = clamp(Math.round(box.y + box.height), 0, image.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : null;
}

/** The gap between two boxes. */
export function distanceBetween(a: Box, b: Box): number {
  const across = Math.max(0, a.x - b.x - b.width, b.x - a.x - a.width);
  const down = Math.max(0, a.y - b.y - b.height, b.y - a.y - a.height);
  return Math.sqrt(across * across + down * down);
}

/** The part of an image that shows a box with its surroundings, or without a box its top. */
export function cropAround(box: Box | null, image: Size): Box {
  const wanted = box
    ? Math.max(NARROWEST_CROP, box.width + CROP_MARGIN, (box.height + CROP_MARGIN) * CROP_RATIO)
    : image.width;
  const width = Math.min(wanted, image.width);
  const height = Math.min(Math.max(width / CROP_RATIO, box?.height ?? 0), image.height);
  if (!box) return { x: 0, y: 0, width, height };
  return {
    x: clamp(box.x + (box.width - width) / 2, 0, image.width - width),
    y: clamp(box.y + (box.height - height) / 2, 0, image.height - height),
    width,
    height,
  };
}

interface Screen extends Size {
  keys: readonly KeyOnScreen[];
}

/**
 * Where a box that someone drew belongs on a newer image of the page: it moves as the nearest string did.
 * Null if nothing tells.
 */
export function carryBox(box: Box, before: Screen, after: Screen): Box | null {
  if (before.width !== after.width) return null;
  const moved = new Map(after.keys.map((key) => [key.keyId, key.box]));
  const [nearest] = before.keys
    .filter(({ keyId }) => moved.has(keyId))
    .toSorted((a, b) => distanceBetween(box, a.box) - distanceBetween(box, b.box));
  const now = nearest && moved.get(nearest.keyId);
  if (!now) return before.height === after.height ? box : null;
  return fitBox({ ...box, x: box.x + now.x - nearest.box.x, y: box.y + now.y - nearest.box.y }, after);
}
