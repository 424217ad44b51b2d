export { matchLocale } from '../locale/matchLocale.ts';
export { parseAcceptLanguage } from '../locale/parseAcceptLanguage.ts';
export {
  createRemixI18n,
  type RemixI18n,
  type RemixI18nData,
  type RemixI18nOptions,
} from './createRemixI18n.ts';
export { msg } from './msg.ts';
