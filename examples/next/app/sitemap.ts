import type { MetadataRoute } from 'next';
import { i18n, SITE_URL } from '../i18n/i18n.ts';

export default function sitemap(): Promise<MetadataRoute.Sitemap> {
  return i18n.getSitemap(SITE_URL, ['/', '/care']);
}
