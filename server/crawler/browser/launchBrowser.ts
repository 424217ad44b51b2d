import type { Browser } from 'playwright-core';
import { startGuardProxy } from '../../network/startGuardProxy.ts';
import type { CoreServices } from '../../services.ts';
import { locateBrowser } from './locateBrowser.ts';

const ARGUMENTS = [
  // Chromium resolves no name itself, so nothing that skips the proxy finds its way.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--disable-quic',
  // Chrome and its headless shell spell this differently.
  '--webrtc-ip-handling-policy=disable_non_proxied_udp',
  '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
  '--disable-domain-reliability',
  '--no-pings',
  '--js-flags=--max-old-space-size=512',
];

/** The rest of the environment holds the server's secrets. */
const PASSED_ON =
  /^(PATH|HOME|TMPDIR|LANG|LC_.+|TZ|XDG_.+|FONTCONFIG_.+|LD_LIBRARY_PATH|CHROME_DEVEL_SANDBOX)$/;

/** By default Chromium reaches loopback and link-local addresses without its proxy. */
export function proxySettings(url: string): { server: string; bypass: string } {
  return { server: url, bypass: '<-loopback>' };
}

/** A browser that reaches nothing until a context is given a proxy. Undefined if none is installed. */
export async function launchBrowser({
  config,
  log,
}: Pick<CoreServices, 'config' | 'log'>): Promise<Browser | undefined> {
  const executablePath = await locateBrowser(config);
  if (!executablePath) return undefined;
  const { chromium } = await import('playwright-core');
  // Chromium's own requests, such as for updates, go to a proxy that drops every connection.
  const deadEnd = await startGuardProxy([], { maxBytes: -1 });
  const launch = (chromiumSandbox: boolean): Promise<Browser> =>
    chromium.launch({
      executablePath,
      chromiumSandbox,
      // Chrome tells Google about each form that it sees, and does so through the page's proxy.
      args: [...ARGUMENTS, `--autofill-server-url=${deadEnd.url}/`],
      proxy: proxySettings(deadEnd.url),
      env: Object.fromEntries(Object.entries(process.env).filter(([name]) => PASSED_ON.test(name))),
      timeout: 30_000,
      // The server shuts down in its own order.
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
  try {
    const wantsSandbox = process.getuid?.() !== 0;
    const browser = await launch(wantsSandbox).catch((error: Error) => {
      if (
        !wantsSandbox ||
        !/sandboxing failed|no usable sandbox|SUID sandbox|new namespace/i.test(error.message)
      )
        throw error;
      log.warn('This system does not let Chromium use its sandbox, so pages are rendered without it.');
      return launch(false);
    });
    return browser.on('disconnected', () => void deadEnd.close());
  } catch (error) {
    await deadEnd.close();
    throw error;
  }
}
