import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';
import { z } from 'zod';

/** An entry of LOCALENS_ALLOW_HOSTS. Plain data, as Next.js bundles its own copy of each class. */
export type AllowedHost = ({ name: string } | { range: string }) & { port?: number };

const NAME = /^(\*\.)?([a-z\d_-]+\.)*[a-z_][a-z\d_-]*$/;

function parseEntry(entry: string): AllowedHost | undefined {
  if (ipaddr.isValidCIDR(entry) && isIP(entry.replace(/\/.*/, ''))) return { range: entry };
  const [, given = entry, portText] = (!isIP(entry) && /^(.+):(\d{1,5})$/.exec(entry)) || [];
  const host = given.replace(/^\[(.+)\]$|^(.+)\.$/, '$1$2');
  const port = portText === undefined ? undefined : Number(portText);
  if (port !== undefined && (port < 1 || port > 65_535)) return undefined;
  if (isIP(host)) return { range: `${host}/${isIP(host) === 4 ? 32 : 128}`, port };
  return NAME.test(host) ? { name: host, port } : undefined;
}

export const allowedHostsField = z.string().transform((list, context) =>
  (list.toLowerCase().match(/[^\s,]+/g) ?? []).flatMap((entry): AllowedHost[] => {
    const allowed = parseEntry(entry);
    if (allowed) return [allowed];
    context.addIssue(
      `expected hosts such as app.internal, *.corp.example, 127.0.0.1:3001 or 10.0.0.0/8, and got ${JSON.stringify(entry)}`,
    );
    return [];
  }),
);
