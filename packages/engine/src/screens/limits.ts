export const IMAGE_TYPES = ['image/png', 'image/jpeg', 'image/webp'] as const;
export type ImageType = (typeof IMAGE_TYPES)[number];

export const MAX_IMAGE_MEBIBYTES = 10;
export const MAX_IMAGE_BYTES = MAX_IMAGE_MEBIBYTES * 1024 * 1024;
export const MAX_IMAGE_MEGAPIXELS = 40;
export const MAX_SCREEN_NAME_LENGTH = 200;
/** Of one screenshot. */
export const MAX_SCREEN_TEXTS = 5000;
