import ipaddr from 'ipaddr.js';
import type { AllowedHost } from './allowedHosts.ts';
import { isPublicAddress } from './isPublicAddress.ts';

/** A URL's host name or IP address, without the brackets of IPv6 or a final dot. */
export function hostOf(url: URL): string {
  return url.hostname.replace(/^\[(.+)\]$|^(.+)\.$/, '$1$2');
}

export function portOf(url: URL): number {
  return Number(url.port || (url.protocol === 'https:' ? 443 : 80));
}

function isInRange(text: string, range: string): boolean {
  const address = ipaddr.process(text);
  const [network, bits] = ipaddr.parseCIDR(range);
  return address.kind() === network.kind() && address.match(network, bits);
}

function hasName(host: string, pattern: string): boolean {
  return pattern.startsWith('*.') ? host.endsWith(pattern.slice(1)) : host === pattern;
}

/** The guard's decision on one IP address that the URL's host resolved to. */
export function mayConnect(url: URL, address: string, allowed: readonly AllowedHost[]): boolean {
  if (isPublicAddress(address)) return true;
  const port = portOf(url);
  return allowed.some(
    (entry) =>
      (entry.port ?? port) === port &&
      ('name' in entry ? hasName(hostOf(url), entry.name) : isInRange(address, entry.range)),
  );
}
