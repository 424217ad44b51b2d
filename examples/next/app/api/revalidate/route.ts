import { createRevalidateHandler } from '@localens/sdk/next/revalidate';

export const POST = createRevalidateHandler({ secret: process.env.LOCALENS_WEBHOOK_SECRET });
