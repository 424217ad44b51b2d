import { lookup } from 'node:dns';
import type { LookupFunction } from 'node:net';
import type { AllowedHost } from './allowedHosts.ts';
import { mayConnect } from './mayConnect.ts';
import { privateAddressError } from './requireAllowedUrl.ts';

/** The socket connects to the very addresses that were checked, so DNS gets no second say. */
export function guardedLookup(url: URL, allowed: readonly AllowedHost[]): LookupFunction {
  return (host, options, done) => {
    lookup(host, { ...options, all: true }, (error, found) => {
      if (error) return done(error, []);
      const passed = found.filter(({ address }) => mayConnect(url, address, allowed));
      if (!passed[0]) return done(privateAddressError(url), []);
      return options.all ? done(null, passed) : done(null, passed[0].address, passed[0].family);
    });
  };
}
