export {
  createRevalidateHandler,
  type RevalidateHandlerOptions,
  type WebhookPayload,
} from './createRevalidateHandler.ts';
export { verifyWebhook } from './verifyWebhook.ts';
