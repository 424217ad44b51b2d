import { fitBox, MAX_SCREEN_NAME_LENGTH } from '@localens/engine/screens';
import type { ScreenMatcher } from '@localens/engine/screens/match';
import { eq } from 'drizzle-orm';
import { LRUCache } from 'lru-cache';
import { screenshots } from '#db/schema/index.ts';
import type { CrawledPage, Rendering } from '../crawler/types.ts';
import { AppError } from '../errors.ts';
import type { CoreServices } from '../services.ts';
import { loadLanguages } from '../store/findLanguage.ts';
import type { Language } from '../store/rows.ts';
import { loadMatcher, translatedLanguage } from './loadMatcher.ts';
import { readImage } from './readImage.ts';
import { findEarlier, storeScreenshot, withScreenshots } from './storeScreenshot.ts';

const LANGUAGES_HELD = 3;

function nameOf({ title, url }: CrawledPage): string {
  const name = (title.trim() || url).slice(0, MAX_SCREEN_NAME_LENGTH);
  return name.replaceAll(/[\p{Cc}\p{Cs}]/gu, ' ');
}

/**
 * For one crawl. The function stores or replaces a page's screenshot, and returns how many keys it shows.
 * A page that was not rendered keeps the screenshot that it has.
 */
export function openPageMatcher(
  { db, log }: Pick<CoreServices, 'db' | 'log'>,
  projectId: string,
): (page: CrawledPage) => Promise<number> {
  const matchers = new LRUCache<number, Promise<ScreenMatcher>>({ max: LANGUAGES_HELD });

  function matcherFor(language: Language | undefined): Promise<ScreenMatcher> {
    const matcher = matchers.get(language?.id ?? 0) ?? loadMatcher(db, projectId, language);
    matchers.set(language?.id ?? 0, matcher);
    return matcher;
  }

  async function store(page: CrawledPage, rendering: Rendering): Promise<number> {
    const image = await readImage(rendering.image);
    const pictured = rendering.texts.flatMap(({ text, box }) => {
      const inside = fitBox(box, image);
      return inside ? [{ text, box: inside }] : [];
    });
    const language = translatedLanguage(await loadLanguages(db, projectId), page.language);
    const found = (await matcherFor(language)).match(pictured);
    const place = { projectId, origin: 'crawl', identity: page.url } as const;

    return withScreenshots(db, projectId, async (transaction) => {
      if (found.length === 0) {
        const earlier = await findEarlier(transaction, place);
        if (!earlier?.links.some(({ state }) => state === 'placed')) {
          if (earlier) await transaction.delete(screenshots).where(eq(screenshots.id, earlier.id));
          return 0;
        }
      }
      const screenshot = {
        ...place,
        name: nameOf(page),
        url: page.url,
        isTranslated: language !== undefined,
        image,
        found,
      };
      return (await storeScreenshot(transaction, screenshot)).keyCount;
    });
  }

  return async (page) => {
    try {
      return page.rendering ? await store(page, page.rendering) : 0;
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
      // An image that is too large, or a full project, is no reason to stop reading the site.
      log.warn({ projectId, reason: error.message }, 'A screenshot was not kept');
      return 0;
    }
  };
}
