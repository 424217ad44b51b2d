import { setTimeout as sleep } from 'node:timers/promises';
import type { Page, Request } from 'playwright-core';
import { z } from 'zod';
import { CrawlError, tooLarge } from '../CrawlError.ts';
import { cleanText } from '../html/cleanText.ts';
import type { CrawlLimits } from '../limits.ts';
import { parsePageUrl } from '../pageUrl.ts';
import type { Rendering } from '../types.ts';
import { measureTexts } from './measureTexts.ts';
import { serializePage } from './serializePage.ts';

export interface DrawnPage {
  url: URL;
  html: string;
  rendering: Rendering | undefined;
}

export const VIEWPORT = { width: 1280, height: 800 };
const MAX_HEIGHT = 4000;
const MAX_TEXTS = 3000;
/** A page with less text than this probably still says "Loading". */
const LOADING_LENGTH = 40;
const MAX_NAVIGATIONS = 20;

// The page's own scripts can change what ours return.
const pixels = z.int().min(0).max(MAX_HEIGHT);
const textsSchema = z
  .array(
    z.object({
      text: z.string().max(2000).transform(cleanText),
      box: z.object({ x: pixels, y: pixels, width: pixels, height: pixels }),
    }),
  )
  .max(MAX_TEXTS);

/** Opens the page and waits until it is still. One that never is, such as a ticker, is taken as it stands. */
async function load(page: Page, url: URL, { quietMs, renderMs }: CrawlLimits): Promise<void> {
  const pending = new Set<Request>();
  let changedAt = Date.now();
  let navigations = 0;
  function finish(request: Request): void {
    if (pending.delete(request)) changedAt = Date.now();
  }
  page.on('requestfinished', finish).on('requestfailed', finish);
  page.on('request', (request) => {
    if (!/eventsource|media|ping/.test(request.resourceType())) pending.add(request);
    if (request.isNavigationRequest() && request.frame() === page.mainFrame()) navigations++;
  });
  const response = await page.goto(url.href, { waitUntil: 'commit', timeout: 0 });
  if (response && response.status() >= 400)
    throw new CrawlError('http_error', url, String(response.status()));

  const giveUpAt = Date.now() + renderMs * 0.4;
  for (let length = -1; Date.now() < giveUpAt && !page.isClosed(); await sleep(quietMs / 5)) {
    if (navigations > MAX_NAVIGATIONS) throw new CrawlError('redirect_loop', url);
    // It fails while a script navigates.
    const now = await page.evaluate(() => document.body.innerText.length).catch(() => -1);
    if (now !== length || now < 0) changedAt = Date.now();
    length = now;
    const patience = quietMs * (length < LOADING_LENGTH || pending.size > 0 ? 8 : 1);
    if (Date.now() - changedAt >= patience && (pending.size === 0 || length >= LOADING_LENGTH)) return;
  }
}

async function photograph(page: Page): Promise<Rendering> {
  const fullHeight = await page.evaluate(() => {
    window.scrollTo({ top: 0, left: 0, behavior: 'instant' });
    return document.documentElement.scrollHeight;
  });
  const height = Math.min(Math.max(z.int().parse(fullHeight), VIEWPORT.height), MAX_HEIGHT);
  const area = { x: 0, y: 0, width: VIEWPORT.width, height };
  const image = await page.screenshot({
    type: 'webp',
    quality: 70,
    fullPage: true,
    clip: area,
    animations: 'disabled',
    timeout: 0,
  });
  return { image, texts: textsSchema.parse(await page.evaluate(measureTexts, { area, limit: MAX_TEXTS })) };
}

/** It has no time limit of its own: the caller closes the page. */
export async function drawPage(
  page: Page,
  start: URL,
  limits: CrawlLimits,
  { screenshot }: { screenshot: boolean },
): Promise<DrawnPage> {
  await load(page, start, limits);
  const url = parsePageUrl(page.url());
  if (!url) throw new CrawlError('unreachable', start);
  const rendering = screenshot ? await photograph(page) : undefined;
  const html = await page.evaluate(serializePage, limits.pageBytes);
  if (typeof html !== 'string') throw tooLarge(start, limits.pageBytes);
  return { url, html, rendering };
}
