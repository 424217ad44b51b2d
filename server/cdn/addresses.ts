import { createHmac } from 'node:crypto';
import type { Channel } from '../releases/findChannel.ts';

export const CDN_PATH = '/cdn';
/** No slug starts with an underscore. */
export const PREVIEW_SEGMENT = '_preview';

/** What comes before `/{organization}/{project}`. A preview's token is never stored. */
export function cdnPathOf(secret: string, { name, nonce }: Pick<Channel, 'name' | 'nonce'>): string {
  if (name === 'live') return CDN_PATH;
  const token = createHmac('sha256', secret).update(`preview ${nonce}`).digest('hex').slice(0, 32);
  return `${CDN_PATH}/${PREVIEW_SEGMENT}/${token}`;
}
