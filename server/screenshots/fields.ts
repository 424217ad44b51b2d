import { MAX_IMAGE_BYTES, MAX_SCREEN_NAME_LENGTH } from '@localens/engine/screens';
import { z } from 'zod';
import { lineField, projectRef } from '../fields.ts';

/** An image in Base64, and room for the texts beside it. */
export const MAX_UPLOAD_BYTES = MAX_IMAGE_BYTES * 1.5;

const coordinate = z.number().min(-1e6).max(1e6);
export const boxField = z.object({ x: coordinate, y: coordinate, width: coordinate, height: coordinate });
export const screenshotNameField = lineField(MAX_SCREEN_NAME_LENGTH);
export const screenshotRef = projectRef.extend({ screenshot: z.uuid() });
export type ScreenshotRef = z.infer<typeof screenshotRef>;
