import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';

/** For a layout: its pages' titles end in these names, and the product's. */
export async function titleTemplate(...names: string[]): Promise<Metadata> {
  const t = await getTranslations();
  const suffix = [...names, t('product.name')].join(' · ');
  return { title: { default: suffix, template: `%s · ${suffix}` } };
}
