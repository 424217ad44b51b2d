export { betterI18nMiddleware } from './betterI18nMiddleware.ts';
export { composeMiddleware } from './composeMiddleware.ts';
export {
  createBetterI18nMiddleware,
  createBetterI18nMiddleware as createI18nMiddleware,
  createBetterI18nMiddleware as createI18nProxy,
  type I18nMiddleware,
  type I18nMiddlewareConfig,
  type MiddlewareCallback,
  type MiddlewareContext,
} from './createBetterI18nMiddleware.ts';
