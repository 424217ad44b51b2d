import sharp from 'sharp';

/** Of one colour. Its `png()`, `jpeg()` or `webp()` chooses the type. */
export function sampleImage(width = 400, height = 300, background = 'white') {
  return sharp({ create: { width, height, background, channels: 3 } }).png();
}
