import { LocalensError } from './LocalensError.ts';
import type { I18nCoreConfig } from './types.ts';

/** Fetches a file of the project. `read` throws if the text is not what was asked for. */
export async function download<T>(
  config: I18nCoreConfig,
  path: string,
  read: (text: string) => T,
): Promise<T> {
  const { fetch: request = fetch, logLevel } = config;
  const url = `${config.cdnBaseUrl}/${config.project}/${path}`;

  for (let attempt = 1; ; attempt++) {
    // React Native has no AbortSignal.timeout.
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort('timed out'), config.fetchTimeout);
    let isFinal = attempt > config.retryCount;
    try {
      if (logLevel === 'debug') console.debug(`[localens] ${url}`);
      const response = await request(url, { signal: controller.signal });
      const text = await response.text();
      isFinal ||= response.status < 500;
      if (response.ok) return read(text);
      throw response.status === 404 ? 'not found. Is the project published?' : `HTTP ${response.status}`;
    } catch (reason) {
      if (isFinal) {
        const message = `Could not load ${url}: ${reason}`;
        if (logLevel !== 'silent' && logLevel !== 'error') console.warn(`[localens] ${message}`);
        throw new LocalensError('UNAVAILABLE', message);
      }
    } finally {
      clearTimeout(timer);
    }
    await new Promise((resolve) => setTimeout(resolve, 200 * attempt));
  }
}
