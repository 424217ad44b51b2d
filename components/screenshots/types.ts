import type { Outputs } from '#components/api/trpc.ts';

export type Screenshot = Omit<Outputs['screenshots']['list']['items'][number], 'keyCount'>;
export type ScreenshotDetail = Outputs['screenshots']['get'];
export type KeyScreenshot = Outputs['screenshots']['ofKey'][number];
