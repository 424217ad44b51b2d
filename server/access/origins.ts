import type { Config } from '../process/config.ts';

/**
 * The address to put in an answer to this request. Without LOCALENS_URL it is the one that the caller
 * used, where their cookies are. Never use it in what someone else receives, such as an email.
 */
export function originFor(config: Config, headers: Headers): string {
  const requested = `http://${headers.get('host')}`;
  return config.hasPublicUrl || !headers.has('host') || !URL.canParse(requested)
    ? config.publicUrl
    : new URL(requested).origin;
}

/** The origins from which a browser may send this request with its cookies. */
export function trustedOrigins(config: Config, headers?: Headers): string[] {
  const host = headers?.get('host');
  // Only a plain host name: better-auth reads these as patterns.
  const own = host && /^[\w.:[\]-]+$/.test(host) ? [`http://${host}`, `https://${host}`] : [];
  // Whoever is on the network can forge the plain twin of a secure address.
  const plainTwin = config.publicUrl.replace(/^https:/, 'http:');
  return [config.publicUrl, ...own.filter((origin) => origin !== plainTwin)];
}
