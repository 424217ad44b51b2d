import { hash } from 'node:crypto';
import {
  type ImageType,
  MAX_IMAGE_BYTES,
  MAX_IMAGE_MEBIBYTES,
  MAX_IMAGE_MEGAPIXELS,
  type Size,
} from '@localens/engine/screens';
import { AppError } from '../errors.ts';

const THUMBNAIL = { width: 560, height: 350 };

export interface Image extends Size {
  type: ImageType;
  version: string;
  image: Buffer;
  thumbnail: Buffer;
}

// Checked before the decoder sees the bytes, as it would also open SVG and other formats.
function typeOf(bytes: Buffer): ImageType | undefined {
  const start = bytes.toString('latin1', 0, 12);
  if (start.startsWith('\x89PNG\r\n\x1A\n')) return 'image/png';
  if (start.startsWith('\xFF\xD8\xFF')) return 'image/jpeg';
  return start.startsWith('RIFF') && start.endsWith('WEBP') ? 'image/webp' : undefined;
}

function refuseDamaged(): never {
  throw new AppError('unsupported_image', 'The image is damaged or cut short. Save it again.');
}

/** Goes by the bytes alone, whatever the file is called. */
export async function readImage(image: Buffer): Promise<Image> {
  if (image.length > MAX_IMAGE_BYTES) {
    throw new AppError(
      'payload_too_large',
      `The image is larger than ${MAX_IMAGE_MEBIBYTES} MiB. Crop it, or save it as JPEG or WebP.`,
    );
  }
  const type = typeOf(image);
  if (!type) throw new AppError('unsupported_image', 'The image is not a PNG, JPEG or WebP. Save it as one.');

  const { default: sharp } = await import('sharp');
  const open = () => sharp(image, { autoOrient: true, failOn: 'error', limitInputPixels: false });
  // A browser turns a photo as its EXIF data says, so boxes refer to the turned image.
  const { width, height } = (await open().metadata().catch(refuseDamaged)).autoOrient;
  if (width * height > MAX_IMAGE_MEGAPIXELS * 1e6) {
    throw new AppError(
      'payload_too_large',
      `The image has ${width} × ${height} pixels, and the limit is ${MAX_IMAGE_MEGAPIXELS} million. Crop it or scale it down.`,
    );
  }
  const top = {
    left: 0,
    top: 0,
    width,
    height: Math.min(height, Math.ceil((width * THUMBNAIL.height) / THUMBNAIL.width)),
  };
  const [thumbnail] = await Promise.all([
    open()
      .extract(top)
      .resize({ ...THUMBNAIL, fit: 'inside', withoutEnlargement: true })
      .webp()
      .toBuffer(),
    // Only reading the last row shows that the file is whole.
    open()
      .extract({ left: 0, top: height - 1, width: 1, height: 1 })
      .raw()
      .toBuffer(),
  ]).catch(refuseDamaged);
  return { type, width, height, version: hash('sha256', image).slice(0, 32), image, thumbnail };
}
