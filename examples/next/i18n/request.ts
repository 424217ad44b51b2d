import { locale } from 'next/root-params';
import { i18n } from './i18n.ts';

export default i18n.createRequestConfig(locale);
