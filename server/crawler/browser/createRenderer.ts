import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, BrowserContext } from 'playwright-core';
import { type GuardProxy, startGuardProxy } from '../../network/startGuardProxy.ts';
import type { CoreServices } from '../../services.ts';
import { CrawlError, tooLarge } from '../CrawlError.ts';
import { USER_AGENT } from '../http/download.ts';
import type { CrawlLimits } from '../limits.ts';
import { parseLocale } from '../versions/alternates.ts';
import { type DrawnPage, drawPage, VIEWPORT } from './drawPage.ts';
import { launchBrowser, proxySettings } from './launchBrowser.ts';

interface RenderOptions {
  locale: string | undefined;
  screenshot: boolean;
}

/** Starts Chromium for the first page that needs it, and draws one page at a time. */
export interface Renderer {
  render: (url: URL, options: RenderOptions) => Promise<DrawnPage>;
  close: () => Promise<void>;
}

/** Pages of one language share a session, and so a cache of the site's scripts. */
interface Session {
  context: BrowserContext;
  proxy: GuardProxy;
  locale: string | undefined;
  isUsed: boolean;
}

/** After this many pages in a row that never finish, the rest are not waited for. */
const MAX_TIMEOUTS = 3;

function withoutPeerConnections(): void {
  for (const name of ['RTCPeerConnection', 'webkitRTCPeerConnection', 'WebTransport'])
    Reflect.deleteProperty(globalThis, name);
}

export function createRenderer(
  services: Pick<CoreServices, 'config' | 'log'>,
  limits: CrawlLimits,
  signal: AbortSignal,
): Renderer {
  let launching: Promise<Browser | undefined> | undefined;
  let session: Session | undefined;
  let timeouts = 0;
  let queue: Promise<unknown> = Promise.resolve();

  async function endSession(): Promise<void> {
    const ended = session;
    session = undefined;
    await ended?.proxy.close();
    await ended?.context.close().catch(() => undefined);
  }

  async function openSession(url: URL, locale: string | undefined): Promise<Session> {
    launching ??= launchBrowser(services).catch((error: unknown) => {
      services.log.warn({ err: error }, 'Chromium did not start.');
      throw error;
    });
    const browser = await launching;
    if (!browser) throw new CrawlError('browser_missing', url);
    const proxy = await startGuardProxy(services.config.allowedHosts, { maxBytes: limits.renderBytes });
    try {
      const context = await browser.newContext({
        proxy: proxySettings(proxy.url),
        viewport: VIEWPORT,
        userAgent: USER_AGENT,
        locale: parseLocale(locale)?.baseName,
        reducedMotion: 'reduce',
        acceptDownloads: false,
        serviceWorkers: 'block',
      });
      await context.addInitScript(withoutPeerConnections);
      return { context, proxy, locale, isUsed: false };
    } catch (error) {
      await proxy.close();
      throw error;
    }
  }

  async function drawInTime(
    { context, proxy }: Session,
    url: URL,
    options: RenderOptions,
  ): Promise<DrawnPage> {
    const page = await context.newPage();
    page.on('popup', (popup) => void popup.close().catch(() => undefined));
    let target = url;
    page.on('request', (request) => {
      if (request.isNavigationRequest() && request.frame() === page.mainFrame())
        target = URL.parse(request.url()) ?? target;
    });
    const done = new AbortController();
    try {
      signal.throwIfAborted();
      const drawn = await Promise.race([
        drawPage(page, url, limits, options),
        sleep(limits.renderMs, undefined, { signal: AbortSignal.any([signal, done.signal]) }),
      ]).finally(() => {
        // However the page ended, these two are the cause.
        if (proxy.refusals.includes(target.host)) throw new CrawlError('private_address', url, target.host);
        if (proxy.isOverLimit) throw tooLarge(url, limits.renderBytes);
      });
      timeouts = drawn ? 0 : timeouts + 1;
      if (!drawn) throw new CrawlError('render_timeout', url, `${limits.renderMs / 1000} s`);
      await page.close();
      return drawn;
    } finally {
      done.abort();
    }
  }

  async function render(url: URL, options: RenderOptions): Promise<DrawnPage> {
    signal.throwIfAborted();
    if (timeouts >= MAX_TIMEOUTS) throw new CrawlError('render_timeout', url);
    if (session?.locale !== options.locale) await endSession();
    try {
      session ??= await openSession(url, options.locale);
      const drawn = await drawInTime(session, url, options);
      session.isUsed = true;
      return drawn;
    } catch (error) {
      const wasSpentByOthers = session?.isUsed && session.proxy.isOverLimit;
      // Closing the session also ends a script that never would.
      await endSession();
      signal.throwIfAborted();
      if (wasSpentByOthers) return render(url, options);
      if (error instanceof CrawlError) throw error;
      const code = /net::(ERR_\w+)/.exec(String(error))?.[1];
      if (code === 'ERR_TOO_MANY_REDIRECTS') throw new CrawlError('redirect_loop', url);
      throw new CrawlError(code ? 'unreachable' : 'browser_failed', url, code);
    }
  }

  return {
    render(url, options) {
      const drawn = queue.then(() => render(url, options));
      queue = drawn.catch(() => undefined);
      return drawn;
    },
    async close() {
      await queue;
      await endSession();
      await (await launching?.catch(() => undefined))?.close();
    },
  };
}
